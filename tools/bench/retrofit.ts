import { openRunner, openStudy } from '../../src/cli/platform';
import { table } from '../../src/cli/table';
import { baseCaseOf, type Study } from '../../src/engine/study/schema';
import { significant } from '../../src/engine/units/format';

/** Times a retrofit, from a solved study to the ranked substitutes. */
export async function measureRetrofit(): Promise<string> {
  const runner = await openRunner('public');
  const rows = [['Retrofit', 'Substitutes', 'ms', 'CPU ms']];
  for (const name of ['cumene-retrofit', 'styrene-retrofit', 'alkanes']) {
    for (const speculative of [false, true]) {
      const study = { ...((await openStudy(`example:${name}`, 'public')) as Study), speculative };
      const { alternatives } = await runner.run(study, 1);
      const [start, used] = [performance.now(), process.cpuUsage()];
      const { sites } = runner.retrofit(study, baseCaseOf(study) ?? alternatives[0].flowsheet);
      const times = [performance.now() - start, process.cpuUsage(used).user / 1000];
      const count = sites.flatMap(({ substitutes }) => substitutes).length;
      rows.push([
        name + (speculative ? ', speculative' : ''),
        String(count),
        ...times.map((time) => significant(time)),
      ]);
    }
  }
  return table(rows, [0]);
}
