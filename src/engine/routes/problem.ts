import type { Assumptions } from '../assessment/assumptions';
import type { Reaction } from './reaction';
import type { Catalogue, Species } from './species';
import type { Objective, Rule } from './words';

/** $/kmol. */
export interface Price {
  value: number;
  low: number;
  high: number;
}

/** What the user knows of a compound. */
export interface Listing {
  price?: Price;
  /** mg/L. */
  LC50?: number;
  available?: boolean;
}

/** What the columns of a step are designed to. */
export interface ColumnSettings {
  assumptions: Assumptions;
  refluxFactor: number;
  /** Of each product: its least mole fraction, and the least share of it that reaches its outlet. */
  purity: number;
  recovery: number;
  /** A distributed component is divided in this many parts. With 1, every split is sharp. */
  grid: number;
  /** Raoult's law, as in Xu's model. Otherwise the models of a synthesis, under which no column crosses an azeotrope. */
  ideal: boolean;
  /** Whether the capital charge counts as a cost, beside the utilities. */
  capital: boolean;
}

/** A study of routes, checked. */
export interface RoutesProblem {
  catalogue: Catalogue;
  target: Species;
  forward: boolean;
  /** kmol/s of the raw material that starts a route. */
  flow: number;
  /** The user's own, then the library's. */
  reactions: Reaction[];
  /** The conditions of a proposed reaction; null if templates are not used. */
  proposed: Pick<Reaction, 'T' | 'P' | 'conversion'> | null;
  steps: number;
  /** The most routes that are found, and that are given columns. */
  limit: number;
  designs: number;
  listings: Map<Species, Listing>;
  /** In kJ/mol, mg/L, mole fraction and $/kmol. */
  limits: { enthalpy: number; LC50: number; drivingForce: number; margin: number };
  /** Rules that are shown, and reject nothing. */
  advisory: Rule[];
  /** The ids of routes that are designed whatever the rules say. */
  keep: string[];
  objective: Objective;
  columns: ColumnSettings;
  sampling: { samples: number; seed: number };
  seconds: number;
}
