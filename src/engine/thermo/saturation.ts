import { clamp, dot, largestGap, type Vector } from '../numerics/vectors';
import { ATMOSPHERE } from '../units/constants';
import { idealModel, raoultKValues, type PhaseModel } from './phaseModel';

/** A liquid x and a vapour y in equilibrium. */
export interface Equilibrium {
  T: number;
  P: number;
  vapourFraction: number;
  x: number[];
  y: number[];
  K: number[];
}

const TOLERANCE = 1e-8;
const MAX_ITERATIONS = 600;
/** The largest change of temperature in one step, as a share of it. */
const LARGEST_STEP = 0.1;

/** The two phases of feed z at given K-values and vapour fraction, and ln(Σy/Σx), which is 0 at equilibrium. */
export function phasesAt(z: Vector, K: Vector, vapourFraction: number): { x: number[]; y: number[]; excess: number } {
  const x = K.slice();
  const y = K.slice();
  let sumX = 0;
  let sumY = 0;
  for (let i = 0; i < z.length; i++) {
    sumX += x[i] = z[i] / (1 - vapourFraction + vapourFraction * K[i]);
    sumY += y[i] = x[i] * K[i];
  }
  for (let i = 0; i < x.length; i++) {
    x[i] /= sumX;
    y[i] /= sumY;
  }
  return { x, y, excess: Math.log(sumY / sumX) };
}

/** A first temperature, from the boiling points alone. */
function roughTemperature({ pures }: PhaseModel, z: Vector, P: number): number {
  const boiling = pures.map(({ compound, clausiusSlope }) => {
    const inverse = 1 / compound.Tb - Math.log(P / ATMOSPHERE) / clausiusSlope;
    return 1 / Math.max(inverse, 0.5 / compound.Tc);
  });
  return dot(z, boiling);
}

/**
 * The temperature at which feed z has a given vapour fraction at P, with one liquid phase. Takes
 * secant steps in 1/T and updates the compositions on the way. Null if the model has no such point.
 */
export function equilibriumAt(
  model: PhaseModel,
  z: Vector,
  P: number,
  vapourFraction: number,
  guess?: number,
): Equilibrium | null {
  const { pures } = model;
  // An equation of state needs a start inside the two-phase region, which Raoult's law gives.
  let T = guess ?? roughTemperature(model, z, P);
  if (model.name === 'Peng-Robinson') T = equilibriumAt(idealModel(pures), z, P, vapourFraction, T)?.T ?? T;
  let { x, y } = phasesAt(z, raoultKValues(pures, T, P), vapourFraction);
  let lastInverse = NaN;
  let lastExcess = NaN;
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const K = model.kValues(T, P, x, y);
    if (!K) return null;
    const next = phasesAt(z, K, vapourFraction);
    if (!Number.isFinite(next.excess)) return null;
    const moved = Math.max(largestGap(next.x, x), model.activity ? 0 : largestGap(next.y, y));
    ({ x, y } = next);
    if (Math.abs(next.excess) < TOLERANCE && moved < 10 * TOLERANCE) return { T, P, vapourFraction, x, y, K };

    let slope = 0;
    for (let i = 0; i < z.length; i++) {
      const vapourShare = (vapourFraction * K[i]) / (1 - vapourFraction + vapourFraction * K[i]);
      slope -= pures[i].clausiusSlope * (y[i] * (1 - vapourShare) + x[i] * vapourShare);
    }
    const inverse = 1 / T;
    const secant = (next.excess - lastExcess) / (inverse - lastInverse);
    if (secant / slope > 0.3 && secant / slope < 3) slope = secant;
    lastInverse = inverse;
    lastExcess = next.excess;
    const reach = (LARGEST_STEP * inverse) / (1 + iteration / 20);
    T = 1 / (inverse - clamp(next.excess / slope, -reach, reach));
  }
  return null;
}

export const bubblePoint = (model: PhaseModel, x: Vector, P: number, guess?: number): Equilibrium | null =>
  equilibriumAt(model, x, P, 0, guess);

export const dewPoint = (model: PhaseModel, y: Vector, P: number): Equilibrium | null => equilibriumAt(model, y, P, 1);

/** The pressure at which liquid x starts to boil at T, or null if the model has none. */
export function bubblePressure(model: PhaseModel, x: Vector, T: number): number | null {
  const vapourPressures = raoultKValues(model.pures, T, 1);
  let P = dot(x, vapourPressures);
  let { y } = phasesAt(x, vapourPressures, 0);
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const K = model.kValues(T, P, x, y);
    if (!K) return null;
    const next = phasesAt(x, K, 0);
    if (!Number.isFinite(next.excess)) return null;
    [P, y] = [P * Math.exp(next.excess), next.y];
    if (Math.abs(next.excess) < 10 * TOLERANCE) return P;
  }
  return null;
}
