import { useMemo, useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { clamp } from '../../engine/numerics/vectors';
import type { Ranked } from '../../engine/reactionNetwork/search';
import { showActive, showProof } from '../../engine/reactionNetwork/words';
import type { NetworkResult } from '../../engine/study/reactionNetworkResult';
import { show } from '../../engine/units/format';
import FlowsheetCanvas from '../canvas/FlowsheetCanvas';
import { select, useView } from '../state/view';
import { Accounts, Streams } from './Accounts';
import { networkDiagram, planDiagram } from './diagrams';
import { NetworkBoard } from './NetworkBoard';

const keyOf = ({ active }: Ranked): string => JSON.stringify(active);

/** The place of the structure that is selected, by default the best. */
export function useSelectedPlace(alternatives: Ranked[] = []): number {
  const selected = useView((view) => view.selected);
  return Math.max(0, alternatives.map(keyOf).indexOf(selected ?? ''));
}

/** A network that is this low, or this many times wider than high, leaves the whole width of the page to the flowsheet. */
const FLAT = { height: 360, ratio: 2 };
const MOST_NAMED = 6;

/** A long runner-up is told by how it differs from the best. */
function nameOf({ active }: Ranked, best: Ranked): string {
  if (active.length <= MOST_NAMED || active === best.active) return showActive(active);
  const added = active.filter((name) => !best.active.includes(name));
  const dropped = best.active.filter((name) => !active.includes(name));
  return `As 1, without ${dropped.join(', ')}${added.length > 0 ? `, with ${added.join(', ')}` : ''}`;
}

function Figure(props: { area: string; title: string; hint: string; children: ReactNode }): ReactElement {
  const [isEnlarged, setEnlarged] = useState(false);
  return (
    <figure className={`${props.area} ${isEnlarged ? 'enlarged' : ''}`}>
      <figcaption className="row">
        <b>{props.title}</b>
        <span className="grow">{props.hint}</span>
        <button className="link" onClick={() => setEnlarged(!isEnlarged)}>
          {isEnlarged ? 'Shrink' : 'Enlarge'}
        </button>
      </figcaption>
      {props.children}
    </figure>
  );
}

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
          <span className="name">{nameOf(plan, alternatives[0])}</span>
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
  const at = useSelectedPlace(alternatives);
  const plan = alternatives[at];
  const diagram = useMemo(() => planDiagram(network, plan), [network, plan]);
  const candidates = useMemo(() => networkDiagram(network), [network]);
  const { width, height } = candidates.bounds;
  return (
    <div className={`structures ${height < FLAT.height || width > FLAT.ratio * height ? 'flat' : ''}`}>
      <Figure area="candidates" title="Network" hint={`Structure ${at + 1} is marked. ≈ is an estimate.`}>
        <NetworkBoard diagram={candidates} active={plan.active} />
      </Figure>
      <Figure
        area="plan"
        title="Flowsheet"
        hint={`Flows in ${network.flowUnit.symbol}. X is the conversion in one pass.`}
      >
        {plan.active.length > 0 ? (
          <FlowsheetCanvas diagram={diagram} sfiles={JSON.stringify(diagram.bounds)} />
        ) : (
          <p className="centred muted">Nothing is worth building.</p>
        )}
      </Figure>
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
