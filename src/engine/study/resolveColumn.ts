import type { Assumptions } from '../assessment/assumptions';
import { InputError } from '../errors';
import { setOf } from '../numerics/bitset';
import { dot, normalise } from '../numerics/vectors';
import { MOST_STAGES } from '../stages/checks';
import type { ColumnProblem, ColumnSpec } from '../stages/mesh';
import { immiscibleComponents, withTwoLiquids } from '../stages/twoLiquids';
import type { Component } from '../synthesis/problem';
import type { Databank } from '../thermo/databank';
import { enthalpyOf, flash } from '../thermo/flash';
import type { PhaseModel } from '../thermo/phaseModel';
import { equilibriumAt, type Equilibrium } from '../thermo/saturation';
import { show } from '../units/format';
import type { Quantity } from '../units/quantity';
import { POSITIVE, PRESSURE, TEMPERATURE, type Checker, type Range } from './checker';
import type { ColumnStudy, SpecEntry } from './columnSchema';
import { DEFAULTS } from './defaults';
import { resolveMixture } from './resolveMixture';
import { resolveFlows } from './resolveProcess';

export interface ResolvedColumn {
  problem: ColumnProblem;
  /** The components that are fed, in the order of the problem's model. */
  fed: Component[];
  /** Each feed as it arrives. */
  arrivals: Equilibrium[];
  assumptions: Assumptions;
  warnings: string[];
}

export const RATIO: Range = { least: 1e-4, most: 1e5, message: 'It must lie between 0.0001 and 100,000.' };
export const SHARE: Range = {
  above: 0,
  most: 1 - 1e-12,
  message: 'It must lie above 0 and below 100 %, which would take endless stages.',
};
export const VAPOUR: Range = { least: 0, most: 1, message: 'It must lie between 0 and 100 %.' };

export function wholeNumber(
  check: Checker,
  path: string,
  given: Quantity | undefined,
  least: number,
  most: number,
): number | undefined {
  const message = `It must be a whole number from ${least} to ${most}.`;
  const value = check.required(path, given, 'number', { least, most, message });
  if (value === undefined || Number.isInteger(value)) return value;
  check.fault(path, message);
  return undefined;
}

/** `fed` lists the components that some feed holds. */
function resolveSpec(
  { kind, component, product, value: given }: SpecEntry,
  path: string,
  fed: number[],
  check: Checker,
): ColumnSpec {
  const at = `${path}.value`;
  if (kind === 'reflux' || kind === 'boilup') return { kind, value: check.required(at, given, 'number', RATIO) ?? NaN };
  const [unit, range] =
    kind === 'distillate' ? (['flow', POSITIVE] as const) : ([kind === 'purity' ? kind : 'fraction', SHARE] as const);
  const value = check.required(at, given, unit, range) ?? NaN;
  if (value > 0 && check.quantity(at, given, unit, range)?.mass)
    check.fault(at, `A column is specified by moles. Give this in ${kind === 'purity' ? 'mol %' : 'kmol/h'}.`);
  if (kind === 'distillate') return { kind, value };
  const index = check.attempt(`${path}.component`, () => {
    if (!component) throw new InputError('Choose a component.');
    const place = fed.indexOf(check.index(component));
    if (place < 0 && fed.length > 0) throw new InputError(`No feed holds component ${component}.`);
    return place;
  });
  return { kind, component: index ?? -1, end: product === 'bottoms' ? 'bottom' : 'top', value };
}

/** The state of a feed, by the column's own model, so that its enthalpy is on the same footing as the stages'. */
export function arrival(
  single: PhaseModel,
  flows: number[],
  P: number,
  given: { T?: number; P?: number; vapourFraction?: number },
): Equilibrium {
  const z = normalise(flows);
  const boiling = dot(
    z,
    single.pures.map(({ compound }) => compound.Tb),
  );
  const model = withTwoLiquids(single, immiscibleComponents(single, [given.T ?? boiling]));
  if (given.vapourFraction === undefined) return flash(model, z, given.T ?? DEFAULTS.temperature, given.P ?? P);
  const point = equilibriumAt(model, z, P, given.vapourFraction);
  if (point) return point;
  throw new InputError(
    `This feed has no state with ${show(given.vapourFraction, 'percent')} vapour at ${show(P, 'pressure')}: it holds a gas, or is above its critical pressure. Give its temperature instead.`,
  );
}

/** Null while any field is at fault. */
export function resolveColumn(
  study: ColumnStudy,
  components: Component[],
  check: Checker,
  databank: Databank,
): ResolvedColumn | null {
  const mixture = resolveMixture({ thermo: study.thermo, assumptions: study.assumptions }, components, check, databank);
  for (const { letter } of components)
    if (study.components[letter] === null)
      check.fault(`components.${letter}`, 'A column needs a compound for each letter.');
  const pressure = check.number('pressure', study.pressure, 'pressure', PRESSURE) ?? DEFAULTS.pressure;
  const condenser = study.condenser ?? 'total';
  const stages = wholeNumber(check, 'stages', study.stages, condenser === 'total' ? 1 : 2, MOST_STAGES);
  if (study.feeds.length === 0) check.fault('feeds', 'Add a feed.');
  const feeds = study.feeds.map((feed, at) => {
    const path = `feeds.${at}`;
    const vapourFraction = check.number(`${path}.vapourFraction`, feed.vapourFraction, 'fraction', VAPOUR);
    if (feed.vapourFraction !== undefined && (feed.temperature ?? feed.pressure) !== undefined)
      check.fault(path, 'Give either a vapour fraction, or a temperature and pressure, but not both.');
    return {
      flows: resolveFlows(feed, path, mixture, check),
      stage: wholeNumber(check, `${path}.stage`, feed.stage, 1, stages ?? MOST_STAGES) ?? NaN,
      T: check.number(`${path}.temperature`, feed.temperature, 'temperature', TEMPERATURE),
      P: check.number(`${path}.pressure`, feed.pressure, 'pressure', PRESSURE),
      vapourFraction: feed.vapourFraction === undefined ? undefined : (vapourFraction ?? 0),
    };
  });
  const fed = components.flatMap((_, i) => (feeds.some(({ flows }) => flows[i] > 0) ? [i] : []));
  const [first, second] = study.specifications.map((spec, at) => resolveSpec(spec, `specifications.${at}`, fed, check));
  const { thermo, assumptions } = mixture;
  if (!thermo && check.issues.length === 0) check.fault('components', 'Every compound needs all its properties.');
  if (!thermo || stages === undefined || check.issues.length > 0) return null;

  const model = thermo.model(setOf(fed), pressure);
  const flows = feeds.map((feed) => fed.map((i) => feed.flows[i]));
  const arrivals = feeds.flatMap(
    (feed, at) => check.attempt(`feeds.${at}.vapourFraction`, () => arrival(model, flows[at], pressure, feed)) ?? [],
  );
  if (check.issues.length > 0) return null;
  const low = arrivals.flatMap(({ P }, at) =>
    P < pressure ? [`Feed ${at + 1} is below the column's pressure. Its pump or compressor is left out.`] : [],
  );
  return {
    problem: {
      model,
      pressure,
      stages,
      condenser,
      feeds: feeds.map(({ stage }, at) => ({ stage, flows: flows[at], enthalpy: enthalpyOf(model, arrivals[at]) })),
      specs: [first, second],
    },
    fed: fed.map((i) => components[i]),
    arrivals,
    assumptions,
    warnings: [...thermo.warnings, ...low],
  };
}
