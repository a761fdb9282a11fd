import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadHighs } from '../../src/cli/platform';
import { streamId } from '../../src/engine/flowsheet/flowsheet';
import { rank } from '../../src/engine/reactionNetwork/search';
import { NETWORK_DEFAULTS } from '../../src/engine/study/reactionNetworkSchema';
import { reactionNetworkSolver as solver } from '../../src/engine/study/reactionNetworkSolver';
import { resolveReactionNetwork } from '../../src/engine/study/resolveReactionNetwork';
import { modelFile } from '../../src/engine/study/solvers';
import { seededNetwork } from '../../tools/bench/seededNetworks';
import { bruteForce, type SmallNetwork } from '../support/bruteForceNetwork';
import { best, databank, example, letterAt, run, separating, unitOf } from '../support/engine';
import { attempt, limonene, made, solved } from '../support/reactionNetworks';

const HOURS = 8500;
const MOL_A_MINUTE = 1e-3 / 60;
const itaconic = await example('itaconic-acid');

const sold = (plan, unit = 1 / 3600) =>
  Object.fromEntries(plan.products.map(({ letter, flow }) => [letter, flow / unit]));
const codes = (plan) => plan.flowsheet.units.map(({ code }) => code);

describe('the published cases', () => {
  test('limonene takes R3, R4 and R11, with the published flows and the carvone recycle', async () => {
    const [first, second] = (await solved(limonene)).alternatives;
    expect([first.active, second.active]).toEqual([
      ['R3', 'R4', 'R11'],
      ['R5', 'R6', 'R7'],
    ]);
    const { D, H, ...others } = sold(first, MOL_A_MINUTE);
    expect(others).toEqual({});
    expect(Math.abs(D / 171.3 - 1)).toBeLessThan(0.005);
    expect(Math.abs(H / 116.5 - 1)).toBeLessThan(0.005);
    expect(first.revenue / (287.8 * 60 * HOURS)).toBeCloseTo(0.588, 3);
    expect(second.revenue / (287.8 * 60 * HOURS)).toBeCloseTo(0.58, 3);

    expect(first.columns.map(({ name }) => name)).toEqual(['dlD/E', 'dlE/H']);
    const recycle = first.flowsheet.streams.find(({ from, port }) => from === first.columns[1].id && port === 0);
    expect(first.reactorOf[recycle.to]).toBe(7);
    expect(first.flows[streamId(recycle)].E / MOL_A_MINUTE).toBeCloseTo(H * (1 / 0.8 - 1), 6);
  });

  test.each(['published', 'fitted'])('with %s group prices, itaconic acid takes R3 and R7 throughout', async (use) => {
    const { sweep } = await solved({ ...itaconic, estimate: { use }, alternatives: 1 });
    expect([sweep.points[0].at, sweep.points.at(-1).at, sweep.changes]).toEqual([0.5, expect.closeTo(0.95), []]);
    for (const { best } of sweep.points) expect(best).toMatchObject({ active: ['R3', 'R7'], products: ['G'] });
    // With every recycle closed, each column's feed is the fresh feed over the conversion.
    for (const { at, best } of sweep.points)
      expect((best.separationCost * at) / (sweep.points[0].best.separationCost * 0.5)).toBeCloseTo(1, 6);
  });

  test('our own fit leaves the choice for limonene as it is', async () => {
    const { alternatives } = await solved({ ...limonene, estimate: undefined, alternatives: 1 });
    expect(alternatives[0].active).toEqual(['R3', 'R4', 'R11']);
  });

  test('a sweep finds the price of carvacrol at which the first two structures break even', async () => {
    const { alternatives, sweep } = await solved({ ...(await example('limonene')), alternatives: 2 });
    const [first, second] = alternatives;
    const carvacrol = first.products.find(({ letter }) => letter === 'H');
    const breakEven = 702 * (1 - (first.potential - second.potential) / carvacrol.value);
    expect(sweep.changes).toMatchObject([{ at: expect.closeTo(breakEven, 0), from: second.active, to: first.active }]);
  });
});

