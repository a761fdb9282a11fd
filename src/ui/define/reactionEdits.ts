import type { LibraryReaction } from '../../engine/routes/library';
import { readTerms, writeTerms, type Sides } from '../../engine/routes/terms';
import { ROUTE_DEFAULTS } from '../../engine/routes/words';
import type { FeedSpec } from '../../engine/study/schema';
import type { Component } from '../../engine/synthesis/problem';
import { HOUR } from '../../engine/units/constants';
import { toDigits } from '../../engine/units/format';
import { parseQuantity } from '../../engine/units/quantity';
import { currentStudy, editStudy } from '../state/study';
import { notify } from '../state/view';
import { gives, holds } from './unmade';

/** S would be read as a solvent. */
const LETTERS = [...'ABCDEFGHIJKLMNOPQRTUVWXYZ'];

/** kmol/h, or 0 where that cannot be told from the form. */
function flowOf({ flows, fractions, total }: FeedSpec, { letter, compound }: Component): number {
  try {
    const { value, mass } = parseQuantity((fractions ? total : flows?.[letter]) ?? 0, 'flow');
    const share = fractions ? parseQuantity(fractions[letter] ?? 0, 'fraction').value : 1;
    return (value * share * HOUR) / (mass ? (compound?.Mw ?? Infinity) : 1);
  } catch {
    return 0;
  }
}

/**
 * Adds a reaction with the compounds that it lacks, as one step of undo. Each reactant that nothing supplies gets a
 * feed, in proportion to one that is already fed.
 */
export function addReaction(
  { name, equation, celsius, bar, conversion }: LibraryReaction,
  components: Component[],
): void {
  const sides = readTerms(equation);
  const known = (what: string): Component | undefined => components.find(({ compound }) => compound?.name === what);
  const lacking = sides.flat().flatMap(({ what }) => (known(what) ? [] : [what]));
  const { components: specs, feeds, reactor } = currentStudy();
  const free = LETTERS.filter((letter) => !Object.hasOwn(specs, letter));
  if (free.length < lacking.length)
    return notify({ text: 'There are too few letters left for the compounds of this reaction.', tone: 'error' });
  const letterOf = (what: string): string => known(what)?.letter ?? free[lacking.indexOf(what)];
  const lettered = sides.map((side) => side.map(({ what, count }) => ({ what: letterOf(what), count }))) as Sides;
  const extents = sides[0].map(({ what, count }) => {
    const component = known(what);
    return component ? feeds.reduce((total, feed) => total + flowOf(feed, component), 0) / count : 0;
  });
  const extent = extents.find((each) => each > 0) ?? ROUTE_DEFAULTS.flow / sides[0][0].count;
  const unfed = lettered[0].filter(
    ({ what }) =>
      !feeds.some((feed) => holds(feed, what)) &&
      !reactor?.reactions.some((each) => gives(each.equation, components, what)),
  );
  const isFirst = !reactor?.reactions.length;

  editStudy((study) => {
    for (const what of lacking) study.components[letterOf(what)] = what;
    study.feeds = [
      ...study.feeds.filter((feed) => Object.keys(study.components).some((letter) => holds(feed, letter))),
      ...unfed.map(({ what, count }) => ({
        flows: { [what]: toDigits(extent * count, 9) },
        temperature: '25 °C',
        pressure: '1 atm',
      })),
    ];
    study.reactor = {
      ...(isFirst && { temperature: `${celsius} °C`, pressure: `${bar} bar` }),
      ...study.reactor,
      reactions: [
        ...(study.reactor?.reactions ?? []),
        { equation: writeTerms(lettered), conversion: `${conversion} %` },
      ],
    };
  });
  notify({
    text: `${name} is added. Its ${isFirst ? 'conditions, ' : ''}conversion and feeds are assumed: check them.`,
    tone: 'info',
  });
}
