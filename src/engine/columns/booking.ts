import type { Ledger } from '../assessment/ledger';
import { dot } from '../numerics/vectors';
import type { ColumnProblem, ColumnSolution } from '../stages/mesh';
import { diameterFor } from '../techniques/distillation/sizing';

export interface ColumnSize {
  diameter: number;
  /** The stage with the largest vapour load, which sets the diameter. */
  widestStage: number;
  height: number;
}

/** Books the shell, condenser and reboiler of a column that was solved stage by stage, at `scale` times its flows. */
export function bookSolved(
  ledger: Ledger,
  { model, pressure, condenser }: Pick<ColumnProblem, 'model' | 'pressure' | 'condenser'>,
  { profile, distillate, bottoms, condenserDuty, reboilerDuty }: ColumnSolution,
  scale = 1,
): ColumnSize {
  const molarMasses = model.pures.map(({ compound }) => compound.Mw);
  const diameters = profile.map(({ V, T, y }) =>
    diameterFor(ledger.assumptions, scale * V, dot(y, molarMasses), T, pressure),
  );
  const diameter = Math.max(...diameters);
  // A partial condenser is a stage, but no tray.
  const inShell = profile.slice(condenser === 'partial' ? 1 : 0);
  const height = ledger.column(inShell.length, diameter, pressure);
  const hottest = Math.max(inShell[0].T, distillate.T);
  ledger.exchange('Condenser', { duty: -scale * condenserDuty, from: hottest, to: distillate.T });
  ledger.exchange('Reboiler', { duty: scale * reboilerDuty, from: bottoms.T, to: bottoms.T, kind: 'kettle' });
  return { diameter, widestStage: diameters.indexOf(diameter) + 1, height };
}
