import { describe, expect, test } from 'vitest';
import { DEFAULT_ASSUMPTIONS } from '../../src/engine/assessment/assumptions';
import { findRoot } from '../../src/engine/numerics/roots';
import { dot, largestGap } from '../../src/engine/numerics/vectors';
import { boilerOf, residueCurve, residueMap } from '../../src/engine/solventSelection/residueCurves';
import { scores } from '../../src/engine/solventSelection/score';
import { PROPERTY_NAMES } from '../../src/engine/solventSelection/terms';
import { liquidMap } from '../../src/engine/solventSelection/tieLines';
import { parseStudy } from '../../src/engine/study/kinds';
import { prepareFor } from '../../src/engine/study/prepare';
import { solventStudyOf, synthesisWith } from '../../src/engine/study/solventSchema';
import { solventDetail, solventSolver } from '../../src/engine/study/solventSolver';
import { fewestStages, leastSolvent } from '../../src/engine/techniques/solvents/limits';
import { REFLUX_RANGE, stepSections } from '../../src/engine/techniques/solvents/threeSection';
import { trySolvent } from '../../src/engine/techniques/solvents/trial';
import { bubblePoint } from '../../src/engine/thermo/saturation';
import { ATMOSPHERE, HOUR } from '../../src/engine/units/constants';
import { databank, letterAt, run, runner, thermoOf } from '../support/engine';

const DMSO = 'dimethyl sulfoxide';
const GLYCOL = 'ethylene glycol';

const studyOf = (specs, fields = {}) => ({
  ...solventStudyOf(specs, [50, 50]),
  components: Object.fromEntries(specs.map((spec, at) => [letterAt(at), spec])),
  candidates: 'listed',
  ...fields,
});
const solve = (specs, fields) => solventSolver.solve(parseStudy(studyOf(specs, fields)), databank, run);
const select = async (specs, fields) => (await solve(specs, fields)).result;
const names = (list) => list.map(({ name }) => name);

function systemOf(compounds) {
  const thermo = thermoOf(compounds);
  return { thermo, P: ATMOSPHERE, boil: boilerOf(thermo.solution(7), ATMOSPHERE, thermo.maySplit(7)) };
}

describe('the score', () => {
  test('follows from the properties in Xu’s Table 2', () => {
    const printed = [
      [228.22, 8.96, 1.92, 465.4, 2.82, 0.06, 1181.82, 197.3],
      [162.85, 10.55, 1.5, 655.72, 2.88, 0.05, 817.98, 189],
      [612.44, 14.9, 7.3, 2852.98, 5.21, 1.26, 1464.14, 144.4],
      [304.25, 17.08, 10.96, 4911.97, 20.15, 8.04, 3654.45, 80],
      [503.14, 25.1, 6.76, 3068.34, 6.33, 1.71, 1219.64, 131],
    ].map((row) => Object.fromEntries(PROPERTY_NAMES.map((name, at) => [name, row[at]])));
    expect(scores(printed).map(({ score }) => score)).toEqual([16, 14, 28, 33, 29]);
  });

  test.each([
    ['acetone', 'chloroform', DMSO, [GLYCOL, 'chlorobenzene', 'o-xylene', 'benzene']],
    ['acetone', 'methanol', DMSO, ['water', GLYCOL, 'ethanol', '2-propanol']],
    ['benzene', 'cyclohexane', 'sulfolane', ['furfural', 'dimethyl phthalate', 'N-methyl-2-pyrrolidone', 'aniline']],
    ['methanol', 'methyl acetate', DMSO, [GLYCOL, '2-methoxyethanol']],
  ])('for %s and %s has Xu’s winner, %s, in its top two', async (a, b, winner, others) => {
    const { solvents, properties } = await select([a, b, ...others, winner]);
    // Equal scores share a place.
    expect(names(solvents.filter(({ rank }) => rank <= 2))).toContain(winner);
    expect([solvents.length > 2, properties]).toEqual([true, PROPERTY_NAMES]);
  });

  test('Xu’s cheapest for methanol and methyl acetate is among our two cheapest', async () => {
    const { solvents } = await select(['methanol', 'methyl acetate', DMSO, GLYCOL, '2-methoxyethanol']);
    expect(names(solvents.filter(({ costRank }) => costRank <= 2))).toContain('2-methoxyethanol');
  });
});

