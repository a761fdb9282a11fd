import { Tabs } from 'radix-ui';
import { useState, type ReactElement } from 'react';
import { showActive, showProof } from '../../engine/reactionNetwork/words';
import type { NetworkResult } from '../../engine/study/reactionNetworkResult';
import { capitalised, show } from '../../engine/units/format';
import { Waiting } from '../app/Blocked';
import { TabList } from '../controls/TabList';
import { shortened } from '../controls/words';
import '../define/define.css';
import { useComputed, useOutcome } from '../state/outcome';
import { useStudyOf } from '../state/study';
import { Definition } from './Definition';
import { useNetworkExports } from './exports';
import './network.css';
import { NetworkSweep } from './NetworkSweep';
import { Prices } from './Prices';
import { Structures } from './Structures';

const TABS = ['Define', 'Prices', 'Structures', 'Sweep'];

function Verdict({ result: { status, alternatives } }: { result: NetworkResult }): ReactElement {
  const [{ active, potential, gap }] = alternatives;
  return (
    <>
      <span>
        Best{gap === 0 ? '' : ' found'}: <b>{shortened(showActive(active), 48)}</b>, {show(potential, 'annualMoney')}
      </span>
      {status === 'optimal' ? (
        <span className="badge">proven optimal</span>
      ) : (
        <span className="badge warning">{gap === 0 ? 'runners-up incomplete' : `stopped, ${showProof(gap)}`}</span>
      )}
    </>
  );
}

function Conflict({ conflict, onEdit }: { conflict: string[]; onEdit(): void }): ReactElement {
  return (
    <div className="centred scroll">
      <div className="stack">
        <p className="message error" role="alert">
          Infeasible: no structure meets {conflict.length === 1 ? 'this requirement' : 'these requirements together'}.
        </p>
        <ul className="stack tight" aria-label="Requirements in conflict">
          {conflict.map((requirement) => (
            <li key={requirement}>{capitalised(requirement)}</li>
          ))}
        </ul>
        <button onClick={onEdit}>Change the requirements</button>
      </div>
    </div>
  );
}

export default function NetworkPage(): ReactElement {
  const [outcome, result] = [useOutcome(), useComputed<NetworkResult>()];
  const { components } = useStudyOf<'reaction-network'>();
  const [tab, setTab] = useState(Object.keys(components).length > 0 ? 'Structures' : 'Define');
  useNetworkExports(result);
  const isInfeasible = result?.status === 'infeasible';
  const failure = isInfeasible ? result.warnings[0] : outcome?.failure;
  // The market prices are checked before the fields that depend on them.
  const faultyTab = outcome?.issues[0]?.path.startsWith('estimate') ? 'Prices' : 'Define';
  return (
    <Tabs.Root className="reaction-network" value={tab} onValueChange={setTab}>
      <div className="bar row wrap">
        <TabList label="Reaction network" names={TABS} className="row grow" />
        <p className="row wrap" role="note" aria-label="Best structure">
          {result && (isInfeasible ? <span className="badge error">infeasible</span> : <Verdict result={result} />)}
          {failure && tab !== 'Structures' && <span className="fault">{failure}</span>}
        </p>
      </div>
      <Tabs.Content value="Define" className="scroll">
        <Definition />
      </Tabs.Content>
      <Tabs.Content value="Prices" className="scroll">
        <Prices result={result} />
      </Tabs.Content>
      <Tabs.Content
        value="Structures"
        onClick={({ target }) => !result && target instanceof HTMLButtonElement && setTab(faultyTab)}
      >
        {!result && <Waiting outcome={outcome} />}
        {result &&
          (isInfeasible ? (
            <Conflict conflict={result.conflict} onEdit={() => setTab('Define')} />
          ) : (
            <Structures result={result} />
          ))}
      </Tabs.Content>
      <Tabs.Content value="Sweep" className="scroll">
        <NetworkSweep result={result} />
      </Tabs.Content>
    </Tabs.Root>
  );
}
