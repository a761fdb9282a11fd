import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { seededNetwork } from '../tools/bench/seededNetworks';
import { addCompound, button, canvas, expect, exported, field, newStudy, openExample, settled, test } from './app';

const tab = (page, name) => page.getByRole('tab', { name }).click();
const verdict = (page) => page.getByRole('note', { name: 'Best structure' });
const table = (page, name) => page.getByRole('table', { name, exact: true });
const chosen = (page) =>
  page.getByRole('group', { name: 'Candidate reactions' }).getByRole('group', { name: /^Chosen/ });

async function fill(page, values) {
  for (const [name, value] of Object.entries(values)) await field(page, name).fill(value);
}

test('limonene: the list drives both drawings, and the price fit and the sweep can be changed', async ({ page }) => {
  test.slow();
  await openExample(page, 'Products from limonene');
  await expect(verdict(page)).toContainText(/R3, R4, R11.*proven optimal/);
  await expect(chosen(page)).toHaveText([/R3$/, /R4$/, /R11$/]);
  await expect(table(page, 'Economic potential')).toContainText(/limonene oxide171\.\d mol\/min≈/);
  await expect(table(page, 'Streams').getByRole('row', { name: /recycle/ })).toContainText('E 29.1');
  await page.getByRole('listbox', { name: 'Structures' }).press('ArrowDown');
  await expect(chosen(page)).toHaveText([/R5$/, /R6$/, /R7$/]);
  await expect(canvas(page).getByRole('group', { name: 'Reactor of R5, R6' })).toBeVisible();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  expect(readFileSync(await exported(page, 'Diagram as SVG'), 'utf8')).toContain('R5, R6');

  await tab(page, 'Sweep');
  await expect(page.getByRole('region', { name: 'Findings' })).toContainText('from R5, R6, R7 to R3, R4, R11');
  await field(page, 'Vary').selectOption('A conversion');
  await expect(table(page, 'Sweep points').getByRole('rowheader').first()).toHaveText('50');

  await tab(page, 'Prices');
  await field(page, 'Group prices to use').selectOption('fitted');
  await button(page, 'Edit the market prices').click();
  await field(page, 'Market compound 12 price').fill('0.6');
  await expect(table(page, 'Group prices').getByRole('row', { name: /^G5 / })).toContainText('0.10.018');
  await expect(verdict(page)).toContainText('R5, R6, R7');
});

test('a network is typed in, its conflict named, and its model saved', async ({ page }) => {
  test.slow();
  await newStudy(page, 'Reaction network');
  await addCompound(page, 'n-butane', 'A');
  await addCompound(page, 'isobutane', 'B');
  await button(page, 'Add your own compound').click();
  await button(page, 'Add a competitor to R1').click();
  await fill(page, { 'Compound C': 'my <b>dimer', 'Price of A': '0.03', 'Price of B': '0.05', 'Price of C': '0.2' });
  await fill(page, { 'Equation of R2': '2 n-butane -> C', 'Selectivity of R1': '80', 'Selectivity of R2': '30' });
  await expect(field(page, 'Compound C')).toHaveAccessibleDescription(/not in the databank/);
  await expect(field(page, 'Selectivity of R2')).toHaveAccessibleDescription(/add up to 110 %/);
  await fill(page, { 'Boiling point of C': '390', 'Selectivity of R2': '20', 'Least sold of C': '11' });
  await expect(verdict(page)).toContainText(
    'at most 100 kmol/h of n-butane supplied; at least 11 kmol/h of my <b>dimer',
  );
  await expect(verdict(page)).toContainText('infeasible');
  await fill(page, { 'Least sold of C': '' });
  await expect(verdict(page)).toContainText('R1, R2');
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  const saving = page.waitForEvent('download');
  await button(page, 'Save model as LP').click();
  expect(readFileSync(await (await saving).path(), 'utf8')).toContain('column_BA_C');
  const file = await exported(page, 'Study file');
  const { stdout } = spawnSync(process.execPath, ['dist/cli/flowloom.js', 'run', file, '--json'], { encoding: 'utf8' });
  expect(JSON.parse(stdout)).toMatchObject({
    status: 'optimal',
    alternatives: [{ active: ['R1', 'R2'], products: { B: expect.closeTo(80), C: expect.closeTo(10) } }],
  });
});

test('a long solve shows its progress, is cancelled, and is told to have stopped at its time limit', async ({
  page,
}) => {
  test.slow();
  const study = { ...seededNetwork(1, 60), alternatives: 100 };
  await button(page, 'Open').click();
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'large.json', mimeType: 'application/json', buffer: Buffer.from(JSON.stringify(study)) });
  await expect(page.getByRole('navigation')).toContainText(/Structure \d+ of 100, best .*\$\/yr/, { timeout: 20_000 });
  await button(page, 'Cancel').click();
  await expect(page.getByRole('region', { name: 'Figures' })).toContainText('The solve was cancelled');
  await expect(verdict(page)).toContainText(/Best.*\$\/yr/);
  await tab(page, 'Define');
  await field(page, 'Time limit').fill('0.2');
  await expect(verdict(page)).toContainText(/incomplete|not proven|ran out/, { timeout: 20_000 });
  await settled(page);
});
