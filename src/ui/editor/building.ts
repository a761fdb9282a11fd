// Adding and joining units. Each function is one gesture, and one step of undo.
import { isSeparation, usesSolvent } from '../../engine/flowsheet/codes';
import { applyEdit, idMaker, type Edit } from '../../engine/flowsheet/edit';
import { refitted } from '../../engine/flowsheet/faults';
import {
  groupName,
  isBlank,
  separation,
  streamId,
  type Drawing,
  type Flowsheet,
  type ProcessGroup,
  type Unit,
} from '../../engine/flowsheet/flowsheet';
import { FlowsheetGraph, outletAt, type Port } from '../../engine/flowsheet/graph';
import type { Point } from '../../engine/flowsheet/layout';
import { sameLetters, sortLetters } from '../../engine/flowsheet/letters';
import { solventUser } from '../../engine/flowsheet/solventUser';
import { listed } from '../../engine/units/format';
import { ask } from '../../worker/client';
import { plantType } from '../canvas/plantFaces';
import { currentSelection } from '../state/selection';
import { currentStudy } from '../state/study';
import { complain, notify, pick, refit } from '../state/view';
import { currentDrawing, storeDrawing } from './drawings';
import { tidied } from './placing';

let queue = Promise.resolve();

/** Gestures may have to ask the engine, so they wait their turn and each starts from the drawing as it then is. */
function gesture(work: (drawing: Drawing) => Promise<Flowsheet | undefined>, then?: (stored: Flowsheet) => void): void {
  queue = queue
    .then(async () => {
      const drawing = currentDrawing();
      const result = drawing && (await work(drawing));
      if (!drawing || !result) return;
      if (JSON.stringify(currentDrawing()) !== JSON.stringify(drawing))
        throw new Error('The drawing changed while the engine was working. Try that again.');
      storeDrawing(drawing, result);
      then?.(result);
    })
    .catch(complain);
}

/** The best cut of this technique in a stream, or else of any; failing the engine, its first component from the rest. */
async function cutFor(unit: Unit, flowsheet: Flowsheet, port: Port, letters: string[]): Promise<ProcessGroup | null> {
  const count = unit.outlets.length;
  if (letters.length < count) return null;
  const offered = await ask((engine) => engine.nextGroups(currentStudy(), flowsheet, port)).catch(() => []);
  const fitting = (offered ?? [])
    .map(({ group }) => group)
    .filter(({ code, outlets }) => isSeparation(code) && outlets.length === count);
  const plain = [...letters.slice(0, count - 1).map((letter) => [letter]), letters.slice(count - 1)];
  return separation(unit.code, (fitting.find(({ code }) => code === unit.code) ?? fitting.at(0))?.outlets ?? plain);
}

/** Passes components downstream: outlets and mixers take what arrives, and a blank separation gets a cut. */
async function settled(given: Flowsheet): Promise<Flowsheet> {
  let flowsheet = given;
  for (let round = 0; round < given.units.length && given.dialect !== 'sfiles2'; round++) {
    const graph = new FlowsheetGraph(flowsheet);
    const put: Unit[] = [];
    for (const unit of flowsheet.units) {
      const streams = graph.into(unit.id);
      const letters = sortLetters(streams.flatMap((stream) => graph.letters(stream)));
      if (letters.length === 0 || sameLetters(letters, unit.inlet)) continue;
      const group = isSeparation(unit.code)
        ? isBlank(unit) && (await cutFor(unit, flowsheet, streams[0], letters))
        : refitted(unit, letters);
      if (group) put.push({ ...unit, ...group });
    }
    if (put.length === 0) break;
    flowsheet = applyEdit(flowsheet, { put });
  }
  return flowsheet;
}

function leadsTo(graph: FlowsheetGraph, from: string, to: string): boolean {
  const reached = new Set([from]);
  for (const id of reached) for (const stream of graph.outOf(id)) reached.add(stream.to);
  return reached.has(to);
}

/** A port has one stream, and a stream that closes a loop goes through an outlet, where it can be purged. */
function joining(flowsheet: Flowsheet, { from, port }: Port, to: string): Edit {
  const graph = new FlowsheetGraph(flowsheet);
  if (flowsheet.dialect === 'sfiles2') {
    const taken = graph
      .outOf(from)
      .filter((stream) => stream.to === to)
      .map((stream) => stream.port + 1);
    const tags = plantType(graph.unit(from).code)[2] === 2 ? [port === 0 ? 'tout' : 'bout'] : [];
    return { connect: [{ from, to, port: Math.max(0, ...taken), tags }] };
  }
  const replaced = [
    ...graph.outOf(from).filter((stream) => stream.port === port),
    ...(graph.unit(to).code === 'o' ? graph.into(to) : []),
  ];
  const remove = replaced.map(streamId);
  const closesLoop = graph.unit(from).code !== 'o' && graph.unit(to).code !== 'o' && leadsTo(graph, to, from);
  return closesLoop
    ? { remove, ...outletAt({ from, port }, graph.letters({ from, port }), idMaker(flowsheet)(), to) }
    : { remove, connect: [{ from, port, to }] };
}

