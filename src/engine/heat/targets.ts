import { InputError } from '../errors';
import { dot, minBy, sum } from '../numerics/vectors';
import type { Highs } from '../optimization/highs';
import { listed, significant } from '../units/format';
import { levelOf } from './intervals';
import { dutyOf, KILOWATT, permission, SAME_TEMPERATURE, showHeat, type HeatProblem } from './problem';
import { levelNeeded, problemTable, type ProblemTable } from './problemTable';
import { cheapestLoads } from './transshipment';

/** What the streams alone decide. It stands even where the utilities cannot serve. */
export interface Cascade {
  problem: HeatProblem;
  table: ProblemTable;
}

export interface Targets extends Cascade {
  /** Of each utility. */
  loads: number[];
  /** From the LP. They exceed the table's where matches are forbidden. */
  heating: number;
  cooling: number;
  /** What passes from hot to cold process streams. */
  recovered: number;
  /** USD/yr. */
  utilityCost: number;
  /** What the forbidden matches add to that, where it was worked out. */
  banCost?: number;
}

/** The utilities cannot serve the streams. `utility` is the index of the one that comes nearest, unless a ban is the cause. */
export class Unserved extends InputError {
  constructor(
    message: string,
    readonly utility?: number,
    readonly field: 'supply' | 'price' = 'supply',
  ) {
    super(message);
  }
}

/** With more bans than this, those that matter are not singled out. */
const MOST_BANS_TRIED = 40;

function outOfReach(problem: HeatProblem, table: ProblemTable, hot: boolean): Unserved | null {
  const { approach, utilities, streams, unit } = problem;
  const [needed, sign] = [levelNeeded(table, hot), hot ? 1 : -1];
  if (needed === null) return null;
  const own = utilities.filter((each) => each.hot === hot);
  if (own.length === 0) return new Unserved(`The streams need a ${hot ? 'hot' : 'cold'} utility, and there is none.`);
  const nearest = minBy(own, (each) => -sign * levelOf(each, approach));
  const level = levelOf(nearest, approach);
  if (sign * (needed - level) <= SAME_TEMPERATURE) return null;
  const beyond = streams.filter(
    (each) =>
      each.hot !== hot && each.segments.some(({ to }) => sign * (to + (hot ? approach : 0) - level) > SAME_TEMPERATURE),
  );
  const names =
    beyond.length > 4
      ? [...beyond.slice(0, 3).map(({ name }) => name), `${beyond.length - 3} more`]
      : beyond.map(({ name }) => name);
  // Rounded outwards, so that the temperature that is named does serve.
  const enough = (sign * Math.ceil(sign * 100 * (nearest.supply + needed - level) - 1e-6)) / 100;
  const degrees = (T: number): string => `${significant(T, 6)} ${unit}`;
  const [fault, verb, bound] = hot ? ['cold', 'heat', 'at least'] : ['warm', 'cool', 'at most'];
  return new Unserved(
    `The problem is infeasible: "${nearest.name}" at ${degrees(nearest.supply)} is too ${fault} to ${verb} ${listed(names)}. ` +
      `With an approach of ${significant(nearest.approach ?? approach)} K its supply must be ${bound} ${degrees(enough)}.`,
    utilities.indexOf(nearest),
  );
}

/** Lifts each ban in turn, and leaves it lifted if there is still no solution. */
function blamedBans(highs: Highs, problem: HeatProblem, table: ProblemTable): Unserved {
  let { forbidden } = problem;
  for (const ban of forbidden.length <= MOST_BANS_TRIED ? problem.forbidden : []) {
    const rest = forbidden.filter((each) => each !== ban);
    if (!cheapestLoads(highs, { ...problem, forbidden: rest })) forbidden = rest;
  }
  if (forbidden.length === 0)
    return new Unserved(
      `The utilities cannot give ${showHeat(table.heating)} of heating and ${showHeat(table.cooling)} of cooling where they are needed.`,
    );
  const bans =
    forbidden.length > MOST_BANS_TRIED
      ? 'these matches'
      : listed(forbidden.map(([hot, cold]) => `${hot} with ${cold}`));
  return new Unserved(
    `The problem is infeasible: forbidding ${bans} leaves heat that no utility can give or take. Allow a match, or add a utility.`,
  );
}

/** A credit above the price of a hot utility that can feed it directly would earn without end. */
function endlessCredit(problem: HeatProblem): Unserved | null {
  const { utilities, approach } = problem;
  const allows = permission(problem);
  for (const [at, cold] of utilities.entries()) {
    const source = utilities.find(
      (each) =>
        each.hot &&
        each.price + cold.price < 0 &&
        levelOf(each, approach) >= levelOf(cold, approach) - SAME_TEMPERATURE &&
        allows(each.name, cold.name),
    );
    if (!source) continue;
    const cure = source.assumed ? 'Add a hot utility with its price.' : 'Lower the credit, or forbid that match.';
    return new Unserved(
      `"${cold.name}" earns ${significant(-cold.price * KILOWATT, 6)} $ per kW and year, and "${source.name}" can heat it for ${significant(source.price * KILOWATT, 6)}, so the gain would have no end. ${cure}`,
      at,
      'price',
    );
  }
  return null;
}

const costOf = ({ utilities }: HeatProblem, loads: number[]): number =>
  dot(
    loads,
    utilities.map(({ price }) => price),
  );

/** The targets, with what their forbidden matches cost. That takes a second LP. */
export function withBanCost(highs: Highs, targets: Targets): Targets {
  const { problem, utilityCost } = targets;
  const free = problem.forbidden.length > 0 && cheapestLoads(highs, { ...problem, forbidden: [] });
  if (!free) return targets;
  const extra = utilityCost - costOf(problem, free.loads);
  return { ...targets, banCost: extra > 1e-6 * Math.abs(utilityCost) ? extra : 0 };
}

/** Throws `Unserved` if there is no solution. */
export function targetsOf(highs: Highs, problem: HeatProblem): Targets {
  const { utilities, streams } = problem;
  const endless = endlessCredit(problem);
  if (endless) throw endless;
  const table = problemTable(problem);
  const loads = cheapestLoads(highs, problem)?.loads;
  if (!loads)
    throw outOfReach(problem, table, true) ?? outOfReach(problem, table, false) ?? blamedBans(highs, problem, table);
  const total = (hot: boolean): number => sum(loads.filter((_, at) => utilities[at].hot === hot));
  const demand = sum(streams.filter(({ hot }) => !hot).map(dutyOf));
  const recovered = demand - total(true);
  return {
    problem,
    table,
    loads,
    heating: total(true),
    cooling: total(false),
    recovered: recovered > 1e-9 * demand ? recovered : 0,
    utilityCost: costOf(problem, loads),
  };
}
