// A P-graph with everything that is needed to draw it.
import { layOutInLayers } from '../../engine/flowsheet/layers';
import type { Box, Point } from '../../engine/flowsheet/layout';
import { clamp } from '../../engine/numerics/vectors';
import type { MaterialType } from '../../engine/pgraph/problem';
import type { NetworkResult, RankedStructure } from '../../engine/pgraph/report';
import type { Issue } from '../../engine/study/checker';
import type { ArcEntry, PGraphStudy } from '../../engine/study/pgraphSchema';
import { significant } from '../../engine/units/format';
import { boundsOf } from '../canvas/arrange';
import { shortened } from '../controls/words';

export type Graph = Pick<PGraphStudy, 'materials' | 'units'>;
export type NodeKind = MaterialType | 'unit';
export type Side = 'inputs' | 'outputs';

export const KIND_NAMES = {
  raw: 'Raw material',
  intermediate: 'Intermediate',
  product: 'Product',
  unit: 'Operating unit',
};
export const SIDES = ['inputs', 'outputs'] as const;

/** Its id is its path in the study, such as "units.3". Its place is its centre. */
export interface SceneNode extends Point {
  id: string;
  kind: NodeKind;
  name: string;
  /** Its size or flow in the structure that is shown. */
  figure: string;
  tone: 'plain' | 'running' | 'idle' | 'removed';
  /** What is wrong with it, or why it was removed. */
  remark: string;
}

export interface SceneArc {
  id: string;
  from: SceneNode;
  to: SceneNode;
  rate: string;
  /** How far along the stretch next to its unit the rate is written. */
  share: number;
  bends: Point[];
  tone: SceneNode['tone'];
}

export interface Scene {
  nodes: SceneNode[];
  arcs: SceneArc[];
  bounds: Box;
}

export const RADIUS = 10;
export const BAR = { half: 24, thickness: 8 };
export const NAME_CHARACTERS = 24;

export const halfWidth = (kind: NodeKind): number => (kind === 'unit' ? BAR.half : RADIUS);

/** The room to the right of a node's centre, with its captions. */
const reach = (kind: NodeKind, name: string): number =>
  halfWidth(kind) + 6 + Math.max(54, 6.8 * shortened(name, NAME_CHARACTERS).length);

/** Every arc whose material exists, with the places of its ends in the study's lists. */
export function arcsOf({ materials, units }: Graph): { unit: number; side: Side; at: number; material: number }[] {
  const places = new Map(materials.map(({ name }, at) => [name, at]));
  return units.flatMap((entry, unit) =>
    SIDES.flatMap((side) =>
      entry[side].flatMap((arc, at) => {
        const material = places.get(arc.material);
        return material === undefined ? [] : [{ unit, side, at, material }];
      }),
    ),
  );
}

/** What a node is called in the drawing. */
export type Caption = (name: string) => string;
const inFull: Caption = (name) => name;

/** The graph with a tidy place for every node. */
export function tidied<G extends Graph>(graph: G, caption = inFull): G {
  const { materials, units } = graph;
  const arcs = arcsOf(graph);
  const { places, bends } = layOutInLayers(
    [
      ...materials.map(({ name }) => ({ left: RADIUS, right: reach('raw', caption(name)), odd: false })),
      ...units.map(({ name }) => ({ left: BAR.half, right: reach('unit', caption(name)), odd: true })),
    ],
    arcs.map(({ unit, side, material }) =>
      side === 'inputs' ? [material, materials.length + unit] : [materials.length + unit, material],
    ),
  );
  const moved = structuredClone(units).map((unit, at) => ({ ...unit, ...places[materials.length + at] }));
  arcs.forEach(({ unit, side, at }, k) => {
    if (bends[k].length > 0) moved[unit][side][at].bends = bends[k];
    else delete moved[unit][side][at].bends;
  });
  return { ...graph, materials: materials.map((material, at) => ({ ...material, ...places[at] })), units: moved };
}

/** A drawing keeps its places. A graph in which any node has none is laid out. */
export const placed = <G extends Graph>(graph: G): G =>
  [...graph.materials, ...graph.units].every(({ x, y }) => x !== undefined && y !== undefined) ? graph : tidied(graph);

/** Just the nodes of one structure, laid out anew. */
export function partOf({ materials, units }: Graph, structure: Marked, caption = inFull): Graph {
  const running = new Set(structure.units.map(({ name }) => name));
  const kept = units.filter(({ name }) => running.has(name));
  const touched = new Set(
    kept.flatMap(({ inputs, outputs }) => [...inputs, ...outputs].map(({ material }) => material)),
  );
  return tidied({ materials: materials.filter(({ name }) => touched.has(name)), units: kept }, caption);
}

/** A tidy graph with its layers no further than `spacing` apart, for a view that is wide and low. */
export function flattened({ materials, units }: Graph, spacing: number): Graph {
  const bends = units.flatMap((unit) => SIDES.flatMap((side) => unit[side].flatMap((arc) => arc.bends ?? [])));
  const levels = [...new Set([...materials, ...units, ...bends].map(({ y = 0 }) => y))].sort((a, b) => a - b);
  const lowered = new Map<number, number>();
  levels.reduce((y, level, at) => {
    const next = y + Math.min(spacing, level - levels[Math.max(at - 1, 0)]);
    lowered.set(level, next);
    return next;
  }, 0);
  const moved = <T extends { y?: number }>(each: T): T => ({ ...each, y: lowered.get(each.y ?? 0) });
  const arcs = (list: ArcEntry[]): ArcEntry[] => list.map((arc) => ({ ...arc, bends: arc.bends?.map(moved) }));
  return {
    materials: materials.map(moved),
    units: units.map((unit) => ({ ...moved(unit), inputs: arcs(unit.inputs), outputs: arcs(unit.outputs) })),
  };
}

