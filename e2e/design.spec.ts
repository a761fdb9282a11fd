import { readFile } from 'node:fs/promises';
import { deflateSync } from 'node:zlib';
import {
  button,
  canvas,
  drawings,
  expect,
  field,
  inspector,
  progress,
  saved,
  settled,
  sfilesLine,
  step,
  switchOff,
  test,
  typeMixture,
} from './app';

const AROMATICS = { benzene: 30, toluene: 50, 'p-xylene': 20 };
const tab = (page, name) => page.getByRole('tab', { name }).click();
const streamTable = (page) => page.getByRole('region', { name: 'Stream table' });
const row = (scope, name) => scope.getByRole('row', { name }).first().getByRole('cell');
const numbers = async (cells) => (await cells.allTextContents()).map((text) => Number(text.replaceAll(',', '')));

test('a typed mixture is balanced, with its stream table, flows and equipment', async ({ page }) => {
  await typeMixture(page, AROMATICS);
  await switchOff(page, 'dwc');
  await step(page, 'Design');
  const table = streamTable(page);
  await expect(row(table, /^To\b/)).toHaveCount(5);
  const [ends, flows] = [await row(table, /^To\b/).allTextContents(), await numbers(row(table, /^Molar flow/))];
  expect(flows.filter((_, at) => ends[at] === 'product').reduce((a, b) => a + b)).toBeCloseTo(100, 1);
  await expect(canvas(page).getByText('S1', { exact: true })).toBeVisible();

  await field(page, 'Components in').selectOption('moleFraction');
  await expect(row(table, /toluene/).first()).toHaveText('0.5');
  const saving = page.waitForEvent('download');
  await button(page, 'Save CSV').click();
  expect(await readFile(await (await saving).path(), 'utf8')).toContain('"toluene","mole fraction",0.5,');

  await canvas(page)
    .getByRole('group', { name: /^Distillation parts benzene/ })
    .first()
    .click();
  await expect(inspector(page).getByRole('region', { name: 'Equipment' })).toContainText(
    /Feed heater.*Condenser.*Reboiler/,
  );
});

test('columns are designed four ways, and Verify says whether the order held', async ({ page }) => {
  await typeMixture(page, AROMATICS);
  await step(page, 'Design');
  await tab(page, 'Verify');
  await expect(page.getByRole('status', { name: 'Verdict' })).toContainText(
    'Not verified: the columns within dwcA/B/C',
  );
  await switchOff(page, 'dwc');
  await step(page, 'Design');
  await tab(page, 'Columns');
  await expect(page.getByRole('figure', { name: 'McCabe-Thiele chart' })).toHaveCount(2);
  await page.getByLabel('Rigorous columns').check();
  await expect(page.getByRole('figure', { name: 'Temperature chart' })).toHaveCount(2);
  const methods = page.getByRole('table', { name: 'Designs by method' }).first();
  await expect(methods.getByRole('columnheader')).toHaveText([
    'Shortcut',
    'Rigorous',
    'Driving force',
    'McCabe-Thiele',
  ]);
  const [shortcut, rigorous] = await numbers(row(methods, /^Reboiler/));
  expect(Math.abs(rigorous / shortcut - 1)).toBeLessThan(0.15);

  await tab(page, 'Verify');
  await expect(page.getByRole('status', { name: 'Verdict' })).toContainText(/The order (held|changed)/);
  await expect(page.getByRole('table', { name: 'Columns, shortcut and rigorous' })).toContainText('dlAB/C');
});

test('a sweep finds where the direct sequence takes over, and refuses a bad range', async ({ page }) => {
  await typeMixture(page, { 'n-hexane': 10, 'n-heptane': 10, 'n-octane': 100 });
  await switchOff(page, 'dwc');
  await step(page, 'Design');
  await tab(page, 'Sweep');
  await field(page, 'Input to sweep').selectOption('feeds.0.flows.A');
  await field(page, 'From').fill('one');
  await button(page, 'Run the sweep').click();
  await expect(page.getByRole('alert')).toContainText('"one" does not start with a number');
  await field(page, 'From').fill('1');
  await field(page, 'To').fill('200');
  await button(page, 'Run the sweep').click();
  await expect(page.getByRole('status', { name: 'Findings' })).toContainText(/changes from dlAB\/C .* to dlA\/BC/);
  await expect(page.getByRole('figure', { name: 'Shortcut energy chart' })).toBeVisible();
});

test('half a stream is recycled round a drawn heater, and a reload keeps the place', async ({ page }) => {
  await typeMixture(page, { water: 100 });
  await step(page, 'Alternatives');
  await sfilesLine(page).fill('(iA)(mA)<1(hxA)(spA)[(oA)1](oA)');
  await expect(inspector(page)).toContainText('needs an outlet temperature');
  await canvas(page)
    .getByRole('group', { name: /^Heater or cooler/ })
    .click();
  await field(page, 'Outlet temperature').fill('80 °C');
  await expect(drawings(page)).toContainText('not ranked');
  await step(page, 'Design');
  await expect(row(streamTable(page), /^Molar flow/)).toHaveText(['100', '200', '200', '100', '100', '100']);
  await saved(page);
  await page.reload();
  await expect(row(streamTable(page), /^Molar flow/).nth(1)).toHaveText('200');
});

test('a typed string is turned the way that its columns work', async ({ page, site }) => {
  await page.goto(`${site}#sfiles=(iAB)(dlA/B)&A=toluene&B=benzene`);
  await expect(canvas(page)).toContainText('dlB/A');
  await expect(inspector(page)).toContainText('SFILES holds no amounts');
  await button(page, '+ Draw your own').click();
  await sfilesLine(page).fill('(iAB)(dlA/B)');
  await expect(canvas(page)).toContainText('dlB/A');
  await settled(page);
  await expect(inspector(page)).not.toContainText('leaves at the top');
});

test('a rigorous column that fails is never passed off as solved', async ({ page, site }) => {
  // The overruled verdict lets the shortcut cross an azeotrope, which the stage model cannot do.
  const study = {
    format: 1,
    kind: 'synthesis',
    components: { A: 'ethanol', B: 'water' },
    feeds: [{ flows: { A: 30, B: 70 } }],
    products: [{ components: 'A', purity: 0.99 }],
    techniques: ['dl'],
    verdicts: { 'dlA/B': true },
  };
  await page.goto(`${site}#study=1.${deflateSync(JSON.stringify(study)).toString('base64url')}`);
  await expect(progress(page)).toHaveText('1 flowsheet');
  await step(page, 'Design');
  await page.getByLabel('Rigorous columns').check();
  await expect(page.getByRole('alert')).toContainText(/not rigorous.*dlA\/B did not converge.*azeotrope/);
  await tab(page, 'Verify');
  await expect(page.getByRole('status', { name: 'Verdict' })).toContainText('The best flowsheet could not be verified');
  await step(page, 'Assess');
  await expect(page.getByRole('alert')).toContainText('not rigorous');
});
