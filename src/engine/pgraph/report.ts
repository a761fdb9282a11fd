import { sum } from '../numerics/vectors';
import type { Highs } from '../optimization/highs';
import { countdown, finishing, type Report } from '../optimization/progress';
import { listed, percent, significant } from '../units/format';
import { leadingToProducts, maximalStructure, violations, type Remark, type Violation } from './maximal';
import { exclusionWords, type Wording } from './model';
import { netFlows, restricted, type MaterialType, type Problem, type Sizes } from './problem';
import { conflictOf, rankStructures, type Ranking, type RankingOptions, type Status } from './ranking';
import { solutionStructures, type StructureLimits } from './structures';

export interface RankedStructure {
  objective: number;
  /** False for the best that was found in the time, where a better one may exist. */
  proven: boolean;
  units: { name: string; size: number; fixedCost: number; proportionalCost: number }[];
  /** `flow` is what is bought of a raw material, and what leaves of any other. A negative cost is income. */
  materials: { name: string; type: MaterialType; flow: number; cost: number }[];
}

/** What the flows and costs are counted in. These are labels, and nothing is converted. */
export interface Measures {
  flow: string;
  cost: string;
}

export interface NetworkResult {
  status: Status;
  /** The status in a sentence or two. */
  verdict: string;
  gap?: number;
  alternatives: RankedStructure[];
  conflict: string[];
  /** The nodes that the conflict is about, each with its requirement. */
  conflicting: Remark[];
  maximalStructure: string[];
  removed: Remark[];
  violations: Violation[];
  structures: { count: number; complete: boolean; listed: string[][] };
  measures: Measures;
  warnings: string[];
}

export interface NetworkOptions extends Omit<RankingOptions, 'report'> {
  report: Report<NetworkResult>;
  measures: Measures;
  structures: StructureLimits;
}

function structureOf(problem: Problem, sizes: Sizes, proven: boolean): RankedStructure {
  const gross = problem.materials.map(() => 0);
  for (const [unit, size] of sizes)
    for (const arc of problem.units[unit].outputs) gross[arc.material] += arc.rate * size;
  const units = [...sizes].map(([unit, size]) => {
    const { name, fixedCost, proportionalCost } = problem.units[unit];
    return { name, size, fixedCost, proportionalCost: proportionalCost * size };
  });
  const materials = [...netFlows(problem, sizes)]
    .sort(([a], [b]) => a - b)
    .map(([at, net]) => {
      const { name, type, price } = problem.materials[at];
      const flow = Math.abs(net) > 1e-8 * gross[at] ? Math.abs(net) : 0;
      return { name, type, flow, cost: (type === 'raw' ? price : -price) * flow + 0 };
    });
  const objective = sum([
    ...units.map((each) => each.fixedCost + each.proportionalCost),
    ...materials.map(({ cost }) => cost),
  ]);
  return { objective, proven, units, materials };
}

function wordingOf({ materials, units }: Problem, { flow }: Measures): Wording {
  return (node, at, side) => {
    const bound = side === 'min' ? 'at least' : 'at most';
    if (node === 'unit') return `a size of ${bound} ${significant(units[at][side], 6)} for ${units[at].name}`;
    const { name, type, [side]: value } = materials[at];
    const fate = { raw: 'used', intermediate: 'left over', product: 'made' }[type];
    return `${bound} ${`${significant(value, 6)} ${flow}`.trim()} of ${name} ${fate}`;
  };
}

function nodesIn(conflict: string[], problem: Problem, words: Wording): Remark[] {
  if (conflict.length === 0) return [];
  const ofBounds = (['material', 'unit'] as const).flatMap((node) =>
    problem[`${node}s`].flatMap(({ name }, at) =>
      (['min', 'max'] as const).map((side): Remark => ({ node, name, text: words(node, at, side) })),
    ),
  );
  const ofSets = problem.exclusions.flatMap(({ units }) =>
    units.map((at): Remark => ({ node: 'unit', name: problem.units[at].name, text: exclusionWords(problem, units) })),
  );
  return [...ofBounds, ...ofSets].filter(({ text }) => conflict.includes(text));
}

