// The two-liquid regions of three components at one temperature. Each is traced from a pair that does not mix, tie
// line by tie line, to its plait point or to another edge.
import { largestGap, normalise, type Vector } from '../numerics/vectors';
import { liquidSplit } from '../thermo/liquidSplit';
import type { ActivityModel } from '../thermo/phaseModel';

/** The mole fractions of two liquids in equilibrium. */
export type TieLine = [number[], number[]];

export interface LiquidMap {
  T: number;
  /** The ends of a region's tie lines, in order, are the two branches of its binodal curve. */
  regions: TieLine[][];
  /** A region was cut short where a third liquid appears. */
  threeLiquids: boolean;
}

/** Mole fractions: the longest and shortest steps, and the distance from which a region is joined to an edge. */
const [STRIDE, SHORTEST, NEAR_EDGE] = [0.025, 5e-4, 0.02];
const MOST_LINES = 150;
/** The flash is slow near a plait point, and a result whose ln(activities) differ by more than this is dropped. */
const CONVERGED = 1e-6;
const EDGE_PROBES = [0.5, 0.3, 0.7, 0.15, 0.85, 0.05, 0.95];

function tieLineThrough(activity: ActivityModel, z: Vector, T: number): TieLine | null {
  const split = liquidSplit(activity, z, T);
  if (!split) return null;
  const [inFirst, inSecond] = [split.first, split.second].map((x) => activity(T, x).map((gamma, i) => gamma * x[i]));
  const isEqual = inFirst.every((each, i) => z[i] === 0 || Math.abs(Math.log(each / inSecond[i])) < CONVERGED);
  return isEqual ? [split.first, split.second] : null;
}

function onEdge(activity: ActivityModel, absent: number, T: number): TieLine | null {
  for (const share of EDGE_PROBES) {
    const line = tieLineThrough(activity, [share, 1 - share].toSpliced(absent, 0, 0), T);
    if (line) return line;
  }
  return null;
}

/** The line with its ends in the order of a neighbour's. */
function alignedWith([first, second]: TieLine, line: TieLine): TieLine {
  const along = line[0].reduce((total, each, i) => total + (each - line[1][i]) * (first[i] - second[i]), 0);
  return along >= 0 ? line : [line[1], line[0]];
}

export function liquidMap(activity: ActivityModel, T: number): LiquidMap {
  const edges = [0, 1, 2].map((absent) => onEdge(activity, absent, T));
  const map: LiquidMap = { T, regions: [], threeLiquids: false };
  for (const added of [0, 1, 2]) {
    let last = edges[added];
    if (!last) continue;
    const lines = [last];
    for (let step = STRIDE; step > SHORTEST && lines.length < MOST_LINES;) {
      const [first, second]: TieLine = last;
      const z = normalise(first.map((each, i) => (each + second[i]) / 2 + (i === added ? step : 0)));
      const found = tieLineThrough(activity, z, T);
      const line: TieLine | null = found && alignedWith(last, found);
      const hasThird = line !== null && liquidSplit(activity, line[0], T) !== null;
      const jump = line ? Math.max(largestGap(line[0], first), largestGap(line[1], second)) : Infinity;
      if (!line || hasThird || (jump > 2 * STRIDE && step > 4 * SHORTEST)) {
        step /= 2;
        map.threeLiquids ||= hasThird && step <= SHORTEST;
        continue;
      }
      lines.push((last = line));
      step = Math.min(1.5 * step, STRIDE);
      const reached = edges.findIndex((edge, i) => i !== added && edge && line.every((x) => x[i] < NEAR_EDGE));
      const edge = edges[reached];
      if (!edge) continue;
      lines.push(alignedWith(line, edge));
      edges[reached] = null;
      break;
    }
    map.regions.push(lines);
  }
  return map;
}
