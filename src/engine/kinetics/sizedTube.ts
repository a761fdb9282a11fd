import { findPeak, findRoot } from '../numerics/roots';
import { minBy } from '../numerics/vectors';
import { Balance } from './balance';
import { NEARLY } from './bestPoint';
import { plugFlow, type ProfilePoint } from './plugFlow';

/** What ends a tube: one of its two limits, the peak of the product, or the product's levelling off. */
export type TubeEnd = 'temperature' | 'time' | 'peak' | 'level';

export interface TubeLimits {
  /** K. */
  hottest: number;
  /** s. */
  longest: number;
}

/** The outlet of the tube that makes the most of a species within its limits (Yin and Liu 2021, section 4). */
export function sizedTube(
  balance: Balance,
  species: number,
  { hottest, longest }: TubeLimits,
): { outlet: ProfilePoint; end: TubeEnd } {
  const { profile } = plugFlow(balance, longest, 1, hottest);
  const at = (time: number): ProfilePoint => {
    const { time: start, ...stream } = profile.findLast((point) => point.time <= time) ?? profile[0];
    return { ...plugFlow(new Balance(balance.network, stream, balance.wall), time - start).outlet, time };
  };
  /** Where a measure first reaches a value that some point of the profile has reached. */
  const reaching = (measure: (point: ProfilePoint) => number, value: number): ProfilePoint => {
    const after = profile.findIndex((point) => measure(point) >= value);
    const [low, high] = [profile[Math.max(after - 1, 0)].time, profile[after].time];
    return at(findRoot((time) => measure(at(time)) - value, low, high, 1e-9 * high) ?? high);
  };
  const height = ({ amounts }: ProfilePoint): number => amounts[species];

  const isHot = profile[profile.length - 1].temperature > hottest;
  if (isHot) profile[profile.length - 1] = reaching(({ temperature }) => temperature, hottest);
  const last = profile[profile.length - 1];
  const top = profile.indexOf(minBy(profile, (point) => -height(point)));
  const isRising = top === profile.length - 1 && balance.slope(balance.variables(last))[species] > 0;
  const [low, high] = [profile[Math.max(top - 1, 0)].time, (profile.at(top + 1) ?? last).time];
  const peak = isRising ? last : at(findPeak((time) => height(at(time)), low, high, 1e-5 * high));
  const rise = height(peak) - height(profile[0]);
  if (height(peak) - height(last) > 1e-6 * Math.abs(rise)) return { outlet: peak, end: 'peak' };
  if (isHot) return { outlet: last, end: 'temperature' };
  const nearly = reaching(height, height(last) - (1 - NEARLY) * Math.max(rise, 0));
  return nearly.time < 0.9 * longest ? { outlet: nearly, end: 'level' } : { outlet: last, end: 'time' };
}
