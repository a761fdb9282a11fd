// A compound's price as the sum of the prices of its groups (Kong and Shah, appendix). Prices are in $/kmol.
import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { InputError } from '../errors';
import { dot, sum } from '../numerics/vectors';

export type Groups = Map<string, number>;

export interface Sample {
  name: string;
  price: number;
  groups: Groups;
}

export interface GroupFit {
  /** `isDetermined`: every least-squares solution gives the group this price. */
  groups: { name: string; price: number; isDetermined: boolean }[];
  samples: { name: string; price: number; fitted: number }[];
  /** How many independent sums of group prices the samples fix. */
  rank: number;
  rootMeanSquare: number;
}

const TOLERANCE = 1e-9;

/** Reads "2 G1, 3 G3, G9". A group's name is any word that starts with a letter. */
export function parseGroupCounts(text: string): Groups {
  const groups: Groups = new Map();
  for (const term of text.split(/[,;+]/).filter((each) => each.trim() !== '')) {
    const [, count = '1', name] = /^(?:(\d+)[\s×*]*)?(\p{L}\S*)$/u.exec(term.trim()) ?? [];
    if (!name) throw new InputError(`"${term.trim()}" is not a count and a group. Write them as in "2 G1, 3 G3, G9".`);
    if (Number(count) < 1 || Number(count) > 1000)
      throw new InputError(`The count of ${name} must lie between 1 and 1,000.`);
    groups.set(name.toUpperCase(), (groups.get(name.toUpperCase()) ?? 0) + Number(count));
  }
  if (groups.size === 0) throw new InputError('Give the groups, as in "2 G1, 3 G3, G9".');
  return groups;
}

/**
 * Minimises Σ (price − Σ count · group price)² over the samples (equation 78). Where they leave group prices open,
 * the solution of least norm is taken. `isDetermined` tells whether a compound's estimate depends on that choice.
 */
export function fitGroupPrices(samples: Sample[]): { fit: GroupFit; isDetermined(groups: Groups): boolean } {
  const names = [...new Set(samples.flatMap(({ groups }) => [...groups.keys()]))].sort((a, b) =>
    a.localeCompare(b, 'en', { numeric: true }),
  );
  const countsOf = (groups: Groups): number[] => names.map((name) => groups.get(name) ?? 0);
  const counts = samples.map(({ groups }) => countsOf(groups));
  const { diagonal, leftSingularVectors, rightSingularVectors } = new SingularValueDecomposition(new Matrix(counts), {
    autoTranspose: true,
  });
  const rank = diagonal.filter((value) => value > TOLERANCE * diagonal[0]).length;
  const directions = Array.from({ length: rank }, (_, k) => rightSingularVectors.getColumn(k));
  const market = samples.map(({ price }) => price);
  const weights = directions.map((_, k) => dot(leftSingularVectors.getColumn(k), market) / diagonal[k]);
  const prices = names.map((_, at) => sum(directions.map((direction, k) => weights[k] * direction[at])));

  const isDetermined = (groups: Groups): boolean => {
    const inSpan = sum(directions.map((direction) => dot(direction, countsOf(groups)) ** 2));
    return inSpan > (1 - TOLERANCE) * sum([...groups.values()].map((count) => count ** 2));
  };
  const fitted = samples.map(({ name, price }, at) => ({ name, price, fitted: dot(counts[at], prices) }));
  const fit = {
    groups: names.map((name, at) => ({ name, price: prices[at], isDetermined: isDetermined(new Map([[name, 1]])) })),
    samples: fitted,
    rank,
    rootMeanSquare: Math.sqrt(sum(fitted.map((each) => (each.price - each.fitted) ** 2)) / samples.length),
  };
  return { fit, isDetermined };
}
