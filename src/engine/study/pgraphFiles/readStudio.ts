import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { InputError, messageOf } from '../../errors';
import type { Point } from '../../flowsheet/layout';
import { cached } from '../../numerics/cached';
import { listed } from '../../units/format';
import { FORMAT } from '../migrations';
import { NETWORK_DEFAULTS, type MaterialEntry, type PGraphStudy, type UnitEntry } from '../pgraphSchema';
import { distinct, given, NO_BOUND, notesOf, readNumber, unless } from './common';
import {
  MATERIAL_PARAMETERS,
  STUDIO_SCALE,
  STUDIO_TYPES,
  UNIT_PARAMETERS,
  USE_DEFAULT,
  type Parameters,
} from './studio';

const READ = ['Default', 'Materials', 'Edges', 'OperatingUnits', 'MutualExclusions'];
/** These are read, or only say how a node looks. */
const NODE_PARTS = ['ParameterList', 'Coords', 'Label', 'Parameters', 'Color', 'Comment'];
const LABEL_PARAMETERS = ['quantitytype', 'measurementunit', 'workinghour'];
const LEFT_OUT = new Map([
  ['Periods', 'The periods of a multi-period model are not supported. It is solved as a single period.'],
  ['Storages', 'Storages are not supported, and were left out.'],
  ['Solutions', 'The solutions stored in the file were not read. The problem is solved anew.'],
]);

const childrenOf = (element: XmlElement | undefined): XmlElement[] =>
  element?.children.filter((child) => child instanceof XmlElement) ?? [];

const below = (element: XmlElement | undefined, ...path: string[]): XmlElement | undefined =>
  path.reduce((parent, name) => childrenOf(parent).find((child) => child.name === name), element);

const hasContent = (element: XmlElement): boolean =>
  element.text.trim() !== '' ||
  childrenOf(element).some((child) => Object.keys(child.attributes).length > 0 || hasContent(child));

/** "ton (t)" is shown as "t". */
const symbolOf = (unit: string): string => /\((.+)\)$/.exec(unit)?.[1] ?? unit;

function rootOf(text: string): XmlElement {
  let root: XmlElement | null;
  try {
    root = parseXml(text.trim()).root;
  } catch (error) {
    throw new InputError(`The file is not well-formed XML: ${messageOf(error).split('\n')[0]}.`);
  }
  if (root?.name !== 'PGraph')
    throw new InputError(`This XML is not from P-Graph Studio: it holds <${root?.name}>, not <PGraph>.`);
  return root;
}

function noteUnsupported(root: XmlElement, notes: Set<string>): void {
  const { Type = 'PNS' } = root.attributes;
  if (Type !== 'PNS') notes.add(`Problems of the type "${Type}" are not supported. Only the process network was read.`);
  for (const part of childrenOf(root)) {
    if (!READ.includes(part.name) && (hasContent(part) || (LEFT_OUT.has(part.name) && childrenOf(part).length > 0)))
      notes.add(LEFT_OUT.get(part.name) ?? `The part <${part.name}> is not supported, and was left out.`);
  }
  for (const node of ['Materials', 'OperatingUnits'].flatMap((list) => childrenOf(below(root, list)))) {
    if (below(node, 'Comment')?.attributes.Text) notes.add('The comments on materials and units were left out.');
    for (const part of childrenOf(node))
      if (!NODE_PARTS.includes(part.name) && hasContent(part))
        notes.add(`The part <${part.name}> of a <${node.name}> is not supported, and was left out.`);
  }
}

