import { InputError } from '../engine/errors';
import { beforeAndAfter, conclusion, searchColumn, withValues } from '../engine/study/columnSearch';
import { planSearch, tryColumn, type Figures } from '../engine/study/columnTrial';
import { unknownFieldWarnings, type AnyStudy } from '../engine/study/kinds';
import type { Databank } from '../engine/thermo/databank';
import { GJ_PER_HOUR } from '../engine/units/constants';
import { listed } from '../engine/units/format';
import { table, warningLines } from './table';

/** What `flowloom run --optimise` prints. */
export async function optimised(study: AnyStudy, databank: Databank, asJson: boolean): Promise<string> {
  if (study.kind !== 'column')
    throw new InputError(`--optimise takes a study of the kind "column", and this one is of the kind "${study.kind}".`);
  const plan = planSearch(study, databank);
  const state = await searchColumn(plan, async (batch) => batch.map((values) => tryColumn(plan, values, databank)));
  const { best, trials, failures, settled, history } = state;
  const { verdict, warnings: own } = conclusion(plan, state);
  if (!best) throw new InputError(verdict);
  const warnings = [...own, ...unknownFieldWarnings(study)];
  if (!asJson) {
    return [
      `${verdict} That took ${trials} trials, of which ${failures} had no solution.`,
      ...(plan.held.length > 0 ? [`Also held: ${listed(plan.held)}.`] : []),
      '',
      table([['', 'Before', 'After'], ...beforeAndAfter(plan, best)], [0]),
      ...warningLines(warnings),
    ].join('\n');
  }
  const json = ({ values, reboilerDuty, recovery, ...rest }: Figures): object => ({
    variables: Object.fromEntries(plan.variables.map(({ label }, at) => [label, values[at]])),
    reboilerDuty: reboilerDuty / GJ_PER_HOUR,
    recovery: recovery && { ...recovery, reboilerDuty: recovery.reboilerDuty / GJ_PER_HOUR },
    ...rest,
  });
  const ends = { before: plan.before.figures && json(plan.before.figures), after: json(best) };
  const search = { trials, failures, settled, held: plan.held, history };
  return JSON.stringify({ ...ends, ...search, study: withValues(plan, best.values), warnings }, null, 2);
}
