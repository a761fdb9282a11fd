import { describe, expect, test } from 'vitest';
import { streamId } from '../../src/engine/flowsheet/flowsheet';
import { sum } from '../../src/engine/numerics/vectors';
import type { TrainDesign, TrainResult } from '../../src/engine/reactorTrain/results';
import { columnsOf, nonKeyCounts, sequencesOf } from '../../src/engine/reactorTrain/sequences';
import { columnSolver } from '../../src/engine/study/columnSolver';
import { reactorTrainSolver } from '../../src/engine/study/reactorTrainSolver';
import { reactorSolver } from '../../src/engine/study/reactorSolver';
import { HOUR } from '../../src/engine/units/constants';
import { databank, example, run } from '../support/engine';

const yin = await example('cyclohexene');
const { S, S1, S2, ...reacting } = yin.components;
const solve = (study: object) => reactorTrainSolver.solve(study, databank, run);

async function resultOf(study: object): Promise<TrainResult> {
  const { result, issues, failure } = await solve(study);
  if (!result) throw new Error(failure ?? JSON.stringify(issues));
  return result;
}

/** The example at one point, with these solvents. */
const narrow = (solvents: object, change: object = {}): object => ({
  ...yin,
  components: { ...reacting, ...solvents },
  solventPrices: {},
  inletTemperature: { from: 323 },
  solventRatio: { from: 4, to: 4 },
  ...change,
});

/** First-order steps between isomers, at 300 K. */
const series = (change: object = {}): object => ({
  format: 1,
  kind: 'reactor-train',
  components: { A: 'n-hexane', B: '2-methylpentane', C: '2,2-dimethylbutane' },
  feed: { flow: '1 L/s', concentrations: { A: 7.6 } },
  reactions: [
    { equation: 'A -> B', k: 0.02 },
    { equation: 'B -> C', k: 0.005 },
  ],
  tube: { heat: 'isothermal' },
  product: 'B',
  inletTemperature: { from: 300 },
  ...change,
});

const whole = await resultOf({
  ...yin,
  components: { ...reacting, S },
  solventPrices: {},
  solventRatio: { from: 3, to: 4, count: 2 },
});

function expectBalanced({ flowsheet, flows }: TrainDesign): void {
  for (const { id } of flowsheet.units.filter(
    ({ code, outlets }) => code !== 'i' && code !== 'rx' && outlets.length > 0,
  )) {
    const net: Record<string, number> = {};
    for (const stream of flowsheet.streams) {
      const sign = Number(stream.to === id) - Number(stream.from === id);
      for (const [letter, flow] of Object.entries(flows[streamId(stream)]))
        net[letter] = (net[letter] ?? 0) + sign * flow;
    }
    expect(Math.max(...Object.values(net).map(Math.abs)), id).toBeLessThan(1e-12);
  }
}

describe('sequences', () => {
  test('the non-key matrices are Yin’s equation 14 and Table 1', () => {
    expect(sequencesOf([0, 1, 2]).map(nonKeyCounts).map(String)).toEqual(['0,0,1', '1,0,0']);
    expect(sequencesOf([0, 1, 2, 3]).map(nonKeyCounts).map(String)).toEqual([
      '0,0,1,2',
      '0,1,1,1',
      '1,0,0,1',
      '1,1,1,0',
      '2,1,0,0',
    ]);
    expect(sequencesOf([0, 1, 2, 3, 4])).toHaveLength(14);
  });

  test('only the direct sequence of three shares its recovery column, as in Yin’s Figure 1', () => {
    const roles = sequencesOf([0, 1, 2]).map((tree) =>
      columnsOf(tree, () => false, true)
        .map(({ role }) => role[0])
        .join(''),
    );
    expect(roles).toEqual(['eer', 'erer']);
  });
});

describe('the reactor', () => {
  test('gives Yin’s outlet from 323 K, and the highest yield near 313 K', () => {
    const outlets = new Map(whole.reactor.map(({ inletTemperature, outlet }) => [inletTemperature, outlet!]));
    for (const [letter, printed] of Object.entries({ A: 0.18, B: 0.3, C: 0.52 }))
      expect(Math.abs(outlets.get(323)!.fractions[letter] - printed)).toBeLessThan(0.01);
    const yields = [...outlets.values()].map((outlet) => outlet.yield);
    expect(Math.max(...yields)).toBe(outlets.get(313)!.yield);
    expect(Math.abs(Math.max(...yields) - 0.298)).toBeLessThan(0.01);
    for (const { temperature } of outlets.values()) expect(temperature).toBeCloseTo(473, 4);
  });

  const [k1, k2] = [0.02, 0.005];
  test.each([
    ['peak', {}, Math.log(k1 / k2) / (k1 - k2)],
    ['time', { tube: { heat: 'isothermal', longest: 30 } }, 30],
    // 1 − C/A₀ = (k₁e^(−k₂t) − k₂e^(−k₁t))/(k₁ − k₂), of which only the slow term is left.
    ['level', { product: 'C', purity: 0.9999 }, Math.log(k1 / (k1 - k2) / 1e-3) / k2],
  ])('a series of first-order steps ends by %s at the time of the closed form', async (end, change, time) => {
    const [{ outlet }] = (await resultOf(series(change))).reactor;
    expect(outlet!.end).toBe(end);
    expect(outlet!.residenceTime / time).toBeCloseTo(1, 3);
  });
});

