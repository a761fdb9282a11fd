// A retrofit as `flowloom run --json` prints it: duties in GJ/h, money in USD and USD/yr, carbon in kg CO₂e/h.
import type { Totals } from '../assessment/totals';
import { savedShare, SCOPES } from '../retrofit/measures';
import type { Case, Retrofit, Scope, Substitute } from '../retrofit/results';
import { GJ_PER_HOUR, HOUR } from '../units/constants';

const figures = ({ heating, cooling, power, utilityCost, carbon }: Totals): object => ({
  heating: heating / GJ_PER_HOUR,
  cooling: cooling / GJ_PER_HOUR,
  power: power / GJ_PER_HOUR,
  utilityCost,
  carbon: carbon * HOUR,
});

const caseJson = ({ sfiles, products }: Case): object => ({
  sfiles,
  purity: Object.fromEntries(products.map(({ letters, purity }) => [letters, purity])),
  recovery: Object.fromEntries(products.map(({ letters, recovery }) => [letters, recovery])),
});

function substituteJson(substitute: Substitute): object {
  const { rank, groups, name, speculative, before, after } = substitute;
  const { saving, netSaving, newCapital, payback, purchases, warnings } = substitute;
  const scopes = (Object.keys(SCOPES) as Scope[]).map((scope) => [
    scope,
    { before: figures(before[scope]), after: figures(after[scope]), saved: savedShare(substitute, scope) },
  ]);
  return {
    ...{ rank, groups, name, speculative },
    ...caseJson(substitute),
    ...Object.fromEntries(scopes),
    ...{ saving, netSaving, newCapital, payback, purchases, warnings },
  };
}

export function retrofitJson({ base, sites, otherHotSpots, warnings }: Retrofit): object {
  return {
    base: caseJson(base),
    sites: sites.map(({ groups, reason, substitutes, ruledOut }) => ({
      groups,
      reason,
      substitutes: substitutes.map(substituteJson),
      ruledOut,
    })),
    otherHotSpots,
    warnings,
  };
}
