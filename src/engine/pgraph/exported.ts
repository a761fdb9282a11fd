// The model for another solver. Nothing in it comes from a solution, so it can be changed there and solved again.
import { clamp } from '../numerics/vectors';
import { withProgram, type Highs } from '../optimization/highs';
import type { Program } from '../optimization/program';
import { countdown } from '../optimization/progress';
import { toDigits } from '../units/format';
import { limitsBelow, propagatedLimits } from './limits';
import { maximalStructure } from './maximal';
import { flowProgram, leanestOptimum, structureProgram } from './model';
import { isLinear, restricted, type Problem } from './problem';
import { scaled } from './scaling';

/** The range of a big-M that the problem leaves loose, in multiples of the largest size that the flows call for. */
const ROOM = { least: 100, most: 1e4 };

const statedLimits = ({ units }: Problem): number[] => units.map(({ max }) => max);

function roundedUp(value: number): number {
  if (value === 0) return 0;
  const step = 10 ** (Math.floor(Math.log10(value)) - 1);
  return toDigits(Math.ceil(value / step) * step, 2);
}

/**
 * The most that each unit can run at under the bounds and balances. Where only a default such as 1e9 limits it, a
 * binary within a solver's tolerance of zero would pass the whole demand, so the demands set the scale.
 */
function bigMs(highs: Highs, original: Problem, seconds: number): number[] {
  const { problem, sizes } = scaled(original);
  const stated = statedLimits(problem);
  const possible = limitsBelow(highs, problem, stated, {
    ceiling: Infinity,
    loose: 0,
    secondsLeft: countdown(seconds),
  });
  const relaxed = withProgram(highs, flowProgram(problem, stated), leanestOptimum);
  const level = Math.max(1, ...(relaxed ?? []), ...problem.units.map(({ min }) => min));
  return propagatedLimits(problem).map((useful, at) => {
    const limit = Math.min(possible[at], clamp(useful, ROOM.least * level, ROOM.most * level));
    return Math.min(roundedUp(limit * sizes[at]), original.units[at].max);
  });
}

/** The model of the maximal structure, in the study's own units. */
export function networkProgram(highs: Highs, whole: Problem, { seconds }: { seconds: number }): Program {
  const problem = restricted(whole, maximalStructure(whole).units);
  if (isLinear(problem)) return flowProgram(problem, statedLimits(problem));
  const program = structureProgram(problem, bigMs(highs, problem, seconds), { integer: true, largestLink: Infinity });
  problem.units.forEach(({ max }, at) => (program.variables[at].upper = max));
  return program;
}
