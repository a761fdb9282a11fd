// Studies that follow from a flowsheet's heat recovery. The page loads this, so it imports no model.
import { KILOWATT, type HeatProblem } from '../heat/problem';
import type { Optimum } from '../integration/optimise';
import { ATMOSPHERE } from '../units/constants';
import { toDigits } from '../units/format';
import type { HeatStudy } from './heatSchema';
import { FORMAT, type Study } from './schema';

const short = (value: number, digits = 7): number => toDigits(value, digits);

/** The streams and utilities of a flowsheet as a study of their own, to a hundredth of a degree. */
export function heatStudyOf(
  { approach, streams, utilities, forbidden, unit }: HeatProblem,
  { title, assumptions }: Study,
): HeatStudy {
  const degrees = (T: number, round = Math.round): number => round(short(100 * T, 10)) / 100;
  return {
    format: FORMAT,
    kind: 'heat',
    title: `Streams of ${title ?? 'a flowsheet'}`,
    minApproach: approach,
    temperatureUnit: unit,
    streams: streams.flatMap(({ name, hot, segments }) =>
      segments.map(({ from, to, duty }) => ({
        name,
        type: hot ? ('hot' as const) : ('cold' as const),
        supply: degrees(from),
        target: degrees(to),
        duty: short(duty / KILOWATT, 6),
      })),
    ),
    // Rounded outwards, so that each still serves the stream that it was chosen for.
    utilities: utilities.map(({ name, hot, fired, supply, target, price, approach: own }) => ({
      name,
      type: fired ? 'furnace' : hot ? 'hot' : 'cold',
      supply: degrees(supply, hot ? Math.ceil : Math.floor),
      ...(target !== supply && { target: degrees(target) }),
      price: short(price * KILOWATT, 5),
      ...(own !== approach && { approach: own }),
    })),
    ...(forbidden.length > 0 && { forbidden: forbidden.map(([hot, cold]) => ({ hot, cold })) }),
    ...(assumptions && { assumptions }),
  };
}

/** Writes the optimum's values into a study, with the bounds, which would otherwise move with the values. */
export function applyOptimum(study: Study, { variables, best }: Optimum): void {
  variables.forEach(({ key, kind, reaction = 0, min, max }, at) => {
    const written = (value: number): number | string =>
      kind === 'reflux' ? value : kind === 'pressure' ? `${short(value / ATMOSPHERE)} atm` : `${short(100 * value)} %`;
    const value = written(best.values[at]);
    if (kind === 'purge') study.purge = value;
    else if (kind === 'reflux') study.refluxFactor = value;
    else if (kind === 'pressure') study.pressures = { ...study.pressures, [key]: value };
    else if (study.reactor) study.reactor.reactions[reaction].conversion = value;
    const bounds = ((study.heat ??= {}).variables ??= {});
    bounds[key] = { ...bounds[key], min: written(min), max: written(max) };
  });
}
