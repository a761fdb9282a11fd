import { useState, type ReactElement } from 'react';
import { unitName } from '../../engine/flowsheet/codes';
import { capitalised, groupDigits } from '../../engine/units/format';
import { SpeculativeSwitch } from '../alternatives/RankingControls';
import { SymbolIcon } from '../canvas/Shapes';
import { RemoveButton } from '../controls/Card';
import { Check, Fault, Field, SelectField, TextField } from '../controls/Field';
import { LettersField } from '../controls/LettersField';
import { QuantityField } from '../controls/QuantityField';
import { useOutcome } from '../state/outcome';
import { append, setField, useStudy } from '../state/study';
import { Solvents } from './Solvents';
import { TECHNIQUE_CODES, TECHNIQUE_KINDS, usesMaterial } from './techniques';

function Material({ technique, at }: { technique: string; at: number }): ReactElement {
  const [path, title] = [`materials.${at}`, `Material ${at + 1}`];
  const isBed = TECHNIQUE_KINDS[technique] === 'adsorber';
  const capacity = isBed
    ? 'Loading (mol/kg)'
    : technique === 'gm'
      ? 'Permeance (kmol/(m²·h·bar))'
      : 'Flux (kmol/(m²·h))';
  const options = Object.fromEntries(
    TECHNIQUE_CODES.filter(usesMaterial).map((code) => [code, capitalised(unitName(code))]),
  );
  return (
    <fieldset className="card stack tight" aria-label={title} style={{ margin: 0, padding: 10, minWidth: 0 }}>
      <div className="row">
        <div className="grow">
          <TextField path={`${path}.name`} label="Name" layout="bare" placeholder={title} />
        </div>
        <RemoveButton path={path} what={title.toLowerCase()} />
      </div>
      <SelectField path={`${path}.technique`} label="Technique" options={options} />
      <LettersField path={`${path}.takes`} label={isBed ? 'Adsorbs' : 'Lets through'} />
      <LettersField path={`${path}.leaves`} label="Leaves behind" />
      <QuantityField path={`${path}.selectivity`} label="Selectivity" required />
      <QuantityField path={`${path}.capacity`} label={capacity} placeholder="assumed" />
      <QuantityField path={`${path}.price`} label={`Price (${isBed ? '$/kg' : '$/m²'})`} placeholder="assumed" />
    </fieldset>
  );
}

function OwnGroups({ groups }: { groups: string[] }): ReactElement {
  const [typed, setTyped] = useState<string | null>(null);
  const type = (text: string): void => {
    setTyped(text);
    setField('groups', text.split(/[\s,;]+|(?<=\))(?=\()/).filter(Boolean));
  };
  return (
    <Field path="groups" label="Exactly these are combined">
      {(control) => (
        <textarea
          {...control}
          rows={8}
          spellCheck={false}
          placeholder="dlA/BC dlB/C czC/B"
          value={typed ?? groups.join(' ')}
          onChange={({ target }) => type(target.value)}
          onBlur={() => setTyped(null)}
        />
      )}
    </Field>
  );
}

/** Which groups the generator may use. `counts` is the number of groups of each technique. */
export function GroupSettings({ counts }: { counts?: Record<string, number> }): ReactElement {
  const { techniques, groups, materials = [], components } = useStudy();
  const drawn = useOutcome()?.result?.superstructure.tasks.flatMap((task) => task.groups.map(({ name }) => name));
  const allowed = techniques ?? (Object.values(components).includes(null) ? ['dl'] : TECHNIQUE_CODES);
  const allow = (code: string, on: boolean): void =>
    setField('techniques', on ? [...allowed, code] : allowed.filter((each) => each !== code));
  return (
    <section className="side left scroll pad stack" aria-label="Techniques">
      <Solvents />
      <h2>Techniques</h2>
      {groups ? (
        <OwnGroups groups={groups} />
      ) : (
        <div className="stack" style={{ gap: 2 }}>
          {TECHNIQUE_CODES.map((code) => (
            <Check key={code} checked={allowed.includes(code)} onChange={(on) => allow(code, on)}>
              <SymbolIcon code={code} size={24} />
              <span className="grow">
                {capitalised(unitName(code))} <span className="muted">{code}</span>
              </span>
              {counts?.[code] !== undefined && (
                <span className="muted" title="Groups in the superstructure">
                  {groupDigits(String(counts[code]))}
                </span>
              )}
            </Check>
          ))}
          <Fault path="techniques" />
        </div>
      )}
      <SpeculativeSwitch />
      <Check checked={groups !== undefined} onChange={(on) => setField('groups', on ? (drawn ?? []) : undefined)}>
        List the groups myself
      </Check>
      <div className="row">
        <h2 className="grow">Your materials</h2>
        <button onClick={() => append('materials', { technique: 'pv', takes: '', leaves: '', selectivity: '' })}>
          Add a material
        </button>
      </div>
      {materials.length === 0 && (
        <p className="muted">
          A membrane or adsorbent is speculative unless a material for the pair is in the library, or you give one here.
        </p>
      )}
      {materials.map(({ technique }, at) => (
        <Material key={at} technique={technique} at={at} />
      ))}
    </section>
  );
}
