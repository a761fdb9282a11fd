// Equations written with names, which need no list of lettered components.
import { InputError } from '../errors';
import { toDigits } from '../units/format';

export interface Term<T = string> {
  what: T;
  count: number;
}

export type Sides<T = string> = [reactants: Term<T>[], products: Term<T>[]];

/** Reads "2 methanol -> dimethyl ether + water". A plus and a coefficient need spaces, since SMILES and names hold both. */
export function readTerms(equation: string): Sides {
  const sides = equation.split(/-+>|=>|→/);
  if (sides.length !== 2)
    throw new InputError('Write the reaction with one arrow, as in 2 methanol -> dimethyl ether + water.');
  return sides.map((side) =>
    ` ${side} `.split(/\s\+(?=\s)/).map((term) => {
      const [, top = '1', bottom = '1', what] = /^(?:(\d*\.?\d+)(?:\/(\d+))?\s+)?(.*)$/s.exec(term.trim()) as string[];
      const count = Number(top) / Number(bottom);
      if (what === '') throw new InputError('A compound is missing from the equation.');
      if (!(count >= 1e-6 && count < 1e6))
        throw new InputError(`The coefficient of ${what} must be a positive number.`);
      return { what, count };
    }),
  ) as Sides;
}

export const writeTerms = (sides: Sides): string =>
  sides
    .map((side) => side.map(({ what, count }) => (count === 1 ? what : `${toDigits(count, 9)} ${what}`)).join(' + '))
    .join(' -> ');

export const withArrow = (equation: string): string => equation.replace(' -> ', ' → ');
