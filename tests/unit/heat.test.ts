import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DEFAULT_ASSUMPTIONS } from '../../src/engine/assessment/assumptions';
import { exchangerCost } from '../../src/engine/assessment/equipmentCost';
import { banText, intervalRows, networkText } from '../../src/engine/heat/tables';
import type { Cascade } from '../../src/engine/heat/targets';
import { readStudyFile } from '../../src/engine/study/file';
import { removeRow, renameRow } from '../../src/engine/study/heatRows';
import type { HeatStudy } from '../../src/engine/study/heatSchema';
import { heatNetwork, heatSolver } from '../../src/engine/study/heatSolver';
import { heatStudyFrom, readHeatTable, withHeatTable } from '../../src/engine/study/heatTable';
import { modelFile } from '../../src/engine/study/solvers';
import { gridOf } from '../../src/ui/heat/gridLayout';
import { databank, run } from '../support/engine';
import { expectSoundNetwork, heatStudy } from '../support/heat';

const stream = (name: string, supply: number, target: number, heatCapacityFlow: number) => ({
  name,
  supply,
  target,
  heatCapacityFlow,
});
const solve = (study: HeatStudy, network = false) => heatSolver.solve(study, databank, { ...run, network });
const json = async (study: HeatStudy) => heatSolver.json((await solve(study)).result!);
const near = (value: number) => expect.closeTo(value, 6);

/** By hand, its cascade is 60, 62.5, −20, 55 and 40 kW: it needs 20 kW of heating, and is pinched at 363 K. */
const FOUR = [
  stream('H1', 443, 333, 3),
  stream('H2', 423, 303, 1.5),
  stream('C1', 293, 408, 2),
  stream('C2', 353, 413, 4),
];
const WATER = { name: 'water', type: 'cold', supply: 283, target: 293, price: 10 } as const;
const steam = (name: string, supply: number, price: number) => ({ name, type: 'hot', supply, price }) as const;

