import type { Ledger } from '../assessment/ledger';
import { noTotals, type Totals } from '../assessment/totals';
import { InputError } from '../errors';
import { holdsTechnique, unitName } from '../flowsheet/codes';
import { membersOf, type ComponentSet } from '../numerics/bitset';
import { sum } from '../numerics/vectors';
import type { HighsLoader } from '../optimization/highs';
import { rankWithinLimits, type Budget } from './limitedRanking';
import { listed, show, significant } from '../units/format';
import { Basis } from './basis';
import { letterCandidates, listedCandidates, screenedCandidates, type Candidate } from './candidates';
import { CEILINGS, DEFAULT_WEIGHTS, isTied, type Ceiling, type Limits, type Ranking } from './criteria';
import { explainNoFlowsheet } from './diagnosis';
import { kBest, type Choice } from './kBest';
import { ceilingMeasure, objectiveOf, type Objective } from './objective';
import { namesOf, type Problem } from './problem';
import { productReport } from './products';
import { rateReactor } from './reactor';
import { recycleStructure, type RecycleStructure } from './recycle';
import { nameOfGroup, Reporter } from './reporter';
import type { Alternative, SynthesisResult } from './results';
import { Screening } from './screening';
import { solventReports, solventWarnings } from './solvents';
import { buildSuperstructure, type Arc, type Superstructure } from './superstructure';
import { superstructureView } from './view';

/** How long the solver may search for flowsheets within the limits. */
const SOLVER_SECONDS = 20;

/** A component below this mole fraction is called a trace. */
const TRACE_SHARE = 1e-6;

const CEILING_TEXT: Record<Ceiling, (value: number) => string> = {
  capital: (value) => `${show(value, 'money')} of capital`,
  annualCost: (value) => `${show(value, 'annualMoney')} of annual cost`,
  energy: (value) => `${significant(value)} GJ/h of heating and work`,
  carbon: (value) => `${significant(value)} kg CO₂e/h`,
};

/** Gives near-ties one place. Each tie is measured from its first member, so that ties do not chain. */
function assignRanks(alternatives: Alternative[]): void {
  let leader: Alternative | undefined;
  alternatives.forEach((alternative, at) => {
    const { score } = alternative;
    if (leader && leader.score !== null && score !== null && isTied(leader.score, score)) {
      [alternative.rank, alternative.tied, leader.tied] = [leader.rank, true, true];
    } else [leader, alternative.rank] = [alternative, at + 1];
  });
}

/** All the flowsheets of a problem. Building it rates every group; ranking it again is cheap. */
export class Synthesis {
  readonly structure: RecycleStructure;
  readonly basis: Basis | null;
  readonly superstructure: Superstructure;
  private readonly reactor: Ledger | null;
  private readonly reporter: Reporter;
  private rivalCost: number | null | undefined;

  constructor(
    readonly problem: Problem,
    readonly screening = problem.thermo && new Screening(problem, problem.thermo),
  ) {
    this.structure = recycleStructure(problem);
    const { blocks } = this.structure;
    const basis = (this.basis =
      problem.thermo && new Basis(problem, problem.thermo, this.structure, screening?.reorderedPairs() ?? []));
    const candidatesOf = (set: ComponentSet, on: Basis | null): Candidate[] => {
      if (problem.groups) return listedCandidates(set, problem, blocks, on);
      return on && screening ? screenedCandidates(set, on, screening) : letterCandidates(set, problem, blocks);
    };
    this.superstructure = buildSuperstructure(blocks, candidatesOf, basis, this.structure);
    const reactor = (this.reactor = basis && rateReactor(basis));
    this.reporter = new Reporter(
      problem,
      this.structure,
      basis && reactor && { basis, reactor, rivalCost: () => this.cheapestEstablished() },
    );
  }

  objective(ranking: Ranking): Objective {
    return objectiveOf(ranking, this.superstructure.root, this.basis, this.shared());
  }

  /** The `top` best flowsheets. The solver is loaded only if there are limits. */
  async rank(ranking: Ranking, limits: Limits, top: number, loadHighs: HighsLoader): Promise<SynthesisResult> {
    const { problem, superstructure } = this;
    if (superstructure.root.count === 0n) {
      const { basis, screening } = this;
      const why = explainNoFlowsheet(
        problem,
        this.structure.blocks,
        superstructure.deadEnds,
        basis && screening && { basis, screening },
      );
      throw new InputError([why, ...this.refusals()].join(' '));
    }
    const { fixed, weight } = this.objective(ranking);
    const budgets = this.budgets(limits);
    const warnings = this.warnings();
    if (!this.basis) warnings.push('Some components are bare letters, so the flowsheets get no numbers.');

    let choices: Choice[];
    let countWithinLimits: number | null = null;
    if (budgets.length === 0) choices = kBest(superstructure.root, weight, top);
    else {
      const found = rankWithinLimits(await loadHighs(), superstructure, weight, budgets, {
        k: top,
        seconds: SOLVER_SECONDS,
      });
      choices = found.choices;
      if (found.status === 'exhausted') countWithinLimits = choices.length;
      const timeUp = `The solver stopped after ${SOLVER_SECONDS} s, with ${choices.length} flowsheets found within the limits.`;
      if (choices.length === 0) throw new InputError(found.status === 'stopped' ? timeUp : this.explainLimits(budgets));
      if (found.status === 'stopped') warnings.push(timeUp);
    }

    const alternatives = choices.map((choice) => this.report(choice, fixed + choice.score, ranking));
    alternatives.sort((a, b) => (a.score ?? Number.MAX_VALUE) - (b.score ?? Number.MAX_VALUE));
    assignRanks(alternatives);
    const view = superstructureView(problem, superstructure, choices);
    return {
      count: String(superstructure.root.count),
      countWithinLimits,
      ranking,
      alternatives,
      superstructure: view,
      solvents: solventReports(problem, superstructure),
      warnings,
    };
  }

