import { InputError } from '../errors';
import { isFreeForm, isSeparation } from '../flowsheet/codes';
import { applyEdit } from '../flowsheet/edit';
import { connectionFaults, namer, type Fault } from '../flowsheet/faults';
import { separation, type Drawing, type Flowsheet, type ProcessGroup } from '../flowsheet/flowsheet';
import { FlowsheetGraph, type Port } from '../flowsheet/graph';
import { membersOf } from '../numerics/bitset';
import { sum } from '../numerics/vectors';
import { assemble } from '../synthesis/assemble';
import { isTied, MOST_COUNTED, type Limits, type Ranking } from '../synthesis/criteria';
import { arcsOf, bestFirst, kBest, type Choice } from '../synthesis/kBest';
import type { Objective } from '../synthesis/objective';
import { lettersOf, setOfLetters, type Component } from '../synthesis/problem';
import { nameOfGroup } from '../synthesis/reporter';
import type { Alternative, SynthesisResult } from '../synthesis/results';
import { streamKey, type Arc, type Group } from '../synthesis/superstructure';
import type { Synthesis } from '../synthesis/synthesis';
import { constrained } from './constrain';
import { reviewFreeForm } from './freeForm';
import { checkFront, studyFront } from './front';
import { relabelled } from './relabel';
import { settingsOf } from './settings';
import { withLoopsClosed } from './solventLoops';
import { checkTrain, turningOver, type Train } from './train';

/** What the engine makes of a drawing. */
export interface Review {
  faults: Fault[];
  /** Its numbers, once it is a whole flowsheet of the study. Its `rank` is 0 if it lies beyond those that are counted. */
  alternative: Alternative | null;
  /** How much its score exceeds the best generated one's, as a share of that. */
  gap: number | null;
}

/** A group that can follow an open stream. */
export interface NextGroup {
  group: ProcessGroup;
  speculative: boolean;
  /** How much worse the best flowsheet through it is than the best through any, as a share. Null without numbers. */
  penalty: number | null;
}

export interface Completion {
  flowsheet: Flowsheet;
  /** The drawn groups that no whole flowsheet could hold. */
  dropped: string[];
}

const hasFreeForm = ({ units }: Flowsheet): boolean => units.some(({ code }) => isFreeForm(code));

/** The review of a drawing whose study cannot be solved: only its connections are checked. */
export function reviewAlone(drawing: Drawing, components: readonly Component[]): Review {
  return { faults: connectionFaults(drawing, namer(components)), alternative: null, gap: null };
}

/** Checks, rates, extends and finishes drawings, with the models and the superstructure of the generator. */
export class Reviewer {
  private known?: Objective;

  constructor(
    private readonly synthesis: Synthesis,
    private readonly ranking: Ranking,
    private readonly limits: Limits,
  ) {}

  review(drawing: Drawing, generated: SynthesisResult | null): Review {
    if (drawing.dialect === 'sfiles2') return reviewAlone(drawing, []);
    if (hasFreeForm(drawing)) return { ...reviewFreeForm(drawing, this.synthesis), gap: null };
    const { groups, faults } = this.check(drawing);
    const root = faults.some(({ level }) => level !== 'warning')
      ? null
      : constrained(this.synthesis.superstructure, groups);
    const choice = root && kBest(root, this.objective.weight, 1).at(0);
    if (!choice) return { faults, alternative: null, gap: null };

    const twin = this.synthesis.report(choice, this.objective.fixed + choice.score, this.ranking);
    const { rank, tied } = generated?.alternatives.find(({ sfiles }) => sfiles === twin.sfiles) ?? this.place(choice);
    const best = generated?.alternatives[0].score;
    const broken = this.brokenLimits(choice).map((wanted): Fault => ({
      at: null,
      level: 'warning',
      message: `It breaks the limit of ${wanted}.`,
    }));
    const gap = twin.score === null || !best || best < 1e-9 ? null : twin.score / best - 1;
    return { faults: [...faults, ...broken], alternative: relabelled({ ...twin, rank, tied }, drawing), gap };
  }

  /** SFILES does not say which outlet is at the top. This turns each separation the way that it works, and closes the solvents' loops. */
  upright(flowsheet: Flowsheet): Flowsheet {
    if (flowsheet.dialect === 'sfiles2') return flowsheet;
    const { groups } = settingsOf(flowsheet, this.synthesis);
    const turned = [...groups].reduce((current, [id, group]) => {
      const graph = new FlowsheetGraph(current);
      const edit = turningOver(graph.unit(id), group, graph, this.synthesis);
      return edit ? applyEdit(current, edit) : current;
    }, flowsheet);
    return withLoopsClosed(turned, groups, this.synthesis.problem);
  }

  frontGroups(): ProcessGroup[] {
    return studyFront(this.synthesis).units.map(({ code, inlet, outlets }) => ({ code, inlet, outlets }));
  }

