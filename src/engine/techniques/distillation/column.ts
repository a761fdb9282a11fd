import { has, only } from '../../numerics/bitset';
import { clamp, minBy, sum } from '../../numerics/vectors';
import type { BinaryCurve } from '../../thermo/binary';
import { Fluid } from '../../thermo/fluid';
import { raoultKValues } from '../../thermo/phaseModel';
import { ATMOSPHERE } from '../../units/constants';
import { show } from '../../units/format';
import { distribute } from './distribution';
import { keySlips, type Slips } from '../slips';
import { nameOf, Refusal, type Outlet, type SolventLoop, type Task } from '../technique';
import { describeAzeotrope, isCarryOver } from './azeotropes';
import { kValuesAt, partialCondenser, spreadOver, totalCondenser, withLiquidModel, type ColumnEnds } from './ends';
import { tangentPinch, type TangentPinch } from './pinch';
import { columnPressure, type ColumnPressure } from './pressure';
import { boilingHeat, columnDiameter } from './sizing';
import { minimumVapour, rectifyingShare, stagesAtReflux } from './shortcut';

export interface ColumnDesign {
  pressure: ColumnPressure;
  top: Fluid;
  bottom: Fluid;
  ends: ColumnEnds;
  curve: BinaryCurve;
  usualRecovery: number;
  slips: Slips;
  /** Of the keys: at the feed, and the mean along the column. */
  volatility: { feed: number; mean: number };
  pinch: TangentPinch | null;
  fewestStages: number;
  leastReflux: number;
  reflux: number;
  stages: number;
  /** Counted from the top. */
  feedStage: number;
  diameter: number;
  condenserDuty: number;
  reboilerDuty: number;
  /** The share of each component of the feed that goes overhead. */
  shares: number[];
  /** Set where one key leaves at both ends. */
  carried?: Carried;
  /** Set for an extractive column: the solvent, its stage, and its mole fraction on that stage. */
  solvent?: SolventLoop & { stage: number; fraction: number };
}

/** A part of one key, in kmol/s, that is meant to leave with the other key. */
export interface Carried {
  /** 0 for the light key, 1 for the heavy one. */
  key: 0 | 1;
  flow: number;
}

export interface ColumnOptions {
  pressure?: ColumnPressure;
  carried?: Carried;
}

/** The two products. The task's outlets are those of the sharp split. */
export function columnProducts({ outlets, keys, feed, surroundings }: Task, carried?: Carried): Fluid[] {
  if (!carried) return outlets.map((set) => surroundings.fluid(set));
  const key = keys[carried.key];
  return outlets.map((set, side) => {
    const flow = side === carried.key ? feed.flows[key] - carried.flow : carried.flow;
    return new Fluid(feed.thermo, set | only(key), feed.flows.with(key, flow));
  });
}

export const columnOutlets = ({ top, bottom, ends }: ColumnDesign): Outlet[] => [
  { fluid: top, state: ends.distillate, handover: top.hasGas ? 'gas' : 'boiling' },
  { fluid: bottom, state: ends.bottoms, handover: 'boiling' },
];

/** The reflux is at least this share of the smaller product, to keep the trays wet. */
export const LEAST_LIQUID = 0.1;
/** Keys whose volatilities differ by less than this cannot be parted in any column. */
const LEAST_VOLATILITY = 1.001;

/** A gas this far below the heavy key's melting point would block the column with its solid, K. */
const DEEP_FREEZE = 60;

/** Tula, appendix C1.2. */
export const usualRecoveryAt = (drivingForce: number): number =>
  drivingForce < 0.15 ? 0.99 : drivingForce < 0.35 ? 0.995 : 0.998;

/** The screening has looked at 1 atm; an azeotrope can also appear at the column's own pressure. */
export function refuseAzeotrope(task: Task, top: Fluid, bottom: Fluid, P: number): Refusal | null {
  const { thermo } = task.surroundings;
  const pressures = P === ATMOSPHERE ? [P] : [ATMOSPHERE, P];
  for (const i of top.members) {
    for (const j of bottom.members) {
      if (task.overruled(i, j) || has(bottom.set, i) || has(top.set, j)) continue;
      for (const pressure of pressures) {
        const azeotrope = thermo.azeotropes(i, j, pressure).find((each) => !isCarryOver(each));
        if (!azeotrope) continue;
        return new Refusal(
          () => `${nameOf(task, i)} and ${nameOf(task, j)} ${describeAzeotrope(thermo, i, j, azeotrope, pressure)}.`,
        );
      }
    }
  }
  return null;
}

