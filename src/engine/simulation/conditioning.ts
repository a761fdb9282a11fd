import { waterCooled } from '../assessment/assumptions';
import type { Ledger } from '../assessment/ledger';
import { dot } from '../numerics/vectors';
import type { Fluid, State } from '../thermo/fluid';
import { GAS_CONSTANT } from '../units/constants';
import { show } from '../units/format';
import { heatingCurve } from './heatingCurve';

/** The largest pressure ratio of one compressor stage. */
export const STAGE_RATIO = 4;

/**
 * Compresses `flow` kmol/s of vapour with the given ideal-gas heat capacity, in equal isentropic stages
 * that each start from T. Returns the shaft work and the temperature after the last stage.
 */
export function compress(
  ledger: Ledger,
  label: string,
  { flow, heatCapacity, T }: { flow: number; heatCapacity: number; T: number },
  from: number,
  to: number,
): { work: number; T: number } {
  const stages = Math.ceil(Math.log(to / from) / Math.log(STAGE_RATIO));
  const rise = T * ((to / from) ** (GAS_CONSTANT / heatCapacity / stages) - 1);
  const work = ledger.compressor(label, stages * flow * heatCapacity * rise, () => {
    const span = `from ${show(from, 'pressure')} to ${show(to, 'pressure')}`;
    return `${show(flow, 'flow')} of ideal gas ${span}, in ${stages} isentropic stage${stages > 1 ? 's' : ''}.`;
  });
  return { work, T: T + rise / ledger.assumptions.machineEfficiency };
}

/** Raises the pressure of whatever phases are there. Returns the molar enthalpy and temperature reached. */
export function pressurise(
  ledger: Ledger,
  label: string,
  fluid: Fluid,
  from: State,
  P: number,
  flow = fluid.total,
): Pick<State, 'H' | 'T'> {
  let [work, T] = [0, from.T];
  if (P <= from.P * 1.001) return from;
  if (from.vapourFraction > 0) {
    const heatCapacity = dot(
      from.y,
      fluid.pures.map((pure) => pure.idealGasHeatCapacity(from.T)),
    );
    ({ work, T } = compress(
      ledger,
      `${label} compressor`,
      { flow: flow * from.vapourFraction, heatCapacity, T },
      from.P,
      P,
    ));
  }
  if (from.vapourFraction < 1) {
    const volume =
      flow *
      (1 - from.vapourFraction) *
      dot(
        from.x,
        fluid.pures.map((pure) => pure.liquidVolume(from.T)),
      );
    work += ledger.pump(`${label} pump`, volume * (P - from.P), () => {
      return `${show(volume * 3600, 'volume')}/h from ${show(from.P, 'pressure')} to ${show(P, 'pressure')}.`;
    });
  }
  return { H: from.H + work / flow, T };
}

/**
 * Books the heaters, coolers, pumps and compressors that take a fluid from one state to another.
 * Vapour that has to gain pressure is condensed and pumped if it is wanted as a liquid and cooling
 * water can do that; otherwise it is cooled and compressed. Pressure is let down through a valve.
 */
export function condition(
  ledger: Ledger,
  label: string,
  fluid: Fluid,
  from: State,
  to: State,
  flow = fluid.total,
): void {
  const exchange = (start: Pick<State, 'H' | 'T'>, end: State): void => {
    const duty = flow * (end.H - start.H);
    // Where the utility changes on the way, the enthalpy at that temperature divides the duty.
    const border = ledger.utilityChange(duty, start.T, end.T);
    const between = border === null ? null : fluid.at(border, end.P);
    if (between && (between.H - start.H) * (end.H - between.H) > 0) {
      exchange(start, between);
      exchange(between, end);
      return;
    }
    // After a valve the stream may be on the other side of its target; the target then sets the utility.
    const startT = duty * (end.T - start.T) < 0 ? end.T : start.T;
    const curve = ledger.exchanges ? () => heatingCurve(fluid, { H: start.H, T: startT }, end) : undefined;
    ledger.exchange(`${label} ${duty > 0 ? 'heater' : 'cooler'}`, { duty, from: startT, to: end.T, curve });
  };

  let state = from;
  if (to.P > from.P * 1.001 && from.vapourFraction > 0) {
    const coolest = waterCooled(ledger.assumptions);
    if (to.vapourFraction === 0 && !fluid.hasGas && fluid.bubblePressure(coolest) <= from.P)
      state = fluid.bubble(from.P);
    else if (from.T > coolest && to.T < from.T) state = fluid.at(Math.max(coolest, to.T), from.P);
    if (state !== from) exchange(from, state);
  }
  exchange(pressurise(ledger, label, fluid, state, to.P, flow), to);
}
