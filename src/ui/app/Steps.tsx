import type { ReactElement } from 'react';
import type { Outcome } from '../../engine/study/runner';
import { counted } from '../controls/words';
import { useSolved } from '../state/outcome';
import { useKind } from '../state/study';
import { KINDS } from './kinds';
import { SolveProgress } from './SolveProgress';
import { goTo, STEPS, useView } from '../state/view';

/** What an optimiser's status says, where it is not "Solved". */
const UNSOLVED: Record<string, string | undefined> = {
  infeasible: 'Infeasible',
  unbounded: 'Unbounded',
  stopped: 'Stopped at the time limit',
};

function summary(outcome: Outcome | null): string {
  if (!outcome) return '';
  if (outcome.result) {
    const { count, countWithinLimits } = outcome.result;
    return counted(count, 'flowsheet') + (countWithinLimits === null ? '' : `, ${countWithinLimits} within the limits`);
  }
  if (outcome.computed) return UNSOLVED[(outcome.computed as { status?: string }).status ?? ''] ?? 'Solved';
  return outcome.issues.length > 0 ? `${counted(outcome.issues.length, 'field')} to complete or correct` : 'No result';
}

export function Steps(): ReactElement {
  const current = useView((view) => view.step);
  const { label, Page } = KINDS[useKind()];
  const { outcome, busy, cancelled, progress } = useSolved();
  const status = cancelled && outcome?.computed ? 'Stopped, with the best so far' : summary(outcome);
  return (
    <nav className="steps" aria-label="Steps">
      {Page && <h2 className="kind">{label}</h2>}
      {(Page ? [] : STEPS).map((step) => (
        <button
          key={step}
          className="tab"
          aria-current={step === current ? 'step' : undefined}
          onClick={() => goTo(step)}
        >
          {step}
        </button>
      ))}
      <span role="status" aria-label="Progress" aria-busy={busy} className="row">
        {busy && <span className="spinner" />}
        {busy && (progress || !outcome?.result) ? 'Solving…' : status}
      </span>
      <SolveProgress />
    </nav>
  );
}
