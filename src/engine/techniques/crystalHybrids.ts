// A column or membrane that enriches a stream, and a crystalliser that finishes it (Xu 2023, 4.3.2 and 4.3.4). The
// mother liquor goes back to the first step, so the eutectic costs circulation and no product.
import { Ledger } from '../assessment/ledger';
import { has, membersOf, only, type ComponentSet } from '../numerics/bitset';
import { condition } from '../simulation/conditioning';
import { Fluid } from '../thermo/fluid';
import { show } from '../units/format';
import { refuseGas } from './conditions';
import { crystallisation } from './crystallisation';
import { columnSplit } from './distillation';
import { designCarrying } from './distillation/partial';
import {
  cheapest,
  COLUMN_RATIOS,
  columnCuts,
  HYBRID_RESISTANCE,
  isLastStep,
  NOT_BINARY,
  switchingPoints,
  unlessPure,
} from './hybrids';
import { materialOfScreen } from './materials';
import { liquidMembrane, pervaporation } from './membranes';
import { partOf } from './surroundings';
import { nameOf, Refusal, twoWay, type Cut, type Split, type Task, type Technique } from './technique';

const NO_PRODUCT = 'It pays only where the crystals are a product (Xu 2023, 4.3).';

/** The mole fraction of the solid to which a membrane concentrates a solution. */
const CONCENTRATED = 0.9;

interface Finish {
  /** The kmol/s of the two keys that come back with the liquor. */
  liquor: Fluid;
  /** Books the crystalliser, for the stream that the first step hands it. */
  book(ledger: Ledger, from: Split['outlets'][number]): Split;
  /** kmol/s of the other key in the crystals. */
  trapped: number;
}

/** The crystalliser that delivers all the feed's `solid`, when it is fed `ratio` moles of `other` for each of that. */
function finishing(task: Task, solid: number, other: number, ratio: number): Finish | Refusal {
  const { feed } = task;
  const cut: Cut = { outlets: [only(solid), only(other)], keys: [solid, other] };
  const fed = (flow: number): Task => ({
    ...partOf(task, cut, { flows: feed.flows.with(solid, flow).with(other, ratio * flow), returnedShare: () => 0 }),
    insisted: false,
  });
  const once = crystallisation.design(fed(feed.flows[solid]), new Ledger(task.surroundings.assumptions));
  if (once instanceof Refusal) return once;
  const [recovery, trapped] = [solid, other].map((i) => once.shares[0][Number(i === Math.max(solid, other))]);
  const step = fed(feed.flows[solid] / recovery);
  const liquor = new Fluid(
    feed.thermo,
    step.feed.set,
    step.feed.flows.with(solid, step.feed.flows[solid] - feed.flows[solid]),
  );
  return {
    liquor,
    trapped: trapped * step.feed.flows[other] * recovery,
    book: (ledger, from) =>
      ledger.part('Crystalliser', (part) => {
        const split = crystallisation.design(step, part) as Split;
        condition(part, 'Feed', step.feed, step.feed.asPhase('liquid', from.state.T, from.state.P), split.intake);
        const cold = split.outlets[1].state;
        condition(
          part,
          'Liquor',
          liquor,
          liquor.asPhase('liquid', cold.T, cold.P),
          liquor.asPhase('liquid', from.state.T, from.state.P),
        );
        part.facts(() => [
          {
            label: 'Mother liquor',
            value: liquor.total,
            dimension: 'flow',
            why: `It returns to the first step, with ${show(liquor.flows[solid], 'flow')} of ${nameOf(task, solid)}.`,
          },
        ]);
        return split;
      }),
  };
}

const withLiquor = ({ feed }: Task, { liquor }: Finish): number[] =>
  feed.flows.map((flow, i) => flow + (has(liquor.set, i) ? liquor.flows[i] : 0));

/** The side of a cut that is one component alone, and the one that melts highest; otherwise -1. */
function solidSide({ outlets, keys }: Cut, { thermo }: Fluid): number {
  const side = Number((thermo.compounds[keys[1]].Tm ?? 0) > (thermo.compounds[keys[0]].Tm ?? 0));
  return outlets[side] === only(keys[side]) ? side : -1;
}

/** The whole unit's split, from the kmol/s of the solid that are lost and of the other key that the crystals trap. */
function wholeSplit(
  task: Task,
  side: number,
  first: Split,
  rest: Split['outlets'][number],
  crystals: Split,
  [lost, trapped]: number[],
): Split {
  const { feed, keys, outlets, surroundings } = task;
  const shares = twoWay(
    feed.members.map((i) =>
      i === keys[side] ? 1 - lost / feed.flows[i] : i === keys[1 - side] ? trapped / feed.flows[i] : 0,
    ),
  );
  const ends = [crystals.outlets[0], rest].map((outlet, at) => ({
    ...outlet,
    fluid: surroundings.fluid(outlets[at === 0 ? side : 1 - side]),
  }));
  const intake = first.column ? feed.bubble(first.intake.P) : feed.asPhase('liquid', first.intake.T, first.intake.P);
  return {
    ...first,
    intake,
    outlets: side === 0 ? ends : ends.toReversed(),
    shares: side === 0 ? shares : shares.toReversed(),
  };
}

