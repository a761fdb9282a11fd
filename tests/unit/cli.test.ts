// These run the built program, so `npm run build` comes first.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { synthesisJson, type SynthesisJson } from '../../src/engine/study/json';
import type { Assessment } from '../../src/engine/sustainability/results';
import type { MixtureReport } from '../../src/engine/thermo/mixtureReport';
import { databank, example, runner, separating, thermoOf } from '../support/engine';

const PROGRAM = 'dist/cli/flowloom.js';

const flowloom = (line: string, input?: string) =>
  spawnSync(process.execPath, [PROGRAM, ...line.split(' ')], { encoding: 'utf8', input });

function json<T>(line: string, input?: string): T {
  const { status, stdout, stderr } = flowloom(`${line} --json`, input);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return JSON.parse(stdout) as T;
}

describe('run', () => {
  test('gives the documented fields, with the numbers of the engine', async () => {
    const result = json<SynthesisJson>('run public/examples/hda.json --top 3 --rank-by cost');
    const number = expect.any(Number);
    expect(result).toMatchObject({ count: expect.stringMatching(/^\d+$/), warnings: expect.any(Array) });
    expect(result.alternatives[0]).toMatchObject({
      sfiles: expect.stringContaining('(rxAD/ABCDE)'),
      groups: expect.arrayContaining(['dlAB/CDE']),
      speculative: false,
      ...{ energyIndex: number, heating: number, cooling: number, power: number, annualCost: number, carbon: number },
      purity: { C: number, E: number },
      recovery: { C: number, E: number },
    });
    expect(result).toEqual(synthesisJson(await runner.run({ ...(await example('hda')), ranking: { by: 'cost' } }, 3)));
  });

  test('reads standard input, and gives duties in GJ/h and carbon in kg/h', () => {
    const study = separating({ benzene: 50, toluene: 50 }, { assumptions: { firingEfficiency: 1 } });
    const [{ energyIndex, heating, power, carbon }] = json<SynthesisJson>('run -', JSON.stringify(study)).alternatives;
    expect(energyIndex).toBeCloseTo(heating! + power!, 9);
    expect(carbon).toBeCloseTo(50.15 * heating!, 6);
  });

  test('finds the solver for a study with limits', async () => {
    const study = { ...(await example('four-components')), limits: { units: { 'ab+cz+gm+lm+ms': 0 } } };
    const { alternatives } = json<SynthesisJson>('run -', JSON.stringify(study));
    expect(alternatives.map(({ groups }) => groups[0]).sort()).toEqual(['dlA/BCD', 'dlABC/D']);
  });

  test('prints a table by default, with no NaN for bare letters', () => {
    const { stdout } = flowloom('run example:four-components --top 2');
    expect(stdout).toMatch(/27 flowsheets[^]*Rank .* SFILES\n.*\(iABCD\)/);
    expect(stdout).not.toMatch(/NaN|null/);
  });
});

describe('mixture', () => {
  test('gives the azeotrope in the order of the names', () => {
    expect(json<MixtureReport>('mixture water ethanol')).toMatchObject({
      azeotropes: [
        {
          x: [expect.closeTo(0.11, 1), expect.closeTo(0.89, 1)],
          temperature: expect.closeTo(351.3, 0),
          heterogeneous: false,
        },
      ],
      maxDrivingForce: { value: expect.any(Number), x: expect.any(Number) },
      warnings: [],
    });
  });

  test('adds the bubble point and activities of a liquid', () => {
    const { bubbleTemperature, activity } = json<MixtureReport>(
      'mixture water methanol --model dortmund --pressure 1atm --x 1,0 --temperature 300',
    );
    expect(bubbleTemperature).toBeCloseTo(373.15, 0);
    expect(activity![0]).toBeCloseTo(1, 9);
    expect(activity![1]).toBeGreaterThan(1);
  });

  test('prints text by default', () => {
    expect(flowloom('mixture methanol water').stdout).toContain('No azeotrope.');
  });
});

test('serve hands out the app on loopback, and a second one on the same port names the cause', async () => {
  const server = spawn(process.execPath, [PROGRAM, 'serve', '--port', '0']);
  onTestFinished(() => void server.kill());
  const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, 'data')))!;
  expect(await (await fetch(`${address}examples/hda.json`)).json()).toMatchObject({ kind: 'synthesis' });
  expect((await fetch(`${address}absent.json`)).status).toBe(404);
  expect(flowloom(`serve --port ${port}`)).toMatchObject({ status: 1, stderr: expect.stringContaining('in use') });
});

test.each<[string, RegExp, string?]>([
  ['frobnicate', /not a command/],
  ['run absent.json', /no such file/],
  ['run example:absent', /The examples are hda/],
  ['run example:hda --top 0', /--top takes a whole number/],
  ['run example:hda --rank-by luck', /--rank-by takes energy/],
  ['run example:hda --jsno', /--jsno.*Usage/],
  ['run -', /not valid JSON/, '{'],
  [
    'run - --json',
    /feeds\.0\.flows\.A: A flow cannot be negative/,
    JSON.stringify(separating({ benzene: -1, toluene: 1 })),
  ],
  ['mixture ethanol watter', /Did you mean water/],
  ['mixture ethanol water --x 0.3,0.3', /add up to 0\.6/],
])('"%s" fails with one line on standard error', (line, message, input) => {
  const { status, stdout, stderr } = flowloom(line, input);
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toMatch(message);
  expect(stderr.trimEnd()).not.toContain('\n');
});

