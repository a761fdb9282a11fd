import { withProgram, type Highs } from '../optimization/highs';
import { toDigits } from '../units/format';
import { flowProgram, IDLE } from './model';
import { costOf, marginalCost, type Problem, type Sizes } from './problem';

const ROUNDS = 25;

/**
 * Feasible flows of low cost for a scaled problem, by dynamic slope scaling: each unit's fixed cost is spread over
 * the size that it last had, and the linear program is solved again until its cost repeats.
 */
export function guesses(highs: Highs, problem: Problem, limits: readonly number[], secondsLeft: () => number): Sizes[] {
  const { units } = problem;
  return withProgram(highs, flowProgram(problem, limits), (loaded) => {
    const found = new Map<number, Sizes>();
    // Which units get a first chance depends on the size that is assumed for those not yet used.
    for (const assumed of [Infinity, 1, 0.2]) {
      const last = limits.map((limit) => Math.min(limit, assumed) || 1);
      for (let round = 0; round < ROUNDS && secondsLeft() > 0; round++) {
        const slopes = units.map((unit, at) => marginalCost(problem, unit) + unit.fixedCost / last[at]);
        loaded.model.changeColsCost({ kind: 'range', from: 0, to: units.length - 1 }, slopes);
        const { status, solution } = loaded.solve({ seconds: secondsLeft() });
        if (status !== 'optimal' || !solution) break;
        const sizes: Sizes = new Map([...solution.values.entries()].filter(([, size]) => size > IDLE));
        const cost = toDigits(costOf(problem, sizes), 10);
        if (found.has(cost)) break;
        found.set(cost, sizes);
        for (const [unit, size] of sizes) last[unit] = Math.max(size, 1e-4);
      }
    }
    return [...found.values()];
  });
}
