// The parts into which the pinches cut a problem, once the utilities have their loads.
import { sum } from '../numerics/vectors';
import { partition, residuals } from './intervals';
import { dutyOf } from './problem';
import type { Targets } from './targets';

export interface Regions {
  /** Where no heat passes down, on the hot side and hottest first: process pinches and those that a utility makes. */
  pinches: number[];
  /** N − 1 units for the N streams and utilities of each part (Linnhoff, Mason and Wardle 1979). */
  unitsTarget: number;
}

/** A heat flow below this share of all duties is none. */
const NO_FLOW = 1e-9;

export function regionsOf({ problem, loads }: Targets): Regions {
  const { intervals, parties: unloaded } = partition(problem);
  const parties = unloaded.map((party, at) =>
    party.utility ? { ...party, heat: party.heat.map((share) => share * loads[at - problem.streams.length]) } : party,
  );
  const noise = NO_FLOW * sum(problem.streams.map(dutyOf));
  const [ends, present] = [[] as number[], new Set<string>()];
  let unitsTarget = 0;
  residuals(parties).forEach((passed, at) => {
    for (const { name, heat } of parties) if (heat[at] > noise) present.add(name);
    if (present.size === 0 || (passed > noise && at + 1 < intervals.length)) return;
    unitsTarget += present.size - 1;
    ends.push(intervals[at].bottom);
    present.clear();
  });
  return { pinches: [...new Set(ends.slice(0, -1))], unitsTarget };
}
