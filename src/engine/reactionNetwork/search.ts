import { InputError } from '../errors';
import { withProgram, type Answer, type Highs, type LoadedProgram } from '../optimization/highs';
import { rowOf, type Program, type Term } from '../optimization/program';
import type { Progress, Report } from '../optimization/progress';
import { HOUR } from '../units/constants';
import { listed, show } from '../units/format';
import { NetworkModel, type Scale } from './model';
import { purchasePrice, reactionNames, secondsAYear, type Network } from './network';
import { NEGLIGIBLE, planOf, type Plan } from './plan';
import { addSwitches, capacities, LOOP_FACTOR, needsNoSwitches } from './switches';

export interface Search {
  highs: Highs;
  /** The seconds that are left. */
  left(): number;
  report: Report<Ranking>;
}

export interface Ranked extends Plan {
  /** Zero once nothing better is proven to exist. Otherwise the share by which it may fall short, null if unknown. */
  gap: number | null;
}

export interface Ranking {
  /** `stopped`: the list is cut short, or one of its entries is not proven. */
  status: 'optimal' | 'stopped';
  alternatives: Ranked[];
  warnings: string[];
}

const TOLERANCES = { primal_feasibility_tolerance: 1e-9, dual_feasibility_tolerance: 1e-9 };
/** Nearly every node has a feasible flow, so heuristics and restarts only cost time: twice as much in the benchmark. */
const BRANCHING = {
  mip_feasibility_tolerance: 1e-8,
  mip_heuristic_effort: 0,
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_allow_restart: false,
  mip_allow_cut_separation_at_nodes: false,
  mip_detect_symmetry: false,
  mip_pscost_minreliable: 0,
};
/** A confirmed objective may differ by this much from the solver's, in the model's units. */
const AGREEMENT = 1e-5;

/** Units in which the flows and prices are near one, so that the size of the plant has no bearing on the solver. */
function scaleOf(network: Network): Scale {
  const { feedstocks, species } = network;
  const usable = (values: number[]): number[] =>
    values.filter((value) => value > 0 && value < Infinity).sort((a, b) => a - b);
  const flows = [feedstocks.map(({ supply }) => supply), [...species, ...feedstocks].map(({ least }) => least)]
    .concat([species.map(({ most }) => most), [1 / HOUR]])
    .map(usable)
    .filter(({ length }) => length > 0)[0];
  const prices = usable([
    ...species.map(({ price }) => price),
    ...feedstocks.map((each) => purchasePrice(network, each)),
  ]);
  const flow = Math.sqrt(flows[0] * flows[flows.length - 1]);
  return { flow, cost: flow * (prices[prices.length >> 1] ?? 1), tieBreak: 1e-7 };
}

/** No structure meets the requirements. */
export class Infeasible extends InputError {
  constructor(
    readonly conflict: string[],
    proviso: string,
  ) {
    super(
      conflict.length === 1
        ? `No choice of reactions gives ${conflict[0]}${proviso}.`
        : `These requirements cannot all be met${proviso}: ${conflict.join('; ')}.`,
    );
  }
}

const conflictOf = (loaded: LoadedProgram, { left }: Search, proviso = ''): Infeasible =>
  new Infeasible(loaded.conflict(left()), proviso);

/** Finds what grows without end, by holding the reactors to a very large flow. */
function runaway(loaded: LoadedProgram, { network, converted, bought }: NetworkModel): InputError {
  const all = (value: number): number[] => converted.map(() => value);
  loaded.model.changeColsBounds({ kind: 'set', indices: converted }, all(0), all(1e8));
  const values = loaded.solve().solution?.values ?? [];
  const feeds = network.feedstocks.filter(({ supply }, at) => supply === Infinity && values[bought[at]] > 1e5);
  const names = listed(feeds.map(({ species }) => network.species[species].name));
  if (names) return new InputError(`The economic potential has no limit. Give the supply of ${names}.`);
  const loop = network.reactors.filter((_, at) => values[converted[at]] > 1e5).flatMap(reactionNames);
  return new InputError(
    `The economic potential has no limit: the loop of ${listed(loop) || 'reactions'} makes more than it uses. Check its coefficients.`,
  );
}

/** The best flows when any number of reactors may be built for nothing. Null if time ran out. */
function relax(model: NetworkModel, search: Search): Float64Array | null {
  return withProgram(search.highs, model.program, (loaded) => {
    loaded.model.options.set(TOLERANCES);
    const { status, solution } = loaded.solve({ seconds: search.left() });
    if (status === 'infeasible') throw conflictOf(loaded, search);
    if (status === 'unbounded') throw runaway(loaded, model);
    return status === 'optimal' && solution ? solution.values : null;
  });
}

