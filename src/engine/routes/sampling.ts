import { cached } from '../numerics/cached';
import { seeded } from '../numerics/latticeSearch';
import { ratioOf, type Account } from './optimise';
import type { RoutesProblem } from './problem';
import type { Species } from './species';

/**
 * The share of the samples in which each route is the best. Each price is drawn evenly from its range, independently
 * of the others, and is the same for all routes. The networks stay as they are. A tie is shared.
 */
export function sampleWins(accounts: readonly Account[], { listings, objective, sampling }: RoutesProblem): number[] {
  const random = seeded(sampling.seed);
  const wins = accounts.map(() => 0);
  for (let sample = 0; sample < sampling.samples; sample++) {
    const drawn = new Map<Species, number>();
    const priceOf = (species: Species): number =>
      cached(drawn, species, () => {
        const { low = NaN, high = NaN } = listings.get(species)?.price ?? {};
        return low + random() * (high - low);
      });
    const scores = accounts
      .map((account) => ratioOf(objective, account, priceOf))
      .map(({ top, bottom }) => top / bottom);
    const best = Math.min(...scores);
    const winners = scores.flatMap((score, at) => (score === best ? [at] : []));
    for (const at of winners) wins[at] += 1 / winners.length;
  }
  return wins.map((count) => count / sampling.samples);
}
