// The compounds and reactions of a study of routes.
import { InputError } from '../errors';
import { sum } from '../numerics/vectors';
import { LIBRARY, type LibraryReaction } from '../routes/library';
import type { Listing, Price } from '../routes/problem';
import { imbalanceOf, mainOf, productsOf, reactantsOf, readStoichiometry, signatureOf } from '../routes/reaction';
import type { Reaction, Stoichiometry } from '../routes/reaction';
import type { Catalogue, Species } from '../routes/species';
import { ROUTE_DEFAULTS } from '../routes/words';
import { ZERO_CELSIUS } from '../units/constants';
import { POSITIVE, PRESSURE, TEMPERATURE, type Checker, type Range } from './checker';
import type { OwnReaction, RoutesStudy } from './routesSchema';

const PRICE: Range = { least: -1e12, most: 1e12, message: 'This price is too large.' };
const CONVERSION: Range = { least: 1e-3, most: 1, message: 'A conversion lies between 0.1 % and 100 %.' };
const SHARE: Range = { least: 1e-4, below: 1, message: 'A share must be at least 0.01 %, and below 100 %.' };
const EXCESS: Range = { least: 1, most: 100, message: 'An excess lies between 1 and 100 times the proportion.' };
const BAR = 1e5;

type Conditions = Pick<Reaction, 'conversion' | 'T' | 'P' | 'assumed'>;
type Typical = Pick<typeof ROUTE_DEFAULTS, 'conversion' | 'celsius' | 'bar'>;

/** What is left blank takes the typical value, and is marked as assumed. */
export function resolveConditions(
  given: Pick<OwnReaction, 'conversion' | 'temperature' | 'pressure'>,
  path: string,
  check: Checker,
  typical: Typical = ROUTE_DEFAULTS,
): Conditions {
  const read = {
    conversion: check.number(`${path}.conversion`, given.conversion, 'fraction', CONVERSION),
    temperature: check.number(`${path}.temperature`, given.temperature, 'temperature', TEMPERATURE),
    pressure: check.number(`${path}.pressure`, given.pressure, 'pressure', PRESSURE),
  };
  return {
    conversion: read.conversion ?? typical.conversion / 100,
    T: read.temperature ?? typical.celsius + ZERO_CELSIUS,
    P: read.pressure ?? typical.bar * BAR,
    assumed: (['conversion', 'temperature', 'pressure'] as const).filter((name) => read[name] === undefined),
  };
}

/** The same, with the excess and the co-product that the library may hold for a reaction. */
function resolveOperation(
  given: Pick<OwnReaction, 'conversion' | 'temperature' | 'pressure' | 'excess'>,
  path: string,
  check: Checker,
  entry?: LibraryReaction,
): Conditions & Pick<Reaction, 'excess' | 'coproducts'> {
  const { assumed, ...conditions } = resolveConditions(given, path, check, entry);
  const excess = check.number(`${path}.excess`, given.excess, 'number', EXCESS);
  return {
    ...conditions,
    assumed: excess === undefined && entry?.excess ? [...assumed, 'excess'] : assumed,
    excess: excess ?? entry?.excess,
    coproducts: entry?.coproduct ? [entry.coproduct] : [],
  };
}

/** A price with no range of its own gets `spread` on either side. One with only a range lies in its middle. */
export function resolveListings(
  { compounds = [] }: RoutesStudy,
  spread: number,
  catalogue: Catalogue,
  check: Checker,
): Map<Species, Listing> {
  compounds.forEach(({ name, like }, at) => {
    if (!like?.trim() || !name.trim()) return;
    if (catalogue.databank.has(name))
      check.fault(`compounds.${at}.like`, `The databank holds ${name}. Give a mixture a name of its own.`);
    else check.attempt(`compounds.${at}.like`, () => catalogue.addLump(name.trim(), like));
  });
  const listings = new Map<Species, Listing>();
  compounds.forEach((given, at) => {
    const path = `compounds.${at}`;
    const species = check.attempt(`${path}.name`, () => catalogue.get(given.name));
    if (!species) return;
    if (listings.has(species)) check.fault(`${path}.name`, `This list already holds ${species.name}.`);
    const [value, low, high] = (['price', 'low', 'high'] as const).map((name) => {
      const price = check.quantity(`${path}.${name}`, given[name], 'molarPrice', PRICE);
      return price && price.value * (price.mass ? (species.compound().Mw ?? NaN) : 1);
    });
    let price: Price | undefined;
    if ((low === undefined) !== (high === undefined))
      check.fault(`${path}.${low === undefined ? 'low' : 'high'}`, 'Give both ends of the range, or neither.');
    else if (low !== undefined && high !== undefined) {
      price = { value: value ?? (low + high) / 2, low, high };
      if (high < low) check.fault(`${path}.high`, 'The highest price cannot be below the lowest.');
      else if (price.value < low || price.value > high)
        check.fault(`${path}.price`, 'The price must lie in its range.');
    } else if (value !== undefined)
      price = { value, low: value - Math.abs(value) * spread, high: value + Math.abs(value) * spread };
    const LC50 = check.number(`${path}.LC50`, given.LC50, 'number', POSITIVE);
    listings.set(species, { price, LC50, available: given.available && given.available === 'yes' });
  });
  return listings;
}

