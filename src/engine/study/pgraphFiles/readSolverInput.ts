// The text input of the PNS solver, `.in`.
import { InputError } from '../../errors';
import { cached } from '../../numerics/cached';
import { FORMAT } from '../migrations';
import type { ArcEntry, PGraphStudy } from '../pgraphSchema';
import { given, NO_BOUND, notesOf, NUMBER, readNumber, unless } from './common';

const SECTIONS = new Map([
  ['measurement_units', 'measures'],
  ['defaults', 'defaults'],
  ['materials', 'materials'],
  ['operating_units', 'units'],
  ['material_to_operating_unit_flow_rates', 'rates'],
  ['mutually_exlcusive_sets_of_operating_units', 'exclusions'],
  ['mutually_exclusive_sets_of_operating_units', 'exclusions'],
]);
const TYPES = new Map([
  ['raw_material', 'raw'],
  ['intermediate', 'intermediate'],
  ['product', 'product'],
] as const);
const KEYS = {
  material: ['price', 'flow_rate_lower_bound', 'flow_rate_upper_bound'],
  operating_unit: ['capacity_lower_bound', 'capacity_upper_bound', 'fix_cost', 'proportional_cost'],
};
const LABELS = ['file_type', 'file_name', 'mass_unit', 'time_unit', 'money_unit'];
const DEFAULTS = Object.entries(KEYS).flatMap(([owner, keys]) => keys.map((key) => `${owner}_${key}`));
const TERM = new RegExp(`^(${NUMBER.source})\\s+(.+)$`);

interface Line {
  text: string;
  where: string;
}

