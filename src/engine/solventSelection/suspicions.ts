// Two faults of a solvent that a column's design does not name.
import { only } from '../numerics/bitset';
import { absorbedK } from '../techniques/solvents/absorption';
import { SOLVENT } from '../techniques/solvents/trial';
import type { ThermoSystem } from '../thermo/system';
import { ATMOSPHERE } from '../units/constants';
import { significant } from '../units/format';

/** An activity coefficient at infinite dilution above this is that of an all but insoluble liquid. */
const INSOLUBLE = 1000;
/** A trace with a K-value above this is washed out by less than a factor of 10⁴ in 25 stages, even at total reflux. */
const CLINGING = 0.7;

/**
 * Group parameters can fail far from the data that they were fitted to. The sign that is looked for is a liquid which
 * is all but insoluble in another, and yet holds that other more strongly than an ideal solution would.
 */
export function doubtAbout(thermo: ThermoSystem): string | null {
  for (const key of [0, 1]) {
    const { name, Tb } = thermo.compounds[key];
    const activity = thermo.lightGases & only(key) ? null : thermo.solution(only(key) | only(SOLVENT))?.activity;
    if (!activity) continue;
    const gammas = [activity(Tb, [0, 1])[0], activity(Tb, [1, 0])[1]];
    const [least, most] = [Math.min(...gammas), Math.max(...gammas)];
    if (most > INSOLUBLE && least < 1)
      return `its activity coefficients with ${name}, at infinite dilution, come out as ${significant(most, 2)} one way and ${significant(least, 2)} the other.`;
  }
  return null;
}

/** Why the stages above the solvent's cannot wash it out of the light key, or null if they can. */
export function pinchAtTop(thermo: ThermoSystem, light: number): string | null {
  const { name, Tb } = thermo.compounds[light];
  const K = absorbedK(thermo, SOLVENT, light, Tb, ATMOSPHERE) ?? 0;
  return K > CLINGING
    ? `a trace of it is ${significant(K, 2)} times as volatile as ${name}, so the top of the column cannot wash it out.`
    : null;
}
