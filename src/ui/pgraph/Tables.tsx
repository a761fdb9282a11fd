import { useState, type ReactElement, type ReactNode } from 'react';
import { NETWORK_DEFAULTS } from '../../engine/study/pgraphSchema';
import { Card, RemoveButton } from '../controls/Card';
import { Fault, TextField } from '../controls/Field';
import { IconButton } from '../controls/Icon';
import { QuantityField } from '../controls/QuantityField';
import { append, setField, useStudyOf } from '../state/study';
import { addNode, removeParts } from './edits';
import { Adder } from './fields';
import { ArcList, NodeName, NodeNumber, NodeType, numberColumns } from './nodeFields';
import { freshName } from './placing';
import { SIDES } from './scene';

const PAGE = 20;

/** The materials or the units, a page at a time. */
export function NodeTable({ list }: { list: 'materials' | 'units' }): ReactElement {
  const study = useStudyOf<'p-graph'>();
  const [filter, setFilter] = useState('');
  const [wanted, setPage] = useState(0);
  const isUnit = list === 'units';
  const [title, columns] = [isUnit ? 'Operating units' : 'Materials', numberColumns(study, list)];
  const matches = study[list].flatMap(({ name }, at) =>
    name.toLowerCase().includes(filter.toLowerCase()) ? [{ name, at }] : [],
  );
  const last = Math.max(0, Math.ceil(matches.length / PAGE) - 1);
  const page = Math.min(wanted, last);
  const add = (): void => {
    addNode(isUnit ? 'unit' : 'intermediate');
    setFilter('');
    setPage(Infinity);
  };
  const cell = (key: string, content: ReactNode, className = 'text'): ReactElement => (
    <td key={key} className={className}>
      {content}
    </td>
  );
  return (
    <>
      <div className="row wrap pg-tools">
        <button onClick={add}>{isUnit ? 'Add an operating unit' : 'Add a material'}</button>
        <input
          type="search"
          aria-label="Find by name"
          placeholder="Find by name"
          value={filter}
          onChange={({ target }) => setFilter(target.value)}
        />
        {last > 0 && (
          <span className="row">
            <button disabled={page === 0} onClick={() => setPage(page - 1)}>
              Previous
            </button>
            {page * PAGE + 1}–{Math.min((page + 1) * PAGE, matches.length)} of {matches.length}
            <button disabled={page === last} onClick={() => setPage(page + 1)}>
              Next
            </button>
          </span>
        )}
      </div>
      <div className="scroll grow">
        <table className={`data pg-table ${list}`} aria-label={title}>
          <thead>
            <tr>
              {['Name', ...(isUnit ? ['Uses, per size', 'Makes, per size'] : ['Type'])].map((heading) => (
                <th key={heading} className="text">
                  {heading}
                </th>
              ))}
              {columns.map(({ key, label }) => (
                <th key={key}>{label}</th>
              ))}
              <th>
                <span className="hidden-label">Remove</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {matches.slice(page * PAGE, (page + 1) * PAGE).map(({ name, at }) => {
              const common = { node: `${list}.${at}`, layout: 'bare', of: name } as const;
              return (
                <tr key={at}>
                  {cell('name', <NodeName {...common} />, 'text name')}
                  {isUnit
                    ? SIDES.map((side) => cell(side, <ArcList unit={at} side={side} />, 'text arcs'))
                    : cell('type', <NodeType {...common} />)}
                  {columns.map((column) => cell(column.key, <NodeNumber {...common} column={column} />, 'figure'))}
                  {cell(
                    'remove',
                    <IconButton icon="bin" label={`Remove ${name}`} onClick={() => removeParts([common.node])} />,
                  )}
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
    </>
  );
}

export function Exclusions(): ReactElement {
  const { exclusions = [], units } = useStudyOf<'p-graph'>();
  const add = (): void =>
    append('exclusions', {
      name: freshName(
        'ME',
        exclusions.map(({ name }) => name),
      ),
      units: [],
    });
  return (
    <Card
      title="Mutual exclusion"
      hint="At most one unit of each set is built."
      actions={<button onClick={add}>Add a set</button>}
    >
      {exclusions.map((set, at) => (
        <div key={at} className="stack tight">
          <div className="row">
            <TextField path={`exclusions.${at}.name`} label={`Name of set ${at + 1}`} layout="bare" />
            <Adder
              label={`Add a unit to set ${at + 1}`}
              text="Add a unit…"
              names={units.map(({ name }) => name).filter((name) => !set.units.includes(name))}
              onAdd={(name) => append(`exclusions.${at}.units`, name)}
            />
            <RemoveButton path={`exclusions.${at}`} what={`set ${at + 1}`} />
          </div>
          <div className="row wrap">
            {set.units.map((name, k) => (
              <button
                key={k}
                aria-label={`Remove ${name} from set ${at + 1}`}
                onClick={() => setField(`exclusions.${at}.units.${k}`, undefined)}
              >
                {name} ×
              </button>
            ))}
          </div>
          <Fault path={`exclusions.${at}.units`} />
        </div>
      ))}
    </Card>
  );
}

export function Defaults(): ReactElement {
  return (
    <Card
      title="Defaults"
      hint="For the fields that are left empty. An investment counts as investment ÷ payout period."
    >
      <div className="pg-fields three">
        <QuantityField path="defaults.maxFlow" label="Most flow" placeholder="no limit" />
        <QuantityField path="defaults.maxSize" label="Most size" placeholder="no limit" />
        <QuantityField
          path="defaults.payoutPeriod"
          label="Payout period"
          placeholder={String(NETWORK_DEFAULTS.payoutPeriod)}
        />
      </div>
    </Card>
  );
}
