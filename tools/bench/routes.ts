import { execFileSync } from 'node:child_process';
import { loadHighs, openDatabank, openStudy } from '../../src/cli/platform';
import { table } from '../../src/cli/table';
import type { RoutesStudy } from '../../src/engine/study/routesSchema';
import { routesSolver } from '../../src/engine/study/routesSolver';
import { significant } from '../../src/engine/units/format';

/** Starts the argument that asks the benchmark's process for one of these cases. */
export const ROUTES_CASE = 'routes:';

const search = (target: string, direction: RoutesStudy['direction']) => (): RoutesStudy => ({
  ...{ format: 1, kind: 'routes', target, direction },
  search: { steps: 3 },
});

const CASES: [name: string, target: string, study: () => unknown][] = [
  ...['isobutylene-routes', 'methanol-routes', 'bdo-routes'].map((name): (typeof CASES)[number] => [
    name,
    '2 s',
    () => openStudy(`example:${name}`, 'public'),
  ]),
  ['Three steps to dimethyl carbonate', '3 s', search('dimethyl carbonate', 'backward')],
  ['Three steps from isobutene', '3 s', search('isobutene', 'forward')],
  ['Three steps to a new ester', '3 s', search('CCCC(CC)C(=O)OCC', 'backward')],
];

/** One cold run: loading the solver and the code for structures, the search, the rules and the columns. */
export async function measureRoutes(argument: string): Promise<string[]> {
  const study = (await CASES[Number(argument.slice(ROUTES_CASE.length))][2]()) as RoutesStudy;
  const databank = await openDatabank('public');
  const [start, before] = [performance.now(), process.cpuUsage()];
  const { result, failure } = await routesSolver.solve(study, databank, { highs: loadHighs, report: () => undefined });
  const [time, { user, system }] = [performance.now() - start, process.cpuUsage(before)];
  if (!result) throw new Error(failure ?? 'The study is at fault.');
  const figures = [result.screened.length, result.alternatives.length, time, (user + system) / 1000];
  return [...figures, process.resourceUsage().maxRSS / 1024].map((value) => significant(value));
}

export function routesTable(): string {
  const rows = CASES.map(([name, target], at) => {
    const output = execFileSync(process.execPath, [process.argv[1], ROUTES_CASE + at], { encoding: 'utf8' });
    return [name, ...(JSON.parse(output) as string[]), target];
  });
  return table([['Routes', 'Found', 'Designed', 'Cold, ms', 'CPU, ms', 'Peak MB', 'Target'], ...rows], [0, 6]);
}
