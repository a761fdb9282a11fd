import { DEFAULT_ASSUMPTIONS } from '../assessment/assumptions';
import { InputError } from '../errors';
import { sortLetters } from '../flowsheet/letters';
import { sum } from '../numerics/vectors';
import { TIME_LIMIT } from '../optimization/progress';
import type { GroupFit } from '../reactionNetwork/groupPrices';
import type { Feedstock, Network, Reactor, Species } from '../reactionNetwork/network';
import type { SweepRange } from '../reactionNetwork/sweep';
import type { Component } from '../synthesis/problem';
import type { Databank } from '../thermo/databank';
import { significant } from '../units/format';
import { findUnit, isBlank, UNITS, type Quantity } from '../units/quantity';
import { Checker, NOT_NEGATIVE, POSITIVE, type Issue, type Range } from './checker';
import { parseEquation } from './equation';
import { namesOfReactions, NETWORK_DEFAULTS, type ReactionNetworkStudy } from './reactionNetworkSchema';
import { wholeNumber } from './resolveColumn';
import { molar, resolveEstimate, resolveSpecies } from './resolveNetworkSpecies';

const CONVERSION: Range = { least: 1e-3, most: 1, message: 'A conversion lies between 0.1 % and 100 %.' };
const SELECTIVITY: Range = { least: 1e-4, most: 1, message: 'A selectivity lies between 0.01 % and 100 %.' };
const COEFFICIENT: Range = { least: 1e-3, most: 1e9, message: 'It must lie between 0.001 and 1e9.' };
const HOURS: Range = { least: 1, most: 8784, message: 'A year has between 1 and 8,784 hours of operation.' };
/** Selectivities that were rounded may miss 100 % by this much. */
const ROUNDING = 0.0015;
/** Beyond this ratio the smaller of two flows is lost in the solver's tolerance. */
const WIDEST_SPREAD = 1e8;

export interface NetworkProblem {
  title: string;
  network: Network;
  fit: GroupFit;
  count: number;
  timeLimit: number;
  sweep: SweepRange | null;
}

const whole: typeof wholeNumber = (check, path, given, least, most) =>
  given === undefined || isBlank(given, 'number') ? undefined : wholeNumber(check, path, given, least, most);

function speciesAt(check: Checker, path: string, letter = ''): number | undefined {
  return check.attempt(path, () => {
    if (letter.trim() === '') throw new InputError('Choose a compound.');
    return check.index(letter);
  });
}

function resolveFeedstocks({ feeds }: ReactionNetworkStudy, species: Species[], check: Checker): Feedstock[] {
  if (feeds.length === 0) check.fault('feeds', 'Add a feedstock.');
  return feeds.flatMap((feed, at) => {
    const path = `feeds.${at}`;
    const index = speciesAt(check, `${path}.component`, feed.component);
    if (index === undefined) return [];
    const own = species[index];
    const supply = molar(check, `${path}.supply`, feed.supply, 'flow', own) ?? Infinity;
    const least = molar(check, `${path}.least`, feed.least, 'flow', own) ?? 0;
    if (least > supply) check.fault(`${path}.least`, 'The least that is processed cannot be above the supply.');
    const faults = check.issues.length;
    const price = molar(check, `${path}.price`, feed.price, 'molarPrice', own) ?? null;
    if (price === null && own.priceSource === 'none' && check.issues.length === faults)
      check.fault(`${path}.price`, `Give the price of ${own.name}, here or with the compound.`);
    return { species: index, supply, least, price };
  });
}

function resolveReactors(study: ReactionNetworkStudy, components: Component[], check: Checker): Reactor[] {
  if (study.reactors.length === 0) check.fault('reactors', 'Add a reaction.');
  const [names, seen] = [namesOfReactions(study), new Set<string>()];
  // The method leaves small molecules out of its equations, so the atoms are not checked.
  const bare = components.map(({ letter, name, compound }) => {
    const typed = study.components[letter].name?.trim() ?? name;
    return {
      letter,
      name,
      compound: compound && { ...compound, atoms: null, synonyms: [typed, ...compound.synonyms] },
    };
  });
  return study.reactors.map(({ conversion, reactions: specs }, at) => {
    let key: number | undefined;
    if (specs.length === 0) check.fault(`reactors.${at}`, 'Add a reaction to this reactor, or remove it.');
    const shares = specs.map(({ selectivity }, k) =>
      check[specs.length > 1 ? 'required' : 'number'](
        `reactors.${at}.reactions.${k}.selectivity`,
        selectivity,
        'fraction',
        SELECTIVITY,
      ),
    );
    const total = sum(shares.map((share) => share ?? 1));
    if (specs.length > 0 && !shares.includes(undefined) && Math.abs(total - 1) > ROUNDING) {
      check.fault(
        `reactors.${at}.reactions.${specs.length - 1}.selectivity`,
        `The selectivities add up to ${significant(100 * total, 4)} %, not 100 %.${total < 1 ? ' Add the competing reaction that takes the rest.' : ''}`,
      );
    }
    const reactions = specs.map(({ equation }, k) => {
      const [path, name] = [`reactors.${at}.reactions.${k}`, names[at][k]];
      if (seen.has(name)) check.fault(`${path}.name`, `Another reaction is called ${name}.`);
      seen.add(name);
      const stoichiometry = check.attempt(`${path}.equation`, () => {
        const parsed = parseEquation(equation, bare);
        if (parsed.reversible) throw new InputError('Write each direction as a reaction of its own, with "->".');
        if (parsed.stoichiometry.some((each) => each !== 0 && !(Math.abs(each) >= 1e-3 && Math.abs(each) <= 1e3)))
          throw new InputError('A coefficient must lie between 0.001 and 1,000.');
        key ??= parsed.first;
        if (parsed.stoichiometry[key] >= 0)
          throw new InputError(`To compete with ${names[at][0]}, it must use ${components[key].name} too.`);
        return parsed.stoichiometry;
      });
      return { name, stoichiometry: stoichiometry ?? [], selectivity: (shares[k] ?? 1) / total };
    });
    const converted = check.required(`reactors.${at}.conversion`, conversion, 'fraction', CONVERSION) ?? 1;
    return { key: key ?? 0, conversion: converted, reactions };
  });
}

