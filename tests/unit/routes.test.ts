import { describe, expect, test } from 'vitest';
import { loadHighs } from '../../src/cli/platform';
import { DEFAULT_ASSUMPTIONS } from '../../src/engine/assessment/assumptions';
import { sum } from '../../src/engine/numerics/vectors';
import { tabulateColumns } from '../../src/engine/routes/columns';
import { stagesOf } from '../../src/engine/routes/designRoute';
import { bestNetwork, columnName, costOf } from '../../src/engine/routes/network';
import { optimiseRoute, ratioOf, settle } from '../../src/engine/routes/optimise';
import { searchRoutes } from '../../src/engine/routes/search';
import { Checker } from '../../src/engine/study/checker';
import { resolveRoutes } from '../../src/engine/study/resolveRoutes';
import { routesSolver } from '../../src/engine/study/routesSolver';
import { modelFile } from '../../src/engine/study/solvers';
import { DEFAULT_WEIGHTS } from '../../src/engine/synthesis/criteria';
import { Screening } from '../../src/engine/synthesis/screening';
import { Synthesis } from '../../src/engine/synthesis/synthesis';
import { Fluid } from '../../src/engine/thermo/fluid';
import { synthesisOf } from '../../src/ui/routes/opening';
import { best, databank, example, run, runner, separating, thermoOf } from '../support/engine';

const highs = await loadHighs();
const solve = (study) => routesSolver.solve(study, databank, run);
const own = (fields) => ({
  format: 1,
  kind: 'routes',
  search: { steps: 1, library: false, templates: false },
  ...fields,
});
const [isobutylene, methanol, bdo] = await Promise.all(
  ['isobutylene', 'methanol', 'bdo'].map((name) => example(`${name}-routes`)),
);
const results = new Map();
for (const study of [isobutylene, methanol, bdo]) results.set(study, (await solve(study)).result);

const SETTINGS = {
  assumptions: DEFAULT_ASSUMPTIONS,
  refluxFactor: 1.2,
  purity: 0.99,
  recovery: 0.9,
  grid: 10,
  ideal: false,
  capital: true,
};

/** The best network for a mixture, lightest first, of which every compound is a product. Its cost is in $/yr. */
function network(flows, changes = {}) {
  const settings = { ...SETTINGS, ...changes };
  const compounds = Object.keys(flows).map((name) => databank.get(name));
  const effluent = {
    compounds,
    flows: Object.values(flows).map((flow) => flow / 3600),
    products: 2 ** compounds.length - 1,
    P: 101325,
  };
  const table = tabulateColumns(effluent, settings, databank.tables);
  const weight = ({ totals }) => costOf(totals, settings) * 3600 * DEFAULT_ASSUMPTIONS.hours;
  const { columns } = bestNetwork(highs, table, table.columns.map(weight), settings, 10);
  return { columns, names: columns.map(columnName).sort(), cost: sum(columns.map(weight)) };
}

const everyNetwork = (mixture) =>
  mixture.first === mixture.last
    ? [[]]
    : mixture.columns.flatMap((column) =>
        everyNetwork(column.outlets[0]).flatMap((top) =>
          everyNetwork(column.outlets[1]).map((bottom) => [column, ...top, ...bottom]),
        ),
      );

