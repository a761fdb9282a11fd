import { expect, test } from 'vitest';
import { databank } from '../support/engine';
import { FOLDER, read } from './referenceData';

test.skipIf(!FOLDER)('Joback’s increments and patterns equal the reference table’s', () => {
  const reference = read<{ id: number; Tc: number | null }[]>('joback').filter(({ Tc }) => Tc !== null);
  expect(Object.keys(databank.tables.jobackGroups)).toHaveLength(reference.length);
  for (const row of reference) {
    const fields = Object.entries(databank.tables.jobackGroups[row.id]);
    expect(row).toMatchObject(Object.fromEntries(fields.filter(([name]) => !['standIn', 'priority'].includes(name))));
  }
});
