import AxeBuilder from '@axe-core/playwright';
import { button, drawings, expect, field, openExample, settled, sfilesLine, step, test, typeMixture } from './app';

const site = (page, groups) => page.getByRole('region', { name: `In place of ${groups}`, exact: true });
const comparison = (page) => page.getByRole('complementary', { name: 'Before and after' });

test('the styrene example opens on its retrofit', async ({ page }) => {
  await openExample(page, 'Retrofit: adsorption');
  await expect(comparison(page).getByRole('heading')).toHaveText('Liquid adsorption');
  await expect(page.getByRole('img', { name: 'Before, with dlD/E marked' })).toBeVisible();
  await site(page, 'dlD/E').getByRole('button', { name: 'Column with adsorption' }).click();
  await expect(page.getByRole('img', { name: 'After, with dladD/E marked' })).toBeVisible();
  await page.getByText('What is bought, and what is kept').click();
  await expect(page.getByRole('row', { name: 'shell and trays' })).toContainText('kept');
  const pair = site(page, 'dlAB/DE and dlD/E');
  await pair.getByText('Ruled out').click();
  await expect(pair.getByRole('listitem')).toContainText(/rule of economy.*99\.95 %/);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollHeight - innerHeight)).toBe(0);
});

test('a pasted plant gets a dividing wall, which is kept as a drawing', async ({ page }) => {
  await typeMixture(page, { benzene: 30, toluene: 40, 'o-xylene': 30 });
  await step(page, 'Alternatives');
  await sfilesLine(page).fill('(iABC)(dlA/BC)[(oA)](dlB/C)[(oB)](oC)');
  await sfilesLine(page).press('Enter');
  await expect(drawings(page)).toHaveCount(1);
  await settled(page);
  await step(page, 'Improve');
  const imagined = page.getByRole('button', { name: /speculative/ });
  await expect(comparison(page).getByRole('heading')).toHaveText('Dividing-wall column');
  await expect(imagined).toHaveCount(0);
  await expect(page.getByRole('row', { name: /^Heating/ })).toContainText(/−\d+ %/);
  await field(page, 'Include speculative techniques').check();
  await expect(imagined.first()).toBeVisible();
  await page.getByRole('button', { name: 'Dividing-wall column' }).click();
  await button(page, 'Keep as a drawing').click();
  await expect(drawings(page)).toHaveCount(2);
  await expect(sfilesLine(page)).toHaveValue(/dwcA\/B\/C/);
});
