import { waterCooled } from '../assessment/assumptions';
import { has, setOf } from '../numerics/bitset';
import { normalise, type Vector } from '../numerics/vectors';
import { rachfordRice } from '../thermo/flash';
import type { Fluid, State } from '../thermo/fluid';
import { liquidSplit } from '../thermo/liquidSplit';
import { phasesAt } from '../thermo/saturation';
import { ATMOSPHERE, GAS_CONSTANT } from '../units/constants';
import { show } from '../units/format';
import { missingModel } from './distillation/azeotropes';
import { withLiquidModel } from './distillation/ends';
import { isPureEnough, refuseSloppy, stageRecoveryFacts } from './equilibriumStage';
import { liquidPressure } from './states';
import { Refusal, twoWay, type Task, type Technique } from './technique';

/** The time that vapour spends in a drum, s. */
const VAPOUR_TIME = 5;

const vapourShares = ({ K, vapourFraction }: State): number[] =>
  K.map((k) => (vapourFraction * k) / (1 - vapourFraction + vapourFraction * k));

/**
 * Each member's vapour fraction over its fraction in all the liquid `x`, where that settles into two layers, as oil and
 * water do. Both layers have the same vapour, so either gives it. Null if there is one liquid.
 */
function overTwoLiquids(feed: Fluid, { T, P, K }: State, x: Vector): number[] | null {
  const liquids = feed.members.filter((i) => !has(feed.thermo.lightGases | feed.thermo.solids, i));
  const model = liquids.length > 1 ? feed.thermo.model(setOf(liquids), P) : null;
  const mixed = normalise(liquids.map((i) => x[feed.members.indexOf(i)]));
  const layer = model?.activity && liquidSplit(model.activity, mixed, T)?.first;
  const own = layer && model.kValues(T, P, layer, []);
  if (!own) return null;
  return feed.members.map((i, at) => {
    const place = liquids.indexOf(i);
    return place >= 0 && mixed[place] > 0 ? (own[place] * layer[place]) / mixed[place] : K[at];
  });
}

/** A drum under a gas, with the volatilities that its polar liquids have by their activity model. */
function withTrueLiquid(feed: Fluid, state: State): State {
  if (
    !feed.hasGas ||
    !(state.vapourFraction > 0 && state.vapourFraction < 1) ||
    feed.thermo.areHydrocarbons(feed.set & ~feed.thermo.lightGases)
  )
    return state;
  let point = state;
  // A single liquid would drive an oil out of water, so the search for two starts with all of the feed condensed.
  const layered = overTwoLiquids(feed, state, feed.z);
  for (let pass = 0; pass < 3; pass++) {
    const K =
      (layered && (pass === 0 ? layered : overTwoLiquids(feed, point, point.x))) ?? withLiquidModel(feed, point);
    const vapourFraction = rachfordRice(feed.z, K);
    point = { ...point, K, vapourFraction, x: phasesAt(feed.z, K, vapourFraction).x };
  }
  return point.vapourFraction > 0 && point.vapourFraction < 1 ? point : state;
}

/**
 * The states worth trying, the cheapest first. A stream with a light gas is cooled by water, at the
 * line pressure or a lower one. Any other is boiled until as much is vapour as belongs at the top.
 */
function* drumStates({ feed, outlets, surroundings }: Task): Generator<State> {
  const top = surroundings.fluid(outlets[0]);
  if (feed.hasGas) {
    for (let P = surroundings.linePressure; P >= ATMOSPHERE; P = P > ATMOSPHERE ? Math.max(P / 2, ATMOSPHERE) : 0) {
      yield withTrueLiquid(feed, feed.at(waterCooled(surroundings.assumptions), P));
    }
    if (top.set & ~surroundings.thermo.lightGases) yield feed.partlyBoiled(top.total / feed.total, ATMOSPHERE);
    return;
  }
  yield feed.partlyBoiled(top.total / feed.total, ATMOSPHERE);
  const condensing = liquidPressure(top, surroundings);
  if (condensing > ATMOSPHERE) yield feed.partlyBoiled(top.total / feed.total, condensing);
}

export const flashDrum: Technique = {
  code: 'fl',
  name: 'flash',
  ratios: { Tb: 1.23, Psat: 10 },
  order: (compound) => compound.Tb,
  byVolatility: true,
  condition: missingModel,
  conditionOnAllPairs: true,

  design(task, ledger) {
    const { feed, surroundings } = task;
    let intake: State | undefined;
    let refusal: Refusal | undefined;
    for (const state of drumStates(task)) {
      const sloppy = refuseSloppy(task, vapourShares(state));
      refusal ??= sloppy ?? undefined;
      if (sloppy) continue;
      const pure = isPureEnough(task, vapourShares(state));
      if (pure || !intake) intake = state;
      if (pure) break;
    }
    if (!intake) return refusal ?? new Refusal(() => 'the stream does not boil.');

    const { T, P, vapourFraction } = intake;
    const shares = vapourShares(intake);
    const [top, bottom] = task.outlets.map((set) => surroundings.fluid(set));
    const { liquidHoldup } = surroundings.assumptions;
    const vapourFlow = (vapourFraction * feed.total * GAS_CONSTANT * T) / P;
    const volume = Math.max(2 * bottom.liquidVolumeFlow(T) * liquidHoldup * 60, vapourFlow * VAPOUR_TIME);
    ledger.vessel(
      'Drum',
      volume,
      P,
      () => `Half full with ${liquidHoldup} minutes of liquid, or ${VAPOUR_TIME} s of vapour.`,
    );
    ledger.facts(() => {
      const why = `From a flash by ${feed.model(P).name} at ${show(T, 'temperature')} and ${show(P, 'pressure')}.`;
      return [
        {
          label: 'Pressure',
          value: P,
          dimension: 'pressure',
          why: 'The first pressure tried at which the split is sharp enough.',
        },
        {
          label: 'Temperature',
          value: T,
          dimension: 'temperature',
          why: 'That of cooling water for a gas, or where the vapour flow equals that of the top components.',
        },
        { label: 'Vapour fraction', value: vapourFraction, why },
        ...stageRecoveryFacts(task, shares, why),
      ];
    });
    const outlets = [
      { fluid: top, state: top.asPhase('vapour', T, P), handover: 'gas' as const },
      {
        fluid: bottom,
        state: bottom.asPhase('liquid', T, P),
        handover: feed.hasGas ? ('cool' as const) : ('boiling' as const),
      },
    ];
    return { intake, outlets, shares: twoWay(shares) };
  },
};
