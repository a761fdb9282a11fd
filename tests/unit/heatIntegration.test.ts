import { expect, test } from 'vitest';
import { dutyOf } from '../../src/engine/heat/problem';
import { optimumRows, optimumText } from '../../src/engine/integration/tables';
import { sum } from '../../src/engine/numerics/vectors';
import { heatingCurve } from '../../src/engine/simulation/heatingCurve';
import { applyOptimum, heatStudyOf } from '../../src/engine/study/heatEdits';
import { HeatRunner } from '../../src/engine/study/heatRunner';
import { heatSolver } from '../../src/engine/study/heatSolver';
import { Fluid } from '../../src/engine/thermo/fluid';
import { ATMOSPHERE } from '../../src/engine/units/constants';
import { best, databank, example, run, runner, separating, thermoOf } from '../support/engine';
import { expectSoundNetwork } from '../support/heat';

const heat = new HeatRunner(runner, run);
const benzene = await example('hda-heat');
const SLOW = 60_000;

test('a pure liquid that is heated to vapour boils at one temperature, and takes its latent heat there', () => {
  const water = new Fluid(thermoOf(['water']), 1, [1]);
  const [start, end, boiling] = [water.at(300, ATMOSPHERE), water.at(450, ATMOSPHERE), water.bubble(ATMOSPHERE)];
  const flat = heatingCurve(water, start, end).filter(({ T }) => Math.abs(T - boiling.T) < 0.01);
  expect(flat).toHaveLength(2);
  expect(((flat[1].share - flat[0].share) * (end.H - start.H)) / (water.dew(ATMOSPHERE).H - boiling.H)).toBeCloseTo(
    1,
    3,
  );
});

test(
  'heat recovery halves the heating of benzene, and keeps the energy balance',
  async () => {
    const { flowsheet } = await best(benzene);
    const { before, after, targets } = await heat.recovery(benzene, flowsheet);
    expect(after.heating).toBeLessThan(before.heating / 2);
    expect((before.heating - after.heating) / (before.cooling - after.cooling)).toBeCloseTo(1, 6);
    const cold = targets.problem.streams.filter(({ hot }) => !hot);
    expect(sum(cold.map(dutyOf)) / before.heating).toBeCloseTo(1, 2);
    expect(cold.map(({ name }) => name)).toContain('dlC/DE reboiler');
    expectSoundNetwork(await heat.network(benzene, flowsheet, false, true), targets.problem);

    const { result } = await heatSolver.solve(heatStudyOf(targets.problem, benzene), databank, run);
    expect(result!.targets.utilityCost / targets.utilityCost).toBeCloseTo(1, 3);
  },
  SLOW,
);

const feed = (temperature: string, pressure: string) => [{ flows: { A: 100, B: 60 }, temperature, pressure }];

test.each([
  [{ ethylene: 100, ethane: 60 }, feed('260 K', '30 bar')],
  [{ ethylene: 100, ethane: 60 }, feed('200 K', '1 atm')],
  [{ propane: 100, 'n-butane': 60 }, feed('240 K', '1 atm')],
  [{ benzene: 100, toluene: 60 }, feed('300 K', '1 atm')],
  [{ 'n-decane': 100, 'n-dodecane': 60 }, feed('300 K', '1 atm')],
])(
  'no recovery gives no saving for %j',
  async (flows, feeds) => {
    const study = { ...separating(flows, { techniques: ['dl'], heat: { minApproach: 400 } }), feeds };
    const { designed, before, after, targets } = await heat.recovery(study, (await best(study)).flowsheet);
    expect(targets.recovered).toBe(0);
    for (const key of ['heating', 'cooling', 'power', 'utilityCost', 'carbon'] as const)
      expect(Math.abs(after[key] - before[key])).toBeLessThanOrEqual(1e-9 * before[key]);
    expect(Math.abs(before.heating - designed.heating)).toBeLessThanOrEqual(0.01 * designed.heating);
    const [ranked] = (await heat.ranking(study, 1)).alternatives;
    expect(ranked.after.value / ranked.before.value).toBeCloseTo(1, 9);
  },
  SLOW,
);

