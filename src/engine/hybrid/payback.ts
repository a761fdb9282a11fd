import type { Assumptions } from '../assessment/assumptions';
import { materialCost } from '../assessment/equipmentCost';
import type { Totals } from '../assessment/totals';

type Money = Pick<Totals, 'capital' | 'utilityCost'>;

/** Years until the saving in utilities has repaid the extra capital (Tula 5.3.9). Null if it never does. */
export function paybackOf(before: Money, after: Money): number | null {
  const saving = before.utilityCost - after.utilityCost;
  return saving > 0 ? Math.max(after.capital - before.capital, 0) / saving : null;
}

/**
 * The purchase price at which the extra capital is repaid in `years` (Xu 2023, Table 38), for each m² or kg.
 * `after` holds the material at its `price`. Null if even a free material is not repaid in that time.
 */
export function highestPrice(
  before: Money,
  after: Money,
  { amount, price }: { amount: number; price: number },
  years: number,
  assumptions: Assumptions,
): number | null {
  const room = years * (before.utilityCost - after.utilityCost) - (after.capital - before.capital);
  const highest = price + room / materialCost(assumptions, amount);
  return highest > 0 ? highest : null;
}
