import type { Assumptions } from '../assessment/assumptions';
import { membersOf, setOf, type ComponentSet } from '../numerics/bitset';
import type { Reaction } from '../simulation/reactorLoop';
import type { Material } from '../techniques/materials';
import type { SolventSearch } from '../techniques/solvents/search';
import type { RatioProperty, SolventChoice } from '../techniques/technique';
import type { Compound } from '../thermo/compound';
import type { ThermoSystem } from '../thermo/system';

export interface Component {
  letter: string;
  /** The compound's name, or the letter if it is bare. */
  name: string;
  compound: Compound | null;
  /** Set for a solvent that the search has added. */
  automatic?: boolean;
}

/** The components of a study and the rules by which their pairs are screened. */
export interface Mixture {
  components: Component[];
  /** Null if some component is a bare letter, in which case flowsheets get no numbers. */
  thermo: ThermoSystem | null;
  assumptions: Assumptions;
  materials: Material[];
  thresholds: Record<string, Partial<Record<RatioProperty, number>>>;
  /** The user's verdicts, by `verdictKey`. */
  verdicts: Map<string, boolean>;
  /** The components that are solvents, and no part of any feed. */
  solvents?: ComponentSet;
  solventSearch?: SolventSearch;
}

export const verdictKey = (code: string, pair: ComponentSet): string => `${code}:${pair}`;

export interface Feed {
  /** kmol/s of every component. */
  flows: number[];
  T: number;
  P: number;
}

export interface Product {
  set: ComponentSet;
  purity: number | null;
  byMass: boolean;
}

/** A synthesis study, checked and in SI. */
export interface Problem extends Mixture {
  feeds: Feed[];
  reactor: { T: number; P: number; reactions: Reaction[] } | null;
  products: Product[];
  together: ComponentSet[];
  /** Components that may leave mixed with one another. */
  waste?: ComponentSet;
  /** Which solvent serves which pair. */
  solventChoices?: SolventChoice[];
  /** How many searches for a solvent were left out. */
  unsearched?: number;
  purge: number;
  refluxFactor: number;
  /** The pressures that the study sets, by the name of a column's group. */
  pressures?: ReadonlyMap<string, number>;
  /** Null allows all. */
  techniques: string[] | null;
  speculative: boolean;
  /** If given, exactly these separations are combined. */
  groups: { code: string; outlets: ComponentSet[] }[] | null;
}

export const lettersOf = ({ components }: Mixture, set: ComponentSet): string[] =>
  membersOf(set).map((i) => components[i].letter);

export const namesOf = ({ components }: Mixture, set: ComponentSet): string[] =>
  membersOf(set).map((i) => components[i].name);

/** The values above zero, by the letter of their component. */
export function byLetter({ components }: Mixture, values: readonly number[], scale = 1): Record<string, number> {
  const record: Record<string, number> = {};
  for (let i = 0; i < values.length; i++) if (values[i] > 0) record[components[i].letter] = values[i] * scale;
  return record;
}

/** The set that these letters stand for; null if one of them is no component of the study. */
export function setOfLetters({ components }: Mixture, letters: readonly string[]): ComponentSet | null {
  const indices = letters.map((letter) => components.findIndex((component) => component.letter === letter));
  return indices.includes(-1) ? null : setOf(indices);
}
