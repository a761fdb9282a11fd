import { expect, test } from 'vitest';
import { maximalStructure } from '../../src/engine/pgraph/maximal';
import { costOf, restricted } from '../../src/engine/pgraph/problem';
import { rankStructures } from '../../src/engine/pgraph/ranking';
import { Checker } from '../../src/engine/study/checker';
import { resolvePGraph } from '../../src/engine/study/resolvePGraph';
import { modelFile } from '../../src/engine/study/solvers';
import { addCopies, placeBetween } from '../../src/ui/pgraph/placing';
import { sceneOf, tidied } from '../../src/ui/pgraph/scene';
import { layeredGraph } from '../../tools/bench/seededGraphs';
import { databank, example, run } from '../support/engine';
import {
  costWith,
  highs,
  isAllowed,
  outcomeOf,
  randomGraph,
  solved,
  subsetsOf,
  withFlowsTimes,
} from '../support/networks';

const seeds = (count: number): number[] => Array.from({ length: count }, (_, at) => at + 1);
const arcs = (names: string) => (names.match(/\S+/g) ?? []).map((material) => ({ material }));
const unit = (name: string, inputs: string, outputs: string, more = {}) => ({
  name,
  inputs: arcs(inputs),
  outputs: arcs(outputs),
  ...more,
});
const graph = (materials, units, more = {}) => ({ format: 1, kind: 'p-graph', materials, units, ...more });
const [A, P] = [
  { name: 'A', type: 'raw', price: 1 },
  { name: 'P', type: 'product', min: 10 },
];

/** The axioms, as they are stated. */
function isSolutionStructure(study, units): boolean {
  const has = (list, name) => list.some(({ material }) => material === name);
  const isMade = (name) => units.some(({ outputs }) => has(outputs, name));
  const wanted = new Set(study.materials.filter(({ type }) => type === 'product').map(({ name }) => name));
  for (const name of wanted)
    for (const each of units) if (has(each.outputs, name)) each.inputs.forEach((arc) => wanted.add(arc.material));
  return (
    study.materials.every(({ name, type, min }) =>
      type === 'raw'
        ? !isMade(name)
        : isMade(name) || !((type === 'product' && min) || units.some(({ inputs }) => has(inputs, name))),
    ) && units.every(({ outputs }) => outputs.some(({ material }) => wanted.has(material)))
  );
}

test.each(seeds(20))('random graph %i agrees with a search of every set of units', async (seed) => {
  const study = randomGraph(seed);
  const json = await solved(study, { top: 3 });
  const names = (units) => units.map(({ name }) => name);
  const sound = subsetsOf(study.units).filter((units) => isSolutionStructure(study, units));
  expect(json.maximalStructure).toEqual([...new Set(names(sound.flat()))].sort());
  expect(json.structures.toSorted()).toEqual(
    sound
      .filter((units) => isAllowed(study, units))
      .map(names)
      .sort(),
  );

  const all = subsetsOf(study.units.filter(({ name }) => json.maximalStructure.includes(name)))
    .filter((units) => isAllowed(study, units))
    .map((units) => ({ units, cost: costWith(study, units) + 1e-9 * units.length }))
    .filter(({ cost }) => cost < Infinity)
    .sort((a, b) => a.cost - b.cost);
  const ranked = all.filter(
    ({ units }, at) => !all.slice(0, at).some((better) => better.units.every((each) => units.includes(each))),
  );
  const costs = ranked.slice(0, 3).map(({ cost }) => expect.closeTo(cost, 4));
  expect(json.status).toBe(ranked.length > 0 ? 'optimal' : 'infeasible');
  expect(json.alternatives.map(({ objective }) => objective)).toEqual(costs);

  // The mixed-integer solver, which otherwise sees only large graphs.
  const whole = resolvePGraph(new Checker([]), study);
  const problem = restricted(whole, maximalStructure(whole).units);
  const { structures } = rankStructures(highs, problem, { top: 3, seconds: 100, report: run.report, patience: 0 });
  expect(structures.map(({ sizes }) => costOf(problem, sizes))).toEqual(costs);
});

test.each(seeds(3))('with proportional costs, graph %i keeps its structure at any scale of flow', async (seed) => {
  const study = layeredGraph(seed, { units: 40, layers: 3, fixedCost: 0, tangle: 0.5 });
  const [best] = (await solved(study, { top: 1, structures: false })).alternatives;
  for (const factor of [1e-9, 1e-3, 1e6]) {
    const [other] = (await solved(withFlowsTimes(study, factor), { top: 1, structures: false })).alternatives;
    expect([other.active, other.objective / factor]).toEqual([best.active, expect.closeTo(best.objective, 6)]);
  }
});

