import { InputError } from '../errors';
import { cached } from '../numerics/cached';
import { sum } from '../numerics/vectors';
import { significant } from '../units/format';
import { REAGENTS } from './library';
import type { Catalogue, Species } from './species';
import { readTerms, writeTerms, type Sides } from './terms';

/** The coefficient of each species, negative for a reactant, in the order written. */
export type Stoichiometry = Map<Species, number>;

export interface Reaction {
  name: string;
  origin: 'own' | 'library' | 'proposed';
  /** The main reaction first. `share` is the part of the converted key reactant that takes each. */
  paths: { stoichiometry: Stoichiometry; share: number }[];
  conversion: number;
  /** The second reactant is fed at this multiple of its proportion. */
  excess?: number;
  /** The products beside the first for which it is worth running. */
  coproducts?: string[];
  T: number;
  P: number;
  /** Which of its conditions come from no source. */
  assumed: ('conversion' | 'temperature' | 'pressure' | 'excess')[];
  /** Set where the study lists it. */
  editable?: boolean;
  /** Its atoms do not balance. */
  lumped?: boolean;
  /** The least of its compounds, mg/L, where only that is known. */
  LC50?: number;
}

/** A reaction in a route, with the species that the route follows through it. */
export interface Step {
  reaction: Reaction;
  from: Species;
  to: Species;
}

export const reactantsOf = (stoichiometry: Stoichiometry): Species[] =>
  [...stoichiometry.keys()].filter((species) => (stoichiometry.get(species) ?? 0) < 0);

export const productsOf = (stoichiometry: Stoichiometry): Species[] =>
  [...stoichiometry.keys()].filter((species) => (stoichiometry.get(species) ?? 0) > 0);

export const mainOf = ({ paths }: Reaction): Stoichiometry => paths[0].stoichiometry;

/** The main product and the co-products. The rest are by-products, and no route leads to them. */
export const aimsOf = (reaction: Reaction): Species[] =>
  productsOf(mainOf(reaction)).filter(({ name }, at) => at === 0 || reaction.coproducts?.includes(name));

export const isReagent = ({ name }: Species): boolean => REAGENTS.includes(name);

export const carbonsOf = (species: Species): number => species.compound().atoms?.C ?? 0;

/** The reactants that give a product its skeleton: all for the main one, and for a co-product those that can hold its carbon. */
export function donorsOf(reaction: Reaction, product: Species): Species[] {
  const main = mainOf(reaction);
  const reactants = reactantsOf(main);
  if (product === productsOf(main)[0]) return reactants;
  const large = reactants.filter((each) => carbonsOf(each) >= carbonsOf(product));
  return large.length > 0 ? large : reactants;
}

/** How many times its proportion of a reactant is fed. */
export const excessOf = (reaction: Reaction, species: Species): number =>
  reaction.excess !== undefined && species === reactantsOf(mainOf(reaction))[1] ? reaction.excess : 1;

/** Adds up the amounts of each species, and drops those that cancel. */
export function netOf(terms: Iterable<readonly [Species, number]>): Stoichiometry {
  const net: Stoichiometry = new Map();
  for (const [species, count] of terms) net.set(species, (net.get(species) ?? 0) + count);
  return new Map([...net].filter(([, count]) => Math.abs(count) > 1e-14));
}

export function readStoichiometry(equation: string, catalogue: Catalogue): Stoichiometry {
  const net = netOf(
    readTerms(equation).flatMap((side, at) =>
      side.map(({ what, count }) => [catalogue.get(what), at === 0 ? -count : count] as const),
    ),
  );
  if (reactantsOf(net).length === 0 || productsOf(net).length === 0)
    throw new InputError('The reaction must use something up and make something.');
  return net;
}

export function sidesOf(stoichiometry: Stoichiometry): Sides {
  return [reactantsOf, productsOf].map((side) =>
    side(stoichiometry).map((species) => ({ what: species.name, count: Math.abs(stoichiometry.get(species) ?? 0) })),
  ) as Sides;
}

export const equationOf = (stoichiometry: Stoichiometry): string => writeTerms(sidesOf(stoichiometry));

/** Equal for two ways of writing one reaction. */
export const signatureOf = (stoichiometry: Stoichiometry): string =>
  [reactantsOf, productsOf]
    .map((side) =>
      side(stoichiometry)
        .map(({ name }) => name)
        .sort()
        .join(' + '),
    )
    .join(' -> ');

/** The kmol of an element that one kmol of reaction gains. */
export const gainOf = (stoichiometry: Stoichiometry, element: string): number =>
  sum([...stoichiometry].map(([species, count]) => count * (species.compound().atoms?.[element] ?? 0)));

/** The elements that are not conserved, each as "2 H more on the right". */
export function imbalanceOf(stoichiometry: Stoichiometry): string[] {
  const elements = new Set([...stoichiometry.keys()].flatMap((species) => Object.keys(species.compound().atoms ?? {})));
  return [...elements].flatMap((element) => {
    const gain = gainOf(stoichiometry, element);
    return Math.abs(gain) < 1e-6
      ? []
      : `${significant(Math.abs(gain), 6)} ${element} more on the ${gain > 0 ? 'right' : 'left'}`;
  });
}

const overalls = new WeakMap<Reaction, Stoichiometry>();

/** All the paths together, for each kmol of the key reactant that is converted. */
export const overallOf = (reaction: Reaction): Stoichiometry =>
  cached(overalls, reaction, () => {
    const [key] = reactantsOf(mainOf(reaction));
    return netOf(
      reaction.paths.flatMap(({ stoichiometry, share }) =>
        [...stoichiometry].map(
          ([species, count]) => [species, (count * share) / -(stoichiometry.get(key) ?? NaN)] as const,
        ),
      ),
    );
  });

/** One pass, in kmol/s, of `flow` of the step's own reactant with the others in proportion, or in their excess. */
export function passOf({ reaction, from }: Step, flow: number): { fed: Stoichiometry; effluent: Stoichiometry } {
  const overall = overallOf(reaction);
  const scale = flow / -(overall.get(from) ?? NaN) / excessOf(reaction, from);
  const fedOf = (species: Species, count: number): number =>
    count < 0 ? -count * scale * excessOf(reaction, species) : 0;
  return {
    fed: new Map([...overall].flatMap(([species, count]) => (count < 0 ? [[species, fedOf(species, count)]] : []))),
    effluent: netOf(
      [...overall].map(([species, count]) => [species, fedOf(species, count) + scale * count * reaction.conversion]),
    ),
  };
}

/** What a route buys, negative, and gives off, for each kmol of its product, if every reactant were used up. */
export function balanceOf(steps: readonly Step[]): Stoichiometry {
  let wanted = 1;
  return netOf(
    steps.toReversed().flatMap(({ reaction, from, to }) => {
      const overall = overallOf(reaction);
      const extent = wanted / (overall.get(to) ?? NaN);
      wanted = -extent * (overall.get(from) ?? NaN);
      return [...overall].map(([species, count]) => [species, count * extent] as const);
    }),
  );
}
