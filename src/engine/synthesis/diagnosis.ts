import { has, membersOf, type ComponentSet } from '../numerics/bitset';
import { minBy } from '../numerics/vectors';
import { TECHNIQUES } from '../techniques/registry';
import { Refusal, type Technique } from '../techniques/technique';
import { ATMOSPHERE } from '../units/constants';
import { capitalised, listed, lowered } from '../units/format';
import type { Basis } from './basis';
import { allowedTechniques, forbiddingPair, possibleCuts } from './candidates';
import { lettersOf, namesOf, type Problem } from './problem';
import { rateGroup } from './rating';
import type { Block } from './recycle';
import type { Screening } from './screening';

type Pair = [number, number];

/** The techniques whose refusal is worth telling where an azeotrope is in the way. */
const BREAKERS = ['ed', 'az', 'll', 'ps'];

/** Why a technique that passes the pair's screening still cannot part it in this stream. */
function obstacle(technique: Technique, [i, j]: Pair, set: ComponentSet, basis: Basis, screening: Screening): string {
  const { problem } = basis;
  const cut = possibleCuts(technique, set, basis).find(({ outlets }) => has(outlets[0], i) !== has(outlets[0], j));
  if (!cut) {
    if (technique.usesSolvent ?? technique.composite)
      return 'it has no cut between them with the other components of this stream.';
    if (basis.structure.blocks.some((block) => block.set & set && membersOf(block.set).length > 1))
      return 'it has no cut between them that leaves whole what must stay together.';
    return technique.cuts
      ? 'in this stream they do not go into different phases.'
      : 'the property by which it sorts is not known for every component of this stream.';
  }
  const blocking = forbiddingPair(technique, cut, screening, problem);
  if (blocking) {
    const names = blocking.map((k) => problem.components[k].name);
    const { overruled, reason } = screening.verdict(technique, ...blocking);
    return `it would also have to part ${names[0]} from ${names[1]}. ${overruled ? 'You ruled that out.' : reason}`;
  }
  const rating = rateGroup(basis, cut);
  return rating instanceof Refusal ? rating.reason() : 'no material is known for the whole stream.';
}

/** Says which pair cannot be parted, why, and what to try. */
export function explainNoFlowsheet(
  problem: Problem,
  blocks: readonly Block[],
  deadEnds: readonly ComponentSet[],
  rated: { basis: Basis; screening: Screening } | null,
): string {
  // A dead end of one block is a solvent that could not be recovered, and says little.
  const ends = deadEnds.filter((each) => blocks.filter((block) => block.set & each).length > 1);
  const set =
    ends.length > 0 ? minBy(ends, (each) => membersOf(each).length) : blocks.reduce((all, block) => all | block.set, 0);
  const members = membersOf(set);
  const pairs = members.flatMap((i) =>
    members.flatMap((j): Pair[] =>
      i < j && !blocks.some((block) => has(block.set, i) && has(block.set, j)) ? [[i, j]] : [],
    ),
  );
  const parting = ([i, j]: Pair): string => `${problem.components[i].name} from ${problem.components[j].name}`;
  const stream = `the stream ${lettersOf(problem, set).join('')}`;
  if (!rated || problem.groups) {
    const advice = problem.groups
      ? 'Add a group for it, or keep its components together.'
      : 'Keep only neighbouring letters together.';
    return `No flowsheet exists: no group splits ${stream}, so nothing parts ${parting(pairs[0])}. ${advice}`;
  }

  const { basis, screening } = rated;
  const allowed = allowedTechniques(problem);
  const passing = (pair: Pair, among: readonly Technique[]): Technique[] =>
    among.filter((technique) => screening.verdict(technique, ...pair).answer === 'yes');
  const usable = (pair: Pair): Technique[] =>
    passing(pair, allowed).filter(
      (technique) => problem.speculative || !screening.verdict(technique, ...pair).speculative,
    );
  const gap = ([i, j]: Pair): number => Math.abs(basis.thermo.compounds[i].Tb - basis.thermo.compounds[j].Tb);
  const pair = minBy(pairs, (each) => 1e4 * usable(each).length + gap(each));

  const isAzeotropic = basis.thermo.azeotropes(...pair, ATMOSPHERE).length > 0;
  const lines = [
    `No flowsheet exists: nothing parts ${parting(pair)}${members.length > 2 ? ` in the stream of ${listed(namesOf(problem, set))}` : ''}.`,
  ];
  for (const technique of allowed) {
    const verdict = screening.verdict(technique, ...pair);
    const title = `${capitalised(technique.name)} cannot`;
    if (usable(pair).includes(technique)) lines.push(`${title}: ${obstacle(technique, pair, set, basis, screening)}`);
    else if (
      verdict.answer !== 'yes' &&
      (technique === allowed[0] || verdict.overruled || (isAzeotropic && BREAKERS.includes(technique.code)))
    ) {
      lines.push(`${title}: ${verdict.overruled ? 'you ruled it out.' : lowered(verdict.reason)}`);
    }
  }
  const names = (techniques: Technique[]): string =>
    listed(
      techniques.map(({ name }) => name),
      'or',
    );
  const isSpeculative = (technique: Technique): boolean => screening.verdict(technique, ...pair).speculative;
  const leftOut = passing(pair, TECHNIQUES).filter(
    (technique) =>
      !allowed.includes(technique) &&
      !isSpeculative(technique) &&
      !technique.resistanceFactor &&
      !technique.outletCount,
  );
  const imaginary = problem.speculative
    ? []
    : passing(pair, allowed).filter((technique) => isSpeculative(technique) && !technique.composite);
  if (leftOut.length > 0) lines.push(`Try allowing ${names(leftOut)}.`);
  if (imaginary.length > 0)
    lines.push(`With the right material, ${names(imaginary)} might: include speculative techniques, or give one.`);
  lines.push(
    'If you know better, overrule the verdict. Or leave the two mixed: keep them together, call them waste, or make them one product.',
  );
  return lines.join(' ');
}
