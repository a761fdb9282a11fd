// Applies a template to a structure: finds its atoms, changes their bonds, and reads off the molecules that result.
import { InputError } from '../errors';
import { MOST_ATOMS } from '../molecules/compounds';
import { matchesOf } from '../molecules/smarts';
import type { Structure } from '../molecules/structure';
import { cached } from '../numerics/cached';
import { gainOf, netOf, productsOf, reactantsOf, type Stoichiometry } from './reaction';
import type { Catalogue, Species } from './species';
import { UNSTABLE, type Template } from './templates';

/** One side of a template. Atoms go by their numbers, and a bond by those of its two atoms. */
interface Side {
  molecules: { smarts: string; numbers: number[] }[];
  bonds: Map<string, number>;
}

const bondKey = (a: number, b: number): string => (a < b ? `${a},${b}` : `${b},${a}`);

function readSide(text: string): Side {
  const bonds = new Map<string, number>();
  const molecules = text.split('.').map((part) => {
    const [numbers, branches, rings] = [[] as number[], [] as number[], new Map<string, number>()];
    let [current, order] = [0, 1];
    for (const [token, number] of part.matchAll(/\[.*?:(\d+)\]|./g)) {
      const other = number ? Number(number) : rings.get(token);
      if (other !== undefined) {
        if (current > 0) bonds.set(bondKey(current, other), order);
        if (number) numbers.push((current = other));
        order = 1;
      } else if (/\d/.test(token)) rings.set(token, current);
      else if (token === '(') branches.push(current);
      else if (token === ')') current = branches.pop() as number;
      else order = token === '=' ? 2 : token === '#' ? 3 : 1;
    }
    return { smarts: part.replace(/:\d+\]/g, ']'), numbers };
  });
  return { molecules, bonds };
}

const sides = new Map<Template, Side[]>();

interface Node {
  element: string;
  charge: number;
  hydrogens: number;
}

/** A SMILES, not canonical, of the molecule that holds an atom. `links` are two atoms and a bond order. Adds its atoms to `seen`. */
function smilesFrom(start: number, atoms: Node[], links: number[][], seen: Set<number>): string {
  const [open, closures] = [new Set(links), atoms.map(() => '')];
  let rings = 0;
  // A ring closes at an atom that is passed already, so the text is written only after the walk.
  const walk = (at: number): (() => string) => {
    seen.add(at);
    const branches: (() => string)[] = [];
    for (const link of open) {
      const [a, b, order] = link;
      if (a !== at && b !== at) continue;
      open.delete(link);
      const [next, bond] = [a === at ? b : a, ['', '=', '#'][order - 1]];
      if (seen.has(next)) {
        const mark = ++rings > 9 ? `%${rings}` : String(rings);
        closures[next] += mark;
        closures[at] += bond + mark;
      } else {
        const rest = walk(next);
        branches.push(() => bond + rest());
      }
    }
    const { element, charge, hydrogens } = atoms[at];
    const isPlain = charge === 0 && /^([BCNOPSFI]|Cl|Br)$/.test(element);
    const symbol = isPlain
      ? element
      : `[${element}${hydrogens > 0 ? `H${hydrogens}` : ''}${(charge > 0 ? '+' : '-').repeat(Math.abs(charge))}]`;
    return () =>
      symbol + closures[at] + branches.map((each, i) => (i < branches.length - 1 ? `(${each()})` : each())).join('');
  };
  return walk(start)();
}

interface Placed {
  structure: Structure;
  match: number[];
}