test('a loose default bound lets no flow past a fixed cost, in the exported model too', async () => {
  const units = [
    unit('cheap to run', 'A', 'P', { fixedCost: 1000 }),
    unit('dear to run', 'A', 'P', { proportionalCost: 2 }),
  ];
  const study = graph([A, P], units, { defaults: { maxFlow: 1e9, maxSize: 1e9 } });
  expect((await solved(study)).alternatives.map(({ objective }) => objective)).toEqual(
    [30, 1010].map((cost) => expect.closeTo(cost)),
  );
  highs.withModel({ format: 'lp', data: await modelFile(study, 'lp', databank, run) }, (model) => {
    model.options.set('output_flag', false);
    model.run();
    expect(model.getObjectiveValue()).toBeCloseTo(30, 4);
  });
});

test('ties go to the smallest flows, and a default bound is blamed only where it costs something', async () => {
  const materials = [{ ...A, price: 0 }, { name: 'M' }, P];
  const units = [unit('O1', 'A', 'M', { fixedCost: 2 }), unit('O2', 'M', 'P', { fixedCost: 3 })];
  for (const most of [1e7, 10]) {
    const { alternatives, warnings } = await solved(
      graph(materials, units, { defaults: { maxFlow: most, maxSize: most } }),
    );
    expect([alternatives[0].sizes, warnings]).toEqual([{ O1: expect.closeTo(10), O2: expect.closeTo(10) }, []]);
  }
  const rivals = [unit('cheap', 'A', 'P'), unit('dear', 'A', 'P', { proportionalCost: 1 })];
  expect((await solved(graph([A, P], rivals, { defaults: { maxSize: 6 } }))).warnings).toEqual([
    expect.stringContaining('holds back cheap'),
  ]);
});

test('the exported model admits the runner-up, and sizes above those of the optimum', async () => {
  const units = [unit('best', 'A', 'P', { fixedCost: 5 }), unit('other', 'A', 'P', { fixedCost: 300, max: 60 })];
  const data = await modelFile(graph([{ ...A, max: 500 }, P], units), 'lp', databank, run);
  const costWithSize = (at: number, size: number): number =>
    highs.withModel({ format: 'lp', data }, (model) => {
      model.options.set('output_flag', false);
      model.changeColBounds(at, size, size);
      model.run();
      return model.getObjectiveValue();
    });
  expect([costWithSize(0, 0), costWithSize(0, 500)]).toEqual([expect.closeTo(310), expect.closeTo(505)]);
});

test('reports carry the best so far, which no later result is worse than', async () => {
  const reports = [];
  const report = ({ best }, soFar) => soFar && reports.push({ best, ...soFar() });
  const study = layeredGraph(1, { units: 30, layers: 4, fixedCost: 100, tangle: 0.2 });
  const { result } = await outcomeOf(study, { top: 1, report });
  expect(reports[0].verdict).toMatch(/cancelled.*gap is not known/);
  expect(reports.at(-1).verdict).toMatch(/cancelled.*gap is [\d.]+ %/);
  for (const { best, status, alternatives } of reports) {
    expect([best, status, alternatives[0].proven]).toEqual([
      expect.stringMatching(/^(cost|profit) \d/),
      'stopped',
      false,
    ]);
    expect(alternatives[0].objective).toBeGreaterThan(result.alternatives[0].objective - 1e-6);
  }
});

test('a drawing with no demand gets a hint, and the nodes of a conflict are marked', async () => {
  const units = [unit('O1', 'A', 'P', { max: 50 })];
  expect((await solved(graph([A, { ...P, min: 0 }], units))).warnings).toEqual([
    expect.stringContaining('Give P a least flow or a price'),
  ]);
  const short = graph([{ ...A, max: 4 }, P], units);
  expect(sceneOf(tidied(short), await outcomeOf(short)).nodes.map(({ remark }) => remark)).toEqual([
    'In conflict: at most 4 of A used.',
    'In conflict: at least 10 of P made.',
    '',
  ]);
});

test('a second route and a copy are put beside the first', () => {
  const materials = [
    { ...A, x: 0, y: 0 },
    { ...P, x: 0, y: 270 },
  ];
  const study = graph(materials, [unit('O1', 'A', 'P', { x: 0, y: 90, fixedCost: 4 })]);
  expect(placeBetween({ materials, units: [] }, ...materials)).toEqual({ x: 0, y: 135 });
  expect(Math.abs(placeBetween(study, ...materials).x)).toBeGreaterThan(100);
  expect(addCopies(study, ['units.0', 'materials.0'])).toEqual(['materials.2', 'units.1']);
  expect(study.units[1]).toEqual({ ...study.units[0], name: 'O2', x: 130, inputs: [{ material: 'A copy 1' }] });
});

