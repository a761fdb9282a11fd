import AxeBuilder from '@axe-core/playwright';
import { addCompound, button, canvas, expect, field, newStudy, openExample, settled, test } from './app';

const sequences = (page) => page.getByRole('list', { name: 'Sequences by cost' }).getByRole('button');
const optimum = (page) => page.getByRole('region', { name: 'Optimum' });
const rows = (page, name) => page.getByRole('table', { name }).locator('tbody').getByRole('row');
const tab = (page, name) => page.getByRole('tab', { name }).click();

test('the cyclohexene example shows its sequences, curves and matrix', async ({ page }) => {
  test.slow();
  await openExample(page, 'Cyclohexene');
  await expect(optimum(page)).toContainText('$/kmol');
  await expect(sequences(page).first()).toContainText('Sequence 2');
  await expect(canvas(page).getByRole('group', { name: /^Distillation parts/ })).toHaveCount(2);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await sequences(page).filter({ hasText: 'shared recovery' }).first().click();
  await expect(canvas(page).getByRole('group', { name: /^Extractive distillation parts/ })).toHaveCount(2);
  await expect(canvas(page).getByRole('group', { name: /^Distillation parts/ })).toHaveCount(1);
  await button(page, 'Column 3').click();
  await expect(page.getByRole('region', { name: 'Details' })).toContainText('Make-up of');
  await sequences(page).filter({ hasText: 'N-formylmorpholine' }).first().click();
  await expect(page.getByRole('note', { name: 'Why it does not work' })).toContainText('second liquid');

  await tab(page, 'Reactor curves');
  await expect(rows(page, 'Reactor against inlet temperature').nth(2)).toContainText(/323.*18\.\d30\.\d5[12]\.\d/);
  await tab(page, 'Cost curves');
  await expect(page.getByRole('figure', { name: /^Cost against/ })).toHaveCount(2);
  await expect(rows(page, 'Cost of product')).toHaveCount(6);
  await tab(page, 'Non-key matrix');
  await expect(rows(page, 'Non-key component matrix A,B,C')).toHaveText([/001$/, /100$/]);
});

test('a dehydrogenation is typed in, and works once it has a solvent', async ({ page }) => {
  test.slow();
  await newStudy(page, 'Reactor with extractive columns');
  for (const [at, name] of ['cyclohexane', 'benzene', 'hydrogen'].entries()) await addCompound(page, name, 'ABC'[at]);
  await field(page, 'Product').selectOption('B');
  await field(page, 'Heat').selectOption('isothermal');
  for (const [name, value] of Object.entries({
    'Reaction 1': 'A -> B + 3 C',
    'Reaction 1 rate constant': '0.0005',
    'Feed concentration of A': '9',
    'Longest residence time': '0.5',
    'Inlet temperature from': '480',
    'Inlet temperature to': '460',
  }))
    await field(page, name).fill(value);
  await expect(field(page, 'Inlet temperature to')).toHaveAccessibleDescription(/must not end below/);
  await field(page, 'Inlet temperature to').fill('');
  await expect(sequences(page)).toHaveText([/no solvent.*azeotrope/]);

  await field(page, 'Add a solvent').fill('aniline');
  await field(page, 'Add a solvent').press('Enter');
  await expect(optimum(page)).toContainText('aniline');
  await settled(page);
  await button(page, 'Remove solvent S').click();
  await expect(optimum(page)).toHaveCount(0);
});
