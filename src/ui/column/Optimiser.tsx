import { useMemo, type ReactElement } from 'react';
import type { Variable } from '../../engine/study/columnVariables';
import { significant } from '../../engine/units/format';
import type { Engine } from '../../worker/client';
import { Check } from '../controls/Field';
import { QuantityField } from '../controls/QuantityField';
import { useOutcome } from '../state/outcome';
import { setField, useStudyOf, valueAt, currentStudy } from '../state/study';
import { useAnswer } from '../state/useAnswer';
import { Convergence, Outcome, Running } from './SearchResult';
import { useSearch } from './useSearch';

function Bounds({ variable: { kind, label, unit, path, now, min, max } }: { variable: Variable }): ReactElement {
  const fixed = valueAt(currentStudy(), `${path}.fixed`) === true;
  const bound = (end: 'min' | 'max', name: string, value: number): ReactElement => (
    <td>
      {!fixed && (
        <QuantityField
          path={`${path}.${end}`}
          label={`${label}, ${name}`}
          layout="bare"
          placeholder={String(value)}
          {...(kind === 'flow' && { kind, suffix: '' })}
        />
      )}
    </td>
  );
  return (
    <tr>
      <th scope="row">
        <Check checked={!fixed} onChange={(on) => setField(`${path}.fixed`, on ? undefined : true)}>
          {unit ? `${label}, ${unit}` : label}
        </Check>
      </th>
      <td>{significant(now, 4)}</td>
      {bound('min', 'from', min)}
      {bound('max', 'to', max)}
    </tr>
  );
}

export function Optimiser({ shown }: { shown: boolean }): ReactElement {
  const study = useStudyOf<'column'>();
  const issues = useOutcome()?.issues ?? [];
  const question = useMemo(() => (shown ? (engine: Engine) => engine.columnSearchSpace(study) : null), [study, shown]);
  const { answer: space } = useAnswer(question);
  const { search, start, cancel, apply } = useSearch();
  const hasSolvent = study.feeds.some(({ solvent }) => solvent);
  if (!space) return <p className="pad muted">{space === null && 'Complete the column first.'}</p>;
  // The answer may still be that for the study before a feed was removed.
  const variables = space.variables.filter(({ path, at }) => !path.startsWith('feeds') || at < study.feeds.length);
  return (
    <div className="optimiser">
      <div className="stack pad">
        <p className="muted">
          Looks for the lowest annual cost that still gives the products.{' '}
          {hasSolvent
            ? 'The cost includes the column that recovers the solvent, and its cooler.'
            : study.feeds.length > 1 && 'Mark a feed as a solvent to vary its flow.'}
        </p>
        <table className="data bounds" aria-label="Variables">
          <thead>
            <tr>
              {['Vary', 'Now', 'From', 'To'].map((title) => (
                <th key={title}>{title}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {variables.map((variable) => (
              <Bounds key={variable.path} variable={variable} />
            ))}
          </tbody>
        </table>
        <div className="fields">
          <QuantityField path="optimise.trials" label="Most trials" placeholder={String(space.trials)} />
          <QuantityField path="optimise.seed" label="Seed" placeholder={String(space.seed)} />
        </div>
        {search?.status === 'running' ? (
          <Running search={search} onCancel={cancel} />
        ) : (
          <div className="row">
            <button className="primary" disabled={issues.length > 0} onClick={() => start(study)}>
              Find the cheapest column
            </button>
            {issues.length > 0 && <span className="muted">Correct the marked fields first.</span>}
          </div>
        )}
        {search && <Convergence search={search} />}
      </div>
      <div className="stack pad">
        {search ? (
          <Outcome search={search} onApply={apply} />
        ) : (
          <p className="muted">The column before and after will be shown here.</p>
        )}
      </div>
    </div>
  );
}
