import { mediaFor } from '../hybrid/choices';
import type { Medium } from '../hybrid/media';
import { BOTH, Side, type ExistingColumn, type HybridProblem } from '../hybrid/pair';
import { rangeOf } from '../hybrid/sweep';
import { sum } from '../numerics/vectors';
import { MOST_STAGES } from '../stages/checks';
import type { Component } from '../synthesis/problem';
import { binaryCurve } from '../thermo/binary';
import type { Databank } from '../thermo/databank';
import { enthalpyOf } from '../thermo/flash';
import { listed, percent, show } from '../units/format';
import { PRESSURE, TEMPERATURE, type Checker, type Range } from './checker';
import { DEFAULTS } from './defaults';
import type { HybridStudy } from './hybridSchema';
import { HYBRID_DEFAULTS } from './newHybrid';
import { arrival, VAPOUR, wholeNumber } from './resolveColumn';
import { resolveMixture } from './resolveMixture';
import { resolveFlows } from './resolveProcess';

const PURITY: Range = { above: 0.5, most: 1 - 1e-6, message: 'It must lie above 50 % and at most at 99.9999 %.' };
const SWITCHING: Range = { above: 0, below: 1, message: 'It must lie between 0 and 100 mol %.' };
const REFLUX_FACTOR: Range = { least: 1.01, most: 100, message: 'It must lie between 1.01 and 100.' };
const DIAMETER: Range = { least: 0.01, most: 30, message: 'It must lie between 0.01 and 30 m.' };
const FLOODING: Range = { least: 0.1, most: 1, message: 'It must lie between 10 and 100 %.' };
const PAYBACK: Range = { least: 0.01, most: 100, message: 'It must lie between 0.01 and 100 years.' };
const PRICE: Range = { least: -1e6, most: 1e6, message: 'It must lie between −1e6 and 1e6 $/kg.' };
const CURVE_INTERVALS = 60;

function resolveExisting({ existing }: HybridStudy, check: Checker): ExistingColumn | undefined {
  if (!existing) return undefined;
  const stages = wholeNumber(check, 'existing.stages', existing.stages, 2, MOST_STAGES);
  return {
    stages: stages ?? NaN,
    feedStage:
      existing.feedStage === undefined
        ? undefined
        : wholeNumber(check, 'existing.feedStage', existing.feedStage, 1, stages ?? MOST_STAGES),
    diameter: check.number('existing.diameter', existing.diameter, 'number', DIAMETER),
    floodLimit: check.number('existing.flooding', existing.flooding, 'fraction', FLOODING) ?? HYBRID_DEFAULTS.flooding,
  };
}

function resolvePrices({ prices = {} }: HybridStudy, check: Checker): HybridProblem['prices'] {
  const [feed, ...products] = ['feed', ...check.letters].map((key) =>
    check.number(`prices.${key}`, prices[key], 'number', PRICE),
  );
  if (products.every((price) => price === undefined)) return undefined;
  return { products: products.map((price) => price ?? 0), feed: feed ?? 0 };
}

/** A switching composition must suit at least one material. */
function checkSwitching(problem: HybridProblem, media: Medium[], check: Checker): void {
  const { switching, thermo } = problem;
  if (switching === undefined) return;
  const ranges = [...new Set(media.map(({ takes }) => 1 - takes))].map((left) => ({
    ...rangeOf(new Side(problem, left)),
    name: thermo.compounds[left].name,
  }));
  if (ranges.some(({ floor, ceiling }) => switching > floor && switching < ceiling)) return;
  const spans = ranges.map(
    ({ floor, ceiling, name }) => `between ${percent(floor)} and ${percent(ceiling)} mol % ${name}`,
  );
  check.fault('switching', `It must lie ${listed(spans, 'or')}.`);
}

