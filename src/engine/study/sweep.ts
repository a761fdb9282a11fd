// Varying one input of a study. The page runs this, and asks the engine for each point.
import { ASSUMPTION_SECTIONS, type Assumption } from '../assessment/assumptions';
import { InputError } from '../errors';
import { isTied } from '../synthesis/criteria';
import { toDigits } from '../units/format';
import { findUnit, inUnit, parseQuantity, UNITS, type Quantity, type QuantityKind } from '../units/quantity';
import { DEFAULTS } from './defaults';
import type { Study } from './schema';

export interface SweepInput {
  /** Such as "feeds.0.flows.A". */
  path: string;
  section: string;
  label: string;
  /** As it is written after a value, and as it is shown. */
  unit: string;
  shownUnit: string;
  value: number;
  /** A range that is worth a first look. */
  range: [number, number];
}

/** A flowsheet at one point. `value` is the figure by which it is ranked, and `score` is least for the best. */
export interface Contender {
  sfiles: string;
  groups: string[];
  value: number;
  score: number;
}

export interface SweepPoint {
  at: number;
  /** Best first. Empty if there is a failure. */
  best: Contender[];
  failure?: string;
}

export interface Change {
  /** The best flowsheet changes between these two values. */
  between: [number, number];
  from: Contender;
  to: Contender;
}

const rounded = (value: number): number => toDigits(value, 6);

