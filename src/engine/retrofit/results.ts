// What a retrofit gives back. These are plain data in SI, so that they can cross to the page from a worker.
import type { Totals } from '../assessment/totals';
import type { Balance } from '../design/summary';
import type { Flowsheet } from '../flowsheet/flowsheet';

/** The parts of a plant over which a saving is counted. */
export type Scope = 'replaced' | 'separations' | 'plant';

/** A balanced flowsheet, before or after a change. */
export interface Case extends Balance {
  sfiles: string;
  flowsheet: Flowsheet;
}

/** An item of the new units, or one elsewhere that has to be bought because of them. */
export interface Purchase {
  group: string;
  label: string;
  /** Installed cost, USD. Nothing is paid for an item that is kept. */
  capital: number;
  kept: boolean;
}

export interface Substitute extends Case {
  /** The names of its separations. */
  groups: string[];
  /** Their techniques and solvents, in words. */
  name: string;
  /** The ids of the new units. */
  units: string[];
  speculative: boolean;
  /** Its place among the substitutes of all sites, from 1. */
  rank: number;
  before: Record<Scope, Totals>;
  after: Record<Scope, Totals>;
  purchases: Purchase[];
  newCapital: number;
  /** The fall in the utility cost of the whole plant, USD/yr. */
  saving: number;
  /** That less the yearly charge on the new capital. */
  netSaving: number;
  /** Years. Null if nothing is saved. */
  payback: number | null;
  /** Those that the base case does not have. */
  warnings: string[];
}

export interface Exclusion {
  code: string;
  name: string;
  by: 'study' | 'screening' | 'economy' | 'speculative' | 'design';
  reason: string;
}

/** Units that are replaced as one. */
export interface SiteReport {
  units: string[];
  groups: string[];
  /** Why it is looked at. */
  reason: string;
  /** Best first. */
  substitutes: Substitute[];
  ruledOut: Exclusion[];
}

export interface Retrofit {
  base: Case;
  /** The one with the best substitute first. */
  sites: SiteReport[];
  /** The hot spots that no other separation can cure, such as a reactor's. */
  otherHotSpots: { title: string; reason: string }[];
  warnings: string[];
}
