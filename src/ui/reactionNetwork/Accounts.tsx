import type { ReactElement, ReactNode } from 'react';
import { sum } from '../../engine/numerics/vectors';
import { secondsAYear, showFlow, type Network } from '../../engine/reactionNetwork/network';
import type { Plan, Trade } from '../../engine/reactionNetwork/plan';
import { show, significant } from '../../engine/units/format';
import type { Diagram } from '../canvas/diagram';
import { Named } from '../controls/Letter';
import { counted } from '../controls/words';
import { useView } from '../state/view';
import { isEstimated, perMol } from './words';

interface Props {
  network: Network;
  plan: Plan;
}

const signed = (value: number): string => (value < 0 ? '−' : '') + show(Math.abs(value), 'annualMoney');

function Line(props: {
  name: ReactNode;
  flow?: string;
  rate?: string;
  value: number;
  estimate?: boolean;
}): ReactElement {
  const className = props.estimate ? 'estimate' : undefined;
  return (
    <tr>
      <th scope="row">{props.name}</th>
      <td>{props.flow}</td>
      <td className={className}>{props.rate}</td>
      <td className={className}>{signed(props.value)}</td>
    </tr>
  );
}

/** How the economic potential adds up. */
export function Accounts({ network, plan }: Props): ReactElement {
  const trade = (verb: string, sign: number) => (each: Trade, at: number) => {
    const species = network.species.find(({ letter }) => letter === each.letter);
    const price = each.value / each.flow / secondsAYear(network);
    const estimate = species && isEstimated(species) && perMol(price) === perMol(species.price);
    return (
      <Line
        key={verb + at}
        name={
          <span className="row">
            {verb} <Named letter={each.letter} name={species?.name} />
          </span>
        }
        flow={showFlow(network, each.flow)}
        rate={`${estimate ? '≈ ' : ''}${perMol(price)} $/mol`}
        value={sign * each.value}
        estimate={estimate}
      />
    );
  };
  return (
    <table className="data accounts" aria-label="Economic potential">
      <tbody>
        {plan.products.map(trade('Sell', 1))}
        {plan.feeds.map(trade('Buy', -1))}
        {plan.columns.map(({ id, name, feed, boilingGap, isGapEstimated, cost }) => (
          <Line
            key={id}
            name={`Column ${name}`}
            flow={showFlow(network, feed)}
            rate={`${isGapEstimated ? '≈ ' : ''}${significant(boilingGap)} K apart`}
            estimate={isGapEstimated}
            value={-cost}
          />
        ))}
        {plan.reactorCost > 0 && <Line name={counted(plan.reactors.length, 'reactor')} value={-plan.reactorCost} />}
      </tbody>
      <tfoot>
        <Line name="Economic potential" value={plan.potential} />
      </tfoot>
    </table>
  );
}

/** The mass that leaves over the mass that is bought. Null if a molar mass is not known. */
function massRatio({ network, plan }: Props, { streams }: Diagram): number | null {
  const massOf = (letter: string, flow: number): number =>
    flow * (network.species.find((each) => each.letter === letter)?.Mw ?? NaN);
  const outlets = new Set(plan.flowsheet.units.filter(({ code }) => code === 'o').map(({ id }) => id));
  const leaving = streams.filter(({ to }) => outlets.has(to)).flatMap(({ id }) => Object.entries(plan.flows[id]));
  const ratio =
    sum(leaving.map((entry) => massOf(...entry))) / sum(plan.feeds.map(({ letter, flow }) => massOf(letter, flow)));
  return Number.isFinite(ratio) ? ratio : null;
}

export function Streams({ network, plan, diagram }: Props & { diagram: Diagram }): ReactElement {
  const parts = useView((view) => view.parts);
  const titleOf = (id: string): string | undefined => diagram.units.find((unit) => unit.id === id)?.title;
  const streams = diagram.streams.toSorted((a, b) => a.points[0].x - b.points[0].x);
  const ratio = massRatio({ network, plan }, diagram);
  return (
    <>
      <table className="data" aria-label="Streams">
        <thead>
          <tr>
            <th>From</th>
            <th className="text">To</th>
            <th className="text">Flows, {network.flowUnit.symbol}</th>
          </tr>
        </thead>
        <tbody>
          {streams.map(({ id, from, to, recycle }) => (
            <tr key={id} aria-current={[id, from, to].some((part) => parts.includes(part)) || undefined}>
              <th scope="row">{titleOf(from)}</th>
              <td className="text">
                {titleOf(to)} {recycle && <span className="badge">recycle</span>}
              </td>
              <td>
                <span className="picker">
                  {Object.entries(plan.flows[id]).map(([letter, flow]) => (
                    <Named key={letter} letter={letter} name={significant(flow / network.flowUnit.factor, 4)} />
                  ))}
                </span>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {ratio !== null && Math.abs(ratio - 1) > 0.001 && (
        <p className="muted">
          What leaves weighs {significant(ratio)} times what is bought. The difference is what the equations leave out.
        </p>
      )}
    </>
  );
}
