// The words and figures in which a retrofit is shown. The page loads this, so it imports no model.
import type { Totals } from '../assessment/totals';
import { significant, type Dimension } from '../units/format';
import type { Exclusion, Scope, Substitute } from './results';

export const SCOPES: Record<Scope, string> = {
  replaced: 'Replaced units',
  separations: 'All separations',
  plant: 'Whole plant',
};

export const MEASURES: { key: keyof Totals; label: string; dimension: Dimension }[] = [
  { key: 'heating', label: 'Heating', dimension: 'duty' },
  { key: 'cooling', label: 'Cooling', dimension: 'duty' },
  { key: 'power', label: 'Work', dimension: 'duty' },
  { key: 'utilityCost', label: 'Utility cost', dimension: 'annualMoney' },
  { key: 'carbon', label: 'Carbon', dimension: 'carbon' },
];

export const EXCLUDED_BY: Record<Exclusion['by'], string> = {
  economy: 'rule of economy',
  design: 'design',
  speculative: 'speculative',
  screening: 'screening',
  study: 'not allowed',
};

/** The share of a figure that is saved. Null if there was none to save. */
export function savedShare(
  { before, after }: Pick<Substitute, 'before' | 'after'>,
  scope: Scope,
  key: keyof Totals = 'utilityCost',
): number | null {
  return before[scope][key] > 0 ? 1 - after[scope][key] / before[scope][key] : null;
}

export const showPayback = (years: number | null): string =>
  years === null ? 'never' : years > 100 ? 'over 100 yr' : `${significant(years, 2)} yr`;