describe('the columns of a step', () => {
  test.each([
    { benzene: 30, toluene: 50, 'p-xylene': 20 },
    { 'n-hexane': 10, 'n-heptane': 25, 'n-octane': 15, 'n-nonane': 40, 'n-decane': 10 },
    { methanol: 5, ethanol: 10, '1-propanol': 25, '1-butanol': 60 },
  ])('with sharp splits equal the generator’s best, and non-sharp ones are no worse: %o', async (flows) => {
    const study = separating(flows, { techniques: ['dl'] });
    const amounts = Object.values(flows);
    study.feeds[0].temperature =
      new Fluid(thermoOf(Object.keys(flows)), 2 ** amounts.length - 1, amounts).bubble(101325).T - 1e-4;
    // The generator holds some purity in reserve wherever a crystalliser could follow a column. Here none can.
    const { problem } = runner.synthesis(study);
    const screening = Object.assign(new Screening(problem, problem.thermo), { reorderedPairs: () => [] });
    const ranking = { by: 'cost', energyModel: 'shortcut', weights: DEFAULT_WEIGHTS };
    const ranked = await new Synthesis(problem, screening).rank(ranking, { units: [], ceilings: {} }, 1, loadHighs);
    const [[generated], sharp] = [ranked.alternatives, network(flows, { grid: 1 })];
    expect(sharp.names).toEqual(generated.groups.toSorted());
    expect(sharp.cost / generated.figures.annualCost).toBeCloseTo(1, 6);
    expect(network(flows).cost).toBeLessThanOrEqual(sharp.cost);
  });

  test('a prefractionator wins where the middle component is most of the feed, near Underwood’s preferred split', () => {
    const flows = { 'n-hexane': 10, 'n-heptane': 80, 'n-octane': 10 };
    const [sharp, sloppy] = [1, 20].map((grid) => network(flows, { grid, capital: false, ideal: true }));
    expect(sloppy.names).toEqual(['dlA/B', 'dlAB/BC', 'dlB/C']);
    expect(sloppy.cost).toBeLessThan(0.95 * sharp.cost);
    // For a boiling ternary the preferred split sends (α_B − α_C) / (α_A − α_C) of B overhead.
    const [a, b, c] = thermoOf(Object.keys(flows)).pures.map((pure) => pure.vapourPressure(369));
    const { distributed } = sloppy.columns.find((column) => column.distributed);
    expect(Math.abs(distributed.share - (b - c) / (a - c))).toBeLessThan(0.05);
  });

  test('an azeotrope is told under Raoult’s law, and blocks the columns under an activity model', async () => {
    const study = own({
      target: 'ethanol',
      reactions: [{ equation: 'ethylene + water -> ethanol' }],
      rules: { advisory: [] },
    });
    const { result } = await solve(study);
    expect(result.screened[0].rejectedBy).toEqual(['separation']);
    expect(result.warnings.join()).toMatch(/ethanol and water are predicted to form an azeotrope at 8\d/);
    const real = (await solve({ ...study, volatility: 'real' })).result;
    expect([real.alternatives, real.screened[0].status]).toEqual([[], 'failed']);
    expect(real.screened[0].failure).toMatch(/azeotrope/);
  });

  test('tight limits on purity and recovery are met, at a price', async () => {
    const { result } = await solve({ ...isobutylene, purity: '99.99 %', recovery: '99.95 %' });
    expect(result.alternatives).toHaveLength(3);
    for (const { networks } of result.alternatives)
      expect([networks[0].purity >= 0.9999, networks[0].recovery >= 0.9995]).toEqual([true, true]);
    expect(result.alternatives[0].totals.capital).toBeGreaterThan(
      results.get(isobutylene).alternatives[0].totals.capital,
    );
  });

  test.each(['utilities', 'cost', 'profit-per-carbon'])(
    'Dinkelbach’s iteration finds the best ratio of all networks: %s',
    (objective) => {
      const problem = resolveRoutes({ ...bdo, objective }, new Checker([]), databank);
      const route = searchRoutes(problem).routes.find(([{ from }]) => from.name === 'propylene oxide');
      const stages = stagesOf(route, problem, new Map());
      const priceOf = (species) => (species.name === '1,4-butanediol' ? 9 : 1) * species.compound().Mw;
      const ratio = ({ account }) => {
        const { top, bottom } = ratioOf(objective, account, priceOf);
        return top / bottom;
      };
      const [first, second] = stages.map(({ table }) => everyNetwork(table.root));
      const all = first.flatMap((one) =>
        second.map((other) => ratio(settle(stages, [one, other], problem.columns, objective === 'profit-per-carbon'))),
      );
      expect(all.length).toBeGreaterThan(10);
      expect(ratio(optimiseRoute(highs, stages, { objective, priceOf }, problem.columns, () => 10))).toBeCloseTo(
        Math.min(...all),
        8,
      );
    },
  );
});

