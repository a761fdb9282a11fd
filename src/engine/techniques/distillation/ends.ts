import { waterCooled } from '../../assessment/assumptions';
import { has, membersOf, only, setOf } from '../../numerics/bitset';
import { findRoot } from '../../numerics/roots';
import { clamp, normalise, sum, type Vector } from '../../numerics/vectors';
import { Fluid, type State } from '../../thermo/fluid';
import { raoultKValues } from '../../thermo/phaseModel';
import type { Equilibrium } from '../../thermo/saturation';
import type { Slips } from '../slips';
import type { Task } from '../technique';

/** The states at the two ends of a column and at its feed. */
export interface ColumnEnds {
  distillate: State;
  bottoms: State;
  feed: State;
  /** The vapour that reaches the condenser, K. */
  topTemperature: number;
  /** Heat removed for each kmol of reflux, J/kmol. */
  refluxHeat: number;
  /** The heavy key's slip, which a partial condenser may set. */
  heavySlip: number;
}

const FREEZING_MARGIN = 5;
/** A partial condenser may run warm if the gas carries off, and the process loses, no more of the heavy key than this. */
const TOLERABLE = { carried: 0.15, lost: 0.05 };

/**
 * A column is fed boiling liquid. The first one instead takes the vapour that its feed brings, since
 * condensing that only to boil it again would waste heat; but no more than goes overhead, so that the
 * reboiler is left something to strip the bottoms with.
 */
function feedState({ feed, surroundings: { root, start } }: Task, top: Fluid, P: number): State {
  const bubble = feed.bubble(P);
  if (feed.set !== root || start.P < P || start.H <= bubble.H || feed.thermo.maySplit(feed.set)) return bubble;
  const most = top.total / feed.total;
  return feed.partlyBoiled(findRoot((share) => feed.partlyBoiled(share, P).H - start.H, 0, most, 1e-9) ?? most, P);
}

export function totalCondenser(task: Task, top: Fluid, bottom: Fluid, P: number, slips: Slips): ColumnEnds {
  const [distillate, vapour] = [top.bubble(P), top.dew(P)];
  return {
    distillate,
    bottoms: bottom.bubble(P),
    feed: feedState(task, top, P),
    topTemperature: vapour.T,
    refluxHeat: vapour.H - distillate.H,
    heavySlip: slips[1],
  };
}

/**
 * The gas leaves saturated with the heavy key. If cooling water leaves too much of it there, the
 * condenser is refrigerated: to just above the key's melting point if that will do, and otherwise to the
 * dew point of the gas as specified.
 */
export function partialCondenser(task: Task, top: Fluid, bottom: Fluid, P: number, slips: Slips): ColumnEnds {
  const { feed, surroundings } = task;
  const heavy = task.keys[1];
  const water = waterCooled(surroundings.assumptions);
  const gasWith = (slip: number): Fluid =>
    new Fluid(
      feed.thermo,
      top.set | only(heavy),
      feed.flows.map((flow, i) => (i === heavy ? flow * slip : flow)),
    );

  let [heavySlip, dew] = [slips[1], gasWith(slips[1]).dew(P)];
  let T = dew.T;
  const wet = gasWith(1);
  const allowed = Math.min(
    TOLERABLE.carried,
    TOLERABLE.lost / (1 - surroundings.returnedShare(top.set)),
    surroundings.allowance(heavy, top.set) / feed.flows[heavy],
  );
  const unfrozen = (feed.thermo.compounds[heavy].Tm ?? 0) + FREEZING_MARGIN;
  for (const warmer of [water, Math.min(unfrozen, water)].filter((each) => each > T)) {
    const cooled = wet.at(warmer, P);
    const carried = (cooled.vapourFraction * wet.total * cooled.y[wet.members.indexOf(heavy)]) / feed.flows[heavy];
    if (carried > allowed) continue;
    [heavySlip, T, dew] = [Math.max(carried, slips[1]), warmer, cooled];
    break;
  }
  const bottoms = bottom.bubble(P);
  return {
    distillate: top.asPhase('vapour', T, P),
    bottoms,
    feed: feed.at(clamp(water, Math.min(T, bottoms.T), bottoms.T), P),
    topTemperature: T,
    refluxHeat: wet.pures.reduce(
      (heat, pure, at) => heat + dew.x[at] * pure.heatOfVaporisation(Math.min(T, 0.9 * pure.compound.Tc)),
      0,
    ),
    heavySlip,
  };
}

/** The mole fractions of a part of the feed, as a list over all the feed's components. */
export const spreadOver = (feed: Fluid, part: Fluid, fractions: Vector): number[] =>
  feed.members.map((i) => (has(part.set, i) ? fractions[part.members.indexOf(i)] : 0));

/** K-values of all the feed's components in a liquid and vapour of some of them. */
export function kValuesAt(feed: Fluid, part: Fluid, { T, P, x, y }: State): number[] {
  const K = feed.model(P).kValues(T, P, spreadOver(feed, part, x), spreadOver(feed, part, y));
  return K ?? raoultKValues(feed.pures, T, P);
}

/**
 * A light gas brings in the equation of state, which has no parameters for polar liquids and misjudges
 * their volatilities. The liquids take theirs from the model that they would have without the gas.
 */
export function withLiquidModel({ thermo, set, members }: Fluid, { T, P, x, K }: Equilibrium): number[] {
  const liquids = membersOf(set & ~thermo.lightGases & ~thermo.solids);
  const model = liquids.length > 1 ? thermo.model(setOf(liquids), P) : null;
  const fractions = liquids.map((i) => x[members.indexOf(i)]);
  const own = model?.activity && sum(fractions) > 0.5 ? model.kValues(T, P, normalise(fractions), []) : null;
  return own ? members.map((i, at) => own[liquids.indexOf(i)] ?? K[at]) : K;
}
