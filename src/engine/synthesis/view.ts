import { shortcutIndex, annualCost } from '../assessment/totals';
import { has, membersOf, setOf, type ComponentSet } from '../numerics/bitset';
import { cached } from '../numerics/cached';
import type { Basis } from './basis';
import { arcsOf, type Choice } from './kBest';
import type { Problem } from './problem';
import { nameOfGroup } from './reporter';
import type { SuperstructureView, TaskView } from './results';
import type { Group, Superstructure } from './superstructure';

/** More cuts than this cannot be read in one drawing. */
const MOST_TASKS = 60;

/** The components of a stream, and then those of which it holds only a part. Variants that differ only in amounts are drawn as one. */
function streamOf(set: ComponentSet, basis: Basis | undefined): [ComponentSet, ComponentSet] {
  const process = set & ~(basis?.problem.solvents ?? 0);
  return [set, basis?.id ? setOf(membersOf(process).filter((i) => basis.isDivided(i))) : 0];
}

const inletOf = ({ set, summary }: Group): [ComponentSet, ComponentSet] => streamOf(set, summary?.basis);

const outletsOf = ({ outlets, summary }: Group): [ComponentSet, ComponentSet][] =>
  outlets.map((set, port) => streamOf(set, summary?.next[port]));

const cutKey = (group: Group): string =>
  `${inletOf(group).join()} ${outletsOf(group)
    .sort(([a], [b]) => a - b)
    .join()}`;

/** The superstructure for drawing: groups that make the same cut are shown as one task. */
export function superstructureView(
  problem: Problem,
  { root, nodes }: Superstructure,
  best: readonly Choice[],
): SuperstructureView {
  const groups = new Set(nodes.flatMap(({ arcs }) => arcs.map(({ group }) => group)));
  const byCut = new Map<string, Group[]>();
  const groupCounts: Record<string, number> = {};
  for (const group of groups) {
    const alike = cached(byCut, cutKey(group), () => []);
    // One group may be rated for several feeds, after a component has been divided.
    if (!alike.some(({ code }) => code === group.code)) alike.push(group);
    groupCounts[group.code] = (groupCounts[group.code] ?? 0) + 1;
  }

  const complete = byCut.size <= MOST_TASKS;
  const shown = new Set(complete ? byCut.keys() : []);
  for (const choice of best) {
    const keys = arcsOf(choice)
      .map(({ group }) => cutKey(group))
      .filter((key) => !shown.has(key));
    if (shown.size + keys.length > MOST_TASKS) break;
    for (const key of keys) shown.add(key);
  }
  const letters = ([set, divided]: [ComponentSet, ComponentSet]): string =>
    membersOf(set)
      .map((i) => problem.components[i].letter + (has(divided, i) ? "'" : ''))
      .join('');
  const tasks = [...shown].map((key): TaskView => {
    const alike = byCut.get(key) ?? [];
    return {
      inlet: letters(inletOf(alike[0])),
      outlets: outletsOf(alike[0]).map(letters).sort(),
      groups: alike.map((group) => ({
        name: nameOfGroup(problem, group),
        code: group.code,
        speculative: group.speculative,
        energy: group.summary && shortcutIndex(group.summary.own),
        annualCost: group.summary && annualCost(group.summary.own, problem.assumptions),
      })),
    };
  });
  return {
    root: letters([root.set, 0]),
    streamCount: new Set(nodes.map(({ set }) => set)).size,
    groupCounts,
    tasks,
    complete,
  };
}
