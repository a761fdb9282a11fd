import { cached } from '../numerics/cached';
import { listed } from '../units/format';
import type { RoutesProblem } from './problem';
import { aimsOf, donorsOf, isReagent, mainOf, overallOf, productsOf, signatureOf } from './reaction';
import type { Reaction, Step } from './reaction';
import type { Species } from './species';
import { TEMPLATES } from './templates';
import { applyTemplate } from './transform';

/** A chain of steps from a raw material to a product. */
export type Route = Step[];

export interface Found {
  routes: Route[];
  /** What the limit left out; null if the search is complete. */
  leftOut: string | null;
}

/** In the order of the search, a proposed step counts as this many known ones. */
const PROPOSED_WEIGHT = 2;
const MOST_NAMED = 5;

export const routeId = (route: Route): string =>
  route.map(({ reaction, to }) => `${signatureOf(mainOf(reaction))} for ${to.name}`).join('; ');

/** The routes from the raw material, or to the product: short and known ones first. */
export function searchRoutes(problem: RoutesProblem): Found {
  const { target, forward, reactions, proposed, catalogue, limit } = problem;
  const known = new Set(reactions.map((reaction) => signatureOf(mainOf(reaction))));

  const stepsAt = (species: Species, among: readonly Reaction[]): Step[] =>
    among.flatMap((reaction) => {
      const main = mainOf(reaction);
      if (Math.sign(main.get(species) ?? 0) !== (forward ? -1 : 1)) return [];
      if (!forward && !aimsOf(reaction).includes(species)) return [];
      const [from, to] = forward ? [species, productsOf(main)[0]] : [donorsOf(reaction, species)[0], species];
      const overall = overallOf(reaction);
      return (overall.get(from) ?? 0) < 0 && (overall.get(to) ?? 0) > 0 ? [{ reaction, from, to }] : [];
    });

  const proposals = new Map<Species, Reaction[]>();
  const proposedAt = (species: Species): Reaction[] =>
    cached(proposals, species, () => {
      const seen = new Set(known);
      return TEMPLATES.flatMap((template) =>
        applyTemplate(template, species, forward, catalogue).flatMap((stoichiometry): Reaction[] => {
          if (!proposed || seen.size === seen.add(signatureOf(stoichiometry)).size) return [];
          const assumed: Reaction['assumed'] = ['conversion', 'temperature', 'pressure'];
          return [
            { ...proposed, name: template.name, origin: 'proposed', paths: [{ stoichiometry, share: 1 }], assumed },
          ];
        }),
      );
    });

  /** Where a route can go on: from its product, or back from a reactant that its first step builds on. */
  const endsOf = (route: Route): Species[] => {
    if (route.length === 0) return [target];
    if (route.length === problem.steps) return [];
    const ends = forward ? [route[route.length - 1].to] : donorsOf(route[0].reaction, route[0].to);
    return ends.filter((end) => !isReagent(end) && (forward || (overallOf(route[0].reaction).get(end) ?? 0) < 0));
  };

  /** No step makes what an earlier step of the route has used, so a route never runs in a circle. */
  const isOpen = (route: Route): boolean =>
    route.every(({ to }, at) =>
      route.slice(0, at + 1).every(({ reaction }) => (overallOf(reaction).get(to) ?? 0) >= 0),
    );

  /** A compound that a later step gives off again, as an ester does its alcohol, has given the product no atoms. */
  const returns = (species: Species, later: Route): boolean =>
    !isReagent(species) && later.some(({ reaction }) => (mainOf(reaction).get(species) ?? 0) > 0);
  const isCarried = (route: Route): boolean => route.every(({ from }, at) => !returns(from, route.slice(at + 1)));

  /** A step put before a route starts from a reactant that stays in the product. */
  function before(step: Step, route: Route): Route {
    const stays = (each: Species): boolean => !returns(each, route) && (overallOf(step.reaction).get(each) ?? 0) < 0;
    const from = donorsOf(step.reaction, step.to).find(stays) ?? step.from;
    return [{ ...step, from }, ...route.map((next, at) => (at === 0 ? { ...next, from: step.to } : next))];
  }

  const longer = (route: Route, byTemplate: boolean): Route[] =>
    endsOf(route)
      .flatMap((end) =>
        stepsAt(end, byTemplate ? proposedAt(end) : reactions).map((step) =>
          forward ? [...route, step] : before(step, route),
        ),
      )
      .filter((each) => isOpen(each) && isCarried(each));

  /** Going backward, small precursors are tried first, since they lie nearest to what can be bought. */
  const bulk = (route: Route): number =>
    forward ? 0 : Math.max(...endsOf(route).map((end) => end.compound().Mw ?? 0));

  // Each job extends one route, by known reactions or by templates. They are filed by the weight of what they give.
  const jobs: { route: Route; byTemplate: boolean }[][] = [];
  const plan = (route: Route, weight: number): void => {
    if (endsOf(route).length === 0) return;
    (jobs[weight + 1] ??= []).push({ route, byTemplate: false });
    if (proposed) (jobs[weight + PROPOSED_WEIGHT] ??= []).push({ route, byTemplate: true });
  };
  const routes: Route[] = [];
  plan([], 0);
  for (let weight = 1; weight < jobs.length; weight++) {
    const queue = (jobs[weight] ?? []).sort(
      (a, b) => Number(a.byTemplate) - Number(b.byTemplate) || bulk(a.route) - bulk(b.route),
    );
    for (let job = queue.shift(); job; job = queue.shift()) {
      const found = longer(job.route, job.byTemplate);
      const room = limit - routes.length;
      for (const route of found.slice(0, room)) {
        routes.push(route);
        plan(route, weight);
      }
      if (found.length <= room) continue;
      const unfinished = new Set(jobs.flat().map(({ route }) => route));
      const names = [...new Set([...unfinished].flatMap(endsOf))].map(({ name }) => name);
      const some =
        names.length > MOST_NAMED + 1 ? [...names.slice(0, MOST_NAMED), `${names.length - MOST_NAMED} more`] : names;
      const further =
        some.length > 0 ? `, and did not try every step ${forward ? 'on from' : 'that makes'} ${listed(some)}` : '';
      return {
        routes,
        leftOut: `The search stopped at its limit of ${limit} routes, taking short and known ones first. It dropped ${found.length - room} that it had found${further}. Raise the limit, or allow fewer steps.`,
      };
    }
  }
  return { routes, leftOut: null };
}
