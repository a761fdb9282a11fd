import { Ledger } from '../../assessment/ledger';
import { annualCost } from '../../assessment/totals';
import { membersOf, only, setOf } from '../../numerics/bitset';
import { sum } from '../../numerics/vectors';
import { Fluid } from '../../thermo/fluid';
import { bubblePoint } from '../../thermo/saturation';
import { ATMOSPHERE } from '../../units/constants';
import { significant } from '../../units/format';
import { refuseGas } from '../conditions';
import { columnSplit } from '../distillation';
import { isCarryOver } from '../distillation/azeotropes';
import { usualRecoveryAt, type ColumnDesign } from '../distillation/column';
import { totalCondenser } from '../distillation/ends';
import { columnPressure } from '../distillation/pressure';
import { minimumStages } from '../distillation/shortcut';
import { diameterFor } from '../distillation/sizing';
import { keyShares, keySlips } from '../slips';
import { nameOf, Refusal, type Cut, type SolventChoice, type Task, type Technique } from '../technique';
import { KEY_FRACTIONS, solventCurve } from './curve';
import { choicesFor, NO_SOLVENT, noModel, pureSolvent, RETURNING_SHARE } from './loop';
import { hasTwoLiquids, leastReflux, stepSections, type ExtractiveDuty, type Sections } from './threeSection';

/** The solvent flows that are tried, over the feed. */
const RATIOS = [0.2, 0.3, 0.45, 0.65, 0.9, 1.25, 1.7, 2.3, 3, 4, 5.5, 7.5];
/** A solvent whose K-value in the distillate is above this would take endless reflux to hold back. */
const STUBBORN = 0.8;
const CLEARLY_DEARER = 1.05;
/** The mole fraction of solvent at which the components are put in order (Xu 2023, 3.1.1). */
export const USUAL_FRACTION = 0.7;

/** The cut that a solvent makes, or null if another component lies between the keys in it. */
export function extractiveCut(feed: Fluid, { solvent, keys }: Omit<SolventChoice, 'code'>): Cut | null {
  const set = feed.set | only(solvent);
  const members = membersOf(set);
  const x = members.map((i) => (i === solvent ? USUAL_FRACTION : ((1 - USUAL_FRACTION) * feed.flows[i]) / feed.total));
  const K = feed.hasGas ? undefined : bubblePoint(feed.thermo.model(set, ATMOSPHERE), x, ATMOSPHERE)?.K;
  if (!K) return null;
  const volatility = (i: number): number => K[members.indexOf(i)];
  const top = setOf(feed.members.filter((i) => volatility(i) >= volatility(keys[0])));
  const bottom = setOf(feed.members.filter((i) => volatility(i) <= volatility(keys[1])));
  return (top | bottom) === feed.set && !(top & bottom)
    ? { outlets: [top, bottom | only(solvent)], keys, solvent }
    : null;
}

type Trial = Sections & { flow: number; least: number; reflux: number };

/** The cheapest column with one liquid on its trays; `splits` if all have two. Cost falls with the solvent flow, then rises. */
function cheapestTrial(
  task: Task,
  duty: ExtractiveDuty,
  allowsTwo: boolean,
  costOf: (trial: Trial) => number,
): Trial | 'splits' | null {
  let [best, lowest]: [Trial | 'splits' | null, number] = [null, Infinity];
  let least: number | null = null;
  for (const ratio of task.solventRatio === undefined ? RATIOS : [task.solventRatio]) {
    const flow = ratio * task.feed.total;
    least = leastReflux(duty, flow, least ?? undefined);
    const reflux = task.surroundings.refluxFactor * (least ?? 0);
    const sections = least && stepSections(duty, flow, reflux);
    if (!least || !sections) continue;
    const trial = { ...sections, flow, least, reflux };
    const cost = costOf(trial);
    if (cost > CLEARLY_DEARER * lowest) break;
    if (cost > lowest) continue;
    if (!allowsTwo && hasTwoLiquids(duty, trial)) best ??= 'splits';
    else [best, lowest] = [trial, cost];
  }
  return best;
}

export type ExtractiveDesign = ColumnDesign & { duty: ExtractiveDuty };

export interface ExtractiveOptions {
  /** The kmol/s of solvent that come with the feed, from a column before. The task's feed does not count them. */
  brought?: number;
  /** Designs the trays as one liquid even where they would hold two. */
  secondLiquid?: boolean;
}

