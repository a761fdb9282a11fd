import { memo, useRef, useState, type ClipboardEvent, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { ASSUMPTIONS } from '../../engine/assessment/assumptions';
import { removeRow, renameRow } from '../../engine/study/heatRows';
import { rowName, type HeatStudy } from '../../engine/study/heatSchema';
import type { HeatTable } from '../../engine/study/heatTable';
import type { AnyStudy } from '../../engine/study/kinds';
import { Card, RemoveButton } from '../controls/Card';
import { Fault, Field, fieldId, SelectField, useValue } from '../controls/Field';
import { IconButton } from '../controls/Icon';
import { QuantityField } from '../controls/QuantityField';
import { useIssue } from '../state/outcome';
import { append, currentStudy, editStudy, useStudyOf } from '../state/study';
import { PasteTable } from './PasteTable';

type List = keyof HeatTable;

/** Each figure's field, its name, and its heading, in which "°" stands for the scale. */
const LISTS = {
  streams: {
    title: 'Streams',
    noun: 'Stream',
    hint: 'Give a heat capacity flow or a duty. A stream that boils or condenses at one temperature needs its duty and type. Rows of one name are segments of one stream.',
    types: { '': 'auto', hot: 'hot', cold: 'cold' },
    added: {},
    figures: [
      ['heatCapacityFlow', 'heat capacity flow', 'CP, kW/K'],
      ['duty', 'duty', 'Duty, kW'],
    ],
  },
  utilities: {
    title: 'Utilities',
    noun: 'Utility',
    hint: 'Optional. The cheapest mix is chosen. A cold utility with a negative price, such as steam raising, earns a credit. ΔT is a utility’s own minimum approach.',
    types: { hot: 'hot', cold: 'cold', furnace: 'furnace' },
    added: { type: 'hot' },
    figures: [
      ['price', 'price', '$/(kW·yr)'],
      ['approach', 'own approach', 'ΔT, K'],
    ],
  },
};

const editHeat = (change: (study: HeatStudy) => void, gesture?: string): void =>
  editStudy((study) => change(study as AnyStudy as HeatStudy), gesture);

/** Each keystroke renames from where the typing began, so that passing through another row's name mixes no bans. */
function NameField({ list, at, title }: { list: List; at: number; title: string }): ReactElement {
  const path = `${list}.${at}.name`;
  const name = useValue<string>(path) ?? '';
  const typing = useRef<{ from: AnyStudy; last: AnyStudy }>(null);
  const rename = (text: string): void => {
    const from = typing.current?.last === currentStudy() ? typing.current.from : currentStudy();
    editHeat((study) => renameRow(Object.assign(study, structuredClone(from)), list, at, text), path);
    typing.current = { from, last: currentStudy() };
  };
  return (
    <Field path={path} label={`${title} name`} layout="bare">
      {(control) => (
        <input
          {...control}
          value={name}
          placeholder={title}
          spellCheck={false}
          autoComplete="off"
          onChange={({ target }) => rename(target.value)}
        />
      )}
    </Field>
  );
}

const Row = memo(function Row({ list, at }: { list: List; at: number }): ReactElement {
  const { noun, types, figures } = LISTS[list];
  const [path, title] = [`${list}.${at}`, `${noun} ${at + 1}`];
  return (
    <div className="heat-row">
      <NameField list={list} at={at} title={title} />
      <SelectField path={`${path}.type`} label={`${title} type`} layout="bare" options={types} />
      {[['supply', 'supply'], ['target', 'target'], ...figures].map(([field, name]) => (
        <QuantityField key={field} path={`${path}.${field}`} label={`${title} ${name}`} layout="bare" />
      ))}
      <IconButton
        icon="close"
        label={`Remove ${title.toLowerCase()}`}
        onClick={() => editHeat((study) => removeRow(study, list, at))}
      />
    </div>
  );
});

export function RowsCard({ list }: { list: List }): ReactElement {
  const { title, noun, hint, added, figures } = LISTS[list];
  const [count, unit] = [useValue<number>(`${list}.length`) ?? 0, useValue<string>('temperatureUnit') ?? 'K'];
  const [pasted, setPasted] = useState<string | null>(null);
  const isEmpty = useIssue(list) !== undefined;
  const catchTable = (event: ClipboardEvent): void => {
    const text = event.clipboardData.getData('text');
    if (!/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    setPasted(text);
  };
  const add = (): void => {
    flushSync(() => append(list, { ...added }));
    document.getElementById(fieldId(`${list}.${count}.name`))?.focus();
  };
  const actions = (
    <>
      <button onClick={() => setPasted('')}>Paste {list}</button>
      <button onClick={add}>Add a {noun.toLowerCase()}</button>
    </>
  );
  return (
    <Card title={title} actions={actions}>
      {count > 0 && (
        <div className="heat-rows" onPaste={catchTable}>
          <div className="heat-row muted" aria-hidden>
            {['Name', 'Type', `Supply, ${unit}`, `Target, ${unit}`, ...figures.map(([, , heading]) => heading)].map(
              (heading) => (
                <span key={heading}>{heading}</span>
              ),
            )}
          </div>
          {Array.from({ length: count }, (_, at) => (
            <Row key={at} list={list} at={at} />
          ))}
        </div>
      )}
      {isEmpty && count > 0 && <Fault path={list} />}
      <p className="muted heat-hint">{hint}</p>
      {pasted !== null && <PasteTable list={list} initial={pasted} onClose={() => setPasted(null)} />}
    </Card>
  );
}

export function Forbidden(): ReactElement {
  const { streams, utilities = [], forbidden = [] } = useStudyOf<'heat'>();
  const names = (side: 'hot' | 'cold'): Record<string, string> => {
    const own = streams.flatMap((row, at) => {
      const fall = parseFloat(String(row.supply)) - parseFloat(String(row.target));
      const type = row.type ?? (fall > 0 ? 'hot' : fall < 0 ? 'cold' : null);
      return type === side ? rowName(row, at, 'streams') : [];
    });
    const served = utilities.flatMap((row, at) =>
      (row.type === 'cold') === (side === 'cold') ? rowName(row, at, 'utilities') : [],
    );
    return Object.fromEntries([...own, ...served].map((name) => [name, name]));
  };
  const options = { hot: names('hot'), cold: names('cold') };
  const [hot, cold] = [options.hot, options.cold].map((each) => Object.keys(each).at(0));
  const add = (
    <button disabled={!hot || !cold} onClick={() => append('forbidden', { hot, cold })}>
      Forbid a match
    </button>
  );
  return (
    <Card title="Forbidden matches" actions={add}>
      {forbidden.map((_, at) => (
        <div key={at} className="heat-ban">
          {(['hot', 'cold'] as const).map((side) => (
            <SelectField
              key={side}
              path={`forbidden.${at}.${side}`}
              label={`Forbidden match ${at + 1}, ${side} side`}
              layout="bare"
              options={options[side]}
            />
          ))}
          <RemoveButton path={`forbidden.${at}`} what={`forbidden match ${at + 1}`} />
        </div>
      ))}
    </Card>
  );
}

export function AssumptionField({ name }: { name: keyof typeof ASSUMPTIONS }): ReactElement {
  const { label, unit, value } = ASSUMPTIONS[name];
  return (
    <QuantityField
      path={`assumptions.${name}`}
      label={label}
      layout="inline"
      suffix={unit}
      placeholder={String(value)}
    />
  );
}

export function Costing(): ReactElement {
  return (
    <Card title="Cost of the network">
      {(['heatTransfer', 'costIndex', 'interest', 'years'] as const).map((name) => (
        <AssumptionField key={name} name={name} />
      ))}
    </Card>
  );
}
