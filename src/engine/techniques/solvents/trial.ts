// One solvent, tried on one pair: why it is unfit, or what the separation with it would cost.
import { waterCooled, type Assumptions } from '../../assessment/assumptions';
import { Ledger } from '../../assessment/ledger';
import { addTotals, annualCost, type Totals } from '../../assessment/totals';
import { InputError } from '../../errors';
import { has, only } from '../../numerics/bitset';
import { condition } from '../../simulation/conditioning';
import { Fluid } from '../../thermo/fluid';
import type { ThermoSystem } from '../../thermo/system';
import { ATMOSPHERE } from '../../units/constants';
import { lowered, show, significant } from '../../units/format';
import { columnSplit } from '../distillation';
import { describeAzeotrope, isCarryOver } from '../distillation/azeotropes';
import { designColumn, type ColumnDesign } from '../distillation/column';
import { taskAlone, type Alone } from '../surroundings';
import { Refusal, type Cut, type Split, type Task, type Technique } from '../technique';
import { absorbedK, absorption, absorptionCut } from './absorption';
import { azeotropicDistillation } from './azeotropic';
import { extraction, extractionCut } from './extraction';
import { designExtractive, extractiveDistillation, type ExtractiveDesign } from './extractive';
import { bookMakeUp, pureSolvent } from './loop';

export const SOLVENT_USES = ['ed', 'll', 'az', 'ab'] as const;
export type SolventUse = (typeof SOLVENT_USES)[number];

export const SOLVENT_TECHNIQUES: Record<SolventUse, Technique> = {
  ed: extractiveDistillation,
  ll: extraction,
  az: azeotropicDistillation,
  ab: absorption,
};

/** In a trial the pair are components 0 and 1, and the solvent is component 2. */
export const SOLVENT = 2;

/** A solvent must boil this far from what it is recovered from, K. */
const BOILING_GAP = 10;
/** The least volatility of the keys in pure solvent that is worth a column. */
const LEAST_VOLATILITY = 1.25;
/** An activity coefficient at infinite dilution below this leaves no doubt that two liquids mix. */
const MISCIBLE = 5;

/** What the quick tests make of a solvent that passes them. */
export interface Prospect {
  /** The key that leaves at the top first: the light key, the solute, or the gas. */
  keys: [number, number];
  /** For putting solvents in order before any is designed with. More is better. */
  merit: number;
  /** At infinite dilution in the solvent: the activity coefficient of the key that it holds less, over the other's. */
  selectivity: number;
}

/** The kinds of reason for which a solvent is unfit. */
export type Ground = 'solid' | 'light' | 'heavy' | 'parameters' | 'weak' | 'miscible' | 'azeotrope' | 'recovery';

/** A refusal by one of the tests here. Those of the techniques' own designs have no ground. */
export class Unfit extends Refusal {
  constructor(
    readonly ground: Ground,
    reason: string,
  ) {
    super(() => reason);
  }
}

const refuse = (ground: Ground, reason: string): Unfit => new Unfit(ground, reason);

