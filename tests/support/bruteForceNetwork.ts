// The best reaction network by trying every one, written from the prose of Kong and Shah and sharing no code with the
// model. It takes one feedstock and reactions with one reactant, for which no stream gains by being divided.
import { Matrix, solve, determinant } from 'ml-matrix';

export interface SmallNetwork {
  compounds: { Tb: number; price: number; inert?: boolean }[];
  /** Compound 0 is the feedstock. */
  supply: number;
  feedPrice: number;
  /** `yields`: kmol of each product for a kmol of the reactant that is converted. */
  reactors: { reactant: number; conversion: number; yields: Record<number, number> }[];
  kappa: number;
  reactorCost: number;
}

/** What becomes of an effluent: the columns that it meets, and where each of its compounds ends. */
interface Fate {
  columns: { feed: number[]; gap: number }[];
  ends: [compound: number, end: 'sold' | 'waste' | number][];
}

function fates(network: SmallNetwork, source: number, stream: number[]): Fate[] {
  const { compounds, reactors } = network;
  const all = (end: Fate['ends'][number][1]): Fate => ({ columns: [], ends: stream.map((each) => [each, end]) });
  const found = [all(stream.length === 1 ? 'sold' : 'waste')];
  reactors.forEach(({ reactant }, at) => {
    const isWelcome = (each: number): boolean => each === reactant || (!!compounds[each].inert && at !== source);
    if (stream.includes(reactant) && stream.every(isWelcome)) found.push(all(at));
  });
  for (let cut = 1; cut < stream.length; cut++) {
    const column = { feed: stream, gap: compounds[stream[cut]].Tb - compounds[stream[cut - 1]].Tb };
    for (const top of fates(network, source, stream.slice(0, cut)))
      for (const bottom of fates(network, source, stream.slice(cut)))
        found.push({ columns: [column, ...top.columns, ...bottom.columns], ends: [...top.ends, ...bottom.ends] });
  }
  return found;
}

/** The profit of one flowsheet at steady state, or null if something builds up. */
function profit(network: SmallNetwork, first: number, chosen: Map<number, Fate>): number | null {
  const { compounds, reactors, supply } = network;
  // One unknown for each compound that enters each reactor.
  const inlets = [`${first} 0`];
  for (const { ends } of chosen.values())
    for (const [each, end] of ends)
      if (typeof end === 'number' && !inlets.includes(`${end} ${each}`)) inlets.push(`${end} ${each}`);
  const outflow = (at: number, each: number): number[] =>
    inlets.map((inlet) => {
      const { reactant, conversion, yields } = reactors[at];
      if (inlet === `${at} ${reactant}`) return each === reactant ? 1 - conversion : conversion * (yields[each] ?? 0);
      return Number(inlet === `${at} ${each}`);
    });
  const balance = Matrix.eye(inlets.length);
  for (const [at, { ends }] of chosen) {
    for (const [each, end] of ends) {
      const row = inlets.indexOf(`${end} ${each}`);
      if (row >= 0)
        balance.setRow(
          row,
          balance.getRow(row).map((value, k) => value - outflow(at, each)[k]),
        );
    }
  }
  if (Math.abs(determinant(balance)) < 1e-9) return null;
  const flows = solve(balance, Matrix.columnVector(inlets.map((_, k) => (k === 0 ? supply : 0)))).to1DArray();
  const leaving = (at: number, each: number): number => outflow(at, each).reduce((sum, x, k) => sum + x * flows[k], 0);
  let total = -supply * network.feedPrice - chosen.size * network.reactorCost;
  for (const [at, { columns, ends }] of chosen) {
    for (const [each, end] of ends) if (end === 'sold') total += leaving(at, each) * compounds[each].price;
    for (const { feed, gap } of columns) for (const each of feed) total -= (network.kappa * leaving(at, each)) / gap;
  }
  return total;
}

/** The greatest profit of each set of reactors, by their indices joined with commas. */
export function bruteForce(network: SmallNetwork): Map<string, number> {
  const { compounds, reactors } = network;
  const best = new Map<string, number>();
  const inerts = compounds.flatMap(({ inert }, at) => (inert ? [at] : []));
  const extend = (first: number, chosen: Map<number, Fate>, carried: Map<number, number[]>): void => {
    const arrivals = [...chosen.values()].flatMap(({ ends }) => ends);
    const next = [first, ...arrivals.map(([, end]) => end)].find((end) => typeof end === 'number' && !chosen.has(end));
    if (typeof next !== 'number') {
      // Each guess of the inerts that enter a reactor must be what the flowsheet really sends it.
      for (const [at, guess] of carried)
        if (
          inerts.some((inert) => guess.includes(inert) !== arrivals.some(([each, end]) => each === inert && end === at))
        )
          return;
      const [value, key] = [profit(network, first, chosen), [...chosen.keys()].sort().join()];
      if (value !== null && value > (best.get(key) ?? -Infinity)) best.set(key, value);
      return;
    }
    const { reactant, conversion, yields } = reactors[next];
    for (const guess of inerts.reduce<number[][]>(
      (sets, each) => [...sets, ...sets.map((set) => [...set, each])],
      [[]],
    )) {
      const present = [...Object.keys(yields).map(Number), ...(conversion < 1 ? [reactant] : []), ...guess];
      const effluent = [...new Set(present)].sort((a, b) => compounds[a].Tb - compounds[b].Tb);
      for (const fate of fates(network, next, effluent))
        extend(first, new Map([...chosen, [next, fate]]), new Map([...carried, [next, guess]]));
    }
  };
  reactors.forEach(({ reactant }, at) => reactant === 0 && extend(at, new Map(), new Map()));
  return best;
}
