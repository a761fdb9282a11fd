// A balanced and sized flowsheet. These are plain data in SI, so that they can cross to the page from a worker.
import type { Explanation } from '../assessment/ledger';
import type { Totals } from '../assessment/totals';
import type { Flowsheet } from '../flowsheet/flowsheet';
import type { Component } from '../synthesis/problem';
import type { ProductReport } from '../synthesis/results';
import type { DrivingForceDesign } from '../techniques/distillation/drivingForce';
import type { McCabeThiele } from '../techniques/distillation/mcCabeThiele';
import type { Compound } from '../thermo/compound';

/** A value for each component, by its letter. A component that is left out has none. */
export type ByLetter = Record<string, number>;

export interface Conditions {
  T: number;
  P: number;
  vapourFraction: number;
}

/** `waste` leaves the process and is neither a product nor a purge. */
export type StreamRole = 'feed' | 'inner' | 'recycle' | 'product' | 'purge' | 'waste';

export interface DesignStream extends Conditions {
  /** The `streamId` on the canvas. A purge is not drawn as a stream, and has the id of its outlet. */
  id: string;
  /** Such as "S4", numbered along the flow. */
  name: string;
  role: StreamRole;
  /** Set for fresh solvent. Its cost is with its unit's utilities. */
  makeUp?: boolean;
  /** Null for what enters the process. */
  from: string | null;
  port: number;
  /** Null for what leaves it. */
  to: string | null;
  /** kmol/s. */
  flows: ByLetter;
  /** W, on a heat-of-formation basis. */
  enthalpy: number;
}

export interface ColumnReport {
  /** The light key's letter, then the heavy key's. */
  keys: [string, string];
  pressure: number;
  partialCondenser: boolean;
  /** Equilibrium stages, with the reboiler. */
  stages: number;
  /** Counted from the top. */
  feedStage: number;
  /** Set for an extractive column. */
  solventStage?: number;
  /** Set where the column stops short of an azeotrope. */
  stopsShort?: boolean;
  minStages: number;
  minReflux: number;
  reflux: number;
  /** W, both positive. */
  condenserDuty: number;
  reboilerDuty: number;
  diameter: number;
  height: number;
  /** Null where the keys have no curve to step along, as with a light gas. */
  diagram: McCabeThiele | null;
  drivingForce: DrivingForceDesign | null;
  /** Set once the column has been solved stage by stage. The figures above are then those of that solution. */
  rigorous?: { profile: StageReport[]; shortcut: ColumnFigures };
  /** Why the stage model found no solution. The figures above are then the shortcut's. */
  unconverged?: string;
}

export type ColumnFigures = Pick<
  ColumnReport,
  'stages' | 'feedStage' | 'reflux' | 'condenserDuty' | 'reboilerDuty' | 'diameter' | 'height'
>;

export interface StageReport {
  T: number;
  /** kmol/s. */
  liquid: number;
  vapour: number;
  x: ByLetter;
}

export interface ReactionReport {
  /** Negative for a reactant. */
  stoichiometry: ByLetter;
  key: string;
  conversion: number;
  /** kmol/s. */
  extent: number;
}

/**
 * Feeds and plain outlets are no units here. A recycled outlet (code `o`) is one: port 0 returns and port 1 is the
 * purge. Other codes: `m` mixer, `rx` reactor, `hx` heater or cooler, `sp` splitter, and the separations.
 * A unit includes the exchangers, pumps and compressors that bring its feeds to its conditions.
 */
export interface DesignUnit extends Explanation {
  id: string;
  code: string;
  /** Such as "dlAB/C". */
  group: string;
  /** The conditions to which the unit brings its feed. */
  intake: Conditions;
  /** For each port, the share of each component that leaves there; for a reactor, of its effluent. */
  shares: ByLetter[];
  /** Net heat and shaft work into the process streams, W. */
  heat: number;
  work: number;
  totals: Totals;
  annualCost: number;
  column?: ColumnReport;
  reactions?: ReactionReport[];
}

export type DesignComponent = Pick<Component, 'letter' | 'name'> & { compound: Pick<Compound, 'Mw'> | null };

export interface Design {
  /** The study's components, without the solvents that this flowsheet has no use for. */
  components: DesignComponent[];
  sfiles: string;
  flowsheet: Flowsheet;
  streams: DesignStream[];
  /** Along the flow. */
  units: DesignUnit[];
  products: ProductReport[];
  totals: Totals;
  annualCost: number;
  /** The rigorous columns that did not converge, each with its reason. The figures hold the shortcut in their place. */
  failures: { unit: string; message: string }[];
  /** The largest imbalance of any unit or of the whole, as a share of what flows through it. */
  closure: { mass: number; energy: number };
  warnings: string[];
}
