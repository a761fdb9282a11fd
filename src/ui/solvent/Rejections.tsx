import type { ReactElement } from 'react';
import type { Rejected } from '../../engine/solventSelection/selection';
import { adviceOn, GROUNDS, type RejectionGround } from '../../engine/solventSelection/terms';
import { SolventName, type Choice } from './SolventName';

/** So few are shown at once, without unfolding. */
const FEW = 12;

const REMARKS: Partial<Record<RejectionGround, string>> = {
  reactive: 'left out by rules of thumb, unless you include them',
  learned: 'left out at your request',
};

export function Rejections({ rejected, ...choice }: Choice & { rejected: Rejected[] }): ReactElement {
  return (
    <div className="solvent-rejections">
      {(Object.keys(GROUNDS) as RejectionGround[]).map((ground) => {
        const group = rejected.filter((each) => each.ground === ground);
        if (group.length === 0) return null;
        const remark = group[0].predictedBy ? `as predicted. ${adviceOn(group[0]).slice(0, -1)}` : REMARKS[ground];
        return (
          <details key={ground} open={rejected.length <= FEW}>
            <summary>
              {GROUNDS[ground]} <span className="muted">({[group.length, remark ?? []].flat().join(', ')})</span>
            </summary>
            <table className="data" aria-label={GROUNDS[ground]}>
              <tbody>
                {group.map((solvent) => (
                  <tr key={solvent.name} className={solvent.name === choice.selected ? 'selected' : undefined}>
                    <th scope="row">
                      <SolventName solvent={solvent} {...choice} />
                    </th>
                    <td className="text">{solvent.reason}</td>
                  </tr>
                ))}
              </tbody>
            </table>
          </details>
        );
      })}
    </div>
  );
}