function sectionsOf(file: string, notes: Set<string>): Map<string, Line[]> {
  const sections = new Map<string, Line[]>();
  let [current, afterBlank] = ['head', true];
  file.split(/\r*\n|\r/).forEach((line, at) => {
    const [text, where] = [line.trim(), `Line ${at + 1}`];
    const heading = /^([a-z_]+)\s*:$/i.exec(text)?.[1];
    const known = SECTIONS.get(heading?.toLowerCase() ?? '');
    if (known) current = known;
    else if (heading && afterBlank) {
      current = 'unknown';
      notes.add(`${where}: the section "${heading}" is not supported, and was left out.`);
    } else if (text && !/^(#|\/\/)\s/.test(text)) cached(sections, current, () => []).push({ text, where });
    afterBlank = text === '';
  });
  return sections;
}

function parted(text: string, mark: string): [string, string] {
  const at = text.indexOf(mark);
  return at < 0 ? [text.trim(), ''] : [text.slice(0, at).trim(), text.slice(at + mark.length).trim()];
}

export function readSolverInput(file: string): PGraphStudy {
  const notes = new Set<string>();
  const sections = sectionsOf(file, notes);
  const lines = (section: string): Line[] => sections.get(section) ?? [];
  const typeOf = (word: string, where: string): 'raw' | 'intermediate' | 'product' => {
    const type = TYPES.get(word.toLowerCase() as 'product');
    if (!type) throw new InputError(`${where}: "${word}" is not raw_material, intermediate or product.`);
    return type;
  };

  const [labels, defaults] = [new Map<string, string>(), new Map<string, number>()];
  let usualType = typeOf('intermediate', '');
  for (const { text, where } of ['head', 'measures', 'defaults'].flatMap(lines)) {
    const [written, value] = parted(text, '=');
    const key = written.toLowerCase();
    if (key === 'material_type') usualType = typeOf(value, where);
    else if (LABELS.includes(key)) labels.set(key, value);
    else if (DEFAULTS.includes(key)) defaults.set(key, readNumber(value, where, notes));
    else notes.add(`${where}: "${written}" is not supported, and was left out.`);
  }
  const version = labels.get('file_type');
  if (version && version.toLowerCase() !== 'pns_problem_v1')
    notes.add(`The file type "${version}" is not known, and was read as PNS_problem_v1.`);

  type Entry = { values: Map<string, number>; type?: typeof usualType; inputs?: ArcEntry[]; outputs?: ArcEntry[] };
  const declared = (section: string, owner: keyof typeof KEYS): Map<string, Entry> => {
    const entries = new Map<string, Entry>();
    for (const { text, where } of lines(section)) {
      const [name, rest] = parted(text, ':');
      if (entries.has(name)) throw new InputError(`${where}: "${name}" is declared twice.`);
      if (name.includes('=')) throw new InputError(`${where}: a colon must follow the name, as in "A: price=2".`);
      const entry: Entry = { values: new Map() };
      // A comma before a digit is a decimal comma.
      for (const [key, value] of rest.split(/,(?!\d)/).map((item) => parted(item, '='))) {
        if (KEYS[owner].includes(key.toLowerCase()))
          entry.values.set(key.toLowerCase(), readNumber(value, where, notes));
        else if (key && !value && owner === 'material') entry.type = typeOf(key, where);
        else if (key) notes.add(`${where}: "${key}" of ${name} is not supported, and was left out.`);
      }
      entries.set(name, entry);
    }
    return entries;
  };
  const [materials, units] = [declared('materials', 'material'), declared('units', 'operating_unit')];

  // A declared name wins over any other reading, so that "1 butene" and "Na+" are materials.
  const arcOf = (term: string, where: string): ArcEntry => {
    const match = materials.has(term) ? null : TERM.exec(term);
    return match ? { material: match[2], rate: readNumber(match[1], where, notes) } : { material: term, rate: 1 };
  };
  const arcsOf = (side: string, where: string): ArcEntry[] =>
    side
      .split(/\s+\+\s+/)
      .flatMap((term) => (materials.has(arcOf(term, where).material) ? term : term.split(/(?<!\d[eE])\+(?=.)/)))
      .filter((term) => term.trim() !== '')
      .map((term) => arcOf(term.trim(), where));
  for (const { text, where } of lines('rates')) {
    const [name, equation] = parted(text, ':');
    if (equation.split('=>').length !== 2)
      throw new InputError(`${where}: write the flow rates as in "O1: 2 A => P", not "${text}".`);
    const unit = cached(units, name, (): Entry => ({ values: new Map() }));
    if (unit.inputs) throw new InputError(`${where}: the flow rates of "${name}" are given twice.`);
    const [inputs, outputs] = parted(equation, '=>').map((side) => arcsOf(side, where));
    Object.assign(unit, { inputs, outputs });
    for (const { material } of [...inputs, ...outputs]) cached(materials, material, () => ({ values: new Map() }));
  }
  if (!sections.has('rates'))
    throw new InputError(
      'The file has no flow rates under "material_to_operating_unit_flow_rates:". It may be cut short.',
    );

  const exclusions = lines('exclusions').map(({ text, where }) => {
    const [name, members] = parted(text, ':');
    const names = members.split(',').flatMap((each) => each.trim() || []);
    const unknown = names.length === 0 ? text : names.find((each) => !units.has(each));
    if (unknown !== undefined) throw new InputError(`${where}: "${unknown}" is not an operating unit of this file.`);
    return { name, units: names };
  });
  const value = ({ values }: Entry, owner: string, key: string): number | undefined =>
    unless(values.get(key) ?? defaults.get(`${owner}_${key}`), 0);
  const [maxFlow, maxSize] = ['material_flow_rate', 'operating_unit_capacity'].map(
    (owner) => defaults.get(`${owner}_upper_bound`) ?? NO_BOUND,
  );
  return given({
    format: FORMAT,
    kind: 'p-graph',
    title: labels.get('file_name'),
    measures: given({
      amount: labels.get('mass_unit'),
      time: labels.get('time_unit'),
      money: labels.get('money_unit'),
    }),
    defaults: { maxFlow, maxSize },
    materials: [...materials].map(([name, entry]) =>
      given({
        name,
        type: entry.type ?? usualType,
        price: value(entry, 'material', 'price'),
        min: value(entry, 'material', 'flow_rate_lower_bound'),
        max: unless(entry.values.get('flow_rate_upper_bound'), maxFlow),
      }),
    ),
    units: [...units].map(([name, entry]) =>
      given({
        name,
        inputs: entry.inputs ?? [],
        outputs: entry.outputs ?? [],
        min: value(entry, 'operating_unit', 'capacity_lower_bound'),
        max: unless(entry.values.get('capacity_upper_bound'), maxSize),
        fixedCost: value(entry, 'operating_unit', 'fix_cost'),
        proportionalCost: value(entry, 'operating_unit', 'proportional_cost'),
      }),
    ),
    exclusions,
    notes: notesOf(notes),
  });
}
