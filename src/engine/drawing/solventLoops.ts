// A solvent needs a feed of its own and a way back. Published flowsheets, and new drawings, often have neither.
import { isMakeUp } from '../design/network';
import { applyEdit, idMaker, type Edit } from '../flowsheet/edit';
import type { Fault, Namer } from '../flowsheet/faults';
import { groupName, streamId, type Flowsheet, type Unit } from '../flowsheet/flowsheet';
import { FlowsheetGraph, outletAt, type Port } from '../flowsheet/graph';
import { solventUser } from '../flowsheet/solventUser';
import type { Problem } from '../synthesis/problem';
import type { Group } from '../synthesis/superstructure';

/** The edit that gives a unit its fresh solvent, if it has none. */
function addingMakeUp({ id }: Unit, { solvent }: Group, graph: FlowsheetGraph, problem: Problem): Edit | null {
  if (solvent === undefined || graph.feeding(id).some(({ from }) => isMakeUp(graph.unit(from), problem))) return null;
  const feed = idMaker(graph.flowsheet)();
  return {
    put: [{ id: feed, code: 'i', inlet: [], outlets: [[problem.components[solvent].letter]] }],
    connect: [{ from: feed, port: 0, to: id }],
  };
}

export function makeUpFaults(unit: Unit, group: Group, graph: FlowsheetGraph, problem: Problem): Fault[] {
  const edit = addingMakeUp(unit, group, graph, problem);
  const wanted = group.solvent === undefined ? null : problem.components[group.solvent];
  const foreign = graph
    .feeding(unit.id)
    .map(({ from }) => graph.unit(from))
    .find((feed) => isMakeUp(feed, problem) && feed.outlets[0].join() !== wanted?.letter);
  if (foreign) {
    const message = `${groupName(unit)} works with ${wanted?.name ?? 'no solvent'}, and ${groupName(foreign)} brings another.`;
    return [{ at: foreign.id, level: 'error', message, fix: { label: 'Delete it', edit: { remove: [foreign.id] } } }];
  }
  if (!edit || !wanted) return [];
  const message = `${groupName(unit)} needs a feed of fresh ${wanted.name} for what its loop loses. The numbers assume one.`;
  return [{ at: unit.id, level: 'warning', message, fix: { label: 'Draw the make-up', edit } }];
}

/** What is wrong where a recovered solvent leaves its unit. */
export function solventEndFaults(port: Port, outlet: Unit | undefined, graph: FlowsheetGraph, name: Namer): Fault[] {
  const [user, letters] = [solventUser(graph, port), graph.letters(port)];
  const recycle = outlet && graph.outOf(outlet.id).at(0);
  if (!user || recycle?.to === user.id) return [];
  const closing = outletAt(port, letters, outlet?.id ?? idMaker(graph.flowsheet)(), user.id);
  return [
    {
      at: outlet?.id ?? port.from,
      level: recycle ? 'error' : 'warning',
      message: `The recovered ${name(letters)} must return to ${groupName(user)}.${recycle ? '' : ' The numbers assume so.'}`,
      fix: { label: 'Draw the recycle', edit: { ...closing, remove: recycle ? [streamId(recycle)] : [] } },
    },
  ];
}

function withMakeUp(flowsheet: Flowsheet, groups: ReadonlyMap<string, Group>, problem: Problem): Flowsheet {
  return [...groups].reduce((current, [id, group]) => {
    if (group.solvent === undefined) return current;
    const graph = new FlowsheetGraph(current);
    const edit = addingMakeUp(graph.unit(id), group, graph, problem);
    return edit ? applyEdit(current, edit) : current;
  }, flowsheet);
}

/** With a make-up feed for every unit that uses a solvent, and a recycle for every solvent that is recovered. */
export function withLoopsClosed(flowsheet: Flowsheet, groups: ReadonlyMap<string, Group>, problem: Problem): Flowsheet {
  const ports = flowsheet.units.flatMap(({ id, outlets }) =>
    groups.has(id) ? outlets.map((_, port) => ({ from: id, port })) : [],
  );
  return ports.reduce(
    (current, port) => {
      const graph = new FlowsheetGraph(current);
      const stream = graph.outOf(port.from).find((each) => each.port === port.port);
      const outlet = stream && graph.unit(stream.to);
      const [fault] = outlet && outlet.code !== 'o' ? [] : solventEndFaults(port, outlet, graph, String);
      return fault?.fix && fault.level === 'warning' ? applyEdit(current, fault.fix.edit) : current;
    },
    withMakeUp(flowsheet, groups, problem),
  );
}
