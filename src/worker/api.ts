import wasmUrl from 'highs/runtime?url';
import type { Design } from '../engine/design/results';
import type { Completion, NextGroup } from '../engine/drawing/reviewer';
import { InputError } from '../engine/errors';
import type { Flowsheet, ProcessGroup } from '../engine/flowsheet/flowsheet';
import type { Port } from '../engine/flowsheet/graph';
import type { Network } from '../engine/heat/network';
import type { Optimum } from '../engine/integration/optimise';
import type { Recovery, Reranking } from '../engine/integration/recovery';
import type { ProcessVariable } from '../engine/integration/variables';
import { loadChemistry } from '../engine/molecules/library';
import { describeStructure, suggestCompounds, type Suggestion } from '../engine/molecules/search';
import { Structure } from '../engine/molecules/structure';
import type { Highs, ModelFormat } from '../engine/optimization/highs';
import type { Report } from '../engine/optimization/progress';
import type { Retrofit } from '../engine/retrofit/results';
import type { ColumnStudy } from '../engine/study/columnSchema';
import { planSearch, tryColumn, type SearchPlan, type Trial } from '../engine/study/columnTrial';
import { searchSpace, type SearchSpace } from '../engine/study/columnVariables';
import { HeatRunner, heatSettings } from '../engine/study/heatRunner';
import type { HeatStudy } from '../engine/study/heatSchema';
import { heatNetwork } from '../engine/study/heatSolver';
import type { DetailRequest, SolventDetail } from '../engine/solventSelection/detail';
import type { AnyStudy } from '../engine/study/kinds';
import type { SolventStudy } from '../engine/study/solventSchema';
import { solventDetail } from '../engine/study/solventSolver';
import type { Run } from '../engine/study/solver';
import { modelFile, solverOf, type OtherStudy } from '../engine/study/solvers';
import { StudyRunner, type Outcome } from '../engine/study/runner';
import type { Contender } from '../engine/study/sweep';
import type { Study } from '../engine/study/schema';
import type { Assessment } from '../engine/sustainability/results';
import type { Analysis, PairAnalysis } from '../engine/synthesis/analysis';
import { loadDatabank } from '../engine/thermo/databank';
import { ESTIMATE_SOURCES } from '../engine/thermo/estimates';

export type Match = Suggestion;

/** The engine, as the page calls it. Arguments and results are plain data. */
export class EngineApi {
  private solver?: Promise<Highs>;
  private heatRunner?: HeatRunner;
  private loaded?: Promise<StudyRunner>;

  /** `base` is the address of the page, beside which the databank lies. */
  constructor(
    private readonly base: string,
    private readonly report: Report = () => undefined,
  ) {}

  async examine(study: AnyStudy, top: number): Promise<Outcome> {
    const runner = await this.runner();
    if (study.kind === 'synthesis') {
      const outcome = await runner.examine(study, top);
      return { ...outcome, assessmentIssues: [...(outcome.assessmentIssues ?? []), ...heatSettings(study).issues] };
    }
    const {
      issues,
      failure,
      components = [],
      result,
      partial,
    } = await solverOf(study as OtherStudy).solve(study as OtherStudy, runner.databank, this.run());
    return { issues, failure, components, result: null, reviews: {}, computed: result, partial };
  }

  async modelFile(study: AnyStudy, format: ModelFormat): Promise<string> {
    return modelFile(study, format, (await this.runner()).databank, this.run());
  }

  async columnSearchSpace(study: ColumnStudy): Promise<SearchSpace | null> {
    return searchSpace(study, (await this.runner()).databank);
  }

  async planColumnSearch(study: ColumnStudy): Promise<SearchPlan> {
    return planSearch(study, (await this.runner()).databank);
  }

  async tryColumn(plan: SearchPlan, values: number[]): Promise<Trial> {
    return tryColumn(plan, values, (await this.runner()).databank);
  }

  async design(study: Study, flowsheet: Flowsheet, rigorous = false): Promise<Design> {
    return (await this.runner()).design(study, flowsheet, rigorous);
  }

  /** A runner of its own leaves the open study's superstructure where it is. */
  async contenders(study: Study): Promise<Contender[]> {
    return new StudyRunner((await this.runner()).databank, this.loadHighs).contenders(study);
  }

  /** The flowsheet with the outlets of each separation where they really are. */
  async upright(study: Study, flowsheet: Flowsheet): Promise<Flowsheet> {
    return (await this.runner()).reviewer(study).upright(flowsheet);
  }

