import { useEffect, useState, type ReactElement } from 'react';
import type { Reranking } from '../../engine/integration/recovery';
import { rerankingRows } from '../../engine/integration/tables';
import { Legend } from '../controls/Letter';
import { Warnings } from '../inspector/Facts';
import type { Shown } from '../state/selection';
import { useStudy } from '../state/study';
import { select, useView } from '../state/view';
import { JobProgress } from './JobProgress';
import { PlantApproach } from './RecoveryPanel';
import { useJob } from './useJob';

const COUNTS = [5, 10, 20, 50];
const SETTLE_MS = 150;

function Order({ ranking, selected }: { ranking: Reranking; selected: string }): ReactElement {
  const { alternatives, label } = ranking;
  const [heading, ...rows] = rerankingRows(ranking);
  const largest = Math.max(...alternatives.flatMap(({ before, after }) => [before.value, after.value])) || 1;
  const moved = alternatives.filter(({ before, after }) => before.place !== after.place).length;
  return (
    <div className="stack pad">
      <p role="status" aria-label="Change of order">
        <b>
          {label}: {moved === 0 ? 'the order stays' : `${moved} of ${alternatives.length} flowsheets change place`}.
        </b>{' '}
        {alternatives[0].before.place === 1
          ? 'The best stays first.'
          : `The new best was in place ${alternatives[0].before.place}.`}
      </p>
      <table className="data heat-order" aria-label="Order with heat recovery">
        <thead>
          <tr>
            {heading.map((title) => (
              <th key={title}>{title}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {alternatives.map(({ sfiles, before, after }, at) => (
            <tr key={sfiles} aria-current={sfiles === selected || undefined}>
              <th scope="row">
                <button className="link" onClick={() => select(sfiles)}>
                  {rows[at][0]}
                </button>
                {[before, after].map(({ value }, stage) => (
                  <i key={stage} style={{ width: `${(100 * value) / largest}%` }} />
                ))}
              </th>
              {rows[at].slice(1).map((cell, column) => (
                <td key={column}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <Warnings texts={ranking.warnings} />
    </div>
  );
}

export function RerankPanel({ shown }: { shown: Shown }): ReactElement {
  const study = useStudy();
  const [count, setCount] = useState(COUNTS[1]);
  const [job, { start, cancel }] = useJob<Reranking>();
  const [again, setAgain] = useState(0);
  useEffect(() => {
    const timer = setTimeout(() => start((engine) => engine.rankWithRecovery(study, count)), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [study, count, again, start]);
  const choose = (top: number): void => {
    setCount(top);
    // A flowsheet can be selected only if the study's own list holds it.
    useView.setState((view) => ({ top: Math.max(view.top, top) }));
  };
  return (
    <div className="heat-page plant">
      <aside className="scroll pad" aria-label="Settings">
        <div className="stack">
          <select aria-label="Flowsheets to rank" value={count} onChange={({ target }) => choose(Number(target.value))}>
            {COUNTS.map((top) => (
              <option key={top} value={top}>
                The best {top} flowsheets
              </option>
            ))}
          </select>
          <div className="row wrap">
            <Legend />
          </div>
          <PlantApproach />
          <p className="muted heat-hint">
            Each flowsheet is designed, and its utilities are brought down to their targets. Both columns come from that
            design with the cheapest mix of utilities, so they can differ from the ranking’s shortcut. Capital stays
            that of the design. The grey bar is without recovery and the blue one with it. Places within 2 % are tied.
          </p>
          <JobProgress job={job} onCancel={cancel} />
          {job.status === 'cancelled' && <button onClick={() => setAgain(again + 1)}>Rank again</button>}
        </div>
      </aside>
      <section
        className="heat-results heat-fading scroll"
        aria-label="Results"
        aria-busy={job.status === 'running'}
        tabIndex={0}
      >
        {job.value && job.status !== 'cancelled' ? (
          <Order ranking={job.value} selected={shown.key} />
        ) : (
          <div className="centred">
            <p className={`message ${job.error ? 'error' : ''}`} role={job.error ? 'alert' : undefined}>
              {job.error ?? (job.status === 'cancelled' ? 'The ranking was cancelled.' : 'Designing the flowsheets…')}
            </p>
          </div>
        )}
      </section>
    </div>
  );
}
