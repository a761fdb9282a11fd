import type { ReactElement } from 'react';
import type { Outcome } from '../../engine/study/runner';
import { capitalised } from '../../engine/units/format';
import { fieldId, useIsChecked } from '../controls/Field';
import { setField, useStudy } from '../state/study';
import { goTo, useView, type Step } from '../state/view';

/** Where each part of a study is edited, and what it is called there. */
const SECTIONS: Record<string, [Step, string] | undefined> = {
  components: ['Define', 'Compound'],
  feeds: ['Define', 'Feed'],
  reactor: ['Define', 'Reactor'],
  reactions: ['Define', 'Reaction'],
  reactors: ['Define', 'Reactor'],
  inletTemperature: ['Define', 'Inlet temperature'],
  solventRatio: ['Define', 'Solvent ratio'],
  solventPrices: ['Define', 'Price of'],
  plainVolatility: ['Define', 'Volatility'],
  products: ['Define', 'Product'],
  together: ['Define', 'Kept together'],
  specifications: ['Define', 'Specification'],
  purge: ['Define', 'Purge'],
  refluxFactor: ['Define', 'Reflux'],
  pressures: ['Define', 'Column pressure'],
  streams: ['Define', 'Stream'],
  utilities: ['Define', 'Utility'],
  forbidden: ['Define', 'Forbidden match'],
  minApproach: ['Define', 'Minimum approach'],
  thermo: ['Define', 'NRTL'],
  assumptions: ['Define', 'Assumption'],
  thresholds: ['Analyse', 'Threshold'],
  verdicts: ['Analyse', 'Verdict'],
  techniques: ['Groups', 'Techniques'],
  groups: ['Groups', 'Groups'],
  materials: ['Groups', 'Material'],
  ranking: ['Alternatives', 'Weights'],
  limits: ['Alternatives', 'Limits'],
};

function placeOf(path: string): string {
  const [section, ...rest] = path.split('.');
  const which = rest
    .filter((key) => /^(\d+|[A-Z]\d*)$/.test(key))
    .map((key) => (/^\d/.test(key) ? Number(key) + 1 : key));
  return [rest[0] === 'reactions' ? 'Reaction' : (SECTIONS[section]?.[1] ?? capitalised(section)), which.join(', ')]
    .join(' ')
    .trim();
}

function showField(path: string): void {
  goTo(SECTIONS[path.split('.')[0]]?.[0] ?? 'Define');
  // The step may have to load first.
  setTimeout(() => {
    const field = document.getElementById(fieldId(path));
    for (let fold = field?.closest('details'); fold; fold = fold.parentElement?.closest('details')) fold.open = true;
    field?.focus();
  }, 150);
}

/** Faults in these can come only from a file, so the page offers to drop them. */
const DROPPABLE = /^(verdicts|assumptions|thresholds|limits)\./;

/** Says why there are no flowsheets, and leads to the cure. */
export function Blocked({ outcome: { issues, failure } }: { outcome: Outcome }): ReactElement {
  const study = useStudy();
  const step = useView((view) => view.step);
  if (failure) {
    return (
      <div className="stack">
        <p className="message error" role="alert">
          {failure}
        </p>
        <div className="row wrap">
          {!study.speculative && failure.includes('speculative') && (
            <button onClick={() => setField('speculative', true)}>Include speculative techniques</button>
          )}
          {study.limits && failure.includes('limit') && (
            <button onClick={() => setField('limits', undefined)}>Remove the limits</button>
          )}
          {step !== 'Analyse' && failure.includes('nothing parts') && (
            <button onClick={() => goTo('Analyse')}>See the screening</button>
          )}
        </div>
      </div>
    );
  }
  return (
    <div className="stack">
      <h2>To complete or correct</h2>
      <ul className="stack" aria-label="Fields to complete or correct">
        {issues.map(({ path, message }, at) => (
          <li key={at}>
            <button className="link" onClick={() => showField(path)}>
              {placeOf(path)}
            </button>
            : {message}{' '}
            {DROPPABLE.test(path) && (
              <button className="link" onClick={() => setField(path, undefined)}>
                Remove it
              </button>
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}

/** Stands in for a step that needs flowsheets while there are none. */
export function Waiting({ outcome }: { outcome: Outcome | null }): ReactElement {
  const isStale = useIsChecked();
  return (
    <div className="centred scroll">
      {outcome && !isStale ? <Blocked outcome={outcome} /> : <p className="muted">Solving…</p>}
    </div>
  );
}
