import { annualCost } from '../assessment/totals';
import { isMakeUp } from '../design/network';
import { isFreeForm, isSeparation, unitName, usesSolvent } from '../flowsheet/codes';
import type { Edit } from '../flowsheet/edit';
import type { Fault } from '../flowsheet/faults';
import {
  groupName,
  isBlank,
  separation,
  streamId,
  type ProcessGroup,
  type Stream,
  type Unit,
} from '../flowsheet/flowsheet';
import type { FlowsheetGraph, Port } from '../flowsheet/graph';
import { isSolvent, sameLetters } from '../flowsheet/letters';
import { membersOf, type ComponentSet } from '../numerics/bitset';
import { minBy } from '../numerics/vectors';
import type { Basis } from '../synthesis/basis';
import {
  feedOf,
  forbiddingPair,
  insistedCandidate,
  possibleCuts,
  sameCut,
  type Candidate,
} from '../synthesis/candidates';
import { lettersOf, namesOf, setOfLetters } from '../synthesis/problem';
import { groupOf, type Group } from '../synthesis/superstructure';
import type { Synthesis } from '../synthesis/synthesis';
import { techniqueOf } from '../techniques/registry';
import { Refusal, sharedBy } from '../techniques/technique';
import { capitalised, listed, lowered } from '../units/format';

export { sameCut };

/** The generator's own candidate for this cut, or why the screening would not offer it. */
export function screened(
  code: string,
  sides: ComponentSet[],
  { problem, screening }: Synthesis,
  basis: Basis | null,
): Candidate | string {
  const asked = insistedCandidate(code, sides, basis);
  const technique = techniqueOf(code);
  const isListed = problem.groups?.some((group) => group.code === code && sameCut(group.outlets, sides));
  if (isListed || !basis || !screening || !technique) return asked;

  const cuts = possibleCuts(technique, asked.set, basis);
  const cut = cuts.find(({ outlets }) => sameCut(outlets, sides));
  const choices = (): string => {
    const possible = cuts.map(({ outlets }) => outlets.map((set) => lettersOf(problem, set).join('')).join('/'));
    return possible.length > 0 ? ` It can cut ${listed(possible, 'or')}.` : '';
  };
  if (!cut && sharedBy(asked) && code !== 'll')
    return `leaves a component at both ends only where an azeotrope holds it back.${choices()}`;
  const blocking = forbiddingPair(technique, cut ?? asked, screening, problem);
  if (blocking) {
    const [first, second] = blocking.map((i) => problem.components[i].name);
    const { overruled, reason } = screening.verdict(technique, ...blocking);
    return `cannot part ${first} from ${second}: ${overruled ? 'you ruled it out.' : lowered(reason)}`;
  }
  if (cut) return { ...cut, insisted: screening.verdict(technique, ...cut.keys).overruled };
  if (code === 'az' && asked.solvent !== undefined)
    return 'has its decanter and recovery column inside it, so the entrainer is in none of its outlets.';
  const why = technique.usesSolvent
    ? 'with this solvent'
    : technique.composite
      ? 'in this stream'
      : 'because it sorts the components in another order';
  return `cannot make this cut${why.startsWith('because') ? ',' : ''} ${why}.${choices() || ' It has no cut in this stream.'}`;
}

/** Puts another group in a unit's place. Each stream from it moves to the port that has its components, if one does. */
export function replacing(unit: Unit, group: ProcessGroup, graph: FlowsheetGraph): Edit {
  const streams = graph.outOf(unit.id);
  const portOf = (stream: Stream): number =>
    group.outlets.findIndex((side) => sameLetters(side, graph.letters(stream)));
  const connect = streams.map((stream) => ({ ...stream, port: portOf(stream) < 0 ? stream.port : portOf(stream) }));
  return { remove: streams.map(streamId), put: [{ ...group, id: unit.id }], connect };
}

/** The cheapest of the generator's groups for a stream, preferring one that makes the same cut. */
function substitute(
  unit: Unit,
  graph: FlowsheetGraph,
  set: ComponentSet,
  sides: ComponentSet[],
  { problem, superstructure }: Synthesis,
  basis: Basis | null,
): Fault['fix'] {
  const groups = superstructure
    .nodeOf(set, set === superstructure.root.set && !basis?.id ? null : 'boiling', basis)
    .arcs.map(({ group }) => group);
  const alike = groups.filter(({ outlets }) => sameCut(outlets, sides));
  const akin =
    alike.length > 0 ? alike : groups.filter(({ code }) => code === unit.code && techniqueOf(code)?.usesSolvent);
  if (groups.length === 0) return undefined;
  const { code, outlets } = minBy(akin.length > 0 ? akin : groups, ({ summary }) =>
    summary ? annualCost(summary.totals, problem.assumptions) : Infinity,
  );
  const group = separation(
    code,
    outlets.map((outlet) => lettersOf(problem, outlet)),
  );
  if (alike.length > 0) return { label: `Use ${groupName(group)}`, edit: replacing(unit, group, graph) };
  // What follows was drawn for another cut.
  const after = new Set([unit.id]);
  for (const id of after) if (graph.unit(id).code !== 'o') for (const { to } of graph.outOf(id)) after.add(to);
  after.delete(unit.id);
  const fresh = graph.feeding(unit.id).filter((stream) => isMakeUp(graph.unit(stream.from), problem));
  const label = `Use ${groupName(group)}${after.size > 0 ? ', and clear what follows' : ''}`;
  return { label, edit: { remove: [...after, ...fresh.map(({ from }) => from)], put: [{ ...group, id: unit.id }] } };
}

