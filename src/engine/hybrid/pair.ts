import type { Assumptions } from '../assessment/assumptions';
import { interpolate } from '../numerics/vectors';
import { byLightKey } from '../techniques/distillation/pinch';
import { vapourOver, type BinaryCurve } from '../thermo/binary';
import { Fluid, type State } from '../thermo/fluid';
import type { PhaseModel } from '../thermo/phaseModel';
import type { ThermoSystem } from '../thermo/system';

/** Both compounds, as a set. */
export const BOTH = 0b11;

export interface ExistingColumn {
  stages: number;
  /** If it is left out, each design gets the feed stage that suits it. */
  feedStage?: number;
  diameter?: number;
  /** The share of flooding that it may run at. */
  floodLimit: number;
}

/** A pair that is to be parted, in SI. Lists are in the order of the compounds. */
export interface HybridProblem {
  thermo: ThermoSystem;
  model: PhaseModel;
  curve: BinaryCurve;
  pressure: number;
  flows: number[];
  feed: State;
  /** The mole fraction of each compound in its own product. */
  purities: number[];
  refluxFactor: number;
  existing?: ExistingColumn;
  /** The mole fraction at which the column hands over, if the user has set it. */
  switching?: number;
  permeatePressure?: number;
  /** Years. */
  payback: number;
  /** USD/kg. */
  prices?: { products: number[]; feed: number };
  assumptions: Assumptions;
}

/** The pair as seen from one compound: every composition here is that compound's mole fraction. */
export class Side {
  private readonly table: { xs: number[]; logAlphas: number[] };

  constructor(
    readonly problem: HybridProblem,
    readonly compound: number,
  ) {
    this.table = byLightKey(problem.curve, compound === 0);
  }

  get feed(): number {
    const { flows } = this.problem;
    return flows[this.compound] / (flows[0] + flows[1]);
  }

  /** In the compound's own product. */
  get rich(): number {
    return this.problem.purities[this.compound];
  }

  /** In the other product. */
  get lean(): number {
    return 1 - this.problem.purities[1 - this.compound];
  }

  /** Whether a column that makes the other product sends this compound to its top. */
  get rises(): boolean {
    return this.vapourOver(this.lean) > this.lean;
  }

  /** The first azeotrope on the way from the other product to this one. */
  get azeotrope(): number | undefined {
    return this.problem.curve.azeotropes
      .map(({ x }) => (this.compound === 0 ? x : 1 - x))
      .sort((a, b) => a - b)
      .find((x) => x > this.lean && x <= this.rich);
  }

  vapourOver(x: number): number {
    return vapourOver(x, Math.exp(interpolate(this.table.xs, this.table.logAlphas, x)));
  }

  flowsOf(x: number, total = 1): number[] {
    return [0, 1].map((i) => total * (i === this.compound ? x : 1 - x));
  }

  fluid(x: number, total = 1): Fluid {
    return new Fluid(this.problem.thermo, BOTH, this.flowsOf(x, total));
  }
}
