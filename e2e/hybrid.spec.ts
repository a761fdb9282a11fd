import AxeBuilder from '@axe-core/playwright';
import { addCompound, button, expect, field, newStudy, openExample, settled, test } from './app';

const SLOW = { timeout: 30_000 };
const verdict = (page) => page.getByRole('status', { name: 'Verdict' });
const tab = (page, name) => page.getByRole('tab', { name, exact: true }).click();
const table = (page, name) => page.getByRole('table', { name, exact: true });

test('the methanol hybrid opens solved, and another pair is typed in with a membrane of its own', async ({ page }) => {
  await openExample(page, 'Methanol and water hybrid');
  await expect(verdict(page)).toContainText(/hybrid pays\. It saves (2[5-9]|3\d|4[0-5]) % of the reboiler duty/);
  await expect(page.getByRole('figure', { name: 'Reboiler duty chart' })).toBeInViewport({ ratio: 1 });
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await tab(page, 'Capacity');
  await expect(table(page, 'Profit against cost')).toBeVisible();
  await page.getByRole('button', { name: /vapour-permeation/ }).click();
  await expect(verdict(page)).toContainText('does not pay');
  await field(page, 'Switch at').fill('20');
  await expect(field(page, 'Switch at')).toHaveAttribute('aria-invalid', 'true');
  await field(page, 'Switch at').fill('');
  await field(page, 'Diameter').fill('0.5');
  await expect(verdict(page)).toContainText('The column floods', SLOW);

  await newStudy(page, 'Hybrid separation');
  await addCompound(page, 'ethanol', 'A');
  await addCompound(page, 'water', 'B');
  await button(page, 'Add your own').click();
  await field(page, 'Material 1 name').fill('My <b>film</b>');
  await field(page, 'Feed 1 flow of ethanol').fill('10');
  await field(page, 'Feed 1 flow of water').fill('90');
  await expect(field(page, 'Material 1 selectivity')).toHaveAttribute('aria-invalid', 'true');
  await field(page, 'Material 1 permeance').fill('0.5');
  await field(page, 'Material 1 selectivity').fill('300');
  await expect(verdict(page)).toContainText('they form an azeotrope', SLOW);
  await page.getByRole('button', { name: 'My <b>film</b>' }).click();
  await tab(page, 'Streams and equipment');
  await expect(table(page, 'Streams').getByRole('row', { name: 'Product ethanol' })).toContainText('99.5');
});

test('the optimiser is cancelled, run to its end, applied and undone', async ({ page }) => {
  await openExample(page, 'Extractive distillation');
  await tab(page, 'Optimise');
  await field(page, 'Stages, to').fill('5.5');
  await expect(button(page, 'Find the cheapest column')).toBeDisabled();
  await field(page, 'Stages, to').fill('');
  const status = page.getByRole('status', { name: 'Search' });
  await button(page, 'Find the cheapest column').click();
  await expect(page.getByText(/^Best so far .*\$\/yr/)).toBeVisible(SLOW);
  await button(page, 'Cancel').click();
  await expect(status).toContainText('cancelled');
  await expect.poll(() => page.workers().length).toBe(1);

  for (const name of ['Stages', 'Feed 2 stage']) await page.getByRole('checkbox', { name, exact: true }).uncheck();
  await field(page, 'Solvent stage, to').fill('8');
  await field(page, 'Solvent flow, from').fill('200');
  await field(page, 'Most trials').fill('24');
  await button(page, 'Find the cheapest column').click();
  await expect(status).toContainText('less than before', SLOW);
  await expect(page.getByRole('figure', { name: 'Best annual cost chart' })).toBeInViewport({ ratio: 1 });
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  const after = (name) =>
    table(page, 'Before and after').getByRole('row', { name }).getByRole('cell').last().innerText();
  const [stage, flow] = [await after('Solvent stage'), await after('Solvent flow')];
  await button(page, 'Apply to the study').click();
  await expect(field(page, 'Feed 1 stage')).toHaveValue(stage);
  await expect(field(page, 'Feed 1 flow of aniline')).toHaveValue(flow.replace(' kmol/h', ''));
  await page.keyboard.press('Control+z');
  await expect(field(page, 'Feed 1 stage')).toHaveValue('7');
  await expect(field(page, 'Feed 1 flow of aniline')).toHaveValue('300');
  await settled(page);
});
