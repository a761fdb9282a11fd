import { separation, type Flowsheet, type ProcessGroup, type Stream } from '../flowsheet/flowsheet';
import { only, setOf } from '../numerics/bitset';
import type { Choice } from './kBest';
import { lettersOf, type Problem } from './problem';
import type { Block, RecycleStructure } from './recycle';

/** A place in the separation train: the unit there, and the stream that feeds it. */
export interface Station {
  id: string;
  choice: Choice;
  inlet: Stream;
  /** Set where the stream leaves the train. */
  block?: Block;
  /** The stream back to the reactor, or for a solvent to the unit that uses it. */
  recycle?: Stream;
  /** The fresh solvent of such a unit. */
  makeUp?: Stream;
  next: Station[];
}

export interface Assembly {
  flowsheet: Flowsheet;
  /** The stream of each feed. */
  feeds: Stream[];
  reactorId: string | null;
  train: Station;
}

/** A station and all those downstream of it, added to `found`. */
export function stationsOf(station: Station, found: Station[] = []): Station[] {
  found.push(station);
  for (const next of station.next) stationsOf(next, found);
  return found;
}

/** Builds the whole flowsheet around one choice of separations: feeds, reactor or mixer, outlets and recycles. */
export function assemble(problem: Problem, { reactants }: RecycleStructure, choice: Choice): Assembly {
  const flowsheet: Flowsheet = { units: [], streams: [] };
  const add = (group: ProcessGroup): string => {
    const id = `u${flowsheet.units.length + 1}`;
    flowsheet.units.push({ id, ...group });
    return id;
  };
  const connect = (from: string, port: number, to: string): Stream => {
    flowsheet.streams.push({ from, port, to });
    return { from, port, to };
  };

  const all = lettersOf(problem, choice.node.set);
  const feedIds = problem.feeds.map(({ flows }) => {
    const fed = setOf(flows.flatMap((flow, i) => (flow > 0 ? [i] : [])));
    return add({ code: 'i', inlet: [], outlets: [lettersOf(problem, fed)] });
  });
  const reactorId = problem.reactor ? add({ code: 'rx', inlet: lettersOf(problem, reactants), outlets: [all] }) : null;
  const head = reactorId ?? (feedIds.length > 1 ? add({ code: 'm', inlet: all, outlets: [all] }) : null);

  function place(here: Choice, from: string, port: number, user: string | null = null): Station {
    const letters = lettersOf(problem, here.node.set);
    if (here.arc) {
      const { code, outlets, solvent } = here.arc.group;
      const id = add(
        separation(
          code,
          outlets.map((set) => lettersOf(problem, set)),
        ),
      );
      const inlet = connect(from, port, id);
      const fresh =
        solvent === undefined ? null : add({ code: 'i', inlet: [], outlets: [lettersOf(problem, only(solvent))] });
      const makeUp = fresh ? connect(fresh, 0, id) : undefined;
      return {
        id,
        choice: here,
        inlet,
        makeUp,
        next: here.children.map((child, at) => place(child, id, at, fresh ? id : user)),
      };
    }
    const block = here.node.end ?? undefined;
    const target = block?.solvent ? user : block?.returned ? reactorId : null;
    const id = add({ code: 'o', inlet: letters, outlets: target ? [letters] : [] });
    const inlet = connect(from, port, id);
    return { id, choice: here, inlet, block, recycle: target ? connect(id, 0, target) : undefined, next: [] };
  }

  const feeds = head ? feedIds.map((id) => connect(id, 0, head)) : [];
  const train = place(choice, head ?? feedIds[0], 0);
  return { flowsheet, feeds: head ? feeds : [train.inlet], reactorId, train };
}
