import { withProgram, type Highs } from '../optimization/highs';
import { countdown, type Report } from '../optimization/progress';
import { guesses } from './guesses';
import { limitsBelow, propagatedLimits } from './limits';
import { flowProgram, operate, structureProgram, type Wording } from './model';
import { costOf, isLinear, type Problem, type Sizes } from './problem';
import { scaled } from './scaling';
import { Search, type Ending, type Found } from './search';

export type Status = 'optimal' | 'stopped' | 'infeasible' | 'unbounded';

export interface Ranking {
  /** `optimal`: the first structure is proven best. `stopped`: time ran out before that. */
  status: Status;
  structures: { sizes: Sizes; proven: boolean }[];
  /** Whether the list holds as many as were asked for, or all that there are. */
  complete: boolean;
  /** How far the last structure, if it is not proven, may be from the best that could take its place. */
  gap?: number;
  /** Of an unbounded problem, the units that grow without limit. */
  endless: number[];
}

export interface RankingOptions {
  top: number;
  seconds: number;
  report: Report<Ranking>;
  /** Puts a cost into words, for the reports. */
  showCost?(cost: number): string;
  /** How many nodes branch and bound gets for each structure before the mixed-integer solver takes over. */
  patience?: number;
}

/** Branch and bound is the faster unless it needs more nodes than this for one structure. See tools/bench/pgraphs.ts. */
const PATIENCE = 400;
/** In scaled sizes: a limit above this is worth a linear program to tighten. */
const LOOSE = 3;
/** In scaled sizes: stands in for no limit where the relaxation is unbounded. */
const ENDLESS = 1e9;
/** How far the ceiling lies above the best structure known, as a share of its distance from the linear bound. */
const HEADROOM = 0.2;

/** The `top` best structures of a maximal structure. */
export function rankStructures(highs: Highs, original: Problem, options: RankingOptions): Ranking {
  const { top, seconds, report, showCost, patience = PATIENCE } = options;
  const secondsLeft = countdown(seconds);
  const { problem, sizes: factors, money } = scaled(original);
  let limits = propagatedLimits(problem);
  const relaxed = withProgram(highs, flowProgram(problem, limits), (loaded) => loaded.solve({ seconds }));
  if (relaxed.status === 'unbounded') {
    limits = limits.map((limit) => (limit === Infinity ? ENDLESS : limit));
    problem.units.forEach((unit, at) => (unit.max = Math.min(unit.max, limits[at])));
  }

  const rankingOf = (
    ranked: Found[],
    unproven: Found | null | undefined,
    complete: boolean,
    gap?: number,
  ): Ranking => ({
    status: ranked.length > 0 ? 'optimal' : complete ? 'infeasible' : 'stopped',
    structures: [...ranked, ...(unproven ? [unproven] : [])].map((found) => ({
      sizes: new Map([...found.sizes].map(([unit, size]) => [unit, size * factors[unit]])),
      proven: found !== unproven,
    })),
    complete,
    gap: unproven ? gap : undefined,
    endless: [],
  });
  const search: Search = new Search(highs, problem, top, secondsLeft, (gap) => {
    const { ranked, candidate } = search;
    const progress = { task: `Structure ${ranked.length + 1} of ${top}`, done: ranked.length / top, gap };
    // Where the relaxation is unbounded, the sizes may yet turn out to mean nothing.
    const best = relaxed.status === 'unbounded' ? undefined : (ranked.at(0) ?? candidate);
    if (!best) return report(progress);
    report({ ...progress, best: showCost?.(best.cost * money) }, () => rankingOf(ranked, candidate, false, gap));
  });
  const mostNodes = isLinear(problem) ? Infinity : patience;
  if (!isLinear(problem)) for (const sizes of guesses(highs, problem, limits, secondsLeft)) search.consider(sizes);
  let ending: Ending = search.run({ integer: false, limits, ceiling: Infinity, mostNodes });
  for (let ceiling = -Infinity; ending === 'nodes' || ending === 'ceiling';) {
    const known = search.candidate?.cost ?? (ceiling === -Infinity ? search.ranked.at(-1)?.cost : undefined);
    ceiling =
      known === undefined || known < ceiling
        ? Infinity
        : known + (top > 1 ? HEADROOM * (known - relaxed.bound) : 0) + 1e-6 * (1 + Math.abs(known));
    const tight =
      ceiling < Infinity ? limitsBelow(highs, problem, limits, { ceiling, loose: LOOSE, secondsLeft }) : limits;
    ending = search.run({ integer: true, limits: tight, ceiling, mostNodes: Infinity });
    if (ending === 'exhausted' && ceiling < Infinity && search.ranked.at(-1)?.key.length !== 0) ending = 'ceiling';
  }

  const { ranked, candidate, gap } = search;
  const complete = ending !== 'time';
  const unproven = !complete && candidate ? search.confirmed(candidate) : null;
  const endless = [...(relaxed.status === 'unbounded' ? ((ranked.at(0) ?? unproven)?.sizes ?? []) : [])]
    .filter(([, size]) => size > 0.999 * ENDLESS)
    .map(([unit]) => unit);
  if (endless.length > 0) return { status: 'unbounded', structures: [], complete: true, endless };
  return rankingOf(ranked, unproven, complete, gap);
}

/** The least cost with just these units built, or null if they cannot run. */
export function costWith(highs: Highs, original: Problem, built: readonly number[]): number | null {
  const { problem, money } = scaled(original);
  const sizes = operate(highs, problem, built);
  return sizes && costOf(problem, sizes) * money;
}

/** In scaled sizes. The derived limits rest on the very requirements that the search for a conflict lifts. */
const CONFLICT_LINK = 1e4;

/** For an infeasible problem: requirements that cannot all be met. Empty if they could not be singled out. */
export function conflictOf(highs: Highs, original: Problem, words: Wording, seconds: number): string[] {
  const { problem } = scaled(original);
  const secondsLeft = countdown(seconds);
  const all = (limit: number): number[] => problem.units.map(() => limit);
  for (const program of [
    flowProgram(problem, all(Infinity), words),
    structureProgram(problem, all(CONFLICT_LINK), { integer: true, largestLink: Infinity, words }),
  ]) {
    const conflict = withProgram(highs, program, (loaded) => {
      loaded.model.options.set({ mip_feasibility_tolerance: 1e-9 });
      return loaded.solve({ seconds: secondsLeft() }).status === 'infeasible' ? loaded.conflict(secondsLeft()) : [];
    });
    if (conflict.length > 0) return conflict;
  }
  return [];
}
