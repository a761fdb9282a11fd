import { InputError } from '../errors';
import { madeExplicit } from '../flowsheet/explicit';
import { groupName, streamId, type Flowsheet, type Stream, type Unit } from '../flowsheet/flowsheet';
import { FlowsheetGraph } from '../flowsheet/graph';
import { has, membersOf, only, setOf, type ComponentSet } from '../numerics/bitset';
import type { Basis } from '../synthesis/basis';
import type { Candidate } from '../synthesis/candidates';
import { namesOf, setOfLetters, type Problem } from '../synthesis/problem';
import { rateGroup } from '../synthesis/rating';
import type { Block } from '../synthesis/recycle';
import type { Summary } from '../synthesis/superstructure';
import { Refusal, sharedBy, type Split } from '../techniques/technique';
import { listed } from '../units/format';
import type { StreamRole } from './results';

/** A unit that does something to its streams. */
export interface Node {
  unit: Unit;
  /** The components that it is drawn for; for a reactor, those of its effluent. Any others are strays. */
  set: ComponentSet;
  inlets: Link[];
  /** A separation's are in the order of its candidate's outlets, however it is drawn. */
  outlets: Link[];
  candidate?: Candidate & { summary?: Summary | null };
  /** How a unit that brings in a solvent, or divides a component, was designed when it was ranked. */
  ranked?: Split;
  /** For a column under a gas: the share of the heavy key that the gas carried off when the group was ranked. */
  carryOver?: number;
  /** The fixed share of each outlet of a splitter or a recycled outlet. */
  division?: number[];
  /** What a heater or cooler is set to. With no pressure it keeps that of its feed. */
  target?: { T: number; P?: number };
}

export interface Link {
  id: string;
  role: StreamRole;
  from: Node | null;
  port: number;
  to: Node | null;
  set: ComponentSet;
  /** What a feed brings. */
  fed?: { flows: number[]; T: number; P: number };
  /** Set for fresh solvent, which is as much as its loop loses. */
  makeUp?: boolean;
  /** The product that leaves by it. */
  product?: Block;
}

/** What the drawing's units are set to, by id. */
export type Settings = Map<string, Pick<Node, 'candidate' | 'division' | 'target'>>;

export interface Network {
  flowsheet: Flowsheet;
  /** Each after all that feed it, but for recycles. */
  nodes: Node[];
  links: Link[];
}

/** A feed of nothing but a solvent. */
export function isMakeUp({ code, outlets }: Unit, problem: Problem): boolean {
  const set = code === 'i' ? setOfLetters(problem, outlets[0]) : null;
  return Boolean(set) && ((set ?? 0) & ~(problem.solvents ?? 0)) === 0;
}

function makeUpLinks(graph: FlowsheetGraph, problem: Problem, nodes: Map<string, Node>): Link[] {
  return graph.flowsheet.units
    .filter((unit) => isMakeUp(unit, problem))
    .map((unit) => {
      const [stream] = graph.outOf(unit.id);
      const [to, set] = [nodes.get(stream.to), setOfLetters(problem, unit.outlets[0]) ?? 0];
      const { solvent } = to?.candidate ?? {};
      if (!to || solvent === undefined || only(solvent) !== set)
        throw new InputError(`${groupName(unit)} is fresh solvent, and must go straight to the unit that uses it.`);
      return { id: streamId(stream), role: 'feed', from: null, port: 0, to, set, makeUp: true };
    });
}

/** A study's feed goes to the drawn feed with just its components, or else letter by letter to one that has them. */
function feedLinks(graph: FlowsheetGraph, { problem, feeds }: Basis, nodes: Map<string, Node>): Link[] {
  const drawn = graph.flowsheet.units
    .filter((unit) => unit.code === 'i' && !isMakeUp(unit, problem))
    .map(({ id, outlets }) => ({ stream: graph.outOf(id)[0], set: setOfLetters(problem, outlets[0]) ?? 0, parts: 0 }));
  const twins = feeds.map(({ fluid }) => {
    const twin = drawn.find(({ set, parts }) => set === fluid.set && parts === 0);
    if (twin) twin.parts = -1;
    return twin;
  });
  const links = problem.feeds.flatMap(({ flows, T, P }, at) => {
    const { set } = feeds[at].fluid;
    const homes = membersOf(set).map((i) => twins[at] ?? drawn.find((each) => has(each.set, i)));
    const missing = setOf(membersOf(set).filter((_, place) => !homes[place]));
    if (missing !== 0)
      throw new InputError(
        `The study feeds ${listed(namesOf(problem, missing))}, which no feed of this flowsheet holds.`,
      );
    return drawn
      .filter((home) => homes.includes(home))
      .map((home): Link => {
        const own = setOf(membersOf(set).filter((_, place) => homes[place] === home));
        home.parts = Math.max(home.parts, 0) + 1;
        return {
          id: streamId(home.stream) + (home.parts > 1 ? `+${home.parts}` : ''),
          role: 'feed',
          from: null,
          port: 0,
          to: nodes.get(home.stream.to) ?? null,
          set: own,
          fed: { flows: flows.map((flow, i) => (has(own, i) ? flow : 0)), T, P },
        };
      });
  });
  const idle = drawn.find(({ parts }) => parts === 0);
  if (idle) throw new InputError(`The study has no feed left for ${groupName(graph.unit(idle.stream.from))}.`);
  return links;
}

