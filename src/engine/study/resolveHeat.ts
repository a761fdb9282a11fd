import type { Assumptions } from '../assessment/assumptions';
import {
  KILOWATT,
  SAME_TEMPERATURE,
  type HeatProblem,
  type HeatStream,
  type Segment,
  type Utility,
} from '../heat/problem';
import { TIME_LIMIT } from '../optimization/progress';
import { ZERO_CELSIUS } from '../units/constants';
import { significant } from '../units/format';
import { isBlank, type Quantity } from '../units/quantity';
import { Checker, type Issue, type Range } from './checker';
import { rowName, USUAL_APPROACH, type HeatStudy, type StreamRow } from './heatSchema';
import { resolveAssumptions } from './resolveMixture';

export const APPROACH: Range = { least: 0, most: 500, message: 'An approach must lie between 0 and 500 K.' };
export const SECONDS: Range = { least: 0.1, most: 86_400, message: 'A time limit must lie between 0.1 s and a day.' };
/** Only differences matter, and published problems use every scale, so a bare number may be negative where no scale is stated. */
const DEGREES: Range = { least: -460, most: 10_000, message: 'A temperature must lie between −460 and 10,000.' };
const HEAT: Range = { least: 1e-6, most: 1e15, message: 'It must be above zero, and at most 1e12 kW.' };
const CAPACITY: Range = { ...HEAT, message: 'It must be above zero, and at most 1e12 kW/K.' };
const PRICE: Range = {
  least: 0,
  most: 1e12,
  message: 'A price must lie between 0 and 1e12 $ per kW and year. Only a cold utility can earn a credit.',
};
const PRICE_OR_CREDIT: Range = {
  least: -1e12,
  most: 1e12,
  message: 'A price or credit can be at most 1e12 $ per kW and year.',
};
const ABSOLUTE_ZERO = { K: 0, '°C': -ZERO_CELSIUS };
const MOST_ROWS = 1000;
/** A duty and a heat capacity flow that differ by less than this share agree. */
const ROUNDING = 0.01;
/** How far a utility that stands in for a missing one lies beyond what is needed, K. */
const ASSUMED_MARGIN = 20;
/** The coldest that such a utility can be, K. */
const NEAR_ZERO = 0.01;

type Degrees = (path: string, given: Quantity | undefined) => number | undefined;

function resolveSegment(
  row: StreamRow,
  path: string,
  before: HeatStream | undefined,
  degrees: Degrees,
  check: Checker,
): (Segment & { hot: boolean }) | null {
  const faults = check.issues.length;
  const from = degrees(`${path}.supply`, row.supply);
  const hasTarget = row.target !== undefined && !isBlank(row.target, 'temperature');
  const flow = check.number(`${path}.heatCapacityFlow`, row.heatCapacityFlow, 'heatCapacityFlow', CAPACITY);
  const given = check.number(`${path}.duty`, row.duty, 'heatFlow', HEAT);
  const to = hasTarget || given === undefined ? degrees(`${path}.target`, row.target) : from;
  if (from === undefined || to === undefined || check.issues.length > faults) return null;
  const span = Math.abs(from - to);
  const isFlat = span <= SAME_TEMPERATURE;
  const hot = isFlat ? (row.type ? row.type === 'hot' : before?.hot) : from > to;
  const byFlow = flow === undefined || isFlat ? undefined : flow * span;
  const duty = given ?? byFlow;
  if (duty === undefined)
    check.fault(
      `${path}.${isFlat ? 'duty' : 'heatCapacityFlow'}`,
      isFlat ? 'A stream at one temperature needs its duty.' : 'Enter a heat capacity flow, or a duty.',
    );
  else if (byFlow !== undefined && Math.abs(byFlow / duty - 1) > ROUNDING)
    check.fault(
      `${path}.duty`,
      `The heat capacity flow gives ${significant(byFlow / KILOWATT, 5)} kW. Keep one of the two.`,
    );
  if (hot === undefined) check.fault(`${path}.type`, 'Say whether it is hot (it condenses) or cold (it boils).');
  else if (row.type && (row.type === 'hot') !== hot)
    check.fault(
      `${path}.type`,
      `A ${row.type} stream cannot be ${hot ? 'cooled' : 'heated'}. Change its type or its temperatures.`,
    );
  return duty === undefined || hot === undefined ? null : { from, to, duty: byFlow ?? duty, hot };
}

function resolveStreams(study: HeatStudy, degrees: Degrees, check: Checker): HeatStream[] {
  if (study.streams.length === 0) check.fault('streams', 'Add a stream, or paste a table of them.');
  if (study.streams.length > MOST_ROWS) check.fault('streams', `A study holds at most ${significant(MOST_ROWS)} rows.`);
  const streams: HeatStream[] = [];
  study.streams.slice(0, MOST_ROWS).forEach((row, at) => {
    const [name, path] = [rowName(row, at, 'streams'), `streams.${at}`];
    const before = streams.find((each) => each.name === name);
    const found = resolveSegment(row, path, before, degrees, check);
    if (!found) return;
    const { hot, ...segment } = found;
    const end = before?.segments.at(-1)?.to;
    if (!before || end === undefined) streams.push({ name, hot, segments: [segment] });
    else if (before.hot === hot && Math.abs(end - segment.from) <= SAME_TEMPERATURE)
      before.segments.push({ ...segment, from: end });
    else
      check.fault(
        `${path}.name`,
        `Rows of one name are parts of one stream, and "${name}" was ${before.hot ? 'cooled' : 'heated'} to ${significant(end, 6)}. Go on from there, or give this row another name.`,
      );
  });
  return streams;
}

