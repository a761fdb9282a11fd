import { shortcutIndex, annualCost } from '../assessment/totals';
import { cached } from '../numerics/cached';
import { arcsOf, type Choice } from './kBest';
import { lettersOf, type Problem } from './problem';
import { nameOfGroup } from './reporter';
import type { SuperstructureView, TaskView } from './results';
import type { Group, Superstructure } from './superstructure';

/** More cuts than this cannot be read in one drawing. */
const MOST_TASKS = 60;

const cutKey = ({ set, outlets }: Group): string => `${set} ${outlets.toSorted((a, b) => a - b).join()}`;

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
  const letters = (set: number): string => lettersOf(problem, set).join('');
  const tasks = [...shown].map((key): TaskView => {
    const alike = byCut.get(key) ?? [];
    return {
      inlet: letters(alike[0].set),
      outlets: alike[0].outlets.map(letters).sort(),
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
    root: letters(root.set),
    streamCount: new Set(nodes.map(({ set }) => set)).size,
    groupCounts,
    tasks,
    complete,
  };
}
