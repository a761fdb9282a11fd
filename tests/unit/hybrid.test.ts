import { describe, expect, test } from 'vitest';
import { DEFAULT_ASSUMPTIONS } from '../../src/engine/assessment/assumptions';
import { Ledger } from '../../src/engine/assessment/ledger';
import { floodingVelocity } from '../../src/engine/columns/flooding';
import { diffusion } from '../../src/engine/hybrid/media';
import { Side } from '../../src/engine/hybrid/pair';
import { highestPrice, paybackOf } from '../../src/engine/hybrid/payback';
import { costsOf, productFlows, schemesAt } from '../../src/engine/hybrid/scheme';
import { crossFlow } from '../../src/engine/hybrid/unit';
import { zeoliteLoading, zeolitePermeances } from '../../src/engine/hybrid/xuModels';
import { Checker } from '../../src/engine/study/checker';
import { hybridSolver } from '../../src/engine/study/hybridSolver';
import { hybridStudy } from '../../src/engine/study/newHybrid';
import { resolveHybrid } from '../../src/engine/study/resolveHybrid';
import { resolveComponents } from '../../src/engine/study/resolveMixture';
import { GJ_PER_HOUR } from '../../src/engine/units/constants';
import { databank, example } from '../support/engine';

const solve = (study) => hybridSolver.solve(study, databank);
const pair = (first, second, share, more = {}) => ({
  ...hybridStudy([first, second], [share, 100 - share], '1 atm', [0.995, 0.995]),
  ...more,
});
const xu = await example('methanol-water-hybrid');

function resolved(study) {
  const check = new Checker(['A', 'B']);
  return resolveHybrid(study, resolveComponents(study, check, databank), check, databank);
}

describe('methanol and water, in Xu’s existing column', () => {
  const { alone, options } = solve(xu).result;

  test('the best hybrid saves 25 to 45 % of the reboiler duty, and the sieve is the cheaper, as in Table 13', () => {
    expect(options.map(({ kind }) => kind)).toEqual(['adsorbent', 'membrane']);
    for (const { design, points } of options) {
      expect(points.map(({ reboilerDuty }) => reboilerDuty)).toEqual(
        points.map(({ reboilerDuty }) => reboilerDuty).sort((a, b) => a - b),
      );
      expect(design.annualCost).toBe(
        Math.min(...points.filter(({ flooding }) => flooding <= 0.8).map(({ annualCost }) => annualCost)),
      );
    }
    expect(options[0].design.saving).toBeGreaterThan(0.25);
    expect(options[0].design.saving).toBeLessThan(0.45);
    expect(Math.abs(alone.reboilerDuty / GJ_PER_HOUR / 36.9 - 1)).toBeLessThan(0.05);
  });

  test('at Xu’s switching composition of 88.4 % the membrane saves 25 to 45 % too', () => {
    const { problem, media } = resolved(xu);
    const [{ column }] = schemesAt(
      new Side(problem, 0),
      media.find(({ kind }) => kind === 'membrane'),
      0.884,
    );
    expect(1 - column.solution.reboilerDuty / alone.reboilerDuty).toBeGreaterThan(0.25);
    expect(1 - column.solution.reboilerDuty / alone.reboilerDuty).toBeLessThan(0.45);
  });

  test('the front rises in cost and profit, never floods, and takes more feed than the column alone could', () => {
    const { front } = options[0];
    expect(front.length).toBeGreaterThan(3);
    for (const [at, point] of front.entries()) {
      expect(point.flooding).toBeLessThanOrEqual(0.8 + 1e-12);
      if (at > 0)
        expect([point.annualCost > front[at - 1].annualCost, point.profit > front[at - 1].profit]).toEqual([
          true,
          true,
        ]);
    }
    expect(front.at(-1).throughput).toBeGreaterThan((1.2 * 0.8) / alone.flooding);
  });

  test('at the highest price worth paying, the payback is the one that was wanted', () => {
    const { design } = options[0];
    const again = solve({ ...xu, switching: design.switching, assumptions: { adsorbentPrice: design.highestPrice } });
    expect(again.result.options.find(({ kind }) => kind === 'adsorbent').design.payback).toBeCloseTo(5, 4);
  });
});

