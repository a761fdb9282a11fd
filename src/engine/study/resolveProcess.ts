import { InputError } from '../errors';
import { isSeparation, standardCode } from '../flowsheet/codes';
import { groupName, parseSeparation } from '../flowsheet/flowsheet';
import { isSolvent } from '../flowsheet/letters';
import { membersOf, setOf, type ComponentSet } from '../numerics/bitset';
import { dot, sum } from '../numerics/vectors';
import type { Reaction } from '../simulation/reactorLoop';
import { namesOf, type Feed, type Mixture, type Problem, type Product } from '../synthesis/problem';
import { obtainable, partition } from '../synthesis/recycle';
import { TECHNIQUES } from '../techniques/registry';
import { listed, show } from '../units/format';
import type { Quantity } from '../units/quantity';
import { PRESSURE, TEMPERATURE, type Checker, type Range } from './checker';
import { DEFAULTS } from './defaults';
import { parseEquation } from './equation';
import type { FeedSpec, Study } from './schema';

export const REFLUX_FACTOR = {
  least: 1.01,
  most: 100,
  message: 'The reflux factor must lie between 1.01 and 100. At 1 a column needs endless stages.',
};

const FLOW: Range = { least: 0, most: 1e9, message: 'A flow cannot be negative, or larger than 1e9 kmol/s.' };
const FRACTION: Range = { least: 0, most: 1, message: 'It must lie between 0 and 100 %.' };
/** Fractions that add up to within this of 1 are scaled to it. */
const ROUNDING = 0.002;

export function resolveFlows(feed: FeedSpec, path: string, { components }: Mixture, check: Checker): number[] {
  const flows = components.map(() => 0);
  const faults = check.issues.length;
  const molarMass = (i: number): number => {
    const { compound, letter } = components[i];
    if (compound?.Mw) return compound.Mw;
    throw new InputError(`Component ${letter} has no molar mass yet, so its flow cannot be given by mass.`);
  };
  const each = (field: 'flows' | 'fractions', read: (at: string, given: Quantity, i: number) => number): void => {
    for (const [letter, given] of Object.entries(feed[field] ?? {})) {
      const at = `${path}.${field}.${letter}`;
      check.attempt(at, () => (flows[check.index(letter)] = read(at, given, check.index(letter))));
    }
  };

  if (feed.fractions) {
    if (feed.flows) check.fault(path, 'Give either flows, or a total with fractions, but not both.');
    each('fractions', (at, given) => check.number(at, given, 'fraction', FRACTION) ?? 0);
    const whole = sum(flows);
    if (check.issues.length === faults && Math.abs(whole - 1) > ROUNDING)
      check.fault(path, `The fractions add up to ${show(100 * whole)} %, not 100 %.`);
    const total = check.quantity(`${path}.total`, feed.total, 'flow', FLOW);
    if (!total?.value && check.issues.every((issue) => issue.path !== `${path}.total`))
      check.fault(`${path}.total`, 'Enter the total flow.');
    if (!total || check.issues.length > faults) return flows;
    return (
      check.attempt(path, () => {
        const masses = (): number[] => flows.map((share, i) => (share > 0 ? molarMass(i) : 1));
        const moles = feed.basis === 'mass' ? masses().map((mass, i) => flows[i] / mass) : flows;
        const scale = total.value / (total.mass ? dot(moles, masses()) : sum(moles));
        return moles.map((amount) => amount * scale);
      }) ?? flows
    );
  }

  each('flows', (at, given, i) => {
    const flow = check.quantity(at, given, 'flow', FLOW);
    if (flow && flow.value > 0 && flow.value < 1e-30) throw new InputError('This flow is too small to compute with.');
    return !flow?.value ? 0 : flow.value / (flow.mass ? molarMass(i) : 1);
  });
  if (check.issues.length === faults && sum(flows) === 0) check.fault(path, 'Enter a flow for at least one component.');
  return flows;
}

