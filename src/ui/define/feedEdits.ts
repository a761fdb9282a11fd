import { sum } from '../../engine/numerics/vectors';
import type { FeedSpec } from '../../engine/study/schema';
import { toDigits } from '../../engine/units/format';
import { findUnit, parseQuantity, UNITS, type Quantity, type QuantityKind } from '../../engine/units/quantity';
import { joinQuantity, splitQuantity } from '../controls/quantityText';

/** The unit in which a feed's flows are typed: that of the first one. */
export function flowUnit({ flows, total }: FeedSpec): string {
  const units = [total, ...Object.values(flows ?? {})].map((flow) => splitQuantity(flow, 'flow').unit);
  return units.find((unit) => unit !== null) ?? UNITS.flow[0].symbol;
}

/** The same numbers, read in another unit. */
export function withFlowUnit(feed: FeedSpec, unit: string, letters: string[]): FeedSpec {
  const flows = letters.map((letter) => [
    letter,
    joinQuantity(splitQuantity(feed.flows?.[letter], 'flow').text, unit, 'flow'),
  ]);
  return { ...feed, flows: Object.fromEntries(flows) as FeedSpec['flows'] };
}

function read(quantity: Quantity | undefined, kind: QuantityKind): { value: number; mass: boolean } {
  try {
    return parseQuantity(quantity ?? 0, kind);
  } catch {
    return { value: 0, mass: false };
  }
}

const tidy = (value: number): number => toDigits(value, 8);

/** The same feed as a total with fractions, or as flows again. */
export function restated(feed: FeedSpec, molarMass: (letter: string) => number): FeedSpec {
  const { flows, fractions, total, basis, ...conditions } = feed;
  const unit = flowUnit(feed);
  const { factor, mass = false } = findUnit(unit, 'flow') ?? { factor: 1 };
  const onBasis = (amount: number, isMass: boolean, letter: string): number =>
    amount * (isMass === mass ? 1 : mass ? molarMass(letter) : 1 / molarMass(letter));
  const amounts = Object.entries(fractions ?? flows ?? {})
    .map(([letter, given]) => {
      const part = read(given, fractions ? 'fraction' : 'flow');
      return [letter, onBasis(part.value, fractions ? basis === 'mass' : part.mass, letter)] as const;
    })
    .filter(([, amount]) => amount !== 0);
  const whole = sum(amounts.map(([, amount]) => amount)) || 1;
  const scaled = (scale: number, suffix: string): Record<string, Quantity> =>
    Object.fromEntries(amounts.map(([letter, amount]) => [letter, `${tidy((amount / whole) * scale)} ${suffix}`]));

  if (fractions) return { ...conditions, flows: scaled(read(total, 'flow').value / factor || 100, unit) };
  const newTotal = amounts.length > 0 ? `${tidy(whole / factor)} ${unit}` : unit;
  return { ...conditions, total: newTotal, fractions: scaled(100, '%'), basis: mass ? 'mass' : 'mole' };
}
