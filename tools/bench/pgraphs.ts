// P-graphs: the speed of the solver as it ships, and of its two methods each on its own.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadHighs } from '../../src/cli/platform';
import { table } from '../../src/cli/table';
import { maximalStructure } from '../../src/engine/pgraph/maximal';
import { restricted, type Problem } from '../../src/engine/pgraph/problem';
import { rankStructures } from '../../src/engine/pgraph/ranking';
import { solutionStructures } from '../../src/engine/pgraph/structures';
import { Checker } from '../../src/engine/study/checker';
import { readStudyFile } from '../../src/engine/study/file';
import type { PGraphStudy } from '../../src/engine/study/pgraphSchema';
import { resolvePGraph } from '../../src/engine/study/resolvePGraph';
import { percent, significant } from '../../src/engine/units/format';
import { layeredGraph, type GraphShape } from './seededGraphs';

const PLAIN = { layers: 4, fixedCost: 100, tangle: 0.2 };

const CASES: [name: string, shape: GraphShape, top: number][] = [
  ['30 units, best 5', { ...PLAIN, units: 30 }, 5],
  ['100 units, best 5', { ...PLAIN, units: 100 }, 5],
  ['500 units, best 1', { ...PLAIN, units: 500 }, 1],
  [
    '500 units, 80 products, tight capacities, best 1',
    { units: 500, layers: 2, fixedCost: 100, tangle: 0, capacity: 200, products: 80 },
    1,
  ],
  ['500 units, tangled, best 1', { ...PLAIN, units: 500, tangle: 0.6 }, 1],
];
/** `patience` is the nodes that branch and bound is given. The methods on their own get only the time to be told apart. */
const METHODS = {
  'As shipped, 10 s': { seconds: 10 },
  'ABB alone, 3 s': { seconds: 3, patience: Infinity },
  'MILP alone, 3 s': { seconds: 3, patience: 0 },
};

function maximalOf(study: PGraphStudy): Problem {
  const whole = resolvePGraph(new Checker([]), study);
  return restricted(whole, maximalStructure(whole).units);
}

function timed(work: () => string): string {
  const [start, cpu] = [performance.now(), process.cpuUsage()];
  const remark = work();
  return `${significant(performance.now() - start)} (${significant(process.cpuUsage(cpu).user / 1000)})${remark}`;
}

/** The textbook's problem is not part of the project, so it is measured only where the conformance data is. */
async function measureCounting(): Promise<string> {
  const file = join(process.env.CONFORMANCE_DATA ?? '', 'pgraph', 'book-3-3-thirty-five-units.in');
  if (!existsSync(file)) return 'Set CONFORMANCE_DATA to time the 3,465 solution structures.';
  const study = (await readStudyFile(readFileSync(file))) as PGraphStudy;
  const limits = { count: Infinity, listed: Infinity, steps: Infinity };
  const list = (): string => ` ms for ${solutionStructures(maximalOf(study), limits).count} structures`;
  return `MSG and SSG, first run: ${timed(list)}. Target: 50 ms.`;
}

export async function measurePGraphs(): Promise<string> {
  const counting = await measureCounting();
  const highs = await loadHighs();
  const rows = CASES.map(([name, shape, top]) => [
    name,
    ...Object.values(METHODS).map((method) =>
      timed(() => {
        const options = { ...method, top, report: () => undefined };
        const { complete, gap } = rankStructures(highs, maximalOf(layeredGraph(1, shape)), options);
        return complete ? '' : gap === undefined ? ', no bound' : `, gap ${percent(gap)} %`;
      }),
    ),
  ]);
  return [
    table([['P-graph, ms (CPU ms)', ...Object.keys(METHODS)], ...rows], [0]),
    `Peak memory: ${significant(process.resourceUsage().maxRSS / 1024)} MB. Target for 500 units: 10 s, 500 MB.`,
    counting,
  ].join('\n');
}
