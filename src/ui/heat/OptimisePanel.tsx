import { useCallback, useEffect, useState, type ReactElement } from 'react';
import type { Optimum } from '../../engine/integration/optimise';
import { OBJECTIVES, optimumRows, optimumText, showVariable } from '../../engine/integration/tables';
import type { ProcessVariable } from '../../engine/integration/variables';
import { applyOptimum } from '../../engine/study/heatEdits';
import type { Study } from '../../engine/study/schema';
import type { Engine } from '../../worker/client';
import '../assess/assess.css';
import { FlowsheetChoice } from '../assess/FlowsheetChoice';
import { PriceTable } from '../assess/PriceTable';
import { FigureTable } from '../charts/FigureTable';
import { Check, SelectField, useValue } from '../controls/Field';
import { QuantityField } from '../controls/QuantityField';
import { Warnings } from '../inspector/Facts';
import { useOutcome } from '../state/outcome';
import type { Shown } from '../state/selection';
import { currentStudy, editStudy, setField, useStudy } from '../state/study';
import { useAnswer } from '../state/useAnswer';
import { select } from '../state/view';
import { JobProgress } from './JobProgress';
import { PlantApproach } from './RecoveryPanel';
import { useJob } from './useJob';

const FRACTION = { kind: 'fraction', unit: '%', suffix: '%' } as const;
const FIELDS = {
  purge: FRACTION,
  conversion: FRACTION,
  pressure: { kind: 'pressure', unit: 'atm', suffix: 'atm' },
  reflux: { suffix: '' },
} as const;

function Bounds({ variable }: { variable: ProcessVariable }): ReactElement {
  const { key, kind, label, now } = variable;
  const path = `heat.variables.${key}`;
  const varied = useValue<boolean>(`${path}.vary`) ?? variable.varied;
  return (
    <div className="heat-row">
      <Check checked={varied} onChange={(on) => setField(`${path}.vary`, on)}>
        <span>
          {label} <span className="muted">now {showVariable(variable, now)}</span>
        </span>
      </Check>
      {varied &&
        (['min', 'max'] as const).map((end) => (
          <QuantityField
            key={end}
            path={`${path}.${end}`}
            label={`${label}, ${end === 'min' ? 'from' : 'to'}`}
            layout="bare"
            {...FIELDS[kind]}
            placeholder={showVariable(variable, variable[end]).split(' ')[0]}
          />
        ))}
    </div>
  );
}

export function OptimisePanel({ shown: { key, flowsheet } }: { shown: Shown }): ReactElement {
  const study = useStudy();
  const [job, { start, cancel, clear }] = useJob<Optimum>();
  /** The study as Apply left it. Any other edit drops the result, which is then no longer that study's. */
  const [applied, setApplied] = useState<{ study: Study; key: string }>();
  const isApplied = applied?.study === study && applied.key === key;
  useEffect(() => {
    if (!isApplied) clear();
  }, [study, key, isApplied, clear]);
  const question = useCallback(
    async (engine: Engine) => ({
      variables: await engine.processVariables(study, flowsheet),
      assessment: await engine.assess(study, flowsheet, false),
    }),
    [study, flowsheet],
  );
  const { answer, error } = useAnswer(question);
  const optimum = job.status === 'done' ? job.value : undefined;
  const [ran, setRan] = useState<Study>();
  const run = (): void => {
    setRan(study);
    start((engine) => engine.optimiseProcess(study, flowsheet));
  };
  const apply = (found: Optimum): void => {
    select(key);
    editStudy((draft) => applyOptimum(draft, found));
    setApplied({ study: currentStudy(), key });
  };
  const isPriced = answer !== undefined && answer.assessment.economics.profit.value !== null;
  const inUse = [
    'heat.minApproach',
    ...(answer?.variables ?? []).flatMap((each) => (each.varied ? `heat.variables.${each.key}.` : [])),
  ];
  const isFaulty = useOutcome()?.assessmentIssues?.some(({ path }) => inUse.some((own) => path.startsWith(own)));
  return (
    <div className="heat-page optimise">
      <aside className="scroll pad" aria-label="Variables">
        <div className="stack">
          <FlowsheetChoice label="Flowsheet" selected={key} />
          <div className="heat-rows heat-bounds">
            <div className="heat-row muted" aria-hidden>
              <span>Vary</span>
              <span>From</span>
              <span>To</span>
            </div>
            {answer?.variables.map((variable) => (
              <Bounds key={variable.key} variable={variable} />
            ))}
          </div>
          {answer?.variables.length === 0 && (
            <p className="message">This flowsheet has no purge, reaction or column to vary.</p>
          )}
          <SelectField path="heat.objective" label="Maximise" layout="inline" options={OBJECTIVES} />
          <PlantApproach />
          <p className="muted heat-hint">
            Each trial is balanced and designed at the same feeds and purities, and gets its utilities from the
            transshipment LP. The search finds a local optimum. Capital stays that of each design without recovery: the
            network’s exchangers are not charged.
          </p>
          {job.status === 'running' ? (
            <JobProgress job={job} onCancel={cancel} />
          ) : (
            <button className="primary" disabled={!isPriced || isFaulty || answer.variables.length === 0} onClick={run}>
              Optimise
            </button>
          )}
        </div>
      </aside>
      <section className="heat-results scroll" aria-label="Results" tabIndex={0}>
        <div className="stack pad">
          {(error ?? job.error) && (
            <p className="message error" role="alert">
              {error ?? job.error}
            </p>
          )}
          {job.status === 'cancelled' && <p className="message">The optimisation was cancelled.</p>}
          {optimum && (
            <>
              <div className="row top">
                <p className="message grow" role="status" aria-label="Verdict">
                  {optimumText(optimum)}
                </p>
                <button className="primary" disabled={ran !== study} onClick={() => apply(optimum)}>
                  {ran === study ? 'Apply' : 'Applied'}
                </button>
              </div>
              <FigureTable label="Before and after" rows={optimumRows(optimum)} className="heat-optimum" />
              <Warnings texts={optimum.warnings} />
            </>
          )}
          {!optimum && answer && (
            <>
              <h3>Prices</h3>
              {!isPriced && (
                <p className="message warning">Enter the prices of the feeds and products to optimise the profit.</p>
              )}
              <PriceTable assessment={answer.assessment} />
            </>
          )}
        </div>
      </section>
    </div>
  );
}
