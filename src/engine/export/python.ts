// Python source. Whatever a user has typed reaches a script only through `text`, `comment` or `identifier`.
import { InputError } from '../errors';
import { toDigits } from '../units/format';

const LINE_LENGTH = 100;

/** A string literal in printable ASCII. Control characters become spaces, so that printing it cannot drive a terminal. */
export function text(value: string): string {
  const escaped = value
    .replace(/\p{Cc}/gu, ' ')
    .replace(/\p{Cs}/gu, '\ufffd')
    .replace(/["\\]/g, '\\$&')
    .replace(/[^ -~]/gu, (character) => {
      const hex = (character.codePointAt(0) ?? 0).toString(16);
      return hex.length > 4 ? `\\U${hex.padStart(8, '0')}` : `\\u${hex.padStart(4, '0')}`;
    });
  return `"${escaped}"`;
}

/** Comment lines in printable ASCII. */
export function comment(value: string): string {
  const lines = ['#'];
  for (const word of value.replace(/[^\s -~]/gu, '?').split(/\s+/)) {
    if (lines[lines.length - 1].length + word.length >= LINE_LENGTH) lines.push('#');
    lines[lines.length - 1] += ` ${word}`;
  }
  return lines.join('\n');
}

/** The ASCII letters and digits of a name that starts with a letter, joined by underscores. */
export const identifier = (name: string): string => (name.match(/[A-Za-z\d]+/g) ?? []).join('_').slice(0, 40);

export function number(value: number, digits = 7): string {
  if (!Number.isFinite(value)) throw new InputError('The design holds a value that is not a number.');
  return String(toDigits(value, digits));
}

/** A fraction, with digits enough to keep what it lacks of 1. */
export const fraction = (value: number): string =>
  number(value, value > 0.9 && value < 1 ? Math.min(5 - Math.floor(Math.log10(1 - value)), 16) : 7);

export const boolean = (value: boolean): string => (value ? 'True' : 'False');

/** Items between brackets: on one line if they fit after `taken` columns, and otherwise one to a line. */
export function bracketed(open: string, items: readonly string[], close: string, taken = 12): string {
  const line = open + items.join(', ') + close;
  if (taken + line.length <= LINE_LENGTH && !line.includes('\n')) return line;
  return [open, ...items.map((item) => `${item},`.replace(/^/gm, '    ')), close].join('\n');
}

export const list = (items: readonly string[]): string => bracketed('[', items, ']');

/** Keyword arguments, whose values are source already. */
export type Keywords = Record<string, string>;

export const call = (callee: string, positional: readonly string[], keywords: Keywords = {}): string =>
  bracketed(`${callee}(`, [...positional, ...Object.entries(keywords).map(([name, value]) => `${name}=${value}`)], ')');

export const dictionary = (entries: readonly (readonly [string, string])[]): string =>
  bracketed(
    '{',
    entries.map(([key, value]) => `${key}: ${value}`),
    '}',
  );
