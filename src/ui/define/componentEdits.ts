import { isSolvent, parseLetters } from '../../engine/flowsheet/letters';
import type { ComponentSpec, Study } from '../../engine/study/schema';
import { editStudy, useStudyStore } from '../state/study';

const ALPHABET = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

export const freeLetter = (): string | undefined =>
  ALPHABET.find((letter) => !(letter in useStudyStore.getState().study.components));

/** Gives the component the first free letter, and returns that. */
export function addComponent(spec: ComponentSpec): string | undefined {
  const letter = freeLetter();
  if (letter) editStudy((study) => (study.components[letter] = spec));
  return letter;
}

/** A solvent is a component lettered S, S1, S2 and so on, which no feed holds. */
export function addSolvent(spec: ComponentSpec): void {
  editStudy(({ components }) => {
    const letters = Array.from({ length: 40 }, (_, at) => `S${at || ''}`);
    components[
      letters.find((letter) => !(letter in components) && isSolvent(letter, Object.keys(components))) as string
    ] = spec;
  });
}

/** Removes a component and what refers only to it. Reactions are left for the user to rewrite, and are marked. */
export function removeComponent(letter: string): void {
  const without = (text: string): string => (parseLetters(text) ?? []).filter((each) => each !== letter).join('');
  const mentions = (name: string): boolean => name.match(/[A-Z]\d*/g)?.includes(letter) ?? false;
  editStudy((study) => {
    const { components, feeds, assessment } = study;
    const amounts = feeds.flatMap(({ flows, fractions }) => [flows, fractions]);
    const { purities, prices } = study as Partial<Record<string, object>>;
    for (const record of [components, ...amounts, purities, prices, assessment?.prices, assessment?.hazards]) {
      if (record) Reflect.deleteProperty(record, letter);
    }
    study.products &&= study.products
      .filter(({ components }) => components !== letter)
      .map((product) => ({ ...product, components: without(product.components) }));
    study.together &&= study.together.map(without).filter((text) => (parseLetters(text)?.length ?? 0) > 1);
    study.waste &&= without(study.waste);
    study.groups &&= study.groups.filter((name) => !mentions(name));
    study.verdicts &&= Object.fromEntries(Object.entries(study.verdicts).filter(([name]) => !mentions(name)));
    study.materials &&= study.materials
      .map((each) => ({ ...each, takes: without(each.takes), leaves: without(each.leaves) }))
      .filter(({ takes, leaves }) => takes && leaves);
    dropNrtlPairs(study.thermo, letter);
  });
}

export function dropNrtlPairs(thermo: Study['thermo'], letter: string): void {
  if (thermo?.nrtl) thermo.nrtl = thermo.nrtl.filter(({ first, second }) => first !== letter && second !== letter);
}
