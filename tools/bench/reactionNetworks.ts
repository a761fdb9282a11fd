import { execFileSync } from 'node:child_process';
import { loadHighs, openDatabank, openStudy } from '../../src/cli/platform';
import { table } from '../../src/cli/table';
import type { ReactionNetworkStudy } from '../../src/engine/study/reactionNetworkSchema';
import { reactionNetworkSolver } from '../../src/engine/study/reactionNetworkSolver';
import { significant } from '../../src/engine/units/format';
import { seededNetwork } from './seededNetworks';

/** Starts the argument that asks the benchmark's process for one of these cases. */
export const NETWORK_CASE = 'reaction-network:';

const LARGE = '10 s, 500 MB';
const limited = { reactorCost: '1 M$', mostReactors: 8 };

const CASES: [name: string, target: string, study: () => unknown][] = [
  ['Limonene, all runners-up and its sweep', '1 s', () => openStudy('example:limonene', 'public')],
  ['100 reactions, the best', LARGE, () => ({ ...seededNetwork(1, 100), alternatives: 1 })],
  ['100 reactions, the best 10', LARGE, () => seededNetwork(1, 100)],
  [
    'With a cost and a limit on reactors, the best',
    LARGE,
    () => ({ ...seededNetwork(1, 100), ...limited, alternatives: 1 }),
  ],
  ['The same, the best 10', '', () => ({ ...seededNetwork(1, 100), ...limited })],
];

/** One cold run, which includes loading the solver. */
export async function measureNetwork(argument: string): Promise<string[]> {
  const study = (await CASES[Number(argument.slice(NETWORK_CASE.length))][2]()) as ReactionNetworkStudy;
  const databank = await openDatabank('public');
  const [start, before] = [performance.now(), process.cpuUsage()];
  const run = { highs: loadHighs, report: () => undefined };
  const { result, failure } = await reactionNetworkSolver.solve(study, databank, run);
  const [time, { user, system }] = [performance.now() - start, process.cpuUsage(before)];
  if (!result) throw new Error(failure ?? 'The study is at fault.');
  const figures = [time, (user + system) / 1000, process.resourceUsage().maxRSS / 1024];
  return [result.status, String(result.alternatives[0].active.length), ...figures.map((value) => significant(value))];
}

export function networkTable(): string {
  const rows = CASES.map(([name, target], at) => {
    const output = execFileSync(process.execPath, [process.argv[1], NETWORK_CASE + at], { encoding: 'utf8' });
    return [name, ...(JSON.parse(output) as string[]), target];
  });
  return table(
    [['Reaction network', 'Status', 'Reactions used', 'Cold, ms', 'CPU, ms', 'Peak MB', 'Target'], ...rows],
    [0, 6],
  );
}
