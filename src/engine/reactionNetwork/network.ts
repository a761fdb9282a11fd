// The problem of Kong and Shah, Chem. Eng. Res. Des. 113 (2016): which of the candidate reactions to run on the
// feedstocks, and which columns to put after them. Flows are in kmol/s and prices in $/kmol.
import { HOUR } from '../units/constants';
import { significant } from '../units/format';

/** `undetermined`: estimated from groups whose sum the market prices do not fix. */
export type PriceSource = 'given' | 'estimated' | 'undetermined' | 'none';

export interface Species {
  letter: string;
  name: string;
  Tb: number;
  isTbEstimated: boolean;
  Mw: number | null;
  price: number;
  priceSource: PriceSource;
  /** It may pass through any reactor. */
  inert: boolean;
  /** The bounds on what is sold. */
  least: number;
  most: number;
}

export interface Feedstock {
  species: number;
  supply: number;
  least: number;
  /** Null where it is bought at the compound's own price. */
  price: number | null;
}

export interface Reaction {
  name: string;
  stoichiometry: number[];
  /** The share of the converted key reactant that takes this reaction. */
  selectivity: number;
}

/** One reaction, or several that compete for the key reactant. */
export interface Reactor {
  key: number;
  conversion: number;
  reactions: Reaction[];
}

export interface Network {
  species: Species[];
  feedstocks: Feedstock[];
  reactors: Reactor[];
  /** κ, $·K/kmol. */
  separationCoefficient: number;
  /** Of operation, in a year. */
  hours: number;
  /** $/yr for each reactor that is built. */
  reactorCost: number;
  mostReactors: number;
  /** The unit in which the study gives its flows, and its size in kmol/s. */
  flowUnit: { symbol: string; factor: number };
}

/** kmol by species. Species that are absent have no entry. */
export type Amounts = Map<number, number>;

export function add(amounts: Amounts, species: number, amount: number): void {
  amounts.set(species, (amounts.get(species) ?? 0) + amount);
}

/** What enters and leaves a reactor for each kmol of its key that is converted. Reactants enter in the ratio of their use. */
export function throughput({ key, conversion, reactions }: Reactor): { inlet: Amounts; outlet: Amounts } {
  const [inlet, outlet]: Amounts[] = [new Map(), new Map()];
  for (const { stoichiometry, selectivity } of reactions) {
    stoichiometry.forEach((coefficient, species) => {
      const change = (selectivity * coefficient) / -stoichiometry[key];
      if (change > 0) add(outlet, species, change);
      if (change < 0) add(inlet, species, -change / conversion);
      if (change < 0 && conversion < 1) add(outlet, species, -change * (1 / conversion - 1));
    });
  }
  return { inlet, outlet };
}

/** $ for each kmol fed to a sharp column: κ ÷ the keys' gap in normal boiling point (Kong and Shah, equation 69). */
export const columnCost = ({ species, separationCoefficient }: Network, light: number, heavy: number): number =>
  separationCoefficient / (species[heavy].Tb - species[light].Tb);

export const purchasePrice = (network: Network, { species, price }: Feedstock): number =>
  price ?? network.species[species].price;

export const secondsAYear = ({ hours }: Network): number => hours * HOUR;

export const reactionNames = ({ reactions }: Reactor): string[] => reactions.map(({ name }) => name);

export const showFlow = ({ flowUnit }: Pick<Network, 'flowUnit'>, flow: number): string =>
  `${significant(flow / flowUnit.factor, 4)} ${flowUnit.symbol}`;
