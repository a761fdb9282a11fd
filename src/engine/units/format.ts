import { ATMOSPHERE, GJ_PER_HOUR, HOUR } from './constants';

/** How each kind of result is shown: the unit, its size in SI, and the significant digits. */
const DISPLAY = {
  number: ['', 1, 3],
  temperature: ['K', 1, 4],
  pressure: ['atm', ATMOSPHERE, 3],
  flow: ['kmol/h', 1 / HOUR, 4],
  duty: ['GJ/h', GJ_PER_HOUR, 3],
  carbon: ['kg CO₂e/h', 1 / HOUR, 3],
  length: ['m', 1, 3],
  area: ['m²', 1, 3],
  volume: ['m³', 1, 3],
  mass: ['kg', 1, 3],
  time: ['s', 1, 3],
  concentration: ['mol/L', 1, 4],
} as const;

export type Dimension = keyof typeof DISPLAY | 'percent' | 'money' | 'annualMoney';

const NO_VALUE = '–';

export const groupDigits = (digits: string): string => digits.replace(/\B(?=(\d{3})+$)/g, ',');

/** A number to a few significant digits, and never "NaN". */
export function significant(value: number | null, digits = 3): string {
  if (value === null || Number.isNaN(value)) return NO_VALUE;
  if (!Number.isFinite(value)) return '∞';
  const size = Math.abs(value);
  if (size === 0) return '0';
  if (size < 1e-4 || size >= 1e9) return value.toExponential(digits - 1).replace('e+', 'e');
  const rounded = toDigits(value, digits);
  return Math.abs(rounded) >= 1000 ? groupDigits(rounded.toFixed(0)) : String(rounded);
}

/** A value and the limit that it is compared with. The value gets as many digits as tell it from the limit. */
export function distinguished(value: number, limit: number): [string, string] {
  let digits = 4;
  while (digits < 12 && value !== limit && value.toPrecision(digits) === limit.toPrecision(digits)) digits++;
  return [significant(value, digits), significant(limit, 12)];
}

/** A fraction in per cent, with the digits that tell it from 100. */
export function percent(fraction: number): string {
  const rest = 100 * (1 - fraction);
  if (rest <= 1e-12 || rest >= 10) return significant(100 * fraction);
  if (rest < 0.99e-4) return '>99.9999';
  return String(Number((100 * fraction).toFixed(Math.min(Math.max(1 - Math.floor(Math.log10(rest)), 2), 8))));
}

function money(value: number): string {
  if (Math.abs(value) >= 999_500) return `${significant(value / 1e6)} M$`;
  return Math.abs(value) >= 1e3 ? `${significant(value / 1e3)} k$` : `${significant(value)} $`;
}

/** An SI value with its unit and sensible digits. */
export function show(value: number | null, dimension: Dimension = 'number'): string {
  if (value === null || Number.isNaN(value)) return NO_VALUE;
  if (dimension === 'percent') return `${percent(value)} %`;
  if (dimension === 'money') return money(value);
  if (dimension === 'annualMoney') return `${money(value)}/yr`;
  const [unit, size, digits] = DISPLAY[dimension];
  return `${significant(value / size, digits)} ${unit}`.trimEnd();
}

/** "a, b and c". */
export function listed(words: readonly string[], conjunction = 'and'): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`;
}

/** A heading with its unit, if it has one: "Cost, EUR/y". */
export const headed = (title: string, unit: string): string => (unit ? `${title}, ${unit}` : title);

export const lowered = (text: string): string => text.charAt(0).toLowerCase() + text.slice(1);

/** A chemical prefix, as in n-hexane, stays small. */
export const capitalised = (text: string): string =>
  /^(?:[nomp]|sec|tert|cis|trans)-/.test(text) ? text : text.charAt(0).toUpperCase() + text.slice(1);

export const subscripted = (formula: string): string => formula.replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);

/** The nearest number with so many significant digits. */
export function toDigits(value: number, digits: number): number {
  return Number(value.toPrecision(digits));
}
