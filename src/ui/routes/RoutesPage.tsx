import { Tabs } from 'radix-ui';
import { useState, type ReactElement } from 'react';
import type { RoutesResult } from '../../engine/routes/results';
import { claimOf, routeTitle, showObjective } from '../../engine/routes/words';
import { Waiting } from '../app/Blocked';
import { TabList } from '../controls/TabList';
import { counted, shortened } from '../controls/words';
import '../define/define.css';
import { useComputed, useOutcome } from '../state/outcome';
import { useStudyOf, useStudyStore } from '../state/study';
import { Definition } from './Definition';
import { Prices } from './Prices';
import { Ranking } from './Ranking';
import { Reactions } from './Reactions';
import { Badges } from './RouteList';
import './routes.css';
import { Screening } from './Screening';

const TABS = ['Define', 'Reactions', 'Prices', 'Screening', 'Routes'];

const HOMES: Record<string, string | undefined> = {
  reactions: 'Reactions',
  compounds: 'Prices',
  sampling: 'Prices',
  rules: 'Screening',
};

function Verdict({ result }: { result: RoutesResult }): ReactElement {
  const { alternatives, screened, objective, leftOut, status } = result;
  const best = alternatives.find((route) => route.objective !== null);
  return (
    <>
      <span>
        {counted(screened.length, 'route')}. {claimOf(result)}
        {best ? (
          <>
            : <b title={routeTitle(best)}>{shortened(best.name, 52)}</b>, {showObjective(best.objective, objective)}
          </>
        ) : (
          '.'
        )}
      </span>
      {best && <Badges route={best} />}
      {leftOut && <span className="badge warning">search cut short</span>}
      {status === 'stopped' && <span className="badge warning">time ran out</span>}
    </>
  );
}

function Page(): ReactElement {
  const [outcome, result] = [useOutcome(), useComputed<RoutesResult>()];
  const [tab, setTab] = useState(useStudyOf<'routes'>().target === '' ? 'Define' : 'Routes');
  const faultyTab = outcome?.issues[0] && (HOMES[outcome.issues[0].path.split('.')[0]] ?? 'Define');
  return (
    <Tabs.Root className="routes" value={tab} onValueChange={setTab}>
      <div className="bar row wrap">
        <TabList label="Reaction routes" names={TABS} />
        <p className="row wrap" role="note" aria-label="Best route">
          {result && <Verdict result={result} />}
          {outcome?.failure && tab !== 'Routes' && <span className="fault">{outcome.failure}</span>}
          {faultyTab && faultyTab !== tab && (
            <button className="link" onClick={() => setTab(faultyTab)}>
              Complete or correct {faultyTab}
            </button>
          )}
        </p>
      </div>
      <Tabs.Content value="Define" className="scroll pad">
        <Definition />
      </Tabs.Content>
      <Tabs.Content value="Reactions" className="scroll pad">
        <Reactions />
      </Tabs.Content>
      <Tabs.Content value="Prices" className="scroll pad">
        <Prices result={result} />
      </Tabs.Content>
      <Tabs.Content value="Screening" className="scroll pad">
        <Screening result={result} />
      </Tabs.Content>
      <Tabs.Content
        value="Routes"
        onClick={({ target }) => faultyTab && target instanceof HTMLButtonElement && setTab(faultyTab)}
      >
        {result ? <Ranking result={result} onEdit={() => setTab('Reactions')} /> : <Waiting outcome={outcome} />}
      </Tabs.Content>
    </Tabs.Root>
  );
}

/** Each study starts on its own first tab. */
export default function RoutesPage(): ReactElement {
  return <Page key={useStudyStore(({ opened }) => opened)} />;
}
