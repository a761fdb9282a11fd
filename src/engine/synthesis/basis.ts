import type { Assumptions } from '../assessment/assumptions';
import { has, membersOf, only, setOf, type ComponentSet } from '../numerics/bitset';
import { cached } from '../numerics/cached';
import { minBy, sum, type Vector } from '../numerics/vectors';
import type { Material } from '../techniques/materials';
import type { Planning, SolventChoice, SolventLoop } from '../techniques/technique';
import { Fluid, type State } from '../thermo/fluid';
import type { ThermoSystem } from '../thermo/system';
import { ATMOSPHERE } from '../units/constants';
import type { Problem } from './problem';
import { endOf, type Block, type RecycleStructure } from './recycle';

/**
 * The share of a product's tolerance for impurities that one group may use. Among columns a product has
 * a cut on either side of it. Where a technique orders the components differently, strays from more
 * cuts can meet in it. A little is held back for the product that is itself lost.
 */
const TOLERANCE_SHARE = { onlyCut: 0.98, besideSolvent: 0.7, amongColumns: 0.48, reordered: 0.16 };

/** The share of that again which is left for a solvent. */
const SOLVENT_SHARE = 0.25;

/**
 * The design basis: the flows that every group is rated for, and what the products tolerate. Where a unit divides a
 * component or brings in a solvent, the groups after it have a variant of the basis with those flows.
 */
export class Basis implements Planning {
  /** The basis of the study itself. */
  readonly origin: Basis;
  /** 0 for the origin. */
  readonly id: number;
  readonly flows: Vector;
  /** Set where the stream carries a solvent. */
  readonly loop: SolventLoop | null;
  readonly solvents: readonly SolventChoice[];
  readonly materials: readonly Material[];
  readonly assumptions: Assumptions;
  readonly refluxFactor: number;
  readonly linePressure: number;
  /** Empty in a variant, whose streams all come from another separation. */
  readonly root: ComponentSet;
  /** Each feed with its own state. */
  readonly feeds: { fluid: Fluid; state: State }[];
  /** The state of the stream that enters the first separation. */
  readonly start: State;
  private readonly fluids = new Map<ComponentSet, Fluid>();
  private readonly variants = new Map<string, Basis>();
  private readonly solventBlocks: Block[];
  private readonly reorderedBlocks = new Map<ComponentSet, Block[]>();
  /** For each component, the blocks in order of their distance from it in boiling point. */
  private readonly neighbours: Block[][];

  constructor(
    readonly problem: Problem,
    readonly thermo: ThermoSystem,
    readonly structure: RecycleStructure,
    /** The pairs that some established technique parts by a property other than volatility. */
    private readonly reorderedPairs: readonly ComponentSet[],
    variant?: Pick<Basis, 'origin' | 'id' | 'flows' | 'loop'>,
  ) {
    ({
      origin: this.origin,
      id: this.id,
      flows: this.flows,
      loop: this.loop,
    } = variant ?? { origin: this, id: 0, flows: structure.flows, loop: null });
    this.solvents = problem.solventChoices ?? [];
    this.materials = problem.materials;
    this.assumptions = problem.assumptions;
    this.refluxFactor = problem.refluxFactor;
    if (variant) {
      this.root = 0;
      ({
        feeds: this.feeds,
        start: this.start,
        linePressure: this.linePressure,
        neighbours: this.neighbours,
        solventBlocks: this.solventBlocks,
      } = variant.origin);
      return;
    }
    this.root = structure.blocks.reduce((set, block) => set | block.set, 0);
    this.solventBlocks = membersOf(problem.solvents ?? 0).map((i) => ({
      set: only(i),
      product: null,
      returned: 0,
      solvent: true,
    }));
    this.feeds = problem.feeds.map(({ flows, T, P }) => {
      const fluid = new Fluid(thermo, setOf(flows.flatMap((flow, i) => (flow > 0 ? [i] : []))), flows);
      return { fluid, state: fluid.at(T, P) };
    });
    this.start = problem.reactor ? this.fluid(this.root).at(problem.reactor.T, problem.reactor.P) : this.mixedFeeds();
    this.linePressure = Math.max(this.start.P, ATMOSPHERE);
    this.neighbours = thermo.compounds.map(({ Tb }) => {
      const gap = ({ set }: Block): number =>
        Math.min(...membersOf(set).map((i) => Math.abs(thermo.compounds[i].Tb - Tb)));
      return [...structure.blocks.toSorted((a, b) => gap(a) - gap(b)), ...this.solventBlocks];
    });
  }

  fluid(set: ComponentSet): Fluid {
    return cached(this.fluids, set, () => new Fluid(this.thermo, set, this.flows));
  }

