import { useState, type ReactElement } from 'react';
import { sortLetters } from '../../engine/flowsheet/letters';
import type { Species } from '../../engine/reactionNetwork/network';
import type { NetworkResult } from '../../engine/study/reactionNetworkResult';
import type { NetworkCompound } from '../../engine/study/reactionNetworkSchema';
import { significant } from '../../engine/units/format';
import { Card } from '../controls/Card';
import { Field, TextField } from '../controls/Field';
import { IconButton } from '../controls/Icon';
import { Letter } from '../controls/Letter';
import { QuantityField } from '../controls/QuantityField';
import { CompoundSearch } from '../define/CompoundSearch';
import { useComputed, useOutcome } from '../state/outcome';
import { setField, useStudyOf } from '../state/study';
import { addCompound, removeCompound } from './edits';
import { isEstimated, perMol } from './words';

const HEADINGS = ['Boiling point', 'Molar mass', 'Price', 'or its groups', 'Least sold', 'Most sold', 'Inert'];

function CompoundRow({
  letter,
  spec,
  known,
}: {
  letter: string;
  spec: NetworkCompound;
  known?: Species;
}): ReactElement {
  const record = useOutcome()?.components.find((each) => each.letter === letter)?.compound;
  const field = (key: string, label: string): { path: string; label: string; layout: 'bare' } => ({
    path: `components.${letter}.${key}`,
    label: `${label} ${letter}`,
    layout: 'bare',
  });
  const rename = (text: string): void => setField(`components.${letter}.name`, text);
  const boiling = record?.Tb ? `${record.estimated.includes('Tb') ? '≈ ' : ''}${significant(record.Tb, 4)}` : undefined;
  return (
    <tr>
      <th scope="row">
        <div className="row top compound-row">
          <Letter letter={letter} />
          <Field {...field('name', 'Compound')}>
            {(control) => (
              <CompoundSearch
                control={control}
                value={spec.name ?? ''}
                placeholder="Name"
                onType={rename}
                onChoose={rename}
              />
            )}
          </Field>
        </div>
      </th>
      <td>
        <QuantityField {...field('Tb', 'Boiling point of')} kind="temperature" placeholder={boiling} />
      </td>
      <td>
        <QuantityField
          {...field('Mw', 'Molar mass of')}
          suffix="g/mol"
          placeholder={record?.Mw ? significant(record.Mw, 4) : undefined}
        />
      </td>
      <td>
        <QuantityField
          {...field('price', 'Price of')}
          kind="molarPrice"
          placeholder={known && isEstimated(known) ? `≈ ${perMol(known.price)}` : undefined}
        />
      </td>
      <td>
        <TextField {...field('groups', 'Groups of')} />
      </td>
      <td>
        <QuantityField {...field('least', 'Least sold of')} kind="flow" placeholder="0" />
      </td>
      <td>
        <QuantityField {...field('most', 'Most sold of')} kind="flow" placeholder="any" />
      </td>
      <td>
        <input
          type="checkbox"
          aria-label={`${letter} is inert`}
          checked={spec.inert ?? false}
          onChange={({ target }) => setField(`components.${letter}.inert`, target.checked || undefined)}
        />
      </td>
      <td>
        <IconButton icon="close" label={`Remove compound ${letter}`} onClick={() => removeCompound(letter)} />
      </td>
    </tr>
  );
}

export function CompoundTable(): ReactElement {
  const { components } = useStudyOf<'reaction-network'>();
  const species = useComputed<NetworkResult>()?.network.species;
  const [query, setQuery] = useState('');
  const letters = sortLetters(Object.keys(components));
  const add = (name: string): void => {
    setQuery('');
    addCompound(name);
  };
  return (
    <Card
      title="Compounds"
      hint="Grey values come from the databank or the price estimate, and ≈ marks an estimate. Write groups as “2 G1, G9”; Prices lists them."
    >
      {letters.length > 0 && (
        <div className="wide">
          <table className="entries compounds" aria-label="Compounds">
            <thead>
              <tr>
                <th>Name</th>
                {HEADINGS.map((heading) => (
                  <th key={heading}>{heading}</th>
                ))}
                <td />
              </tr>
            </thead>
            <tbody>
              {letters.map((letter) => (
                <CompoundRow
                  key={letter}
                  letter={letter}
                  spec={components[letter]}
                  known={species?.find((each) => each.letter === letter)}
                />
              ))}
            </tbody>
          </table>
        </div>
      )}
      <div className="row wrap top adding">
        <Field path="components" label="Add a compound" layout="bare">
          {(control) => (
            <CompoundSearch
              control={{ ...control, 'aria-invalid': false }}
              value={query}
              placeholder="Add a compound: name, formula or CAS number"
              onType={setQuery}
              onChoose={add}
            />
          )}
        </Field>
        <button onClick={() => add(query)}>Add your own compound</button>
      </div>
    </Card>
  );
}
