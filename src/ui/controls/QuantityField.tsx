import { useState, type ReactElement } from 'react';
import { UNITS, type Quantity, type QuantityKind } from '../../engine/units/quantity';
import { setField } from '../state/study';
import { Field, useValue, type FieldProps } from './Field';
import { joinQuantity, splitQuantity, textIn } from './quantityText';

interface Props extends FieldProps {
  kind?: QuantityKind;
  /** The unit offered while the field is empty. */
  unit?: string;
  /** Text in place of the choice of units, where the unit is set elsewhere or is fixed. */
  suffix?: string;
  placeholder?: string;
  /** The field must stay in the study even when it is empty. */
  required?: boolean;
}

export function UnitSelect({
  kind,
  value,
  label,
  onChange,
}: {
  kind: QuantityKind;
  value: string;
  label: string;
  onChange(unit: string): void;
}): ReactElement {
  return (
    <select aria-label={label} value={value} onChange={({ target }) => onChange(target.value)}>
      {UNITS[kind].map(({ symbol }) => (
        <option key={symbol}>{symbol}</option>
      ))}
    </select>
  );
}

/** A number with its unit. Whatever is typed goes into the study as it is, and the engine marks it if it is wrong. */
export function QuantityField({
  kind = 'number',
  unit: offered,
  suffix,
  placeholder,
  required,
  ...field
}: Props): ReactElement {
  const stored = useValue<Quantity>(field.path);
  const [typing, setTyping] = useState<{ text: string; stored: Quantity | undefined } | null>(null);
  const parts = splitQuantity(stored, kind);
  const fallback = offered ?? UNITS[kind][0].symbol;
  const hasChoice = suffix === undefined && kind !== 'number';
  const unit = hasChoice ? (parts.unit ?? fallback) : fallback;
  const text = textIn(unit, parts);
  const store = (typed: string, chosen: string): Quantity | undefined => {
    const value =
      typed.trim() === '' && chosen === fallback && !required ? undefined : joinQuantity(typed, chosen, kind);
    setField(field.path, value);
    return value;
  };
  return (
    <Field {...field}>
      {(control) => (
        <>
          <input
            {...control}
            className="number"
            inputMode="decimal"
            autoComplete="off"
            value={typing && typing.stored === stored ? typing.text : text}
            // The default is a value in the offered unit, and would mislead beside another.
            placeholder={unit === fallback ? placeholder : undefined}
            onChange={({ target }) => setTyping({ text: target.value, stored: store(target.value, unit) })}
            onBlur={() => setTyping(null)}
          />
          {hasChoice && (
            <UnitSelect
              kind={kind}
              value={unit}
              label={`${field.name ?? String(field.label)}: unit`}
              onChange={(chosen) => store(parts.text, chosen)}
            />
          )}
          {suffix !== undefined && <span className="suffix">{suffix}</span>}
        </>
      )}
    </Field>
  );
}