/** A drawn separation as a group of the superstructure, rated by the same models; or its fault. */
export function judge(unit: Unit, graph: FlowsheetGraph, synthesis: Synthesis, basis = synthesis.basis): Group | Fault {
  const { problem, structure, superstructure } = synthesis;
  const { solvents = 0 } = problem;
  const title = capitalised(unitName(unit.code));
  const unmodelled = (why: string): Fault => ({
    at: unit.id,
    level: 'unfinished',
    message: `${groupName(unit)} gets no numbers: ${why}`,
  });
  const sides = unit.outlets.map((side) => setOfLetters(problem, side)).filter((side) => side !== null);
  const set = feedOf(unit.code, sides, problem);
  if (!basis && (unit.inlet.length < unit.outlets.flat().length || set & solvents || usesSolvent(unit.code)))
    return unmodelled('a solvent or a divided component needs real compounds.');
  const lacking = sides.length < unit.outlets.length;
  if (lacking && unit.inlet.some((letter) => isSolvent(letter, unit.inlet)))
    return unmodelled('the study has no such solvent. Add it under Groups, or take one from the suggestions.');
  if (lacking || set & ~superstructure.root.set & ~solvents)
    return unmodelled('it has a component that the study’s feeds and reactions do not give.');
  if (membersOf(set & solvents).some((i) => !basis?.isDivided(i)))
    return unmodelled('its solvent must come from a unit before it that works.');
  if (basis && sides.length !== (techniqueOf(unit.code)?.outletCount ?? 2))
    return unmodelled(`there is no model for it with ${sides.length} outlets.`);

  const parted = structure.blocks.find((block) => block.set & set && !sides.some((side) => (block.set & ~side) === 0));
  const error = (message: string): Fault => ({
    at: unit.id,
    level: 'error',
    message,
    fix: (parted && parted.set & ~set ? undefined : substitute(unit, graph, set, sides, synthesis, basis)) ?? {
      label: 'Delete it',
      edit: { remove: [unit.id] },
    },
  });
  if (parted)
    return error(
      `The study keeps ${listed(namesOf(problem, parted.set))} together, and ${groupName(unit)} parts them.`,
    );
  const candidate = screened(unit.code, sides, synthesis, basis);
  if (typeof candidate === 'string') return error(`${title} ${candidate}`);
  const group = groupOf(candidate, basis);
  return group instanceof Refusal ? error(`${title} does not work here: ${group.reason()}`) : group;
}

/** Judges the separations of one drawing, each on the flows that the units before it hand on. */
export class Bench {
  private readonly verdicts = new Map<string, Group | Fault | null>();

  constructor(
    private readonly graph: FlowsheetGraph,
    private readonly synthesis: Synthesis,
  ) {}

  /** Null only for a unit that is asked about while it is being judged, as in a loop. */
  verdict(unit: Unit): Group | Fault | null {
    if (!this.verdicts.has(unit.id)) {
      this.verdicts.set(unit.id, null);
      this.verdicts.set(unit.id, judge(unit, this.graph, this.synthesis, this.basisInto(unit)));
    }
    return this.verdicts.get(unit.id) ?? null;
  }

  /** The basis of the stream from a port. */
  basisAt(port: Port, passed: string[] = []): Basis | null {
    const { basis, problem } = this.synthesis;
    const unit = this.graph.unit(port.from);
    if (isFreeForm(unit.code)) return passed.includes(unit.id) ? basis : this.basisInto(unit, [...passed, unit.id]);
    const group = isSeparation(unit.code) && !isBlank(unit) ? this.verdict(unit) : null;
    if (!group || 'level' in group) return basis;
    return group.summary?.next[group.outlets.indexOf(setOfLetters(problem, this.graph.letters(port)) ?? 0)] ?? basis;
  }

  private basisInto({ id }: Unit, passed: string[] = []): Basis | null {
    const feeding = this.graph.feeding(id).find(({ from }) => !isMakeUp(this.graph.unit(from), this.synthesis.problem));
    return feeding ? this.basisAt(feeding, passed) : this.synthesis.basis;
  }
}
