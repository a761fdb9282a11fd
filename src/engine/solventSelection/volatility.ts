// What a solvent does to the boiling of a pair, on a solvent-free basis.
import type { ThermoSystem } from '../thermo/system';
import type { Boil } from './residueCurves';

/** The pair and then the solvent, boiling at P. */
export interface SolventSystem {
  thermo: ThermoSystem;
  boil: Boil;
  P: number;
}

/** Fractions are the light key's share of the two keys. Null where the liquid does not boil. */
export interface Volatilities {
  /** y over x, at each mole fraction of solvent in the liquid. */
  equilibrium: { solvent: number; points: { x: number; y: number | null }[] }[];
  /** The relative volatility over the solvent ratio (solvent over keys in the liquid), at each key fraction. */
  byRatio: { light: number; points: { x: number; y: number | null }[] }[];
}

const SOLVENT_FRACTIONS = [0, 0.2, 0.4, 0.6, 0.8];
const KEY_FRACTIONS = [0, 0.01, 0.025, ...Array.from({ length: 19 }, (_, at) => (at + 1) / 20), 0.975, 0.99, 1];
const RATIOS = [0, 0.1, 0.2, 0.35, 0.5, 0.75, 1, 1.25, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6];
/** The key fractions that stand for the two ends of a column. */
const ENDS = [0.01, 0.99];

/** `fed` is the light key's fraction in the feed. */
export function volatilities({ boil }: SolventSystem, [light, heavy]: readonly number[], fed: number): Volatilities {
  const vapour = (x: number, solvent: number): number | null => {
    if (x === 0 || x === 1) return x;
    const y = boil([0, 0, solvent].with(light, x * (1 - solvent)).with(heavy, (1 - x) * (1 - solvent)))?.y;
    return y ? y[light] / (y[light] + y[heavy]) : null;
  };
  const volatility = (x: number, ratio: number): number | null => {
    const y = vapour(x, ratio / (1 + ratio));
    return y === null || y === 1 ? null : (y * (1 - x)) / (x * (1 - y));
  };
  return {
    equilibrium: SOLVENT_FRACTIONS.map((solvent) => ({
      solvent,
      points: KEY_FRACTIONS.map((x) => ({ x, y: vapour(x, solvent) })),
    })),
    byRatio: [...new Set([ENDS[0], fed, ENDS[1]])].map((x) => ({
      light: x,
      points: RATIOS.map((ratio) => ({ x: ratio, y: volatility(x, ratio) })),
    })),
  };
}
