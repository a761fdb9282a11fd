import { useMemo, type ReactElement, type ReactNode } from 'react';
import type { NetworkResult } from '../../engine/pgraph/report';
import { percent, significant } from '../../engine/units/format';
import { Warnings } from '../inspector/Facts';
import { useSolved } from '../state/outcome';
import { select, useView } from '../state/view';
import type { Marked } from './scene';

const STATUS_NAMES = {
  optimal: 'Proven optimal',
  stopped: 'Not proven',
  infeasible: 'Infeasible',
  unbounded: 'Unbounded',
};

export const MAXIMAL = 'maximal';

/** What is marked on the canvas: a ranked structure, by default the best; a solution structure; or nothing. */
export function useChosen(result: NetworkResult | null): { rank?: number; structure?: Marked } {
  const selected = useView((view) => view.selected);
  return useMemo(() => {
    if (!result || selected === MAXIMAL) return {};
    const [list, at] = selected?.split(' ') ?? [];
    const names = list === 'solution' && result.structures.listed.at(Number(at));
    if (names) return { structure: { units: names.map((name) => ({ name })) } };
    const rank = list === 'rank' && Number(at) < result.alternatives.length ? Number(at) : 0;
    return rank < result.alternatives.length ? { rank, structure: result.alternatives[rank] } : {};
  }, [result, selected]);
}

interface Props {
  result: NetworkResult | null;
  /** What the structure of each rank consists of. */
  contents(rank: number): string;
  /** Names the place of a fault, as a way to get there. */
  placeOf?(path: string): ReactNode;
  children?: ReactNode;
}

/** The status of the solve and the best structures, each with a bar for its cost. */
export function Ranking({ result, contents, placeOf, children }: Props): ReactElement {
  const { outcome, busy } = useSolved();
  const { rank } = useChosen(result);
  const largest = Math.max(...(result?.alternatives ?? []).map(({ objective }) => Math.abs(objective)));
  return (
    <section className="pg-ranking side left scroll" aria-label="Results" aria-busy={busy} tabIndex={0}>
      <div className="stack tight pad">
        <div className="row wrap">
          <h2>Best structures</h2>
          {result && (
            <span className={`badge ${result.status === 'optimal' ? '' : 'error'}`}>{STATUS_NAMES[result.status]}</span>
          )}
        </div>
        {!outcome && <p className="muted">Solving…</p>}
        {(outcome?.failure || (result && result.status !== 'optimal')) && (
          <p className="message error" role="alert">
            {outcome?.failure ?? result?.verdict}
          </p>
        )}
        {outcome && outcome.issues.length > 0 && (
          <ul className="stack tight" aria-label="Fields to complete or correct">
            {outcome.issues.slice(0, 20).map(({ path, message }, at) => (
              <li key={at}>
                {placeOf?.(path)}
                {message}
              </li>
            ))}
          </ul>
        )}
        <Warnings texts={result?.warnings ?? []} />
      </div>
      <ol aria-label="Best structures">
        {result?.alternatives.map(({ objective, proven }, at) => (
          <li key={at}>
            <button aria-current={at === rank} onClick={() => select(`rank ${at}`)}>
              <b>{at + 1}</b>
              <span>
                {objective < 0 ? 'Profit' : 'Cost'} <b>{significant(Math.abs(objective), 5)}</b> {result.measures.cost}{' '}
                {!proven && (
                  <span className="badge warning">
                    {result.gap === undefined ? 'not proven, gap unknown' : `gap ${percent(result.gap)} %`}
                  </span>
                )}
              </span>
              <span className="bar" style={{ width: `${(100 * Math.abs(objective)) / (largest || 1)}%` }} />
              <span className="muted">{contents(at)}</span>
            </button>
          </li>
        ))}
      </ol>
      {children}
    </section>
  );
}
