import { Ledger } from '../assessment/ledger';
import { addTotals, type Totals } from '../assessment/totals';
import { InputError } from '../errors';
import type { ComponentSet } from '../numerics/bitset';
import { cached } from '../numerics/cached';
import { Refusal, sharedBy, type Handover, type Split } from '../techniques/technique';
import { groupDigits } from '../units/format';
import type { Basis } from './basis';
import type { Candidate } from './candidates';
import { rateGroup, receive, type Rating } from './rating';
import { endOf, type Block, type RecycleStructure } from './recycle';

/** What ranking needs of a rating. The rest is worked out again for the few groups that are shown. */
export interface Summary
  extends Pick<Rating, 'handovers' | 'next' | 'impurity' | 'loss'>, Pick<Split, 'intake' | 'accepts' | 'column'> {
  /** The basis on which it was rated. */
  basis: Basis;
  /** The unit alone, and with bringing its recycles back to the reactor. */
  own: Totals;
  totals: Totals;
}

export interface Group extends Candidate {
  /** Null for a group of bare letters, and for one that the user lists but no model can design. */
  summary: Summary | null;
}

/** A stream, with the state in which it arrives. It has no arcs if it leaves the train. */
export interface Node {
  set: ComponentSet;
  handover: Handover | null;
  /** Null for bare letters. */
  basis: Basis | null;
  /** What becomes of it, if it leaves the train. */
  end: Block | null;
  arcs: Arc[];
  /** The number of ways to finish from here. */
  count: bigint;
}

/** One group applied to one node. */
export interface Arc {
  group: Group;
  children: Node[];
  /** The group with the conditioning of its feed. */
  totals: Totals | null;
}

/** An AND/OR graph: a flowsheet picks one arc at each node that it reaches, and all of that arc's children. */
export interface Superstructure {
  root: Node;
  /** The nodes that some flowsheet uses, each after all of its children. */
  nodes: Node[];
  /** The streams that were reached and that no group can split. */
  deadEnds: ComponentSet[];
  /** The groups that the study lists and that had to be left out, each with why. */
  refused: [Candidate, Refusal][];
  /** Any stream, also one that no generated flowsheet has. */
  nodeOf(set: ComponentSet, handover: Handover | null, on?: Basis | null): Node;
  /** Any group, also one that the generator leaves out. */
  arcOf(group: Group, handover: Handover | null): Arc;
}

/** Past this the graph would take minutes and gigabytes. */
export const MAX_GROUPS = 300_000;

/** Tells apart the streams that have the same components in different amounts. */
export const streamKey = (set: ComponentSet, basis?: Basis | null): number => (basis?.id ?? 0) * 2 ** 31 + set;

function summarise({ split, own, returns, handovers, next, impurity, loss }: Rating, basis: Basis): Summary {
  const { intake, accepts, column } = split;
  return {
    own: own.totals,
    totals: addTotals(own.totals, returns.totals),
    basis,
    handovers,
    next,
    impurity,
    loss,
    intake,
    accepts,
    column,
  };
}

/** A candidate with its rating, or why it has none. Without a basis there is nothing to rate. */
export function groupOf(candidate: Candidate, basis: Basis | null): Group | Refusal {
  const rating = basis && rateGroup(basis, candidate);
  if (rating instanceof Refusal) return rating;
  const speculative = candidate.speculative || rating?.split.speculative === true;
  return { ...candidate, speculative, summary: basis && rating && summarise(rating, basis) };
}

/** The number of ways to finish after an arc. */
export const waysAfter = ({ children }: Arc): bigint => children.reduce((product, child) => product * child.count, 1n);

/** The nodes under `root`, children first. */
function reachable(root: Node): Node[] {
  const [seen, order]: [Set<Node>, Node[]] = [new Set(), []];
  const visit = (node: Node): void => {
    if (seen.has(node)) return;
    seen.add(node);
    for (const { children } of node.arcs) children.forEach(visit);
    order.push(node);
  };
  visit(root);
  return order;
}

/** Rates each group once and counts the flowsheets, without listing them. `basis` is null for bare letters. */
export function buildSuperstructure(
  blocks: readonly Block[],
  candidatesOf: (set: ComponentSet, on: Basis | null) => Candidate[],
  origin: Basis | null,
  structure: Pick<RecycleStructure, 'blocks' | 'waste'> = { blocks: [...blocks], waste: 0 },
): Superstructure {
  const groupsBySet = new Map<number, Group[]>();
  const nodes = new Map<Handover | null, Map<number, Node>>();
  const deadEnds: ComponentSet[] = [];
  const refused: Superstructure['refused'] = [];
  let rated = 0;

  function groupsOf(set: ComponentSet, basis: Basis | null): Group[] {
    const groups = candidatesOf(set, basis).flatMap((candidate): Group[] => {
      if (++rated > MAX_GROUPS) {
        const limit = groupDigits(String(MAX_GROUPS));
        throw new InputError(
          `This study has more than ${limit} process groups. Allow fewer techniques, or keep some components together.`,
        );
      }
      const group = groupOf(candidate, basis);
      if (!(group instanceof Refusal)) return [group];
      if (!basis?.problem.groups) return [];
      // A listed group that no model can design still counts, if it is clear what it hands on.
      if (!sharedBy(candidate) && candidate.solvent === undefined) return [{ ...candidate, summary: null }];
      refused.push([candidate, group]);
      return [];
    });
    if (groups.length === 0) deadEnds.push(set & ~(basis?.problem.solvents ?? 0));
    return groups;
  }

  function arcOf(group: Group, handover: Handover | null): Arc {
    const { summary } = group;
    const children = group.outlets.map((outlet, port) =>
      nodeOf(outlet, summary ? summary.handovers[port] : 'boiling', summary?.next[port]),
    );
    if (!summary) return { group, children, totals: null };
    const { basis } = summary;
    const ledger = new Ledger(basis.assumptions);
    receive(ledger, basis, basis.fluid(group.set), handover, summary);
    return { group, children, totals: addTotals(summary.totals, ledger.totals) };
  }

  function nodeOf(set: ComponentSet, handover: Handover | null, basis = origin): Node {
    const [arriving, key] = [cached(nodes, handover, () => new Map<number, Node>()), streamKey(set, basis)];
    return cached(arriving, key, () => {
      const end = basis ? basis.endOf(set) : endOf(structure, set);
      const node: Node = { set, handover, basis, end, arcs: [], count: end ? 1n : 0n };
      for (const group of end ? [] : cached(groupsBySet, key, () => groupsOf(set, basis))) {
        const arc = arcOf(group, handover);
        const count = waysAfter(arc);
        if (count > 0n) node.arcs.push(arc);
        node.count += count;
      }
      return node;
    });
  }

  const root = nodeOf(
    blocks.reduce((set, block) => set | block.set, 0),
    null,
  );
  return { root, nodes: reachable(root), deadEnds, refused, nodeOf, arcOf };
}
