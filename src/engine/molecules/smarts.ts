// Matches SMARTS patterns. The group tables rest on recursive and negated patterns, which OpenChemLib refuses.
import { cached } from '../numerics/cached';
import type { Atom, Bond } from './structure';

type Test<T> = (item: T, atoms: readonly Atom[]) => boolean;

/** An atom of a pattern. Its first bond leads back to the atom before it, and any others close rings. */
interface PatternAtom {
  test: Test<Atom>;
  bonds: { to: number; test: Test<Bond> }[];
}

const BONDS: Record<string, Test<Bond>> = {
  '-': ({ order }) => order === 1,
  '=': ({ order }) => order === 2,
  '#': ({ order }) => order === 3,
  ':': ({ order }) => order === 1.5,
  '~': () => true,
  '@': ({ inRing }) => inRing,
};
const PLAIN_BOND: Test<Bond> = ({ order }) => order <= 1.5;

function atomPrimitive(token: string): Test<Atom> {
  const count = Number(token.slice(1) || 1);
  if (token === '*') return () => true;
  if (token === 'a') return ({ aromatic }) => aromatic;
  if (token === 'R') return ({ ring }) => ring > 0;
  if (token === '+' || token === '-') return ({ charge }) => charge === Number(`${token}1`);
  if (token[0] === '#') return ({ atomicNumber }) => atomicNumber === count;
  if (token[0] === 'X') return ({ bonds, hydrogens }) => bonds.length + hydrogens === count;
  if (token[0] === 'D') return ({ bonds }) => bonds.length === count;
  if (token[0] === 'H') return ({ hydrogens }) => hydrogens === count;
  if (token[0] === 'r') return ({ ring }) => ring === count;
  const [symbol, isSmall] = [token[0].toUpperCase() + token.slice(1), /^[a-z]/.test(token)];
  return ({ element, aromatic }) => element === symbol && aromatic === isSmall;
}

class Parser {
  private at = 0;

  constructor(private readonly text: string) {}

  /** Reads to the end of the text, or to the ")" that ends a recursive pattern. */
  pattern(): PatternAtom[] {
    const [atoms, branches, rings] = [[] as PatternAtom[], [] as number[], new Map<string, number>()];
    let current = -1;
    while (this.at < this.text.length) {
      if (this.take(/\(/y)) branches.push(current);
      else if (this.take(/\)/y)) {
        if (branches.length === 0) break;
        current = branches.pop() as number;
      } else {
        const test = this.conjunction(/!?[-=#:~@]/y, (token) => BONDS[token]) ?? PLAIN_BOND;
        const ring = this.take(/\d/y);
        if (ring && rings.has(ring)) atoms[current].bonds.push({ to: rings.get(ring) as number, test });
        else if (ring) rings.set(ring, current);
        else current = atoms.push({ test: this.atom(), bonds: current < 0 ? [] : [{ to: current, test }] }) - 1;
      }
    }
    return atoms;
  }

  private atom(): Test<Atom> {
    if (!this.take(/\[/y)) return atomPrimitive(this.take(/Cl|Br|[CNOPSFIcnosa*]/y) ?? this.fail());
    const primitive = (token: string): Test<Atom> => {
      if (token !== '$(') return atomPrimitive(token);
      const inner = this.pattern();
      return (atom, atoms) => inner[0].test(atom, atoms) && extend(inner, atoms, [atoms.indexOf(atom)], () => true);
    };
    const clauses: Test<Atom>[][] = [[]];
    for (let mark = ','; mark !== ']'; mark = this.take(/[,;\]]/y) ?? this.fail()) {
      if (mark === ';') clauses.push([]);
      const test = this.conjunction(/!?(?:\$\(|Cl|Br|Si|[#XDr]\d+|H\d?|[CNOPSFIcnosaR*+-])/y, primitive);
      clauses[clauses.length - 1].push(test ?? this.fail());
    }
    return (atom, atoms) => clauses.every((choices) => choices.some((test) => test(atom, atoms)));
  }

  /** Primitives that follow each other must all hold. Null if there is none. */
  private conjunction<T>(tokens: RegExp, primitive: (token: string) => Test<T>): Test<T> | null {
    const token = this.take(tokens);
    if (!token) return null;
    const [test, wanted] = [primitive(token.replace('!', '')), token[0] !== '!'];
    const rest = this.conjunction(tokens, primitive);
    return (item, atoms) => test(item, atoms) === wanted && (rest === null || rest(item, atoms));
  }

  private take(sticky: RegExp): string | undefined {
    sticky.lastIndex = this.at;
    const token = sticky.exec(this.text)?.[0];
    this.at += token?.length ?? 0;
    return token;
  }

  private fail(): never {
    throw new Error(`The pattern ${this.text} cannot be read at character ${this.at + 1}.`);
  }
}

/** Places the rest of a pattern in every way, until `found` returns true. */
function extend(
  pattern: PatternAtom[],
  atoms: readonly Atom[],
  placed: number[],
  found: (match: number[]) => boolean,
): boolean {
  if (placed.length === pattern.length) return found(placed);
  const { test, bonds } = pattern[placed.length];
  return atoms[placed[bonds[0].to]].bonds.some(
    ({ to: next }) =>
      !placed.includes(next) &&
      test(atoms[next], atoms) &&
      bonds.every((wanted) =>
        atoms[next].bonds.some((bond) => bond.to === placed[wanted.to] && wanted.test(bond, atoms)),
      ) &&
      extend(pattern, atoms, [...placed, next], found),
  );
}

const patterns = new Map<string, PatternAtom[]>();

/** Each set of atoms that matches a pattern, once, in the order of the pattern's atoms. With `everyOrder`, once for each way round. */
export function matchesOf(smarts: string, atoms: readonly Atom[], everyOrder = false): number[][] {
  const pattern = cached(patterns, smarts, () => new Parser(smarts).pattern());
  const matches: number[][] = [];
  const keep = (match: number[]): boolean => {
    if (everyOrder || !matches.some((other) => other.every((at) => match.includes(at)))) matches.push(match);
    return false;
  };
  for (let at = 0; at < atoms.length; at++) if (pattern[0].test(atoms[at], atoms)) extend(pattern, atoms, [at], keep);
  return matches;
}
