import { DropdownMenu } from 'radix-ui';
import type { ReactElement } from 'react';
import { parseLetters, sortLetters } from '../../engine/flowsheet/letters';
import { setField } from '../state/study';
import { Field, useValue, type FieldProps } from './Field';
import { Icon } from './Icon';
import { Named, useNames } from './Letter';

/** Picks one or more components. The study holds their letters, as in "AB". */
export function LettersField(field: FieldProps): ReactElement {
  const names = useNames('own');
  const chosen = parseLetters(useValue<string>(field.path) ?? '') ?? [];
  const toggle = (letter: string, on: boolean): void =>
    setField(field.path, sortLetters(on ? [...chosen, letter] : chosen.filter((each) => each !== letter)).join(''));
  return (
    <Field {...field}>
      {(control) => (
        <DropdownMenu.Root modal={false}>
          <DropdownMenu.Trigger {...control} className="picker">
            {chosen.length === 0 && <span className="muted">Choose…</span>}
            {chosen.map((letter) => (
              <Named key={letter} letter={letter} name={names[letter]} />
            ))}
          </DropdownMenu.Trigger>
          <DropdownMenu.Portal>
            <DropdownMenu.Content className="popup" align="start" sideOffset={4} collisionPadding={8}>
              {sortLetters([...Object.keys(names), ...chosen]).map((letter) => (
                <DropdownMenu.CheckboxItem
                  key={letter}
                  className="option row"
                  checked={chosen.includes(letter)}
                  onCheckedChange={(on) => toggle(letter, on)}
                  onSelect={(event) => event.preventDefault()}
                >
                  <span className="grow">
                    <Named letter={letter} name={names[letter]} />
                  </span>
                  <span style={{ visibility: chosen.includes(letter) ? 'visible' : 'hidden', lineHeight: 0 }}>
                    <Icon name="tick" />
                  </span>
                </DropdownMenu.CheckboxItem>
              ))}
            </DropdownMenu.Content>
          </DropdownMenu.Portal>
        </DropdownMenu.Root>
      )}
    </Field>
  );
}

/** The options of a choice of one component. */
export function useLetterOptions(): Record<string, string> {
  return Object.fromEntries(
    Object.entries(useNames('own')).map(([letter, name]) => [letter, `${letter} ${name}`.trim()]),
  );
}
