import { InputError } from '../errors';
import { ATMOSPHERE, HOUR, ZERO_CELSIUS } from './constants';

/** A bare number in the default unit, or text such as "40 atm". */
export type Quantity = number | string;

export interface Unit {
  symbol: string;
  /** SI value = factor × (number + offset). */
  factor: number;
  offset?: number;
  /** Set where the unit counts kilograms, not kmol. */
  mass?: boolean;
  aliases?: string[];
}

const POUND = 0.45359237;
const PSI = (POUND * 9.80665) / 0.0254 ** 2;

/** The units of each kind of input. The first is the default. */
export const UNITS = {
  temperature: [
    { symbol: 'K', factor: 1, aliases: ['kelvin'] },
    { symbol: '°C', factor: 1, offset: ZERO_CELSIUS, aliases: ['C', 'degC', 'celsius'] },
    { symbol: '°F', factor: 5 / 9, offset: 459.67, aliases: ['F', 'degF'] },
  ],
  pressure: [
    { symbol: 'Pa', factor: 1 },
    { symbol: 'kPa', factor: 1e3 },
    { symbol: 'MPa', factor: 1e6 },
    { symbol: 'bar', factor: 1e5, aliases: ['bara'] },
    { symbol: 'barg', factor: 1e5, offset: ATMOSPHERE / 1e5 },
    { symbol: 'mbar', factor: 100 },
    { symbol: 'atm', factor: ATMOSPHERE },
    { symbol: 'psia', factor: PSI, aliases: ['psi'] },
    { symbol: 'psig', factor: PSI, offset: ATMOSPHERE / PSI },
    { symbol: 'mmHg', factor: ATMOSPHERE / 760, aliases: ['torr'] },
  ],
  flow: [
    { symbol: 'kmol/h', factor: 1 / HOUR, aliases: ['kgmol/h'] },
    { symbol: 'kmol/s', factor: 1 },
    { symbol: 'mol/s', factor: 1e-3 },
    { symbol: 'mol/min', factor: 1e-3 / 60 },
    { symbol: 'mol/h', factor: 1e-3 / HOUR },
    { symbol: 'lbmol/h', factor: POUND / HOUR },
    { symbol: 'kg/h', factor: 1 / HOUR, mass: true },
    { symbol: 'kg/s', factor: 1, mass: true },
    { symbol: 't/h', factor: 1e3 / HOUR, mass: true },
    { symbol: 't/d', factor: 1e3 / (24 * HOUR), mass: true },
    { symbol: 'lb/h', factor: POUND / HOUR, mass: true },
  ],
  purity: [
    { symbol: 'mol/mol', factor: 1 },
    { symbol: 'mol %', factor: 0.01, aliases: ['%'] },
    { symbol: 'wt %', factor: 0.01, mass: true, aliases: ['mass %'] },
    { symbol: 'kg/kg', factor: 1, mass: true },
  ],
  fraction: [
    { symbol: 'of 1', factor: 1 },
    { symbol: '%', factor: 0.01 },
  ],
  money: [
    { symbol: '$', factor: 1 },
    { symbol: 'k$', factor: 1e3, aliases: ['k'] },
    { symbol: 'M$', factor: 1e6, aliases: ['M'] },
  ],
  molarPrice: [
    { symbol: '$/mol', factor: 1e3 },
    { symbol: '$/kmol', factor: 1 },
    { symbol: '$/kg', factor: 1, mass: true },
    { symbol: '$/t', factor: 1e-3, mass: true },
  ],
  concentration: [
    { symbol: 'mol/L', factor: 1, aliases: ['M'] },
    { symbol: 'mmol/L', factor: 1e-3, aliases: ['mM'] },
    { symbol: 'kmol/m³', factor: 1, aliases: ['kmol/m3'] },
    { symbol: 'mol/m³', factor: 1e-3, aliases: ['mol/m3'] },
  ],
  time: [
    { symbol: 's', factor: 1, aliases: ['sec'] },
    { symbol: 'min', factor: 60 },
    { symbol: 'h', factor: HOUR, aliases: ['hr'] },
  ],
  volume: [
    { symbol: 'm³', factor: 1, aliases: ['m3'] },
    { symbol: 'L', factor: 1e-3 },
    { symbol: 'mL', factor: 1e-6 },
  ],
  volumeFlow: [
    { symbol: 'm³/h', factor: 1 / HOUR, aliases: ['m3/h'] },
    { symbol: 'm³/s', factor: 1, aliases: ['m3/s'] },
    { symbol: 'L/s', factor: 1e-3 },
    { symbol: 'L/min', factor: 1e-3 / 60 },
    { symbol: 'L/h', factor: 1e-3 / HOUR },
  ],
  // Only the unit of time is chosen: the concentrations in a rate law are always in mol/L.
  rateConstant: [
    { symbol: '/s', factor: 1, aliases: ['1/s'] },
    { symbol: '/min', factor: 1 / 60, aliases: ['1/min'] },
    { symbol: '/h', factor: 1 / HOUR, aliases: ['1/h'] },
  ],
  molarEnergy: [
    { symbol: 'kJ/mol', factor: 1e6 },
    { symbol: 'J/mol', factor: 1e3, aliases: ['kJ/kmol'] },
  ],
  heatCapacity: [
    { symbol: 'kJ/(L·K)', factor: 1e6, aliases: ['kJ/L/K'] },
    { symbol: 'kJ/(m³·K)', factor: 1e3, aliases: ['kJ/m3/K', 'J/L/K', 'J/(L·K)'] },
  ],
  molarHeatCapacity: [{ symbol: 'J/(mol·K)', factor: 1e3, aliases: ['J/mol/K', 'kJ/kmol/K'] }],
  conductance: [
    { symbol: 'W/K', factor: 1 },
    { symbol: 'kW/K', factor: 1e3 },
  ],
  temperatureDifference: [
    { symbol: 'K', factor: 1, aliases: ['°C', 'C'] },
    { symbol: '°F', factor: 5 / 9, aliases: ['F'] },
  ],
  heatFlow: [
    { symbol: 'kW', factor: 1e3 },
    { symbol: 'MW', factor: 1e6 },
    { symbol: 'W', factor: 1 },
    { symbol: 'GJ/h', factor: 1e9 / HOUR },
    { symbol: 'MJ/h', factor: 1e6 / HOUR },
  ],
  heatCapacityFlow: [
    { symbol: 'kW/K', factor: 1e3, aliases: ['kW/°C', 'kW/C'] },
    { symbol: 'MW/K', factor: 1e6, aliases: ['MW/°C', 'MW/C'] },
    { symbol: 'W/K', factor: 1, aliases: ['W/°C', 'W/C'] },
  ],
  number: [{ symbol: '', factor: 1 }],
} satisfies Record<string, Unit[]>;

