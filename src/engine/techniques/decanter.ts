import { waterCooled } from '../assessment/assumptions';
import { membersOf, only, setOf } from '../numerics/bitset';
import { dot, minBy } from '../numerics/vectors';
import type { Fluid } from '../thermo/fluid';
import { isClearlyMiscible, liquidSplit } from '../thermo/liquidSplit';
import { show } from '../units/format';
import { needsLiquid, refuseGas } from './conditions';
import { refuseSloppy, stageRecoveryFacts } from './equilibriumStage';
import { designFilter, filterCuts, insolubleIn } from './filter';
import { liquidBelow, standardOutlet } from './states';
import { Refusal, twoWay, type Surroundings, type Technique } from './technique';

/** The share of each component that settles into the lighter liquid; null if there is only one liquid. */
function settle(feed: Fluid, surroundings: Surroundings): number[] | null {
  const activity = feed.hasGas ? undefined : feed.thermo.solution(feed.set)?.activity;
  if (!activity) return null;
  const { T } = standardOutlet(feed, 'cool', surroundings).state;
  const liquids = liquidSplit(activity, feed.z, T);
  if (!liquids) return null;
  const density = (x: number[]): number =>
    dot(
      x,
      feed.pures.map(({ compound }) => compound.Mw),
    ) /
    dot(
      x,
      feed.pures.map((pure) => pure.liquidVolume(T)),
    );
  const inSecond = feed.z.map((z, at) => Math.min((liquids.secondFraction * liquids.second[at]) / z, 1));
  return density(liquids.second) < density(liquids.first) ? inSecond : inSecond.map((share) => 1 - share);
}

export const decanter: Technique = {
  code: 'dc',
  name: 'decanter',
  ratios: {},
  order: ({ Mw, Vliq }) => (Mw === null || Vliq === null ? null : Mw / Vliq),

  condition(thermo, i, j, assumptions) {
    const unfit = needsLiquid(thermo, i, j);
    if (unfit) return unfit;
    const model = thermo.solution(only(i) | only(j));
    if (!model?.activity)
      return { answer: 'unknown', reason: 'No activity model tells whether they form two liquids.' };
    const T = waterCooled(assumptions);
    const at = `at ${show(T, 'temperature')} (${model.name})`;
    for (const x of isClearlyMiscible(model.activity, T) ? [] : [0.5, 0.2, 0.8]) {
      const liquids = liquidSplit(model.activity, [x, 1 - x], T);
      if (!liquids) continue;
      const [lean, rich] = [liquids.first[0], liquids.second[0]].sort((a, b) => a - b).map((z) => show(z, 'percent'));
      const { name } = thermo.compounds[Math.min(i, j)];
      return { answer: 'yes', reason: `They form two liquids ${at}, with ${lean} and ${rich} ${name} by mole.` };
    }
    return { answer: 'no', reason: `They mix in all proportions ${at}.` };
  },

  cuts(feed, surroundings) {
    if (insolubleIn(feed)) return filterCuts(feed);
    const shares = settle(feed, surroundings);
    if (!shares) return [];
    const share = (component: number): number => shares[feed.members.indexOf(component)];
    const light = setOf(feed.members.filter((component) => share(component) > 0.5));
    const heavy = feed.set & ~light;
    if (light === 0 || heavy === 0) return [];
    // The two that keep best to their own liquids are those that make the split.
    const keys: [number, number] = [minBy(membersOf(light), (i) => -share(i)), minBy(membersOf(heavy), share)];
    return [{ outlets: [light, heavy], keys }];
  },

  design(task, ledger) {
    const { feed, surroundings } = task;
    if (insolubleIn(feed)) return designFilter(task, ledger);
    const shares = settle(feed, surroundings);
    if (!shares) return refuseGas(task) ?? new Refusal(() => 'the stream is one liquid.');
    const refusal = refuseSloppy(task, shares);
    if (refusal) return refusal;

    const intake = standardOutlet(feed, 'cool', surroundings).state;
    const { liquidHoldup } = surroundings.assumptions;
    const volume = feed.liquidVolumeFlow(intake.T) * liquidHoldup * 60;
    ledger.vessel('Decanter', volume, intake.P, () => `The liquids settle for ${liquidHoldup} minutes.`);
    ledger.facts(() => {
      const why = `From a liquid-liquid flash by ${feed.thermo.solution(feed.set)?.name} at ${show(intake.T, 'temperature')}.`;
      return [
        { label: 'Temperature', value: intake.T, dimension: 'temperature', why: 'As cool as cooling water makes it.' },
        ...stageRecoveryFacts(task, shares, why),
      ];
    });
    const outlets = task.outlets.map((set) => standardOutlet(surroundings.fluid(set), 'cool', surroundings));
    return { intake, accepts: liquidBelow(intake.T), outlets, shares: twoWay(shares) };
  },
};
