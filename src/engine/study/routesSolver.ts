import { InputError } from '../errors';
import { loadChemistry } from '../molecules/library';
import { compareRoutes } from '../routes/compare';
import type { RoutesProblem } from '../routes/problem';
import type { RoutesResult, ScreenedRoute } from '../routes/results';
import { isSmiles } from '../routes/species';
import { claimOf, OBJECTIVES, rankedTitle, routeTitle, RULE_LABELS, RULE_NAMES, showObjective } from '../routes/words';
import type { Databank } from '../thermo/databank';
import { GJ_PER_HOUR, HOUR } from '../units/constants';
import { lowered, show, significant } from '../units/format';
import { Checker } from './checker';
import { resolveRoutes } from './resolveRoutes';
import type { RoutesStudy } from './routesSchema';
import type { Optimiser } from './solver';

/** The code for structures is loaded only for templates, or for a word that may be a SMILES. */
async function resolve(study: RoutesStudy, check: Checker, databank: Databank): Promise<RoutesProblem | null> {
  const { target, compounds = [], reactions = [] } = study;
  const equations = reactions
    .flatMap((reaction) => [reaction, ...(reaction.side ?? [])])
    .map(({ equation }) => equation);
  const terms = equations.flatMap((equation) => equation.split(/-+>|=>|→|\s\+\s/));
  const texts = [
    target,
    ...compounds.map(({ name }) => name),
    ...terms,
    ...terms.map((term) => term.trim().replace(/^\S+\s+/, '')),
  ];
  if (study.search?.templates !== false || texts.some((text) => isSmiles(text.trim(), databank))) await loadChemistry();
  return resolveRoutes(study, check, databank);
}

const activeOf = ({ steps }: ScreenedRoute): string[] => steps.map(({ name }) => name);

function json({ status, objective, alternatives, screened, leftOut, samples, warnings }: RoutesResult): {
  warnings: string[];
} {
  const identity = (route: ScreenedRoute): object => ({
    ...{ active: activeOf(route), route: route.name, id: route.id, proposed: route.proposed },
    isomers: route.isomers,
    equations: route.steps.map(({ paths }) => paths[0].equation),
  });
  const routes = alternatives.map((route) => ({
    objective: route.objective,
    ...identity(route),
    ...{ unranked: route.unranked, wins: route.wins, costPerHour: route.cost, profitPerHour: route.profit },
    carbon: route.totals.carbon * HOUR,
    heating: route.totals.heating / GJ_PER_HOUR,
    output: route.output * HOUR,
    steps: route.networks.map(({ columns, purity, recovery, azeotropes }, at) => ({
      components: Object.fromEntries(route.steps[at].compounds.map(({ letter, name }) => [letter, name])),
      ...{ purity, recovery, azeotropes },
      columns: columns.map(({ name, distributed, P, stages, reflux, heating, cooling, cost }) => ({
        ...{ group: name, distributed, pressure: P, stages, reflux, costPerHour: cost },
        ...{ heating: heating / GJ_PER_HOUR, cooling: cooling / GJ_PER_HOUR },
      })),
    })),
  }));
  const screening = screened.map((route) => {
    const { status: fate, rejectedBy, verdicts, failure } = route;
    return { ...identity(route), status: fate, rejectedBy, failure, rules: verdicts };
  });
  const whole = {
    alternatives: routes,
    status,
    unit: OBJECTIVES[objective].unit,
    samples,
    screening,
    leftOut,
    warnings,
  };
  return whole;
}

function text(result: RoutesResult): (string | string[][])[] {
  const { objective, alternatives, screened, structures } = result;
  const ranking = alternatives.map((route, at) => [
    rankedTitle(route, at),
    showObjective(route.objective, objective),
    significant(route.cost),
    significant(route.totals.carbon * HOUR),
    significant(route.output * HOUR),
    show(route.wins, 'percent'),
  ]);
  const rules = screened.map((route) => [
    routeTitle(route),
    ...RULE_NAMES.map((rule) =>
      route.verdicts[rule].answer === 'fail' && !route.rejectedBy.includes(rule)
        ? 'fail, advisory'
        : route.verdicts[rule].answer,
    ),
    route.status,
  ]);
  return [
    `Routes found: ${screened.length}. With columns: ${alternatives.length}, ranked by ${lowered(OBJECTIVES[objective].label)}, known ones first.`,
    `${claimOf(result)}${ranking.length > 0 && alternatives[0].objective !== null ? `: ${alternatives[0].name}` : ''}.`,
    ...(ranking.length > 0
      ? [[['Route', 'Objective', 'Separation $/h', 'CO₂ kg/h', 'Product kmol/h', 'Wins'], ...ranking]]
      : []),
    [['Screening', ...Object.values(RULE_LABELS), 'Status'], ...rules],
    ...(structures.length > 0
      ? [[['Compound', 'SMILES'], ...structures.map(({ label, smiles }) => [label, smiles])]]
      : []),
    ...screened.flatMap((route) =>
      route.status === 'rejected'
        ? `Rejected ${routeTitle(route)}: ${route.rejectedBy.map((rule) => route.verdicts[rule].reason).join(' ')}`
        : [],
    ),
  ];
}

export const routesSolver: Optimiser<RoutesStudy, RoutesResult> = {
  async solve(study, databank, { highs, report, top }) {
    const check = new Checker([]);
    const unsolved = { issues: check.issues, failure: null, result: null };
    try {
      const problem = await resolve(study, check, databank);
      if (!problem) return unsolved;
      const { result } = await compareRoutes(problem, highs, report);
      return { ...unsolved, result: { ...result, alternatives: result.alternatives.slice(0, top) } };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { ...unsolved, failure: error.message };
    }
  },
  async program(study, databank, { highs, report }) {
    const check = new Checker([]);
    const problem = await resolve(study, check, databank);
    if (!problem) throw new InputError(`${check.issues[0].path}: ${check.issues[0].message}`);
    return (await compareRoutes(problem, highs, report)).program();
  },
  json,
  text,
};
