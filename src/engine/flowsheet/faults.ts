import { listed } from '../units/format';
import { isSeparation, unitName, usesSolvent } from './codes';
import { idMaker, type Edit } from './edit';
import { groupName, isBlank, separation, streamId, type Flowsheet, type Unit } from './flowsheet';
import { FlowsheetGraph } from './graph';
import { isSolvent, mainLetters, sortLetters } from './letters';

/** Something to mend in a drawing. */
export interface Fault {
  /** The id of the unit or stream; null for the drawing as a whole. */
  at: string | null;
  /** An `error` keeps the drawing from getting numbers. `unfinished` does too, and is no mistake. */
  level: 'error' | 'unfinished' | 'warning';
  message: string;
  fix?: { label: string; edit: Edit };
}

export type Namer = (letters: readonly string[]) => string;

export const namer =
  (components: readonly { letter: string; name: string }[]): Namer =>
  (letters) =>
    listed(letters.map((letter) => components.find((each) => each.letter === letter)?.name ?? letter));

/** The unit, changed to take exactly these components. A separation keeps its cut, and new components go to its last outlet. */
export function refitted(unit: Unit, letters: string[]): Unit | null {
  if (!isSeparation(unit.code))
    return unit.code === 'rx' ? null : { ...unit, inlet: letters, outlets: unit.outlets.map(() => letters) };
  const added = letters.filter((letter) => !unit.inlet.includes(letter));
  const sides = unit.outlets.map((side, port) =>
    sortLetters([
      ...side.filter((letter) => letters.includes(letter)),
      ...(port === unit.outlets.length - 1 ? added : []),
    ]),
  );
  return sides.some((side) => side.length === 0) ? null : { ...unit, ...separation(unit.code, sides) };
}

function mismatch(unit: Unit, graph: FlowsheetGraph, name: Namer): Fault | null {
  const streams = graph.into(unit.id);
  const arriving = mainLetters(streams.flatMap((stream) => graph.letters(stream)));
  const leaving = mainLetters(unit.code === 'o' ? unit.inlet : unit.outlets.flat());
  const needed = mainLetters(unit.inlet).filter((letter) => !isSolvent(letter, unit.inlet) || unit.code === 'o');
  const missing = needed.filter((letter) => !arriving.includes(letter));
  // A reactor may use a component up, and may be given others beside its reactants.
  const lost = arriving.filter(
    (letter) =>
      !leaving.includes(letter) &&
      !(unit.code === 'rx' && unit.inlet.includes(letter)) &&
      !(usesSolvent(unit.code) && isSolvent(letter, arriving)),
  );
  if (missing.length + lost.length === 0 || arriving.length === 0) return null;
  if (unit.code === 'rx' && lost.length === 0)
    return { at: unit.id, level: 'unfinished', message: `The reactor gets no ${name(missing)} yet.` };

  const parts = [
    missing.length > 0 && `needs ${name(missing)}, which its feed does not hold`,
    lost.length > 0 && `has no outlet for ${name(lost)}, which its feed brings`,
  ].filter((part) => part !== false);
  const [at, fitted] = [streamId(streams[0]), refitted(unit, arriving)];
  const fix = fitted
    ? { label: `Change it to ${groupName(fitted)}`, edit: { put: [fitted] } }
    : { label: 'Disconnect it', edit: { remove: [at] } };
  return { at, level: 'error', message: `${groupName(unit)} ${listed(parts)}.`, fix };
}

/** What breaks the connectivity rules in a process-group flowsheet, whatever its study. */
export function connectionFaults(flowsheet: Flowsheet, name: Namer = listed): Fault[] {
  if (flowsheet.dialect === 'sfiles2') return [];
  const graph = new FlowsheetGraph(flowsheet);
  const newId = idMaker(flowsheet)();
  const free = graph.openPorts();
  return flowsheet.units.flatMap((unit): Fault[] => {
    const { id, code, inlet } = unit;
    if (isBlank(unit)) {
      const how = code === 'i' || graph.into(id).length > 0 ? 'Choose its components.' : 'Connect a stream to it.';
      return [{ at: id, level: 'unfinished', message: `This ${unitName(code)} has no components yet. ${how}` }];
    }
    if (code === 'i' || graph.feeding(id).length > 0)
      return [mismatch(unit, graph, name)].filter((fault) => fault !== null);
    const source = free.find((port) => port.from !== id && graph.letters(port).join() === inlet.join());
    const feed = {
      put: [{ id: newId, code: 'i', inlet: [], outlets: [inlet] }],
      connect: [{ from: newId, port: 0, to: id }],
    };
    const fix = source
      ? { label: `Connect stream ${inlet.join('')}`, edit: { connect: [{ ...source, to: id }] } }
      : flowsheet.units.some((each) => each.code === 'i')
        ? undefined
        : { label: 'Give it a feed', edit: feed };
    return [{ at: id, level: 'unfinished', message: `Nothing feeds ${groupName(unit)} yet.`, fix }];
  });
}
