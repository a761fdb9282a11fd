// The column that stops short of an azeotrope. One key leaves pure at one end, and with the other key at the other.
import { has, only, setOf } from '../../numerics/bitset';
import { ATMOSPHERE } from '../../units/constants';
import type { Fluid } from '../../thermo/fluid';
import { show } from '../../units/format';
import { partOf } from '../surroundings';
import { nameOf, Refusal, sharedBy, type Cut, type Planning, type Task } from '../technique';
import { isCarryOver } from './azeotropes';
import { columnProducts, designColumn, type Carried, type ColumnDesign } from './column';
import { columnPressure, type ColumnPressure } from './pressure';

/** A column that takes less than this share of the divided key out pure is not worth building. */
const LEAST_GAIN = 0.1;

/** A component between the keys goes with the one that it is within this share of, in ln K. */
const NEAR_A_KEY = 0.25;

/** What an azeotrope leaves a column to do with a feed. */
export interface Barrier {
  /** The more volatile key first, on the feed's side of the azeotrope. */
  keys: [number, number];
  /** The key that is in excess of the azeotrope, and can leave pure. */
  excess: 0 | 1;
  /** Its mole fraction among the keys, in the feed and in the azeotrope. */
  feed: number;
  azeotrope: number;
}

export function barrierOf({ thermo, flows }: Fluid, i: number, j: number, P: number): Barrier | null {
  const [first, second] = [Math.min(i, j), Math.max(i, j)];
  const azeotrope = thermo.azeotropes(i, j, P).find((each) => !isCarryOver(each));
  const curve = azeotrope && thermo.curve(i, j, P);
  if (!azeotrope || !curve) return null;
  const x = flows[first] / (flows[first] + flows[second]);
  const isRich = x > azeotrope.x;
  const firstIsLight = curve.points[isRich ? curve.points.length - 1 : 0].alpha > 1;
  return {
    keys: firstIsLight ? [first, second] : [second, first],
    excess: firstIsLight === isRich ? 0 : 1,
    feed: isRich ? x : 1 - x,
    azeotrope: isRich ? azeotrope.x : 1 - azeotrope.x,
  };
}

/** The kmol/s of the excess key that stay with the other one when the column has made its usual approach. */
export function carriedAt(barrier: Barrier, flows: readonly number[], approach: number): Carried {
  const fraction = barrier.feed + approach * (barrier.azeotrope - barrier.feed);
  return { key: barrier.excess, flow: (flows[barrier.keys[1 - barrier.excess]] * fraction) / (1 - fraction) };
}

/** The sharp cut between the keys, with the others placed by their volatility in the feed. Null if one lies well between. */
export function cutBetween(feed: Fluid, keys: [number, number]): Cut | null {
  const { K } = feed.bubble(ATMOSPHERE);
  const [light, heavy] = keys.map((key) => K[feed.members.indexOf(key)]);
  const margin = (light / heavy) ** NEAR_A_KEY;
  const top = setOf(feed.members.filter((_, at) => K[at] >= light / margin));
  const bottom = setOf(feed.members.filter((_, at) => K[at] <= heavy * margin));
  return light > heavy && (top | bottom) === feed.set ? { outlets: [top, bottom], keys } : null;
}

export function partialCuts(feed: Fluid, planning: Planning): Cut[] {
  if (feed.hasGas) return [];
  const { azeotropeApproach } = planning.assumptions;
  return feed.members.flatMap((i) =>
    feed.members.flatMap((j): Cut[] => {
      const barrier = i < j && barrierOf(feed, i, j, ATMOSPHERE);
      if (!barrier) return [];
      const { keys, excess } = barrier;
      const kept = carriedAt(barrier, feed.flows, azeotropeApproach).flow / feed.flows[keys[excess]];
      const cut = !planning.isDivided(keys[excess]) && kept < 1 - LEAST_GAIN && cutBetween(feed, keys);
      return cut ? [{ keys, outlets: cut.outlets.map((set) => set | only(keys[excess])) }] : [];
    }),
  );
}

/** A column in which `carried` leaves with the other key. `task` is the sharp split. */
export function designCarrying(task: Task, carried: Carried, pressure?: ColumnPressure): ColumnDesign | Refusal {
  const { surroundings, keys, feed } = task;
  const key = keys[carried.key];
  // The pure end holds only a part of the divided key, and so tolerates that much less.
  const part = 1 - carried.flow / feed.flows[key];
  const allowance = (component: number, outlet: number): number =>
    component === key ? Infinity : surroundings.allowance(component, outlet) * (has(outlet, key) ? part : 1);
  return designColumn(partOf(task, task, { allowance }), { carried, pressure });
}

/** The column's pressure, and the most that it can do there. Null where the keys have no azeotrope in the way. */
export function limitOf(task: Task): { pressure: ColumnPressure; carried: Carried } | Refusal | null {
  const { feed, keys, surroundings } = task;
  const at = (P: number): Carried | Refusal | null => {
    const barrier = barrierOf(feed, ...keys, P);
    if (!barrier) return null;
    if (barrier.keys[0] === keys[0]) return carriedAt(barrier, feed.flows, surroundings.assumptions.azeotropeApproach);
    return new Refusal(() => `at ${show(P, 'pressure')} the feed lies on the other side of the azeotrope.`);
  };
  const first = at(ATMOSPHERE);
  if (!first || first instanceof Refusal) return first;
  const [top, bottom] = columnProducts(task, first);
  const pressure = columnPressure(task, top, bottom);
  const carried = at(pressure.P) ?? first;
  return carried instanceof Refusal ? carried : { pressure, carried };
}

/** Designs a column whose cut has a key in both outlets. A product that tolerates more of that key gets more. */
export function designPartial(task: Task): ColumnDesign | Refusal {
  const { keys, outlets, surroundings, feed } = task;
  const shared = sharedBy(task);
  const side = keys.findIndex((key) => only(key) === shared);
  const sharp = { ...task, outlets: outlets.map((set, at) => (at === side ? set : set & ~shared)) };
  const limit = side < 0 ? null : limitOf(sharp);
  if (limit instanceof Refusal) return limit;
  if (!limit || limit.carried.key !== side)
    return new Refusal(() => 'a component leaves a column at both ends only where an azeotrope holds it back.');
  const key = keys[side];
  const tolerated = surroundings.allowance(key, sharp.outlets[1 - side]);
  const flow = tolerated < feed.flows[key] ? Math.max(limit.carried.flow, tolerated) : limit.carried.flow;
  if (flow > (1 - LEAST_GAIN / 2) * feed.flows[key])
    return new Refusal(() => `the feed is so near the azeotrope that hardly any ${nameOf(task, key)} leaves pure.`);
  return designCarrying(sharp, { ...limit.carried, flow }, limit.pressure);
}
