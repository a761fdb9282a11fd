import type { ReactElement } from 'react';
import { show } from '../../engine/units/format';
import type { Job } from './useJob';

export function JobProgress({
  job: { status, progress },
  onCancel,
}: {
  job: Job<unknown>;
  onCancel(): void;
}): ReactElement | null {
  if (status !== 'running') return null;
  return (
    <span className="row wrap heat-progress">
      <span className="muted">
        {progress?.task ?? 'Starting'}
        {progress?.gap !== undefined && `, gap ${show(progress.gap, 'percent')}`}
      </span>
      <progress aria-label="Share done" value={progress?.done} />
      <button onClick={onCancel}>Cancel</button>
    </span>
  );
}