/** The user's reactions, and then the library's that they do not replace. */
export function resolveReactions(study: RoutesStudy, catalogue: Catalogue, check: Checker): Reaction[] {
  const library = new Map(
    LIBRARY.map((entry) => {
      const stoichiometry = readStoichiometry(entry.equation, catalogue);
      return [signatureOf(stoichiometry), { entry, stoichiometry }];
    }),
  );
  const seen = new Map<string, number>();
  const own = (study.reactions ?? []).flatMap((given, at): Reaction[] => {
    const path = `reactions.${at}`;
    const read = (where: string, equation: string, key?: Species): Stoichiometry | undefined =>
      check.attempt(`${where}.equation`, () => {
        const stoichiometry = readStoichiometry(equation, catalogue);
        const faults = given.lumped ? [] : imbalanceOf(stoichiometry);
        if (faults.length > 0) throw new InputError(`The atoms do not balance: ${faults.join('; ')}.`);
        if (key && !reactantsOf(stoichiometry).includes(key))
          throw new InputError(`A side reaction must use up ${key.name}, the first reactant of the main one.`);
        return stoichiometry;
      });
    const main = read(path, given.equation);
    const signature = main && signatureOf(main);
    const known = library.get(signature ?? '');
    // The library's excess is of its own second reactant.
    const isReordered = main && known && reactantsOf(main)[1] !== reactantsOf(known.stoichiometry)[1];
    const conditions = resolveOperation(
      given,
      path,
      check,
      isReordered ? { ...known.entry, excess: undefined } : known?.entry,
    );
    if (main && !known) conditions.coproducts = productsOf(main).map(({ name }) => name);
    if (main && conditions.excess !== undefined && reactantsOf(main).length < 2)
      check.fault(`${path}.excess`, 'This reaction has no second reactant.');
    const sides = (given.side ?? []).flatMap(({ equation, share: part }, place) => {
      const share = check.required(`${path}.side.${place}.share`, part, 'fraction', SHARE);
      const stoichiometry = read(`${path}.side.${place}`, equation, main && reactantsOf(main)[0]);
      return stoichiometry && share ? [{ stoichiometry, share }] : [];
    });
    const share = 1 - sum(sides.map((side) => side.share));
    if (share < 1e-4) check.fault(`${path}.side.0.share`, 'The side reactions leave nothing for the main one.');
    const LC50 = check.number(`${path}.LC50`, given.LC50, 'number', POSITIVE);
    if (!main || !signature) return [];
    if (seen.has(signature))
      check.fault(`${path}.equation`, `Reaction ${seen.get(signature)} has the same reactants and products.`);
    seen.set(signature, at + 1);
    const [name, paths] = [given.name?.trim() || `Reaction ${at + 1}`, [{ stoichiometry: main, share }, ...sides]];
    const lumped = given.lumped && paths.some(({ stoichiometry }) => imbalanceOf(stoichiometry).length > 0);
    return [{ name, origin: given.proposed ? 'proposed' : 'own', paths, ...conditions, LC50, lumped, editable: true }];
  });
  if (study.search?.library === false) return own;
  const known = [...library.values()].map(({ entry, stoichiometry }): Reaction => ({
    ...{ name: entry.name, origin: 'library', paths: [{ stoichiometry, share: 1 }] },
    ...resolveOperation({}, '', check, entry),
  }));
  return [...own, ...known.filter((reaction) => !seen.has(signatureOf(mainOf(reaction))))];
}
