// Changes to a P-graph study. A node or an arc is known by its path, such as "units.2.inputs.0".
import type { Point } from '../../engine/flowsheet/layout';
import type { AnyStudy } from '../../engine/study/kinds';
import type { PGraphStudy } from '../../engine/study/pgraphSchema';
import { editStudy } from '../state/study';
import { pick, refit } from '../state/view';
import { addCopies, freshName, placeBetween, STEP } from './placing';
import { arcsOf, placed, SIDES, tidied, type NodeKind, type Side } from './scene';

type List = 'materials' | 'units';

export function parsePath(path: string): [list: List, at: number] {
  const [list, at] = path.split('.');
  return [list as List, Number(at)];
}

/** An edit first fixes the places that are shown, so that nothing else moves. */
function editGraph(change: (study: PGraphStudy) => void, gesture?: string): void {
  editStudy((draft) => {
    const study = draft as AnyStudy as PGraphStudy;
    change(Object.assign(study, placed(study)));
  }, gesture);
}

const PREFIXES = { raw: 'R', intermediate: 'M', product: 'P', unit: 'O' };
/** Where a node of each kind starts out. */
const ROWS = { raw: 0, unit: 90, intermediate: 180, product: 270 };

function insert(study: PGraphStudy, kind: NodeKind, wanted?: Point): string {
  const nodes = [...study.materials, ...study.units];
  const name = freshName(
    PREFIXES[kind],
    nodes.map((node) => node.name),
  );
  const place = { x: Math.round(wanted?.x ?? 0), y: Math.round(wanted?.y ?? ROWS[kind]) };
  const room = wanted ? 20 : STEP - 10;
  while (nodes.some(({ x = 0, y = 0 }) => Math.abs(x - place.x) < room && Math.abs(y - place.y) < (wanted ? 20 : 60)))
    place.x += STEP;
  if (kind === 'unit') return `units.${study.units.push({ name, inputs: [], outputs: [], ...place }) - 1}`;
  return `materials.${study.materials.push({ name, type: kind, ...place }) - 1}`;
}

export function addNode(kind: NodeKind, place?: Point): void {
  let path = '';
  editGraph((study) => void (path = insert(study, kind, place)));
  pick([path]);
  if (!place) refit();
}

function join(study: PGraphStudy, unit: number, side: Side, material: string): void {
  const arcs = study.units[unit][side];
  if (!arcs.some((arc) => arc.material === material)) arcs.push({ material });
}

export const addArc = (unit: number, side: Side, material: string): void =>
  editGraph((study) => join(study, unit, side, material));

/** Joins two nodes. Between two of one kind goes a new node of the other. */
export function connect(from: string, to: string): void {
  if (from === to) return;
  editGraph((study) => {
    const link = (start: string, end: string): void => {
      const [[list, source], [, target]] = [parsePath(start), parsePath(end)];
      if (list === 'units') join(study, source, 'outputs', study.materials[target].name);
      else join(study, target, 'inputs', study.materials[source].name);
    };
    const [a, b] = [from, to].map(parsePath);
    if (a[0] !== b[0]) return link(from, to);
    const [start, end] = [a, b].map(([list, at]) => study[list][at]);
    const between = insert(study, a[0] === 'units' ? 'intermediate' : 'unit', placeBetween(study, start, end));
    link(from, between);
    link(between, to);
  });
}

export function duplicateNodes(paths: string[]): void {
  const nodes = paths.filter((path) => path.split('.').length === 2);
  if (nodes.length === 0) return;
  let copies: string[] = [];
  editGraph((study) => void (copies = addCopies(study, nodes)));
  pick(copies);
  refit();
}

export function moveNodes(centres: Map<string, Point>): void {
  // A run of arrow keys is one gesture.
  const gesture = window.event instanceof KeyboardEvent ? `nudge ${[...centres.keys()].join()}` : undefined;
  editGraph((study) => {
    for (const { unit, side, at, material } of arcsOf(study))
      if (centres.has(`units.${unit}`) || centres.has(`materials.${material}`))
        delete study.units[unit][side][at].bends;
    for (const [path, centre] of centres) {
      const [list, at] = parsePath(path);
      Object.assign(study[list][at], centre);
    }
  }, gesture);
}

/** Removes nodes and arcs, with whatever refers to them. */
export function removeParts(paths: string[]): void {
  if (paths.length === 0) return;
  const gone = new Set(paths);
  editGraph((study) => {
    const cut = (list: List): Set<string> => {
      const [kept, lost] = [false, true].map((isGone) =>
        study[list].filter((_, at) => gone.has(`${list}.${at}`) === isGone).map(({ name }) => name),
      );
      return new Set(lost.filter((name) => !kept.includes(name)));
    };
    const [materials, units] = [cut('materials'), cut('units')];
    study.units.forEach((unit, k) => {
      for (const side of SIDES)
        unit[side] = unit[side].filter(
          ({ material }, at) => !materials.has(material) && !gone.has(`units.${k}.${side}.${at}`),
        );
    });
    for (const set of study.exclusions ?? []) set.units = set.units.filter((name) => !units.has(name));
    study.materials = study.materials.filter((_, at) => !gone.has(`materials.${at}`));
    study.units = study.units.filter((_, at) => !gone.has(`units.${at}`));
  });
  pick([]);
}

export function rename(path: string, name: string): void {
  const [list, at] = parsePath(path);
  editGraph((study) => {
    const old = study[list][at].name;
    study[list][at].name = name;
    if (study[list].some((each) => each.name === old)) return;
    if (list === 'units')
      for (const set of study.exclusions ?? []) set.units = set.units.map((each) => (each === old ? name : each));
    else
      for (const arc of study.units.flatMap((unit) => [...unit.inputs, ...unit.outputs]))
        if (arc.material === old) arc.material = name;
  });
}

export function tidy(): void {
  editGraph((study) => Object.assign(study, tidied(study)));
  refit();
}
