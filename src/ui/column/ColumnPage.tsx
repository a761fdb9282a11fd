import { Tabs } from 'radix-ui';
import { useState, type ReactElement } from 'react';
import type { ColumnResult } from '../../engine/study/columnResult';
import { Waiting } from '../app/Blocked';
import { TabList } from '../controls/TabList';
import { Compounds } from '../define/Compounds';
import '../define/define.css';
import { Assumptions, Models } from '../define/Models';
import { Facts, Warnings } from '../inspector/Facts';
import { useComputed, useSolved } from '../state/outcome';
import './column.css';
import { ColumnFeeds, Shell, Specifications } from './Forms';
import { Optimiser } from './Optimiser';
import { Profiles } from './Profiles';
import { StreamTable } from './StreamTable';

export default function ColumnPage(): ReactElement {
  const { outcome, busy } = useSolved();
  const result = useComputed<ColumnResult>();
  const [tab, setTab] = useState('Results');
  return (
    <div className="column-page">
      <div className="scroll pad">
        <div className="stack">
          <Compounds />
          <Shell />
          <Specifications />
          <ColumnFeeds />
          <Models />
          <Assumptions />
        </div>
      </div>
      <Tabs.Root className="column-tabs" value={tab} onValueChange={setTab}>
        <TabList label="Column" names={['Results', 'Optimise']} />
        <Tabs.Content value="Results" tabIndex={-1}>
          <section className="column-results scroll" aria-label="Results" aria-busy={busy} tabIndex={0}>
            {result ? (
              <>
                <div className="column-summary">
                  <div className="stack pad">
                    <Warnings texts={result.warnings} />
                    <StreamTable result={result} />
                  </div>
                  <div className="stack pad">
                    <Facts title="Operation" facts={result.facts.operation} />
                    <Facts title="Size and cost" facts={result.facts.cost} />
                  </div>
                </div>
                <Profiles result={result} />
              </>
            ) : (
              <Waiting outcome={outcome} />
            )}
          </section>
        </Tabs.Content>
        <Tabs.Content value="Optimise" className="scroll" forceMount hidden={tab !== 'Optimise'}>
          <Optimiser shown={tab === 'Optimise'} />
        </Tabs.Content>
      </Tabs.Root>
    </div>
  );
}
