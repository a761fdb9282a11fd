// The results as text, for the page and the command line alike. The first row of a table is its heading.
import type { Totals } from '../assessment/totals';
import { HOUR } from '../units/constants';
import { show, significant, type Dimension } from '../units/format';
import type { Case, Optimum } from './optimise';
import type { Recovery, Reranking } from './recovery';
import type { ProcessVariable } from './variables';

const TOTALS: [string, keyof Totals, Dimension][] = [
  ['Heating', 'heating', 'duty'],
  ['Cooling', 'cooling', 'duty'],
  ['Power', 'power', 'duty'],
  ['All utilities', 'utilityCost', 'annualMoney'],
];

export const OBJECTIVES = { profit: 'Operating profit', netProfit: 'Profit after capital' };

/** "+12 %" or "−67 %". A change from nothing, or from a loss, has no percentage. */
export function change(before: number | null, after: number | null): string {
  if (before === null || after === null || before <= 0) return '–';
  const percent = Math.round((1000 * (after - before)) / before) / 10;
  return `${percent > 0 ? '+' : percent < 0 ? '−' : ''}${significant(Math.abs(percent))} %`;
}

export const showVariable = ({ kind }: ProcessVariable, value: number): string =>
  show(value, kind === 'pressure' ? kind : kind === 'reflux' ? 'number' : 'percent');

export const recoveryRows = ({ before, after }: Recovery): string[][] => [
  ['Whole plant', 'Without', 'With recovery', 'Change'],
  ...[...TOTALS, ['Carbon', 'carbon', 'carbon'] as const].map(([label, key, dimension]) => [
    label,
    show(before[key], dimension),
    show(after[key], dimension),
    change(before[key], after[key]),
  ]),
];

/** Says why the utilities without recovery are not those of the design, where that shows in the figures. */
export function baselineText({ designed, before }: Recovery): string | null {
  const [own, mixed] = [designed, before].map(({ utilityCost }) => show(utilityCost, 'annualMoney'));
  return own === mixed
    ? null
    : `The design gives each exchanger one utility, and pays ${own}. The figures without and with recovery both use the cheapest mix of levels, which alone makes it ${mixed}.`;
}

/** An objective in $/h, with the digits that tell the three cases apart. */
function hourlyMoney(
  { base, recovered, best, hours }: Optimum,
  key: keyof typeof OBJECTIVES,
): (value: number) => string {
  const count = (digits: number): number =>
    new Set([base, recovered, best].map((each) => significant(each[key] / hours, digits))).size;
  const digits = [3, 4, 5].find((each) => count(each) >= count(6)) ?? 6;
  return (value) => `${significant(value / hours, digits)} $/h`;
}

export function rerankingRows({ alternatives, unit }: Reranking): string[][] {
  const place = (stage: 'before' | 'after', own: number): string =>
    `${own}${alternatives.filter((each) => each[stage].place === own).length > 1 ? '=' : ''}`;
  return [
    [
      'Flowsheet',
      'Place without',
      'Place with recovery',
      'Moves',
      `Without, ${unit}`,
      `With recovery, ${unit}`,
      'Change',
    ],
    ...alternatives.map(({ groups, sfiles, before, after }) => {
      const rise = before.place - after.place;
      return [
        groups.join(' ') || sfiles,
        place('before', before.place),
        place('after', after.place),
        rise === 0 ? '–' : `${rise > 0 ? 'up' : 'down'} ${Math.abs(rise)}`,
        significant(before.value),
        significant(after.value),
        change(before.value, after.value),
      ];
    }),
  ];
}

/** As Tula's Table 32, with a column between for heat recovery alone. An impact with no data is left out. */
export function optimumRows(optimum: Optimum): string[][] {
  const { base, recovered, best, variables, objective } = optimum;
  const row = (label: string, read: (each: Case) => number | null, text: (value: number) => string): string[][] => {
    const values = [base, recovered, best].map(read);
    if (!values.every((value) => value !== null)) return [];
    const gain = values[2] - values[0];
    return [
      [
        label,
        ...values.map(text),
        values[0] < 0 ? `${gain > 0 ? '+' : ''}${text(gain)}` : change(values[0], values[2]),
      ],
    ];
  };
  const hourly = (unit: string) => (value: number) => `${significant(value * HOUR)} ${unit}`;
  const money = (key: keyof typeof OBJECTIVES): string[][] =>
    row(OBJECTIVES[key], (each) => each[key], hourlyMoney(optimum, key));
  return [
    ['Figure', 'Base case', 'Heat recovered', 'Optimised', 'Change'],
    ...money(objective),
    ...money(objective === 'profit' ? 'netProfit' : 'profit'),
    ...variables.flatMap((each, at) =>
      row(
        each.label,
        ({ values }) => values[at],
        (value) => showVariable(each, value),
      ),
    ),
    ...TOTALS.flatMap(([label, key, dimension]) =>
      row(
        label,
        ({ totals }) => totals[key],
        (value) => show(value, dimension),
      ),
    ),
    ...row('Toxicity by ingestion, HTPI', ({ impacts }) => impacts.HTPI.value, hourly('kg/h')),
    ...row('Toxicity by exposure, HTPE', ({ impacts }) => impacts.HTPE.value, hourly('m³/h')),
    ...row('Aquatic toxicity, ATP', ({ impacts }) => impacts.ATP.value, hourly('m³/h')),
    ...row(
      'Global warming, GWP',
      ({ impacts }) => impacts.GWP.value,
      (value) => show(value, 'carbon'),
    ),
  ];
}

export function optimumText(optimum: Optimum): string {
  const { base, recovered, best, objective, trials, failures } = optimum;
  const [from, middle, to] = [base, recovered, best].map((each) => hourlyMoney(optimum, objective)(each[objective]));
  const end = best.values.every((value, at) => value === base.values[at])
    ? 'No better values were found within the bounds'
    : `With the best values found it is ${to}`;
  return `${OBJECTIVES[objective]} goes from ${from} to ${middle} by heat recovery. ${end}. That took ${trials} trials, of which ${failures} had no design that holds the products.`;
}