describe('sfiles', () => {
  const lines = ['(A/BC)(B/C)', '', '(dlA/B)pvC/D)', '(raw)(dist)[{tout}(prod)]{bout}(prod)'].join('\r\n');

  test('gives one object a line, goes on after a bad one, and then exits with 1', () => {
    const { status, stdout, stderr } = flowloom('sfiles - --json', lines);
    const [groups, bad, plant] = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(groups).toMatchObject({ dialect: 'process-group', canonical: '(iABC)(dlA/BC)[(oA)](dlB/C)[(oB)](oC)' });
    expect(groups.nodes).toContainEqual({ id: 'dlB/C', type: 'dl', group: 'dlB/C' });
    expect(groups.edges).toContainEqual({ from: 'dlA/BC', to: 'dlB/C', tags: [], components: 'BC' });
    expect(bad).toMatchObject({ error: expect.stringContaining('"(" is missing'), position: 7 });
    expect(plant.dialect).toBe('sfiles2');
    expect(plant.edges).toContainEqual({ from: 'dist-1', to: 'prod-2', tags: ['bout'] });
    expect([status, stderr]).toEqual([1, expect.stringContaining('line 3')]);
  });

  test('leaves the strings of a run as they are', () => {
    const strings = json<SynthesisJson>('run example:alkanes').alternatives.map(({ sfiles }) => sfiles);
    const { status, stdout } = flowloom('sfiles - --json', strings.join('\n'));
    expect([
      status,
      stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line).canonical),
    ]).toEqual([0, strings]);
  });
});

describe('design', () => {
  const study = separating({ benzene: 40, toluene: 60 });

  test.each(['', ' --rigorous'])('gives the documented streams and column%s', (flag) => {
    const { streams, units, warnings } = json(`design - --sfiles (iAB)(dlA/B)${flag}`, JSON.stringify(study));
    const number = expect.any(Number);
    expect(streams[0]).toMatchObject({
      from: null,
      to: units[0].id,
      flows: { A: expect.closeTo(40), B: expect.closeTo(60) },
      temperature: 298.15,
      pressure: 101325,
    });
    expect(streams.slice(1).map(({ to }) => to)).toEqual([null, null]);
    expect(units).toMatchObject([
      { group: 'dlA/B', pressure: 101325, stages: number, feedStage: number, minReflux: number, reflux: number },
    ]);
    const [benzene] = thermoOf(['benzene']).pures;
    const latent = benzene.heatOfVaporisation(benzene.compound.Tb) / 1e9;
    expect(units[0].condenserDuty / ((units[0].reflux + 1) * 40 * latent)).toBeCloseTo(1, 1);
    expect([units[0].reboilerDuty > 0, 'profile' in units[0], warnings]).toEqual([true, flag !== '', []]);
  });

  test('takes a heater’s setting from the study’s drawing, and names it if there is none', () => {
    const unit = (id, code, inlet, outlets) => ({ id, code, inlet, outlets, x: 0, y: 0 });
    const units = [
      unit('f', 'i', [], [['A', 'B']]),
      { ...unit('h', 'hx', ['A', 'B'], [['A', 'B']]), temperature: '60 °C' },
    ];
    const drawings = [{ id: 'd', name: 'Warm', units, streams: [{ from: 'f', port: 0, to: 'h' }] }];
    const line = 'design - --sfiles (iAB)(hxAB)';
    expect(json(line, JSON.stringify({ ...study, drawings })).streams[1].temperature).toBeCloseTo(333.15);
    expect(flowloom(line, JSON.stringify(study))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('outlet temperature'),
    });
  });

  test('prints tables for the best flowsheet, and refuses bare letters', () => {
    expect(flowloom('design example:hda').stdout).toMatch(/Stream +S1.*Unit +Heating.*Column +atm/s);
    expect(flowloom('design example:four-components')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('bare letters'),
    });
  });
});

describe('design --json', () => {
  const priced = (feed: number): string => {
    const prices = { A: { feed, product: 2 }, B: { feed, product: 2 } };
    const study = separating({ benzene: 1, toluene: 1 }, { assumptions: { hours: 1000 }, assessment: { prices } });
    const folder = mkdtempSync(join(tmpdir(), 'flowloom-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'study.json'), JSON.stringify(study));
    return `design ${join(folder, 'study.json')}`;
  };

  test('has the assessment, by the hour and the year', () => {
    const { assessment, utilityCost } = json<{ assessment: Assessment; utilityCost: number }>(priced(1.5));
    const mass = databank.get('benzene').Mw! + databank.get('toluene').Mw!;
    expect(assessment.impacts.production).toBeCloseTo(mass, 6);
    expect(assessment.economics.profit.value).toBeCloseTo(mass * 1000 * (2 - 1.5) - utilityCost, 3);
  });

  test('refuses a bad price, and names its field', () => {
    const { status, stderr } = flowloom(`${priced(-1)} --json`);
    expect([status, stderr]).toEqual([1, expect.stringContaining('assessment.prices.A.feed')]);
  });
});

test('a component may be a SMILES', () => {
  const study = (smiles: string): string =>
    JSON.stringify({ ...separating({ benzene: 50, toluene: 50 }), components: { A: 'benzene', B: { smiles } } });
  expect(json<SynthesisJson>('run -', study('CCCC(CC)C=O')).warnings.join()).toContain('estimated from its structure');
  expect(flowloom('run -', study('CC(C')).stderr).toContain('components.B.smiles: SMILES, character 3');
});
