import { createServer } from 'node:http';
import { test as base, expect } from '@playwright/test';
import sirv from 'sirv';

/** Every test runs the static build under a sub-path, and fails on any error in the page. */
export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const files = sirv('dist/app');
      const server = createServer((request, response) => {
        if (!request.url.startsWith('/course/flowloom/')) return response.writeHead(404).end();
        request.url = request.url.slice('/course/flowloom'.length);
        return files(request, response);
      });
      await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
      await use(`http://127.0.0.1:${server.address().port}/course/flowloom/`);
      server.close();
    },
    { scope: 'worker' },
  ],
  page: async ({ page, site }, use) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto(site);
    await expect(flowsheets(page).first()).toBeVisible();
    await use(page);
    expect(errors).toEqual([]);
    await expect(page.locator('body')).not.toContainText(/NaN|undefined|Infinity/);
  },
});

export { expect };

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const field = (scope, name) => scope.getByLabel(name, { exact: true });
export const step = (page, name) => button(page.getByRole('navigation'), name).click();
export const progress = (page) => page.getByRole('status', { name: 'Progress' });
export const flowsheets = (page) => page.getByRole('listbox', { name: 'Flowsheets' }).getByRole('option');
export const inspector = (page) => page.getByRole('complementary', { name: 'Inspector' });
export const canvas = (page) => page.getByRole('group', { name: 'Flowsheet', exact: true });
export const sfilesLine = (page) => page.getByRole('textbox', { name: 'SFILES', exact: true });
export const settled = (page) => expect(progress(page)).toHaveAttribute('aria-busy', 'false');

export const saved = (page) => expect(page.getByRole('status', { name: 'Saving' })).toHaveText('Saved');
export const drawings = (page) => page.getByRole('list', { name: 'Drawings' }).getByRole('button');
export const units = (page) => canvas(page).getByRole('group', { name: /^(?!Stream|Signal)./ });

export const BENZENE = '(iAB)(rxAD/ABCDE)<1<2[(<iD)](dlAB/CDE)[(oAB)1](dlC/DE)[(oC)](czE/D)[(oD)2](oE)';

/** Runs an entry of the Export menu, and gives the path of the file. */
export async function exported(page, entry) {
  const saving = page.waitForEvent('download');
  await button(page, 'Export').click();
  await page.getByRole('menuitem', { name: entry }).click();
  return (await saving).path();
}

export async function openExample(page, title) {
  await button(page, 'Examples').click();
  await page.getByRole('menuitem', { name: title }).first().click();
  await expect(field(page, 'Title of the study')).toHaveValue(new RegExp(title));
  await settled(page);
}

export async function newStudy(page, kind = 'Flowsheet synthesis') {
  await button(page, 'New').click();
  await page.getByRole('menuitem', { name: kind }).click();
  await expect(page.getByRole('menu')).toHaveCount(0);
}

export async function addCompound(page, text, letter) {
  const box = field(page, 'Add a compound');
  await box.fill(text);
  await box.press('Enter');
  await expect(field(page, `Compound ${letter}`)).toBeVisible();
}

/** Types a separation into the forms. `flows` maps each compound's name to its kmol/h. */
export async function typeMixture(page, flows) {
  await newStudy(page);
  for (const [at, [name, flow]] of Object.entries(flows).entries()) {
    await addCompound(page, name, 'ABCDEFGH'[at]);
    await field(page, `Feed 1 flow of ${name}`).fill(String(flow));
  }
  await button(page, 'Make every compound a product').click();
  await settled(page);
}

/** Switches techniques off under Groups, and goes back to Define. */
export async function switchOff(page, ...codes) {
  await step(page, 'Groups');
  for (const code of codes) await page.getByRole('checkbox', { name: new RegExp(` ${code}( \\d+)?$`) }).uncheck();
  await step(page, 'Define');
  await settled(page);
}

export async function pick(page, label, name) {
  await field(page, label).click();
  await page.getByRole('menuitemcheckbox', { name }).click();
  await page.keyboard.press('Escape');
}

export async function shareLink(page) {
  await button(page, 'Share').click();
  const link = await field(page, 'Link').inputValue();
  await page.keyboard.press('Escape');
  return link;
}