describe('targets', () => {
  test('are those of the cascade, with or without utilities', async () => {
    const expected = { hotUtility: near(20), coldUtility: near(60), pinches: [363] };
    expect(await json(heatStudy(FOUR))).toMatchObject({ ...expected, utilityCost: 0, warnings: { length: 2 } });
    const priced = heatStudy(FOUR, { utilities: [steam('steam', 520, 80), WATER] });
    expect(await json(priced)).toMatchObject({ ...expected, utilityCost: near(2200), warnings: [] });
    expect(await modelFile(priced, 'lp', databank, run)).toMatch(/80 x1_steam/);
  });

  test('use a cheap utility as far as its temperature allows', async () => {
    // Above the pinch the cold streams lack 1.5 kW/K, so steam 10 K above it can give 15 kW.
    const utilities = [steam('high', 520, 80), steam('low', 373, 50), WATER];
    expect(await json(heatStudy(FOUR, { utilities }))).toMatchObject({
      utilities: [5, 15, 60].map((load) => ({ load: near(load) })),
    });
  });

  test('rise where a match is forbidden, and name a ban that leaves no solution', async () => {
    const pair = [stream('H', 400, 300, 1), stream('C', 280, 380, 1)];
    const forbidden = [{ hot: 'H', cold: 'C' }];
    expect(await json(heatStudy(pair))).toMatchObject({ hotUtility: 0, coldUtility: 0, pinches: [] });
    expect(await json(heatStudy(pair, { forbidden }))).toMatchObject({ hotUtility: near(100), coldUtility: near(100) });
    const { failure } = await solve(heatStudy(pair, { forbidden, utilities: [steam('steam', 350, 1)] }));
    expect(failure).toMatch(/forbidding H with C/);
  });

  test('hold for hot streams alone, and for a stream that boils', async () => {
    const { targets, network } = (await solve(heatStudy(FOUR.slice(0, 2)), true)).result!;
    expect([targets.heating, targets.cooling, targets.table.pinches, network!.exchangers.length]).toEqual([
      0,
      near(510e3),
      [],
      2,
    ]);
    // Only the 60 kW of H above 390 K can boil the stream.
    const boiling = [
      stream('H', 420, 320, 2),
      { name: 'B', type: 'cold', supply: 380, target: 380, duty: 100 } as const,
    ];
    expect(await json(heatStudy(boiling))).toMatchObject({
      hotUtility: near(40),
      coldUtility: near(140),
      pinches: [390],
    });
    const condensing = { name: 'V', type: 'hot', supply: 390, duty: '0.1 MW' } as const;
    expect(await json(heatStudy([condensing, boiling[1]]))).toMatchObject({ hotUtility: 0, coldUtility: 0 });
  });

  test('name a utility that is too cold, and the temperature that is just enough', async () => {
    // The lack of 20 kW at 1.5 kW/K starts 13.33 K above the pinch.
    const at = (supply: number) => solve(heatStudy(FOUR, { utilities: [steam('weak steam', supply, 1), WATER] }));
    expect((await at(376.3)).issues).toEqual([
      {
        path: 'utilities.0.supply',
        message: expect.stringMatching(/"weak steam" at 376.3 K is too cold to heat C1 and C2.*at least 376.34 K/),
      },
    ]);
    const cascade = (await at(376.3)).partial as Cascade;
    expect([cascade.table.heating, intervalRows(cascade)[2].slice(0, 3)]).toEqual([
      near(20e3),
      ['438 to 418', '443 to 423', '433 to 413'],
    ]);
    expect((await at(376.34)).failure).toBeNull();
  });

  test('say what a ban costs', async () => {
    // The 100 kW that H gave to C now take steam at 80 and water at 10.
    const pair = [stream('H', 400, 300, 1), stream('C', 280, 380, 1)];
    const study = heatStudy(pair, {
      forbidden: [{ hot: 'H', cold: 'C' }],
      utilities: [steam('steam', 520, 80), WATER],
    });
    expect(banText((await solve(study)).result!.targets)).toMatch(
      /add 100 kW of heating and of cooling, and 9 k\$\/yr/,
    );
    expect(banText((await solve({ ...study, forbidden: [] })).result!.targets)).toBeNull();
  });

  test('earn a credit for raising steam, unless it has no end', async () => {
    // H has 90 kW above 410 K, and 110 kW below.
    const at = (price: number, hot = [steam('steam', 520, 80)]) =>
      heatStudy([stream('H', 500, 300, 1)], {
        utilities: [{ name: 'raising', type: 'cold', supply: 400, price }, WATER, ...hot],
      });
    expect(await json(at(-30))).toMatchObject({ hotUtility: 0, utilityCost: near(-30 * 90 + 10 * 110) });
    expect(await json(at(-80))).toMatchObject({ hotUtility: 0 });
    for (const study of [at(-81), at(-1, [])])
      expect((await solve(study)).issues).toEqual([
        { path: 'utilities.0.price', message: expect.stringMatching(/no end/) },
      ]);
    expect((await solve(at(1, [steam('steam', 520, -1)]))).issues).toMatchObject([{ path: 'utilities.2.price' }]);
  });

  test('keep above absolute zero where the scale is stated', async () => {
    const to = (target: number, temperatureUnit?: 'K' | '°C') =>
      solve(heatStudy([stream('H', 100, target, 1)], { temperatureUnit }));
    for (const { issues } of [await to(-50, 'K'), await to(-300, '°C')])
      expect(issues).toEqual([{ path: 'streams.0.target', message: expect.stringMatching(/absolute zero/) }]);
    for (const { result } of [await to(-50), await to(-50, '°C')]) expect(result!.targets.cooling).toBeCloseTo(150e3);
    expect((await to(20, 'K')).result!.targets.problem.utilities.at(-1)!.supply).toBeGreaterThan(0);
    expect((await to(5, 'K')).failure).toMatch(/too warm to cool H/);
  });

  test.each([
    [{ supply: 400, target: 400, heatCapacityFlow: 2, type: 'hot' }, 'duty', /needs its duty/],
    [{ supply: 400, duty: 5 }, 'type', /hot \(it condenses\)/],
    [{ supply: 400, target: 300 }, 'heatCapacityFlow', /Enter a heat capacity flow/],
    [{ supply: 400, target: 300, heatCapacityFlow: -1 }, 'heatCapacityFlow', /above zero.*kW\/K/],
    [{ supply: 400, target: 300, heatCapacityFlow: 1, duty: 70 }, 'duty', /gives 100 kW/],
    [{ supply: 400, target: 300, heatCapacityFlow: 1, type: 'cold' }, 'type', /cannot be cooled/],
    [stream('H1', 500, 480, 1), 'name', /parts of one stream/],
  ] as const)('mark the fault of %j at its field', async (row, field, message) => {
    expect((await solve(heatStudy([FOUR[0], row]))).issues).toEqual([
      { path: `streams.1.${field}`, message: expect.stringMatching(message) },
    ]);
  });
});

