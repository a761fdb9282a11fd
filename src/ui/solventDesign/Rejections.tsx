import type { ReactElement } from 'react';
import type { SolventDesign } from '../../engine/solventDesign/design';
import { groupDigits } from '../../engine/units/format';

/** The tests in their order, each with a bar of the molecules that pass it and those that it rejects. */
export function Rejections({ design: { built, rejections } }: { design: SolventDesign }): ReactElement | null {
  if (rejections.length === 0) return null;
  const share = (count: number): string => `${(100 * count) / Math.max(built, 1)}%`;
  return (
    <table className="data camd-rejections" aria-label="Rejections">
      <thead>
        <tr>
          <th>Target, in the order tested</th>
          <th>Rejected</th>
          <th>Left</th>
          <th>
            <span className="hidden-label">Share of all built</span>
          </th>
        </tr>
      </thead>
      <tbody>
        {rejections.map(({ target, label, rejected, left }) => (
          <tr key={target}>
            <th>{label}</th>
            <td>{groupDigits(String(rejected))}</td>
            <td>{groupDigits(String(left))}</td>
            <td className="camd-bar">
              <span style={{ width: share(left) }} />
              <span style={{ width: share(rejected) }} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