const NO_SOLID = new Refusal(() => 'the crystals must be one component, which melts above its neighbour.');

export const columnWithCrystalliser: Technique = {
  code: 'dlcz',
  name: 'column with crystalliser',
  ratios: { ...COLUMN_RATIOS, Tm: 1.2 },
  order: (compound) => compound.Tb,
  byVolatility: true,
  composite: true,
  resistanceFactor: HYBRID_RESISTANCE,
  condition: crystallisation.condition,
  cuts: (feed) => columnCuts(feed).filter((cut) => solidSide(cut, feed) >= 0),
  whyUneconomical: (cut, planning) =>
    isLastStep(cut, planning)
      ? unlessPure(planning.purityOf(cut.outlets[solidSide(cut, planning.fluid(cut.outlets[0]))]))
      : NOT_BINARY,

  design(task, ledger) {
    const { feed, keys } = task;
    const side = solidSide(task, feed);
    if (side < 0) return NO_SOLID;
    const key = side === 0 ? 1 : 0;
    const points = refuseGas(task) ?? switchingPoints(task, key);
    if (points instanceof Refusal) return points;
    return cheapest(
      points,
      ({ flow }, book) => {
        const finish = finishing(task, keys[side], keys[key], flow / feed.flows[keys[side]]);
        if (finish instanceof Refusal) return finish;
        const step = partOf(task, task, { flows: withLiquor(task, finish) });
        const column = designCarrying(step, { key, flow: finish.liquor.flows[keys[key]] });
        if (column instanceof Refusal) return column;
        const first = book.part('Column', (part) => columnSplit(step, column, part));
        const lost = column.slips[side] * step.feed.flows[keys[side]];
        return wholeSplit(task, side, first, first.outlets[key], finish.book(book, first.outlets[side]), [
          lost,
          finish.trapped,
        ]);
      },
      ledger,
    );
  },
};

export const membraneWithCrystalliser: Technique = {
  code: 'czm',
  name: 'membrane with crystalliser',
  ratios: { solubilityParameter: 1.01, Vliq: 1.08, Tm: 1.2 },
  material: 'membrane',
  materialsOf: ['pv', 'lm'],
  order: crystallisation.order,
  composite: true,
  straysLeaveBy: 1,
  condition: crystallisation.condition,

  cuts({ members, thermo, hasGas }) {
    const [solid, other] = members.toSorted((i, j) => (thermo.compounds[j].Tm ?? 0) - (thermo.compounds[i].Tm ?? 0));
    return members.length === 2 && !hasGas ? [{ outlets: [only(solid), only(other)], keys: [solid, other] }] : [];
  },

  materialOf({ outlets: [solid, other] }, { materials }) {
    const material = materialOfScreen(materials, membraneWithCrystalliser, solid | other);
    return material && material.takes & other ? material : null;
  },

  whyUneconomical: ({ outlets }, planning) => (planning.purityOf(outlets[0]) === null ? NO_PRODUCT : null),

  design(task, ledger) {
    const {
      feed,
      keys: [solid, other],
      outlets,
      surroundings,
    } = task;
    if (membersOf(feed.set).length !== 2) return new Refusal(() => 'it parts a stream of two components only.');
    if (feed.flows[solid] > CONCENTRATED * feed.total) return new Refusal(() => 'the feed needs no concentrating.');
    const finish = refuseGas(task) ?? finishing(task, solid, other, (1 - CONCENTRATED) / CONCENTRATED);
    if (finish instanceof Refusal) return finish;
    // The membrane has only to take the net flow of the other key, and need not take it all.
    const allowance = (component: number, outlet: ComponentSet): number =>
      component === other ? Infinity : surroundings.allowance(component, outlet, true);
    const flows = withLiquor(task, finish).with(other, feed.flows[other]);
    const step = partOf(task, { outlets: outlets.toReversed(), keys: [other, solid] }, { flows, allowance });
    const membrane = task.material?.technique === 'lm' ? liquidMembrane : pervaporation;
    const first = ledger.part('Membrane', (part) => membrane.design(step, part));
    if (first instanceof Refusal) return first;
    const lost = first.shares[0][step.feed.members.indexOf(solid)] * flows[solid];
    return wholeSplit(task, 0, first, first.outlets[0], finish.book(ledger, first.outlets[1]), [lost, finish.trapped]);
  },
};