test('a ban follows its rows when they are renamed, renumbered or removed', () => {
  const study = heatStudy([...structuredClone(FOUR), { ...FOUR[2], name: '' }], {
    utilities: [steam('steam', 520, 80)],
    forbidden: [
      { hot: 'H1', cold: 'C1' },
      { hot: 'steam', cold: 'Stream 5' },
      { hot: 'H2', cold: 'C2' },
    ],
  });
  renameRow(study, 'streams', 0, 'Product');
  renameRow(study, 'utilities', 0, 'HP');
  removeRow(study, 'streams', 1);
  expect(study.forbidden).toEqual([
    { hot: 'Product', cold: 'C1' },
    { hot: 'HP', cold: 'Stream 4' },
  ]);
  const pasted = withHeatTable(study, readHeatTable('Product 400 300 1\nC1 280 380 1'), true);
  expect(pasted.forbidden).toEqual([{ hot: 'Product', cold: 'C1' }]);
});

const randomStudies = fc
  .record({
    minApproach: fc.integer({ min: 1, max: 30 }),
    bans: fc.array(fc.tuple(fc.nat(6), fc.nat(6)), { maxLength: 3 }),
    streams: fc.array(
      fc.record({
        hot: fc.boolean(),
        start: fc.integer({ min: 60, max: 90 }),
        parts: fc.array(fc.tuple(fc.oneof(fc.constant(0), fc.nat(15), fc.nat(15)), fc.integer({ min: 1, max: 900 })), {
          minLength: 1,
          maxLength: 3,
        }),
      }),
      { minLength: 1, maxLength: 7, size: 'max' },
    ),
  })
  .map(({ minApproach, bans, streams }) => {
    const rows = streams.flatMap(({ hot, start, parts }, at) => {
      let T = 5 * start + (hot ? 60 : 0);
      return parts.map(([span, duty]) => ({
        name: `S${at}`,
        type: hot ? ('hot' as const) : ('cold' as const),
        supply: T,
        target: (T += 5 * (hot ? -span : span)),
        duty,
      }));
    });
    const forbidden = bans
      .filter(([i, j]) => streams[i]?.hot && streams[j]?.hot === false)
      .map(([i, j]) => ({ hot: `S${i}`, cold: `S${j}` }));
    return heatStudy(rows, { minApproach, forbidden });
  });

test('the LP equals the problem table, and the largest deficit above any temperature', async () => {
  const property = fc.asyncProperty(randomStudies, async (study) => {
    const { heating, cooling, table, problem } = (await solve({ ...study, forbidden: [] })).result!.targets;
    const segments = problem.streams.flatMap(({ hot, segments: own }) =>
      own.map(({ from, to, duty }) => ({
        low: Math.min(from, to) + (hot ? 0 : problem.approach),
        span: Math.abs(from - to),
        lack: hot ? -duty : duty,
      })),
    );
    const deficit = (T: number) =>
      segments.reduce(
        (total, { low, span, lack }) => total + lack * Math.min(Math.max((low + span - T) / span, 0), 1),
        0,
      );
    const most = Math.max(
      0,
      ...segments.flatMap(({ low, span }) =>
        [low, low + span].flatMap((T) => [deficit(T - 1e-10), deficit(T + 1e-10)]),
      ),
    );
    for (const gap of [
      heating - table.heating,
      cooling - table.cooling,
      heating - most,
      heating - cooling - deficit(-1),
    ])
      expect(Math.abs(gap)).toBeLessThan(1e-3);
  });
  await fc.assert(property, { seed: 8, numRuns: 100 });
}, 30_000);

