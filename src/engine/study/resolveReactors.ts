import { Network, type Stream } from '../kinetics/network';
import type { ReactorProblem } from '../kinetics/report';
import type { ReactorDesign } from '../kinetics/sequence';
import { sum } from '../numerics/vectors';
import type { Component } from '../synthesis/problem';
import { GAS_CONSTANT } from '../units/constants';
import { significant } from '../units/format';
import { NOT_NEGATIVE, POSITIVE, PRESSURE, TEMPERATURE, type Checker } from './checker';
import { DEFAULTS } from './defaults';
import type { Kinetics, ReactorSpec, ReactorStudy } from './reactorSchema';
import { byLetter, isGiven, resolveHeat, resolveReactions } from './resolveKinetics';

const CONCENTRATION = { least: 0, most: 1e4, message: 'A concentration must lie between 0 and 10,000 mol/L.' };
const FRACTION = { least: 0, most: 1, message: 'A mole fraction must lie between 0 and 100 %.' };

export function resolveFeed({ feed, phase }: Kinetics, check: Checker): Stream {
  const temperature =
    check.number('feed.temperature', feed.temperature, 'temperature', TEMPERATURE) ?? DEFAULTS.temperature;
  const [field, kind, range] =
    phase === 'gas'
      ? (['fractions', 'fraction', FRACTION] as const)
      : (['concentrations', 'concentration', CONCENTRATION] as const);
  const faults = check.issues.length;
  const values = byLetter(`feed.${field}`, feed[field], check, (path, value) =>
    check.number(path, value, kind, range),
  ).map((value) => value ?? 0);
  const [total, isSound] = [sum(values), check.issues.length === faults];
  if (phase !== 'gas') {
    if (isSound && total === 0) check.fault('feed.concentrations', 'Give the concentration of at least one species.');
    return { amounts: values, temperature };
  }
  if (isSound && Math.abs(total - 1) > 1.001e-3)
    check.fault(
      'feed.fractions',
      `The mole fractions add up to ${significant(100 * total, 5)} %, and must make 100 %.`,
    );
  const pressure = check.number('feed.pressure', feed.pressure, 'pressure', PRESSURE) ?? DEFAULTS.pressure;
  return { amounts: values.map((value) => ((value / total) * pressure) / (GAS_CONSTANT * temperature)), temperature };
}

type Sized = ReactorDesign & { exchange?: { conductance: number; coolant: number } };

function resolveReactor(spec: ReactorSpec, path: string, flow: number, check: Checker): Sized {
  const [hasTime, hasVolume] = [isGiven(spec.residenceTime, 'time'), isGiven(spec.volume, 'volume')];
  if (hasTime && hasVolume) check.fault(`${path}.volume`, 'Give the residence time or the volume, not both.');
  if (!hasTime && !hasVolume) check.fault(`${path}.residenceTime`, 'Give the residence time or the volume.');
  const residenceTime =
    check.number(`${path}.residenceTime`, spec.residenceTime, 'time', POSITIVE) ??
    (check.number(`${path}.volume`, spec.volume, 'volume', POSITIVE) ?? NaN) / flow;
  const state =
    spec.type === 'cstr'
      ? check.number(`${path}.state`, spec.state, 'number', { least: 1, message: 'States are counted from 1.' })
      : undefined;
  if (state !== undefined && !Number.isInteger(state)) check.fault(`${path}.state`, 'It must be a whole number.');
  const design = { type: spec.type, residenceTime, state };
  if (spec.heat === 'adiabatic') return { ...design, exchange: { conductance: 0, coolant: 0 } };
  if (spec.heat !== 'cooled')
    return {
      ...design,
      temperature: check.number(`${path}.temperature`, spec.temperature, 'temperature', TEMPERATURE),
    };
  const ua = check.required(`${path}.ua`, spec.ua, 'conductance', NOT_NEGATIVE) ?? 0;
  const coolant = check.required(`${path}.coolant`, spec.coolant, 'temperature', TEMPERATURE) ?? 0;
  return { ...design, exchange: { conductance: ua / (residenceTime * flow), coolant } };
}

function scarcestReactant({ reactions: [{ stoichiometry }], feed }: Network): number {
  const supply = stoichiometry.map((each, i) => (each < 0 ? feed.amounts[i] / -each || Number.MAX_VALUE : Infinity));
  return supply.indexOf(Math.min(...supply));
}

export function resolveKey({ key }: Pick<ReactorStudy, 'key'>, network: Network, check: Checker): number {
  const reactant = (key ? check.attempt('key', () => check.index(key)) : undefined) ?? scarcestReactant(network);
  if (key && network.feed.amounts[reactant] === 0)
    check.fault('key', `${check.letters[reactant]} is not in the feed, so it has no conversion.`);
  return reactant;
}

/** The key reactant, and the axes of the region: by default the first reaction's scarcest reactant and first product. */
function resolveChoices(
  { key, region = {} }: ReactorStudy,
  network: Network,
  reactors: ReactorDesign[],
  check: Checker,
): Pick<ReactorProblem, 'key' | 'region'> {
  const chosen = (path: string, letter: string | undefined): number | undefined =>
    letter ? check.attempt(path, () => check.index(letter)) : undefined;
  const { reactions, feed, coefficients } = network;
  const [{ stoichiometry }] = reactions;
  const reactant = resolveKey({ key }, network, check);
  const [givenX, givenY] = [chosen('region.x', region.x), chosen('region.y', region.y)];
  const product = stoichiometry.findIndex((each) => each > 0);
  const other = (i: number): number => (i === product ? scarcestReactant(network) : product);
  const x = givenX ?? (givenY === reactant ? other(reactant) : reactant);
  const y = givenY ?? other(x);
  if (x === y) check.fault('region.y', 'Choose two different species.');
  for (const [path, i] of [
    ['region.x', x],
    ['region.y', y],
  ] as const) {
    if (coefficients[i].every((each) => each === 0))
      check.fault(path, `No reaction makes or uses ${check.letters[i]}. Choose another species.`);
  }
  const temperature = check.number('region.temperature', region.temperature, 'temperature', TEMPERATURE);
  return {
    key: reactant,
    region: { axes: [x, y], temperature: temperature ?? reactors.at(0)?.temperature ?? feed.temperature },
  };
}

/** Null while any field is at fault. */
export function resolveReactors(study: ReactorStudy, components: Component[], check: Checker): ReactorProblem | null {
  if (components.length === 0) return null;
  const feed = resolveFeed(study, check);
  const flow = check.required('feed.flow', study.feed.flow, 'volumeFlow', POSITIVE) ?? NaN;
  const reactions = resolveReactions(study, components, feed, check);
  if (study.reactors.length === 0) check.fault('reactors', 'Add a reactor.');
  const sized = study.reactors.map((spec, at) => resolveReactor(spec, `reactors.${at}`, flow, check));
  if (reactions.length === 0 || reactions.length < study.reactions.length) return null;

  const network = new Network(reactions, study.phase ?? 'liquid', feed);
  const choices = resolveChoices(study, network, sized, check);
  const data = resolveHeat(
    study,
    components,
    network,
    sized.some(({ exchange }) => exchange),
    check,
  );
  if (check.issues.length > 0) return null;
  const { heat } = data;
  return {
    title: study.title,
    species: components.map(({ letter, name }) => ({ letter, name })),
    compounds: components.map(({ compound }) => compound),
    network,
    flow,
    reactors: sized.map(({ exchange, ...design }) => ({
      ...design,
      wall: exchange && heat ? { ...exchange, heat } : undefined,
    })),
    ...choices,
    ...data,
  };
}
