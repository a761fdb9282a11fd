import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { loadChemistry } from '../../src/engine/molecules/library';
import { Structure } from '../../src/engine/molecules/structure';
import { GROUP_NAMES } from '../../src/engine/solventDesign/buildingGroups';
import { Enumeration } from '../../src/engine/solventDesign/enumerate';
import { solventDesignSolver } from '../../src/engine/study/solventDesignSolver';
import { databank, example, run } from '../support/engine';

await loadChemistry();
const study = await example('solvent-design');
const solve = (change: object) => solventDesignSolver.solve({ ...study, ...change }, databank, run);
const { result: design } = await solve({});

const ALKYL = ['CH3', 'CH2', 'CH', 'C'];
const built = (groups: string[], size: number, functional = 1): string[] => [
  ...new Enumeration(groups, { least: size, most: size, functional, structures: 1e5 }).molecules(size),
];

describe('building molecules', () => {
  // Henze and Blair's numbers of structural isomers.
  const ALKANES = [1, 1, 2, 3, 5, 9, 18, 35, 75, 159, 355];
  const ALCOHOLS = [1, 1, 2, 4, 8, 17, 39, 89];

  test('gives every alkane, alcohol and ester', () => {
    expect(ALKANES.map((_, at) => built(ALKYL, at + 2).length)).toEqual(ALKANES);
    const withGroup = (name: string, size: number) => built([...ALKYL, name], size).length - ALKANES[size - 2];
    expect(ALCOHOLS.map((_, at) => withGroup('OH', at + 2))).toEqual(ALCOHOLS);
    // An ester is an ordered pair of alkyls, and there are as many alkyls as alcohols.
    expect(withGroup('COO', 9)).toBe(
      ALCOHOLS.slice(0, 7).reduce((total, count, at) => total + count * ALCOHOLS[6 - at], 0),
    );
  });

  test('gives each once, valid, and no peroxide, acetal, enol or acid chloride', () => {
    const all = [2, 3, 4].flatMap((size) => built(GROUP_NAMES, size, 2)).map((text) => new Structure(text).smiles);
    expect(new Set(all).size).toBe(all.length);
    const has = (text: string) => all.includes(new Structure(text).smiles);
    expect(['OCCO', 'c1ccccc1-c1ccccc1', 'Cc1ccc(O)cc1', 'ClCCl', 'CC(=O)OCC'].filter((text) => !has(text))).toEqual(
      [],
    );
    expect(['COOC', 'COCO', 'C=CO', 'CC(=O)Cl', 'Cc1ccccc1O'].filter(has)).toEqual([]);
  });
});

describe('the targets of Tula’s Table 38', () => {
  test('are met by heptanal, the solvent of the thesis, and only by aldehydes', () => {
    expect(design.solvents.find(({ known }) => known?.name === 'heptanal').known.misses).toEqual([]);
    expect(design.solvents.filter(({ smiles }) => !/C=O($|\))/.test(smiles))).toEqual([]);
    const selectivities = design.solvents.map(({ values }) => values.selectivity);
    expect(selectivities).toEqual(selectivities.toSorted((a, b) => b - a));
  });

  test('account for every molecule built', () => {
    expect(design.rejections.reduce((left, { rejected }) => left - rejected, design.built)).toBe(design.count);
    expect(new Set(design.nearMisses.map(({ misses }) => misses.length))).toEqual(new Set([1]));
    expect(design.known.map(({ known }) => known.name)).not.toContain('ethanol');
  });

  test('rest on the activity coefficients that the package thermo gives', async () => {
    const { gammas } = JSON.parse(readFileSync('tests/fixtures/groups-thermo.json', 'utf8'));
    const { result } = await solve({ groups: ['CH3', 'CH2', 'OH', 'CHO', 'CO', 'COO'], size: { most: 9 } });
    for (const [name, { inWater, inSolvent }] of Object.entries(gammas)) {
      const { values } = result.known.find(({ known }) => known.name === name);
      const [ethanol, water, solvent] = ['ethanol', 'water', name].map((each) => databank.get(each).Mw);
      // The activity of a dilute compound per unit of its mass fraction.
      const perMass = (gamma: number, own: number, medium: number): number => (gamma * medium) / own;
      const solute = perMass(inSolvent[0], ethanol, solvent);
      expect(values.solventPower * solute).toBeCloseTo(1, 3);
      expect((values.selectivity * solute) / perMass(inSolvent[1], water, solvent)).toBeCloseTo(1, 3);
      expect((values.distribution * solute) / perMass(inWater[0], ethanol, water)).toBeCloseTo(1, 3);
      expect(values.solventLoss * perMass(inWater[2], solvent, water)).toBeCloseTo(1, 3);
    }
  });

  test('know the textbook cases of miscibility and azeotropes', () => {
    const missesOf = (name: string) => design.known.find(({ known }) => known.name === name).misses;
    expect(missesOf('acetone')).toContain('secondLiquid');
    expect(missesOf('1-hexanol')).not.toContain('secondLiquid');
    expect(missesOf('n-hexane')).toContain('noAzeotrope');
    expect(missesOf('1-hexanol')).not.toContain('noAzeotrope');
  });
});

test('a search stops at its limit and says what it left out', async () => {
  const { result } = await solve({ groups: GROUP_NAMES, size: { least: 15, most: 16, functional: 4, structures: 40 } });
  expect([result.built, result.complete]).toEqual([40, false]);
  expect(result.warnings[0]).toContain('limit of 40 molecules. It left out some of 15 groups, and the larger ones');
});

test.each([
  [{ carrier: 'A' }, 'carrier', 'must differ'],
  [{ solute: '__proto__' }, 'solute', 'not a component'],
  [{ components: { A: 'ethanol', B: 'nitrogen' } }, 'carrier', 'no UNIFAC groups'],
  [{ components: { A: null, B: 'water' } }, 'solute', 'bare letter'],
  [{ groups: ['CH3', 'constructor'] }, 'groups', 'not a building group'],
  [{ size: { most: 7.5 } }, 'size.most', 'whole number'],
  [{ size: { least: 9 } }, 'size.least', 'above the most'],
  [{ targets: { Tb: { min: 400, max: '100 °C' } } }, 'targets.Tb.max', 'below the lower bound'],
])('%j is refused at its field', async (change, path, cause) => {
  expect((await solve(change)).issues).toEqual([{ path, message: expect.stringContaining(cause) }]);
});

test('groups that cannot close a molecule say so', async () => {
  expect((await solve({ groups: ['CH2', 'O'] })).failure).toContain('make no molecule');
});
