import { expect, test } from 'vitest';
import { flash } from '../../src/engine/thermo/flash';
import { liquidSplit } from '../../src/engine/thermo/liquidSplit';
import { reportMixture } from '../../src/engine/thermo/mixtureReport';
import { nrtl } from '../../src/engine/thermo/nrtl';
import type { PengRobinson } from '../../src/engine/thermo/pengRobinson';
import { bubblePoint } from '../../src/engine/thermo/saturation';
import { eutectic } from '../../src/engine/thermo/solids';
import { ATMOSPHERE, GAS_CONSTANT } from '../../src/engine/units/constants';
import { runner, separating, thermoOf } from '../support/engine';

const report = (...names: string[]) => reportMixture(thermoOf(names), ATMOSPHERE);

test.each(['dortmund', 'nrtl'] as const)('ethanol and water boil together within 0.5 K of 351.3 K by %s', (model) => {
  const { azeotropes } = reportMixture(thermoOf(['ethanol', 'water'], { model }), ATMOSPHERE);
  expect(azeotropes).toHaveLength(1);
  expect(Math.abs(azeotropes[0].temperature - 351.3)).toBeLessThan(0.5);
  expect(azeotropes[0].x[0]).toBeCloseTo(0.89, 1);
  expect(azeotropes[0].heterogeneous).toBe(false);
});

test('methanol and water have no azeotrope, and a driving force of about 0.38 near x = 0.25', () => {
  const { azeotropes, maxDrivingForce } = report('methanol', 'water');
  expect(azeotropes).toEqual([]);
  expect(Math.abs(maxDrivingForce.value - 0.38)).toBeLessThan(0.01);
  expect(maxDrivingForce.x).toBeCloseTo(0.25, 1);
});

test.each([
  ['benzene', 'toluene'],
  ['acetone', 'water'],
  ['1-butanol', 'water'],
  ['n-pentane', 'n-decane'],
])('the driving force of %s and %s is the top of a fine curve', (first, second) => {
  const { points } = runner.analysePair(separating({ [first]: 1, [second]: 1 }), ['A', 'B'], ATMOSPHERE);
  const { drivingForce } = thermoOf([first, second]).curve(0, 1, ATMOSPHERE)!;
  expect(drivingForce.value).toBeCloseTo(Math.max(...points.map(({ x, y }) => Math.abs(y - x))), 2);
});

test('a pair named the other way round is mirrored', () => {
  const study = separating({ ethanol: 1, water: 1 });
  const [forward, backward] = [
    runner.analysePair(study, ['A', 'B'], ATMOSPHERE),
    runner.analysePair(study, ['B', 'A'], ATMOSPHERE),
  ];
  expect(forward.azeotropes[0].x + backward.azeotropes[0].x).toBeCloseTo(1, 9);
  expect(backward.points[0].T).toBe(forward.points.at(-1)!.T);
});

test('ethanol, benzene and water have a ternary azeotrope that boils below the binary ones', () => {
  const [lowest] = report('ethanol', 'benzene', 'water').azeotropes.sort((a, b) => a.temperature - b.temperature);
  expect(lowest.heterogeneous).toBe(true);
  expect(Math.min(...lowest.x)).toBeGreaterThan(0.1);
});

test('a missing group pair sends the whole mixture to UNIFAC 2.0, which finds the dimethyl carbonate azeotrope', () => {
  const { model, warnings, azeotropes } = report('methanol', 'dimethyl carbonate');
  expect(model).toBe('Modified UNIFAC 2.0');
  expect(warnings.join()).toMatch(/no parameters for .*2\.0/);
  expect(azeotropes).toHaveLength(1);
  expect(thermoOf(['methanol', 'water', 'dimethyl carbonate']).solution(0b011)!.name).toBe('Modified UNIFAC 2.0');
  expect(report('methanol', 'water').model).toBe('Modified UNIFAC (Dortmund)');
});