/** Whether a stream may be drawn from one unit to another. */
export function mayJoin({ dialect, units }: Flowsheet, from: string, to: string): boolean {
  const [source, target] = [from, to].map((id) => units.find((unit) => unit.id === id)?.code);
  return from !== to && target !== (dialect === 'sfiles2' ? 'raw' : 'i') && !(source === 'o' && target === 'o');
}

export const connect = (port: Port, to: string): void =>
  gesture((drawing) => settled(applyEdit(drawing, joining(drawing, port, to))));

/** Applies an edit, and lets the units downstream follow it. */
export const amend = (edit: Edit): void =>
  gesture(
    (drawing) => settled(applyEdit(drawing, edit)),
    () => edit.connect && edit.put && refit(),
  );

/** A feed or reactor comes as the study has it; anything else is blank until a stream reaches it. */
async function newGroup(code: string, drawing: Drawing): Promise<ProcessGroup> {
  if (drawing.dialect === 'sfiles2') return { code, inlet: [], outlets: [] };
  const front =
    code === 'i' || code === 'rx' ? await ask((engine) => engine.frontGroups(currentStudy())).catch(() => []) : [];
  const undrawn = front?.find(
    (group) => group.code === code && !drawing.units.some((unit) => groupName(unit) === groupName(group)),
  );
  const count = code === 'o' ? 0 : code === 'dwc' ? 3 : isSeparation(code) || code === 'sp' ? 2 : 1;
  return undrawn ?? { code, inlet: [], outlets: Array.from({ length: count }, () => []) };
}

/** Adds a unit from the palette: at a place if it was dropped, and on a port if one is given. `goOn` selects its open stream. */
export function addUnit(
  code: string,
  { place, port, goOn }: { place?: Point; port?: Port | null; goOn?: boolean },
): void {
  let id = '';
  gesture(
    async (drawing) => {
      id = idMaker(drawing)();
      const added = applyEdit(drawing, { put: [{ id, ...(await newGroup(code, drawing)), ...place }] });
      return settled(
        port && added.units.some((unit) => unit.id === port.from) && mayJoin(added, port.from, id)
          ? applyEdit(added, joining(added, port, id))
          : added,
      );
    },
    (stored) => {
      const open = { from: id, port: 0 };
      if (goOn && new FlowsheetGraph(stored).letters(open).length > 0) pick([], open);
      else pick([id]);
      if (!place) refit();
    },
  );
}

/** Puts an offered group on a port, in place of an outlet that is there, and moves on to the next open stream. */
export function extend(port: Port, group: ProcessGroup): void {
  gesture(
    async (drawing) => {
      const graph = new FlowsheetGraph(drawing);
      const ends = graph
        .outOf(port.from)
        .filter((stream) => stream.port === port.port && graph.unit(stream.to).code === 'o');
      const cleared = applyEdit(drawing, { remove: ends.map(({ to }) => to) });
      const [id, reactor] = [idMaker(cleared)(), drawing.units.find(({ code }) => code === 'rx')];
      if (group.code === 'o')
        return applyEdit(
          cleared,
          outletAt(
            port,
            group.inlet,
            id,
            group.outlets.length > 0 ? (solventUser(graph, port) ?? reactor)?.id : undefined,
          ),
        );
      const existing = isSeparation(group.code) ? undefined : drawing.units.find(({ code }) => code === group.code);
      // Units that lost their feed when an earlier group was deleted are joined up again.
      const rejoined = (existing ? [] : group.outlets).flatMap((side, at) => {
        const waiting = cleared.units.find(
          (unit) => sameLetters(unit.inlet, side) && graph.into(unit.id).length === 0 && unit.id !== port.from,
        );
        return waiting ? [{ from: id, port: at, to: waiting.id }] : [];
      });
      const extended = applyEdit(cleared, {
        put: existing ? [] : [{ id, ...group }],
        connect: [{ ...port, to: existing?.id ?? id }, ...rejoined],
      });
      // A unit that uses a solvent comes with its make-up, which the engine knows.
      if (usesSolvent(group.code)) {
        const supplied = (await ask((engine) => engine.upright(currentStudy(), extended))) ?? extended;
        return { ...supplied, units: tidied(supplied) };
      }
      return rejoined.length > 0 ? { ...extended, units: tidied(extended) } : extended;
    },
    (stored) => {
      pick([], new FlowsheetGraph(stored).openPorts().at(0));
      refit();
    },
  );
}

export const tidy = (): void =>
  gesture(async (drawing) => ({ ...drawing, units: tidied(drawing, currentSelection()?.alternative) }), refit);

export function complete(): void {
  gesture(
    async (drawing) => {
      const completion = await ask((engine) => engine.complete(currentStudy(), drawing));
      if (completion?.dropped.length)
        notify({
          text: `No whole flowsheet holds all that you drew, so this one leaves out ${listed(completion.dropped)}.`,
          tone: 'info',
        });
      return completion && { ...completion.flowsheet, units: tidied(completion.flowsheet) };
    },
    () => {
      pick([]);
      refit();
    },
  );
}
