import { useCallback, useState, type KeyboardEvent, type ReactElement } from 'react';
import { show } from '../../engine/units/format';
import type { Match } from '../../worker/api';
import { ask, type Engine } from '../../worker/client';
import type { ControlProps } from '../controls/Field';
import { subscripted } from '../controls/words';
import { StructureDrawing } from '../molecules/StructureDrawing';
import { useAnswer } from '../state/useAnswer';

interface Props {
  control: ControlProps;
  value: string;
  placeholder: string;
  onType(text: string): void;
  /** With the chosen compound's name, or with the text as typed if nothing is like it. */
  onChoose(name: string): void;
  /** With a SMILES that the databank does not hold. Without this, none is offered. */
  onStructure?(smiles: string): void;
}

/** What is known of a match, in a line. */
export function aboutMatch({ formula, cas, Tb, isNew, fault }: Match): string {
  if (fault) return fault;
  const boiling = Tb && (isNew ? `estimated to boil at ${Tb.toFixed(0)} K` : `boils at ${show(Tb, 'temperature')}`);
  const origin = isNew ? 'not in the databank' : cas && /^[\d-]+$/.test(cas) && `CAS ${cas}`;
  return [formula && subscripted(formula), origin, boiling].filter(Boolean).join(' · ');
}

/** A box that suggests compounds by name, synonym, formula, CAS number or SMILES. */
export function CompoundSearch({ control, value, placeholder, onType, onChoose, onStructure }: Props): ReactElement {
  const [open, setOpen] = useState(false);
  const [active, setActive] = useState(0);
  const takesNew = onStructure !== undefined;
  const search = useCallback(
    async (engine: Engine) => (await engine.search(value)).filter(({ isNew }) => takesNew || !isNew),
    [value, takesNew],
  );
  const matches = useAnswer(open && value.trim() ? search : null).answer ?? [];
  const listId = `${control.id}-matches`;

  const choose = (match: Match | undefined): void => {
    setOpen(false);
    if (match?.isNew) onStructure?.(match.name);
    else onChoose(match?.name ?? value);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (move) {
      event.preventDefault();
      setOpen(true);
      if (matches.length > 0) setActive((active + move + matches.length) % matches.length);
    } else if (event.key === 'Escape') setOpen(false);
    // The list on screen may lag behind fast typing, so Enter asks again.
    else if (event.key === 'Enter' && value.trim()) void ask(search).then((found) => choose(found?.[active]));
  };

  return (
    <div className="search">
      <input
        {...control}
        role="combobox"
        aria-expanded={matches.length > 0}
        aria-controls={listId}
        aria-autocomplete="list"
        aria-activedescendant={matches[active] ? `${listId}-${active}` : undefined}
        autoComplete="off"
        spellCheck={false}
        placeholder={placeholder}
        value={value}
        onChange={({ target }) => {
          setOpen(true);
          setActive(0);
          onType(target.value);
        }}
        onKeyDown={onKeyDown}
        onBlur={() => setOpen(false)}
      />
      <ul className="popup" role="listbox" id={listId} aria-label="Matching compounds" hidden={matches.length === 0}>
        {matches.map((match, at) => (
          <li
            key={match.name}
            id={`${listId}-${at}`}
            className="option row"
            role="option"
            aria-selected={at === active}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => choose(match)}
          >
            <span className="grow">
              {match.name}
              <small className={match.fault ? 'fault' : undefined}>{aboutMatch(match)}</small>
            </span>
            {match.smiles && <StructureDrawing smiles={match.smiles} width={100} height={50} />}
          </li>
        ))}
      </ul>
    </div>
  );
}
