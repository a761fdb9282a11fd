// A hybrid study and the column optimiser, on one core.
import { openDatabank, openStudy } from '../../src/cli/platform';
import { table } from '../../src/cli/table';
import type { ColumnStudy } from '../../src/engine/study/columnSchema';
import { searchColumn } from '../../src/engine/study/columnSearch';
import { planSearch, tryColumn } from '../../src/engine/study/columnTrial';
import type { HybridStudy } from '../../src/engine/study/hybridSchema';
import { hybridSolver } from '../../src/engine/study/hybridSolver';
import { hybridStudy } from '../../src/engine/study/newHybrid';
import { significant } from '../../src/engine/units/format';

async function timed(name: string, work: () => unknown): Promise<string[]> {
  const [start, used] = [performance.now(), process.cpuUsage()];
  await work();
  const { user, system } = process.cpuUsage(used);
  return [name, significant(performance.now() - start), significant((user + system) / 1e3)];
}

export async function measureHybrids(assets: string): Promise<string> {
  const databank = await openDatabank(assets);
  const methanol = (await openStudy('example:methanol-water-hybrid', assets)) as HybridStudy;
  const ethanol = hybridStudy(['ethanol', 'water'], [10, 90], '1 atm', [0.995, 0.995]);
  const plan = planSearch((await openStudy('example:extractive-column', assets)) as ColumnStudy, databank);
  const rows = [
    await timed('Methanol and water hybrid', () => hybridSolver.solve(methanol, databank)),
    await timed('The same, again', () => hybridSolver.solve(methanol, databank)),
    await timed('Ethanol and water hybrid', () => hybridSolver.solve(ethanol, databank)),
    await timed('Extractive column, optimised', () =>
      searchColumn(plan, async (batch) => batch.map((values) => tryColumn(plan, values, databank))),
    ),
  ];
  return table([['Case', 'ms', 'CPU ms'], ...rows], [0]);
}