/** A file of P-Graph Studio, `.pgsx`. */
export function readStudio(text: string): PGraphStudy {
  const root = rootOf(text);
  const notes = new Set<string>();
  noteUnsupported(root, notes);
  const usualText = (...path: string[]): string | undefined =>
    below(root, 'Default', ...path)?.text.trim() || undefined;
  const number = (written: string | undefined, where: string): number | undefined =>
    written?.trim() ? readNumber(written, where, notes) : undefined;
  const usual = (owner: string, name: string): number | undefined =>
    number(usualText(owner, name), `The default ${name}`);
  const defaults = {
    maxFlow: usual('Material', 'FlowRateUpperBound') ?? NO_BOUND,
    maxSize: usual('OperatingUnit', 'CapacityUpperBound') ?? NO_BOUND,
    payoutPeriod:
      usual('OperatingUnit', 'PayoutPeriod') ??
      usual('OperatingUnit', 'PaybackPeriod') ??
      NETWORK_DEFAULTS.payoutPeriod,
  };
  const placeOf = (node: XmlElement): Point | undefined => {
    const [x, y] = ['X', 'Y'].map((axis) => number(below(node, 'Coords', axis)?.text, 'A coordinate'));
    return x === undefined || y === undefined ? undefined : { x: x / STUDIO_SCALE, y: y / STUDIO_SCALE };
  };
  const parametersOf = (node: XmlElement): Map<string, string | undefined> =>
    new Map(childrenOf(below(node, 'ParameterList')).map(({ attributes }) => [attributes.Name, attributes.Value]));

  const nodesOf = (list: string, parameters: Parameters, most: number): [XmlElement, { name: string }][] => {
    const nodes = childrenOf(below(root, list));
    const written = nodes.map(({ name, attributes }) => attributes.Name?.trim() || `${name} ${attributes.ID}`);
    return distinct(written).map((name, at) => {
      if (name !== written[at]) notes.add(`The name "${written[at]}" is used twice. The second is now "${name}".`);
      const values = parametersOf(nodes[at]);
      for (const [key, value] of values) {
        const isKnown = LABEL_PARAMETERS.includes(key) || parameters.some(([, known]) => known === key);
        if (!isKnown && value && value !== String(USE_DEFAULT))
          notes.add(`The parameter "${key}" is not supported, and was left out.`);
      }
      const fields = parameters.map(([field, key, element]) => {
        const own = unless(number(values.get(key), `The ${key} of ${name}`), USE_DEFAULT);
        if (field === 'max' || field === 'payoutPeriod')
          return [field, unless(own, field === 'max' ? most : defaults.payoutPeriod)];
        return [field, unless(own ?? usual(nodes[at].name, element), 0)];
      });
      return [nodes[at], given({ name, ...Object.fromEntries(fields), ...placeOf(nodes[at]) })];
    });
  };

  const ids = new Set<string>();
  const idOf = ({ attributes: { ID } }: XmlElement, name: string): string => {
    if (ID === undefined || ids.has(ID)) throw new InputError(`"${name}" has no ID of its own.`);
    ids.add(ID);
    return ID;
  };
  const measures = new Map<string, Set<string>>();
  const materials = new Map(
    nodesOf('Materials', MATERIAL_PARAMETERS, defaults.maxFlow).map(
      ([node, { name, ...fields }]): [string, MaterialEntry] => {
        const code =
          unless(number(node.attributes.Type, `The type of ${name}`), USE_DEFAULT) ?? usual('Material', 'Type') ?? 1;
        if (!(code in STUDIO_TYPES)) throw new InputError(`The type of ${name} is ${code}, not 0, 1 or 2.`);
        const labels = parametersOf(node);
        const unit = labels.get('measurementunit');
        if (unit) cached(measures, labels.get('quantitytype') ?? 'Mass', () => new Set()).add(symbolOf(unit));
        return [idOf(node, name), { name, type: STUDIO_TYPES[code], ...fields }];
      },
    ),
  );
  const units = new Map(
    nodesOf('OperatingUnits', UNIT_PARAMETERS, defaults.maxSize).map(([node, entry]): [string, UnitEntry] => [
      idOf(node, entry.name),
      { ...entry, inputs: [], outputs: [] },
    ]),
  );
  for (const [quantity, symbols] of measures)
    if (symbols.size > 1)
      notes.add(
        `${quantity} is given in ${listed([...symbols])}. The numbers are used as they are, with no conversion.`,
      );

  for (const edge of childrenOf(below(root, 'Edges'))) {
    const { ID, BeginID, EndID, Rate } = edge.attributes;
    const [material, arcs] = materials.has(BeginID)
      ? [materials.get(BeginID), units.get(EndID)?.inputs]
      : [materials.get(EndID), units.get(BeginID)?.outputs];
    if (!material || !arcs)
      throw new InputError(
        `Edge ${ID} runs from ${BeginID} to ${EndID}, which are not a material and an operating unit of this file.`,
      );
    // Some writers negate the rates of outputs.
    const rate = Math.abs(
      unless(number(Rate, `The rate of edge ${ID}`), USE_DEFAULT) ?? usual('Edge', 'FlowRate') ?? 1,
    );
    const bends = childrenOf(below(edge, 'Nodes')).flatMap((node) => placeOf(node) ?? []);
    arcs.push({ material: material.name, rate, ...(bends.length > 0 && { bends }) });
  }

  const names = [...units.values()].map(({ name }) => name);
  const exclusions = childrenOf(below(root, 'MutualExclusions')).map((set, at) => ({
    name: set.attributes.Name ?? `ME${at + 1}`,
    units: childrenOf(below(set, 'OperatingUnits')).map(({ text: written }) => {
      const member = written.trim();
      const name = names.includes(member) ? member : names.find((each) => each.replaceAll(' ', '_') === member);
      if (name === undefined)
        throw new InputError(`A mutual exclusion names "${member}", which is not an operating unit of this file.`);
      return name;
    }),
  }));
  const symbols = new Set([...measures.values()].flatMap((each) => [...each]));
  const amount =
    symbols.size > 1 ? undefined : ([...symbols].at(0) ?? symbolOf(usualText('Quantity', 'default_mes') ?? ''));
  return given({
    format: FORMAT,
    kind: 'p-graph',
    measures: given({ amount, time: usualText('Quantity', 'time_mu'), money: usualText('Quantity', 'money_mu') }),
    defaults,
    materials: [...materials.values()],
    units: [...units.values()],
    exclusions,
    notes: notesOf(notes),
  });
}
