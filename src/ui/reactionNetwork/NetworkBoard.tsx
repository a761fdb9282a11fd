import { useMemo, type ReactElement } from 'react';
import { Board } from '../canvas/Board';
import { EDGE_TYPES, edgeOf, NODE_TYPES, nodeOf } from '../canvas/flowElements';
import type { NetworkDiagram } from './diagrams';

/** Every candidate reaction, with those that are `active` marked. */
export function NetworkBoard({ diagram, active }: { diagram: NetworkDiagram; active: string[] }): ReactElement {
  const { nodes, edges } = useMemo(() => {
    const arrows = diagram.streams.map((stream) => {
      const chosen = diagram.reactionsOf.get(stream.id)?.filter((name) => active.includes(name)) ?? [];
      if (chosen.length === 0) return edgeOf(stream, false);
      const names = chosen.join(', ');
      const description = `Chosen ${names}: ${stream.description.split(': ').at(-1)}`;
      return edgeOf({ ...stream, label: stream.label && names, description }, true);
    });
    const onPath = new Set(arrows.flatMap(({ selected, source, target }) => (selected ? [source, target] : [])));
    return {
      nodes: diagram.units.map((unit) => nodeOf(unit, onPath.has(unit.id))),
      // The chosen arrows are drawn last, over those with which they share a stretch.
      edges: arrows.sort((a, b) => Number(a.selected) - Number(b.selected)),
    };
  }, [diagram, active]);
  return (
    <Board
      label="Candidate reactions"
      bounds={diagram.bounds}
      fitKey={diagram}
      nodes={nodes}
      edges={edges}
      nodeTypes={NODE_TYPES}
      edgeTypes={EDGE_TYPES}
      elementsSelectable={false}
    />
  );
}
