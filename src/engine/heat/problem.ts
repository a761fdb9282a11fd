// A heat recovery problem. Heat is in W, and money in USD. Only differences of temperature matter.
import { sum } from '../numerics/vectors';
import { ZERO_CELSIUS } from '../units/constants';
import { significant } from '../units/format';

/** A part of a stream over which its temperature is linear in its heat. It boils or condenses if the ends are equal. */
export interface Segment {
  from: number;
  to: number;
  /** Above zero. */
  duty: number;
}

export interface HeatStream {
  name: string;
  hot: boolean;
  /** Along the flow. Each starts where the one before ends. */
  segments: Segment[];
  /** Set for a reboiler, whose exchangers are kettles. */
  kettle?: boolean;
}

/** It serves at its supply temperature. Where its target would break the approach, more of it flows. */
export interface Utility {
  name: string;
  hot: boolean;
  supply: number;
  target: number;
  /** USD/(W·yr). Below zero it is a credit, as for raising steam. */
  price: number;
  /** In place of the problem's. */
  approach?: number;
  /** Costed as a furnace, not as an exchanger. */
  fired?: boolean;
  /** Stands in where the study lists no utility of its type. */
  assumed?: boolean;
}

export interface HeatProblem {
  approach: number;
  streams: HeatStream[];
  utilities: Utility[];
  /** The names of a hot and a cold stream or utility that may not meet. */
  forbidden: [string, string][];
  /** The scale that the temperatures are on. */
  unit: 'K' | '°C';
}

export const KILOWATT = 1e3;

/** Temperatures closer than this are one, K. */
export const SAME_TEMPERATURE = 1e-5;

export const dutyOf = ({ segments }: HeatStream): number => sum(segments.map(({ duty }) => duty));

export const showHeat = (watts: number): string => `${significant(watts / KILOWATT, 4)} kW`;

/** Whether two of the problem's streams or utilities may meet, by their names. */
export function permission({ forbidden }: HeatProblem): (hot: string, cold: string) => boolean {
  const barred = new Map<string, Set<string>>();
  for (const [hot, cold] of forbidden) barred.set(hot, (barred.get(hot) ?? new Set<string>()).add(cold));
  return (hot, cold) => !barred.get(hot)?.has(cold);
}

/** A problem in K, on the Celsius scale. */
export function inCelsius(problem: HeatProblem): HeatProblem {
  const shifted = (T: number): number => T - ZERO_CELSIUS;
  return {
    ...problem,
    unit: '°C',
    streams: problem.streams.map((each) => ({
      ...each,
      segments: each.segments.map(({ from, to, duty }) => ({ from: shifted(from), to: shifted(to), duty })),
    })),
    utilities: problem.utilities.map((each) => ({
      ...each,
      supply: shifted(each.supply),
      target: shifted(each.target),
    })),
  };
}
