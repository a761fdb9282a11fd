import { sum } from '../numerics/vectors';
import type { Compound } from '../thermo/compound';
import { saturationActivity } from '../thermo/solids';
import { listed, show } from '../units/format';
import type { Stream } from './network';

/**
 * Says what would freeze out of a liquid that has cooled from `before`, K, or gives null. A compound does so above its
 * ideal solubility.
 */
export function freezingOf(
  compounds: readonly (Compound | null)[],
  { amounts, temperature }: Stream,
  before: number,
): string | null {
  if (temperature >= before) return null;
  const solids = compounds.flatMap((compound, i) => {
    if (!compound?.Tm || !compound.Hfus) return [];
    const solubility = saturationActivity({ Tm: compound.Tm, Hfus: compound.Hfus }, temperature);
    return amounts[i] > solubility * sum(amounts) ? [compound.name] : [];
  });
  if (solids.length === 0) return null;
  return `the liquid cools to ${show(temperature, 'temperature')}, where ${listed(solids)} would freeze out of an ideal solution. Heat the reactor, or start warmer.`;
}
