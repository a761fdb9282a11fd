import { has, membersOf, only, type ComponentSet } from '../numerics/bitset';
import { cached } from '../numerics/cached';
import type { Vector } from '../numerics/vectors';
import { ATMOSPHERE, ZERO_CELSIUS } from '../units/constants';
import { binaryCurve, type Azeotrope, type BinaryCurve } from './binary';
import type { CompleteCompound, Compound, MixtureTables, NrtlPair } from './compound';
import { estimateWarnings } from './estimates';
import { isClearlyMiscible } from './liquidSplit';
import type { ModelChoice } from './modelChoice';
import { fitNrtlPair, nrtl } from './nrtl';
import { PengRobinson } from './pengRobinson';
import { idealModel, raoultKValues, solutionModel, type ActivityModel, type PhaseModel } from './phaseModel';
import { Pure } from './pure';
import { withSolids } from './pseudoSolids';
import { bubblePoint } from './saturation';
import { unifac, UnifacTable, type GroupCounts } from './unifac';

export interface ThermoOptions {
  model?: ModelChoice;
  /** The user's NRTL parameters, for components `first` and `second` in that order. */
  nrtl?: (NrtlPair & { first: number; second: number })[];
  /** Solvents that were added to a study. They do not sway the choice of table for the other components. */
  added?: ComponentSet;
  /** Use the complete 2.0 table, whether or not it is needed. */
  completeTable?: boolean;
}

const TABLE_NAMES = { dortmund: 'Modified UNIFAC (Dortmund)', dortmund2: 'Modified UNIFAC 2.0' };
const indexed = new WeakMap<object, UnifacTable>();

function tableOf(tables: MixtureTables, which: keyof typeof TABLE_NAMES): UnifacTable {
  return cached(indexed, tables[which], () => new UnifacTable(tables.subgroups, tables[which]));
}

/** A light gas has its critical point below this, so that no pressure condenses it with cooling water. */
export const LIGHT_GAS_LIMIT = ZERO_CELSIUS + 40;
/** A carboxylic acid that boils below this is warned of for its vapour's dimers, K. */
const PAIRING_ACID_LIMIT = 450;
/** Hydrocarbons count as under pressure above this. */
const HYDROCARBON_PRESSURE = 2 * ATMOSPHERE;
/** A pair whose relative volatility is beyond this at both pure ends does not fall to 1 in between. */
const CLEAR_VOLATILITY = 1.3;

/** Whether its vapour forms dimers, which no model here allows for. */
export const pairsUp = ({ family, Tb }: CompleteCompound): boolean => family === 'acid' && Tb < PAIRING_ACID_LIMIT;

const reversed = ({ b12, b21, alpha }: NrtlPair): NrtlPair => ({ b12: b21, b21: b12, alpha });

/**
 * Propane and heavier alkanes take no kij among themselves. The listed ones scatter about zero and cover
 * only some isomers, which skews the volatility of one isomer against the other: n-butane with n-pentane
 * is listed as 0.0174, where the PPR78 method gives 0.0007 at 335 K.
 */
const isHigherAlkane = ({ atoms }: Compound): boolean =>
  atoms !== null && Object.keys(atoms).length === 2 && atoms.C >= 3 && atoms.H === 2 * atoms.C + 2;

/** The thermodynamics of one study: picks and keeps the model for any set of its components. */
export class ThermoSystem {
  readonly pures: Pure[];
  readonly lightGases: ComponentSet;
  readonly solids: ComponentSet;
  readonly choice: ModelChoice;
  /** What users should know about the choice of models. */
  readonly warnings = new Set<string>();
  private readonly hydrocarbons: ComponentSet;
  private readonly table: keyof typeof TABLE_NAMES;
  private readonly solutions = new Map<ComponentSet, PhaseModel | null>();
  private readonly equationsOfState = new Map<ComponentSet, PhaseModel>();
  private readonly nrtlPairs = new Map<ComponentSet, NrtlPair | null>();
  private readonly curves = new Map<ComponentSet, Map<number, BinaryCurve | null>>();
  private readonly zeotropic = new Map<number, Map<ComponentSet, boolean>>();
  private readonly splitting = new Map<ComponentSet, boolean>();
  private readonly boilingPoints: Map<number, number>[];
  private readonly kij: number[][];

