import type { ReactElement, ReactNode } from 'react';
import { useIssue, useSolved } from '../state/outcome';
import { setField, useStudyStore, valueAt } from '../state/study';

export const fieldId = (path: string): string => `field-${path}`;

export interface FieldProps {
  /** Where the value is in the study, and where its faults are reported. */
  path: string;
  label: ReactNode;
  /** The accessible name, where the visible label is not enough on its own. */
  name?: string;
  layout?: 'stacked' | 'inline' | 'bare';
}

export interface ControlProps {
  id: string;
  'aria-label'?: string;
  'aria-invalid': boolean;
  'aria-describedby'?: string;
}

export const useValue = <T,>(path: string): T | undefined =>
  useStudyStore(({ study }) => valueAt(study, path) as T | undefined);

/** A solve reports progress only once its study has passed the checks, so the last outcome's faults are then stale. */
export const useIsChecked = (): boolean => useSolved(({ busy, progress }) => busy && progress !== undefined);

function useFault(path: string): string | undefined {
  const issue = useIssue(path);
  return useIsChecked() ? undefined : issue;
}

/** The fault at a path, if there is one. */
export function Fault({ path }: { path: string }): ReactElement | null {
  const issue = useFault(path);
  if (!issue) return null;
  return (
    <p className="fault" id={`fault-${path}`} role="alert">
      {issue}
    </p>
  );
}

/** A label, a control and the control's fault. */
export function Field({
  path,
  label,
  name,
  layout = 'stacked',
  children,
}: FieldProps & { children(control: ControlProps): ReactNode }): ReactElement {
  const invalid = useFault(path) !== undefined;
  const id = fieldId(path);
  return (
    <div className={`field ${layout}`}>
      <label htmlFor={id} className={layout === 'bare' ? 'hidden-label' : undefined}>
        {label}
      </label>
      <div className="control">
        {children({
          id,
          'aria-label': name,
          'aria-invalid': invalid,
          'aria-describedby': invalid ? `fault-${path}` : undefined,
        })}
      </div>
      <Fault path={path} />
    </div>
  );
}

export function TextField({ placeholder, ...field }: FieldProps & { placeholder?: string }): ReactElement {
  const value = useValue<string>(field.path);
  return (
    <Field {...field}>
      {(control) => (
        <input
          {...control}
          value={value ?? ''}
          placeholder={placeholder}
          spellCheck={false}
          autoComplete="off"
          onChange={({ target }) => setField(field.path, target.value)}
        />
      )}
    </Field>
  );
}

/** `options` maps each value to its label. The first is shown when the study has none, and the empty value removes the field. */
export function SelectField({ options, ...field }: FieldProps & { options: Record<string, string> }): ReactElement {
  const value = useValue<string>(field.path) ?? Object.keys(options)[0];
  return (
    <Field {...field}>
      {(control) => (
        <select {...control} value={value} onChange={({ target }) => setField(field.path, target.value || undefined)}>
          {Object.entries({ ...options, [value]: options[value] ?? value }).map(([key, text]) => (
            <option key={key} value={key}>
              {text}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

export function Check({
  checked,
  onChange,
  disabled,
  children,
}: {
  checked: boolean;
  onChange(checked: boolean): void;
  disabled?: boolean;
  children: ReactNode;
}): ReactElement {
  return (
    <label className="check">
      <input
        type="checkbox"
        checked={checked}
        disabled={disabled}
        onChange={({ target }) => onChange(target.checked)}
      />
      {children}
    </label>
  );
}
