// Turns an exchanger for each match and interval into few exchangers. Two of one match become one wherever the
// others can be moved so that every approach still holds. Each step that is kept leaves a feasible network.
import { cached } from '../numerics/cached';
import { sum } from '../numerics/vectors';
import { meanDifference, pieceOf, type Arrangement, type Lane, type Piece } from './arrangement';

/** The approaches that may be worked out for each kind of step, which bounds the time for a large network. */
const EFFORT = { merging: 15e6, repairs: 3e6, quickRepairs: 3e5, tidying: 5e5 };
/** Pieces are moved about only on a stream that has no more than this many. */
const MOST_TO_MOVE = 16;
const MOST_REPAIRS = 5;
/** The exponent of an exchanger's cost in its area, and what a branch is worth as a share of a stream's exchangers. */
const [COST_EXPONENT, BRANCH_PENALTY] = [0.65, 0.25];

export const without = (lane: Lane, ...pieces: Piece[]): Lane =>
  lane.map((stage) => stage.filter((piece) => !pieces.includes(piece))).filter(({ length }) => length > 0);

/** The lane with two pieces as one: in place of either, or beside all that lies between them. */
export function joined(lane: Lane, first: Piece, second: Piece, whole: Piece): Lane[] {
  const [a, b] = [first, second].map((piece) => lane.findIndex((stage) => stage.includes(piece)));
  const at = (place: number): Lane => without(lane.with(place, [...lane[place], whole]), first, second);
  if (a === b) return [at(a)];
  const [low, high] = [Math.min(a, b), Math.max(a, b)];
  const spanning = lane.toSpliced(low, high - low + 1, [...lane.slice(low, high + 1).flat(), whole]);
  return [without(spanning, first, second), at(a), at(b)];
}

/** The lane with one piece elsewhere, in series or in parallel, or with two neighbouring stages as one. */
function* rearranged(lane: Lane): Generator<Lane> {
  for (const piece of lane.flat()) {
    const rest = without(lane, piece);
    for (let at = 0; at <= rest.length; at++) yield rest.toSpliced(at, 0, [piece]);
    for (let at = 0; at < rest.length; at++) yield rest.with(at, [...rest[at], piece]);
  }
  for (let at = 1; at < lane.length; at++) yield lane.toSpliced(at - 1, 2, [...lane[at - 1], ...lane[at]]);
}

/** The rearrangement of one stream that lowers a measure most. The network is left as it was. */
function bestMove(
  network: Arrangement,
  party: number,
  measure: (enough: number) => number,
): { lane: Lane; gain: number } {
  const now = network.lanes[party];
  const before = measure(Infinity);
  let [lane, least] = [now, before];
  for (const other of now.flat().length > MOST_TO_MOVE ? [] : rearranged(now)) {
    network.put(party, other);
    const value = measure(least);
    if (value < least * (1 - 1e-9)) [lane, least] = [other, value];
  }
  network.put(party, now);
  return { lane, gain: before - least };
}

/** Moves pieces until no approach on the `changed` streams is broken. It notes there the old lane of each that it changes. */
function repair(network: Arrangement, changed: Map<number, Lane>): boolean {
  for (let step = 0; ; step++) {
    const broken = [...changed.keys()]
      .flatMap((party) => network.lanes[party].flat())
      .filter((piece) => network.shortfall(piece) > 0);
    if (broken.length === 0 || step === MOST_REPAIRS) return broken.length === 0;
    const [best] = [...new Set(broken.flatMap((piece) => network.streamsOf(piece)))]
      .map((party) => ({ party, ...bestMove(network, party, (enough) => network.violation(party, enough)) }))
      .sort((a, b) => b.gain - a.gain);
    if (best.gain === 0) return false;
    if (!changed.has(best.party)) changed.set(best.party, network.lanes[best.party]);
    network.put(best.party, best.lane);
  }
}

/** The one piece that now stands for both, or null if they have to stay apart. */
function merge(network: Arrangement, first: Piece, second: Piece, repairing: boolean): Piece | null {
  const whole = pieceOf(first.ends, first.duty + second.duty);
  const streams = network.streamsOf(first);
  const [own, other] = streams.map((party) => joined(network.lanes[party], first, second, whole));
  for (const lanes of own.flatMap((lane) => other?.map((next) => [lane, next]) ?? [[lane]])) {
    const changed = new Map(streams.map((party) => [party, network.lanes[party]]));
    streams.forEach((party, at) => network.put(party, lanes[at]));
    const holds = (): boolean =>
      network.shortfall(whole) === 0 && streams.every((party) => network.violation(party, 0) === 0);
    if (repairing ? repair(network, changed) : holds()) return whole;
    for (const [party, lane] of changed) network.put(party, lane);
  }
  return null;
}

/** Tries each piece with the next of its match, for as long as that merges any. */
function mergeAll(network: Arrangement, repairing: boolean, effort: number): void {
  const limit = network.effort + effort;
  for (let count = Infinity; network.pieces().length < count;) {
    const [pieces, latest] = [network.pieces(), new Map<string, Piece>()];
    count = pieces.length;
    for (const piece of pieces) {
      if (network.effort > limit) break;
      const twin = cached(latest, piece.ends.join(), () => piece);
      if (twin !== piece) latest.set(piece.ends.join(), merge(network, twin, piece, repairing) ?? piece);
    }
  }
}

/** Moves pieces where that saves a branch or area. */
function tidy(network: Arrangement, effort: number): void {
  const limit = network.effort + effort;
  const cost = (party: number): number => {
    if (network.violation(party, 0) > 0) return Infinity;
    const pieces = network.lanes[party].flat();
    const sizes = pieces.map((piece) => (piece.duty / meanDifference(network.sections(piece))) ** COST_EXPONENT);
    return sum(sizes) * (1 + BRANCH_PENALTY * (pieces.length - network.lanes[party].length));
  };
  for (let round = 0, moved = true; moved && round < MOST_TO_MOVE; round++) {
    moved = false;
    network.lanes.forEach((_, party) => {
      if (network.effort > limit) return;
      const { lane, gain } = bestMove(network, party, () => cost(party));
      network.put(party, lane);
      moved ||= gain > 0;
    });
  }
}

export function simplify(network: Arrangement, quick: boolean): void {
  mergeAll(network, false, EFFORT.merging);
  mergeAll(network, true, quick ? EFFORT.quickRepairs : EFFORT.repairs);
  tidy(network, EFFORT.tidying);
}
