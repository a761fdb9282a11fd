import { Heap } from '../numerics/heap';
import { withProgram, type Highs, type LoadedProgram, type SolveOptions } from '../optimization/highs';
import { rowOf } from '../optimization/program';
import { flowProgram, IDLE, operate, structureProgram } from './model';
import { arcsOf, costOf, hasConditionalMin, isLinear, netFlows, type Problem, type Sizes } from './problem';

export interface Found {
  sizes: Sizes;
  cost: number;
  /** The running units that tell one structure from another. */
  key: number[];
}

/** A relaxation's solution. Its cost is that of the running units as they are, or infinite if they break a rule. */
interface Point extends Found {
  /** The open unit whose decision matters most. */
  branch: number | undefined;
}

interface Node {
  parent?: Node;
  unit: number;
  built: boolean;
  depth: number;
  bound: number;
  point?: Point;
}

export interface Pass {
  /** Whether HiGHS solves each node as a mixed-integer program, in which case there is seldom more than one. */
  integer: boolean;
  limits: readonly number[];
  /** The limits hold only for structures that cost no more than this. */
  ceiling: number;
  mostNodes: number;
}

export type Ending = 'enough' | 'exhausted' | 'ceiling' | 'nodes' | 'time';

/** In scaled sizes. With the tolerance below, a binary taken for zero passes at most 1e-3 of a typical demand. */
const LARGEST_LINK = 1e5;
/** The solver starts from a good structure, so its own searches for one cost more than they bring. */
const MIP_OPTIONS = {
  mip_feasibility_tolerance: 1e-8,
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_allow_restart: false,
  mip_pscost_minreliable: 2,
};
/** A search whose gap is below this is nearly done, and gets so many times its nodes. */
const NEARLY = { gap: 0.01, times: 4 };
const MOST_CANDIDATES = 20;
const TOLERANCE = 1e-7;

const isNoMore = (cost: number, bound: number): boolean => cost <= bound + 1e-9 * (1 + Math.abs(bound));

const isBefore = (a: Node, b: Node): boolean =>
  isNoMore(a.bound, b.bound) && isNoMore(b.bound, a.bound) ? a.depth > b.depth : a.bound < b.bound;

/**
 * Best-first branch and bound on which units are built, for a scaled problem. Structures come out in order of cost,
 * each confirmed by a linear program of its own. One that contains a better structure is passed over.
 */
export class Search {
  readonly ranked: Found[] = [];
  /** The best structures seen that are not ranked yet, in order. */
  private candidates: Found[] = [];
  /** No structure still to be ranked costs less. */
  bound = -Infinity;

  constructor(
    private readonly highs: Highs,
    private readonly problem: Problem,
    private readonly top: number,
    private readonly secondsLeft: () => number,
    private readonly onProgress: (gap?: number) => void,
  ) {}

  get candidate(): Found | undefined {
    return this.candidates.at(0);
  }

  get gap(): number | undefined {
    const { candidate, bound } = this;
    if (!candidate || bound === -Infinity) return undefined;
    return Math.max(0, candidate.cost - bound) / Math.max(Math.abs(candidate.cost), Math.abs(bound), IDLE);
  }

  run(pass: Pass): Ending {
    const { problem } = this;
    const program = isLinear(problem)
      ? flowProgram(problem, pass.limits)
      : structureProgram(problem, pass.limits, { integer: pass.integer, largestLink: LARGEST_LINK });
    return withProgram(this.highs, program, (loaded) => {
      loaded.model.options.set(MIP_OPTIONS);
      return this.explore(loaded, pass, !isLinear(problem));
    });
  }

