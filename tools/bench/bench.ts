// Each case runs in a process of its own, so that its first run is cold and its memory is its own.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { loadHighs, openDatabank, openStudy } from '../../src/cli/platform';
import { table } from '../../src/cli/table';
import { StudyRunner } from '../../src/engine/study/runner';
import type { Study } from '../../src/engine/study/schema';
import { groupDigits, significant } from '../../src/engine/units/format';
import { FIFTEEN_ALKANES, separationStudy, TEN_HYDROCARBONS, TEN_MIXED } from './mixtures';
import { measureNetwork, NETWORK_CASE, networkTable } from './reactionNetworks';
import { measureRoutes, ROUTES_CASE, routesTable } from './routes';

interface Case {
  name: string;
  target: string;
  study(): Study | Promise<Study>;
  /** If given, the study is solved first and only the run after this change is timed. */
  change?: Partial<Study>;
  top?: number;
  /** If given, only the design of the best flowsheet is timed. */
  design?: 'shortcut' | 'rigorous';
  /** This many runs are left out, while the JavaScript engine compiles. */
  warmUp?: number;
}

const ASSETS = 'public';
const REPEATS = 5;
const benzene = (): Promise<Study> => openStudy('example:hda', ASSETS) as Promise<Study>;

const CASES: Case[] = [
  { name: 'Benzene, ranked again by cost', target: '100 ms', study: benzene, change: { ranking: { by: 'cost' } } },
  { name: 'Benzene, after an edit of the purge', target: '100 ms', study: benzene, change: { purge: 0.25 } },
  { name: 'Benzene, best flowsheet balanced', target: '20 ms', study: benzene, design: 'shortcut' },
  { name: 'The same, after 50 runs', target: '20 ms', study: benzene, design: 'shortcut', warmUp: 50 },
  { name: 'The same, with rigorous columns', target: '', study: benzene, design: 'rigorous' },
  {
    name: 'Ethanol and water, with the search for solvents',
    target: '',
    study: () => separationStudy(['ethanol', 'water']),
  },
  {
    name: '15 alkanes by distillation',
    target: '500 ms',
    study: () => separationStudy(FIFTEEN_ALKANES, { techniques: ['dl'] }),
  },
  {
    name: '10 mixed, every technique',
    target: '2 s, 300 MB',
    study: () => separationStudy(TEN_MIXED, { speculative: true }),
  },
  {
    name: '10 hydrocarbons, every technique',
    target: '2 s, 300 MB',
    study: () => separationStudy(TEN_HYDROCARBONS, { speculative: true }),
  },
  {
    name: 'The same, top 20 with two limits',
    target: '',
    study: () => separationStudy(TEN_HYDROCARBONS, { speculative: true }),
    change: { limits: { units: { 'lm+gm+pv': 1, cz: 1 } } },
    top: 20,
  },
];

async function measure({ study, change, design, warmUp = 0, top = 100 }: Case): Promise<string[]> {
  const databank = await openDatabank(ASSETS);
  const times: number[] = [];
  let [count, megabytes] = ['', 0];
  for (let repeat = 0; repeat <= warmUp + REPEATS; repeat++) {
    const [runner, base] = [new StudyRunner(databank, loadHighs), await study()];
    const before = change || design ? await runner.run(base, top) : null;
    const start = performance.now();
    if (design && before) runner.design(base, before.alternatives[0].flowsheet, design === 'rigorous');
    else ({ count } = await runner.run({ ...base, ...change }, top));
    times.push(performance.now() - start);
    megabytes ||= process.resourceUsage().maxRSS / 1024;
  }
  const [first, ...later] = times.slice(warmUp);
  const median = later.sort((a, b) => a - b)[Math.floor(REPEATS / 2)];
  return [groupDigits(count), ...[first, median, megabytes].map((value) => significant(value))];
}

function synthesisTable(): string {
  const rows = CASES.map(({ name, target }, at) => {
    const output = execFileSync(process.execPath, [process.argv[1], String(at)], { encoding: 'utf8' });
    return [name, ...(JSON.parse(output) as string[]), target];
  });
  return table([['Case', 'Flowsheets', 'First, ms', 'Median, ms', 'Peak MB', 'Target'], ...rows], [0, 5]);
}

/** `npm run bench -- NAME…` runs only those parts. */
const PARTS: Record<string, () => string | Promise<string>> = {
  synthesis: synthesisTable,
  retrofit: async () => (await import('./retrofit')).measureRetrofit(),
  'p-graphs': async () => (await import('./pgraphs')).measurePGraphs(),
  heat: async () => (await import('./heat')).measureHeat(),
  hybrids: async () => (await import('./hybrids')).measureHybrids(ASSETS),
  molecules: async () => (await import('./molecules')).measureMolecules(),
  'reactor-train': async () => (await import('./reactorTrain')).measureReactorTrain(),
  'reaction-networks': networkTable,
  routes: routesTable,
  solvents: async () => (await import('./solvents')).measureSolvents(),
  drag: async () => (await import('./drag')).measureDrag(),
};

const asked = process.argv.slice(2);
if (asked[0]?.startsWith(NETWORK_CASE)) console.log(JSON.stringify(await measureNetwork(asked[0])));
else if (asked[0]?.startsWith(ROUTES_CASE)) console.log(JSON.stringify(await measureRoutes(asked[0])));
else if (/^\d+$/.test(asked[0] ?? '')) console.log(JSON.stringify(await measure(CASES[Number(asked[0])])));
else {
  const unknown = asked.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown) throw new Error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(', ')}.`);
  console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0].model}. The databank is already loaded.`);
  for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) console.log(`\n${await PARTS[name]()}`);
}
