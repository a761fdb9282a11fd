// The least utility cost by the transshipment LP (Papoulias and Grossmann 1983; Tula 2.2.6). In each interval
//   R[k] − R[k−1] + heat given to the cold streams = heat of the hot streams and utilities,
// where no residual R is negative and none leaves the last interval. Parties with the same forbidden matches are
// pooled, so that with none the model is the condensed one, with one cascade.
import { cached } from '../numerics/cached';
import { sum } from '../numerics/vectors';
import { withProgram, type Highs } from '../optimization/highs';
import { Program, type Term } from '../optimization/program';
import { condensed, partition, type Party } from './intervals';
import { dutyOf, KILOWATT, permission, type HeatProblem, type Utility } from './problem';
import { NOISE } from './problemTable';

/** Heat that goes from one party, or pool of parties, to another in one interval. */
export interface Transfer<End = number> {
  hot: End;
  cold: End;
  interval: number;
  duty: number;
}

export interface Loads {
  /** Of each utility. */
  loads: number[];
  /** Over condensed intervals, each utility with the heat of its load. */
  parties: Party[];
  /** Between pools, which are lists of indices of `parties`. */
  transfers: Transfer<number[]>[];
}

/** What the mean stream's duty and the highest price are in the solver. */
const SCALE = { heat: 100, price: 1e4 };
/** Added to the scaled prices, so that a free utility is not wasted, and at one price the larger driving force wins. */
const TIE_BREAK = 1e-5;

/** The W that one unit of heat stands for in the solver. */
export const heatUnit = ({ streams }: HeatProblem): number =>
  sum(streams.map(dutyOf)) / streams.length / SCALE.heat || 1;

function pools(parties: Party[], hot: boolean, problem: HeatProblem): number[][] {
  const [allows, named] = [permission(problem), [...new Set(problem.forbidden.map((ban) => ban[hot ? 1 : 0]))]];
  const byPattern = new Map<string, number[]>();
  parties.forEach(({ name, hot: isHot }, at) => {
    if (isHot !== hot) return;
    const barred = named.filter((other) => !allows(hot ? name : other, hot ? other : name));
    cached(byPattern, JSON.stringify(barred), () => []).push(at);
  });
  return [...byPattern.values()];
}

function build(
  problem: HeatProblem,
  unit: number,
  cost: (utility: Utility) => number,
): Omit<Loads, 'loads'> & { program: Program } {
  const parties = condensed(partition(problem).parties);
  const allows = permission(problem);
  const [sources, sinks] = [pools(parties, true, problem), pools(parties, false, problem)];
  const program = new Program();
  for (const utility of problem.utilities) program.variable(utility.name, { cost: cost(utility) });
  const count = parties.at(0)?.heat.length ?? 0;
  const balance = (pool: number[], interval: number, terms: Term[]): void => {
    const own = sum(pool.map((at) => (parties[at].stream ? parties[at].heat[interval] / unit : 0)));
    const served = pool.filter((at) => parties[at].utility && parties[at].heat[interval] > 0);
    const name = `${parties[pool[0]].hot ? 'hot' : 'cold'} ${interval + 1}`;
    program.row([...terms, ...served.map((at): Term => [at - problem.streams.length, -1])], {
      lower: own,
      upper: own,
      name,
    });
  };
  // Until the program is solved, a transfer's duty is its variable.
  const transfers: Loads['transfers'] = [];
  let above: Term[][] = sources.map(() => []);
  for (let interval = 0; interval < count; interval++) {
    const taken: Term[][] = sinks.map(() => []);
    above = sources.map((hot, source) => {
      const given = sinks.flatMap((cold, sink): Term[] => {
        if (!allows(parties[hot[0]].name, parties[cold[0]].name) || !cold.some((at) => parties[at].heat[interval] > 0))
          return [];
        const duty = program.variable(`transfer ${interval + 1}`);
        transfers.push({ hot, cold, interval, duty });
        taken[sink].push([duty, 1]);
        return [[duty, 1]];
      });
      const residual = program.variable(`residual ${interval + 1}`, { upper: interval + 1 < count ? Infinity : 0 });
      balance(hot, interval, [...given, ...above[source], [residual, 1]]);
      return [[residual, -1]];
    });
    sinks.forEach((cold, sink) => balance(cold, interval, taken[sink]));
  }
  return { program, parties, transfers };
}

/** The model in kW and USD/yr. */
export const transshipmentProgram = (problem: HeatProblem): Program =>
  build(problem, KILOWATT, ({ price }) => price * KILOWATT).program;

/** Null if the utilities cannot serve the streams. */
export function cheapestLoads(highs: Highs, problem: HeatProblem): Loads | null {
  const unit = heatUnit(problem);
  const place = ({ hot, supply }: Utility): number =>
    problem.utilities.filter((each) => each.hot === hot && (hot ? each.supply >= supply : each.supply <= supply))
      .length;
  const dearest = Math.max(0, ...problem.utilities.map(({ price }) => Math.abs(price))) || 1;
  const { program, parties, transfers } = build(
    problem,
    unit,
    (own) => (SCALE.price * own.price) / dearest + TIE_BREAK * place(own),
  );
  const { status, solution } = withProgram(highs, program, (loaded) => {
    // On a model this small, presolve takes longer than the simplex.
    loaded.model.options.set('presolve', 'off');
    return loaded.solve();
  });
  if (status !== 'optimal' || !solution) return null;
  const noise = NOISE * sum(problem.streams.map(dutyOf));
  const heatOf = (variable: number): number =>
    solution.values[variable] * unit > noise ? solution.values[variable] * unit : 0;
  const loads = problem.utilities.map((_, at) => heatOf(at));
  return {
    loads,
    parties: parties.map((party, at) =>
      party.utility ? { ...party, heat: party.heat.map((share) => share * loads[at - problem.streams.length]) } : party,
    ),
    transfers: transfers.map((each) => ({ ...each, duty: heatOf(each.duty) })).filter(({ duty }) => duty > 0),
  };
}
