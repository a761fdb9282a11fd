import { describe, expect, test } from 'vitest';
import { streamTable } from '../../src/engine/design/streamTable';
import { canonicalName } from '../../src/engine/flowsheet/flowsheet';
import { readSfiles } from '../../src/engine/sfiles/read';
import { writeSfiles } from '../../src/engine/sfiles/write';
import { studyAround } from '../../src/engine/study/fromSfiles';
import type { Study } from '../../src/engine/study/schema';
import type { Alternative } from '../../src/engine/synthesis/results';
import { COMMON_SOLVENTS } from '../../src/engine/techniques/solvents/common';
import { ATMOSPHERE } from '../../src/engine/units/constants';
import { expectClosed } from '../support/closure';
import { ALL, databank, example, fact, runner, separating, unitOf } from '../support/engine';
import { overall, unsoundValues } from '../support/soundness';

const ETHANOL = separating({ ethanol: 10, water: 90 }, { products: [{ components: 'A', purity: '99.5 mol %' }] });

const codesOf = ({ groups }: Alternative): string => groups.map((name) => /^[a-z]+/.exec(name)![0]).join(' ');

const drawn = (text: string) => {
  const { units, streams } = readSfiles(text);
  return { id: 'd', name: 'Mine', streams, units: units.map((unit) => ({ ...unit, x: 0, y: 0 })) };
};

const review = async (study: Study, text: string) =>
  (await runner.examine({ ...study, drawings: [drawn(text)] }, 50)).reviews.d;

/** Balances a flowsheet, checks that it closes, and that its products are on specification. */
function balanced(study: Study, { flowsheet }: Alternative, rigorous = false) {
  const design = runner.design(study, flowsheet, rigorous);
  expectClosed(design, runner.synthesis(study).problem.components);
  expect(design.failures).toEqual([]);
  expect(design.products.filter(({ meetsSpecification }) => !meetsSpecification)).toEqual([]);
  return design;
}

test('every common solvent is in the databank under its own name', () => {
  expect(COMMON_SOLVENTS.map((name) => databank.get(name).name)).toEqual(COMMON_SOLVENTS);
});

