// Heterogeneous azeotropic distillation: two columns around a decanter, with or without an entrainer.
import type { Ledger } from '../../assessment/ledger';
import { membersOf, only } from '../../numerics/bitset';
import { cached } from '../../numerics/cached';
import { largestGap, normalise } from '../../numerics/vectors';
import { Fluid, type State } from '../../thermo/fluid';
import { liquidSplit, stableBubblePoint } from '../../thermo/liquidSplit';
import type { PhaseModel } from '../../thermo/phaseModel';
import { bubblePoint } from '../../thermo/saturation';
import type { ThermoSystem } from '../../thermo/system';
import { ATMOSPHERE } from '../../units/constants';
import { listed, show, significant } from '../../units/format';
import { isCarryOver, isImmiscible } from '../distillation/azeotropes';
import { binaryCut, bookLoopColumn, loopColumn, pairSplit, settlingState } from '../distillation/pair';
import { barrierOf } from '../distillation/partial';
import { diameterFor } from '../distillation/sizing';
import { liquidBelow } from '../states';
import { nameOf, Refusal, type Split, type Task, type Technique } from '../technique';
import { choicesFor, kremserStages, noModel, pureSolvent } from './loop';

const AT_AMBIENT = { P: ATMOSPHERE, why: 'The decanter and both columns work at 1 atm.' };
/** Stages above the feed of the entrainer column, which bring the vapour to the azeotrope. An assumption. */
const RECTIFYING_STAGES = 5;

/** Whether a pair's own azeotrope forms two liquids, so that no entrainer is needed. */
export const entrainsItself = (thermo: ThermoSystem, i: number, j: number): boolean =>
  thermo.azeotropes(i, j, ATMOSPHERE).some((each) => each.heterogeneous && !isCarryOver(each));

function bookDecanter(ledger: Ledger, condensate: Fluid, { T, P }: State): void {
  const { liquidHoldup } = ledger.assumptions;
  const volume = condensate.liquidVolumeFlow(T) * liquidHoldup * 60;
  ledger.vessel('Decanter', volume, P, () => `The liquids settle for ${liquidHoldup} minutes.`);
}

/** The feed and both distillates settle together, and each liquid is stripped in a column of its own. */
function withoutEntrainer(task: Task, ledger: Ledger): Split | Refusal {
  const { feed, surroundings } = task;
  const { thermo, assumptions } = surroundings;
  const [first, second] = feed.members;
  const azeotrope = thermo.azeotropes(first, second, ATMOSPHERE).find(({ heterogeneous }) => heterogeneous);
  const [activity, intake] = [thermo.solution(feed.set)?.activity, settlingState(task)];
  const liquids = azeotrope && activity && liquidSplit(activity, [azeotrope.x, 1 - azeotrope.x], intake.T);
  if (!azeotrope || !liquids) return new Refusal(() => 'their azeotrope is one liquid, so it needs an entrainer.');
  const [lean, rich] = [liquids.first[0], liquids.second[0]].sort((a, b) => a - b);
  const towards = (from: number): number => from + assumptions.azeotropeApproach * (azeotrope.x - from);
  const [sentA, sentB] = [towards(lean), 1 - towards(rich)];
  /**
   * A feed outside the gap goes straight to the column of its own side, beside that side's liquid. The arguments are
   * fractions of the other component: in the feed, in this liquid and distillate, and in the other liquid and distillate.
   */
  const joined = (fresh: number, liquid: number, sent: number, opposite: number, returning: number): number => {
    if (fresh >= liquid) return liquid;
    const across = (fresh * (1 - returning)) / (opposite - returning);
    const settled = (across * (opposite - sent) + (across - fresh) * (sent - returning)) / (sent - liquid);
    return (fresh + settled * liquid) / (1 + settled);
  };
  const [a, b] = [
    loopColumn(task, second, joined(feed.z[0], lean, sentA, rich, 1 - sentB), sentA, AT_AMBIENT),
    loopColumn(task, first, joined(feed.z[1], 1 - rich, sentB, 1 - lean, 1 - sentA), sentB, AT_AMBIENT),
  ];
  if (a instanceof Refusal) return a;
  if (b instanceof Refusal) return b;
  const condensate = new Fluid(
    thermo,
    feed.set,
    feed.flows.map((_, i) => a.task.feed.flows[i] + b.task.feed.flows[i]),
  );
  ledger.facts(() => [
    {
      label: 'Entrainer',
      value: 'none',
      why: `The azeotrope settles into liquids of ${significant(100 * lean)} and ${significant(100 * rich)} mol % ${nameOf(task, first)}.`,
    },
  ]);
  ledger.caveats(() => [
    `The decanter for ${listed(task.keys.map((key) => nameOf(task, key)))} rests on a prediction that they form two liquids.${isImmiscible(thermo, first, second) ? '' : ' For a pair that mixes this well it may be false, as it is for tetrahydrofuran and water: check it against data.'}`,
  ]);
  bookDecanter(ledger, condensate, intake);
  for (const column of [a, b]) {
    const { fluid, state } = column.mixed;
    bookLoopColumn(ledger, `Column for ${nameOf(task, column.pure)}`, column, intake);
    const duty = fluid.total * (fluid.asPhase('liquid', intake.T, intake.P).H - state.H);
    ledger.exchange('Distillate cooler', { duty, from: state.T, to: intake.T });
  }
  return { ...pairSplit(task, [a, b], intake), accepts: liquidBelow(intake.T) };
}

