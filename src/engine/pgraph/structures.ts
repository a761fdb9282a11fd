import { isRequired, unitsBy, type Problem } from './problem';

export interface Structures {
  count: number;
  /** False if the search was cut short, so that there are at least `count`. */
  complete: boolean;
  /** The first ones found, the smallest of them first. */
  listed: number[][];
}

export interface StructureLimits {
  count: number;
  listed: number;
  /** Decisions, which also bounds the time spent in dead ends. */
  steps: number;
}

const [OPEN, IN, OUT] = [0, 1, 2];

/** The `count` units that are in, in their order. */
function unitsIn(state: Uint8Array, count: number): number[] {
  const list = new Array<number>(count);
  for (let unit = 0, at = 0; at < count; unit++) if (state[unit] === IN) list[at++] = unit;
  return list;
}

/**
 * Algorithm SSG (Friedler, Tarjan, Huang and Fan, 1992), on a maximal structure. From the products backwards, it
 * decides which producers of each wanted material are in. A product without a least flow may be left out.
 */
export function solutionStructures(problem: Problem, limits: StructureLimits): Structures {
  const { materials, units } = problem;
  const producers = unitsBy(problem, 'outputs');
  const needs = units.map(({ inputs }) =>
    inputs.map((arc) => arc.material).filter((at) => materials[at].type !== 'raw'),
  );
  const makes = units.map(({ outputs }) => outputs.map(({ material }) => material));
  const setsOf = units.map((): number[] => []);
  problem.exclusions.forEach((set, at) => set.units.forEach((unit) => setsOf[unit].push(at)));

  const state = new Uint8Array(units.length);
  const taken = new Int32Array(problem.exclusions.length);
  /** For each material: how many need it, and how many of its producers are not out. */
  const wanted = Int32Array.from(materials, (material) => Number(isRequired(material)));
  const possible = Int32Array.from(producers, ({ length }) => length);
  const agenda = materials.flatMap(({ type }, at) => (type === 'product' ? [at] : []));
  const isProduct = materials.map(({ type }) => type === 'product');
  let size = 0;
  /** The listed structures, by their number of units. */
  const bySize: number[][][] = [];

  /** Makes a decision, or with a step of −1 takes the last one back. False if it leaves no solution structure. */
  function decide(unit: number, choice: number, step: 1 | -1): boolean {
    let sound = true;
    state[unit] = step > 0 ? choice : OPEN;
    // Indexed loops: the search is over before iterators would be compiled away.
    if (choice === OUT) {
      for (let at = 0, made = makes[unit]; at < made.length; at++)
        if ((possible[made[at]] -= step) === 0 && wanted[made[at]] > 0) sound = false;
      return sound;
    }
    size += step;
    for (let at = 0, sets = setsOf[unit]; at < sets.length; at++) if ((taken[sets[at]] += step) > 1) sound = false;
    for (let at = 0, needed = needs[unit]; at < needed.length; at++) {
      const material = needed[at];
      wanted[material] += step;
      if (possible[material] === 0) sound = false;
      if (isProduct[material]) continue;
      if (step > 0 && wanted[material] === 1) agenda.push(material);
      if (step < 0 && wanted[material] === 0) agenda.pop();
    }
    return sound;
  }

  const found: Structures = { count: 0, complete: true, listed: [] };
  if (wanted.some((need, at) => need > 0 && possible[at] === 0)) return found;
  /** The units decided so far, and the place in the agenda at which each was. */
  const [trail, places]: number[][] = [[], []];
  let [place, sound] = [0, true];
  for (let steps = 0; ; steps++) {
    if (steps > limits.steps) {
      found.complete = false;
      break;
    }
    let next = -1;
    while (sound && next < 0 && place < agenda.length) {
      const candidates = producers[agenda[place]];
      for (let at = 0; next < 0 && at < candidates.length; at++)
        if (state[candidates[at]] === OPEN) next = candidates[at];
      if (next < 0) place++;
    }
    if (next >= 0) {
      trail.push(next);
      places.push(place);
      // The last producer of a material that is needed cannot be left out.
      sound = decide(next, possible[agenda[place]] === 1 && wanted[agenda[place]] > 0 ? IN : OUT, 1);
      continue;
    }
    if (sound) {
      if (found.count === limits.count) {
        found.complete = false;
        break;
      }
      if (found.count++ < limits.listed) (bySize[size] ??= []).push(unitsIn(state, size));
    }
    while (trail.length > 0 && state[trail[trail.length - 1]] === IN) {
      decide(trail.pop() as number, IN, -1);
      places.pop();
    }
    if (trail.length === 0) break;
    place = places[places.length - 1];
    decide(trail[trail.length - 1], OUT, -1);
    sound = decide(trail[trail.length - 1], IN, 1);
  }

  found.listed = bySize.flat();
  return found;
}
