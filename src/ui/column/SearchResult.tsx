import type { ReactElement } from 'react';
import { beforeAndAfter, conclusion } from '../../engine/study/columnSearch';
import { listed, show } from '../../engine/units/format';
import { FigureTable } from '../charts/FigureTable';
import { LinePlot } from '../charts/LinePlot';
import { ticksOver } from '../charts/ticks';
import { counted } from '../controls/words';
import { Warnings } from '../inspector/Facts';
import type { Search } from './useSearch';

export function Running({ search: { plan, state }, onCancel }: { search: Search; onCancel(): void }): ReactElement {
  return (
    <div className="row">
      <button onClick={onCancel}>Cancel</button>
      <progress aria-label="Share of the trials used" value={state && plan && state.trials / plan.trials} />
      <span>{state?.best ? `Best so far ${show(state.best.annualCost, 'annualMoney')}` : 'Searching…'}</span>
    </div>
  );
}

export function Convergence({ search: { plan, state, workers } }: { search: Search }): ReactElement | null {
  if (!plan || !state) return null;
  const { history, trials, failures } = state;
  const tally = `${counted(trials, 'trial')} on ${counted(workers, 'worker')}; ${failures} had no solution.`;
  if (history.length === 0) return <p className="muted">{tally}</p>;
  const before = plan.before.figures?.annualCost;
  const [size, unit] = history[0].annualCost >= 1e6 ? [1e6, 'M$/yr'] : [1e3, 'k$/yr'];
  const points = history.map((each) => ({ x: each.trials, y: each.annualCost / size }));
  const xTicks = ticksOver(0, trials, 4);
  const level = before === undefined ? [] : [0, Math.max(...xTicks)].map((x) => ({ x, y: before / size }));
  const costs = [...points, ...level].map(({ y }) => y);
  const gains = history.filter((each, at) => each.annualCost !== history[at - 1]?.annualCost);
  return (
    <>
      <LinePlot
        title="Best annual cost"
        unit={unit}
        xLabel="trials"
        height={190}
        xDomain={[0, Math.max(...xTicks)]}
        xTicks={xTicks}
        yTicks={ticksOver(0.99 * Math.min(...costs), Math.max(...costs), 4)}
        curves={[
          { label: 'best', colour: 'var(--accent)', points, dots: true },
          ...(level.length > 0
            ? [{ label: 'before', colour: 'var(--muted)', points: level, dashed: true, width: 1 }]
            : []),
        ]}
      />
      <details>
        <summary className="muted">{tally}</summary>
        <FigureTable
          label="Improvements"
          rows={[
            ['Trials', 'Best annual cost'],
            ...gains.map((each) => [String(each.trials), show(each.annualCost, 'annualMoney')]),
          ]}
        />
      </details>
    </>
  );
}

export function Outcome({ search, onApply }: { search: Search; onApply(): void }): ReactElement {
  const { status, plan, state, error, applied } = search;
  const ending = status === 'done' && plan && state && !error ? conclusion(plan, state) : null;
  const best = state?.best;
  const failure = error ?? (best ? undefined : ending?.verdict);
  if (failure)
    return (
      <p className="message error" role="alert">
        {failure}
      </p>
    );
  const sofar = status === 'cancelled' ? 'The search was cancelled.' : 'The search is running.';
  return (
    <>
      <p className="message" role="status" aria-label="Search">
        {ending?.verdict ?? `${sofar}${best ? ' This is the best column so far.' : ''}`}
      </p>
      <Warnings texts={ending?.warnings ?? []} />
      {plan && best && (
        <>
          <FigureTable
            label="Before and after"
            className="outcome"
            rows={[['Figure', 'Before', 'After'], ...beforeAndAfter(plan, best)]}
          />
          {plan.held.length > 0 && <p className="muted">Also held, as in the column before: {listed(plan.held)}.</p>}
          <div className="row">
            <button disabled={status === 'running' || applied} onClick={onApply}>
              Apply to the study
            </button>
            {applied && <span className="muted">Applied. Undo takes it back.</span>}
          </div>
        </>
      )}
    </>
  );
}
