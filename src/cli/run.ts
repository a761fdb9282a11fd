import { InputError } from '../engine/errors';
import { synthesisJson, type AlternativeJson } from '../engine/study/json';
import { unknownFieldWarnings } from '../engine/study/kinds';
import { retrofitJson } from '../engine/study/retrofitJson';
import { describeIssues, MAX_TOP } from '../engine/study/runner';
import type { Run } from '../engine/study/solver';
import { modelFile, solverOf, type OtherStudy } from '../engine/study/solvers';
import type { Databank } from '../engine/thermo/databank';
import { RANK_CHOICES, TIE_MARGIN } from '../engine/synthesis/criteria';
import { groupDigits, percent, significant } from '../engine/units/format';
import { optimised } from './optimise';
import { oneOf, wholeNumber, type Command } from './options';
import { loadHighs, openDatabank, openRunner, openStudy } from './platform';
import { retrofitLines, retrofitOf } from './retrofit';
import { table, warningLines } from './table';

function row(alternative: AlternativeJson): string[] {
  const { rank, energyIndex, annualCost, carbon, purity, speculative, meetsSpecification, sfiles } = alternative;
  const purities = Object.entries(purity).map(([letters, value]) => `${letters} ${percent(value)}`);
  const marks = `${speculative ? ' speculative' : ''}${meetsSpecification === false ? ' off-spec' : ''}`;
  const cost = annualCost === null ? null : annualCost / 1e6;
  return [
    String(rank),
    significant(energyIndex),
    significant(cost),
    significant(carbon),
    purities.join(', '),
    Object.values(alternative.recovery).map(percent).join(', '),
    sfiles + marks,
  ];
}

async function solveOther(study: OtherStudy, databank: Databank, run: Run, asJson: boolean): Promise<string> {
  const solver = solverOf(study);
  const { issues, failure, result } = await solver.solve(study, databank, run);
  if (result === null) throw new InputError(failure ?? describeIssues(issues));
  const json = solver.json(result);
  const warnings = [...json.warnings, ...unknownFieldWarnings(study)];
  if (asJson) return JSON.stringify({ ...json, warnings }, null, 2);
  const parts = solver.text(result).map((part) => (typeof part === 'string' ? part : `\n${table(part, [0])}\n`));
  return [...parts, ...warningLines(warnings)].join('\n');
}

export const runCommand: Command = {
  usage: `run STUDY [--top N] [--rank-by ${RANK_CHOICES.join('|')}] [--base SFILES] [--structures] [--network] [--optimise] [--model lp|mps] [--json]`,
  values: ['top', 'rank-by', 'base', 'model'],
  flags: ['json', 'structures', 'network', 'optimise'],

  async run({ positionals, values, flags }, assets) {
    if (positionals.length !== 1) throw new InputError('Name one study: a file, or example:NAME.');
    const top = wholeNumber('top', values.top ?? '10', 1, MAX_TOP);
    const study = await openStudy(positionals[0], assets);
    const run: Run = {
      highs: loadHighs,
      report: () => undefined,
      top: values.top === undefined ? undefined : top,
      structures: flags.has('structures'),
      network: flags.has('network'),
    };
    if (values.model !== undefined)
      return modelFile(study, oneOf('model', values.model, ['lp', 'mps']), await openDatabank(assets), run);
    if (flags.has('optimise')) return optimised(study, await openDatabank(assets), flags.has('json'));
    if (study.kind !== 'synthesis' && values.base !== undefined)
      throw new InputError('--base names a flowsheet to retrofit, and only a synthesis study has flowsheets.');
    if (study.kind !== 'synthesis')
      return solveOther(study as OtherStudy, await openDatabank(assets), run, flags.has('json'));
    if (values['rank-by'] !== undefined)
      study.ranking = { ...study.ranking, by: oneOf('rank-by', values['rank-by'], RANK_CHOICES) };
    const runner = await openRunner(assets);
    const result = await runner.run(study, top);
    const json = synthesisJson(result);
    const { found, warning } = retrofitOf(runner, study, values.base);
    if (warning) json.warnings = [...json.warnings, warning];
    if (flags.has('json')) return JSON.stringify({ ...json, retrofit: found && retrofitJson(found) }, null, 2);

    const { by, energyModel } = result.ranking;
    const legend = runner
      .synthesis(study)
      .problem.components.flatMap(({ letter, name, compound, automatic }) =>
        compound && (!automatic || result.solvents.some((each) => each.letter === letter)) ? [`${letter} ${name}`] : [],
      );
    const energy = energyModel === 'group-contribution' ? 'Energy index' : 'Energy GJ/h';
    return [
      ...[study.title, legend.join(', ')].filter(Boolean),
      `${groupDigits(json.count)} flowsheet${json.count === '1' ? '' : 's'}, ranked by ${by === 'weighted' ? 'a weighted sum' : by}. Those within ${100 * TIE_MARGIN} % share a rank.`,
      '',
      table(
        [
          ['Rank', energy, 'Cost M$/yr', 'CO₂e kg/h', 'Purity mol %', 'Recovery %', 'SFILES'],
          ...json.alternatives.map(row),
        ],
        [4, 5, 6],
      ),
      ...(found ? retrofitLines(found) : []),
      ...warningLines(json.warnings),
    ].join('\n');
  },
};
