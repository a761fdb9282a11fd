import type { ReactElement } from 'react';
import type { SpecEntry } from '../../engine/study/columnSchema';
import type { FeedSpec } from '../../engine/study/schema';
import { Card } from '../controls/Card';
import { Check, Fault, Field, SelectField } from '../controls/Field';
import { useLetterOptions } from '../controls/LettersField';
import { QuantityField } from '../controls/QuantityField';
import { Conditions, Feed } from '../define/Feeds';
import { append, setField, useStudyOf } from '../state/study';

export function Shell(): ReactElement {
  const { condenser } = useStudyOf<'column'>();
  return (
    <Card title="Column">
      <div className="column-fields">
        <QuantityField path="stages" label="Stages" required />
        <QuantityField path="pressure" label="Pressure" kind="pressure" unit="atm" placeholder="1" />
        <SelectField path="condenser" label="Condenser" options={{ total: 'Total', partial: 'Partial' }} />
      </div>
      <p className="muted">
        Stage 1 is the {condenser === 'partial' ? 'condenser' : 'top tray'}, and the last is the reboiler.
      </p>
    </Card>
  );
}

const SPECS = {
  reflux: { label: 'Reflux ratio', units: {} },
  boilup: { label: 'Boil-up ratio', units: {} },
  distillate: { label: 'Distillate flow', units: { kind: 'flow', suffix: 'kmol/h' } },
  recovery: { label: 'Recovery', units: { kind: 'fraction', unit: '%', suffix: '%' } },
  purity: { label: 'Purity', units: { kind: 'purity', unit: 'mol %', suffix: 'mol %' } },
} as const;

const isOfProduct = (kind: SpecEntry['kind']): boolean => kind === 'recovery' || kind === 'purity';

function Specification({ spec, at }: { spec: SpecEntry; at: number }): ReactElement {
  const letters = useLetterOptions();
  const [path, title] = [`specifications.${at}`, `Specification ${at + 1}`];
  // The old value would mean something else, so it goes.
  const change = (kind: SpecEntry['kind']): void =>
    setField(path, isOfProduct(kind) ? { kind, component: spec.component, product: spec.product } : { kind });
  return (
    <div className="item column-spec">
      <Field path={`${path}.kind`} label={title} layout="bare">
        {(control) => (
          <select {...control} value={spec.kind} onChange={({ target }) => change(target.value as SpecEntry['kind'])}>
            {Object.entries(SPECS).map(([kind, { label }]) => (
              <option key={kind} value={kind}>
                {label}
              </option>
            ))}
          </select>
        )}
      </Field>
      <QuantityField
        key={spec.kind}
        path={`${path}.value`}
        label={`${title} value`}
        layout="bare"
        {...SPECS[spec.kind].units}
      />
      {isOfProduct(spec.kind) && (
        <>
          <SelectField
            path={`${path}.component`}
            label={`${title} component`}
            layout="bare"
            options={{ '': 'of which component?', ...letters }}
          />
          <SelectField
            path={`${path}.product`}
            label={`${title} product`}
            layout="bare"
            options={{ distillate: 'in the distillate', bottoms: 'in the bottoms' }}
          />
        </>
      )}
    </div>
  );
}

export function Specifications(): ReactElement {
  return (
    <Card title="Specifications">
      {useStudyOf<'column'>().specifications.map((spec, at) => (
        <Specification key={at} spec={spec} at={at} />
      ))}
    </Card>
  );
}

const BOILING = { vapourFraction: '0 %', temperature: undefined, pressure: undefined };
const AMBIENT = { vapourFraction: undefined, temperature: '25 °C' };

/** A feed's vapour fraction, or its temperature and pressure. */
export function FeedState({ feed, at }: { feed: FeedSpec; at: number }): ReactElement {
  const [path, title] = [`feeds.${at}`, `Feed ${at + 1}`];
  const isSaturated = feed.vapourFraction !== undefined;
  return (
    <>
      <Field path={`${path}.state`} label="State is set by" name={`${title} state is set by`}>
        {(control) => (
          <select
            {...control}
            value={String(isSaturated)}
            onChange={() => setField(path, { ...feed, ...(isSaturated ? AMBIENT : BOILING) })}
          >
            <option value="true">Vapour fraction</option>
            <option value="false">Temperature</option>
          </select>
        )}
      </Field>
      {isSaturated ? (
        <QuantityField
          path={`${path}.vapourFraction`}
          label="Vapour (0 is boiling liquid)"
          name={`${title} vapour fraction`}
          kind="fraction"
          unit="%"
          suffix="mol %"
          placeholder="0"
          required
        />
      ) : (
        <Conditions path={path} owner={title} usualPressure="column’s" />
      )}
    </>
  );
}

export function ColumnFeeds(): ReactElement {
  const { feeds } = useStudyOf<'column'>();
  return (
    <Card
      title="Feeds"
      actions={<button onClick={() => append('feeds', { flows: {}, vapourFraction: '0 %' })}>Add a feed</button>}
    >
      {feeds.map((feed, at) => {
        const [path, title] = [`feeds.${at}`, `Feed ${at + 1}`];
        return (
          <Feed key={at} feed={feed} at={at} removable={feeds.length > 1}>
            <QuantityField path={`${path}.stage`} label="Stage" name={`${title} stage`} required />
            <FeedState feed={feed} at={at} />
            {(feeds.length > 1 || feed.solvent) && (
              <div className="column-solvent">
                <Check checked={feed.solvent ?? false} onChange={(on) => setField(`${path}.solvent`, on || undefined)}>
                  {title} is a solvent
                </Check>
                <Fault path={`${path}.solvent`} />
              </div>
            )}
          </Feed>
        );
      })}
      <Fault path="feeds" />
    </Card>
  );
}
