import type { Highs, HighsCallbackMap, Model, ModelData } from 'highs';
import { Program, type Row } from './program';

export type { Highs, Row };

/** Loads the solver when it is first needed. The worker and the command line each know where its binary is. */
export type HighsLoader = () => Promise<Highs>;

export interface Answer {
  /** `stopped`: time ran out, or the solver gave up. There may still be a solution. */
  status: 'optimal' | 'stopped' | 'infeasible' | 'unbounded';
  /** Null where no feasible point is known. */
  solution: { objective: number; values: Float64Array } | null;
  /** No solution is lower. */
  bound: number;
}

export interface SolveOptions {
  seconds?: number;
  /** Called during branch and bound, once there is a solution. */
  onGap?(gap: number): void;
  /** Called during branch and bound, with each better solution. */
  onSolution?(values: Float64Array): void;
}

export type ModelFormat = 'lp' | 'mps';

/** The default gap of 1e-4 would let near-ties come out in the wrong order. */
const OPTIONS = { output_flag: false, mip_rel_gap: 0, mip_abs_gap: 1e-9 };

function modelData({ variables, rows }: Program): ModelData {
  const starts = [0];
  for (const { indices } of rows) starts.push(starts[starts.length - 1] + indices.length);
  const size = { numCols: variables.length, numRows: rows.length };
  return {
    ...size,
    colCost: variables.map(({ cost }) => cost),
    colLower: variables.map(({ lower }) => lower),
    colUpper: variables.map(({ upper }) => upper),
    rowLower: rows.map(({ lower }) => lower),
    rowUpper: rows.map(({ upper }) => upper),
    matrix: {
      format: 'csr',
      ...size,
      starts,
      indices: rows.flatMap(({ indices }) => indices),
      values: rows.flatMap(({ values }) => values),
    },
    ...(variables.some(({ integer }) => integer) && { integrality: variables.map(({ integer }) => (integer ? 1 : 0)) }),
  };
}

/** A program inside the solver. A solve after a small change starts from the one before. */
export class LoadedProgram {
  private readonly mixed: boolean;

  constructor(
    private readonly highs: Highs,
    /** For options, starts and duals. */
    readonly model: Model,
    private readonly program: Program,
  ) {
    this.mixed = program.variables.some(({ integer }) => integer);
    model.options.set(OPTIONS);
  }

  addRow({ lower, upper, indices, values }: Row): void {
    this.model.addRow(lower, upper, { indices, values });
  }

  solve({ seconds = Infinity, onGap, onSolution }: SolveOptions = {}): Answer {
    const { model } = this;
    const { modelStatus, solutionStatus, callbackType } = this.highs.constants;
    // The solver does not look at the rows of a model that has no variables.
    if (this.program.variables.length === 0) {
      return this.program.rows.every(({ lower, upper }) => lower <= 0 && upper >= 0)
        ? { status: 'optimal', solution: { objective: 0, values: new Float64Array() }, bound: 0 }
        : { status: 'infeasible', solution: null, bound: Infinity };
    }
    model.zeroAllClocks();
    model.options.set('time_limit', Math.min(Math.max(seconds, 0.01), 1e9));
    const callbacks: HighsCallbackMap = {
      ...(onGap && {
        [callbackType.mipInterrupt]: ({ data: { mip_gap: gap = Infinity } }) => void (gap < Infinity && onGap(gap)),
      }),
      ...(onSolution && {
        [callbackType.mipImprovingSolution]: ({ data }) => void (data.mip_solution && onSolution(data.mip_solution)),
      }),
    };
    const status = model.run((onGap ?? onSolution) && callbacks).modelStatus;
    if (status === modelStatus.unbounded || (status === modelStatus.unboundedOrInfeasible && this.isFeasible(seconds)))
      return { status: 'unbounded', solution: null, bound: -Infinity };
    if (status === modelStatus.infeasible || status === modelStatus.unboundedOrInfeasible)
      return { status: 'infeasible', solution: null, bound: Infinity };
    const optimal = status === modelStatus.optimal;
    const solution =
      optimal || model.info.get('primal_solution_status') === solutionStatus.feasible
        ? { objective: model.getObjectiveValue(), values: model.getSolution().colValue }
        : null;
    if (optimal && solution) return { status: 'optimal', solution, bound: solution.objective };
    return { status: 'stopped', solution, bound: this.mixed ? Number(model.info.get('mip_dual_bound')) : -Infinity };
  }

  /**
   * Solves again with the integer variables held at their rounded values. A binary at 5e-7 counts as zero to the
   * solver, yet lets flow through a loose bound; here it does not. Null if the solution was such an artefact.
   */
  confirm(values: Float64Array): Answer['solution'] {
    const { variables } = this.program;
    const indices = variables.flatMap(({ integer }, at) => (integer ? [at] : []));
    if (indices.length === 0) return this.solve().solution;
    const integers = { kind: 'set', indices } as const;
    const { lower, upper } = this.model.getCols(integers);
    const held = indices.map((at) => Math.round(values[at]));
    this.model.changeColsBounds(integers, held, held);
    // Without this the solver may keep the point under test, which is within its tolerances.
    this.model.clearSolver();
    const { solution } = this.solve();
    this.model.changeColsBounds(integers, lower, upper);
    return solution;
  }

