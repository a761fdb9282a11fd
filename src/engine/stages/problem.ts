// What a rigorous column is asked and what it answers, in kmol/s, K, Pa, J/kmol and W.
import type { Vector } from '../numerics/vectors';
import type { PhaseModel } from '../thermo/phaseModel';

export type ColumnEnd = 'top' | 'bottom';

/** A share of one component's feed, or its mole fraction, in one product. `component` indexes `model.pures`. */
export interface ProductSpec {
  kind: 'recovery' | 'purity';
  component: number;
  end: ColumnEnd;
  value: number;
}

/** Reflux over distillate, boil-up over bottoms, or the distillate's flow. */
export interface FlowSpec {
  kind: 'reflux' | 'boilup' | 'distillate';
  value: number;
}

export type ColumnSpec = FlowSpec | ProductSpec;

export const isProductSpec = (spec: ColumnSpec): spec is ProductSpec => 'component' in spec;

export interface ColumnFeed {
  /** From 1 at the top. Both phases of the feed enter this stage. */
  stage: number;
  /** In the order of `model.pures`. */
  flows: Vector;
  enthalpy: number;
}

export interface ColumnProblem {
  model: PhaseModel;
  pressure: number;
  /** Equilibrium stages: the reboiler counts, and a partial condenser, but not a total one. */
  stages: number;
  condenser: 'total' | 'partial';
  feeds: readonly ColumnFeed[];
  specs: readonly [ColumnSpec, ColumnSpec];
  /** A shortcut design to start from: its reflux ratio and the distillate's component flows. */
  guess?: { reflux: number; distillate: Vector };
  /** For a search over many columns: give up after this many Newton steps, and do not look for the cause. */
  mostIterations?: number;
}

export interface ColumnProduct {
  flows: number[];
  T: number;
  enthalpy: number;
}

/** The liquid and vapour that leave a stage. */
export interface StageProfile {
  T: number;
  L: number;
  V: number;
  x: number[];
  y: number[];
}

export interface ColumnSolution {
  converged: true;
  /** Boiling liquid from a total condenser, saturated vapour from a partial one. */
  distillate: ColumnProduct;
  bottoms: ColumnProduct;
  reflux: number;
  boilup: number;
  condenserDuty: number;
  reboilerDuty: number;
  /** One for each equilibrium stage, from the top. */
  profile: StageProfile[];
  /** Set where the split is so easy that one specification is bettered with next to no reflux or boil-up. */
  bettered?: ProductSpec;
  iterations: number;
  warnings: string[];
}

/** `stages`: more stages or reflux would help. `specifications`: no such column meets them. */
export type FailureCause = 'input' | 'specifications' | 'azeotrope' | 'stages' | 'phases' | 'convergence';

export interface ColumnFailure {
  converged: false;
  cause: FailureCause;
  reason: string;
  iterations: number;
}