test.each(['dortmund', 'nrtl'] as const)('%s obeys Gibbs-Duhem', (model) => {
  const activity = thermoOf(['acetone', 'methanol', 'water'], { model }).solution(0b111)!.activity!;
  const x = [0.2, 0.3, 0.5];
  const [before, after] = [-1e-5, 1e-5].map((step) => activity(330, [x[0] + step, x[1] + step, x[2] - 2 * step]));
  expect(x.reduce((total, xi, i) => total + (xi * Math.log(after[i] / before[i])) / 2e-5, 0)).toBeCloseTo(0, 6);
});

test('NRTL meets its closed form at infinite dilution', () => {
  const activity = nrtl(2, () => ({ b12: 300, b21: 600, alpha: 0.3 }));
  expect(Math.log(activity(300, [0, 1])[0])).toBeCloseTo(2 + Math.exp(-0.3), 12);
});

test('the two phases of a flash have equal fugacities and hold the feed', () => {
  const [z, T, P] = [[0.4, 0.4, 0.2], 310, 30e5];
  const model = thermoOf(['hydrogen', 'methane', 'benzene']).model(0b111, P) as PengRobinson;
  const { x, y, vapourFraction } = flash(model, z, T, P);
  const [liquid, vapour] = [model.phase('liquid', T, P, x), model.phase('vapour', T, P, y)];
  z.forEach((zi, i) => {
    expect(Math.log(x[i]) + liquid.lnPhi[i]).toBeCloseTo(Math.log(y[i]) + vapour.lnPhi[i], 6);
    expect(vapourFraction * y[i] + (1 - vapourFraction) * x[i]).toBeCloseTo(zi, 9);
  });
});

test('two liquids have equal activities', () => {
  const activity = thermoOf(['1-butanol', 'water']).solution(0b11)!.activity!;
  const { first, second } = liquidSplit(activity, [0.3, 0.7], 300)!;
  expect(Math.abs(first[0] - second[0])).toBeGreaterThan(0.3);
  for (const i of [0, 1])
    expect(first[i] * activity(300, first)[i]).toBeCloseTo(second[i] * activity(300, second)[i], 7);
});

test('the heat of vaporisation of a liquid agrees with Clausius and Clapeyron', () => {
  const model = thermoOf(['toluene']).model(1, ATMOSPHERE);
  const [low, high] = [0.1, 0.11].map((share) => bubblePoint(model, [1], share * ATMOSPHERE)!);
  const slope = (GAS_CONSTANT * Math.log(high.P / low.P)) / (1 / low.T - 1 / high.T);
  const latent = model.enthalpy('vapour', low.T, low.P, [1]) - model.enthalpy('liquid', low.T, low.P, [1]);
  expect(latent / slope).toBeCloseTo(1, 1);
});

test('two like solids have their eutectic half way, where the ideal solubility is a half', () => {
  const solid = { Tm: 350, Hfus: 2e7 };
  const { x, T } = eutectic(solid, solid);
  expect(x).toBeCloseTo(0.5, 6);
  expect(T).toBeCloseTo(1 / (1 / 350 + (GAS_CONSTANT * Math.LN2) / 2e7), 4);
});

test('a Margules pair splits only above A = 2, however strongly its molecules attract each other', () => {
  const margules = (A) => (_T, x) => [Math.exp(A * x[1] ** 2), Math.exp(A * x[0] ** 2)];
  for (const A of [-12, -6, -3, 1.9])
    for (const x of [0.1, 0.5, 0.75]) expect(liquidSplit(margules(A), [x, 1 - x], 300)).toBeNull();
  // The binodal of a symmetric pair: ln((1 − x)/x) = A(1 − 2x). The first is close to the plait point.
  for (const A of [2.01, 3]) {
    const [x] = liquidSplit(margules(A), [0.5, 0.5], 300)!.first;
    expect(Math.log((1 - x) / x) / (1 - 2 * x)).toBeCloseTo(A, 6);
  }
});
