import { membersOf, setOf, type ComponentSet } from '../numerics/bitset';
import { minBy } from '../numerics/vectors';
import { insolubleIn } from '../techniques/filter';
import { materialFor, type Material } from '../techniques/materials';
import { techniqueOf, TECHNIQUES } from '../techniques/registry';
import { sharedBy, type Cut, type Technique } from '../techniques/technique';
import type { Basis } from './basis';
import type { Problem } from './problem';
import type { Block } from './recycle';
import type { Screening } from './screening';

/** A separation that may join the superstructure, if its design succeeds. */
export interface Candidate extends Cut {
  code: string;
  set: ComponentSet;
  material: Material | null;
  speculative: boolean;
  /** Asked for by the user, through `groups` or an overruled verdict. */
  insisted: boolean;
}

/** The cuts between neighbours in a list of components. */
function neighbourCuts(ordered: number[]): Cut[] {
  const all = setOf(ordered);
  let top = 0;
  return ordered.slice(0, -1).map((component, at) => {
    top |= 1 << component;
    return { outlets: [top, all & ~top], keys: [component, ordered[at + 1]] };
  });
}

const keepsBlocks = ({ outlets }: Cut, blocks: readonly Block[]): boolean =>
  blocks.every(({ set }) => outlets.every((outlet) => (outlet & set) === 0 || (outlet & set) === set));

/** The cut with these outlets, its keys being the pair across it that is closest in the technique's order. */
function cutOf(outlets: ComponentSet[], order: (component: number) => number): Cut {
  const [top, bottom] = outlets.map(membersOf);
  return { outlets, keys: [minBy(top, (i) => -order(i)), minBy(bottom, order)] };
}

/** The technique's order of these components, or their boiling points if it is not known for all. */
function orderAmong(
  technique: Technique,
  basis: Basis,
  members: number[],
): { order: (i: number) => number; known: boolean } {
  const { compounds } = basis.thermo;
  const known = members.every((i) => technique.order(compounds[i]) !== null);
  return { order: (i) => (known ? technique.order(compounds[i]) : null) ?? compounds[i].Tb, known };
}

/**
 * Each solvent and each divided component starts a graph of its own. To keep those small, a stream of more parts than
 * this gets no solvent while a plainer group can split it, and no speculative group once it has one. Waste is one part.
 */
const MOST_PARTS = 3;

/** Every cut that a technique could make in a stream, before any verdict. */
export function possibleCuts(technique: Technique, set: ComponentSet, basis: Basis): Candidate[] {
  const members = membersOf(set);
  const material =
    technique.material && !technique.materialOf ? materialFor(basis.materials, technique.code, set) : null;
  const { order, known } = orderAmong(technique, basis, members);
  let cuts: Cut[];
  if (material) cuts = [cutOf([set & material.takes, set & material.leaves], order)];
  else if (technique.cuts) cuts = technique.cuts(basis.fluid(set), basis);
  // Two components need no order to be cut apart, which lets the user overrule an unknown.
  else cuts = known || members.length === 2 ? neighbourCuts(members.toSorted((i, j) => order(i) - order(j))) : [];
  return [...cuts, ...(technique.partialCuts?.(basis.fluid(set), basis) ?? [])]
    .filter((cut) => keepsBlocks(cut, basis.structure.blocks))
    .map((cut) => {
      const own = technique.materialOf?.(cut, basis) ?? material;
      const speculative = technique.material !== undefined && !own;
      return { ...cut, code: technique.code, set, material: own, speculative, insisted: false };
    });
}

export function allowedTechniques({ techniques }: Problem): Technique[] {
  return TECHNIQUES.filter(({ code }) => techniques?.includes(code) ?? true);
}

/** The pair whose verdict forbids a cut, or null if the screening lets it pass. */
export function forbiddingPair(
  technique: Technique,
  { outlets, keys }: Cut,
  screening: Screening,
  problem: Problem,
): [number, number] | null {
  const { answer, overruled } = screening.verdict(technique, ...keys);
  // An azeotrope is what calls for a divided key, so only the user's own verdict on the keys stands in its way.
  const shared = sharedBy({ outlets });
  if (shared && technique.partialCuts ? overruled : answer !== 'yes') return keys;
  if (!technique.conditionOnAllPairs && problem.verdicts.size === 0) return null;
  const sides = outlets.map((set) => membersOf(set & ~shared));
  for (const [at, side] of sides.entries()) {
    for (const i of side) {
      for (const j of sides.slice(at + 1).flat()) {
        const { conditionHolds, overruled } = screening.verdict(technique, i, j);
        if (!conditionHolds && (overruled || technique.conditionOnAllPairs)) return [i, j];
      }
    }
  }
  return null;
}

