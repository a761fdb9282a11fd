import { isSeparation, usesSolvent } from './codes';
import type { Stream, Unit } from './flowsheet';
import type { FlowsheetGraph, Port } from './graph';
import { isSolvent } from './letters';

/** For a port that gives nothing but a solvent, the nearest unit upstream that brought it in. */
export function solventUser(graph: FlowsheetGraph, port: Port): Unit | undefined {
  const letters = graph.letters(port);
  if (letters.length !== 1 || !isSolvent(letters[0], graph.unit(port.from).inlet)) return undefined;
  const upstream = new Set([port.from]);
  for (const id of upstream) {
    const unit = graph.unit(id);
    if (usesSolvent(unit.code) && unit.inlet.includes(letters[0])) return unit;
    for (const { from } of graph.feeding(id)) upstream.add(from);
  }
  return undefined;
}

/** Whether a stream is the fresh or the recovered solvent of the unit that it enters. */
export function bringsSolvent(graph: FlowsheetGraph, stream: Stream): boolean {
  const [source, target, letters] = [graph.unit(stream.from), graph.unit(stream.to), graph.letters(stream)];
  return (
    usesSolvent(target.code) &&
    !isSeparation(source.code) &&
    letters.length === 1 &&
    isSolvent(letters[0], target.inlet)
  );
}
