import { only } from '../numerics/bitset';
import { cached } from '../numerics/cached';
import { describeAzeotrope, isCarryOver, missingModel } from '../techniques/distillation/azeotropes';
import { isComplete, type MixtureTables } from '../thermo/compound';
import { pairsUp, ThermoSystem } from '../thermo/system';
import { ATMOSPHERE } from '../units/constants';
import { labelled, type Species } from './species';

export interface Pair {
  /** The largest y − x by Raoult's law. 0 where an azeotrope bars the way, 1 where a decanter parts them, and null where properties are missing. */
  drivingForce: number | null;
  /** The azeotrope that is predicted at 1 atm, as a sentence without its full stop. */
  azeotrope?: string;
  /** Set where that prediction may be false. It then bars nothing. */
  doubtful?: boolean;
  /** Set where no model can rule one out. */
  unsure?: boolean;
}

/** An azeotrope this rich in one compound takes little of the other with it, and bars nothing. Assumed. */
const NEARLY_PURE = 0.97;

function judge(first: Species, second: Species, tables: MixtureTables): Pair {
  const [a, b] = [labelled(first), labelled(second)];
  if (!isComplete(a) || !isComplete(b)) return { drivingForce: null };
  const thermo = new ThermoSystem([a, b], tables);
  // At constant relative volatility α, y − x peaks at (√α − 1) / (√α + 1). α is taken midway between the boiling points.
  const [p, q] = thermo.pures.map((pure) => Math.sqrt(pure.vapourPressure((a.Tb + b.Tb) / 2)));
  const ideal = Math.abs(p - q) / (p + q);
  const drivingForce = Number.isFinite(ideal) ? ideal : null;
  const found = thermo.lightGases ? undefined : thermo.azeotropes(0, 1, ATMOSPHERE).find((each) => !isCarryOver(each));
  if (!found) return { drivingForce, unsure: missingModel(thermo, 0, 1) !== null };

  const azeotrope = `${a.name} and ${b.name} are predicted to ${describeAzeotrope(thermo, 0, 1, found, ATMOSPHERE)}`;
  const acid = [a, b].find(pairsUp);
  const doubt = acid
    ? `the vapour of ${acid.name} pairs up`
    : thermo.solution(only(0) | only(1)) === null && 'no activity model covers them';
  if (doubt) return { drivingForce, azeotrope: `${azeotrope}, which may be false because ${doubt}`, doubtful: true };
  if (found.heterogeneous) return { drivingForce: 1, azeotrope: `${azeotrope}, which needs a decanter` };
  return { drivingForce: Math.max(found.x, 1 - found.x) >= NEARLY_PURE ? drivingForce : 0, azeotrope };
}

/** How hard each pair of species is to distil. Each is worked out once. */
export class Pairs {
  private readonly known = new Map<Species, Map<Species, Pair>>();

  constructor(private readonly tables: MixtureTables) {}

  of(one: Species, other: Species): Pair {
    const [first, second] = one.name < other.name ? [one, other] : [other, one];
    const row = cached(this.known, first, () => new Map<Species, Pair>());
    return cached(row, second, () => judge(first, second, this.tables));
  }
}

export const pairsAmong = <T>(items: readonly T[]): [T, T][] =>
  items.flatMap((first, at) => items.slice(at + 1).map((second): [T, T] => [first, second]));