/** The share that a recycled outlet returns: all of it after a splitter, and otherwise what the study's purge leaves. */
function returnedBy({ unit, set }: Node, graph: FlowsheetGraph, { structure }: Basis): number {
  let source = unit;
  while (graph.feeding(source.id).length === 1 && (source === unit || source.code === 'hx'))
    source = graph.unit(graph.feeding(source.id)[0].from);
  return source.code === 'sp' ? 1 : structure.blocks.find((block) => block.set === set)?.returned || 1;
}

function rankedSplit(basis: Basis, candidate: NonNullable<Node['candidate']>): Split | undefined {
  const rating = rateGroup(candidate.summary?.basis ?? basis, candidate);
  return rating instanceof Refusal ? undefined : rating.split;
}

function alongTheFlow(nodes: Node[]): Node[] {
  const ordered = new Set<Node>();
  const visit = (node: Node): void => {
    if (ordered.has(node)) return;
    for (const { from, role } of node.inlets) if (from && role !== 'recycle') visit(from);
    ordered.add(node);
  };
  nodes.forEach(visit);
  return [...ordered];
}

/** The units and streams of a flowsheet, joined up for balancing. */
export function buildNetwork(basis: Basis, drawn: Flowsheet, settings: Settings): Network {
  const { problem, structure } = basis;
  const flowsheet = madeExplicit(drawn);
  const graph = new FlowsheetGraph(flowsheet);
  const setIn = (letters: string[], unit: Unit): ComponentSet => {
    const set = setOfLetters(problem, letters);
    if (
      !set ||
      set &
        ~(
          basis.root |
          structure.reactants |
          (problem.solvents ?? 0) |
          setOf(structure.fresh.flatMap((flow, i) => (flow > 0 ? [i] : [])))
        )
    )
      throw new InputError(`${groupName(unit)} has a component that the study’s feeds and reactions do not give.`);
    return set;
  };
  const nodes = new Map<string, Node>();
  for (const unit of flowsheet.units) {
    if (unit.code === 'i' || graph.outOf(unit.id).length === 0) continue;
    const set = setIn(unit.code === 'rx' ? unit.outlets[0] : unit.inlet, unit);
    const given = settings.get(unit.id);
    nodes.set(unit.id, { unit, set: given?.candidate?.set ?? set, inlets: [], outlets: [], ...given });
  }
  const linkOf = (stream: Stream, from: Node): Link => {
    const [to, set] = [nodes.get(stream.to) ?? null, setIn(graph.letters(stream), from.unit)];
    const end = to ? null : (from.candidate?.summary?.next[from.candidate.outlets.indexOf(set)] ?? basis).endOf(set);
    const product = end?.product ? end : undefined;
    const role = from.unit.code === 'o' ? 'recycle' : to ? 'inner' : product ? 'product' : 'waste';
    return { id: streamId(stream), role, from, port: stream.port, to, set, product };
  };

  for (const node of nodes.values()) {
    const { unit, candidate, set } = node;
    const streams = graph.outOf(unit.id);
    if (new Set(streams.map(({ port }) => port)).size < streams.length)
      throw new InputError(`Two streams leave one outlet of ${groupName(unit)}. Put a splitter there.`);
    const place = (link: Link): number => candidate?.outlets.indexOf(link.set) ?? link.port;
    node.outlets = streams.map((stream) => linkOf(stream, node)).sort((a, b) => place(a) - place(b));
    if (candidate?.code === 'dl' && candidate.outlets[0] & basis.thermo.lightGases)
      node.carryOver = rankedSplit(basis, candidate)?.shares[0][membersOf(candidate.set).indexOf(candidate.keys[1])];
    if (candidate && (candidate.solvent !== undefined || sharedBy(candidate)))
      node.ranked = rankedSplit(basis, candidate);
    if (unit.code !== 'o') continue;
    const returned = returnedBy(node, graph, basis);
    node.division = returned < 1 ? [returned, 1 - returned] : [1];
    if (returned < 1) node.outlets.push({ id: unit.id, role: 'purge', from: node, port: 1, to: null, set });
  }
  const feeds = [...feedLinks(graph, basis, nodes), ...makeUpLinks(graph, problem, nodes)];
  for (const link of [...feeds, ...[...nodes.values()].flatMap(({ outlets }) => outlets)]) link.to?.inlets.push(link);
  const ordered = alongTheFlow([...nodes.values()]);
  return { flowsheet, nodes: ordered, links: [...feeds, ...ordered.flatMap(({ outlets }) => outlets)] };
}
