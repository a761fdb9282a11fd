import { describe, expect, test } from 'vitest';
import { loadChemistry } from '../../src/engine/molecules/library';
import { BULK, LIBRARY } from '../../src/engine/routes/library';
import { equationOf, imbalanceOf, readStoichiometry, signatureOf } from '../../src/engine/routes/reaction';
import { searchRoutes } from '../../src/engine/routes/search';
import { Catalogue } from '../../src/engine/routes/species';
import { TEMPLATES } from '../../src/engine/routes/templates';
import { readTerms } from '../../src/engine/routes/terms';
import { applyTemplate } from '../../src/engine/routes/transform';
import { Checker } from '../../src/engine/study/checker';
import { resolveRoutes } from '../../src/engine/study/resolveRoutes';
import { databank } from '../support/engine';

await loadChemistry();
const catalogue = new Catalogue(databank);
const inLibrary = new Set(LIBRARY.flatMap(({ equation }) => readTerms(equation).flat()).map(({ what }) => what));
const search = (fields) =>
  searchRoutes(resolveRoutes({ format: 1, kind: 'routes', ...fields }, new Checker([]), databank));

describe('the library', () => {
  test('holds over 100 different reactions, of compounds under their databank names', () => {
    const signatures = LIBRARY.map(({ equation }) => signatureOf(readStoichiometry(equation, catalogue)));
    expect([new Set(signatures).size, new Set(LIBRARY.map(({ name }) => name)).size]).toEqual([
      LIBRARY.length,
      LIBRARY.length,
    ]);
    expect(LIBRARY.length).toBeGreaterThanOrEqual(100);
    expect([...inLibrary, ...BULK].filter((name) => databank.get(name).name !== name)).toEqual([]);
  });

  test.each(LIBRARY)('$name conserves every element', ({ equation, conversion, bar, celsius }) => {
    const [left, right] = readTerms(equation).map((side) => {
      const atoms = {};
      for (const { what, count } of side)
        for (const [element, each] of Object.entries(databank.get(what).atoms))
          atoms[element] = (atoms[element] ?? 0) + count * each;
      return atoms;
    });
    expect(left).toEqual(right);
    expect(conversion > 0 && conversion <= 100 && bar > 0 && celsius > -273).toBe(true);
  });
});

/** Textbook chemistry, with the first reactant and the first product in no reaction of the library. */
const CASES = {
  'Alkene hydrogenation': 'CCCCCC=C + hydrogen -> CCCCCCC',
  'Alkyne hydrogenation': 'CCCCCC#C + hydrogen -> CCCCCC=C',
  'Carbonyl hydrogenation': 'CCCC(=O)CC + hydrogen -> CCCC(O)CC',
  'Alcohol dehydrogenation': 'OC1CCCC1 -> O=C1CCCC1 + hydrogen',
  'Nitrile hydrogenation': 'N#Cc1ccccc1 + 2 hydrogen -> NCc1ccccc1',
  'Side-chain dehydrogenation': 'CCc1ccc(C)cc1 -> C=Cc1ccc(C)cc1 + hydrogen',
  'Acid hydrogenation': 'CCCCCC(=O)O + 2 hydrogen -> CCCCCCO + water',
  Hydration: 'CCCC=C + water -> CCCC(C)O',
  Dehydration: 'OC1CCCC1 -> C1=CCCC1 + water',
  Hydrochlorination: 'CCCC=C + hydrogen chloride -> CCCC(C)Cl',
  Dehydrochlorination: 'CCCCCCl -> CCCC=C + hydrogen chloride',
  'Chlorine addition': 'CCCC=C + chlorine -> CCCC(Cl)CCl',
  Hydroamination: 'CCC(C)=C + ammonia -> CCC(C)(C)N',
  Hydrocyanation: 'CCCC=C + hydrogen cyanide -> CCCCCC#N',
  Hydroformylation: 'CCCC=C + carbon monoxide + hydrogen -> CCCCCC=O',
  Hydrocarboxylation: 'CCC(C)=C + carbon monoxide + water -> CCC(C)(C)C(=O)O',
  Etherification: 'CCC(C)=C + methanol -> CCC(C)(C)OC',
  'Diels–Alder addition': 'C=C(C)C(C)=C + ethylene -> CC1=C(C)CCCC1',
  Epoxidation: 'CCCC=C + 0.5 oxygen -> CCCC1CO1',
  'Wacker oxidation': 'CCCC=C + 0.5 oxygen -> CCCC(C)=O',
  'Aldehyde oxidation': 'CCCCCC=O + 0.5 oxygen -> CCCCCC(=O)O',
  'Allylic or benzylic oxidation': 'Cc1cccnc1 + oxygen -> O=Cc1cccnc1 + water',
  Ammoxidation: 'Cc1cccnc1 + ammonia + 1.5 oxygen -> N#Cc1cccnc1 + 3 water',
  'Epoxide hydrolysis': 'CCC1CO1 + water -> CCC(O)CO',
  'Epoxide aminolysis': 'CCC1CO1 + ammonia -> CCC(O)CN',
  'Epoxide carbonation': 'CCC1CO1 + carbon dioxide -> CCC1COC(=O)O1',
  Esterification: 'CCCCCC(=O)O + methanol -> CCCCCC(=O)OC + water',
  'Ester hydrolysis': 'CCCCCC(=O)OC + water -> CCCCCC(=O)O + methanol',
  Amidation: 'CCCCCC(=O)O + ammonia -> CCCCCC(=O)N + water',
  'Amide dehydration': 'CCCCCC(=O)N -> CCCCCC#N + water',
  'Alcohol amination': 'CCCCCO + ammonia -> CCCCCN + water',
  'Alcohol hydrochlorination': 'CCCCCO + hydrogen chloride -> CCCCCCl + water',
  'Alcohol carbonylation': 'OCc1ccccc1 + carbon monoxide -> OC(=O)Cc1ccccc1',
  Phosgenation: '2 CCCCCO + phosgene -> CCCCCOC(=O)OCCCCC + 2 hydrogen chloride',
  'Aldol condensation': '2 CCCCC=O -> CCCCC=C(CCC)C=O + water',
  'Ring alkylation': 'C1=CCCC1 + benzene -> c1ccccc1C1CCCC1',
  'Ring chlorination': 'Fc1ccccc1 + chlorine -> Fc1ccc(Cl)cc1 + hydrogen chloride',
  'Ring nitration': 'Fc1ccccc1 + nitric acid -> Fc1ccc(cc1)[N+](=O)[O-] + water',
};

