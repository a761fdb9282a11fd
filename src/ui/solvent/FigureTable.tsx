import type { ReactElement } from 'react';

/** The figures behind a chart. */
export function FigureTable({
  title,
  headings,
  rows,
}: {
  title: string;
  headings: string[];
  rows: string[][];
}): ReactElement {
  return (
    <table className="data">
      <caption>{title}</caption>
      <thead>
        <tr>
          {headings.map((heading, at) => (
            <th key={at}>{heading}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([first, ...cells], at) => (
          <tr key={at}>
            <th scope="row">{first}</th>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
