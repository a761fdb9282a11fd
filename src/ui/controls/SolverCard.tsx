import type { ReactElement, ReactNode } from 'react';
import type { ModelFormat } from '../../engine/optimization/highs';
import { TIME_LIMIT } from '../../engine/optimization/progress';
import { ask } from '../../worker/client';
import { download } from '../sharing/download';
import { currentStudy } from '../state/study';
import { complain } from '../state/view';
import { Card } from './Card';
import { QuantityField } from './QuantityField';

async function saveModel(format: ModelFormat): Promise<void> {
  const study = currentStudy();
  const text = await ask((engine) => engine.modelFile(study, format));
  if (text !== undefined) download(text, 'text/plain', format);
}

/** The time limit of a study that HiGHS solves, and its model as a file. `children` are the kind's own settings. */
export function SolverCard({ children }: { children?: ReactNode }): ReactElement {
  return (
    <Card title="Solver">
      <div className="row wrap top">
        {children}
        <QuantityField path="timeLimit" label="Time limit" kind="time" placeholder={String(TIME_LIMIT)} />
      </div>
      <div className="row wrap">
        {(['lp', 'mps'] as const).map((format) => (
          <button key={format} onClick={() => void saveModel(format).catch(complain)}>
            Save model as {format.toUpperCase()}
          </button>
        ))}
      </div>
    </Card>
  );
}
