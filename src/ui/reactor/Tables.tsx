import type { ReactElement, ReactNode } from 'react';
import type { ReactorResult } from '../../engine/kinetics/report';
import { REACTOR_TYPES } from '../../engine/study/reactorSchema';
import { HOUR } from '../../engine/units/constants';
import { show, significant } from '../../engine/units/format';
import { Card } from '../controls/Card';
import { Named } from '../controls/Letter';
import { setField } from '../state/study';

type Props = { result: ReactorResult };

/** A heading is a label, or a label and its unit. The first cell of each row heads it. */
export function Table({
  name,
  headings,
  rows,
}: {
  name: string;
  headings: (string | string[])[];
  rows: ReactNode[][];
}): ReactElement {
  return (
    <div className="reactor-table">
      <table className="data" aria-label={name}>
        <thead>
          <tr>
            {headings.map((heading, at) => (
              <th key={at} scope="col">
                {[heading].flat().map((line) => (
                  <div key={line}>{line}</div>
                ))}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([head, ...cells], row) => (
            <tr key={row}>
              <th scope="row">{head}</th>
              {cells.map((cell, at) => (
                <td key={at}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function duty(value: number | null): ReactNode {
  if (value === null)
    return (
      <span className="muted" title="It needs every heat of reaction, and a heat capacity if the temperature changes.">
        no heat data
      </span>
    );
  return value === 0 ? 'none' : `${show(Math.abs(value), 'duty')} ${value < 0 ? 'removed' : 'added'}`;
}

export function ReactorTable({ result: { reactors, key } }: Props): ReactElement {
  return (
    <div className="card reactor-summary">
      <Table
        name="Reactors"
        headings={['Reactor', 'Residence time', 'Volume', 'Outlet', 'Hottest', `Conversion of ${key}`, 'Heat duty']}
        rows={reactors.map((each, at) => [
          `${at + 1} · ${REACTOR_TYPES[each.type]}`,
          show(each.residenceTime, 'time'),
          each.volume < 0.1 ? `${significant(1e3 * each.volume)} L` : show(each.volume, 'volume'),
          show(each.temperature, 'temperature'),
          show(each.peakTemperature, 'temperature'),
          show(each.conversion, 'percent'),
          duty(each.duty),
        ])}
      />
    </div>
  );
}

export function OutletTable({ result: { species, key } }: Props): ReactElement {
  return (
    <div className="card reactor-summary">
      <Table
        name="Outlet"
        headings={['Outlet', 'mol/L', 'kmol/h', 'Conversion', ['Selectivity', `mol/mol ${key}`]]}
        rows={species.map(({ letter, name, outlet, flow, conversion, selectivity }) => [
          <Named key={letter} letter={letter} name={name === letter ? '' : name} />,
          significant(outlet, 4),
          significant(flow * HOUR, 4),
          show(conversion, 'percent'),
          significant(selectivity),
        ])}
      />
    </div>
  );
}

export function SteadyStates({ result: { reactors, species, key } }: Props): ReactNode {
  return reactors.map(({ steadyStates, state }, at) => {
    if (steadyStates.length < 2) return null;
    const title = `Steady states of reactor ${at + 1}`;
    return (
      <Card
        key={at}
        title={title}
        hint="Which one the tank runs in depends on how it is started. Choose the one to use."
      >
        <Table
          name={title}
          headings={[
            'State',
            'Temperature',
            `Conversion of ${key}`,
            ...species.map(({ letter }) => `${letter}, mol/L`),
          ]}
          rows={steadyStates.map(({ stable, temperature, conversion, concentrations }, n) => [
            <label key={n} className="check">
              <input
                type="radio"
                name={title}
                checked={state === n + 1}
                onChange={() => setField(`reactors.${at}.state`, n + 1)}
              />
              {n + 1} · {stable ? 'stable' : 'unstable'}
            </label>,
            show(temperature, 'temperature'),
            show(conversion, 'percent'),
            ...concentrations.map((value) => significant(value, 4)),
          ])}
        />
      </Card>
    );
  });
}
