import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isCarryOver } from '../../src/engine/techniques/distillation/azeotropes';
import { ATMOSPHERE } from '../../src/engine/units/constants';
import { best, runner, separating, thermoOf } from '../support/engine';
import { anyCompound } from '../support/randomStudies';

const COLUMNS = { techniques: ['dl'] };

test.each([
  ['ethanol', 'water'],
  ['acetone', 'chloroform'],
  ['acetone', 'methanol'],
  ['1-butanol', 'water'],
  ['methanol', 'dimethyl carbonate'],
])('no column parts %s from %s, and the message says why', async (first, second) => {
  const { failure } = await runner.examine(separating({ [first]: 50, [second]: 50 }, COLUMNS), 1);
  expect(failure).toContain(`nothing parts ${first} from ${second}`);
  expect(failure).toMatch(/azeotrope at [\d.]+ mol % .* \([\d.]+ K, 1 atm\)/);
});

test('the message on ethanol and water gives the azeotrope and what to try', async () => {
  await expect(best(separating({ ethanol: 50, water: 50 }, COLUMNS))).rejects.toThrow(
    /89\.\d mol % ethanol \(351\.\d K, 1 atm\).*Try allowing pervaporation, molecular sieve, extractive distillation/,
  );
});

test('an azeotrope of two components that are not the keys also forbids the cut', async () => {
  // Ethanol boils between the two, and is kept with the hexane.
  const study = separating(
    { 'n-hexane': 30, toluene: 30, 'n-decane': 30, ethanol: 30 },
    { ...COLUMNS, together: ['AD'] },
  );
  study.products = [{ components: 'B' }];
  await expect(best(study)).rejects.toThrow(/azeotrope/);
});

test('a column may still part others from an azeotropic pair', async () => {
  const { groups } = await best(separating({ ethanol: 40, water: 40, 'ethylene glycol': 20 }));
  expect(groups[0]).toBe('dlAB/C');
  expect(groups[1]).toMatch(/^(pv|ms)B\/A$/);
});

test('an azeotrope that only the equation of state finds, at the column’s pressure, forbids the cut', async () => {
  const study = separating({ ethylene: 50, 'carbon dioxide': 50 }, COLUMNS);
  await expect(best(study)).rejects.toThrow(/azeotrope/);
});

test('in random mixtures no column cuts across an azeotrope, at 1 atm or at its own pressure', async () => {
  const compound = fc.oneof(anyCompound, fc.constantFrom('water', 'ethanol', 'acetone', 'toluene', 'n-heptane'));
  let [columns, azeotropic] = [0, 0];
  for (const names of fc.sample(fc.uniqueArray(compound, { minLength: 3, maxLength: 4 }), { seed: 4, numRuns: 60 })) {
    const study = separating(Object.fromEntries(names.map((name) => [name, 25])), {
      speculative: true,
      techniques: ['dl', 'fl', 'cz', 'dc', 'lm', 'gm', 'pv', 'ms', 'ga', 'la'],
    });
    // The plot's curve is four times as fine as the screening's, and takes none of its short cuts.
    const blocks = (pair: [string, string], P: number): boolean =>
      !runner.analysePair(study, pair, P).azeotropes.every(isCarryOver);
    azeotropic += Number(blocks(['A', 'B'], ATMOSPHERE));
    const { result } = await runner.examine(study, 200);
    const seen = new Set<string>();
    for (const { flowsheet, units } of result?.alternatives ?? []) {
      for (const { id, code, outlets } of flowsheet.units) {
        if (code !== 'dl' || seen.has(outlets.join('/'))) continue;
        seen.add(outlets.join('/'));
        // A component that leaves at both ends is not cut from anything.
        const [tops, bottoms] = outlets.map((side, at) => side.filter((letter) => !outlets[1 - at].includes(letter)));
        const pairs = tops.flatMap((top) => bottoms.map((bottom): [string, string] => [top, bottom]));
        const crossed = pairs.filter((pair) => [ATMOSPHERE, units[id].column!.pressure].some((P) => blocks(pair, P)));
        expect(crossed, names.join(', ')).toEqual([]);
      }
    }
    columns += seen.size;
  }
  expect(columns).toBeGreaterThan(100);
  expect(azeotropic).toBeGreaterThan(5);
});

test('the quick tests of a pair agree with its whole curve', () => {
  fc.assert(
    fc.property(fc.uniqueArray(anyCompound, { minLength: 2, maxLength: 2 }), (names) => {
      const thermo = thermoOf(names);
      const curve = thermo.curve(0, 1, ATMOSPHERE)!;
      expect(thermo.azeotropes(0, 1, ATMOSPHERE)).toEqual(curve.azeotropes);
      expect(thermo.maySplit(0b11)).toBe(curve.twoLiquids && thermo.lightGases === 0);
    }),
    { seed: 5, numRuns: 400 },
  );
});
