import { Tabs } from 'radix-ui';
import { useState, type ReactElement } from 'react';
import { DrawingList } from '../alternatives/DrawingList';
import { RankedList } from '../alternatives/RankedList';
import { RankingControls } from '../alternatives/RankingControls';
import { Waiting } from '../app/Blocked';
import { Check } from '../controls/Field';
import { TabList } from '../controls/TabList';
import { useOutcome } from '../state/outcome';
import { Balance } from './Balance';
import { Columns } from './Columns';
import './design.css';
import { Failures, Working } from './Rigour';
import { Sweep } from './Sweep';
import { useDesign, useRigour } from './useDesign';
import { Verify } from './Verify';

const TABS = ['Balance', 'Columns', 'Verify', 'Sweep'];

export default function DesignStep(): ReactElement {
  const outcome = useOutcome();
  const { shown, design, error, isStale } = useDesign();
  const { rigorous } = useRigour();
  const [tab, setTab] = useState(TABS[0]);
  if (!shown) return <Waiting outcome={outcome} />;
  const otherwise = (
    <div className="centred">
      {error ? (
        <p className="message error" role="alert">
          {error}
        </p>
      ) : (
        <p className="muted">Balancing…</p>
      )}
    </div>
  );
  const isOwn = tab === 'Balance' || tab === 'Columns';
  return (
    <div className="design">
      <section className="ranking side left" aria-label="Ranking">
        <RankingControls />
        <div className="scroll">
          <DrawingList selected={shown.key} />
          {outcome?.result && <RankedList result={outcome.result} selected={shown.alternative} />}
        </div>
      </section>
      <Tabs.Root className="design-tabs" value={tab} onValueChange={setTab}>
        <div className="design-bar row wrap">
          <TabList label="Design" names={TABS} />
          {isOwn && rigorous && isStale && !error && <Working />}
          {isOwn && (
            <Check checked={rigorous} onChange={(on) => useRigour.setState({ rigorous: on })}>
              Rigorous columns
            </Check>
          )}
        </div>
        {isOwn && <Failures messages={design?.failures.map(({ message }) => message) ?? []} />}
        <Tabs.Content value="Balance" aria-busy={isStale && !error}>
          {design ? <Balance design={design} shown={shown} /> : otherwise}
        </Tabs.Content>
        <Tabs.Content value="Columns" className="scroll" aria-busy={isStale && !error}>
          {design ? <Columns design={design} /> : otherwise}
        </Tabs.Content>
        <Tabs.Content value="Verify" className="scroll">
          <Verify />
        </Tabs.Content>
        <Tabs.Content value="Sweep" className="scroll" forceMount hidden={tab !== 'Sweep'}>
          <Sweep />
        </Tabs.Content>
      </Tabs.Root>
    </div>
  );
}
