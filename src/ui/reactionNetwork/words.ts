import type { Species } from '../../engine/reactionNetwork/network';
import { significant } from '../../engine/units/format';

export const isEstimated = ({ priceSource }: Species): boolean =>
  priceSource === 'estimated' || priceSource === 'undetermined';

/** A price in $/kmol, as a number of $/mol. */
export const perMol = (price: number): string => significant(price / 1e3);

export const showPrice = (species: Species): string =>
  species.priceSource === 'none' ? 'no price' : `${isEstimated(species) ? '≈ ' : ''}${perMol(species.price)} $/mol`;

/** Each letter with its compound's name, as the options of a select. */
export const compoundOptions = (names: Record<string, string>): Record<string, string> => ({
  '': 'Choose…',
  ...Object.fromEntries(Object.entries(names).map(([letter, name]) => [letter, `${letter} ${name}`])),
});
