// What a route has to buy, and whether it can.
import { cached } from '../numerics/cached';
import { BULK } from './library';
import type { RoutesProblem } from './problem';
import { aimsOf, isReagent, mainOf, overallOf, reactantsOf, type Reaction } from './reaction';
import type { Route } from './search';
import type { Species } from './species';

export interface Supply {
  bought: Species[];
  /** Not listed as available. */
  scarce: Species[];
  /** Made, by every known reaction, from what the route makes of it. */
  circular: { species: Species; source: Species }[];
}

const indexes = new WeakMap<Reaction[], Map<Species, Reaction[]>>();

function makersOf(species: Species, reactions: Reaction[]): Reaction[] {
  const index = cached(indexes, reactions, () => {
    const makers = new Map<Species, Reaction[]>();
    for (const reaction of reactions) for (const aim of aimsOf(reaction)) cached(makers, aim, () => []).push(reaction);
    return makers;
  });
  return index.get(species) ?? [];
}

function comesOnlyFrom(product: Species, species: Species, reactions: Reaction[], above: Species[] = []): boolean {
  if (species === product) return true;
  if (isReagent(species) || above.includes(species)) return false;
  const makers = makersOf(species, reactions);
  const needsIt = (maker: Reaction): boolean =>
    reactantsOf(mainOf(maker)).some((each) => comesOnlyFrom(product, each, reactions, [...above, species]));
  return makers.length > 0 && makers.every(needsIt);
}

/** What the user says of a compound holds over the list of bulk chemicals, and over a circle. */
export function supplyOf(route: Route, { listings, target, forward, reactions }: RoutesProblem): Supply {
  const bought = route.flatMap(({ reaction, from }, at) =>
    reactantsOf(overallOf(reaction)).filter((species) => at === 0 || species !== from),
  );
  const said = (species: Species): boolean | undefined =>
    listings.get(species)?.available ?? (forward && species === target ? true : undefined);
  const circular = route.flatMap(({ reaction }, at) =>
    reactantsOf(overallOf(reaction)).flatMap((species) => {
      if (!bought.includes(species) || said(species) !== undefined) return [];
      const source = route.slice(at).find(({ to }) => comesOnlyFrom(to, species, reactions))?.to;
      return source ? [{ species, source }] : [];
    }),
  );
  const scarce = bought.filter(
    (each) => !circular.some(({ species }) => species === each) && !(said(each) ?? BULK.includes(each.name)),
  );
  return { bought, scarce, circular };
}