function inputAt(path: string, section: string, label: string, kind: QuantityKind, given: Quantity): SweepInput[] {
  try {
    const written =
      findUnit(kind === 'fraction' ? '%' : String(given).replace(/^[\s\d.+-]*(e[+-]?\d+)?/i, ''), kind) ??
      UNITS[kind][0];
    const { value } = parseQuantity(given, kind);
    const isShare = kind === 'fraction' || kind === 'purity';
    const spread = kind === 'temperature' ? 0.1 : 0.5;
    const range =
      kind === 'purity'
        ? [Math.max(1 - 10 * (1 - value), 0.5), 1 - (1 - value) / 2]
        : [value * (1 - spread), isShare ? Math.min(value * 1.5, 0.99) : value * (1 + spread)];
    const [from, to] = range.map((each) => toDigits(inUnit(each, written), kind === 'purity' ? 8 : 3));
    const unit = written.symbol;
    return [
      {
        path,
        section,
        label,
        unit,
        shownUnit: unit,
        value: rounded(inUnit(value, written)),
        range: [from, to],
      },
    ];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** Every number of a study that its flowsheets depend on, in the unit in which the study gives it. */
export function sweepInputs(study: Study, names: Record<string, string>): SweepInput[] {
  const { feeds, reactor, products, materials = [], assumptions = {} } = study;
  const conditions = (
    path: string,
    section: string,
    of: { temperature?: Quantity; pressure?: Quantity },
  ): SweepInput[] => [
    ...inputAt(
      `${path}.temperature`,
      section,
      `${section} temperature`,
      'temperature',
      of.temperature ?? DEFAULTS.temperature,
    ),
    ...inputAt(
      `${path}.pressure`,
      section,
      `${section} pressure`,
      'pressure',
      of.pressure ?? `${DEFAULTS.pressure / 1e5} bar`,
    ),
  ];
  const optional = (
    path: string,
    section: string,
    label: string,
    kind: QuantityKind,
    given?: Quantity,
  ): SweepInput[] => (given === undefined ? [] : inputAt(path, section, label, kind, given));
  const inputs = [
    ...feeds.flatMap((feed, at) => {
      const [path, section] = [`feeds.${at}`, feeds.length > 1 ? `Feed ${at + 1}` : 'Feed'];
      const parts = (field: 'flows' | 'fractions', kind: QuantityKind): SweepInput[] =>
        Object.entries(feed[field] ?? {}).flatMap(([letter, given]) =>
          inputAt(
            `${path}.${field}.${letter}`,
            section,
            `${section} ${kind} of ${names[letter] || letter}`,
            kind,
            given,
          ),
        );
      return [
        ...parts('flows', 'flow'),
        ...optional(`${path}.total`, section, `${section} total flow`, 'flow', feed.total),
        ...parts('fractions', 'fraction'),
        ...conditions(path, section, feed),
      ];
    }),
    ...(reactor ? conditions('reactor', 'Reactor', reactor) : []),
    ...(reactor?.reactions ?? []).flatMap(({ conversion }, at) =>
      optional(
        `reactor.reactions.${at}.conversion`,
        'Reactor',
        `Conversion of reaction ${at + 1}`,
        'fraction',
        conversion,
      ),
    ),
    ...(reactor ? inputAt('purge', 'Reactor', 'Purge', 'fraction', study.purge ?? DEFAULTS.purge) : []),
    ...products.flatMap(({ components, purity }, at) =>
      optional(`products.${at}.purity`, 'Products', `Purity of ${names[components] || components}`, 'purity', purity),
    ),
    ...inputAt(
      'refluxFactor',
      'Equipment',
      'Reflux over minimum',
      'number',
      study.refluxFactor ?? DEFAULTS.refluxFactor,
    ).map((input): SweepInput => ({ ...input, range: [1.05, Math.max(2, input.range[1])] })),
    ...materials.flatMap((material, at) =>
      (['selectivity', 'capacity', 'price'] as const).flatMap((field) =>
        optional(
          `materials.${at}.${field}`,
          'Materials',
          `${material.name || `Material ${at + 1}`}: ${field}`,
          'number',
          material[field],
        ),
      ),
    ),
    ...Object.entries(study.ranking?.by === 'weighted' ? (study.ranking.weights ?? {}) : {}).flatMap(([name, given]) =>
      optional(`ranking.weights.${name}`, 'Ranking', `Weight of ${name}`, 'number', given),
    ),
  ];
  const assumed = Object.entries(ASSUMPTION_SECTIONS).flatMap(([section, entries]) =>
    Object.entries<Assumption>(entries).flatMap(([name, { label, unit, value, min = 0, max = Infinity }]) =>
      inputAt(`assumptions.${name}`, section, label, 'number', assumptions[name] ?? value).map((input): SweepInput => ({
        ...input,
        shownUnit: unit,
        range: [Math.max(input.range[0], min), Math.min(input.range[1], max)],
      })),
    ),
  );
  return [...inputs, ...assumed];
}

/** A copy of the study with one input changed. The other fractions of a feed give way in proportion. */
export function varied(study: Study, { path, unit, value }: SweepInput, to: number): Study {
  const copy = structuredClone(study);
  const keys = path.split('.');
  const key = keys.pop() as string;
  type Container = Record<string, unknown>;
  const parent = keys.reduce((container, each) => (container[each] ??= {}) as Container, copy as Container);
  if (keys.at(-1) === 'fractions') {
    const share = (given: unknown): number => parseQuantity(given as Quantity, 'fraction').value;
    const scale = (1 - share(`${to} ${unit}`)) / (1 - share(`${value} ${unit}`));
    for (const other of Object.keys(parent)) parent[other] = share(parent[other]) * scale;
  }
  parent[key] = `${to} ${unit}`.trim();
  return copy;
}

export const evenlySpaced = (from: number, to: number, count: number): number[] =>
  Array.from({ length: count }, (_, at) => toDigits(from + ((to - from) * at) / (count - 1), 10));

/** How often the interval around a change of the best flowsheet is halved. */
const HALVINGS = 4;
/** Narrowing stops after this many extra points, however many changes there are. */
const MOST_EXTRA = 40;

/** Yields the points so far, in order: first the given values, then more wherever the best flowsheet changes. */
export async function* sweep(
  values: readonly number[],
  solve: (at: number) => Promise<Omit<SweepPoint, 'at'>>,
): AsyncGenerator<SweepPoint[]> {
  let points: SweepPoint[] = [];
  const add = async (at: number): Promise<SweepPoint[]> =>
    (points = [...points, { at, ...(await solve(at)) }].sort((a, b) => a.at - b.at));
  for (const at of values) yield await add(at);
  for (let round = 0; round < HALVINGS; round++) {
    for (const { between } of changes(points)) {
      if (points.length < values.length + MOST_EXTRA) yield await add(toDigits((between[0] + between[1]) / 2, 10));
    }
  }
}

/** Where the best flowsheet changes. One that is level with the best, to rounding, keeps its place. */
export function changes(points: readonly SweepPoint[]): Change[] {
  const found: Change[] = [];
  let last: { at: number; leader: Contender } | undefined;
  for (const { at, best } of points.filter((point) => point.best.length > 0)) {
    const holder = best.find(
      ({ sfiles, score }) => sfiles === last?.leader.sfiles && score <= best[0].score * (1 + 1e-9),
    );
    if (last && !holder) found.push({ between: [last.at, at], from: last.leader, to: best[0] });
    last = { at, leader: holder ?? best[0] };
  }
  return found;
}

/** Whether one flowsheet is best, or tied with the best, at every point. */
export const isAlwaysTied = (points: readonly SweepPoint[], sfiles: string): boolean =>
  points.every(
    ({ best }) => best.length === 0 || best.some((each) => each.sfiles === sfiles && isTied(best[0].score, each.score)),
  );