/** The SMILES of what the placed molecules become, that which holds the first atom of `to` first. */
function rebonded(placed: Placed[], from: Side, to: Side): string[] {
  const [atoms, bonds] = [[] as Node[], new Map<string, number>()];
  const indices = new Map<number, number>();
  placed.forEach(({ structure: { molecule, atoms: own }, match }, at) => {
    const offset = atoms.length;
    // Carbon monoxide's charges go with its triple bond, and are put back below.
    atoms.push(...own.map((atom) => (own.length === 2 ? { ...atom, charge: 0 } : atom)));
    for (let bond = 0; bond < molecule.getBonds(); bond++) {
      const [a, b] = ([0, 1] as const).map((end) => offset + molecule.getBondAtom(end, bond));
      bonds.set(bondKey(a, b), molecule.getBondOrder(bond));
    }
    from.molecules[at].numbers.forEach((number, place) => indices.set(number, offset + match[place]));
  });
  for (const key of new Set([...from.bonds.keys(), ...to.bonds.keys()])) {
    const [a, b] = key.split(',').map((number) => indices.get(Number(number)) as number);
    if (from.bonds.get(key) !== to.bonds.get(key)) bonds.set(bondKey(a, b), to.bonds.get(key) ?? 0);
  }
  const links = [...bonds].flatMap(([key, order]) => (order > 0 ? [[...key.split(',').map(Number), order]] : []));
  const seen = new Set<number>();
  return to.molecules.flatMap(({ numbers }) => {
    const start = indices.get(numbers[0]) as number;
    if (seen.has(start)) return [];
    return smilesFrom(start, atoms, links, seen).replace(/^(C#O|O#C)$/, '[C-]#[O+]');
  });
}

const classes = new WeakMap<Structure, number[]>();

/** A number for each atom, equal for those whose surroundings are alike at every distance (Morgan's refinement). */
const classesOf = (structure: Structure): number[] =>
  cached(classes, structure, () => {
    const { atoms } = structure;
    const numbered = (keys: string[]): number[] => keys.map((key) => keys.indexOf(key));
    let ranks = numbered(
      atoms.map(({ element, hydrogens, charge, ring }) => [element, hydrogens, charge, ring].join()),
    );
    for (;;) {
      const around = atoms.map(({ bonds }) => bonds.map(({ to, order }) => `${order}:${ranks[to]}`).sort());
      const finer = numbered(ranks.map((rank, at) => `${rank} ${around[at].join()}`));
      if (finer.every((rank, at) => rank === ranks[at])) return ranks;
      ranks = finer;
    }
  });

/** One of each set of matches that the molecule's symmetry makes alike, since reading a product's structure is slow. */
const distinct = (matches: number[][], structure: Structure): number[][] => [
  ...new Map(matches.map((match) => [match.map((at) => classesOf(structure)[at]).join(), match])).values(),
];

/** Adds the hydrogen, or the oxygen and water, that balance it. */
function balanced(heavy: Stoichiometry, { oxidises }: Template, catalogue: Catalogue): Stoichiometry {
  const freed = -gainOf(heavy, 'H') / 2;
  const more: [string, number][] = oxidises
    ? [
        ['oxygen', -freed / 2],
        ['water', freed],
      ]
    : [['hydrogen', freed]];
  return netOf([...heavy, ...more.map(([name, count]) => [catalogue.get(name), count] as const)]);
}

function isSound(species: Species, catalogue: Catalogue): boolean {
  if (typeof species.spec === 'string') return true;
  const { atoms } = catalogue.structure(species.smiles as string);
  return atoms.length <= MOST_ATOMS && UNSTABLE.every((smarts) => matchesOf(smarts, atoms).length === 0);
}

/** The reactions of a template that use a species up (`forward`) or make it. Stereochemistry is not followed. */
export function applyTemplate(
  template: Template,
  species: Species,
  forward: boolean,
  catalogue: Catalogue,
): Stoichiometry[] {
  if (!species.smiles) return [];
  const both = cached(sides, template, () => template.pattern.split('>>').map(readSide));
  const [from, to] = forward ? both : both.toReversed();
  const structure = catalogue.structure(species.smiles);
  if (structure.atoms.length > MOST_ATOMS) return [];
  const partnerAt = (place: number): (Placed & { species: Species }) | undefined =>
    template.partners.flatMap((smiles) => {
      const own = smiles === '*' ? structure : catalogue.structure(smiles);
      const match = matchesOf(from.molecules[place].smarts, own.atoms).at(0);
      return match ? [{ structure: own, match, species: smiles === '*' ? species : catalogue.ofSmiles(smiles) }] : [];
    })[0];

  const found = new Map<string, Stoichiometry>();
  for (const [place, { smarts }] of from.molecules.slice(0, forward ? undefined : 1).entries()) {
    const matches = distinct(matchesOf(smarts, structure.atoms, true), structure);
    const others = matches.length > 0 ? from.molecules.map((_, at) => (at === place ? null : partnerAt(at))) : [];
    if (others.includes(undefined)) continue;
    for (const match of matches) {
      const placed = others.map((other) => other ?? { structure, match, species });
      try {
        const results = rebonded(placed, from, to).map((smiles) => catalogue.ofSmiles(smiles));
        if (!results.every((each) => isSound(each, catalogue))) continue;
        const given = placed.map((each) => each.species);
        const [left, right] = forward ? [given, results] : [results, given];
        const heavy = netOf([...left.map((each) => [each, -1] as const), ...right.map((each) => [each, 1] as const)]);
        // Water may change sides, and must not then stand before the main product.
        const net = netOf([[right[0], 0], ...balanced(heavy, template, catalogue)]);
        if ((forward ? reactantsOf : productsOf)(net).includes(species) && productsOf(net)[0] === right[0])
          found.set([...left, ...right].map(({ name }) => name).join(' '), net);
      } catch (error) {
        // These bonds make no molecule here.
        if (!(error instanceof InputError)) throw error;
      }
    }
  }
  return [...found.values()];
}
