import type { Vector } from '../numerics/vectors';
import { cascadeOf, endsOf, heatSurplus, spread } from './cascade';
import { contradiction, inputFault } from './checks';
import { diagnose } from './diagnosis';
import { estimateColumn } from './estimate';
import type { ColumnFailure, ColumnProblem, ColumnSolution, FailureCause } from './problem';
import { converge } from './strategy';
import { warningsOf } from './warnings';

export type { ColumnFailure, ColumnFeed, ColumnProblem, ColumnSolution, ColumnSpec } from './problem';

/**
 * Solves the material, equilibrium, summation and heat equations of an adiabatic column at one pressure.
 * A fault in the problem comes back as a failure that names it.
 */
export function solveColumn(problem: ColumnProblem): ColumnSolution | ColumnFailure {
  const fault = inputFault(problem);
  if (fault) return { converged: false, cause: 'input', reason: fault, iterations: 0 };
  const cascade = cascadeOf(problem);
  const failure = (cause: FailureCause, reason: string): ColumnFailure => ({
    converged: false,
    cause,
    reason,
    iterations: cascade.iterations,
  });
  const conflict = contradiction(cascade);
  if (conflict) return failure('specifications', conflict);

  const estimate = estimateColumn(cascade);
  const attempt = estimate && converge(cascade, estimate);
  if (!attempt?.met) {
    if (problem.mostIterations !== undefined)
      return failure('convergence', 'The column did not meet its specifications.');
    const { cause, reason } = diagnose(cascade, estimate, attempt?.stages);
    return failure(cause, reason);
  }

  const { stages, bettered } = attempt;
  const { scale, present, totalCondenser } = cascade;
  const condenserDuty = scale * heatSurplus(cascade, stages, 0);
  const reboilerDuty = -scale * heatSurplus(cascade, stages, stages.length - 1);
  if (condenserDuty < 0)
    return failure(
      'specifications',
      'The feed is so cold that the condenser would have to heat. Feed it lower down, or raise the reflux.',
    );
  if (reboilerDuty < 0)
    return failure(
      'specifications',
      'The feed is so hot that the reboiler would have to cool. Feed it higher up, or raise the reflux.',
    );

  const widened = (values: Vector, factor = 1): number[] =>
    spread(values, present, problem.model.pures.length).map((value) => value * factor);
  const { top, bottom, reflux, boilup } = endsOf(cascade, stages);
  const [first, last] = [stages[0], stages[stages.length - 1]];
  return {
    converged: true,
    distillate: { flows: widened(top, scale), T: first.T, enthalpy: totalCondenser ? first.hL : first.hV },
    bottoms: { flows: widened(bottom, scale), T: last.T, enthalpy: last.hL },
    reflux,
    boilup,
    condenserDuty,
    reboilerDuty,
    profile: stages
      .slice(Number(totalCondenser))
      .map(({ T, L, V, x, y }) => ({ T, L: L * scale, V: V * scale, x: widened(x), y: widened(y) })),
    bettered: bettered && { ...bettered, component: present[bettered.component] },
    iterations: cascade.iterations,
    warnings: warningsOf(cascade, attempt),
  };
}
