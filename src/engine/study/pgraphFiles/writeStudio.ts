import type { Point } from '../../flowsheet/layout';
import { NETWORK_DEFAULTS, type MaterialEntry, type PGraphStudy, type UnitEntry } from '../pgraphSchema';
import { NO_BOUND, numberOr, problemToWrite } from './common';
import {
  MATERIAL_PARAMETERS,
  STUDIO_SCALE,
  STUDIO_TYPES,
  UNIT_PARAMETERS,
  USE_DEFAULT,
  type Parameters,
} from './studio';

type Value = string | number | boolean;

const STUDIO_UNITS = new Map([
  ['t', 'ton (t)'],
  ['g', 'gram (g)'],
]);

/** XML forbids most control characters, even escaped. */
const escaped = (value: Value): string =>
  String(value)
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ')
    .replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** The lines of an element. */
function element(name: string, attributes: Record<string, Value>, ...children: string[][]): string[] {
  const tag = [name, ...Object.entries(attributes).map(([key, value]) => `${key}="${escaped(value)}"`)].join(' ');
  const lines = children.flat().map((line) => `  ${line}`);
  return lines.length > 0 ? [`<${tag}>`, ...lines, `</${name}>`] : [`<${tag} />`];
}

const leaves = (values: Record<string, Value>): string[] =>
  Object.entries(values).map(([name, value]) => `<${name}>${escaped(value)}</${name}>`);

const coords = ({ x, y }: Partial<Point>): string[] =>
  x === undefined || y === undefined
    ? []
    : element('Coords', {}, leaves({ X: Math.round(x * STUDIO_SCALE), Y: Math.round(y * STUDIO_SCALE) }));

const label = (text: Value, x: number, y: number): string[] =>
  element(
    'Label',
    { Text: text },
    element('Offset', {}, leaves({ X: x, Y: y })),
    leaves({ FontSize: -1, Color: -16777216 }),
  );

const parameter = (name: string, prefix: string, value: Value): string[] =>
  element('Parameter', { Name: name, Prefix: `${prefix}: `, Value: value, Visible: false });

function parametersOf(entry: MaterialEntry | UnitEntry, parameters: Parameters): string[] {
  return parameters.flatMap(([field, name, , prefix]) => {
    const value = numberOr(entry[field] as number | string | undefined, null);
    // A price of exactly −1 would be read as the default.
    return parameter(name, prefix, value === USE_DEFAULT ? value - 1e-12 : (value ?? USE_DEFAULT));
  });
}

/** The study as a file for P-Graph Studio. */
export function writeStudio(study: PGraphStudy): string {
  const { exclusions } = problemToWrite(study);
  const { materials, units, defaults = {}, measures = {} } = study;
  const amount = STUDIO_UNITS.get(measures.amount || 't') ?? measures.amount ?? '';
  const ids = new Map(materials.map(({ name }, at) => [name, at + 1]));
  let lastId = materials.length + units.length;
  const zeros = (parameters: Parameters): Record<string, Value> =>
    Object.fromEntries(parameters.map(([, , name]) => [name, 0]));

  const edges = units.flatMap((unit, at) =>
    (['inputs', 'outputs'] as const).flatMap((side) =>
      unit[side].flatMap(({ material, rate, bends = [] }) => {
        const ends = [ids.get(material) ?? 0, materials.length + at + 1];
        const [BeginID, EndID] = side === 'inputs' ? ends : ends.reverse();
        const Rate = numberOr(rate, 1);
        return element(
          'Edge',
          { ID: ++lastId, BeginID, EndID, Rate, Title: Rate, ArrowOnCenter: true, ArrowPosition: 50 },
          element(
            'Nodes',
            {},
            bends.flatMap((bend, Order) => element('Node', { Order, Smooth: false }, coords(bend))),
          ),
          label(Rate, 5, 0),
        );
      }),
    ),
  );
  const file = element(
    'PGraph',
    { Type: 'PNS', Visible: true, PeriodExtension: false },
    element(
      'Default',
      {},
      element(
        'Material',
        {},
        leaves({ ...zeros(MATERIAL_PARAMETERS), FlowRateUpperBound: numberOr(defaults.maxFlow, NO_BOUND), Type: 1 }),
      ),
      element(
        'OperatingUnit',
        {},
        leaves({
          ...zeros(UNIT_PARAMETERS),
          CapacityUpperBound: numberOr(defaults.maxSize, NO_BOUND),
          PayoutPeriod: numberOr(defaults.payoutPeriod, NETWORK_DEFAULTS.payoutPeriod),
          WorkingHoursPerYear: 8000,
        }),
      ),
      element('Edge', {}, leaves({ FlowRate: 1 })),
      element(
        'Quantity',
        {},
        leaves({
          default_mes: amount,
          time_mu: measures.time || 'y',
          quant_type: 'Mass',
          money_mu: measures.money || 'USD',
        }),
      ),
    ),
    element(
      'Materials',
      {},
      materials.flatMap((entry, at) =>
        element(
          'Material',
          { ID: at + 1, Name: entry.name, Type: STUDIO_TYPES.indexOf(entry.type ?? 'intermediate') },
          element(
            'ParameterList',
            {},
            parametersOf(entry, MATERIAL_PARAMETERS),
            parameter('quantitytype', 'Quantity type', 'Mass'),
            parameter('measurementunit', 'Measurement unit', amount),
          ),
          coords(entry),
          label(entry.name, 103, -100),
        ),
      ),
    ),
    element('Edges', {}, edges),
    element(
      'OperatingUnits',
      {},
      units.flatMap((entry, at) =>
        element(
          'OperatingUnit',
          { ID: materials.length + at + 1, Name: entry.name, Title: '' },
          element(
            'ParameterList',
            {},
            parametersOf(entry, UNIT_PARAMETERS),
            parameter('workinghour', 'Working hours per year', USE_DEFAULT),
          ),
          coords(entry),
          label(entry.name, 378, -50),
        ),
      ),
    ),
    element(
      'MutualExclusions',
      {},
      exclusions.flatMap(({ name, units: members }) =>
        element(
          'MutualExclusion',
          { ID: ++lastId, Name: name },
          element(
            'OperatingUnits',
            {},
            members.flatMap((unit) => leaves({ OperatingUnit: units[unit].name })),
          ),
        ),
      ),
    ),
  );
  return ['<?xml version="1.0" encoding="utf-8"?>', ...file, ''].join('\n');
}
