import { layOut, type Box, type Point } from '../../engine/flowsheet/layout';
import { routeAll } from '../../engine/flowsheet/routing';
import {
  isTag,
  portPoint,
  sizeOf,
  STUB,
  type Diagram,
  type DiagramStream,
  type DiagramUnit,
  type Face,
} from './diagram';

export type Unplaced = Omit<DiagramStream, 'points' | 'recycle'>;

const MARGIN = 16;
/** How far above a unit's top edge a signal runs, and how far below it it ends. */
const SIGNAL = { clearance: 4, reach: 17 };

/** How far the upper and lower inlets of a tower lie below its middle, and its wall to the left of that. */
const NOZZLE = { top: -14, bottom: 14, wall: 12 };

const overhead = (unit: DiagramUnit, below: number): Point => ({
  x: unit.x + unit.width / 2,
  y: unit.y + (isTag(unit) ? Math.min(below, 0) : below),
});

export function boundsOf(boxes: readonly Box[], points: readonly Point[] = []): Box {
  const corners = [
    ...points,
    ...boxes.flatMap(({ x, y, width, height }) => [
      { x, y },
      { x: x + width, y: y + height },
    ]),
  ];
  if (corners.length === 0) return { x: 0, y: 0, width: 600, height: 300 };
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs) - MARGIN, Math.min(...ys) - MARGIN];
  return { x, y, width: Math.max(...xs) + MARGIN - x, height: Math.max(...ys) + MARGIN - y };
}

export type NamedFace = Face & { id: string };

/** A tidy place for each unit. */
export function placesFor(faces: readonly NamedFace[], links: readonly Unplaced[]): Map<string, Point> {
  const room = ({ letters, label, notes = [], to }: Unplaced): number =>
    (links.filter((link) => link.to === to).length > 1 ? 32 : 24) +
    Math.max(8 * (label ?? letters.join('')).length, ...notes.map(({ length }) => 5 * length + 10));
  const ordered = links.filter(({ tone }) => tone !== 'signal').sort((a, b) => a.port - b.port);
  return layOut(
    faces.map((face) => ({ id: face.id, ...sizeOf(face) })),
    ordered.map((link) => ({ ...link, room: room(link) })),
  );
}

/** Puts the units in their places and routes the streams. */
export function arrange(faces: readonly NamedFace[], links: readonly Unplaced[], places: Map<string, Point>): Diagram {
  const units = faces.map((face): DiagramUnit => ({ ...face, ...sizeOf(face), ...(places.get(face.id) as Point) }));
  const byId = new Map(units.map((unit) => [unit.id, unit]));
  const connections = links.map(({ from, port, to, tone, inlet }) => {
    const [source, target] = [byId.get(from), byId.get(to)] as DiagramUnit[];
    // A signal runs from above one symbol to above the other, clear of the pipes.
    if (tone === 'signal')
      return { start: overhead(source, -SIGNAL.clearance), end: overhead(target, -SIGNAL.clearance) };
    return {
      start: portPoint(source, port),
      end: { x: target.x, y: target.y + sizeOf(target).axis + (inlet ? NOZZLE[inlet] : 0) },
    };
  });
  const routes = routeAll(connections, units).map((points, at) => {
    const [source, target] = [byId.get(links[at].from), byId.get(links[at].to)] as DiagramUnit[];
    return links[at].tone === 'signal'
      ? [overhead(source, SIGNAL.reach), ...points, overhead(target, SIGNAL.reach)]
      : links[at].inlet
        ? [...points.slice(0, -1), { x: target.x + target.width / 2 - NOZZLE.wall, y: connections[at].end.y }]
        : points;
  });
  const streams = links.map((link, at) => ({
    ...link,
    points: routes[at],
    edge: link.inlet && { x: connections[at].end.x, y: connections[at].end.y - NOZZLE[link.inlet] },
    recycle: connections[at].end.x < connections[at].start.x,
  }));
  const stubs = units.flatMap(({ x, y, width, open }) =>
    open?.length ? [{ x: x + width + STUB + 16, y: y - 10 }] : [],
  );
  return { units, streams, bounds: boundsOf(units, [...routes.flat(), ...stubs]) };
}
