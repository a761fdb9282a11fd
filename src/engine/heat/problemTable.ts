// The problem table (Linnhoff and Flower 1978) and the curves that go with it. They know only the process streams.
import { sum } from '../numerics/vectors';
import { partition, residuals, type Interval } from './intervals';
import { dutyOf, type HeatProblem } from './problem';

export interface TableRow extends Interval {
  /** What the hot streams give, and the cold ones take. */
  given: number;
  taken: number;
  /** What leaves the interval downwards, with the least heating at the top. */
  passed: number;
}

export interface CurvePoint {
  heat: number;
  T: number;
}

export interface ProblemTable {
  rows: TableRow[];
  heating: number;
  cooling: number;
  /** On the hot side, hottest first. The ends of the table are none. */
  pinches: number[];
  /** From the cold end, at the streams' real temperatures. */
  hotComposite: CurvePoint[];
  coldComposite: CurvePoint[];
  /** From the hot end, halfway between the hot and the cold side. */
  grandComposite: CurvePoint[];
}

/** A heat flow below this share of all duties is rounding noise. */
export const NOISE = 1e-11;

function composite(rows: TableRow[], side: 'given' | 'taken', start: number, shift: number): CurvePoint[] {
  const used = rows.slice(
    rows.findIndex((row) => row[side] > 0),
    rows.findLastIndex((row) => row[side] > 0) + 1,
  );
  let heat = start;
  return used.toReversed().flatMap((row, at) => {
    const first = at === 0 ? [{ heat, T: row.bottom - shift }] : [];
    return [...first, { heat: (heat += row[side]), T: row.top - shift }];
  });
}

export function problemTable(problem: HeatProblem): ProblemTable {
  const { approach, streams } = problem;
  const { intervals, parties } = partition({ ...problem, utilities: [] });
  const noise = NOISE * sum(streams.map(dutyOf));
  const clean = (heat: number): number => (heat > noise ? heat : 0);
  const cascade = residuals(parties);
  const heating = clean(-Math.min(...cascade));
  const rows = intervals.map((interval, at): TableRow => {
    const side = (hot: boolean): number => sum(parties.map((party) => (party.hot === hot ? party.heat[at] : 0)));
    return { ...interval, given: side(true), taken: side(false), passed: clean(heating + cascade[at]) };
  });
  const cooling = rows.at(-1)?.passed ?? 0;
  const halfway = (T: number, heat: number): CurvePoint => ({ heat, T: T - approach / 2 });
  return {
    rows,
    heating,
    cooling,
    pinches: [...new Set(rows.slice(0, -1).flatMap(({ passed, bottom }) => (passed === 0 ? bottom : [])))],
    hotComposite: composite(rows, 'given', 0, 0),
    coldComposite: composite(rows, 'taken', cooling, approach),
    grandComposite: [
      ...rows.slice(0, 1).map(({ top }) => halfway(top, heating)),
      ...rows.map(({ bottom, passed }) => halfway(bottom, passed)),
    ],
  };
}

/**
 * The hot-side temperature that a utility must reach for the table's heating, or cooling, to be of use: where the
 * cascade from that end first runs short. Null if none is needed.
 */
export function levelNeeded({ rows, heating, cooling }: ProblemTable, hot: boolean): number | null {
  const load = hot ? heating : cooling;
  if (load === 0) return null;
  let spare = 0;
  for (const { top, bottom, given, taken } of hot ? rows : rows.toReversed()) {
    const [near, far, lack] = hot ? [top, bottom, taken - given] : [bottom, top, given - taken];
    if (lack - spare > 1e-9 * load) return near + (Math.max(spare, 0) / lack) * (far - near);
    spare -= lack;
  }
  return null;
}
