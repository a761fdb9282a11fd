import { describe, expect, test } from 'vitest';
import { optimised } from '../../src/cli/optimise';
import { searchLattice } from '../../src/engine/numerics/latticeSearch';
import { conclusion, searchColumn, withValues } from '../../src/engine/study/columnSearch';
import { columnSolver } from '../../src/engine/study/columnSolver';
import { planSearch, tryColumn } from '../../src/engine/study/columnTrial';
import { Pool, PoolClosed, poolSize } from '../../src/worker/pool';
import { databank, example } from '../support/engine';

const purity = (component, product) => ({ kind: 'purity', component, product, value: 0.98 });
const small = (more = {}) => ({
  format: 1,
  kind: 'column',
  components: { A: 'benzene', B: 'toluene' },
  thermo: { model: 'ideal' },
  feeds: [{ flows: { A: 4, B: 6 }, stage: 6, vapourFraction: 0 }],
  stages: 12,
  specifications: [purity('A', 'distillate'), purity('B', 'bottoms')],
  optimise: { stages: { min: 8, max: 24 } },
  ...more,
});
const serially = (plan) =>
  searchColumn(plan, async (batch) => batch.map((values) => tryColumn(plan, values, databank)));
const solved = (study) => columnSolver.solve(study, databank).result;
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

describe('a small column', async () => {
  const plan = planSearch(small(), databank);
  const all = new Map();
  for (let stages = 8; stages <= 24; stages++)
    for (let feed = 1; feed <= stages; feed++) all.set(`${stages},${feed}`, tryColumn(plan, [stages, feed], databank));
  const cheapest = [...all.values()].reduce((a, b) => (b.cost < a.cost ? b : a));
  const lookUp = async (batch) => batch.map((values) => all.get(values.join()));

  test('every seed finds what exhaustive search does, in under a third of its trials', async () => {
    for (let seed = 0; seed < 20; seed++) {
      const { best, trials, settled } = await searchColumn({ ...plan, seed }, lookUp);
      expect([best.values, settled]).toEqual([cheapest.figures.values, true]);
      expect(trials).toBeLessThan(all.size / 3);
    }
    expect([...all.values()].some(({ figures }) => !figures)).toBe(true);
    expect(solved(withValues(plan, cheapest.figures.values)).totals.annualCost / cheapest.cost).toBeCloseTo(1, 7);
  });

  test('the answer is the same for any size of pool, in whatever order its workers finish', async () => {
    const expected = await searchColumn(plan, lookUp);
    for (const size of [1, 3, 8]) {
      let started = 0;
      const pool = new Pool(() => ({ api: (5 * started++) % 3, end: () => undefined }), size);
      const job = (delay, values) => pause(delay).then(() => all.get(values.join()));
      expect(await searchColumn(plan, (batch) => pool.map(batch, job))).toEqual(expected);
      expect(started).toBe(size);
    }
  });
});

test('a start with too few stages is mended, and bounds that allow nothing say so', async () => {
  const short = small({ stages: 7, feeds: [{ ...small().feeds[0], stage: 4 }] });
  const plan = planSearch(short, databank);
  expect(plan.before.figures).toBeNull();
  expect((await serially(plan)).best.values[0]).toBeGreaterThan(9);
  const hopeless = { ...plan, variables: plan.variables.with(0, { ...plan.variables[0], min: 5, max: 6 }) };
  expect(conclusion(hopeless, await serially(hopeless)).verdict).toMatch(/^None of the \d+ columns.*Widen the bounds/);
});

test.each([false, true])(
  'with a reflux specification that is fixed: %s, purity and recovery both hold',
  async (fixed) => {
    const study = small({
      specifications: [purity('A', 'distillate'), { kind: 'reflux', value: 4 }],
      optimise: { reflux: { fixed } },
    });
    const plan = planSearch(study, databank);
    const [before, after] = [solved(study), solved(withValues(plan, (await serially(plan)).best.values))];
    expect(after.distillate.flows[0] / before.distillate.flows[0]).toBeGreaterThan(1 - 1e-5);
    expect(after.totals.annualCost).toBeLessThanOrEqual(before.totals.annualCost * (1 + 1e-9));
    expect(after.reflux < 3.9).toBe(!fixed);
  },
);

