// Lower bounds on the number of matches, from counting alone.
import { sum } from '../numerics/vectors';
import { residuals, type Party } from './intervals';

/** Beyond these, the subsets of the parties are not searched. */
const MOST = { parties: 24, subsets: 3000 };
/** A subset that is off balance by less than this share of all heat may pass for balanced. That only lowers the bound. */
const SLACK = 1e-7;

/** The fewest partners that can take a party's heat, from the most that each can take. */
export function fewestPartners(heat: number, capacities: number[]): number {
  let [rest, count] = [heat * (1 - SLACK), 0];
  for (const capacity of capacities.toSorted((a, b) => b - a)) {
    if (rest <= 0) break;
    [rest, count] = [rest - capacity, count + 1];
  }
  return count;
}

/**
 * N parties in C separate groups need N − C matches (Euler). A group must balance and be feasible on its own, and so
 * must the unions of the first one, two, three… groups. So the longest chain of such subsets limits C. It is 0 where
 * there are too many to search.
 */
export function connectionBound(parties: Party[]): number {
  if (parties.length > MOST.parties) return 0;
  const signed = parties.map(({ hot, heat }) => (hot ? sum(heat) : -sum(heat)));
  const slack = SLACK * sum(signed.map(Math.abs));
  const sumsOf = (values: number[]): number[] =>
    values.reduce((sums, value) => [...sums, ...sums.map((each) => each + value)], [0]);
  const half = parties.length >> 1;
  const [lows, highs] = [sumsOf(signed.slice(0, half)), sumsOf(signed.slice(half))];
  const whole = residuals(parties);
  const subsets: number[] = [];
  for (let high = 0; high < highs.length; high++) {
    for (let low = high === 0 ? 1 : 0; low < lows.length; low++) {
      if (Math.abs(highs[high] + lows[low]) > slack) continue;
      const subset = (high << half) | low;
      const own = residuals(parties.filter((_, at) => subset & (1 << at)));
      if (!own.every((passed, at) => passed >= -slack && passed <= whole[at] + slack)) continue;
      if (subsets.push(subset) > MOST.subsets) return 0;
    }
  }
  const chains: number[] = [];
  for (const subset of subsets)
    chains.push(1 + chains.reduce((most, chain, at) => (subsets[at] & ~subset ? most : Math.max(most, chain)), 0));
  return parties.length - Math.max(1, ...chains);
}