/** K-values at the feed, the top and the bottom. Where the user overrules an azeotrope, those of Raoult's law. */
function volatilityProfile(task: Task, top: Fluid, bottom: Fluid, ends: ColumnEnds, ideal: boolean): number[][] {
  const { feed } = task;
  const { P } = ends.feed;
  const raoult = (T: number): number[] => raoultKValues(feed.pures, T, P);
  if (ideal) return [ends.feed.T, ends.topTemperature, ends.bottoms.T].map(raoult);
  const atBottom = kValuesAt(feed, bottom, ends.bottoms);
  // A trace of an immiscible heavy in the distillate is a second liquid, which infinite dilution misjudges.
  if (!top.hasGas)
    return [
      ends.feed.K,
      feed.thermo.maySplit(feed.set) ? ends.feed.K : kValuesAt(feed, top, ends.distillate),
      atBottom,
    ];
  const twoPhase = ends.feed.vapourFraction > 0 && ends.feed.vapourFraction < 1;
  const atFeed = twoPhase ? ends.feed : feed.partlyBoiled(top.total / feed.total, P);
  const [upper, lower] = [
    withLiquidModel(feed, atFeed),
    withLiquidModel(feed, { ...ends.bottoms, x: spreadOver(feed, bottom, ends.bottoms.x), K: atBottom }),
  ];
  return [upper, upper, lower];
}

