import type { ReactElement } from 'react';
import { show } from '../../engine/units/format';
import { solveAgain, stopSolving, useSolved } from '../state/outcome';

/** Shows how far a solve has come, and lets the user stop it. */
export function SolveProgress(): ReactElement | null {
  const { busy, progress, cancelled } = useSolved();
  if (cancelled)
    return (
      <button className="solve-again" onClick={solveAgain}>
        Solve again
      </button>
    );
  if (!busy || !progress) return null;
  return (
    <span className="row solve-progress">
      {progress.task}
      {progress.best !== undefined && `, best ${progress.best}`}
      {progress.gap !== undefined && `, gap ${show(progress.gap, 'percent')}`}
      <progress aria-label="Share done" value={progress.done} />
      <button onClick={stopSolving}>Cancel</button>
    </span>
  );
}
