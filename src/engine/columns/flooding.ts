import { dot } from '../numerics/vectors';
import type { StageProfile } from '../stages/problem';
import type { Pure } from '../thermo/pure';
import { GAS_CONSTANT } from '../units/constants';

const FOOT = 0.3048;
/** The share of a tray that the downcomer takes. */
const DOWNCOMER = 0.12;

/**
 * The vapour velocity at which a tray floods, m/s (Xu 2023, equations 3.38 to 3.40, a fit to Fair's chart):
 * U = C·√((ρL − ρV)/ρV), C = 0.365 − 0.359·exp(−0.364/F), F = (L/V)·√(ρV/ρL).
 * Xu gives C no unit. We read it in ft/s, and take L/V by mass as Fair does. Densities are in kg/m³.
 */
export function floodingVelocity(liquidOverVapour: number, liquidDensity: number, vapourDensity: number): number {
  const flowParameter = liquidOverVapour * Math.sqrt(vapourDensity / liquidDensity);
  const capacity = FOOT * (0.365 - 0.359 * Math.exp(-0.364 / flowParameter));
  return capacity * Math.sqrt(Math.max(liquidDensity / vapourDensity - 1, 1e-6));
}

/** Each tray's vapour velocity over its flooding velocity, with an ideal vapour. The reboiler is left out. */
export function floodShares(pures: readonly Pure[], profile: StageProfile[], P: number, diameter: number): number[] {
  const molarMasses = pures.map(({ compound }) => compound.Mw);
  const area = (1 - DOWNCOMER) * (Math.PI / 4) * diameter ** 2;
  return profile.slice(0, -1).map(({ T, L, V, x, y }) => {
    const [liquidMass, vapourMass] = [dot(x, molarMasses), dot(y, molarMasses)];
    const liquidVolume = dot(
      x,
      pures.map((pure) => pure.liquidVolume(T)),
    );
    const vapourVolume = (GAS_CONSTANT * T) / P;
    const limit = floodingVelocity(
      (L * liquidMass) / (V * vapourMass),
      liquidMass / liquidVolume,
      vapourMass / vapourVolume,
    );
    return (V * vapourVolume) / area / limit;
  });
}
