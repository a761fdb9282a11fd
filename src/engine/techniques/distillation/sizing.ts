import type { Assumptions } from '../../assessment/assumptions';
import type { Ledger } from '../../assessment/ledger';
import type { Fluid } from '../../thermo/fluid';
import { GAS_CONSTANT } from '../../units/constants';
import type { Task } from '../technique';
import type { ColumnDesign } from './column';
import type { ColumnEnds } from './ends';

/** A column outside these diameters is taken to be no single shell with trays, m. */
export const [NARROW, WIDE] = [0.3, 12];

/** J/kmol of vapour that the reboiler raises. */
export const boilingHeat = (bottom: Fluid, { bottoms }: ColumnEnds): number =>
  bottom.mean((pure) => pure.heatOfVaporisation(Math.min(bottoms.T, 0.9 * pure.compound.Tc)));

/** The diameter that carries `flow` kmol/s of vapour at the assumed F-factor. */
export function diameterFor(
  { vapourLoad }: Assumptions,
  flow: number,
  molarMass: number,
  T: number,
  P: number,
): number {
  const area = (flow * molarMass) / (vapourLoad * Math.sqrt((P * molarMass) / (GAS_CONSTANT * T)));
  return Math.sqrt((4 * area) / Math.PI);
}

/** At the end with the larger vapour load. `vapour` is the kmol/s that reach the condenser. */
export function columnDiameter(
  { surroundings }: Task,
  { top, bottom, ends, reboilerDuty }: Pick<ColumnDesign, 'top' | 'bottom' | 'ends' | 'reboilerDuty'>,
  vapour: number,
): number {
  const { P } = ends.bottoms;
  return Math.max(
    diameterFor(surroundings.assumptions, vapour, top.molarMass, ends.topTemperature, P),
    diameterFor(
      surroundings.assumptions,
      reboilerDuty / boilingHeat(bottom, ends),
      bottom.molarMass,
      ends.bottoms.T,
      P,
    ),
  );
}

/** Books the shell, the condenser and the reboiler. Returns the height. */
export function bookColumn(
  ledger: Ledger,
  design: Pick<ColumnDesign, 'ends' | 'stages' | 'diameter' | 'pressure' | 'condenserDuty' | 'reboilerDuty'>,
): number {
  const { ends } = design;
  const height = ledger.column(design.stages, design.diameter, design.pressure.P);
  ledger.exchange('Condenser', { duty: -design.condenserDuty, from: ends.topTemperature, to: ends.distillate.T });
  ledger.exchange('Reboiler', { duty: design.reboilerDuty, from: ends.bottoms.T, to: ends.bottoms.T, kind: 'kettle' });
  return height;
}