test('Tula’s Table 61 paybacks follow from its inputs', () => {
  const cases = [
    { area: 109.24, before: 258.64, after: 143.84, capital: 273100, hours: 2378.92, years: 0.27 },
    { area: 1297.6, before: 712, after: 444, capital: 3244000, hours: 12104.48, years: 1.38 },
    { area: 109.24 + 1297.6, before: 258.64 + 712, after: 143.84 + 444, capital: 3517100, hours: 9187.83, years: 1.05 },
  ];
  for (const { area, before, after, capital, hours, years } of cases) {
    // Tula charges the bare price of the membrane, and runs all year.
    const ledger = new Ledger({ ...DEFAULT_ASSUMPTIONS, installation: 1 });
    ledger.material('Membrane', area * 2500, () => '');
    const payback = paybackOf(
      { capital: 0, utilityCost: 8760 * before },
      { ...ledger.totals, utilityCost: 8760 * after },
    );
    expect(ledger.totals.capital).toBeCloseTo(capital, 3);
    expect(8760 * payback).toBeCloseTo(hours, 1);
    expect(payback).toBeCloseTo(years, 2);
  }
});

test('Xu’s Table 38: the price for five years gives those for ten and twenty', () => {
  const a = { ...DEFAULT_ASSUMPTIONS, installation: 1 };
  for (const [capital, saving, ...prices] of [
    [127200, 695560, 72.5, 147.7, 298.1],
    [123500, 367532, 83.3, 172.6, 351.2],
    [122000, 231540, 105.9, 224.2, 460.8],
  ]) {
    const at = (years, amount) =>
      highestPrice({ capital: 0, utilityCost: saving }, { capital, utilityCost: 0 }, { amount, price: 0 }, years, a);
    const amount = at(5, 1) / prices[0];
    expect([at(10, amount) / prices[1], at(20, amount) / prices[2]]).toEqual([
      expect.closeTo(1, 2),
      expect.closeTo(1, 2),
    ]);
  }
});

describe('the models', () => {
  test('cross-flow with no back pressure follows Rayleigh’s equation, and its area the closed form', () => {
    const [fast, slow, P, from, to] = [20e-9, 1e-9, 1e5, 0.3, 0.002];
    const fluxes = (u) => diffusion([fast, slow], { pressures: [u * P, (1 - u) * P], permeatePressure: 0 });
    const { cut, area } = crossFlow(fluxes, from, to);
    const [left, slowLeft] = [(1 - cut) * to, (1 - cut) * (1 - to)];
    expect(Math.log(left / from) / Math.log(slowLeft / (1 - from))).toBeCloseTo(fast / slow, 1);
    expect(area / (((from - left) / fast + (1 - from - slowLeft) / slow) / P)).toBeCloseTo(1, 3);
  });

  test.each([0.2, 0.02, 1e-4])('both fluxes obey their own driving force, at a mole fraction of %f', (u) => {
    const [J, slip] = diffusion([500, 1], { pressures: [u, 1 - u], permeatePressure: 0.02 });
    const y = J / (J + slip);
    expect([J / (500 * (u - 0.02 * y)), slip / (1 - u - 0.02 * (1 - y))]).toEqual([
      expect.closeTo(1, 8),
      expect.closeTo(1, 8),
    ]);
  });

  test('Xu’s permeances are Table 10’s at 80 °C, and the isotherm rises with pressure and falls with heat', () => {
    expect(zeolitePermeances(353.15)).toEqual([10.39, 0.003]);
    expect(zeoliteLoading(374, 1e3)).toBeLessThan(zeoliteLoading(374, 1e4));
    expect(zeoliteLoading(450, 1e3)).toBeLessThan(zeoliteLoading(374, 1e3));
    expect(floodingVelocity(5, 800, 2)).toBeLessThan(floodingVelocity(0.5, 800, 2));
  });
});

test.each([
  ['blend', xu, 0.93],
  ['recycle', xu, 0.93],
  ['blend', pair('ethanol', 'water', 10), 0.8],
  ['unit first', pair('ethanol', 'water', 92), 0.75],
  ['unit first', pair('methanol', 'methyl acetate', 33), 0.6],
])('mass and energy balance around a hybrid, joined by %s', (arrangement, study, switching) => {
  const { problem, media } = resolved(study);
  let checked = 0;
  for (const medium of media) {
    const side = new Side(problem, 1 - medium.takes);
    const scheme = schemesAt(side, medium, switching).find(({ unit }) => unit.arrangement === arrangement);
    if (!scheme) continue;
    checked++;
    const { treatment, flow } = scheme.unit;
    const { bottoms } = scheme.column.solution;
    const own = (1 - treatment.cut) * flow;
    const blended = arrangement === 'blend' ? treatment.cut * flow : 0;
    const other = bottoms.flows.map((each, i) => each + side.flowsOf(treatment.taken, blended)[i]);
    for (const i of [0, 1]) expect((other[i] + side.flowsOf(side.rich, own)[i]) / problem.flows[i]).toBeCloseTo(1, 6);
    expect(other[medium.takes] / (other[0] + other[1])).toBeCloseTo(problem.purities[medium.takes], 7);

    const product = side.fluid(side.rich);
    const liquid =
      medium.phase === 'vapour'
        ? product.bubble(problem.pressure)
        : product.asPhase('liquid', treatment.state.T, problem.pressure);
    const out = own * liquid.H + (productFlows(side)[1] - blended) * bottoms.enthalpy + blended * treatment.condensed.H;
    const gained = out - (problem.flows[0] + problem.flows[1]) * problem.feed.H;
    expect((costsOf(side, scheme).heatIn - gained) / scheme.column.solution.reboilerDuty).toBeCloseTo(0, 4);
  }
  expect(checked).toBeGreaterThan(0);
});

