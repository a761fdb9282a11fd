// Heat recovery. With CONFORMANCE_DATA and HEAT_SECONDS set, it also solves the matches of the larger published cases.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadHighs, openRunner, openStudy } from '../../src/cli/platform';
import { table } from '../../src/cli/table';
import { seeded } from '../../src/engine/numerics/latticeSearch';
import { HeatRunner } from '../../src/engine/study/heatRunner';
import type { HeatStudy } from '../../src/engine/study/heatSchema';
import { heatNetwork, heatSolver } from '../../src/engine/study/heatSolver';
import type { Study } from '../../src/engine/study/schema';
import { significant } from '../../src/engine/units/format';
import { publishedHeatCases } from '../../tests/support/heatCases';

const run = { highs: loadHighs, report: () => undefined };

function seededStudy(count: number): HeatStudy {
  const random = seeded(1);
  const streams = Array.from({ length: count }, (_, at) => {
    const [low, high] = [random(), random()].map((share) => 320 + 370 * share).sort((a, b) => a - b);
    return { supply: at % 2 ? low : high, target: at % 2 ? high : low, heatCapacityFlow: 1 + 14 * random() };
  });
  const levels = [
    ['hot', 780, 80],
    ['hot', 600, 50],
    ['cold', 290, 20],
  ] as const;
  return {
    format: 1,
    kind: 'heat',
    streams,
    utilities: levels.map(([type, supply, price]) => ({ type, supply, price })),
  };
}

async function timed<T>(work: () => Promise<T>): Promise<[T, string, string]> {
  const [start, used] = [performance.now(), process.cpuUsage()];
  const result = await work();
  return [result, significant(performance.now() - start), significant(process.cpuUsage(used).user / 1000)];
}

async function publishedMatches(folder: string, timeLimit: string): Promise<string> {
  const rows = [['Case', 'Streams', 'Matches', 'Bound', 'Published', 'Status', 'Units', 'Faults', 'ms', 'CPU ms']];
  for (const { id, study, published } of publishedHeatCases(readFileSync(join(folder, 'heat', 'cases.json'), 'utf8'))) {
    if (study.streams.length <= 15 || id === '22sp-ph') continue;
    const [{ matches, exchangers, faults }, ...times] = await timed(() => heatNetwork({ ...study, timeLimit }, run));
    const figures = [
      study.streams.length,
      matches.count,
      matches.bound,
      published.matchesBest,
      matches.status,
      exchangers.length,
      faults.length,
    ];
    rows.push([id, ...figures.map(String), ...times]);
  }
  return table(rows, [0, 5]);
}

export async function measureHeat(): Promise<string> {
  const runner = await openRunner('public');
  const [heat, large] = [new HeatRunner(runner, run), seededStudy(160)];
  const benzene = (await openStudy('example:hda-heat', 'public')) as Study;
  const [{ flowsheet }] = (await runner.run(benzene, 1)).alternatives;
  await loadHighs();
  const cases: [string, string, () => Promise<unknown>][] = [
    ['Targets of 160 streams, first', '100 ms', () => heatSolver.solve(large, runner.databank, run)],
    ['Targets of 160 streams, second', '', () => heatSolver.solve(large, runner.databank, run)],
    ['Targets of 160 streams, third', '100 ms', () => heatSolver.solve(large, runner.databank, run)],
    ['Optimisation of benzene', '5 s', () => heat.optimise(benzene, flowsheet)],
    ['Ranking of benzene with recovery', '', () => heat.ranking(benzene, 10)],
    ['Network of benzene', '', () => heat.network(benzene, flowsheet)],
    ['Network of 160 streams', '', () => heatNetwork(large, run)],
  ];
  const rows = [['Heat recovery', 'ms', 'CPU ms', 'Target']];
  for (const [name, target, work] of cases) {
    const [, ...times] = await timed(work);
    rows.push([name, ...times, target]);
  }
  const { CONFORMANCE_DATA: folder, HEAT_SECONDS: seconds } = process.env;
  return [table(rows, [0, 3]), ...(folder && seconds ? [await publishedMatches(folder, seconds)] : [])].join('\n\n');
}
