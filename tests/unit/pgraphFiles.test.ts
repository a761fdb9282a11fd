import { expect, test } from 'vitest';
import { readStudyFile } from '../../src/engine/study/file';
import { renamedInSolverInput, writeSolverInput } from '../../src/engine/study/pgraphFiles/writeSolverInput';
import { writeStudio } from '../../src/engine/study/pgraphFiles/writeStudio';
import { tidied } from '../../src/ui/pgraph/scene';
import { example } from '../support/engine';
import { solved } from '../support/networks';

const read = (text: string) => readStudyFile(Buffer.from(text));
const methanol = await example('biomass-methanol');

const INPUT = `file_type=PNS_problem_v1

defaults:
material_type=raw_material
material_price=0,5

materials:
1 butene: intermediate, price=0
Na+: price=2,5,flow_rate_upper_bound=1E+3
2 butanol: product, flow_rate_lower_bound=10, price=0

operating_units:
first step: fix_cost=7, colour=red

material_to_operating_unit_flow_rates:
first step: 1,5 n-butane + Na+ => 1 butene
second: 2 1 butene => 2 butanol

time_periods:
summer: 0.5
`;

test('solver input may have odd names, decimal commas and undeclared materials, and what is skipped is named', async () => {
  const { alternatives, warnings } = await solved(await read(INPUT));
  expect(alternatives).toMatchObject([
    { objective: expect.closeTo(7 + 20 * (1.5 * 0.5 + 2.5)), active: ['first step', 'second'] },
  ]);
  expect(warnings).toEqual([expect.stringContaining('"time_periods"'), expect.stringContaining('"colour"')]);
});

test('a file in the Windows code page is read with a note, and names that a saved file changes are told', async () => {
  const study = await readStudyFile(Buffer.from(INPUT.replaceAll('Na+', 'S\xe4ure\x80'), 'latin1'));
  expect([study.materials[1].name, study.notes[0]]).toEqual(['Säure€', expect.stringContaining('Windows-1252')]);
  expect(renamedInSolverInput(study).map(({ to }) => to)).toEqual(['1_butene', '2_butanol', 'first_step']);
});

test.each([
  [INPUT.replace('=7', '=seven'), /Line 13: "seven" is not a number/],
  [INPUT.replace('=> 2 b', '-> 2 b'), /Line 17: write the flow rates/],
  [INPUT.slice(0, INPUT.indexOf('operating_units')), /cut short/],
  [writeStudio(methanol).slice(0, 3000), /not well-formed XML.*line \d+/],
  [writeStudio(methanol).replace('BeginID="1"', 'BeginID="99"'), /runs from 99/],
  ['<?xml version="1.0"?><svg/>', /not from P-Graph Studio/],
])('a damaged file is refused with its cause (%#)', (text, message) => expect(read(text)).rejects.toThrow(message));

test('a Studio file keeps every field, name and place, and names what it cannot hold', async () => {
  const study = tidied(JSON.parse(JSON.stringify(methanol).replaceAll('Syngas', '<CO & \\"H2\\">')));
  Object.assign(study.units[0], { fixedInvestment: 900, proportionalInvestment: 4, payoutPeriod: 3 });
  study.materials[8].price = -1;
  const text = writeStudio(study);
  const again = await read(text);
  study.materials[8].price = expect.closeTo(-1, 9);
  for (const key of ['materials', 'units', 'exclusions', 'measures']) expect(again[key]).toEqual(study[key]);
  const extended = text
    .replace('</PGraph>', '<Periods><Period Name="May"/></Periods><Batches>2</Batches></PGraph>')
    .replace('Value="kt"', 'Value="kg"');
  expect((await read(extended)).notes).toEqual(
    [/multi-period/, /<Batches>/, /kg and kt/].map((each) => expect.stringMatching(each)),
  );
});

test('solver input that is written gives the same ranking, also where names would clash', async () => {
  const study = JSON.parse(
    JSON.stringify(methanol).replaceAll('Biogas', 'Dry_chips').replaceAll('Dryer', 'a: b => c, d'),
  );
  const text = writeSolverInput(study);
  expect(text).toContain('mutually_exlcusive_sets');
  const costs = async (each) => (await solved(each)).alternatives.map(({ objective }) => objective);
  expect(await costs(await read(text))).toEqual(await costs(study));
});
