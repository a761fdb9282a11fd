// The hot and cold streams of a designed flowsheet, and the study's utilities, as a heat recovery problem.
import { steamHeated, waterCooled, type Assumptions } from '../assessment/assumptions';
import { Ledger, type BookedExchange } from '../assessment/ledger';
import { addTotals, noTotals, scaledTotals, type Totals } from '../assessment/totals';
import type { Simulation } from '../design/simulate';
import { groupName } from '../flowsheet/flowsheet';
import { dutyOf, type HeatProblem, type HeatStream, type Segment, type Utility } from '../heat/problem';
import { sum } from '../numerics/vectors';
import { STANDARD_TEMPERATURE } from '../units/constants';
import { lowered } from '../units/format';

export interface PlantHeat extends Omit<HeatProblem, 'approach'> {
  /** For each utility, what one W of it uses, costs and emits. */
  rates: Totals[];
  /** What the design spends on these streams, with no recovery. */
  booked: Totals;
  /** The exchanges that keep their own utility. */
  leftOut: string[];
}

/** A stream with less than this share of all duties is not worth an exchanger of its own. */
const NEGLIGIBLE = 1e-3;
/** A segment that spans less than this boils or condenses at one temperature, K. */
const ISOTHERMAL = 0.02;
/** A furnace's gas is taken to be at least this much hotter than any stream. It has no bearing on the cost, K. */
const FURNACE_MARGIN = 100;
/** The assumed warming of cooling water in an exchanger, where the approach allows. It bears only on areas, K. */
const WATER_RISE = 10;
const AMBIENT = 'Ambient heat';

interface Draft extends HeatStream {
  label: string;
  booked: Totals;
  scraped: boolean;
}

function segmentsOf({ duty, from, to, curve }: BookedExchange): Segment[] {
  // An exchange that closes a balance may run against its temperatures. Its outlet then sets its level.
  const points = curve?.() ?? [
    { T: duty * (to - from) < 0 ? to : from, share: 0 },
    { T: to, share: 1 },
  ];
  return points
    .slice(1)
    .map(({ T, share }, at) => ({ from: points[at].T, to: T, duty: Math.abs(duty) * (share - points[at].share) }));
}

/** Closes the hair's breadth over which a pure fluid was found to boil. The stream's target stays. */
function sharpened(segments: Segment[]): Segment[] {
  const levels = [segments[0].from, ...segments.map(({ to }) => to)];
  for (let at = segments.length - 1; at >= 0; at--)
    if (Math.abs(levels[at] - levels[at + 1]) < ISOTHERMAL) levels[at] = levels[at + 1];
  return segments.map(({ duty }, at) => ({ from: levels[at], to: levels[at + 1], duty }));
}

function draftsOf({ units }: Simulation): Draft[] {
  const taken = new Set<string>();
  return [...units].flatMap(([{ unit }, { ledgers }]) => {
    const drafts: Draft[] = [];
    for (const exchange of ledgers.flatMap(({ exchanges }) => exchanges ?? [])) {
      const { label, duty, kind, totals: booked } = exchange;
      const [segments, last] = [segmentsOf(exchange), drafts.at(-1)];
      // A stream that changes its utility on the way is booked in two parts.
      if (last?.label === label && last.hot === duty < 0 && last.segments.at(-1)?.to === segments[0].from) {
        last.segments.push(...segments);
        last.booked = addTotals(last.booked, booked);
        continue;
      }
      const plain =
        unit.code === 'rx' ? label.replace(/ heater$| cooler$/, '') : `${groupName(unit)} ${lowered(label)}`;
      let name = plain;
      for (let count = 2; taken.has(name); count++) name = `${plain} ${count}`;
      taken.add(name);
      drafts.push({
        name,
        label,
        hot: duty < 0,
        segments,
        booked,
        kettle: kind === 'kettle',
        scraped: kind === 'scraped',
      });
    }
    return drafts;
  });
}

