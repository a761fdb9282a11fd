import { parseLetters } from '../../engine/flowsheet/letters';
import { parseEquation } from '../../engine/study/equation';
import type { FeedSpec } from '../../engine/study/schema';
import type { Component } from '../../engine/synthesis/problem';
import { useOutcome } from '../state/outcome';
import { useStudy } from '../state/study';

export const holds = ({ flows, fractions }: FeedSpec, letter: string): boolean =>
  Number.parseFloat(String((fractions ?? flows)?.[letter])) > 0;

/** Whether an equation gives a component. One that cannot be read yet gives nothing. */
export function gives(equation: string, components: Component[], letter: string): boolean {
  try {
    return (
      parseEquation(equation, components).stoichiometry[components.findIndex((each) => each.letter === letter)] > 0
    );
  } catch {
    return false;
  }
}

/** The products that no feed holds and no reaction makes. */
export function useUnmade(): Component[] {
  const [{ products, feeds, reactor }, components = []] = [useStudy(), useOutcome()?.components];
  const wanted = products.flatMap((product) => parseLetters(product.components) ?? []);
  return components.filter(
    ({ letter, compound }) =>
      compound &&
      wanted.includes(letter) &&
      !feeds.some((feed) => holds(feed, letter)) &&
      !reactor?.reactions.some(({ equation }) => gives(equation, components, letter)),
  );
}