function resolveFeeds(study: Study, mixture: Mixture, check: Checker): Feed[] {
  if (study.feeds.length === 0) check.fault('feeds', 'Add a feed.');
  return study.feeds.map((feed, at) => ({
    flows: resolveFlows(feed, `feeds.${at}`, mixture, check),
    T: check.number(`feeds.${at}.temperature`, feed.temperature, 'temperature', TEMPERATURE) ?? DEFAULTS.temperature,
    P: check.number(`feeds.${at}.pressure`, feed.pressure, 'pressure', PRESSURE) ?? DEFAULTS.pressure,
  }));
}

function resolveReactor({ reactor }: Study, { components }: Mixture, check: Checker): Problem['reactor'] {
  if (!reactor || reactor.reactions.length === 0) return null;
  const reactions = reactor.reactions.flatMap((given, at): Reaction[] => {
    const path = `reactor.reactions.${at}`;
    const range = { ...FRACTION, message: 'A conversion lies between 0 and 100 %.' };
    const conversion = check.required(`${path}.conversion`, given.conversion, 'fraction', range) ?? 0;
    const equation = check.attempt(`${path}.equation`, () => parseEquation(given.equation, components));
    if (!equation) return [];
    const key = check.attempt(`${path}.key`, () => {
      const index = given.key ? check.index(given.key) : equation.first;
      if (equation.stoichiometry[index] >= 0)
        throw new InputError(`The key must be a reactant, and ${components[index].name} is not.`);
      return index;
    });
    return key === undefined ? [] : [{ stoichiometry: equation.stoichiometry, key, conversion }];
  });
  return {
    T: check.number('reactor.temperature', reactor.temperature, 'temperature', TEMPERATURE) ?? DEFAULTS.temperature,
    P: check.number('reactor.pressure', reactor.pressure, 'pressure', PRESSURE) ?? DEFAULTS.pressure,
    reactions,
  };
}

/** `available` is null while feeds or reactions are at fault, since nothing can then be said of what they give. */
function resolveProducts(
  study: Study,
  mixture: Mixture,
  available: ComponentSet | null,
  together: ComponentSet[],
  check: Checker,
): Product[] {
  if (study.products.length === 0) check.fault('products', 'Name at least one product.');
  let taken = 0;
  return study.products.map((product, at) => {
    const path = `products.${at}.components`;
    const set = check.set(path, product.components) ?? 0;
    const names = (part: ComponentSet): string => listed(namesOf(mixture, part));
    const bound = partition(
      together.reduce((union, each) => union | each, 0),
      together,
    ).find((part) => part & set && part & ~set);
    if (available !== null && set & ~available)
      check.fault(path, `No feed holds ${names(set & ~available)}, and no reaction makes it from the feeds.`);
    else if (set & taken) check.fault(path, `Another product already holds ${names(set & taken)}.`);
    else if (bound)
      check.fault(
        path,
        `This product is kept together with ${names(bound & ~set)}. Add that to the product, or let them be parted.`,
      );
    taken |= set;
    const range = {
      above: 0.01,
      below: 1,
      message: 'A purity must be above 1 %, and below 100 % because no separation is perfect.',
    };
    const purity = check.quantity(`products.${at}.purity`, product.purity, 'purity', range);
    return { set, purity: purity?.value ?? null, byMass: purity?.mass ?? false };
  });
}

function resolveTechniques({ techniques }: Study, { components }: Mixture, check: Checker): string[] | null {
  if (techniques?.length === 0) check.fault('techniques', 'Allow at least one technique.');
  const codes = TECHNIQUES.map(({ code }) => code);
  const bare = components.some(({ compound }) => !compound);
  const standard = techniques?.map((written) => {
    const code = standardCode(written) ?? written;
    if (!(bare ? isSeparation(code) : codes.includes(code)))
      check.fault('techniques', `"${written}" is not one of the techniques ${codes.join(', ')}.`);
    return code;
  });
  return standard ? [...new Set(standard)] : null;
}