/** The utilities that the ledger chooses among, each at the ledger's own rates. */
function utilitiesFor(streams: HeatStream[], isCold: boolean, a: Assumptions): { utility: Utility; rate: Totals }[] {
  const at = (
    name: string,
    hot: boolean,
    serves: number,
    more: Partial<Utility> = {},
  ): { utility: Utility; rate: Totals } => {
    const ledger = new Ledger(a);
    ledger.exchange(name, { duty: hot ? 1 : -1, from: serves, to: serves });
    const rate = { ...ledger.totals, capital: 0 };
    const supply = serves + (hot ? a.approach : -a.approach);
    return {
      utility: { name, hot, supply, target: supply, price: rate.utilityCost, approach: a.approach, ...more },
      rate,
    };
  };
  const targets = (hot: boolean): number[] =>
    streams.flatMap((each) => (each.hot === hot ? each.segments[each.segments.length - 1].to : []));
  const hottest = Math.max(0, ...targets(false));
  const chilled = [...new Set(targets(true).filter((T) => T < waterCooled(a) - 1e-6))].sort((x, y) => y - x);
  const flue = 100 * Math.ceil((hottest + a.approach + FURNACE_MARGIN) / 100);
  const ambient = at(AMBIENT, true, STANDARD_TEMPERATURE, { price: 0 }).utility;
  return [
    ...(hottest > steamHeated(a) + 1e-6 ? [at('Furnace', true, flue - a.approach, { fired: true })] : []),
    at('High-pressure steam', true, steamHeated(a)),
    at('Medium-pressure steam', true, a.mediumSteamTemperature - a.approach),
    at('Low-pressure steam', true, a.lowSteamTemperature - a.approach),
    ...(isCold ? [{ utility: ambient, rate: noTotals() }] : []),
    at('Cooling water', false, waterCooled(a), { target: a.waterTemperature + WATER_RISE }),
    ...chilled.map((T, place) => at(`Refrigerant${chilled.length > 1 ? ` ${place + 1}` : ''}`, false, T)),
  ];
}

/** The simulation's last pass must have kept its explanations. */
export function plantHeat(simulation: Simulation, assumptions: Assumptions): PlantHeat {
  const drafts = draftsOf(simulation);
  const least = NEGLIGIBLE * sum(drafts.map(dutyOf));
  const kept = drafts.filter((each) => !each.scraped && dutyOf(each) >= least);
  const streams = kept.map(({ name, hot, segments, kettle }) => ({ name, hot, segments: sharpened(segments), kettle }));
  // Ambient heat is free only to the streams that the design warms with it.
  const cold = kept.filter(({ hot }) => !hot);
  const paying = cold.filter((each) => each.booked.heating > (1 - 1e-6) * dutyOf(each));
  const services = utilitiesFor(streams, paying.length < cold.length, assumptions);
  // Fuel may be cheaper than steam. As in the design, only a stream that steam cannot finish goes through a furnace.
  const bySteam = streams.filter(
    ({ hot, segments }) => !hot && segments.every(({ to }) => to <= steamHeated(assumptions) + 1e-6),
  );
  return {
    unit: 'K',
    streams,
    utilities: services.map(({ utility }) => utility),
    forbidden: services.flatMap(({ utility }) =>
      (utility.fired ? bySteam : utility.name === AMBIENT ? paying : []).map(({ name }): [string, string] => [
        utility.name,
        name,
      ]),
    ),
    rates: services.map(({ rate }) => rate),
    booked: kept.map(({ booked }) => booked).reduce(addTotals, noTotals()),
    leftOut: drafts.filter((each) => !kept.includes(each)).map(({ name }) => name),
  };
}

/** A design's totals with these loads of the utilities in place of its own. Its capital stays. */
export function withLoads(totals: Totals, { booked, rates }: PlantHeat, loads: number[]): Totals {
  const rest = addTotals(totals, scaledTotals(booked, -1));
  for (const key of Object.keys(rest) as (keyof Totals)[]) if (rest[key] < 1e-9 * totals[key]) rest[key] = 0;
  return { ...rates.map((rate, at) => scaledTotals(rate, loads[at])).reduce(addTotals, rest), capital: totals.capital };
}
