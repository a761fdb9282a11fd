import { interpolate } from '../../numerics/vectors';
import { vapourOver, type BinaryCurve } from '../../thermo/binary';

export interface TangentPinch {
  /** The minimum reflux that the real curve needs beyond that of a pinch at the feed. */
  extraReflux: number;
  /** Stages at total reflux along the real curve. */
  fewestStages: number;
  /** The share of those that lies above the feed. */
  aboveFeed: number;
}

const logit = (x: number): number => Math.log(x / (1 - x));

/** A pair's curve as the logarithm of the light key's volatility against its mole fraction. */
export function byLightKey(curve: BinaryCurve, lightIsFirst: boolean): { xs: number[]; logAlphas: number[] } {
  const points = lightIsFirst ? curve.points : curve.points.toReversed();
  return {
    xs: points.map(({ x }) => (lightIsFirst ? x : 1 - x)),
    logAlphas: points.map(({ alpha }) => Math.log(lightIsFirst ? alpha : 1 / alpha)),
  };
}

/**
 * Checks the keys' real curve for an operating line that would touch it away from the feed, which
 * constant volatility cannot see. The arguments are the light key's fractions among the two keys. Towards an
 * azeotrope the volatility changes so much that the stages are summed along the curve, pinch or no pinch.
 */
export function tangentPinch(
  curve: BinaryCurve,
  lightIsFirst: boolean,
  bottom: number,
  feed: number,
  top: number,
  nearAzeotrope = false,
): TangentPinch | null {
  const { xs, logAlphas } = byLightKey(curve, lightIsFirst);
  if (!nearAzeotrope && logAlphas.some((value) => value <= 0)) return null;
  const enrichment = (x: number): number => vapourOver(x, Math.exp(interpolate(xs, logAlphas, x))) - x;
  /** The reflux at which an operating line passes through the curve at x, for a boiling feed. */
  const refluxThrough = (x: number): number =>
    x >= feed ? (top - x) / enrichment(x) - 1 : ((x - bottom) / enrichment(x)) * ((top - feed) / (feed - bottom)) - 1;

  const atFeed = refluxThrough(feed);
  const between = nearAzeotrope ? Array.from({ length: 39 }, (_, at) => bottom + ((at + 1) / 40) * (top - bottom)) : xs;
  const largest = Math.max(...between.filter((x) => x > bottom && x < top).map(refluxThrough));
  if (!nearAzeotrope && !(largest > Math.max(atFeed, 0) * 1.01 + 0.01)) return null;

  const slices = 40;
  const width = (logit(top) - logit(bottom)) / slices;
  let [fewestStages, above] = [0, 0];
  for (let slice = 0.5; slice < slices; slice++) {
    const x = 1 / (1 + Math.exp(-logit(bottom) - slice * width));
    const stages = width / interpolate(xs, logAlphas, x);
    fewestStages += stages;
    if (x > feed) above += stages;
  }
  return { extraReflux: Math.max(largest - Math.max(atFeed, 0), 0), fewestStages, aboveFeed: above / fewestStages };
}
