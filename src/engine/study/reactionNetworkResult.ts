// The result of a reaction network, and how the command line prints it.
import { groupName, streamId } from '../flowsheet/flowsheet';
import type { GroupFit } from '../reactionNetwork/groupPrices';
import { showFlow, type Network } from '../reactionNetwork/network';
import type { Trade } from '../reactionNetwork/plan';
import type { Ranked, Ranking } from '../reactionNetwork/search';
import type { Sweep } from '../reactionNetwork/sweep';
import { describeChange, showActive, showProof } from '../reactionNetwork/words';
import { show, significant } from '../units/format';

export interface NetworkResult extends Omit<Ranking, 'status'> {
  /** An infeasible network has no alternatives, and its first warning says why. */
  status: Ranking['status'] | 'infeasible';
  /** Requirements that cannot all be met. */
  conflict: string[];
  title: string;
  network: Network;
  fit: GroupFit;
  sweep: Sweep | null;
}

const PER_MOL = 1e3;

function alternativeJson(plan: Ranked, { flowUnit: { factor } }: Network): object {
  const { potential, active, gap, revenue, feedCost, separationCost, reactorCost, flowsheet } = plan;
  const inUnit = (flows: [string, number][]): Record<string, number> => {
    const totals: Record<string, number> = {};
    for (const [letter, flow] of flows) totals[letter] = (totals[letter] ?? 0) + flow / factor;
    return totals;
  };
  const traded = (trades: Trade[]): Record<string, number> => inUnit(trades.map(({ letter, flow }) => [letter, flow]));
  return {
    ...{ objective: potential, active, gap, revenue, feedCost, separationCost, reactorCost },
    feeds: traded(plan.feeds),
    products: traded(plan.products),
    columns: plan.columns.map((column) => ({ ...column, feed: column.feed / factor })),
    units: flowsheet.units.map((unit) => ({ id: unit.id, group: groupName(unit) })),
    streams: flowsheet.streams.map((stream) => ({
      from: stream.from,
      to: stream.to,
      flows: inUnit(Object.entries(plan.flows[streamId(stream)])),
    })),
  };
}

export function networkJson(result: NetworkResult): { warnings: string[] } {
  const { title, status, conflict, network, fit, sweep, warnings } = result;
  const json = {
    title,
    status,
    conflict,
    flowUnit: network.flowUnit.symbol,
    alternatives: result.alternatives.map((plan) => alternativeJson(plan, network)),
    components: Object.fromEntries(
      network.species.map(({ letter, name, Tb, price, priceSource }) => [
        letter,
        { name, Tb, price: price / PER_MOL, priceSource },
      ]),
    ),
    groupPrices: fit.groups.map((group) => ({ ...group, price: group.price / PER_MOL })),
    sweep: sweep && {
      label: sweep.label,
      unit: sweep.unit.symbol,
      isComplete: sweep.isComplete,
      points: sweep.points.map((point) => ({ ...point, at: point.at / sweep.unit.factor })),
      changes: sweep.changes.map(({ at, from, to }) => ({ at: at / sweep.unit.factor, from, to })),
    },
    warnings,
  };
  return json;
}

function sweepText(sweep: Sweep): (string | string[][])[] {
  const rows = sweep.points.map(({ at, best }) => [
    `${significant(at / sweep.unit.factor, 4)} ${sweep.unit.symbol}`,
    showActive(best?.active ?? null),
    show(best?.potential ?? null, 'annualMoney'),
    show(best?.separationCost ?? null, 'annualMoney'),
  ]);
  return [
    [[sweep.label, 'Best reactions', 'Potential', 'Separation'], ...rows],
    ...sweep.changes.map((change) => describeChange(sweep, change)),
  ];
}

export function networkText({ title, status, network, alternatives, sweep }: NetworkResult): (string | string[][])[] {
  const heading = [...(title ? [title] : []), `Status: ${status}.`];
  if (alternatives.length === 0) return heading;
  const [best] = alternatives;
  const trade = (verb: string) => (each: Trade) => {
    const species = network.species.find(({ letter }) => letter === each.letter);
    const isEstimate = species?.priceSource === 'estimated' || species?.priceSource === 'undetermined';
    const value = `${isEstimate ? 'estimated ' : ''}${show(each.value, 'annualMoney')}`;
    return [`${verb} ${each.letter} ${species?.name}`, showFlow(network, each.flow), value];
  };
  return [
    ...heading,
    [
      ['Reactions', 'Products', 'Potential', 'Separation', 'Proof'],
      ...alternatives.map(({ active, products, potential, separationCost, gap }, at) => [
        `${at + 1} ${showActive(active)}`,
        products.map(({ letter }) => letter).join(', '),
        show(potential, 'annualMoney'),
        show(separationCost, 'annualMoney'),
        showProof(gap),
      ]),
    ],
    [
      ['The first structure', 'Flow', 'Value or cost'],
      ...best.feeds.map(trade('Buys')),
      ...best.products.map(trade('Sells')),
      ...best.columns.map(({ name, after, feed, cost }) => [
        `Column ${name} after ${showActive(after)}`,
        showFlow(network, feed),
        show(cost, 'annualMoney'),
      ]),
    ],
    ...(sweep ? sweepText(sweep) : []),
  ];
}
