// What a hybrid study gives, as plain data in SI. Compositions are mole fractions of the compound that a material leaves.
import type { Fact } from '../assessment/ledger';
import type { Arrangement, Costs } from './scheme';

export interface ColumnFigures extends Omit<Costs, 'equipment'> {
  stages: number;
  feedStage: number;
  reflux: number;
  reboilerDuty: number;
  /** Of the busiest tray, for an existing column whose diameter is known. */
  flooding: number | null;
  /** Whether that is above the column’s limit. */
  floods: boolean;
}

export interface HybridPoint extends ColumnFigures {
  switching: number;
  arrangement: Arrangement;
  /** m² of membrane, or kg of adsorbent. */
  amount: number;
  /** The share of the reboiler duty of the column alone that is saved. This and the next two are null without one. */
  saving: number | null;
  /** Years. Null also where it is never repaid. */
  payback: number | null;
  /** USD per m² or kg. Null also where no price would do. */
  highestPrice: number | null;
}

export interface FrontPoint {
  /** Null for the column alone. */
  switching: number | null;
  /** Over the study's feed. */
  throughput: number;
  flooding: number;
  annualCost: number;
  profit: number;
}

export interface HybridStream {
  name: 'Feed' | 'To the unit' | 'Taken' | 'Product' | 'Column product' | 'Other product';
  flow: number;
  fraction: number;
}

export interface HybridOption {
  name: string;
  kind: 'membrane' | 'adsorbent';
  phase: 'vapour' | 'liquid';
  /** The index of the compound that it takes. */
  takes: number;
  assumed: boolean;
  speculative: boolean;
  price: number;
  /** The end of the column that the unit treats. */
  end: 'top' | 'bottom';
  /** Whether it costs less a year than the column alone. Null where that cannot do the job, and false if it floods. */
  pays: boolean | null;
  verdict: string;
  /** The cheapest, or that at the study's own switching composition. If every point floods, the least loaded. */
  design: HybridPoint;
  points: HybridPoint[];
  streams: HybridStream[];
  equipment: Costs['equipment'];
  facts: { design: Fact[]; money: Fact[] };
  /** For an existing column, with prices: the designs that no other beats in both cost and profit. */
  front: FrontPoint[];
  warnings: string[];
}

export interface HybridResult {
  components: { letter: string; name: string; purity: number }[];
  model: string;
  pressure: number;
  /** For an existing column whose diameter is known. */
  floodLimit: number | null;
  /** The years in which the highest price is repaid. */
  paybackWanted: number;
  alone: ColumnFigures | null;
  /** Why the column alone cannot do the job. */
  obstacle: string | null;
  /** The cheapest first, and those that flood last. */
  options: HybridOption[];
  warnings: string[];
}
