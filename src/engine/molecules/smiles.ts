// The syntax of SMILES. OpenChemLib reads "CC(C" and "C==C" without complaint, so faults are found here first.
import { InputError } from '../errors';
import { parseFormula } from '../thermo/formula';

export class SmilesError extends InputError {
  /** `position` counts from 0, and the message from 1. */
  constructor(
    readonly position: number,
    readonly reason: string,
  ) {
    super(`SMILES, character ${position + 1}: ${reason}`);
  }
}

export interface AtomToken {
  text: string;
  position: number;
}

const MOST_CHARACTERS = 500;
const TOKEN = /(?<atom>Cl|Br|[BCNOPSFIbcnops]|\[[^[\]]*\])|(?<bond>[-=#:/\\])|(?<ring>\d|%\d\d)|[^]/gu;
const BRACKET_ATOM = /^\[\d{0,3}(?:[A-Z][a-z]?|se|[bcnops])@{0,2}(?:H\d?)?(?:[+-]\d?|\+\+|--)?(?::\d{1,4})?\]$/;

const STRAYS: Record<string, string | undefined> = {
  '.': 'a dot starts a second molecule. Give one molecule.',
  '[': 'this "[" is never closed.',
  ']': 'this "]" closes nothing.',
  H: 'hydrogens are left out, as in CCO for ethanol.',
};

function strayReason(character: string): string {
  if (/\s/.test(character)) return 'a SMILES has no spaces.';
  const advice = /[A-Za-z]/.test(character)
    ? ' Elements other than B, C, N, O, P, S and the halogens go in brackets, as in [Si].'
    : '';
  return STRAYS[character] ?? `"${character}" has no meaning here.${advice}`;
}

/** The atoms of a SMILES in their order. Throws a `SmilesError` at the first fault of syntax. */
export function scanSmiles(text: string): AtomToken[] {
  const start = text.length - text.trimStart().length;
  if (start === text.length) throw new InputError('Enter a SMILES, such as CCO for ethanol.');
  if (text.length > MOST_CHARACTERS)
    throw new SmilesError(MOST_CHARACTERS, `at most ${MOST_CHARACTERS} characters are read.`);
  const atoms: AtomToken[] = [];
  const branches: { position: number; atom: number }[] = [];
  const rings = new Map<string, { position: number; atom: number }>();
  const bonds = new Set<string>();
  let [current, previous] = [-1, 'start'];
  const join = (a: number, b: number): boolean => bonds.size < bonds.add([a, b].sort().join()).size;

  for (const { 0: token, index, groups = {} } of text.trim().matchAll(TOKEN)) {
    const position = start + index;
    const refuse = (isFault: boolean, reason: string): void => {
      if (isFault) throw new SmilesError(position, reason);
    };
    if (groups.atom) {
      refuse(token[0] === '[' && !BRACKET_ATOM.test(token), `${token} is not an atom, such as [nH] or [O-].`);
      join(current, atoms.length);
      current = atoms.push({ text: token, position }) - 1;
    } else if (groups.bond) {
      refuse(previous === 'start', 'a bond needs an atom before it.');
      refuse(previous === 'bond', 'two bonds follow each other.');
    } else if (groups.ring) {
      refuse(previous === 'start' || previous === '(', 'a ring number must follow an atom.');
      const opened = rings.get(token);
      refuse(
        opened !== undefined && (opened.atom === current || !join(opened.atom, current)),
        `ring ${token} has fewer than three atoms.`,
      );
      if (!rings.delete(token)) rings.set(token, { position, atom: current });
    } else if (token === '(') {
      refuse(['start', '(', 'bond'].includes(previous), 'a branch must follow an atom.');
      branches.push({ position, atom: current });
    } else {
      refuse(token !== ')', strayReason(token));
      refuse(branches.length === 0, 'this ")" closes no branch.');
      refuse(previous === '(' || previous === 'bond', 'an atom is missing before this ")".');
      current = branches.pop()?.atom ?? current;
    }
    previous = groups.bond ? 'bond' : token;
  }
  if (previous === 'bond') throw new SmilesError(text.trimEnd().length - 1, 'this bond leads to no atom.');
  for (const { position } of branches) throw new SmilesError(position, 'this "(" is never closed.');
  for (const [ring, { position }] of rings) throw new SmilesError(position, `ring ${ring} is never closed.`);
  return atoms;
}

/** Whether text typed in place of a name is probably meant as a SMILES, sound or not. */
export function resemblesSmiles(text: string): boolean {
  if (/[=#]/.test(text)) return true;
  const plain = text.trim().replace(/Cl|Br|\[[^\]]*\]?/g, 'C');
  if (!/^[BCNOPSFIcnos][BCNOPSFIcnos\d()/\\%.:-]*$/.test(plain) || plain.replace(/[^a-z]/gi, '').length < 2)
    return false;
  // Aromatic atoms lie in a ring, and a formula's counts hardly ever include a 1.
  if (/[cnos]/.test(plain)) return /\d/.test(plain) && plain.length > 4;
  return !/\d/.test(plain) || plain.includes('1') || parseFormula(text) === null;
}