describe('the limits of an extractive column', () => {
  const thermo = thermoOf(['acetone', 'methanol', DMSO]);
  const flows = [50 / HOUR, 50 / HOUR, 0];
  const alone = { thermo, assumptions: DEFAULT_ASSUMPTIONS, refluxFactor: 1.2, flows, purity: 0.995 };
  const design = trySolvent('ed', alone, [0, 1]).extractive;

  test('lie below its design, and no reflux makes up for less solvent', () => {
    const least = leastSolvent(design);
    expect(least).toBeLessThan(design.solvent.flow);
    expect(fewestStages(design)).toBeLessThan(design.stages);
    for (let reflux = REFLUX_RANGE.least; reflux < REFLUX_RANGE.most; reflux *= 1.1)
      expect(stepSections(design.duty, 0.85 * least, reflux * flows[0])).toBeNull();
  });

  test('with constant molar flows, the pinch is that of Xu’s equation 3.1', () => {
    const boil = (x) => bubblePoint(thermo.solution(7), [x, 0, 1 - x], ATMOSPHERE);
    const x = findRoot((each) => boil(each).K[0] - boil(each).K[1], 0.5, 0.999);
    const reflux = 12;
    const published = (flows[0] * ((reflux + 1) * (boil(x).y[0] - x) - (1 - x))) / x;
    const duty = { ...design.duty, warming: 0, latentRatio: 1 };
    // The equation allows endless stages, so it is a lower bound.
    expect(stepSections(duty, 0.95 * published, reflux * flows[0])).toBeNull();
    expect(stepSections(duty, 1.6 * published, reflux * flows[0])).not.toBeNull();
  });
});

test('the synthesis that opens with a solvent is rigorously pure', async () => {
  const name = DMSO;
  const study = studyOf(['methanol', 'methyl acetate', name]);
  const synthesis = { ...parseStudy(synthesisWith(study, { name, letter: 'C' })), techniques: ['dl', 'ed'] };
  const { alternatives } = await runner.run(synthesis, 5);
  const { flowsheet } = alternatives.find(({ groups }) => groups.includes('edB/AS'));
  const products = runner.design(synthesis, flowsheet, true).streams.filter(({ role }) => role === 'product');
  const purities = products.map(
    ({ flows }) => Math.max(...Object.values(flows)) / Object.values(flows).reduce((a, b) => a + b),
  );
  expect(purities.map((purity) => purity >= 0.995)).toEqual([true, true]);
});

describe('rejections', () => {
  test('each names its cause, and with no solvent left the text says so', async () => {
    const expected = {
      naphthalene: ['solid', /solid up to 353/],
      'diethyl ether': ['light', /boils at 307/],
      toluene: ['azeotrope', /and water form a heterogeneous azeotrope/],
      '2-pyrrolidone': ['parameters', /No UNIFAC groups cover/],
    };
    const result = await select(['ethanol', 'water', ...Object.keys(expected)]);
    expect(Object.fromEntries(result.rejected.map(({ name, ground, reason }) => [name, [ground, reason]]))).toEqual(
      Object.fromEntries(
        Object.entries(expected).map(([name, [ground, words]]) => [name, [ground, expect.stringMatching(words)]]),
      ),
    );
    expect(solventSolver.text(result)[0]).toMatch(/^None of 4 candidates parts ethanol and water/);
  });

  test('every compound of the databank is ranked or rejected', async () => {
    const fields = { candidates: 'databank', learned: false };
    const { solvents, rejected } = await select(['ethanol', 'water', 'nitrobenzene'], fields);
    expect(names([...solvents, ...rejected]).sort()).toEqual(
      names(databank.compounds)
        .filter((name) => !['ethanol', 'water'].includes(name))
        .sort(),
    );
    expect(names(solvents).slice(0, 5)).toContain(GLYCOL);
    expect(solvents.filter(({ learned, letter }) => learned && !letter)).toEqual([]);
    expect(
      solvents.flatMap(({ values }) => Object.values(values)).every((value) => value >= 0 && value < Infinity),
    ).toBe(true);
    const groundOf = (name) => rejected.find((each) => each.name === name)?.ground;
    expect(['acetic anhydride', 'hexanoic acid', 'di-n-propyl disulfide'].map(groundOf)).toEqual([
      'reactive',
      'reactive',
      'doubtful',
    ]);
    expect(groundOf('nitrobenzene')).not.toBe('reactive');
    expect(rejected.map(({ ground }) => ground)).toEqual(expect.arrayContaining(['twoLiquids', 'weak', 'learned']));
  });
});

