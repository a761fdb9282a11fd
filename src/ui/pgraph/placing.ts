// Where new nodes of a drawing go.
import type { Point } from '../../engine/flowsheet/layout';
import { clamp } from '../../engine/numerics/vectors';
import type { PGraphStudy } from '../../engine/study/pgraphSchema';
import { arcsOf, BAR, SIDES, type Graph } from './scene';

/** How far apart nodes are put in a row. */
export const STEP = 130;
const STEP_DOWN = 70;
const CLEARANCE = BAR.half + 4;
const TRIES = 12;

export function freshName(prefix: string, taken: (string | undefined)[]): string {
  const names = new Set(taken);
  let number = 1;
  while (names.has(prefix + number)) number++;
  return prefix + number;
}

const placeOf = ({ x = 0, y = 0 }: Partial<Point>): Point => ({ x, y });

function isNear(point: Point, [a, b]: Point[]): boolean {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const along = clamp(((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return Math.hypot(a.x + along * dx - point.x, a.y + along * dy - point.y) < CLEARANCE;
}

/** A place between two nodes that lies on no arc, and whose own arcs pass through no node: else routes read as a series. */
export function placeBetween(graph: Graph, start: Partial<Point>, end: Partial<Point>): Point {
  const [from, to] = [start, end].map(placeOf);
  const others = [...graph.materials, ...graph.units].filter((node) => node !== start && node !== end).map(placeOf);
  const arcs = arcsOf(graph).map(({ unit, material }) => [graph.units[unit], graph.materials[material]].map(placeOf));
  const isUpright = Math.abs(to.y - from.y) >= Math.abs(to.x - from.x);
  const places = Array.from({ length: TRIES }, (_, at): Point => {
    const steps = Math.ceil(at / 2) * (at % 2 === 1 ? 1 : -1);
    const [dx, dy] = isUpright ? [steps * STEP, 0] : [0, steps * STEP_DOWN];
    return { x: (from.x + to.x) / 2 + dx, y: (from.y + to.y) / 2 + dy };
  });
  const clashes = places.map(
    (place) =>
      arcs.filter((arc) => isNear(place, arc)).length +
      others.filter((node) => isNear(node, [from, place]) || isNear(node, [place, to])).length,
  );
  return places[clashes.indexOf(Math.min(...clashes))];
}

/** Adds copies of nodes to their right, and gives their paths. A unit keeps its arcs, to the copies where there are any. */
export function addCopies(study: PGraphStudy, paths: string[]): string[] {
  const nodes = [...study.materials, ...study.units];
  const [chosen, taken] = [new Set(paths), nodes.map(({ name }) => name)];
  const materials = structuredClone(study.materials.filter((_, at) => chosen.has(`materials.${at}`)));
  const units = structuredClone(study.units.filter((_, at) => chosen.has(`units.${at}`)));
  const copies = [...materials, ...units];
  const isTaken = ({ x, y }: Point): boolean =>
    nodes.map(placeOf).some((node) => Math.abs(node.x - x) < STEP - 10 && Math.abs(node.y - y) < CLEARANCE);
  let shift = STEP;
  while (copies.map(placeOf).some(({ x, y }) => isTaken({ x: x + shift, y }))) shift += STEP;
  const renamed = new Map<string, string>();
  copies.forEach((copy, at) => {
    const name = freshName(/^\p{L}\d+$/u.test(copy.name) ? copy.name.replace(/\d+$/, '') : `${copy.name} copy `, taken);
    taken.push(name);
    if (at < materials.length) renamed.set(copy.name, name);
    Object.assign(copy, { name, x: placeOf(copy).x + shift });
  });
  for (const arc of units.flatMap((unit) => SIDES.flatMap((side) => unit[side]))) {
    arc.material = renamed.get(arc.material) ?? arc.material;
    delete arc.bends;
  }
  return [
    ...materials.map((copy) => `materials.${study.materials.push(copy) - 1}`),
    ...units.map((copy) => `units.${study.units.push(copy) - 1}`),
  ];
}
