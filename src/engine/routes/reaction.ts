import { InputError } from '../errors';
import { sum } from '../numerics/vectors';
import { significant } from '../units/format';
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
  T: number;
  P: number;
  /** Which of its conditions come from no source. */
  assumed: ('conversion' | 'temperature' | 'pressure')[];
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
  [...stoichiometry].flatMap(([species, count]) => (count < 0 ? [species] : []));

export const productsOf = (stoichiometry: Stoichiometry): Species[] =>
  [...stoichiometry].flatMap(([species, count]) => (count > 0 ? [species] : []));

export const mainOf = ({ paths }: Reaction): Stoichiometry => paths[0].stoichiometry;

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

/** All the paths together, for each kmol of the key reactant that is converted. */
export function overallOf(reaction: Reaction): Stoichiometry {
  const [key] = reactantsOf(mainOf(reaction));
  return netOf(
    reaction.paths.flatMap(({ stoichiometry, share }) =>
      [...stoichiometry].map(
        ([species, count]) => [species, (count * share) / -(stoichiometry.get(key) ?? NaN)] as const,
      ),
    ),
  );
}

/** One pass, in kmol/s, of `flow` of the step's own reactant with the others in proportion. */
export function passOf({ reaction, from }: Step, flow: number): { fed: Stoichiometry; effluent: Stoichiometry } {
  const overall = overallOf(reaction);
  const scale = flow / -(overall.get(from) ?? NaN);
  const { conversion } = reaction;
  return {
    fed: new Map([...overall].flatMap(([species, count]) => (count < 0 ? [[species, -count * scale]] : []))),
    effluent: netOf(
      [...overall].map(([species, count]) => [species, scale * count * (count > 0 ? conversion : conversion - 1)]),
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
