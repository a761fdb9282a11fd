import type { Assumptions } from '../assessment/assumptions';
import type { HeatModel } from '../kinetics/heat';
import type { Network } from '../kinetics/network';
import type { TubeLimits } from '../kinetics/sizedTube';
import type { Component } from '../synthesis/problem';
import type { ThermoSystem } from '../thermo/system';

export interface Candidate {
  /** Its place among the components. */
  solvent: number;
  /** $/kg, where it is not the assumed price. */
  price?: number;
}

/** A tube and the columns after it, with the ranges to search. In SI. */
export interface TrainProblem {
  title?: string;
  components: Component[];
  thermo: ThermoSystem;
  assumptions: Assumptions;
  network: Network;
  heat: HeatModel;
  heatsOfReaction: (number | null)[];
  /** Of the feed, m³/s. */
  flow: number;
  pressure: number;
  isAdiabatic: boolean;
  limits: TubeLimits;
  /** The reactant on which the yield is counted. */
  key: number;
  product: number;
  /** Of every outlet, by mole. */
  purity: number;
  refluxFactor: number;
  /** A split whose keys have a lower relative volatility than this gets the solvent. */
  plainVolatility: number;
  /** A solvent that forms a second liquid on the trays is designed with all the same. */
  secondLiquid: boolean;
  candidates: Candidate[];
  temperatures: number[];
  ratios: number[];
  warnings: string[];
}
