// The compounds of a reaction network, and their prices.
import { InputError } from '../errors';
import { LETTER_PATTERN } from '../flowsheet/letters';
import { fitGroupPrices, parseGroupCounts, type GroupFit } from '../reactionNetwork/groupPrices';
import type { Species } from '../reactionNetwork/network';
import { MARKET_PRICES, PUBLISHED_GROUPS } from '../reactionNetwork/publishedPrices';
import type { Component } from '../synthesis/problem';
import type { Compound } from '../thermo/compound';
import type { Databank } from '../thermo/databank';
import { significant } from '../units/format';
import { isBlank, type Quantity } from '../units/quantity';
import { POSITIVE, TEMPERATURE, type Checker, type Range } from './checker';
import type { NetworkCompound, ReactionNetworkStudy } from './reactionNetworkSchema';

const MOST_COMPOUNDS = 500;
const RANGES = {
  flow: { least: 0, most: 1e12, message: 'A flow cannot be negative, or above 1e12 kmol/s.' },
  molarPrice: { least: 0, most: 1e12, message: 'A price cannot be negative, or above 1e9 $/mol.' },
} satisfies Record<string, Range>;

/** A flow in kmol/s or a price in $/kmol, which may be given by mass. */
export function molar(
  check: Checker,
  path: string,
  given: Quantity | undefined,
  kind: keyof typeof RANGES,
  { name, Mw }: Pick<Species, 'name' | 'Mw'>,
): number | undefined {
  const read = check.quantity(path, given, kind, RANGES[kind]);
  if (!read?.mass) return read?.value;
  if (Mw !== null) return kind === 'flow' ? read.value / Mw : read.value * Mw;
  check.fault(path, `The molar mass of ${name} is not known. Give it, or use a molar unit.`);
  return undefined;
}

type Estimator = (groups: string) => Pick<Species, 'price' | 'priceSource'>;

/** The fit, and what prices a compound from its groups. Null if the market prices are at fault. */
export function resolveEstimate(
  { estimate = {} }: ReactionNetworkStudy,
  check: Checker,
): { fit: GroupFit; estimator: Estimator } | null {
  const { use, market = MARKET_PRICES } = estimate;
  const faults = check.issues.length;
  if (market.length === 0) check.fault('estimate.market', 'Give at least one market price.');
  const samples = market.map(({ name = '', price, groups = '' }, at) => {
    const path = `estimate.market.${at}`;
    if (price === undefined || isBlank(price, 'molarPrice')) check.fault(`${path}.price`, 'Enter a number.');
    return {
      name: name.trim() || `compound ${at + 1}`,
      price: molar(check, `${path}.price`, price, 'molarPrice', { name: 'a compound of the fit', Mw: null }) ?? 0,
      groups: check.attempt(`${path}.groups`, () => parseGroupCounts(groups)) ?? new Map<string, number>(),
    };
  });
  if (new Set(samples.flatMap(({ groups }) => [...groups.keys()])).size > 200)
    check.fault('estimate.market', 'The fit takes at most 200 groups.');
  if (check.issues.length > faults) return null;

  const { fit, isDetermined } = fitGroupPrices(samples);
  const prices = new Map(
    use === 'published'
      ? PUBLISHED_GROUPS.map(({ name, price }) => [name, 1e3 * price])
      : fit.groups.map(({ name, price }) => [name, price]),
  );
  const estimator: Estimator = (text) => {
    const groups = parseGroupCounts(text);
    let price = 0;
    for (const [name, count] of groups) {
      const each = prices.get(name);
      if (each === undefined)
        throw new InputError(
          use === 'published'
            ? `"${name}" is not one of the published groups, G1 to G${PUBLISHED_GROUPS.length}.`
            : `"${name}" is in no compound of the price fit, so it has no price.`,
        );
      price += count * each;
    }
    if (price < 0)
      throw new InputError(`These groups add up to ${significant(price / 1e3)} $/mol. Give a price instead.`);
    return { price, priceSource: isDetermined(groups) ? 'estimated' : 'undetermined' };
  };
  return { fit, estimator };
}

