import { toDigits } from '../../engine/units/format';
import { findUnit, UNITS, type Quantity, type QuantityKind } from '../../engine/units/quantity';

/** What was typed and the unit after it. `unit` is null if there is neither, and the default for a bare number. */
export function splitQuantity(
  quantity: Quantity | undefined,
  kind: QuantityKind,
): { text: string; unit: string | null } {
  const whole = String(quantity ?? '');
  if (whole.trim() === '') return { text: '', unit: null };
  for (let at = 0; at < whole.length; at++) {
    const canStart = at === 0 || /^(\s|[\d.]\D)/.test(whole.slice(at - 1));
    const unit = canStart ? findUnit(whole.slice(at), kind) : undefined;
    if (unit && whole.slice(at).trim() !== '') return { text: whole.slice(0, at).trim(), unit: unit.symbol };
  }
  return { text: whole.trim(), unit: UNITS[kind][0].symbol };
}

/** The value to store for typed text. A unit that is typed wins over the chosen one. */
export function joinQuantity(text: string, unit: string, kind: QuantityKind): Quantity {
  const trimmed = text.trim();
  if (splitQuantity(trimmed, kind).text !== trimmed) return trimmed;
  if (unit === UNITS[kind][0].symbol && trimmed === String(Number(trimmed)) && Number.isFinite(Number(trimmed)))
    return Number(trimmed);
  return `${trimmed} ${unit}`.trim();
}

/** The text of a field whose unit is `unit`. A stored share of one is shown as the percentage that the field asks for. */
export function textIn(unit: string, parts: ReturnType<typeof splitQuantity>): string {
  if (parts.unit === null || parts.unit === unit) return parts.text;
  if (unit !== '%' || parts.unit !== UNITS.fraction[0].symbol) return `${parts.text} ${parts.unit}`;
  const share = Number(parts.text);
  return parts.text !== '' && Number.isFinite(share) ? String(toDigits(100 * share, 12)) : parts.text;
}
