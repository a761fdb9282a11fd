import { describe, expect, test } from 'vitest';
import { retrofitOf } from '../../src/cli/retrofit';
import { groupName } from '../../src/engine/flowsheet/flowsheet';
import { sum } from '../../src/engine/numerics/vectors';
import { savedShare } from '../../src/engine/retrofit/measures';
import type { Retrofit, SiteReport, Substitute } from '../../src/engine/retrofit/results';
import { readSfiles } from '../../src/engine/sfiles/read';
import { baseCaseOf, type Study } from '../../src/engine/study/schema';
import { example, runner, separating } from '../support/engine';

const ofExample = async (name: string, change: Partial<Study> = {}): Promise<Retrofit> => {
  const study = { ...(await example(name)), ...change };
  return runner.retrofit(study, baseCaseOf(study)!);
};
const siteOf = ({ sites }: Retrofit, ...groups: string[]): SiteReport =>
  sites.find((site) => site.groups.join() === groups.join())!;
const namesOf = ({ substitutes }: SiteReport): string[] => substitutes.map(({ groups }) => groups.join(' '));
const excluded = ({ ruledOut }: SiteReport, by: string): string[] =>
  ruledOut.filter((each) => each.by === by).map(({ code }) => code);
const all = ({ sites }: Retrofit): Substitute[] => sites.flatMap(({ substitutes }) => substitutes);

describe('cumene (Xu 2023, 4.4.4)', () => {
  test('gets a dividing wall that saves heat, and no hybrid', async () => {
    const found = await ofExample('cumene-retrofit');
    const [wall, ...others] = all(found);
    expect([wall.groups, others]).toEqual([['dwcC/D/E'], []]);
    expect(savedShare(wall, 'replaced', 'heating')).toBeGreaterThan(0);
    expect(wall.payback! * wall.saving).toBeCloseTo(wall.newCapital, 3);
    expect(wall.purchases.find(({ label }) => label.includes('wall'))?.kept).toBe(false);
    for (const column of ['dlC/DE', 'dlD/E'])
      expect(excluded(siteOf(found, column), 'economy')).toEqual(expect.arrayContaining(['dllm', 'dlpv']));
    expect(excluded(siteOf(found, 'dlD/E'), 'speculative')).toEqual(expect.arrayContaining(['lm', 'pv']));
  });

  test('gets the membranes of Table 32 only as speculative', async () => {
    const { substitutes } = siteOf(await ofExample('cumene-retrofit', { speculative: true }), 'dlD/E');
    const imagined = substitutes.filter(({ speculative }) => speculative).map(({ groups }) => groups[0].slice(0, 2));
    expect(imagined).toEqual(expect.arrayContaining(['lm', 'pv']));
  });
});

describe('styrene (Xu 2023, 4.4.5)', () => {
  test('gets the two alternatives of Table 37, and no wall', async () => {
    const found = await ofExample('styrene-retrofit');
    const site = siteOf(found, 'dlD/E');
    expect(namesOf(site)).toEqual(['laE/D', 'dladD/E']);
    expect(excluded(siteOf(found, 'dlAB/DE', 'dlD/E'), 'economy')).toEqual(['dwc']);
    const [adsorber, hybrid] = site.substitutes;
    expect(savedShare(adsorber, 'replaced')).toBeGreaterThan(savedShare(hybrid, 'replaced')!);
    // Xu's saving, at his switching composition, is given to one digit.
    expect(1 - hybrid.after.separations.heating / hybrid.before.separations.heating).toBeCloseTo(0.05, 2);
    expect(adsorber.newCapital).toBeGreaterThan(hybrid.newCapital);
    const column = hybrid.purchases.filter(({ label }) => label.startsWith('Column'));
    expect(column.map(({ kept }) => kept)).toEqual([true, true, true]);
    expect(hybrid.newCapital).toBeCloseTo(sum(hybrid.purchases.map(({ kept, capital }) => (kept ? 0 : capital))), 3);
  });

  test('condenses its oil beside water, losing what its vapour pressure allows', async () => {
    const study = await example('styrene-retrofit');
    const { streams } = runner.design(study, baseCaseOf(study)!);
    const gas = streams.find(({ to, flows }) => to === null && flows.F > 0.01)!;
    const water = runner.synthesis(study).problem.thermo!.pures[2];
    const fraction = gas.flows.C / sum(Object.values(gas.flows));
    expect((fraction * gas.P) / water.vapourPressure(gas.T)).toBeCloseTo(1, 1);
  });
});

