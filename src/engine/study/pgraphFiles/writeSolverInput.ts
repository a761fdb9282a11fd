import type { Arc } from '../../pgraph/problem';
import type { PGraphStudy } from '../pgraphSchema';
import { distinct, NO_BOUND, numberOr, problemToWrite } from './common';

/** The format has no room for spaces or for its own punctuation in a name. */
const word = (name: string): string => name.trim().replace(/[\s\p{Cc}:,=+#]+/gu, '_');

const wordsFor = (list: { name: string }[]): string[] => distinct(list.map(({ name }) => word(name)));

/** The materials and units that the format makes go by another name. */
export const renamedInSolverInput = ({ materials, units }: PGraphStudy): { from: string; to: string }[] =>
  [materials, units].flatMap((list) =>
    wordsFor(list).flatMap((to, at) => (to === list[at].name ? [] : [{ from: list[at].name, to }])),
  );

/** The study as input for the PNS solver. Investments are merged into the costs, and places are not kept. */
export function writeSolverInput(study: PGraphStudy): string {
  const { materials, units, exclusions } = problemToWrite(study);
  const [materialNames, unitNames, setNames] = [materials, units, exclusions].map(wordsFor);
  const [maxFlow, maxSize] = [study.defaults?.maxFlow, study.defaults?.maxSize].map((each) => numberOr(each, NO_BOUND));
  const key = (name: string, value: number, usual = 0): string[] =>
    value === usual || value === Infinity ? [] : [`${name}=${value}`];
  const entry = (name: string, items: string[]): string => (items.length > 0 ? `${name}: ${items.join(', ')}` : name);
  const side = (arcs: Arc[]): string =>
    arcs.map(({ material, rate }) => `${rate === 1 ? '' : `${rate} `}${materialNames[material]}`).join(' + ');
  const sets = exclusions.flatMap((set, at) =>
    set.units.length > 1
      ? entry(
          setNames[at],
          set.units.map((unit) => unitNames[unit]),
        )
      : [],
  );
  const { amount, time, money } = study.measures ?? {};

  const sections = [
    ['file_type=PNS_problem_v1', `file_name=${word(study.title || 'study')}`],
    [
      'measurement_units:',
      `mass_unit=${word(amount || 't')}`,
      `time_unit=${word(time || 'y')}`,
      `money_unit=${word(money || 'USD')}`,
    ],
    [
      'defaults:',
      'material_type=intermediate',
      'material_flow_rate_lower_bound=0',
      `material_flow_rate_upper_bound=${maxFlow}`,
      'material_price=0',
      'operating_unit_capacity_lower_bound=0',
      `operating_unit_capacity_upper_bound=${maxSize}`,
      'operating_unit_fix_cost=0',
      'operating_unit_proportional_cost=0',
    ],
    [
      'materials:',
      ...materials.map(({ type, price, min, max }, at) =>
        entry(materialNames[at], [
          type === 'raw' ? 'raw_material' : type,
          ...key('price', price),
          ...key('flow_rate_lower_bound', min),
          ...key('flow_rate_upper_bound', max, maxFlow),
        ]),
      ),
    ],
    [
      'operating_units:',
      ...units.map(({ min, max, fixedCost, proportionalCost }, at) =>
        entry(unitNames[at], [
          ...key('capacity_lower_bound', min),
          ...key('capacity_upper_bound', max, maxSize),
          ...key('fix_cost', fixedCost),
          ...key('proportional_cost', proportionalCost),
        ]),
      ),
    ],
    [
      'material_to_operating_unit_flow_rates:',
      ...units.map(({ inputs, outputs }, at) => `${unitNames[at]}: ${side(inputs)} => ${side(outputs)}`),
    ],
    // The solver knows this heading only with its misspelling.
    ...(sets.length > 0 ? [['mutually_exlcusive_sets_of_operating_units:', ...sets]] : []),
  ];
  return sections.map((lines) => `${lines.join('\n')}\n\n`).join('');
}
