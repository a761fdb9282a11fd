// What the search hands to the page and the command line. Plain data, in SI; unit costs are in $/kmol.
import type { Equipment, Fact } from '../assessment/ledger';
import type { Totals } from '../assessment/totals';
import type { Flowsheet } from '../flowsheet/flowsheet';
import type { TubeEnd } from '../kinetics/sizedTube';
import type { ColumnRole } from './sequences';

export interface ReactorPoint {
  inletTemperature: number;
  /** Why this inlet temperature gives no outlet to separate. */
  refusal: string | null;
  outlet: {
    temperature: number;
    residenceTime: number;
    volume: number;
    end: TubeEnd;
    /** Mole fractions of what goes to the columns, by letter. */
    fractions: Record<string, number>;
    conversion: number;
    /** Product made over the key reactant fed. */
    yield: number;
  } | null;
}

export interface ColumnFigures {
  role: ColumnRole;
  pressure: number;
  stages: number;
  feedStage: number;
  reflux: number;
  diameter: number;
  condenserDuty: number;
  reboilerDuty: number;
  /** What is fed above the feed of an extractive column. */
  solvent: { flow: number; stage: number; temperature: number } | null;
}

export interface TrainUnit {
  /** In the flowsheet. */
  id: string;
  name: string;
  annualCost: number;
  column: ColumnFigures | null;
  facts: Fact[];
  equipment: Equipment[];
}

export interface TrainDesign {
  inletTemperature: number;
  solventRatio: number | null;
  unitCost: number;
  annualCost: number;
  totals: Totals;
  productFlow: number;
  purity: number;
  flowsheet: Flowsheet;
  /** By the stream's id, and then by letter. */
  flows: Record<string, Record<string, number>>;
  units: TrainUnit[];
  caveats: string[];
}

/** One sequence with one solvent, or with none. */
export interface TrainOption {
  solvent: string | null;
  /** The row of the matrix, from 1, with an "a" where recovery columns that could be shared are apart. */
  sequence: string;
  /** Such as "C/BA → B/A". */
  splits: string;
  columnCount: number;
  sharesRecovery: boolean;
  /** For each inlet temperature, at each solvent ratio; just one where there is no solvent. */
  unitCosts: (number | null)[][];
  /** Why the points without a cost have none, the commonest reason first. */
  refusals: string[];
  best: TrainDesign | null;
}

export interface SolventSequences {
  solvent: string | null;
  /** Falling volatility. */
  order: string[];
  /** For each sequence, how often each component is in a column's feed without being a key. */
  matrix: { sequence: string; splits: string; nonKey: number[] }[];
  /** Why it has no sequences at all. */
  refusal: string | null;
}

export interface TrainResult {
  title?: string;
  names: Record<string, string>;
  product: string;
  key: string;
  /** The components that go to the columns. */
  liquids: string[];
  heatsOfReaction: (number | null)[];
  reactor: ReactorPoint[];
  ratios: number[];
  solvents: SolventSequences[];
  /** The cheapest first, and those that do not work last. */
  options: TrainOption[];
  warnings: string[];
}
