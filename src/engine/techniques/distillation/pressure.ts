import { steamHeated, waterCooled } from '../../assessment/assumptions';
import { has } from '../../numerics/bitset';
import type { Fluid } from '../../thermo/fluid';
import { ATMOSPHERE } from '../../units/constants';
import { show } from '../../units/format';
import type { Task } from '../technique';

export interface ColumnPressure {
  P: number;
  why: string;
  /** Set where the study asks for a pressure that its own limits do not allow. */
  fault?: string;
}

/** A column stays below this share of the critical pressure, where the phases are still unlike. */
const CRITICAL_MARGIN = 0.6;
/** A gas is kept at the line pressure, to save recompression, when it is more of the feed than this. */
const MAJOR_GAS = 0.1;
/** The share of the heavy key that a gas may carry off, for the choice of pressure. */
const CARRY_OVER = 0.002;

/** Two significant digits in atm, as a designer would set it. It also lets columns share their curves. */
function rounded(P: number, round: (value: number) => number): number {
  const step = ATMOSPHERE * 10 ** (Math.floor(Math.log10(P / ATMOSPHERE)) - 1);
  return round(Number((P / step).toFixed(6))) * step;
}

/** The pressure at which cooling water leaves only a trace of the heavy key in a gas. */
function knockOutPressure({ feed, keys, surroundings }: Task, top: Fluid): number {
  const T = waterCooled(surroundings.assumptions);
  const carried = (CARRY_OVER * feed.flows[keys[1]]) / top.total;
  const dew = (1 + carried) / (1 / top.roughDewPressure(T) + carried / feed.thermo.pures[keys[1]].vapourPressure(T));
  return top.total > MAJOR_GAS * feed.total ? Math.max(dew, surroundings.linePressure) : dew;
}

/**
 * The lowest pressure, from 1 atm up, at which cooling water can condense the top; a vacuum if the
 * bottoms would be too hot for steam; and a limit where pressure cannot help and refrigeration must.
 */
export function columnPressure(task: Task, top: Fluid, bottom: Fluid): ColumnPressure {
  const { assumptions, thermo } = task.surroundings;
  const condensing = top.hasGas ? knockOutPressure(task, top) : top.bubblePressure(waterCooled(assumptions));
  const criticalPressures = [bottom.mean(({ compound }) => compound.Pc)];
  if (!top.hasGas || has(thermo.lightGases, task.keys[1])) criticalPressures.push(thermo.compounds[task.keys[0]].Pc);
  const boilingAt = (T: number): number => (bottom.hasGas ? Infinity : bottom.mean((pure) => pure.vapourPressure(T)));
  const heatLimit = boilingAt(assumptions.hottestBottoms);
  const highest = Math.max(
    Math.min(assumptions.highestPressure * ATMOSPHERE, CRITICAL_MARGIN * Math.min(...criticalPressures), heatLimit),
    ATMOSPHERE,
  );
  const steamLimit = boilingAt(steamHeated(assumptions));
  const lowest = assumptions.lowestPressure * ATMOSPHERE;

  if (task.pressure !== undefined) {
    const P = task.pressure;
    const range = `${show(lowest, 'pressure')} to ${show(highest, 'pressure')}`;
    const fault = `the study sets it to ${show(P, 'pressure')}, but its limits and the critical pressures allow only ${range}.`;
    return { P, why: 'As the study sets it.', ...((P < lowest || P > highest) && { fault }) };
  }
  if (top.hasGas && condensing > steamLimit && steamLimit > ATMOSPHERE && steamLimit < highest) {
    return {
      P: rounded(steamLimit, Math.floor),
      why: 'As high as steam can still boil the bottoms, to keep liquid out of the gas.',
    };
  }
  if (condensing > highest) {
    const why =
      heatLimit <= highest
        ? 'A higher pressure would make the bottoms hotter than the study allows.'
        : 'The highest that the study and the critical pressures allow.';
    return { P: rounded(highest, Math.floor), why };
  }
  if (condensing > ATMOSPHERE)
    return { P: rounded(condensing, Math.ceil), why: 'The lowest at which cooling water can serve the condenser.' };
  if (steamLimit >= ATMOSPHERE || top.hasGas)
    return { P: ATMOSPHERE, why: 'Cooling water can serve the condenser at 1 atm.' };
  if (steamLimit >= Math.max(condensing, lowest)) {
    return { P: rounded(steamLimit, Math.floor), why: 'A vacuum, so that steam can boil the bottoms.' };
  }
  return {
    P: rounded(Math.max(condensing, lowest), Math.ceil),
    why: 'The deepest vacuum that the condenser and the study allow. The bottoms are still too hot for steam.',
  };
}