function resolveSweep(study: ReactionNetworkStudy, species: Species[], check: Checker): SweepRange | null {
  const { sweep } = study;
  if (!sweep) return null;
  const points = whole(check, 'sweep.points', sweep.points, 2, 101) ?? NETWORK_DEFAULTS.sweepPoints;
  const over = (
    read: (path: string, given: Quantity | undefined) => number | undefined,
    what: Pick<SweepRange, 'varied' | 'label' | 'unit'>,
  ): SweepRange | null => {
    const [from, to] = (['from', 'to'] as const).map((end) => read(`sweep.${end}`, sweep[end]));
    if (from === undefined || to === undefined) return null;
    if (to <= from) check.fault('sweep.to', 'The end must be above the start.');
    return { ...what, from, to, points };
  };
  if (sweep.of === 'separation') {
    return over((path, given) => check.required(path, given, 'number', COEFFICIENT), {
      varied: { of: 'separation' },
      label: 'Separation coefficient κ',
      unit: { symbol: '$·K/kmol', factor: 1 },
    });
  }
  if (sweep.of === 'conversion') {
    const { reaction } = sweep;
    const reactor = reaction ? namesOfReactions(study).findIndex((names) => names.includes(reaction)) : null;
    if (reactor === -1) check.fault('sweep.reaction', `No reaction is called ${reaction}.`);
    return over((path, given) => check.required(path, given, 'fraction', CONVERSION), {
      varied: { of: 'conversion', reactor },
      label: `Conversion of ${reaction || 'every reaction'}`,
      unit: { symbol: '%', factor: 0.01 },
    });
  }
  const index = speciesAt(check, 'sweep.component', sweep.component);
  if (index === undefined) return null;
  const price = (path: string, given: Quantity | undefined): number | undefined => {
    if (given === undefined || isBlank(given, 'molarPrice')) check.fault(path, 'Enter a number.');
    return molar(check, path, given, 'molarPrice', species[index]);
  };
  const { symbol, factor } = UNITS.molarPrice[0];
  return over(price, {
    varied: { of: 'price', species: index },
    label: `Price of ${species[index].name}`,
    unit: { symbol, factor },
  });
}

/** That of the first supply, if it is molar. */
function flowUnitOf({ feeds }: ReactionNetworkStudy): Network['flowUnit'] {
  const supply = feeds.find((feed) => feed.supply !== undefined)?.supply ?? '';
  const unit = findUnit(String(supply).replace(/^[\s\d.+-]*(e[+-]?\d+)?/i, ''), 'flow');
  const { symbol, factor } = unit && !unit.mass ? unit : UNITS.flow[0];
  return { symbol, factor };
}

/** A fault in the sweep is among the issues, but stands only in the way of the sweep. */
export function resolveReactionNetwork(
  study: ReactionNetworkStudy,
  databank: Databank,
): { issues: Issue[]; components: Component[]; problem: NetworkProblem | null } {
  const check = new Checker(sortLetters(Object.keys(study.components)));
  const estimate = resolveEstimate(study, check);
  const { species, components } = resolveSpecies(study, check, databank, estimate?.estimator);
  if (!estimate || species.length < 2) return { issues: check.issues, components, problem: null };
  const network: Network = {
    species,
    feedstocks: resolveFeedstocks(study, species, check),
    reactors: resolveReactors(study, components, check),
    separationCoefficient:
      check.number('separationCoefficient', study.separationCoefficient, 'number', COEFFICIENT) ??
      NETWORK_DEFAULTS.separationCoefficient,
    hours: check.number('hours', study.hours, 'number', HOURS) ?? DEFAULT_ASSUMPTIONS.hours,
    reactorCost: check.number('reactorCost', study.reactorCost, 'money', NOT_NEGATIVE) ?? 0,
    mostReactors: whole(check, 'mostReactors', study.mostReactors, 1, 500) ?? Infinity,
    flowUnit: flowUnitOf(study),
  };
  const supplies = network.feedstocks.map(({ supply }) => supply).filter((each) => each > 0 && each < Infinity);
  if (Math.max(...supplies) > WIDEST_SPREAD * Math.min(...supplies))
    check.fault('feeds', 'One supply is over 1e8 times another. Leave it empty if it has no limit.');
  const count = whole(check, 'alternatives', study.alternatives, 1, 100) ?? NETWORK_DEFAULTS.alternatives;
  const timeLimit = check.number('timeLimit', study.timeLimit, 'time', POSITIVE) ?? TIME_LIMIT;
  if (check.issues.length > 0) return { issues: check.issues, components, problem: null };

  const range = resolveSweep(study, species, check);
  const sweep = check.issues.length === 0 ? range : null;
  const problem = { title: study.title ?? '', network, fit: estimate.fit, count, timeLimit, sweep };
  return { issues: check.issues, components, problem };
}
