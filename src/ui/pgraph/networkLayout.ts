// A separation network is a tree from each feed, whose leaves all run to the products. So each leaf gets a row of
// its own, and each product an upright header that gathers its rows.
import type { Point } from '../../engine/flowsheet/layout';
import { sum } from '../../engine/numerics/vectors';
import { arrange, boundsOf, type NamedFace, type Unplaced } from '../canvas/arrange';
import { portPoint, sizeOf, type Diagram, type DiagramStream, type DiagramUnit } from '../canvas/diagram';

/** As far as the two outlets of a separator are apart. */
const ROW = 52;
const CAPTION_ROOM = 20;
const HEADER_GAP = 16;

const roomFor = ({ letters }: Unplaced): number => 28 + Math.max(40, 9 * letters.length);

/** `faces` are in the order of flow. */
export function arrangeNetwork(faces: NamedFace[], links: Unplaced[]): Diagram {
  const byId = new Map(faces.map((face) => [face.id, face]));
  const faceOf = (id: string): NamedFace => byId.get(id) as NamedFace;
  const ends = faces
    .filter(({ symbol }) => symbol === 'outlet')
    .map((outlet) => {
      const last = links.find(({ to }) => to === outlet.id) as Unplaced;
      return faceOf(last.from).symbol === 'm' ? { head: faceOf(last.from), outlet, last } : { head: outlet, outlet };
    });
  const inner = faces.filter((face) => !ends.some(({ head, outlet }) => face === head || face === outlet));
  const isInner = (id: string): boolean => inner.includes(faceOf(id));

  const rows = new Map<Unplaced | string, number>();
  let floor = 0;
  const nextRow = (): number => (floor += ROW);
  const descend = (id: string): number => {
    const leaving = links.filter(({ from }) => from === id).sort((a, b) => a.port - b.port);
    const heights = leaving.map((link) => {
      if (isInner(link.to) && !rows.has(link.to)) return descend(link.to);
      rows.set(link, nextRow());
      return floor;
    });
    rows.set(id, (heights[0] + heights[heights.length - 1]) / 2);
    floor = Math.max(floor, Number(rows.get(id)) + ROW / 2 + CAPTION_ROOM);
    return Number(rows.get(id));
  };
  for (const { id, symbol } of inner) if (symbol === 'feed') descend(id);

  const places = new Map<string, Point>();
  const rightOf = (id: string): number => (places.get(id)?.x ?? 0) + sizeOf(faceOf(id)).width;
  for (const face of inner) {
    const x = Math.max(
      0,
      ...links.filter(({ to }) => to === face.id).map((link) => rightOf(link.from) + roomFor(link)),
    );
    places.set(face.id, { x, y: Number(rows.get(face.id)) - sizeOf(face).axis });
  }
  const { units, streams } = arrange(
    inner,
    links.filter(({ to }) => isInner(to)),
    places,
  );

  // The streams of a divider all branch from one upright line.
  for (const { from, points } of streams)
    if (faceOf(from).symbol === 'divider' && points.length === 4)
      points.splice(1, 2, { x: points[0].x, y: points[3].y });

  const leaves = links.filter(({ from, to }) => isInner(from) && !isInner(to));
  const span = HEADER_GAP * (ends.length + 1);
  const longestName = Math.max(...ends.map(({ outlet }) => outlet.title.length));
  const left = Math.max(
    ...leaves.map((link) => rightOf(link.from) + Math.max(roomFor(link), span + 16, 56 + span / 2 + 6 * longestName)),
  );
  const inlets = (id: string): Unplaced[] => leaves.filter(({ to }) => to === id);
  const meanRow = (id: string): number => sum(inlets(id).map((link) => Number(rows.get(link)))) / inlets(id).length;
  const put = (face: NamedFace, x: number, y: number): DiagramUnit => {
    const size = sizeOf(face);
    return units[units.push({ ...face, ...size, x, y: y - size.axis }) - 1];
  };
  const draw = (link: Unplaced, points: Point[]): number =>
    streams.push({ ...link, points, recycle: false } satisfies DiagramStream);
  let free = -Infinity;
  ends
    .sort((a, b) => meanRow(a.head.id) - meanRow(b.head.id))
    .forEach(({ head, outlet, last }, at) => {
      let y = Math.max(Math.round(meanRow(head.id)), free);
      // Its inlet must not run along a row that leads to another product.
      while (leaves.some((link) => link.to !== head.id && Math.abs(Number(rows.get(link)) - y) < 18)) y += 6;
      free = y + (last ? 96 : ROW);
      const [x, unit] = [left + at * HEADER_GAP, put(head, left + span, y)];
      for (const link of inlets(head.id)) {
        const start = portPoint(units.find(({ id }) => id === link.from) as DiagramUnit, link.port);
        const row = Number(rows.get(link));
        const lead = row === start.y ? [] : [{ x: start.x, y: row }];
        const notes = link.notes?.map((note) => `${note} to ${outlet.title}`);
        draw({ ...link, notes }, [start, ...lead, { x, y: row }, { x, y }, { x: unit.x, y }]);
      }
      if (last) draw(last, [portPoint(unit, 0), { x: put(outlet, unit.x + unit.width + roomFor(last) - 24, y).x, y }]);
    });
  const labels = streams.flatMap(({ points }) =>
    points.flatMap(({ x, y }) => [
      { x, y: y - 8 },
      { x, y: y + 8 },
    ]),
  );
  return { units, streams, bounds: boundsOf(units, labels) };
}
