import { InputError } from '../errors';
import { listed } from '../units/format';
import { reactionNames, throughput, type Amounts, type Network } from './network';

/** No column parts compounds that boil closer than this, K. */
export const LEAST_GAP = 0.01;
/** A reactor has an effluent for each set of its passengers, so their number must stay small. */
const MOST_PASSENGERS = 4;
const MOST_IN_EFFLUENT = 16;

/** What may leave a reactor. Sharp splits cut it into runs of neighbours, which are all the streams that can follow. */
export interface Effluent {
  reactor: number;
  /** In boiling order. */
  members: number[];
  /** What came in with a mixture and goes through unchanged: inerts, and reactants in excess. */
  passengers: number[];
}

export interface Superstructure {
  /** By reactor. */
  throughputs: { inlet: Amounts; outlet: Amounts }[];
  effluents: Effluent[];
  /** The reactors that a mixture from the reactor `source` may enter without being parted. */
  takers(source: number, mixture: number[]): number[];
}

const subsets = (items: number[]): number[][] =>
  items.reduce<number[][]>((found, item) => [...found, ...found.map((subset) => [...subset, item])], [[]]);

/** The first and one past the last place of every run in a list, the longest runs first. */
export function* runsOf(count: number): Generator<[number, number]> {
  for (let length = count; length > 0; length--)
    for (let start = 0; start + length <= count; start++) yield [start, start + length];
}

export function superstructureOf({ species, reactors }: Network): Superstructure {
  const throughputs = reactors.map(throughput);
  const users = species.map((_, each) => throughputs.flatMap(({ inlet }, at) => (inlet.has(each) ? [at] : [])));
  // An inert that returned to the reactor that it left would build up.
  const takers = (source: number, mixture: number[]): number[] =>
    [...new Set(mixture.flatMap((each) => users[each]))].filter((at) =>
      mixture.every((each) => throughputs[at].inlet.has(each) || (species[each].inert && at !== source)),
    );

  const passengers = reactors.map(() => new Set<number>());
  const effluentsOf = (reactor: number): Effluent[] => {
    const name = listed(reactionNames(reactors[reactor]));
    const { outlet } = throughputs[reactor];
    if (passengers[reactor].size > MOST_PASSENGERS)
      throw new InputError(
        `More than ${MOST_PASSENGERS} inerts and spare reactants could pass through the reactor of ${name}. Mark fewer compounds as inert.`,
      );
    if (outlet.size > MOST_IN_EFFLUENT)
      throw new InputError(`More than ${MOST_IN_EFFLUENT} compounds leave the reactor of ${name}. Lump some of them.`);
    return subsets([...passengers[reactor]]).map((present) => ({
      reactor,
      members: [...new Set([...outlet.keys(), ...present])].sort((a, b) => species[a].Tb - species[b].Tb || a - b),
      passengers: present,
    }));
  };

  // A new passenger gives its reactor new streams, which may carry it further.
  const pending = new Set(reactors.keys());
  for (const source of pending) {
    pending.delete(source);
    for (const { members } of effluentsOf(source)) {
      for (const [start, end] of runsOf(members.length)) {
        const mixture = members.slice(start, end);
        for (const taker of mixture.length > 1 ? takers(source, mixture) : []) {
          for (const each of mixture) {
            if (taker === source || each === reactors[taker].key || passengers[taker].has(each)) continue;
            passengers[taker].add(each);
            pending.add(taker);
          }
        }
      }
    }
  }
  return { throughputs, effluents: reactors.flatMap((_, at) => effluentsOf(at)), takers };
}