/** Designs an extractive column by its three sections, at the solvent flow that costs least. */
export function designExtractive(
  task: Task,
  { brought = 0, secondLiquid = false }: ExtractiveOptions = {},
): ExtractiveDesign | Refusal {
  const { feed, surroundings, keys, outlets, solvent } = task;
  const { thermo, assumptions } = surroundings;
  if (solvent === undefined) return NO_SOLVENT;
  const gas = refuseGas(task);
  if (gas) return gas;
  const top = surroundings.fluid(outlets[0]);
  const bottomWith = (flow: number): Fluid => new Fluid(thermo, outlets[1], feed.flows.with(solvent, flow + brought));
  const fed = brought > 0 ? new Fluid(thermo, feed.set | only(solvent), feed.flows.with(solvent, brought)) : feed;
  const pressure = columnPressure(task, top, bottomWith(feed.total));
  const { P } = pressure;
  const [curve, plain] = [solventCurve(thermo, keys, solvent, P), thermo.curve(...keys, P)];
  if (!curve || !plain || !thermo.solution((feed.set | only(solvent)) & ~thermo.solids)) return noModel(task, solvent);
  const blocking = top.members.find((i) => !thermo.azeotropes(i, solvent, P).every(isCarryOver));
  if (blocking !== undefined)
    return new Refusal(() => `${nameOf(task, solvent)} forms an azeotrope with ${nameOf(task, blocking)}.`);

  const usualRecovery = usualRecoveryAt(Infinity);
  // The solvent takes a part of each product's tolerance.
  const allowed = keySlips(task, usualRecovery);
  const slips: typeof allowed = [0.7 * allowed[0], 0.7 * allowed[1]];
  const [lightDown, heavyUp] = keys.map((key, side) => slips[side] * feed.flows[key]);
  const lean = pureSolvent(thermo, solvent, 1);
  const liquidAt = (T: number): number => lean.asPhase('liquid', T, P).H;
  const [coldest, hottest] = [top.bubble(P).T, lean.bubble(ATMOSPHERE).T];
  const latent = feed.mean((pure) => pure.heatOfVaporisation(Math.min(coldest, 0.9 * pure.compound.Tc)));
  const duty: ExtractiveDuty = {
    curve,
    tops: top.total,
    bottoms: feed.total - top.total,
    heavyUp,
    lightDown,
    solventUp: Math.min(surroundings.allowance(solvent, outlets[0]), assumptions.solventLoss * top.total),
    returning: RETURNING_SHARE * heavyUp,
    warming: (liquidAt(coldest + 40) - liquidAt(coldest)) / 40 / latent,
    latentRatio: thermo.pures[solvent].heatOfVaporisation(coldest) / latent,
    brought: brought > 0 ? { flow: brought, T: fed.bubble(P).T } : undefined,
  };
  const widthOf = ({ vapour, T }: Trial): number => diameterFor(assumptions, vapour, feed.molarMass, T, P);
  const best = cheapestTrial(task, duty, secondLiquid, (trial) => {
    const ledger = new Ledger(assumptions);
    ledger.column(trial.stages, widthOf(trial), P);
    const heat = (trial.reflux + top.total) * latent + trial.flow * (liquidAt(hottest) - liquidAt(trial.T));
    ledger.exchange('Reboilers', { duty: heat, from: hottest, to: hottest, kind: 'kettle' });
    return annualCost(ledger.totals, assumptions);
  });
  if (!best || best === 'splits') {
    const [name, light, heavy] = [solvent, ...keys].map((i) => nameOf(task, i));
    const [amount, makes] = task.solventRatio === undefined ? ['no amount', 'makes'] : ['this amount', 'does not make'];
    return new Refusal(() =>
      best
        ? `${name} forms a second liquid on the trays.`
        : curve.at(KEY_FRACTIONS.length - 1, 0).solventK > STUBBORN
          ? `the model finds a trace of ${name} ${significant(curve.at(KEY_FRACTIONS.length - 1, 0).solventK, 2)} times as volatile as ${light}, so it cannot be kept out of the distillate. NRTL parameters may say otherwise.`
          : `${amount} of ${name} ${makes} ${light} volatile enough against ${heavy}.`,
    );
  }

  const bottom = bottomWith(best.flow);
  // The feed is always a boiling liquid here, whatever state it arrives in.
  const ends = { ...totalCondenser(task, top, bottom, P, slips), feed: fed.bubble(P) };
  const inlet = lean.asPhase('liquid', best.T, P);
  const condenserDuty = (best.reflux + top.total) * ends.refluxHeat;
  const taken = sum([
    top.total * ends.distillate.H,
    bottom.total * ends.bottoms.H,
    -fed.total * ends.feed.H,
    -best.flow * inlet.H,
  ]);
  const lost = duty.solventUp / best.flow;
  return {
    duty,
    pressure,
    top,
    bottom,
    ends,
    curve: plain,
    usualRecovery,
    slips,
    volatility: { feed: best.volatility, mean: best.volatility },
    pinch: null,
    fewestStages: minimumStages(slips, best.volatility),
    leastReflux: best.least / top.total,
    reflux: best.reflux / top.total,
    stages: best.stages,
    feedStage: best.feedStage,
    diameter: widthOf(best),
    condenserDuty,
    reboilerDuty: condenserDuty + taken,
    shares: keyShares(task, slips)[0],
    solvent: {
      solvent,
      flow: best.flow,
      shares: [lost, 1 - lost],
      inlet,
      impurity: duty.returning,
      stage: best.solventStage,
      fraction: best.fraction,
    },
  };
}

export const extractiveDistillation: Technique = {
  code: 'ed',
  name: 'extractive distillation',
  ratios: {},
  order: (compound) => compound.Tb,
  byVolatility: true,
  usesSolvent: true,
  cuts: (feed, planning) => choicesFor('ed', feed, planning).flatMap((choice) => extractiveCut(feed, choice) ?? []),

  design(task, ledger) {
    const design = designExtractive(task);
    return design instanceof Refusal ? design : columnSplit(task, design, ledger);
  },
};
