import { memo, useState, type ClipboardEvent, type ReactElement } from 'react';
import { ASSUMPTIONS } from '../../engine/assessment/assumptions';
import { rowName } from '../../engine/study/heatSchema';
import type { HeatTable } from '../../engine/study/heatTable';
import { Card, RemoveButton } from '../controls/Card';
import { Fault, SelectField, TextField, useValue } from '../controls/Field';
import { QuantityField } from '../controls/QuantityField';
import { useIssue } from '../state/outcome';
import { append, useStudyOf } from '../state/study';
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
    hint: 'Optional. The cheapest mix is chosen. ΔT is a utility’s own minimum approach.',
    types: { hot: 'hot', cold: 'cold', furnace: 'furnace' },
    added: { type: 'hot' },
    figures: [
      ['price', 'price', '$/(kW·yr)'],
      ['approach', 'own approach', 'ΔT, K'],
    ],
  },
};

const Row = memo(function Row({ list, at }: { list: List; at: number }): ReactElement {
  const { noun, types, figures } = LISTS[list];
  const [path, title] = [`${list}.${at}`, `${noun} ${at + 1}`];
  return (
    <div className="heat-row">
      <TextField path={`${path}.name`} label={`${title} name`} layout="bare" placeholder={title} />
      <SelectField path={`${path}.type`} label={`${title} type`} layout="bare" options={types} />
      {[['supply', 'supply'], ['target', 'target'], ...figures].map(([field, name]) => (
        <QuantityField key={field} path={`${path}.${field}`} label={`${title} ${name}`} layout="bare" />
      ))}
      <RemoveButton path={path} what={title.toLowerCase()} />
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
  const actions = (
    <>
      <button onClick={() => setPasted('')}>Paste {list}</button>
      <button onClick={() => append(list, { ...added })}>Add a {noun.toLowerCase()}</button>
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

export function Costing(): ReactElement {
  return (
    <Card title="Cost of the network">
      {(['heatTransfer', 'costIndex', 'interest', 'years'] as const).map((name) => {
        const { label, unit, value } = ASSUMPTIONS[name];
        return (
          <QuantityField
            key={name}
            path={`assumptions.${name}`}
            label={label}
            layout="inline"
            suffix={unit}
            placeholder={String(value)}
          />
        );
      })}
    </Card>
  );
}
