// The results as text, for the page and the command line alike. The first row of a table is its heading.
import { show, significant } from '../units/format';
import type { Network } from './network';
import { dutyOf, KILOWATT, showHeat, type HeatProblem } from './problem';
import type { Cascade, Targets } from './targets';

const kW = (watts: number): string => significant(watts / KILOWATT, 4);

/** To a tenth of a degree. */
export const degrees = (T: number): string => significant(Math.round(10 * T) / 10, 6);

export function pinchText({ table: { pinches }, problem: { approach, unit } }: Cascade): string {
  const each = pinches.slice(0, 2).map((T) => `${degrees(T)} / ${degrees(T - approach)} ${unit}`);
  return each.length === 0 ? 'none' : each.join(', ') + (pinches.length > 2 ? ` and ${pinches.length - 2} more` : '');
}

/** The heating beyond that of the problem table, which the curves do not show. */
export const extraHeating = ({ heating, table }: Targets): number =>
  heating - table.heating > 1e-6 * heating ? heating - table.heating : 0;

/** What the forbidden matches cost, if anything. */
export function banText(targets: Targets): string | null {
  const [extra, { banCost, heating, table, problem }] = [extraHeating(targets), targets];
  const money = banCost ? show(banCost, 'annualMoney') : null;
  if (extra === 0) return money && `The forbidden matches add ${money} to the utilities, at the same heating.`;
  const cause = problem.forbidden.length > 0 ? 'The forbidden matches' : 'The utilities’ limits';
  return `${cause} add ${showHeat(extra)} of heating and of cooling${money ? `, and ${money}` : ''}. The curves and the problem table know only the streams, and show ${showHeat(table.heating)} of heating where ${showHeat(heating)} is needed.`;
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

export function intervalRows({ table: { rows, heating }, problem: { approach, unit } }: Cascade): string[][] {
  const span = (top: number, bottom: number): string =>
    top === bottom ? `at ${degrees(top)}` : `${degrees(top)} to ${degrees(bottom)}`;
  return [
    [
      `Shifted, ${unit}`,
      `Hot side, ${unit}`,
      `Cold side, ${unit}`,
      'Hot streams give, kW',
      'Cold streams take, kW',
      'Surplus, kW',
      'Passed down, kW',
    ],
    ['Heating', '', '', '', '', '', kW(heating)],
    ...rows.map(({ top, bottom, given, taken, passed }) => [
      span(top - approach / 2, bottom - approach / 2),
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

/** The headline of a network. */
export const unitsText = ({ exchangers: { length }, unitsTarget }: Network): string =>
  `${length} unit${length === 1 ? '' : 's'}, against a target of ${unitsTarget}.`;

export const UNITS_EXPLAINED =
  'A match is a pair that exchanges heat, and may take several units (exchangers). The target is N − 1 units for the N streams and utilities on each side of each pinch.';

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

export function networkText({ exchangers, lanes, area, capital, annualCost, priced }: Network): string {
  const splits = lanes.flat().filter(({ length }) => length > 1).length;
  const units = `${exchangers.length} unit${exchangers.length === 1 ? '' : 's'} and ${splits || 'no'} split${splits === 1 ? '' : 's'}`;
  const covers = {
    all: 'with utilities',
    some: 'with the utilities that have a price',
    none: 'for that capital alone',
  }[priced];
  return `${units}: ${show(area, 'area')}, ${show(capital, 'money')} of capital, ${show(annualCost, 'annualMoney')} ${covers}.`;
}

export const checkText = ({ faults }: Network): string =>
  faults.join(' ') ||
  'Checked: it meets the utility targets, keeps the minimum approach and brings every stream to its target.';