  constructor(
    readonly compounds: readonly CompleteCompound[],
    private readonly tables: MixtureTables,
    private readonly options: ThermoOptions = {},
  ) {
    const setWhere = (test: (compound: CompleteCompound) => boolean): ComponentSet =>
      compounds.reduce((set, compound, i) => (test(compound) ? set | only(i) : set), 0);
    const asked = options.model ?? 'auto';
    this.choice = asked === 'auto' && options.nrtl?.length ? 'nrtl' : asked;
    this.pures = compounds.map((compound) => new Pure(compound));
    this.boilingPoints = compounds.map(() => new Map<number, number>());
    this.lightGases = setWhere(({ Tc }) => Tc < LIGHT_GAS_LIMIT);
    this.solids = setWhere(({ solid }) => solid !== undefined);
    this.hydrocarbons = setWhere(({ atoms }) => atoms !== null && Object.keys(atoms).sort().join() === 'C,H');
    const known = tables.kij.filter(({ cas }) => compounds.some((compound) => compound.cas === cas[0]));
    const kijOf = (a: Compound, b: Compound): number =>
      a === b || (isHigherAlkane(a) && isHigherAlkane(b))
        ? 0
        : (known.find(({ cas }) => cas.every((id) => id === a.cas || id === b.cas))?.kij ?? 0);
    this.kij = compounds.map((a) => compounds.map((b) => kijOf(a, b)));

    for (const warning of estimateWarnings(compounds)) this.warnings.add(warning);
    const acids = compounds.filter(pairsUp);
    for (const { name } of acids)
      this.warnings.add(
        `The vapour of ${name} pairs up, which no model here allows for. Its volatilities and heats are less sure, and a predicted azeotrope may be false.`,
      );

    // One table serves the whole study, because the 2.0 table refits the published pairs too.
    const own = compounds.flatMap(({ dortmund }, i) => (dortmund && !has(options.added ?? 0, i) ? [dortmund] : []));
    const missing = tableOf(tables, 'dortmund').missingPair(own);
    this.table = missing || options.completeTable ? 'dortmund2' : 'dortmund';
    if (this.choice === 'ideal' || this.choice === 'peng-robinson') return;
    if (missing) {
      const groups = missing.map((id) => tables.mainGroups[id]).join(' with ');
      this.warnings.add(
        `The published Dortmund table has no parameters for ${groups}, so the whole mixture uses the machine-learned Modified UNIFAC 2.0 table.`,
      );
    }
    for (const [i, { name, dortmund, approximateGroups }] of compounds.entries()) {
      if (dortmund && approximateGroups && !has(options.added ?? 0, i))
        this.warnings.add(`The UNIFAC groups of ${name} only approximate its structure.`);
    }
  }

  /** The same system with solvents added after its components. */
  withSolvents(solvents: readonly CompleteCompound[]): ThermoSystem {
    const added = solvents.reduce((set, _, at) => set | only(this.compounds.length + at), this.options.added ?? 0);
    return new ThermoSystem([...this.compounds, ...solvents], this.tables, { ...this.options, added });
  }

  /** The system of some of these components alone, in the order given, with the same models. */
  subsystem(members: readonly number[]): ThermoSystem {
    const nrtl = this.options.nrtl
      ?.map((pair) => ({ ...pair, first: members.indexOf(pair.first), second: members.indexOf(pair.second) }))
      .filter(({ first, second }) => first >= 0 && second >= 0);
    return new ThermoSystem(
      members.map((i) => this.compounds[i]),
      this.tables,
      { model: this.choice, nrtl, completeTable: this.table === 'dortmund2' },
    );
  }

