import { loadHighs, openDatabank } from '../../src/cli/platform';
import { table } from '../../src/cli/table';
import { solventStudyOf } from '../../src/engine/study/solventSchema';
import { solventSolver } from '../../src/engine/study/solventSolver';
import { significant } from '../../src/engine/units/format';

const CASES = [
  solventStudyOf(['acetone', 'methanol'], [270, 270]),
  solventStudyOf(['acetone', 'chloroform'], [50, 50]),
  solventStudyOf(['benzene', 'cyclohexane'], [50, 50]),
  solventStudyOf(['methanol', 'methyl acetate'], [50, 50]),
  solventStudyOf(['ethanol', 'water'], [85, 15]),
  solventStudyOf(['ethanol', 'water'], [85, 15], { use: 'entrainer' }),
  solventStudyOf(['acetic acid', 'water'], [5, 95], { use: 'extraction' }),
  solventStudyOf(['nitrogen', 'acetone'], [98, 2], { use: 'absorption' }),
];

/** Times the screening of the whole databank, with a design and a cost for every solvent that works. */
export async function measureSolvents(): Promise<string> {
  const databank = await openDatabank('public');
  const rows = [['Solvent selection, target 2 s', 'Tried', 'Ranked', 'ms', 'CPU ms']];
  for (const study of CASES) {
    const [start, used] = [performance.now(), process.cpuUsage()];
    const { result } = await solventSolver.solve(study, databank, { highs: loadHighs, report: () => undefined });
    const times = [performance.now() - start, process.cpuUsage(used).user / 1000];
    const figures = [result?.tried ?? 0, result?.solvents.length ?? 0, ...times].map((each) => significant(each));
    rows.push([`${result?.pair.join(' and ')}, ${result?.use}`, ...figures]);
  }
  return table(rows, [0]);
}
