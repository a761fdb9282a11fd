// Tasks within tasks: for a unit that is built of several, and for a separation with no flowsheet around it.
import type { Assumptions } from '../assessment/assumptions';
import { membersOf, type ComponentSet } from '../numerics/bitset';
import { cached } from '../numerics/cached';
import { sum, type Vector } from '../numerics/vectors';
import { Fluid } from '../thermo/fluid';
import type { ThermoSystem } from '../thermo/system';
import { ATMOSPHERE } from '../units/constants';
import type { Cut, Surroundings, Task } from './technique';

/** The same surroundings with some things replaced. With other `flows`, a stream arrives in its standard state. */
export function varied(
  around: Surroundings,
  { flows, ...changes }: Partial<Pick<Surroundings, 'allowance' | 'returnedShare'>> & { flows?: Vector },
): Surroundings {
  const { thermo, assumptions, refluxFactor, linePressure, root, start } = around;
  const fluids = new Map<ComponentSet, Fluid>();
  return {
    thermo,
    assumptions,
    refluxFactor,
    linePressure,
    root: flows ? 0 : root,
    start,
    fluid: (set) => (flows ? cached(fluids, set, () => new Fluid(thermo, set, flows)) : around.fluid(set)),
    allowance: (...asked) => around.allowance(...asked),
    returnedShare: (outlet) => around.returnedShare(outlet),
    ...changes,
  };
}

/** A part of a unit: another cut, on other flows or to other purities. */
export function partOf(task: Task, { outlets, keys }: Cut, changes: Parameters<typeof varied>[1] = {}): Task {
  const surroundings = varied(task.surroundings, changes);
  const feed = surroundings.fluid(outlets.reduce((set, outlet) => set | outlet));
  return { ...task, solvent: undefined, outlets, keys, feed, surroundings };
}

export interface Alone {
  thermo: ThermoSystem;
  assumptions: Assumptions;
  refluxFactor: number;
  /** kmol/s of every component. */
  flows: Vector;
  /** Of every outlet, by mole. */
  purity: number;
  /** The solvents among the components, with the kmol/s of others that each may hold. */
  solvents?: { set: ComponentSet; impurity: number };
}

/** The shares of a product's tolerance that a stray and a solvent may use. */
const [STRAY_SHARE, SOLVENT_SHARE] = [0.7, 0.25];

/** The task of a cut that stands alone, with its feed a boiling liquid. */
export function taskAlone({ thermo, assumptions, refluxFactor, flows, purity, solvents }: Alone, cut: Cut): Task {
  const added = (solvents?.set ?? 0) | (cut.solvent === undefined ? 0 : 1 << cut.solvent);
  const set = cut.outlets.reduce((all, outlet) => all | outlet) & ~(cut.solvent === undefined ? 0 : 1 << cut.solvent);
  const fluids = new Map<ComponentSet, Fluid>();
  const fluid = (part: ComponentSet): Fluid => cached(fluids, part, () => new Fluid(thermo, part, flows));
  const surroundings: Surroundings = {
    thermo,
    assumptions,
    refluxFactor,
    linePressure: ATMOSPHERE,
    root: 0,
    start: fluid(set).asPhase('liquid', assumptions.waterTemperature, ATMOSPHERE),
    fluid,
    allowance(component, outlet) {
      if ((outlet & ~added) === 0) return solvents?.impurity ?? Infinity;
      const tolerance = (sum(membersOf(outlet & ~added).map((i) => flows[i])) * (1 - purity)) / purity;
      if (!(added & (1 << component))) return STRAY_SHARE * tolerance;
      return Math.min(SOLVENT_SHARE * tolerance, assumptions.solventLoss * flows[component] || Infinity);
    },
    returnedShare: () => 0,
  };
  return { ...cut, feed: fluid(set), surroundings, material: null, insisted: false, overruled: () => false };
}