/** What is assumed as the bound of a reactor that nothing limits. */
function ceilingOf({ converted }: NetworkModel, relaxed: Float64Array, most: number[]): number {
  return LOOP_FACTOR * Math.max(1, ...most.filter(Number.isFinite), ...converted.map((each) => relaxed[each]));
}

function gapOf({ status, solution, bound }: Answer, confirmed: number): number | null {
  if (status === 'optimal' && solution && confirmed - solution.objective < AGREEMENT * Math.max(1, Math.abs(confirmed)))
    return 0;
  const gap = (confirmed - bound) / Math.abs(confirmed);
  return Number.isFinite(gap) && gap > 0 ? gap : null;
}

/**
 * The `count` best structures. After each, a cut forbids building all of its reactors again, so a runner-up is
 * never the same plant with a trickle through one more reactor. Building nothing is listed only where it is best.
 */
export function rank(network: Network, count: number, search: Search): Ranking {
  const model = new NetworkModel(network, scaleOf(network));
  const ranking: Ranking = { status: 'stopped', alternatives: [], warnings: [] };
  const { alternatives } = ranking;
  const isDone = (): boolean => alternatives.length >= count || alternatives[0]?.active.length === 0;
  const relaxed = relax(model, search);
  if (!relaxed) return ranking;
  if (needsNoSwitches(model, relaxed)) alternatives.push({ ...planOf(model, relaxed), gap: 0 });
  if (isDone()) return { ...ranking, status: 'optimal' };

  /** `found` is the best that the solver has so far for the next place. */
  const report = (progress: Progress, found?: Plan): void => {
    // A gap of zero would pass for a proof, and the solution is not confirmed yet.
    const known = found?.active.length ? [...alternatives, { ...found, gap: progress.gap || null }] : alternatives;
    if (known.length === 0) return search.report(progress);
    const best = show(known[0].potential, 'annualMoney');
    search.report({ ...progress, best }, () => ({ ...ranking, alternatives: known }));
  };
  report({ task: 'Bounding the flows' });
  const most = capacities(search.highs, model, search.left);
  if (!most) return ranking;
  const ceiling = ceilingOf(model, relaxed, most);
  const built = addSwitches(
    model,
    most.map((bound) => Math.min(bound, ceiling)),
  );
  return withProgram(search.highs, model.program, (loaded) => {
    loaded.model.options.set({ ...TOLERANCES, ...BRANCHING });
    while (!isDone()) {
      if (search.left() === 0) return ranking;
      const before = alternatives.at(-1)?.reactors.map((at): Term => [built[at], 1]);
      if (before) loaded.addRow(rowOf(before, { upper: before.length - 1 }));
      const progress = { task: `Structure ${alternatives.length + 1} of ${count}`, done: alternatives.length / count };
      report(progress);
      let found: Plan | undefined;
      const answer = loaded.solve({
        seconds: search.left(),
        onGap: (gap) => report({ ...progress, gap }, found),
        onSolution: (values) => (found = planOf(model, values)),
      });
      if (answer.status === 'infeasible' && !before) throw conflictOf(loaded, search, ' with these supplies');
      if (answer.status === 'infeasible') break;
      const solution = answer.solution && loaded.confirm(answer.solution.values);
      if (!solution) return ranking;
      const plan = { ...planOf(model, solution.values), gap: gapOf(answer, solution.objective) };
      if (plan.active.length === 0 && plan.gap !== 0) return ranking;
      if (plan.active.length === 0 && before) break;
      alternatives.push(plan);
      if (model.converted.some((each) => solution.values[each] > ceiling * (1 - NEGLIGIBLE)))
        ranking.warnings.push(
          `Structure ${alternatives.length} is held by an assumed bound on flow. Give every supply.`,
        );
    }
    return { ...ranking, status: alternatives.every(({ gap }) => gap === 0) ? 'optimal' : 'stopped' };
  });
}

/** The whole program for another solver: flows in the study's unit, and as objective minus the potential in $/yr. */
export function exportedProgram(network: Network, search: Search): Program {
  const scaled = new NetworkModel(network, scaleOf(network));
  // An infeasible model is exported too, for the other solver to look into.
  const relaxed = withProgram(search.highs, scaled.program, (loaded) => loaded.solve({ seconds: search.left() }));
  const most = capacities(search.highs, scaled, search.left);
  if (!most) throw new InputError('The time limit ran out while the flows were being bounded. Raise it.');
  const ceiling = ceilingOf(
    scaled,
    relaxed.solution?.values ?? new Float64Array(scaled.program.variables.length),
    most,
  );
  const { factor } = network.flowUnit;
  const model = new NetworkModel(network, { flow: factor, cost: 1 / secondsAYear(network), tieBreak: 0 });
  addSwitches(
    model,
    most.map((bound) => (Math.min(bound, ceiling) * scaled.scale.flow) / factor),
  );
  return model.program;
}
