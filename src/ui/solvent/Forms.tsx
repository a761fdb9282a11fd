import type { ReactElement } from 'react';
import { USE_NAMES, USES } from '../../engine/solventSelection/terms';
import { DEFAULTS } from '../../engine/study/defaults';
import { PAIR, USUAL_PURITY } from '../../engine/study/solventSchema';
import { percent } from '../../engine/units/format';
import { Card } from '../controls/Card';
import { Check, Fault, SelectField } from '../controls/Field';
import { useNames } from '../controls/Letter';
import { QuantityField } from '../controls/QuantityField';
import { setField, useStudyOf } from '../state/study';

const USE_LABELS = Object.fromEntries(USE_NAMES.map((name) => [name, USES[name].label]));
const SOURCES = { databank: 'The whole databank, and yours', listed: 'Only yours' };

export function TaskCard(): ReactElement {
  const names = useNames();
  return (
    <Card title="Task">
      <SelectField path="use" label="Use of the solvent" options={USE_LABELS} />
      <div className="solvent-fields">
        {PAIR.map((letter) => (
          <QuantityField
            key={letter}
            path={`flows.${letter}`}
            label={`Flow of ${names[letter] || letter}`}
            kind="flow"
          />
        ))}
        <QuantityField
          path="purity"
          label="Purity of both"
          kind="purity"
          unit="mol %"
          placeholder={percent(USUAL_PURITY)}
        />
        <QuantityField
          path="refluxFactor"
          label="Reflux over its minimum"
          placeholder={String(DEFAULTS.refluxFactor)}
        />
      </div>
      <Fault path="flows" />
    </Card>
  );
}

export function CandidatesCard(): ReactElement {
  const { candidates, reactive = false, learned = true } = useStudyOf<'solvent'>();
  const disabled = candidates === 'listed';
  return (
    <Card title="Candidates" hint="A and B are the pair. Any further compound above is a candidate of yours.">
      <SelectField path="candidates" label="Solvents to try" layout="bare" options={SOURCES} />
      <Check checked={reactive} disabled={disabled} onChange={(on) => setField('reactive', on || undefined)}>
        Include those that may react or decompose
      </Check>
      <Check checked={learned} disabled={disabled} onChange={(on) => setField('learned', on && undefined)}>
        Include those with machine-learned parameters
      </Check>
    </Card>
  );
}
