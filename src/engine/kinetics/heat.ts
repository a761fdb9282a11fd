import { findRoot } from '../numerics/roots';
import { clamp, dot, type Vector } from '../numerics/vectors';
import { evaluateWithin } from '../thermo/correlations';
import type { Pure } from '../thermo/pure';
import { STANDARD_TEMPERATURE } from '../units/constants';
import type { Phase, Stream } from './network';

/** The temperatures, K, between which a reactor is followed. */
export const [COLDEST, HOTTEST] = [2, 3000];

/** Trial steps may stray beyond those limits, as far as these. */
const [LOW, HIGH] = [COLDEST / 2, 2 * HOTTEST];

/** Enthalpies are per volume of feed, J/m³. */
export interface HeatModel {
  /** J/kmol of each species. */
  molar(temperature: number): Vector;
  enthalpy(stream: Stream): number;
  temperature(amounts: Vector, enthalpy: number): number;
}

/**
 * J/kmol from the elements: the ideal gas, less the heat of vaporisation for a liquid. That fails for an acid which
 * boils to paired molecules (by 28 kJ/mol for acetic acid), so it takes the liquid's own data, by Simpson's rule.
 */
export function molarEnthalpy(pure: Pure, phase: Phase, T: number): number {
  if (phase !== 'liquid') return pure.idealGasEnthalpy(T);
  const { HfL, CpL, sources } = pure.compound;
  if (HfL === undefined || !CpL || sources.Hf === 'user') return pure.idealGasEnthalpy(T) - pure.heatOfVaporisation(T);
  const rise = T - STANDARD_TEMPERATURE;
  const capacity = (share: number): number => evaluateWithin(CpL, STANDARD_TEMPERATURE + share * rise);
  return HfL + (rise * (capacity(0) + 4 * capacity(0.5) + capacity(1))) / 6;
}

/** J/(m³·K). */
export const heatCapacity = (heat: HeatModel, { amounts, temperature }: Stream): number =>
  (heat.enthalpy({ amounts, temperature: temperature + 0.01 }) - heat.enthalpy({ amounts, temperature })) / 0.01;

/** Constant heats of reaction, and one constant heat capacity for the mixture, J/(m³·K). */
export function constantHeat(molar: Vector, capacity: number): HeatModel {
  return {
    molar: () => molar,
    enthalpy: ({ amounts, temperature }) => dot(molar, amounts) + capacity * temperature,
    temperature: (amounts, enthalpy) => clamp((enthalpy - dot(molar, amounts)) / capacity, LOW, HIGH),
  };
}

/** An ideal mixture of compounds. `offsets` shift their enthalpies, to meet heats of reaction that are given. */
export function compoundHeat(pures: Pure[], phase: Phase, offsets: Vector): HeatModel {
  const molar = (T: number): number[] => pures.map((pure, i) => molarEnthalpy(pure, phase, T) + offsets[i]);
  return {
    molar,
    enthalpy: ({ amounts, temperature }) => dot(molar(temperature), amounts),
    temperature(amounts, enthalpy) {
      const excess = (T: number): number => dot(molar(T), amounts) - enthalpy;
      return findRoot(excess, LOW, HIGH) ?? (excess(LOW) > 0 ? LOW : HIGH);
    },
  };
}
