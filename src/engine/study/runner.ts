import type { Design } from '../design/results';
import { measureFor } from '../design/summary';
import { designFlowsheet } from '../drawing/designer';
import { reviewAlone, Reviewer, type Review } from '../drawing/reviewer';
import { InputError } from '../errors';
import { biosteamScript } from '../export/biosteam';
import type { Drawing, Flowsheet } from '../flowsheet/flowsheet';
import { sortLetters } from '../flowsheet/letters';
import type { HighsLoader } from '../optimization/highs';
import type { Retrofit } from '../retrofit/results';
import { retrofit } from '../retrofit/retrofit';
import { assess } from '../sustainability/assess';
import type { Assessment, AssessmentData } from '../sustainability/results';
import { analyse, analysePair, type Analysis, type PairAnalysis } from '../synthesis/analysis';
import type { Limits, Ranking } from '../synthesis/criteria';
import type { Component, Problem } from '../synthesis/problem';
import type { SynthesisResult } from '../synthesis/results';
import { Screening } from '../synthesis/screening';
import { withSolvents, withSolventSearch } from '../synthesis/solvents';
import { Synthesis } from '../synthesis/synthesis';
import type { Databank } from '../thermo/databank';
import { estimateWarnings } from '../thermo/estimates';
import { Checker, type Issue } from './checker';
import { resolveAssessment } from './resolveAssessment';
import { resolveComponents, resolveMixture } from './resolveMixture';
import { resolveProcess } from './resolveProcess';
import { resolveLimits, resolveRanking } from './resolveRanking';
import { placeholderWarnings } from './fromSfiles';
import { unknownFieldWarnings } from './kinds';
import type { Study } from './schema';
import type { Contender } from './sweep';

/** All that can be said of a study as it stands. `result` is there only if there are no issues and no failure. */
export interface Outcome {
  issues: Issue[];
  /** Faults in prices and hazard data, which do not stand in the way of a result. */
  assessmentIssues?: Issue[];
  components: Component[];
  /** Why a study that has no fault in any one field still has no flowsheets. */
  failure: string | null;
  result: SynthesisResult | null;
  /** By the id of each drawing. */
  reviews: Record<string, Review>;
  /** The result of a study that is no synthesis. */
  computed?: unknown;
  /** What still holds of it after a failure. */
  partial?: unknown;
}

export const MAX_TOP = 10_000;
/** A sweep follows this many flowsheets at each point. */
const CONTENDERS = 30;

/** The fields of a study that have no bearing on its superstructure. */
const BESIDE_PROBLEM = ['title', 'note', 'ranking', 'limits', 'drawings', 'assessment', 'retrofit', 'heat'];

/** A study without its ranking, limits, prices and hazard data, resolved, with what has been computed from it so far. */
interface Prepared {
  key: string;
  letters: string[];
  issues: Issue[];
  problem: Problem;
  screening: Screening | null;
  synthesis?: Synthesis;
  ranked?: { key: string; result: SynthesisResult };
  designed?: { key: string; design: Design };
}

/** Solves studies. It keeps the last superstructure, so that a change of ranking or limits rates nothing again. */
export class StudyRunner {
  private last: Prepared | null = null;

  constructor(
    readonly databank: Databank,
    private readonly loadHighs: HighsLoader,
  ) {}