describe('the search', () => {
  test('ranks by the least cost of each grid, and prefers Yin’s second sequence', () => {
    const working = whole.options.filter(({ best }) => best);
    expect(working.map(({ sequence }) => sequence)).toEqual(['2', '1', '1a']);
    expect(whole.solvents[0].order).toEqual(['A', 'B', 'C']);
    for (const { best, unitCosts } of working) {
      expect(best!.unitCost).toBe(Math.min(...unitCosts.flat().map((cost) => cost ?? Infinity)));
      expect(sum(best!.units.map(({ annualCost }) => annualCost)) / (best!.productFlow * HOUR * 8500)).toBeCloseTo(
        best!.unitCost,
        9,
      );
      expect(best!.purity).toBeGreaterThanOrEqual(0.99);
      expectBalanced(best!);
    }
  });

  test('a column whose feed brings solvent makes its split when it is solved stage by stage', () => {
    const { units, flowsheet, flows } = whole.options.find(({ sharesRecovery }) => sharesRecovery)!.best!;
    const { id, column } = units.find(({ name }) => name === 'Column 2')!;
    const { stages, feedStage, reflux, solvent, reboilerDuty } = column!;
    const fed = flows[streamId(flowsheet.streams.find(({ to }) => to === id)!)];
    const hourly = Object.fromEntries(Object.entries(fed).map(([letter, flow]) => [letter, flow * HOUR]));
    expect(hourly.S).toBeGreaterThan(300);
    const { result, failure } = columnSolver.solve(
      {
        format: 1,
        kind: 'column',
        components: { A: reacting.A, B: reacting.B, C: reacting.C, S },
        feeds: [
          { flows: { S: solvent!.flow * HOUR }, stage: solvent!.stage, temperature: solvent!.temperature },
          { flows: hourly, stage: feedStage, vapourFraction: 0 },
        ],
        stages,
        specifications: [
          { kind: 'reflux', value: reflux },
          { kind: 'distillate', value: hourly.A + hourly.B },
        ],
      },
      databank,
    );
    expect(failure).toBeNull();
    const [, cyclohexene, benzene] = result!.distillate.flows;
    expect(cyclohexene / fed.B).toBeGreaterThan(0.997);
    expect(benzene / fed.C).toBeLessThan(0.003);
    expect(result!.reboilerDuty / reboilerDuty).toBeCloseTo(1, 2);
  });

  test('four liquids get plain columns for their easy splits, and a dearer solvent costs more', async () => {
    const study = (price: number): object =>
      narrow(
        { S, E: 'n-pentane' },
        { feed: { ...yin.feed, concentrations: { ...yin.feed.concentrations, E: 0.02 } }, solventPrices: { S: price } },
      );
    const [cheap, dear] = [await resultOf(study(1)), await resultOf(study(100))];
    expect(cheap.solvents[0].matrix).toHaveLength(5);
    const working = cheap.options.flatMap(({ best }) => best ?? []);
    expect(working.length).toBeGreaterThan(2);
    for (const design of working) {
      expect(design.units.filter(({ column }) => column?.role === 'extractive').length).toBeGreaterThanOrEqual(2);
      expect(design.purity).toBeGreaterThanOrEqual(0.99);
      expectBalanced(design);
    }
    expect(working[0].units.filter(({ column }) => column?.role === 'plain')).toHaveLength(1);
    expect(dear.options[0].best!.unitCost).toBeGreaterThan(working[0].unitCost);
  });

  test('a gas-phase reaction with easy splits needs no solvent', async () => {
    const { options, solvents, liquids } = await resultOf({
      format: 1,
      kind: 'reactor-train',
      phase: 'gas',
      components: { A: 'hydrogen', B: 'methane', C: 'benzene', D: 'toluene', S: 'sulfolane' },
      feed: { flow: '0.2 m³/s', temperature: 600, pressure: '30 atm', fractions: { A: 0.8, D: 0.2 } },
      reactions: [{ equation: 'D + A -> C + B', k: 0.3, activationEnergy: 200, referenceTemperature: 900 }],
      tube: { hottest: 950, longest: 60 },
      product: 'C',
      inletTemperature: { from: 860, to: 900, count: 3 },
    });
    expect([liquids, options.map(({ solvent }) => solvent)]).toEqual([['C', 'D'], [null]]);
    expect(solvents[0].refusal).toBe('No split needs a solvent.');
    expectBalanced(options[0].best!);
  });

  test('each solvent that does not work says why', async () => {
    const bare = { name: 'mine', Mw: 100, Tb: 480, Tc: 700, Pc: 4e6 };
    const { options, solvents, warnings } = await resultOf(
      narrow({ S: 'naphthalene', S1: 'acetone', S2, S3: bare, S4: S1 }, { solventRatio: { from: 0.5, to: 0.5 } }),
    );
    const reason = (letter: string | null): string =>
      options
        .filter(({ solvent }) => solvent === letter)
        .flatMap(({ refusals }) => refusals)
        .join();
    expect(reason('S')).toMatch(/is solid/);
    expect(reason('S1')).toMatch(/boils at .* not above/);
    expect(reason('S4')).toMatch(/This amount of .* volatile enough/);
    expect(reason(null)).toMatch(/azeotrope/);
    expect(solvents[3].refusal).toMatch(/no UNIFAC groups for mine/);
    expect(warnings[0]).toMatch(/No sequence works/);
    const { options: split } = await resultOf(narrow({ S2 }));
    expect(split[0].refusals[0]).toMatch(/second liquid/);
  });

  test('with a second liquid ignored, as Yin does, N-formylmorpholine wins as published', async () => {
    const change = {
      ignoreSecondLiquid: true,
      inletTemperature: { from: 333 },
      solventRatio: { from: 2, to: 4, count: 3 },
    };
    const { options, warnings } = await resultOf({ ...yin, ...change });
    expect(options[0].solvent).toBe('S2');
    expect(warnings[0]).toMatch(/one liquid, unchecked/);
  });
});

