import { readFileSync } from 'node:fs';
import { zlibSync } from 'fflate';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/engine/errors';
import { readStudy } from '../../src/engine/study/file';
import { packStudy, readFragment } from '../../src/engine/study/link';
import { FORMAT, migrated } from '../../src/engine/study/migrations';
import { parseStudy, unknownFieldWarnings } from '../../src/engine/study/kinds';
import { solverOf } from '../../src/engine/study/solvers';
import { run, runner } from '../support/engine';

const frozen = (format, name) => readFileSync(`tests/fixtures/formats/${format}/${name}`);
const sample = () => JSON.parse(frozen(1, 'study.json').toString());

// A new format fails here until its samples are frozen, which also puts its migration to the test.
describe.each(Array.from({ length: FORMAT }, (_, at) => at + 1))('format %i', (format) => {
  test('its file, link and library entry open as the same study, which solves', async () => {
    expect(JSON.parse(frozen(format, 'study.json').toString()).format).toBe(format);
    const study = readStudy(frozen(format, 'study.json'));
    expect(readFragment(frozen(format, 'link.txt').toString().trim().slice(1))).toEqual({
      kind: 'study',
      study,
      show: 'drawing:d1',
    });
    expect(parseStudy(JSON.parse(frozen(format, 'entry.json').toString()).study)).toEqual(study);
    if (format === FORMAT) expect(study).toEqual(JSON.parse(frozen(format, 'study.json').toString()));

    const { issues, result, reviews } = await runner.examine(study, 3);
    expect(issues).toEqual([]);
    expect(result.warnings.join()).not.toContain('is ignored');
    expect(Object.values(reviews).map(({ alternative }) => alternative !== null)).toEqual([true, false, false]);
  });

  test.each(['column.json', 'column-optimise.json', 'hybrid.json', 'reactor.json'])(
    'its %s opens whole, and solves',
    (name) => {
      const study = readStudy(frozen(format, name));
      const { issues, failure, result } = solverOf(study).solve(study, runner.databank);
      expect([unknownFieldWarnings(study), issues, failure, result !== null]).toEqual([[], [], null, true]);
    },
  );

  test('its heat.json opens whole, and has targets', async () => {
    const study = readStudy(frozen(format, 'heat.json'));
    const { result } = await solverOf(study).solve(study, runner.databank, run);
    expect([unknownFieldWarnings(study), result.targets.heating > 0]).toEqual([[], true]);
  });

  test.each(['p-graph.json', 'separation-network.json'])('its %s opens whole, and has an optimum', async (name) => {
    const study = readStudy(frozen(format, name));
    const { result } = await solverOf(study).solve(study, runner.databank, run);
    expect([unknownFieldWarnings(study), result.status]).toEqual([[], 'optimal']);
  });

  test('its solvent-design.json opens whole, and solves', async () => {
    const study = readStudy(frozen(format, 'solvent-design.json'));
    const { issues, result } = await solverOf(study).solve(study, runner.databank, { report: () => undefined });
    expect([unknownFieldWarnings(study), issues, result.count > 0]).toEqual([[], [], true]);
  });

  test('its reactor-train.json opens whole, and solves', async () => {
    const study = readStudy(frozen(format, 'reactor-train.json'));
    const { issues, result } = await solverOf(study).solve(study, runner.databank, { report: () => undefined });
    expect([unknownFieldWarnings(study), issues, result.options[0].best !== null]).toEqual([[], [], true]);
  });

  test('its routes.json opens whole, and solves', async () => {
    const study = readStudy(frozen(format, 'routes.json'));
    const { issues, result } = await solverOf(study).solve(study, runner.databank, run);
    expect([unknownFieldWarnings(study), issues, result.alternatives.length, result.samples]).toEqual([[], [], 1, 50]);
  });

  test('its reaction-network.json opens whole, and solves', async () => {
    const study = readStudy(frozen(format, 'reaction-network.json'));
    const { issues, result } = await solverOf(study).solve(study, runner.databank, run);
    expect([unknownFieldWarnings(study), issues, result.sweep.points.length]).toEqual([[], [], 3]);
  });

  test('its solvent.json opens whole, and solves', async () => {
    const study = readStudy(frozen(format, 'solvent.json'));
    const { issues, result } = await solverOf(study).solve(study, runner.databank, { report: () => undefined });
    expect([unknownFieldWarnings(study), issues, result.solvents.length]).toEqual([[], [], 1]);
  });

  test('its heater, splitter and prices keep their settings', () => {
    const study = readStudy(frozen(format, 'loop.json'));
    const { streams } = runner.design(study, study.drawings[0]);
    const recycle = streams.find(({ role }) => role === 'recycle');
    expect(recycle).toMatchObject({
      T: expect.closeTo(333.15),
      P: 2e5,
      flows: { A: expect.closeTo(40 / 3 / 3600, 9) },
    });
    expect([unknownFieldWarnings(study), runner.assessmentData(study).issues]).toEqual([[], []]);
  });
});

test('migrations run in order from the stored format, and a newer format is refused', () => {
  const steps = ['one', 'two'].map((name) => ({ name, up: (study) => ({ ...study, log: [...study.log, name] }) }));
  expect(migrated({ format: 1, log: [] }, steps)).toEqual({ format: 3, log: ['one', 'two'] });
  expect(migrated({ format: 2, log: [] }, steps)).toEqual({ format: 3, log: ['two'] });
  expect(() => migrated({ format: 4 }, steps)).toThrow(/newer version/);
});

test('a stored drawing that is no graph is refused, with the cause', () => {
  const study = sample();
  study.drawings[0].streams[0].to = 'nowhere';
  expect(() => parseStudy(study)).toThrow(/drawings\.0.*ends at no unit/);
});

describe('links', () => {
  const link = packStudy(sample());

  test('a damaged one opens unchanged or gives an input error, never another study', () => {
    fc.assert(
      fc.property(
        fc.nat(link.length),
        fc.nat(3),
        fc.string({ maxLength: 2 }),
        fc.boolean(),
        (at, cut, insert, truncate) => {
          const damaged = link.slice(0, at) + insert + (truncate ? '' : link.slice(at + cut));
          let target;
          try {
            target = readFragment(damaged);
          } catch (error) {
            expect(error).toBeInstanceOf(InputError);
            return;
          }
          if (target) expect(target.study).toEqual(sample());
        },
      ),
      { seed: 4, numRuns: 3000 },
    );
  });

  test('one that unpacks beyond the limit is refused', () => {
    const bomb = Buffer.from(zlibSync(new Uint8Array(20e6))).toString('base64url');
    expect(() => readFragment(`study=1.${bomb}`)).toThrow(/more than 4 MB/);
  });

  test('a readable one keeps the "&" and "%" of its SFILES', () => {
    expect(readFragment('sfiles=(raw)(mix)<&|(raw)&|%10&A=acetic%20acid&title=Mine')).toEqual({
      kind: 'sfiles',
      sfiles: '(raw)(mix)<&|(raw)&|%10',
      title: 'Mine',
      compounds: { A: 'acetic acid' },
    });
  });
});
