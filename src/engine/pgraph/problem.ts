// A process-network synthesis problem (Friedler, Tarjan, Huang and Fan, 1992), in the study's own units.

export type MaterialType = 'raw' | 'intermediate' | 'product';

/** The bounds apply to what is bought of a raw material, and to what is left over of any other. */
export interface Material {
  name: string;
  type: MaterialType;
  price: number;
  /** Of a product this always binds. Of another material, only while a running unit touches it. */
  min: number;
  max: number;
}

/** A flow for each unit of an operating unit's size. */
export interface Arc {
  material: number;
  rate: number;
}

export interface OperatingUnit {
  name: string;
  inputs: Arc[];
  outputs: Arc[];
  /** Bounds on the size of a unit that is built. */
  min: number;
  max: number;
  fixedCost: number;
  proportionalCost: number;
  /** Mere piping: two structures that differ only in such units are ranked as one. */
  auxiliary?: boolean;
}

export interface Problem {
  materials: Material[];
  units: OperatingUnit[];
  /** At most one unit of each set is built. */
  exclusions: { name: string; units: number[] }[];
}

export const isRequired = ({ type, min }: Material): boolean => type === 'product' && min > 0;

export const hasConditionalMin = ({ type, min }: Material): boolean => type !== 'product' && min > 0;

export const arcsOf = ({ inputs, outputs }: OperatingUnit): Arc[] => [...inputs, ...outputs];

/** Production less consumption of each material that a unit touches, for a size of one. */
export function netRates({ inputs, outputs }: OperatingUnit): Map<number, number> {
  const net = new Map(outputs.map(({ material, rate }) => [material, rate]));
  for (const { material, rate } of inputs) net.set(material, (net.get(material) ?? 0) - rate);
  return net;
}

/** What a unit costs for each unit of its size, with the materials that it uses and makes. */
export function marginalCost({ materials }: Problem, unit: OperatingUnit): number {
  let cost = unit.proportionalCost;
  for (const [material, rate] of netRates(unit)) cost -= materials[material].price * rate;
  return cost;
}

/** For each material, the units that have it on that side. */
export function unitsBy({ materials, units }: Problem, side: 'inputs' | 'outputs'): number[][] {
  const lists = materials.map((): number[] => []);
  units.forEach((unit, at) => unit[side].forEach(({ material }) => lists[material].push(at)));
  return lists;
}

/** The problem with only these units, numbered in this order. */
export function restricted({ materials, units, exclusions }: Problem, kept: readonly number[]): Problem {
  const places = new Map(kept.map((unit, at) => [unit, at]));
  return {
    materials,
    units: kept.map((unit) => units[unit]),
    exclusions: exclusions
      .map(({ name, units: members }) => ({ name, units: members.flatMap((unit) => places.get(unit) ?? []) }))
      .filter((set) => set.units.length > 1),
  };
}

/** Whether there is nothing to decide but sizes. */
export const isLinear = ({ materials, units, exclusions }: Problem): boolean =>
  exclusions.length === 0 &&
  !materials.some(hasConditionalMin) &&
  units.every(({ fixedCost, min }) => fixedCost === 0 && min === 0);

/** The size of each unit that runs. */
export type Sizes = Map<number, number>;

/** Production less consumption of each material that the running units touch. */
export function netFlows({ units }: Problem, sizes: Sizes): Map<number, number> {
  const net = new Map<number, number>();
  for (const [unit, size] of sizes)
    for (const [material, rate] of netRates(units[unit])) net.set(material, (net.get(material) ?? 0) + rate * size);
  return net;
}

export function costOf(problem: Problem, sizes: Sizes): number {
  let cost = 0;
  for (const [at, size] of sizes) cost += problem.units[at].fixedCost + marginalCost(problem, problem.units[at]) * size;
  return cost;
}