describe('the templates', () => {
  test('are at least 30, and each has a case', () => {
    expect(TEMPLATES.map(({ name }) => name)).toEqual(Object.keys(CASES));
    expect(TEMPLATES.length).toBeGreaterThanOrEqual(30);
  });

  test.each(TEMPLATES)('$name works both ways on molecules outside the library', (template) => {
    const wanted = readStoichiometry(CASES[template.name], catalogue);
    const sorted = (net) =>
      [...net]
        .map(([{ name }, count]) => `${count} ${name}`)
        .sort()
        .join();
    readTerms(CASES[template.name]).forEach(([{ what }], side) => {
      const species = catalogue.get(what);
      expect(inLibrary.has(species.name)).toBe(false);
      const found = applyTemplate(template, species, side === 0, catalogue);
      expect(found.map(sorted)).toContain(sorted(wanted));
      expect(found.flatMap(imbalanceOf)).toEqual([]);
    });
  });

  test('follow Markovnikov’s rule, and make no enol', () => {
    const made = (name, smiles) =>
      applyTemplate(
        TEMPLATES.find((each) => each.name === name),
        catalogue.get(smiles),
        true,
        catalogue,
      ).map(equationOf);
    expect(made('Hydration', 'CCCC=C')).toEqual(['1-pentene + water -> 2-pentanol']);
    expect(made('Dehydration', 'OCC(O)CO').filter((equation) => /C=C|=CO/.test(equation))).toEqual([]);
  });
});

describe('the search', () => {
  test('finds Xu’s six known ways to dimethyl carbonate', () => {
    const { routes, leftOut } = search({ target: 'dimethyl carbonate', search: { steps: 1 } });
    const known = routes
      .filter(([{ reaction }]) => reaction.origin === 'library')
      .map(([{ reaction }]) => equationOf(reaction.paths[0].stoichiometry).split('->')[0]);
    for (const reactant of [
      'propylene carbonate',
      'ethylene carbonate',
      'carbon dioxide',
      'urea',
      'phosgene',
      'carbon monoxide + oxygen',
    ])
      expect(known.join()).toContain(reactant);
    // The template for phosgene gives the library's own reaction, which is listed once.
    expect([routes.length, leftOut]).toEqual([6, null]);
  });

  test('chains three steps alike in both directions, and never in a circle', () => {
    const names = ({ routes }) =>
      routes.map((route) => [route[0].from, ...route.map(({ to }) => to)].map(({ name }) => name));
    const options = { steps: 3, templates: false, limit: 2000 };
    const both = [
      search({ target: 'ethylene', direction: 'forward', search: options }),
      search({ target: 'dimethyl carbonate', search: options }),
    ];
    for (const chains of both.map(names)) {
      expect(chains).toContainEqual(['ethylene', 'ethylene oxide', 'ethylene carbonate', 'dimethyl carbonate']);
      expect(chains.filter((chain) => chain.length > 4 || new Set(chain).size < chain.length)).toEqual([]);
    }
  });

  test('stops at its limit, and says what it left out', () => {
    const { routes, leftOut } = search({
      target: 'CCCC(CC)C=C',
      direction: 'forward',
      search: { steps: 3, limit: 25 },
    });
    expect(routes).toHaveLength(25);
    expect(routes.every((route) => route[0].reaction.origin === 'proposed')).toBe(true);
    expect(leftOut).toMatch(/limit of 25 routes.*dropped \d+.*did not try every step on from .+ more/);
  });
});
