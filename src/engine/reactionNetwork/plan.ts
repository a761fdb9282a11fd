// A solution of the model, read as a flowsheet with its flows and its accounts.
import { groupName, separation, type Flowsheet } from '../flowsheet/flowsheet';
import { sortLetters } from '../flowsheet/letters';
import { sum } from '../numerics/vectors';
import type { NetworkModel, Part } from './model';
import { columnCost, purchasePrice, reactionNames, secondsAYear } from './network';
import { Piping, totalOf, type Flows } from './piping';

/** A flow below this, in the model's units, is a rounding error. */
export const NEGLIGIBLE = 1e-8;

/** A compound that is bought or sold: kmol/s and $/yr. */
export interface Trade {
  letter: string;
  flow: number;
  value: number;
}

export interface PlanColumn {
  id: string;
  name: string;
  /** The reactions whose effluent it parts. */
  after: string[];
  /** kmol/s, K between its keys, and $/yr. */
  feed: number;
  boilingGap: number;
  cost: number;
  isGapEstimated: boolean;
}

/** Money is in $/yr. */
export interface Plan {
  /** The names of the reactions that run, and the indices of their reactors. */
  active: string[];
  reactors: number[];
  potential: number;
  revenue: number;
  feedCost: number;
  separationCost: number;
  reactorCost: number;
  feeds: Trade[];
  products: Trade[];
  columns: PlanColumn[];
  flowsheet: Flowsheet;
  /** By `streamId`. */
  flows: Record<string, Flows>;
  /** By unit id: the index of each reactor, and the outlets that are sold. */
  reactorOf: Record<string, number>;
  productOutlets: string[];
}

export function planOf(model: NetworkModel, values: Float64Array): Plan {
  const { network, scale, superstructure } = model;
  const { species } = network;
  const [year, piping] = [secondsAYear(network), new Piping(1e-3 * NEGLIGIBLE * scale.flow)];
  const flowOf = (variable: number): number => (values[variable] > NEGLIGIBLE ? values[variable] * scale.flow : 0);
  const flowsOf = (parts: Part[], among?: number[]): Flows => {
    const flows: Flows = {};
    for (const { variable, amounts } of parts.filter((part) => flowOf(part.variable) > 0)) {
      for (const [each, amount] of amounts) {
        const { letter } = species[each];
        if (!among || among.includes(each)) flows[letter] = (flows[letter] ?? 0) + amount * flowOf(variable);
      }
    }
    return flows;
  };
  const lettersOf = (flows: Flows): string[] => sortLetters(Object.keys(flows));
  const pure = (each: number): ReturnType<Piping['at']> => piping.at(String(each));
  const junction = (effluent: number, members: number[]): ReturnType<Piping['at']> =>
    members.length === 1 ? pure(members[0]) : piping.at(`${effluent}:${members.join()}`);
  const outlet = (inlet: string[]): string => piping.unit({ code: 'o', inlet, outlets: [] });

  const feeds = network.feedstocks.flatMap((feedstock, at) => {
    const [{ letter }, flow] = [species[feedstock.species], flowOf(model.bought[at])];
    if (flow === 0) return [];
    const from = piping.unit({ code: 'i', inlet: [], outlets: [[letter]] });
    return { letter, flow, value: flow * purchasePrice(network, feedstock) * year, from, species: feedstock.species };
  });

  const reactorIds = new Map<number, string>();
  superstructure.effluents.forEach(({ reactor, members }, at) => {
    const flows = flowsOf(model.outflows[at]);
    if (totalOf(flows) === 0) return;
    const reactants = [...superstructure.throughputs[reactor].inlet.keys()].map((each) => species[each].letter);
    const from =
      reactorIds.get(reactor) ??
      piping.unit({ code: 'rx', inlet: sortLetters(reactants), outlets: [lettersOf(flows)] });
    reactorIds.set(reactor, from);
    junction(at, members).sources.push({ from, port: 0, flows, origin: from });
  });
  const feedReactor = (at: ReturnType<Piping['at']>, reactor: number, flow: number): void => {
    const to = reactorIds.get(reactor);
    if (to) at.sinks.push({ to, flow });
  };

  const columns: PlanColumn[] = [];
  for (const { effluent, members, routes } of model.mixtures) {
    const { reactor } = superstructure.effluents[effluent];
    for (const route of routes) {
      const flows = flowsOf(route.parts);
      const flow = totalOf(flows);
      if (flow === 0) continue;
      const here = junction(effluent, members);
      if (route.to === 'waste') here.sinks.push({ to: () => outlet(lettersOf(flows)), flow });
      if (route.to === 'reactor') feedReactor(here, route.reactor, flow);
      if (route.to !== 'column') continue;
      const sides = [members.slice(0, route.cut), members.slice(route.cut)];
      const products = sides.map((side) => flowsOf(route.parts, side));
      const group = separation('dl', products.map(lettersOf));
      const id = piping.unit(group);
      here.sinks.push({ to: id, flow });
      sides.forEach((side, port) =>
        junction(effluent, side).sources.push({
          from: id,
          port,
          flows: products[port],
          origin: reactorIds.get(reactor),
        }),
      );
      const [light, heavy] = [members[route.cut - 1], members[route.cut]];
      columns.push({
        id,
        name: groupName(group),
        after: reactionNames(network.reactors[reactor]),
        feed: flow,
        boilingGap: species[heavy].Tb - species[light].Tb,
        isGapEstimated: species[light].isTbEstimated || species[heavy].isTbEstimated,
        cost: flow * columnCost(network, light, heavy) * year,
      });
    }
  }

  // Outlets are served first and feedstocks drawn on last, so that what is bought goes to a reactor.
  const productOutlets: string[] = [];
  const products = species.flatMap(({ letter, price, least }, each) => {
    const leaving = flowOf(model.sold[each]) + flowOf(model.discarded[each]);
    const flow = price > 0 || least > 0 ? flowOf(model.sold[each]) : 0;
    const sale = (): string => productOutlets[productOutlets.push(outlet([letter])) - 1];
    pure(each).sinks.push({ to: sale, flow }, { to: () => outlet([letter]), flow: leaving - flow });
    return flow > 0 ? [{ letter, flow, value: flow * price * year }] : [];
  });
  for (const { reactor, species: each, variable } of model.drawn) feedReactor(pure(each), reactor, flowOf(variable));
  for (const { from, letter, flow, species: each } of feeds)
    pure(each).sources.push({ from, port: 0, flows: { [letter]: flow } });
  piping.connect();

  const reactors = [...reactorIds.keys()];
  const [revenue, feedCost] = [products, feeds].map((trades) => sum(trades.map(({ value }) => value)));
  const [separationCost, reactorCost] = [sum(columns.map(({ cost }) => cost)), reactors.length * network.reactorCost];
  return {
    active: reactors.flatMap((at) => reactionNames(network.reactors[at])),
    reactors,
    potential: revenue - feedCost - separationCost - reactorCost,
    revenue,
    feedCost,
    separationCost,
    reactorCost,
    feeds: feeds.map(({ letter, flow, value }) => ({ letter, flow, value })),
    products,
    columns,
    flowsheet: piping.flowsheet,
    flows: piping.flows,
    reactorOf: Object.fromEntries([...reactorIds].map(([reactor, id]) => [id, reactor])),
    productOutlets,
  };
}
