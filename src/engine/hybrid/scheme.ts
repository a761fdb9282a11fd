// A column and a unit, joined and balanced at one switching composition.
import { Ledger, type Equipment } from '../assessment/ledger';
import { addTotals, annualCost, type Totals } from '../assessment/totals';
import { bookSolved } from '../columns/booking';
import { findRoot } from '../numerics/roots';
import { minBy, sum } from '../numerics/vectors';
import { show } from '../units/format';
import { pairColumn, type PairColumn } from './column';
import type { Medium } from './media';
import type { Side } from './pair';
import { bookUnit, treat, type Treatment } from './unit';

/**
 * `blend`: what the unit takes joins the column's other product. `recycle`: it returns to the column.
 * `unit first`: the feed enters the unit, the column gets what that takes, and its impure end returns to the unit.
 */
export type Arrangement = 'blend' | 'recycle' | 'unit first';

export interface Scheme {
  column: PairColumn;
  /** Left out for the column alone. `flow` enters the unit. */
  unit?: { medium: Medium; treatment: Treatment; flow: number; switching: number; arrangement: Arrangement };
}

export interface Costs extends Totals {
  annualCost: number;
  equipment: Equipment[];
}

/** A blend may ask the column for no less than this share of the impurity that its product may hold. */
const LEAST_IMPURITY = 0.25;

/** kmol/s of the product that is rich in the side's compound, and of the other. */
export function productFlows({ problem, feed, rich, lean }: Side): [number, number] {
  const total = sum(problem.flows);
  const own = (total * (feed - lean)) / (rich - lean);
  return [own, total - own];
}

/** A feed that is free is also tried a stage up and down, so that no hybrid gains from a badly placed one. */
export function columnAlone(side: Side): Scheme | string {
  const { problem, feed, rich, lean } = side;
  const duty = { flow: sum(problem.flows), feed, enthalpy: problem.feed.H, rich, lean };
  const shifts = problem.existing && problem.existing.feedStage === undefined ? [0, -1, 1] : [0];
  const column = minBy(
    shifts.map((shift) => pairColumn(side, duty, shift)),
    (each) => (typeof each === 'string' ? Infinity : each.solution.reboilerDuty),
  );
  return typeof column === 'string' ? column : { column };
}

/** The ways to join the two at a switching composition, or the reason that there is none. */
export function schemesAt(side: Side, medium: Medium, switching: number): Scheme[] | string {
  const { problem, feed, lean } = side;
  const [total, [own, other]] = [sum(problem.flows), productFlows(side)];
  const unitFirst = switching <= feed;
  const alone = unitFirst ? treat(side, medium, feed) : null;
  if (alone && alone.taken <= lean) {
    const size = show(alone.amount * total, medium.kind === 'membrane' ? 'area' : 'mass');
    return `${size} of it make both products from the feed, so no column is needed`;
  }
  // With the unit first, its inlet is the mixture of the feed and the column's return that closes the balance.
  const excess = (x: number): number =>
    (own / (1 - (treat(side, medium, x)?.cut ?? NaN))) * (x - switching) - total * (feed - switching);
  const inlet = unitFirst && switching < feed ? findRoot(excess, switching, feed, 1e-12) : switching;
  const treatment = inlet === null ? null : treat(side, medium, inlet);
  if (!treatment) return `the ${medium.kind} cannot bring the product up to its purity`;
  const { cut, taken, condensed } = treatment;
  const flow = own / (1 - cut);
  const passed = cut * flow;
  if (unitFirst && taken >= switching) return `the ${medium.kind} is not selective enough to cross the azeotrope`;

  const fresh = { flow: total, feed, enthalpy: problem.feed.H, rich: switching, lean };
  const mixed = (first: number, second: number): number => (total * first + passed * second) / (total + passed);
  const purer = (other * lean - passed * taken) / (other - passed);
  const duties = unitFirst
    ? [{ arrangement: 'unit first' as const, ...fresh, flow: passed, feed: taken, enthalpy: condensed.H }]
    : [
        ...(other > passed && purer >= LEAST_IMPURITY * lean && purer < feed
          ? [{ arrangement: 'blend' as const, ...fresh, lean: purer }]
          : []),
        {
          arrangement: 'recycle' as const,
          ...fresh,
          flow: total + passed,
          feed: mixed(feed, taken),
          enthalpy: mixed(fresh.enthalpy, condensed.H),
        },
      ];
  let reason = 'the split is so easy that stopping the column short saves no reflux';
  const schemes = duties.flatMap(({ arrangement, ...duty }) => {
    const column = pairColumn(side, duty);
    if (typeof column === 'string') reason = `for the column, ${column}`;
    // A column that betters a specification does not fit the balance that was drawn up for it.
    if (typeof column === 'string' || column.solution.bettered) return [];
    return [{ column, unit: { medium, treatment, flow, switching, arrangement } }];
  });
  return schemes.length > 0 ? schemes : reason;
}

/** What a scheme costs at `scale` times its flows. An existing column costs no capital. */
export function costsOf(side: Side, { column, unit }: Scheme, scale = 1, explain = false): Costs & { heatIn: number } {
  const { model, pressure, assumptions, existing, feed, flows } = side.problem;
  const [tower, rest] = [new Ledger(assumptions, explain), new Ledger(assumptions, explain)];
  let { solution } = column;
  if (unit) {
    const { medium, treatment, flow, switching, arrangement } = unit;
    const end = side.fluid(switching);
    const fromFeed = arrangement === 'unit first' ? sum(flows) : 0;
    const { T, enthalpy } = side.rises ? solution.distillate : solution.bottoms;
    let from = { ...end.bubble(pressure), T, H: enthalpy };
    // A unit that wants vapour draws it from the top of the column, ahead of the condenser.
    if (side.rises && medium.phase === 'vapour') {
      from = end.dew(pressure);
      solution = { ...solution, condenserDuty: solution.condenserDuty - (flow - fromFeed) * (from.H - enthalpy) };
    }
    if (fromFeed > 0) {
      const H = (fromFeed * feed.H + (flow - fromFeed) * from.H) / flow;
      from = side.fluid(treatment.inlet).atEnthalpy(H, pressure, [feed.T, from.T]);
    }
    bookUnit(rest, side, medium, treatment, scale * flow, from);
  }
  bookSolved(tower, { model, pressure, condenser: 'total' }, solution, scale);
  const owned = <T extends Totals>(item: T): T => (existing ? { ...item, capital: 0 } : item);
  const totals = addTotals(owned(tower.totals), rest.totals);
  const equipment = [...(tower.explanation?.equipment.map(owned) ?? []), ...(rest.explanation?.equipment ?? [])];
  const heatIn = tower.heatIn + rest.heatIn + rest.workIn;
  return { ...totals, annualCost: annualCost(totals, assumptions), equipment, heatIn };
}
