// Separation-network synthesis as a P-graph (Heckl, Friedler and Fan, 2010). Separators are sharp and cost in
// proportion to their feed, so mixers are needed only before the products, and a stream is known by its feed and
// its set of components.
import { InputError } from '../errors';
import { sum } from '../numerics/vectors';
import type { Problem } from './problem';

export interface Separator {
  name: string;
  /** A technique's code, if one is named. */
  family?: string;
  top: number[];
  bottom: number[];
  /** For each unit of inlet flow. */
  cost: number;
}

export interface SeparationProblem {
  components: string[];
  feeds: { name: string; flows: number[] }[];
  products: { name: string; flows: number[] }[];
  separators: Separator[];
  /** Whether what no product needs may leave. */
  surplus: boolean;
}

export interface NetworkStream {
  /** Its index among the P-graph's materials. */
  material: number;
  feed: number;
  components: number[];
  /** The share of each component of the problem. */
  fractions: number[];
  /** The pure product that it is, where no mixer is needed. */
  product?: number;
}

/** What an operating unit stands for. Its size is the flow that it takes from `stream`. */
export type Role = { stream: NetworkStream } & (
  { separator: Separator; outlets: NetworkStream[] } | { product: number }
);

export interface Superstructure {
  problem: Problem;
  /** Each comes after the streams that it can be made from. */
  streams: NetworkStream[];
  roles: Role[];
}

export const MOST_NETWORK_UNITS = 20_000;

export function superstructureOf(network: SeparationProblem): Superstructure {
  const { components, feeds, products, separators, surplus } = network;
  const problem: Problem = { materials: [], units: [], exclusions: [] };
  const [streams, roles]: [NetworkStream[], Role[]] = [[], []];
  const joiner = components.every((name) => /^(.|\p{L}\d+)$/u.test(name)) ? '' : '+';
  const spelt = (set: number[]): string => set.map((at) => components[at]).join(joiner);
  const present = (flows: number[]): number[] => flows.flatMap((flow, at) => (flow > 0 ? [at] : []));
  const taken = new Set<string>();
  const unique = (name: string): string => (taken.has(name) ? unique(`${name}′`) : (taken.add(name), name));
  const addMaterial = (name: string, type: 'raw' | 'intermediate' | 'product', min: number, max: number): number =>
    problem.materials.push({ name: unique(name), type, price: 0, min, max }) - 1;
  const addUnit = (name: string, role: Role, outputs: [material: number, rate: number][]): void => {
    if (roles.push(role) > MOST_NETWORK_UNITS)
      throw new InputError(
        `The separators combine into more than ${MOST_NETWORK_UNITS} operating units. Leave out a family, or lump components that are never parted.`,
      );
    problem.units.push({
      name: unique(name),
      inputs: [{ material: role.stream.material, rate: 1 }],
      outputs: outputs.map(([material, rate]) => ({ material, rate })),
      min: 0,
      max: Infinity,
      fixedCost: 0,
      proportionalCost: 'separator' in role ? role.separator.cost : 0,
      auxiliary: 'product' in role,
    });
  };

  // A pure product that alone wants its component is that stream itself. Any other has a sub-material for each
  // of its components, and a mixer sub-unit for each stream that may enter it.
  const parts = products.map(({ name, flows }) => {
    const wanted = present(flows);
    const isStream =
      !surplus &&
      wanted.length === 1 &&
      feeds.length === 1 &&
      present(feeds[0].flows).length > 1 &&
      products.filter((each) => each.flows[wanted[0]] > 0).length === 1;
    const label = (at: number): string => (wanted.length > 1 ? `${name} ${components[at]}` : name);
    const materials = new Map(wanted.map((at) => [at, addMaterial(label(at), 'product', flows[at], flows[at])]));
    return { isStream, materials };
  });

  feeds.forEach(({ name: feedName, flows }, feed) => {
    const origin = feeds.length > 1 ? `${feedName} ` : '';
    const known = new Map<string, NetworkStream>();
    const streamOf = (set: number[]): NetworkStream => {
      const old = known.get(set.join());
      if (old) return old;
      const total = sum(set.map((at) => flows[at]));
      const product = set.length === 1 ? parts.findIndex((each) => each.isStream && each.materials.has(set[0])) : -1;
      const material =
        known.size === 0
          ? addMaterial(feedName, 'raw', 0, total)
          : (parts[product]?.materials.get(set[0]) ?? addMaterial(origin + spelt(set), 'intermediate', 0, Infinity));
      const fractions = flows.map((flow, at) => (set.includes(at) ? flow / total : 0));
      const stream = { material, feed, components: set, fractions, ...(product >= 0 && { product }) };
      known.set(set.join(), stream);
      return stream;
    };
    streamOf(present(flows));
    for (const stream of known.values()) {
      const { components: set, fractions } = stream;
      for (const separator of separators) {
        const sides = [separator.top, separator.bottom].map((side) => set.filter((at) => side.includes(at)));
        if (sides.some(({ length }) => length === 0) || sides.flat().length < set.length) continue;
        const outlets = sides.map(streamOf);
        addUnit(
          `${separator.name} ${origin}${sides.map(spelt).join('|')}`,
          { stream, separator, outlets },
          outlets.map(({ material, components: side }) => [material, sum(side.map((at) => fractions[at]))]),
        );
      }
      parts.forEach(({ isStream, materials }, product) => {
        if (isStream || !set.every((at) => materials.has(at))) return;
        addUnit(
          `${problem.materials[stream.material].name} to ${products[product].name}`,
          { stream, product },
          set.map((at) => [materials.get(at) as number, fractions[at]]),
        );
      });
    }
    streams.push(...[...known.values()].sort((a, b) => b.components.length - a.components.length));
  });
  return { problem, streams, roles };
}
