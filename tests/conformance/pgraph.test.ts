// Other people's P-graph problems, with the results of PNS Solver 2.0.4.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readStudyFile } from '../../src/engine/study/file';
import { writeSolverInput } from '../../src/engine/study/pgraphFiles/writeSolverInput';
import { writeStudio } from '../../src/engine/study/pgraphFiles/writeStudio';
import { solved, withFlowsTimes } from '../support/networks';
import { FOLDER } from './referenceData';

const bytesOf = (file: string): Buffer => readFileSync(join(FOLDER!, 'pgraph', file));
const CASES = FOLDER ? JSON.parse(bytesOf('expected.json').toString()) : [];

/** The solver writes "_" for a space. */
const spelt = (names: string[]): string[] => names.map((name) => name.replaceAll(' ', '_')).sort();
const sixDigits = (value: number): number => Number(value.toPrecision(6));

const VARIANTS: Record<string, (text: string) => Buffer> = {
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'big-endian UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'CRLF and trailing spaces': (text) => Buffer.from(text.replace(/\r?\n/g, '  \r\n')),
  'decimal commas': (text) => Buffer.from(text.replace(/(?<!version="\d|www\.w\d)(?<=\d)\.(?=\d)/g, ',')),
  'the heading spelt rightly': (text) => Buffer.from(text.replace('exlcusive', 'exclusive')),
};

describe.skipIf(!FOLDER)('P-graph problems', () => {
  test('are there', () => expect(CASES.length).toBeGreaterThanOrEqual(15));

  describe.each(CASES)('$file', ({ file, ...expected }) => {
    test('has the solver’s maximal structure, solution structures and ranking', async () => {
      const study = await readStudyFile(bytesOf(file));
      const json = await solved(study);
      expect([study.materials.length, study.units.length, study.notes]).toEqual([
        expected.materials,
        expected.units,
        undefined,
      ]);
      expect(spelt(json.maximalStructure)).toEqual(spelt(expected.maximalStructure));
      expect(json.warnings.join()).not.toContain('default upper bound');
      expect(json.count).toBe(String(expected.solutionStructureCount));
      if (expected.solutionStructures)
        expect(json.structures.map(spelt).sort()).toEqual(expected.solutionStructures.map(spelt).sort());
      if (expected.best) {
        const ranking = json.alternatives.map(({ objective, sizes }) => ({
          cost: sixDigits(objective),
          units: Object.fromEntries(Object.entries(sizes).map(([name, size]) => [spelt([name])[0], sixDigits(size)])),
        }));
        expect([json.status, ranking]).toEqual([expected.best.length > 0 ? 'optimal' : 'infeasible', expected.best]);
      }
      if (expected.minimumWeight) {
        const lightest = json.alternatives.filter(
          ({ objective }) => sixDigits(objective) === expected.minimumWeight.value,
        );
        expect(lightest[0]).toBe(json.alternatives[0]);
        expect(lightest.map(({ active }) => spelt(active)).sort()).toEqual(
          expected.minimumWeight.structures.map(spelt).sort(),
        );
      }
    });

    test('reads the same however it is saved', async () => {
      const [text, clean] = [
        bytesOf(file)
          .toString()
          .replace(/^\ufeff/, ''),
        await readStudyFile(bytesOf(file)),
      ];
      for (const [name, vary] of Object.entries(VARIANTS)) expect(await readStudyFile(vary(text)), name).toEqual(clean);
    });

    test('gives the same result with its plain intermediates undeclared, and when written in either format', async () => {
      const study = await readStudyFile(bytesOf(file));
      const summary = async (each) => {
        const { count, maximalStructure, alternatives } = await solved(each, { top: 1 });
        return [count, spelt(maximalStructure), alternatives.map(({ objective }) => sixDigits(objective))];
      };
      const [clean, input] = [await summary(study), writeSolverInput(study)];
      for (const text of [input, input.replace(/^\S+: intermediate\n/gm, ''), writeStudio(study)])
        expect(await summary(await readStudyFile(Buffer.from(text)))).toEqual(clean);
    });

    test.runIf(expected.best?.length)('keeps its optimum when flows and fixed costs are scaled', async () => {
      for (const factor of [1e-3, 1e6]) {
        const study = withFlowsTimes(await readStudyFile(bytesOf(file)), factor);
        for (const unit of study.units)
          for (const key of ['fixedCost', 'fixedInvestment']) unit[key] &&= unit[key] * factor;
        const [{ objective, active }] = (await solved(study, { top: 1 })).alternatives;
        expect([sixDigits(objective / factor), spelt(active)]).toEqual([
          expected.best[0].cost,
          spelt(Object.keys(expected.best[0].units)),
        ]);
      }
    });
  });
});
