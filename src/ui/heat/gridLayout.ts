// Places a network on a grid: a row for each stream and branch, hot streams first, and the hot end at the left.
import type { Network } from '../../engine/heat/network';
import type { Targets } from '../../engine/heat/targets';

export interface Spot {
  exchanger: number;
  stream: number;
  stage: number;
  row: number;
  column: number;
}

export interface Grid {
  /** The row of each stream's main line. */
  rows: number[];
  rowCount: number;
  columnCount: number;
  /** For each exchanger, its places on process streams, the hot one first. */
  spots: Spot[][];
  /** Each pinch that the exchangers fall into two sides of, with the first column below it. */
  pinches: { T: number; column: number; byUtility: boolean }[];
}

/** K. */
const AT_PINCH = 1e-3;

export function gridOf(
  { exchangers, lanes, pinches: narrowest }: Network,
  { problem: { streams, approach }, table }: Targets,
): Grid {
  const [rows, spots]: [number[], Spot[][]] = [[], exchangers.map(() => [])];
  let rowCount = 0;
  for (const stream of [...streams.keys()].sort((a, b) => Number(streams[b].hot) - Number(streams[a].hot))) {
    rows[stream] = rowCount;
    lanes[stream].forEach((own, stage) =>
      own.forEach((exchanger, branch) =>
        spots[exchanger].push({ exchanger, stream, stage, row: rowCount + branch, column: -1 }),
      ),
    );
    rowCount += Math.max(1, ...lanes[stream].map(({ length }) => length));
  }

  const levels = exchangers.map(({ hot, cold }) => [
    ...(hot.share === null ? [] : [hot.inlet, hot.outlet]),
    ...(cold.share === null ? [] : [cold.inlet + approach, cold.outlet + approach]),
  ]);
  const isAbove = (at: number, pinch: number): boolean =>
    levels[at].some((T) => T > pinch + AT_PINCH) ||
    (exchangers[at].hot.share === null && levels[at].every((T) => T > pinch - AT_PINCH));
  const dividing = narrowest.filter((pinch) =>
    levels.every((own, at) => !isAbove(at, pinch) || own.every((T) => T > pinch - AT_PINCH)),
  );
  const zones = exchangers.map((_, at) => dividing.filter((pinch) => !isAbove(at, pinch)).length);
  const waiting = [...exchangers.keys()].sort(
    (a, b) => zones[a] - zones[b] || Math.max(...levels[b]) - Math.max(...levels[a]),
  );

  const all = spots.flat();
  const before = ({ stream, stage }: Spot): Spot[] =>
    all.filter((other) => other.stream === stream && other.stage < stage);
  const isReady = (spot: Spot): boolean => spot.column < 0 && before(spot).every(({ column }) => column >= 0);
  const free = new Array<number>(rowCount).fill(0);
  const [borders, crossed] = [[] as number[], new Set<number>()];
  while (waiting.length > 0) {
    // Two streams may meet their common exchangers in different orders. One end of an exchanger then goes first.
    const next =
      waiting.find(
        (at) => zones[at] === zones[waiting[0]] && spots[at].every((spot) => spot.column >= 0 || isReady(spot)),
      ) ?? (waiting.find((at) => spots[at].some(isReady)) as number);
    for (let at = zones[next]; at < borders.length; at++) crossed.add(at);
    while (borders.length < zones[next]) borders.push(free.fill(Math.max(...free))[0]);
    const ready = spots[next].filter(isReady);
    const [top, bottom] = [spots[next][0].row, spots[next][spots[next].length - 1].row];
    const column = Math.max(...free.slice(top, bottom + 1), ...ready.flatMap(before).map((spot) => spot.column + 1));
    for (const spot of ready) spot.column = column;
    free.fill(column + 1, top, bottom + 1);
    if (spots[next].every((spot) => spot.column >= 0)) waiting.splice(waiting.indexOf(next), 1);
  }
  const pinches = borders.flatMap((column, at) => {
    const [T, byUtility] = [dividing[at], table.pinches.every((own) => Math.abs(own - dividing[at]) > AT_PINCH)];
    return crossed.has(at) ? [] : { T, column, byUtility };
  });
  return { rows, rowCount, columnCount: Math.max(...free), spots, pinches };
}