describe('bad input', () => {
  test.each<[string, object, RegExp]>([
    ['product', { product: undefined }, /Choose the product/],
    ['product', { product: 'C' }, /No reaction makes C/],
    ['product', { product: '__proto__' }, /not a component/],
    ['purity', { purity: '99 wt %' }, /by mole/],
    ['inletTemperature.from', { inletTemperature: {} }, /Enter a number/],
    ['inletTemperature.to', { inletTemperature: { from: 330, to: 300 } }, /below its start/],
    ['solventRatio.count', { solventRatio: { count: 1e9 } }, /2 to 25/],
    ['solventRatio.from', { solventRatio: { from: 0 } }, /between 0.05/],
    ['tube.hottest', { tube: { hottest: 300 } }, /above the hottest inlet/],
    ['solventPrices.S', { solventPrices: { S: -1 } }, /price/],
    ['components.S', { components: { ...reacting, S: 'unobtainium' } }, /unobtainium/],
    ['components.E', { components: { ...reacting, E: null } }, /Name a compound/],
    ['components.S', { feed: { ...yin.feed, concentrations: { C: 1, D: 2, S: 1 } } }, /cannot be fed/],
  ])('is marked at %s', async (path, change, message) => {
    const { issues, result } = await solve(narrow({ S }, change));
    expect([result, issues]).toEqual([null, [{ path, message: expect.stringMatching(message) }]]);
  });

  test('a reactor that makes nothing, or nothing else, says so', async () => {
    const reactions = [{ equation: 'A -> B', k: 0 }];
    expect((await solve(series({ reactions }))).failure).toMatch(/makes no 2-methylpentane/);
    expect((await solve(series({ reactions: [{ ...reactions[0], k: 1 }] }))).failure).toMatch(/no column is needed/);
  });
});

describe('the hydrolysis of methyl acetate, adiabatic', () => {
  const hydrolysis = (heatOfReaction?: number): object => ({
    format: 1,
    components: { A: 'methyl acetate', B: 'water', C: 'methanol', D: 'acetic acid', S: 'dimethyl sulfoxide' },
    feed: { flow: '1 L/s', temperature: 320, concentrations: { A: 10, B: 8 } },
    reactions: [{ equation: 'A + B -> C + D', k: 1e-5, heatOfReaction }],
    product: 'C',
    inletTemperature: { from: 320, to: 330, count: 2 },
    solventRatio: { from: 3, to: 3 },
    reactors: [{ type: 'pfr', residenceTime: '24 h', heat: 'adiabatic' }],
  });

  test('takes the heat of the liquids, although acetic acid boils to paired molecules', async () => {
    const { heatsOfReaction, reactor, warnings } = await resultOf(hydrolysis());
    // The CRC Handbook's liquids give −239.2 − 484.3 + 445.9 + 285.8 = 8.2 kJ/mol.
    expect(Math.abs(heatsOfReaction[0]! / 1e6 - 8.2)).toBeLessThan(2);
    expect(reactor[0].outlet!.temperature).toBeGreaterThan(285);
    expect(warnings.join()).toContain('No reaction has an activation energy');
    expect(warnings.join()).not.toContain('range of inlet temperature');
  });

  test('is refused, or warned of, where it freezes', async () => {
    expect((await solve(hydrolysis(30))).failure).toMatch(/acetic acid would freeze/);
    expect(reactorSolver.solve(hydrolysis(30), databank).result.warnings.join()).toMatch(/acetic acid would freeze/);
  });
});
