import { normalise, sum, type Vector } from '../numerics/vectors';
import { ATMOSPHERE } from '../units/constants';
import type { Compound, Correlation } from './compound';
import type { PhaseModel } from './phaseModel';
import type { Pure } from './pure';

/** Stand-ins that put a solid far beyond anything that boils. They never enter a result. */
const STAND_IN = { Tb: 1500, Tc: 3000, Pc: 50 * ATMOSPHERE, omega: 0.5 };
const STAND_IN_SLOPE = 60_000;
const INVOLATILE = 1e-30;

const constant = (value: number): Correlation => ({ eq: 100, c: [value], Tmin: 1, Tmax: 5000 });

/** A lump of solids as a compound: kg/kmol, J/(kg·K) and kg/m³. */
export function pseudoSolid(
  blank: Compound,
  solid: NonNullable<Compound['solid']>,
  { Mw, specificHeat, density }: { Mw: number; specificHeat: number; density: number },
): Compound {
  const Psat = [Math.log(ATMOSPHERE) + STAND_IN_SLOPE / STAND_IN.Tb, STAND_IN_SLOPE];
  return {
    ...blank,
    ...STAND_IN,
    solid,
    Mw,
    Vliq: Mw / density,
    Psat: { eq: 10, c: Psat, Tmin: 100, Tmax: 5000 },
    Hvap: constant(0),
    CpIG: constant(specificHeat * Mw),
    rhoL: constant(density / Mw),
  };
}

/** The model of `pures`, whose solids ride with the liquid. They take up heat, and do not change its equilibrium. */
export function withSolids(fluids: PhaseModel, pures: readonly Pure[]): PhaseModel {
  const places = pures.map((pure) => fluids.pures.indexOf(pure));
  const fluidPart = (x: Vector): number[] => x.filter((_, at) => places[at] >= 0);
  return {
    name: fluids.name,
    pures,
    kValues(T, P, x, y) {
      const liquid = fluidPart(x);
      const K = fluids.kValues(T, P, normalise(liquid), normalise(fluidPart(y)));
      return K && places.map((place) => (place < 0 ? INVOLATILE : K[place] / sum(liquid)));
    },
    enthalpy(phase, T, P, x) {
      const part = fluidPart(x);
      const solid = sum(pures.map((pure, at) => (places[at] < 0 ? x[at] * pure.idealGasEnthalpy(T) : 0)));
      return solid + sum(part) * fluids.enthalpy(phase, T, P, normalise(part));
    },
  };
}