describe('ethanol and water, with nothing else given', async () => {
  const result = await runner.run(ETHANOL, ALL);
  const glycol = result.solvents.find(({ name }) => name === 'ethylene glycol')!.letter;
  const extractive = result.alternatives.find(({ groups }) => groups.join() === `dlAB/B,edA/B${glycol},dlB/${glycol}`)!;

  test('get a column followed by a sieve, a membrane, an entrainer or a solvent', () => {
    expect(result.alternatives.map(codesOf)).toEqual(
      expect.arrayContaining(['dl ms', 'dl pv', 'dl az', 'dl ed dl', 'dlpv']),
    );
    expect(unsoundValues(result)).toEqual([]);
  });

  test('the first column stops short of the azeotrope', () => {
    const { flowsheet, flows } = extractive;
    const { from, port, to } = flowsheet.streams.find((stream) => stream.from === 'u2' && stream.port === 0)!;
    const { A, B } = flows[`${from}.${port}-${to}`];
    // The measured azeotrope holds 89.4 mol % ethanol.
    expect(A / (A + B)).toBeGreaterThan(0.75);
    expect(A / (A + B)).toBeLessThan(0.894);
  });

  test('every flowsheet conserves each component, solvents included, and meets the purity', () => {
    for (const alternative of result.alternatives) {
      for (const letter of ['A', 'B', ...result.solvents.map((each) => each.letter)]) {
        const { fed, left } = overall(alternative, { [letter]: 1 });
        expect(Math.abs(left - fed), `${letter} in ${alternative.sfiles}`).toBeLessThanOrEqual(1e-7 * fed);
      }
      expect(alternative.products[0].purity).toBeGreaterThanOrEqual(0.995);
      expect(writeSfiles(readSfiles(alternative.sfiles))).toBe(alternative.sfiles);
    }
  });

  test('the rigorous extractive flowsheet meets the purity, near the shortcut’s heat', () => {
    const design = balanced(ETHANOL, extractive, true);
    expect(design.units.filter(({ column }) => column?.rigorous)).toHaveLength(3);
    expect(Math.abs(design.totals.heating / extractive.figures!.heating - 1)).toBeLessThan(0.15);
    const makeUp = design.streams.find((stream) => stream.makeUp)!.flows[glycol];
    const lost = design.streams.filter(({ to }) => !to).reduce((total, { flows }) => total + (flows[glycol] ?? 0), 0);
    expect(makeUp / lost).toBeCloseTo(1, 6);
  });

  test('a published string, which has no make-up and no recycle, is rated as its generated twin', async () => {
    const { alternative, faults } = await review(ETHANOL, `(iAB)(dlAB/B)(edA/${glycol}B)[(oA)](dlB/${glycol})`);
    expect([alternative!.rank, alternative!.figures]).toEqual([extractive.rank, extractive.figures]);
    expect(faults.map(({ fix }) => fix?.label)).toEqual(['Draw the make-up', 'Draw the recycle']);
    expect(writeSfiles(runner.reviewer(ETHANOL).upright(alternative!.flowsheet))).toBe(extractive.sfiles);
  });

  test('every generated flowsheet, drawn, has no fault and its own rank', async () => {
    const drawings = result.alternatives.map(({ sfiles }, at) => {
      const flowsheet = runner.reviewer(ETHANOL).upright(readSfiles(sfiles));
      return {
        ...flowsheet,
        id: String(at),
        name: '',
        units: flowsheet.units.map((unit) => ({ ...unit, x: 0, y: 0 })),
      };
    });
    const { reviews } = await runner.examine({ ...ETHANOL, drawings }, ALL);
    expect(Object.values(reviews).map(({ faults, alternative }) => [faults, alternative?.rank])).toEqual(
      result.alternatives.map(({ rank }) => [[], rank]),
    );
  });

  test('its stream table has the solvent that it uses, and no other', () => {
    const design = runner.design(ETHANOL, extractive.flowsheet);
    const rows = streamTable(design, design.components, 'mole');
    expect(rows.flatMap(({ letter }) => letter ?? [])).toEqual(['A', 'B', glycol]);
    // Towards the azeotrope the stages crowd at the top, so the feed enters low down.
    const { feedStage, stages } = design.units[0].column!;
    expect(feedStage / stages).toBeGreaterThan(0.5);
  });

  test('its string alone implies a study with that solvent, and no feed of it', async () => {
    const study = studyAround(readSfiles(extractive.sfiles));
    const components = { A: 'ethanol', B: 'water', [glycol]: 'ethylene glycol' };
    const { faults, alternative } = await review({ ...study, components }, extractive.sfiles);
    expect([study.feeds.length, faults, alternative!.sfiles]).toEqual([1, [], extractive.sfiles]);
  });

  test('a column drawn the wrong way round the azeotrope is told so', async () => {
    const { faults } = await review(ETHANOL, '(iAB)(dlA/AB)');
    expect(faults[0].message).toMatch(/only where an azeotrope holds it back. It can cut .*AB\/B/);
  });
});

test('a product that tolerates the water needs only the first column', async () => {
  const study = { ...ETHANOL, techniques: ['dl'], products: [{ components: 'A', purity: 0.8 }] };
  const [only, ...others] = (await runner.run(study)).alternatives;
  expect([only.sfiles, others]).toEqual(['(iAB)(dlAB/B)[(oAB)](oB)', []]);
  expect(balanced(study, only, true).products[0].purity).toBeCloseTo(0.8, 2);
});

test.each([
  ['acetone', 'methanol'],
  ['acetone', 'chloroform'],
  ['benzene', 'cyclohexane'],
  ['methanol', 'methyl acetate'],
])('%s and %s are parted unaided, and the rigorous extractive flowsheet meets 99.5 %%', async (first, second) => {
  const study = separating({ [first]: 50, [second]: 50 }, {}, 0.995);
  const extractive = (await runner.run(study, ALL)).alternatives.find((each) => codesOf(each) === 'ed dl')!;
  expect(Math.abs(balanced(study, extractive, true).totals.heating / extractive.figures!.heating - 1)).toBeLessThan(
    0.15,
  );
});

test('heptane and toluene, which pinch without an azeotrope, get a solvent unaided', async () => {
  const [best] = (await runner.run(separating({ 'n-heptane': 50, toluene: 50 }, { techniques: ['dl', 'ed'] }, 0.995)))
    .alternatives;
  expect(codesOf(best)).toBe('ed dl');
});

