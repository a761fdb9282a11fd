import { expect, test } from 'vitest';
import type { Study } from '../../src/engine/study/schema';
import { example, runner } from '../support/engine';

const hda = await example('hda');

/** The benzene study with new values at dotted paths. */
function edited(changes: Record<string, unknown>): Study {
  const study = structuredClone(hda);
  for (const [path, value] of Object.entries(changes)) {
    const keys = path.split('.');
    const owner = keys
      .slice(0, -1)
      .reduce<Record<string, unknown>>((inner, key) => (inner[key] ??= {}) as typeof inner, study);
    owner[keys.at(-1)!] = value;
  }
  return study;
}

test.each<[string, unknown, RegExp]>([
  ['components.C', 'benzeen', /not in the databank\. Did you mean benzene/],
  ['components.C', '', /Choose a compound/],
  ['components.C', { name: 'mine', Mw: 78 }, /boiling point, critical temperature and critical pressure of mine/],
  ['feeds.0.flows.A', -5, /cannot be negative/],
  ['feeds.0.flows.A', '12,5', /comma/],
  ['feeds.0.flows.A', '5 bar', /not a unit of flow/],
  ['feeds.0.flows.Q', 5, /not a component/],
  ['feeds.1.temperature', '-300 °C', /between 2 K and/],
  ['feeds.1.pressure', 40, /This is 40 Pa/],
  ['reactor.reactions.0.equation', 'D -> C + B', /atoms do not balance: 8 H on the left and 10 on the right/],
  ['reactor.reactions.0.equation', 'D + A', /one arrow/],
  ['reactor.reactions.0.key', 'C', /must be a reactant/],
  ['reactor.reactions.0.conversion', 75, /between 0 and 1/],
  ['products.0.purity', '100 %', /no separation is perfect/],
  ['products.1.components', 'C', /already holds benzene/],
  ['products.1.components', 'A', /kept together with methane/],
  ['purge', 1.5, /below 1/],
  ['refluxFactor', 1, /endless stages/],
  ['techniques', ['magic'], /not one of the techniques/],
  ['groups', ['dlAB'], /not a process group/],
  ['assumptions.hours', 10000, /at most 8784/],
  ['thresholds.dl.Tb', 0.5, /at least 1/],
  ['limits.units.cz', 0.5, /whole number/],
])('%s = %j is marked at its field and nowhere else', async (path, value, message) => {
  const { issues, result } = await runner.examine(edited({ [path]: value }), 1);
  expect(issues).toEqual([{ path, message: expect.stringMatching(message) }]);
  expect(result).toBeNull();
});

test('a product that nothing makes is marked at its field', async () => {
  const { issues } = await runner.examine(edited({ 'components.F': 'styrene', 'products.1.components': 'F' }), 1);
  expect(issues).toEqual([
    { path: 'products.1.components', message: expect.stringMatching(/No feed holds styrene, and no reaction/) },
  ]);
});

test('all faults are marked at once, and what was typed is left as it is', async () => {
  const changes = { 'components.E': 'bifenyl', 'feeds.0.flows.A': 'lots', purge: -1 };
  const study = edited(changes);
  expect((await runner.examine(study, 1)).issues.map(({ path }) => path)).toEqual(Object.keys(changes));
  expect(study).toEqual(edited(changes));
});

test('a misspelt field is reported, not silently dropped', async () => {
  const { warnings } = await runner.run(edited({ 'feeds.0.temprature': 400 }), 1);
  expect(warnings).toContain('The field "feeds.0.temprature" is not known, and is ignored.');
});

test('groups that leave a stream unsplit name the pair', async () => {
  await expect(runner.run(edited({ groups: ['dlAB/CDE', 'dlC/DE'] }))).rejects.toThrow(
    /nothing parts toluene from biphenyl/,
  );
});
