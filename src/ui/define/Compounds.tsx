import { useState, type ReactElement } from 'react';
import { sortLetters } from '../../engine/flowsheet/letters';
import type { ComponentSpec } from '../../engine/study/schema';
import { Card } from '../controls/Card';
import { Field } from '../controls/Field';
import { IconButton } from '../controls/Icon';
import { Letter } from '../controls/Letter';
import { subscripted } from '../controls/words';
import { DrawButton } from '../molecules/DrawButton';
import { StructureField } from '../molecules/StructureField';
import { useOutcome } from '../state/outcome';
import { setField, useKind, useStudy } from '../state/study';
import { addComponent, freeLetter, removeComponent } from './componentEdits';
import { CompoundSearch } from './CompoundSearch';
import { PropertyDialog } from './PropertyDialog';

interface RowProps {
  letter: string;
  spec: ComponentSpec;
  onEdit(): void;
  onRemove(letter: string): void;
}

function CompoundRow({ letter, spec, onEdit, onRemove }: RowProps): ReactElement {
  const outcome = useOutcome();
  const path = `components.${letter}`;
  const compound = outcome?.components.find((each) => each.letter === letter)?.compound;
  const own = typeof spec === 'object' ? spec : null;
  const faults =
    outcome?.issues.filter(
      (issue) =>
        (issue.path.startsWith(`${path}.`) && issue.path !== `${path}.smiles`) ||
        (own && own.base === undefined && issue.path === path),
    ) ?? [];
  const rename = (text: string): void =>
    own ? setField(`${path}.base`, text) : setField(path, text === '' ? null : text);
  return (
    <li className="compound-row row top">
      <Letter letter={letter} />
      <div className="grow">
        {own?.smiles !== undefined ? (
          <StructureField letter={letter} smiles={own.smiles} compound={compound} />
        ) : own && own.base === undefined ? (
          <input
            style={{ width: '100%' }}
            aria-label={`Compound ${letter}`}
            placeholder="Name of your compound"
            value={own.name ?? ''}
            onChange={({ target }) => setField(`${path}.name`, target.value)}
          />
        ) : (
          <Field path={path} label={`Compound ${letter}`} layout="bare">
            {(control) => (
              <CompoundSearch
                control={control}
                value={own ? (own.base ?? '') : ((spec as string | null) ?? '')}
                placeholder="A bare letter"
                onType={rename}
                onChoose={rename}
                onStructure={(smiles) => setField(path, { ...own, base: undefined, smiles })}
              />
            )}
          </Field>
        )}
        {faults.map(({ message }, at) => (
          <p key={at} className="fault">
            {message}
          </p>
        ))}
      </div>
      {own?.smiles === undefined && <span className="formula muted">{subscripted(compound?.formula ?? '')}</span>}
      <button
        aria-label={`Properties of ${letter}`}
        className={own ? 'set' : undefined}
        disabled={!own && !compound}
        onClick={onEdit}
      >
        Properties
      </button>
      <IconButton icon="close" label={`Remove compound ${letter}`} onClick={() => onRemove(letter)} />
    </li>
  );
}

export function Compounds({ onRemove = removeComponent }: Partial<Pick<RowProps, 'onRemove'>>): ReactElement {
  const { components } = useStudy();
  const kind = useKind();
  const [query, setQuery] = useState('');
  const [editing, setEditing] = useState<string | undefined>();
  const add = (spec: ComponentSpec): string | undefined => {
    setQuery('');
    return addComponent(spec);
  };
  return (
    <Card title="Compounds">
      <ul className="stack tight">
        {sortLetters(Object.keys(components)).map((letter) => (
          <CompoundRow
            key={letter}
            letter={letter}
            spec={components[letter]}
            onEdit={() => setEditing(letter)}
            onRemove={onRemove}
          />
        ))}
      </ul>
      {freeLetter() && (
        <>
          <Field path="components" label="Add a compound" layout="bare">
            {(control) => (
              <>
                <CompoundSearch
                  control={{ ...control, 'aria-invalid': false }}
                  value={query}
                  placeholder="Add by name, formula, CAS number or SMILES"
                  onType={setQuery}
                  onChoose={add}
                  onStructure={(smiles) => add({ smiles })}
                />
                <DrawButton
                  label="Draw a molecule"
                  onDone={({ name, isNew }) => add(isNew ? { smiles: name } : name)}
                />
              </>
            )}
          </Field>
          <p className="muted">
            Not in the databank?{' '}
            <button className="link" onClick={() => setEditing(add({ name: query }))}>
              Add your own compound
            </button>
            {!['column', 'hybrid', 'reactor-train', 'solvent', 'solvent-design'].includes(kind) && (
              <>
                {kind === 'synthesis' && (
                  <>
                    {', '}
                    <button className="link" onClick={() => setEditing(add({ name: query, solid: 'insoluble' }))}>
                      a lump of solids
                    </button>
                  </>
                )}
                {' or '}
                <button className="link" onClick={() => addComponent(null)}>
                  a bare letter
                </button>
              </>
            )}
            .
          </p>
        </>
      )}
      {editing && <PropertyDialog letter={editing} onClose={() => setEditing(undefined)} />}
    </Card>
  );
}
