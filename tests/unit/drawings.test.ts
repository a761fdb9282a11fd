import { describe, expect, test } from 'vitest';
import { applyEdit } from '../../src/engine/flowsheet/edit';
import { groupName } from '../../src/engine/flowsheet/flowsheet';
import { FlowsheetGraph } from '../../src/engine/flowsheet/graph';
import { readSfiles } from '../../src/engine/sfiles/read';
import { writeSfiles } from '../../src/engine/sfiles/write';
import { studyAround } from '../../src/engine/study/fromSfiles';
import tula from '../fixtures/tula-alternatives.json';
import { ALL, example, runner, separating } from '../support/engine';

const BENZENE = '(iAB)(rxAD/ABCDE)<1<2[(<iD)](dlAB/CDE)[(oAB)1](dlC/DE)[(oC)](czE/D)[(oD)2](oE)';
const drawn = (flowsheet) => ({
  ...flowsheet,
  id: 'd',
  name: 'Mine',
  units: flowsheet.units.map((unit) => ({ ...unit, x: 0, y: 0 })),
});
const withoutOutlets = (flowsheet) =>
  applyEdit(flowsheet, { remove: flowsheet.units.filter(({ code }) => code === 'o').map(({ id }) => id) });

async function review(study, flowsheet, top = 1) {
  const drawing = drawn(typeof flowsheet === 'string' ? readSfiles(flowsheet) : flowsheet);
  return (await runner.examine({ ...study, drawings: [drawing] }, top)).reviews.d;
}

describe('a drawing is rated as its generated twin is', () => {
  test.each(['hda', 'alkanes', 'cumene', 'biodiesel'])('%s', async (name) => {
    const study = await example(name);
    const { alternatives } = await runner.run(study, ALL);
    for (const twin of alternatives) {
      const { alternative, gap, faults } = await review(study, twin.sfiles);
      expect(faults.filter(({ level }) => level !== 'warning')).toEqual([]);
      expect([alternative.figures, alternative.products, alternative.rank]).toEqual([
        twin.figures,
        twin.products,
        twin.rank,
      ]);
      expect(gap).toBeCloseTo(twin.figures.energy.shortcut / alternatives[0].figures.energy.shortcut - 1, 9);
      expect(Object.keys(alternative.flows)).toHaveLength(alternative.flowsheet.streams.length);
    }
  });

  test('also with a speculative unit that the generator leaves out, and where the generator finds nothing', async () => {
    const study = separating({ acetone: 50, chloroform: 50 });
    const { alternative } = await review(study, '(iAB)(laA/B)');
    const twin = (await runner.run({ ...study, speculative: true }, ALL)).alternatives.find(({ sfiles }) =>
      sfiles.includes('la'),
    );
    expect([alternative.speculative, alternative.figures]).toEqual([true, twin.figures]);
  });
});

describe('faults name their place and cause, and their fixes mend them', () => {
  test.each([
    [
      'a column against the order of boiling',
      BENZENE.replace('(dlC/DE)[(oC)](czE/D)[(oD)2](oE)', '(dlCE/D)[(oD)2](dlC/E)'),
      /sorts the components in another order|cannot part/,
    ],
    [
      'a crystalliser for two liquids',
      BENZENE.replace('(dlC/DE)[(oC)](czE/D)[(oD)2](oE)', '(dlCD/E)(czC/D)[(oD)2]'),
      /Crystallisation cannot part benzene from toluene/,
    ],
    ['a missing recycle', BENZENE.replace('<2', '').replace('(oD)2', '(oD)'), /Unreacted toluene must return/],
    ['a recycled product', BENZENE.replace('<2', '<2<3').replace('(oC)', '(oC)3'), /is a product/],
    [
      'a dropped component',
      BENZENE.replace('(dlC/DE)[(oC)](czE/D)[(oD)2](oE)', '(dlC/D)[(oC)](oD)2'),
      /no outlet for biphenyl/,
    ],
    ['no reactor', '(dlAB/CDE)(dlC/DE)(dlD/E)', /not what the study feeds/],
  ])('%s', async (_, text, message) => {
    const study = await example('hda');
    const flowsheet = readSfiles(text);
    const fault = (await review(study, flowsheet)).faults.find((each) => message.test(each.message));
    expect(fault.at).not.toBeNull();
    const { faults } = await review(study, applyEdit(flowsheet, fault.fix.edit));
    expect(faults.map((each) => each.message)).not.toContain(fault.message);
  });

  test('distillation across an azeotrope gets no numbers, and an established substitute', async () => {
    const { faults, alternative } = await review(separating({ ethanol: 50, water: 50 }), '(iAB)(dlA/B)');
    expect(alternative).toBeNull();
    expect(faults).toMatchObject([
      {
        level: 'error',
        message: expect.stringMatching(/cannot part ethanol from water: they form an azeotrope/),
        fix: { label: expect.stringMatching(/Use ((pv|ms)B\/A|(az|dlpv|dlad)A\/B)/) },
      },
    ]);
  });

  test('an unfinished drawing has no errors', async () => {
    const { faults, alternative } = await review(
      await example('alkanes'),
      withoutOutlets(readSfiles('(iABCDE)(dlAB/CDE)')),
    );
    expect([alternative, faults.map(({ level }) => level)]).toEqual([null, ['unfinished', 'unfinished']]);
  });
});

