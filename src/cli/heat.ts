import { InputError } from '../engine/errors';
import { streamRows } from '../engine/heat/tables';
import type { Case } from '../engine/integration/optimise';
import { baselineText, optimumRows, optimumText, recoveryRows, rerankingRows } from '../engine/integration/tables';
import type { Totals } from '../engine/assessment/totals';
import { applyOptimum, heatStudyOf } from '../engine/study/heatEdits';
import { HeatRunner } from '../engine/study/heatRunner';
import { heatSolver } from '../engine/study/heatSolver';
import { GJ_PER_HOUR, HOUR } from '../engine/units/constants';
import { listed } from '../engine/units/format';
import { namedFlowsheet } from './design';
import { wholeNumber, type Command } from './options';
import { loadHighs, openRunner, openStudy } from './platform';
import { table, warningLines } from './table';

const MODES = ['network', 'rank', 'optimise', 'streams'];
const MOST_RANKED = 200;

const totalsJson = ({ heating, cooling, power, utilityCost, carbon }: Totals): object => ({
  heating: heating / GJ_PER_HOUR,
  cooling: cooling / GJ_PER_HOUR,
  power: power / GJ_PER_HOUR,
  utilityCost,
  carbon: carbon * HOUR,
});

export const heatCommand: Command = {
  usage: 'heat STUDY [--sfiles S] [--network|--rank [--top N]|--optimise|--streams] [--json]',
  values: ['sfiles', 'top'],
  flags: [...MODES, 'json'],

  async run({ positionals, values, flags }, assets) {
    if (positionals.length !== 1) throw new InputError('Name one study: a file, or example:NAME.');
    if (MODES.filter((mode) => flags.has(mode)).length > 1)
      throw new InputError(
        `Choose one of ${listed(
          MODES.map((mode) => `--${mode}`),
          'or',
        )}.`,
      );
    const study = await openStudy(positionals[0], assets);
    if (study.kind !== 'synthesis')
      throw new InputError(
        'Only a synthesis study has flowsheets to take streams from. Solve this one with "flowloom run".',
      );
    const runner = await openRunner(assets);
    const heat = new HeatRunner(runner, { highs: loadHighs, report: () => undefined });
    const print = (json: object, parts: (string | string[][])[], warnings: string[]): string =>
      flags.has('json')
        ? JSON.stringify({ ...json, warnings }, null, 2)
        : [
            ...parts.map((part) => (typeof part === 'string' ? part : `\n${table(part, [0])}\n`)),
            ...warningLines(warnings),
          ].join('\n');

    if (flags.has('rank')) {
      const ranking = await heat.ranking(study, wholeNumber('top', values.top ?? '10', 1, MOST_RANKED));
      return print(
        ranking,
        [`${ranking.label}, from the design of each flowsheet.`, rerankingRows(ranking)],
        ranking.warnings,
      );
    }
    const flowsheet =
      values.sfiles === undefined
        ? (await runner.run(study, 1)).alternatives[0].flowsheet
        : namedFlowsheet(study, values.sfiles);
    if (flags.has('optimise')) {
      const optimum = await heat.optimise(study, flowsheet);
      const { base, recovered, best, variables, trials, failures, warnings } = optimum;
      const json = ({ values: own, profit, netProfit, totals }: Case): object => ({
        variables: Object.fromEntries(variables.map(({ key }, at) => [key, own[at]])),
        profit,
        netProfit,
        ...totalsJson(totals),
      });
      applyOptimum(study, optimum);
      return print(
        { before: json(base), recovered: json(recovered), after: json(best), trials, failures, study },
        [optimumText(optimum), optimumRows(optimum)],
        warnings,
      );
    }
    const recovery = await heat.recovery(study, flowsheet);
    const { targets, before, after, leftOut } = recovery;
    if (flags.has('streams')) return JSON.stringify(heatStudyOf(targets.problem, study), null, 2);
    const network = flags.has('network') ? await heat.network(study, flowsheet) : undefined;
    const result = { targets, network, warnings: [baselineText(recovery) ?? [], network?.faults ?? []].flat() };
    const notes = leftOut.length > 0 ? [`Left on their own utilities: ${listed(leftOut)}.`] : [];
    return print(
      { ...heatSolver.json(result), before: totalsJson(before), after: totalsJson(after), leftOut },
      [recoveryRows(recovery), streamRows(targets.problem), ...notes, ...heatSolver.text(result)],
      result.warnings,
    );
  },
};
