// Sequences of sharp splits, and the columns that make them (Yin and Liu 2021, sections 2.1 and 3.1).

/** A split of components that are in falling order of volatility, and the splits of its two products. */
export interface SplitTree {
  top: number[];
  bottom: number[];
  above: SplitTree | null;
  below: SplitTree | null;
}

/** All [2(n−1)]! / [n!(n−1)!] sequences, the direct one first. */
export function sequencesOf(order: number[]): SplitTree[] {
  const within = (part: number[]): (SplitTree | null)[] => (part.length > 1 ? sequencesOf(part) : [null]);
  return order.slice(1).flatMap((_, at) => {
    const [top, bottom] = [order.slice(0, at + 1), order.slice(at + 1)];
    return within(top).flatMap((above) => within(bottom).map((below) => ({ top, bottom, above, below })));
  });
}

export const splitsOf = (tree: SplitTree | null): SplitTree[] =>
  tree ? [tree, ...splitsOf(tree.above), ...splitsOf(tree.below)] : [];

/** A row of the non-key component matrix: how often each component is fed to a column without being a key. */
export function nonKeyCounts(tree: SplitTree): number[] {
  const nonKeys = splitsOf(tree).flatMap(({ top, bottom }) => [...top.slice(0, -1), ...bottom.slice(1)]);
  return [...tree.top, ...tree.bottom].map((i) => nonKeys.filter((each) => each === i).length);
}

export type ColumnRole = 'plain' | 'extractive' | 'recovery';

export interface ColumnPlan {
  role: ColumnRole;
  /** Without the solvent, so a recovery column's bottom is empty. */
  top: number[];
  bottom: number[];
  /** The earlier column that feeds it, and that column's outlet: 0 is the top. Null for the first. */
  source: { column: number; port: number } | null;
  /** The extractive columns whose solvent comes with its feed. */
  loops: number[];
}

/**
 * The columns of a sequence, each after the one that feeds it. A recovery column follows each extractive one.
 * With `share`, bottoms that need the solvent again keep it, and one recovery column serves both.
 */
export function columnsOf(tree: SplitTree, isPlain: (split: SplitTree) => boolean, share: boolean): ColumnPlan[] {
  const plans: ColumnPlan[] = [];
  function visit(split: SplitTree | null, source: ColumnPlan['source'], brought: number[] = []): void {
    if (!split) return;
    const { top, bottom, above, below } = split;
    const role = isPlain(split) ? 'plain' : 'extractive';
    const column = plans.push({ role, top, bottom, source, loops: brought }) - 1;
    const [bottoms, loops] = [{ column, port: 1 }, [...brought, column]];
    if (role === 'plain') visit(below, bottoms);
    else if (share && below && !isPlain(below)) visit(below, bottoms, loops);
    else {
      const recovery = plans.push({ role: 'recovery', top: bottom, bottom: [], source: bottoms, loops }) - 1;
      visit(below, { column: recovery, port: 0 });
    }
    visit(above, { column, port: 0 });
  }
  visit(tree, null);
  return plans;
}
