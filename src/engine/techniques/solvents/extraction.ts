import { waterCooled } from '../../assessment/assumptions';
import { has, membersOf, only, setOf } from '../../numerics/bitset';
import { normalise } from '../../numerics/vectors';
import { Fluid } from '../../thermo/fluid';
import { liquidSplit } from '../../thermo/liquidSplit';
import { HOUR } from '../../units/constants';
import { show, significant } from '../../units/format';
import { needsLiquid, refuseGas } from '../conditions';
import { LEAST_SLIP } from '../slips';
import { liquidBelow, standardOutlet } from '../states';
import {
  nameOf,
  Refusal,
  sharedBy,
  twoWay,
  type Cut,
  type SolventChoice,
  type Surroundings,
  type Technique,
} from '../technique';
import {
  bookContactor,
  choicesFor,
  kremserLeft,
  kremserStages,
  NO_SOLVENT,
  pureSolvent,
  RETURNING_SHARE,
} from './loop';

/** Tula, appendix C. */
const USUAL_RECOVERY = 0.99;
/** The amounts of solvent, over the feed, with which the tie line at the feed end is looked for. */
const PROBES = [0.05, 0.15, 0.4, 1];
/** Solvent over feed, by mole, beyond which extraction is given up. */
const MOST_SOLVENT = 10;

/** A loss of solvent above this share of the solute, by mole, is warned of. */
const MUCH_LOST = 0.005;

/** An extractor before its stages are counted. Flows are in kmol/s. */
interface Contact {
  /** For each component of the study, its equilibrium flow in the extract over that in the raffinate. */
  factors: number[];
  /** The solute's mole fraction in the extract over that in the raffinate, at the worse end. */
  distribution: number;
  /** Solvent in the extract and in the raffinate, and carrier in the extract. */
  extracting: number;
  dissolved: number;
  coextracted: number;
}

/** Sizes the two phases from the tie lines at both ends: of carrier and solvent alone, and through the feed. */
function contact(
  feed: Fluid,
  { solvent, keys: [solute, carrier] }: Omit<SolventChoice, 'code'>,
  { assumptions }: Surroundings,
): Contact | Refusal {
  const { thermo } = feed;
  const names = [solvent, solute, carrier].map((i) => thermo.compounds[i].name);
  const set = (feed.set | only(solvent)) & ~thermo.solids;
  const activity = thermo.solution(set)?.activity;
  if (!activity) return new Refusal(() => `no activity model has parameters for ${names[0]} with this stream.`);
  const [members, T] = [membersOf(set), waterCooled(assumptions)];
  const [s, a, c] = [solvent, solute, carrier].map((i) => members.indexOf(i));
  const tieLine = (amounts: number[]): { extract: number[]; raffinate: number[] } | null => {
    const liquids = liquidSplit(activity, normalise(amounts), T);
    if (!liquids) return null;
    const [raffinate, extract] = [liquids.first, liquids.second].sort((p, q) => p[s] - q[s]);
    return { extract, raffinate };
  };
  const mixture = (share: number): number[] =>
    members.map((_, at) => (at === s ? share : at === c ? 1 - share : 1e-12));
  const lean = tieLine(mixture(0.3)) ?? tieLine(mixture(0.6)) ?? tieLine(mixture(0.1));
  if (!lean) return new Refusal(() => `the solvent mixes with ${names[2]}, so there is no second liquid.`);
  const rich = PROBES.reduce<ReturnType<typeof tieLine>>(
    (found, probe) => found ?? tieLine(members.map((i) => (i === solvent ? probe * feed.total : feed.flows[i]))),
    null,
  );
  if (!rich) return new Refusal(() => `there is so much ${names[1]} that ${names[0]} forms no second liquid.`);

  const [inExtract, inRaffinate] = [activity(T, lean.extract), activity(T, lean.raffinate)];
  const atLeanEnd = inRaffinate.map((gamma, at) => gamma / inExtract[at]);
  // In ratios to solvent and to carrier, the operating line is straight although the phases grow and shrink.
  const slope = ({ extract, raffinate }: typeof lean, K: number): number => (K * raffinate[c]) / extract[s];
  const atRichEnd = rich.extract[a] / rich.raffinate[a];
  const least = feed.flows[carrier] / Math.min(slope(lean, atLeanEnd[a]), slope(rich, atRichEnd));
  const extracting = assumptions.solventFactor * least;
  const distribution = Math.min(atLeanEnd[a], atRichEnd);
  if (extracting > MOST_SOLVENT * feed.total)
    return new Refusal(
      () =>
        `${names[0]} takes up too little ${names[1]}: the distribution coefficient is ${significant(distribution)}.`,
    );
  const wetness = ({ extract }: typeof lean): number => extract[c] / extract[s];
  const loading = feed.flows[solute] / extracting / (rich.extract[a] / rich.extract[s]);
  const coextracted = extracting * Math.max(wetness(lean) + loading * (wetness(rich) - wetness(lean)), 0);
  if (coextracted > 0.9 * feed.flows[carrier])
    return new Refusal(() => `${names[0]} would take up nearly all the ${names[2]} as well.`);
  const factorOf = (at: number): number => (slope(lean, atLeanEnd[at]) * extracting) / feed.flows[carrier];
  return {
    factors: thermo.compounds.map((_, i) =>
      i === solute ? assumptions.solventFactor : has(set, i) ? factorOf(members.indexOf(i)) : 0,
    ),
    distribution,
    extracting,
    dissolved: ((feed.flows[carrier] - coextracted) * lean.raffinate[s]) / lean.raffinate[c],
    coextracted,
  };
}