/** The separations of a stream that pass the screening. */
export function screenedCandidates(set: ComponentSet, basis: Basis, screening: Screening): Candidate[] {
  const { problem } = basis;
  const { waste } = basis.structure;
  const isWide = basis.blocksOf(set & ~waste).length + Number((set & waste) !== 0) > MOST_PARTS;
  const imagining = problem.speculative && !(isWide && basis !== basis.origin);
  const of = (technique: Technique): Candidate[] => {
    const isOwnJudge = technique.usesSolvent ?? technique.partialCuts;
    if (!isOwnJudge && !screening.admittedPairs(technique, imagining).some((pair) => (pair & ~set) === 0)) return [];
    return possibleCuts(technique, set, basis).flatMap((candidate) => {
      if (technique.isEconomical?.(candidate, basis) === false) return [];
      const insisted = screening.verdict(technique, ...candidate.keys).overruled;
      if (candidate.speculative && !imagining && !insisted) return [];
      return forbiddingPair(technique, candidate, screening, problem) ? [] : [{ ...candidate, insisted }];
    });
  };
  const allowed = allowedTechniques(problem).filter(({ code }) => code === 'dc' || !insolubleIn(basis.fluid(set)));
  const plain = allowed.filter(({ usesSolvent }) => !usesSolvent).flatMap(of);
  return [
    ...plain,
    ...allowed
      .filter(({ code, usesSolvent }) => usesSolvent && (!isWide || plain.length === 0 || code === 'ab'))
      .flatMap(of),
  ];
}

export const sameCut = (a: readonly ComponentSet[], b: readonly ComponentSet[]): boolean =>
  a.length === b.length && a.every((set) => b.includes(set));

/** What a group with these sides is fed: all of them, but for a solvent that it brings in itself. */
export function feedOf(code: string, sides: readonly ComponentSet[], { solvents = 0 }: Problem): ComponentSet {
  return sides.reduce((union, side) => union | side, 0) & ~(techniqueOf(code)?.usesSolvent ? solvents : 0);
}

/** A separation that the user names, with its sides turned so that the top comes first. */
export function insistedCandidate(code: string, sides: ComponentSet[], basis: Basis | null): Candidate {
  const set = basis ? feedOf(code, sides, basis.problem) : sides.reduce((union, side) => union | side, 0);
  const technique = techniqueOf(code);
  const plain = { code, set, material: null, speculative: technique?.material !== undefined, insisted: true };
  if (!technique || !basis) return { ...plain, ...cutOf(sides, (i) => i) };
  // Such a group has keys, a solvent or a material that only its technique can tell.
  const isSpecial =
    (technique.composite ?? technique.usesSolvent ?? sharedBy({ outlets: sides }) !== 0) ||
    insolubleIn(basis.fluid(set));
  const own = isSpecial && possibleCuts(technique, set, basis).find(({ outlets }) => sameCut(outlets, sides));
  if (own) return { ...own, insisted: true };
  const { order, known } = orderAmong(technique, basis, membersOf(set));
  const material = materialFor(basis.problem.materials, code, set);
  if (material && sides.includes(set & material.takes)) {
    return { ...plain, material, speculative: false, ...cutOf([set & material.takes, set & material.leaves], order) };
  }
  const first = (side: ComponentSet): number => Math.min(...membersOf(side).map(order));
  const outlets = sides.toSorted((a, b) => (known ? first(a) - first(b) : (a & -a) - (b & -b)));
  const [solvent] = membersOf(sides.reduce((union, side) => union | side) & ~set);
  const { keys } = cutOf(
    outlets.map((side) => side & set || side),
    order,
  );
  return { ...plain, outlets, keys, solvent };
}

/** The study's own groups for a stream. A group that is listed twice, in any spelling, counts once. */
export function listedCandidates(
  set: ComponentSet,
  problem: Problem,
  blocks: readonly Block[],
  basis: Basis | null,
): Candidate[] {
  const fitting = (problem.groups ?? []).filter(({ code, outlets }) => feedOf(code, outlets, problem) === set);
  const distinct = new Map(fitting.map((group) => [`${group.code}${group.outlets.toSorted().join()}`, group]));
  return [...distinct.values()]
    .map(({ code, outlets }) => insistedCandidate(code, outlets, basis))
    .filter((cut) => keepsBlocks(cut, blocks));
}

/** With no compounds to screen, the letters are taken to be in order, and every technique cuts between neighbours. */
export function letterCandidates(set: ComponentSet, problem: Problem, blocks: readonly Block[]): Candidate[] {
  const cuts = neighbourCuts(membersOf(set)).filter((cut) => keepsBlocks(cut, blocks));
  return (problem.techniques ?? ['dl']).flatMap((code) =>
    cuts.map(({ outlets }) => insistedCandidate(code, outlets, null)),
  );
}
