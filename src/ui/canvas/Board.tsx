import {
  Background,
  getViewportForBounds,
  Panel,
  ReactFlow,
  ReactFlowProvider,
  useReactFlow,
  type Edge,
  type Node,
  type ReactFlowProps,
} from '@xyflow/react';
import '@xyflow/react/dist/base.css';
import { useCallback, useEffect, useRef, type DragEvent, type ReactElement } from 'react';
import type { Box, Point } from '../../engine/flowsheet/layout';
import { IconButton } from '../controls/Icon';
import { useShortcuts } from '../controls/useShortcuts';
import './canvas.css';
import { PALETTE_TYPE } from './diagram';

type Props<N extends Node, E extends Edge> = ReactFlowProps<N, E> & {
  label: string;
  /** What the view is fitted to. */
  bounds: Box;
  /** The view is fitted again when this changes, and when the board is resized. */
  fitKey: unknown;
  /** Called when something from the palette is dropped, with its text and the place on the canvas. */
  onDropAt?(text: string, place: Point): void;
};

const ZOOM = { least: 0.02, fitted: 1.15, most: 3 };
/** The zoom buttons lie along the bottom. */
const PADDING = { x: '4px', top: '4px', bottom: '30px' } as const;

function FittedFlow<N extends Node, E extends Edge>({
  label,
  bounds,
  fitKey,
  onDropAt,
  children,
  ...flow
}: Props<N, E>): ReactElement {
  const { setViewport, zoomIn, zoomOut, screenToFlowPosition } = useReactFlow();
  const frame = useRef<HTMLDivElement>(null);
  const latest = useRef(bounds);
  useEffect(() => {
    latest.current = bounds;
  });
  const fit = useCallback(() => {
    const { clientWidth = 0, clientHeight = 0 } = frame.current ?? {};
    if (clientWidth > 0 && clientHeight > 0)
      void setViewport(
        getViewportForBounds(latest.current, clientWidth, clientHeight, ZOOM.least, ZOOM.fitted, PADDING),
      );
  }, [setViewport]);
  useEffect(() => {
    const observer = new ResizeObserver(fit);
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, [fit, fitKey]);
  useShortcuts({ '+': () => void zoomIn(), '=': () => void zoomIn(), '-': () => void zoomOut(), '0': fit });
  const drop = ({ dataTransfer, clientX, clientY }: DragEvent): void => {
    const text = dataTransfer.getData(PALETTE_TYPE);
    if (text) onDropAt?.(text, screenToFlowPosition({ x: clientX, y: clientY }));
  };

  return (
    <div
      className="board"
      ref={frame}
      role="group"
      aria-label={label}
      onDragOver={(event) => onDropAt && event.preventDefault()}
      onDrop={drop}
    >
      <ReactFlow
        minZoom={ZOOM.least}
        maxZoom={ZOOM.most}
        nodesDraggable={false}
        nodesConnectable={false}
        deleteKeyCode={null}
        zoomOnDoubleClick={false}
        attributionPosition="bottom-left"
        onInit={fit}
        {...flow}
      >
        <Background gap={20} color="var(--line)" />
        <Panel position="bottom-right" className="toolbar">
          <IconButton icon="minus" label="Zoom out" onClick={() => void zoomOut()} />
          <IconButton icon="plus" label="Zoom in" onClick={() => void zoomIn()} />
          <IconButton icon="fit" label="Fit to view" onClick={fit} />
        </Panel>
        {children}
      </ReactFlow>
    </div>
  );
}

/** A React Flow canvas that keeps its content in view, with the zoom controls. */
export function Board<N extends Node, E extends Edge>(props: Props<N, E>): ReactElement {
  return (
    <ReactFlowProvider>
      <FittedFlow {...props} />
    </ReactFlowProvider>
  );
}
