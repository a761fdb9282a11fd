// Columns that work in pairs on a binary azeotrope. Each takes one component out pure, and sends the rest to the other.
import type { Ledger } from '../../assessment/ledger';
import { only } from '../../numerics/bitset';
import { condition } from '../../simulation/conditioning';
import type { Fluid, State } from '../../thermo/fluid';
import { standardOutlet } from '../states';
import { partOf } from '../surroundings';
import { Refusal, twoWay, type Cut, type Outlet, type Split, type Task } from '../technique';
import { columnSplit } from '.';
import type { ColumnDesign } from './column';
import { barrierOf, designCarrying } from './partial';
import type { ColumnPressure } from './pressure';

/** The one cut of a stream of two liquids, the lower boiling first. */
export function binaryCut({ members, hasGas, thermo }: Fluid): Cut[] {
  if (members.length !== 2 || hasGas) return [];
  const [first, second] = members.toSorted((i, j) => thermo.compounds[i].Tb - thermo.compounds[j].Tb);
  return [{ outlets: [only(first), only(second)], keys: [first, second] }];
}

export interface LoopColumn {
  task: Task;
  design: ColumnDesign;
  /** The component that leaves pure, and the kmol/s of the other one that go with it. */
  pure: number;
  product: Outlet;
  stray: number;
  /** What goes on to the other column. */
  mixed: { fluid: Fluid; state: State };
}

/**
 * The column that takes all the net feed of `pure` out of a liquid. `fed` and `sent` are the other component's
 * mole fractions in what it is fed and in what it sends on.
 */
export function loopColumn(
  whole: Task,
  pure: number,
  fed: number,
  sent: number,
  pressure: ColumnPressure,
): LoopColumn | Refusal {
  const other = whole.keys[0] === pure ? whole.keys[1] : whole.keys[0];
  const onward = (whole.feed.flows[pure] * fed) / (sent - fed);
  if (!(onward > 0 && onward < Infinity))
    return new Refusal(() => 'one column would hand the other nothing to work on.');
  const flows = whole.feed.flows.with(pure, whole.feed.flows[pure] + onward * (1 - sent)).with(other, onward * sent);
  const trial = partOf(whole, whole, { flows });
  // Where the azeotrope has vanished at this pressure, the pair keeps the order that it has in the feed.
  const { K } = trial.feed.bubble(pressure.P);
  const byVolatility = K[0] > K[1] ? trial.feed.members : trial.feed.members.toReversed();
  const keys = barrierOf(trial.feed, pure, other, pressure.P)?.keys ?? (byVolatility as [number, number]);
  const key = keys[0] === pure ? 0 : 1;
  // The product is the whole of its component, however much of that circulates; and none of the other may be lost.
  const scale = flows[pure] / whole.feed.flows[pure];
  const allowed = Math.min(whole.surroundings.allowance(other, only(pure)), 0.005 * whole.feed.flows[other]);
  const task = partOf(whole, { outlets: keys.map(only), keys }, { flows, allowance: () => scale * allowed });
  const design = designCarrying(task, { key, flow: onward * (1 - sent) }, pressure);
  if (design instanceof Refusal) return design;
  const ends = [
    { fluid: design.top, state: design.ends.distillate },
    { fluid: design.bottom, state: design.ends.bottoms },
  ];
  const stray = design.slips[1 - key] * flows[other];
  return { task, design, pure, product: { ...ends[key], handover: 'boiling' }, stray, mixed: ends[1 - key] };
}

/** Books a column as a part of its unit, with what brings a liquid in the state `from` to its feed stage. */
export function bookLoopColumn(ledger: Ledger, name: string, { task, design }: LoopColumn, from?: State): void {
  ledger.part(name, (part) => {
    if (from) condition(part, 'Feed', task.feed, task.feed.asPhase('liquid', from.T, from.P), design.ends.feed);
    columnSplit(task, design, part);
  });
}

/** The split of a unit in which each key leaves as one of `products`, with `stray` kmol/s of the other. */
export function pairSplit(
  task: Task,
  products: Pick<LoopColumn, 'pure' | 'product' | 'stray'>[],
  intake: State,
): Split {
  const { feed, keys, surroundings } = task;
  const [top, bottom] = keys.map((key) => products.find(({ pure }) => pure === key) as (typeof products)[number]);
  const shares = feed.members.map((i) =>
    i === keys[0] ? 1 - bottom.stray / feed.flows[i] : top.stray / feed.flows[i],
  );
  const outlets = [top, bottom].map(({ product }, port) => ({
    ...product,
    fluid: surroundings.fluid(task.outlets[port]),
  }));
  return { intake, outlets, shares: twoWay(shares), column: { pressure: intake.P } };
}

/** The cool liquid in which a decanter takes its feed. */
export const settlingState = ({ feed, surroundings }: Task): State => standardOutlet(feed, 'cool', surroundings).state;
