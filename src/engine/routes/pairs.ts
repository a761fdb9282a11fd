import { cached } from '../numerics/cached';
import { describeAzeotrope, isCarryOver, missingModel } from '../techniques/distillation/azeotropes';
import { isComplete, type MixtureTables } from '../thermo/compound';
import { ThermoSystem } from '../thermo/system';
import { ATMOSPHERE } from '../units/constants';
import type { Species } from './species';

export interface Pair {
  /** The largest y − x by Raoult's law; 0 with an azeotrope, and null where properties are missing. */
  drivingForce: number | null;
  /** The azeotrope at 1 atm, as a sentence without its full stop. */
  azeotrope?: string;
  /** Set where no model can rule one out. */
  unsure?: boolean;
}

function judge(first: Species, second: Species, tables: MixtureTables): Pair {
  const [a, b] = [first.compound(), second.compound()];
  if (!isComplete(a) || !isComplete(b)) return { drivingForce: null };
  const thermo = new ThermoSystem([a, b], tables);
  const azeotrope = thermo.lightGases
    ? undefined
    : thermo.azeotropes(0, 1, ATMOSPHERE).find((each) => !isCarryOver(each));
  if (azeotrope)
    return {
      drivingForce: 0,
      azeotrope: `${a.name} and ${b.name} ${describeAzeotrope(thermo, 0, 1, azeotrope, ATMOSPHERE)}`,
    };
  // At constant relative volatility α, y − x peaks at (√α − 1) / (√α + 1). α is taken midway between the boiling points.
  const [p, q] = thermo.pures.map((pure) => Math.sqrt(pure.vapourPressure((a.Tb + b.Tb) / 2)));
  const drivingForce = Math.abs(p - q) / (p + q);
  return {
    drivingForce: Number.isFinite(drivingForce) ? drivingForce : null,
    unsure: missingModel(thermo, 0, 1) !== null,
  };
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
