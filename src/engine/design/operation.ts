import type { Ledger } from '../assessment/ledger';
import type { Vector } from '../numerics/vectors';
import type { Basis } from '../synthesis/basis';
import type { Material } from './material';
import type { Node } from './network';
import type { Conditions, DesignUnit } from './results';

/** What a unit's model is given on one pass through the flowsheet. */
export interface Duty {
  basis: Basis;
  node: Node;
  /** In the order of the node's inlets. */
  inlets: Material[];
  /** The flows of its outlets, which follow from the `shares` of the pass before. */
  leaving: Vector[];
  shares: number[][];
  /** Starts a ledger that counts towards this unit. They are listed in the order in which they were started. */
  ledger(): Ledger;
}

export interface Operation extends Pick<DesignUnit, 'column'> {
  intake: Conditions;
  outlets: Material[];
  /** A separation's shares, as designed for this feed. */
  shares?: number[][];
  /** The kmol/s of solvent that it is designed for. */
  circulation?: number;
}
