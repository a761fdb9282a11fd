import AxeBuilder from '@axe-core/playwright';
import {
  BENZENE,
  newStudy,
  button,
  canvas,
  drawings,
  expect,
  field,
  flowsheets,
  inspector,
  openExample,
  saved,
  settled,
  sfilesLine,
  step,
  switchOff,
  test,
  typeMixture,
  units,
} from './app';

const unit = (page, name) => canvas(page).getByRole('group', { name });
const figures = (page) => inspector(page).getByRole('region', { name: 'Whole flowsheet' });
const centre = ({ x, y, width, height }) => [x + width / 2, y + height / 2];

async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 8 });
  await page.mouse.up();
}

async function drop(page, name, x, y) {
  const count = await units(page).count();
  await button(page, `Add ${name}`).dragTo(canvas(page), { targetPosition: { x, y } });
  await expect(units(page)).toHaveCount(count + 1);
}

async function join(page, from, port, to) {
  const count = await canvas(page)
    .getByRole('group', { name: /^Stream/ })
    .count();
  await drag(
    page,
    centre(await unit(page, from).getByTestId(`outlet ${port}`).boundingBox()),
    centre(await unit(page, to).boundingBox()),
  );
  await expect
    .poll(() =>
      canvas(page)
        .getByRole('group', { name: /^Stream/ })
        .count(),
    )
    .toBeGreaterThan(count);
}

test('benzene is drawn with the mouse from an empty canvas, gets its twin’s numbers, and survives a reload', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1800, height: 1000 });
  await flowsheets(page)
    .filter({ hasText: /dlAB\/CDEdlC\/DEczE\/D/ })
    .click();
  await expect(sfilesLine(page)).toHaveValue(BENZENE);
  const twin = await figures(page).textContent();
  const rank = await inspector(page).getByRole('heading', { name: /rank/i }).textContent();

  await button(page, '+ Draw your own').click();
  await drop(page, 'feed', 70, 150);
  await drop(page, 'feed', 70, 330);
  await drop(page, 'reactor', 400, 420);
  await join(page, 'Feed of hydrogen and methane', 0, 'Reactor');
  await join(page, 'Feed of toluene', 0, 'Reactor');
  for (const [name, x, y, from, port] of [
    ['distillation', 600, 180, 'Reactor', 0],
    ['distillation', 760, 380, /parts hydrogen/, 1],
    ['crystallisation', 960, 500, /parts benzene/, 1],
    ['outlet', 900, 60, /parts hydrogen/, 0],
    ['outlet', 1080, 240, /parts benzene/, 0],
    ['outlet', 1140, 340, /parts biphenyl/, 0],
  ]) {
    await drop(page, name, x, y);
    await join(page, from, port, /with no components yet/);
  }
  await join(page, 'Outlet for hydrogen and methane', 0, 'Reactor');
  await join(page, /parts biphenyl/, 1, 'Reactor');

  await expect(sfilesLine(page)).toHaveValue(BENZENE);
  await page.keyboard.press('Escape');
  await expect(figures(page)).toHaveText(twin);
  await expect(inspector(page).getByRole('heading', { name: rank })).toBeVisible();
  await expect(inspector(page)).toContainText(/% worse than the best/);
  for (const name of ['Energy index', 'Annual cost'])
    await expect(page.getByRole('figure', { name }).getByRole('img', { name: /^My drawing/ })).toBeVisible();

  await saved(page);
  await page.reload();
  await drawings(page).click();
  await expect(sfilesLine(page)).toHaveValue(BENZENE);
  await expect(figures(page)).toHaveText(twin);
});

