import type { ReactElement, ReactNode } from 'react';
import type { FeedSpec } from '../../engine/study/schema';
import { Card, RemoveButton } from '../controls/Card';
import { Fault, SelectField } from '../controls/Field';
import { Named, useNames } from '../controls/Letter';
import { QuantityField, UnitSelect } from '../controls/QuantityField';
import { useOutcome } from '../state/outcome';
import { append, emptyStudy, setField, useStudy } from '../state/study';
import { flowUnit, restated, withFlowUnit } from './feedEdits';

/** Temperature and pressure, which default to 25 °C and `usualPressure`. */
export function Conditions({
  path,
  owner,
  usualPressure = '1',
}: {
  path: string;
  owner: string;
  usualPressure?: string;
}): ReactElement {
  return (
    <>
      <QuantityField
        path={`${path}.temperature`}
        label="Temperature"
        name={`${owner} temperature`}
        kind="temperature"
        unit="°C"
        placeholder="25"
      />
      <QuantityField
        path={`${path}.pressure`}
        label="Pressure"
        name={`${owner} pressure`}
        kind="pressure"
        unit="atm"
        placeholder={usualPressure}
      />
    </>
  );
}

/** `children` are the fields of the feed's state, if those are not its temperature and pressure. */
export function Feed({
  feed,
  at,
  removable,
  children,
}: {
  feed: FeedSpec;
  at: number;
  removable: boolean;
  children?: ReactNode;
}): ReactElement {
  const names = useNames('own');
  const components = useOutcome()?.components;
  const [path, title, unit] = [`feeds.${at}`, `Feed ${at + 1}`, flowUnit(feed)];
  const molarMass = (letter: string): number => components?.find((each) => each.letter === letter)?.compound?.Mw ?? 1;
  const byFractions = feed.fractions !== undefined;
  return (
    <div className="item stack">
      <div className="row">
        <h3 className="grow">{title}</h3>
        <select
          aria-label={`${title} is given as`}
          value={byFractions ? 'fractions' : 'flows'}
          onChange={() => setField(path, restated(feed, molarMass))}
        >
          <option value="flows">Flows</option>
          <option value="fractions">Total and fractions</option>
        </select>
        {!byFractions && (
          <UnitSelect
            kind="flow"
            label={`${title} flow unit`}
            value={unit}
            onChange={(chosen) => setField(path, withFlowUnit(feed, chosen, Object.keys(names)))}
          />
        )}
        {removable && <RemoveButton path={path} what={title.toLowerCase()} />}
      </div>
      {byFractions && (
        <div className="fields">
          <QuantityField path={`${path}.total`} label="Total flow" name={`${title} total flow`} kind="flow" />
          <SelectField
            path={`${path}.basis`}
            label="Fractions are by"
            name={`${title} basis`}
            options={{ mole: 'mole', mass: 'mass' }}
          />
        </div>
      )}
      <div className="stack tight">
        {Object.entries(names).map(([letter, name]) => (
          <QuantityField
            key={`${letter} ${byFractions}`}
            path={`${path}.${byFractions ? 'fractions' : 'flows'}.${letter}`}
            label={<Named letter={letter} name={name} />}
            name={`${title} ${byFractions ? 'fraction' : 'flow'} of ${name || letter}`}
            layout="inline"
            placeholder="0"
            required={!byFractions}
            {...(byFractions
              ? { kind: 'fraction', unit: '%', suffix: feed.basis === 'mass' ? 'wt %' : 'mol %' }
              : { kind: 'flow', unit, suffix: unit })}
          />
        ))}
      </div>
      <Fault path={path} />
      <div className="fields">{children ?? <Conditions path={path} owner={title} />}</div>
    </div>
  );
}

export function Feeds(): ReactElement {
  const { feeds } = useStudy();
  return (
    <Card title="Feeds" actions={<button onClick={() => append('feeds', emptyStudy().feeds[0])}>Add a feed</button>}>
      {feeds.map((feed, at) => (
        <Feed key={at} feed={feed} at={at} removable={feeds.length > 1} />
      ))}
      <Fault path="feeds" />
    </Card>
  );
}
