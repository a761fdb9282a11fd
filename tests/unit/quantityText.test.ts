import { expect, test } from 'vitest';
import { splitQuantity, textIn } from '../../src/ui/controls/quantityText';

test('a field in percent shows a stored share of one as a percentage', () => {
  const shown = [0.5, 0.57, '65 %', 'half', undefined].map((stored) => textIn('%', splitQuantity(stored, 'fraction')));
  expect(shown).toEqual(['50', '57', '65', 'half', '']);
});
