import { groupDigits } from '../../engine/units/format';

/** "1 flowsheet", "2,674,440 flowsheets". */
export const counted = (count: number | string, noun: string): string =>
  `${groupDigits(String(count))} ${noun}${String(count) === '1' ? '' : 's'}`;

export const shortened = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most - 1)}…` : text;

export { subscripted } from '../../engine/units/format';