/** The tests that take only activity coefficients at infinite dilution. */
export function prospectOf(use: SolventUse, thermo: ThermoSystem, assumptions: Assumptions): Prospect | Unfit {
  const [first, second, solvent] = thermo.compounds;
  const cool = waterCooled(assumptions);
  const [coldest, hottest] = [Math.min(first.Tb, second.Tb), Math.max(first.Tb, second.Tb)];
  const boils = `it ${solvent.estimated.includes('Tb') ? 'is estimated to boil' : 'boils'} at ${show(solvent.Tb, 'temperature')}`;
  if (solvent.Tm !== null && solvent.Tm > cool) {
    const melting = show(solvent.Tm, 'temperature');
    return refuse(
      'solid',
      solvent.estimated.includes('Tm')
        ? `its melting point is estimated at ${melting}, which may be far out. Give a measured one among its properties.`
        : `it is solid up to ${melting}.`,
    );
  }
  if (solvent.Tb < cool + BOILING_GAP) return refuse('light', `${boils}, too low to be handled as a liquid.`);
  if (use === 'ed' && solvent.Tb < hottest + BOILING_GAP / 5) return refuse('light', `${boils}, not above the pair.`);

  if (use === 'ab') {
    const [gas, vapour] = first.Tb < second.Tb ? [0, 1] : [1, 0];
    const K = absorbedK(thermo, vapour, SOLVENT, cool, ATMOSPHERE);
    if (K === null) return refuse('parameters', 'parameters are missing for it.');
    if (solvent.Tb < hottest + BOILING_GAP) return refuse('light', `${boils}, and would evaporate into the gas.`);
    const loss = solvent.family === 'water' ? 0 : thermo.pures[SOLVENT].vapourPressure(cool);
    return { keys: [gas, vapour], merit: 1 / (K * solvent.Mw * (1 + loss / 30)), selectivity: Infinity };
  }

  const activity = thermo.solution(7)?.activity;
  if (!activity)
    return refuse(
      'parameters',
      solvent.dortmund
        ? 'UNIFAC lacks parameters for it with this pair.'
        : solvent.smiles
          ? 'no UNIFAC groups cover its whole structure. Give the nearest among its properties, or NRTL parameters.'
          : 'it has no UNIFAC groups.',
    );
  const T = use === 'll' ? cool : hottest;
  const gammas = activity(T, [0, 0, 1]).slice(0, 2);
  if (use === 'ed') {
    const pressures = gammas.map((gamma, i) => gamma * thermo.pures[i].vapourPressure(T));
    const keys: [number, number] = pressures[0] > pressures[1] ? [0, 1] : [1, 0];
    const volatility = pressures[keys[0]] / pressures[keys[1]];
    if (volatility < LEAST_VOLATILITY)
      return refuse('weak', `it raises the relative volatility only to ${significant(volatility)}.`);
    return {
      keys,
      merit: Math.log(volatility) / Math.max(gammas[keys[0]], 1) ** 0.25,
      selectivity: gammas[keys[0]] / gammas[keys[1]],
    };
  }

  const [liked, disliked] = gammas[0] < gammas[1] ? [0, 1] : [1, 0];
  const inDisliked = activity(
    T,
    [0, 1, 2].map((i) => Number(i === disliked)),
  );
  if (Math.max(gammas[disliked], inDisliked[SOLVENT]) < MISCIBLE)
    return refuse('miscible', 'it mixes with both, so there is no second liquid.');
  const selectivity = gammas[disliked] / gammas[liked];
  if (use === 'll')
    return {
      keys: [liked, disliked],
      merit: ((inDisliked[liked] / gammas[liked]) * Math.log(selectivity)) / (1 + 2e3 / inDisliked[SOLVENT]),
      selectivity,
    };
  if (solvent.Tb > coldest + 4 * BOILING_GAP) return refuse('heavy', `${boils}, too high to go overhead.`);
  return {
    keys: first.Tb < second.Tb ? [0, 1] : [1, 0],
    merit: Math.log(selectivity) / (1 + Math.abs(solvent.Tb - coldest) / 20),
    selectivity,
  };
}

/** The azeotrope that would keep the solvent from being recovered from what it takes up, or from leaving the other key. */
function newAzeotrope(use: SolventUse, thermo: ThermoSystem, keys: readonly number[]): Refusal | null {
  for (const key of { ed: keys, ll: [keys[0]], ab: [keys[1]], az: [] }[use]) {
    const azeotrope = thermo.azeotropes(key, SOLVENT, ATMOSPHERE).find((each) => !isCarryOver(each));
    if (azeotrope)
      return refuse(
        'azeotrope',
        `it and ${thermo.compounds[key].name} ${describeAzeotrope(thermo, key, SOLVENT, azeotrope, ATMOSPHERE)}.`,
      );
  }
  return null;
}

/** A separation with a solvent, and the column that recovers that. */
export interface Trial {
  keys: [number, number];
  split: Split;
  /** The unit that uses the solvent; then its recovery, with cooling and make-up. */
  ledgers: [Ledger, Ledger];
  totals: Totals;
  annualCost: number;
  /** The columns behind the ledgers, where the use has them. */
  extractive?: ExtractiveDesign;
  recovery?: ColumnDesign;
}

