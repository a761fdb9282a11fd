import type { ReactElement } from 'react';
import { percent } from '../../engine/units/format';
import { solveAgain, stopSolving, useSolved } from '../state/outcome';

/** Shows how far a solve has come, and lets the user stop it. */
export function SolveProgress(): ReactElement | null {
  const { busy, progress, cancelled } = useSolved();
  if (cancelled) return <button onClick={solveAgain}>Solve again</button>;
  if (!busy || !progress) return null;
  return (
    <span className="row solve-progress">
      {progress.task}
      {progress.gap !== undefined && `, gap ${percent(progress.gap)}`}
      <progress aria-label="Share done" value={progress.done} />
      <button onClick={stopSolving}>Cancel</button>
    </span>
  );
}