function resolveUtilities(study: HeatStudy, degrees: Degrees, check: Checker, warnings: string[]): Utility[] {
  const names = new Set(study.streams.map((row, at) => rowName(row, at, 'streams')));
  return (study.utilities ?? []).map((row, at) => {
    const [name, path, hot] = [rowName(row, at, 'utilities'), `utilities.${at}`, row.type !== 'cold'];
    if (names.has(name)) check.fault(`${path}.name`, `Another stream or utility is called "${name}".`);
    names.add(name);
    const supply = degrees(`${path}.supply`, row.supply) ?? 0;
    const given =
      row.target === undefined || isBlank(row.target, 'temperature')
        ? supply
        : (degrees(`${path}.target`, row.target) ?? supply);
    const target = hot ? Math.min(given, supply) : Math.max(given, supply);
    if (target !== given)
      warnings.push(
        `"${name}" is a ${hot ? 'hot' : 'cold'} utility, yet its target is ${hot ? 'above' : 'below'} its supply. It is taken to stay at its supply temperature.`,
      );
    const price = check.number(`${path}.price`, row.price, 'number', hot ? PRICE : PRICE_OR_CREDIT);
    if (price === undefined) warnings.push(`"${name}" has no price, and is taken to be free.`);
    const approach = check.number(`${path}.approach`, row.approach, 'temperatureDifference', APPROACH);
    return { name, hot, supply, target, price: (price ?? 0) / KILOWATT, approach, fired: row.type === 'furnace' };
  });
}

/** For each type of which the study lists none, a free utility that can serve every stream. */
function assumedUtilities(
  { streams, utilities, approach, unit }: Omit<HeatProblem, 'forbidden'>,
  isAbsolute: boolean,
): Utility[] {
  const all = streams.flatMap(({ segments }) => segments.flatMap(({ from, to }) => [from, to]));
  const zero = ABSOLUTE_ZERO[unit];
  const warmest =
    Math.min(...streams.flatMap(({ hot, segments }) => (hot ? segments.map(({ to }) => to) : []))) - approach;
  let coldest = Math.min(...all) - approach - ASSUMED_MARGIN;
  // Near absolute zero the margin shrinks. If no room is left at all, the targets say what cannot be cooled.
  if (coldest <= zero && (isAbsolute || warmest > zero))
    coldest = zero + (warmest > zero ? Math.min((warmest - zero) / 2, ASSUMED_MARGIN) : NEAR_ZERO);
  return [true, false].flatMap((hot) => {
    if (utilities.some((each) => each.hot === hot)) return [];
    const supply = hot ? Math.max(...all) + approach + ASSUMED_MARGIN : coldest;
    let name = hot ? 'Hot utility' : 'Cold utility';
    while ([...streams, ...utilities].some((each) => each.name === name)) name += '′';
    return { name, hot, supply, target: supply, price: 0, assumed: true };
  });
}

function resolveForbidden(
  { forbidden = [] }: HeatStudy,
  parties: (HeatStream | Utility)[],
  check: Checker,
): [string, string][] {
  return forbidden.map((ban, at) => {
    for (const side of ['hot', 'cold'] as const) {
      if (parties.some(({ name, hot }) => name === ban[side].trim() && hot === (side === 'hot'))) continue;
      check.fault(
        `forbidden.${at}.${side}`,
        ban[side] ? `No ${side} stream or utility is called "${ban[side]}".` : `Choose a ${side} stream.`,
      );
    }
    return [ban.hot.trim(), ban.cold.trim()];
  });
}

export interface ResolvedHeat {
  /** Fit to solve only if there are no issues. */
  problem: HeatProblem;
  assumptions: Assumptions;
  seconds: number;
  issues: Issue[];
  warnings: string[];
}

export function resolveHeat(study: HeatStudy): ResolvedHeat {
  const [check, warnings, unit] = [new Checker([]), [] as string[], study.temperatureUnit ?? 'K'];
  const degrees: Degrees = (path, given) => {
    const T = check.required(path, given, 'temperature', DEGREES);
    const isBare = !Number.isNaN(Number(String(given).replace('−', '-')));
    const onScale = T === undefined || isBare || unit === 'K' ? T : T - ZERO_CELSIUS;
    if (onScale === undefined || onScale > ABSOLUTE_ZERO[unit] || (isBare && !study.temperatureUnit)) return onScale;
    check.fault(path, `It must be above absolute zero, ${significant(ABSOLUTE_ZERO[unit], 5)} ${unit}.`);
    return undefined;
  };
  const approach = check.number('minApproach', study.minApproach, 'temperatureDifference', APPROACH) ?? USUAL_APPROACH;
  const streams = resolveStreams(study, degrees, check);
  const utilities = resolveUtilities(study, degrees, check, warnings);
  const forbidden = check.issues.length > 0 ? [] : resolveForbidden(study, [...streams, ...utilities], check);
  const coldest = Math.min(
    ...streams.flatMap(({ segments }) => segments.flatMap(({ from, to }) => [from, to])),
    ...utilities.map(({ supply }) => supply),
  );
  if (coldest <= ABSOLUTE_ZERO[unit])
    warnings.push(
      `${significant(coldest)} ${unit} is not above absolute zero, so the temperatures are probably on another scale. Only their differences are used.`,
    );
  return {
    problem: {
      approach,
      streams,
      utilities: [
        ...utilities,
        ...assumedUtilities({ streams, utilities, approach, unit }, study.temperatureUnit !== undefined),
      ],
      forbidden,
      unit,
    },
    assumptions: resolveAssumptions(study, check),
    seconds: check.number('timeLimit', study.timeLimit, 'time', SECONDS) ?? TIME_LIMIT,
    issues: check.issues,
    warnings,
  };
}
