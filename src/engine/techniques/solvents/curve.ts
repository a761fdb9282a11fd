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
  /** The same, written into `point`, for the loops that ask millions of times. */
  read(column: number, solvent: number, point: SolventPoint): SolventPoint;
  /** Whether this boiling liquid would form two, judged at the nearest whole per cent of solvent. */
  splits(light: number, solvent: number): boolean;
}

export const blankPoint = (): SolventPoint => ({ logAlpha: NaN, solventK: NaN, T: NaN });

/** For each node of the table, column by column: ln α, K, T, and the rise of ln K to the next node. */
const FIGURES = 4;

function readTable(table: Float64Array, column: number, s: number, point: SolventPoint): SolventPoint {
  let low = 0;
  while (low < SOLVENT_FRACTIONS.length - 2 && SOLVENT_FRACTIONS[low + 1] < s) low++;
  const t = Math.min((s - SOLVENT_FRACTIONS[low]) / (SOLVENT_FRACTIONS[low + 1] - SOLVENT_FRACTIONS[low]), 1);
  const a = FIGURES * (column * SOLVENT_FRACTIONS.length + low);
  const b = a + FIGURES;
  point.logAlpha = table[a] + t * (table[b] - table[a]);
  point.solventK = table[a + 1] * Math.exp(t * table[a + 3]);
  point.T = table[a + 2] + t * (table[b + 2] - table[a + 2]);
  return point;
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
  const table = new Float64Array(FIGURES * KEY_FRACTIONS.length * SOLVENT_FRACTIONS.length);
  let node = 0;
  for (const x of KEY_FRACTIONS) {
    let T: number | undefined;
    for (const s of SOLVENT_FRACTIONS) {
      const point = bubblePoint(model, liquid(x, s), P, T);
      if (!point) return null;
      if (s > 0) table[node - 1] = Math.log(point.K[solvent] / table[node - 3]);
      table[node] = Math.log(point.K[light] / point.K[heavy]);
      table[node + 1] = point.K[solvent];
      table[node + 2] = T = point.T;
      node += FIGURES;
    }
  }
  const splitting = new Map<string, boolean>();
  return {
    at: (column, s) => readTable(table, column, s, blankPoint()),
    read: (column, s, point) => readTable(table, column, s, point),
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
