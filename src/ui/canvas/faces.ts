// What each unit and stream of a flowsheet looks like, apart from where it is.
import type { Balance } from '../../engine/design/summary';
import { unitName } from '../../engine/flowsheet/codes';
import type { Fault } from '../../engine/flowsheet/faults';
import { groupName, isBlank, streamId, type Flowsheet, type Unit } from '../../engine/flowsheet/flowsheet';
import { FlowsheetGraph } from '../../engine/flowsheet/graph';
import { parseLetters } from '../../engine/flowsheet/letters';
import { bringsSolvent } from '../../engine/flowsheet/solventUser';
import { sum } from '../../engine/numerics/vectors';
import type { Alternative } from '../../engine/synthesis/results';
import { capitalised, listed, show, significant } from '../../engine/units/format';
import { shortened } from '../controls/words';
import type { NamedFace, Unplaced } from './arrange';
import type { Face } from './diagram';
import { plantFaces } from './plantFaces';

type Names = Record<string, string>;

export interface Knowledge {
  names: Names;
  alternative?: Balance & Pick<Alternative, 'units'>;
  /** What to write below each stream, by its id. */
  notes?: Record<string, string[]>;
  faults?: Fault[];
  editable?: boolean;
}

const TAG_CHARACTERS = 20;
/** An outlet that is no product says how pure it is if it is less so than this. */
const NEARLY_PURE = 0.95;

export const namesIn = (letters: string[], names: Names): string[] =>
  letters.map((letter) =>
    letter.endsWith("'") && names[letter.slice(0, -1)]
      ? `trace ${names[letter.slice(0, -1)]}`
      : names[letter] || letter,
  );

/** What a unit does, in words. */
export function describeUnit(unit: Unit, names: Names): string {
  const { code, inlet, outlets } = unit;
  const side = (letters: string[]): string => listed(namesIn(letters, names));
  if (isBlank(unit)) return `${capitalised(unitName(code))} with no components yet`;
  if (code === 'i') return `Feed of ${side(outlets[0])}`;
  if (outlets.length < 2 || code === 'sp') return `${capitalised(unitName(code))} for ${side(inlet)}`;
  return `${capitalised(unitName(code))} parts ${outlets.map(side).join(' from ')}`;
}

function outletCaption(
  { id, inlet, outlets }: Unit,
  flows: Record<string, number> | undefined,
  alternative?: Balance,
): Pick<Face, 'subtitle' | 'tone' | 'purged'> {
  const purge = alternative?.purges[id];
  if (outlets.length > 0)
    return { subtitle: purge ? `${show(purge, 'percent')} purged` : 'recycle', purged: purge !== undefined };
  if (alternative?.productOutlets.includes(id)) {
    // A product may leave with what a column could not take out of it.
    const product = alternative.products.find(({ letters }) =>
      parseLetters(letters)?.every((letter) => inlet.includes(letter)),
    );
    const byMass = product?.specification?.byMass;
    const purity =
      product && show(byMass ? product.massPurity : product.purity, 'percent').replace('%', byMass ? 'wt %' : 'mol %');
    return { subtitle: purity ?? 'product', tone: product?.meetsSpecification === false ? 'fault' : 'product' };
  }
  if (!flows) return { subtitle: 'outlet' };
  const total = sum(Object.values(flows));
  const purity = sum(inlet.map((letter) => flows[letter] ?? 0)) / total;
  return { subtitle: show(total, 'flow') + (purity < NEARLY_PURE ? `, ${significant(100 * purity, 2)} % pure` : '') };
}

/** What a heater or splitter is set to, as it was typed. */
function settingOf({ code, temperature, share = '50 %' }: Unit): string | undefined {
  if (code === 'sp') return `${shortened(String(share), 10)} to the top`;
  if (temperature === undefined) return undefined;
  return `to ${shortened(String(temperature), 12)}${typeof temperature === 'number' ? ' K' : ''}`;
}

function faceOf(unit: Unit, graph: FlowsheetGraph, { names, alternative, editable }: Knowledge): Face {
  const { id, code, inlet, outlets } = unit;
  const common = {
    description: describeUnit(unit, names),
    outletCount: outlets.length,
    tone: isBlank(unit) ? ('blank' as const) : undefined,
  };
  if (code !== 'i' && code !== 'o') {
    const name = alternative?.units[id]?.name;
    const speculative = alternative?.units[id]?.speculative ? ('speculative' as const) : undefined;
    return {
      ...common,
      ...(name && { description: common.description.replace(/^\S+/, capitalised(name)) }),
      symbol: name === 'filter' ? 'slurryFilter' : code,
      title: isBlank(unit) ? code : groupName(unit),
      subtitle: speculative ?? settingOf(unit) ?? name ?? unitName(code),
      letters: [],
      tone: common.tone ?? speculative,
    };
  }
  const letters = code === 'i' ? outlets[0] : inlet;
  const tag = { ...common, letters, title: shortened(namesIn(letters, names).join(', '), TAG_CHARACTERS) || '?' };
  const stream = (code === 'i' ? graph.outOf(id) : graph.into(id)).at(0);
  const flows = stream && alternative?.flows[streamId(stream)];
  if (code === 'o')
    return { ...tag, symbol: 'outlet', canReturn: editable, ...outletCaption(unit, flows, alternative) };
  const amount = flows && show(sum(Object.values(flows)), 'flow');
  return { ...tag, symbol: 'feed', subtitle: stream && bringsSolvent(graph, stream) ? 'make-up' : (amount ?? 'feed') };
}

export function facesOf(flowsheet: Flowsheet, knowledge: Knowledge): { faces: NamedFace[]; links: Unplaced[] } {
  if (flowsheet.dialect === 'sfiles2') return plantFaces(flowsheet);
  const graph = new FlowsheetGraph(flowsheet);
  const open = graph.openPorts();
  const faultAt = (id: string): Fault | undefined =>
    knowledge.faults?.find(({ at, level }) => at === id && level !== 'unfinished');
  const faces = flowsheet.units.map((unit): NamedFace => {
    const fault = faultAt(unit.id);
    return {
      id: unit.id,
      ...faceOf(unit, graph, knowledge),
      open: open
        .filter(({ from }) => from === unit.id)
        .map((port) => ({ port: port.port, letters: graph.letters(port) })),
      ...(fault && { fault: fault.message, tone: fault.level === 'error' ? 'fault' : 'doubt' }),
    };
  });
  const links = flowsheet.streams.map((stream): Unplaced => {
    const [letters, fault] = [graph.letters(stream), faultAt(streamId(stream))];
    const description = `Stream of ${listed(namesIn(letters, knowledge.names)) || 'no components yet'}`;
    return {
      ...stream,
      id: streamId(stream),
      letters,
      inlet: bringsSolvent(graph, stream) ? 'top' : undefined,
      notes: knowledge.notes?.[streamId(stream)],
      description,
      ...(fault && { fault: fault.message, tone: 'fault' }),
    };
  });
  return { faces, links };
}