test('κ is the mean over our benzene/toluene and methanol/ethanol columns', async () => {
  const coefficients = [];
  for (const [light, heavy] of [
    ['benzene', 'toluene'],
    ['methanol', 'ethanol'],
  ]) {
    const column = unitOf(await best(separating({ [light]: 50, [heavy]: 50 }, { techniques: ['dl'] })), 'dl');
    coefficients.push((column.figures.annualCost / (100 * HOURS)) * (databank.get(heavy).Tb - databank.get(light).Tb));
  }
  expect(Math.abs((coefficients[0] + coefficients[1]) / 2 / NETWORK_DEFAULTS.separationCoefficient - 1)).toBeLessThan(
    0.01,
  );
});

describe('against brute force', () => {
  const share = (min, max) => fc.integer({ min, max }).map((each) => each / 100);
  const small = fc.record({
    boiling: fc.shuffledSubarray([300, 302, 317, 340, 343, 385, 420], { minLength: 5, maxLength: 5 }),
    prices: fc.array(share(5, 200), { minLength: 4, maxLength: 4 }),
    reactors: fc.array(
      fc.record({
        order: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 3, maxLength: 3 }),
        conversion: fc.oneof(fc.constant(1), share(30, 95)),
        selectivity: fc.oneof(fc.constant(1), share(20, 80)),
        byProduct: fc.boolean(),
      }),
      { minLength: 3, maxLength: 3 },
    ),
    kappa: fc.constantFrom(20, 300, 1500, 3000),
    reactorCost: fc.constantFrom(0, 0, 1500),
    inert: fc.boolean(),
  });

  test('the best structure and the runner-up of small seeded networks are the same', async () => {
    const seen = { passenger: 0, chain: 0, waste: 0, runnerUp: 0 };
    for (const { boiling, prices, reactors, kappa, reactorCost, inert } of fc.sample(small, { seed: 5, numRuns: 50 })) {
      const sets = reactors.map(({ order, conversion, selectivity: drawn, byProduct }, at) => {
        // An inert multiplies the flowsheets, so its networks have no competing reactions.
        const selectivity = inert ? 1 : drawn;
        const [reactant, main, side] = at === 0 ? [0, ...order.filter((each) => each !== 0)] : order;
        const extra = inert ? at === 0 : byProduct && selectivity === 1;
        const yields = {
          [main]: selectivity,
          ...(selectivity < 1 && { [side]: 1 - selectivity }),
          ...(extra && { 4: 1 }),
        };
        const reactions = (selectivity < 1 ? [main, side] : [main]).map((product) => ({
          equation: `${letterAt(reactant)} -> ${letterAt(product)}${extra ? ' + E' : ''}`,
          selectivity: yields[product],
        }));
        return { reactant, conversion, yields, reactions };
      });
      // The by-product has no value, or a loop could make money from nothing.
      const compounds = boiling.map((Tb, at) => ({
        Tb,
        price: [100, 1e3 * prices[at], 0][Math.ceil(at / 3)],
        inert: inert && at === 4,
      }));
      const network: SmallNetwork = { compounds, supply: 100, feedPrice: 100, reactors: sets, kappa, reactorCost };
      const expected = [...bruteForce(network), ['', 0]].sort((a, b) => b[1] - a[1]);
      const { alternatives } = await solved(
        made(
          compounds.map(({ Tb, price, inert }) => [Tb, price / 1e3, { inert }]),
          [],
          {
            reactors: sets.map(({ conversion, reactions }) => ({ conversion, reactions })),
            separationCoefficient: kappa,
            reactorCost: reactorCost * HOURS,
            alternatives: 2,
          },
        ),
      );
      const [first, second] = alternatives;
      expect(first.potential / HOURS).toBeCloseTo(expected[0][1], 2);
      const other = expected.find(([key]) => first.reactors.some((at) => !key.split(',').includes(String(at))));
      expect((second?.potential ?? 0) / HOURS).toBeCloseTo(other?.[1] ?? 0, 2);

      const { streams, units } = first.flowsheet;
      seen.passenger += Number(streams.some((each) => each.to in first.reactorOf && first.flows[streamId(each)].E > 0));
      seen.waste += Number(units.some(({ code, inlet }) => code === 'o' && inlet.length > 1));
      seen.chain += Number(first.reactors.length > 1);
      seen.runnerUp += Number(second !== undefined);
    }
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(0);
  }, 60_000);
});

