// The fewest matches at the LP's utility loads, by the transshipment MILP (Papoulias and Grossmann 1983). Each hot
// party has its own cascade, and a pair may exchange heat only if its binary is 1. A match counts once over the whole
// network, and a utility in use counts as a stream.
import { seeded } from '../numerics/latticeSearch';
import { minBy, sum } from '../numerics/vectors';
import { withProgram, type Highs } from '../optimization/highs';
import { Program, type Term } from '../optimization/program';
import { countdown, type Report } from '../optimization/progress';
import { greedyTransfers, mostHeat, sharedOut, type Merit, type Pair } from './greedy';
import { residuals, type Party } from './intervals';
import { connectionBound, fewestPartners } from './matchBounds';
import { permission, type HeatProblem } from './problem';
import { heatUnit, type Loads, type Transfer } from './transshipment';

export interface Matches {
  transfers: Transfer[];
  count: number;
  /** No network has fewer. */
  bound: number;
  /** Unless `optimal`: time ran out, or the solver was not asked or had too large a model, and greedy packing stands. */
  status: 'optimal' | 'stopped' | 'heuristic' | 'too large';
}

/** With more variables than this the solver does not get through its first LP in any usual time limit. */
const MOST_VARIABLES = 60_000;
/** Greedy packing is tried again with random merits, for about this many intervals times pairs in all. */
const RESTARTS = { work: 400_000, most: 300 };
/** In the solver's unit of heat. */
const NOISE = 1e-9;

const MERITS: Merit[] = [
  (duty) => duty,
  (duty, hot, cold) => duty / hot + duty / cold,
  (duty, hot, cold) => duty / Math.min(hot, cold) + (0.01 * duty) / Math.max(hot, cold),
];

const keyOf = (hot: number, cold: number): string => `${hot} ${cold}`;
const countOf = (transfers: Transfer[]): number => new Set(transfers.map(({ hot, cold }) => keyOf(hot, cold))).size;

interface Candidate {
  pair: Pair;
  /** The most that the pair can exchange, which is the tightest big-M. */
  capacity: number;
}

function candidatesOf(problem: HeatProblem, parties: Party[], noise: number): Candidate[] {
  const [allows, room] = [permission(problem), residuals(parties)];
  return parties.flatMap((hot, i) =>
    parties.flatMap((cold, j): Candidate[] => {
      if (!hot.hot || cold.hot || (hot.utility && cold.utility) || !allows(hot.name, cold.name)) return [];
      const capacity = sum(mostHeat(hot.heat, cold.heat, room));
      return capacity > noise ? [{ pair: [i, j], capacity }] : [];
    }),
  );
}

function bestGreedy(loads: Loads, pairs: Pair[], bound: number, noise: number): Transfer[] {
  const random = seeded(1);
  const tries = Math.min(RESTARTS.work / (pairs.length * loads.parties[0].heat.length), RESTARTS.most);
  let best = sharedOut(loads, noise);
  for (let at = 0; at < MERITS.length + Math.floor(tries) && countOf(best) > bound; at++) {
    const merit = MERITS[at % MERITS.length];
    const shaken: Merit = (...heats) => merit(...heats) * (1 + random());
    const found = greedyTransfers(loads.parties, pairs, at < MERITS.length ? merit : shaken, noise);
    if (found) best = minBy([best, found], countOf);
  }
  return best;
}

/** The binaries come first, in the order of the candidates. The duty of each transfer is its variable. */
function build(parties: Party[], candidates: Candidate[], unit: number): { program: Program; transfers: Transfer[] } {
  const program = new Program();
  for (const { pair } of candidates) program.binary(pair.map((at) => parties[at].name).join(' '), 1);
  const terms = parties.map(({ heat }) => heat.map((): Term[] => []));
  const transfers = candidates.flatMap(({ pair: [hot, cold], capacity }, binary) => {
    const first = parties[hot].heat.findIndex((heat) => heat > 0);
    const own = parties[cold].heat.flatMap((heat, interval) =>
      interval < first || heat === 0 ? [] : { hot, cold, interval, duty: program.variable('transfer') },
    );
    for (const { interval, duty } of own) for (const end of [hot, cold]) terms[end][interval].push([duty, 1]);
    program.row([...own.map(({ duty }): Term => [duty, 1]), [binary, (-capacity / unit) * (1 + 1e-9)]], { upper: 0 });
    return own;
  });
  const room = residuals(parties);
  parties.forEach(({ hot, heat }, at) => {
    heat.forEach((own, interval) => {
      // No heat crosses a pinch.
      if (hot && interval + 1 < heat.length && room[interval] > NOISE * unit) {
        const residual = program.variable('residual');
        terms[at][interval].push([residual, 1]);
        terms[at][interval + 1].push([residual, -1]);
      }
      if (terms[at][interval].length > 0) program.row(terms[at][interval], { lower: own / unit, upper: own / unit });
    });
  });
  return { program, transfers };
}

/** With no seconds, only greedy packing is tried. */
export function fewestMatches(
  highs: Highs,
  problem: HeatProblem,
  loads: Loads,
  seconds: number,
  report: Report,
): Matches {
  const [{ parties }, unit, left] = [loads, heatUnit(problem), countdown(seconds)];
  const noise = NOISE * unit;
  const candidates = candidatesOf(problem, parties, noise);
  const partners = parties.map(({ heat }, at) => {
    const own = candidates.flatMap(({ pair }, binary) => (pair.includes(at) ? binary : []));
    return {
      own,
      least: fewestPartners(
        sum(heat),
        own.map((binary) => candidates[binary].capacity),
      ),
    };
  });
  let bound = Math.max(
    connectionBound(parties.filter(({ heat }) => sum(heat) > 0)),
    ...[true, false].map((hot) => sum(partners.map(({ least }, at) => (parties[at].hot === hot ? least : 0)))),
  );
  let best = bestGreedy(
    loads,
    candidates.map(({ pair }) => pair),
    bound,
    noise,
  );
  const outcome = (otherwise: Matches['status']): Matches => {
    const count = countOf(best);
    return { transfers: best, count, bound: Math.min(bound, count), status: count <= bound ? 'optimal' : otherwise };
  };
  if (seconds === 0 || countOf(best) <= bound) return outcome('heuristic');
  const size = sum(candidates.map(({ pair }) => parties[pair[1]].heat.filter((heat) => heat > 0).length));
  if (size > MOST_VARIABLES) return outcome('too large');

  const { program, transfers } = build(parties, candidates, unit);
  const binaries = candidates.map((_, binary) => binary);
  for (const { own, least } of [...partners, { own: binaries, least: bound }])
    program.row(
      own.map((binary): Term => [binary, 1]),
      { lower: least },
    );
  withProgram(highs, program, (loaded) => {
    const used = new Set(best.map(({ hot, cold }) => keyOf(hot, cold)));
    loaded.model.setSolution({
      indices: binaries,
      values: candidates.map(({ pair }) => Number(used.has(keyOf(...pair)))),
    });
    const onGap = (gap: number): void => report({ task: 'Fewest matches', done: 1 - left() / seconds, gap });
    const answer = loaded.solve({ seconds: left(), onGap });
    if (Number.isFinite(answer.bound)) bound = Math.max(bound, Math.ceil(answer.bound - 1e-6));
    const values = answer.solution && loaded.confirm(answer.solution.values)?.values;
    if (!values) return;
    const found = transfers
      .map((each) => ({ ...each, duty: values[each.duty] * unit }))
      .filter(({ duty }) => duty > noise);
    best = minBy([best, found], countOf);
  });
  return outcome('stopped');
}
