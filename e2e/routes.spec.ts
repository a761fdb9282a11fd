import AxeBuilder from '@axe-core/playwright';
import {
  addCompound,
  button,
  canvas,
  expect,
  field,
  flowsheets,
  inspector,
  newStudy,
  openExample,
  pick,
  settled,
  step,
  test,
} from './app';

const tab = (page, name) => page.getByRole('tab', { name }).click();
const verdict = (page) => page.getByRole('note', { name: 'Best route' });
const table = (page, name) => page.getByRole('table', { name, exact: true });
const routes = (page) => page.getByRole('listbox', { name: 'Routes' }).getByRole('option');

test('isobutylene: routes are ranked, drawn and sampled, and one opens as a synthesis', async ({ page }) => {
  await openExample(page, 'Routes from isobutylene');
  await expect(verdict(page)).toContainText('of 3 designed: isobutene → pivalic acid');
  await expect(inspector(page)).toContainText('heterogeneous azeotrope');
  await expect(inspector(page).getByRole('img', { name: /^Structure of/ })).toHaveCount(2);
  await expect(page.getByRole('figure', { name: 'Profit per carbon chart' })).toBeVisible();
  await button(page, 'Chart the separations').click();
  for (const name of ['Energy', 'Purity', 'Separation cost'])
    await expect(page.getByRole('figure', { name: `${name} chart` })).toBeVisible();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await tab(page, 'Prices');
  await expect(table(page, 'Wins').getByRole('row', { name: /pivalic/ })).toContainText(/[5-9]\d(\.\d+)? %/);
  await field(page, 'Price of water').fill('');
  await expect(verdict(page)).toContainText('of 2 designed: isobutene → prenol');
  await tab(page, 'Screening');
  await expect(table(page, 'Screening').getByRole('row', { name: /R1/ })).toContainText('No price for water.');

  await tab(page, 'Routes');
  await expect(routes(page).last()).toContainText('not ranked');
  await expect(canvas(page).getByRole('group', { name: /^Distillation parts/ })).toHaveCount(2);
  await button(page, 'Open its separation as a synthesis').click();
  await expect(field(page, 'Title of the study')).toHaveValue('R2 prenol: prenol');
  await expect(flowsheets(page).first()).toBeVisible();
  await button(page, 'Back to the routes').click();
  await expect(verdict(page)).toContainText('isobutene → prenol');
});

test('a new study proposes routes for a SMILES, and takes a reaction from the library', async ({ page }) => {
  await newStudy(page, 'Reaction routes');
  await field(page, 'Most steps').fill('1');
  await field(page, 'Most routes designed').fill('2');
  await field(page, 'Product').fill('CCC(C');
  await expect(page.getByRole('alert')).toContainText('character 4');
  await field(page, 'Product').fill('CCC(C)(C)C(=O)OC');
  await expect(verdict(page)).toContainText(/None is known.*C₇H₁₄O₂.*proposed/);

  await field(page, 'Product').fill('dimethyl carbonate');
  await expect(verdict(page)).toContainText('6 routes');
  await tab(page, 'Screening');
  await expect(page.getByText('the toxicity rule judged nothing')).toHaveCount(1);
  await page.getByRole('checkbox', { name: 'Ease of separation' }).check();
  const oxidative = table(page, 'Screening').getByRole('row', { name: /Oxidative/ });
  await expect(oxidative).toContainText(/form an azeotrope.*Rejected/);
  await oxidative.getByRole('checkbox').check();
  await expect(oxidative).toContainText('Designed, against the rules');

  await tab(page, 'Reactions');
  await field(page, 'Search the library').fill('oxidative methanol');
  await button(page, 'Edit Oxidative carbonylation of methanol').click();
  await field(page, 'Reaction 1 conversion').fill('35');
  await tab(page, 'Routes');
  await expect(inspector(page)).toContainText('35 % conversion. Assumed: 130 °C, 25 bar.');

  await tab(page, 'Reactions');
  await field(page, 'Reaction 1 equation').fill('urea + 2 methanol -> dimethyl carbonate + 2 ammonia');
  await tab(page, 'Routes');
  await expect(routes(page).last()).toContainText(/not ranked.*your own.*Rejected.*azeotrope/);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test('in Define, a product that is in no feed brings up its reactions', async ({ page }) => {
  await newStudy(page);
  await addCompound(page, 'dimethyl ether', 'A');
  await button(page, 'Add a product').click();
  await pick(page, 'Product 1', /dimethyl ether/);
  const makers = page.getByRole('region', { name: 'Reactions that make dimethyl ether' });
  await expect(makers).toContainText('2 methanol → dimethyl ether + water');
  await button(makers, 'Add Methanol dehydration').click();
  await expect(field(page, 'Feed 1 flow of methanol')).toHaveValue('100');
  await expect(field(page, 'Reaction 1')).toHaveValue('2 B -> A + C');
  await expect(makers).toHaveCount(0);
  await settled(page);
  await step(page, 'Alternatives');
  await expect(flowsheets(page).first()).toBeVisible();
});