/** A ranked structure, or a solution structure, which has no sizes. */
export type Marked = { units: { name: string; size?: number }[]; materials?: RankedStructure['materials'] };

export interface Knowledge {
  result: NetworkResult | null;
  structure?: Marked;
  issues?: Issue[];
  caption?: Caption;
}

/** Where along a bar an arc towards `other` meets it. */
export const footOn = (bar: Point, other: Point): number =>
  bar.x + clamp((other.x - bar.x) / 5, 6 - BAR.half, BAR.half - 6);

const RATE = { shares: [0.42, 0.6, 0.27, 0.72], width: 34, height: 13 };

/** Gives each rate in turn a share of its arc at which it covers no earlier one. */
function ratePlacer(): (bar: Point, next: Point) => number {
  const taken: Point[] = [];
  return (bar, next) => {
    const foot = footOn(bar, next);
    const at = (share: number): Point => ({ x: foot + share * (next.x - foot), y: bar.y + share * (next.y - bar.y) });
    const isFree = ({ x, y }: Point): boolean =>
      taken.every((other) => Math.abs(other.y - y) > RATE.height || Math.abs(other.x - x) > RATE.width);
    const share = RATE.shares.find((each) => isFree(at(each))) ?? RATE.shares[0];
    taken.push(at(share));
    return share;
  };
}

/** `graph` must be placed. */
export function sceneOf(graph: Graph, { result, structure, issues = [], caption = inFull }: Knowledge): Scene {
  const remarks = new Map<string, string>();
  for (const { node, name, text } of result?.removed ?? []) remarks.set(`${node} ${name}`, `Removed by MSG: ${text}`);
  const removed = new Set(remarks.keys());
  for (const { node, name, axiom, text } of result?.violations ?? [])
    remarks.set(`${node} ${name}`, `Axiom ${axiom}: ${text}`);
  for (const { node, name, text } of result?.conflicting ?? [])
    if (!remarks.has(`${node} ${name}`)) remarks.set(`${node} ${name}`, `In conflict: ${text}.`);
  const faults = new Map(issues.map(({ path, message }) => [path.split('.', 2).join('.'), message]));
  const sizes = new Map(structure?.units.map(({ name, size }) => [name, size]));
  const flows = new Map(structure?.materials?.map(({ name, flow }) => [name, flow]));
  const links = arcsOf(graph);
  const touched = new Set(
    links.filter(({ unit }) => sizes.has(graph.units[unit].name)).map(({ material }) => material),
  );
  const toneOf = (isRunning: boolean): SceneNode['tone'] => (isRunning ? 'running' : structure ? 'idle' : 'plain');

  const materials = graph.materials.map(({ name, type = 'intermediate', x = 0, y = 0 }, at): SceneNode => {
    const [id, flow] = [`materials.${at}`, flows.get(name)];
    const figure = flow ? `${significant(flow, 4)} ${result?.measures.flow ?? ''}`.trim() : '';
    const remark = faults.get(id) ?? remarks.get(`material ${name}`) ?? '';
    return { id, kind: type, name: caption(name), x, y, figure, remark, tone: toneOf(touched.has(at)) };
  });
  const units = graph.units.map(({ name, x = 0, y = 0 }, at): SceneNode => {
    const [id, size] = [`units.${at}`, sizes.get(name)];
    const isRemoved = removed.has(`unit ${name}`);
    const figure = isRemoved ? 'removed' : size === undefined ? '' : `size ${significant(size, 4)}`;
    const remark = faults.get(id) ?? remarks.get(`unit ${name}`) ?? '';
    return {
      id,
      kind: 'unit',
      name: caption(name),
      x,
      y,
      figure,
      remark,
      tone: isRemoved ? 'removed' : toneOf(sizes.has(name)),
    };
  });
  const freeShare = ratePlacer();
  const arcs = links.map(({ unit, side, at, material }): SceneArc => {
    const { rate = 1, bends = [] } = graph.units[unit][side][at];
    const [from, to] = side === 'inputs' ? [materials[material], units[unit]] : [units[unit], materials[material]];
    const text = typeof rate === 'number' ? significant(rate) : shortened(rate, 8);
    return {
      id: `units.${unit}.${side}.${at}`,
      from,
      to,
      rate: text,
      share: freeShare(units[unit], bends.at(side === 'inputs' ? -1 : 0) ?? materials[material]),
      bends,
      tone: units[unit].tone,
    };
  });
  const nodes = [...materials, ...units];
  const boxes = nodes.map(({ kind, name, x, y }) => ({
    x: x - halfWidth(kind),
    y: y - 18,
    width: halfWidth(kind) + reach(kind, name),
    height: 40,
  }));
  return {
    nodes,
    arcs,
    bounds: boundsOf(
      boxes,
      arcs.flatMap(({ bends }) => bends),
    ),
  };
}
