// What a study of routes gives back: plain data, in SI but for money and where a field says otherwise.
import type { Equipment } from '../assessment/ledger';
import type { Totals } from '../assessment/totals';
import type { Flowsheet } from '../flowsheet/flowsheet';
import type { Reaction } from './reaction';
import type { Species } from './species';
import type { Objective, Rule, UNJUDGED } from './words';

export interface Verdict {
  answer: 'pass' | 'fail' | 'missing';
  /** In the unit of the rule's limit. */
  value: number | null;
  estimated?: boolean;
  reason: string;
}

export interface StepReport extends Omit<Reaction, 'paths'> {
  paths: { equation: string; share: number }[];
  product: string;
  /** The compounds of one pass, lightest first, in kmol/s. */
  compounds: {
    letter: string;
    name: string;
    label: string;
    /** Left out for a small reagent, which needs no drawing. */
    smiles?: string;
    spec: Species['spec'];
    fed: number;
    effluent: number;
    sold: boolean;
    lightGas: boolean;
  }[];
}

export interface ScreenedRoute {
  id: string;
  /** Its compounds, from the raw material to the product. */
  name: string;
  /** Set if any step comes from a template. */
  proposed: boolean;
  /** `proposed` if any step is, and otherwise `own` if any step is. */
  origin: Reaction['origin'];
  /** The SMILES of the isomers whose routes have the same figures, and are folded into this one. */
  isomers: string[];
  steps: StepReport[];
  verdicts: Record<Rule, Verdict>;
  rejectedBy: Rule[];
  /** `waiting`: beyond the number of routes that are designed, or the time. `failed`: it has no network. */
  status: 'designed' | 'rejected' | 'waiting' | 'failed';
  failure?: string;
}

export interface ColumnReport extends Totals {
  /** Of its unit in the flowsheet. */
  id: string;
  name: string;
  /** The distributed component, and the share of it that goes overhead. */
  distributed?: { letter: string; share: number };
  P: number;
  stages: number;
  reflux: number;
  reboilerTemperature: number;
  /** $/h. */
  cost: number;
  equipment: Equipment[];
  caveats: string[];
}

export interface NetworkReport {
  flowsheet: Flowsheet;
  /** kmol/s, by the id of each stream. */
  flows: Record<string, number>;
  /** The purity of each product's outlet, by unit id. */
  purities: Record<string, number>;
  columns: ColumnReport[];
  /** Of the step's own product. */
  purity: number;
  recovery: number;
  /** How many columns the solver chose from. */
  candidates: number;
  azeotropes: string[];
  /** The letters of the pairs for which no model can rule one out. */
  unsure: string[][];
  notes: string[];
}

export interface DesignedRoute extends ScreenedRoute {
  networks: NetworkReport[];
  totals: Totals;
  /** Of the separations, $/h. */
  cost: number;
  /** kmol/s of the product. */
  output: number;
  /** kmol/s sold, or bought if negative, each with its price in $/kmol. */
  trade: { name: string; flow: number; price: number | null }[];
  /** $/h. Null where a price is missing. */
  profit: number | null;
  /** Null where it cannot be worked out, and then `unranked` says why. */
  objective: number | null;
  unranked?: string;
  /** The share of the price samples in which it is the best. Null if it is not ranked, or is proposed where a known one is. */
  wins: number | null;
}

export interface RoutesResult {
  status: 'optimal' | 'stopped';
  objective: Objective;
  purity: number;
  /** The known routes, best first; the proposed ones likewise; and then those that cannot be ranked. */
  alternatives: DesignedRoute[];
  /** Every route that was found, in the order of the search. */
  screened: ScreenedRoute[];
  /** The compounds outside the databank. */
  structures: { label: string; smiles: string }[];
  /** The rules for which the study has no data at all. */
  unjudged: (keyof typeof UNJUDGED)[];
  /** What the limit of the search left out. */
  leftOut: string | null;
  /** 0 where the prices do not bear on the ranking. */
  samples: number;
  /** The compounds of the routes that are not rejected, and that the study does not list. */
  unlisted: string[];
  /** What holds for the whole ranking. `warnings` adds what holds for single routes. */
  remarks: string[];
  warnings: string[];
}
