import { InputError } from '../errors';
import type { Flowsheet } from '../flowsheet/flowsheet';
import { designNetwork, type Network } from '../heat/network';
import { optimiseProcess, type Optimum } from '../integration/optimise';
import {
  heatedDesign,
  recover,
  rerank,
  type HeatedDesign,
  type Recovery,
  type Reranking,
} from '../integration/recovery';
import { processVariables, type ProcessVariable } from '../integration/variables';
import { TIME_LIMIT } from '../optimization/progress';
import type { Synthesis } from '../synthesis/synthesis';
import type { QuantityKind } from '../units/quantity';
import { Checker, PRESSURE, type Issue, type Range } from './checker';
import { APPROACH, SECONDS } from './resolveHeat';
import { REFLUX_FACTOR } from './resolveProcess';
import { describeIssues, type StudyRunner } from './runner';
import type { Study } from './schema';
import type { Run } from './solver';

const BOUNDS: Record<ProcessVariable['kind'], [QuantityKind, Range]> = {
  purge: ['fraction', { above: 0, below: 1, message: 'A purge must be above 0 and below 100 %.' }],
  conversion: ['fraction', { above: 0, most: 1, message: 'A conversion must be above 0 and at most 100 %.' }],
  pressure: ['pressure', PRESSURE],
  reflux: ['number', REFLUX_FACTOR],
};

const kindOf = (key: string): ProcessVariable['kind'] =>
  key === 'purge' ? key : key === 'refluxFactor' ? 'reflux' : key.startsWith('conversion') ? 'conversion' : 'pressure';

interface HeatSettings {
  approach?: number;
  seconds: number;
  bounds: Map<string, Partial<Pick<ProcessVariable, 'min' | 'max' | 'varied'>>>;
  issues: Issue[];
}

/** The `heat` section of a synthesis study. */
export function heatSettings({ heat = {} }: Study): HeatSettings {
  const check = new Checker([]);
  const bounds = Object.entries(heat.variables ?? {}).map(([key, given]) => {
    const [min, max] = (['min', 'max'] as const).map((end) =>
      check.number(`heat.variables.${key}.${end}`, given[end], ...BOUNDS[kindOf(key)]),
    );
    if (min !== undefined && max !== undefined && min > max)
      check.fault(`heat.variables.${key}.max`, 'It cannot be below the lower bound.');
    return [key, { min, max, varied: given.vary }] as const;
  });
  return {
    approach: check.number('heat.minApproach', heat.minApproach, 'temperatureDifference', APPROACH),
    seconds: check.number('heat.timeLimit', heat.timeLimit, 'time', SECONDS) ?? TIME_LIMIT,
    bounds: new Map(bounds),
    issues: check.issues,
  };
}

function refuse(issues: Issue[]): void {
  if (issues.length > 0) throw new InputError(describeIssues(issues));
}

/** Heat recovery for the flowsheets of a synthesis study. It keeps the last streams, so that another approach designs nothing again. */
export class HeatRunner {
  private last?: { synthesis: Synthesis; key: string; heated: HeatedDesign };

  constructor(
    private readonly runner: StudyRunner,
    private readonly run: Run,
  ) {}

  async recovery(study: Study, flowsheet: Flowsheet, rigorous = false): Promise<Recovery> {
    const highs = await this.run.highs();
    return recover(highs, this.heated(study, flowsheet, rigorous), this.approach(study), study.heat?.temperatureUnit);
  }

  /** A `quick` network has its matches from greedy packing alone. */
  async network(study: Study, flowsheet: Flowsheet, rigorous = false, quick = false): Promise<Network> {
    const { targets } = await this.recovery(study, flowsheet, rigorous);
    if (targets.problem.streams.length === 0) throw new InputError('This flowsheet has no stream to heat or cool.');
    const { seconds, issues } = heatSettings(study);
    refuse(issues.filter(({ path }) => path === 'heat.timeLimit'));
    const { assumptions } = this.runner.synthesis(study).problem;
    return designNetwork(await this.run.highs(), targets, assumptions, quick ? 0 : seconds, this.run.report);
  }

  /** The study's `top` flowsheets by its own criterion, or by energy if recovery has no bearing on that. */
  async ranking(study: Study, top: number): Promise<Reranking> {
    const { alternatives, ranking } = await this.runner.run(study, top);
    const by = ranking.by === 'cost' || ranking.by === 'carbon' ? ranking.by : 'energy';
    return rerank(
      await this.run.highs(),
      this.runner.synthesis(study),
      alternatives,
      by,
      this.approach(study),
      this.run.report,
    );
  }

  /** With the study's bounds. One that is at fault counts as not given, and a default bound gives way to a given one. */
  variables(study: Study, flowsheet: Flowsheet): ProcessVariable[] {
    const { bounds } = heatSettings(study);
    return processVariables(this.heated(study, flowsheet, false).design, this.runner.synthesis(study).problem).map(
      (usual) => {
        const { min, max, varied = usual.varied } = bounds.get(usual.key) ?? {};
        return {
          ...usual,
          min: min ?? Math.min(usual.min, max ?? Infinity),
          max: max ?? Math.max(usual.max, min ?? 0),
          varied,
        };
      },
    );
  }

  async optimise(study: Study, flowsheet: Flowsheet): Promise<Optimum> {
    const synthesis = this.runner.synthesis(study);
    const { data, issues } = this.runner.assessmentData(study);
    const variables = this.variables(study, flowsheet);
    const faults = variables.flatMap(({ key, label, varied }) =>
      heatSettings(study).issues.flatMap(({ path, message }) =>
        varied && path.startsWith(`heat.variables.${key}.`)
          ? { path: `${label}, ${path.endsWith('.min') ? 'lower' : 'upper'} bound`, message }
          : [],
      ),
    );
    refuse([...faults, ...issues]);
    const goal = { objective: study.heat?.objective ?? 'profit', approach: this.approach(study), variables };
    return optimiseProcess(await this.run.highs(), synthesis, flowsheet, data, goal, this.run.report);
  }

  private approach(study: Study): number {
    const { approach, issues } = heatSettings(study);
    refuse(issues.filter(({ path }) => path === 'heat.minApproach'));
    return approach ?? this.runner.synthesis(study).problem.assumptions.approach;
  }

  private heated(study: Study, flowsheet: Flowsheet, rigorous: boolean): HeatedDesign {
    const [synthesis, key] = [this.runner.synthesis(study), JSON.stringify([flowsheet, rigorous])];
    if (this.last?.synthesis !== synthesis || this.last.key !== key)
      this.last = { synthesis, key, heated: heatedDesign(synthesis, flowsheet, rigorous) };
    return this.last.heated;
  }
}
