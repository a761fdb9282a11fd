// What could stand in a site's place, and why the rest cannot (Xu 2023, step R.4).
import { annualCost } from '../assessment/totals';
import { screened } from '../drawing/judge';
import { cached } from '../numerics/cached';
import { allowedTechniques, sameCut } from '../synthesis/candidates';
import { bestFirst, type Choice } from '../synthesis/kBest';
import { groupOf, waysAfter, type Arc, type Group, type Node } from '../synthesis/superstructure';
import type { Synthesis } from '../synthesis/synthesis';
import { TECHNIQUES } from '../techniques/registry';
import { Refusal, type Technique } from '../techniques/technique';
import { capitalised } from '../units/format';
import type { Exclusion } from './results';
import { isPlain, type Site } from './sites';

/** Of the substitutes that take several units or a solvent, this many are balanced for each technique. */
const MOST_TRAINS = 3;

/** A group, and what follows each of its outlets. Null where the outlet leaves the site. */
export interface Option {
  group: Group;
  next: (Option | null)[];
}

export const groupsIn = (option: Option | null): Group[] =>
  option ? [option.group, ...option.next.flatMap(groupsIn)] : [];

type Objection = Pick<Exclusion, 'by' | 'reason'>;

const isSame = (a: Group, b: Group): boolean =>
  a.code === b.code && a.solvent === b.solvent && sameCut(a.outlets, b.outlets);

/** The one unit of a technique that makes the site's cut. */
function singleUnit(technique: Technique, { parts, basis }: Site, synthesis: Synthesis): Group | Objection {
  const candidate = screened(technique.code, parts, synthesis, basis);
  if (typeof candidate === 'string') return { by: 'screening', reason: `It ${candidate}` };
  const uneconomical = technique.whyUneconomical?.(candidate, basis);
  if (uneconomical) return { by: 'economy', reason: uneconomical };
  const group = groupOf(candidate, basis);
  if (group instanceof Refusal) return { by: 'design', reason: capitalised(group.reason()) };
  if (group.speculative && !basis.problem.speculative && !group.insisted)
    return {
      by: 'speculative',
      reason: `It passes the screening, but ${technique.material ? `no ${technique.material} is known for this stream` : 'its performance is assumed'}.`,
    };
  return group;
}

/** The part of the superstructure that leads from the site's feed to its exits. */
function between({ groups, parts, basis }: Site, { superstructure }: Synthesis): Node {
  const copies = new Map<Node, Node>();
  const isExit = ({ set, end, basis: on }: Node): boolean =>
    end ? end.solvent === true || parts.includes(end.set) : parts.includes(set) && isPlain(set, on);
  const keepsParts = ({ group }: Arc): boolean =>
    parts.every((part) => !(part & group.set) || group.outlets.some((outlet) => (part & group.set & ~outlet) === 0));
  const copy = (node: Node): Node =>
    cached(copies, node, () => {
      if (isExit(node)) return { ...node, arcs: [], count: 1n };
      const arcs = node.arcs
        .filter(keepsParts)
        .map((arc) => ({ ...arc, children: arc.children.map(copy) }))
        .filter((arc) => waysAfter(arc) > 0n);
      return { ...node, arcs, count: arcs.reduce((count, arc) => count + waysAfter(arc), 0n) };
    });
  const [{ set }] = groups;
  return copy(superstructure.nodeOf(set, set === basis.root ? null : 'boiling', basis));
}

const optionOf = ({ arc, children }: Choice): Option | null =>
  arc && { group: arc.group, next: children.map(optionOf) };

/** For each first unit that does not do the whole job alone, the cheapest way to finish that is not the site's own. */
function trains(site: Site, synthesis: Synthesis): Option[] {
  const root = between(site, synthesis);
  const weight = ({ totals }: Arc): number => (totals ? annualCost(totals, site.basis.assumptions) : Infinity);
  const isNew = (option: Option): boolean =>
    groupsIn(option).some((group) => !site.groups.some((own) => isSame(own, group)));
  return root.arcs
    .filter(({ group }) => group.solvent !== undefined || !sameCut(group.outlets, site.parts))
    .flatMap((arc) => {
      for (const choice of bestFirst({ ...root, arcs: [arc] }, weight)) {
        const option = optionOf(choice);
        if (option && isNew(option)) return [{ option, score: Math.min(choice.score, Number.MAX_VALUE) }];
      }
      return [];
    })
    .sort((a, b) => a.score - b.score)
    .map(({ option }) => option);
}

/** Why the generator has no loop of this technique for a site. */
function noSolvent(technique: Technique, { groups: [{ keys }] }: Site, { screening }: Synthesis): Objection {
  const verdict = screening?.verdict(technique, ...keys);
  if (verdict?.overruled && verdict.answer === 'no') return { by: 'screening', reason: 'You ruled it out.' };
  return verdict && verdict.answer !== 'yes'
    ? { by: 'screening', reason: verdict.reason }
    : { by: 'design', reason: 'With none of the study’s solvents does it make this cut and recover the solvent.' };
}

export function optionsFor(site: Site, synthesis: Synthesis): { options: Option[]; ruledOut: Exclusion[] } {
  const allowed = allowedTechniques(synthesis.problem);
  const longer = site.isPair ? [] : trains(site, synthesis);
  const [options, ruledOut]: [Option[], Exclusion[]] = [[], []];
  for (const technique of TECHNIQUES) {
    const { code, name, usesSolvent, outletCount = 2 } = technique;
    const own = longer.filter(({ group }) => group.code === code).slice(0, MOST_TRAINS);
    options.push(...own);
    const isPresent = site.groups[0].code === code && (usesSolvent || site.groups.length === 1);
    if (outletCount !== site.parts.length || isPresent || (usesSolvent && own.length > 0)) continue;
    const found: Group | Objection = !allowed.includes(technique)
      ? { by: 'study', reason: 'It is not among the techniques that the study allows.' }
      : usesSolvent
        ? noSolvent(technique, site, synthesis)
        : singleUnit(technique, site, synthesis);
    if ('by' in found) ruledOut.push({ code, name, ...found });
    else options.push({ group: found, next: found.outlets.map(() => null) });
  }
  return { options, ruledOut };
}
