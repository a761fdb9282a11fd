// Residue curves of three components: dx/dξ = x − y, the liquid that is left as a still boils down (Doherty and
// Perkins 1978). Where the liquid is two, x is their sum.
import { largestGap, normalise, type Vector } from '../numerics/vectors';
import { stableBubblePoint } from '../thermo/liquidSplit';
import type { PhaseModel } from '../thermo/phaseModel';
import { bubblePoint } from '../thermo/saturation';
import { ternaryAzeotropes } from '../thermo/ternary';
import type { SolventSystem } from './volatility';

export interface BoilingLiquid {
  x: number[];
  T: number;
}

export interface ResidueMap {
  /** Each in rising temperature. A boundary starts or ends at a binary azeotrope that is a saddle. */
  curves: { points: BoilingLiquid[]; boundary: boolean }[];
  azeotropes: (BoilingLiquid & { heterogeneous: boolean })[];
  /** Of the pure components, K. */
  boilingPoints: number[];
}

export type Boil = (x: Vector) => { y: number[]; T: number } | null;

/** The test for a second liquid is slow, and is left out where no pair has one. */
export const boilerOf = (model: PhaseModel, P: number, maySplit: boolean): Boil =>
  maySplit ? (x) => stableBubblePoint(model, x, P) : (x) => bubblePoint(model, x, P);

/** In mole fraction: the longest step, the error allowed in one, and the |x − y| at which a curve has arrived. */
const [STRIDE, TOLERANCE, ARRIVED] = [0.04, 1.5e-3, 1e-3];
const MOST_STEPS = 300;
/** Keeps a vanishing component's K-value defined. */
const TRACE = 1e-12;

/** Heun's method on d ln x/dξ = 1 − K, which keeps every fraction positive. Direction 1 is towards the heavy end. */
function follow(boil: Boil, start: Vector, direction: 1 | -1): BoilingLiquid[] {
  const ratesAt = (x: Vector, y: Vector): number[] => x.map((each, i) => direction * (1 - y[i] / each));
  let [x, point, h] = [[...start], boil(start), Infinity];
  const points = point ? [{ x, T: point.T }] : [];
  for (let step = 0; point && step < MOST_STEPS; step++) {
    const [rates, speed, from] = [ratesAt(x, point.y), largestGap(x, point.y), x];
    const growth = Math.max(...rates);
    // A curve is slow near a saddle too, but there some component still grows.
    if (speed < ARRIVED && growth < 10 * ARRIVED) break;
    h = Math.min(h, STRIDE / speed, 1 / growth);
    const moved = (by: Vector): number[] =>
      normalise(from.map((each, i) => Math.max(each * Math.exp(h * by[i]), TRACE)));
    const rough = moved(rates);
    const ahead = boil(rough);
    if (!ahead) break;
    const next = moved(ratesAt(rough, ahead.y).map((rate, i) => (rate + rates[i]) / 2));
    const error = largestGap(rough, next);
    h *= Math.min(0.8 * Math.sqrt(TOLERANCE / error), 2);
    if (error > TOLERANCE) continue;
    [x, point] = [next, boil(next)];
    if (point) points.push({ x, T: point.T });
  }
  return points;
}

export const residueCurve = (boil: Boil, through: Vector): BoilingLiquid[] => [
  ...follow(boil, through, -1).reverse(),
  ...follow(boil, through, 1).slice(1),
];

/** Across the triangle halfway up, and near the two corners of the pair. */
const SEEDS = [
  ...[0.06, 0.2, 0.4, 0.6, 0.8, 0.94].map((share) => [0.55 * share, 0.55 * (1 - share), 0.45]),
  [0.8, 0.12, 0.08],
  [0.12, 0.8, 0.08],
];
/** How far inside the triangle a boundary starts. */
const NUDGE = 1e-3;

export function residueMap({ thermo, boil, P }: SolventSystem): ResidueMap {
  const curves = SEEDS.map((seed) => ({ points: residueCurve(boil, seed), boundary: false }));
  const azeotropes: ResidueMap['azeotropes'] = [];
  const boilingPoints = [0, 1, 2].map((i) => boil([0, 0, 0].with(i, 1))?.T ?? thermo.compounds[i].Tb);
  for (const absent of [2, 1, 0]) {
    const [i, j] = [0, 1, 2].filter((each) => each !== absent);
    for (const { x: share, T, heterogeneous } of thermo.azeotropes(i, j, P)) {
      const x = [0, 0, 0].with(i, share).with(j, 1 - share);
      azeotropes.push({ x, T, heterogeneous });
      // Curves leave a minimum along the edge, so it is a saddle if they reach it from inside; a maximum, the reverse.
      const inside = normalise(x.map((each) => Math.max(each, TRACE)).with(absent, NUDGE));
      const isMinimum = T < Math.max(boilingPoints[i], boilingPoints[j]);
      const isReached = (boil(inside)?.y[absent] ?? 0) > inside[absent];
      if (isMinimum !== isReached) continue;
      const points = [{ x, T }, ...follow(boil, inside, isReached ? -1 : 1)];
      curves.push({ points: isReached ? points.reverse() : points, boundary: true });
    }
  }
  for (const { y, T, heterogeneous } of ternaryAzeotropes(thermo, P)) azeotropes.push({ x: y, T, heterogeneous });
  return { curves: curves.filter(({ points }) => points.length > 1), azeotropes, boilingPoints };
}
