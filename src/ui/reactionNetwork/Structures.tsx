import { useMemo, type KeyboardEvent, type ReactElement } from 'react';
import { clamp } from '../../engine/numerics/vectors';
import type { Ranked } from '../../engine/reactionNetwork/search';
import { showActive, showProof } from '../../engine/reactionNetwork/words';
import type { NetworkResult } from '../../engine/study/reactionNetworkResult';
import { show } from '../../engine/units/format';
import FlowsheetCanvas from '../canvas/FlowsheetCanvas';
import { select, useView } from '../state/view';
import { Accounts, Streams } from './Accounts';
import { planDiagram } from './diagrams';
import { NetworkBoard } from './NetworkBoard';

const keyOf = ({ active }: Ranked): string => JSON.stringify(active);

function StructureList({ alternatives, at }: { alternatives: Ranked[]; at: number }): ReactElement {
  const onKeyDown = (event: KeyboardEvent): void => {
    const wanted = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: Infinity }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    const next = clamp(wanted, 0, alternatives.length - 1);
    select(keyOf(alternatives[next]));
    event.currentTarget.children[next].scrollIntoView({ block: 'nearest' });
  };
  return (
    <ol
      className="ranking scroll side left"
      role="listbox"
      aria-label="Structures"
      tabIndex={0}
      aria-activedescendant={`structure-${at}`}
      onKeyDown={onKeyDown}
    >
      {alternatives.map((plan, place) => (
        <li
          key={keyOf(plan)}
          id={`structure-${place}`}
          className="entry"
          role="option"
          aria-selected={place === at}
          onClick={() => select(keyOf(plan))}
        >
          <span className="rank">{place + 1}</span>
          <span className="name">{showActive(plan.active)}</span>
          <span className="row">
            <span className="grow">{show(plan.potential, 'annualMoney')}</span>
            {plan.gap !== 0 && <span className="badge warning">{showProof(plan.gap)}</span>}
          </span>
        </li>
      ))}
    </ol>
  );
}

/** The ranked structures. The selected one is marked in the network, and drawn as a flowsheet beside it. */
export function Structures({ result }: { result: NetworkResult }): ReactElement {
  const { network, alternatives, warnings } = result;
  const selected = useView((view) => view.selected);
  const at = Math.max(0, alternatives.map(keyOf).indexOf(selected ?? ''));
  const plan = alternatives[at];
  const diagram = useMemo(() => planDiagram(network, plan), [network, plan]);
  return (
    <div className="structures">
      <figure className="candidates">
        <figcaption>
          <b>Network</b> Structure {at + 1} is marked. ≈ is an estimated price.
        </figcaption>
        <NetworkBoard network={network} active={plan.active} />
      </figure>
      <figure className="plan">
        <figcaption>
          <b>Flowsheet</b> Flows in {network.flowUnit.symbol}. X is the conversion in one pass.
        </figcaption>
        {plan.active.length > 0 ? (
          <FlowsheetCanvas diagram={diagram} sfiles={JSON.stringify(diagram.bounds)} />
        ) : (
          <p className="centred muted">Nothing is worth building.</p>
        )}
      </figure>
      <StructureList alternatives={alternatives} at={at} />
      <section className="figures scroll pad stack" aria-label="Figures" tabIndex={0}>
        <Accounts network={network} plan={plan} />
        {warnings.map((warning) => (
          <p key={warning} className="message warning">
            {warning}
          </p>
        ))}
        {plan.active.length > 0 && <Streams network={network} plan={plan} diagram={diagram} />}
      </section>
    </div>
  );
}
