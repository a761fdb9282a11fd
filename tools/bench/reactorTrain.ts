import { loadHighs, openDatabank, openStudy } from '../../src/cli/platform';
import { table } from '../../src/cli/table';
import type { ReactorTrainStudy } from '../../src/engine/study/reactorTrainSchema';
import { reactorTrainSolver } from '../../src/engine/study/reactorTrainSolver';
import { significant } from '../../src/engine/units/format';

/** Times the whole search of the cyclohexene example. Nothing is kept from one run to the next. */
export async function measureReactorTrain(): Promise<string> {
  const databank = await openDatabank('public');
  const study = (await openStudy('example:cyclohexene', 'public')) as ReactorTrainStudy;
  const rows = [['Cyclohexene search', 'Points', 'ms', 'CPU ms', 'Target']];
  for (const name of ['First', 'Second', 'Third']) {
    const [start, used] = [performance.now(), process.cpuUsage()];
    const { result } = await reactorTrainSolver.solve(study, databank, { highs: loadHighs, report: () => undefined });
    const times = [performance.now() - start, process.cpuUsage(used).user / 1000];
    const points = result?.options.flatMap(({ unitCosts }) => unitCosts.flat()).length;
    rows.push([name, String(points), ...times.map((time) => significant(time)), '2 s']);
  }
  return table(rows, [0, 4]);
}
