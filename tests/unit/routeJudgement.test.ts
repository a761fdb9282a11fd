import { describe, expect, test } from 'vitest';
import { loadChemistry } from '../../src/engine/molecules/library';
import { foldIsomers, labelByFormula, namesOf } from '../../src/engine/routes/naming';
import { Pairs } from '../../src/engine/routes/pairs';
import { aimsOf, passOf } from '../../src/engine/routes/reaction';
import { screen } from '../../src/engine/routes/screening';
import { searchRoutes } from '../../src/engine/routes/search';
import { Catalogue } from '../../src/engine/routes/species';
import { TEMPLATES } from '../../src/engine/routes/templates';
import { applyTemplate } from '../../src/engine/routes/transform';
import { claimOf } from '../../src/engine/routes/words';
import { Checker } from '../../src/engine/study/checker';
import { resolveRoutes } from '../../src/engine/study/resolveRoutes';
import { routesSolver } from '../../src/engine/study/routesSolver';
import { synthesisOf } from '../../src/ui/routes/opening';
import { best, databank, run, runner } from '../support/engine';

await loadChemistry();
const catalogue = new Catalogue(databank);
const pairs = new Pairs(databank.tables);
const studyOf = (target, fields = {}) => ({ format: 1, kind: 'routes', target, search: { steps: 1 }, ...fields });
const solve = async (...study) => (await routesSolver.solve(studyOf(...study), databank, run)).result;
const KNOWN = { search: { steps: 2, templates: false } };

function found(...study) {
  const problem = resolveRoutes(studyOf(...study), new Checker([]), databank);
  const { routes } = searchRoutes(problem);
  const by = (name) => routes.find((route) => route.length === 1 && route[0].reaction.name === name);
  const verdicts = (name) => screen(by(name), problem, new Pairs(databank.tables));
  return { problem, routes, by, verdicts, names: () => [...namesOf(routes).values()] };
}

describe('the ranking', () => {
  test('puts known routes before cheaper proposed ones, and rejects no esterification by default', async () => {
    const result = await solve('ethyl acetate');
    const [fischer, proposed] = ['Ethyl acetate esterification', 'Alkene hydrogenation'].map((name) =>
      result.alternatives.find(({ steps }) => steps[0].name === name),
    );
    expect(proposed.objective).toBeLessThan(fischer.objective);
    expect(result.alternatives.map(({ origin }) => origin)).toEqual(['library', 'library', 'proposed']);
    expect(claimOf(result)).toBe('Cheapest to separate, of 2 known routes designed');
    expect(result.unjudged).toEqual(['toxicity', 'margin']);
  });

  test('of routes that all fail prefers small raw materials to one as scarce as the product', async () => {
    const result = await solve('CC(C)C(=O)OCCc1ccccc1');
    expect(result.alternatives[0].steps[0].name).toBe('Esterification');
    expect(result.alternatives.map(({ steps }) => steps[0].name)).not.toContain('Alkene hydrogenation');
    expect(claimOf(result)).toMatch(/^None is known\. All break a rule\./);
  });

  test('names a route by the co-reactant that tells it apart, and opens it with an azeotrope', async () => {
    const { by, routes } = found('dimethyl carbonate', KNOWN);
    const names = namesOf(routes);
    expect(names.get(by('Methanol phosgenation'))).toBe('methanol + phosgene → dimethyl carbonate');
    expect(new Set(names.values()).size).toBe(routes.length);
    const reactions = [{ equation: '2 methanol + phosgene -> dimethyl carbonate + 2 hydrogen chloride' }];
    const search = { steps: 1, library: false, templates: false };
    const [{ steps, networks, origin }] = (await solve('dimethyl carbonate', { reactions, search })).alternatives;
    expect(origin).toBe('own');
    expect((await best(synthesisOf(steps[0], {}, 0.99, true, networks[0]))).products[0].meetsSpecification).toBe(true);
  });

  test('remarks on a negative price, and keeps its range in order', async () => {
    const fields = { compounds: [{ name: 'nitrogen', price: '-10 $/kmol' }] };
    const [{ price }] = found('ammonia', fields).problem.listings.values();
    expect([price.low, price.high]).toEqual([expect.closeTo(-12), expect.closeTo(-8)]);
    expect((await solve('ammonia', fields)).remarks.join()).toMatch(/cost of disposal.*nitrogen/);
  });
});

