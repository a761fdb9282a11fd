import { useCallback, useMemo, type ReactElement } from 'react';
import type { Assessment } from '../../engine/sustainability/results';
import type { Engine } from '../../worker/client';
import { Waiting } from '../app/Blocked';
import FlowsheetCanvas from '../canvas/FlowsheetCanvas';
import { useDiagram } from '../canvas/useDiagram';
import { Check } from '../controls/Field';
import { Legend } from '../controls/Letter';
import { Failures, Working } from '../design/Rigour';
import { useRigour } from '../design/useDesign';
import { Warnings } from '../inspector/Facts';
import { useOutcome } from '../state/outcome';
import { useSelected, type Shown } from '../state/selection';
import { useStudy } from '../state/study';
import { useAnswer } from '../state/useAnswer';
import './assess.css';
import { Details } from './Details';
import { FlowsheetChoice } from './FlowsheetChoice';
import { HotSpots, marked } from './HotSpots';
import { Summary } from './Summary';

function Sheet({ shown, assessment }: { shown: Shown; assessment?: Assessment }): ReactElement {
  const plain = useDiagram(shown.flowsheet, shown.alternative, shown.review?.faults);
  const diagram = useMemo(() => plain && marked(plain, assessment?.hotSpots ?? []), [plain, assessment]);
  return (
    <section className="sheet" aria-label="Diagram">
      <div className="legend">{shown.flowsheet.dialect !== 'sfiles2' && <Legend flowsheet={shown.flowsheet} />}</div>
      {diagram && <FlowsheetCanvas diagram={diagram} sfiles={shown.key} />}
    </section>
  );
}

export default function Assess(): ReactElement {
  const [study, outcome, shown] = [useStudy(), useOutcome(), useSelected()];
  const { rigorous } = useRigour();
  const [key, flowsheet] = [shown?.key, shown?.flowsheet];
  const question = useCallback(
    async (engine: Engine) =>
      flowsheet && { key, rigorous, assessment: await engine.assess(study, flowsheet, rigorous) },
    [study, key, flowsheet, rigorous],
  );
  // The last answer stays while a price is typed, so that its field keeps the focus.
  const { answer, error } = useAnswer(question);
  if (!shown) return <Waiting outcome={outcome} />;
  const assessment = answer?.assessment;
  const isCurrent = answer?.key === key && answer?.rigorous === rigorous;
  return (
    <div className="assess" aria-busy={!isCurrent && !error}>
      <aside className="summary side left scroll stack pad" aria-label="Summary">
        <h2 className="hidden-label">Assessment</h2>
        <FlowsheetChoice label="Flowsheet to assess" selected={shown.key} />
        <Check checked={rigorous} onChange={(on) => useRigour.setState({ rigorous: on })}>
          Rigorous columns
        </Check>
        {error && (
          <p className="message error" role="alert">
            {error}
          </p>
        )}
        {!isCurrent && !error && rigorous && <Working />}
        {assessment && <Failures messages={assessment.failures} />}
        {assessment && <Warnings texts={assessment.warnings} />}
        {assessment && <Summary assessment={assessment} />}
      </aside>
      <Sheet shown={shown} assessment={isCurrent ? assessment : undefined} />
      <aside className="spots side scroll stack pad" aria-label="Findings">
        {assessment && <HotSpots assessment={assessment} />}
      </aside>
      {assessment && <Details assessment={assessment} />}
    </div>
  );
}