  /** The basis of an outlet that has these flows. Outlets that differ from the origin in the same way share one. */
  after(set: ComponentSet, flows = this.flows, loop = this.loop): Basis {
    const { origin, problem, thermo, structure, reorderedPairs } = this;
    if (flows === origin.flows) return origin;
    const changed = membersOf(set).filter((i) => flows[i] !== origin.flows[i]);
    if (changed.length === 0) return origin;
    const carried = loop && has(set, loop.solvent) ? loop : null;
    const key = [...changed.map((i) => `${i}:${flows[i]}`), carried?.impurity, carried?.inlet.T].join();
    return cached(origin.variants, key, () => {
      const own = origin.flows.map((flow, i) => (changed.includes(i) ? flows[i] : flow));
      return new Basis(problem, thermo, structure, reorderedPairs, {
        origin,
        id: origin.variants.size + 1,
        flows: own,
        loop: carried,
      });
    });
  }

  isDivided(component: number): boolean {
    return this.flows[component] !== this.origin.flows[component];
  }

  blocksOf(set: ComponentSet): ComponentSet[] {
    return [...this.structure.blocks, ...this.solventBlocks].flatMap((block) =>
      block.set & set ? [block.set & set] : [],
    );
  }

  purityOf(outlet: ComponentSet): number | null {
    const product = this.structure.blocks.find(({ set }) => set === outlet)?.product;
    return product ? (product.purity ?? this.assumptions.leastPurity) : null;
  }

  /** What becomes of a stream that needs no further separation. That includes a product which tolerates what a column left in it. */
  endOf(set: ComponentSet): Block | null {
    const plain = endOf(this.structure, set) ?? this.solventBlocks.find((block) => block.set === set);
    if (plain || this === this.origin || this.loop) return plain ?? null;
    const divided = membersOf(set).filter((i) => this.isDivided(i));
    const block = this.structure.blocks.find((each) => each.product && each.set === (set & ~setOf(divided)));
    return block && sum(divided.map((i) => this.flows[i] / this.tolerance(i, block))) <= 1 ? block : null;
  }

  /** Where a component that strays into an outlet is expected to end up: with its neighbour in boiling point. */
  destination(component: number, outlet: ComponentSet): Block {
    return this.neighbours[component].find(({ set }) => set & outlet) as Block;
  }

  /** The block whose purity a stray bears on. A solvent that returns to the reactor comes round, and leaves with something else. */
  host(component: number, outlet: ComponentSet): Block {
    const block = this.destination(component, outlet);
    if (block.returned === 0 || !has(this.problem.solvents ?? 0, component)) return block;
    return minBy(this.structure.blocks, (each) => Math.min(this.origin.tolerance(component, each), Number.MAX_VALUE));
  }

  /** The kmol/s of a component that would, on its own, bring a block down to its specified purity. */
  tolerance(component: number, { set, product, solvent }: Block): number {
    if (solvent) return this.loop?.impurity ?? Infinity;
    if (!product) return Infinity;
    const purity = product.purity ?? this.assumptions.leastPurity;
    const { total, molarMass } = this.fluid(set);
    const amount = product.byMass ? (total * molarMass) / this.thermo.compounds[component].Mw : total;
    return (amount * (1 - purity)) / purity;
  }

  allowance(component: number, outlet: ComponentSet, reordering = false): number {
    const allowed = this.allowanceByPurity(component, outlet, reordering);
    if (!has(this.problem.solvents ?? 0, component)) return allowed;
    return Math.min(SOLVENT_SHARE * allowed, this.loop ? this.assumptions.solventLoss * this.loop.flow : Infinity);
  }

  private allowanceByPurity(component: number, outlet: ComponentSet, reordering: boolean): number {
    const { blocks } = this.structure;
    const host = this.host(component, outlet);
    const expected = this.tolerance(component, host);
    if (host.solvent) return expected;
    if (blocks.length === 2) return expected * TOLERANCE_SHARE[this.loop ? 'besideSolvent' : 'onlyCut'];
    // Once the order can change downstream, a stray may end up in any product of this outlet.
    const hosts = cached(this.reorderedBlocks, outlet, () => {
      const mayReorder = this.reorderedPairs.some(
        (pair) => (pair & ~outlet) === 0 && !blocks.some(({ set }) => (pair & ~set) === 0),
      );
      return mayReorder ? blocks.filter(({ set }) => set & outlet) : [];
    });
    const isCrowded = blocks.length > 3 && (reordering || hosts.length > 0);
    const least = hosts.reduce((least, block) => Math.min(least, this.tolerance(component, block)), expected);
    return least * TOLERANCE_SHARE[isCrowded ? 'reordered' : 'amongColumns'];
  }

  returnedShare(outlet: ComponentSet): number {
    return this.structure.blocks.find(({ set }) => set === outlet)?.returned ?? 0;
  }

  /** The feeds mixed without heat, at the lowest of their pressures. */
  private mixedFeeds(): State {
    if (this.feeds.length === 1) return this.feeds[0].state;
    const mixed = this.fluid(this.root);
    const { P } = minBy(this.feeds, ({ state }) => state.P).state;
    const H = sum(this.feeds.map(({ fluid, state }) => fluid.total * state.H)) / mixed.total;
    return mixed.atEnthalpy(
      H,
      P,
      this.feeds.map(({ state }) => state.T),
    );
  }
}
