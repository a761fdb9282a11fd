import { sortLetters } from '../../engine/flowsheet/letters';
import { lettersIn } from '../../engine/study/fromSfiles';
import { useCallback, useState, type ReactElement } from 'react';
import type { Engine } from '../../worker/client';
import { FlowsheetChoice } from '../assess/FlowsheetChoice';
import { Check } from '../controls/Field';
import { Legend } from '../controls/Letter';
import type { Shown } from '../state/selection';
import { setField, useStudy } from '../state/study';
import { useAnswer } from '../state/useAnswer';
import { BeforeAndAfter } from './BeforeAndAfter';
import { CasePicture } from './CasePicture';
import { SiteList } from './SiteList';

export function RetrofitPanel({ shown }: { shown: Shown }): ReactElement {
  const study = useStudy();
  const { key, flowsheet, drawing } = shown;
  const isBase = drawing !== undefined && study.retrofit?.base === drawing.id;
  const [chosen, choose] = useState<string>();
  const question = useCallback(
    async (engine: Engine) => ({ study, key, retrofit: await engine.retrofit(study, flowsheet) }),
    [study, key, flowsheet],
  );
  const { answer, error } = useAnswer(question);
  const retrofit = answer?.retrofit;
  const all = retrofit?.sites.flatMap((site) => site.substitutes.map((substitute) => ({ site, substitute }))) ?? [];
  const { site, substitute } = all.find((each) => each.substitute.sfiles === chosen) ?? all.at(0) ?? {};
  return (
    <div className="retrofit" aria-busy={!error && (answer?.study !== study || answer.key !== key)}>
      <aside className="side left scroll stack pad" aria-label="Substitutes">
        <div className="stack tight">
          <h3>Base case</h3>
          <FlowsheetChoice label="Base case" selected={key} />
          {drawing && (
            <Check checked={isBase} onChange={(on) => setField('retrofit', on ? { base: drawing.id } : undefined)}>
              Open the study on this retrofit
            </Check>
          )}
          <Check checked={study.speculative === true} onChange={(on) => setField('speculative', on || undefined)}>
            Include speculative techniques
          </Check>
        </div>
        {retrofit && <SiteList retrofit={retrofit} chosen={substitute} choose={({ sfiles }) => choose(sfiles)} />}
        {study.note && (
          <details open={isBase}>
            <summary>About this study</summary>
            <p className="reason">{study.note}</p>
          </details>
        )}
      </aside>
      <section className="sheet" aria-label="Diagrams">
        {error && (
          <div className="centred">
            <p className="message error" role="alert">
              This flowsheet cannot be improved yet. {error}
            </p>
          </div>
        )}
        {!error && !retrofit && <p className="centred muted">Looking for substitutes…</p>}
        {retrofit && (
          <>
            <div className="legend">
              <Legend
                letters={sortLetters(
                  [retrofit.base, substitute].flatMap((each) => (each ? lettersIn(each.flowsheet) : [])),
                )}
              />
            </div>
            <CasePicture
              title={substitute ? 'Before' : 'Base case'}
              shown={retrofit.base}
              marked={site?.units ?? retrofit.sites.flatMap(({ units }) => units)}
            />
            {substitute && <CasePicture title="After" shown={substitute} marked={substitute.units} />}
          </>
        )}
      </section>
      <aside className="side scroll stack pad" aria-label="Before and after" tabIndex={0}>
        {retrofit && substitute && <BeforeAndAfter base={retrofit.base} substitute={substitute} />}
        {retrofit && !substitute && (
          <p className="message">
            {retrofit.sites.length > 0
              ? 'No substitute is feasible for the marked units. “Ruled out” gives the reason for each technique.'
              : 'This flowsheet has no separation to replace.'}
          </p>
        )}
      </aside>
    </div>
  );
}
