import type { ReactElement } from 'react';

/** The figures behind a chart. The first row is the heading, and `current` counts the rows below it. */
export function FigureTable({
  label,
  rows: [heading, ...rows],
  className = '',
  current,
  faulty,
  captioned,
}: {
  label: string;
  rows: string[][];
  className?: string;
  current?: number;
  /** For each row, whether it is set in the colour of a fault. */
  faulty?: boolean[];
  /** Shows the label above the table. */
  captioned?: boolean;
}): ReactElement {
  return (
    <table className={`data ${className}`} aria-label={label}>
      {captioned && <caption>{label}</caption>}
      <thead>
        <tr>
          {heading.map((title) => (
            <th key={title}>{title}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, ...cells], at) => (
          <tr key={at} aria-current={at === current || undefined} className={faulty?.[at] ? 'faulty' : undefined}>
            <th scope="row">{name}</th>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