test('more solvent is not free: its recovery and cooler are paid for, and the flow keeps its unit', async () => {
  const study = await example('extractive-column');
  const plan = planSearch(study, databank);
  const [less, more] = [300, 450].map((flow) => tryColumn(plan, [36, 7, flow, 22], databank).figures);
  expect(more.loopCost).toBeGreaterThan(1.05 * less.loopCost);
  expect(less.annualCost - less.loopCost).toBeCloseTo(solved(study).totals.annualCost, 1);
  // The recovery column must at least boil off the 50 kmol/h of benzene.
  expect(less.recovery.reboilerDuty).toBeGreaterThan((50 / 3600) * 30e6);
  study.feeds[0].flows = { A: 'kg/h', C: '20 t/h' };
  const byMass = planSearch(study, databank);
  expect(withValues(byMass, [36, 7, 1.5 * byMass.variables[2].now, 22]).feeds[0].flows).toEqual({
    A: 'kg/h',
    C: '30 t/h',
  });
});

test('a solvent that cannot be recovered is refused with the reason', () => {
  const feeds = [
    { flows: { A: 4 }, stage: 6, vapourFraction: 0, solvent: true },
    { flows: { B: 6 }, stage: 6, vapourFraction: 0 },
  ];
  expect(planSearch(small({ feeds }), databank).before.reason).toContain('benzene leaves at the top');
});

test.each([
  [{ stages: { min: 20, max: 10 } }, 'optimise.stages.max'],
  [{ stages: { min: 2.5 } }, 'optimise.stages.min'],
  [{ trials: 'many' }, 'optimise.trials'],
])('the setting %j is marked, and the column is still solved', (optimise, path) => {
  const { issues, result } = columnSolver.solve(small({ optimise }), databank);
  expect([issues.map((issue) => issue.path), result !== null]).toEqual([[path], true]);
  expect(() => planSearch(small({ optimise }), databank)).toThrow(issues[0].message);
});

test('the command line gives a study that reproduces its cost, and refuses other kinds', async () => {
  const { after, before, study } = JSON.parse(await optimised(small(), databank, true));
  expect(after.annualCost).toBeLessThan(before.annualCost);
  expect(solved(study).totals.annualCost / after.annualCost).toBeCloseTo(1, 7);
  await expect(optimised(await example('hda'), databank, false)).rejects.toThrow('"column"');
});

test('the search follows a narrow valley past points that fail, and keeps to its budget', async () => {
  const score = ([x, y, z]) => ({
    cost: 30 * (x - y - 5) ** 2 + (x - 70) ** 2 + (z - 3) ** 2,
    violation: x + z < 40 ? Infinity : 0,
  });
  const lattice = {
    spans: [100, 100, 100],
    starts: [],
    allows: () => true,
    together: [],
    evaluate: async (points) => points.map(score),
    seed: 3,
  };
  expect((await searchLattice({ ...lattice, mostTrials: 1000 })).best.point).toEqual([70, 65, 3]);
  expect(await searchLattice({ ...lattice, mostTrials: 21 })).toMatchObject({ trials: 21, settled: false });
});

describe('the pool', () => {
  test('closing it ends its workers and fails every job at once', async () => {
    let ended = 0;
    const pool = new Pool(() => ({ api: null, end: () => ended++ }), 2);
    const work = pool.map([1, 2, 3], () => new Promise(() => undefined));
    pool.close();
    await expect(work).rejects.toThrow(PoolClosed);
    await expect(pool.run(async () => 1)).rejects.toThrow(PoolClosed);
    expect(ended).toBe(2);
  });

  test('a job that throws leaves it working, and a worker that dies does not', async () => {
    let die;
    const pool = new Pool((died) => ({ api: (die = died), end: () => undefined }), 1);
    await expect(pool.run(() => JSON.parse('{'))).rejects.toThrow(SyntaxError);
    expect(await pool.run(async () => 2)).toBe(2);
    const stuck = pool.run(() => new Promise(() => undefined));
    die(new Error('gone'));
    await expect(stuck).rejects.toThrow('gone');
    expect([0, 1, 2, 4, 64].map((cores) => poolSize(cores))).toEqual([1, 1, 2, 3, 8]);
  });
});