test('the example costs what its route does by hand', async () => {
  // 60 kt of methanol need 60/0.85 of syngas. Straw gives 70 × 0.55 of it, and natural gas the rest.
  const [syngas, chips] = [60 / 0.85, 60 / 0.85 / 0.7];
  const methane = (syngas - 70 * 0.55) / 1.9;
  const synthesis = 3000 + 40 * syngas - 520 * 60;
  const strawAndGas = 2600 + 70 * (55 + 35 + 0.07 * 30) + 2200 + 60 * methane + 150 + (620 * methane) / 0.95;
  const { alternatives } = await solved(await example('biomass-methanol'), { top: 20 });
  expect(
    alternatives.find(({ active }) => active.join() === 'Straw gasifier,Gas supply,Reformer,Synthesis').objective,
  ).toBeCloseTo(synthesis + strawAndGas);
  // Wood alone would need more than there is.
  expect(chips / 0.6).toBeGreaterThan(160);
  expect(alternatives.every(({ active }) => active.includes('Reformer'))).toBe(true);
});

test('each axiom is reported at its place, and each removal with its reason', async () => {
  const materials = [
    A,
    { name: 'B', type: 'raw' },
    P,
    { name: 'Q', type: 'product' },
    ...['X', 'Y', 'Z', '__proto__'].map((name) => ({ name })),
  ];
  const json = await solved(
    graph(materials, [
      unit('fine', 'A', 'P'),
      unit('back', 'A', 'B P'),
      unit('starved', 'X', 'Y'),
      unit('next', 'Y', 'P'),
      unit('aside', 'A', 'Z'),
      unit('sink', 'A', ''),
    ]),
  );
  expect(json.violations.map(({ axiom, at }) => `${axiom} ${at}`)).toEqual([
    '1 Q',
    '2 B',
    '2 X',
    '3 sink',
    '4 aside',
    '5 __proto__',
  ]);
  expect(Object.fromEntries(json.removed.map(({ unit: name, reason }) => [name, reason]))).toEqual({
    back: 'It makes B, which is a raw material.',
    starved: 'It needs X, which no unit makes.',
    next: 'It needs Y, which only removed units make.',
    aside: 'No path leads from it to a product.',
    sink: 'No path leads from it to a product.',
  });
});

test('infeasible, unbounded and unfinished solves say so, with the cause', async () => {
  const short = await solved(graph([{ ...A, max: 4 }, P], [unit('O1', 'A', 'P', { max: 50 })]));
  expect([short.status, short.conflict]).toEqual(['infeasible', ['at most 4 of A used', 'at least 10 of P made']]);
  const twins = ['O1', 'O2'].map((name) => unit(name, 'A', 'P', { max: 6 }));
  const rivals = await solved(graph([A, P], twins, { exclusions: [{ units: ['O1', 'O2'] }] }));
  expect(rivals.conflict).toEqual([
    'at least 10 of P made',
    'a size of at most 6 for O1',
    'a size of at most 6 for O2',
    'at most one of O1, O2',
  ]);
  expect(await solved(graph([A, P], []))).toMatchObject({
    status: 'infeasible',
    count: '0',
    warnings: [expect.stringContaining('makes P')],
  });

  const lucrative = graph([A, { ...P, price: 5 }], [unit('O1', 'A', 'P', { fixedCost: 3 })]);
  expect(await solved(lucrative)).toMatchObject({
    status: 'unbounded',
    alternatives: [],
    warnings: [expect.stringContaining('O1 can grow')],
  });
  expect((await solved({ ...lucrative, defaults: { maxSize: 1e9 } })).warnings).toEqual([
    expect.stringContaining('default upper bound'),
  ]);

  const hard = { ...layeredGraph(1, { units: 300, layers: 5, fixedCost: 300, tangle: 0.6 }), timeLimit: 0.3 };
  const { result } = await outcomeOf(hard);
  expect([result.status, result.structures.complete, result.alternatives.some(({ proven }) => proven)]).toEqual([
    'stopped',
    false,
    false,
  ]);
});

test('faults are marked at their fields', async () => {
  const { issues } = await outcomeOf(
    graph([{ ...A, price: 'dear' }, { ...P, max: 5 }, A], [unit('', 'B', 'P', { fixedCost: -1 })], {
      exclusions: [{ units: ['O9'] }],
      top: 0,
    }),
  );
  expect(issues.map(({ path }) => path).sort()).toEqual([
    'exclusions.0.units',
    'materials.0.price',
    'materials.1.min',
    'materials.2.name',
    'top',
    'units.0.fixedCost',
    'units.0.inputs.0.material',
    'units.0.name',
  ]);
});

test('the layout keeps nodes apart, and runs downwards where there is no loop', () => {
  const { materials, units } = tidied(layeredGraph(2, { units: 200, layers: 2, fixedCost: 0, tangle: 0.5 }));
  const nodes = [...materials, ...units].sort((a, b) => a.y - b.y || a.x - b.x);
  expect(nodes.slice(1).every(({ x, y }, at) => y > nodes[at].y || x - nodes[at].x > 70)).toBe(true);
  const height = new Map(materials.map(({ name, y }) => [name, y]));
  for (const { inputs, outputs, y } of units)
    expect([
      inputs.every((arc) => height.get(arc.material) < y),
      outputs.every((arc) => height.get(arc.material) > y),
    ]).toEqual([true, true]);
});
