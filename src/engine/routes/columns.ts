// Tabulates every column that could serve a reactor's effluent, with the models of a synthesis.
import { waterCooled } from '../assessment/assumptions';
import { Ledger } from '../assessment/ledger';
import type { Totals } from '../assessment/totals';
import { InputError } from '../errors';
import { has, membersOf, only, setOf, type ComponentSet } from '../numerics/bitset';
import { sum } from '../numerics/vectors';
import { condition } from '../simulation/conditioning';
import { Basis } from '../synthesis/basis';
import type { Problem } from '../synthesis/problem';
import { receive } from '../synthesis/rating';
import { recycleStructure } from '../synthesis/recycle';
import { columnSplit } from '../techniques/distillation';
import { designColumn } from '../techniques/distillation/column';
import { standardOutlet } from '../techniques/states';
import { varied } from '../techniques/surroundings';
import { Refusal, type Task } from '../techniques/technique';
import type { CompleteCompound, MixtureTables } from '../thermo/compound';
import { Fluid } from '../thermo/fluid';
import { ThermoSystem } from '../thermo/system';
import { ATMOSPHERE } from '../units/constants';
import { listed, lowered } from '../units/format';
import { bookDistributed, preferredShare, type BookedColumn } from './distributed';
import type { ColumnSettings } from './problem';

/** What leaves a reactor: lightest first, in kmol/s, at the reactor's pressure. */
export interface Effluent {
  compounds: CompleteCompound[];
  flows: number[];
  products: ComponentSet;
  P: number;
}

/** A run of neighbouring blocks. A column before it may have sent a part of its first or last one elsewhere. */
export interface Mixture {
  first: number;
  last: number;
  set: ComponentSet;
  basis: Basis;
  columns: Column[];
}

export interface Column {
  feed: Mixture;
  outlets: Mixture[];
  distributed?: { component: number; share: number };
  totals: Totals;
  /** kmol/s that miss their outlet. They end in the block of the other outlet that is nearest. */
  strays: { component: number; block: number; port: number; flow: number }[];
  /** Designs it again, with the reasons. */
  explain(): BookedColumn & { ledger: Ledger };
}

export interface ColumnTable {
  effluent: Effluent;
  /** What leaves together: one component, or neighbouring light gases that are no product. */
  blocks: ComponentSet[];
  root: Mixture;
  columns: Column[];
  refusals: string[];
  /** Set where non-sharp splits were wanted and there were too many. */
  sharpOnly: boolean;
}

/** Beyond this many blocks the non-sharp columns run into thousands. */
export const MOST_DISTRIBUTED = 6;
export const MOST_BLOCKS = 12;
/** The share of a product's allowed loss that one cut may use. It has a cut on either side. */
const LOSS_SHARE = 0.48;

export const letterOf = (component: number): string => String.fromCharCode(65 + component);

/** The effluent arrives as a boiling liquid; with a light gas, as cool as water makes it, at the reactor's pressure. */
function basisOf({ compounds, flows, products, P }: Effluent, settings: ColumnSettings, tables: MixtureTables): Basis {
  const { assumptions, refluxFactor, purity } = settings;
  const thermo = new ThermoSystem(compounds, tables, { model: settings.ideal ? 'ideal' : 'auto' });
  const fluid = new Fluid(thermo, setOf(flows.map((_, i) => i)), flows);
  const cool = waterCooled(assumptions);
  const state = fluid.hasGas ? { T: cool, P } : fluid.bubble(Math.max(fluid.bubblePressure(cool), ATMOSPHERE));
  const vented = thermo.lightGases & ~products;
  const problem: Problem = {
    components: compounds.map((compound, i) => ({ letter: letterOf(i), name: compound.name, compound })),
    ...{ thermo, assumptions, refluxFactor, materials: [], thresholds: {}, verdicts: new Map() },
    feeds: [{ flows, T: state.T - 1e-4, P: state.P }],
    products: membersOf(products).map((i) => ({ set: only(i), purity, byMass: false })),
    together: membersOf(vented & (vented >> 1)).map((i) => only(i) | only(i + 1)),
    ...{ reactor: null, purge: 0, techniques: ['dl'], speculative: false, groups: null },
  };
  return new Basis(problem, thermo, recycleStructure(problem), []);
}

function bookSharp(task: Task, ledger: Ledger): BookedColumn | Refusal {
  const design = designColumn(task);
  return design instanceof Refusal ? design : { design, split: columnSplit(task, design, ledger) };
}

