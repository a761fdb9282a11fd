// A non-sharp column: one component lies between the keys, and leaves at both ends.
import type { Ledger } from '../assessment/ledger';
import { has } from '../numerics/bitset';
import { clamp, sum } from '../numerics/vectors';
import { LEAST_LIQUID, refuseAzeotrope, usualRecoveryAt, type ColumnDesign } from '../techniques/distillation/column';
import { kValuesAt, totalCondenser } from '../techniques/distillation/ends';
import { columnPressure } from '../techniques/distillation/pressure';
import { minimumStages, minimumVapour, overheadShare, stagesAtReflux } from '../techniques/distillation/shortcut';
import { bookColumn, columnDiameter } from '../techniques/distillation/sizing';
import { keySlips } from '../techniques/slips';
import { Refusal, twoWay, type Split, type Task } from '../techniques/technique';
import { Fluid } from '../thermo/fluid';

export interface BookedColumn {
  split: Split;
  design: Pick<ColumnDesign, 'pressure' | 'stages' | 'reflux' | 'ends'>;
}

/** Underwood's vapour flow at each of the two roots beside the middle component. The larger one holds. */
function vapoursAt({ feed, keys }: Task, K: readonly number[], middle: number, overhead: number[], fed = 0): number[] {
  const [light, between, heavy] = [keys[0], middle, keys[1]].map((i) => feed.members.indexOf(i));
  const flows = feed.members.map((i) => feed.flows[i]);
  return [
    minimumVapour(K, flows, overhead, fed, [light, between]),
    minimumVapour(K, flows, overhead, fed, [between, heavy]),
  ];
}

const overheadOf = ({ feed, outlets }: Task, middle: number, share: number): number[] =>
  feed.members.map((i) => feed.flows[i] * (i === middle ? share : Number(has(outlets[0], i))));

const productsOf = ({ feed, outlets }: Task, middle: number, share: number): Fluid[] =>
  outlets.map(
    (set, side) =>
      new Fluid(feed.thermo, set, feed.flows.with(middle, feed.flows[middle] * (side ? 1 - share : share))),
  );

const isOrdered = ({ feed }: Task, K: readonly number[]): boolean =>
  feed.members.every((_, at) => at === 0 || K[at - 1] > 1.001 * K[at]);

/**
 * The preferred split: the share of the middle component overhead at which both roots ask for the same
 * vapour, which is then least. Each is linear in the share. Null if the volatilities are not in boiling order.
 */
export function preferredShare(task: Task, middle: number): number | null {
  const [top, bottom] = productsOf(task, middle, 0.5);
  const { K } = task.feed.bubble(columnPressure(task, top, bottom).P);
  if (!isOrdered(task, K)) return null;
  const [none, all] = [0, 1].map((share) => {
    const [upper, lower] = vapoursAt(task, K, middle, overheadOf(task, middle, share));
    return upper - lower;
  });
  return clamp(none / (none - all), 0, 1);
}

/** Designs and books it by Underwood, Fenske and Gilliland, with the sharp column's pressure, ends and size. */
export function bookDistributed(task: Task, middle: number, share: number, ledger: Ledger): BookedColumn | Refusal {
  const { feed, keys, surroundings } = task;
  const [top, bottom] = productsOf(task, middle, share);
  const pressure = columnPressure(task, top, bottom);
  const blocked = refuseAzeotrope(task, top, bottom, pressure.P);
  if (blocked) return blocked;
  const ends = totalCondenser(task, top, bottom, pressure.P, [0, 0]);
  const profile = [ends.feed.K, kValuesAt(feed, top, ends.distillate), kValuesAt(feed, bottom, ends.bottoms)];
  if (!profile.every((K) => isOrdered(task, K))) return new Refusal(() => 'the volatilities are not in boiling order.');
  const [light, heavy] = keys.map((key) => feed.members.indexOf(key));
  const mean = feed.members.map((_, at) => Math.cbrt(profile.reduce((all, K) => (all * K[at]) / K[heavy], 1)));
  const root = Math.sqrt(mean[light]);
  const slips = keySlips(task, usualRecoveryAt((root - 1) / (root + 1)));
  const fewestStages = minimumStages(slips, mean[light]);
  const shares = feed.members.map((i, at) => (i === middle ? share : overheadShare(mean[at], fewestStages, slips[1])));
  const overhead = feed.members.map((i, at) => feed.flows[i] * shares[at]);
  const D = sum(overhead);

  const atLeastReflux = overheadOf(task, middle, share).with(light, overhead[light]).with(heavy, overhead[heavy]);
  const vapours = vapoursAt(task, ends.feed.K, middle, atLeastReflux, ends.feed.vapourFraction * feed.total);
  const least = Math.max(Math.max(...vapours) / D - 1, 0);
  const reflux = Math.max(surroundings.refluxFactor * least, (LEAST_LIQUID * Math.min(D, feed.total - D)) / D);
  const stages = Math.max(Math.ceil(stagesAtReflux(fewestStages, least, reflux)), 2);
  if (!(stages <= surroundings.assumptions.mostStages)) return new Refusal(() => `it would take ${stages} stages.`);
  const vapour = (reflux + 1) * D;
  const productHeat = top.total * ends.distillate.H + bottom.total * ends.bottoms.H - feed.total * ends.feed.H;
  const reboilerDuty = Math.max(vapour * ends.refluxHeat + productHeat, 0);
  const diameter = columnDiameter(task, { top, bottom, ends, reboilerDuty }, vapour);
  const design = { pressure, ends, stages, reflux, diameter, reboilerDuty, condenserDuty: reboilerDuty - productHeat };
  bookColumn(ledger, design);
  const split: Split = {
    intake: ends.feed,
    accepts: (_, handover) => handover === 'boiling',
    outlets: [
      { fluid: top, state: ends.distillate, handover: 'boiling' },
      { fluid: bottom, state: ends.bottoms, handover: 'boiling' },
    ],
    shares: twoWay(shares),
  };
  return { split, design };
}
