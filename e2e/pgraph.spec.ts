import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { layeredGraph } from '../tools/bench/seededGraphs';
import { button, canvas, expect, exported, field, inspector, newStudy, openExample, test } from './app';

const results = (page) => page.getByRole('region', { name: 'Results' });
const ranked = (page) => page.getByRole('list', { name: 'Best structures' }).getByRole('button');
const node = (page, name) =>
  page.getByRole('group', { name: 'P-graph' }).getByRole('group', { name: new RegExp(`^${name}`) });
const tab = (page, name) => page.getByRole('tab', { name, exact: true }).click();
const centre = ({ x, y, width, height }) => [x + width / 2, y + height / 2];

async function drawArc(page, from, to) {
  await node(page, from).hover();
  await page.mouse.move(...centre(await node(page, from).getByTestId('outlet').boundingBox()));
  await page.mouse.down();
  await page.mouse.move(...centre(await node(page, to).boundingBox()), { steps: 3 });
  await page.mouse.up();
}

test('a P-graph is drawn, edited in tables, checked, saved and opened again', async ({ page }) => {
  await newStudy(page, 'P-graph');
  await button(page, 'Raw material').click();
  await field(page, 'Price of R1').fill('2');
  await button(page, 'Product').click();
  await field(page, 'Least flow of P1').fill('10');
  await expect(node(page, 'Product P1')).toHaveAccessibleName(/Axiom 1/);
  await drawArc(page, 'Raw material R1', 'Product P1');
  await expect(ranked(page)).toHaveText([/Cost 20 USD\/y.*O1/]);

  await tab(page, 'Units');
  await button(page, 'Add an operating unit').click();
  await field(page, 'Add an input to O2').selectOption('R1');
  await field(page, 'Rate of R1 into O2').fill('0.5');
  await field(page, 'Fixed cost of O2').fill('4');
  await tab(page, 'Graph');
  await expect(inspector(page)).toContainText('Removed by MSG: No path leads from it to a product.');
  await drawArc(page, 'Operating unit O2', 'Product P1');
  await expect(ranked(page)).toHaveText([/Cost 14 /, /Cost 20 /]);
  await node(page, 'Raw material R1').click();
  await field(page, 'Name of R1').fill('1 butene');
  await field(page, 'Name of R1').press('Enter');
  await field(page, 'Most flow of 1 butene').fill('3');
  await expect(results(page).getByRole('alert')).toContainText(
    'at most 3 t/y of 1 butene used; at least 10 t/y of P1 made',
  );
  await expect(node(page, 'Product P1')).toHaveAccessibleName(/In conflict/);
  await button(page.getByRole('list', { name: 'Nodes in conflict' }), '1 butene').click();
  await field(page, 'Most flow of 1 butene').fill('');
  await expect(ranked(page)).toHaveCount(2);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  expect(readFileSync(await exported(page, 'Diagram as SVG'), 'utf8')).toContain('1 butene');

  const files = { 'mine.pgsx': await exported(page, 'P-Graph Studio'), 'mine.in': await exported(page, 'PNS solver') };
  for (const [name, path] of Object.entries(files)) {
    await node(page, 'Operating unit O2').click();
    await page.keyboard.press('Delete');
    await expect(ranked(page)).toHaveText([/Cost 20 /]);
    await button(page, 'Open').click();
    await field(page, 'File to open').setInputFiles({ name, mimeType: 'text/plain', buffer: readFileSync(path) });
    await expect(ranked(page)).toHaveText([/Cost 14 /, /Cost 20 /]);
  }
  await node(page, 'Operating unit O2').click();
  await page.keyboard.press('Control+d');
  await expect(ranked(page)).toHaveText([/Cost 14 /, /Cost 14 /, /Cost 20 /]);
  await tab(page, 'Solution structures');
  await expect(page.getByRole('list', { name: 'Solution structures' }).getByRole('button')).toHaveCount(7);
});

test('a separation network is seen as a flowsheet and as a P-graph, and edited in its forms', async ({ page }) => {
  await openExample(page, 'Mixed products');
  await expect(ranked(page).first()).toContainText('Cost 26.844 $/s');
  await expect(canvas(page).getByRole('group', { name: /mixer$/ })).toHaveCount(2);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await expect(ranked(page).first()).toContainText(/S2\sAB\|\W?C/);
  await tab(page, 'P-graph');
  await expect(node(page, 'Operating unit')).toHaveCount(8);
  await page.getByRole('checkbox', { name: 'Only this structure' }).uncheck();
  await expect(node(page, 'Operating unit')).toHaveCount(16);
  await tab(page, 'Flows');
  await expect(page.getByRole('table', { name: 'Separators in use' })).toContainText('7.5556');

  await newStudy(page, 'Separation network');
  await expect(results(page)).toContainText('Give F1 a flow');
  await expect(field(page, 'Name of feed 1')).toHaveAttribute('aria-invalid', 'false');
  for (const [name, flow] of Object.entries({
    'c1 in F1': 5,
    'c2 in F1': 5,
    'c1 in P1': 4,
    'c2 in P1': 1,
    'c1 in P2': 1,
  }))
    await field(page, `Flow of ${name}`).fill(String(flow));
  await expect(results(page)).toContainText('The feeds hold 5 of c2, and the products take only 1');
  await field(page, 'Flow of c2 in P2').fill('4');
  await page.getByText('Add a whole family').click();
  await button(page, 'Add its separators').click();
  await field(page, 'Cost of S1').fill('3');
  // Each product takes 2 kg/s of the feed as it is, which leaves 6 kg/s to separate.
  await expect(ranked(page)).toHaveText([/Cost 18 USD\/s/]);
});

test('Cancel keeps the best structure found, with its gap', async ({ page }) => {
  const study = layeredGraph(1, { units: 140, layers: 5, fixedCost: 300, tangle: 0.7 });
  await button(page, 'Open').click();
  const buffer = Buffer.from(JSON.stringify({ ...study, top: 1000 }));
  await field(page, 'File to open').setInputFiles({ name: 'hard.json', mimeType: 'application/json', buffer });
  await expect(page.getByRole('navigation')).toContainText(/best cost [\d,.]+.*, gap [\d.]+ %/);
  await button(page, 'Cancel').click();
  await expect(results(page)).toContainText('The solve was cancelled');
  await expect(ranked(page).last()).toContainText(/Cost [\d,.]+.*gap/);
  await expect(button(page, 'Solve again')).toBeVisible();
});
