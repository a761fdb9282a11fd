import { ATMOSPHERE, GAS_CONSTANT, ZERO_CELSIUS } from '../units/constants';
import { show } from '../units/format';
import { addMembrane, designCascade } from './cascade';
import { needsGas, needsLiquid, refuseGas, refuseHeat } from './conditions';
import { gasIntake, pressureDrivenSplit } from './gasPhase';
import { liquidBelow, standardOutlet } from './states';
import { nameOf, type Technique } from './technique';

/** Tula, Table 6. */
const HOTTEST = ZERO_CELSIUS + 50;

/** An assumption. */
const HOTTEST_PERVAPORATION = ZERO_CELSIUS + 150;

/** Driven by a pump, which must also overcome the osmotic pressure. */
export const liquidMembrane: Technique = {
  code: 'lm',
  name: 'liquid membrane',
  ratios: { solubilityParameter: 1.01, radiusOfGyration: 1.02, Vliq: 1.2 },
  material: 'membrane',
  order: (compound) => compound.Vliq,
  condition: (thermo, i, j) => needsLiquid(thermo, i, j, HOTTEST),

  design(task, ledger) {
    const { feed, surroundings } = task;
    const { membranePressure, membraneEfficiency, machineEfficiency } = surroundings.assumptions;
    const intake = standardOutlet(feed, 'cool', surroundings).state;
    const refusal = refuseGas(task) ?? refuseHeat(task, intake.T, HOTTEST, 'liquid');
    if (refusal) return refusal;

    const cascade = designCascade(task, ledger);
    const { taken, left, passes, shares } = cascade;
    const rise = membranePressure * ATMOSPHERE;
    const pumping = (feed.liquidVolumeFlow(intake.T) + (passes - 1) * taken.liquidVolumeFlow(intake.T)) * rise;
    const unmixing = [taken, left].reduce((work, { total }) => work - total * Math.log(total / feed.total), 0);
    const leastWork = GAS_CONSTANT * intake.T * unmixing;
    const work = Math.max(pumping, (passes * leastWork * machineEfficiency) / membraneEfficiency);
    const power = ledger.pump('Membrane pump', work, () => {
      const floor = `the least work of unmixing, ${show(leastWork, 'duty')} a pass, over ${membraneEfficiency}`;
      return `The larger of pumping to ${show(rise, 'pressure')} and ${floor}.`;
    });
    ledger.exchange('Membrane cooler', { duty: -power, from: intake.T, to: intake.T });
    addMembrane(ledger, cascade, rise, 'flux');
    const outlets = [taken, left].map((fluid) => standardOutlet(fluid, 'cool', surroundings));
    return { intake, accepts: liquidBelow(HOTTEST), outlets, shares };
  },
};

export const gasMembrane: Technique = {
  code: 'gm',
  name: 'gas membrane',
  ratios: { vdwVolume: 1.07, Tc: 1.1 },
  material: 'membrane',
  order: (compound) => compound.vdwVolume,
  condition: (thermo, i, j) => needsGas(thermo, i, j, HOTTEST),

  design(task, ledger) {
    const intake = gasIntake(task);
    const refusal = refuseHeat(task, intake.T, HOTTEST, 'a gas');
    if (refusal) return refusal;
    const cascade = designCascade(task, ledger);
    const { split, drivingPressure } = pressureDrivenSplit(task, ledger, cascade, intake);
    addMembrane(ledger, cascade, drivingPressure, 'permeance');
    return split;
  },
};

/** The permeate evaporates through the membrane, and a chilled condenser keeps up the vacuum. */
export const pervaporation: Technique = {
  code: 'pv',
  name: 'pervaporation',
  ratios: { solubilityParameter: 1.01, Vliq: 1.08 },
  material: 'membrane',
  order: (compound) => compound.Vliq,
  condition: (thermo, i, j) => needsLiquid(thermo, i, j),

  design(task, ledger) {
    const { feed, surroundings } = task;
    const refusal = refuseGas(task);
    if (refusal) return refusal;

    const intake = standardOutlet(feed, 'boiling', surroundings).state;
    const cascade = designCascade(task, ledger);
    const { taken, left, throughput, meanFraction, shares } = cascade;
    const permeate = standardOutlet(taken, 'cool', surroundings);
    const retentate = standardOutlet(left, 'boiling', surroundings);
    const chilled = Math.min(surroundings.assumptions.permeateTemperature, intake.T);
    const vapour = taken.asPhase('vapour', intake.T, ATMOSPHERE);
    const evaporation = throughput * (vapour.H - permeate.state.H);
    const warming = left.total * retentate.state.H + taken.total * permeate.state.H - feed.total * intake.H;
    const duty = Math.max(evaporation + warming, 0);
    ledger.exchange('Reheaters', { duty, from: intake.T, to: Math.max(intake.T, retentate.state.T) });
    ledger.exchange('Permeate condenser', { duty: warming - duty, from: chilled, to: chilled });
    ledger.facts(() => [
      {
        label: 'Temperature',
        value: intake.T,
        dimension: 'temperature',
        why: `The feed’s bubble point at ${show(intake.P, 'pressure')}. The permeate is condensed at ${show(chilled, 'temperature')}.`,
      },
    ]);
    ledger.caveats(() => [
      retentate.state.T > HOTTEST_PERVAPORATION &&
        `Pervaporation of ${nameOf(task, task.keys[1])} runs up to ${show(retentate.state.T, 'temperature')}, hotter than most membranes bear.`,
    ]);
    const partialPressure = meanFraction * taken.mean((pure) => pure.vapourPressure(intake.T));
    addMembrane(ledger, cascade, partialPressure / 2, 'flux');
    return { intake, outlets: [permeate, retentate], shares };
  },
};