/** `cause` says why a ranking is not complete. */
function verdictOf(ranking: Ranking, problem: Problem, conflict: string[], cause: string): string {
  const { status, structures, gap, endless } = ranking;
  if (status === 'optimal') return 'The first structure is proven optimal.';
  if (status === 'unbounded')
    return `The profit has no limit, since ${listed(endless.map((unit) => problem.units[unit].name))} can grow without end. Give a product, a raw material or a unit an upper bound.`;
  if (status === 'infeasible') {
    if (conflict.length === 0) return 'No structure meets all the bounds and exclusions.';
    return conflict.length === 1
      ? `No structure can meet this requirement: ${conflict[0]}.`
      : `No structure meets these requirements together: ${conflict.join('; ')}.`;
  }
  if (structures.length === 0) return 'The time ran out before any structure was found. Raise the time limit.';
  const distance = gap === undefined ? 'No bound was reached, so the gap is not known' : `The gap is ${percent(gap)} %`;
  return `${cause}, so this structure is not proven best. ${distance}.`;
}

const NO_RANKING: Ranking = { status: 'infeasible', structures: [], complete: true, endless: [] };

/** The axioms, the maximal structure, the solution structures and the best of them. */
export function solveNetwork(highs: Highs, whole: Problem, options: NetworkOptions): NetworkResult {
  const { units, removed, unmade } = maximalStructure(whole);
  const problem = restricted(whole, units);
  const names = (list: number[]): string[] => list.map((unit) => problem.units[unit].name);
  const words = wordingOf(problem, options.measures);
  const structures = solutionStructures(problem, options.structures);
  const known = {
    maximalStructure: problem.units.map(({ name }) => name),
    removed,
    violations: violations(whole),
    structures: { ...structures, listed: structures.listed.map(names) },
    measures: options.measures,
  };

  const resultOf = (ranking: Ranking, cause: string, conflict: string[] = []): NetworkResult => {
    const warnings: string[] = [];
    if (ranking.status === 'optimal' && !ranking.complete) {
      const proven = ranking.structures.filter((each) => each.proven).length;
      warnings.push(`${cause} with ${proven} of the ${options.top} best structures proven.`);
    }
    const best = ranking.structures.at(0)?.sizes;
    const leading = leadingToProducts(problem, (unit) => best?.has(unit) ?? false);
    const astray = names([...(best?.keys() ?? [])].filter((unit) => !leading.has(unit)));
    if (astray.length > 0)
      warnings.push(
        `The best structure runs ${listed(astray)} only to sell or use up an intermediate, not for a product.`,
      );
    return {
      ...known,
      status: ranking.status,
      verdict: verdictOf(ranking, problem, conflict, cause),
      gap: ranking.gap,
      alternatives: ranking.structures.map(({ sizes, proven }) => structureOf(problem, sizes, proven)),
      conflict,
      conflicting: nodesIn(conflict, problem, words),
      warnings,
    };
  };

  if (unmade.length > 0) {
    const demands = whole.materials.flatMap(({ name }, at) =>
      unmade.includes(name) ? words('material', at, 'min') : [],
    );
    const verdict = `No chain of units makes ${listed(unmade)} from the raw materials.`;
    return { ...resultOf(NO_RANKING, '', demands), verdict };
  }
  const secondsLeft = countdown(options.seconds);
  const ranking = rankStructures(highs, problem, {
    ...options,
    report: finishing(options.report, (soFar: Ranking) => resultOf(soFar, 'The solve was cancelled')),
    showCost: (cost) =>
      `${cost < 0 ? 'profit' : 'cost'} ${significant(Math.abs(cost), 5)} ${options.measures.cost}`.trim(),
  });
  const conflict = ranking.status === 'infeasible' ? conflictOf(highs, problem, words, Math.max(secondsLeft(), 1)) : [];
  return resultOf(ranking, 'The time ran out', conflict);
}