  /** One flowsheet in full. `score` is its objective. */
  report(choice: Choice, score: number, { by }: Ranking): Alternative {
    const alternative = this.reporter.alternative(choice, score);
    if (by !== 'purity' && by !== 'recovery') return alternative;
    // The search adds up each group's share of the shortfall; the converged balance gives the true one.
    return {
      ...alternative,
      score: alternative.figures && sum(alternative.products.map((product) => 1 - product[by])),
    };
  }

  /** What holds for every flowsheet of the study. */
  warnings(): string[] {
    const { problem, structure } = this;
    return [
      ...(problem.thermo?.warnings ?? []),
      ...structure.warnings,
      ...solventWarnings(problem, this.superstructure),
      ...this.refusals(),
      ...this.hints(),
      ...this.pureEnough(),
      ...this.traces(),
    ];
  }

  private refusals(): string[] {
    const { problem, superstructure } = this;
    return [
      ...new Set(
        superstructure.refused.map(([group, { reason }]) => `${nameOfGroup(problem, group)} is left out: ${reason()}`),
      ),
    ];
  }

  /** A trace gets a separation of its own like anything else, which is seldom what is meant. */
  private traces(): string[] {
    const { blocks, flows } = this.structure;
    return blocks.flatMap(({ set }) => {
      const share = sum(membersOf(set).map((i) => flows[i])) / sum(flows);
      if (!this.basis || share >= TRACE_SHARE || set & this.structure.waste) return [];
      return `Every flowsheet spends a unit on ${listed(namesOf(this.problem, set))}, which is a trace: a mole fraction of ${significant(share, 2)} in the stream to be separated. Keep it together with a neighbour, or remove it.`;
    });
  }

  /** A product that is on specification before any separation. */
  private pureEnough(): string[] {
    const { basis, structure } = this;
    if (!basis || structure.blocks.length < 2) return [];
    return structure.blocks.flatMap(({ set, product }) => {
      const asItIs = product && productReport(basis, set, product, structure.flows, structure.flows);
      if (!asItIs?.specification || !asItIs.meetsSpecification) return [];
      const { purity, byMass } = asItIs.specification;
      return `The stream to be separated is already ${show(byMass ? asItIs.massPurity : asItIs.purity, 'percent')} ${listed(namesOf(this.problem, set))}, purer than the ${show(purity, 'percent')} asked for. That product needs no separation; these flowsheets purify it further.`;
    });
  }

  /** Parting light gases from one another is so dear that it should be done only on purpose. */
  private hints(): string[] {
    const gases = this.problem.thermo?.lightGases ?? 0;
    const needless = this.structure.blocks.filter(
      ({ set, product }) => !product && (set & ~gases) === 0 && !(set & this.structure.waste),
    );
    if (needless.length < 2) return [];
    const names = listed(needless.flatMap(({ set }) => namesOf(this.problem, set)));
    return [
      `Every flowsheet parts ${names} from one another, although none is a product. Keeping them together is usually far cheaper.`,
    ];
  }

  /** What every flowsheet has in common. */
  private shared(): Totals {
    return this.reactor?.totals ?? noTotals();
  }

  budgets({ units, ceilings }: Limits): (Budget & { wanted: string; needed(use: number): string })[] {
    const { basis } = this;
    const counted = units.map(({ codes, most }) => {
      const kind = listed(codes.map(unitName), 'or');
      const use = ({ group }: Arc): number => Number(codes.some((code) => holdsTechnique(group.code, code)));
      return {
        use,
        most,
        wanted: `${most} unit${most === 1 ? '' : 's'} of ${kind}`,
        needed: (least: number) => `at least ${least}`,
      };
    });
    const capped = CEILINGS.flatMap((name) => {
      const ceiling = ceilings[name];
      if (ceiling === undefined || !basis) return [];
      const shared = ceilingMeasure(name, this.shared(), basis);
      const use = ({ totals }: Arc): number => (totals ? ceilingMeasure(name, totals, basis) : Infinity);
      const text = CEILING_TEXT[name];
      return [
        {
          use,
          most: ceiling - shared,
          wanted: text(ceiling),
          needed: (least: number) => `at least ${text(least + shared)}`,
        },
      ];
    });
    return [...counted, ...capped];
  }

  private explainLimits(budgets: ReturnType<Synthesis['budgets']>): string {
    for (const { use, most, wanted, needed } of budgets) {
      const least = kBest(this.superstructure.root, use, 1)[0].score;
      if (least > most) return `No flowsheet meets the limit of ${wanted}: each needs ${needed(least)}.`;
    }
    return `No flowsheet meets all the limits at once: ${listed(budgets.map(({ wanted }) => wanted))}. Loosen one of them.`;
  }

  private cheapestEstablished(): number | null {
    if (this.rivalCost === undefined) {
      const { fixed, weight } = this.objective({ by: 'cost', energyModel: 'shortcut', weights: DEFAULT_WEIGHTS });
      const [{ score } = { score: Infinity }] = kBest(
        this.superstructure.root,
        (arc) => (arc.group.speculative ? Infinity : weight(arc)),
        1,
      );
      this.rivalCost = Number.isFinite(score) ? fixed + score : null;
    }
    return this.rivalCost;
  }
}
