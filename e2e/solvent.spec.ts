import AxeBuilder from '@axe-core/playwright';
import { addCompound, button, expect, field, flowsheets, newStudy, openExample, settled, test } from './app';

const results = (page) => page.getByRole('region', { name: 'Results' });
const selected = (page) => page.getByRole('region', { name: 'Selected solvent' });
const concentrating = (page) =>
  page.getByRole('table', { name: 'Solvents that only concentrate' }).getByRole('rowheader');

test('the databank is ranked, searched and charted, and a solvent opens in a synthesis', async ({ page }) => {
  await openExample(page, 'Solvent selection');
  await expect(results(page).getByRole('heading').first()).toContainText('candidates part acetone and methanol');
  await field(page, 'Find a solvent').fill('acetic anhydride');
  await expect(page.getByRole('table', { name: 'May react or decompose' })).toContainText(
    'Anhydrides react with water',
  );
  await field(page, 'Find a solvent').fill('sulfoxide');
  await button(page, 'dimethyl sulfoxide').click();
  await expect(selected(page)).toContainText('acetone goes overhead');
  await expect(page.getByRole('figure', { name: 'Solvent-free x-y' })).toBeVisible();
  await button(page, 'Ternary diagrams').click();
  await expect(page.getByRole('img', { name: 'dimethyl sulfoxide, with 1 azeotrope' })).toBeVisible();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await field(page, 'Tables').check();
  await expect(page.getByRole('table', { name: 'Azeotropes at 1 atm' })).toContainText('328.5');

  await button(page, 'Open in a synthesis').click();
  await expect(field(page, 'Title of the study')).toHaveValue('Separation with dimethyl sulfoxide');
  await expect(flowsheets(page).first()).toBeVisible();
});

test('the user’s own candidates are tried, and it is said why none works', async ({ page }) => {
  await newStudy(page, 'Solvent selection');
  await field(page, 'Solvents to try').selectOption('Only yours');
  await addCompound(page, 'acetic acid', 'A');
  await addCompound(page, 'water', 'B');
  await expect(results(page)).toContainText('Add your candidates');
  await addCompound(page, 'naphthalene', 'C');
  await expect(results(page).getByRole('alert')).toContainText('naphthalene: it is solid');

  await field(page, 'Use of the solvent').selectOption('Extraction');
  await field(page, 'Flow of acetic acid').fill('-1');
  await expect(field(page, 'Flow of acetic acid')).toHaveAttribute('aria-invalid', 'true');
  await field(page, 'Flow of acetic acid').fill('3');
  await addCompound(page, 'diisopropyl ether', 'D');
  await settled(page);
  await expect(concentrating(page)).toHaveText([/diisopropyl ether/]);
  await expect(selected(page)).toContainText('must take the water out of the acetic acid');
  await expect(page.getByRole('img', { name: '1 region of two liquids' })).toBeVisible();
  await field(page, 'Temperature of the liquids').selectOption('25 °C');
  await expect(page.getByRole('figure', { name: 'Two liquids chart' })).toContainText('298.1 K');
});
