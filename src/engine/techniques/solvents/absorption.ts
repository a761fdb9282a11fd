import { waterCooled } from '../../assessment/assumptions';
import { only } from '../../numerics/bitset';
import { minBy, sum } from '../../numerics/vectors';
import { Fluid } from '../../thermo/fluid';
import type { ThermoSystem } from '../../thermo/system';
import { show, significant } from '../../units/format';
import { diameterFor } from '../distillation/sizing';
import { keySlips } from '../slips';
import { standardOutlet } from '../states';
import { nameOf, Refusal, twoWay, type Cut, type SolventChoice, type Technique } from '../technique';
import {
  bookContactor,
  choicesFor,
  kremserLeft,
  kremserStages,
  NO_SOLVENT,
  noModel,
  pureSolvent,
  RETURNING_SHARE,
} from './loop';

/** Tula, appendix C. */
const USUAL_RECOVERY = 0.99;
/** Kremser's equation needs a dilute liquid: there is at least this much solvent for each mole that is absorbed. */
const LEAST_DILUTION = 5;

/** y/x of a trace of vapour over a solvent, from its activity at infinite dilution. Null with no activity model. */
export function absorbedK(thermo: ThermoSystem, solute: number, solvent: number, T: number, P: number): number | null {
  const activity = thermo.solution(only(solute) | only(solvent))?.activity;
  if (!activity) return null;
  const gamma = solute < solvent ? activity(T, [0, 1])[0] : activity(T, [1, 0])[1];
  return (gamma * thermo.pures[solute].vapourPressure(T)) / P;
}

/** The light gases stay, and all else is washed out. */
export function absorptionCut({ set, thermo }: Fluid, { solvent, keys }: Omit<SolventChoice, 'code'>): Cut {
  return { outlets: [set & thermo.lightGases, (set & ~thermo.lightGases) | only(solvent)], keys, solvent };
}

/** Washes vapours out of a gas, at the temperature of cooling water. The light gases are taken not to dissolve. */
export const absorption: Technique = {
  code: 'ab',
  name: 'absorption',
  ratios: { solubilityParameter: 1.11 },
  order: (compound) => compound.Tb,
  byVolatility: true,
  usesSolvent: true,

  cuts(feed, planning) {
    const cuts = choicesFor('ab', feed, planning).map((choice) => absorptionCut(feed, choice));
    return cuts.filter((cut) => cuts.find(({ solvent }) => solvent === cut.solvent) === cut);
  },

  design(task, ledger) {
    const { feed, surroundings, solvent } = task;
    const { thermo, assumptions, linePressure: P } = surroundings;
    if (solvent === undefined) return NO_SOLVENT;
    const T = waterCooled(assumptions);
    const [gas, vapours] = [task.outlets[0], task.outlets[1] & feed.set].map((set) => surroundings.fluid(set));
    if (gas.set !== (feed.set & thermo.lightGases)) return new Refusal(() => 'it parts only light gases from vapours.');
    const K = thermo.compounds.map((_, i) =>
      vapours.members.includes(i) ? absorbedK(thermo, i, solvent, T, P) : Infinity,
    );
    if (!K.every((each) => each !== null)) return noModel(task, solvent);
    const key = minBy(vapours.members, (i) => -K[i]);
    const slip = (1 - RETURNING_SHARE) * keySlips({ ...task, keys: [task.keys[0], key] }, USUAL_RECOVERY)[1];
    const washing = Math.max(assumptions.solventFactor * K[key] * feed.total, LEAST_DILUTION * vapours.total);
    const factorOf = (i: number): number => washing / (K[i] * feed.total);
    const stages = kremserStages(factorOf(key), slip);
    const saturation = thermo.pures[solvent].vapourPressure(T) / P;
    if (saturation > 0.5) return new Refusal(() => `${nameOf(task, solvent)} would evaporate into the gas.`);
    const evaporated = (gas.total * saturation) / (1 - saturation);
    const flow = washing + evaporated;
    const shares = feed.members.map((i) =>
      K[i] === Infinity ? 1 : i === key ? slip : Math.min(kremserLeft(factorOf(i), stages), slip),
    );

    const intake = feed.at(T, P);
    const rich = standardOutlet(
      new Fluid(thermo, task.outlets[1], feed.flows.with(solvent, washing)),
      'cool',
      surroundings,
    );
    const lean = pureSolvent(thermo, solvent, flow);
    const [inlet, treated] = [lean.asPhase('liquid', T, P), gas.asPhase('vapour', T, P)];
    const heat = sum([
      gas.total * treated.H,
      rich.fluid.total * rich.state.H,
      evaporated * lean.asPhase('vapour', T, P).H,
      -feed.total * intake.H,
      -flow * inlet.H,
    ]);
    bookContactor(ledger, stages, diameterFor(assumptions, feed.total, feed.molarMass, T, P), P);
    ledger.exchange(heat < 0 ? 'Intercooler' : 'Heater', { duty: heat, from: T, to: T });
    ledger.facts(() => [
      { label: 'Solvent', value: nameOf(task, solvent), why: `It washes ${nameOf(task, key)} out of the gas.` },
      {
        label: `K-value of ${nameOf(task, key)}`,
        value: K[key],
        why: `Activity coefficient at infinite dilution × vapour pressure ÷ pressure, at ${show(T, 'temperature')} and ${show(P, 'pressure')}.`,
      },
      {
        label: 'Solvent flow',
        value: flow,
        dimension: 'flow',
        why: `${assumptions.solventFactor} × K × gas, or ${LEAST_DILUTION} times what is absorbed if that is more, and the ${show(evaporated, 'flow')} that saturate the gas.`,
      },
      { label: 'Stages', value: stages, why: `By Kremser, for an absorption factor of ${significant(factorOf(key))}.` },
      {
        label: `Recovery of ${nameOf(task, key)}`,
        value: 1 - slip,
        dimension: 'percent',
        why: `At least ${show(USUAL_RECOVERY, 'percent')}, or more for a pure gas.`,
      },
    ]);
    return {
      intake,
      outlets: [{ fluid: gas, state: treated, handover: 'gas' }, rich],
      shares: twoWay(shares),
      loop: {
        solvent,
        flow,
        shares: [evaporated / flow, washing / flow],
        inlet,
        impurity: RETURNING_SHARE * slip * feed.flows[key],
      },
    };
  },
};
