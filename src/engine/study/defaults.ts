import { ATMOSPHERE, STANDARD_TEMPERATURE } from '../units/constants';

/** What a study means by a field that it leaves out. */
export const DEFAULTS = {
  temperature: STANDARD_TEMPERATURE,
  pressure: ATMOSPHERE,
  purge: 0.1,
  refluxFactor: 1.2,
};

/** What is assumed of a lump of solids: kg/kmol, kJ/(kg·K) and kg/m³. */
export const SOLID_DEFAULTS = { Mw: 100, specificHeat: 1.5, density: 1500 };