describe('the rules', () => {
  test('count no raw material that is made only from the product, unless the user does', () => {
    const availability = (fields) => found('methanol', fields).verdicts('Carbonyl hydrogenation').availability;
    expect(availability().reason).toBe('Formaldehyde is itself made only from methanol.');
    expect(availability({ compounds: [{ name: 'formaldehyde', available: 'yes' }] }).answer).toBe('pass');
  });

  test.each([
    ['acetic acid', 'water', /predicted.*may be false because the vapour of acetic acid pairs up/, true],
    ['nitric acid', 'water', /may be false because no activity model/, true],
    ['nitrobenzene', 'water', /needs a decanter/, true],
    ['phenol', 'water', /predicted to form an azeotrope/, true],
    ['ethanol', 'water', /predicted to form an azeotrope/, false],
  ])('judge the azeotrope of %s and %s', (one, other, words, passes) => {
    const { azeotrope, drivingForce } = pairs.of(catalogue.get(one), catalogue.get(other));
    expect([azeotrope, drivingForce > 0.01]).toEqual([expect.stringMatching(words), passes]);
  });

  test('admit the Wacker process, and ask no LC50 of oxygen', () => {
    const { enthalpy, toxicity } = found('acetaldehyde').verdicts('Wacker process');
    expect([enthalpy.answer, toxicity.reason]).toEqual(['pass', 'No LC50 for ethylene and acetaldehyde.']);
  });
});

describe('the search', () => {
  test('leads to co-products, but to no by-product, and through nothing that is given off again', () => {
    expect(found('ammonia', KNOWN).names()).toEqual(['nitrogen → ammonia']);
    expect(found('methanol', KNOWN).names()).toEqual(['carbon monoxide → methanol', 'carbon dioxide → methanol']);
    expect(found('acetone', KNOWN).names()).toContain('cumene → cumene hydroperoxide → acetone');
    const { routes, problem } = found('ethylene glycol', { search: { steps: 3, templates: false } });
    // Methanol gives the glycol carbon by way of ethylene, but none by way of an ester.
    expect(routes.flat().flatMap(({ from, to }) => (from.name === 'methanol' ? to.name : []))).toEqual(['ethylene']);
    expect(problem.reactions.filter((each) => aimsOf(each).length !== 1 + each.coproducts.length)).toEqual([]);
  });

  test('folds isomers with the same estimates, and labels them by formula', () => {
    const { routes, problem } = found('phenol', { direction: 'forward' });
    const alkylations = routes.filter(([{ reaction }]) => reaction.name === 'Ring alkylation');
    const folded = foldIsomers(alkylations, problem);
    expect(folded.map((group) => group.length)).toEqual([2]);
    expect(labelByFormula([folded[0][0]], problem).map(({ label }) => label)).toEqual(['C₈H₁₀O']);
  });
});

test.each([
  ['Ring alkylation', 'nitrobenzene', []],
  ['Ring alkylation', 'phenol', ['CCc1ccccc1O', 'CCc1ccc(O)cc1']],
  ['Ring chlorination', 'nitrobenzene', ['Clc1cccc(c1)[N+](=O)[O-]']],
  ['Etherification', 'tert-butanol', []],
  ['Hydration', 'acrylic acid', ['OCCC(=O)O']],
  ['Hydrochlorination', 'acrylic acid', ['ClCCC(=O)O']],
  ['Hydroamination', 'acrylonitrile', ['NCCC#N']],
])('%s of %s gives %j, and reads back', (name, reactant, products) => {
  const [template, start] = [TEMPLATES.find((each) => each.name === name), catalogue.get(reactant)];
  const made = applyTemplate(template, start, true, catalogue).map((net) => [...net.keys()][0]);
  expect(made.map((each) => each.name).sort()).toEqual(products.map((each) => catalogue.get(each).name).sort());
  for (const each of made)
    expect(applyTemplate(template, each, false, catalogue).some((net) => net.get(start) < 0)).toBe(true);
});

test('an excess is assumed or given, leaves unreacted, and is held by the recycle of a synthesis', async () => {
  const name = 'Ethylene oxide hydrolysis';
  const [step] = found('ethylene glycol').by(name);
  expect(step.reaction.assumed).toContain('excess');
  expect([...passOf(step, 100).effluent.values()]).toEqual([1, 2000 - 99, 99].map((flow) => expect.closeTo(flow)));
  const reactions = [{ equation: 'ethylene oxide + water -> ethylene glycol', excess: 8 }];
  const search = { steps: 1, library: false, templates: false };
  const [{ steps }] = (await solve('ethylene glycol', { reactions, search })).alternatives;
  const [oxide, water, glycol] = runner.synthesis(synthesisOf(steps[0], {}, 0.99, true)).structure.flows;
  expect((water + glycol) / (oxide + glycol)).toBeCloseTo(8, 1);
});