  async biosteamScript(study: Study, flowsheet: Flowsheet): Promise<string> {
    return (await this.runner()).biosteamScript(study, flowsheet);
  }

  async assess(study: Study, flowsheet: Flowsheet, rigorous: boolean): Promise<Assessment> {
    const runner = await this.runner();
    return runner.assess(study, runner.design(study, flowsheet, rigorous));
  }

  async retrofit(study: Study, flowsheet: Flowsheet): Promise<Retrofit> {
    return (await this.runner()).retrofit(study, flowsheet);
  }

  async heatNetwork(study: HeatStudy, quick: boolean): Promise<Network> {
    return heatNetwork(study, this.run(), quick);
  }

  async heatRecovery(study: Study, flowsheet: Flowsheet, rigorous: boolean): Promise<Recovery> {
    return (await this.heat()).recovery(study, flowsheet, rigorous);
  }

  async plantNetwork(study: Study, flowsheet: Flowsheet, rigorous: boolean, quick: boolean): Promise<Network> {
    return (await this.heat()).network(study, flowsheet, rigorous, quick);
  }

  async rankWithRecovery(study: Study, top: number): Promise<Reranking> {
    return (await this.heat()).ranking(study, top);
  }

  async processVariables(study: Study, flowsheet: Flowsheet): Promise<ProcessVariable[]> {
    return (await this.heat()).variables(study, flowsheet);
  }

  async optimiseProcess(study: Study, flowsheet: Flowsheet): Promise<Optimum> {
    return (await this.heat()).optimise(study, flowsheet);
  }

  async analyse(study: Study): Promise<Analysis | null> {
    return (await this.runner()).analyse(study);
  }

  async analysePair(study: Study, pair: [string, string], pressure: number): Promise<PairAnalysis> {
    return (await this.runner()).analysePair(study, pair, pressure);
  }

  async nextGroups(study: Study, flowsheet: Flowsheet, port: Port): Promise<NextGroup[]> {
    return (await this.runner()).reviewer(study).nextGroups(flowsheet, port);
  }

  async complete(study: Study, flowsheet: Flowsheet): Promise<Completion> {
    return (await this.runner()).reviewer(study).complete(flowsheet);
  }

  /** The study's feeds and reactor, as groups to draw. */
  async frontGroups(study: Study): Promise<ProcessGroup[]> {
    return (await this.runner()).reviewer(study).frontGroups();
  }

  /** The design and the diagrams of one candidate. */
  async solventDetail(study: SolventStudy, request: DetailRequest): Promise<SolventDetail | null> {
    return solventDetail(study, (await this.runner()).databank, request);
  }

  async search(text: string): Promise<Match[]> {
    return suggestCompounds(text, (await this.runner()).databank, 8);
  }

  /** The compound that a SMILES stands for, or what is wrong with it. */
  async structure(smiles: string): Promise<Match> {
    return describeStructure(smiles, (await this.runner()).databank);
  }

  /** The structural formula of a SMILES, as an SVG document. */
  async structureDrawing(smiles: string): Promise<string> {
    await loadChemistry();
    return new Structure(smiles).drawing();
  }

  /** The citation of each source key, and the name of each UNIFAC subgroup. */
  async glossary(): Promise<{ sources: Record<string, string>; subgroups: Record<string, string> }> {
    const { sources, subgroups } = (await this.runner()).databank.tables;
    const names = Object.entries(subgroups).map(([id, { name }]) => [id, name] as const);
    return { sources: { ...sources, ...ESTIMATE_SOURCES }, subgroups: Object.fromEntries(names) };
  }

  private readonly loadHighs = (): Promise<Highs> =>
    (this.solver ??= import('highs').then(({ default: load }) => load({ locateFile: () => wasmUrl })));

  private async heat(): Promise<HeatRunner> {
    const runner = await this.runner();
    return (this.heatRunner ??= new HeatRunner(runner, this.run()));
  }

  private run(): Run {
    return { highs: this.loadHighs, report: this.report };
  }

  private runner(): Promise<StudyRunner> {
    const read = async (file: string): Promise<unknown> => {
      const response = await fetch(new URL(`databank/${file}`, this.base)).catch(() => null);
      if (response?.ok) return response.json();
      this.loaded = undefined;
      throw new InputError('The databank could not be loaded. Check the connection, and edit anything to try again.');
    };
    return (this.loaded ??= loadDatabank(read).then((databank) => new StudyRunner(databank, this.loadHighs)));
  }
}