/** Molar masses that differ by more than this share are those of different compounds. */
const SAME_MASS = 0.02;

/** Whether a record only happens to fit a name: "cO" is not the formula CO, and another molar mass is another compound. */
function isChanceMatch(name: string, Mw: Quantity | undefined, record: Compound): boolean {
  const isNamed = name.toLowerCase() === record.name.toLowerCase() || name === record.cas;
  const isMiscased = name !== record.formula && name.toLowerCase() === record.formula?.toLowerCase();
  const isOtherMass = Number(Mw) > 0 && record.Mw !== null && Math.abs(Number(Mw) / record.Mw - 1) > SAME_MASS;
  return !isNamed && (isMiscased || isOtherMass);
}

/** The databank's record. A name that it lacks is the user's own compound, if a boiling point comes with it. */
function recordOf({ name = '', Tb, Mw }: NetworkCompound, databank: Databank): Compound | null {
  if (name.trim() === '') throw new InputError('Name the compound.');
  const hasTb = Tb !== undefined && !isBlank(Tb, 'temperature');
  try {
    const record = databank.get(name);
    return hasTb && isChanceMatch(name.trim(), Mw, record) ? null : record;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (hasTb) return null;
    throw new InputError(`${error.message.replace(', or give its properties', '')} Or give its boiling point.`);
  }
}

export function resolveSpecies(
  study: ReactionNetworkStudy,
  check: Checker,
  databank: Databank,
  estimator: Estimator | undefined,
): { species: Species[]; components: Component[] } {
  if (check.letters.length < 2) check.fault('components', 'Add at least two compounds.');
  if (check.letters.length > MOST_COMPOUNDS) {
    check.fault('components', `A network takes at most ${MOST_COMPOUNDS} compounds.`);
    return { species: [], components: [] };
  }
  const components: Component[] = [];
  const species = check.letters.map((letter): Species => {
    const [path, spec] = [`components.${letter}`, study.components[letter]];
    if (!LETTER_PATTERN.test(letter))
      check.fault(`${path}.name`, `"${letter}" cannot label a component. Use a capital letter, such as A or A1.`);
    const compound = check.attempt(`${path}.name`, () => recordOf(spec, databank)) ?? null;
    const name = compound?.name ?? (spec.name?.trim() || letter);
    const twin = components.find((each) => each.name === name);
    if (twin) check.fault(`${path}.name`, `${name} is already component ${twin.letter}.`);
    components.push({ letter, name, compound });

    const Tb = check.number(`${path}.Tb`, spec.Tb, 'temperature', TEMPERATURE);
    if (compound?.Tb === null && Tb === undefined)
      check.fault(`${path}.Tb`, `The boiling point of ${name} is not known. Give it.`);
    const known = { name, Mw: check.number(`${path}.Mw`, spec.Mw, 'number', POSITIVE) ?? compound?.Mw ?? null };
    const price = molar(check, `${path}.price`, spec.price, 'molarPrice', known);
    const { groups = '' } = spec;
    const estimated =
      price === undefined && groups.trim() ? check.attempt(`${path}.groups`, () => estimator?.(groups)) : undefined;
    const least = molar(check, `${path}.least`, spec.least, 'flow', known) ?? 0;
    const most = molar(check, `${path}.most`, spec.most, 'flow', known) ?? Infinity;
    if (least > most) check.fault(`${path}.least`, 'The least that is sold cannot be above the most.');
    return {
      letter,
      ...known,
      Tb: Tb ?? compound?.Tb ?? 0,
      isTbEstimated: Tb === undefined && (compound?.estimated.includes('Tb') ?? false),
      ...(estimated ?? { price: price ?? 0, priceSource: price === undefined ? 'none' : 'given' }),
      inert: spec.inert ?? false,
      least,
      most,
    };
  });
  return { species, components };
}
