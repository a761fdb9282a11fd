// Form parts that P-graphs and separation networks share.
import { useState, type ReactElement } from 'react';
import { defaultTop } from '../../engine/study/pgraphSchema';
import { Card } from '../controls/Card';
import { Field, TextField, useValue, type FieldProps } from '../controls/Field';
import { QuantityField } from '../controls/QuantityField';
import { SolverCard } from '../controls/SolverCard';
import { useStudyOf } from '../state/study';
import { notify } from '../state/view';

/** A name that others refer to. It changes when the field is left, so that it never passes through another's name. */
export function NameField({
  taken,
  onRename,
  ...field
}: FieldProps & { taken(name: string): boolean; onRename(name: string): void }): ReactElement {
  const stored = useValue<string>(field.path) ?? '';
  const [typed, setTyped] = useState<string | null>(null);
  const commit = (): void => {
    const name = typed?.trim();
    setTyped(null);
    if (!name || name === stored) return;
    if (taken(name)) notify({ text: `The name "${name}" is in use already.`, tone: 'error' });
    else onRename(name);
  };
  return (
    <Field {...field}>
      {(control) => (
        <input
          {...control}
          value={typed ?? stored}
          spellCheck={false}
          autoComplete="off"
          onChange={({ target }) => setTyped(target.value)}
          onBlur={commit}
          onKeyDown={({ key }) => key === 'Enter' && commit()}
        />
      )}
    </Field>
  );
}

/** Offers names to add to a list. The choices are drawn only once it is used, since there may be hundreds. */
export function Adder({
  label,
  text,
  names,
  onAdd,
}: {
  label: string;
  text: string;
  names: string[];
  onAdd(name: string): void;
}): ReactElement {
  const [isUsed, setUsed] = useState(false);
  const use = (): void => setUsed(true);
  return (
    <select
      className="pg-adder"
      aria-label={label}
      value=""
      onFocus={use}
      onPointerEnter={use}
      onChange={({ target }) => onAdd(target.value)}
    >
      <option value="">{text}</option>
      {(isUsed || names.length < 50) &&
        names.map((name, at) => (
          <option key={at} value={name}>
            {name}
          </option>
        ))}
    </select>
  );
}

export function Settings(): ReactElement {
  const study = useStudyOf<'p-graph' | 'separation-network'>();
  return (
    <>
      <Card title="Units of measure" hint="These label the numbers. Nothing is converted.">
        <div className="pg-fields three">
          <TextField path="measures.amount" label="Amount" placeholder="t" />
          <TextField path="measures.time" label="Time" placeholder="y" />
          <TextField path="measures.money" label="Money" placeholder="USD" />
        </div>
      </Card>
      <SolverCard>
        <QuantityField path="top" label="Structures to rank" placeholder={String(defaultTop(study))} />
      </SolverCard>
    </>
  );
}
