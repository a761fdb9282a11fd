import { compoundHeat, constantHeat, molarEnthalpy, type HeatModel } from '../kinetics/heat';
import { fit, rateConstant, type Network, type RateLaw, type Reaction, type Stream } from '../kinetics/network';
import { dot, sum } from '../numerics/vectors';
import type { Component } from '../synthesis/problem';
import { isComplete } from '../thermo/compound';
import { estimateWarnings } from '../thermo/estimates';
import { Pure } from '../thermo/pure';
import { listed, show, significant } from '../units/format';
import { isBlank, type Quantity, type QuantityKind } from '../units/quantity';
import { POSITIVE, TEMPERATURE, type Checker } from './checker';
import { parseEquation } from './equation';
import type { Kinetics, RateLawSpec } from './reactorSchema';

const RATE_CONSTANT = { least: 0, most: 1e100, message: 'A rate constant cannot be negative, or above 1e100.' };
const ORDER = { least: -3, most: 6, message: 'An order must lie between −3 and 6.' };
const ACTIVATION = { least: -2e8, most: 1e9, message: 'An activation energy must lie between −200 and 1,000 kJ/mol.' };
const HEAT = { least: -2e10, most: 2e10, message: 'A heat of reaction must lie within ±20,000 kJ/mol.' };
/** 1/s. No reaction outruns the vibration of a bond, which is slower than this. */
const FASTEST = 1e20;

export const isGiven = (value: Quantity | undefined, kind: QuantityKind): boolean =>
  value !== undefined && !isBlank(value, kind);

/** Reads a value for each component that a record names. */
export function byLetter(
  path: string,
  given: Record<string, Quantity> | undefined,
  check: Checker,
  read: (path: string, value: Quantity, index: number) => number | undefined,
): (number | undefined)[] {
  const values: (number | undefined)[] = check.letters.map(() => undefined);
  for (const [letter, value] of Object.entries(given ?? {})) {
    const index = check.attempt(`${path}.${letter}`, () => check.index(letter));
    if (index !== undefined) values[index] = read(`${path}.${letter}`, value, index);
  }
  return values;
}

function resolveLaw(path: string, spec: RateLawSpec, side: number[], feed: Stream, check: Checker): RateLaw {
  const orders = byLetter(`${path}.orders`, spec.orders, check, (at, value, i) => {
    const order = check.number(at, value, 'number', ORDER);
    if (order !== undefined && order < 0 && (side[i] > 0 || feed.amounts[i] === 0))
      check.fault(
        at,
        `A negative order makes the rate infinite where there is no ${check.letters[i]}. It suits only a species that is fed and is no reactant.`,
      );
    return order;
  });
  const reference = check.number(`${path}.referenceTemperature`, spec.referenceTemperature, 'temperature', TEMPERATURE);
  if (!isGiven(spec.k, 'rateConstant')) check.fault(`${path}.k`, 'Enter the rate constant.');
  const law = {
    k: check.number(`${path}.k`, spec.k, 'rateConstant', RATE_CONSTANT) ?? 0,
    activationEnergy: check.number(`${path}.activationEnergy`, spec.activationEnergy, 'molarEnergy', ACTIVATION) ?? 0,
    referenceTemperature: reference ?? Infinity,
    orders: orders.map((order, i) => order ?? side[i]),
  };
  const atFeed = rateConstant(law, feed.temperature);
  if (atFeed > FASTEST)
    check.fault(
      `${path}.k`,
      `At the feed’s temperature this is ${significant(atFeed)} per second, faster than any reaction. Check it and the activation energy.`,
    );
  return law;
}

export function resolveReactions(study: Kinetics, components: Component[], feed: Stream, check: Checker): Reaction[] {
  if (study.reactions.length === 0) check.fault('reactions', 'Add a reaction.');
  return study.reactions.flatMap((spec, at) => {
    const path = `reactions.${at}`;
    const equation = check.attempt(`${path}.equation`, () => parseEquation(spec.equation, components));
    if (!equation) return [];
    const { stoichiometry, left, right, reversible } = equation;
    if (!reversible && isGiven(spec.reverse?.k, 'rateConstant'))
      check.fault(`${path}.reverse.k`, 'The arrow points one way. Write it as <=>, or clear this rate constant.');
    const forward = resolveLaw(path, spec, left, feed, check);
    const reverse = reversible ? resolveLaw(`${path}.reverse`, spec.reverse ?? {}, right, feed, check) : undefined;
    return [{ stoichiometry, forward, reverse }];
  });
}