function cutFor(use: SolventUse, alone: Alone, keys: [number, number]): Cut | Refusal {
  const [feed, choice] = [new Fluid(alone.thermo, 3, alone.flows), { solvent: SOLVENT, keys }];
  const sharp = { ...choice, outlets: [only(keys[0]), only(keys[1]) | (use === 'ed' ? only(SOLVENT) : 0)] };
  if (use === 'll') return extractionCut(feed, choice, taskAlone(alone, sharp).surroundings);
  return use === 'ab' ? absorptionCut(feed, choice) : sharp;
}

function designUnit(use: SolventUse, task: Task, ledger: Ledger): Pick<Trial, 'split' | 'extractive'> | Refusal {
  if (use !== 'ed') {
    const split = SOLVENT_TECHNIQUES[use].design(task, ledger);
    return split instanceof Refusal ? split : { split };
  }
  const extractive = designExtractive(task);
  return extractive instanceof Refusal ? extractive : { extractive, split: columnSplit(task, extractive, ledger) };
}

function run(
  use: SolventUse,
  alone: Alone,
  keys: [number, number],
  solventRatio: number | undefined,
  explain: boolean,
): Trial | Refusal {
  const { thermo, assumptions } = alone;
  const cut = newAzeotrope(use, thermo, keys) ?? cutFor(use, alone, keys);
  if (cut instanceof Refusal) return cut;
  const [own, after] = [new Ledger(assumptions, explain), new Ledger(assumptions, explain)];
  const unit = designUnit(use, taskAlone(alone, { ...cut, solventRatio }), own);
  if (unit instanceof Refusal) return unit;
  const { split } = unit;
  let column: ColumnDesign | undefined;
  const { loop } = split;
  const port = cut.outlets.findIndex((outlet) => has(outlet, SOLVENT));
  if (loop) bookMakeUp(after, thermo, SOLVENT, loop.flow * (1 - (loop.shares[port] ?? 0)));
  if (loop && port >= 0) {
    // Carrier that came along with an extract is boiled off with the solute.
    const { fluid, state, handover } = split.outlets[port];
    const solute = keys[port];
    const flows = fluid.flows.with(solute, fluid.total - fluid.flows[SOLVENT]);
    const pair: [number, number] =
      thermo.compounds[solute].Tb < thermo.compounds[SOLVENT].Tb ? [solute, SOLVENT] : [SOLVENT, solute];
    const task = taskAlone(
      { ...alone, flows, solvents: { set: only(SOLVENT), impurity: loop.impurity } },
      { outlets: pair.map(only), keys: pair },
    );
    const design = designColumn(task);
    if (design instanceof Refusal) return refuse('recovery', `it cannot be recovered: ${design.reason()}`);
    column = design;
    const recovery = columnSplit(task, design, after);
    if (handover !== 'boiling')
      condition(after, 'Feed', task.feed, task.feed.asPhase('liquid', state.T, state.P), recovery.intake);
    const lean = pair.indexOf(SOLVENT);
    condition(after, 'Solvent', pureSolvent(thermo, SOLVENT, loop.flow), recovery.outlets[lean].state, loop.inlet);
    bookMakeUp(after, thermo, SOLVENT, flows[SOLVENT] * recovery.shares[1 - lean][1]);
  }
  const totals = addTotals(own.totals, after.totals);
  return {
    ...unit,
    keys,
    recovery: column,
    ledgers: [own, after],
    totals,
    annualCost: annualCost(totals, assumptions),
  };
}

/** Designs and costs a solvent's whole loop. `alone.thermo` holds the pair and then the solvent. */
export function trySolvent(
  use: SolventUse,
  alone: Alone,
  keys: [number, number],
  { solventRatio, explain = false }: { solventRatio?: number; explain?: boolean } = {},
): Trial | Refusal {
  try {
    const trial = run(use, alone, keys, solventRatio, explain);
    return trial instanceof Refusal || Number.isFinite(trial.annualCost)
      ? trial
      : new Refusal(() => 'its design gives no finite size.');
  } catch (error) {
    if (error instanceof InputError) return new Refusal(() => lowered(error.message));
    throw error;
  }
}