  private explore(loaded: LoadedProgram, { integer, limits, ceiling, mostNodes }: Pass, hasBinaries: boolean): Ending {
    const count = this.problem.units.length;
    const open = new Heap(isBefore);
    let held = new Map<number, boolean>();
    let [solves, cuts] = [0, 0];
    const hold = (decisions: Map<number, boolean>): void => {
      for (const unit of new Set([...held.keys(), ...decisions.keys()])) {
        const built = decisions.get(unit);
        if (built === held.get(unit)) continue;
        loaded.model.changeColBounds(unit, 0, built === false ? 0 : limits[unit]);
        if (hasBinaries) loaded.model.changeColBounds(count + unit, built ? 1 : 0, built === false ? 0 : 1);
      }
      held = decisions;
      for (; hasBinaries && cuts < this.ranked.length; cuts++) {
        const { key } = this.ranked[cuts];
        loaded.addRow(
          rowOf(
            key.map((unit) => [count + unit, 1]),
            { upper: key.length - 1 },
          ),
        );
      }
    };

    open.push({ unit: -1, built: false, depth: 0, bound: -Infinity });
    for (let node = open.pop(); node; node = open.pop()) {
      this.bound = Math.max(this.bound, Math.min(node.bound, ceiling));
      if (!isNoMore(node.bound, ceiling)) return 'ceiling';
      const decisions = new Map<number, boolean>();
      for (let each = node; each.parent; each = each.parent) decisions.set(each.unit, each.built);
      const { point } = node;
      if (this.secondsLeft() === 0) return 'time';

      if (!point) {
        if (solves++ >= mostNodes * ((this.gap ?? 1) < NEARLY.gap ? NEARLY.times : 1)) return 'nodes';
        this.onProgress(this.gap);
        hold(decisions);
        if (integer && this.candidate && !node.parent) {
          const start = new Float64Array(2 * count);
          for (const [unit, size] of this.candidate.sizes) [start[unit], start[count + unit]] = [size, 1];
          loaded.model.setSolution({ colValue: start });
        }
        const watch = integer ? this.watching(!node.parent) : {};
        let answer = loaded.solve({ seconds: this.secondsLeft(), ...watch });
        if (answer.status === 'stopped' && this.secondsLeft() > 0.1) {
          // With time left, the solver has lost its way from the last basis.
          loaded.model.clearSolver();
          answer = loaded.solve({ seconds: this.secondsLeft(), ...watch });
        }
        const { status, solution, bound } = answer;
        if (status === 'infeasible') continue;
        node.bound = Math.max(node.bound, bound);
        if (solution) node.point = this.inspect(solution.values, decisions, node.bound);
        if (status !== 'optimal') {
          this.bound = Math.max(this.bound, Math.min(node.bound, open.pop()?.bound ?? Infinity, ceiling));
          return 'time';
        }
        open.push(node);
        continue;
      }

      const better = this.rankedWithin(point.key);
      const unit = better ? better.key.find((each) => !decisions.has(each)) : point.branch;
      if (!better && (unit === undefined || isNoMore(point.cost, node.bound)) && this.rank(point)) {
        solves = 0;
        if (this.ranked.length === this.top) return 'enough';
        if (this.ranked[this.ranked.length - 1].key.length === 0) return 'exhausted';
        open.push({ ...node, point: hasBinaries ? undefined : point });
      } else if (unit !== undefined) {
        const child = { parent: node, unit, depth: node.depth + 1, bound: node.bound };
        node.point = undefined;
        open.push({ ...child, built: false });
        open.push({ ...child, built: true, point: hasBinaries ? undefined : point });
      }
    }
    return 'exhausted';
  }

  /** Follows the mixed-integer solver. Its gap is that of the whole search only at the root. */
  private watching(isRoot: boolean): SolveOptions {
    const count = this.problem.units.length;
    return {
      onGap: (gap) => this.onProgress(isRoot ? Math.min(gap, this.gap ?? gap) : this.gap),
      onSolution: (values) =>
        this.consider(new Map([...values.subarray(0, count).entries()].filter(([, size]) => size > IDLE))),
    };
  }