describe('Xu’s cases', () => {
  test('are won by pivalic acid, gasoline and the acetylene route', () => {
    const json = [...results.values()].map((result) => routesSolver.json(result));
    expect(json.map(({ alternatives, status }) => [alternatives[0].active, status])).toEqual([
      [['R1 pivalic acid'], 'optimal'],
      [['R2 gasoline'], 'optimal'],
      [['R1 ethynylation', 'R1 hydrogenation'], 'optimal'],
    ]);
    expect(json[1].warnings.join()).toMatch(/atoms of “R2 gasoline” are not balanced/);
    // Table 41 and section 5.3.1: 291.6 $ for each of 188.58 kg of CO₂.
    expect(json[0].alternatives[0].profitPerHour / (291.6 * 188.58)).toBeCloseTo(1, 2);
  });

  test('conserve moles at every column, meet their limits, and hand each product on to the next step', () => {
    for (const { alternatives, purity } of results.values()) {
      for (const { networks, steps, output } of alternatives) {
        networks.forEach(({ flowsheet, flows, ...reached }, at) => {
          const through = (end, id) =>
            sum(
              flowsheet.streams
                .filter((each) => each[end] === id)
                .map(({ from, port, to }) => flows[`${from}.${port}-${to}`]),
            );
          for (const { id, code } of flowsheet.units)
            if (code === 'dl' || code === 'm') expect(through('from', id)).toBeCloseTo(through('to', id), 12);
          expect([reached.purity >= purity, reached.recovery >= 0.9]).toEqual([true, true]);
          const product = (step) => step.compounds.find(({ name }) => name === steps[at].product);
          expect(steps[at + 1] ? product(steps[at + 1]).fed : output).toBeCloseTo(
            product(steps[at]).effluent * reached.recovery,
            12,
          );
        });
      }
    }
  });

  test('are screened with reasons, and enthalpies near Table 26', () => {
    const rejected = results.get(bdo).screened.filter(({ status }) => status === 'rejected');
    expect(rejected.map(({ verdicts }) => verdicts.availability.reason)).toEqual(
      ['1,4-butynediol', 'allyl alcohol', 'maleic acid'].map((name) => `Not listed as available: ${name}.`),
    );
    const [acid, prenol] = results.get(isobutylene).screened.map(({ verdicts }) => verdicts);
    expect(Math.abs(acid.enthalpy.value / -148.6 - 1)).toBeLessThan(0.2);
    expect([acid.margin.value, acid.toxicity.answer, prenol.toxicity.answer]).toEqual([
      expect.closeTo(510.7 - 51.8, 9),
      'pass',
      'missing',
    ]);
  });

  test('open as synthesis studies, whose reactor makes the same by-products', async () => {
    const [step] = results.get(bdo).alternatives.find(({ name }) => name.startsWith('propylene')).steps;
    for (const withReactor of [true, false]) {
      const study = { ...synthesisOf(step, bdo, 0.99, withReactor), techniques: ['dl'] };
      expect((await best(study)).products[0].meetsSpecification).toBe(true);
      const [, propanal, alcohol] = runner.synthesis(study).structure.flows;
      expect(propanal / alcohol).toBeCloseTo(6 / 94, 6);
    }
  });

  test('export their model', async () => {
    expect(await modelFile(isobutylene, 'lp', databank, run)).toMatch(/purity_of_pivalic_acid[^]*dlA_B/);
  });
});

describe('prices', () => {
  const priced = (changes) =>
    isobutylene.compounds.flatMap((each) => (each.name in changes ? (changes[each.name] ?? []) : [each]));

  test('a missing one leaves its route unranked, and is no pass', async () => {
    const { result } = await solve({ ...isobutylene, compounds: priced({ water: null }) });
    const last = result.alternatives.at(-1);
    expect([last.name, last.objective, last.profit, last.wins]).toEqual(['isobutene → pivalic acid', null, null, null]);
    expect(last.verdicts.margin).toEqual({ answer: 'missing', value: null, reason: 'No price for water.' });
  });

  test('a route wins as often as its price lies above the break-even, and a seed repeats', async () => {
    const compounds = priced({ prenol: { name: 'prenol', low: '200 $/kmol', high: '600 $/kmol' } });
    const study = { ...isobutylene, compounds, sampling: { spread: 0, samples: 4000, seed: 7 } };
    const [first, again] = [(await solve(study)).result, (await solve(study)).result];
    const [acid, prenol] = ['pivalic', 'prenol'].map((name) =>
      first.alternatives.find((each) => each.name.includes(name)),
    );
    const breakEven = 400 + ((acid.objective - prenol.objective) * prenol.totals.carbon) / prenol.output;
    expect(Math.abs(prenol.wins - (600 - breakEven) / 400)).toBeLessThan(0.025);
    expect(again.alternatives.map(({ wins }) => wins)).toEqual(first.alternatives.map(({ wins }) => wins));
  });

  test('one known LC50 can reject a route, but cannot pass it', async () => {
    const toxicity = async (LC50) =>
      (await solve({ ...isobutylene, compounds: priced({ prenol: { name: 'prenol', LC50 } }) })).result.screened[1]
        .verdicts.toxicity;
    expect([(await toxicity(5)).answer, (await toxicity(500)).reason]).toEqual([
      'fail',
      'No LC50 for isobutene and formaldehyde.',
    ]);
  });
});

test.each([
  [{ target: 'CC(C' }, 'target', /character 3: this "\(" is never closed/],
  [{ target: '__proto__' }, 'target', /not in the databank/],
  [{ reactions: [{ equation: 'CC==C + water -> isopropanol' }] }, 'reactions.0.equation', /character 4: two bonds/],
  [{ reactions: [{ equation: 'ethylene -> ethanol' }] }, 'reactions.0.equation', /2 H more on the right; 1 O more/],
  [{ reactions: [{ equation: 'ethylene + water -> ethanol', conversion: 0 }] }, 'reactions.0.conversion', /between/],
  [{ compounds: [{ name: 'ethanol', low: '2 $/kg', high: '1 $/kg' }] }, 'compounds.0.high', /below the lowest/],
  [{ reactions: [{ equation: 'ethanol -> ethylene + water', excess: 3 }] }, 'reactions.0.excess', /no second reactant/],
  [{ search: { steps: 4 } }, 'search.steps', /between 1 and 3/],
])('bad input is located: %j', async (fields, path, message) => {
  expect((await solve(own({ target: 'ethanol', ...fields }))).issues).toEqual([
    { path, message: expect.stringMatching(message) },
  ]);
});