export function tabulateColumns(effluent: Effluent, settings: ColumnSettings, tables: MixtureTables): ColumnTable {
  const origin = basisOf(effluent, settings, tables);
  const blocks = origin.structure.blocks.map(({ set }) => set);
  if (blocks.length > MOST_BLOCKS)
    throw new InputError(
      `Its effluent has ${blocks.length} parts, and a network is designed for at most ${MOST_BLOCKS}.`,
    );
  const grid = blocks.length > MOST_DISTRIBUTED ? 1 : settings.grid;
  const [mixtures, columns, refusals] = [new Map<string, Mixture>(), [] as Column[], new Set<string>()];
  const span = (first: number, last: number): ComponentSet => sum(blocks.slice(first, last + 1));

  /** The top ends with block `upper` and the bottom starts with `lower`. If they are one block, `share` of it goes up. */
  function taskOf({ first, last, set, basis }: Mixture, upper: number, lower: number, share = 1): Task {
    const outlets = [span(first, upper), span(lower, last)];
    const [above, below] = [outlets[0] & ~outlets[1], outlets[1] & ~outlets[0]].map(membersOf);
    const allowance = (component: number, outlet: ComponentSet): number => {
      const part = upper < lower ? 1 : outlet === outlets[0] ? share : 1 - share;
      const lost = has(effluent.products, component) ? LOSS_SHARE * (1 - settings.recovery) : Infinity;
      return Math.min(basis.allowance(component, outlet), lost * basis.flows[component]) * part;
    };
    return {
      ...{ outlets, keys: [above[above.length - 1], below[0]], feed: basis.fluid(set) },
      ...{ surroundings: varied(basis, { allowance }), material: null, insisted: false, overruled: () => false },
    };
  }

  function attempt<T>({ keys }: Task, work: () => T | Refusal): T | null {
    const pair = `between ${listed(keys.map((key) => effluent.compounds[key].name))}`;
    try {
      const result = work();
      if (!(result instanceof Refusal)) return result;
      refusals.add(`${pair}, ${result.reason()}`);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.add(`${pair}, ${lowered(error.message)}`);
    }
    return null;
  }

  function addColumn(feed: Mixture, upper: number, lower: number, distributed?: Column['distributed']): void {
    const { basis } = feed;
    const task = taskOf(feed, upper, lower, distributed?.share);
    const ranges = [
      [feed.first, upper],
      [lower, feed.last],
    ];
    const book = (explain: boolean): ReturnType<Column['explain']> | Refusal => {
      const ledger = new Ledger(settings.assumptions, explain);
      const booked = distributed
        ? bookDistributed(task, distributed.component, distributed.share, ledger)
        : bookSharp(task, ledger);
      if (booked instanceof Refusal) return booked;
      receive(
        ledger,
        basis,
        task.feed,
        feed.set === origin.root ? null : task.feed.hasGas ? 'gas' : 'boiling',
        booked.split,
      );
      booked.split.outlets.forEach(({ fluid, state }, port) => {
        if (fluid.hasGas && ranges[port][0] < ranges[port][1])
          condition(ledger, port === 0 ? 'Top' : 'Bottom', fluid, state, standardOutlet(fluid, 'gas', basis).state);
      });
      const isFinite = Number.isFinite(sum(Object.values(ledger.totals)));
      return isFinite ? { ...booked, ledger } : new Refusal(() => 'its design gives no finite size.');
    };
    const booked = attempt(task, () => book(false));
    if (!booked) return;
    const { outlets: products, shares } = booked.split;
    const outlets = ranges.map(([first, last], port) =>
      mixtureOf(first, last, basis.after(task.outlets[port], distributed && products[port].fluid.flows)),
    );
    if (outlets.some(({ first, last, columns: next }) => first < last && next.length === 0)) return;
    const strays = task.outlets.flatMap((outlet, port) =>
      task.feed.members.flatMap((component, at) =>
        has(outlet, component)
          ? []
          : [{ component, port, block: port ? lower : upper, flow: basis.flows[component] * shares[port][at] }],
      ),
    );
    const explain = (): ReturnType<Column['explain']> => book(true) as ReturnType<Column['explain']>;
    const column = { feed, outlets, distributed, totals: booked.ledger.totals, strays, explain };
    feed.columns.push(column);
    columns.push(column);
  }

  function mixtureOf(first: number, last: number, basis: Basis): Mixture {
    const key = `${first},${last},${basis.id}`;
    const known = mixtures.get(key);
    if (known) return known;
    const mixture: Mixture = { first, last, set: span(first, last), basis, columns: [] };
    mixtures.set(key, mixture);
    for (let cut = first; cut < last; cut++) addColumn(mixture, cut, cut + 1);
    if (grid === 1 || basis.fluid(mixture.set).hasGas) return mixture;
    for (let middle = first + 1; middle < last; middle++) {
      const [component] = membersOf(blocks[middle]);
      const trial = taskOf(mixture, middle, middle, 0.5);
      const preferred = attempt(trial, () => preferredShare(trial, component));
      if (preferred === null || Number.isNaN(preferred)) continue;
      const near = [Math.floor, Math.ceil].map((round) => Math.min(Math.max(round(preferred * grid), 1), grid - 1));
      for (const parts of new Set(near)) addColumn(mixture, middle, middle, { component, share: parts / grid });
    }
    return mixture;
  }

  const root = mixtureOf(0, blocks.length - 1, origin);
  return { effluent, blocks, root, columns, refusals: [...refusals], sharpOnly: grid < settings.grid };
}
