import { useState, type ReactElement } from 'react';
import type { RankedSolvent, Selection } from '../../engine/solventSelection/selection';
import { PROPERTIES, propertyText, USES } from '../../engine/solventSelection/terms';
import { significant } from '../../engine/units/format';
import { SolventName, type Choice } from './SolventName';

const ORDERS = { rank: 'Score', costRank: 'Cost' };
type Order = keyof typeof ORDERS;

/** Solvents that are given in the order of their scores. */
export function Ranking({
  selection: { use, properties },
  solvents,
  ...choice
}: Choice & { selection: Selection; solvents: RankedSolvent[] }): ReactElement {
  const [order, setOrder] = useState<Order>('rank');
  const span = (part: string): number => properties.filter((name) => PROPERTIES[name].part === part).length;
  return (
    <table className="data solvent-ranking" aria-label="Ranked solvents">
      <thead>
        <tr>
          <td colSpan={4} />
          <th colSpan={span('unit')} scope="colgroup">
            {USES[use].unit}
            {use === 'extractive' && ', least'}
          </th>
          <th colSpan={span('recovery')} scope="colgroup">
            Recovery column{use !== 'entrainer' && ', least'}
          </th>
          <td />
        </tr>
        <tr>
          <th>No.</th>
          <th className="text">Solvent</th>
          {(Object.keys(ORDERS) as Order[]).map((name) => (
            <th key={name} aria-sort={name === order ? 'ascending' : undefined}>
              <button className="link" title={`Sort by ${ORDERS[name].toLowerCase()}`} onClick={() => setOrder(name)}>
                {ORDERS[name]}
                {name === order && <span aria-hidden> ▴</span>}
              </button>
              {name === 'costRank' && ' M$/yr'}
            </th>
          ))}
          {properties.map((name) => (
            <th key={name}>
              {PROPERTIES[name].label} {PROPERTIES[name].unit}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {solvents
          .toSorted((a, b) => a[order] - b[order])
          .map((solvent) => (
            <tr
              key={solvent.name}
              className={solvent.name === choice.selected ? 'selected' : undefined}
              onClick={() => choice.onSelect(solvent.name)}
            >
              <td>{solvent.rank}</td>
              <th className="text" scope="row">
                <SolventName solvent={solvent} {...choice} />
              </th>
              <td className="solvent-score">{solvent.score}</td>
              <Ranked text={significant(solvent.annualCost / 1e6)} rank={solvent.costRank} />
              {properties.map((name) => (
                <Ranked key={name} text={propertyText(name, solvent.values[name])} rank={solvent.ranks[name]} />
              ))}
            </tr>
          ))}
      </tbody>
    </table>
  );
}

function Ranked({ text, rank }: { text: string; rank?: number }): ReactElement {
  return (
    <td>
      {text}
      <span className="hidden-label">, rank </span>
      <small className="muted">{rank}</small>
    </td>
  );
}
