// The results as text, for the page and the command line alike. The first row of a table is its heading.
import { show, significant } from '../units/format';
import type { Network } from './network';
import { dutyOf, KILOWATT, type HeatProblem } from './problem';
import type { Targets } from './targets';

const kW = (watts: number): string => significant(watts / KILOWATT, 4);

/** To a tenth of a degree. */
export const degrees = (T: number): string => significant(Math.round(10 * T) / 10, 6);

export function pinchText({ table: { pinches }, problem: { approach, unit } }: Targets): string {
  const each = pinches.slice(0, 2).map((T) => `${degrees(T)} / ${degrees(T - approach)} ${unit}`);
  return each.length === 0 ? 'none' : each.join(', ') + (pinches.length > 2 ? ` and ${pinches.length - 2} more` : '');
}

export const utilityRows = ({ problem: { utilities, unit }, loads }: Targets): string[][] => [
  ['Utility', `Supply, ${unit}`, 'Load, kW', 'Cost'],
  ...utilities.flatMap(({ name, supply, price, assumed }, at) =>
    assumed && loads[at] === 0
      ? []
      : [[name, degrees(supply), kW(loads[at]), assumed ? 'no price' : show(price * loads[at], 'annualMoney')]],
  ),
];

export const streamRows = ({ streams, unit }: HeatProblem): string[][] => [
  ['Stream', 'Type', `Supply, ${unit}`, `Target, ${unit}`, 'Duty, kW', 'At one temperature, kW', 'Segments'],
  ...streams.map((stream) => {
    const { name, hot, segments } = stream;
    const latent = dutyOf({ ...stream, segments: segments.filter(({ from, to }) => from === to) });
    const ends = [segments[0].from, segments[segments.length - 1].to];
    return [
      name,
      hot ? 'hot' : 'cold',
      ...ends.map(degrees),
      kW(dutyOf(stream)),
      latent > 0 ? kW(latent) : '–',
      String(segments.length),
    ];
  }),
];

export function intervalRows({ table: { rows, heating }, problem: { approach, unit } }: Targets): string[][] {
  const span = (top: number, bottom: number): string =>
    top === bottom ? `at ${degrees(top)}` : `${degrees(top)} to ${degrees(bottom)}`;
  return [
    [
      `Hot side, ${unit}`,
      `Cold side, ${unit}`,
      'Hot streams give, kW',
      'Cold streams take, kW',
      'Surplus, kW',
      'Passed down, kW',
    ],
    ['Heating', '', '', '', '', kW(heating)],
    ...rows.map(({ top, bottom, given, taken, passed }) => [
      span(top, bottom),
      span(top - approach, bottom - approach),
      ...[given, taken, Math.abs(given - taken) < 1e-9 * given ? 0 : given - taken, passed].map(kW),
    ]),
  ];
}

export function exchangerRows({ exchangers }: Network, unit: string): string[][] {
  return [
    [
      'Unit',
      'Hot side',
      `In → out, ${unit}`,
      'Cold side',
      `In → out, ${unit}`,
      'Duty, kW',
      'Approach, K',
      'Area, m²',
      'Capital',
    ],
    ...exchangers.map(({ name, hot, cold, duty, approach, area, capital }) => [
      name,
      ...[hot, cold].flatMap(({ name: stream, share, inlet, outlet }) => [
        share !== null && share < 1 - 1e-6 ? `${stream} (${show(share, 'percent')})` : stream,
        `${degrees(inlet)} → ${degrees(outlet)}`,
      ]),
      kW(duty),
      degrees(approach),
      area === null ? 'furnace' : significant(area),
      show(capital, 'money'),
    ]),
  ];
}

export function matchesText({ matches: { count, bound, status } }: Network): string {
  const found = `${count} match${count === 1 ? '' : 'es'}`;
  if (status === 'optimal') return `${found}, proven to be the fewest.`;
  const how = {
    stopped: 'the best found in the time limit',
    heuristic: 'by greedy packing',
    'too large': 'by greedy packing, since the problem is too large for the solver',
  }[status];
  return `${found}, ${how}. No network has fewer than ${bound}.`;
}

export function networkText({ exchangers, lanes, area, capital, annualCost }: Network): string {
  const splits = lanes.flat().filter(({ length }) => length > 1).length;
  const units = `${exchangers.length} unit${exchangers.length === 1 ? '' : 's'} and ${splits || 'no'} split${splits === 1 ? '' : 's'}`;
  return `${units}: ${show(area, 'area')}, ${show(capital, 'money')} of capital, ${show(annualCost, 'annualMoney')} with utilities.`;
}

export const checkText = ({ faults }: Network): string =>
  faults.join(' ') ||
  'Checked: it meets the utility targets, keeps the minimum approach and brings every stream to its target.';
