// Upper bounds on the sizes. A file's default of 1e7 to 1e9 is useless as a big-M: a binary within the solver's
// tolerance of zero would let the whole demand through.
import { withProgram, type Highs } from '../optimization/highs';
import type { Term } from '../optimization/program';
import { flowProgram, flowTerms } from './model';
import { marginalCost, netRates, type Problem } from './problem';

const MOST_SWEEPS = 40;
/** Keeps rounding from cutting off a solution that lies on a limit. */
const SLACK = 1 + 1e-6;

/**
 * Limits within which every structure has an optimum. A unit cannot use more than there is of an input. And unless
 * it earns money or must use something up, it need not make more of its outputs than their users could take.
 */
export function propagatedLimits(problem: Problem): number[] {
  const { materials, units } = problem;
  const terms = flowTerms(problem);
  const rates = units.map((unit) => [...netRates(unit)].filter(([, rate]) => rate !== 0));
  const earns = units.map((unit) => marginalCost(problem, unit) < 0);
  const total = (material: number, sign: number, limits: number[]): number =>
    terms[material].reduce((flow, [unit, rate]) => (sign * rate > 0 ? flow + sign * rate * limits[unit] : flow), 0);
  /** Grows until the limits themselves keep every other surplus within its bound. */
  const toUseUp = new Set(materials.flatMap(({ type, min }, at) => (type === 'raw' && min > 0 ? [at] : [])));

  for (;;) {
    const limits = units.map(({ max }) => max);
    for (let [sweep, changed] = [0, true]; changed && sweep < MOST_SWEEPS; sweep++) {
      changed = false;
      const supply = materials.map(({ type, max }, at) => (type === 'raw' ? max : total(at, 1, limits)));
      const demand = materials.map(({ min }, at) => min + total(at, -1, limits));
      rates.forEach((list, unit) => {
        let [possible, useful] = [Infinity, earns[unit] ? Infinity : units[unit].min];
        for (const [material, rate] of list) {
          if (rate > 0) useful = Math.max(useful, demand[material] / rate);
          else possible = Math.min(possible, supply[material] / -rate);
          if (rate < 0 && toUseUp.has(material)) useful = Infinity;
        }
        const limit = Math.min(possible, useful) * SLACK;
        // A loop that loses material shrinks its limits without end.
        if (limit < 0.99 * limits[unit] && (limit === 0 || limit > 1e-6 * SLACK))
          [limits[unit], changed] = [limit, true];
      });
    }
    const { size } = toUseUp;
    materials.forEach(({ type, max }, at) => type !== 'raw' && total(at, 1, limits) > max && toUseUp.add(at));
    if (toUseUp.size === size) return limits;
  }
}

/**
 * The limits of the solutions that cost no more than `ceiling`. A unit's reduced cost gives one at once. Where that
 * is still above `loose`, the size is maximised in a linear program.
 */
export function limitsBelow(
  highs: Highs,
  problem: Problem,
  limits: readonly number[],
  { ceiling, loose, secondsLeft }: { ceiling: number; loose: number; secondsLeft(): number },
): number[] {
  const program = flowProgram(problem, limits);
  const budget = program.row(
    program.variables.map(({ cost }, at): Term => [at, cost]),
    {},
  );
  return withProgram(highs, program, (loaded) => {
    const { model } = loaded;
    const least = loaded.solve({ seconds: secondsLeft() });
    const reduced = least.status === 'optimal' ? model.getSolution().colDual : [];
    model.changeColsCost({ kind: 'range', from: 0, to: limits.length - 1 }, new Float64Array(limits.length));
    // The last solution stays feasible when the objective changes, which suits the primal simplex method.
    model.options.set({ simplex_strategy: 4, presolve: 'off' });
    return limits.map((given, unit) => {
      const room = ceiling - problem.units[unit].fixedCost;
      if (room < least.bound - 1e-7) return 0;
      const limit =
        reduced[unit] > 1e-6 ? Math.min(given, (SLACK * (room - least.bound) + 1e-6) / reduced[unit]) : given;
      if (limit <= loose || secondsLeft() === 0) return limit;
      model.changeColCost(unit, -1);
      model.changeRowBounds(budget, -Infinity, room);
      const { status, solution } = loaded.solve({ seconds: secondsLeft() });
      model.changeColCost(unit, 0);
      return status === 'optimal' && solution ? Math.min(limit, SLACK * -solution.objective + 1e-6) : limit;
    });
  });
}
