import { clamp, dot, largestGap, sum, type Vector } from '../numerics/vectors';
import { rachfordRice } from './flash';
import type { ActivityModel, PhaseModel } from './phaseModel';
import { bubblePoint, phasesAt, type Equilibrium } from './saturation';

export interface LiquidSplit {
  first: number[];
  second: number[];
  /** The share of the feed that is in the second liquid. */
  secondFraction: number;
}

const TOLERANCE = 1e-11;
/** Beyond this many steps the liquids are near a plait point, where only rare and short leaps are safe. */
const MOST_SPEEDED = 60;
/** Leaps that have not helped by now are keeping the liquids from settling. */
const LAST_LEAP = 400;
/** Liquids closer than this in every mole fraction are one liquid. */
const SAME_LIQUID = 1e-3;

/** Moves `trial` towards a stationary point of the tangent-plane distance. Gives a sum that is above 1 below the plane. */
function descend(activity: ActivityModel, z: Vector, T: number, activities: Vector, trial: number[]): number {
  const steps = new Float64Array(z.length);
  let total = 0;
  let damping = 1;
  for (let iteration = 0, moved = 1; iteration < 300 && moved > 1e-8; iteration++) {
    const gammas = activity(T, trial);
    total = 0;
    for (let i = 0; i < z.length; i++) total += activities[i] / gammas[i];
    let swing = 0;
    moved = 0;
    for (let i = 0; i < z.length; i++) {
      const step = activities[i] / gammas[i] / total - trial[i];
      swing += (step + 0.8 * steps[i]) * steps[i];
      moved = Math.max(moved, Math.abs(step));
      steps[i] = step;
    }
    // Where unlike molecules attract each other strongly, full steps swing to and fro for ever.
    if (swing < 0) damping /= 2;
    for (let i = 0; i < z.length; i++) trial[i] += damping * steps[i];
    // The outcome is clear long before the trial settles: it has become the liquid itself, or is well below the plane.
    if (largestGap(trial, z) < SAME_LIQUID / 2 || (total > 1.02 && moved < 1e-3)) break;
  }
  return total;
}

/**
 * Michelsen's tangent-plane test, started from each pure component. Returns the composition of a
 * second liquid that would lower the Gibbs energy, or null if the liquid is stable.
 */
function unstableDirection(activity: ActivityModel, z: Vector, T: number): number[] | null {
  const activities = activity(T, z).map((gamma, i) => gamma * z[i]);
  const isBelowPlane = (x: Vector): boolean =>
    sum(activity(T, x).map((gamma, i) => (x[i] > 0 ? x[i] * Math.log((gamma * x[i]) / activities[i]) : 0))) < 0;
  let [best, largest]: [number[] | null, number] = [null, 1 + 1e-7];
  for (let start = 0; start < z.length; start++) {
    const trial = activities.slice().fill(0);
    trial[start] = 1;
    const total = descend(activity, z, T, activities, trial);
    if (total > largest && largestGap(trial, z) > SAME_LIQUID && isBelowPlane(trial)) [best, largest] = [trial, total];
  }
  return best;
}

/** Well below e², the activity coefficient at infinite dilution at which a symmetric pair starts to split. */
const MISCIBLE_ACTIVITY = 3;

/** A quick test that a pair is too near ideal to form two liquids at T. */
export function isClearlyMiscible(activity: ActivityModel, T: number): boolean {
  return [activity(T, [0, 1])[0], activity(T, [1, 0])[1]].every(
    (gamma) => Math.abs(Math.log(gamma)) < Math.log(MISCIBLE_ACTIVITY),
  );
}

/** Successive substitution from two guessed liquids, sped up by its dominant eigenvalue (Crowe and Nishio 1975). */
function settled(
  activity: ActivityModel,
  z: Vector,
  T: number,
  start: Omit<LiquidSplit, 'secondFraction'>,
): LiquidSplit | null {
  let { first, second } = start;
  let secondFraction = 0;
  let [lastK, lastStep]: number[][] = [[], []];
  for (let iteration = 0, moved = 1; iteration < 3000 && moved > TOLERANCE; iteration++) {
    const inSecond = activity(T, second);
    let K = activity(T, first).map((gamma, i) => gamma / inSecond[i]);
    const step = lastK.map((last, i) => Math.log(K[i] / last));
    const isSlow = iteration >= MOST_SPEEDED;
    const mayLeap = isSlow
      ? iteration % 20 === 19 && iteration < LAST_LEAP && moved < 1e-4
      : iteration % 5 === 4 && moved < 1e-3;
    const ratio = mayLeap ? dot(step, step) / dot(step, lastStep) : 0;
    if (ratio > 0 && ratio < (isSlow ? 0.995 : 0.9)) {
      const longest = isSlow ? 0.01 : 0.5;
      K = K.map((k, i) => k * Math.exp(clamp((step[i] * ratio) / (1 - ratio), -longest, longest)));
    }
    [lastK, lastStep] = [K, step];
    secondFraction = rachfordRice(z, K);
    const { x, y } = phasesAt(z, K, secondFraction);
    moved = Math.max(largestGap(x, first), largestGap(y, second));
    // Liquids that change places with every step are no equilibrium.
    if (largestGap(x, second) + largestGap(y, first) < SAME_LIQUID / 2) return null;
    [first, second] = [x, y];
    if (largestGap(first, second) < SAME_LIQUID) return null;
  }
  return secondFraction > 0 && secondFraction < 1 ? { first, second, secondFraction } : null;
}

/** The two liquids into which z splits at T, or null if it stays one. A split `near` this one spares the stability test. */
export function liquidSplit(
  activity: ActivityModel,
  z: Vector,
  T: number,
  near?: LiquidSplit | null,
): LiquidSplit | null {
  const continued = near && settled(activity, z, T, near);
  if (continued) return continued;
  const second = unstableDirection(activity, z, T);
  return second && settled(activity, z, T, { first: [...z], second });
}

/** The bubble point of liquid z, allowing for a second liquid. `liquids` is set at a three-phase point. */
export function stableBubblePoint(
  model: PhaseModel,
  z: Vector,
  P: number,
): (Equilibrium & { liquids?: LiquidSplit }) | null {
  const single = bubblePoint(model, z, P);
  if (!single || !model.activity) return single;
  let [T, liquids]: [number, LiquidSplit | null] = [single.T, null];
  let last = { T: NaN, error: NaN };
  for (let iteration = 0; iteration < 100; iteration++) {
    liquids = liquidSplit(model.activity, z, T, liquids);
    const next = liquids && bubblePoint(model, liquids.first, P, T);
    if (!liquids || !next) break;
    const error = next.T - T;
    if (Math.abs(error) < 1e-6) return { ...next, liquids };
    // Both liquids boil together, but a dilute one's own bubble point overshoots. Secant steps allow for that.
    const slope = (T - last.T) / (last.error - error);
    last = { T, error };
    T += error * (slope > 0.05 && slope < 3 ? slope : iteration < 8 ? 1 : 0.5);
  }
  return single;
}
