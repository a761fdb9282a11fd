// The names and defaults that the engine and the page share.
import { capitalised, significant } from '../units/format';
import type { DesignedRoute, RoutesResult, ScreenedRoute } from './results';

export const RULE_NAMES = ['availability', 'enthalpy', 'toxicity', 'separation', 'margin'] as const;
export type Rule = (typeof RULE_NAMES)[number];

export const RULE_LABELS: Record<Rule, string> = {
  availability: 'Availability',
  enthalpy: 'Reaction enthalpy',
  toxicity: 'Toxicity',
  separation: 'Ease of separation',
  margin: 'Margin',
};

/** Plants remove great heats and break azeotropes every day, so unless a study says otherwise these only warn. */
export const USUALLY_ADVISORY: Rule[] = ['enthalpy', 'separation'];

/** What is said, once, of a rule for which the study has no data at all. */
export const UNJUDGED = {
  toxicity: 'No LC50 is given, so the toxicity rule judged nothing.',
  margin: 'No price is given, so the margin rule judged nothing.',
};

export const NEGATIVE_PRICE = 'A negative price is read as a cost of disposal.';

export const ORIGINS = { own: 'your own', library: 'known', proposed: 'proposed' };

/** Closes a phrase. A name such as tert-butanol or p-xylene keeps its small letter. */
export const sentence = (phrase: string): string => `${/^[a-z]{1,5}-/.test(phrase) ? phrase : capitalised(phrase)}.`;

export const OBJECTIVE_NAMES = ['utilities', 'cost', 'profit-per-carbon'] as const;
export type Objective = (typeof OBJECTIVE_NAMES)[number];

export const OBJECTIVES: Record<Objective, { label: string; unit: string; best: string }> = {
  utilities: { label: 'Separation cost per unit of product', unit: '$/kmol', best: 'cheapest to separate' },
  cost: { label: 'Separation and raw materials per unit of product', unit: '$/kmol', best: 'cheapest' },
  'profit-per-carbon': { label: 'Profit per kg of CO₂', unit: '$/kg CO₂', best: 'most profit per CO₂' },
};

export const showObjective = (value: number | null, objective: Objective): string =>
  value === null ? 'not ranked' : `${significant(value)} ${OBJECTIVES[objective].unit}`;

export const reactionsOf = ({ steps }: ScreenedRoute): string => steps.map(({ name }) => name).join(', then ');

export const routeTitle = (route: ScreenedRoute): string =>
  `${route.name} (${route.proposed ? 'proposed: ' : ''}${reactionsOf(route)})`;

export const rankedTitle = (route: DesignedRoute, at: number): string =>
  route.objective === null ? routeTitle(route) : `${at + 1}. ${routeTitle(route)}`;

/** What the first route is the best of, and at what: "Cheapest to separate, of 6 designed". */
export function claimOf({ alternatives, screened, objective }: RoutesResult): string {
  const ranked = alternatives.filter((route) => route.objective !== null);
  if (ranked.length === 0) return 'None can be ranked yet';
  const [{ proposed, rejectedBy }] = ranked;
  const count = ranked.filter((route) => route.proposed === proposed).length;
  const kind = !proposed && ranked.length > count ? ` known route${count > 1 ? 's' : ''}` : '';
  return [
    ...(proposed ? [screened.every((route) => route.proposed) ? 'None is known.' : 'No known one is ranked.'] : []),
    ...(rejectedBy.length > 0 && screened.every((route) => route.rejectedBy.length > 0) ? ['All break a rule.'] : []),
    `${capitalised(OBJECTIVES[objective].best)}, of ${count}${kind} designed`,
  ].join(' ');
}

/** In the units in which they are typed: kmol/h, %, °C, bar, kJ/mol, mg/L and $/kmol. */
export const ROUTE_DEFAULTS = {
  flow: 100,
  steps: 2,
  limit: 150,
  designs: 10,
  conversion: 80,
  celsius: 100,
  bar: 10,
  purity: 99,
  recovery: 90,
  enthalpy: 300,
  LC50: 50,
  drivingForce: 0.01,
  margin: 0,
  grid: 10,
  spread: 20,
  samples: 2000,
  seed: 1,
};
