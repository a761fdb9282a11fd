import { expect, test } from 'vitest';
import { dutyOf } from '../../src/engine/heat/problem';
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

test(
  'where nothing can be recovered, the utilities cost what the design pays',
  async () => {
    const study = separating({ ethylene: 50, ethane: 50 }, { techniques: ['dl'], heat: { minApproach: 300 } });
    const { before, after, targets } = await heat.recovery(study, (await best(study)).flowsheet);
    expect([targets.recovered, before.power > 0]).toEqual([0, true]);
    expect(after.utilityCost / before.utilityCost).toBeLessThan(1 + 1e-9);
    const warm = separating({ benzene: 50, toluene: 50 }, { techniques: ['dl'], heat: { minApproach: 300 } });
    const plain = await heat.recovery(warm, (await best(warm)).flowsheet);
    expect(plain.after.utilityCost / plain.before.utilityCost).toBeCloseTo(1, 9);
  },
  SLOW,
);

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

    const applied = structuredClone(benzene);
    applyOptimum(applied, optimum);
    expect((await runner.run(applied, 50)).alternatives.map((each) => each.sfiles)).toContain(sfiles);
    const { before, after } = await heat.recovery(applied, flowsheet);
    const { profit } = runner.assess(applied, runner.design(applied, flowsheet)).economics;
    expect((profit.value! + before.utilityCost - after.utilityCost) / optimum.best.profit).toBeCloseTo(1, 6);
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
