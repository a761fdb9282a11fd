import { Ledger, merged } from '../assessment/ledger';
import { shortcutIndex, addTotals, annualCost, noTotals, type Totals } from '../assessment/totals';
import { unitName } from '../flowsheet/codes';
import { groupName, separation } from '../flowsheet/flowsheet';
import { cached } from '../numerics/cached';
import { sum } from '../numerics/vectors';
import { writeSfiles } from '../sfiles/write';
import { insolubleIn } from '../techniques/filter';
import { Refusal, type Handover, type SolventLoop } from '../techniques/technique';
import { listed } from '../units/format';
import { assemble, stationsOf, type Assembly, type Station } from './assemble';
import { allShares, balance } from './balance';
import type { Basis } from './basis';
import { breakEven } from './breakEven';
import { ENERGY_MODELS, type EnergyModel } from './criteria';
import { energyIndex } from './energyIndex';
import type { Choice } from './kBest';
import { lettersOf, type Problem } from './problem';
import { productWarnings } from './products';
import { rateGroup, receive } from './rating';
import type { RecycleStructure } from './recycle';
import type { Alternative, Figures, UnitReport } from './results';
import type { Arc, Group } from './superstructure';

/** One separation, worked out in full. */
interface Detail {
  group: Group;
  name: string;
  report: UnitReport;
  returns: Ledger | null;
  shares: number[][];
  loop?: SolventLoop;
}

export const nameOfGroup = (problem: Problem, { code, outlets }: Pick<Group, 'code' | 'outlets'>): string =>
  groupName(
    separation(
      code,
      outlets.map((set) => lettersOf(problem, set)),
    ),
  );

const UNRATED = { facts: [], equipment: [], caveats: [], figures: null };

/** Turns choices of separations into whole flowsheets with their numbers and reasons. */
export class Reporter {
  private readonly details = new Map<Arc, Detail>();

  constructor(
    private readonly problem: Problem,
    private readonly structure: RecycleStructure,
    private readonly rated: { basis: Basis; reactor: Ledger; rivalCost: () => number | null } | null,
  ) {}

  alternative(choice: Choice, score: number): Alternative {
    const assembly = assemble(this.problem, this.structure, choice);
    const stations = stationsOf(assembly.train);
    const separations = stations
      .filter(({ choice }) => choice.arc)
      .map((station) => ({ station, ...this.detail(station) }));
    const units = Object.fromEntries(separations.map(({ station, report }) => [station.id, report]));
    if (assembly.reactorId)
      units[assembly.reactorId] = this.reactorReport(separations.flatMap(({ returns }) => returns ?? []));

    const figures = this.total(Object.values(units));
    for (const { station, group, report } of separations) {
      if (!this.rated || !figures || !report.speculative) continue;
      const { basis = this.rated.basis } = group.summary ?? {};
      const { rivalCost } = this.rated;
      units[station.id] = { ...report, breakEven: breakEven(basis, group, figures.annualCost, rivalCost()) };
    }
    const { flows, products } = this.balance(assembly, figures);
    return {
      sfiles: writeSfiles(assembly.flowsheet),
      flowsheet: assembly.flowsheet,
      groups: separations.map(({ name }) => name),
      speculative: separations.some(({ report }) => report.speculative),
      rank: 0,
      tied: false,
      score: figures ? score : null,
      figures,
      units,
      flows,
      purges: Object.fromEntries(
        stations.flatMap(({ id, block }) => (block?.returned && block.returned < 1 ? [[id, 1 - block.returned]] : [])),
      ),
      productOutlets: stations.filter(({ block }) => block?.product).map(({ id }) => id),
      products,
      warnings: [...new Set([...productWarnings(products), ...Object.values(units).flatMap(({ caveats }) => caveats)])],
    };
  }

  private balance(assembly: Assembly, figures: Figures | null): Pick<Alternative, 'flows' | 'products'> {
    if (!this.rated || !figures) return { flows: {}, products: [] };
    return balance(
      this.rated.basis,
      assembly,
      (station) => this.detail(station).shares,
      (station) => (station.makeUp ? this.detail(station).loop : undefined),
    );
  }

  private detail({ choice }: Station): Detail {
    const arc = choice.arc as Arc;
    return cached(this.details, arc, () => {
      const { group } = arc;
      return { group, name: nameOfGroup(this.problem, group), ...this.workOut(group, choice.node.handover) };
    });
  }

  private workOut(group: Group, handover: Handover | null): Omit<Detail, 'group' | 'name'> {
    const { speculative } = group;
    if (!this.rated) return { report: { ...UNRATED, speculative }, returns: null, shares: [] };
    const { basis } = group.summary ?? this.rated;
    const rating = rateGroup(basis, group, true);
    if (rating instanceof Refusal) {
      const caveat = `${nameOfGroup(this.problem, group)} (${unitName(group.code)}) gets no numbers: ${rating.reason()}`;
      return { report: { ...UNRATED, caveats: [caveat], speculative }, returns: null, shares: [] };
    }
    const feed = new Ledger(basis.assumptions, true);
    receive(feed, basis, basis.fluid(group.set), handover, rating.split);
    const { totals, ...explanation } = merged([feed, rating.own]);
    const figures = this.figures(totals, (model) => energyIndex(model, group, totals, basis));
    const [light, heavy] = group.keys.map((key) => this.problem.components[key].letter);
    const column = rating.split.column && {
      keys: [light, heavy] as [string, string],
      pressure: rating.split.column.pressure,
    };
    if (group.speculative && !rating.split.speculative) {
      const names = listed(group.keys.map((key) => this.problem.components[key].name));
      explanation.caveats.push(
        `No ${unitName(group.code)} material is known for the stream with ${names}: that unit’s performance is assumed.`,
      );
    }
    return {
      report: {
        ...explanation,
        figures,
        speculative,
        column,
        ...(insolubleIn(basis.fluid(group.set)) ? { name: 'filter' } : {}),
      },
      returns: rating.returns,
      shares: allShares(basis, group, rating.split),
      loop: rating.split.loop,
    };
  }

  /** The reactor also carries what it takes to bring the recycles back to it. */
  private reactorReport(returns: Ledger[]): UnitReport {
    if (!this.rated) return { ...UNRATED, speculative: false };
    const { totals, ...explanation } = merged([this.rated.reactor, ...returns]);
    const figures = this.figures(totals, (model) => (model === 'shortcut' ? shortcutIndex(totals) : 0));
    return { ...explanation, figures, speculative: false };
  }

  private total(reports: UnitReport[]): Figures | null {
    const parts = reports.flatMap(({ figures }) => figures ?? []);
    if (!this.rated || parts.length < reports.length) return null;
    return this.figures(parts.reduce(addTotals, noTotals()), (model) => sum(parts.map(({ energy }) => energy[model])));
  }

  private figures(totals: Totals, index: (model: EnergyModel) => number): Figures {
    const energy = Object.fromEntries(ENERGY_MODELS.map((model) => [model, index(model)])) as Figures['energy'];
    return { ...totals, annualCost: annualCost(totals, this.problem.assumptions), energy };
  }
}
