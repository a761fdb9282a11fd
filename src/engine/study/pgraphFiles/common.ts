// What the readers and writers of P-graph files share.
import { InputError } from '../../errors';
import type { Problem } from '../../pgraph/problem';
import { Checker } from '../checker';
import type { PGraphStudy } from '../pgraphSchema';
import { refuseFaults, resolvePGraph } from '../resolvePGraph';

/** Both formats need an upper bound. This one stands for none. */
export const NO_BOUND = 1e9;

export const NUMBER = /[+\-−]?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][+-]?\d+)?/;
const WHOLE_NUMBER = new RegExp(`^${NUMBER.source}$`);

/** Neither format groups digits, so a comma is a decimal comma. Where it could be either, a note says so. */
export function readNumber(written: string, where: string, notes: Set<string>): number {
  const text = written.trim();
  const value = WHOLE_NUMBER.test(text) ? Number(text.replace(',', '.').replace('−', '-')) : NaN;
  if (!Number.isFinite(value)) throw new InputError(`${where}: "${text}" is not a number.`);
  if (/^-?[1-9]\d{0,2},\d{3}$/.test(text)) notes.add(`${where}: "${text}" was read as ${value}, with a decimal comma.`);
  return value;
}

/** Leaves out the fields that say nothing. */
export const given = <T extends object>(entry: T): T =>
  Object.fromEntries(Object.entries(entry).filter(([, value]) => value !== undefined)) as T;

export const unless = (value: number | undefined, usual: number | undefined): number | undefined =>
  value === usual ? undefined : value;

const MOST_NOTES = 30;

export function notesOf(notes: Set<string>): string[] | undefined {
  const more = notes.size > MOST_NOTES ? [`The file gave ${notes.size - MOST_NOTES} more notes like these.`] : [];
  return notes.size > 0 ? [...[...notes].slice(0, MOST_NOTES), ...more] : undefined;
}

/** The numbers of a study that is to be written. */
export function problemToWrite(study: PGraphStudy): Problem {
  const checker = new Checker([]);
  const problem = resolvePGraph(checker, study);
  refuseFaults(checker);
  return problem;
}

/** A field of a study that has no faults. */
export function numberOr<T>(quantity: number | string | undefined, fallback: T): number | T {
  return quantity === undefined || String(quantity).trim() === ''
    ? fallback
    : Number(String(quantity).replace('−', '-'));
}

/** The names with a number after each repetition. */
export function distinct(names: string[]): string[] {
  const [all, used] = [new Set(names), new Set<string>()];
  return names.map((name) => {
    let unique = name;
    for (let k = 2; used.has(unique) || (unique !== name && all.has(unique)); k++) unique = `${name}_${k}`;
    used.add(unique);
    return unique;
  });
}