export type QuantityKind = keyof typeof UNITS;

const spelling = (text: string): string =>
  text.replace(/\s/g, '').replace('º', '°').replace(/\/hr$/, '/h').toLowerCase();

export function findUnit(text: string, kind: QuantityKind): Unit | undefined {
  const units: Unit[] = UNITS[kind];
  if (text.trim() === '') return units[0];
  const wanted = spelling(text);
  return units.find((unit) => [unit.symbol, ...(unit.aliases ?? [])].some((name) => spelling(name) === wanted));
}

/** Whether no number is given. A form keeps the chosen unit in a field that is otherwise empty. */
export const isBlank = (quantity: Quantity, kind: QuantityKind): boolean =>
  typeof quantity === 'string' && findUnit(quantity, kind) !== undefined;

/** The number in SI, and whether it counts mass. */
export function parseQuantity(quantity: Quantity, kind: QuantityKind): { value: number; mass: boolean } {
  const text = String(quantity).trim().replace('−', '-');
  const match = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*(.*)$/is.exec(text);
  if (!match) {
    throw new InputError(isBlank(text, kind) ? 'Enter a number.' : `"${text}" does not start with a number.`);
  }
  const [, digits, rest] = match;
  if (/^,\d/.test(rest)) {
    throw new InputError(`The comma in "${text}" is ambiguous. Use a decimal point, and no thousands separator.`);
  }
  const unit = findUnit(rest, kind);
  if (!unit) {
    if (kind === 'number' || /^[\d.]/.test(rest)) throw new InputError(`"${text}" is not a number.`);
    const known = UNITS[kind].map(({ symbol }) => symbol).join(', ');
    const name = kind.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
    throw new InputError(`"${rest}" is not a unit of ${name}. Use one of: ${known}.`);
  }
  const value = unit.factor * (Number(digits) + (unit.offset ?? 0));
  if (!Number.isFinite(value)) throw new InputError(`"${text}" is too large.`);
  return { value, mass: unit.mass ?? false };
}

/** An SI value as a number of the given unit. */
export function inUnit(value: number, unit: Unit): number {
  return value / unit.factor - (unit.offset ?? 0);
}

export interface Range {
  above?: number;
  least?: number;
  most?: number;
  below?: number;
  /** What to say when the value is outside. */
  message: string;
}

export const TEMPERATURE: Range = {
  least: 2,
  most: 3000,
  message: 'A temperature must lie between 2 K and 3,000 K.',
};
export const PRESSURE: Range = {
  least: 100,
  most: 3e8,
  message: 'A pressure must lie between 100 Pa and 3,000 bar.',
};

/** As `parseQuantity`, and refuses a value outside the range. */
export function inRange(given: Quantity, kind: QuantityKind, range: Range): { value: number; mass: boolean } {
  const parsed = parseQuantity(given, kind);
  const { above = -Infinity, least = -Infinity, most = Infinity, below = Infinity } = range;
  const { value } = parsed;
  if (value > above && value >= least && value <= most && value < below) return parsed;
  const isBare = typeof given === 'number' && value > 0 && (kind === 'temperature' || kind === 'pressure');
  throw new InputError(range.message + (isBare ? ` This is ${given} ${UNITS[kind][0].symbol}.` : ''));
}
