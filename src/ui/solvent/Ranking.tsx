import { useState, type ReactElement } from 'react';
import type { RankedSolvent, Selection } from '../../engine/solventSelection/selection';
import { PROPERTIES, propertyText, USES } from '../../engine/solventSelection/terms';
import { percent, significant } from '../../engine/units/format';
import { SolventName, type Choice } from './SolventName';

const ORDERS = { rank: 'Score', costRank: 'Cost' };
type Order = keyof typeof ORDERS;

/** Solvents that all have a score, or that all only concentrate and are placed by purity. */
export function Ranking({
  selection: { use, properties },
  solvents,
  ...choice
}: Choice & { selection: Selection; solvents: RankedSolvent[] }): ReactElement {
  const [order, setOrder] = useState<Order>('rank');
  const [{ purities, sequel }] = solvents;
  const labels = sequel ? { ...ORDERS, rank: 'Purity' } : ORDERS;
  const span = (part: string): number => properties.filter((name) => PROPERTIES[name].part === part).length;
  return (
    <table className="data solvent-ranking" aria-label={sequel ? 'Solvents that only concentrate' : 'Ranked solvents'}>
      <thead>
        <tr>
          <td colSpan={4} />
          {purities && (
            <th colSpan={2} scope="colgroup">
              Purity, mol %
            </th>
          )}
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
              <button className="link" title={`Sort by ${labels[name].toLowerCase()}`} onClick={() => setOrder(name)}>
                {labels[name]}
                {name === order && <span aria-hidden> ▴</span>}
              </button>
              {name === 'costRank' && ' M$/yr'}
            </th>
          ))}
          {purities && ['Extract', 'Raffinate'].map((name) => <th key={name}>{name}</th>)}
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
              <td className="solvent-score">{solvent.score ?? 'missed'}</td>
              <td>{significant(solvent.annualCost / 1e6)}</td>
              {solvent.purities && (
                <>
                  <td>{percent(solvent.purities.extract)}</td>
                  <td>{percent(solvent.purities.raffinate)}</td>
                </>
              )}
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
      {rank !== undefined && (
        <>
          <span className="hidden-label">, rank </span>
          <small title="Rank">{rank}</small>
        </>
      )}
    </td>
  );
}
