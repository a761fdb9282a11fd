import type { SeparationProblem, Superstructure } from './separation';

/** Two components that no separator splits, and a product that cannot be made for that reason. */
export interface UnsplitPair {
  components: [string, string];
  product: string;
}

/** Shares that differ by less than this are the same. */
const ROUNDING = 1e-6;

/**
 * Two components that are never split stay in the ratio of their feed, so mixing gives only the ratios between those
 * of the feeds. These are the pairs of which a product asks another ratio.
 */
export function unsplitPairs(
  { components, feeds, products }: SeparationProblem,
  { roles }: Superstructure,
): UnsplitPair[] {
  const isSplit = components.map(() => components.map(() => false));
  for (const role of roles) {
    if (!('separator' in role)) continue;
    const [top, bottom] = role.outlets;
    for (const a of top.components) for (const b of bottom.components) isSplit[a][b] = isSplit[b][a] = true;
  }
  return components.flatMap((first, a) =>
    components.flatMap((second, b): UnsplitPair[] => {
      if (b <= a || isSplit[a][b]) return [];
      const shareIn = ({ flows }: { flows: number[] }): number[] =>
        flows[a] + flows[b] > 0 ? [flows[a] / (flows[a] + flows[b])] : [];
      const fed = feeds.flatMap(shareIn);
      const isBeyond = (share: number): boolean =>
        share < Math.min(...fed) - ROUNDING || share > Math.max(...fed) + ROUNDING;
      const product = products.find((each) => shareIn(each).some(isBeyond));
      return product ? [{ components: [first, second], product: product.name }] : [];
    }),
  );
}