const lowestBoiling = new WeakMap<PhaseModel, { y: number[]; T: number } | null>();

/** Where repeated distillation of a mixture ends: the lowest-boiling azeotrope, with two liquids allowed for. */
function overheadOf(model: PhaseModel): { y: number[]; T: number } | null {
  return cached(lowestBoiling, model, () => {
    let point = { y: model.pures.map(() => 1 / model.pures.length), T: NaN };
    // Stages with one liquid are cheap, and come near. Half steps keep them from rocking across the gap.
    for (let stage = 0; stage < 30; stage++) {
      const { y = point.y } = bubblePoint(model, point.y, ATMOSPHERE) ?? {};
      point.y = y.map((each, at) => (each + point.y[at]) / 2);
    }
    // One liquid can lose a component that two liquids would keep, so some of each is put back.
    point.y = point.y.map((each) => 0.8 * each + 0.2 / model.pures.length);
    for (let stage = 0; stage < 40; stage++) {
      const next = stableBubblePoint(model, point.y, ATMOSPHERE);
      if (!next) return null;
      const moved = largestGap(next.y, point.y);
      point = next;
      if (moved < 2e-3) break;
    }
    return point;
  });
}

/**
 * The entrainer takes the second key overhead, as the lowest-boiling azeotrope. That settles into a liquid rich in
 * entrainer, which is the reflux, and one from which a second column recovers the rest.
 */
