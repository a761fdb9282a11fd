import { loadHighs, openDatabank, openStudy } from '../../src/cli/platform';
import { table } from '../../src/cli/table';
import { GROUP_NAMES } from '../../src/engine/solventDesign/buildingGroups';
import type { SolventDesignStudy } from '../../src/engine/study/solventDesignSchema';
import { solventDesignSolver } from '../../src/engine/study/solventDesignSolver';
import { groupDigits, significant } from '../../src/engine/units/format';

const CASES: Record<string, Partial<SolventDesignStudy>> = {
  'The example, loading the library': {},
  'The example again': {},
  'Up to 10 groups': { size: { most: 10 } },
  'Every group, stopped at the limit': { groups: GROUP_NAMES, size: { most: 16, functional: 4 } },
  'The same, from 16 groups up': { groups: GROUP_NAMES, size: { least: 16, most: 16, functional: 4 } },
};

/** Times solvent design, from the study to the ranked lists. */
export async function measureMolecules(): Promise<string> {
  const databank = await openDatabank('public');
  const example = (await openStudy('example:solvent-design', 'public')) as SolventDesignStudy;
  const rows = [['Solvent design', 'Molecules', 'Solvents', 'ms', 'CPU ms']];
  for (const [name, change] of Object.entries(CASES)) {
    const [start, used] = [performance.now(), process.cpuUsage()];
    const run = { highs: loadHighs, report: () => undefined };
    const { result } = await solventDesignSolver.solve({ ...example, ...change }, databank, run);
    const times = [performance.now() - start, process.cpuUsage(used).user / 1000];
    const counts = [result?.built, result?.count].map((count) => groupDigits(String(count)));
    rows.push([name, ...counts, ...times.map((time) => significant(time))]);
  }
  return table(rows, [0]);
}