  /** Whether an added solvent among these components needs parameters that the study's own table lacks. */
  needsCompleteTable(set: ComponentSet): boolean {
    return (
      (set & (this.options.added ?? 0)) !== 0 &&
      tableOf(this.tables, this.table).missingPair(this.groupsOf(set)) !== null
    );
  }

  /** The model for these components at pressure P. */
  model(set: ComponentSet, P: number): PhaseModel {
    if (set & this.solids) {
      const fluids = set & ~this.solids;
      return fluids === 0 ? this.ideal(set) : withSolids(this.model(fluids, P), this.ideal(set).pures);
    }
    if (this.choice === 'peng-robinson') return this.equationOfState(set);
    if (this.choice === 'ideal') return this.solution(set) ?? this.equationOfState(set);
    const hasGas = (set & this.lightGases) !== 0;
    const pressedHydrocarbons = this.areHydrocarbons(set) && P > HYDROCARBON_PRESSURE;
    const needsEquation = this.choice === 'auto' ? hasGas || pressedHydrocarbons : hasGas && this.choice === 'nrtl';
    return (needsEquation ? null : this.solution(set)) ?? this.equationOfState(set);
  }

  areHydrocarbons(set: ComponentSet): boolean {
    return (set & ~this.hydrocarbons) === 0;
  }

  /** The activity model of these components as a liquid, or null where parameters are missing. */
  solution(set: ComponentSet): PhaseModel | null {
    return cached(this.solutions, set, () => {
      const members = membersOf(set);
      const pures = members.map((i) => this.pures[i]);
      if (this.choice === 'peng-robinson') return null;
      if (this.choice === 'ideal' || members.length === 1) return this.ideal(set);
      if (this.choice !== 'nrtl') {
        const groups = this.unifacOf(set);
        return groups && solutionModel(groups.name, pures, groups.activity);
      }
      const pairs = members.map((i) => members.map((j) => (i < j ? this.nrtlPair(i, j) : undefined)));
      if (pairs.flat().includes(null)) return null;
      const activity = nrtl(members.length, (i, j) => pairs[i][j] as NrtlPair);
      return solutionModel('NRTL', pures, activity);
    });
  }

  /**
   * The model by which a pair is screened. An activity model is preferred at any pressure, since an
   * equation of state with no fitted parameter misses azeotropes. Raoult's law, extrapolated, serves
   * where one of the two is supercritical while the other boils.
   */
  pairModel(i: number, j: number, P: number): PhaseModel {
    const set = only(i) | only(j);
    const [a, b] = [this.compounds[i], this.compounds[j]];
    const bothCondense = Math.max(a.Tb, b.Tb) < Math.min(a.Tc, b.Tc) && P < Math.min(a.Pc, b.Pc);
    return this.solution(set) ?? (bothCondense ? this.equationOfState(set) : this.ideal(set));
  }

  /** The boiling curve of a pair. Mole fractions are those of the lower index. */
  curve(i: number, j: number, P: number): BinaryCurve | null {
    const set = only(i) | only(j);
    const byPressure = cached(this.curves, set, () => new Map<number, BinaryCurve | null>());
    return cached(byPressure, P, () => binaryCurve(this.pairModel(i, j, P), P) ?? binaryCurve(this.ideal(set), P));
  }

  /** The azeotropes of a pair, as on its curve. Most pairs are cleared without drawing that. */
  azeotropes(i: number, j: number, P: number): readonly Azeotrope[] {
    return this.solids & (only(i) | only(j)) || this.isClearlyZeotropic(i, j, P)
      ? []
      : (this.curve(i, j, P)?.azeotropes ?? []);
  }

