import { cached } from '../numerics/cached';
import { streamKey, waysAfter, type Group, type Node, type Superstructure } from '../synthesis/superstructure';

/**
 * The part of the superstructure in which each of these streams, by its `streamKey`, if it is reached, is split by its given
 * group. Nodes with no such stream below them are shared with the whole graph.
 */
export function constrained(
  superstructure: Superstructure,
  groups: ReadonlyMap<number, Group>,
  from = superstructure.root,
): Node {
  const copies = new Map<Node, Node>();
  const sets = [...groups.values()].map(({ set, summary }) => set & ~(summary?.basis.problem.solvents ?? 0));
  const copy = (node: Node): Node =>
    cached(copies, node, () => {
      if (node.end || !sets.some((set) => (set & ~node.set) === 0)) return node;
      const group = groups.get(streamKey(node.set, node.basis));
      const arcs = (group ? [superstructure.arcOf(group, node.handover)] : node.arcs)
        .map((arc) => ({ ...arc, children: arc.children.map(copy) }))
        .filter((arc) => waysAfter(arc) > 0n);
      return { ...node, arcs, count: arcs.reduce((count, arc) => count + waysAfter(arc), 0n) };
    });
  return copy(from);
}
