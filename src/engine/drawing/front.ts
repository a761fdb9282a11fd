import { isMakeUp } from '../design/network';
import { idMaker, type Edit } from '../flowsheet/edit';
import type { Fault } from '../flowsheet/faults';
import { groupName, isBlank, type Flowsheet, type Unit } from '../flowsheet/flowsheet';
import type { FlowsheetGraph, Port } from '../flowsheet/graph';
import { sameLetters, sortLetters } from '../flowsheet/letters';
import { assemble } from '../synthesis/assemble';
import { namesOf, setOfLetters } from '../synthesis/problem';
import type { Synthesis } from '../synthesis/synthesis';
import { listed } from '../units/format';

/** The part of a drawing before its first separation. */
export interface Front {
  units: Unit[];
  /** Where the stream to be separated comes out. Null while the front is at fault. */
  outlet: Port | null;
  faults: Fault[];
}

const isFront = ({ code }: Unit): boolean => code === 'i' || code === 'm' || code === 'rx';

/** The study's feeds, with its reactor or mixer last. */
export function studyFront({ problem, structure, superstructure }: Synthesis): Flowsheet {
  const { flowsheet, feeds } = assemble(problem, structure, {
    node: superstructure.root,
    arc: null,
    children: [],
    score: 0,
  });
  const units = flowsheet.units.filter(isFront);
  return { units, streams: units.length > 1 ? feeds : [] };
}

/** Puts the study's front in place of the drawn one, and keeps what was connected to that. */
function replacement(graph: FlowsheetGraph, drawn: Unit[], wanted: Flowsheet): Edit {
  const newId = idMaker(graph.flowsheet);
  const ids = new Map(wanted.units.map(({ id }) => [id, newId()]));
  const renamed = (id: string): string => ids.get(id) as string;
  const head = wanted.units[wanted.units.length - 1];
  const first = graph.flowsheet.units.find(
    (unit) =>
      !isFront(unit) &&
      graph.feeding(unit.id).every(({ from }) => isFront(graph.unit(from))) &&
      sameLetters(unit.inlet, head.outlets[0]),
  );
  const recycles =
    head.code === 'rx'
      ? drawn.flatMap(({ id }) => graph.into(id)).filter(({ from }) => graph.unit(from).code === 'o')
      : [];
  return {
    remove: drawn.map(({ id }) => id),
    put: wanted.units.map((unit) => ({ ...unit, id: renamed(unit.id) })),
    connect: [
      ...wanted.streams.map(({ from, to }) => ({ from: renamed(from), port: 0, to: renamed(to) })),
      ...recycles.map((stream) => ({ ...stream, to: renamed(head.id) })),
      ...(first ? [{ from: renamed(head.id), port: 0, to: first.id }] : []),
    ],
  };
}

/** The drawn feeds must hold what the study's hold, and all flow to its reactor, or together if it has none. */
export function checkFront(graph: FlowsheetGraph, synthesis: Synthesis): Front {
  const wanted = studyFront(synthesis);
  const units = graph.flowsheet.units.filter((unit) => isFront(unit) && !isMakeUp(unit, synthesis.problem));
  const fed = (among: Unit[]): string[] =>
    sortLetters(among.flatMap(({ code, outlets }) => (code === 'i' ? outlets[0] : [])));
  const fault = (at: string | null, level: Fault['level'], message: string): Front => {
    const fix = {
      label: `Draw the study’s ${wanted.units.at(-1)?.code === 'rx' ? 'feeds and reactor' : 'feed'}`,
      edit: replacement(graph, units, wanted),
    };
    return { units, outlet: null, faults: [{ at, level, message, fix }] };
  };
  if (units.some(isBlank)) return { units, outlet: null, faults: [] };

  const reactor = wanted.units.find(({ code }) => code === 'rx');
  const reactors = units.filter(({ code }) => code === 'rx');
  const feedNames = listed(wanted.units.filter(({ code }) => code === 'i').map(groupName));
  const foreign = units.find(
    (unit) => unit.code === 'i' && unit.outlets[0].some((letter) => !fed(wanted.units).includes(letter)),
  );
  if (reactors.length > Number(reactor !== undefined)) {
    return fault(
      reactors[reactors.length - 1].id,
      'error',
      reactor ? 'The study has only one reactor.' : 'The study has no reactions, so it needs no reactor.',
    );
  }
  if (foreign)
    return fault(foreign.id, 'error', `${groupName(foreign)} is not what the study feeds, which is ${feedNames}.`);
  if (!sameLetters(fed(units), fed(wanted.units)))
    return fault(
      null,
      'unfinished',
      `The study’s feed of ${listed(
        namesOf(
          synthesis.problem,
          setOfLetters(
            synthesis.problem,
            fed(wanted.units).filter((letter) => !fed(units).includes(letter)),
          ) ?? 0,
        ),
      )} is not drawn yet.`,
    );
  if (reactor && reactors.length === 0) return fault(null, 'unfinished', 'The study’s reactor is not drawn yet.');
  if (reactor && !sameLetters(reactors[0].outlets[0], reactor.outlets[0])) {
    return fault(reactors[0].id, 'error', `The study’s reactions make this reactor ${groupName(reactor)}.`);
  }

  const last = units.filter(({ id }) => !graph.outOf(id).some(({ to }) => isFront(graph.unit(to))));
  const stray = last.find((unit) => (reactor ? unit !== reactors[0] : last.length > 1));
  if (!stray && last.length === 1) return { units, outlet: { from: last[0].id, port: 0 }, faults: [] };
  const target = reactor ? 'the reactor' : 'one mixer with the other feeds';
  return fault(
    stray?.id ?? null,
    stray && graph.outOf(stray.id).length === 0 ? 'unfinished' : 'error',
    `${stray ? groupName(stray) : 'Each feed'} must flow to ${target}.`,
  );
}
