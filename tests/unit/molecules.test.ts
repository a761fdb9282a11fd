import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/engine/errors';
import { compoundOf, estimatedCompound, findInDatabank } from '../../src/engine/molecules/compounds';
import { dortmundGroups, jobackGroups } from '../../src/engine/molecules/groups';
import { joback } from '../../src/engine/molecules/joback';
import { loadChemistry } from '../../src/engine/molecules/library';
import { suggestCompounds } from '../../src/engine/molecules/search';
import { resemblesSmiles } from '../../src/engine/molecules/smiles';
import { Structure } from '../../src/engine/molecules/structure';
import { Checker } from '../../src/engine/study/checker';
import { resolveCompound } from '../../src/engine/study/resolveCompound';
import { evaluate } from '../../src/engine/thermo/correlations';
import { ATMOSPHERE } from '../../src/engine/units/constants';
import { databank, runner, separating } from '../support/engine';

await loadChemistry();
const { tables } = databank;
const known = databank.compounds.map((compound) => ({ compound, structure: new Structure(compound.smiles) }));
const mean = (values: number[]): number => values.reduce((total, value) => total + value, 0) / values.length;

function resolve(spec: object) {
  const check = new Checker(['A']);
  return { compound: resolveCompound('A', spec, check, databank), issues: check.issues };
}

describe('reading SMILES', () => {
  test.each([
    ['CC(C', 3, '"(" is never closed'],
    ['CC)C', 3, 'closes no branch'],
    ['  C1CC', 4, 'ring 1 is never closed'],
    ['C1C1', 4, 'fewer than three atoms'],
    ['C==C', 3, 'two bonds'],
    ['CC=', 3, 'leads to no atom'],
    ['C()C', 3, 'atom is missing'],
    ['CCXC', 3, '"X" has no meaning'],
    ['CH3OH', 2, 'hydrogens are left out'],
    ['CCO water', 4, 'no spaces'],
    ['CCO.O', 4, 'second molecule'],
    ['CC[Zz]', 3, 'no such element'],
    ['CC[C,N]', 3, 'is not an atom'],
    ['OC(C)(C)(C)C', 2, 'more bonds'],
    ['[H]OC(C)(C)(C)F', 5, 'more bonds'],
    ['Ccc', 2, 'in no ring'],
    ['CC(=O)[O-]', 7, 'not balanced'],
  ])('%s is refused at character %i', (text, character, cause) => {
    expect(() => new Structure(text)).toThrow(`character ${character}: `);
    expect(() => new Structure(text)).toThrow(cause);
  });

  test('any text gives a sound compound or an input error', () => {
    const pieces = 'C C C C O N S Cl F c1ccccc1 c n 1 2 ( ) = # / [H] [nH] [O-] [N+] [C@H] [Si] [2H] [CH2]'.split(' ');
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 7 }), (parts) => {
        let compound;
        try {
          compound = compoundOf(new Structure(parts.join('')), databank);
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
          expect(error.message).toMatch(/\.$/);
          return;
        }
        JSON.stringify(compound, (_, value) => (expect(Number.isNaN(value)).toBe(false), value));
      }),
      { seed: 6, numRuns: 1500 },
    );
  });

  test('every databank compound has its formula, and is found again from its canonical SMILES', () => {
    for (const { compound, structure } of known) {
      expect(structure.composition, compound.name).toEqual(compound.atoms);
      expect(structure.molarMass / compound.Mw, compound.name).toBeCloseTo(1, 3);
      expect(findInDatabank(new Structure(structure.smiles), databank)?.name).toBe(compound.name);
    }
  });

  test('spelling does not matter, and geometry does', () => {
    const nameOf = (text: string) => findInDatabank(new Structure(text), databank)?.name;
    expect(new Structure('C1=CC=CC=C1O[H]').smiles).toBe(new Structure('Oc1ccccc1').smiles);
    const spellings = [
      ['CC1=C(C)C=CC=C1C', 'CC1=CC=CC(C)=C1C'],
      ['C[C@H]1CC[C@H](C)CC1', 'C[C@@H]1CC[C@@H](C)CC1'],
      ['C[C@H]1CC[C@H](C)CC1', 'C[C@H]1CC[C@@H](C)CC1'],
    ];
    expect(spellings.map(([a, b]) => new Structure(a).smiles === new Structure(b).smiles)).toEqual([true, true, false]);
    expect(['C/C=C/C', 'C/C=C\\C', 'CC=CC', 'C[C@H](O)CC'].map(nameOf)).toEqual([
      'trans-2-butene',
      'cis-2-butene',
      undefined,
      '2-butanol',
    ]);
  });

  test('a name or formula goes before the same text as a SMILES, and typing a name loads nothing', async () => {
    const names = async (text: string) => (await suggestCompounds(text, databank, 8)).map(({ name }) => name);
    expect((await names('CO')).slice(0, 2)).toEqual(['carbon monoxide', 'methanol']);
    expect([(await names('CCO'))[0], (await names('CCl4'))[0]]).toEqual(['ethanol', 'carbon tetrachloride']);
    const typed = databank.compounds.flatMap(({ name }) => [...name].map((_, at) => name.slice(0, at + 1)));
    expect(typed.filter(resemblesSmiles)).toEqual([]);
  });
});

