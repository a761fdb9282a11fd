import { GJ_PER_HOUR } from '../units/constants';
import { capitalCharge, type Assumptions } from './assumptions';

/** What equipment uses and costs. Duties and power in W, money in USD and USD/yr, carbon in kg/s. */
export interface Totals {
  heating: number;
  cooling: number;
  power: number;
  capital: number;
  utilityCost: number;
  carbon: number;
}

export const noTotals = (): Totals => ({ heating: 0, cooling: 0, power: 0, capital: 0, utilityCost: 0, carbon: 0 });

export function addTotals(a: Totals, b: Totals): Totals {
  return {
    heating: a.heating + b.heating,
    cooling: a.cooling + b.cooling,
    power: a.power + b.power,
    capital: a.capital + b.capital,
    utilityCost: a.utilityCost + b.utilityCost,
    carbon: a.carbon + b.carbon,
  };
}

export const scaledTotals = (totals: Totals, factor: number): Totals => ({
  heating: factor * totals.heating,
  cooling: factor * totals.cooling,
  power: factor * totals.power,
  capital: factor * totals.capital,
  utilityCost: factor * totals.utilityCost,
  carbon: factor * totals.carbon,
});

export const annualCost = (totals: Totals, assumptions: Assumptions): number =>
  totals.utilityCost + totals.capital * capitalCharge(assumptions);

/** Heating plus shaft work, GJ/h. */
export const shortcutIndex = ({ heating, power }: Totals): number => (heating + power) / GJ_PER_HOUR;
