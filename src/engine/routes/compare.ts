// From a raw material or a product to ranked routes: search, screen, design, rank and sample.
import { InputError } from '../errors';
import type { HighsLoader } from '../optimization/highs';
import { Program } from '../optimization/program';
import { countdown, type Report } from '../optimization/progress';
import type { ColumnTable } from './columns';
import { designRoute, inflowsOf, stagesOf, type Design } from './designRoute';
import { addNetwork } from './network';
import { Pairs } from './pairs';
import type { RoutesProblem } from './problem';
import { overallOf } from './reaction';
import { reportStep } from './report';
import type { DesignedRoute, RoutesResult, ScreenedRoute } from './results';
import { sampleWins } from './sampling';
import { screen } from './screening';
import { routeId, searchRoutes, type Route } from './search';
import { routeTitle, RULE_NAMES } from './words';

function screened(route: Route, problem: RoutesProblem, pairs: Pairs): ScreenedRoute {
  const [id, verdicts, inflows] = [routeId(route), screen(route, problem, pairs), inflowsOf(route, problem.flow)];
  const rejectedBy = RULE_NAMES.filter((rule) => verdicts[rule].answer === 'fail' && !problem.advisory.includes(rule));
  return {
    ...{ id, verdicts, rejectedBy },
    name: [route[0].from, ...route.map(({ to }) => to)].map(({ name }) => name).join(' → '),
    proposed: route.some(({ reaction }) => reaction.origin === 'proposed'),
    steps: route.map((step, at) => reportStep(step, inflows[at], problem)),
    status: rejectedBy.length > 0 && !problem.keep.includes(id) ? 'rejected' : 'waiting',
  };
}

function remarksOn(all: ScreenedRoute[], problem: RoutesProblem): string[] {
  const count = (status: ScreenedRoute['status']): number => all.filter((route) => route.status === status).length;
  const why =
    count('designed') + count('failed') < problem.designs ? 'the time ran out' : `the study designs ${problem.designs}`;
  const isEmpty = all.every(({ id, rejectedBy }) => rejectedBy.length > 0 && !problem.keep.includes(id));
  return [
    ...(isEmpty ? ['The rules reject every route. Those that break the fewest are designed all the same.'] : []),
    ...(count('waiting') > 0
      ? [
          `${count('waiting')} of the routes that no rule rejects have no columns, because ${why}. Short and known routes go first.`,
        ]
      : []),
    ...all.flatMap((route) => (route.failure ? `${routeTitle(route)} has no network. ${route.failure}` : [])),
  ];
}

const warningsOf = (route: DesignedRoute): string[] => [
  ...(route.unranked ? [`${routeTitle(route)} is not ranked. ${route.unranked}`] : []),
  ...route.networks.flatMap(({ notes, azeotropes }) => [
    ...notes,
    ...azeotropes.map((azeotrope) => `The columns do not allow for this, and cost too little: ${azeotrope}.`),
  ]),
];

/** Also gives the program of the first route's networks, at the last λ. Throws an `InputError` if there is no route. */
export async function compareRoutes(
  problem: RoutesProblem,
  loadHighs: HighsLoader,
  progress: Report,
): Promise<{ result: RoutesResult; program(): Program }> {
  progress({ task: 'Searching for routes' });
  const secondsLeft = countdown(problem.seconds);
  const { routes, leftOut } = searchRoutes(problem);
  if (routes.length === 0) {
    const advice = problem.proposed
      ? 'Add a reaction of your own.'
      : 'Allow the library and templates, or add a reaction.';
    throw new InputError(`No reaction ${problem.forward ? 'uses' : 'makes'} ${problem.target.name}. ${advice}`);
  }
  const pairs = new Pairs(problem.catalogue.databank.tables);
  const all = routes.map((route, at) => {
    if (at % 20 === 0) progress({ task: 'Screening', done: at / routes.length });
    return screened(route, problem, pairs);
  });
  const isKept = (at: number): number => Number(problem.keep.includes(all[at].id));
  // If the rules leave nothing, those that break the fewest stand in.
  const faults = all.map(({ status, rejectedBy }) => (status === 'waiting' ? 0 : rejectedBy.length));
  const fewest = Math.min(...faults);
  const alive = faults.flatMap((count, at) => (count === fewest ? [at] : []));
  const queue = alive.toSorted((a, b) => isKept(b) - isKept(a)).slice(0, problem.designs);
  const [designs, tables] = [[] as Design[], new Map<string, ColumnTable>()];
  let isLate = false;
  for (const [done, at] of queue.entries()) {
    if ((isLate = done > 0 && secondsLeft() === 0)) break;
    progress({ task: `Columns of route ${done + 1} of ${queue.length}`, done: done / queue.length });
    const highs = await loadHighs();
    try {
      designs.push(designRoute(highs, stagesOf(routes[at], problem, tables), problem, all[at], pairs, secondsLeft));
      all[at].status = 'designed';
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      Object.assign(all[at], { status: 'failed', failure: error.message });
    }
  }

  const sign = problem.objective === 'profit-per-carbon' ? -1 : 1;
  const score = ({ report: { objective } }: Design): number =>
    objective === null ? Number.MAX_VALUE : sign * objective;
  designs.sort((a, b) => score(a) - score(b));
  const ranked = designs.filter(({ report }) => report.objective !== null);
  const isSampled = problem.objective !== 'utilities' && ranked.length > 0;
  if (isSampled)
    sampleWins(
      ranked.map(({ choice }) => choice.account),
      problem,
    ).forEach((share, at) => (ranked[at].report.wins = share));
  const used = new Set(alive.flatMap((at) => routes[at].flatMap(({ reaction }) => [...overallOf(reaction).keys()])));
  const remarks = [...(leftOut ? [leftOut] : []), ...remarksOn(all, problem)];
  const result: RoutesResult = {
    status: isLate || designs.some(({ choice }) => !choice.proven) ? 'stopped' : 'optimal',
    objective: problem.objective,
    purity: problem.columns.purity,
    alternatives: designs.map(({ report }) => report),
    screened: all,
    leftOut,
    samples: isSampled ? problem.sampling.samples : 0,
    unlisted: [...used].flatMap((species) => (problem.listings.has(species) ? [] : [species.name])),
    remarks,
    warnings: [...new Set([...remarks, ...designs.flatMap(({ report }) => warningsOf(report))])],
  };
  const program = (): Program => {
    if (designs.length === 0) throw new InputError('No route has columns, so there is no model to export.');
    const [whole, { stages, choice }] = [new Program(), designs[0]];
    stages.forEach(({ table }, at) => addNetwork(whole, table, choice.weights[at], problem.columns));
    return whole;
  };
  return { result, program };
}
