import type { Assumptions } from '../assessment/assumptions';
import type { Ledger } from '../assessment/ledger';
import type { ComponentSet } from '../numerics/bitset';
import type { Compound, ConstantName } from '../thermo/compound';
import type { Fluid, State } from '../thermo/fluid';
import type { ThermoSystem } from '../thermo/system';
import { show } from '../units/format';
import type { Material } from './materials';

/** A property by whose ratio a pair is screened. `Psat` is the vapour pressure at 25 °C. */
export type RatioProperty = ConstantName | 'Psat';

export type Answer = 'yes' | 'no' | 'unknown';

export interface Finding {
  answer: Answer;
  reason: string;
  /** Set where solvents were tried, and none works. */
  searched?: boolean;
}

/** What the screening needs to know of a technique, including those that have no design model. */
export interface Screen {
  code: string;
  name: string;
  /** The least ratio of each property. All must pass, or with `anyRatio` one of them. */
  ratios: Partial<Record<RatioProperty, number>>;
  anyRatio?: boolean;
  /** The techniques whose materials it uses, if not its own. */
  materialsOf?: readonly string[];
  /** A further condition on the pair. Null if there is nothing to add. */
  condition?(thermo: ThermoSystem, i: number, j: number, assumptions: Assumptions): Finding | null;
}

/** One way to divide a stream. */
export interface Cut {
  /**
   * The top outlet first: vapour, permeate, crystals, adsorbate, light liquid or extract. A component that is in
   * two outlets is divided between them, and a solvent is in the outlet that carries it off.
   */
  outlets: ComponentSet[];
  /** The components on either side of the cut that are hardest to part. */
  keys: [number, number];
  /** The component that is brought in as a solvent. */
  solvent?: number;
  /** Solvent over feed, by mole, where the design is not to choose it. */
  solventRatio?: number;
}

/** A solvent that parts a pair. The first key leaves at the top. */
export interface SolventChoice {
  code: string;
  solvent: number;
  keys: [number, number];
}

/** What a technique may ask about the process around it. */
export interface Surroundings {
  thermo: ThermoSystem;
  assumptions: Assumptions;
  refluxFactor: number;
  /** The pressure at which gases are handed from group to group, Pa. */
  linePressure: number;
  /** All the components, and the state in which they reach the first separation. */
  root: ComponentSet;
  start: State;
  /** The design flows of these components. */
  fluid(set: ComponentSet): Fluid;
  /**
   * How much of a component may stray into an outlet before a product misses its purity, kmol/s.
   * `reordering` is set by a unit that does not cut by volatility.
   */
  allowance(component: number, outlet: ComponentSet, reordering?: boolean): number;
  /** The share of this outlet that returns to the reactor; 0 unless it is a recycle. */
  returnedShare(outlet: ComponentSet): number;
}

/** What a technique may ask when it proposes cuts. */
export interface Planning extends Surroundings {
  solvents: readonly SolventChoice[];
  materials: readonly Material[];
  /** Whether an earlier unit has sent a part of this component elsewhere, or has brought it in as a solvent. */
  isDivided(component: number): boolean;
  /** The parts of a stream that are never parted further. */
  blocksOf(set: ComponentSet): ComponentSet[];
  /** The purity asked of an outlet that is one whole product; otherwise null. */
  purityOf(outlet: ComponentSet): number | null;
}

export interface Task extends Cut {
  feed: Fluid;
  surroundings: Surroundings;
  /** The membrane or adsorbent, where one is known. */
  material: Material | null;
  /** The user asked for this group, so design it even where the screening would refuse. */
  insisted: boolean;
  /** A plain column's pressure, where the study sets it. */
  pressure?: number;
  /** The user overruled the verdict on this pair. */
  overruled(i: number, j: number): boolean;
}

/** How a stream is handed on: as boiling liquid, as liquid cooled by water, or as gas. */
export type Handover = 'boiling' | 'cool' | 'gas';

export interface Outlet {
  fluid: Fluid;
  state: State;
  handover: Handover;
}

/** A solvent's way through the unit that uses it. */
export interface SolventLoop {
  solvent: number;
  /** kmol/s into the unit. */
  flow: number;
  /** The share of that which takes each outlet. */
  shares: number[];
  /** The state in which the unit wants it. */
  inlet: State;
  /** The kmol/s of other components that the recovered solvent may bring back. */
  impurity: number;
}

export interface Split {
  /** The state in which the unit wants its feed. */
  intake: State;
  /** Whether a feed will do as it comes, but for its pressure. */
  accepts?(arrival: State, handover: Handover | null): boolean;
  outlets: Outlet[];
  /** For each outlet, the share of each component of the feed that leaves there. */
  shares: number[][];
  /** Set by a column, for the energy indices that count only columns. */
  column?: { pressure: number };
  loop?: SolventLoop;
  /** Set where the design rests on performance that equilibrium does not give. */
  speculative?: boolean;
}

/** Why a cut cannot be made. The text is built only if someone asks. */
export class Refusal {
  constructor(readonly reason: () => string) {}
}

export interface Technique extends Screen {
  /** Components leave by the top outlet in rising order of this. Null where it is unknown. */
  order(compound: Compound): number | null;
  /** Set where that order is the boiling point. */
  byVolatility?: boolean;
  /** Replaces the cuts between neighbours in `order`. */
  cuts?(feed: Fluid, surroundings: Planning): Cut[];
  /** Further cuts, which divide a key between the outlets. The keys' verdict is no bar to them. */
  partialCuts?(feed: Fluid, surroundings: Planning): Cut[];
  /** The material for one of its own `cuts`, where that need not serve the whole stream. */
  materialOf?(cut: Cut, surroundings: Planning): Material | null;
  /** The rule of economy that a cut breaks, in words, or null. Such a cut is not offered, but can be drawn. */
  whyUneconomical?(cut: Cut, surroundings: Planning): string | null;
  /** The generator offers it only for a stream of so many blocks. */
  blockCount?: number;
  /** Two, unless given. */
  outletCount?: number;
  /** Built of several columns, or of a column and another technique. */
  composite?: boolean;
  /** Works through a solvent, which the study's search chooses. */
  usesSolvent?: boolean;
  /** Its part of the distillation resistance, if not that of a plain column. */
  resistanceFactor?: number;
  /** The condition must hold for every pair across the cut, not only for the keys. */
  conditionOnAllPairs?: boolean;
  /** Works through a material, and is speculative where none is known. */
  material?: 'membrane' | 'adsorbent';
  /** The outlet of stray components; by default they go with their neighbour in boiling point. */
  straysLeaveBy?: number;
  design(task: Task, ledger: Ledger): Split | Refusal;
}

export const nameOf = ({ surroundings }: Pick<Task, 'surroundings'>, component: number): string =>
  surroundings.thermo.compounds[component].name;

/** "only 12 %", or "none". */
export const onlyShare = (share: number): string => (share > 0 ? `only ${show(share, 'percent')}` : 'none');

/** The components that a cut divides between its outlets. */
export const sharedBy = ({ outlets }: Pick<Cut, 'outlets'>): ComponentSet => outlets[0] & outlets[1];

/** The two rows of `Split.shares`, from the share of each component that goes to the top. */
export const twoWay = (top: number[]): number[][] => [top, top.map((share) => 1 - share)];
