import { InputError } from '../errors';
import type { Network } from './network';
import { rank, type Search } from './search';

/** What is varied: the conversion of one reactor or of all, a compound's price, or κ. */
export type Varied =
  { of: 'conversion'; reactor: number | null } | { of: 'price'; species: number } | { of: 'separation' };

export interface SweepRange {
  varied: Varied;
  from: number;
  to: number;
  points: number;
  /** What is varied in words, the unit in which it is shown, and that unit's size. */
  label: string;
  unit: { symbol: string; factor: number };
}

export interface SweepPoint {
  at: number;
  /** The best structure. Null where there is none, and then `failure` says why. */
  best: { active: string[]; products: string[]; potential: number; separationCost: number } | null;
  failure?: string;
}

export interface Sweep extends Pick<SweepRange, 'label' | 'unit'> {
  points: SweepPoint[];
  /** Where the best reactions change, with the nearest points on each side. Null stands for no structure. */
  changes: { at: number; from: string[] | null; to: string[] | null; between: SweepPoint[] }[];
  /** False if time ran out. */
  isComplete: boolean;
}

/** A change is closed in on by halving its step this many times. */
const HALVINGS = 9;

function withValue(network: Network, varied: Varied, value: number): Network {
  if (varied.of === 'separation') return { ...network, separationCoefficient: value };
  if (varied.of === 'conversion') {
    const reactors = network.reactors.map((reactor, at) =>
      (varied.reactor ?? at) === at ? { ...reactor, conversion: value } : reactor,
    );
    return { ...network, reactors };
  }
  // A feedstock that has a price of its own is swept by that price.
  const own = network.feedstocks.find(({ species, price }) => species === varied.species && price !== null);
  return own
    ? { ...network, feedstocks: network.feedstocks.map((each) => (each === own ? { ...each, price: value } : each)) }
    : {
        ...network,
        species: network.species.map((each, at) => (at === varied.species ? { ...each, price: value } : each)),
      };
}

/** The best structure at each point of a range, and the values at which it changes. */
export function sweep(network: Network, { varied, from, to, points, label, unit }: SweepRange, search: Search): Sweep {
  const result: Sweep = { label, unit, points: [], changes: [], isComplete: true };
  const quiet = { ...search, report: () => undefined };
  const solve = (at: number): SweepPoint | null => {
    try {
      const ranking = search.left() > 0 ? rank(withValue(network, varied, at), 1, quiet) : null;
      if (ranking?.status !== 'optimal') {
        result.isComplete = false;
        return null;
      }
      const [{ active, products, potential, separationCost }] = ranking.alternatives;
      return { at, best: { active, products: products.map(({ letter }) => letter), potential, separationCost } };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { at, best: null, failure: error.message };
    }
  };
  const locate = (low: SweepPoint, high: SweepPoint, halvings: number): void => {
    const [before, after] = [low, high].map(({ best }) => best?.active ?? null);
    if (JSON.stringify(before) === JSON.stringify(after)) return;
    const at = (low.at + high.at) / 2;
    const middle = halvings > 0 && solve(at);
    if (!middle) return void result.changes.push({ at, from: before, to: after, between: [low, high] });
    locate(low, middle, halvings - 1);
    locate(middle, high, halvings - 1);
  };

  for (let step = 0; step < points; step++) {
    search.report({ task: `Sweep point ${step + 1} of ${points}`, done: step / points });
    const point = solve(step === points - 1 ? to : from + ((to - from) * step) / (points - 1));
    if (!point) break;
    result.points.push(point);
  }
  result.points.slice(1).forEach((point, at) => {
    search.report({ task: 'Locating the changes', done: at / points });
    locate(result.points[at], point, HALVINGS);
  });
  return result;
}
