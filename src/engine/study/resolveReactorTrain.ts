import { isSolvent } from '../flowsheet/letters';
import { Network } from '../kinetics/network';
import { has } from '../numerics/bitset';
import type { Candidate, TrainProblem } from '../reactorTrain/problem';
import type { Component } from '../synthesis/problem';
import type { Databank } from '../thermo/databank';
import { show, toDigits } from '../units/format';
import type { QuantityKind } from '../units/quantity';
import { POSITIVE, PRESSURE, TEMPERATURE, type Checker, type Range } from './checker';
import { DEFAULTS } from './defaults';
import { TRAIN_DEFAULTS, type RangeSpec, type ReactorTrainStudy } from './reactorTrainSchema';
import { byLetter, resolveHeat, resolveReactions } from './resolveKinetics';
import { resolveMixture } from './resolveMixture';
import { REFLUX_FACTOR } from './resolveProcess';
import { resolveFeed, resolveKey } from './resolveReactors';

const COUNT: Range = { least: 2, most: 25, message: 'Take from 2 to 25 values.' };
const RATIO: Range = { least: 0.05, most: 50, message: 'A solvent ratio must lie between 0.05 and 50.' };
const PRICE: Range = { least: 0, most: 1e6, message: 'A price must lie between 0 and 1e6 $/kg.' };
const PURITY: Range = { least: 0.8, most: 0.999999, message: 'The purity must lie between 80 and 99.9999 mol %.' };
const VOLATILITY: Range = { least: 1, most: 1e3, message: 'A relative volatility must lie between 1 and 1,000.' };

/** Evenly spaced values, or just one where the range has no end. */
function resolveRange(
  path: string,
  spec: RangeSpec = {},
  [kind, range]: [QuantityKind, Range],
  usual: { from?: number; to?: number; count: number },
  check: Checker,
): number[] {
  const read = usual.from === undefined ? 'required' : 'number';
  const from = check[read](`${path}.from`, spec.from, kind, range) ?? usual.from;
  const to = check.number(`${path}.to`, spec.to, kind, range) ?? usual.to ?? from;
  const count = check.number(`${path}.count`, spec.count, 'number', COUNT) ?? usual.count;
  if (!Number.isInteger(count)) check.fault(`${path}.count`, 'It must be a whole number.');
  if (from === undefined || to === undefined) return [];
  if (to < from) check.fault(`${path}.to`, 'The range must not end below its start.');
  if (to <= from) return [from];
  return Array.from({ length: count }, (_, at) => toDigits(from + ((to - from) * at) / (count - 1), 12));
}

/** The components lettered S, S1 and so on. */
function resolveCandidates(study: ReactorTrainStudy, { feed, coefficients }: Network, check: Checker): Candidate[] {
  const prices = byLetter('solventPrices', study.solventPrices, check, (path, value) =>
    check.number(path, value, 'number', PRICE),
  );
  return check.letters.flatMap((letter, solvent) => {
    if (!isSolvent(letter, check.letters)) return [];
    if (feed.amounts[solvent] > 0 || coefficients[solvent].some((each) => each !== 0))
      check.fault(`components.${letter}`, `${letter} is a solvent for the columns, and cannot be fed or react.`);
    return [{ solvent, price: prices[solvent] }];
  });
}

function resolveProduct(study: ReactorTrainStudy, { directions }: Network, check: Checker): number | undefined {
  const { product: letter } = study;
  if (!letter) check.fault('product', 'Choose the product.');
  const product = letter ? check.attempt('product', () => check.index(letter)) : undefined;
  if (product !== undefined && !directions.some(({ stoichiometry }) => stoichiometry[product] > 0))
    check.fault('product', `No reaction makes ${letter}.`);
  return product;
}

/** Null while any field is at fault. */
export function resolveReactorTrain(
  study: ReactorTrainStudy,
  components: Component[],
  check: Checker,
  databank: Databank,
): TrainProblem | null {
  if (components.length === 0) return null;
  for (const { letter, compound } of components) {
    if (study.components[letter] === null || compound?.solid)
      check.fault(`components.${letter}`, 'Name a compound that boils: the columns need its properties.');
  }
  const { thermo, assumptions } = resolveMixture(
    { thermo: study.thermo, assumptions: study.assumptions },
    components,
    check,
    databank,
  );
  const { tube = {} } = study;
  const feed = resolveFeed(study, check);
  const reactions = resolveReactions(study, components, feed, check);
  // A gas's pressure has been read with its feed, and a fault in it is marked only once.
  const pressure = study.phase === 'gas' && check.issues.length > 0 ? undefined : study.feed.pressure;
  const purity = check.quantity('purity', study.purity, 'purity', PURITY);
  if (purity?.mass) check.fault('purity', 'Give the purity by mole.');
  const count = TRAIN_DEFAULTS.temperatureCount;
  const temperatures = resolveRange(
    'inletTemperature',
    study.inletTemperature,
    ['temperature', TEMPERATURE],
    { count },
    check,
  );
  const isAdiabatic = tube.heat !== 'isothermal';
  const hottest =
    (isAdiabatic ? check.number('tube.hottest', tube.hottest, 'temperature', TEMPERATURE) : undefined) ?? Infinity;
  const hottestInlet = Math.max(...temperatures);
  if (hottest <= hottestInlet)
    check.fault('tube.hottest', `It must lie above the hottest inlet, ${show(hottestInlet, 'temperature')}.`);
  const settings = {
    flow: check.required('feed.flow', study.feed.flow, 'volumeFlow', POSITIVE) ?? NaN,
    pressure: check.number('feed.pressure', pressure, 'pressure', PRESSURE) ?? DEFAULTS.pressure,
    limits: {
      hottest,
      longest: check.number('tube.longest', tube.longest, 'time', POSITIVE) ?? TRAIN_DEFAULTS.residenceTime,
    },
    secondLiquid: study.ignoreSecondLiquid ?? false,
    purity: purity?.value ?? TRAIN_DEFAULTS.purity,
    refluxFactor: check.number('refluxFactor', study.refluxFactor, 'number', REFLUX_FACTOR) ?? DEFAULTS.refluxFactor,
    plainVolatility:
      check.number('plainVolatility', study.plainVolatility, 'number', VOLATILITY) ?? TRAIN_DEFAULTS.plainVolatility,
    ratios: resolveRange('solventRatio', study.solventRatio, ['number', RATIO], TRAIN_DEFAULTS.solventRatio, check),
  };
  if (reactions.length === 0 || reactions.length < study.reactions.length) return null;

  const network = new Network(reactions, study.phase ?? 'liquid', feed);
  const candidates = resolveCandidates(study, network, check);
  const product = resolveProduct(study, network, check);
  if (!thermo || product === undefined) return null;
  if (has(thermo.lightGases, product))
    check.fault('product', `The product must be a liquid, and ${components[product].name} is a light gas.`);
  const key = resolveKey(study, network, check);
  if (!study.key && feed.amounts[key] === 0 && feed.amounts.some((amount) => amount > 0))
    check.fault('key', 'No reactant of reaction 1 is fed. Choose the reactant on which the yield is counted.');
  const { heat, heatsOfReaction, warnings } = resolveHeat(study, components, network, true, check);
  if (check.issues.length > 0 || !heat) return null;
  const chemistry = { components, thermo, assumptions, network, heat, heatsOfReaction, key, product, candidates };
  return { title: study.title, ...chemistry, ...settings, isAdiabatic, temperatures, warnings };
}