test.each([1e-3, 1e6])('flows times %d leave the structures as they are', async (factor) => {
  const scaled = (given) =>
    given && (typeof given === 'number' ? given * factor : given.replace(/^\S+/, (x) => x * factor));
  for (const study of [limonene, seededNetwork(2, 24)].map((each) => ({ ...each, alternatives: 3 }))) {
    const larger = structuredClone(study);
    for (const feed of larger.feeds) feed.supply = scaled(feed.supply);
    for (const compound of Object.values(larger.components)) compound.most = scaled(compound.most);
    const shapes = async (each, size) =>
      (await solved(each)).alternatives.map(({ active, columns, potential }) => [
        active,
        columns.map(({ name }) => name),
        (potential / size).toPrecision(6),
      ]);
    expect(await shapes(larger, factor)).toEqual(await shapes(study, 1));
  }
});

describe('streams', () => {
  const chain = (C) =>
    made(
      [
        [300, 0.1],
        [350, 0.2],
        [400, 0.5, C],
      ],
      [
        ['A -> B', 1],
        ['B -> C', 1],
      ],
    );

  test('one is divided between sale and a reactor when the better market is small', async () => {
    const [plan] = (await solved(chain({ most: 30 }))).alternatives;
    expect(sold(plan)).toEqual({ B: expect.closeTo(70), C: expect.closeTo(30) });
    expect(codes(plan)).toContain('sp');
    expect(plan.potential / HOURS).toBeCloseTo(70 * 200 + 30 * 500 - 100 * 100);
  });

  test('two unreacted reactants return together, with no column between them', async () => {
    const feeds = [{ component: 'A', supply: 100 }, { component: 'B' }];
    const [plan] = (
      await solved(
        made(
          [
            [300, 0.1],
            [310, 0.05],
            [410, 0.5],
          ],
          [['A + 2 B -> C', 0.5]],
          { feeds },
        ),
      )
    ).alternatives;
    expect(plan.columns.map(({ name }) => name)).toEqual(['dlAB/C']);
    expect(plan.potential / HOURS).toBeCloseTo(100 * 500 - 100 * 100 - 200 * 50 - (20 * 400) / 100);
  });

  test('a reactant in excess passes through, where parting it first is impossible', async () => {
    const study = made(
      [
        [300, 0.1],
        [350, 0],
        [350, 0.01],
        [450, 0.5],
      ],
      [
        ['A -> B + 2 C', 1],
        ['B + C -> D', 1],
      ],
    );
    const [plan] = (await solved(study)).alternatives;
    expect(sold(plan)).toEqual({ C: expect.closeTo(100), D: expect.closeTo(100) });
    expect(plan.columns.map(({ name }) => name)).toEqual(['dlC/D']);
  });

  test('a cheap feedstock is not simply sold again, and building nothing can be best', async () => {
    const feeds = [{ component: 'A', supply: 100, price: 0.1 }];
    const { alternatives, warnings } = await solved(
      made(
        [
          [300, 0.3],
          [350, 0.05],
        ],
        [['A -> B', 1]],
        { feeds },
      ),
    );
    expect(alternatives).toMatchObject([{ active: [], potential: 0 }]);
    expect(warnings.join()).toContain('No choice of reactions earns');
  });

  test('requirements in conflict are named, and no others', async () => {
    const study = chain({ least: 150 });
    study.components.B.most = 500;
    expect(solver.json((await attempt(study)).result)).toMatchObject({
      status: 'infeasible',
      alternatives: [],
      conflict: ['at most 100 kmol/h of own 0 supplied', 'at least 150 kmol/h of own 2 sold'],
    });
    const { result } = await attempt({ ...chain({ least: 50 }), mostReactors: 1 });
    expect(result.conflict).toEqual(['at least 50 kmol/h of own 2 sold', 'at most 1 reactor']);
    expect(solver.text(result)).toContain('Status: infeasible.');
  });

  test('an own compound is not taken for one whose formula it resembles', () => {
    const nameOf = (C) =>
      resolveReactionNetwork({ ...chain(), components: { ...chain().components, C } }, databank).components[2].name;
    const specs = [
      { name: 'cO', Tb: 400 },
      { name: 'CO', Tb: 400, Mw: 100 },
      { name: 'CO', Tb: 82 },
    ];
    expect(specs.map(nameOf)).toEqual(['cO', 'CO', 'carbon monoxide']);
  });

  test('a potential without limit names its cause', async () => {
    expect((await attempt({ ...chain(), feeds: [{ component: 'A' }] })).failure).toContain('Give the supply of own 0');
    const loop = made(
      [
        [300, 0.1],
        [350, 0.2],
      ],
      [
        ['A -> 2 B', 1],
        ['B -> A', 1],
      ],
    );
    expect((await attempt(loop)).failure).toContain('the loop of R1 and R2 makes more than it uses');
  });
});