function withEntrainer(task: Task, solvent: number, ledger: Ledger): Split | Refusal {
  const { feed, surroundings } = task;
  const { thermo, assumptions, refluxFactor } = surroundings;
  const set = feed.set | only(solvent);
  const model = thermo.solution(set);
  if (!model?.activity) return noModel(task, solvent);
  const [members, cool, name] = [membersOf(set), settlingState(task), nameOf(task, solvent)];
  const overhead = overheadOf(model);
  const liquids = overhead && liquidSplit(model.activity, overhead.y, cool.T);
  if (!overhead || !liquids) return new Refusal(() => `the azeotrope with ${name} does not settle into two liquids.`);
  const s = members.indexOf(solvent);
  const [drawn, drawnShare] =
    liquids.first[s] < liquids.second[s]
      ? [liquids.first, 1 - liquids.secondFraction]
      : [liquids.second, liquids.secondFraction];
  // The key that the entrainer dislikes is the one that it carries off.
  const inEntrainer = model.activity(
    cool.T,
    members.map((i) => Number(i === solvent)),
  );
  const [kept, carried] = feed.members.toSorted(
    (i, j) => inEntrainer[members.indexOf(i)] - inEntrainer[members.indexOf(j)],
  );
  const [k, c] = [kept, carried].map((i) => members.indexOf(i));

  const fed = drawn[k] / (drawn[k] + drawn[c]);
  const barrier = barrierOf(
    new Fluid(thermo, feed.set, feed.flows.with(kept, fed).with(carried, 1 - fed)),
    kept,
    carried,
    ATMOSPHERE,
  );
  if (!barrier || barrier.keys[1] !== carried || barrier.excess !== 1)
    return new Refusal(() => `the decanter with ${name} does not get across the azeotrope.`);
  const recovery = loopColumn(
    task,
    carried,
    fed,
    fed + assumptions.azeotropeApproach * (1 - barrier.azeotrope - fed),
    AT_AMBIENT,
  );
  if (recovery instanceof Refusal) return recovery;
  const drawnFlow = recovery.task.feed.total / (1 - drawn[s]);
  const product = surroundings.fluid(only(kept));
  const allowed = (i: number): number =>
    Math.min(
      0.7 * surroundings.allowance(i, only(kept)),
      i === solvent ? assumptions.solventLoss * product.total : 0.005 * feed.flows[carried],
    );

  // The stripping section must boil the carried key out of the entrainer, and then the entrainer out of the product.
  const strippingK = [
    normalise(members.map((i) => (i === carried ? 0 : i === solvent ? overhead.y[s] : overhead.y[k] + overhead.y[c]))),
    members.map((i) => Number(i === kept)),
  ].map((x, at) => bubblePoint(model, x, ATMOSPHERE)?.K[at === 0 ? c : s] ?? 0);
  const weakest = Math.min(...strippingK);
  if (!(weakest > 1.1))
    return new Refusal(
      () => `${name} cannot be stripped, with the ${nameOf(task, carried)}, from the ${nameOf(task, kept)}.`,
    );
  const vapour = refluxFactor * Math.max(drawnFlow / drawnShare, product.total / (weakest - 1) / 0.8);
  const [carriedStages, entrainerStages] = strippingK.map((K, at) =>
    kremserStages(
      (K * vapour) / (vapour + product.total),
      at === 0 ? allowed(carried) / (vapour * overhead.y[c]) : allowed(solvent) / (vapour * overhead.y[s]),
    ),
  );
  const stages = RECTIFYING_STAGES + carriedStages + entrainerStages;

  const condensate = new Fluid(
    thermo,
    set,
    thermo.compounds.map((_, i) => vapour * (overhead.y[members.indexOf(i)] ?? 0)),
  );
  const [intake, bottoms] = [feed.bubble(ATMOSPHERE), product.bubble(ATMOSPHERE)];
  const [vapourH, hotH, coolH] = [
    condensate.asPhase('vapour', overhead.T, ATMOSPHERE),
    condensate.asPhase('liquid', overhead.T, ATMOSPHERE),
    condensate.asPhase('liquid', cool.T, ATMOSPHERE),
  ].map(({ H }) => H);
  const lean = pureSolvent(thermo, solvent, 1);
  const entrainerBoiling = drawnFlow * drawn[s] * thermo.pures[solvent].heatOfVaporisation(overhead.T);
  const reboiler = vapour * (vapourH - hotH) + (vapour - drawnFlow) * (hotH - coolH);
  ledger.facts(() => [
    { label: 'Entrainer', value: name, why: `It takes ${nameOf(task, carried)} overhead, and settles apart from it.` },
    {
      label: 'Azeotrope',
      value: overhead.T,
      dimension: 'temperature',
      why: `${listed(members.map((i, at) => `${significant(100 * overhead.y[at])} mol % ${nameOf(task, i)}`))} (${model.name}).`,
    },
    {
      label: 'Overhead vapour',
      value: vapour,
      dimension: 'flow',
      why: `${refluxFactor} times the least. The decanter must draw off ${show(drawnFlow, 'flow')}, which is ${show(drawnShare, 'percent')} of the azeotrope, and the vapour must strip the product.`,
    },
    {
      label: 'Entrainer column: stages',
      value: stages,
      why: `By Kremser: ${carriedStages} to strip the ${nameOf(task, carried)} and ${entrainerStages} the entrainer, with ${RECTIFYING_STAGES} above the feed.`,
      assumed: true,
    },
  ]);
  ledger.part('Entrainer column', (part) => {
    part.column(stages, diameterFor(assumptions, vapour, condensate.molarMass, overhead.T, ATMOSPHERE), ATMOSPHERE);
    part.exchange('Condenser', { duty: vapour * (hotH - vapourH), from: overhead.T, to: overhead.T });
    part.exchange('Subcooler', { duty: vapour * (coolH - hotH), from: overhead.T, to: cool.T });
    part.exchange('Reboiler', { duty: reboiler, from: bottoms.T, to: bottoms.T, kind: 'kettle' });
  });
  bookDecanter(ledger, condensate, cool);
  const { reboilerDuty, condenserDuty } = recovery.design;
  const design = {
    ...recovery.design,
    reboilerDuty: reboilerDuty + entrainerBoiling,
    condenserDuty: condenserDuty + entrainerBoiling,
  };
  bookLoopColumn(ledger, 'Recovery column', { ...recovery, design }, cool);
  ledger.caveats(() => [
    'Azeotropic distillation is sized from its azeotrope and tie line alone, and rests on predicted liquid-liquid equilibrium.',
  ]);

  const main = {
    pure: kept,
    product: { fluid: product, state: bottoms, handover: 'boiling' as const },
    stray: allowed(carried),
  };
  return {
    ...pairSplit(task, [main, recovery], intake),
    accepts: (_, handover) => handover === 'boiling',
    // The entrainer circulates inside the unit, so only its make-up passes through.
    loop: {
      solvent,
      flow: allowed(solvent),
      shares: task.keys.map((key) => Number(key === kept)),
      inlet: lean.asPhase('liquid', cool.T, ATMOSPHERE),
      impurity: 0,
    },
  };
}

export const azeotropicDistillation: Technique = {
  code: 'az',
  name: 'azeotropic distillation',
  ratios: {},
  order: (compound) => compound.Tb,
  composite: true,
  usesSolvent: true,

  cuts(feed, planning) {
    const [cut] = binaryCut(feed);
    if (!cut) return [];
    if (entrainsItself(feed.thermo, ...cut.keys)) return [cut];
    return choicesFor('az', feed, planning)
      .slice(0, 1)
      .map(({ solvent }) => ({ ...cut, solvent }));
  },

  design(task, ledger) {
    if (binaryCut(task.feed).length === 0) return new Refusal(() => 'it parts a stream of two liquids only.');
    return task.solvent === undefined ? withoutEntrainer(task, ledger) : withEntrainer(task, task.solvent, ledger);
  },
};
