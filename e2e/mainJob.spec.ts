import { execFileSync } from 'node:child_process';
import AxeBuilder from '@axe-core/playwright';
import {
  addCompound,
  newStudy,
  button,
  canvas,
  expect,
  exported,
  field,
  flowsheets,
  inspector,
  openExample,
  pick,
  progress,
  settled,
  sfilesLine,
  shareLink,
  step,
  switchOff,
  test,
  typeMixture,
} from './app';

test('the first visit shows benzene solved, with no page scroll', async ({ page }) => {
  await expect(field(page, 'Title of the study')).toHaveValue('Benzene from toluene');
  await expect(canvas(page).getByLabel('Reactor for hydrogen and toluene')).toBeVisible();
  for (const name of ['Energy index', 'Purity', 'Annual cost'])
    await expect(page.getByRole('figure', { name })).toBeInViewport({ ratio: 1 });
  expect(
    await page.evaluate(() => [document.documentElement.scrollWidth, document.documentElement.scrollHeight]),
  ).toEqual([1280, 720]);
});

test('a typed mixture is ranked, drawn, charted and reopened from its link in a fresh profile', async ({
  page,
  browser,
}) => {
  await typeMixture(page, { 'n-hexane': 30, 'n-heptane': 25, 'n-octane': 35, 'n-nonane': 10 });
  await switchOff(page, 'dwc');
  await field(page, 'Title of the study').fill('Naphtha <b>splitter</b>');
  // Four components have five sequences of columns: the third Catalan number.
  await expect(progress(page)).toHaveText('5 flowsheets');
  await button(page, 'See the ranking').click();
  await expect(flowsheets(page)).toHaveCount(5);
  await expect(canvas(page).getByLabel(/^Distillation parts/)).toHaveCount(3);
  for (const name of ['Energy index', 'Annual cost'])
    await expect(page.getByRole('figure', { name }).getByRole('img', { name: /^Rank/ })).toHaveCount(5);

  await flowsheets(page).nth(2).click();
  const [rows, sfiles] = [await flowsheets(page).allInnerTexts(), await sfilesLine(page).inputValue()];
  const fresh = await (await browser.newContext()).newPage();
  await fresh.goto(await shareLink(page));
  await expect(field(fresh, 'Title of the study')).toHaveValue('Naphtha <b>splitter</b>');
  await expect(flowsheets(fresh)).toHaveCount(5);
  expect(await flowsheets(fresh).allInnerTexts()).toEqual(rows);
  await expect(sfilesLine(fresh)).toHaveValue(sfiles);
});

test('a typed reaction gets its recycle and purge, and the command line gives the same numbers', async ({ page }) => {
  await newStudy(page);
  await addCompound(page, '106-97-8', 'A');
  await addCompound(page, '2-methylpropane', 'B');
  await addCompound(page, 'C3H8', 'C');
  await field(page, 'Feed 1 flow unit').selectOption('t/h');
  await field(page, 'Feed 1 flow of n-butane').fill('5');
  await field(page, 'Feed 1 flow of propane').fill('0.2');
  await button(page, 'Add a reaction').click();
  await field(page, 'Reaction 1').fill('A -> B');
  await field(page, 'Reaction 1 conversion').fill('50');
  await field(page, 'Reactor temperature').fill('150');
  await field(page, 'Reactor pressure').fill('20');
  await button(page, 'Add a product').click();
  await pick(page, 'Product 1', 'isobutane');
  await button(page, 'See the ranking').click();
  await expect(sfilesLine(page)).toHaveValue(/\(rxA\/ABC\)<1/);

  const file = await exported(page, 'Study file');
  const { alternatives } = JSON.parse(
    execFileSync(process.execPath, ['dist/cli/flowloom.js', 'run', file, '--json'], { encoding: 'utf8' }),
  );
  await expect(sfilesLine(page)).toHaveValue(alternatives[0].sfiles);
  await expect(flowsheets(page).first()).toContainText(`${Number(alternatives[0].energyIndex.toPrecision(3))} GJ/h`);

  // All of the 5 t/h of n-butane, at 58.12 kg/kmol, ends as product.
  await canvas(page).getByLabel('Outlet for isobutane').click();
  const row = await inspector(page).getByRole('row', { name: 'isobutane' }).getByRole('cell').first().innerText();
  expect(Number(row)).toBeCloseTo(5000 / 58.12, -0.5);
});

