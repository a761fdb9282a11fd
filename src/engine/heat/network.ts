// A network of exchangers that meets the targets, sized and priced by the one cost model.
import type { Assumptions } from '../assessment/assumptions';
import { Ledger } from '../assessment/ledger';
import { annualCost } from '../assessment/totals';
import { InputError } from '../errors';
import { sum } from '../numerics/vectors';
import type { Highs } from '../optimization/highs';
import type { Report } from '../optimization/progress';
import { Arrangement, meanDifference, TOLERANCE, type Piece, type Section } from './arrangement';
import { breakLoops } from './loops';
import { fewestMatches, type Matches } from './matches';
import { simplify } from './merging';
import { dutyOf, showHeat, type Utility } from './problem';
import { regionsOf, type Regions } from './regions';
import type { Targets } from './targets';
import { cheapestLoads, type Loads } from './transshipment';

export interface Side {
  name: string;
  inlet: number;
  outlet: number;
  /** The share of the stream that takes this branch. Null for a utility. */
  share: number | null;
}

export interface Exchanger {
  /** "E1" and so on: those between process streams, then the heaters, then the coolers. */
  name: string;
  hot: Side;
  cold: Side;
  duty: number;
  /** The least difference of temperature anywhere in it. */
  approach: number;
  /** m². Null for a furnace. */
  area: number | null;
  capital: number;
}

export interface Network extends Regions {
  matches: Omit<Matches, 'transfers'>;
  exchangers: Exchanger[];
  /** For each stream, its stages from the hot end. Each lists the exchangers on its branches, by index. */
  lanes: number[][][];
  heating: number;
  cooling: number;
  area: number;
  capital: number;
  /** Utilities, and the yearly charge for capital. */
  annualCost: number;
  /** How many of the utilities in use have a price. */
  priced: 'all' | 'some' | 'none';
  /** The one coefficient that the areas rest on, W/(m²·K). */
  heatTransfer: number;
  /** Where it misses an approach, a stream's target or the utility targets. */
  faults: string[];
}

/** The share of a duty by which a balance may be off. */
const CLOSURE = 1e-6;
/** Below this an exchanger's area grows without bound, K. */
const LEAST_APPROACH = 0.01;
/** Of breaking loops and merging again. */
const MOST_ROUNDS = 3;

/** The sections with the utility running from its supply as far towards its target as the approach lets it. */
function withGlide(sections: Section[], { hot, supply, target }: Utility, required: number): Section[] {
  const along = (share: number): number => (hot ? share : 1 - share);
  const room = sections.flatMap((each) =>
    along(each.share) > 0 ? (each.hot - each.cold - required) / along(each.share) : [],
  );
  const glide = Math.max(Math.min(Math.abs(supply - target), ...room), 0);
  return sections.map((each) =>
    hot ? { ...each, hot: supply - glide * along(each.share) } : { ...each, cold: supply + glide * along(each.share) },
  );
}

function sized(arrangement: Arrangement, piece: Piece, ledger: Ledger): Omit<Exchanger, 'name'> {
  const { duty, start, finish } = piece;
  const ends = piece.ends.map((end) => arrangement.parties[end]);
  const utility = ends[0].utility ?? ends[1].utility;
  const plain = arrangement.sections(piece);
  const sections = utility ? withGlide(plain, utility, arrangement.required(piece)) : plain;
  const [first, last] = [sections[0], sections[sections.length - 1]];
  const side = (at: number, inlet: number, outlet: number): Side => ({
    name: ends[at].name,
    inlet,
    outlet,
    share: ends[at].utility ? null : Math.min(duty / (finish[at] - start[at]), 1),
  });
  const kind = ends[1].stream?.kettle ? 'kettle' : undefined;
  return {
    hot: side(0, first.hot, last.hot),
    cold: side(1, last.cold, first.cold),
    duty,
    approach: Math.min(...sections.map(({ hot, cold }) => hot - cold)),
    ...(utility?.fired
      ? { area: null, capital: ledger.furnace(duty) }
      : ledger.exchanger(duty, meanDifference(sections), kind)),
  };
}

