import { useState, type ReactElement } from 'react';
import type { Design } from '../../engine/design/results';
import { streamTable, TABLE_BASES, type TableBasis } from '../../engine/design/streamTable';
import { significant } from '../../engine/units/format';
import { Named } from '../controls/Letter';
import { csvOf } from '../sharing/csv';
import { download } from '../sharing/download';
import { pick, useView } from '../state/view';

/** An amount below this share of its stream's largest is shown as a trace. */
const TRACE = 1e-12;

export function StreamTable({ design }: { design: Design }): ReactElement {
  const [basis, setBasis] = useState<TableBasis>('mole');
  const parts = useView((view) => view.parts);
  const { streams, components } = design;
  const rows = streamTable(design, components, basis);
  const largest = streams.map((_, at) =>
    Math.max(...rows.map(({ letter, values }) => (letter ? Number(values[at]) : 0))),
  );
  const text = (value: number | string, at: number, isAmount: boolean): string => {
    if (typeof value === 'string') return value;
    return isAmount && value > 0 && value < TRACE * largest[at] ? 'trace' : significant(value, 4);
  };
  const save = (): void =>
    download(
      csvOf([
        ['Stream', 'Unit', ...streams.map(({ name }) => name)],
        ...rows.map(({ label, unit, values }) => [label, unit, ...values]),
      ]),
      'text/csv',
      'streams.csv',
    );
  const marked = (at: number): string => (parts.includes(streams[at].id) ? 'marked' : '');
  return (
    <section className="streams scroll" aria-label="Stream table" tabIndex={0}>
      <table className="data">
        <thead>
          <tr>
            <th>
              <span className="row">
                <select
                  aria-label="Components in"
                  value={basis}
                  onChange={({ target }) => setBasis(target.value as TableBasis)}
                >
                  {Object.entries(TABLE_BASES).map(([value, label]) => (
                    <option key={value} value={value}>
                      {label}
                    </option>
                  ))}
                </select>
                <button className="link" onClick={save}>
                  Save CSV
                </button>
              </span>
            </th>
            {streams.map(({ id, name }, at) => (
              <th key={id} scope="col" className={marked(at)}>
                <button className="link" onClick={() => pick([id])}>
                  {name}
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ label, unit, letter, values }) => (
            <tr key={letter ?? label}>
              <th scope="row">
                {letter ? <Named letter={letter} name={label} /> : label}{' '}
                {!letter && <span className="muted">{unit}</span>}
              </th>
              {values.map((value, at) => (
                <td
                  key={at}
                  className={`${marked(at)} ${typeof value === 'string' || (letter && value < 1e-4 * largest[at]) ? 'muted' : ''}`}
                >
                  {text(value, at, letter !== undefined)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
