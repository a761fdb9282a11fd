import { useMemo, type CSSProperties, type ReactElement } from 'react';
import { sortLetters } from '../../engine/flowsheet/letters';
import type { Study } from '../../engine/study/schema';
import type { Component } from '../../engine/synthesis/problem';
import { useSolved } from '../state/outcome';
import { currentStudy, useStudyStore } from '../state/study';

const COLOURS = 10;

/** A component keeps its colour everywhere, because the colour follows from its letter. */
export function colourOf(letter: string): string {
  return `var(--component-${(letter.charCodeAt(0) - 65 + Number.parseInt(`0${letter.slice(1)}`) + COLOURS * 7) % COLOURS})`;
}

function namesOf(specs: Study['components'] = {}, components: Component[] | undefined): [string, string][] {
  return sortLetters(Object.keys(specs)).map((letter) => {
    const spec = specs[letter];
    const typed = typeof spec === 'string' ? spec : (spec?.name ?? spec?.base ?? spec?.smiles ?? '');
    return [letter, spec === null ? '' : (components?.find((each) => each.letter === letter)?.compound?.name ?? typed)];
  });
}

export const currentNames = (): Record<string, string> =>
  Object.fromEntries(namesOf(currentStudy().components, useSolved.getState().outcome?.components));

/** The study's letters in order, each with its compound's name; empty for a bare letter. */
export function useNames(): Record<string, string> {
  const specs = useStudyStore(({ study }) => study.components);
  const components = useSolved(({ outcome }) => outcome?.components);
  // Both are new objects after every edit, so they are compared by content.
  const text = JSON.stringify(namesOf(specs, components));
  return useMemo(() => Object.fromEntries(JSON.parse(text) as [string, string][]), [text]);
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

export function Legend({ letters }: { letters?: string[] }): ReactElement {
  const names = useNames();
  return (
    <ul className="picker" aria-label="Components">
      {(letters ?? Object.keys(names)).map((letter) => (
        <li key={letter}>
          <Named letter={letter} name={names[letter]} />
        </li>
      ))}
    </ul>
  );
}
