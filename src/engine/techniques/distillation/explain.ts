import type { Fact } from '../../assessment/ledger';
import { membersOf } from '../../numerics/bitset';
import { show, significant } from '../../units/format';
import { recoveryFacts } from '../slips';
import { nameOf, type Task } from '../technique';
import { isCarryOver } from './azeotropes';
import type { ColumnDesign } from './column';
import { NARROW, WIDE } from './sizing';

/** More trays than this do not fit in one shell. */
const TALL_COLUMN = 150;

/** The reasons that change once a column has been solved stage by stage. */
const BY_STAGES: Record<string, string> = {
  Stages: 'Equilibrium stages with the reboiler: the shortcut’s, or more if the stage model needs them.',
  'Feed stage': 'From the top: the one near Kirkbride’s at which the stage model needs least heat.',
  'Reflux ratio': 'What the stage model needs for the recoveries of the two keys.',
  Condenser: 'From the stage model.',
  'Partial condenser': 'From the stage model. The gas leaves as vapour.',
};

export function columnFacts(task: Task, design: ColumnDesign, height: number, isRigorous = false): Fact[] {
  const plain = shortcutFacts(task, design, height);
  const facts = design.solvent ? withSolventFacts(task, design, design.solvent, plain) : plain;
  return isRigorous ? facts.map((fact) => ({ ...fact, why: BY_STAGES[fact.label] ?? fact.why })) : facts;
}

/** An extractive column has facts of its own, and other reasons for some of the usual ones. */
function withSolventFacts(
  task: Task,
  { volatility, fewestStages, pressure, bottom }: ColumnDesign,
  { solvent, flow, stage, fraction, inlet }: NonNullable<ColumnDesign['solvent']>,
  facts: Fact[],
): Fact[] {
  const model = task.feed.thermo.model(task.feed.set | bottom.set, pressure.P).name;
  const reasons: Record<string, string> = {
    Stages: `Equilibrium stages with the reboiler, stepped through the rectifying, extractive and stripping sections. At total reflux and this solvent fraction, ${significant(fewestStages)} would do.`,
    'Feed stage': 'From the top: where the stripping line overtakes the extractive one.',
    'Minimum reflux': 'The least at which no section pinches, at this solvent flow. More reflux dilutes the solvent.',
    Reboiler: 'Condenser duty plus the enthalpy of the products, less that of the feed and the solvent.',
  };
  return [
    { label: 'Solvent', value: nameOf(task, solvent), why: 'It changes the volatility of one key against the other.' },
    {
      label: 'Solvent flow',
      value: flow,
      dimension: 'flow',
      why: `${significant(flow / task.feed.total)} times the feed${task.solventRatio === undefined ? ': the ratio at which the column and heating the solvent cost least' : ''}.`,
    },
    {
      label: 'Solvent stage',
      value: stage,
      why: `From the top. The solvent enters at ${show(inlet.T, 'temperature')}, the temperature there; the stages above keep it out of the distillate.`,
    },
    {
      label: 'Relative volatility',
      value: volatility.mean,
      why: `Of the keys in a liquid with ${show(fraction, 'percent')} solvent by mole (${model}).`,
    },
    ...facts
      .filter(({ label }) => label !== 'Driving force')
      .map((fact) => ({ ...fact, why: reasons[fact.label] ?? fact.why })),
  ];
}

/** "85.5 mol % ethanol". */
export function carriedText(task: Task, { carried, top, bottom }: ColumnDesign): string {
  const [mixed, main] = carried?.key === 1 ? [top, task.keys[0]] : [bottom, task.keys[1]];
  return `${significant((100 * mixed.flows[main]) / mixed.total)} mol % ${nameOf(task, main)}`;
}

