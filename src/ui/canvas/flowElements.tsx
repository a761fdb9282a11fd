import {
  Handle,
  Position,
  type Edge,
  type EdgeChange,
  type EdgeProps,
  type Node,
  type NodeChange,
  type NodeProps,
} from '@xyflow/react';
import { memo, type MouseEvent, type ReactElement } from 'react';
import type { Point } from '../../engine/flowsheet/layout';
import { directRoute } from '../../engine/flowsheet/routing';
import { Icon } from '../controls/Icon';
import { pick, useView } from '../state/view';
import { outletHeight, sizeOf, STUB, type DiagramStream, type DiagramUnit, type Face } from './diagram';
import { StreamShape, UnitShape } from './Shapes';

export type UnitNode = Node<{ face: Face }, 'unit'>;
export type StreamEdge = Edge<{ stream: DiagramStream }, 'stream'>;

const ports = ({ outletCount, canReturn }: Face): number[] =>
  Array.from({ length: canReturn ? 1 : outletCount }, (_, port) => port);

/** A port that lies further than this from its stream's end is being dragged. */
const ADRIFT = 10;

function OpenStream({
  id,
  face,
  port,
  letters,
}: {
  id: string;
  face: Face;
  port: number;
  letters: string[];
}): ReactElement {
  const chosen = useView((view) => view.port?.from === id && view.port.port === port);
  const choose = (event: MouseEvent): void => {
    event.stopPropagation();
    pick([], { from: id, port });
  };
  return (
    <button
      className="open-stream nodrag"
      style={{ top: outletHeight(face, port), marginLeft: STUB }}
      aria-label={`Open stream ${letters.join('')}`}
      title="Choose what comes next"
      aria-pressed={chosen}
      onClick={choose}
      onKeyDown={(event) => event.key === 'Enter' && event.stopPropagation()}
    >
      <Icon name="plus" />
    </button>
  );
}

const UnitView = memo(function UnitView({ id, isConnectable, data: { face } }: NodeProps<UnitNode>): ReactElement {
  const { width, height, axis } = sizeOf(face);
  return (
    <>
      <svg width={width} height={height} aria-hidden>
        <UnitShape face={face} />
      </svg>
      {face.symbol !== 'feed' && (
        <Handle
          type="target"
          aria-hidden
          data-testid="inlet"
          isConnectable={isConnectable}
          position={Position.Left}
          style={{ top: axis }}
        />
      )}
      {ports(face).map((port) => (
        <Handle
          key={port}
          id={String(port)}
          type="source"
          aria-hidden
          data-testid={`outlet ${port}`}
          isConnectable={isConnectable}
          position={Position.Right}
          style={{ top: outletHeight(face, port) }}
        />
      ))}
      {face.open
        ?.filter(({ letters }) => letters.length > 0)
        .map((open) => (
          <OpenStream key={open.port} id={id} face={face} {...open} />
        ))}
    </>
  );
});

const StreamView = memo(function StreamView({
  data,
  sourceX,
  sourceY,
  targetX,
  targetY,
}: EdgeProps<StreamEdge>): ReactElement | undefined {
  if (!data) return undefined;
  const { stream } = data;
  const [start, end] = [
    { x: sourceX, y: sourceY },
    { x: targetX, y: targetY },
  ];
  const isNear = (a: Point, b: Point): boolean => Math.hypot(a.x - b.x, a.y - b.y) < ADRIFT;
  // A stream to a nozzle runs on from the unit's edge to its wall.
  const inPlace =
    stream.tone === 'signal' ||
    (isNear(start, stream.points[0]) && isNear(end, stream.edge ?? stream.points[stream.points.length - 1]));
  return <StreamShape stream={inPlace ? stream : { ...stream, points: directRoute({ start, end }) }} />;
});

export const NODE_TYPES = { unit: UnitView };
export const EDGE_TYPES = { stream: StreamView };

/** Sizes and ports are known beforehand, so nothing has to be measured before it is drawn. */
export function nodeOf(unit: DiagramUnit, selected: boolean): UnitNode {
  const { id, x, y, width, height } = unit;
  const handles = [
    { type: 'target' as const, position: Position.Left, x: 0, y: sizeOf(unit).axis },
    ...ports(unit).map((port) => ({
      id: String(port),
      type: 'source' as const,
      position: Position.Right,
      x: width,
      y: outletHeight(unit, port),
    })),
  ];
  return {
    id,
    type: 'unit',
    position: { x, y },
    width,
    height,
    measured: { width, height },
    handles,
    selected,
    ariaLabel: unit.description,
    data: { face: unit },
  };
}

export function edgeOf(stream: DiagramStream, selected: boolean): StreamEdge {
  const { id, from, port, to, description } = stream;
  return {
    id,
    type: 'stream',
    source: from,
    sourceHandle: String(port),
    target: to,
    selected,
    ariaLabel: description,
    data: { stream },
  };
}

/** Follows React Flow's changes of selection in the page's one selection. */
export function followSelection(changes: Iterable<NodeChange | EdgeChange>): void {
  const parts = new Set(useView.getState().parts);
  let changed = false;
  for (const change of changes) {
    if (change.type !== 'select') continue;
    changed = true;
    if (change.selected) parts.add(change.id);
    else parts.delete(change.id);
  }
  if (changed) pick([...parts], parts.size > 0 ? null : useView.getState().port);
}
