import { isSeparation } from '../flowsheet/codes';
import { idMaker, type Edit } from '../flowsheet/edit';
import type { Fault, Namer } from '../flowsheet/faults';
import { groupName, isBlank, separation, streamId, type Unit } from '../flowsheet/flowsheet';
import { outletAt, type FlowsheetGraph, type Port } from '../flowsheet/graph';
import { bringsSolvent } from '../flowsheet/solventUser';
import type { Basis } from '../synthesis/basis';
import { endOf } from '../synthesis/recycle';
import { lettersOf, setOfLetters } from '../synthesis/problem';
import { streamKey, type Group } from '../synthesis/superstructure';
import type { Synthesis } from '../synthesis/synthesis';
import { techniqueOf } from '../techniques/registry';
import type { Front } from './front';
import { Bench, replacing } from './judge';
import { makeUpFaults, solventEndFaults } from './solventLoops';

/** The separations of a drawing, as far as they are sound. */
export interface Train {
  /** By the `streamKey` of what each splits. */
  groups: Map<number, Group>;
  bench: Bench;
  faults: Fault[];
  /** The fault of the first separation that cannot be part of any flowsheet. */
  unusable?: Fault;
}

/** The edit that turns a separation over, if it is drawn upside down. */
export function turningOver(
  unit: Unit,
  group: Group,
  graph: FlowsheetGraph,
  { basis, problem }: Synthesis,
): Edit | null {
  if (!basis || unit.outlets.every((side, port) => setOfLetters(problem, side) === group.outlets[port])) return null;
  return replacing(
    unit,
    separation(
      unit.code,
      group.outlets.map((set) => lettersOf(problem, set)),
    ),
    graph,
  );
}

const TOP_OUTLETS: Record<string, string | undefined> = {
  cz: 'The solid',
  czm: 'The solid',
  dc: 'The lighter phase',
  ll: 'The extract',
};

function upsideDown(unit: Unit, group: Group, graph: FlowsheetGraph, synthesis: Synthesis, name: Namer): Fault[] {
  const edit = turningOver(unit, group, graph, synthesis);
  if (!edit) return [];
  const technique = techniqueOf(unit.code);
  const side = technique?.byVolatility
    ? 'The more volatile side'
    : technique?.material && !technique.composite
      ? `What the ${technique.material} takes`
      : (TOP_OUTLETS[unit.code] ?? 'The lower-boiling side');
  const message = `${side}, ${name(lettersOf(synthesis.problem, group.outlets[0]))}, leaves at the top.`;
  return [{ at: unit.id, level: 'warning', message, fix: { label: 'Swap top and bottom', edit } }];
}

/** What is wrong where a stream ends, at an outlet or at an open port. */
function endFaults(
  port: Port,
  outlet: Unit | undefined,
  graph: FlowsheetGraph,
  front: Front,
  synthesis: Synthesis,
  basis: Basis | null,
  name: Namer,
): Fault[] {
  const letters = graph.letters(port);
  const set = setOfLetters(synthesis.problem, letters);
  if (set === null || set === 0) return [];
  const at = outlet?.id ?? port.from;
  const block = basis ? basis.endOf(set) : endOf(synthesis.structure, set);
  if (block?.solvent) return solventEndFaults(port, outlet, graph, name);
  if (!block) {
    const isSplittable =
      (basis?.blocksOf(set) ?? synthesis.structure.blocks.filter((each) => each.set & set)).length > 1;
    return isSplittable
      ? [{ at, level: 'unfinished', message: `Stream ${letters.join('')} still has to be split.` }]
      : [];
  }

  const reactor = front.units.find(({ code }) => code === 'rx');
  const recycle = outlet && graph.outOf(outlet.id).at(0);
  if (recycle && (block.returned === 0 || !front.units.some(({ id }) => id === recycle.to))) {
    const why =
      block.returned > 0
        ? 'A recycle goes to the reactor.'
        : block.product
          ? `Stream ${letters.join('')} is a product, and does not return.`
          : `No reaction uses ${name(letters)}, so it would build up.`;
    return [
      {
        at: streamId(recycle),
        level: 'error',
        message: why,
        fix: { label: 'Remove this recycle', edit: { remove: [streamId(recycle)] } },
      },
    ];
  }
  if (recycle || block.returned === 0 || !reactor) return [];
  const edit = outletAt(port, letters, outlet?.id ?? idMaker(graph.flowsheet)(), reactor.id);
  return [
    {
      at,
      level: 'warning',
      message: `Unreacted ${name(letters)} must return to the reactor. The numbers assume so.`,
      fix: { label: 'Draw the recycle', edit },
    },
  ];
}

/** Judges every separation, and every end of a stream. */
export function checkTrain(graph: FlowsheetGraph, front: Front, synthesis: Synthesis, name: Namer): Train {
  const bench = new Bench(graph, synthesis);
  const train: Train = { groups: new Map(), bench, faults: [] };
  const { units, streams } = graph.flowsheet;
  for (const unit of units.filter((each) => isSeparation(each.code) && !isBlank(each))) {
    const group = bench.verdict(unit) as Group | Fault;
    if ('message' in group) {
      train.faults.push(group);
      train.unusable ??= group;
    } else if (train.groups.has(streamKey(group.set, group.summary?.basis))) {
      const message = `Stream ${unit.inlet.join('')} is already split by another unit, so ${groupName(unit)} is one too many.`;
      train.faults.push({
        at: unit.id,
        level: 'error',
        message,
        fix: { label: 'Delete it', edit: { remove: [unit.id] } },
      });
    } else {
      train.groups.set(streamKey(group.set, group.summary?.basis), group);
      train.faults.push(
        ...upsideDown(unit, group, graph, synthesis, name),
        ...makeUpFaults(unit, group, graph, synthesis.problem),
      );
    }
  }

  const isInTrain = ({ from }: Port): boolean => isSeparation(graph.unit(from).code) || from === front.outlet?.from;
  for (const port of graph.openPorts().filter(isInTrain))
    train.faults.push(...endFaults(port, undefined, graph, front, synthesis, bench.basisAt(port), name));
  for (const stream of streams.filter(isInTrain)) {
    const target = graph.unit(stream.to);
    if (target.code === 'o')
      train.faults.push(...endFaults(stream, target, graph, front, synthesis, bench.basisAt(stream), name));
    else if (
      !isSeparation(target.code) ||
      graph.into(target.id).filter((each) => !bringsSolvent(graph, each)).length > 1
    ) {
      const message =
        'No generated flowsheet joins streams again. A recycle goes through an outlet to the reactor, or comes from a splitter.';
      train.faults.push({
        at: streamId(stream),
        level: 'error',
        message,
        fix: { label: 'Disconnect it', edit: { remove: [streamId(stream)] } },
      });
    }
  }
  return train;
}
