// Tells routes and their compounds apart, and folds those that cannot be.
import { cached } from '../numerics/cached';
import { subscripted } from '../units/format';
import type { RoutesProblem } from './problem';
import { mainOf, overallOf, reactantsOf, type Step } from './reaction';
import { routeId, type Route } from './search';
import { isEstimated, type Species } from './species';

function groupsOf<T>(items: Iterable<T>, keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) cached(groups, keyOf(item), () => []).push(item);
  return [...groups.values()];
}

export const speciesIn = (route: Route): Species[] => route.flatMap(({ reaction }) => [...overallOf(reaction).keys()]);

/** Group contributions give some isomers the same properties. Routes that differ only in those form one group. */
export function foldIsomers(routes: Route[], { listings, keep, target }: RoutesProblem): Route[][] {
  const figuresOf = (species: Species): unknown => {
    if (!isEstimated(species) || listings.has(species) || species === target) return species.name;
    const { formula, Tb, Tc, Hf, dortmund } = species.compound();
    return [formula, ...[Tb, Tc, Hf].map((value) => value?.toPrecision(9)), dortmund];
  };
  const keyOf = ({ reaction, from }: Step): unknown =>
    reaction.editable ? [...mainOf(reaction).keys(), from].map(({ name }) => name) : [reaction.name, figuresOf(from)];
  return groupsOf(routes, (route) =>
    keep.includes(routeId(route))
      ? routeId(route)
      : JSON.stringify([route.map(keyOf), speciesIn(route).map(figuresOf)]),
  );
}

/** Labels each compound outside the databank by its formula, and numbers the isomers. Gives those compounds. */
export function labelByFormula(routes: Route[], { catalogue }: RoutesProblem): Species[] {
  const nameless = [...new Set(routes.flatMap(speciesIn))].filter(isEstimated);
  const formulaOf = ({ name }: Species): string => catalogue.structure(name).formula;
  for (const isomers of groupsOf(nameless, formulaOf))
    isomers.forEach(
      (each, at) => (each.label = subscripted(formulaOf(each)) + (isomers.length > 1 ? ` #${at + 1}` : '')),
    );
  return nameless;
}

/** The chain of compounds. Where routes share one, each also names the co-reactants that the others do not all have. */
export function namesOf(routes: Route[]): Map<Route, string> {
  const others = ({ reaction, from }: Step): Species[] => reactantsOf(mainOf(reaction)).filter((each) => each !== from);
  const nameAmong = (route: Route, namesakes: Route[]): string => {
    const links = route.map((step, at) => {
      const telling = others(step).filter((each) => namesakes.some((other) => !others(other[at]).includes(each)));
      const added = telling.map(({ label }) => `+ ${label}`).join(' ');
      return added === '' ? step.from.label : `${step.from.label} ${at === 0 ? added : `(${added})`}`;
    });
    return [...links, route[route.length - 1].to.label].join(' → ');
  };
  const groups = groupsOf(routes, (route) => nameAmong(route, []));
  return new Map(groups.flatMap((group) => group.map((route) => [route, nameAmong(route, group)] as const)));
}
