// Where the exchangers of a network sit. A process stream passes through stages, listed from its hot end. The
// exchangers of one stage lie on parallel branches, which all leave at one temperature (as in Yee and Grossmann 1990).
import { cached } from '../numerics/cached';
import { logMean, sum } from '../numerics/vectors';
import type { Party } from './intervals';
import { SAME_TEMPERATURE, type HeatStream } from './problem';
import type { Transfer } from './transshipment';

export interface Piece {
  /** The hot and the cold party. */
  ends: readonly [number, number];
  duty: number;
  /** For each end, the heat between the stream's hot end and the two ends of its stage. */
  start: [number, number];
  finish: [number, number];
}

export type Lane = readonly (readonly Piece[])[];

/** Temperature against the heat from a stream's hot end. */
interface Profile {
  heat: number[];
  T: number[];
}

/** The temperatures on the two sides, after a share of the exchanger's duty from its hot end. */
export interface Section {
  share: number;
  hot: number;
  cold: number;
}

/** An approach may fall short by this much, since temperatures that close were taken as one, K. */
export const TOLERANCE = 3 * SAME_TEMPERATURE;

export const pieceOf = (ends: Piece['ends'], duty: number): Piece => ({ ends, duty, start: [0, 0], finish: [0, 0] });

function profileOf({ hot, segments }: HeatStream): Profile {
  const fromHotEnd = hot ? segments : segments.toReversed();
  let heat = 0;
  return {
    heat: [0, ...fromHotEnd.map(({ duty }) => (heat += duty))],
    T: [Math.max(fromHotEnd[0].from, fromHotEnd[0].to), ...fromHotEnd.map(({ from, to }) => Math.min(from, to))],
  };
}

export class Arrangement {
  /** For each party. A utility's is empty, since it serves every exchanger afresh. */
  readonly lanes: Lane[];
  /** How many approaches have been worked out. It measures effort alike on every machine. */
  effort = 0;
  private readonly profiles: Profile[];

  /** Starts with a stage for each interval, which always keeps the approach. */
  constructor(
    readonly parties: Party[],
    private readonly approach: number,
    transfers: Transfer[],
  ) {
    this.profiles = parties.map(({ stream, utility }) =>
      stream ? profileOf(stream) : { heat: [0], T: [utility?.supply ?? 0] },
    );
    const stages = parties.map(() => new Map<number, Piece[]>());
    for (const { hot, cold, interval, duty } of transfers.toSorted((a, b) => a.interval - b.interval)) {
      const piece = pieceOf([hot, cold], duty);
      for (const end of this.streamsOf(piece)) cached(stages[end], interval, () => []).push(piece);
    }
    this.lanes = parties.map(() => []);
    stages.forEach((own, party) => this.put(party, [...own.values()]));
  }

  /** The ends of a piece that are process streams. */
  streamsOf({ ends }: Piece): number[] {
    return ends.filter((end) => this.parties[end].stream);
  }

  pieces(): Piece[] {
    return [...new Set(this.lanes.flat(2))];
  }

  put(party: number, lane: Lane): void {
    const side = this.parties[party].hot ? 0 : 1;
    let heat = 0;
    for (const stage of (this.lanes[party] = lane)) {
      const start = heat;
      for (const { duty } of stage) heat += duty;
      for (const piece of stage) {
        piece.start[side] = start;
        piece.finish[side] = heat;
      }
    }
  }

  temperature(piece: Piece, side: number, share: number): number {
    return this.tangent(piece, side, share).T;
  }

  /** One side of a piece after a share of its duty: the heat from the stream's hot end, and the K per W there. */
  tangent({ ends, start, finish }: Piece, side: number, share: number): { T: number; heat: number; slope: number } {
    const { heat, T } = this.profiles[ends[side]];
    if (heat.length === 1) return { T: T[0], heat: 0, slope: 0 };
    const here = start[side] + share * (finish[side] - start[side]);
    let at = 1;
    while (at + 1 < heat.length && heat[at] < here) at++;
    const slope = (T[at] - T[at - 1]) / (heat[at] - heat[at - 1]);
    return { T: T[at - 1] + slope * (here - heat[at - 1]), heat: here, slope };
  }

  required({ ends: [hot, cold] }: Piece): number {
    return (this.parties[hot].utility ?? this.parties[cold].utility)?.approach ?? this.approach;
  }

  /** Both ends of a counter-current exchanger, and each point within it where a stream's slope changes. */
  sections(piece: Piece): Section[] {
    return this.bends(piece)
      .sort((a, b) => a - b)
      .map((share) => ({ share, hot: this.temperature(piece, 0, share), cold: this.temperature(piece, 1, share) }));
  }

  /** The K by which a piece breaks its approach. */
  shortfall(piece: Piece): number {
    this.effort++;
    let closest = Infinity;
    for (const share of this.bends(piece))
      closest = Math.min(closest, this.temperature(piece, 0, share) - this.temperature(piece, 1, share));
    return Math.max(this.required(piece) - TOLERANCE - closest, 0);
  }

  /** Summed over the pieces on a stream. It stops counting once it is past `enough`. */
  violation(party: number, enough = Infinity): number {
    let total = 0;
    for (const stage of this.lanes[party]) {
      for (const piece of stage) total += this.shortfall(piece);
      if (total > enough) break;
    }
    return total;
  }

  private bends({ ends, start, finish }: Piece): number[] {
    const shares = [0, 1];
    for (let side = 0; side < 2; side++) {
      for (const heat of this.profiles[ends[side]].heat)
        if (heat > start[side] && heat < finish[side]) shares.push((heat - start[side]) / (finish[side] - start[side]));
    }
    return shares;
  }
}

/** Duty over U·A, from the log-mean difference of each zone between two sections. */
export function meanDifference(sections: Section[]): number {
  const gap = ({ hot, cold }: Section): number => hot - cold;
  return (
    1 / sum(sections.slice(1).map((end, at) => (end.share - sections[at].share) / logMean(gap(sections[at]), gap(end))))
  );
}
