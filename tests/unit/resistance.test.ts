import { describe, expect, test } from 'vitest';
import type { Study } from '../../src/engine/study/schema';
import { example, runner, separating, unitOf, withGroups } from '../support/engine';

/** Xu's case tables count short tons. */
const SHORT_TONS = 1.10231;

// Xu 2023: flows from Table 27, boiling points from Tables A2.8 to A2.10, indices from the lists after them.
const PATHWAYS = [
  { names: ['isobutylene', 'water', 'pivalic acid'], boiling: [266.25, 373.15, 436.95], direct: 2.54, indirect: 5.3 },
  { names: ['formaldehyde', 'isobutylene', 'prenol'], boiling: [254.05, 266.25, 413.15], direct: 8.93, indirect: 9.57 },
  {
    names: ['ammonia', 'isobutylene', 'tert-butylamine'],
    boiling: [239.72, 266.25, 317.55],
    direct: 5.45,
    indirect: 6.5,
  },
];

/** Xu takes these mixtures to be free of azeotropes, as Raoult's law does. */
const AS_XU: Partial<Study> = {
  techniques: ['dl'],
  thermo: { model: 'ideal' },
  ranking: { energyModel: 'resistance' },
};

describe.each(PATHWAYS)('distillation resistance of $names', ({ names, boiling, direct, indirect }) => {
  const study = separating(Object.fromEntries(names.map((name) => [name, 50])), AS_XU, 0.995);
  study.feeds[0].pressure = '10 bar';
  study.components = Object.fromEntries(names.map((base, at) => ['ABC'[at], { base, Tb: boiling[at] }]));

  test.each([
    [direct, ['dlA/BC', 'dlB/C']],
    [indirect, ['dlAB/C', 'dlA/B']],
  ])('is %f for %j', async (printed, groups) => {
    const { figures } = withGroups(await runner.run(study), ...groups);
    expect(SHORT_TONS * figures!.energy.resistance).toBeCloseTo(printed, 2);
  });
});

test('the first column of Xu’s Table 17 takes 0.143 GJ', async () => {
  const compound = (celsius: number) => ({ Mw: 100, Tb: `${celsius} °C`, Tc: 480 + celsius, Pc: '30 bar' });
  const study = separating(
    { A: 1, B: 1, C: 1 },
    {
      ...AS_XU,
      components: { A: compound(60), B: compound(80), C: compound(100) },
      feeds: [{ total: '100 kg/h', basis: 'mass', fractions: { A: 0.5, B: 0.3, C: 0.2 } }],
    },
  );
  const column = unitOf(withGroups(await runner.run(study), 'dlA/BC', 'dlB/C'), 'dl');
  // The table rounds 57 × 0.05 / 20 = 0.1425 upwards.
  expect(Math.abs(column.figures!.energy.resistance - 0.143)).toBeLessThan(0.0005 + 1e-12);
});

const DMC_BOILING = [337.85, 363.4, 460.75, 514.85];

// Xu 2023, Tables 22 and 25, with the boiling points of Tables 20 and A2.2. A hybrid counts 0.6 of its column.
test.each([
  ['acrylic-acid', [373.15, 391.05, 414.15], ['dlpvA/BC', 'dlB/C'], 44.88],
  ['dmc', DMC_BOILING, ['dlpvA/BCD', 'dlB/CD', 'dlC/D'], 9.52],
  ['dmc', DMC_BOILING, ['dlpvA/BCD', 'dwcB/C/D'], 9.52],
])('the distillation resistance of %s, at %j K, by %j is %f', async (name, boiling, groups, printed) => {
  const study = await example(name);
  const components = Object.fromEntries(
    boiling.map((Tb, at) => ['ABCD'[at], { base: study.components['ABCD'[at]], Tb }]),
  );
  const [{ figures }] = (await runner.run({ ...study, ...AS_XU, components, groups })).alternatives;
  expect(SHORT_TONS * figures!.energy.resistance).toBeCloseTo(printed, 2);
});
