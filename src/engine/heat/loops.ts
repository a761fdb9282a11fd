// Loop breaking. With the order of the exchangers fixed, temperatures are linear in the duties, so an LP can shift
// duty round the network's loops until it does without one of them. Every stream and utility keeps its whole duty.
import { sum } from '../numerics/vectors';
import { withProgram, type Highs } from '../optimization/highs';
import { Program, type Term } from '../optimization/program';
import { pieceOf, type Arrangement, type Lane, type Piece } from './arrangement';
import { joined, without } from './merging';

/** A larger network is left as it is, and no more programs than this are solved. */
const MOST = { pieces: 80, programs: 500 };
/** A bent stream is linearised again up to this many times. */
const ROUNDS = 3;

/** The temperature of one side of a piece after a share of its duty, as terms in the duties and a constant. */
function linearised(
  network: Arrangement,
  piece: Piece,
  side: number,
  share: number,
  variable: Map<Piece, number>,
): { terms: Term[]; constant: number } {
  const { T, slope, heat } = network.tangent(piece, side, share);
  const lane = network.lanes[piece.ends[side]];
  const own = lane.findIndex((stage) => stage.includes(piece));
  const terms = lane
    .slice(0, own + 1)
    .flatMap((stage, at) =>
      stage.map((each): Term => [variable.get(each) as number, slope * (at === own ? share : 1)]),
    );
  return { terms, constant: T - slope * heat };
}

class LoopBreaker {
  private programs = 0;
  private readonly totals: number[];
  private readonly unit: number;

  constructor(
    private readonly highs: Highs,
    private readonly network: Arrangement,
  ) {
    const pieces = network.pieces();
    this.totals = network.parties.map((_, party) =>
      sum(pieces.map(({ ends, duty }) => (ends.includes(party) ? duty : 0))),
    );
    this.unit = sum(this.totals) / pieces.length / 100;
  }

  /** Takes these lanes if some duties make them feasible. Otherwise the network is left as it was. */
  adopt(changes: [number, Lane][]): boolean {
    const { network } = this;
    const [lanes, duties] = [[...network.lanes], network.pieces().map((piece) => [piece, piece.duty] as const)];
    for (const [party, lane] of changes) network.put(party, lane);
    if (this.rebalance()) return true;
    for (const [piece, duty] of duties) piece.duty = duty;
    lanes.forEach((lane, party) => network.put(party, lane));
    return false;
  }

  private rebalance(): boolean {
    const { network, unit } = this;
    const pieces = network.pieces();
    const program = new Program();
    const variable = new Map(pieces.map((piece) => [piece, program.variable('duty')]));
    for (const [party, total] of this.totals.entries()) {
      const own = pieces.flatMap(({ ends }, at): Term[] => (ends.includes(party) ? [[at, 1]] : []));
      if (own.length > 0) program.row(own, { lower: total / unit, upper: total / unit });
      else if (total > 0) return false;
    }
    for (let round = 0; round < ROUNDS && this.programs++ < MOST.programs; round++) {
      for (const piece of round === 0 ? pieces : pieces.filter((each) => network.shortfall(each) > 0)) {
        for (const { share } of network.sections(piece)) {
          const [hot, cold] = [0, 1].map((side) => linearised(network, piece, side, share, variable));
          const terms = [hot, cold].flatMap((each, side) =>
            each.terms.map(([at, slope]): Term => [at, (side ? -slope : slope) * unit]),
          );
          program.row(terms, { lower: network.required(piece) - hot.constant + cold.constant - 1e-7 });
        }
      }
      const { solution } = withProgram(this.highs, program, (loaded) => loaded.solve());
      if (!solution) return false;
      pieces.forEach((piece, at) => (piece.duty = solution.values[at] * unit));
      const idle = pieces.filter(({ duty }) => duty < 1e-8 * unit);
      network.lanes.forEach((lane, party) => network.put(party, lane));
      if (pieces.some((piece) => !idle.includes(piece) && network.shortfall(piece) > 0)) continue;
      network.lanes.forEach((lane, party) => network.put(party, without(lane, ...idle)));
      return true;
    }
    return false;
  }

  /** Tries to do without a piece, or to make it one with another of its match. */
  remove(piece: Piece): boolean {
    const { network } = this;
    if (this.programs >= MOST.programs) return false;
    const streams = network.streamsOf(piece);
    const pieces = network.pieces();
    const twins = pieces.filter((each) => each !== piece && each.ends.join() === piece.ends.join());
    if (this.adopt(streams.map((party) => [party, without(network.lanes[party], piece)]))) return true;
    // Of two twins the smaller comes first, and has had its turn with the larger.
    return twins
      .filter((twin) => twin.duty >= piece.duty && Math.abs(this.placeOf(twin, twins, piece)) === 1)
      .some((twin) => {
        const whole = pieceOf(piece.ends, piece.duty + twin.duty);
        const [own, other] = streams.map((party) =>
          joined(network.lanes[party], piece, twin, whole).map((lane): [number, Lane] => [party, lane]),
        );
        return own.some((first) => (other ? other.some((second) => this.adopt([first, second])) : this.adopt([first])));
      });
  }

  /** How many twins on from `piece` this one lies, along their first stream. */
  private placeOf(twin: Piece, twins: Piece[], piece: Piece): number {
    const order = this.network.lanes[this.network.streamsOf(piece)[0]]
      .flat()
      .filter((each) => each === piece || twins.includes(each));
    return order.indexOf(twin) - order.indexOf(piece);
  }
}

/** Says whether any exchanger went. The smallest are tried first. */
export function breakLoops(highs: Highs, network: Arrangement): boolean {
  const pieces = network.pieces().sort((a, b) => a.duty - b.duty);
  if (pieces.length > MOST.pieces) return false;
  const breaker = new LoopBreaker(highs, network);
  for (const piece of pieces) if (network.pieces().includes(piece)) breaker.remove(piece);
  return network.pieces().length < pieces.length;
}
