// Profit against cost for an existing column, whose throughput flooding limits (Xu 2023, 3.2.1.2).
import { floodShares } from '../columns/flooding';
import { dot, minBy } from '../numerics/vectors';
import { HOUR } from '../units/constants';
import type { Side } from './pair';
import type { FrontPoint } from './results';
import { costsOf, productFlows, type Scheme } from './scheme';

/** Throughputs are tried in this many steps, and at each design's own limit. */
const STEPS = 4;

/** The share of flooding on the busiest tray, where the column exists and its diameter is known. */
export function floodingOf({ problem: { existing, model, pressure } }: Side, { column }: Scheme): number | null {
  if (existing?.diameter === undefined) return null;
  return Math.max(...floodShares(model.pures, column.solution.profile, pressure, existing.diameter));
}

/** Whether a share of flooding is above what the existing column may run at. */
export const floods = ({ problem: { existing } }: Side, flooding: number | null): boolean =>
  (flooding ?? 0) > (existing?.floodLimit ?? Infinity);

/** Sales less the cost of the feed, USD/yr, at the study's throughput. */
export function marginOf(side: Side): number | null {
  const { prices, model, flows, assumptions } = side.problem;
  if (!prices) return null;
  const masses = model.pures.map(({ compound }) => compound.Mw);
  const [own, other] = productFlows(side);
  const sales =
    dot(side.flowsOf(side.rich, own), masses) * prices.products[side.compound] +
    dot(side.flowsOf(side.lean, other), masses) * prices.products[1 - side.compound];
  return (sales - dot(flows, masses) * prices.feed) * HOUR * assumptions.hours;
}

/** Every flow of a scheme is in proportion to its feed, so no column is solved again. In order of cost. */
export function frontOf(side: Side, schemes: Scheme[]): FrontPoint[] {
  const [margin, { existing }] = [marginOf(side), side.problem];
  if (margin === null || existing?.diameter === undefined) return [];
  const limits = schemes.map((scheme) => existing.floodLimit / (floodingOf(side, scheme) as number));
  const most = Math.max(...limits);
  const least = Math.min(1, most);
  const levels = Array.from({ length: STEPS }, (_, at) => least + ((most - least) * at) / STEPS);
  const candidates = [...levels, ...limits.filter((limit) => limit >= least)].map((throughput) =>
    minBy(
      schemes.flatMap((scheme, at): FrontPoint[] => {
        if (throughput > limits[at]) return [];
        const { annualCost } = costsOf(side, scheme, throughput);
        const flooding = (existing.floodLimit * throughput) / limits[at];
        return [
          {
            switching: scheme.unit?.switching ?? null,
            throughput,
            flooding,
            annualCost,
            profit: margin * throughput - annualCost,
          },
        ];
      }),
      ({ annualCost }) => annualCost,
    ),
  );
  const front: FrontPoint[] = [];
  for (const point of candidates.sort((a, b) => a.annualCost - b.annualCost))
    if (point.profit > (front.at(-1)?.profit ?? -Infinity)) front.push(point);
  return front;
}
