// From a raw material or a product to ranked routes: search, screen, design, rank and sample.
import { InputError } from '../errors';
import type { HighsLoader } from '../optimization/highs';
import { Program } from '../optimization/program';
import { countdown, type Report } from '../optimization/progress';
import { listed } from '../units/format';
import type { ColumnTable } from './columns';
import { designRoute, inflowsOf, stagesOf, type Design } from './designRoute';
import { foldIsomers, labelByFormula, namesOf, speciesIn } from './naming';
import { addNetwork } from './network';
import { Pairs } from './pairs';
import type { RoutesProblem } from './problem';
import { queueOf } from './queue';
import { reportStep } from './report';
import type { DesignedRoute, RoutesResult, ScreenedRoute } from './results';
import { sampleWins } from './sampling';
import { screen } from './screening';
import { routeId, searchRoutes, type Route } from './search';
import { isEstimated } from './species';
import { NEGATIVE_PRICE, routeTitle, RULE_NAMES, UNJUDGED } from './words';

function screened([route, ...twins]: Route[], name: string, problem: RoutesProblem, pairs: Pairs): ScreenedRoute {
  const [id, verdicts, inflows] = [routeId(route), screen(route, problem, pairs), inflowsOf(route, problem.flow)];
  const rejectedBy = RULE_NAMES.filter((rule) => verdicts[rule].answer === 'fail' && !problem.advisory.includes(rule));
  const origins = route.map(({ reaction }) => reaction.origin);
  const origin = (['proposed', 'own'] as const).find((each) => origins.includes(each)) ?? 'library';
  const isomers = twins.flatMap(speciesIn).filter((each) => isEstimated(each) && !speciesIn(route).includes(each));
  return {
    ...{ id, name, verdicts, rejectedBy, origin, proposed: origin === 'proposed' },
    isomers: [...new Set(isomers)].map((each) => each.name),
    steps: route.map((step, at) => reportStep(step, inflows[at], problem)),
    status: rejectedBy.length > 0 && !problem.keep.includes(id) ? 'rejected' : 'waiting',
  };
}

function unjudgedIn({ listings, reactions }: RoutesProblem): RoutesResult['unjudged'] {
  const given = [...listings.values()];
  return [
    ...([...given, ...reactions].some(({ LC50 }) => LC50 !== undefined) ? [] : (['toxicity'] as const)),
    ...(given.some(({ price }) => price) ? [] : (['margin'] as const)),
  ];
}

function remarksOn(all: ScreenedRoute[], problem: RoutesProblem): string[] {
  const count = (status: ScreenedRoute['status']): number => all.filter((route) => route.status === status).length;
  const why =
    count('designed') + count('failed') < problem.designs ? 'the time ran out' : `the study designs ${problem.designs}`;
  const isEmpty = all.every(({ id, rejectedBy }) => rejectedBy.length > 0 && !problem.keep.includes(id));
  const negative = [...problem.listings].flatMap(([{ label }, { price }]) => (price && price.value < 0 ? [label] : []));
  return [
    ...(isEmpty ? ['The rules reject every route. Those that come nearest are designed all the same.'] : []),
    ...(negative.length > 0 ? [`${NEGATIVE_PRICE} That holds for ${listed(negative)}.`] : []),
    ...(count('waiting') > 0
      ? [
          `${count('waiting')} of the routes that no rule rejects have no columns, because ${why}. Known and short routes go first.`,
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
  const { routes: found, leftOut } = searchRoutes(problem);
  if (found.length === 0) {
    const advice = problem.proposed
      ? 'Add a reaction of your own.'
      : 'Allow the library and templates, or add a reaction.';
    throw new InputError(`No reaction ${problem.forward ? 'uses' : 'makes'} ${problem.target.name}. ${advice}`);
  }
  const folded = foldIsomers(found, problem);
  const routes = folded.map(([first]) => first);
  const nameless = labelByFormula(routes, problem);
  const names = namesOf(routes);
  const pairs = new Pairs(problem.catalogue.databank.tables);
  const all = routes.map((route, at) => {
    if (at % 20 === 0) progress({ task: 'Screening', done: at / routes.length });
    return screened(folded[at], names.get(route) as string, problem, pairs);
  });
  const alive = queueOf(routes, all, problem);
  const queue = alive.slice(0, problem.designs);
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
  // A proposed route has its conversion and selectivity for nothing, so it is ranked only against its like.
  const groupOf = ({ report }: Design): number => (report.objective === null ? 2 : Number(report.proposed));
  const score = ({ report }: Design): number => sign * (report.objective ?? 0);
  designs.sort((a, b) => groupOf(a) - groupOf(b) || score(a) - score(b));
  const ranked = designs.filter(
    (design) => design.report.objective !== null && groupOf(design) === groupOf(designs[0]),
  );
  const isSampled = problem.objective !== 'utilities' && ranked.length > 0;
  if (isSampled)
    sampleWins(
      ranked.map(({ choice }) => choice.account),
      problem,
    ).forEach((share, at) => (ranked[at].report.wins = share));
  const used = new Set(alive.flatMap((at) => speciesIn(routes[at])));
  const unjudged = unjudgedIn(problem);
  const twins = found.length - routes.length;
  const folding = `Routes that differ only in isomers with the same estimates are listed once, which folds away ${twins}.`;
  const remarks = [...(leftOut ? [leftOut] : []), ...(twins > 0 ? [folding] : []), ...remarksOn(all, problem)];
  const result: RoutesResult = {
    status: isLate || designs.some(({ choice }) => !choice.proven) ? 'stopped' : 'optimal',
    objective: problem.objective,
    purity: problem.columns.purity,
    alternatives: designs.map(({ report }) => report),
    screened: all,
    structures: nameless.map(({ label, name }) => ({ label, smiles: name })),
    unjudged,
    leftOut,
    samples: isSampled ? problem.sampling.samples : 0,
    unlisted: [...used].flatMap((species) => (problem.listings.has(species) ? [] : [species.name])),
    remarks,
    warnings: [
      ...new Set([
        ...unjudged.map((rule) => UNJUDGED[rule]),
        ...remarks,
        ...designs.flatMap(({ report }) => warningsOf(report)),
      ]),
    ],
  };
  const program = (): Program => {
    if (designs.length === 0) throw new InputError('No route has columns, so there is no model to export.');
    const [whole, { stages, choice }] = [new Program(), designs[0]];
    stages.forEach(({ table }, at) => addNetwork(whole, table, choice.weights[at], problem.columns));
    return whole;
  };
  return { result, program };
}
