import { Tabs } from 'radix-ui';
import type { ReactElement } from 'react';
import { Waiting } from '../app/Blocked';
import { TabList } from '../controls/TabList';
import { OptimisePanel } from '../heat/OptimisePanel';
import { RecoveryPanel } from '../heat/RecoveryPanel';
import { RerankPanel } from '../heat/RerankPanel';
import { useOutcome } from '../state/outcome';
import { useSelected } from '../state/selection';
import { useStudy } from '../state/study';
import './improve.css';
import { RetrofitPanel } from './RetrofitPanel';

/** The ways to improve the selected flowsheet. */
const TABS = [
  { label: 'Retrofit', Panel: RetrofitPanel },
  { label: 'Heat recovery', Panel: RecoveryPanel },
  { label: 'Rank with heat recovery', Panel: RerankPanel },
  { label: 'Optimise', Panel: OptimisePanel },
];

export default function Improve(): ReactElement {
  const [outcome, shown] = [useOutcome(), useSelected()];
  const { heat, retrofit } = useStudy();
  if (!shown) return <Waiting outcome={outcome} />;
  return (
    <Tabs.Root className="improve" defaultValue={heat && !retrofit ? '1' : '0'}>
      <h2 className="hidden-label">Improve</h2>
      <TabList label="Ways to improve" names={TABS.map(({ label }) => label)} byPlace className="row wrap" />
      {TABS.map(({ label, Panel }, at) => (
        <Tabs.Content key={label} value={String(at)}>
          <Panel shown={shown} />
        </Tabs.Content>
      ))}
    </Tabs.Root>
  );
}
