import { annualCost } from '../assessment/totals';
import { findRoot } from '../numerics/roots';
import { imaginaryMaterial, priceOf, type Performance } from '../techniques/materials';
import { techniqueOf } from '../techniques/registry';
import { Refusal } from '../techniques/technique';
import type { Basis } from './basis';
import type { Candidate } from './candidates';
import { rateGroup } from './rating';
import type { BreakEven } from './results';

const SELECTIVITY_RANGE = [1.1, 1e6];

/**
 * The selectivity, and the price, at which a speculative unit brings its flowsheet level with the cheapest
 * established one. Each is varied on its own, with the rest of the flowsheet as it is.
 */
export function breakEven(
  basis: Basis,
  group: Candidate,
  flowsheetCost: number,
  rivalCost: number | null,
): BreakEven | undefined {
  const kind = techniqueOf(group.code)?.material;
  if (!kind || group.material) return undefined;
  const priceUnit = kind === 'membrane' ? '$/m²' : '$/kg';
  if (rivalCost === null) return { selectivity: null, price: null, priceUnit, rivalCost };

  // A hybrid decides for itself which key its material takes.
  const [takes, leaves] = techniqueOf(group.code)?.composite ? [0, 0] : group.outlets;
  const assumed = imaginaryMaterial(basis.assumptions);
  const costWith = (change: Partial<Performance>): number => {
    const material = {
      ...assumed,
      ...change,
      technique: group.code,
      takes,
      leaves,
    };
    const rating = rateGroup(basis, { ...group, material });
    return rating instanceof Refusal ? Infinity : annualCost(rating.own.totals, basis.assumptions);
  };
  const affordable = costWith({}) + rivalCost - flowsheetCost;

  const [lowest, highest] = SELECTIVITY_RANGE;
  const excess = (logSelectivity: number): number => costWith({ selectivity: Math.exp(logSelectivity) }) - affordable;
  const root =
    excess(Math.log(lowest)) <= 0 ? Math.log(lowest) : findRoot(excess, Math.log(lowest), Math.log(highest), 1e-4);
  // The cost is linear in the price.
  const probe = Math.max(priceOf(assumed, kind, basis.assumptions), 1);
  const free = costWith({ price: 0 });
  const price = (probe * (affordable - free)) / (costWith({ price: probe }) - free);
  return {
    selectivity: root === null ? null : Math.exp(root),
    price: price >= 0 && price < Infinity ? price : null,
    priceUnit,
    rivalCost,
  };
}
