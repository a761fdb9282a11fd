import type { ReactElement } from 'react';
import { DEFAULTS } from '../../engine/study/defaults';
import { HYBRID_DEFAULTS } from '../../engine/study/newHybrid';
import { FeedState } from '../column/Forms';
import { Card, RemoveButton } from '../controls/Card';
import { Check, Fault, Field, SelectField, TextField } from '../controls/Field';
import { Named, useNames } from '../controls/Letter';
import { useLetterOptions } from '../controls/LettersField';
import { QuantityField } from '../controls/QuantityField';
import { Feed } from '../define/Feeds';
import { append, setField, useStudyOf } from '../state/study';

export function Task(): ReactElement {
  const [feed] = useStudyOf<'hybrid'>().feeds;
  const names = useNames();
  return (
    <Card title="Feed and products">
      <Feed feed={feed} at={0} removable={false}>
        <FeedState feed={feed} at={0} />
      </Feed>
      <div className="item stack tight">
        <h3>Purity of each product</h3>
        {Object.entries(names).map(([letter, name]) => (
          <QuantityField
            key={letter}
            path={`purities.${letter}`}
            label={<Named letter={letter} name={name} />}
            name={`Purity of ${name || letter}`}
            layout="inline"
            kind="purity"
            unit="mol %"
            placeholder={String(100 * HYBRID_DEFAULTS.purity)}
          />
        ))}
      </div>
    </Card>
  );
}

export function Column(): ReactElement {
  const { existing } = useStudyOf<'hybrid'>();
  const choice = (
    <Check checked={existing !== undefined} onChange={(on) => setField('existing', on ? { stages: 20 } : undefined)}>
      It exists already
    </Check>
  );
  return (
    <Card title="Column" actions={choice}>
      <div className="hybrid-fields">
        <QuantityField path="pressure" label="Pressure" kind="pressure" unit="atm" placeholder="1" />
        <QuantityField
          path="switching"
          label="Switch at"
          kind="purity"
          unit="mol %"
          suffix="mol %"
          placeholder="the best"
        />
        {existing ? (
          <>
            <QuantityField path="existing.stages" label="Equilibrium stages" required />
            <QuantityField path="existing.feedStage" label="Feed stage, from the top" placeholder="the best" />
            <QuantityField path="existing.diameter" label="Diameter" suffix="m" placeholder="unknown" />
            <QuantityField
              path="existing.flooding"
              label="Flooding limit"
              kind="fraction"
              unit="%"
              suffix="%"
              placeholder={String(100 * HYBRID_DEFAULTS.flooding)}
            />
          </>
        ) : (
          <QuantityField
            path="refluxFactor"
            label="Reflux over its minimum"
            placeholder={String(DEFAULTS.refluxFactor)}
          />
        )}
      </div>
      <p className="muted">
        {existing
          ? 'The reboiler counts as a stage. The column is already paid for.'
          : 'A new column gets as many stages as it needs, so a hybrid mostly saves stages and not heat.'}
      </p>
    </Card>
  );
}

const TECHNIQUES = {
  gm: 'Vapour permeation',
  pv: 'Pervaporation',
  ga: 'Adsorption of vapour',
  la: 'Adsorption of liquid',
};
const CAPACITIES: Record<string, [string, string] | undefined> = {
  gm: ['Permeance', 'kmol/(m²·h·bar)'],
  pv: ['Flux', 'kmol/(m²·h)'],
};

export function Materials(): ReactElement {
  const { materials = [] } = useStudyOf<'hybrid'>();
  const options = useLetterOptions();
  const letters = Object.keys(options);
  const roles = (takes: string): object => ({ takes, leaves: letters.find((letter) => letter !== takes) ?? '' });
  const add = (
    <button
      disabled={letters.length < 2}
      onClick={() => append('materials', { technique: 'gm', ...roles(letters[1]), selectivity: '' })}
    >
      Add your own
    </button>
  );
  return (
    <Card title="Membranes and adsorbents" hint="Those that are known for the pair are always compared." actions={add}>
      {materials.map((material, at) => {
        const [path, title] = [`materials.${at}`, `Material ${at + 1}`];
        const [capacity, unit] = CAPACITIES[material.technique] ?? ['Working capacity', 'mol/kg'];
        return (
          <div key={at} className="item stack tight">
            <div className="row">
              <div className="grow">
                <TextField path={`${path}.name`} label={`${title} name`} layout="bare" placeholder="Name" />
              </div>
              <RemoveButton path={path} what={title.toLowerCase()} />
            </div>
            <div className="hybrid-fields">
              <SelectField path={`${path}.technique`} label="Kind" name={`${title} kind`} options={TECHNIQUES} />
              <Field path={`${path}.takes`} label="Takes" name={`${title} takes`}>
                {(control) => (
                  <select
                    {...control}
                    value={material.takes}
                    onChange={({ target }) => setField(path, { ...material, ...roles(target.value) })}
                  >
                    {letters.map((letter) => (
                      <option key={letter} value={letter}>
                        {options[letter]}
                      </option>
                    ))}
                  </select>
                )}
              </Field>
              <QuantityField path={`${path}.selectivity`} label="Selectivity" name={`${title} selectivity`} required />
              <QuantityField
                path={`${path}.price`}
                label="Price"
                name={`${title} price`}
                suffix={unit === 'mol/kg' ? '$/kg' : '$/m²'}
                placeholder="assumed"
              />
            </div>
            <QuantityField
              path={`${path}.capacity`}
              label={capacity}
              name={`${title} ${capacity.toLowerCase()}`}
              suffix={unit}
              placeholder="assumed"
            />
            <Fault path={`${path}.leaves`} />
          </div>
        );
      })}
      <QuantityField
        path="permeatePressure"
        label="Permeate pressure"
        layout="inline"
        kind="pressure"
        unit="kPa"
        placeholder="auto"
      />
    </Card>
  );
}

export function Economics(): ReactElement {
  const { existing } = useStudyOf<'hybrid'>();
  const names = useNames();
  return (
    <Card title="Economics">
      <div className="stack tight hybrid-prices">
        <QuantityField
          path="payback"
          label="Payback wanted"
          layout="inline"
          suffix="yr"
          placeholder={String(HYBRID_DEFAULTS.payback)}
        />
        {existing &&
          [...Object.entries(names), ['feed', 'the feed']].map(([key, name]) => (
            <QuantityField
              key={key}
              path={`prices.${key}`}
              label={`Price of ${name || key}`}
              layout="inline"
              suffix="$/kg"
              placeholder="0"
            />
          ))}
      </div>
    </Card>
  );
}