/** Null while any field is at fault. */
export function resolveHybrid(
  study: HybridStudy,
  components: Component[],
  check: Checker,
  databank: Databank,
): { problem: HybridProblem; media: Medium[] } | null {
  if (components.length !== 2) {
    check.fault('components', `A hybrid parts two compounds, and this study has ${components.length}.`);
    return null;
  }
  const own = study.materials ?? [];
  const mixture = resolveMixture(
    { thermo: study.thermo, assumptions: study.assumptions, materials: own },
    components,
    check,
    databank,
  );
  for (const [at, { technique }] of own.entries())
    if (technique === 'lm')
      check.fault(`materials.${at}.technique`, 'A hybrid takes vapour permeation, pervaporation or adsorption.');
  for (const { letter } of components)
    if (study.components[letter] === null)
      check.fault(`components.${letter}`, 'A hybrid needs a compound for each letter.');
  for (const section of ['purities', 'prices'] as const)
    for (const key of Object.keys(study[section] ?? {}))
      if (key !== 'feed' || section === 'purities') check.attempt(`${section}.${key}`, () => check.index(key));

  const pressure = check.number('pressure', study.pressure, 'pressure', PRESSURE) ?? DEFAULTS.pressure;
  const [given] = study.feeds;
  const flows = resolveFlows(given, 'feeds.0', mixture, check);
  if (sum(flows) > 0 && flows.includes(0)) check.fault('feeds.0', 'Enter a flow for both compounds.');
  if (given.vapourFraction !== undefined && (given.temperature ?? given.pressure) !== undefined)
    check.fault('feeds.0', 'Give either a vapour fraction, or a temperature and pressure, but not both.');
  const state = {
    T: check.number('feeds.0.temperature', given.temperature, 'temperature', TEMPERATURE),
    P: check.number('feeds.0.pressure', given.pressure, 'pressure', PRESSURE),
    vapourFraction:
      given.vapourFraction === undefined
        ? undefined
        : (check.number('feeds.0.vapourFraction', given.vapourFraction, 'fraction', VAPOUR) ?? 0),
  };
  const purities = components.map(({ letter, name }, i) => {
    const path = `purities.${letter}`;
    const { value, mass } = check.quantity(path, study.purities?.[letter], 'purity', PURITY) ?? {
      value: HYBRID_DEFAULTS.purity,
      mass: false,
    };
    const [mine, other] = [i, 1 - i].map((at) => (mass ? (components[at].compound?.Mw ?? 1) : 1));
    const purity = value / mine / (value / mine + (1 - value) / other);
    const fed = flows[i] / sum(flows);
    if (fed >= purity && fed < 1)
      check.fault(path, `The feed already holds ${show(fed, 'percent')} ${name} by moles. Ask for more.`);
    return purity;
  });
  const switching = check.quantity('switching', study.switching, 'purity', SWITCHING);
  if (switching?.mass) check.fault('switching', 'Give this in mol %.');
  const vacuum: Range = {
    least: 1,
    below: pressure,
    message: `It must be at least 1 Pa, and below the column’s ${show(pressure, 'pressure')}.`,
  };
  const settings = {
    refluxFactor: check.number('refluxFactor', study.refluxFactor, 'number', REFLUX_FACTOR) ?? DEFAULTS.refluxFactor,
    existing: resolveExisting(study, check),
    switching: switching?.value,
    permeatePressure: check.number('permeatePressure', study.permeatePressure, 'pressure', vacuum),
    payback: check.number('payback', study.payback, 'number', PAYBACK) ?? HYBRID_DEFAULTS.payback,
    prices: resolvePrices(study, check),
  };
  const { thermo, assumptions, materials } = mixture;
  if (!thermo && check.issues.length === 0) check.fault('components', 'Every compound needs all its properties.');
  if (!thermo || check.issues.length > 0) return null;

  const model = thermo.model(BOTH, pressure);
  const isSubcritical = thermo.compounds.every(({ Pc }) => pressure < Pc);
  const curve = isSubcritical ? binaryCurve(model, pressure, CURVE_INTERVALS) : null;
  if (!curve) {
    const names = listed(components.map(({ name }) => name));
    check.fault(
      'pressure',
      `Mixtures of ${names} do not all boil at ${show(pressure, 'pressure')}. Choose a pressure well below the critical.`,
    );
    return null;
  }
  const point = check.attempt('feeds.0.vapourFraction', () => arrival(model, flows, pressure, state));
  if (!point) return null;
  const feed = { ...point, H: enthalpyOf(model, point) };
  const problem = { thermo, model, curve, pressure, flows, feed, purities, assumptions, ...settings };
  const media = mediaFor(thermo, materials.slice(0, own.length), assumptions);
  checkSwitching(problem, media, check);
  return check.issues.length > 0 ? null : { problem, media };
}
