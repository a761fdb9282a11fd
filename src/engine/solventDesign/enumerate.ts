// Builds every tree of groups exactly once, by hanging branches on its centroid (Jordan 1869; Henze and Blair 1931).
import { cached } from '../numerics/cached';
import { BUILDING_GROUPS, type End, type Form, type GroupName, type SizeLimits } from './buildingGroups';

/** Part of a molecule, with one bond left open at the "^" of its SMILES. */
interface Branch {
  smiles: string;
  end: End;
  /** The ends that are already bonded to the open atom, if that is an alkyl carbon. */
  neighbours: End[];
  functional: number;
}

const isFunctional = (end: End): boolean => end === 'carbonyl' || end === 'hetero' || end === 'halogen';

/** Rules out peroxides, anhydrides and acid halides, and enols and enamines. */
const mayBond = (a: End, b: End): boolean =>
  !(isFunctional(a) && isFunctional(b)) && !([a, b].includes('vinyl') && [a, b].includes('hetero'));

/** A carbon that holds O, N or S holds no second one and no halogen: such molecules fall apart in water. */
const isCrowded = (neighbours: End[]): boolean =>
  neighbours.includes('hetero') && neighbours.filter((end) => end === 'hetero' || end === 'halogen').length > 1;

const accepts = (branch: Branch, end: End): boolean =>
  mayBond(branch.end, end) && !isCrowded([...branch.neighbours, end]);

const closed = ({ smiles }: Branch): string => smiles.replace('^', '');
const costOf = ({ ends }: Form): number => (ends[0] === 'alkyl' ? 0 : 1);

/** A form with branches at all its ends but the first. Null if a rule forbids that. */
function grow(form: Form, children: Branch[]): Branch | null {
  const neighbours = form.ends[0] === 'alkyl' ? children.map(({ end }) => end) : [];
  if (isCrowded(neighbours) || !children.every((child, at) => accepts(child, form.ends[at + 1]))) return null;
  return {
    smiles: children.reduce((text, child) => text.replace('*', closed(child)), form.smiles),
    end: form.ends[0],
    neighbours,
    functional: children.reduce((total, { functional }) => total + functional, costOf(form)),
  };
}

function* joined(left: Branch | null, right: Branch): Generator<string> {
  if (left && accepts(left, right.end) && accepts(right, left.end))
    yield left.smiles.replace('^', `(${closed(right)})`);
}

export class Enumeration {
  /** Whether some branches were left out, because there were more of one size than molecules may be built. */
  isCut = false;
  private readonly bySize = new Map<number, Branch[]>();

  constructor(
    private readonly groups: readonly GroupName[],
    private readonly limits: SizeLimits,
  ) {}

  /** The SMILES of each molecule of `size` groups. */
  *molecules(size: number): Generator<string> {
    const budget = this.limits.functional;
    for (const { forms } of this.groups.map((name) => BUILDING_GROUPS[name])) {
      const [form] = forms;
      const largest = Math.floor((size - 1) / 2);
      for (const [first, ...rest] of this.bags(form.ends.length, size - 1, budget - costOf(form), largest)) {
        yield* joined(grow(form, rest), first);
        if (forms.length > 1 && first !== rest[0]) yield* joined(grow(form, [first]), rest[0]);
      }
    }
    // Otherwise the centre is a bond between two halves.
    if (size % 2 === 0) for (const [left, right] of this.bags(2, size, budget, size / 2)) yield* joined(left, right);
  }

  /** Those with the fewest functional groups come first. */
  private branches(size: number): Branch[] {
    return cached(this.bySize, size, () => {
      const found: Branch[] = [];
      for (const form of this.groups.flatMap((name): Form[] => BUILDING_GROUPS[name].forms)) {
        for (const children of this.bags(form.ends.length - 1, size - 1, this.limits.functional - costOf(form), size)) {
          const branch = grow(form, children);
          if (branch && found.push(branch) > this.limits.structures) {
            this.isCut = true;
            break;
          }
        }
      }
      return found.sort((a, b) => a.functional - b.functional);
    });
  }

  /** Each unordered choice of `count` branches with `total` groups in all. Branches of the `largest` size start at `from`. */
  private *bags(count: number, total: number, budget: number, largest: number, from = 0): Generator<Branch[]> {
    if (count === 0 && total === 0 && budget >= 0) yield [];
    for (let size = Math.min(largest, total - count + 1); size > 0 && size * count >= total && count > 0; size--) {
      const branches = this.branches(size);
      for (let at = size === largest ? from : 0; at < branches.length && branches[at].functional <= budget; at++) {
        for (const rest of this.bags(count - 1, total - size, budget - branches[at].functional, size, at))
          yield [branches[at], ...rest];
      }
    }
  }
}
