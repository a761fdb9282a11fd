import type { ReactElement } from 'react';
import { ASSUMPTION_SECTIONS, type Assumption } from '../../engine/assessment/assumptions';
import { DEFAULTS } from '../../engine/study/defaults';
import type { ModelChoice } from '../../engine/thermo/modelChoice';
import { Card, RemoveButton } from '../controls/Card';
import { SelectField } from '../controls/Field';
import { useLetterOptions } from '../controls/LettersField';
import { QuantityField } from '../controls/QuantityField';
import { append, setField, useKind, useStudy } from '../state/study';
import { Pressures } from './Pressures';

const MODEL_LABELS: Record<ModelChoice, string> = {
  auto: 'Automatic',
  dortmund: 'Dortmund UNIFAC',
  nrtl: 'NRTL',
  'peng-robinson': 'Peng-Robinson',
  ideal: 'Raoult’s law',
};

export function Models(): ReactElement {
  const pairs = useStudy().thermo?.nrtl ?? [];
  const kind = useKind();
  const options = useLetterOptions();
  const [first, second] = Object.keys(options);
  return (
    <Card title="Models">
      <div className="fields">
        <SelectField path="thermo.model" label="Thermodynamics" options={MODEL_LABELS} />
        {(kind === 'synthesis' || kind === 'reactor-train') && (
          <QuantityField
            path="refluxFactor"
            label="Reflux over its minimum"
            placeholder={String(DEFAULTS.refluxFactor)}
          />
        )}
      </div>
      <p className="muted">
        Automatic takes Dortmund UNIFAC for liquids, NRTL if you give parameters, and Peng-Robinson with light gases or
        hydrocarbons under pressure.
      </p>
      {kind === 'synthesis' && <Pressures />}
      {pairs.map((_, at) => {
        const [path, title] = [`thermo.nrtl.${at}`, `NRTL pair ${at + 1}`];
        return (
          <div key={at} className="item stack tight">
            <div className="row">
              <h3 className="grow">{title}: τ = b / T</h3>
              <RemoveButton path={path} what={title} />
            </div>
            <div className="fields">
              <SelectField
                path={`${path}.first`}
                label="Component 1"
                name={`${title}, component 1`}
                options={options}
              />
              <SelectField
                path={`${path}.second`}
                label="Component 2"
                name={`${title}, component 2`}
                options={options}
              />
            </div>
            <div className="row top">
              <QuantityField path={`${path}.b12`} label="b₁₂ (K)" name={`${title}, b12`} required />
              <QuantityField path={`${path}.b21`} label="b₂₁ (K)" name={`${title}, b21`} required />
              <QuantityField path={`${path}.alpha`} label="α" name={`${title}, alpha`} required />
            </div>
          </div>
        );
      })}
      {second && (
        <button className="link" onClick={() => append('thermo.nrtl', { first, second, b12: '', b21: '', alpha: 0.3 })}>
          Give NRTL parameters
        </button>
      )}
    </Card>
  );
}

export function Assumptions(): ReactElement {
  const changed = Object.keys(useStudy().assumptions ?? {});
  const reset = changed.length > 0 && (
    <button onClick={() => setField('assumptions', undefined)}>Reset {changed.length}</button>
  );
  return (
    <Card title="Prices and assumptions" actions={reset}>
      {Object.entries(ASSUMPTION_SECTIONS).map(([section, entries]) => (
        <details key={section} className="assumptions">
          <summary>{section}</summary>
          <div className="stack tight" style={{ paddingTop: 8 }}>
            {Object.entries(entries as Record<string, Assumption>).map(([name, { label, value, unit, source }]) => (
              <QuantityField
                key={name}
                path={`assumptions.${name}`}
                name={label}
                label={
                  <>
                    {label}
                    <small className={source ? undefined : 'estimate'}>{source ?? 'Assumed'}</small>
                  </>
                }
                layout="inline"
                suffix={unit}
                placeholder={String(value)}
              />
            ))}
          </div>
        </details>
      ))}
    </Card>
  );
}
