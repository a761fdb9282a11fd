// The names and defaults that the engine and the page share.
import { significant } from '../units/format';
import type { ScreenedRoute } from './results';

export const RULE_NAMES = ['availability', 'enthalpy', 'toxicity', 'separation', 'margin'] as const;
export type Rule = (typeof RULE_NAMES)[number];

export const RULE_LABELS: Record<Rule, string> = {
  availability: 'Availability',
  enthalpy: 'Reaction enthalpy',
  toxicity: 'Toxicity',
  separation: 'Ease of separation',
  margin: 'Margin',
};

export const OBJECTIVE_NAMES = ['utilities', 'cost', 'profit-per-carbon'] as const;
export type Objective = (typeof OBJECTIVE_NAMES)[number];

export const OBJECTIVES: Record<Objective, { label: string; unit: string }> = {
  utilities: { label: 'Separation cost per unit of product', unit: '$/kmol' },
  cost: { label: 'Separation and raw materials per unit of product', unit: '$/kmol' },
  'profit-per-carbon': { label: 'Profit per kg of CO₂', unit: '$/kg CO₂' },
};

export const showObjective = (value: number | null, objective: Objective): string =>
  value === null ? 'not ranked' : `${significant(value)} ${OBJECTIVES[objective].unit}`;

export const reactionsOf = ({ steps }: ScreenedRoute): string => steps.map(({ name }) => name).join(', then ');

export const routeTitle = (route: ScreenedRoute): string =>
  `${route.name} (${route.proposed ? 'proposed: ' : ''}${reactionsOf(route)})`;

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
  enthalpy: 150,
  LC50: 50,
  drivingForce: 0.01,
  margin: 0,
  grid: 10,
  spread: 20,
  samples: 2000,
  seed: 1,
};
