import type { ReactionNetworkStudy } from '../../src/engine/study/reactionNetworkSchema';

/** Numbers from 0 to 1 that a seed repeats. */
function generator(seed: number): () => number {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/**
 * Three feedstocks and four tiers of ten products. The reactors compete for the feedstocks and intermediates, half
 * of them run competing reactions, some join two compounds, and small markets force the streams to be divided.
 */
export function seededNetwork(seed: number, reactionCount: number): ReactionNetworkStudy {
  const random = generator(seed);
  const between = (low: number, high: number): number => Number((low + (high - low) * random()).toPrecision(4));
  const any = <T>(items: T[]): T => items[Math.floor(random() * items.length)];
  const tiers = [3, 10, 10, 10, 10].map((size, tier) =>
    Array.from({ length: size }, (_, at) => 'ABCDE'[tier] + (at + 1)),
  );
  const components = Object.fromEntries(
    tiers.flatMap((letters, tier) =>
      letters.map((letter) => [
        letter,
        {
          name: `made-up ${letter}`,
          Tb: between(330, 560),
          price: between(0.1 + 0.02 * tier, 0.12 + 0.05 * tier),
          ...(tier > 0 && random() < 0.6 && { most: between(10, 60) }),
        },
      ]),
    ),
  );
  const reactors: ReactionNetworkStudy['reactors'] = [];
  for (let count = 0; count < reactionCount;) {
    const tier = reactors.length % 4;
    const key = any(tiers[tier]);
    const partner = any(tiers[0].filter((letter) => letter !== key));
    const side = random() < 0.15 ? `${key} + ${partner} -> 2` : `${key} ->`;
    const size = Math.min(any([1, 1, 2, 3]), reactionCount - count);
    const weights = Array.from({ length: size }, () => between(0.2, 1));
    const total = weights.reduce((a, b) => a + b);
    const reactions = weights.map((weight) => ({
      equation: `${side} ${any(tiers[tier + 1])}`,
      selectivity: weight / total,
    }));
    reactors.push({ conversion: between(0.3, 1), reactions });
    count += size;
  }
  const feeds = tiers[0].map((component) => ({ component, supply: between(50, 150) }));
  return { format: 1, kind: 'reaction-network', title: `Seeded network ${seed}`, components, feeds, reactors };
}
