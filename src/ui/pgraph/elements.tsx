import { Handle, Position, type Edge, type EdgeProps, type Node, type NodeProps } from '@xyflow/react';
import { memo, type ReactElement } from 'react';
import type { Point } from '../../engine/flowsheet/layout';
import { ArcShape, NodeShape } from './Notation';
import { halfWidth, KIND_NAMES, type SceneArc, type SceneNode } from './scene';

export type GraphNode = Node<{ node: SceneNode }, 'node'>;
export type GraphEdge = Edge<{ arc: SceneArc }, 'arc'>;

/** Half the height of what can be grabbed. Arcs are started from the middle of its lower edge. */
const HALF_HEIGHT = 13;

const NodeView = memo(function NodeView({ data: { node }, isConnectable }: NodeProps<GraphNode>): ReactElement {
  const half = halfWidth(node.kind);
  return (
    <>
      <svg width={2 * half} height={2 * HALF_HEIGHT} aria-hidden>
        <g transform={`translate(${half} ${HALF_HEIGHT})`}>
          <NodeShape {...node} />
        </g>
      </svg>
      <Handle type="target" position={Position.Top} aria-hidden isConnectable={false} />
      <Handle type="source" position={Position.Bottom} aria-hidden data-testid="outlet" isConnectable={isConnectable} />
    </>
  );
});

/** An end that lies further than this from its node is being dragged. */
const ADRIFT = 8;

const ArcView = memo(function ArcView({
  data,
  sourceX,
  sourceY,
  targetX,
  targetY,
}: EdgeProps<GraphEdge>): ReactElement | undefined {
  if (!data) return undefined;
  const { arc } = data;
  const follow = (node: SceneNode, { x, y }: Point): SceneNode =>
    Math.hypot(node.x - x, node.y - y) < ADRIFT ? node : { ...node, x, y };
  const from = follow(arc.from, { x: sourceX, y: sourceY - HALF_HEIGHT });
  const to = follow(arc.to, { x: targetX, y: targetY + HALF_HEIGHT });
  return <ArcShape {...arc} from={from} to={to} bends={from === arc.from && to === arc.to ? arc.bends : []} />;
});

export const NODE_TYPES = { node: NodeView };
export const EDGE_TYPES = { arc: ArcView };

/** Sizes and handles are known beforehand, so nothing has to be measured before it is drawn. */
export function nodeOf(node: SceneNode): GraphNode {
  const { id, kind, name, x, y, remark } = node;
  const size = { width: 2 * halfWidth(kind), height: 2 * HALF_HEIGHT };
  return {
    id,
    type: 'node',
    position: { x: x - size.width / 2, y: y - HALF_HEIGHT },
    ...size,
    measured: size,
    handles: [
      { type: 'target', position: Position.Top, x: size.width / 2, y: 0 },
      { type: 'source', position: Position.Bottom, x: size.width / 2, y: size.height },
    ],
    ariaLabel: `${KIND_NAMES[kind]} ${name}${remark && `. ${remark}`}`,
    data: { node },
  };
}

export const centreOf = ({ data }: GraphNode, corner: Point): Point => ({
  x: Math.round(corner.x + halfWidth(data.node.kind)),
  y: Math.round(corner.y + HALF_HEIGHT),
});

export function edgeOf(arc: SceneArc): GraphEdge {
  const { id, from, to } = arc;
  return {
    id,
    type: 'arc',
    source: from.id,
    target: to.id,
    ariaLabel: `Arc from ${from.name} to ${to.name}`,
    data: { arc },
  };
}

/** Keeps the objects of the nodes or edges that have not changed, so that an edit redraws only what it touches. */
export function keeper<T extends { id: string }, E>(make: (item: T) => E): (items: T[]) => E[] {
  let kept = new Map<string, E>();
  return (items) => {
    const before = kept;
    kept = new Map(
      items.map((item) => JSON.stringify(item)).map((key, at) => [key, before.get(key) ?? make(items[at])]),
    );
    return [...kept.values()];
  };
}