  /** Whether the same component is by far the more volatile at both pure ends, and by vapour pressure alone. */
  isClearlyZeotropic(i: number, j: number, P: number): boolean {
    const byPair = cached(this.zeotropic, P, () => new Map<ComponentSet, boolean>());
    return cached(byPair, only(i) | only(j), () => {
      const model = this.pairModel(i, j, P);
      if (model instanceof PengRobinson) return false;
      const volatilitiesIn = (solvent: number, x: Vector): number[] => {
        const T = this.boilingPoint(solvent, P);
        return [model.kValues(T, P, x, x), raoultKValues(model.pures, T, P)].map((K) => (K ? K[0] / K[1] : NaN));
      };
      const ends = volatilitiesIn(Math.min(i, j), [1, 0]).concat(volatilitiesIn(Math.max(i, j), [0, 1]));
      return Math.min(...ends) > CLEAR_VOLATILITY || Math.max(...ends) < 1 / CLEAR_VOLATILITY;
    });
  }

  /** Whether some pair of these components forms two liquids where it boils at 1 atm. */
  maySplit(set: ComponentSet): boolean {
    return cached(this.splitting, set, () => {
      const members = membersOf(set & ~this.lightGases & ~this.solids);
      if (members.length < 2) return false;
      if (members.length > 2)
        return members.some((i) => members.some((j) => i < j && this.maySplit(only(i) | only(j))));
      const [i, j] = members;
      const activity = this.solution(only(i) | only(j))?.activity;
      if (!activity || members.every((k) => isClearlyMiscible(activity, this.compounds[k].Tb))) return false;
      return this.curve(i, j, ATMOSPHERE)?.twoLiquids ?? false;
    });
  }

  private boilingPoint(i: number, P: number): number {
    return cached(this.boilingPoints[i], P, () => bubblePoint(this.ideal(only(i)), [1], P)?.T ?? NaN);
  }

  private ideal(set: ComponentSet): PhaseModel {
    return idealModel(membersOf(set).map((i) => this.pures[i]));
  }

  private equationOfState(set: ComponentSet): PhaseModel {
    return cached(this.equationsOfState, set, () => {
      const members = membersOf(set);
      return new PengRobinson(
        members.map((i) => this.pures[i]),
        members.map((i) => members.map((j) => this.kij[i][j])),
      );
    });
  }

  private groupsOf(set: ComponentSet): GroupCounts[] {
    return membersOf(set)
      .map((i) => this.compounds[i].dortmund)
      .filter((groups) => groups !== null);
  }

  private unifacOf(set: ComponentSet): { name: string; activity: ActivityModel } | null {
    const members = membersOf(set);
    const groups = this.groupsOf(set);
    const which = this.needsCompleteTable(set) ? 'dortmund2' : this.table;
    const table = tableOf(this.tables, which);
    if (groups.length < members.length || table.missingPair(groups)) return null;
    return { name: TABLE_NAMES[which], activity: unifac(table, groups) };
  }

  /** The user's parameters, or the databank's, or a fit to UNIFAC. */
  private nrtlPair(i: number, j: number): NrtlPair | null {
    return cached(this.nrtlPairs, only(i) | only(j), () => {
      const [a, b] = [this.compounds[i], this.compounds[j]];
      const own = this.options.nrtl?.find(({ first, second }) => (only(first) | only(second)) === (only(i) | only(j)));
      if (own) return own.first === i ? own : reversed(own);
      const listed = this.tables.nrtl.find(({ cas }) => cas.every((id) => id === a.cas || id === b.cas));
      if (listed) return listed.cas[0] === a.cas ? listed : reversed(listed);
      const groups = this.unifacOf(only(i) | only(j));
      if (!groups) return null;
      this.warnings.add(
        `No NRTL parameters are known for ${a.name} with ${b.name}, so they are fitted to ${groups.name}.`,
      );
      return fitNrtlPair(groups.activity, (a.Tb + b.Tb) / 2);
    });
  }
}
