// Temperature intervals on the hot side: a cold stream stands one minimum approach above its real temperature.
import { SAME_TEMPERATURE, type HeatProblem, type HeatStream, type Utility } from './problem';

export interface Interval {
  top: number;
  /** Equal to `top` for the heat that is given or taken at one temperature. */
  bottom: number;
}

/** A stream or a utility, with its heat in each interval. That of a utility is for a load of 1. */
export interface Party {
  name: string;
  hot: boolean;
  heat: number[];
  /** The intervals in which its segments start. */
  inlets: number[];
  stream?: HeatStream;
  utility?: Utility;
}

export interface Partition {
  /** Hottest first. */
  intervals: Interval[];
  /** The streams and then the utilities, in the problem's order. */
  parties: Party[];
}

/** The hot-side temperature at which a utility serves. */
export function levelOf({ hot, supply, approach: own }: Utility, approach: number): number {
  return hot ? supply + approach - (own ?? approach) : supply + (own ?? approach);
}

export function partition({ approach, streams, utilities }: HeatProblem): Partition {
  const ranges = [
    ...streams.map(({ hot, segments }) =>
      segments.map(({ from, to, duty }) => {
        const shift = hot ? 0 : approach;
        return { top: Math.max(from, to) + shift, bottom: Math.min(from, to) + shift, duty };
      }),
    ),
    ...utilities.map((each) => [{ top: levelOf(each, approach), bottom: levelOf(each, approach), duty: 1 }]),
  ];
  const levels: number[] = [];
  const places = new Map<number, number>();
  for (const T of ranges.flatMap((own) => own.flatMap(({ top, bottom }) => [top, bottom])).sort((a, b) => b - a)) {
    if (levels.length === 0 || levels[levels.length - 1] - T > SAME_TEMPERATURE) levels.push(T);
    places.set(T, levels.length - 1);
  }
  const placeOf = (T: number): number => places.get(T) as number;
  const points = new Set(
    ranges.flat().flatMap(({ top, bottom }) => (placeOf(top) === placeOf(bottom) ? placeOf(top) : [])),
  );

  const intervals: Interval[] = [];
  const [atLevel, belowLevel]: number[][] = [[], []];
  levels.forEach((top, place) => {
    if (points.has(place)) atLevel[place] = intervals.push({ top, bottom: top }) - 1;
    if (place + 1 < levels.length) belowLevel[place] = intervals.push({ top, bottom: levels[place + 1] }) - 1;
  });

  const parties = [...streams, ...utilities].map((owner, at): Party => {
    const heat = new Array<number>(intervals.length).fill(0);
    const inlets = ranges[at].map(({ top, bottom, duty }) => {
      const [first, last] = [placeOf(top), placeOf(bottom)];
      if (first === last) {
        heat[atLevel[first]] += duty;
        return atLevel[first];
      }
      const slope = duty / (levels[first] - levels[last]);
      for (let place = first; place < last; place++)
        heat[belowLevel[place]] += slope * (levels[place] - levels[place + 1]);
      return belowLevel[owner.hot ? first : last - 1];
    });
    return {
      name: owner.name,
      hot: owner.hot,
      heat,
      inlets,
      ...('segments' in owner ? { stream: owner } : { utility: owner }),
    };
  });
  return { intervals, parties };
}

/**
 * The parties over the fewest intervals: only an inlet makes a boundary. Within such an interval every hot stream
 * starts at the top and every cold one at the bottom, so that any two of them keep the approach.
 */
export function condensed(parties: Party[]): Party[] {
  const cuts = new Set(parties.flatMap(({ hot, inlets }) => inlets.map((at) => (hot ? at : at + 1))));
  return parties.map((party) => {
    const heat: number[] = [];
    party.heat.forEach((part, at) => {
      if (at === 0 || cuts.has(at)) heat.push(part);
      else heat[heat.length - 1] += part;
    });
    return { ...party, heat, inlets: [] };
  });
}

/** The heat that passes down out of each interval. */
export function residuals(parties: Party[]): number[] {
  let passing = 0;
  return (parties.at(0)?.heat ?? []).map((_, at) => {
    for (const { hot, heat } of parties) passing += hot ? heat[at] : -heat[at];
    return passing;
  });
}
