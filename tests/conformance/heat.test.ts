// The benchmark problems of Letsios, Kouyialis and Misener (2018), with their published results.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { heatNetwork, heatSolver } from '../../src/engine/study/heatSolver';
import { databank, run } from '../support/engine';
import { expectSoundNetwork } from '../support/heat';
import { publishedHeatCases } from '../support/heatCases';
import { FOLDER } from './referenceData';

const CASES = FOLDER ? publishedHeatCases(readFileSync(join(FOLDER, 'heat', 'cases.json'), 'utf8')) : [];
const feasible = CASES.filter(({ id }) => id !== '22sp-ph');

describe.skipIf(!FOLDER)('published heat recovery problems', () => {
  test.each(feasible)(
    '$id has the published utility cost and problem table',
    async ({ study, published, problemTable }) => {
      const json = heatSolver.json((await heatSolver.solve(study, databank, run)).result!) as Record<string, unknown>;
      const near = (field: string, value: number) =>
        expect(Math.abs(Number(json[field]) - value)).toBeLessThanOrEqual(1e-6 * value);
      near('utilityCost', published.minUtilityCost);
      near('hotUtility', problemTable.minHotUtility);
      near('coldUtility', problemTable.minColdUtility);
      expect(json.pinches).toEqual(problemTable.pinchHotSide.map((T) => expect.closeTo(T, 6)));
    },
  );

  test('22sp-ph is infeasible, since its cold utility cannot cool a stream to 8', async () => {
    const { result, failure } = await heatSolver.solve(CASES.find(({ id }) => id === '22sp-ph')!.study, databank, run);
    expect([result, failure]).toEqual([
      null,
      expect.stringMatching(/infeasible: "CU1" at 20 K is too warm to cool HS9.*at most -2 K/),
    ]);
  });

  test.each(feasible.filter(({ study }) => study.streams.length <= 15))(
    '$id has its proven fewest matches, and a sound network',
    async ({ study, published: { matchesBest } }) => {
      const { targets, network } = (
        await heatSolver.solve({ ...study, timeLimit: 200 }, databank, { ...run, network: true })
      ).result!;
      expect(network!.matches).toEqual({ count: matchesBest, bound: matchesBest, status: 'optimal' });
      expectSoundNetwork(network!, targets.problem);
    },
    240_000,
  );

  test.each(feasible.filter(({ id }) => ['22sp1', '37sp-yfyv', 'unbalanced20'].includes(id)))(
    '$id gets a sound network without the solver, and a true bound',
    async ({ study, published }) => {
      const network = await heatNetwork(study, run, true);
      expect(network.matches.count).toBeGreaterThanOrEqual(published.matchesLowerBound);
      expect(network.matches.bound).toBeLessThanOrEqual(published.matchesBest);
      expectSoundNetwork(network, (await heatSolver.solve(study, databank, run)).result!.targets.problem);
    },
    60_000,
  );
});
