import type { InteractionRow, Subgroup } from './compound';
import type { ActivityModel } from './phaseModel';

/** Subgroup id → count, for one compound. */
export type GroupCounts = Record<string, number>;

/** One UNIFAC parameter table. An absent pair of main groups is unknown, never zero. */
export class UnifacTable {
  private readonly pairs = new Map<number, InteractionRow>();

  /** `sizeExponent` is ¾ for the Dortmund tables and 1 for original UNIFAC. */
  constructor(
    readonly subgroups: Record<string, Subgroup>,
    rows: readonly InteractionRow[],
    readonly sizeExponent = 0.75,
  ) {
    for (const row of rows) this.pairs.set(row[0] * 1000 + row[1], row);
  }

  interaction(m: number, n: number): InteractionRow | undefined {
    return m === n ? [m, n, 0, 0, 0] : this.pairs.get(m * 1000 + n);
  }

  mainGroups(compounds: readonly GroupCounts[]): number[] {
    return [...new Set(compounds.flatMap((groups) => Object.keys(groups).map((id) => this.subgroups[id].main)))];
  }

  /** The first pair of main groups in these compounds that has no parameters. */
  missingPair(compounds: readonly GroupCounts[]): [number, number] | null {
    const mains = this.mainGroups(compounds);
    for (const m of mains) for (const n of mains) if (!this.interaction(m, n)) return [m, n];
    return null;
  }
}

/**
 * UNIFAC activity coefficients (Fredenslund 1975; Dortmund form: Weidlich and Gmehling 1987).
 * Combinatorial part: ln γ = 1 − V′ + ln V′ − 5q(1 − V/F + ln(V/F)). Subgroups of one main group
 * interact alike, so the residual part is summed over main groups.
 */
export function unifac(table: UnifacTable, compounds: readonly GroupCounts[]): ActivityModel {
  const mains = table.mainGroups(compounds);
  const size = mains.length;
  const total = (groups: GroupCounts, measure: (subgroup: Subgroup) => number): number =>
    Object.entries(groups).reduce((value, [id, count]) => value + count * measure(table.subgroups[id]), 0);
  const r = compounds.map((groups) => total(groups, ({ R }) => R));
  const q = compounds.map((groups) => total(groups, ({ Q }) => Q));
  const scaledR = r.map((value) => value ** table.sizeExponent);
  const areas = compounds.map((groups) =>
    Float64Array.from(mains, (m) => total(groups, ({ main, Q }) => (main === m ? Q : 0))),
  );
  const rows = mains.flatMap((m) =>
    mains.map((n) => {
      const row = table.interaction(m, n);
      if (!row) throw new Error(`UNIFAC has no parameters for main groups ${m} and ${n}.`);
      return row;
    }),
  );

  const [a, b, c] = [2, 3, 4].map((column) => Float64Array.from(rows, (row) => row[column] ?? 0));
  const psi = new Float64Array(size * size);
  const [mixtureAreas, ratios, perArea] = [0, 1, 2].map(() => new Float64Array(size));
  const pureResidual = new Float64Array(compounds.length);
  let preparedAt = NaN;

  /** Leaves ln Γ / Q of each main group in `perArea`, for a liquid with these group areas. */
  function groupActivities(area: Float64Array, totalArea: number): void {
    for (let k = 0; k < size; k++) {
      let seen = 0;
      for (let m = 0; m < size; m++) seen += area[m] * psi[m * size + k];
      ratios[k] = area[k] / seen;
      perArea[k] = 1 - Math.log(seen / totalArea);
    }
    for (let k = 0; k < size; k++) for (let m = 0; m < size; m++) perArea[k] -= ratios[m] * psi[k * size + m];
  }

  function residual(i: number): number {
    let value = 0;
    for (let k = 0; k < size; k++) value += areas[i][k] * perArea[k];
    return value;
  }

  function prepare(T: number): void {
    for (let at = 0; at < psi.length; at++) psi[at] = Math.exp(-(a[at] / T + b[at] + c[at] * T));
    for (let i = 0; i < compounds.length; i++) {
      groupActivities(areas[i], q[i]);
      pureResidual[i] = residual(i);
    }
    preparedAt = T;
  }

  return (T, x) => {
    if (T !== preparedAt) prepare(T);
    let meanScaledR = 0;
    let meanQ = 0;
    let meanR = 0;
    for (let i = 0; i < x.length; i++) {
      meanScaledR += x[i] * scaledR[i];
      meanQ += x[i] * q[i];
      meanR += x[i] * r[i];
    }
    const areaPerVolume = meanQ / meanR;
    for (let k = 0; k < size; k++) {
      let area = 0;
      for (let i = 0; i < x.length; i++) area += x[i] * areas[i][k];
      mixtureAreas[k] = area;
    }
    groupActivities(mixtureAreas, meanQ);
    // A copy has the right length, where a list that is pushed to reserves room for 17.
    const gammas = r.slice();
    for (let i = 0; i < r.length; i++) {
      const volume = scaledR[i] / meanScaledR;
      const shape = (r[i] / q[i]) * areaPerVolume;
      const combinatorial = 1 - volume + Math.log(volume) - 5 * q[i] * (1 - shape + Math.log(shape));
      gammas[i] = Math.exp(combinatorial + residual(i) - pureResidual[i]);
    }
    return gammas;
  };
}
