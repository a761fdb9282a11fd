// The columns of a sequence, designed for one reactor outlet, one solvent and one solvent ratio.
import { InputError } from '../errors';
import { membersOf, only, setOf, type ComponentSet } from '../numerics/bitset';
import { cached } from '../numerics/cached';
import { minBy, sum, type Vector } from '../numerics/vectors';
import { designColumn, type ColumnDesign } from '../techniques/distillation/column';
import { designExtractive } from '../techniques/solvents/extractive';
import { taskAlone, varied } from '../techniques/surroundings';
import { Refusal, type Cut, type Task } from '../techniques/technique';
import { lowered } from '../units/format';
import type { TrainProblem } from './problem';
import type { ColumnPlan } from './sequences';

export interface DesignedColumn {
  task: Task;
  design: ColumnDesign;
}

/** The shares of an outlet's impurity that may come from each of its two neighbours, and as solvent from each column. */
const [STRAY_SHARE, SOLVENT_SHARE] = [0.35, 0.01];
/** A by-product that is less of the mixture than this is allowed the impurity of that much. */
const MINOR = 0.01;
/** No component of a column's feed is taken to be less of the mixture than this. */
const SCARCEST = 1e-6;

export const solventFlowOf = ({ design }: DesignedColumn): number => design.solvent?.flow ?? 0;

/** Designs each column once, however many sequences have it. */
export class ColumnDesigner {
  private readonly known = new Map<string, DesignedColumn | Refusal>();
  private readonly flows: number[];
  private readonly total: number;

  constructor(
    private readonly problem: TrainProblem,
    flows: Vector,
    order: number[],
    private readonly solvent?: number,
    private readonly ratio?: number,
  ) {
    this.total = sum(order.map((i) => flows[i]));
    this.flows = flows.map((flow, i) => (order.includes(i) ? Math.max(flow, SCARCEST * this.total) : 0));
  }

  /** All the columns, or the reason of the first that cannot be made. */
  designAll(plans: ColumnPlan[]): DesignedColumn[] | Refusal {
    const columns: DesignedColumn[] = [];
    const nameOf = ({ role, top, bottom, loops }: ColumnPlan): string =>
      `${role} ${top.join()}/${bottom.join()} (${loops.map((at) => nameOf(plans[at])).join()})`;
    for (const plan of plans) {
      const loops = plan.loops.map((at) => columns[at]);
      const column = cached(this.known, nameOf(plan), () => this.design(plan, loops));
      if (column instanceof Refusal) return column;
      columns.push(column);
    }
    return columns;
  }

  /** `loops` are the columns whose solvent comes with the feed. */
  design(plan: Pick<ColumnPlan, 'role' | 'top' | 'bottom'>, loops: DesignedColumn[] = []): DesignedColumn | Refusal {
    try {
      const task = this.taskOf(plan, loops);
      const options = { brought: sum(loops.map(solventFlowOf)), secondLiquid: this.problem.secondLiquid };
      const design = plan.role === 'extractive' ? designExtractive(task, options) : designColumn(task);
      if (!(design instanceof Refusal)) return { task, design };
      return plan.role === 'recovery' ? new Refusal(() => `it cannot be recovered: ${design.reason()}`) : design;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return new Refusal(() => lowered(error.message));
    }
  }

  private taskOf({ role, top, bottom }: Pick<ColumnPlan, 'role' | 'top' | 'bottom'>, loops: DesignedColumn[]): Task {
    const { solvent, ratio: solventRatio, problem } = this;
    const boiling = (i: number): number => problem.thermo.compounds[i].Tb;
    const heaviest = minBy(top, (i) => -boiling(i));
    if (role === 'plain' || solvent === undefined)
      return this.alone({ outlets: [setOf(top), setOf(bottom)], keys: [heaviest, minBy(bottom, boiling)] }, this.flows);
    if (role === 'extractive') {
      const outlets = [setOf(top), setOf([...bottom, solvent])];
      return this.alone({ outlets, keys: [top[top.length - 1], bottom[0]], solvent, solventRatio }, this.flows);
    }
    // The recovered solvent must be clean enough for the most demanding of the columns that it serves.
    const flow = sum(loops.map(solventFlowOf));
    const impurity =
      flow * Math.min(...loops.map((each) => (each.design.solvent?.impurity ?? 0) / solventFlowOf(each)));
    const cut: Cut = { outlets: [setOf(top), only(solvent)], keys: [heaviest, solvent] };
    return this.alone(cut, this.flows.with(solvent, flow), impurity);
  }

  /** A stray ends in the outlet of the key across the cut, so that key's flow sets how much may stray. */
  private alone(cut: Cut, flows: Vector, solventImpurity = 0): Task {
    const { thermo, assumptions, refluxFactor, purity, product } = this.problem;
    const task = taskAlone({ thermo, assumptions, refluxFactor, flows, purity }, cut);
    const tolerance = (i: number): number =>
      (Math.max(flows[i], i === product ? 0 : MINOR * this.total) * (1 - purity)) / purity;
    const allowance = (component: number, outlet: ComponentSet): number => {
      const members = membersOf(outlet).filter((i) => i !== this.solvent);
      if (members.length === 0) return solventImpurity;
      if (component === this.solvent) return SOLVENT_SHARE * Math.min(...members.map(tolerance));
      return STRAY_SHARE * tolerance(cut.keys.find((key) => members.includes(key)) ?? members[0]);
    };
    return { ...task, surroundings: varied(task.surroundings, { allowance }) };
  }
}