  /**
   * For an infeasible program: requirements that cannot all be met, though without any one of them the rest can.
   * Each is lifted in turn, and stays lifted if the program is still infeasible. Unlike the solver's own search this
   * respects integer variables, and never blames a row that is no requirement.
   */
  conflict(seconds = Infinity): string[] {
    const rows = [...this.program.rows.entries()].filter(([, { requirement }]) => requirement !== undefined);
    const end = performance.now() + 1000 * seconds;
    const enforce = (requirements: string[], on: boolean): void => {
      const chosen = new Set<string | undefined>(requirements);
      for (const [at, { requirement, lower, upper }] of rows) {
        if (chosen.has(requirement)) this.model.changeRowBounds(at, on ? lower : -Infinity, on ? upper : Infinity);
      }
    };
    // Halves are tried before single requirements, since most have no part in the conflict.
    const needed = (requirements: string[]): string[] => {
      if (requirements.length === 0 || performance.now() > end) return requirements;
      enforce(requirements, false);
      if (!this.isFeasible((end - performance.now()) / 1000)) return [];
      enforce(requirements, true);
      const half = requirements.length >> 1;
      return half === 0 ? requirements : [...needed(requirements.slice(0, half)), ...needed(requirements.slice(half))];
    };
    const all = [...new Set(rows.map(([, { requirement }]) => requirement as string))];
    const found = needed(all);
    enforce(all, true);
    return found;
  }

  /** False only where the solver proves that there is no solution. */
  private isFeasible(seconds: number): boolean {
    const count = this.program.variables.length;
    if (count === 0) {
      const { lower, upper } = this.model.getRows({ kind: 'range', from: 0, to: this.program.rows.length - 1 });
      return lower.every((least, at) => least <= 0 && upper[at] >= 0);
    }
    const all = { kind: 'range', from: 0, to: count - 1 } as const;
    const { cost } = this.model.getCols(all);
    this.model.changeColsCost(all, new Float64Array(count));
    this.model.zeroAllClocks();
    this.model.options.set('time_limit', Math.min(Math.max(seconds, 0.01), 1e9));
    const { infeasible, unboundedOrInfeasible } = this.highs.constants.modelStatus;
    const status = this.model.run().modelStatus;
    this.model.changeColsCost(all, cost);
    return status !== infeasible && status !== unboundedOrInfeasible;
  }
}

/** Runs `use` on a program in the solver, and frees the solver's memory afterwards. */
export function withProgram<T>(highs: Highs, program: Program, use: (loaded: LoadedProgram) => T): T {
  const model = highs.createModel(modelData(program));
  try {
    return use(new LoadedProgram(highs, model, program));
  } finally {
    model.dispose();
  }
}

/** The program as a file for another solver. Names keep only what both formats allow, after a unique number. */
export function writeProgram(highs: Highs, program: Program, format: ModelFormat): string {
  const safe = (prefix: string, at: number, name = ''): string =>
    `${prefix}${at + 1}_${name.normalize('NFKD').replace(/[^A-Za-z0-9]+/g, '_')}`.slice(0, 64).replace(/_$/, '');
  const model = highs.createModel({
    ...modelData(program),
    colNames: program.variables.map(({ name }, at) => safe('x', at, name)),
    rowNames: program.rows.map(({ name, requirement }, at) => safe('r', at, name ?? requirement)),
  });
  try {
    model.options.set(OPTIONS);
    return format === 'lp' ? model.exportModel('lp') : new TextDecoder().decode(model.exportModel('mps'));
  } finally {
    model.dispose();
  }
}

export type BinaryOutcome = { status: 'optimal'; chosen: number[] } | { status: 'infeasible' | 'stopped' };

export interface BinaryProgram {
  addRow(row: Row): void;
  solve(seconds: number): BinaryOutcome;
}

/** `withProgram` for a program whose variables are all binary. */
export function withBinaryProgram<T>(
  highs: Highs,
  costs: number[],
  rows: Row[],
  use: (program: BinaryProgram) => T,
): T {
  const program = new Program();
  for (const cost of costs) program.binary('', cost);
  for (const row of rows) program.rows.push(row);
  return withProgram(highs, program, (loaded) =>
    use({
      addRow: (row) => loaded.addRow(row),
      solve(seconds) {
        const { status, solution } = loaded.solve({ seconds });
        if (status !== 'optimal' || !solution) return { status: status === 'stopped' ? status : 'infeasible' };
        return { status, chosen: costs.flatMap((_, column) => (solution.values[column] > 0.5 ? [column] : [])) };
      },
    }),
  );
}
