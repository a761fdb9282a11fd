import type { Assumptions } from '../assessment/assumptions';
import { only } from '../numerics/bitset';
import { condition } from '../simulation/conditioning';
import type { ThermoSystem } from '../thermo/system';
import { ATMOSPHERE } from '../units/constants';
import { show, significant } from '../units/format';
import { isCarryOver, isImmiscible } from './distillation/azeotropes';
import { binaryCut, bookLoopColumn, loopColumn, pairSplit } from './distillation/pair';
import { columnPressure } from './distillation/pressure';
import { nameOf, Refusal, type Finding, type Technique } from './technique';

/** The least move of an azeotrope, in mole fraction, that makes a pressure swing worth while. */
const LEAST_SWING = 0.05;
/** Each column stops short of its azeotrope by this share of the move. */
const MARGIN = 0.15;

/** The mole fraction of the lower index in the azeotrope at P. One that has vanished is at the pure end that it ran into. */
function azeotropeAt(thermo: ThermoSystem, i: number, j: number, P: number): number | null {
  const curve = thermo.curve(i, j, P);
  if (!curve) return null;
  const ends = [curve.points[0], curve.points[curve.points.length - 1]].map(({ alpha }) => Math.abs(Math.log(alpha)));
  return curve.azeotropes.at(0)?.x ?? Number(ends[1] < ends[0]);
}

function swingCondition(thermo: ThermoSystem, i: number, j: number, { swingPressure }: Assumptions): Finding {
  const low = thermo.azeotropes(i, j, ATMOSPHERE).find((each) => !isCarryOver(each));
  if (!low || !thermo.solution(only(i) | only(j))) return { answer: 'no', reason: 'There is no azeotrope to move.' };
  if (isImmiscible(thermo, i, j))
    return { answer: 'no', reason: 'The azeotrope forms two liquids, which a decanter parts more cheaply.' };
  const P = swingPressure * ATMOSPHERE;
  const [high, span] = [azeotropeAt(thermo, i, j, P), `between 1 atm and ${show(P, 'pressure')}`];
  if (high === null) return { answer: 'unknown', reason: `No boiling curve was found at ${show(P, 'pressure')}.` };
  const move = Math.abs(high - low.x);
  const reason =
    high % 1 === 0
      ? `The azeotrope vanishes ${span}.`
      : `The azeotrope moves by ${show(move)} in mole fraction ${span}.`;
  return { answer: move >= LEAST_SWING ? 'yes' : 'no', reason };
}

/** Two columns at different pressures. What nears the azeotrope in one lies beyond that of the other, and is its feed. */
export const pressureSwing: Technique = {
  code: 'ps',
  name: 'pressure swing',
  ratios: {},
  order: (compound) => compound.Tb,
  composite: true,
  condition: swingCondition,
  cuts: binaryCut,

  design(task, ledger) {
    const { feed, surroundings } = task;
    const { thermo, assumptions } = surroundings;
    if (binaryCut(feed).length === 0) return new Refusal(() => 'it parts a stream of two liquids only.');
    const [first, second] = feed.members;
    const low = columnPressure(
      task,
      ...(task.outlets.map((set) => surroundings.fluid(set)) as [typeof feed, typeof feed]),
    );
    const high = { P: assumptions.swingPressure * ATMOSPHERE, why: 'The study’s high pressure for a pressure swing.' };
    const [atLow, atHigh] = [low, high].map(({ P }) => azeotropeAt(thermo, first, second, P));
    if (atLow === null || atHigh === null || Math.abs(atLow - atHigh) < LEAST_SWING / 5)
      return new Refusal(
        () => `the azeotrope hardly moves between ${show(low.P, 'pressure')} and ${show(high.P, 'pressure')}.`,
      );

    // The column whose azeotrope is richer in the first component takes the second one out pure.
    const [rich, poor] = atLow > atHigh ? [low, high] : [high, low];
    const margin = MARGIN * Math.abs(atLow - atHigh);
    const [richer, poorer] = [Math.max(atLow, atHigh) - margin, Math.min(atLow, atHigh) + margin];
    const z = feed.z[0];
    const joinsRich = z < poorer || (z < richer && rich === low);
    /** The fraction of the other component in a column's feed, when the fresh feed joins what the other column sends. */
    const joined = (fresh: number, sent: number, returning: number): number => {
      const recycle = (fresh * (1 - sent)) / (sent - returning);
      return (fresh + recycle * returning) / (1 + recycle);
    };
    const columns = [
      loopColumn(task, second, joinsRich ? joined(z, richer, poorer) : poorer, richer, rich),
      loopColumn(task, first, joinsRich ? 1 - richer : joined(1 - z, 1 - poorer, 1 - richer), 1 - poorer, poor),
    ];
    const [a, b] = joinsRich ? columns : columns.toReversed();
    if (a instanceof Refusal) return a;
    if (b instanceof Refusal) return b;

    const intake = feed.bubble(a.design.pressure.P);
    const nameFor = ({ design }: typeof a): string =>
      design.pressure === low ? 'Low-pressure column' : 'High-pressure column';
    ledger.facts(() => [
      {
        label: 'Recycle',
        value: b.mixed.fluid.total,
        dimension: 'flow',
        why: `The azeotrope holds ${significant(100 * atLow)} mol % ${nameOf(task, first)} at ${show(low.P, 'pressure')} and ${significant(100 * atHigh)} at ${show(high.P, 'pressure')}. Each column stops ${show(MARGIN, 'percent')} of that move short of it.`,
      },
    ]);
    bookLoopColumn(ledger, nameFor(a), a);
    bookLoopColumn(ledger, nameFor(b), b, a.mixed.state);
    condition(ledger, 'Recycle', b.mixed.fluid, b.mixed.state, b.mixed.fluid.bubble(intake.P));
    return pairSplit(task, [a, b], intake);
  },
};
