import {
  ConnectionLineType,
  SelectionMode,
  useReactFlow,
  useViewport,
  type OnConnectEnd,
  type OnNodesChange,
} from '@xyflow/react';
import { useEffect, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import type { Point } from '../../engine/flowsheet/layout';
import { Board } from '../canvas/Board';
import { followSelection } from '../canvas/flowElements';
import { pick, useView } from '../state/view';
import { addNode, connect, moveNodes } from './edits';
import { centreOf, EDGE_TYPES, edgeOf, keeper, NODE_TYPES, nodeOf, type GraphNode } from './elements';
import { useRevealed } from './reveal';
import { KIND_NAMES, type NodeKind, type Scene } from './scene';

const MULTIPLE_KEYS = ['Shift', 'Meta', 'Control'];
/** Below this zoom the captions cannot be read, and are not drawn. */
const LEGIBLE = 0.3;
/** With more nodes than this, only those in view are drawn. */
const MANY_NODES = 150;

/** An arc that is let go anywhere on a node joins it. */
const onConnectEnd: OnConnectEnd = (event, { fromHandle }) => {
  const { clientX, clientY } = 'changedTouches' in event ? event.changedTouches[0] : event;
  const to = document.elementFromPoint(clientX, clientY)?.closest<HTMLElement>('.react-flow__node')?.dataset.id;
  if (fromHandle && to !== undefined) connect(fromHandle.nodeId, to);
};

const onDropAt = (kind: string, place: Point): void =>
  void (Object.hasOwn(KIND_NAMES, kind) && addNode(kind as NodeKind, place));

const clearSelection = (): void => pick([]);

function Distance(): ReactElement | null {
  return useViewport().zoom < LEGIBLE ? <span className="pg-far" hidden /> : null;
}

function Revealer({ scene }: { scene: Scene }): null {
  const { setCenter } = useReactFlow();
  const node = useRevealed(({ id }) => scene.nodes.find((each) => each.id === id));
  useEffect(() => {
    if (!node) return undefined;
    // A canvas that has just been shown fits itself first.
    const timer = setTimeout(() => {
      void setCenter(node.x, node.y, { zoom: 1 });
      useRevealed.setState({ id: null });
    }, 80);
    return () => clearTimeout(timer);
  }, [node, setCenter]);
  return null;
}

interface Props {
  scene: Scene;
  editable?: boolean;
  fitKey: unknown;
  children?: ReactNode;
}

export function GraphCanvas({ scene, editable = false, fitKey, children }: Props): ReactElement {
  const parts = useView((view) => view.parts);
  const [keep] = useState(() => ({ nodes: keeper(nodeOf), edges: keeper(edgeOf) }));
  const resting = useMemo(() => keep.nodes(scene.nodes), [keep, scene]);
  const arcs = useMemo(() => keep.edges(scene.arcs), [keep, scene]);
  // A drag moves only these places. The study hears of it once, when the nodes are let go.
  const [dragged, setDragged] = useState<Map<string, Point> | null>(null);
  const chosen = useMemo(() => new Set(editable ? parts : []), [editable, parts]);
  const nodes = useMemo(
    () =>
      resting.map((node) =>
        chosen.has(node.id) || dragged?.has(node.id)
          ? { ...node, selected: chosen.has(node.id), position: dragged?.get(node.id) ?? node.position }
          : node,
      ),
    [resting, chosen, dragged],
  );
  const edges = useMemo(
    () => arcs.map((edge) => (chosen.has(edge.id) ? { ...edge, selected: true } : edge)),
    [arcs, chosen],
  );

  const onNodesChange: OnNodesChange<GraphNode> = (changes) => {
    followSelection(changes);
    const moves = [...changes].flatMap((change) =>
      change.type === 'position' && change.position ? [{ ...change, position: change.position }] : [],
    );
    if (moves.length === 0) return;
    const corners = new Map(moves.map(({ id, position }) => [id, position]));
    if (moves.some(({ dragging }) => dragging)) return setDragged(corners);
    const moved = resting.filter(({ id }) => corners.has(id));
    moveNodes(new Map(moved.map((node) => [node.id, centreOf(node, corners.get(node.id) as Point)])));
    setDragged(null);
  };

  return (
    <Board
      label="P-graph"
      bounds={scene.bounds}
      fitKey={fitKey}
      nodes={nodes}
      edges={edges}
      nodeTypes={NODE_TYPES}
      edgeTypes={EDGE_TYPES}
      elevateEdgesOnSelect={false}
      onlyRenderVisibleElements={nodes.length > MANY_NODES}
      elementsSelectable={editable}
      {...(editable && {
        nodesDraggable: true,
        nodesConnectable: true,
        selectionMode: SelectionMode.Partial,
        multiSelectionKeyCode: MULTIPLE_KEYS,
        connectionLineType: ConnectionLineType.Straight,
        connectOnClick: false,
        onNodesChange,
        onEdgesChange: followSelection,
        onConnectEnd,
        onPaneClick: clearSelection,
        onDropAt,
      })}
    >
      <Distance />
      {editable && <Revealer scene={scene} />}
      {children}
    </Board>
  );
}