  /** The groups that can follow a port and still lead to a whole flowsheet, best first. A recycle is an outlet with a port. */
  nextGroups(flowsheet: Flowsheet, port: Port): NextGroup[] {
    const { problem, structure, superstructure } = this.synthesis;
    const graph = new FlowsheetGraph(flowsheet);
    const letters = graph.letters(port);
    const only = (group: ProcessGroup): NextGroup[] => [{ group, speculative: false, penalty: null }];
    const head = this.frontGroups().at(-1) as ProcessGroup;
    const { code } = graph.unit(port.from);
    if (head.code !== 'i' && (code === 'i' || (code === 'm' && head.code === 'rx'))) return only(head);
    const set = setOfLetters(problem, letters);
    if (set === null || structure.blocks.some((block) => block.set & set && block.set & ~set)) return [];
    const { groups, bench } = this.check(flowsheet);
    const basis = bench.basisAt(port);
    if (membersOf(set & ~superstructure.root.set).some((i) => !basis?.isDivided(i))) return [];
    groups.delete(streamKey(set, basis));
    const upstream = isSeparation(code) ? bench.verdict(graph.unit(port.from)) : null;
    const handover =
      upstream && 'outlets' in upstream ? upstream.summary?.handovers[upstream.outlets.indexOf(set)] : null;
    const node = superstructure.nodeOf(
      set,
      set === superstructure.root.set && !basis?.id ? null : (handover ?? 'boiling'),
      basis,
    );
    if (node.end)
      return only({ code: 'o', inlet: letters, outlets: node.end.returned > 0 || node.end.solvent ? [letters] : [] });
    const { fixed, weight } = this.objective;
    const leastFrom = (from: typeof node): number => kBest(from, weight, 1).at(0)?.score ?? Infinity;
    const options = node.arcs.map((arc) => ({
      group: arc.group,
      score: weight(arc) + sum(arc.children.map(leastFrom)),
    }));
    options.sort((a, b) => Math.min(a.score, Number.MAX_VALUE) - Math.min(b.score, Number.MAX_VALUE));
    const whole = fixed + leastFrom(constrained(superstructure, groups));
    return options.map(({ group, score }) => ({
      group: separation(
        group.code,
        group.outlets.map((outlet) => lettersOf(problem, outlet)),
      ),
      speculative: group.speculative,
      penalty: whole > 1e-9 && Number.isFinite(score + whole) ? (score - options[0].score) / whole : null,
    }));
  }

  /** The best whole flowsheet, within the limits, among those that keep most of the drawn separations. */
  complete(flowsheet: Flowsheet): Completion {
    const { problem, structure, superstructure } = this.synthesis;
    if (hasFreeForm(flowsheet))
      throw new InputError('No generated flowsheet has a heater or a splitter, so finish this drawing by hand.');
    const { groups, unusable } = this.check(flowsheet);
    if (unusable) throw new InputError(`Mend this first. ${unusable.message}`);
    const root = constrained(superstructure, groups);
    const { weight } = this.objective;
    const drawn = new Set<Group>(groups.values());
    // A drawn group that is not yet connected is kept by making it worth more than any saving elsewhere.
    const reward = 1e3 * (Math.min(kBest(root, weight, 1).at(0)?.score ?? 0, 1e12) + 1);
    const preferring = (arc: Arc): number => Math.min(weight(arc), 1e15) - (drawn.has(arc.group) ? reward : 0);
    let tried = 0;
    for (const choice of bestFirst(root, preferring)) {
      if (++tried > MOST_COUNTED) break;
      if (this.brokenLimits(choice).length > 0) continue;
      const kept = arcsOf(choice).map(({ group }) => group);
      const dropped = [...drawn].filter((group) => !kept.includes(group)).map((group) => nameOfGroup(problem, group));
      return { flowsheet: assemble(problem, structure, choice).flowsheet, dropped };
    }
    throw new InputError(
      tried > 0
        ? 'No way was found to finish this drawing within the limits.'
        : 'This drawing cannot be finished: it leaves a stream that no allowed technique can split.',
    );
  }

  private get objective(): Objective {
    return (this.known ??= this.synthesis.objective(this.ranking));
  }

  private check(flowsheet: Flowsheet): Train {
    const name = namer(this.synthesis.problem.components);
    const graph = new FlowsheetGraph(flowsheet);
    const front = checkFront(graph, this.synthesis);
    const train = checkTrain(graph, front, this.synthesis, name);
    return { ...train, faults: [...connectionFaults(flowsheet, name), ...front.faults, ...train.faults] };
  }

  private brokenLimits(choice: Choice): string[] {
    const arcs = arcsOf(choice);
    return this.synthesis
      .budgets(this.limits)
      .flatMap(({ use, most, wanted }) => (sum(arcs.map(use)) > most ? [wanted] : []));
  }

  /** The rank that a flowsheet would have in a list long enough to hold it. */
  private place({ score }: Choice): Pick<Alternative, 'rank' | 'tied'> {
    const { fixed, weight } = this.objective;
    let [leader, rank, ahead, tried] = [-Infinity, 1, 0, 0];
    for (const other of bestFirst(this.synthesis.superstructure.root, weight)) {
      if (other.score >= score * (1 - 1e-12)) break;
      if (++tried > MOST_COUNTED) return { rank: 0, tied: false };
      if (this.brokenLimits(other).length > 0) continue;
      if (++ahead === 1 || !isTied(leader, fixed + other.score)) [leader, rank] = [fixed + other.score, ahead];
    }
    return ahead > 0 && isTied(leader, fixed + score) ? { rank, tied: true } : { rank: ahead + 1, tied: false };
  }
}