/** Designs a column by Fenske, Underwood, Gilliland and Kirkbride, checked against the keys' real curve. */
export function designColumn(task: Task, { carried, ...options }: ColumnOptions = {}): ColumnDesign | Refusal {
  const { feed, surroundings, keys } = task;
  const { thermo, assumptions } = surroundings;
  const [top, bottom] = columnProducts(task, carried);
  const pressure = options.pressure ?? columnPressure(task, top, bottom);
  const { P, fault } = pressure;
  if (fault) return new Refusal(() => fault);
  const blocked = refuseAzeotrope(task, top, bottom, P);
  if (blocked) return blocked;
  const curve = thermo.curve(keys[0], keys[1], P);
  if (!curve) return new Refusal(() => `no boiling curve was found at ${show(P, 'pressure')}.`);

  const usualRecovery = usualRecoveryAt(curve.drivingForce.value);
  const wanted = keySlips(task, usualRecovery);
  if (carried) wanted[carried.key] = carried.flow / feed.flows[keys[carried.key]];
  const ends = (top.hasGas ? partialCondenser : totalCondenser)(task, top, bottom, P, wanted);
  const { Tm } = thermo.compounds[keys[1]];
  if (top.hasGas && !task.insisted && ends.distillate.T < (Tm ?? 0) - DEEP_FREEZE) {
    return new Refusal(
      () =>
        `its condenser would run at ${show(ends.distillate.T, 'temperature')}, where ${nameOf(task, keys[1])} is solid.`,
    );
  }

  const ignoresAzeotrope =
    !carried &&
    top.members.some((i) =>
      bottom.members.some((j) => task.overruled(i, j) && thermo.azeotropes(i, j, P).some((each) => !isCarryOver(each))),
    );
  const [atFeed, atTop, atBottom] = volatilityProfile(task, top, bottom, ends, ignoresAzeotrope);
  const places = feed.members.map((_, at) => at);
  const goesUp = feed.members.map((i) => has(task.outlets[0], i));
  // In a non-ideal liquid the hardest pair at the feed need not be the neighbours in boiling point.
  const hardest = [
    minBy(
      places.filter((at) => goesUp[at]),
      (at) => atFeed[at],
    ),
    minBy(
      places.filter((at) => !goesUp[at]),
      (at) => -atFeed[at],
    ),
  ] as const;
  const [light, heavy] = keys.map((key) => feed.members.indexOf(key));
  const mean = places.map((at) =>
    Math.cbrt((atFeed[at] / atFeed[heavy]) * (atTop[at] / atTop[heavy]) * (atBottom[at] / atBottom[heavy])),
  );
  const volatility = { feed: atFeed[hardest[0]] / atFeed[hardest[1]], mean: mean[light] };
  if (!(Math.min(volatility.feed, volatility.mean) > LEAST_VOLATILITY)) {
    const [up, down] = (volatility.feed > LEAST_VOLATILITY ? [light, heavy] : hardest).map((at) =>
      nameOf(task, feed.members[at]),
    );
    return new Refusal(() => `in this stream ${up} is no more volatile than ${down}.`);
  }

  const { slips, shares, fenskeStages } = distribute(task, mean, [wanted[0], ends.heavySlip], {
    curve,
    heavyIsSet: ends.heavySlip > wanted[1] || carried?.key === 1,
    lightIsSet: carried?.key === 0,
  });
  const flows = feed.members.map((i) => feed.flows[i]);
  const overhead = flows.map((flow, at) => flow * shares[at]);
  const D = sum(overhead);
  const B = feed.total - D;
  const feedVapour = ends.feed.vapourFraction * feed.total;
  // Underwood's equations hold at minimum reflux, where the other components do not distribute.
  const atLeastReflux = flows.map((flow, at) => (hardest.includes(at) ? overhead[at] : goesUp[at] ? flow : 0));
  const underwood = Math.max(minimumVapour(atFeed, flows, atLeastReflux, feedVapour, hardest) / D - 1, 0);

  const amongKeys = (lightFlow: number, heavyFlow: number): number => lightFlow / (lightFlow + heavyFlow);
  const pinch = top.hasGas
    ? null
    : tangentPinch(
        curve,
        keys[0] < keys[1],
        amongKeys(flows[light] - overhead[light], flows[heavy] - overhead[heavy]),
        amongKeys(flows[light], flows[heavy]),
        amongKeys(overhead[light], overhead[heavy]),
        carried !== undefined,
      );
  const leastReflux = underwood + ((pinch?.extraReflux ?? 0) * (overhead[light] + overhead[heavy])) / D;
  const fewestStages = Math.max(carried && pinch ? 0 : fenskeStages, pinch?.fewestStages ?? 0);
  const productHeat = top.total * ends.distillate.H + bottom.total * ends.bottoms.H - feed.total * ends.feed.H;
  const warming = (): number => bottom.total * (ends.bottoms.H - bottom.asPhase('liquid', ends.feed.T, P).H);
  // The reflux must also take up the heat of a hot vapour feed, while the reboiler still warms the bottoms.
  const quenching = feedVapour > 0 && !top.hasGas ? (warming() - productHeat) / (D * ends.refluxHeat) - 1 : 0;
  const reflux = Math.max(surroundings.refluxFactor * leastReflux, (LEAST_LIQUID * Math.min(D, B)) / D, quenching);
  const stages = Math.max(Math.ceil(stagesAtReflux(fewestStages, leastReflux, reflux)), 2);
  if (stages > assumptions.mostStages && !task.insisted)
    return new Refusal(() => `it would take ${stages} stages, and the study allows ${assumptions.mostStages}.`);
  // Kirkbride's rule is for a steady volatility. Near an azeotrope most stages are needed at that end.
  const above =
    carried && pinch
      ? pinch.aboveFeed
      : rectifyingShare({ light: flows[light], heavy: flows[heavy], distillate: D, bottoms: B }, slips);

  const vapour = (reflux + 1) * D;
  const condensing = (top.hasGas ? reflux * D : vapour) * ends.refluxHeat;
  // Under a gas, the reboiler must at least warm the bottoms and raise the stripping vapour.
  const stripping = (): number => warming() + Math.max(vapour - feedVapour, 0) * boilingHeat(bottom, ends);
  const reboilerDuty = Math.max(condensing + productHeat, top.hasGas ? stripping() : 0, 0);

  return {
    pressure,
    top,
    bottom,
    ends,
    curve,
    usualRecovery,
    slips,
    volatility,
    pinch,
    fewestStages,
    leastReflux,
    reflux,
    stages,
    feedStage: clamp(Math.round(above * stages), 1, stages),
    diameter: columnDiameter(task, { top, bottom, ends, reboilerDuty }, vapour),
    condenserDuty: reboilerDuty - productHeat,
    reboilerDuty,
    shares,
    carried,
  };
}
