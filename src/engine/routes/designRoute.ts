// One route, from its steps to its columns and accounts.
import { addTotals, noTotals } from '../assessment/totals';
import { InputError } from '../errors';
import { setOf } from '../numerics/bitset';
import { cached } from '../numerics/cached';
import type { Highs } from '../optimization/highs';
import { isComplete } from '../thermo/compound';
import { HOUR } from '../units/constants';
import { listed } from '../units/format';
import { tabulateColumns, type ColumnTable } from './columns';
import { optimiseRoute, ratioOf, settle, tradedIn, type Choice, type Stage } from './optimise';
import type { Pairs } from './pairs';
import type { RoutesProblem } from './problem';
import { passOf } from './reaction';
import { isSold, reportNetwork, reportStep, speciesOf } from './report';
import type { DesignedRoute, ScreenedRoute } from './results';
import type { Route } from './search';
import { labelled, type Species } from './species';

export interface Design {
  report: DesignedRoute;
  stages: Stage[];
  choice: Choice;
}

/** kmol/s of each step's own reactant, if no separation lost any. */
export function inflowsOf(route: Route, flow: number): number[] {
  const inflows = [flow];
  route.forEach((step, at) => inflows.push(passOf(step, inflows[at]).effluent.get(step.to) ?? 0));
  return inflows;
}

export function stagesOf(route: Route, problem: RoutesProblem, tables: Map<string, ColumnTable>): Stage[] {
  const inflows = inflowsOf(route, problem.flow);
  return route.map((step, at) => {
    const { fed, effluent } = passOf(step, inflows[at]);
    const species = speciesOf(step).filter((each) => effluent.has(each));
    if (!effluent.has(step.to)) throw new InputError(`Too little ${step.to.label} is made to design columns for.`);
    const compounds = species.map((each) => {
      const compound = labelled(each);
      if (isComplete(compound)) return compound;
      throw new InputError(
        `The boiling curve of ${each.label} is not known. Open the step as a synthesis, and give its properties there.`,
      );
    });
    const flows = species.map((each) => effluent.get(each) ?? 0);
    const products = setOf(species.flatMap((each, i) => (isSold(each, step, problem) ? [i] : [])));
    const { P } = step.reaction;
    const table = cached(tables, JSON.stringify([species.map(({ name }) => name), flows, products, P]), () =>
      tabulateColumns({ compounds, flows, products, P }, problem.columns, problem.catalogue.databank.tables),
    );
    return { step, fed, species, table };
  });
}

export function designRoute(
  highs: Highs,
  stages: Stage[],
  problem: RoutesProblem,
  found: ScreenedRoute,
  pairs: Pairs,
  secondsLeft: () => number,
): Design {
  const { objective, columns: settings, listings } = problem;
  const priceOf = (species: Species): number => listings.get(species)?.price?.value ?? NaN;
  const sells = objective === 'profit-per-carbon';
  const unpricedIn = (traded: Species[]): string[] =>
    [...new Set(traded)].flatMap((species) => (Number.isNaN(priceOf(species)) ? [species.name] : []));
  const unpriced = objective === 'utilities' ? [] : unpricedIn(tradedIn(stages, settings, sells));
  const goal = { objective: unpriced.length > 0 ? ('utilities' as const) : objective, priceOf };
  const choice = optimiseRoute(highs, stages, goal, settings, secondsLeft);

  const { scales, networks } = choice;
  const { account } = settle(stages, networks, settings, true);
  const reports = stages.map((stage, at) =>
    reportNetwork(stage, networks[at], { prefix: `s${at + 1}`, scale: scales[at] }, settings, pairs),
  );
  const { top, bottom } = ratioOf(goal.objective, choice.account, priceOf);
  const unranked =
    unpriced.length > 0
      ? `No price for ${listed(unpriced)}. Its columns are those of least separation cost.`
      : bottom > 0
        ? undefined
        : 'Its separations emit no CO₂, so it has no profit per kg.';
  const inflows = inflowsOf(
    stages.map(({ step }) => step),
    problem.flow,
  );
  const report: DesignedRoute = {
    ...found,
    status: 'designed',
    steps: stages.map(({ step }, at) => reportStep(step, inflows[at] * scales[at], problem)),
    networks: reports,
    totals: reports.flatMap(({ columns }) => columns).reduce(addTotals, noTotals()),
    cost: account.cost * HOUR,
    output: account.output,
    trade: [...account.trade].map(([species, flow]) => ({
      name: species.label,
      flow,
      price: listings.get(species)?.price?.value ?? null,
    })),
    profit:
      unpricedIn([...account.trade.keys()]).length > 0
        ? null
        : -ratioOf('profit-per-carbon', account, priceOf).top * HOUR,
    objective: unranked ? null : (sells ? -top : top) / bottom,
    unranked,
    wins: null,
  };
  return { report, stages, choice };
}
