// The optimiser's objective: one column, with its solvent loop, solved and priced. All is plain data, for any worker.
import { Ledger } from '../assessment/ledger';
import { annualCost } from '../assessment/totals';
import { bookSolved } from '../columns/booking';
import { bookSolventLoop, type RecoveryColumn } from '../columns/solventLoop';
import { InputError } from '../errors';
import type { Score } from '../numerics/latticeSearch';
import { clamp, normalise, sum } from '../numerics/vectors';
import { solveColumn, type ColumnProblem, type ColumnSolution, type ColumnSpec } from '../stages/mesh';
import { isProductSpec, type ProductSpec } from '../stages/problem';
import type { Databank } from '../thermo/databank';
import { show, toDigits } from '../units/format';
import type { ColumnStudy } from './columnSchema';
import { checkedColumn, resolveSearch, type SearchSpace } from './columnVariables';
import type { ResolvedColumn } from './resolveColumn';
import { describeIssues } from './runner';

/** In SI. The costs include the solvent loop. */
export interface Figures {
  /** One for each variable of the plan. */
  values: number[];
  reflux: number;
  reboilerDuty: number;
  diameter: number;
  recovery: RecoveryColumn | null;
  /** USD/yr. */
  loopCost: number;
  capital: number;
  utilityCost: number;
  annualCost: number;
  warnings: string[];
}

export interface Trial extends Score {
  figures: Figures | null;
  /** Why there are no figures. */
  reason?: string;
}

export interface SearchPlan extends SearchSpace {
  study: ColumnStudy;
  /** What every trial is solved for. A reflux that is free gives its place to a product's specification. */
  specs: [ColumnSpec, ColumnSpec];
  /** What a trial must also reach, where its specifications alone would let the products get worse. */
  floors: ProductSpec[];
  /** What is held beyond the study's own specifications, in words. */
  held: string[];
  guess?: ColumnProblem['guess'];
  mostIterations: number;
  before: Trial;
}

/** A trial counts as failed after `times` the Newton steps of the present column, within these limits. */
const PATIENCE = { times: 3, least: 45, most: 300, withoutGuess: 100 };
/** A floor may be missed by this share of what it leaves to 100 %. */
const SLACK = 1e-4;

const failed = (reason: string): Trial => ({ cost: Infinity, violation: Infinity, figures: null, reason });

function reached(
  { kind, component, end }: Omit<ProductSpec, 'value'>,
  { distillate, bottoms }: ColumnSolution,
): number {
  const { flows } = end === 'top' ? distillate : bottoms;
  return flows[component] / (kind === 'purity' ? sum(flows) : distillate.flows[component] + bottoms.flows[component]);
}

function priced(study: ColumnStudy, resolved: ResolvedColumn, solution: ColumnSolution, values: number[]): Trial {
  const { problem, assumptions, arrivals } = resolved;
  const ledger = new Ledger(assumptions);
  const { diameter } = bookSolved(ledger, problem, solution);
  const alone = annualCost(ledger.totals, assumptions);
  const at = study.feeds.findIndex(({ solvent }) => solvent);
  const recovery =
    at < 0 ? null : bookSolventLoop(ledger, problem, solution, { ...problem.feeds[at], T: arrivals[at].T });
  if (typeof recovery === 'string') return failed(recovery);
  const cost = annualCost(ledger.totals, assumptions);
  const [{ reflux, reboilerDuty }, { capital, utilityCost }] = [solution, ledger.totals];
  const money = { loopCost: cost - alone, capital, utilityCost, annualCost: cost };
  return {
    cost,
    violation: 0,
    figures: { values, reflux, reboilerDuty, diameter, recovery, ...money, warnings: solution.warnings },
  };
}

/** Throws an `InputError` if the study cannot be optimised. */
export function planSearch(study: ColumnStudy, databank: Databank): SearchPlan {
  const { check, resolved } = checkedColumn(study, databank);
  const space = resolved && resolveSearch(study, resolved, check);
  if (!resolved || !space || check.issues.length > 0) throw new InputError(describeIssues(check.issues));
  if (space.variables.every(({ fixed }) => fixed)) throw new InputError('Choose at least one variable to optimise.');
  const { problem, fed } = resolved;
  const start = solveColumn(problem);
  const plan = { ...space, study, specs: [...problem.specs] as SearchPlan['specs'], floors: [], held: [] };
  const own = problem.specs.filter(isProductSpec);
  if (!start.converged) {
    if (own.length === 2 && start.cause !== 'input')
      return { ...plan, mostIterations: PATIENCE.withoutGuess, before: failed(start.reason) };
    throw new InputError(
      `The products to hold are those of the present column, which has no solution. ${start.reason}`,
    );
  }

  // Without two specifications of its products, the cheapest column would be one that parts nothing.
  const top = normalise(start.distillate.flows);
  const { component, end } = own.at(0) ?? { component: top.indexOf(Math.max(...top)), end: 'top' as const };
  const floors = (own.length === 2 ? [] : (['purity', 'recovery'] as const))
    .filter((kind) => kind !== own.at(0)?.kind)
    .map((kind) => ({ kind, component, end, value: Math.min(reached({ kind, component, end }, start), 1 - 1e-9) }));
  const reflux = space.variables.find(({ kind, fixed }) => kind === 'reflux' && !fixed);
  if (reflux) plan.specs[reflux.at] = floors[0];
  const where = `${fed[component].name} in the ${end === 'top' ? 'distillate' : 'bottoms'}`;
  return {
    ...plan,
    floors,
    held: floors.map(({ kind, value }) => `a ${kind} of ${show(value, 'percent')} for ${where}`),
    guess: { reflux: start.reflux, distillate: start.distillate.flows },
    mostIterations: clamp(PATIENCE.times * start.iterations, PATIENCE.least, PATIENCE.most),
    before: priced(
      study,
      resolved,
      start,
      space.variables.map(({ now }) => now),
    ),
  };
}

/** `values` has one for each variable. That of a free reflux is ignored, and comes back as what the products need. */
export function tryColumn(plan: SearchPlan, values: number[], databank: Databank): Trial {
  const { study, variables, specs, guess, floors, mostIterations } = plan;
  const resolved = checkedColumn(study, databank).resolved as ResolvedColumn;
  const feeds = resolved.problem.feeds.map((feed) => ({ ...feed }));
  const problem = { ...resolved.problem, feeds, specs, guess, mostIterations };
  for (const [place, { kind, at, now }] of variables.entries()) {
    if (kind === 'stages') problem.stages = values[place];
    if (kind === 'feedStage') feeds[at].stage = values[place];
    if (kind === 'flow') feeds[at].flows = feeds[at].flows.map((flow) => (flow * values[place]) / now);
  }
  const solution = solveColumn(problem);
  if (!solution.converged) return failed(solution.reason);

  const { reflux } = solution;
  const misses = floors.map((floor) => Math.log((1 - reached(floor, solution)) / (1 - floor.value)) - SLACK);
  const free = variables.find(({ kind, fixed }) => kind === 'reflux' && !fixed);
  if (free) misses.push(Math.log(free.min / reflux), Math.log(reflux / free.max));
  const settled = values.map((value, at) => (variables[at] === free ? toDigits(reflux, 6) : value));
  const trial = priced(study, { ...resolved, problem }, solution, settled);
  return { ...trial, violation: trial.violation + sum(misses.filter((miss) => miss > 0)) };
}