export interface HeatData {
  heat: HeatModel | null;
  hasHeatCapacity: boolean;
  heatsOfReaction: (number | null)[];
  warnings: string[];
}

/** A liquid's heat capacity is that of its listed compounds, which is wrong if they do not fill its volume. */
function volumeWarnings(pures: Pure[], { amounts, temperature }: Stream): string[] {
  const filled = dot(
    pures.map((pure) => pure.liquidVolume(temperature)),
    amounts,
  );
  if (filled > 0.8 && filled < 1.25) return [];
  return [
    `The feed’s compounds fill ${show(filled, 'percent')} of its volume, and the heat capacity counts just those. Check the concentrations, add the solvent, or give the heat capacity.`,
  ];
}

/** The heat effects: what the study gives, and otherwise the compounds' own. `isNeeded` makes a gap a fault. */
export function resolveHeat(
  study: Kinetics,
  components: Component[],
  { reactions, phase, feed }: Network,
  isNeeded: boolean,
  check: Checker,
): HeatData {
  const pures = components.map(({ compound }) => (compound && isComplete(compound) ? new Pure(compound) : null));
  const own = pures.map((pure) => (pure ? molarEnthalpy(pure, phase, feed.temperature) : 0));
  const need = (path: string, what: string, lacking: Component[]): void => {
    const names = listed(lacking.map(({ name }) => name));
    if (isNeeded)
      check.fault(path, `A reactor that is not isothermal needs this: the ${what} of ${names} is not known.`);
  };
  const warnings: string[] = [];

  const heatsOfReaction = reactions.map(({ stoichiometry }, at) => {
    const [path, given] = [`reactions.${at}.heatOfReaction`, study.reactions[at].heatOfReaction];
    if (isGiven(given, 'molarEnergy')) return check.number(path, given, 'molarEnergy', HEAT) ?? null;
    const involved = components.filter((_, i) => stoichiometry[i] !== 0);
    const lacking = involved.filter(({ compound }) => (compound?.Hf ?? null) === null);
    const guessed = involved.filter(({ compound }) => compound?.estimated.includes('Hf')).map(({ name }) => name);
    if (lacking.length > 0) need(path, 'heat of formation', lacking);
    else if (guessed.length > 0)
      warnings.push(`The heat of reaction ${at + 1} rests on an estimated heat of formation of ${listed(guessed)}.`);
    return lacking.length > 0 ? null : dot(stoichiometry, own);
  });

  const kind = phase === 'gas' ? 'molarHeatCapacity' : 'heatCapacity';
  const capacity = check.number('feed.heatCapacity', study.feed.heatCapacity, kind, POSITIVE);
  const bare = components.filter((_, i) => !pures[i]);
  if (bare.length > 0 && !isGiven(study.feed.heatCapacity, kind)) need('feed.heatCapacity', 'heat capacity', bare);
  const data = { heatsOfReaction, warnings, hasHeatCapacity: capacity !== undefined || bare.length === 0 };
  const heats = heatsOfReaction.filter((each) => each !== null);
  if (heats.length < reactions.length) return { ...data, heat: null };

  const rows = reactions.map(({ stoichiometry }) => stoichiometry);
  const { weights: offsets, misses } = fit(
    rows,
    heats.map((each, j) => each - dot(rows[j], own)),
  );
  const clashing = misses.flatMap((miss, j) => (miss > 1e-3 * Math.max(...heats.map(Math.abs), 1) ? [j] : []));
  if (clashing.length > 0)
    check.fault(
      `reactions.${clashing[clashing.length - 1]}.heatOfReaction`,
      `The heats of reactions ${listed(clashing.map((j) => String(j + 1)))} break Hess’s law: two routes to the same products must release the same heat.`,
    );
  if (capacity !== undefined || bare.length > 0) {
    const perVolume = (capacity ?? 0) * (phase === 'gas' ? sum(feed.amounts) : 1);
    return {
      ...data,
      heat: constantHeat(
        own.map((each, i) => each + offsets[i]),
        perVolume,
      ),
    };
  }
  const compounds = pures.filter((pure) => pure !== null);
  if (isNeeded) warnings.push(...estimateWarnings(compounds.map(({ compound }) => compound)));
  if (phase === 'liquid' && isNeeded) warnings.push(...volumeWarnings(compounds, feed));
  return { ...data, heat: compoundHeat(compounds, phase, offsets) };
}
