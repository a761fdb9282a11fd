import type { Quantity } from '../units/quantity';
import type { HybridStudy } from './hybridSchema';
import { FORMAT, type ComponentSpec } from './schema';

/** What a hybrid study means by a field that it leaves out. */
export const HYBRID_DEFAULTS = { purity: 0.995, flooding: 0.8, payback: 5 };

export const emptyHybrid = (): HybridStudy => ({
  format: FORMAT,
  kind: 'hybrid',
  title: 'New hybrid',
  components: {},
  feeds: [{ flows: {}, vapourFraction: '0 %' }],
  pressure: '1 atm',
});

type Two<T> = readonly [T, T];

/**
 * A study of a new column with a membrane or adsorbent, for a boiling feed. The compounds become A and B, and each
 * purity is that of a compound in its own product. Bare numbers are in kmol/h, Pa and mole fractions.
 */
export function hybridStudy(
  compounds: Two<ComponentSpec>,
  flows: Two<Quantity>,
  pressure: Quantity,
  purities: Two<Quantity>,
): HybridStudy {
  const byLetter = <T>([A, B]: Two<T>): Record<string, T> => ({ A, B });
  const names = compounds.map((spec, at) => (typeof spec === 'string' ? spec : (spec?.name ?? spec?.base ?? 'AB'[at])));
  return {
    ...emptyHybrid(),
    title: `Hybrid for ${names.join(' and ')}`,
    components: byLetter(compounds),
    feeds: [{ flows: byLetter(flows), vapourFraction: '0 %' }],
    pressure,
    purities: byLetter(purities),
  };
}