describe('a solvent that does not work is rejected with its reason', () => {
  const reason = (pair: string[], solvent: string, code = 'ed'): string => {
    const study = separating({ [pair[0]]: 50, [pair[1]]: 50 });
    const { techniques, pairs } = runner.analyse({ ...study, components: { ...study.components, S: solvent } })!;
    return pairs[0].verdicts[techniques.findIndex((each) => each.code === code)].reason;
  };
  test.each([
    [['ethanol', 'water'], 'naphthalene', /solid up to/],
    [['ethanol', 'water'], 'acetone', /not above the pair/],
    [['acetone', 'methanol'], 'n-octane', /azeotrope|second liquid/],
    [['benzene', 'cyclohexane'], 'glycerol', /second liquid/],
    [['ethanol', 'water'], 'sulfuric acid', /no UNIFAC groups/],
  ])('%j with %s', (pair, solvent, expected) => expect(reason(pair, solvent)).toMatch(expected));

  test('and the failure of the study says so', async () => {
    const study = separating({ acetone: 50, methanol: 50 }, { techniques: ['dl', 'ed'] });
    await expect(runner.run({ ...study, components: { ...study.components, S: 'naphthalene' } })).rejects.toThrow(
      /Extractive distillation cannot: none of the study’s solvents works. Naphthalene: it is solid/,
    );
  });
});

test('the bioethanol alternatives hold the structures of Tula’s designs 10, 11, 16 and 46', async () => {
  const study = await example('bioethanol');
  const { alternatives } = await runner.run(study, ALL);
  const structure = ({ units }) =>
    units
      .filter(({ outlets }) => outlets.length > 1)
      .map(canonicalName)
      .join(' ');
  // Table 41. Its one letter S is ethylene glycol in design 16 and heptanal, our S1, in design 46.
  for (const text of [
    '(dcABCDEF/M)(flAB/CDEF)(dlCD/DEF)(msC/D)(oC)',
    '(dcABCDEF/M)(flAB/CDEF)(dlCD/DEF)(pvC/D)(oC)',
    '(dcABCDEF/M)(flAB/CDEF)(dlCD/DEF)(edC/SD)[(oC)](dlD/S)',
    '(dcABCDEF/M)(flAB/CDEF)(llCDS1/DEF)(pvCS1/D)(dlC/S1)(oC)',
  ]) {
    const found = alternatives.find(({ flowsheet }) => structure(flowsheet) === structure(readSfiles(text)));
    expect(found, text).toBeDefined();
    const design = balanced(study, found!);
    expect(
      design.streams.filter(({ flows, to }) => !to && flows.M).map(({ flows }) => Object.keys(flows).includes('A')),
    ).toEqual([false]);
    expect(runner.assess(study, design).units.length).toBeGreaterThan(3);
  }
});

test('waste may leave mixed, which adds flowsheets and takes none away', async () => {
  const study = separating(
    { benzene: 30, toluene: 30, 'p-xylene': 40 },
    { techniques: ['dl'], products: [{ components: 'A' }] },
  );
  const groups = async (waste?: string) =>
    (await runner.run({ ...study, waste })).alternatives.map((each) => each.groups.join(' '));
  expect((await groups('BC')).sort()).toEqual(['dlA/BC', 'dlAB/C dlA/B']);
  expect((await groups()).sort()).toEqual(['dlA/BC dlB/C', 'dlAB/C dlA/B']);
  expect((await runner.examine({ ...study, waste: 'AB' }, 1)).issues).toEqual([
    { path: 'waste', message: 'A product cannot also be waste: benzene.' },
  ]);
});

test('a listed group that divides a component with no azeotrope is left out, with the reason', async () => {
  const study = separating({ benzene: 30, toluene: 30, 'p-xylene': 40 }, { groups: ['dlAB/BC', 'dlA/B', 'dlB/C'] });
  await expect(runner.run(study)).rejects.toThrow(
    /dlAB\/BC is left out: a component leaves a column at both ends only where/,
  );
});