describe('help with drawing, against the full list', () => {
  test('next groups come in the order of the best flowsheet through each', async () => {
    const study = await example('alkanes');
    const { alternatives } = await runner.run(study, ALL);
    const flowsheet = withoutOutlets(readSfiles('(iABCDE)(dlA/BCDE)'));
    const port = new FlowsheetGraph(flowsheet).openPorts()[1];
    const expected = alternatives.filter(({ groups }) => groups[0] === 'dlA/BCDE').map(({ groups }) => groups[1]);
    expect(
      runner
        .reviewer(study)
        .nextGroups(flowsheet, port)
        .map(({ group }) => groupName(group)),
    ).toEqual([...new Set(expected)]);
  });

  test.each([
    ['(iABCDE)(dlABCD/E)', ['dlABCD/E'], {}],
    ['(iCDE)(dlCD/E)', ['dlCD/E'], {}],
    ['(iABCDE)(dlA/BCDE)', ['dlA/BCDE'], { limits: { units: { pv: 1 } } }],
    ['(iABCDE)(oABCDE)', [], { ranking: { by: 'cost' } }],
  ])('completing %s gives the best flowsheet that holds it', async (text, kept, options) => {
    const study = { ...(await example('alkanes')), ...options };
    const { alternatives } = await runner.run(study, 60);
    const { flowsheet, dropped } = runner.reviewer(study).complete(readSfiles(text));
    expect([writeSfiles(flowsheet), dropped]).toEqual([
      alternatives.find(({ groups }) => kept.every((name) => groups.includes(name))).sfiles,
      [],
    ]);
  });
});

test('a published string is a whole flowsheet of the study made around it, and gets numbers with compounds', async () => {
  for (const text of [tula.hda.sfiles[40], tula.alkanes.sfiles[3], tula['four-components'].sfiles[20]]) {
    const { alternative, faults } = await review(studyAround(readSfiles(text)), text);
    expect([faults, alternative.figures]).toEqual([[], null]);
  }
  const study = { ...studyAround(readSfiles('(A/BC)(B/C)')), components: { A: 'benzene', B: 'toluene', C: 'cumene' } };
  expect((await review(study, '(A/BC)(B/C)')).alternative.figures.heating).toBeGreaterThan(0);
});

test('a substitute that makes another cut clears what was drawn for the old one', async () => {
  const study = separating({ acetone: 30, ethanol: 20, water: 40, '1-butanol': 10 });
  const flowsheet = readSfiles('(iABCD)(dlAC/BD)(dlA/C)(dlB/D)');
  const { fix } = (await review(study, flowsheet)).faults.find(({ at }) => at === flowsheet.units[1].id);
  const { faults } = await review(study, applyEdit(flowsheet, fix.edit));
  expect(faults.filter(({ level }) => level === 'error')).toEqual([]);
});

test('a string is turned so that the volatile side and the permeate are at the top', async () => {
  const study = separating({ ethanol: 40, water: 30, acetone: 30 });
  const turned = runner.reviewer(study).upright(readSfiles('(iABC)(dlAB/C)(pvA/B)'));
  expect(turned.units.filter(({ outlets }) => outlets.length > 1).map(groupName)).toEqual(['dlC/AB', 'pvB/A']);
  expect((await review(study, turned)).faults).toEqual([]);
});
