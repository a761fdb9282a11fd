import { InputError } from '../errors';
import { TIME_LIMIT } from '../optimization/progress';
import type { Arc, Problem } from '../pgraph/problem';
import type { Quantity } from '../units/quantity';
import { NOT_NEGATIVE, POSITIVE, type Checker, type Range } from './checker';
import { defaultTop, NETWORK_DEFAULTS, type ArcEntry, type NetworkStudy, type PGraphStudy } from './pgraphSchema';

const ANY: Range = { least: -1e15, most: 1e15, message: 'It must lie between −1e15 and 1e15.' };
const UPPER: Range = { least: 0, message: 'It cannot be negative.' };
const TOP: Range = { least: 1, most: 10_000, message: 'Ask for 1 to 10,000 structures.' };

/** The place of each name in its list. A blank or repeated name is a fault. */
export function indexOfNames(checker: Checker, names: string[], pathOf: (at: number) => string): Map<string, number> {
  const places = new Map<string, number>();
  names.forEach((name, at) => {
    if (name.trim() === '') checker.fault(pathOf(at), 'Enter a name.');
    else if (places.has(name)) checker.fault(pathOf(at), `The name "${name}" is used twice.`);
    else places.set(name, at);
  });
  return places;
}

export function refuseFaults({ issues }: Checker): void {
  if (issues.length > 0) throw new InputError(`Correct the study first. ${issues[0].path}: ${issues[0].message}`);
}

export function resolveEffort(checker: Checker, study: NetworkStudy): { top: number; seconds: number } {
  return {
    top: Math.round(checker.number('top', study.top, 'number', TOP) ?? defaultTop(study)),
    seconds: checker.number('timeLimit', study.timeLimit, 'time', POSITIVE) ?? TIME_LIMIT,
  };
}

/** The study's numbers. An investment counts as investment ÷ payout period, without interest. */
export function resolvePGraph(checker: Checker, study: PGraphStudy): Problem {
  const read = (path: string, given: Quantity | undefined, range: Range, fallback = 0): number =>
    checker.number(path, given, 'number', range) ?? fallback;
  const { defaults = {} } = study;
  const maxFlow = read('defaults.maxFlow', defaults.maxFlow, UPPER, Infinity);
  const maxSize = read('defaults.maxSize', defaults.maxSize, UPPER, Infinity);
  const payout = read('defaults.payoutPeriod', defaults.payoutPeriod, POSITIVE, NETWORK_DEFAULTS.payoutPeriod);
  const bounds = (
    path: string,
    entry: { min?: Quantity; max?: Quantity },
    most: number,
  ): { min: number; max: number } => {
    const [min, max] = [read(`${path}.min`, entry.min, NOT_NEGATIVE), read(`${path}.max`, entry.max, UPPER, most)];
    if (min > max) checker.fault(`${path}.min`, `It is above the upper bound of ${max}.`);
    return { min, max };
  };
  const [materialAt, unitAt] = (['materials', 'units'] as const).map((list) =>
    indexOfNames(
      checker,
      study[list].map(({ name }) => name),
      (at) => `${list}.${at}.name`,
    ),
  );
  const arcs = (path: string, entries: ArcEntry[]): Arc[] => {
    const rates = new Map<number, number>();
    entries.forEach(({ material: name, rate }, at) => {
      const [material, value] = [materialAt.get(name), read(`${path}.${at}.rate`, rate, NOT_NEGATIVE, 1)];
      if (material === undefined) checker.fault(`${path}.${at}.material`, `There is no material "${name}".`);
      else if (value > 0) rates.set(material, (rates.get(material) ?? 0) + value);
    });
    return [...rates].map(([material, rate]) => ({ material, rate }));
  };

  return {
    materials: study.materials.map((entry, at) => ({
      name: entry.name,
      type: entry.type ?? 'intermediate',
      price: read(`materials.${at}.price`, entry.price, ANY),
      ...bounds(`materials.${at}`, entry, maxFlow),
    })),
    units: study.units.map((entry, at) => {
      const path = `units.${at}`;
      const period = read(`${path}.payoutPeriod`, entry.payoutPeriod, POSITIVE, payout);
      const cost = (part: 'fixed' | 'proportional', range: Range): number =>
        read(`${path}.${part}Cost`, entry[`${part}Cost`], range) +
        read(`${path}.${part}Investment`, entry[`${part}Investment`], range) / period;
      return {
        name: entry.name,
        inputs: arcs(`${path}.inputs`, entry.inputs),
        outputs: arcs(`${path}.outputs`, entry.outputs),
        ...bounds(path, entry, maxSize),
        fixedCost: cost('fixed', NOT_NEGATIVE),
        proportionalCost: cost('proportional', ANY),
      };
    }),
    exclusions: (study.exclusions ?? []).map(({ name, units }, at) => {
      const unknown = units.find((unit) => !unitAt.has(unit));
      if (unknown !== undefined) checker.fault(`exclusions.${at}.units`, `There is no operating unit "${unknown}".`);
      return { name: name || `ME${at + 1}`, units: [...new Set(units.flatMap((unit) => unitAt.get(unit) ?? []))] };
    }),
  };
}