test('ethanol and water: the column stops short of the azeotrope, and there is nothing to pay back against', () => {
  const { alone, obstacle, options } = solve(pair('ethanol', 'water', 10)).result;
  expect([alone, obstacle]).toEqual([null, expect.stringContaining('azeotrope at 89')]);
  for (const { design, pays, warnings } of options) {
    expect([pays, design.payback, design.switching < 0.89, design.switching > 0.5]).toEqual([null, null, true, true]);
    expect(warnings.join()).toContain('assumption');
  }
});

test('a pair with no material gets imaginary ones, and a dear material of the user’s does not pay', () => {
  const imagined = solve(pair('benzene', 'toluene', 50)).result.options;
  expect(imagined.map(({ speculative, end }) => `${speculative} ${end}`).sort()).toEqual(['true bottom', 'true top']);
  const materials = [
    { technique: 'la', name: '__proto__', takes: 'B', leaves: 'A', selectivity: 200, capacity: 2, price: 900 },
  ];
  const { options } = solve(pair('benzene', 'toluene', 50, { materials })).result;
  expect(options).toMatchObject([
    { name: '__proto__', pays: false, speculative: false, verdict: expect.stringContaining('does not pay') },
  ]);
  // Two beds each hold four hours of the toluene that is taken, at 2 mol/kg.
  const { flow, fraction } = options[0].streams.find(({ name }) => name === 'Taken');
  expect(options[0].design.amount).toBeCloseTo((2 * 4 * 3600 * flow * (1 - fraction)) / 2e-3, 6);
});

test.each([
  [{ components: { A: 'methanol' } }, 'components', 'two compounds'],
  [{ purities: { A: '100 mol %' } }, 'purities.A', '99.9999'],
  [{ purities: { B: '60 mol %' } }, 'purities.B', 'already holds'],
  [{ purities: { Q: 0.9 } }, 'purities.Q', 'not a component'],
  [{ feeds: [{ flows: { A: 5 } }] }, 'feeds.0', 'both compounds'],
  [{ existing: { stages: 10, feedStage: 11 } }, 'existing.feedStage', '1 to 10'],
  [{ permeatePressure: '3 atm' }, 'permeatePressure', 'below the column'],
  [{ pressure: '200 bar' }, 'pressure', 'critical'],
  [
    { materials: [{ technique: 'lm', takes: 'B', leaves: 'A', selectivity: 9 }] },
    'materials.0.technique',
    'adsorption',
  ],
])('%j is refused at its field', (change, path, words) => {
  expect(solve({ ...xu, ...change }).issues).toEqual([{ path, message: expect.stringContaining(words) }]);
});

test('a hybrid that cannot be made says why', () => {
  expect(solve({ ...xu, existing: { stages: 3, feedStage: 2 } }).failure).toContain('even at total reflux');
  expect(solve(pair('benzene', 'cyclohexane', 50)).failure).toContain('no column is needed');
});

test.each([
  [{ ...xu, switching: '20 mol %' }, /and 99.9\d* mol % methanol/],
  [{ ...xu, switching: '99.95 mol %' }, /and 99.9\d* mol % methanol/],
  [pair('methanol', 'methyl acetate', 60, { switching: 0.9 }), /must lie between/],
])('a switching composition out of reach is one fault at its field', (study, words) => {
  expect(solve(study)).toMatchObject({
    failure: null,
    issues: [{ path: 'switching', message: expect.stringMatching(words) }],
  });
});

test('a column that always floods has no design that pays, and the diameter that is named does', () => {
  const withDiameter = (diameter) => solve({ ...xu, existing: { ...xu.existing, diameter } }).result.options[0];
  const { verdict, pays, points } = withDiameter(0.5);
  expect([verdict, pays, points.every(({ floods }) => floods)]).toEqual([
    expect.stringMatching(/^The column floods at every/),
    false,
    true,
  ]);
  const wider = withDiameter(1.02 * Number(/diameter of ([\d.]+) m/.exec(verdict)[1]));
  expect([wider.design.floods, wider.points.some(({ floods }) => floods)]).toEqual([false, true]);
});