function shortcutFacts(task: Task, design: ColumnDesign, height: number): Fact[] {
  const { pressure, ends, curve, volatility, slips, pinch, leastReflux, reflux, stages, top } = design;
  const { assumptions, refluxFactor } = task.surroundings;
  const [light, heavy] = task.keys.map((key) => nameOf(task, key));
  const model = task.feed.model(pressure.P).name;
  const at = `at ${show(pressure.P, 'pressure')}`;
  const peak = task.keys[0] < task.keys[1] ? curve.drivingForce.x : 1 - curve.drivingForce.x;
  const recoveries = recoveryFacts(task, slips, design.usualRecovery, 'Tula, appendix C1, by driving force');
  if (design.carried)
    recoveries[design.carried.key].why = `The rest leaves at the other end, which is ${carriedText(task, design)}.`;
  else if (slips[1] > 1 - design.usualRecovery + 1e-12) recoveries[1].why = 'The vapour leaves saturated with it.';
  return [
    { label: 'Pressure', value: pressure.P, dimension: 'pressure', why: pressure.why },
    {
      label: 'Stages',
      value: stages,
      why: `Equilibrium stages with the reboiler, by Gilliland (Molokanov’s form), from ${significant(design.fewestStages)} at total reflux. That minimum is ${pinch ? 'summed along the real curve' : `Fenske’s, with a mean relative volatility of ${significant(volatility.mean)}`}.`,
    },
    {
      label: 'Feed stage',
      value: design.feedStage,
      why: design.carried
        ? 'From the top, by the stages that each end needs along the real curve.'
        : 'From the top, by Kirkbride.',
    },
    {
      label: 'Minimum reflux',
      value: leastReflux,
      why:
        `By Underwood, with a relative volatility of ${significant(volatility.feed)} at the feed (${model}) and a feed that is ${show(ends.feed.vapourFraction, 'percent')} vapour.` +
        (pinch?.extraReflux ? ' It is raised for a tangent pinch on the real curve.' : ''),
    },
    {
      label: 'Reflux ratio',
      value: reflux,
      why:
        reflux > refluxFactor * leastReflux * (1 + 1e-9)
          ? 'The split is so easy that the reflux is set only to keep the trays wet, at a tenth of the smaller product, or to cool a hot vapour feed.'
          : `${refluxFactor} times the minimum of ${significant(leastReflux)}.`,
    },
    {
      label: 'Driving force',
      value: curve.drivingForce.value,
      why: `The largest |y − x| of ${light} and ${heavy} ${at}, at x = ${significant(peak, 2)} (${curve.model}).`,
    },
    ...recoveries,
    {
      label: top.hasGas ? 'Partial condenser' : 'Condenser',
      value: design.condenserDuty,
      dimension: 'duty',
      why: top.hasGas
        ? 'Condenses the reflux; the gas leaves as vapour. It closes the column’s energy balance.'
        : `(R + 1) × distillate × heat of condensation = ${significant(reflux + 1)} × ${show(top.total, 'flow')} × ${significant(ends.refluxHeat / 1e6)} kJ/mol.`,
    },
    {
      label: 'Reboiler',
      value: design.reboilerDuty,
      dimension: 'duty',
      why: 'Condenser duty plus the enthalpy of the products, less that of the feed.',
    },
    {
      label: 'Top temperature',
      value: ends.distillate.T,
      dimension: 'temperature',
      why: top.hasGas ? `The dew point of the gas ${at}.` : `The bubble point of the distillate ${at}.`,
    },
    {
      label: 'Bottom temperature',
      value: ends.bottoms.T,
      dimension: 'temperature',
      why: `The bubble point of the bottoms ${at}.`,
    },
    {
      label: 'Diameter',
      value: design.diameter,
      dimension: 'length',
      why: `At the end with the larger vapour load, for a velocity × √density of ${assumptions.vapourLoad} Pa½.`,
      assumed: true,
    },
    {
      label: 'Height',
      value: height,
      dimension: 'length',
      why: `Trays of efficiency ${assumptions.trayEfficiency}, ${assumptions.traySpacing} m apart, and room at both ends.`,
      assumed: true,
    },
  ];
}

export function columnCaveats(
  task: Task,
  { ends, curve, pinch, stages, diameter, top, bottom, carried, solvent }: ColumnDesign,
): (string | false)[] {
  const [light, heavy] = task.keys.map((key) => nameOf(task, key));
  const outOfRange = [
    [top, ends.distillate.T],
    [bottom, ends.bottoms.T],
  ] as const;
  return [
    pinch !== null &&
      pinch.extraReflux > 0 &&
      `The curve of ${light} and ${heavy} has a tangent pinch, so that column’s shortcut design is less sure.`,
    !carried &&
      !solvent &&
      !curve.azeotropes.every(isCarryOver) &&
      `The model finds an azeotrope of ${light} and ${heavy}. You overruled it, so that column is designed by Raoult’s law.`,
    carried !== undefined &&
      membersOf(task.feed.set & ~task.feed.thermo.solids).length > 2 &&
      `The column that stops short of the azeotrope of ${light} and ${heavy} has other components too, whose distillation boundaries the shortcut cannot see. Verify it.`,
    stages > TALL_COLUMN && `Parting ${light} from ${heavy} takes ${stages} stages, more than one shell can hold.`,
    diameter < NARROW &&
      `The column for ${light} and ${heavy} is only ${show(diameter, 'length')} wide, too narrow for trays. It would be packed, and its cost is only a guess.`,
    diameter > WIDE &&
      `The column for ${light} and ${heavy} is ${show(diameter, 'length')} wide. It would be built as several side by side, which cost more.`,
    ends.bottoms.T > task.surroundings.assumptions.hottestBottoms &&
      `The bottoms of the column for ${light} and ${heavy} boil at ${show(ends.bottoms.T, 'temperature')}, where they may decompose.`,
    Object.values(ends).some((state) => typeof state === 'object' && state.approximate) &&
      `The column for ${light} and ${heavy} is near a critical point, where Raoult’s law stands in for the equation of state.`,
    ...outOfRange.flatMap(([fluid, T]) =>
      fluid.pures.map(({ compound: { name, Psat, Tc } }) => {
        const beyond = T < Tc && (T < Psat.Tmin || T > Psat.Tmax);
        const range = `${show(Psat.Tmin, 'temperature')} to ${show(Psat.Tmax, 'temperature')}`;
        return beyond && `The vapour pressure of ${name} is extrapolated beyond its range of ${range}.`;
      }),
    ),
    ...[task.keys[0], task.keys[1]].map((key, side) => {
      const { name, Tm } = task.surroundings.thermo.compounds[key];
      const freezes = (side === 0) !== top.hasGas && Tm !== null && ends.distillate.T < Tm;
      return freezes && `The condenser runs below the melting point of ${name}, which may freeze there.`;
    }),
  ];
}