function resolveGroups({ groups }: Study, { thermo }: Mixture, check: Checker): Problem['groups'] {
  const read = (text: string): NonNullable<Problem['groups']> => {
    const { code, outlets } = parseSeparation(text);
    const sets = outlets.map((side) => setOf(side.map((letter) => check.index(letter))));
    if (
      !thermo &&
      check.issues.length === 0 &&
      membersOf(sets.reduce((union, set) => union | set)).length < outlets.flat().length
    ) {
      throw new InputError(`"${text}" has a component on both sides. Bare letters can only be split sharply.`);
    }
    return [{ code, outlets: sets }];
  };
  return groups?.flatMap((text) => check.attempt('groups', () => read(text)) ?? []) ?? null;
}

/** By the group's name as the engine writes it. A solvent that the search may add has no letter yet, and is let through. */
function resolvePressures({ pressures = {} }: Study, check: Checker): Problem['pressures'] {
  const resolved = new Map<string, number>();
  for (const [text, given] of Object.entries(pressures)) {
    const P = check.number(`pressures.${text}`, given, 'pressure', PRESSURE);
    check.attempt(`pressures.${text}`, () => {
      const group = parseSeparation(text);
      if (group.code !== 'dl')
        throw new InputError(`Only a plain column, such as dlA/B, takes a pressure. "${text}" is none.`);
      for (const letter of group.inlet) if (!/^S\d*$/.test(letter)) check.index(letter);
      if (P !== undefined) resolved.set(groupName(group), P);
    });
  }
  return resolved;
}

/** The feeds, reactor, products and options of a study. It is fit to solve only if `check` has no issues. */
export function resolveProcess(study: Study, mixture: Mixture, check: Checker): Problem {
  const faults = check.issues.length;
  const feeds = resolveFeeds(study, mixture, check);
  const reactor = resolveReactor(study, mixture, check);
  const available = check.issues.length === faults ? obtainable({ feeds, reactor }) : null;
  reactor?.reactions.forEach(({ stoichiometry }, at) => {
    const lacking = setOf(stoichiometry.flatMap((coefficient, i) => (coefficient < 0 ? [i] : []))) & ~(available ?? -1);
    if (lacking)
      check.fault(
        `reactor.reactions.${at}.equation`,
        `No feed or other reaction gives ${listed(namesOf(mixture, lacking))}.`,
      );
  });
  const together = (study.together ?? []).map((text, at) =>
    text.trim() === '' ? 0 : (check.set(`together.${at}`, text) ?? 0),
  );
  const products = resolveProducts(study, mixture, available, together, check);
  const waste = study.waste?.trim() ? (check.set('waste', study.waste) ?? 0) : 0;
  const bound = partition(waste | together.reduce((all, set) => all | set, 0), together).filter((set) => set & waste);
  const wasted = products.reduce((all, { set }) => all | set, 0) & bound.reduce((all, set) => all | set, 0);
  if (wasted) check.fault('waste', `A product cannot also be waste: ${listed(namesOf(mixture, wasted))}.`);
  const lettered = mixture.components.flatMap(({ letter }, i) => (isSolvent(letter, check.letters) ? [i] : []));
  return {
    ...mixture,
    solvents: setOf(lettered) & ~obtainable({ feeds, reactor }),
    waste,
    feeds,
    reactor,
    together,
    products,
    purge:
      check.number('purge', study.purge, 'fraction', {
        least: 0,
        below: 1,
        message: 'A purge must be at least 0 and below 100 %.',
      }) ?? DEFAULTS.purge,
    refluxFactor: check.number('refluxFactor', study.refluxFactor, 'number', REFLUX_FACTOR) ?? DEFAULTS.refluxFactor,
    pressures: resolvePressures(study, check),
    techniques: resolveTechniques(study, mixture, check),
    speculative: study.speculative ?? false,
    groups: resolveGroups(study, mixture, check),
  };
}