describe('groups', () => {
  test('Joback’s estimates equal those of the package thermo', () => {
    const rows = JSON.parse(readFileSync('tests/fixtures/groups-thermo.json', 'utf8')).joback;
    const differing = rows.filter(([smiles, ...wanted]) => {
      const { groups } = jobackGroups(new Structure(smiles), tables);
      if (!groups) return true;
      const { Tb, Tm, Tc, Pc, Vc, Hf, Gf, CpIG } = joback(groups, tables);
      return [Tb, Tm, Tc, Pc, Vc, Hf, Gf, evaluate(CpIG, 400)].some(
        (value, at) => Math.abs(value / wanted[at] - 1) > 1e-5,
      );
    });
    expect(rows.length).toBeGreaterThan(600);
    // For formic acid and hydrogen cyanide thermo takes groups that lack one of the hydrogens.
    expect(differing.map(([smiles]) => smiles)).toEqual(['O=CO', 'C#N']);
  });

  test('Dortmund groups equal DDBST’s for at least 98 % of the databank', () => {
    const published = known.filter(({ compound }) => compound.sources.dortmund === 'DDBST');
    const agree = published.map(({ compound, structure }) =>
      Number(JSON.stringify(dortmundGroups(structure, tables).groups) === JSON.stringify(compound.dortmund)),
    );
    expect(published.length).toBeGreaterThan(600);
    expect(mean(agree)).toBeGreaterThan(0.98);
  });

  test('estimates are within a tenth of the measured values on average, and boil at their boiling point', () => {
    const pairs = known
      .filter(
        ({ compound, structure }) =>
          compound.family !== 'inorganic' && jobackGroups(structure, tables).groups && structure.atoms.length <= 40,
      )
      .map(({ compound, structure }) => [estimatedCompound(structure, tables), compound]);
    for (const name of ['Tb', 'Tc', 'Pc', 'Hvap', 'Vliq', 'solubilityParameter']) {
      const read = (each) => (name === 'Hvap' ? evaluate(each.Hvap, each.Tb) : each[name]);
      const measured = pairs.filter(
        ([, each]) => each[name] !== null && !each.estimated.includes(name) && read(each) > 0,
      );
      expect(mean(measured.map(([ours, each]) => Math.abs(read(ours) / read(each) - 1))), name).toBeLessThan(0.1);
    }
    for (const [{ Psat, Tb }] of pairs) expect(evaluate(Psat, Tb) / ATMOSPHERE).toBeCloseTo(1, 5);
  });
});

describe('a component given by its structure', () => {
  test('is the databank’s compound where there is one', () => {
    expect(resolve({ smiles: 'OCC', name: 'spirit' }).compound).toMatchObject({ cas: '64-17-5', name: 'spirit' });
  });

  test('takes a measured boiling point, which moves the critical point and the curve with it', () => {
    const [plain, corrected] = [{}, { Tb: 420 }].map((own) => resolve({ smiles: 'CCCC(CC)C=O', ...own }).compound);
    expect([plain.estimated.includes('Tb'), corrected.estimated.includes('Tb')]).toEqual([true, false]);
    expect(corrected.Tc / 420).toBeCloseTo(plain.Tc / plain.Tb, 10);
    expect(evaluate(corrected.Psat, 420)).toBeCloseTo(ATMOSPHERE, 0);
  });

  test('names the atoms that no group covers, and then takes the user’s constants', () => {
    const smiles = 'CC[Si](C)(C)CC';
    expect(resolve({ smiles }).issues[0].message).toContain('No Joback group covers Si at character 3');
    expect(resolve({ smiles, Tb: 369, Tc: 540, Pc: '26 bar' }).issues).toEqual([]);
    expect(resolve({ smiles: 'C(' }).issues[0].path).toBe('components.A.smiles');
    expect(resolve({ smiles: 'C', base: 'water' }).issues[0].message).toContain('not both');
    expect(resolve({ smiles: 'C'.repeat(41) }).issues[0].message).toContain('beyond 40 atoms');
  });

  test('is distilled, and the ranking and the design both warn of it', async () => {
    const study = separating({ benzene: 50, toluene: 50 }, { techniques: ['dl'] });
    study.components.B = { smiles: 'CCCCCOOCC', name: 'a peroxide' };
    const { alternatives, warnings } = await runner.run(study, 1);
    for (const texts of [warnings, runner.design(study, alternatives[0].flowsheet).warnings]) {
      expect(texts.join()).toContain('a peroxide are estimated from its structure');
      expect(texts.join()).toContain('No UNIFAC group covers O at character 6 and O at character 7');
    }
  });
});

test('a ring that cannot be aromatic gets the hint about nitrogen only if it holds one', () => {
  expect(() => new Structure('c1cccc1')).toThrow(/cannot be aromatic\. Count its atoms/);
  expect(() => new Structure('c1ccnc1')).toThrow(/\[nH\]/);
});
