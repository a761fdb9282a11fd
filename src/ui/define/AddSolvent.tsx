import { useState, type ReactElement } from 'react';
import type { ComponentSpec } from '../../engine/study/schema';
import { Field } from '../controls/Field';
import { addSolvent } from './componentEdits';
import { CompoundSearch } from './CompoundSearch';

export function AddSolvent({ placeholder }: { placeholder: string }): ReactElement {
  const [query, setQuery] = useState('');
  const add = (spec: ComponentSpec): void => {
    setQuery('');
    addSolvent(spec);
  };
  return (
    <Field path="solvents" label="Add a solvent" layout="bare">
      {(control) => (
        <CompoundSearch
          control={control}
          value={query}
          placeholder={placeholder}
          onType={setQuery}
          onChoose={add}
          onStructure={(smiles) => add({ smiles })}
        />
      )}
    </Field>
  );
}
