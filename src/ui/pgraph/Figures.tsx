import type { ReactElement } from 'react';
import type { NetworkResult, RankedStructure } from '../../engine/pgraph/report';
import { groupDigits, headed, significant } from '../../engine/units/format';
import { counted } from '../controls/words';
import { select } from '../state/view';
import { KIND_NAMES } from './scene';

/** A table whose rows are a name, then text or numbers. */
export function FigureTable({
  title,
  headings,
  rows,
}: {
  title: string;
  headings: string[];
  rows: (string | number)[][];
}): ReactElement {
  const align = (at: number): string | undefined => (typeof rows[0]?.[at] === 'string' ? 'text' : undefined);
  return (
    <section className="stack tight">
      <h2>{title}</h2>
      <table className="data" aria-label={title}>
        <thead>
          <tr>
            {headings.map((heading, at) => (
              <th key={at} className={align(at)}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, ...cells], row) => (
            <tr key={row}>
              <th scope="row">{name}</th>
              {cells.map((cell, at) => (
                <td key={at} className={align(at + 1)}>
                  {typeof cell === 'number' ? significant(cell, 5) : cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

/** Where the cost of a structure comes from. */
export function Breakdown({ structure, result }: { structure: RankedStructure; result: NetworkResult }): ReactElement {
  const { flow, cost } = result.measures;
  return (
    <>
      <p>
        The total cost is <b>{significant(structure.objective, 6)}</b> {cost}: the sum of the costs below, in which
        income is negative.
      </p>
      <FigureTable
        title="Units that run"
        headings={['Unit', 'Size', headed('Fixed cost', cost), headed('Proportional cost', cost)]}
        rows={structure.units.map(({ name, size, fixedCost, proportionalCost }) => [
          name,
          size,
          fixedCost,
          proportionalCost,
        ])}
      />
      <FigureTable
        title="Materials bought, sold or left over"
        headings={['Material', 'Type', headed('Flow', flow), headed('Cost', cost)]}
        rows={structure.materials
          .filter((each) => each.flow > 0)
          .map((each) => [each.name, KIND_NAMES[each.type], each.flow, each.cost])}
      />
    </>
  );
}

/** What algorithm SSG found. `onShow` is called when one is chosen. */
export function SolutionStructures({ result, onShow }: { result: NetworkResult; onShow(): void }): ReactElement {
  const { count, complete, listed } = result.structures;
  return (
    <>
      <h2>
        {!complete && 'At least '}
        {counted(count, 'solution structure')}
      </h2>
      <p className="muted">
        These are the sets of units that obey the five axioms and the exclusions, whatever their flows and costs.
        {!complete && ' Counting stopped there, and there may be many more.'}
        {listed.length < count && ` The first ${groupDigits(String(listed.length))} found are listed.`}
      </p>
      <ol className="pg-structures" aria-label="Solution structures">
        {listed.map((names, at) => (
          <li key={at}>
            <button className="link" title="Show it in the graph" onClick={() => (select(`solution ${at}`), onShow())}>
              {names.join(', ') || 'No units'}
            </button>
          </li>
        ))}
      </ol>
    </>
  );
}