describe('a network', () => {
  test('of one exchanger has the area of the log-mean difference, and the cost model’s price', async () => {
    const { exchangers } = await heatNetwork(heatStudy([stream('H', 400, 350, 3), stream('C', 280, 380, 1.5)]), run);
    const area = 150e3 / (1500 * (50 / Math.log(70 / 20)));
    expect(exchangers).toMatchObject([
      { area: near(area), approach: near(20), capital: near(exchangerCost(DEFAULT_ASSUMPTIONS, area, 1)) },
    ]);
  });

  test('of four streams has the five matches of a tree, and no more units than the pinch method', async () => {
    const { matches, exchangers } = await heatNetwork(heatStudy(FOUR), run);
    expect(matches).toEqual({ count: 5, bound: 5, status: 'optimal' });
    expect(exchangers.length).toBeLessThanOrEqual(7);
    await expect(heatNetwork(heatStudy(FOUR, { minApproach: 0 }), run)).rejects.toThrow(/area is endless/);
  });

  test('has a units target from each side of each pinch, and marks a utility’s pinch', async () => {
    // Above the pinch are four streams and steam; below it H1, H2, C1 and water.
    const plain = await heatNetwork(heatStudy(FOUR), run, true);
    expect([plain.unitsTarget, networkText(plain)]).toEqual([4 + 3, expect.stringMatching(/capital alone/)]);
    const study = heatStudy(FOUR, { utilities: [steam('high', 520, 80), steam('low', 373, 50), WATER] });
    const { targets, network } = (await solve(study, true)).result!;
    expect([network!.unitsTarget, network!.pinches]).toEqual([4 + 4 + 3, [373, 363]]);
    expect(gridOf(network!, targets).pinches).toMatchObject([
      { T: 373, byUtility: true },
      { T: 363, byUtility: false },
    ]);
  });

  test('keeps the approach, reaches every target, and is drawn with nothing on one spot', async () => {
    let runs = 0;
    const property = fc.asyncProperty(randomStudies, async (study) => {
      const { targets } = (await solve(study)).result!;
      const network = await heatNetwork(study, run, runs++ % 4 > 0);
      expectSoundNetwork(network, targets.problem);
      expect([network.faults, network.heating / 1e3]).toEqual([[], expect.closeTo(targets.heating / 1e3, 4)]);
      const spots = gridOf(network, targets).spots.flat();
      expect(new Set(spots.map(({ row, column }) => `${row} ${column}`)).size).toBe(spots.length);
      expect(
        spots.every((a) => spots.every((b) => a.stream !== b.stream || a.stage >= b.stage || a.column < b.column)),
      ).toBe(true);
    });
    await fc.assert(property, { seed: 8, numRuns: 24 });
  }, 60_000);
});

describe('a pasted table', () => {
  const two = [stream('H1', 170, 60, 3), stream('C1', 20, 135, 1.5)];

  test.each([
    'H1\t170\t60\t3\nC1\t20\t135\t1,5\n',
    'Name\t"Supply\ntemperature"\tTarget\tCP（kW/K）\nH1\t170\t60\t3\nC1\t20\t135\t1.5',
    'H1 170 60 3\r\nC1 20 135 1.5',
    'My plant\n\nStream;T in;T out;CP\nH1;170;60;3\n;;;\nC1;20;135;1,5\nTotal;;;4,5',
    '\uFEFF"mCp [kW/K]","Name","Target","Supply"\n"3","H1",60,170\n1.5,C1,135,20',
    '\tName\tTs\tTt\tFCp\n\tH1\t170\t60\t3\n\tC1\t20\t135\t1.5',
    '| Stream | Supply | Target | CP |\n|---|---|---|---|\n| H1 | 170 | 60 | 3 |\n| C1 | 20 | 135 | 1.5 |',
  ])('reads %j', (text) => expect(readHeatTable(text)).toEqual({ streams: two, utilities: [] }));

  test('takes its units from the heading, and a row with a price as a utility', async () => {
    const text = 'Name,Type,Supply (°C),Target (°C),Duty (MW),Price\nH,hot,170,60,-2,\nwater,cold,20,30,,15';
    const study = (await readStudyFile(Buffer.from(`\ufeff${text}`, 'utf16le'))) as HeatStudy;
    expect(study).toMatchObject({ temperatureUnit: '°C', streams: [{ supply: 170, duty: 2000 }] });
    expect(await json(study)).toMatchObject({ coldUtility: near(2000), utilityCost: near(30_000) });
  });

  test.each([
    ['H1\t170\t60\t1,500', /Line 1: The comma in "1,500"/],
    ['Name,Supply,Target,CP\nH1,170,60,1,5', /Line 2: It has more cells/],
    ['Name,Supply,Target,CP\nH1,170,hot,3\nH2,170,60,3', /Line 2: "hot" does not start with a number/],
    ['Name,Supply,Target,CP (Btu)\nH1,170,60,3', /"Btu" is not a unit/],
    ['hello', /No stream was found/],
  ])('refuses %j', (text, message) => expect(() => heatStudyFrom(text)).toThrow(message));
});