test('a flowsheet is drawn by keyboard alone, from the best offers', async ({ page }) => {
  await typeMixture(page, { methanol: 20, '1-propanol': 30, '1-pentanol': 50 });
  await switchOff(page, 'dwc');
  await step(page, 'Alternatives');
  const best = await sfilesLine(page).inputValue();
  await button(page, '+ Draw your own').press('Enter');
  await button(page, 'Add feed').press('Enter');
  const offers = page.getByRole('list', { name: 'Next groups' }).getByRole('button');
  await expect(offers.first()).toContainText('best');
  await expect(offers.last()).toContainText('% worse');
  for (let count = 2; count <= 6; count++) {
    await expect(offers.first()).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(units(page)).toHaveCount(count);
  }
  await expect(sfilesLine(page)).toHaveValue(best);
  await expect(inspector(page)).toContainText('as good as the best');

  const feed = unit(page, /^Feed/);
  const before = await feed.boundingBox();
  await feed.press('Enter');
  for (let press = 0; press < 3; press++) await page.keyboard.press('Shift+ArrowDown');
  await expect.poll(async () => (await feed.boundingBox()).y).toBeGreaterThan(before.y + 5);
  await page.keyboard.press('Control+z');
  await expect.poll(async () => (await feed.boundingBox()).y).toBeCloseTo(before.y, 0);
  await field(inspector(page), 'Outlet goes to').selectOption('');
  await expect(drawings(page)).toContainText('no numbers yet');
});

test('each gesture is one step of undo: drag, delete, paste, tidy', async ({ page }) => {
  await button(page, 'Copy and edit').click();
  await expect(units(page)).toHaveCount(10);
  await settled(page);
  const [column, original] = [unit(page, /parts benzene/), await sfilesLine(page).inputValue()];
  const place = () => column.evaluate((element) => element.style.transform);
  const home = await place();
  const [x, y] = centre(await column.boundingBox());
  await drag(page, [x, y], [x - 30, y + 70]);
  const moved = await place();
  expect(moved).not.toBe(home);
  await page.keyboard.press('Control+z');
  await expect.poll(place).toBe(home);
  await page.keyboard.press('Control+y');
  await expect.poll(place).toBe(moved);
  await page.keyboard.press('l');
  await expect.poll(place).toBe(home);

  await column.click();
  await unit(page, 'Outlet for benzene').click({ modifiers: ['Shift'] });
  await page.keyboard.press('Control+c');
  await page.keyboard.press('Control+v');
  await expect(units(page)).toHaveCount(12);
  await page.keyboard.press('Control+a');
  await page.keyboard.press('Delete');
  await expect(units(page)).toHaveCount(0);
  await button(page, 'Undo').click();
  await button(page, 'Undo').click();
  await expect(sfilesLine(page)).toHaveValue(original);
});

test('a fault shows on its unit with a fix, and a partial drawing is completed', async ({ page }) => {
  await openExample(page, 'Five light alkanes');
  await sfilesLine(page).fill('(iABCDE)(czABCD/E)');
  await expect(drawings(page)).toContainText('1 fault');
  await unit(page, /^Crystallisation/).click();
  await expect(inspector(page).getByRole('list', { name: 'Faults' })).toContainText(/Crystallisation cannot part/);
  await button(inspector(page), 'Use dlABCD/E').click();
  await expect(drawings(page)).toContainText('no numbers yet');

  await button(page, 'Complete this for me').click();
  await expect(drawings(page)).toContainText('rank');
  const completed = await sfilesLine(page).inputValue();
  await button(page, 'Show more').click();
  await flowsheets(page).filter({ hasText: 'dlABCD/E' }).first().click();
  await expect(sfilesLine(page)).toHaveValue(completed);
});

test('the SFILES line edits both ways, and points at an error', async ({ page }) => {
  await sfilesLine(page).fill(BENZENE.replace('(czE/D)', 'czE/D)'));
  const alert = page.getByRole('alert');
  await expect(alert).toContainText(`Character ${BENZENE.indexOf('(czE') + 1}: A "(" is missing`);
  await expect(alert.getByRole('mark')).toHaveText('c');
  await expect(drawings(page)).toHaveCount(0);
  await button(alert, 'Repair it').click();
  await unit(page, /^Crystallisation/).click();
  await field(inspector(page), 'Technique').selectOption('pv');
  await expect(sfilesLine(page)).toHaveValue(BENZENE.replace('czE/D', 'pvD/E'));
  await expect(drawings(page)).toContainText('speculative');
});

