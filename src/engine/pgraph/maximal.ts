import { isRequired, unitsBy, type Problem } from './problem';

/** Something to say about one node of the graph. */
export interface Remark {
  node: 'material' | 'unit';
  name: string;
  text: string;
}

export interface Violation extends Remark {
  axiom: 1 | 2 | 3 | 4 | 5;
}

export interface MaximalStructure {
  /** Empty if a required product cannot be made. */
  units: number[];
  /** The units that were removed, in the order of their removal. */
  removed: Remark[];
  /** The required products that cannot be made. */
  unmade: string[];
}

/** The units from which a path leads to a product, through units that are `present`. */
export function leadingToProducts(problem: Problem, present: (unit: number) => boolean = () => true): Set<number> {
  const producers = unitsBy(problem, 'outputs');
  const wanted = new Set(problem.materials.flatMap(({ type }, at) => (type === 'product' ? [at] : [])));
  const reached = new Set<number>();
  for (const material of wanted) {
    for (const unit of producers[material].filter(present)) {
      reached.add(unit);
      for (const input of problem.units[unit].inputs) wanted.add(input.material);
    }
  }
  return reached;
}

/**
 * Algorithm MSG (Friedler, Tarjan, Huang and Fan, 1993): the union of all solution structures. It removes the units
 * that make a raw material, then those that lack an input, and keeps of the rest those that lead to a product.
 */
export function maximalStructure(problem: Problem): MaximalStructure {
  const { materials, units } = problem;
  const [producers, consumers] = [unitsBy(problem, 'outputs'), unitsBy(problem, 'inputs')];
  const reasons = new Map<number, string>();
  const remove = (unit: number, reason: string): void => void (reasons.has(unit) || reasons.set(unit, reason));
  const isLeft = (unit: number): boolean => !reasons.has(unit);
  const starve = (material: number): void => {
    const { name, type } = materials[material];
    if (type === 'raw' || producers[material].some(isLeft)) return;
    const maker = producers[material].length === 0 ? 'no unit makes' : 'only removed units make';
    for (const unit of consumers[material]) remove(unit, `It needs ${name}, which ${maker}.`);
  };

  materials.forEach(({ name, type }, at) => {
    if (type === 'raw') for (const unit of producers[at]) remove(unit, `It makes ${name}, which is a raw material.`);
  });
  materials.forEach((_, at) => starve(at));
  // A map's iterator also visits the entries that are added on the way.
  for (const unit of reasons.keys()) for (const { material } of units[unit].outputs) starve(material);
  const reached = leadingToProducts(problem, isLeft);
  units.forEach((_, at) => reached.has(at) || remove(at, 'No path leads from it to a product.'));

  const unmade = materials.filter((each, at) => isRequired(each) && !producers[at].some(isLeft));
  return {
    units: unmade.length > 0 ? [] : [...units.keys()].filter(isLeft),
    removed: [...reasons].map(([unit, text]) => ({ node: 'unit', name: units[unit].name, text })),
    unmade: unmade.map(({ name }) => name),
  };
}

/** Where the graph as drawn breaks the five axioms of a solution structure. */
export function violations(problem: Problem): Violation[] {
  const [producers, consumers] = [unitsBy(problem, 'outputs'), unitsBy(problem, 'inputs')];
  const reached = leadingToProducts(problem);
  const ofMaterials = problem.materials.flatMap(({ name, type }, at): Violation[] => {
    const breaks = (axiom: Violation['axiom'], text: string): Violation[] => [{ node: 'material', name, axiom, text }];
    const isMade = producers[at].length > 0;
    if (type === 'product' && !isMade) return breaks(1, 'It is a product, and no unit makes it.');
    if (!isMade && consumers[at].length === 0) return breaks(5, 'No unit uses or makes it.');
    if (type === 'raw' && isMade)
      return breaks(2, `It is a raw material, yet ${problem.units[producers[at][0]].name} makes it.`);
    return type !== 'raw' && !isMade ? breaks(2, 'No unit makes it, and it is not a raw material.') : [];
  });
  const ofUnits = problem.units.flatMap(({ name, outputs }, at): Violation[] => {
    if (outputs.length === 0)
      return [{ node: 'unit', name, axiom: 3, text: 'It has no output, so it is not defined.' }];
    return reached.has(at) ? [] : [{ node: 'unit', name, axiom: 4, text: 'No path leads from it to a product.' }];
  });
  return [...ofMaterials, ...ofUnits].sort((a, b) => a.axiom - b.axiom);
}
