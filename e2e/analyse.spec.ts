import { button, expect, field, openExample, progress, step, switchOff, test, typeMixture } from './app';

test('the technique matrix gives reasons, and can be overruled', async ({ page }) => {
  await typeMixture(page, { ethanol: 40, water: 60 });
  await step(page, 'Analyse');
  const verdict = page.getByRole('complementary', { name: 'Verdict' });
  await button(page, 'Distillation of A and B: no').click();
  await expect(verdict).toContainText(/azeotrope at (89|90)[.\d]* mol % ethanol \(351\.\d K, 1 atm\)/);
  await switchOff(page, 'dl', 'ed', 'az', 'll', 'ps');
  await step(page, 'Analyse');
  await expect(progress(page)).toHaveText('2 flowsheets');

  await button(page, 'Pervaporation of A and B: yes').click();
  await button(verdict, 'Forbid').click();
  await expect(button(page, 'Pervaporation of A and B: no, overruled')).toBeVisible();
  await expect(progress(page)).toHaveText('1 flowsheet');

  await page.getByRole('checkbox', { name: 'only screened' }).check();
  await button(page, 'Partial condensation of A and B: no').click();
  await field(verdict, 'Boiling point').fill('1.05');
  await expect(button(page, 'Partial condensation of A and B: yes')).toBeVisible();

  await page.getByRole('tab', { name: 'Property ratios' }).click();
  // Tula, Table 3.
  await expect(page.getByRole('table', { name: 'Binary ratios' }).getByRole('cell').first()).toHaveText('1.06');

  await page.getByRole('tab', { name: 'Phase behaviour' }).click();
  await expect(page.getByRole('figure')).toHaveCount(3);
  await expect(page.getByRole('region', { name: 'ethanol and water' })).toContainText(/Azeotrope.*ethanol, 351\.\d K/);
  await field(page, 'Pressure').fill('500');
  await expect(page.getByRole('alert')).toContainText('do not boil');
});

test('the superstructure is drawn, and follows the techniques', async ({ page }) => {
  await openExample(page, 'Five light alkanes');
  await step(page, 'Groups');
  for (const name of ['Pervaporation pv', 'Column with pervaporation'])
    await page.getByRole('checkbox', { name }).uncheck();
  await expect(progress(page)).toHaveText('14 flowsheets');
  // Five components have (n + 1)·n·(n − 1)/6 distinct columns.
  await expect(page.getByLabel(/^Cut [A-E]/)).toHaveCount(20);
  await field(page, 'Cut A/BCDE').click();
  await expect(page.getByRole('table', { name: 'Groups of this cut' })).toContainText('distillation, established');

  await page.getByRole('checkbox', { name: 'List the groups myself' }).check();
  await field(page, 'Exactly these are combined').fill('dlA/BCDE dlBC/DE dlB/C dlD/E gaD/E');
  await expect(progress(page)).toHaveText('2 flowsheets');
});
