import {
  addCompound,
  newStudy,
  button,
  expect,
  field,
  flowsheets,
  pick,
  progress,
  saved,
  step,
  switchOff,
  test,
  typeMixture,
} from './app';

test('faults are marked at their fields, and what was typed stays', async ({ page }) => {
  await step(page, 'Define');
  const faults = [
    ['Compound C', 'benzeen', /Did you mean benzene/, 'benzene'],
    ['Feed 1 flow of methane', '-9', /cannot be negative/, '9'],
    ['Feed 1 flow of methane', 'nine', /number/, '9'],
    ['Reaction 1', 'D -> C + B', /atoms do not balance: 8 H on the left and 10 on the right/, 'D + A -> C + B'],
    ['Purity of product 1', '100', /no separation is perfect/, '99.8'],
  ];
  for (const [label, wrong, message, right] of faults) {
    await field(page, label).fill(wrong);
    await expect(field(page, label)).toHaveAccessibleDescription(message);
    await step(page, 'Alternatives');
    await expect(page.getByRole('list', { name: 'Fields to complete or correct' })).toContainText(message);
    await step(page, 'Define');
    await expect(field(page, label)).toHaveValue(wrong);
    await field(page, label).fill(right);
    await expect(progress(page)).toContainText('flowsheets');
  }
  await button(page, 'Remove reaction 2').click();
  await expect(field(page, 'Product 2')).toHaveAccessibleDescription(
    /No feed holds biphenyl, and no reaction makes it/,
  );
  await saved(page);
  await page.reload();
  await step(page, 'Define');
  await expect(field(page, 'Product 2')).toHaveAccessibleDescription(/No feed holds biphenyl/);
});

test('with no flowsheet, the message names the pair and the cause', async ({ page }) => {
  await typeMixture(page, { acetone: 50, chloroform: 50 });
  await switchOff(page, 'ed', 'ps');
  await expect(page.getByRole('alert')).toContainText(/acetone from chloroform.*azeotrope/);
  await button(page, 'Include speculative techniques').click();
  await expect(progress(page)).toContainText(/\d+ flowsheet/);
});

test('a feed can be restated by mass fractions', async ({ page }) => {
  await typeMixture(page, { benzene: 1, toluene: 3 });
  await field(page, 'Feed 1 flow unit').selectOption('t/h');
  await field(page, 'Feed 1 is given as').selectOption('fractions');
  await expect(field(page, 'Feed 1 total flow')).toHaveValue('4');
  await expect(field(page, 'Feed 1 basis')).toHaveValue('mass');
  await expect(field(page, 'Feed 1 fraction of benzene')).toHaveValue('25');
  // 1000/78.11 + 3000/92.14 kmol/h.
  await expect(page.getByRole('img', { name: 'Diagram of the flowsheet' })).toContainText('45.36 kmol/h');
  await field(page, 'Feed 1 fraction of benzene').fill('20');
  await expect(page.getByRole('alert')).toContainText('add up to 95 %');
});

test('a compound of one’s own, and an overridden property, reach the analysis', async ({ page }) => {
  await newStudy(page);
  await addCompound(page, 'toluene', 'A');
  await button(page, 'Add your own compound').click();
  const dialog = page.getByRole('dialog');
  const own = {
    Name: 'heavy oil',
    'Molar mass': '150',
    'Boiling point': '450',
    'Critical temperature': '640',
    'Critical pressure': '25',
    'Dortmund UNIFAC groups': '2 CH3, 8 CH2',
  };
  for (const [label, value] of Object.entries(own)) await field(dialog, label).fill(value);
  await button(dialog, 'Close').click();
  await button(page, 'Properties of A').click();
  await field(dialog, 'Melting point').fill('200');
  await button(dialog, 'Close').click();
  for (const name of ['toluene', 'heavy oil']) await field(page, `Feed 1 flow of ${name}`).fill('10');
  await button(page, 'Make every compound a product').click();
  await expect(progress(page)).toHaveText('1 flowsheet');

  await step(page, 'Analyse');
  await page.getByRole('tab', { name: 'Properties' }).click();
  await button(page.getByRole('row', { name: 'Melting point' }), '200').click();
  await expect(page.getByRole('complementary', { name: 'Source' })).toContainText('Given in this study');
  await expect(page.getByRole('row', { name: 'Acentric factor' }).getByRole('button').last()).toContainText('≈');
});

test('a price changes the cost, and a material makes a membrane established', async ({ page }) => {
  await typeMixture(page, { acetone: 50, chloroform: 50 });
  await switchOff(page, 'dl', 'ed', 'ps', 'dlpv');
  await step(page, 'Groups');
  await button(page, 'Add a material').click();
  await pick(page, 'Lets through', 'acetone');
  await pick(page, 'Leaves behind', 'chloroform');
  await field(page, 'Selectivity').fill('300');
  await expect(progress(page)).toHaveText('1 flowsheet');
  await step(page, 'Alternatives');
  await field(page, 'Rank by').selectOption('cost');
  await expect(flowsheets(page)).toHaveText(/^1pvA\/B[\d.]+ [kM]\$\/yr$/);

  const before = await flowsheets(page).textContent();
  await step(page, 'Define');
  await page.getByText('Utilities', { exact: true }).click();
  await field(page, 'Low-pressure steam price').fill('80');
  await step(page, 'Alternatives');
  await expect(flowsheets(page)).not.toHaveText(before);
});