function report(arrangement: Arrangement, targets: Targets, assumptions: Assumptions): Omit<Network, 'matches'> {
  const { streams } = targets.problem;
  const ledger = new Ledger(assumptions);
  const roleOf = ({ ends: [hot, cold] }: Piece): string =>
    hot >= streams.length ? 'heater' : cold >= streams.length ? 'cooler' : 'process';
  const middle = (piece: Piece): number =>
    sum(arrangement.streamsOf(piece).map((end) => arrangement.temperature(piece, piece.ends.indexOf(end), 0.5)));
  const groups = ['process', 'heater', 'cooler'].map((role) =>
    arrangement
      .pieces()
      .filter((piece) => roleOf(piece) === role)
      .sort((a, b) => middle(b) - middle(a)),
  );
  const pieces = groups.flat();
  const exchangers = pieces.map((piece, at) => ({ name: `E${at + 1}`, ...sized(arrangement, piece, ledger) }));
  const places = new Map(pieces.map((piece, at) => [piece, at]));
  const lanes = streams.map((_, at) =>
    arrangement.lanes[at].map((stage) => stage.map((piece) => places.get(piece) as number)),
  );
  const [, heating, cooling] = groups.map((group) => sum(group.map(({ duty }) => duty)));
  const whole = sum(streams.map(dutyOf));
  const faults = [
    ...exchangers.flatMap(({ name, approach }, at) =>
      approach >= arrangement.required(pieces[at]) - 2 * TOLERANCE ? [] : `${name} breaks the minimum approach.`,
    ),
    ...streams.flatMap((stream, at) => {
      const gap = Math.abs(dutyOf(stream) - sum(lanes[at].flat().map((each) => exchangers[each].duty)));
      return gap <= CLOSURE * dutyOf(stream) ? [] : `${stream.name} misses its target by ${showHeat(gap)}.`;
    }),
    ...(Math.abs(heating - targets.heating) + Math.abs(cooling - targets.cooling) <= CLOSURE * whole
      ? []
      : ['The utilities differ from their targets.']),
  ];
  const used = targets.problem.utilities.filter((_, at) => targets.loads[at] > 0);
  return {
    ...regionsOf(targets),
    priced: !used.some(({ assumed }) => assumed) ? 'all' : used.every(({ assumed }) => assumed) ? 'none' : 'some',
    heatTransfer: assumptions.heatTransfer,
    exchangers,
    lanes,
    heating,
    cooling,
    area: sum(exchangers.map(({ area }) => area ?? 0)),
    capital: ledger.totals.capital,
    annualCost: annualCost({ ...ledger.totals, utilityCost: targets.utilityCost }, assumptions),
    faults,
  };
}

/** The solver has `seconds` for the fewest matches. With none, greedy packing chooses them, and less is done to save units. */
export function designNetwork(
  highs: Highs,
  targets: Targets,
  assumptions: Assumptions,
  seconds: number,
  progress: Report,
): Network {
  const { problem } = targets;
  if ([problem, ...problem.utilities].some(({ approach }) => approach !== undefined && approach < LEAST_APPROACH))
    throw new InputError(
      `A network needs an approach of at least ${LEAST_APPROACH} K. With none, its area is endless.`,
    );
  progress({ task: 'Fewest matches' });
  const loads = cheapestLoads(highs, problem) as Loads;
  const { transfers, ...matches } = fewestMatches(highs, problem, loads, seconds, progress);
  progress({ task: 'Placing exchangers' });
  const arrangement = new Arrangement(loads.parties, problem.approach, transfers);
  const isQuick = seconds === 0;
  simplify(arrangement, isQuick);
  for (let round = 0; !isQuick && round < MOST_ROUNDS && breakLoops(highs, arrangement); round++)
    simplify(arrangement, true);
  const best = report(arrangement, targets, assumptions);
  // Breaking a loop may take the last exchanger of a match that was not proven to be needed.
  const count = new Set(best.exchangers.map(({ hot, cold }) => JSON.stringify([hot.name, cold.name]))).size;
  return {
    matches: {
      count,
      bound: Math.min(matches.bound, count),
      status: count <= matches.bound ? 'optimal' : matches.status,
    },
    ...best,
  };
}