/** The extract, then the raffinate. The carrier is in both, unless the extract takes no more than a product tolerates. */
export function extractionCut(
  feed: Fluid,
  choice: Omit<SolventChoice, 'code'>,
  surroundings: Surroundings,
): Cut | Refusal {
  const { solvent, keys } = choice;
  const found = contact(feed, choice, surroundings);
  if (found instanceof Refusal) return found;
  const stages = kremserStages(found.factors[keys[0]], 1 - USUAL_RECOVERY);
  const taken = setOf(feed.members.filter((i) => i !== keys[1] && kremserLeft(found.factors[i], stages) < 0.5));
  const isTrace = found.coextracted < Math.min(surroundings.allowance(keys[1], taken), 0.02 * feed.flows[keys[0]]);
  return { outlets: [taken | only(solvent) | (isTrace ? 0 : only(keys[1])), feed.set & ~taken], keys, solvent };
}

/** Countercurrent liquid-liquid extraction by Kremser's equation, with the phases from real tie lines. */
export const extraction: Technique = {
  code: 'll',
  name: 'extraction',
  ratios: {},
  order: (compound) => compound.solubilityParameter,
  usesSolvent: true,
  condition: (thermo, i, j) => needsLiquid(thermo, i, j),

  cuts: (feed, planning) =>
    (feed.hasGas ? [] : choicesFor('ll', feed, planning)).flatMap((choice) => {
      const cut = extractionCut(feed, choice, planning);
      return cut instanceof Refusal || (sharedBy(cut) && planning.isDivided(choice.keys[1])) ? [] : [cut];
    }),

  design(task, ledger) {
    const { feed, surroundings, keys, solvent } = task;
    const { thermo, assumptions } = surroundings;
    if (solvent === undefined) return NO_SOLVENT;
    const found = refuseGas(task) ?? contact(feed, { solvent, keys }, surroundings);
    if (found instanceof Refusal) return found;
    const { factors, distribution, extracting, dissolved, coextracted } = found;
    const [solute, carrier] = keys;
    // The raffinate holds only what is not extracted of the carrier, and tolerates that much less.
    const tolerated =
      (surroundings.allowance(solute, task.outlets[1], true) * (1 - coextracted / feed.flows[carrier])) /
      feed.flows[solute];
    const slip = (1 - RETURNING_SHARE) * Math.max(Math.min(1 - USUAL_RECOVERY, tolerated), LEAST_SLIP);
    const stages = kremserStages(factors[solute], slip);
    const shares = feed.members.map((i) =>
      i === carrier ? coextracted / feed.flows[i] : 1 - (i === solute ? slip : kremserLeft(factors[i], stages)),
    );
    const flow = extracting + dissolved;
    const intake = standardOutlet(feed, 'cool', surroundings).state;
    const lean = pureSolvent(thermo, solvent, flow);
    const load = feed.liquidVolumeFlow(intake.T) + lean.liquidVolumeFlow(intake.T);
    bookContactor(ledger, stages, Math.sqrt((4 * load * HOUR) / assumptions.extractorLoad / Math.PI), intake.P);
    ledger.facts(() => {
      const model = thermo.solution((feed.set | only(solvent)) & ~thermo.solids)?.name;
      return [
        {
          label: 'Solvent',
          value: nameOf(task, solvent),
          why: `It takes up ${nameOf(task, solute)} as a second liquid.`,
        },
        {
          label: 'Distribution coefficient',
          value: distribution,
          why: `By mole, at the worse end of the extractor, from liquid-liquid flashes at ${show(intake.T, 'temperature')} (${model}).`,
        },
        {
          label: 'Solvent flow',
          value: flow,
          dimension: 'flow',
          why: `${assumptions.solventFactor} times the least, and the ${show(dissolved, 'flow')} that dissolve in the raffinate.`,
        },
        {
          label: 'Stages',
          value: stages,
          why: `By Kremser, for an extraction factor of ${assumptions.solventFactor}.`,
        },
        {
          label: `Recovery of ${nameOf(task, solute)}`,
          value: 1 - slip,
          dimension: 'percent',
          why: `At least ${show(USUAL_RECOVERY, 'percent')}, or more for a pure raffinate.`,
        },
        {
          label: `Extracted ${nameOf(task, carrier)}`,
          value: coextracted,
          dimension: 'flow',
          why: 'The extract leaves saturated with it.',
        },
      ];
    });
    ledger.caveats(() => [
      'Extraction rests on predicted liquid-liquid equilibrium, which is much less sure than vapour-liquid.',
      dissolved > MUCH_LOST * feed.flows[solute] &&
        `The raffinate carries off ${significant(dissolved * lean.molarMass * HOUR)} kg/h of ${nameOf(task, solvent)}. It is paid for as make-up; recovering or treating it is not.`,
    ]);
    const divided = sharedBy(task) !== 0;
    const outlets = [
      feed.flows.with(solvent, extracting).with(carrier, coextracted),
      divided ? feed.flows.with(carrier, feed.flows[carrier] - coextracted) : feed.flows,
    ].map((flows, port) => standardOutlet(new Fluid(thermo, task.outlets[port], flows), 'cool', surroundings));
    const loop = {
      solvent,
      flow,
      shares: [extracting / flow, dissolved / flow],
      inlet: lean.asPhase('liquid', intake.T, intake.P),
      impurity: RETURNING_SHARE * slip * feed.flows[solute],
    };
    return { intake, accepts: liquidBelow(intake.T), outlets, shares: twoWay(shares), loop };
  },
};
