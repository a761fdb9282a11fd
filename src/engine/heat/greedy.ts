// Few matches without a solver, after the greedy packing of Letsios, Kouyialis and Misener (2018): again and again,
// one pair exchanges all the heat that it can while the rest of the problem stays feasible.
import { Heap } from '../numerics/heap';
import { sum } from '../numerics/vectors';
import { residuals, type Party } from './intervals';
import type { Loads, Transfer } from './transshipment';

/** The indices of a hot and a cold party. */
export type Pair = readonly [hot: number, cold: number];

/**
 * The most heat that one stream can give to another in each interval, if no more than `room` may pass down from one
 * interval to the next. With `commit`, that heat is taken out of all three lists.
 */
export function mostHeat(hot: number[], cold: number[], room: number[], commit = false): number[] {
  const given = new Array<number>(hot.length);
  let carried = 0;
  for (let at = 0; at < hot.length; at++) {
    given[at] = Math.min(carried + hot[at], cold[at]);
    carried = Math.min(carried + hot[at] - given[at], Math.max(room[at], 0));
  }
  // Drawn from as low as possible, which leaves the hottest heat to others.
  for (let at = hot.length - 1, owed = 0; commit && at >= 0; at--) {
    room[at] -= owed;
    cold[at] -= given[at];
    const drawn = Math.min(hot[at], owed + given[at]);
    hot[at] -= drawn;
    owed += given[at] - drawn;
  }
  return given;
}

/** How good it is to exchange `duty` between two streams that have this much left. */
export type Merit = (duty: number, hotLeft: number, coldLeft: number) => number;

/** Null if forbidden matches lead it into a dead end. Heat below `noise` is ignored. */
export function greedyTransfers(parties: Party[], pairs: Pair[], merit: Merit, noise: number): Transfer[] | null {
  const [heat, room] = [parties.map((party) => [...party.heat]), residuals(parties)];
  const left = heat.map(sum);
  const transfers: Transfer[] = [];
  const queue = new Heap<{ pair: Pair; merit: number; age: number }>((a, b) => a.merit > b.merit);
  let age = 0;
  const offer = (pair: Pair): void => {
    const [hot, cold] = pair;
    const duty = left[hot] > noise && left[cold] > noise ? sum(mostHeat(heat[hot], heat[cold], room)) : 0;
    if (duty > noise) queue.push({ pair, merit: merit(duty, left[hot], left[cold]), age });
  };
  pairs.forEach(offer);
  for (let next = queue.pop(); next; next = queue.pop()) {
    // A merit from before the last match is out of date.
    if (next.age < age) {
      offer(next.pair);
      continue;
    }
    const [hot, cold] = next.pair;
    mostHeat(heat[hot], heat[cold], room, true).forEach((duty, interval) => {
      if (duty > noise) transfers.push({ hot, cold, interval, duty });
    });
    [left[hot], left[cold]] = [sum(heat[hot]), sum(heat[cold])];
    age++;
    for (const pair of pairs) if (pair[0] === hot || pair[1] === cold) offer(pair);
  }
  return left.every((rest) => rest <= noise * room.length * parties.length) ? transfers : null;
}

/** The LP's transfers between pools, shared out among their members. It has many matches, but never fails. */
export function sharedOut({ parties, transfers }: Loads, noise: number): Transfer[] {
  const sent = parties.map(() => 0);
  const wanted = parties.map(({ heat }) => [...heat]);
  return transfers.flatMap(({ hot: sources, cold: sinks, interval, duty: whole }) => {
    let rest = whole;
    return sources.flatMap((hot) =>
      sinks.flatMap((cold) => {
        if (rest <= noise || wanted[cold][interval] <= noise) return [];
        const duty = Math.min(rest, wanted[cold][interval], sum(parties[hot].heat.slice(0, interval + 1)) - sent[hot]);
        if (duty <= noise) return [];
        rest -= duty;
        sent[hot] += duty;
        wanted[cold][interval] -= duty;
        return { hot, cold, interval, duty };
      }),
    );
  });
}
