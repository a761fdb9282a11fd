import AxeBuilder from '@axe-core/playwright';
import { addCompound, button, expect, field, newStudy, openExample, settled, test } from './app';

const results = (page) => page.getByRole('region', { name: 'Results' });
const molecules = (page) => page.getByRole('table', { name: 'Molecules' }).getByRole('row');
const drawing = (scope, smiles) => scope.getByRole('img', { name: `Structure of ${smiles}`, exact: true });

test('compounds are typed as SMILES or drawn, and a column warns of their estimates', async ({ page }) => {
  const downloads = [];
  page.on('request', (request) => downloads.push(request.url()));
  await page.reload();
  await newStudy(page, 'Distillation column');
  await addCompound(page, 'n-hexane', 'A');
  expect(downloads.join()).toContain('engine.worker');
  expect(downloads.join()).not.toContain('openchemlib');

  await field(page, 'Add a compound').fill('CCCC(CC');
  await expect(page.getByRole('option', { name: 'character 5: this "(" is never closed' })).toBeVisible();
  await addCompound(page, 'CCCC(CC)C=O', 'B');
  await expect(drawing(page, 'CCCC(CC)C=O')).toBeVisible();
  await field(page, 'Feed 1 flow of n-hexane').fill('50');
  await field(page, 'Feed 1 flow of CCCC(CC)C=O').fill('50');
  await expect(results(page).getByText('CCCC(CC)C=O are estimated from its structure')).toBeVisible();

  await button(page, 'Properties of B').click();
  await expect(field(page, 'Boiling point')).toHaveAttribute('placeholder', /^≈ /);
  await expect(page.getByRole('dialog').getByText('Joback group contribution').first()).toBeVisible();
  await page.keyboard.press('Escape');
  await field(page, 'Compound B').fill('CC[Si](C)(C)CC');
  await expect(page.getByText('No Joback group covers Si at character 3').first()).toBeVisible();

  await button(page, 'Draw a molecule').click();
  const board = page.getByRole('img', { name: 'Drawing board' });
  await expect(board.locator('canvas').last()).toBeVisible();
  await board.click();
  await expect(field(page, 'SMILES')).toHaveValue('CC');
  await expect(page.getByRole('dialog').getByRole('status')).toContainText('ethane');
  await field(page, 'SMILES').fill('OCC');
  await button(page, 'Use this molecule').click();
  await expect(field(page, 'Compound C')).toHaveValue('ethanol');
});

test('solvents are designed, an empty result says why, and one opens in a synthesis', async ({ page }) => {
  await openExample(page, 'Solvent design');
  const heptanal = molecules(page).filter({ hasText: 'heptanal' });
  await expect(heptanal).toContainText('measured 426');
  await expect(drawing(heptanal, 'CCCCCCC=O')).toBeVisible();
  await page.getByRole('button', { name: /^Show \d+ tied isomers/ }).click();
  await expect(drawing(page, 'CCCC(CC)C=O')).toBeAttached();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await button(page, '–CHO aldehyde').click();
  await expect(results(page).getByRole('alert')).toContainText('selectivity at least 50');
  await expect(molecules(page).nth(1)).toContainText('Misses: selectivity');
  await field(page, 'Selectivity, at least').fill('lots');
  await expect(field(page, 'Selectivity, at least')).toHaveAttribute('aria-invalid', 'true');
  await field(page, 'Selectivity, at least').fill('');
  await field(page, 'Compound A').fill('acetic acid');
  await settled(page);
  await expect(results(page).getByRole('heading')).toContainText('acetic acid out of water');

  const row = molecules(page).filter({ hasNotText: 'measured' }).nth(1);
  const smiles = await row.getByRole('code').innerText();
  await button(row, `Open ${smiles} in a new synthesis`).click();
  await expect(field(page, 'Compound S')).toHaveValue(smiles);
  await expect(page.getByText('Estimated by Joback’s method')).toBeVisible();
});