  /** Never throws for a fault in the study: the outcome says what is wrong. */
  async examine(study: Study, top: number): Promise<Outcome> {
    const prepared = this.prepare(study);
    const { issues, ranking, limits } = this.criteria(study);
    const { components } = prepared.problem;
    const outcome: Outcome = { issues, components, failure: null, result: null, reviews: {} };
    let reviewer: Reviewer | null = null;
    try {
      if (issues.length === 0) {
        const synthesis = this.synthesis(study);
        reviewer = new Reviewer(synthesis, ranking, limits);
        const key = JSON.stringify([ranking, limits, top]);
        if (prepared.ranked?.key !== key)
          prepared.ranked = {
            key,
            result: await synthesis.rank(ranking, limits, Math.min(top, MAX_TOP), this.loadHighs),
          };
        const { result } = prepared.ranked;

        outcome.result = {
          ...result,
          warnings: [...placeholderWarnings(study), ...result.warnings, ...unknownFieldWarnings(study)],
        };
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      outcome.failure = error.message;
    }
    const review = (drawing: Drawing): Review =>
      reviewer?.review(drawing, outcome.result) ?? reviewAlone(drawing, components);
    return {
      ...outcome,
      assessmentIssues: this.assessmentData(study).issues,
      reviews: Object.fromEntries((study.drawings ?? []).map((drawing) => [drawing.id, review(drawing)])),
    };
  }

  /** What checks, extends and finishes drawings of this study. */
  reviewer(study: Study): Reviewer {
    const { issues, ranking, limits } = this.criteria(study);
    if (issues.length > 0) throw new InputError(`Complete the study first. ${issues[0].message}`);
    return new Reviewer(this.synthesis(study), ranking, limits);
  }

  /** The best flowsheets of a study. Throws an InputError that names the cause if there are none. */
  async run(study: Study, top = 10): Promise<SynthesisResult> {
    const { issues, failure, result } = await this.examine(study, top);
    if (result) return result;
    throw new InputError(failure ?? describeIssues(issues));
  }

  /** Balances and sizes one flowsheet of a study. The last is kept, so that a change of prices solves no column again. */
  design(study: Study, flowsheet: Flowsheet, rigorous = false): Design {
    const [prepared, key] = [this.prepare(study), JSON.stringify([flowsheet, rigorous])];
    if (prepared.designed?.key !== key) {
      const design = designFlowsheet(this.synthesis(study), flowsheet, rigorous);
      design.warnings.push(...estimateWarnings(prepared.problem.thermo?.compounds ?? []));
      prepared.designed = { key, design };
    }
    return prepared.designed.design;
  }

  /** The best flowsheets of a study, as one point of a sweep. */
  async contenders(study: Study): Promise<Contender[]> {
    const { issues, failure, result } = await this.examine({ ...study, drawings: undefined }, CONTENDERS);
    if (!result) throw new InputError(failure ?? issues[0].message);
    const { by, energyModel } = result.ranking;
    const rated = result.alternatives.flatMap(({ sfiles, groups, score, figures, products }) => {
      if (!figures || score === null) return [];
      const measured = measureFor(by).of({ totals: figures, annualCost: figures.annualCost, products });
      return {
        sfiles,
        groups,
        score,
        value: by === 'weighted' ? score : by === 'energy' ? figures.energy[energyModel] : measured,
      };
    });
    if (rated.length === 0) throw new InputError('The flowsheets have no numbers.');
    return rated;
  }

  /** A Python script that runs one flowsheet of a study in BioSTEAM. */
  biosteamScript(study: Study, flowsheet: Flowsheet): string {
    return biosteamScript(this.design(study, flowsheet), this.synthesis(study).problem, study.title ?? '');
  }

  /** The superstructure of a study. */
  synthesis(study: Study): Synthesis {
    const prepared = this.prepare(study);
    if (prepared.issues.length > 0) throw new InputError(describeIssues(prepared.issues));
    if (!prepared.synthesis) {
      const problem = prepared.screening ? withSolvents(prepared.problem, prepared.screening) : prepared.problem;
      prepared.synthesis = new Synthesis(
        problem,
        problem.thermo === prepared.problem.thermo ? prepared.screening : undefined,
      );
    }
    return prepared.synthesis;
  }

  /** The screening of every pair. Null until every component is a compound with its properties. */
  analyse(study: Study): Analysis | null {
    const { problem, screening } = this.prepare(study);
    return problem.thermo && screening ? analyse(problem, problem.thermo, screening) : null;
  }

  analysePair(study: Study, [first, second]: readonly [string, string], P: number): PairAnalysis {
    const { problem, letters } = this.prepare(study);
    const check = new Checker(letters);
    if (!problem.thermo) throw new InputError('Every component needs a compound first.');
    if (first === second) throw new InputError('Choose two different components.');
    return analysePair(problem.thermo, check.index(first), check.index(second), P);
  }

  /** The assessment of a design of this study. A price or hazard value that is at fault counts as not given. */
  assess(study: Study, design: Design): Assessment {
    const { problem } = this.synthesis(study);
    return assess(design, problem, this.assessmentData(study, problem).data);
  }

  /** The substitutes for the hot spots of one flowsheet of a study. */
  retrofit(study: Study, flowsheet: Flowsheet): Retrofit {
    const design = this.design(study, flowsheet);
    return retrofit(this.synthesis(study), design, this.assess(study, design).hotSpots);
  }

  assessmentData(study: Study, problem = this.problemOf(study)): { data: AssessmentData; issues: Issue[] } {
    const check = new Checker(
      problem.components.length > 0 ? problem.components.map(({ letter }) => letter) : this.prepare(study).letters,
    );
    return { data: resolveAssessment(study, problem.components, check, this.databank), issues: check.issues };
  }

  /** With the solvents that the search has added, once the flowsheets have been generated. */
  private problemOf(study: Study): Problem {
    const { synthesis, problem } = this.prepare(study);
    return synthesis?.problem ?? problem;
  }

  /** The ranking and limits, with the issues of the whole study. */
  private criteria(study: Study): { issues: Issue[]; ranking: Ranking; limits: Limits } {
    const { letters, issues } = this.prepare(study);
    const check = new Checker(letters);
    const [ranking, limits] = [resolveRanking(study, check), resolveLimits(study, check)];
    return { issues: [...issues, ...check.issues], ranking, limits };
  }

  private prepare(study: Study): Prepared {
    const key = JSON.stringify(Object.entries(study).filter(([field]) => !BESIDE_PROBLEM.includes(field)));
    if (this.last?.key === key) return this.last;
    const letters = sortLetters(Object.keys(study.components));
    const check = new Checker(letters);
    const components = resolveComponents(study, check, this.databank);
    const mixture = resolveMixture(study, components, check, this.databank);
    const problem = withSolventSearch(resolveProcess(study, mixture, check), this.databank);
    // With no usable list of components, every other field would only repeat that fault.
    const issues = components.length === 0 ? check.issues.slice(0, 1) : check.issues;
    this.last = { key, letters, issues, problem, screening: problem.thermo && new Screening(problem, problem.thermo) };
    return this.last;
  }
}

export const describeIssues = (issues: Issue[]): string =>
  issues.map(({ path, message }) => `${path}: ${message}`).join(' ');
