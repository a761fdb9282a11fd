import type { ReactElement, ReactNode } from 'react';
import { Check, Field, useValue, type FieldProps } from '../controls/Field';
import { QuantityField } from '../controls/QuantityField';
import { CompoundSearch } from '../define/CompoundSearch';
import { setField } from '../state/study';

/** A compound by name, formula, CAS number or SMILES. */
export function CompoundField({
  placeholder = 'Name or SMILES',
  ...field
}: FieldProps & { placeholder?: string }): ReactElement {
  const value = useValue<string>(field.path) ?? '';
  const set = (text: string): void => setField(field.path, text);
  return (
    <Field {...field}>
      {(control) => (
        <CompoundSearch {...{ control, value, placeholder }} onType={set} onChoose={set} onStructure={set} />
      )}
    </Field>
  );
}

/** The study holds it only where it differs from `usual`. */
export function Switch({
  path,
  usual = false,
  children,
}: {
  path: string;
  usual?: boolean;
  children: ReactNode;
}): ReactElement {
  return (
    <Check checked={useValue<boolean>(path) ?? usual} onChange={(on) => setField(path, on === usual ? undefined : on)}>
      {children}
    </Check>
  );
}

/** A reactor's conversion, temperature and pressure. A blank one shows the value that is assumed. */
export function Conditions({
  path,
  owner,
  typical,
}: {
  path: string;
  owner: string;
  typical: { conversion: number; celsius: number; bar: number };
}): ReactElement {
  const fields = [
    ['conversion', 'Conversion', 'fraction', '%', typical.conversion],
    ['temperature', 'Temperature', 'temperature', '°C', typical.celsius],
    ['pressure', 'Pressure', 'pressure', 'bar', typical.bar],
  ] as const;
  return (
    <div className="fields estimated-field">
      {fields.map(([key, label, kind, unit, value]) => (
        <QuantityField
          key={key}
          path={`${path}.${key}`}
          name={`${owner} ${key}`}
          placeholder={`assumed ${value}`}
          {...{ label, kind, unit }}
        />
      ))}
    </div>
  );
}
