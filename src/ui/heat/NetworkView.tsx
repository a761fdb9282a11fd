import { useCallback, useEffect, type ReactElement } from 'react';
import type { Network } from '../../engine/heat/network';
import {
  checkText,
  exchangerRows,
  matchesText,
  networkText,
  UNITS_EXPLAINED,
  unitsText,
} from '../../engine/heat/tables';
import type { Targets } from '../../engine/heat/targets';
import { significant } from '../../engine/units/format';
import type { Engine } from '../../worker/client';
import { FigureTable } from '../charts/FigureTable';
import { csvOf } from '../sharing/csv';
import { download } from '../sharing/download';
import { GridView } from './GridView';
import { JobProgress } from './JobProgress';
import { useJob } from './useJob';

/** Asks for the network of the targets on show. It is memoised, and null while those are out of date. */
export type NetworkQuestion = ((engine: Engine, quick: boolean) => Promise<Network>) | null;

/** The wait after an edit, so that a slider does not start a solve at every step. */
const SETTLE_MS = 150;
const MOST_DRAWN = 120;

/** Shows a network from greedy packing at once, and then the one with the fewest matches. */
export function NetworkView({ targets, question }: { targets: Targets; question: NetworkQuestion }): ReactElement {
  const [job, { start, cancel }] = useJob<{ network: Network; targets: Targets }>();
  const solve = useCallback(() => {
    if (!question) return;
    start(async (engine, show) => {
      const network = await question(engine, true);
      if (network.exchangers.length === network.matches.bound) return { network, targets };
      show({ network, targets });
      return { network: await question(engine, false), targets };
    });
  }, [question, targets, start]);
  useEffect(() => {
    const timer = setTimeout(solve, SETTLE_MS);
    return () => clearTimeout(timer);
  }, [solve]);

  const isCurrent = job.value?.targets === targets && question !== null;
  const { network, targets: drawn = targets } =
    (job.status === 'cancelled' && !isCurrent ? undefined : job.value) ?? {};
  const rows = network && exchangerRows(network, drawn.problem.unit);
  return (
    <div className="stack pad">
      <div className="row wrap heat-status">
        <p className="grow" role="status" aria-label="Matches">
          {network && isCurrent && (
            <>
              <b>{unitsText(network)}</b> {matchesText(network)}
            </>
          )}{' '}
          {job.status === 'cancelled' && 'The search was cancelled.'}
        </p>
        <JobProgress job={job} onCancel={cancel} />
        {job.status === 'cancelled' && <button onClick={solve}>Search again</button>}
        {rows && job.status !== 'running' && (
          <button onClick={() => download(csvOf(rows), 'text/csv', 'csv')}>Save exchangers as CSV</button>
        )}
      </div>
      {network && <p className="muted heat-hint">{UNITS_EXPLAINED}</p>}
      {job.error && (
        <p className="message error" role="alert">
          {job.error}
        </p>
      )}
      {network && rows && (
        <div className="stack heat-fading" aria-busy={!isCurrent}>
          {network.exchangers.length > MOST_DRAWN ? (
            <p className="message">A network of more than {MOST_DRAWN} units is listed, and not drawn.</p>
          ) : (
            <GridView network={network} targets={drawn} />
          )}
          <p className={`message ${network.faults.length > 0 ? 'error' : ''}`}>
            {networkText(network)} {checkText(network)}
          </p>
          <FigureTable label="Exchangers" rows={rows} className="heat-exchangers" />
          <p className="muted">
            Temperatures stand above the streams, and duties below the units. A single circle is a heater or cooler,
            with its utility above it. A percentage is the share of a split stream. Every area rests on one assumed heat
            transfer coefficient, {significant(network.heatTransfer, 4)} W/(m²·K), which is set beside the results.
            Gases need far more area than that gives.
          </p>
        </div>
      )}
    </div>
  );
}