test.each([
  ['extraction', ['acetic acid', 'water', 'diisopropyl ether', 'methanol'], [5, 95], 6],
  ['entrainer', ['ethanol', 'water', 'cyclohexane', 'glycerol'], [85, 15], 6],
  ['absorption', ['nitrogen', 'acetone', 'water', 'n-pentane'], [98, 2], 6],
])('%s takes the textbook solvent, and not the other', async (use, specs, [A, B], count) => {
  const { solvents, properties } = await select(specs, { use, flows: { A, B } });
  expect([names(solvents), properties.length]).toEqual([[specs[2]], count]);
  expect(Object.values(solvents[0].values).every((value) => value > 0)).toBe(true);
});

test('an extractant that takes much of the carrier only concentrates, and has no score', async () => {
  const specs = ['2-propanol', 'water', '1,1,2,2-tetrachloroethane', 'cis-decalin'];
  const result = await select(specs, { use: 'extraction' });
  const { purities, sequel, score } = result.solvents.at(-1);
  expect([names(result.solvents), sequel, score]).toEqual([
    [specs[3], specs[2]],
    expect.stringContaining('water out of the isopropanol'),
    null,
  ]);
  const { facts } = solventDetail(studyOf(specs, { use: 'extraction' }), databank, { name: specs[2] });
  const water = facts[0].find(({ label }) => label === 'Extracted water').value * HOUR;
  expect(purities.extract).toBeCloseTo(50 / (50 + water), 2);
  expect(solventSolver.text(result)[0]).toMatch(/^None of 2 candidates parts .* 2 only concentrate/);
});

test('the least solvent flow keeps one liquid on the trays', async () => {
  const specs = ['2-propanol', 'water', 'methyl linoleate'];
  const { solvents } = await select(specs);
  const { facts } = solventDetail(studyOf(specs), databank, { name: specs[2] });
  const designed = facts[0].find(({ label }) => label === 'Solvent flow').value;
  expect(solvents[0].values.flow / designed).toBeGreaterThan(0.5);
  expect(solvents[0].values.flow).toBeLessThanOrEqual(designed);
});

test('a rejection says that it rests on a prediction, or on an estimate', async () => {
  const specs = ['acetone', 'methanol', 'water', { smiles: 'OCCCC(O)CCCCCO' }];
  await prepareFor(specs);
  const text = solventSolver.text(await select(specs)).join('\n');
  expect(text).toMatch(/water: UNIFAC predicts that .* Try the NRTL model, or a lower purity/);
  expect(text).toMatch(/melting point is estimated/);
});

test('a candidate may be a structure; one with machine-learned parameters is marked', async () => {
  const specs = ['acetone', 'chloroform', { smiles: 'CCCCC(=O)CCCC' }, GLYCOL];
  await prepareFor(specs);
  const { solvents } = await select(specs);
  expect(Object.fromEntries(solvents.map(({ letter, learned }) => [letter, learned]))).toEqual({ C: false, D: true });
  expect(
    synthesisWith(
      studyOf(specs),
      solvents.find(({ letter }) => letter === 'C'),
    ).components.S,
  ).toEqual(specs[2]);
});

test.each([
  [['acetone'], { candidates: 'databank' }, 'components', /two compounds/],
  [['acetone', 'methanol'], {}, 'candidates', /Add your candidates/],
  [['acetone', null, DMSO], {}, 'components.B', /Choose a compound/],
  [['acetone', 'methanol', DMSO], { flows: { A: 0, B: 1 } }, 'flows.A', /must lie between/],
  [['acetone', 'methanol', DMSO], { flows: { A: 1 } }, 'flows.B', /Enter a flow/],
  [['acetone', 'methanol', DMSO], { purity: 1 }, 'purity', /must lie between/],
  [['acetone', 'methanol', DMSO], { use: 'absorption' }, 'use', /neither compound/],
  [['nitrogen', 'methanol', DMSO], {}, 'use', /nitrogen is a light gas/],
  [['acetone', 'methanol', DMSO], { thermo: { model: 'ideal' } }, 'thermo.model', /activity coefficients/],
  [['acetone', '2-pyrrolidone', DMSO], {}, 'components.B', /no UNIFAC groups/],
])('%j with %j is at fault in %s', async (specs, fields, path, words) => {
  expect(await solve(specs, fields)).toMatchObject({
    result: null,
    issues: [{ path, message: expect.stringMatching(words) }],
  });
});

