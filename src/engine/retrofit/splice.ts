// Puts a substitute in a site's place, and leaves the rest of the flowsheet as it is (Xu 2023, step R.6).
import { InputError } from '../errors';
import { applyEdit, idMaker } from '../flowsheet/edit';
import { separation, streamId, type Flowsheet, type Stream, type Unit } from '../flowsheet/flowsheet';
import { outletAt, type FlowsheetGraph, type Port } from '../flowsheet/graph';
import type { ComponentSet } from '../numerics/bitset';
import type { Basis } from '../synthesis/basis';
import { lettersOf } from '../synthesis/problem';
import type { Option } from './options';
import { makeUpsOf, type Site } from './sites';

/**
 * The first new unit takes the id of the first old one, and a later one that of an old unit of its kind. Solvent loops
 * are left open, for the design to close.
 */
export function spliced(graph: FlowsheetGraph, site: Site, option: Option): { flowsheet: Flowsheet; units: string[] } {
  const { problem } = site.basis;
  const newId = idMaker(graph.flowsheet);
  const [put, connect, units]: [Unit[], Stream[], string[]] = [[], [], []];
  const unused = site.exits.filter(({ set }) => !(set & (problem.solvents ?? 0)));
  const isOutlet = ({ to }: Stream): boolean => graph.unit(to).code === 'o';

  function leave(port: Port, set: ComponentSet, basis: Basis): void {
    const end = basis.endOf(set);
    const at = unused.findIndex(
      (exit) => exit.set === set && graph.letters(exit.stream).length === lettersOf(problem, set).length,
    );
    if (at >= 0) {
      connect.push({ ...port, to: unused.splice(at, 1)[0].stream.to });
      return;
    }
    // A product that now leaves in two streams, or with another trace in it, gets an outlet like the one it had.
    const like = end?.solvent ? undefined : site.exits.find((exit) => exit.set === (end?.set ?? set))?.stream;
    if (!end?.solvent && !(like && isOutlet(like)))
      throw new InputError('Its outlets do not fit the units that follow.');
    const edit = outletAt(port, lettersOf(problem, set), newId(), like && graph.outOf(like.to).at(0)?.to);
    put.push(...edit.put);
    connect.push(...edit.connect);
  }

  const [head, ...spare] = site.units;
  function idFor({ group }: Option): string {
    const at = spare.findIndex((id) => graph.unit(id).code === group.code);
    return at < 0 ? newId() : spare.splice(at, 1)[0];
  }

  function place({ group, next }: Option, id: string): string {
    units.push(id);
    const sides = group.outlets.map((set) => lettersOf(problem, set));
    put.push({ id, ...separation(group.code, sides) });
    next.forEach((following, port) => {
      if (following) connect.push({ from: id, port, to: place(following, idFor(following)) });
      else leave({ from: id, port }, group.outlets[port], group.summary?.next[port] ?? site.basis);
    });
    return id;
  }

  place(option, head);
  const idle = site.exits.map(({ stream }) => stream).filter(({ to }) => !connect.some((stream) => stream.to === to));
  if (!idle.every(isOutlet)) throw new InputError('Its outlets do not fit the units that follow.');
  const remove = [
    ...spare,
    ...makeUpsOf(site, graph, problem),
    ...idle.map(({ to }) => to),
    ...site.units.flatMap((id) => graph.outOf(id).map(streamId)),
  ];
  return { flowsheet: applyEdit(graph.flowsheet, { remove, put, connect }), units };
}
