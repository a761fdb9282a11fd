import type { PGraphStudy, UnitEntry } from '../../src/engine/study/pgraphSchema';

/** Numbers from 0 to 1 by Park and Miller's generator. */
export function seeded(seed: number): () => number {
  let state = (seed * 7919 + 104_729) % 2_147_483_647;
  const next = (): number => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  next();
  return next;
}

export interface GraphShape {
  units: number;
  layers: number;
  /** Fixed costs lie between a fifth of this and this. A running unit's other costs are a few hundred. */
  fixedCost: number;
  /** The share of the units that have a second input, and the share that have a by-product. One in ten of those is recycled. */
  tangle: number;
  /** If given, a unit's size is limited to between half of this and this. */
  capacity?: number;
  products?: number;
}

/** Layers of materials with three producers each, and the loose default bounds of real files. */
export function layeredGraph(seed: number, shape: GraphShape): PGraphStudy {
  const { units: count, layers, fixedCost, tangle, capacity, products = Math.min(5, Math.ceil(count / 20)) } = shape;
  const random = seeded(seed);
  const between = (low: number, high: number): number => Number((low + (high - low) * random()).toPrecision(3));
  const width = Math.max(2, Math.round((count / 3 - products) / (layers - 1)));
  const names = Array.from({ length: layers + 1 }, (_, layer) =>
    Array.from({ length: layer === layers ? products : width }, (_, at) => `M${layer}_${at}`),
  );
  const anyOf = (layer: number): string => names[layer][Math.floor(random() * names[layer].length)];
  const made = names.flatMap((list, layer) => (layer > 0 ? list.map((name) => ({ name, layer })) : []));
  const units = Array.from({ length: count }, (_, at): UnitEntry => {
    const { name, layer } = made[made.length - 1 - (at % made.length)];
    const inputs = [...new Set([anyOf(layer - 1), ...(random() < tangle ? [anyOf(layer - 1)] : [])])];
    const side = random() < tangle ? anyOf(random() < 0.1 && layer > 2 ? layer - 2 : layer) : name;
    return {
      name: `O${at + 1}`,
      inputs: inputs.map((material) => ({ material, rate: between(0.8 / inputs.length, 1.6 / inputs.length) })),
      outputs: [{ material: name, rate: 1 }, ...(side === name ? [] : [{ material: side, rate: between(0.1, 0.5) }])],
      fixedCost: between(fixedCost / 5, fixedCost),
      proportionalCost: between(0.5, 4),
      ...(capacity && { max: between(capacity / 2, capacity) }),
    };
  });
  const materials = names.flatMap((list, layer) =>
    list.map((name): PGraphStudy['materials'][number] => {
      if (layer === 0) return { name, type: 'raw', price: between(1, 5) };
      return layer === layers ? { name, type: 'product', min: between(50, 150) } : { name };
    }),
  );
  return { format: 1, kind: 'p-graph', defaults: { maxFlow: 1e7, maxSize: 1e7 }, materials, units };
}
