// A layered drawing of a directed graph, from top to bottom (Sugiyama, Tagawa and Toda, 1981). Unlike the layout of
// a flowsheet it suits graphs in which most nodes have several inlets, and it takes thousands of nodes.
import { sum } from '../numerics/vectors';
import type { Point } from './layout';

export interface LayeredNode {
  /** The room that it needs to the left and to the right of its centre. */
  left: number;
  right: number;
  /** Of a bipartite graph: whether it belongs in the odd layers. */
  odd: boolean;
}

type Ends = readonly [from: number, to: number];

interface Slot {
  left: number;
  right: number;
  layer: number;
  x: number;
  above: Slot[];
  below: Slot[];
}

const SWEEPS = 6;
const GAP = 12;
/** The room on each side of a link that passes through a layer. */
const LANE = 5;
const SPACING = { least: 72, most: 600 };

/** The nodes in an order in which only links that close a loop run backwards. */
function flowOrder(count: number, links: readonly Ends[]): number[] {
  const sources = Array.from({ length: count }, (): number[] => []);
  for (const [from, to] of links) sources[to].push(from);
  const feeding = new Set(links.map(([from]) => from));
  const [order, seen] = [[] as number[], new Set<number>()];
  // The walk goes upstream from the ends, so that a loop is cut where it turns away from them.
  for (const end of [...[...sources.keys()].filter((node) => !feeding.has(node)), ...sources.keys()]) {
    const path = seen.has(end) ? [] : [end];
    seen.add(end);
    while (path.length > 0) {
      const next = sources[path[path.length - 1]].pop();
      if (next === undefined) order.push(path.pop() as number);
      else if (!seen.has(next)) path.push(next);
      if (next !== undefined) seen.add(next);
    }
  }
  return order;
}

function layersOf(nodes: readonly LayeredNode[], links: readonly Ends[]): number[] {
  const order = flowOrder(nodes.length, links);
  const rank = new Map(order.map((node, at) => [node, at]));
  const next = nodes.map((): number[] => []);
  for (const [from, to] of links) if (Number(rank.get(from)) < Number(rank.get(to))) next[from].push(to);
  const layers = nodes.map(({ odd }) => Number(odd));
  for (const node of order) for (const to of next[node]) layers[to] = Math.max(layers[to], layers[node] + 1);
  for (const node of order.toReversed())
    if (next[node].length > 0) layers[node] = Math.min(...next[node].map((to) => layers[to])) - 1;
  return layers;
}

/** Puts a row as near to the wanted places as keeps its order and its gaps, by pooling neighbours that clash. */
function settle(row: Slot[], wanted: number[]): void {
  const offsets = [0];
  for (let at = 1; at < row.length; at++) offsets.push(offsets[at - 1] + row[at - 1].right + GAP + row[at].left);
  const blocks: { shift: number; count: number }[] = [];
  row.forEach((_, at) => {
    let block = { shift: wanted[at] - offsets[at], count: 1 };
    for (let last = blocks.at(-1); last && last.shift > block.shift; last = blocks.at(-1)) {
      const count = last.count + block.count;
      block = { shift: (last.shift * last.count + block.shift * block.count) / count, count };
      blocks.pop();
    }
    blocks.push(block);
  });
  let at = 0;
  for (const { shift, count } of blocks) for (let k = 0; k < count; k++, at++) row[at].x = shift + offsets[at];
}

/** The centre of each node, and for each link the points at which it passes the layers between its ends. */
export function layOutInLayers(
  nodes: readonly LayeredNode[],
  links: readonly Ends[],
): { places: Point[]; bends: Point[][] } {
  const rows: Slot[][] = [];
  const slot = (layer: number, left: number, right: number): Slot => {
    const made = { layer, left, right, x: 0, above: [], below: [] };
    (rows[layer] ??= []).push(made);
    return made;
  };
  const slots = layersOf(nodes, links).map((layer, at) => slot(layer, nodes[at].left, nodes[at].right));
  const passes = links.map(([from, to]) => {
    const [start, end] = [slots[from], slots[to]];
    const isBack = end.layer < start.layer;
    // A link that runs back goes round its ends, so it has a lane in their layers too.
    const layers = Array.from({ length: Math.abs(end.layer - start.layer) + (isBack ? 1 : -1) }, (_, k) =>
      isBack ? start.layer - k : start.layer + k + 1,
    );
    const lanes = layers.map((layer) => slot(layer, isBack ? 3 * LANE : LANE, isBack ? 3 * LANE : LANE));
    const chain = isBack ? lanes.toReversed() : [start, ...lanes, end];
    for (let at = 1; at < chain.length; at++) {
      chain[at - 1].below.push(chain[at]);
      chain[at].above.push(chain[at - 1]);
    }
    if (isBack) {
      chain[0].above.push(end);
      lanes[0].below.push(start);
    }
    return lanes;
  });

  const filled = rows.filter(Boolean);
  for (const row of filled)
    settle(
      row,
      row.map(() => 0),
    );
  for (let sweep = 0; sweep <= 2 * SWEEPS; sweep++) {
    const isDown = sweep % 2 === 0;
    for (const row of isDown ? filled : filled.toReversed()) {
      const pull = ({ above, below, x }: Slot): number => {
        const near = isDown ? above : below;
        const all = near.length === 0 || sweep >= 2 * SWEEPS - 1 ? [...above, ...below] : near;
        return all.length > 0 ? sum(all.map((each) => each.x)) / all.length : x;
      };
      const wanted = new Map(row.map((each) => [each, pull(each)]));
      row.sort((a, b) => Number(wanted.get(a)) - Number(wanted.get(b)));
      settle(
        row,
        row.map((each) => Number(wanted.get(each))),
      );
    }
  }

  const xs = filled.flatMap((row) => [row[0].x, row[row.length - 1].x]);
  const [left, right] = [Math.min(...xs), Math.max(...xs)];
  // A wide graph gets more height, or its links would all lie flat.
  const spacing = Math.min(Math.max((right - left) / (1.7 * filled.length), SPACING.least), SPACING.most);
  const pointOf = ({ x, layer }: Slot): Point => ({ x: Math.round(x - left), y: Math.round(layer * spacing) });
  const bends = passes.map((lanes, at) => {
    const [points, [start, end]] = [lanes.map(pointOf), links[at].map((node) => pointOf(slots[node]))];
    if (start.y < end.y) return points;
    // It reaches its lane between the layers, where no node is in the way.
    const turn = (node: Point, lane: Point, down: number): Point[] =>
      [node.x + Math.sign(lane.x - node.x) * GAP, lane.x].map((x) => ({
        x,
        y: node.y + Math.round(down * 0.45 * SPACING.least),
      }));
    return [...turn(start, points[0], 1), ...points, ...turn(end, points[points.length - 1], -1).reverse()];
  });
  return { places: slots.map(pointOf), bends };
}
