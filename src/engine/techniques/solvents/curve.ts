import { only } from '../../numerics/bitset';
import { cached } from '../../numerics/cached';
import { liquidSplit } from '../../thermo/liquidSplit';
import { bubblePoint } from '../../thermo/saturation';
import type { ThermoSystem } from '../../thermo/system';

/** The boiling liquid of two keys and a solvent. */
export interface SolventPoint {
  /** ln of the light key's volatility against the heavy key's. */
  logAlpha: number;
  /** y/x of the solvent. */
  solventK: number;
  T: number;
}

/** The light key's share of the two keys, at which the curve is tabulated. */
export const KEY_FRACTIONS = [0, 0.1, 0.3, 0.55, 0.8, 1];
export const SOLVENT_FRACTIONS = [0, 0.12, 0.27, 0.42, 0.56, 0.68, 0.78, 0.86, 0.92, 0.96];

/** A table of how a solvent changes the volatility of a pair at one pressure. */
export interface SolventCurve {
  /** At the key fraction of place `column`, and any mole fraction of solvent. */
  at(column: number, solvent: number): SolventPoint;
  /** Whether this boiling liquid would form two, judged at the nearest whole per cent of solvent. */
  splits(light: number, solvent: number): boolean;
}

const curves = new WeakMap<ThermoSystem, Map<string, SolventCurve | null>>();

function tabulate(thermo: ThermoSystem, components: number[], P: number): SolventCurve | null {
  const model = thermo.solution(components.reduce((set, i) => set | only(i), 0));
  const activity = model?.activity;
  if (!model || !activity) return null;
  const ordered = components.toSorted((a, b) => a - b);
  const [light, heavy, solvent] = components.map((i) => ordered.indexOf(i));
  const liquid = (x: number, s: number): number[] =>
    ordered.map((_, at) => (at === solvent ? s : (1 - s) * (at === light ? x : 1 - x)));
  const table: SolventPoint[][] = [];
  for (const x of KEY_FRACTIONS) {
    const column: SolventPoint[] = [];
    for (const s of SOLVENT_FRACTIONS) {
      const point = bubblePoint(model, liquid(x, s), P, column.at(-1)?.T);
      if (!point) return null;
      column.push({ logAlpha: Math.log(point.K[light] / point.K[heavy]), solventK: point.K[solvent], T: point.T });
    }
    table.push(column);
  }
  const logRises = table.map((column) => column.slice(1).map((b, at) => Math.log(b.solventK / column[at].solventK)));
  const splitting = new Map<string, boolean>();
  return {
    at(column, s) {
      let high = 1;
      while (high < SOLVENT_FRACTIONS.length - 1 && SOLVENT_FRACTIONS[high] < s) high++;
      const [a, b] = [table[column][high - 1], table[column][high]];
      const t = Math.min(
        (s - SOLVENT_FRACTIONS[high - 1]) / (SOLVENT_FRACTIONS[high] - SOLVENT_FRACTIONS[high - 1]),
        1,
      );
      return {
        logAlpha: a.logAlpha + t * (b.logAlpha - a.logAlpha),
        solventK: a.solventK * Math.exp(t * logRises[column][high - 1]),
        T: a.T + t * (b.T - a.T),
      };
    },
    splits(x, fraction) {
      const s = Math.round(100 * fraction) / 100;
      return cached(splitting, `${x} ${s}`, () => {
        const point = bubblePoint(model, liquid(x, s), P);
        return point === null || liquidSplit(activity, liquid(x, s), point.T) !== null;
      });
    },
  };
}

/** Null where the three have no activity model, or do not boil. */
export function solventCurve(
  thermo: ThermoSystem,
  [light, heavy]: readonly [number, number],
  solvent: number,
  P: number,
): SolventCurve | null {
  const known = cached(curves, thermo, () => new Map<string, SolventCurve | null>());
  return cached(known, `${light} ${heavy} ${solvent} ${P}`, () => tabulate(thermo, [light, heavy, solvent], P));
}