describe('the solve', () => {
  test('reports its progress, and says so when time runs out', async () => {
    const tasks = [];
    const { network } = resolveReactionNetwork(limonene, databank).problem;
    const search = { highs: await loadHighs(), report: ({ task }) => tasks.push(task) };
    const ranking = rank(network, 10, { ...search, left: () => (tasks.includes('Structure 3 of 10') ? 0 : 30) });
    expect(ranking.status).toBe('stopped');
    expect(ranking.alternatives.length).toBeLessThan(4);

    const { result } = await attempt({ ...limonene, timeLimit: 1e-9 });
    expect(solver.json(result)).toMatchObject({ status: 'stopped' });
    expect(result.warnings[0]).toMatch(/time limit .* ran out\. The best structure is proven, but/);
    expect((await attempt({ ...limonene, mostReactors: 1, timeLimit: 1e-9 })).failure).toMatch(/ran out before any/);
  });

  test('its exported model has the same optimum, whatever the names', async () => {
    const study = made(
      [
        [273, 0.1, { name: 'n-butane' }],
        [267, 0.2, { name: '1 butene' }],
        [400, 0.3, { name: '__proto__', most: 20 }],
      ],
      [
        ['n-butane -> 1 butene', 0.6],
        ['2 1 butene -> 2 __proto__', 0.9],
      ],
      { reactorCost: '1 M$' },
    );
    study.reactors[0].reactions[0].name = '1st: -H2 <= \n End';
    const [plan] = (await solved(study)).alternatives;
    expect(plan.active).toHaveLength(2);
    const answer = (await loadHighs()).solve(await modelFile(study, 'lp', databank, run));
    expect(-answer.ObjectiveValue / plan.potential).toBeCloseTo(1, 7);
    expect(await modelFile(study, 'mps', databank, run)).toMatch(/^NAME[^]*MARKER[^]*ENDATA/);
  });

  test('reports the gap while it branches', async () => {
    const gaps = [];
    const study = { ...seededNetwork(1, 40), reactorCost: '1 M$', mostReactors: 5, alternatives: 1 };
    await solver.solve(study, databank, { ...run, report: ({ gap }) => gap !== undefined && gaps.push(gap) });
    expect(gaps[0]).toBeGreaterThan(0);
  });
});

test.each([
  ['components.B.name', 'terpinoel', /not in the databank.*Or give its boiling point/],
  ['components.B.name', 'limonene', /already component A/],
  ['components.B.price', -1, /cannot be negative/],
  ['components.B.price', '0,54', /comma/],
  ['components.D.groups', '2 G1, G77', /"G77" is not one of the published groups/],
  ['components.D.groups', '2, 3', /not a count and a group/],
  ['feeds.0.component', 'Z', /not a component/],
  ['feeds.0.least', '300 mol/min', /above the supply/],
  ['reactors.0.conversion', 93, /between 0.1 % and 100 %/],
  ['reactors.0.reactions.0.equation', 'A <=> B', /each direction/],
  ['reactors.0.reactions.0.selectivity', '80 %', /add up to 80 %.*competing reaction/],
  ['reactors.2.reactions.1.equation', 'B -> E', /compete with R3, it must use d-limonene/],
  ['reactors.2.reactions.1.name', 'R3', /Another reaction/],
  ['mostReactors', 1.5, /whole number/],
  ['separationCoefficient', 0, /between/],
])('%s = %s is marked at its field', async (path, value, message) => {
  const study = structuredClone(limonene);
  const keys = path.split('.');
  keys.slice(0, -1).reduce((parent, key) => parent[key], study)[keys.at(-1)] = value;
  expect(await attempt(study)).toMatchObject({
    result: null,
    issues: [{ path, message: expect.stringMatching(message) }],
  });
});
