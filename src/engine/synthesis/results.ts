// What a synthesis gives back. These are plain data, so that they can cross to the page from a worker.
import type { Explanation } from '../assessment/ledger';
import type { Totals } from '../assessment/totals';
import type { Flowsheet } from '../flowsheet/flowsheet';
import type { EnergyModel, Ranking } from './criteria';
import type { Component } from './problem';

/** The figures of a unit or of a whole flowsheet, in SI but for the energy indices and money. */
export interface Figures extends Totals {
  annualCost: number;
  /** GJ/h, except that the group-contribution index has no unit. */
  energy: Record<EnergyModel, number>;
}

/** What a speculative unit's material would need for its flowsheet to cost no more than the best established one. */
export interface BreakEven {
  /** At the assumed price. Null if no selectivity is enough. */
  selectivity: number | null;
  /** At the assumed selectivity. Null if it loses even when the material is free. */
  price: number | null;
  priceUnit: string;
  /** The annual cost of the cheapest established flowsheet; null if there is none. */
  rivalCost: number | null;
}

export interface UnitReport extends Explanation {
  /** Null where the unit has no model, or its components are bare letters. */
  figures: Figures | null;
  speculative: boolean;
  /** What the unit is called, where that is not its technique's name. */
  name?: string;
  /** The key pair's letters and the pressure, for a column's driving-force plot. */
  column?: { keys: [string, string]; pressure: number };
  breakEven?: BreakEven;
}

export interface ProductReport {
  letters: string;
  /** kmol/s of the whole stream. */
  flow: number;
  /** Mole fraction. */
  purity: number;
  massPurity: number;
  /** The share of all that leaves the process which is in this product. */
  recovery: number;
  specification: { purity: number; byMass: boolean } | null;
  meetsSpecification: boolean;
}

export interface Alternative {
  /** Set if this is one of the user's drawings. */
  drawing?: { id: string; name: string; /** It has a heater or a splitter, and no rank. */ freeForm?: boolean };
  sfiles: string;
  flowsheet: Flowsheet;
  /** The names of its separations. */
  groups: string[];
  speculative: boolean;
  /** Its place in the ranking, from 1. Near-ties share a place. */
  rank: number;
  tied: boolean;
  score: number | null;
  figures: Figures | null;
  /** By unit id. */
  units: Record<string, UnitReport>;
  /** kmol/s by letter, for each `streamId`. Empty where there are no numbers. */
  flows: Record<string, Record<string, number>>;
  /** The share of each recycled outlet that is purged, by unit id. */
  purges: Record<string, number>;
  /** The ids of the outlets that are products. */
  productOutlets: string[];
  products: ProductReport[];
  warnings: string[];
}

/** The groups that make one cut, as the superstructure is drawn. A prime marks a component of which a stream holds only a part. */
export interface TaskView {
  inlet: string;
  /** In alphabetical order. */
  outlets: string[];
  groups: { name: string; code: string; speculative: boolean; energy: number | null; annualCost: number | null }[];
}

export interface SuperstructureView {
  root: string;
  streamCount: number;
  /** The number of groups of each technique. */
  groupCounts: Record<string, number>;
  tasks: TaskView[];
  /** False if the graph is too large to draw, and `tasks` holds only those of the best flowsheets. */
  complete: boolean;
}

/** A solvent of the study's flowsheets. */
export interface SolventReport extends Pick<Component, 'letter' | 'name'> {
  Mw: number | null;
  /** Chosen by the search, and not one of the study's components. */
  automatic: boolean;
  /** The techniques and pairs that it serves, such as "edA/B". */
  uses: string[];
  /** Why it serves none. */
  rejection?: string;
}

export interface SynthesisResult {
  /** The exact number of flowsheets, before any limits. */
  count: string;
  /** How many are within the limits, where the solver has listed them all. */
  countWithinLimits: number | null;
  ranking: Ranking;
  alternatives: Alternative[];
  superstructure: SuperstructureView;
  solvents: SolventReport[];
  warnings: string[];
}
