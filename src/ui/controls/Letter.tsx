import { useMemo, type CSSProperties, type ReactElement } from 'react';
import { isSolvent, sortLetters } from '../../engine/flowsheet/letters';
import type { Flowsheet } from '../../engine/flowsheet/flowsheet';
import { lettersIn } from '../../engine/study/fromSfiles';
import type { Outcome } from '../../engine/study/runner';
import type { Study } from '../../engine/study/schema';
import type { Component } from '../../engine/synthesis/problem';
import { useSolved } from '../state/outcome';
import { currentStudy, useStudyStore } from '../state/study';

const COLOURS = 10;

/** A component keeps its colour everywhere, because the colour follows from its letter. */
export function colourOf(letter: string): string {
  // Solvents count down from the last colour, so that they meet the first letters' late.
  if (/^S\d*$/.test(letter)) return `var(--component-${COLOURS - 1 - (Number(letter.slice(1)) % COLOURS)})`;
  return `var(--component-${(letter.charCodeAt(0) - 65 + Number.parseInt(`0${letter.slice(1)}`) + COLOURS * 7) % COLOURS})`;
}

function namesOf(specs: Study['components'] = {}, components: Component[] | undefined): [string, string][] {
  return sortLetters(Object.keys(specs)).map((letter) => {
    const spec = specs[letter];
    const typed = typeof spec === 'string' ? spec : (spec?.name ?? spec?.base ?? spec?.smiles ?? '');
    return [letter, spec === null ? '' : (components?.find((each) => each.letter === letter)?.compound?.name ?? typed)];
  });
}

const addedSolvents = (outcome: Outcome | null): [string, string][] =>
  (outcome?.result?.solvents ?? []).flatMap(({ automatic, letter, name }) => (automatic ? [[letter, name]] : []));

export function currentNames(): Record<string, string> {
  const { outcome } = useSolved.getState();
  return Object.fromEntries([...namesOf(currentStudy().components, outcome?.components), ...addedSolvents(outcome)]);
}

/**
 * The study's letters in order, each with its compound's name; empty for a bare letter. The solvents that the
 * search has added follow, unless only the study's `own` are wanted, as in a form.
 */
export function useNames(which: 'own' | 'all' = 'all'): Record<string, string> {
  const specs = useStudyStore(({ study }) => study.components);
  const components = useSolved(({ outcome }) => outcome?.components);
  const added = useSolved(({ outcome }) => JSON.stringify(which === 'all' ? addedSolvents(outcome) : []));
  // These are new objects after every edit, so they are compared by content.
  const text = JSON.stringify(namesOf(specs, components));
  return useMemo(
    () => Object.fromEntries([text, added].flatMap((each) => JSON.parse(each) as [string, string][])),
    [text, added],
  );
}

export function Letter({ letter }: { letter: string }): ReactElement {
  return (
    <span className="letter" style={{ '--colour': colourOf(letter) } as CSSProperties}>
      {letter}
    </span>
  );
}

export function Named({ letter, name }: { letter: string; name?: string }): ReactElement {
  return (
    <span className="named">
      <Letter letter={letter} /> {name}
    </span>
  );
}

/** Of the given letters; or of the study, without the solvents that `flowsheet` has no use for. */
export function Legend({ letters, flowsheet }: { letters?: string[]; flowsheet?: Flowsheet }): ReactElement {
  const names = useNames();
  const [all, used] = [Object.keys(names), flowsheet && lettersIn(flowsheet)];
  return (
    <ul className="picker" aria-label="Components">
      {(letters ?? all.filter((letter) => !used || used.includes(letter) || !isSolvent(letter, all))).map((letter) => (
        <li key={letter}>
          <Named letter={letter} name={names[letter]} />
        </li>
      ))}
    </ul>
  );
}