test('a solvent passes through a reactor’s recycle without building up', async () => {
  const study: Study = {
    ...separating({ benzene: 100, hydrogen: 310, cyclohexane: 0 }),
    reactor: { temperature: 450, pressure: '20 atm', reactions: [{ equation: 'A + 3 B -> C', conversion: 0.6 }] },
    products: [{ components: 'C', purity: 0.99 }],
  };
  const extractive = (await runner.run(study, ALL)).alternatives.find((each) => codesOf(each).includes('ed'))!;
  const { streams } = balanced(study, extractive);
  expect(streams.filter(({ role }) => role === 'recycle')).toHaveLength(3);
});

describe('each unit obeys what its own physics demands', () => {
  test('a dividing wall boils as much as the harder of its two splits, and less than any two columns', async () => {
    const study = separating({ benzene: 30, toluene: 30, 'p-xylene': 40 }, { techniques: ['dl', 'dwc'] });
    const [wall, ...sequences] = (await runner.run(study)).alternatives;
    const harder = Math.max(...sequences.map((each) => fact(unitOf(each, 'dl'), 'Reboiler')));
    expect(wall.groups).toEqual(['dwcA/B/C']);
    expect(Math.abs(fact(unitOf(wall, 'dwc'), 'Reboiler') / harder - 1)).toBeLessThan(0.1);
    balanced(study, wall);
    const pure = separating({ benzene: 30, toluene: 30, 'p-xylene': 40 }, { techniques: ['dl', 'dwc'] }, 0.999);
    expect((await runner.run(pure)).count).toBe('2');
  });

  test('the recycle of a pressure swing is at least what the lever rule gives for the two azeotropes', async () => {
    const study = separating({ acetone: 50, methanol: 50 }, { techniques: ['ps'] }, 0.995);
    const [swing] = (await runner.run(study)).alternatives;
    const [low, high] = [1, 10].map((atm) => runner.analysePair(study, ['A', 'B'], atm * ATMOSPHERE).azeotropes[0].x);
    const least = ((50 / 3600) * (1 - low)) / (low - high);
    expect(fact(unitOf(swing, 'ps'), 'Recycle') / least).toBeGreaterThan(1);
    expect(fact(unitOf(swing, 'ps'), 'Recycle') / least).toBeLessThan(2.5);
    balanced(study, swing);
  });

  test('butanol and water need a decanter and two columns, and no entrainer', async () => {
    const study = separating({ '1-butanol': 20, water: 80 }, { techniques: ['az'] }, 0.995);
    const { alternatives, solvents } = await runner.run(study);
    expect([alternatives[0].sfiles, solvents]).toEqual(['(iAB)(azA/B)[(oA)](oB)', []]);
    balanced(study, alternatives[0]);
  });

  test('an absorber takes the stages that Kremser’s equation asks for', async () => {
    const study = separating({ nitrogen: 980, acetone: 20 }, { techniques: ['ab', 'dl'] });
    const washed = (
      await runner.run({
        ...study,
        components: { ...study.components, S: 'water' },
        waste: 'A',
        products: study.products.slice(1),
      })
    ).alternatives.find((each) => codesOf(each) === 'ab dl')!;
    const absorber = unitOf(washed, 'ab');
    const stages = fact(absorber, 'Stages');
    const left = (count: number): number => 0.4 / (1.4 ** (count + 1) - 1);
    const slip = 1 - fact(absorber, 'Recovery of acetone');
    expect([left(stages) <= slip, left(stages - 1) > slip]).toEqual([true, true]);
  });

  test.each([
    ['dlcz', { toluene: 50, 'p-xylene': 50 }],
    ['czm', { acetone: 80, naphthalene: 20 }],
    ['dllm', { benzene: 50, 'n-decane': 50 }],
    ['dlgm', { 'n-butane': 50, 'n-hexane': 50 }],
    ['dlad', { ethylbenzene: 50, styrene: 50 }],
  ])('%s delivers its products and closes its balances', async (code, flows) => {
    const study = separating(flows, { techniques: [code], speculative: true }, 0.995);
    const [hybrid] = (await runner.run(study)).alternatives;
    expect(unsoundValues(hybrid)).toEqual([]);
    expect(Math.abs(balanced(study, hybrid).annualCost / hybrid.figures!.annualCost - 1)).toBeLessThan(0.1);
  });
});
