import { useCallback, type ReactElement } from 'react';
import { DEFAULT_ASSUMPTIONS } from '../../engine/assessment/assumptions';
import { baselineText, recoveryRows } from '../../engine/integration/tables';
import { TIME_LIMIT } from '../../engine/optimization/progress';
import { heatStudyOf } from '../../engine/study/heatEdits';
import { listed } from '../../engine/units/format';
import type { Engine } from '../../worker/client';
import { FlowsheetChoice } from '../assess/FlowsheetChoice';
import { FigureTable } from '../charts/FigureTable';
import { SelectField } from '../controls/Field';
import { Legend } from '../controls/Letter';
import { QuantityField } from '../controls/QuantityField';
import { useRigour } from '../design/useDesign';
import { openAndKeep } from '../library/opening';
import type { Shown } from '../state/selection';
import { useStudy } from '../state/study';
import { useAnswer } from '../state/useAnswer';
import { ApproachSlider } from './ApproachSlider';
import { AssumptionField } from './Forms';
import { HeatViews, SCALES } from './HeatViews';

/** The approach between the process streams of a synthesis study. */
export function PlantApproach(): ReactElement {
  const usual = Number(useStudy().assumptions?.approach) || DEFAULT_ASSUMPTIONS.approach;
  return <ApproachSlider path="heat.minApproach" usual={usual} />;
}

export function RecoveryPanel({ shown: { key, flowsheet } }: { shown: Shown }): ReactElement {
  const [study, { rigorous }] = [useStudy(), useRigour()];
  const question = useCallback(
    async (engine: Engine) => ({ study, flowsheet, recovery: await engine.heatRecovery(study, flowsheet, rigorous) }),
    [study, flowsheet, rigorous],
  );
  const network = useCallback(
    (engine: Engine, quick: boolean) => engine.plantNetwork(study, flowsheet, rigorous, quick),
    [study, flowsheet, rigorous],
  );
  const { answer, error } = useAnswer(question);
  const recovery = answer?.recovery;
  const isCurrent = answer?.study === study && answer.flowsheet === flowsheet;
  const hasStreams = recovery !== undefined && recovery.targets.problem.streams.length > 0;
  return (
    <div className="heat-page plant">
      <aside className="scroll pad" aria-label="Savings">
        <div className="stack">
          <FlowsheetChoice label="Flowsheet" selected={key} />
          <div className="row wrap">
            <Legend />
          </div>
          <PlantApproach />
          <SelectField path="heat.temperatureUnit" label="Show temperatures in" layout="inline" options={SCALES} />
          {recovery && <FigureTable label="Savings" rows={recoveryRows(recovery)} className="heat-savings" />}
          <p className="muted heat-hint">
            The streams are the heaters, coolers, condensers and reboilers of the {rigorous ? 'rigorous' : 'shortcut'}{' '}
            design, and the reactor’s heat. The utilities are the study’s, and keep its own approach.{' '}
            {recovery && baselineText(recovery)}{' '}
            {recovery &&
              recovery.leftOut.length > 0 &&
              `Scraped or very small, and left on their utilities: ${listed(recovery.leftOut)}.`}
          </p>
          <AssumptionField name="heatTransfer" />
          <QuantityField
            path="heat.timeLimit"
            label="Time limit for the matches"
            layout="inline"
            kind="time"
            placeholder={String(TIME_LIMIT)}
          />
          <button
            disabled={!hasStreams || !isCurrent}
            onClick={() => recovery && openAndKeep(heatStudyOf(recovery.targets.problem, study))}
          >
            Open as a heat study
          </button>
        </div>
      </aside>
      <section className="heat-results heat-fading" aria-label="Results" aria-busy={!isCurrent && !error}>
        {hasStreams ? (
          <HeatViews shown={recovery.targets} network={isCurrent ? network : null} />
        ) : (
          <div className="centred">
            <p className={`message ${error ? 'error' : ''}`} role={error ? 'alert' : undefined}>
              {error ?? (recovery ? 'This flowsheet has no stream to heat or cool.' : 'Finding the streams…')}
            </p>
          </div>
        )}
      </section>
    </div>
  );
}
