import { InputError } from '../errors';
import { has, membersOf, only, setOf, type ComponentSet } from '../numerics/bitset';
import { sum } from '../numerics/vectors';
import { buildingUp, solveReactorLoop } from '../simulation/reactorLoop';
import { listed } from '../units/format';
import { namesOf, type Problem, type Product } from './problem';

/** Components that leave the separations together, and what becomes of them. */
export interface Block {
  set: ComponentSet;
  product: Product | null;
  /** The share that returns to the reactor; the rest of a recycle is its purge. */
  returned: number;
  /** Set for a solvent, which returns to the unit that uses it. */
  solvent?: boolean;
}

/** What the separations receive and must deliver. */
export interface RecycleStructure {
  blocks: Block[];
  /** kmol/s of every component in all the feeds. */
  fresh: number[];
  /** kmol/s into the first separation, if every split were sharp. */
  flows: number[];
  reactants: ComponentSet;
  /** Components that may leave mixed with one another. */
  waste: ComponentSet;
  warnings: string[];
}

/** Flows below this share of the total count as absent. */
const TRACE = 1e-13;

/** The components that are fed, or that reactions make from what is fed. */
export function obtainable({ feeds, reactor }: Pick<Problem, 'feeds' | 'reactor'>): ComponentSet {
  let set = setOf(feeds.flatMap(({ flows }) => flows.flatMap((flow, i) => (flow > 0 ? [i] : []))));
  const reactions = reactor?.reactions ?? [];
  for (let round = 0; round < reactions.length; round++) {
    for (const { stoichiometry, conversion } of reactions) {
      if (conversion === 0 || stoichiometry.some((coefficient, i) => coefficient < 0 && !has(set, i))) continue;
      stoichiometry.forEach((coefficient, i) => (set |= coefficient > 0 ? only(i) : 0));
    }
  }
  return set;
}

/** Merges the sets that overlap, and adds each remaining component on its own. */
export function partition(all: ComponentSet, sets: readonly ComponentSet[]): ComponentSet[] {
  let parts = membersOf(all).map(only);
  for (const set of sets) {
    const merged = parts.reduce((union, part) => (part & set ? union | part : union), 0);
    if (merged !== 0) parts = [...parts.filter((part) => (part & set) === 0), merged];
  }
  return parts.sort((a, b) => (a & -a) - (b & -b));
}

/** What becomes of a stream that needs no further separation; null for one that does. */
export function endOf({ blocks, waste }: Pick<RecycleStructure, 'blocks' | 'waste'>, set: ComponentSet): Block | null {
  return blocks.find((block) => block.set === set) ?? (set & ~waste ? null : { set, product: null, returned: 0 });
}

export const returnedShares = (blocks: readonly Block[], count: number): number[] =>
  Array.from({ length: count }, (_, i) => blocks.find(({ set }) => has(set, i))?.returned ?? 0);

/**
 * Whatever holds a reactant and is no product returns to the reactor. A recycle gets a purge where
 * something would build up in it: an inert, a by-product, or a reactant that is fed in excess.
 */
export function recycleStructure(problem: Problem): RecycleStructure {
  const { components, feeds, reactor, products, purge, solvents = 0 } = problem;
  const fresh = components.map((_, i) => sum(feeds.map(({ flows }) => flows[i])));
  const present = obtainable(problem);
  const reactions = reactor?.reactions ?? [];
  const consumed = setOf(
    reactions.flatMap(({ stoichiometry }) => stoichiometry.flatMap((nu, i) => (nu < 0 ? [i] : []))),
  );
  const blocks = partition(present, [...problem.together, ...products.map(({ set }) => set)]).map((set): Block => {
    const product = products.find((each) => (each.set & set) !== 0) ?? null;
    return { set, product, returned: !product && set & consumed && !(set & (problem.waste ?? 0)) ? 1 : 0 };
  });
  const waste = blocks.reduce((all, { set }) => (set & (problem.waste ?? 0) ? all | set : all), 0);
  const unused = setOf(components.map((_, i) => i)) & ~present & ~solvents;
  const warnings =
    unused === 0 ? [] : [`Left out, because no feed or reaction gives it: ${listed(namesOf(problem, unused))}.`];
  if (!reactor) return { blocks, fresh, flows: fresh, reactants: 0, waste, warnings };

  for (;;) {
    const pass = solveReactorLoop(reactions, fresh, returnedShares(blocks, components.length));
    const gathering = setOf(buildingUp(reactions, fresh, pass));
    const closed = blocks.filter(({ set, returned }) => returned === 1 && set & gathering);
    if (closed.length > 0 && purge === 0) {
      const names = listed(namesOf(problem, gathering));
      throw new InputError(
        `With no purge, ${names} would build up in the recycle without end. Give a purge above zero.`,
      );
    }
    for (const block of closed) block.returned = 1 - purge;
    if (closed.length > 0) continue;

    pass.limiting.forEach((limit, r) => {
      if (limit === reactions[r].key) return;
      warnings.push(`Reaction ${r + 1} runs out of ${components[limit].name} before it reaches its conversion.`);
    });
    // A component that reacts away completely needs no separation, unless the study's own groups name it.
    const named = problem.groups?.flatMap(({ outlets }) => outlets).reduce((union, set) => union | set, 0) ?? 0;
    const trace = TRACE * sum(pass.effluent);
    const leaving = blocks.filter(({ set }) => set & named || membersOf(set).some((i) => pass.effluent[i] > trace));
    const gone = blocks.find((block) => block.product && !leaving.includes(block));
    if (gone)
      throw new InputError(`No ${listed(namesOf(problem, gone.set))} leaves the reactor: the reactions use it all up.`);
    const entering = blocks.reduce(
      (set, block) => (block.returned > 0 ? set | block.set : set),
      setOf(fresh.flatMap((flow, i) => (flow > 0 ? [i] : []))),
    );
    return {
      blocks: leaving,
      fresh,
      flows: pass.effluent.map((flow) => Math.max(flow, trace)),
      reactants: consumed & entering,
      waste,
      warnings,
    };
  }
}