describe('residue curves', () => {
  test('at constant volatilities keep Rayleigh’s invariant', () => {
    const alphas = [4, 2, 1];
    const boil = (x) => ({ y: x.map((each, i) => (alphas[i] * each) / dot(alphas, x)), T: 0 });
    const points = residueCurve(boil, [1 / 3, 1 / 3, 1 / 3]).map(({ x }) => x);
    for (const [a, b, c] of points.filter((x) => Math.min(...x) > 1e-3))
      expect(Math.abs(Math.log(a / c) - 3 * Math.log(b / c))).toBeLessThan(0.02);
    expect([points[0][0], points.at(-1)[2]]).toEqual([expect.closeTo(1, 2), expect.closeTo(1, 2)]);
  });

  test('follow dx/dξ = x − y uphill, and meet the azeotropes of acetone, chloroform and methanol', () => {
    const system = systemOf(['acetone', 'chloroform', 'methanol']);
    const { curves, azeotropes } = residueMap(system);
    for (const { points } of curves) {
      for (const [at, { x, T }] of points.slice(1).entries()) {
        const step = x.map((each, i) => each - points[at].x[i]);
        if (Math.hypot(...step) < 5e-3) continue;
        const middle = x.map((each, i) => each - step[i] / 2);
        const slope = system.boil(middle).y.map((y, i) => middle[i] - y);
        expect(dot(step, slope) / Math.hypot(...step) / Math.hypot(...slope)).toBeGreaterThan(0.999);
        expect(T).toBeGreaterThan(points[at].T);
      }
    }
    // The textbook map: a maximum, two minima and a ternary saddle.
    expect(azeotropes.map(({ x }) => x.map((each) => Number(each > 0)).join(''))).toEqual(['110', '101', '011', '111']);
    for (const { x } of azeotropes) expect(largestGap(system.boil(x).y, x)).toBeLessThan(1e-5);
    // Xu gives 78.8 mol % acetone.
    expect(Math.abs(azeotropes[1].x[0] - 0.788)).toBeLessThan(0.01);
    const nodes = [...azeotropes.slice(0, 3).map(({ x }) => x), [0, 0, 1]];
    for (const { x } of curves.flatMap(({ points }) => [points[0], points.at(-1)]))
      expect(Math.min(...nodes.map((node) => largestGap(node, x)))).toBeLessThan(0.02);
  });

  test('a boundary runs from the acetone and chloroform azeotrope to benzene', () => {
    const { curves, azeotropes } = residueMap(systemOf(['acetone', 'chloroform', 'benzene']));
    const ends = curves.filter(({ boundary }) => boundary).map(({ points }) => [points[0].x, points.at(-1).x[2]]);
    expect(ends).toEqual([[azeotropes[0].x, expect.closeTo(1, 2)]]);
  });
});

describe('tie lines', () => {
  const T = 298.15;
  const regionsOf = (compounds) => {
    const { activity } = thermoOf(compounds).solution(7);
    const { regions } = liquidMap(activity, T);
    for (const line of regions.flat()) {
      const [first, second] = line.map((x) => activity(T, x).map((gamma, i) => gamma * x[i]));
      expect(largestGap(first, second)).toBeLessThan(1e-6);
    }
    return regions;
  };

  test('have equal activities, and shrink to a plait point where one pair does not mix', () => {
    const [lines, ...others] = regionsOf(['acetone', 'water', 'toluene']);
    expect([others, largestGap(...lines[0]) > 0.95, largestGap(...lines.at(-1)) < 0.15]).toEqual([[], true, true]);
  });

  test('form one band where two pairs do not mix, and there are none where all do', () => {
    const [lines, ...others] = regionsOf(['benzene', 'n-hexane', 'water']);
    expect([others, lines[0][0][0], lines.at(-1)[0][1]]).toEqual([[], 0, 0]);
    expect(regionsOf(['methanol', 'ethanol', 'water'])).toEqual([]);
  });
});

test('the solvent-free curve crosses the diagonal without solvent, and not with enough', () => {
  const { diagrams } = solventDetail(studyOf(['water', 'ethanol', GLYCOL]), databank, { name: GLYCOL });
  const crosses = diagrams.equilibrium.map(({ points }) => points.some(({ x, y }) => y < x));
  expect([diagrams.keys, crosses[0], crosses.at(-1)]).toEqual([[1, 0], true, false]);
  const atTop = diagrams.byRatio.at(-1).points;
  expect([atTop[0].y < 1, atTop.at(-1).y > 1.5]).toEqual([true, true]);
});

test('an entrainer is designed on the lowest-boiling azeotrope of its map', () => {
  const study = studyOf(['ethanol', 'water', 'cyclohexane'], { use: 'entrainer' });
  const { facts, diagrams } = solventDetail(study, databank, { name: 'cyclohexane', ternary: true });
  const { azeotropes, curves } = diagrams.ternary.residues;
  expect([azeotropes.length, curves.filter(({ boundary }) => boundary).length]).toEqual([4, 3]);
  expect(facts[0].find(({ label }) => label === 'Azeotrope').value).toBeCloseTo(azeotropes[3].T, 0);
});