describe('a train of three columns', () => {
  const study = separating({ 'n-pentane': 30, 'n-hexane': 30, 'n-heptane': 30, 'n-octane': 30 });
  const train = readSfiles('(iABCD)(dlA/BCD)[(oA)](dlB/CD)[(oB)](dlC/D)[(oC)](oD)');

  test('gets a wall for either pair, with the rest as it was', () => {
    const found = runner.retrofit(study, train);
    const separations = all(found).map(({ flowsheet }) =>
      flowsheet.units
        .filter(({ outlets }) => outlets.length > 1)
        .map(groupName)
        .sort(),
    );
    expect(separations.sort()).toEqual([
      ['dlA/BCD', 'dwcB/C/D'],
      ['dlC/D', 'dwcA/B/CD'],
    ]);
    for (const { products } of all(found)) expect(products.every((each) => each.meetsSpecification)).toBe(true);
  });

  test('gets none that the study does not allow', () => {
    const found = runner.retrofit({ ...study, techniques: ['dl'] }, train);
    expect(all(found)).toEqual([]);
    expect(excluded(siteOf(found, 'dlB/CD', 'dlC/D'), 'study')).toEqual(['dwc']);
  });
});

test('a dividing wall needs the boil-up of the harder sharp split (Halvorsen and Skogestad 2003)', () => {
  const study = separating({ benzene: 60, cumene: 90, 'p-diisopropylbenzene': 20 }, {}, 0.95);
  const reboiler = (sfiles: string): number =>
    runner.design(study, readSfiles(sfiles)).units[0].equipment.find(({ label }) => label === 'Reboiler')!.heating;
  const sharp = ['(iABC)(dlA/BC)[(oA)](dlB/C)[(oB)](oC)', '(iABC)(dlAB/C)[(dlA/B)[(oA)](oB)](oC)'].map(reboiler);
  expect(reboiler('(iABC)(dwcA/B/C)[(oA)][(oB)](oC)') / Math.max(...sharp)).toBeCloseTo(1, 1);
});

test('a solvent’s loop is replaced as a whole, and every substitute is a sound drawing', async () => {
  const study = separating({ ethanol: 30, water: 70 }, { techniques: ['dl', 'ed', 'pv', 'dlpv'] }, 0.995);
  const { alternatives } = await runner.run(study, 50);
  const base = alternatives.find(({ groups }) => groups.length === 2 && groups[0].startsWith('ed'))!;
  const found = runner.retrofit(study, base.flowsheet);
  expect(found.sites.map(({ groups }) => groups)).toEqual([base.groups]);
  expect(namesOf(found.sites[0])).toEqual(expect.arrayContaining(['dlpvA/B', 'dlAB/B pvB/A']));
  for (const { flowsheet, sfiles } of all(found)) {
    const units = flowsheet.units.map((unit) => ({ ...unit, x: 0, y: 0 }));
    const { faults, alternative } = runner.reviewer(study).review({ ...flowsheet, units, id: 'd', name: '' }, null);
    expect([faults, alternative?.sfiles]).toEqual([[], sfiles]);
  }
});

test('a base case that is missing or unfinished is a warning that names the cause', async () => {
  const study = await example('cumene-retrofit');
  expect(retrofitOf(runner, { ...study, retrofit: { base: 'gone' } }).warning).toMatch(/retrofit\.base.*"gone"/);
  const drawings = [{ ...study.drawings![0], streams: [] }];
  expect(retrofitOf(runner, { ...study, drawings }).warning).toMatch(/"Existing plant" gets no retrofit: \w/);
});
