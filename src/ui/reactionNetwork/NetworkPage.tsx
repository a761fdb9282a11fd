import { Tabs } from 'radix-ui';
import { useState, type ReactElement } from 'react';
import { showActive } from '../../engine/reactionNetwork/words';
import type { NetworkResult } from '../../engine/study/reactionNetworkResult';
import { show } from '../../engine/units/format';
import { Waiting } from '../app/Blocked';
import { shortened } from '../controls/words';
import '../define/define.css';
import { useComputed, useOutcome } from '../state/outcome';
import { useStudyOf } from '../state/study';
import { Definition } from './Definition';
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
        <span className="badge warning">{gap === 0 ? 'runners-up incomplete' : 'stopped, not proven'}</span>
      )}
    </>
  );
}

export default function NetworkPage(): ReactElement {
  const [outcome, result] = [useOutcome(), useComputed<NetworkResult>()];
  const { components } = useStudyOf<'reaction-network'>();
  const [tab, setTab] = useState(Object.keys(components).length > 0 ? 'Structures' : 'Define');
  // The market prices are checked before the fields that depend on them.
  const faultyTab = outcome?.issues[0]?.path.startsWith('estimate') ? 'Prices' : 'Define';
  return (
    <Tabs.Root className="reaction-network" value={tab} onValueChange={setTab}>
      <div className="bar row wrap">
        <Tabs.List className="row grow" aria-label="Reaction network">
          {TABS.map((name) => (
            <Tabs.Trigger key={name} className="tab" value={name}>
              {name}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        <p className="row wrap" role="note" aria-label="Best structure">
          {result && <Verdict result={result} />}
          {outcome?.failure && tab !== 'Structures' && <span className="fault">{outcome.failure}</span>}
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
        {result ? <Structures result={result} /> : <Waiting outcome={outcome} />}
      </Tabs.Content>
      <Tabs.Content value="Sweep" className="scroll">
        <NetworkSweep result={result} />
      </Tabs.Content>
    </Tabs.Root>
  );
}