test('list, canvas, SFILES line and charts share one selection', async ({ page }) => {
  await flowsheets(page).filter({ hasText: 'czE/D' }).first().click();
  await expect(sfilesLine(page)).toHaveValue(/\(czE\/D\)/);
  await canvas(page)
    .getByLabel(/^Crystallisation parts biphenyl/)
    .click();
  await expect(inspector(page).getByRole('heading', { name: 'Crystallisation E/D' })).toBeVisible();

  await page.getByRole('figure', { name: 'Annual cost' }).getByRole('img', { name: /^Rank/ }).last().click();
  await expect(flowsheets(page).last()).toHaveAttribute('aria-selected', 'true');
  await page.getByRole('listbox', { name: 'Flowsheets' }).press('Home');
  await canvas(page)
    .getByLabel(/^Distillation parts benzene from/)
    .click();
  await inspector(page).getByText('Minimum reflux', { exact: true }).click();
  await expect(inspector(page).getByText(/By Underwood/)).toBeVisible();
  await expect(inspector(page).getByRole('figure', { name: 'Driving force' })).toBeVisible();
});

test('ranking by cost, by weights and within limits', async ({ page }) => {
  await openExample(page, 'Five light alkanes');
  await expect(flowsheets(page).first()).toContainText('pv');
  await field(page, 'Rank by').selectOption('cost');
  await expect(flowsheets(page).first()).toContainText('M$/yr');
  const costs = (await flowsheets(page).allInnerTexts()).map((text) => Number(/([\d.]+) M\$/.exec(text)[1]));
  expect(costs).toEqual(costs.toSorted((a, b) => a - b));

  await field(page, 'Rank by').selectOption('weighted');
  await button(page, 'Weights').click();
  await field(page, 'Weight of cost').fill('0');
  await page.keyboard.press('Escape');
  await expect(flowsheets(page).first()).toContainText(/pv.*score 1$/);

  await button(page, 'Limits').click();
  await field(page, 'Most units of any membrane').fill('0');
  await expect(page.getByText(/^14 of \d+ are within the limits/)).toBeVisible();
  await expect(flowsheets(page).filter({ hasText: 'pv' })).toHaveCount(0);
  await field(page, 'Capital').fill('0.5');
  await expect(page.getByRole('alert')).toContainText(/No flowsheet meets the limit.*capital/);
});

test('speculative techniques are one switch away, labelled, and say when they break even', async ({ page }) => {
  await expect(flowsheets(page).filter({ hasText: 'speculative' })).toHaveCount(0);
  await page.getByRole('checkbox', { name: 'Speculative' }).check();
  await flowsheets(page).filter({ hasText: 'speculative' }).first().click();
  await canvas(page).getByText('speculative', { exact: true }).first().click();
  await expect(inspector(page).getByRole('region', { name: 'To break even' })).toContainText(
    /Selectivity at least.*Price at most/,
  );
  await button(page, 'Show more').click();
  await expect(flowsheets(page)).toHaveCount(40);
});

test('every example opens, and bare letters are counted without numbers', async ({ page }) => {
  for (const title of ['Cumene', 'Biodiesel']) {
    await openExample(page, title);
    await expect(flowsheets(page).first()).toContainText('GJ/h');
  }
  await openExample(page, 'Four components');
  await expect(progress(page)).toHaveText('27 flowsheets');
  await expect(canvas(page).getByLabel(/ parts /)).toHaveCount(3);
});

for (const colorScheme of ['light', 'dark']) {
  test(`no step has a serious accessibility fault in ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    for (const [name, shown] of [
      ['Alternatives', 'M$/yr'],
      ['Define', 'Kept together'],
      ['Analyse', 'As screened'],
      ['Groups', 'AB/CDE'],
      ['Design', 'Molar flow'],
    ]) {
      await step(page, name);
      await expect(page.getByText(shown).first()).toBeVisible();
      await settled(page);
      const { violations } = await new AxeBuilder({ page }).analyze();
      expect(
        violations
          .filter(({ impact }) => impact === 'serious' || impact === 'critical')
          .map(({ id, nodes }) => [name, id, nodes[0].html]),
      ).toEqual([]);
    }
  });
}

test('a phone shows the flowsheet without scrolling sideways', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await expect(canvas(page).getByLabel('Outlet for benzene')).toBeInViewport();
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});
