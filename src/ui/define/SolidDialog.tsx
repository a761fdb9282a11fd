import type { ReactElement } from 'react';
import { SOLID_DEFAULTS } from '../../engine/study/defaults';
import { Fault, SelectField, TextField } from '../controls/Field';
import { Modal } from '../controls/Modal';
import { QuantityField } from '../controls/QuantityField';

const FIELDS = [
  ['Mw', 'Molar mass', 'kg/kmol'],
  ['specificHeat', 'Specific heat', 'kJ/(kg·K)'],
  ['density', 'Density', 'kg/m³'],
] as const;

export function SolidDialog({ path, onClose }: { path: string; onClose(): void }): ReactElement {
  return (
    <Modal title="A lump of solids" onClose={onClose}>
      <p className="muted">
        A pseudo-component that never evaporates. Insoluble solids are filtered out first. Dissolved ones stay in the
        heaviest liquid, so let them leave with it as waste. Grey values are assumed.
      </p>
      <div className="fields">
        <TextField path={`${path}.name`} label="Name" placeholder="solids" />
        <SelectField
          path={`${path}.solid`}
          label="State"
          options={{ insoluble: 'Insoluble', dissolved: 'Dissolved' }}
        />
      </div>
      <div className="property-form">
        {FIELDS.map(([name, label, unit]) => (
          <QuantityField
            key={name}
            path={`${path}.${name}`}
            label={label}
            layout="inline"
            suffix={unit}
            placeholder={String(SOLID_DEFAULTS[name])}
          />
        ))}
      </div>
      <Fault path={path} />
    </Modal>
  );
}
