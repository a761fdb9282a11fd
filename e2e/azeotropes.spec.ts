import AxeBuilder from '@axe-core/playwright';
import {
  button,
  canvas,
  expect,
  field,
  flowsheets,
  inspector,
  pick,
  progress,
  settled,
  sfilesLine,
  step,
  test,
  typeMixture,
} from './app';

test('isopropanol and water get solvents unaided, the extractive flowsheet is verified, and a bad solvent says why', async ({
  page,
}) => {
  await typeMixture(page, { isopropanol: 15, water: 85 });
  await step(page, 'Groups');
  const solvents = page.getByRole('region', { name: 'Solvents' });
  await expect(solvents).toContainText(/ethylene glycol\s*Extractive distillation of A\/B/);
  expect(
    (await new AxeBuilder({ page }).analyze()).violations.filter(
      ({ impact }) => impact !== 'minor' && impact !== 'moderate',
    ),
  ).toEqual([]);

  await field(solvents, 'Add a solvent').fill('naphthalene');
  await field(solvents, 'Add a solvent').press('Enter');
  await expect(solvents).toContainText('No flowsheet can use it: it is solid');
  await step(page, 'Analyse');
  await page.getByRole('tab', { name: /Techniques/ }).click();
  await button(page, 'Extractive distillation of A and B: no').click();
  await expect(page.getByRole('complementary', { name: 'Verdict' })).toContainText('Naphthalene: it is solid up to');

  await step(page, 'Groups');
  await button(solvents, 'Remove solvent S').click();
  await field(solvents, 'Add a solvent').fill('ethylene glycol');
  await field(solvents, 'Add a solvent').press('Enter');
  await expect(solvents).toContainText('Extractive distillation of A/B');
  await step(page, 'Alternatives');
  await flowsheets(page)
    .filter({ hasText: /dlAB\/B\s*edA\/BS\s*dlB\/S/ })
    .click();
  await canvas(page)
    .getByRole('group', { name: /^Extractive distillation parts/ })
    .click();
  await expect(inspector(page)).toContainText('Solvent flow');
  await step(page, 'Design');
  await page.getByLabel('Rigorous columns').check();
  await page.getByRole('tab', { name: 'Columns' }).click();
  await expect(page.getByRole('columnheader', { name: 'Rigorous' })).toHaveCount(3, { timeout: 60_000 });
  await expect(page.getByText(/short of its/)).toHaveCount(0);
});

test('a solvent loop is drawn from the suggestions, and solids are filtered to waste', async ({ page }) => {
  await typeMixture(page, { acetone: 50, methanol: 50 });
  await step(page, 'Alternatives');
  const best = await sfilesLine(page).inputValue();
  await button(page, '+ Draw your own').click();
  await button(page, 'Add feed').press('Enter');
  const next = page.getByRole('list', { name: 'Next groups' });
  for (const name of [/^edA\/BS /, /^oA/, /^dlB\/S /, /^oB/, /Return the solvent/]) {
    await next.getByRole('button', { name }).click();
    await settled(page);
  }
  await expect(sfilesLine(page)).toHaveValue(best);
  await expect(inspector(page)).toContainText(/rank 1 of/i);

  await step(page, 'Define');
  await button(page, 'a lump of solids').click();
  await field(page.getByRole('dialog'), 'Name').fill('sand');
  await page.keyboard.press('Escape');
  await field(page, 'Feed 1 flow of sand').fill('5');
  await pick(page, 'Waste, which may stay mixed', 'sand');
  await expect(progress(page)).toContainText('flowsheets');
  await step(page, 'Alternatives');
  await flowsheets(page).first().click();
  await expect(sfilesLine(page)).toHaveValue(/^\(iABC\)\(dcAB\/C\)/);
  await expect(canvas(page)).toContainText('filter');
});
