import { expect, test } from 'vitest';
import { overlaps, passesThrough } from '../../src/engine/flowsheet/routing';
import { networkDiagram } from '../../src/ui/pgraph/networkDiagram';
import { example } from '../support/engine';
import { directOptimum, outcomeOf, randomSeparation, solved, withFlowsTimes } from '../support/networks';

const mixed = await example('mixed-products');

test('the paper’s example costs 26.844, with two separators and three inlets to each mixer', async () => {
  const { alternatives, status, maximalStructure } = await solved(mixed);
  const [{ objective, active, separators, streams }] = alternatives;
  expect([status, objective, active]).toEqual(['optimal', expect.closeTo(26.844, 3), ['S2', 'S1']]);
  expect(separators.map(({ inlet }) => inlet)).toEqual([expect.closeTo(7.556, 3), expect.closeTo(2.933, 3)]);
  expect(['M1', 'M2'].map((mixer) => streams.filter(({ to }) => to === mixer).length)).toEqual([3, 3]);
  expect(maximalStructure.filter((name) => name.includes('|'))).toHaveLength(4);
});

test('three pure products have five solution structures, and two sequences', async () => {
  const products = [
    [6, 0, 0],
    [0, 5, 0],
    [0, 0, 9],
  ].map((flows) => ({ flows }));
  const { count, maximalStructure, alternatives } = await solved({ ...mixed, products });
  expect([count, maximalStructure.length]).toEqual(['5', 4]);
  expect(alternatives.map(({ objective }) => objective)).toEqual(
    [2 * 20 + 4 * 11, 4 * 20 + 2 * 14].map((cost) => expect.closeTo(cost)),
  );
});

test.each(Array.from({ length: 25 }, (_, at) => at + 1))(
  'random network %i has the optimum of a direct LP, at any scale',
  async (seed) => {
    const study = randomSeparation(seed);
    const [best, ...others] = (await solved(study, { structures: false, top: 2 })).alternatives;
    expect(best.objective).toBeCloseTo(directOptimum(study), 6);
    for (const { streams, objective } of [best, ...others]) {
      expect(objective).toBeGreaterThan(best.objective - 1e-7);
      const total = (end: string, name: string) =>
        study.components.map((_, at) =>
          streams.reduce((sum, stream) => sum + (stream[end] === name ? stream.flows[at] : 0), 0),
        );
      const near = (flows) => flows.map((flow) => expect.closeTo(flow, 6));
      study.feeds.forEach(({ flows }, at) => expect(total('from', `F${at + 1}`)).toEqual(near(flows)));
      study.products.forEach(({ flows }, at) => expect(total('to', `P${at + 1}`)).toEqual(near(flows)));
      for (const { from } of streams)
        if (!from.startsWith('F')) expect(total('from', from)).toEqual(near(total('to', from)));
    }
    for (const factor of [1e-3, 1e6]) {
      const [other] = (await solved(withFlowsTimes(study, factor), { structures: false, top: 1 })).alternatives;
      expect([other.active, other.objective / factor]).toEqual([best.active, expect.closeTo(best.objective, 6)]);
    }
  },
);

test.each([1, 4, 6, 14, 15, 22])(
  'the flowsheets of network %i are drawn with nothing on top of a unit',
  async (seed) => {
    const { result } = await outcomeOf(randomSeparation(seed), { structures: false, top: 3 });
    for (const sheet of result.flowsheets) {
      const { units, streams, bounds } = networkDiagram(sheet, result.components, '');
      expect([streams.length, bounds.width > 0, bounds.height > 0]).toEqual([
        sheet.flowsheet.streams.length,
        true,
        true,
      ]);
      for (const unit of units) {
        expect(units.filter((other) => overlaps(unit, other))).toEqual([unit]);
        expect(streams.filter(({ points }) => passesThrough(points, unit))).toEqual([]);
      }
    }
  },
);

test('separators of one kind are numbered', async () => {
  const feeds = [{ flows: [1, 2] }, { flows: [3, 1] }];
  const products = [{ flows: [4, 0] }, { flows: [0, 3] }];
  const separators = [{ top: ['c1'], bottom: ['c2'], cost: 1 }];
  const [{ active, streams }] = (await solved({ ...mixed, components: ['c1', 'c2'], feeds, products, separators }))
    .alternatives;
  expect([active, streams.filter(({ from }) => from.startsWith('F')).map(({ to }) => to)]).toEqual([
    ['S1'],
    ['S1 #1', 'S1 #2'],
  ]);
});

test('an open balance is a fault unless a surplus is allowed', async () => {
  const study = { ...mixed, products: [{ name: '1 butene', flows: [3, 0, 0] }] };
  expect((await outcomeOf(study)).issues[0]).toEqual({
    path: 'products',
    message: expect.stringMatching(/hold 6 of c1.*only 3/),
  });
  // Half of the feed, 10 kg/s, passes S1 at 4 $/kg; by way of S2 it would cost 20 + 22.
  const [best] = (await solved({ ...study, surplus: true })).alternatives;
  expect([best.objective, best.streams.at(-1)]).toMatchObject([
    expect.closeTo(40),
    { to: 'Surplus', flows: [3, 5, 9].map((flow) => expect.closeTo(flow)) },
  ]);
});

test('a missing separator and a faulty one are named', async () => {
  const lacking = await solved({ ...mixed, separators: mixed.separators.slice(1) });
  expect(lacking).toMatchObject({ status: 'infeasible', conflict: ['c1 split from c2, for P1'], alternatives: [] });
  const separators = [
    { top: ['c1'], bottom: ['c9'], cost: 1 },
    { top: ['c1'], bottom: ['c1'] },
  ];
  const { issues } = await outcomeOf({ ...mixed, separators, feeds: [{ flows: [1, -2] }] });
  expect(issues.map(({ path }) => path)).toEqual([
    'feeds.0.flows.1',
    'feeds.0.flows',
    'separators.0.top',
    'separators.1.top',
    'separators.1.cost',
  ]);
});
