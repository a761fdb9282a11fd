import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { button, expect, field, newStudy, openExample, step, test } from './app';

const tab = (page, name) => page.getByRole('tab', { name, exact: true }).click();
const targets = (page) => page.getByRole('region', { name: 'Targets' });
const SLOW = { timeout: 60_000 };

test('pasted streams give targets that follow the slider, and a network', async ({ page }) => {
  await newStudy(page, 'Heat recovery');
  await button(page, 'Paste streams').click();
  await field(page, 'Table').fill(
    'Name\tSupply (°C)\tTarget (°C)\tCP\nH1\t170\t60\t3\nH2\t150\t30\t1,5\nC1\t20\t135\t2\nC2\t80\t140\t4',
  );
  await button(page, 'Replace the rows').click();
  await expect(targets(page)).toContainText(/Hot utility20 kW.*Cold utility60 kW.*90 \/ 80 °C/);
  await field(page, 'Slider for the minimum approach').fill('20');
  await expect(targets(page)).toContainText(/Hot utility65 kW.*100 \/ 80 °C/);
  await field(page, 'Minimum approach').fill('10');

  await button(page, 'Add a utility').click();
  await expect(field(page, 'Utility 1 name')).toBeFocused();
  await field(page, 'Utility 1 supply').fill('95');
  await expect(field(page, 'Utility 1 supply')).toHaveAccessibleDescription(/too cold.*at least 103.34 °C/);
  await expect(page.getByText('Composite curves')).toBeVisible();
  await field(page, 'Utility 1 supply').fill('200');
  await field(page, 'Utility 1 price').fill('100');
  await expect(targets(page)).toContainText('2 k$/yr');

  await tab(page, 'Network');
  await expect(page.getByRole('status', { name: 'Matches' })).toHaveText(
    /\d units, against a target of 7. 5 matches, proven to be the fewest./,
    SLOW,
  );
  await expect(page.getByRole('img', { name: /^Grid diagram/ })).toContainText('Pinch 90 / 80');
  await expect(page.getByText(/Checked: it meets the utility targets/)).toBeVisible();
  await button(page, 'Zoom in').click();
  const saving = page.waitForEvent('download');
  await button(page, 'Save as SVG').click();
  expect(readFileSync(await (await saving).path(), 'utf8')).toContain('>Utility 1<');
  await button(page, 'Forbid a match').click();
  await field(page, 'Forbidden match 1, cold side').selectOption('C2');
  await expect(targets(page)).not.toContainText('Hot utility20 kW');
  await expect(page.getByRole('table', { name: 'Exchangers' }).getByRole('row', { name: /H1 .*C2/ })).toHaveCount(
    0,
    SLOW,
  );
  await expect(targets(page)).toContainText('The forbidden matches add');
  await field(page, 'Stream 1 name').fill('');
  await field(page, 'Stream 1 name').pressSequentially('H2b');
  await expect(field(page, 'Forbidden match 1, hot side')).toHaveValue('H2b');
  await tab(page, 'Network');
  await expect(page.getByText(/Checked: it meets/)).toBeVisible();
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0, SLOW);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollHeight - innerHeight)).toBe(0);
});

test('a flowsheet is ranked with its heat, optimised, and opened as a heat study', async ({ page }) => {
  test.slow();
  await openExample(page, 'Heat recovery for benzene');
  await expect(page.getByRole('row', { name: /^Heating/ })).toContainText(/−[5-9]\d/, SLOW);
  await tab(page, 'Rank with heat recovery');
  await field(page, 'Flowsheets to rank').selectOption('5');
  await expect(page.getByRole('table', { name: 'Order with heat recovery' }).getByRole('row')).toHaveCount(6, SLOW);

  await tab(page, 'Optimise');
  await button(page, 'Optimise').click();
  await button(page, 'Cancel').click();
  await expect(page.getByText('The optimisation was cancelled.')).toBeVisible();
  for (const name of [/^Purge/, /^Pressure of dlC\/DE/, /^Pressure of dlD\/E/, /^Reflux/])
    await page.getByRole('checkbox', { name }).uncheck();
  await field(page, 'Conversion of toluene, reaction 1, to').fill('50');
  await field(page, 'Conversion of toluene, reaction 1, from').fill('70');
  await expect(page.getByRole('alert')).toHaveText('It cannot be below the lower bound.');
  await expect(button(page, 'Optimise')).toBeDisabled();
  await field(page, 'Conversion of toluene, reaction 1, to').fill('80');
  await button(page, 'Optimise').click();
  await expect(page.getByRole('row', { name: /^Conversion of toluene/ })).toContainText(/75 %.*75 %.*80 %/, SLOW);
  await button(page, 'Apply').click();
  await expect(button(page, 'Applied')).toBeDisabled();
  await expect(page.getByRole('checkbox', { name: /reaction 1 now 80 %/ })).toBeVisible();
  await step(page, 'Define');
  await expect(field(page, 'Pressure of dlAB/CDE')).toHaveValue(/^\d+$/);

  await step(page, 'Improve');
  await button(page, 'Open as a heat study').click();
  await expect(field(page, 'Stream 1 name')).toHaveValue('Feed AB');
  await expect(targets(page)).toContainText(/Recovered1\d,\d{3} kW/);
});