test('a pasted string draws with no compounds, and gets numbers once its letters have some', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await newStudy(page);
  await page.evaluate(() => navigator.clipboard.writeText('17 (dlBA/\nC) (A/B)'));
  await page.keyboard.press('Control+v');
  await expect(sfilesLine(page)).toHaveValue('(iABC)(dlAB/C)[(dlA/B)[(oA)](oB)](oC)');
  await button(page, 'Give the letters compounds').click();
  for (const [letter, name] of Object.entries({ A: 'acetone', B: 'toluene', C: 'nitrobenzene' }))
    await field(page, `Compound ${letter}`).fill(name);
  await step(page, 'Alternatives');
  await expect(drawings(page)).toContainText(/GJ\/h · rank/);
});

test('two flowsheets are compared, with the differences marked', async ({ page }) => {
  await button(page, 'Compare').click();
  await flowsheets(page)
    .filter({ hasText: /dlAB\/CDEdlC\/DEczE\/D/ })
    .click();
  const comparison = page.getByRole('complementary', { name: 'Comparison' });
  await expect(comparison.getByText(/^Only in/)).toHaveText([/: dlD\/E$/, /: czE\/D$/]);
  await expect(comparison.getByRole('row', { name: /^Cost/ })).toContainText(/[+−][\d.]+ %/);
  await expect(page.getByRole('img', { name: /^Diagram of Rank/ })).toHaveCount(2);
  await button(page, 'Stop comparing').click();
  await expect(canvas(page)).toBeVisible();
});

test('SFILES 2.0 opens with its own symbols, marks and signals, and can be edited', async ({ page }) => {
  await sfilesLine(page).fill('(raw)(C){FC}_1(v)<_1(hex){1}(dist)[{tout}(prod)]{bout}(pp)(hex){1}(prod)');
  await expect(units(page)).toHaveCount(9);
  await expect(canvas(page).getByText('heat link 1')).toHaveCount(2);
  await expect(canvas(page).getByRole('group', { name: /^Signal from C-1\/FC to v-1/ })).toHaveCount(1);
  await unit(page, /^Instrument/).click();
  await field(inspector(page), 'Letter code').fill('frc');
  await button(page, 'Add storage').click();
  await expect(sfilesLine(page)).toHaveValue(/\(C\)\{FRC\}.*\(tank\)/);
});

test('the editor has no serious accessibility fault', async ({ page }) => {
  await sfilesLine(page).fill('(iAB)(rxAD/ABCDE)[(<iD)](czAB/CDE)');
  await unit(page, 'Outlet for hydrogen').click();
  await page.keyboard.press('Delete');
  await unit(page, /^Crystallisation/).click();
  await settled(page);
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(
    violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .map(({ id, nodes }) => [id, nodes[0].html]),
  ).toEqual([]);
});

test('a group that replaces a deleted one is joined to what was left waiting', async ({ page }) => {
  await typeMixture(page, { methanol: 20, '1-propanol': 30, '1-pentanol': 50 });
  await step(page, 'Alternatives');
  await button(page, '+ Draw your own').click();
  await sfilesLine(page).fill('(iABC)(dlA/BC)(dlB/C)');
  await unit(page, /^Distillation parts methanol from/).click();
  await page.keyboard.press('Delete');
  await button(page, 'Open stream ABC').click();
  await page
    .getByRole('list', { name: 'Next groups' })
    .getByRole('button', { name: /^dlA\/BC/ })
    .click();
  await expect(sfilesLine(page)).toHaveValue('(iABC)(dlA/BC)[(oA)](dlB/C)[(oB)](oC)');
  await expect(units(page)).toHaveCount(6);
});
