import { Handle, Position, type Edge, type Node, type NodeProps } from '@xyflow/react';
import { useMemo, type ReactElement } from 'react';
import { mainLetters } from '../../engine/flowsheet/letters';
import type { Box } from '../../engine/flowsheet/layout';
import { cached } from '../../engine/numerics/cached';
import { sum } from '../../engine/numerics/vectors';
import type { SuperstructureView, TaskView } from '../../engine/synthesis/results';
import { listed } from '../../engine/units/format';
import { boundsOf } from '../canvas/arrange';
import { Board } from '../canvas/Board';
import { namesIn } from '../canvas/faces';
import { colourOf, useNames } from '../controls/Letter';

type GraphNode = Node<{ letters?: string[]; task?: TaskView }, 'graph'>;

export const taskId = ({ inlet, outlets }: TaskView): string => `${inlet}:${outlets.join('/')}`;

export const cutName = ({ outlets }: TaskView): string => outlets.join('/').replaceAll("'", '');

/** The letters of a stream, with their primes. */
export const lettersOfStream = (id: string): string[] => id.match(/[A-Z]\d*'?/g) ?? [];

const GAP = { across: 10, down: 26 };

function GraphNodeView({ data: { letters, task } }: NodeProps<GraphNode>): ReactElement {
  return (
    <div className={task ? 'task-node' : 'set-node'}>
      {letters?.map((letter) => (
        <span key={letter} style={{ color: colourOf(letter) }}>
          {letter}
        </span>
      ))}
      {task && (
        <>
          <b>{cutName(task)}</b>
          <span>
            {task.groups.map(({ name, code, speculative }) => (
              <span key={name} className={speculative ? 'estimate' : 'muted'}>
                {code}{' '}
              </span>
            ))}
          </span>
        </>
      )}
      <Handle type="target" position={Position.Top} />
      <Handle type="source" position={Position.Bottom} />
    </div>
  );
}

const NODE_TYPES = { graph: GraphNodeView };

/** Streams stand in rows by the most cuts that can follow them, with the cuts of each row under it. */
function place({ root, tasks }: SuperstructureView): (Box & { id: string; task?: TaskView })[] {
  const heights = new Map<string, number>();
  const size = (set: string): number =>
    cached(
      heights,
      set,
      () => 1 + Math.max(0, ...tasks.filter(({ inlet }) => inlet === set).flatMap(({ outlets }) => outlets.map(size))),
    );
  const centre = (set: string): number => sum([...set].map((letter) => letter.charCodeAt(0))) / set.length;
  const sets = [...new Set([root, ...tasks.flatMap(({ outlets }) => outlets)])].sort((a, b) => centre(a) - centre(b));
  const isCut = (set: string): boolean => tasks.some(({ inlet }) => inlet === set);
  const setNode = (id: string): Omit<Box, 'x' | 'y'> & { id: string } => ({
    id,
    width: 24 + 9 * id.length,
    height: 26,
  });
  const sizes = [...new Set(sets.filter(isCut).map(size))].sort((a, b) => b - a);
  const rows = sizes.flatMap((count) => {
    const streams = sets.filter((set) => isCut(set) && size(set) === count);
    const cuts = streams.flatMap((set) => tasks.filter(({ inlet }) => inlet === set));
    const width = (task: TaskView): number =>
      16 + Math.max(8.5 * cutName(task).length, sum(task.groups.map(({ code }) => 6 + 7 * code.length)));
    return [streams.map(setNode), cuts.map((task) => ({ id: taskId(task), task, width: width(task), height: 38 }))];
  });

  if (rows.length === 0) rows.push([setNode(root)]);

  const widest = Math.max(...rows.map((row) => sum(row.map(({ width }) => width + GAP.across))), 480);
  const down = Math.max(GAP.down, (0.5 * widest) / rows.length - 32);
  let y = 0;
  return rows.flatMap((row) => {
    const gap = (widest - sum(row.map(({ width }) => width))) / row.length;
    let x = -gap / 2;
    const placed = row.map((node) => ({ ...node, x: (x += gap + node.width) - node.width, y }));
    y += row[0].height + down;
    return placed;
  });
}

interface Props {
  view: SuperstructureView;
  /** The groups of the flowsheet to mark. */
  used: string[];
  chosen: string | null;
  onChoose(id: string | null): void;
}

export function Superstructure({ view, used, chosen, onChoose }: Props): ReactElement {
  const names = useNames();
  const boxes = useMemo(() => place(view), [view]);
  const onPath = new Set([view.root]);
  for (const stream of onPath) {
    const task = view.tasks.find(
      ({ inlet, groups }) => inlet === stream && groups.some(({ name }) => used.includes(name)),
    );
    for (const id of task ? [taskId(task), ...task.outlets] : []) onPath.add(id);
  }
  const isUsed = (task: TaskView): boolean => onPath.has(taskId(task));
  const nodes = boxes.map(({ id, x, y, width, height, task }): GraphNode => {
    const letters = task ? undefined : lettersOfStream(id);
    const handles = [
      { type: 'target' as const, position: Position.Top, x: width / 2, y: 0 },
      { type: 'source' as const, position: Position.Bottom, x: width / 2, y: height },
    ];
    const ariaLabel = letters
      ? `Stream of ${listed(namesIn(mainLetters(letters), names))}`
      : `Cut ${task && cutName(task)}`;
    const state = {
      selected: id === chosen,
      selectable: !letters,
      focusable: !letters,
      className: onPath.has(id) ? 'on-path' : undefined,
    };
    return {
      id,
      type: 'graph',
      position: { x, y },
      width,
      height,
      measured: { width, height },
      handles,
      ariaLabel,
      data: { letters, task },
      ...state,
    };
  });
  const isCut = new Set(view.tasks.map(({ inlet }) => inlet));
  const edges = view.tasks.flatMap((task) =>
    [
      [task.inlet, taskId(task)],
      ...task.outlets.filter((outlet) => isCut.has(outlet)).map((outlet) => [taskId(task), outlet]),
    ].map(([source, target]): Edge => ({
      id: `${source}>${target}`,
      source,
      target,
      selectable: false,
      focusable: false,
      className: isUsed(task) ? 'on-path' : undefined,
      zIndex: isUsed(task) ? 2 : 0,
    })),
  );
  return (
    <Board
      label="Graph of streams and cuts"
      bounds={boundsOf(boxes)}
      fitKey={boxes}
      nodes={nodes}
      edges={edges}
      nodeTypes={NODE_TYPES}
      onNodesChange={(changes) => {
        for (const change of changes) if (change.type === 'select' && change.selected) onChoose(change.id);
      }}
      onPaneClick={() => onChoose(null)}
    />
  );
}
