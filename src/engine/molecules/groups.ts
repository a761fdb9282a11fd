import type { GroupPattern, MixtureTables } from '../thermo/compound';
import type { GroupCounts } from '../thermo/unifac';
import { matchesOf } from './smarts';
import type { Structure } from './structure';

/** The groups of a structure, or the atoms for which there is none. */
export type Assignment = { groups: GroupCounts; approximate: boolean } | { groups: null; uncovered: number[] };

interface Placement {
  id: string;
  atoms: number[];
  priority: number;
}

/** The search for a cover gives up after this many steps. The databank's compounds need far fewer. */
const MOST_STEPS = 2000;

function placementsOf(
  { atoms, composition }: Structure,
  table: Record<string, GroupPattern>,
  field: 'smarts' | 'standIn',
): Placement[] {
  const placements: Placement[] = [];
  for (const id in table) {
    const { [field]: smarts, atoms: needed, priority } = table[id];
    let fits = true;
    for (const element in needed) fits &&= composition[element] >= needed[element];
    if (!smarts || !fits) continue;
    for (const match of matchesOf(smarts, atoms)) {
      const hydrogens = match.reduce((total, at) => total + atoms[at].hydrogens, 0);
      if (hydrogens === (needed.H ?? 0)) placements.push({ id, atoms: match, priority });
    }
  }
  return placements;
}

/** Covers every atom exactly once, trying the largest groups first. */
function cover({ atoms }: Structure, placements: Placement[], approximate: boolean): Assignment {
  let steps = 0;
  let stranded: number[] | undefined;
  const search = (left: number[], options: Placement[]): string[] | null => {
    if (left.length === 0) return [];
    const lost = left.filter((at) => !options.some((option) => option.atoms.includes(at)));
    if (lost.length > 0) stranded ??= lost;
    if (lost.length > 0 || steps++ > MOST_STEPS) return null;
    const [first, ...others] = options;
    const isFree = (at: number): boolean => !first.atoms.includes(at);
    const rest = search(
      left.filter(isFree),
      others.filter((option) => option.atoms.every(isFree)),
    );
    return rest ? [first.id, ...rest] : search(left, others);
  };
  const sorted = placements.toSorted((a, b) => b.atoms.length - a.atoms.length || b.priority - a.priority);
  const ids = search([...atoms.keys()], sorted);
  if (!ids) return { groups: null, uncovered: stranded ?? [] };
  const groups: GroupCounts = {};
  for (const id of ids) groups[id] = (groups[id] ?? 0) + 1;
  return { groups, approximate };
}

/** Joback's groups, in the numbering of the package thermo. Stand-ins serve only where the true groups fail. */
export function jobackGroups(structure: Structure, { jobackGroups: table }: MixtureTables): Assignment {
  const placements = placementsOf(structure, table, 'smarts');
  const strict = cover(structure, placements, false);
  return strict.groups ? strict : cover(structure, [...placements, ...placementsOf(structure, table, 'standIn')], true);
}

/** The subgroups of modified UNIFAC (Dortmund). */
export function dortmundGroups(
  structure: Structure,
  { dortmundGroups: table, dortmundScope }: MixtureTables,
): Assignment {
  const outside = matchesOf(dortmundScope.outside, structure.atoms).flat();
  if (outside.length > 0) return { groups: null, uncovered: outside };
  const approximate = matchesOf(dortmundScope.approximate, structure.atoms).length > 0;
  return cover(structure, placementsOf(structure, table, 'smarts'), approximate);
}