test('a flowsheet has the same targets in °C, and its cooling water warms', async () => {
  const study = separating({ benzene: 50, toluene: 50 }, { techniques: ['dl'] });
  const [{ flowsheet }, celsius] = [await best(study), { ...study, heat: { temperatureUnit: '°C' as const } }];
  const [plain, shifted] = [await heat.recovery(study, flowsheet), await heat.recovery(celsius, flowsheet)];
  expect(shifted.after.utilityCost).toBeCloseTo(plain.after.utilityCost, 3);
  expect(plain.targets.table.rows[0].top - shifted.targets.table.rows[0].top).toBeCloseTo(273.15, 9);
  const { exchangers } = await heat.network(celsius, flowsheet, false, true);
  expect(exchangers.some(({ cold }) => cold.name === 'Cooling water' && cold.outlet > cold.inlet)).toBe(true);
});

test(
  'the ranking with recovery is in order, and no flowsheet gets dearer',
  async () => {
    const study = separating(
      { benzene: 30, toluene: 40, 'o-xylene': 30 },
      { techniques: ['dl'], ranking: { by: 'cost' } },
    );
    const { alternatives, by } = await heat.ranking(study, 5);
    expect([by, alternatives.length, alternatives[0].after.place]).toEqual(['cost', 2, 1]);
    expect(alternatives[0].after.value).toBeLessThanOrEqual(alternatives[1].after.value);
    for (const { before, after } of alternatives) expect(after.value).toBeLessThan(before.value);
  },
  SLOW,
);

test(
  'the optimum of benzene raises the profit, and holds once it is applied',
  async () => {
    const { flowsheet, sfiles } = await best(benzene);
    const optimum = await heat.optimise(benzene, flowsheet);
    expect(optimum.recovered.profit).toBeGreaterThan(optimum.base.profit);
    expect(optimum.best.profit).toBeGreaterThan(optimum.recovered.profit);
    const slight = { ...optimum, best: { ...optimum.best, profit: 1.0002 * optimum.recovered.profit } };
    const [, , middle, last] = optimumRows(slight)[1];
    expect([middle === last, optimumText(slight).includes(last)]).toEqual([false, true]);
    const crossed = { ...benzene, heat: { variables: { purge: { min: 0.5, max: 0.2 } } } };
    await expect(heat.optimise(crossed, flowsheet)).rejects.toThrow(/^Purge, upper bound: It cannot/);

    const applied = structuredClone(benzene);
    applyOptimum(applied, optimum);
    expect((await runner.run(applied, 50)).alternatives.map((each) => each.sfiles)).toContain(sfiles);
    const { designed, after } = await heat.recovery(applied, flowsheet);
    const { profit } = runner.assess(applied, runner.design(applied, flowsheet)).economics;
    expect((profit.value! + designed.utilityCost - after.utilityCost) / optimum.best.profit).toBeCloseTo(1, 6);
    await expect(heat.optimise({ ...benzene, assessment: {} }, flowsheet)).rejects.toThrow(/none for hydrogen/);
  },
  SLOW,
);

test('a column keeps the pressure that the study sets, in the ranking and in the design', async () => {
  const at = (pressures: Record<string, string>) =>
    separating({ benzene: 50, toluene: 50 }, { techniques: ['dl'], pressures });
  const study = at({ 'dlA/B': '3 atm' });
  const { flowsheet, units } = await best(study);
  expect(Object.values(units).flatMap(({ facts }) => facts)).toContainEqual(
    expect.objectContaining({ value: 3 * ATMOSPHERE }),
  );
  expect(runner.design(study, flowsheet).units[0].column!.pressure).toBe(3 * ATMOSPHERE);
  await expect(best(at({ 'dlA/B': '80 atm' }))).rejects.toThrow(/sets it to 80 atm/);
  await expect(best(at({ 'czA/B': '2 atm' }))).rejects.toThrow(/Only a plain column/);
});
