import { Fragment, type ReactElement } from 'react';
import { BUILDING_GROUPS, GROUP_NAMES, SIZE_LIMITS } from '../../engine/solventDesign/buildingGroups';
import { MEASURE_NAMES, MEASURES } from '../../engine/solventDesign/targets';
import { groupDigits } from '../../engine/units/format';
import { Card } from '../controls/Card';
import { Check, Fault, Field, fieldId, SelectField } from '../controls/Field';
import { useNames } from '../controls/Letter';
import { QuantityField } from '../controls/QuantityField';
import { setField, useStudyOf } from '../state/study';

function Role({ path, label, place }: { path: 'solute' | 'carrier'; label: string; place: number }): ReactElement {
  const names = useNames();
  const chosen = useStudyOf<'solvent-design'>()[path] ?? Object.keys(names).at(place) ?? '';
  return (
    <Field path={path} label={label}>
      {(control) => (
        <select {...control} value={chosen} onChange={({ target }) => setField(path, target.value)}>
          {!Object.hasOwn(names, chosen) && <option>{chosen}</option>}
          {Object.entries(names).map(([letter, name]) => (
            <option key={letter} value={letter}>
              {name || letter}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

export function DutyCard(): ReactElement {
  return (
    <Card title="Task" hint="The solvent is to take the solute out of the carrier.">
      <div className="camd-task">
        <Role path="solute" label="Solute" place={0} />
        <Role path="carrier" label="Carrier" place={1} />
        <QuantityField path="temperature" label="Temperature" kind="temperature" unit="°C" placeholder="25" />
      </div>
    </Card>
  );
}

export function GroupsCard(): ReactElement {
  const { groups } = useStudyOf<'solvent-design'>();
  const toggle = (name: string): void =>
    setField(
      'groups',
      GROUP_NAMES.filter((each) => groups.includes(each) !== (each === name)),
    );
  return (
    <Card title="Building groups">
      <div className="camd-groups" id={fieldId('groups')} tabIndex={-1}>
        {GROUP_NAMES.map((name) => {
          const { label, about } = BUILDING_GROUPS[name];
          return (
            <button
              key={name}
              title={about}
              aria-label={`${label} ${about}`}
              aria-pressed={groups.includes(name)}
              onClick={() => toggle(name)}
            >
              {label}
            </button>
          );
        })}
      </div>
      <Fault path="groups" />
      <div className="fields">
        {Object.entries(SIZE_LIMITS).map(([name, { label, value }]) => (
          <QuantityField key={name} path={`size.${name}`} label={label} placeholder={groupDigits(String(value))} />
        ))}
      </div>
    </Card>
  );
}

const SIDES = { min: 'at least', max: 'at most' };

export function TargetsCard(): ReactElement {
  const { targets } = useStudyOf<'solvent-design'>();
  return (
    <Card title="Targets">
      <div className="camd-targets">
        <span />
        <span className="muted">At least</span>
        <span className="muted">At most</span>
        {MEASURE_NAMES.map((name) => {
          const { label, unit } = MEASURES[name];
          return (
            <Fragment key={name}>
              <span className="camd-target">
                {label}
                {unit !== 'K' && <small className="muted"> {unit}</small>}
              </span>
              {Object.entries(SIDES).map(([side, words]) => (
                <QuantityField
                  key={side}
                  path={`targets.${name}.${side}`}
                  label={`${label}, ${words}`}
                  layout="bare"
                  kind={unit === 'K' ? 'temperature' : 'number'}
                />
              ))}
            </Fragment>
          );
        })}
      </div>
      <SelectField
        path="targets.secondLiquid"
        label="Second liquid with the carrier"
        layout="inline"
        options={{ '': 'Either way', required: 'Required', forbidden: 'Forbidden' }}
      />
      <Check
        checked={targets?.noAzeotrope ?? false}
        onChange={(on) => setField('targets.noAzeotrope', on || undefined)}
      >
        No azeotrope with the solute, at 1 atm
      </Check>
    </Card>
  );
}