  private rankedWithin(key: number[]): Found | undefined {
    const units = new Set(key);
    return this.ranked.find((found) => found.key.every((unit) => units.has(unit)));
  }

  private found(sizes: Sizes): Found {
    const key = [...sizes.keys()].filter((unit) => !this.problem.units[unit].auxiliary);
    return { sizes, key, cost: costOf(this.problem, sizes) };
  }

  /** The structure solved on its own, or null if it was an artefact of the tolerances. */
  confirmed({ sizes, cost }: Found): Found | null {
    const exact = operate(this.highs, this.problem, [...sizes.keys()]);
    return exact ? this.found(exact) : cost < Infinity && isLinear(this.problem) ? this.found(sizes) : null;
  }

  private rank(point: Point): boolean {
    const found = this.confirmed(point);
    if (!found) return false;
    this.ranked.push(found);
    this.candidates = this.candidates.filter(({ key }) => !this.rankedWithin(key));
    return true;
  }

  private inspect(values: Float64Array, decisions: Map<number, boolean>, bound: number): Point {
    const { units } = this.problem;
    const sizes: Sizes = new Map();
    for (let unit = 0; unit < units.length; unit++)
      if (values[unit] > IDLE && decisions.get(unit) !== false) sizes.set(unit, values[unit]);
    let point: Point = { ...this.found(sizes), branch: undefined };
    const shares = values.subarray(units.length);
    if (shares.length > 0) {
      const offenders = this.offenders(sizes);
      const undecided = [...sizes.keys()].filter((unit) => !decisions.has(unit) && shares[unit] < 1 - TOLERANCE);
      const unpaid = (unit: number): number => units[unit].fixedCost * (1 - shares[unit]);
      point.branch =
        offenders.find((unit) => !decisions.has(unit)) ?? undecided.sort((a, b) => unpaid(b) - unpaid(a)).at(0);
      if (offenders.length > 0) point.cost = Infinity;
      // Flow may have strayed through units without a big-M, though the chosen ones would do as well.
      if (undecided.length > 0 && shares.every((share) => share < TOLERANCE || share > 1 - TOLERANCE)) {
        const chosen = operate(
          this.highs,
          this.problem,
          [...units.keys()].filter((unit) => shares[unit] > 0.5),
        );
        const found = chosen && this.found(chosen);
        if (found) this.offer(found);
        if (found && isNoMore(found.cost, bound)) point = { ...found, branch: point.branch };
      }
    }
    this.offer(point);
    return point;
  }

  /** Takes note of a feasible flow, if its units may run as they do. */
  consider(sizes: Sizes): void {
    if (this.offenders(sizes).length === 0) this.offer(this.found(sizes));
  }

  private offer(found: Found): void {
    const isKnown = this.candidates.some(({ cost }) => isNoMore(cost, found.cost) && isNoMore(found.cost, cost));
    if (found.cost === Infinity || isKnown || this.rankedWithin(found.key)) return;
    this.candidates = [...this.candidates, found].sort((a, b) => a.cost - b.cost).slice(0, MOST_CANDIDATES);
  }

  /** The running units that are too small, exclude each other, or touch a material that is below its least flow. */
  private offenders(sizes: Sizes): number[] {
    const { materials, units, exclusions } = this.problem;
    const flows = materials.some(hasConditionalMin) ? netFlows(this.problem, sizes) : null;
    const isShort = (value: number, least: number): boolean => value < least * (1 - TOLERANCE);
    const lacksFlow = (unit: number): boolean =>
      flows !== null &&
      arcsOf(units[unit]).some(({ material }) => isShort(Math.abs(flows.get(material) ?? 0), materials[material].min));
    return [
      ...exclusions.map((set) => set.units.filter((unit) => sizes.has(unit))).filter(({ length }) => length > 1),
      [...sizes].filter(([unit, size]) => isShort(size, units[unit].min) || lacksFlow(unit)).map(([unit]) => unit),
    ].flat();
  }
}
