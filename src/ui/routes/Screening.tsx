import { useState, type ReactElement } from 'react';
import type { NetworkReport, RoutesResult, ScreenedRoute, StepReport, Verdict } from '../../engine/routes/results';
import { withArrow } from '../../engine/routes/terms';
import { ORIGINS, reactionsOf, ROUTE_DEFAULTS, RULE_LABELS, RULE_NAMES } from '../../engine/routes/words';
import { UNJUDGED, USUALLY_ADVISORY, type Rule } from '../../engine/routes/words';
import { significant } from '../../engine/units/format';
import { Card } from '../controls/Card';
import { Check } from '../controls/Field';
import { QuantityField } from '../controls/QuantityField';
import { setField, useStudyOf } from '../state/study';
import { openStep } from './leaving';
import { synthesisOf } from './opening';

const PAGE = 40;

const LIMITS = {
  availability: null,
  enthalpy: { key: 'enthalpy', label: 'Largest, either sign', unit: 'kJ/mol' },
  toxicity: { key: 'LC50', label: 'Least LC50', unit: 'mg/L' },
  separation: { key: 'drivingForce', label: 'Least driving force', unit: '' },
  margin: { key: 'margin', label: 'Least margin', unit: '$/kmol' },
} as const;

const toggled = <T,>(list: readonly T[], item: T, on: boolean): T[] => [
  ...list.filter((each) => each !== item),
  ...(on ? [item] : []),
];

function Cell({
  rule,
  verdict: { answer, value, estimated, reason },
  rejects,
}: {
  rule: Rule;
  verdict: Verdict;
  rejects: boolean;
}): ReactElement {
  const figure =
    value === null
      ? answer === 'pass'
        ? 'yes'
        : 'no'
      : `${estimated ? '≈ ' : ''}${significant(value)} ${LIMITS[rule]?.unit}`;
  return (
    <td className="text" title={reason}>
      <span className={`badge ${answer === 'pass' ? '' : rejects ? 'error' : 'warning'}`}>
        {answer === 'missing'
          ? rule === 'separation'
            ? '? unsure'
            : '? missing'
          : `${answer === 'pass' ? '✓' : '✗'} ${figure}`}
      </span>
      {answer !== 'pass' && <small className={rejects ? undefined : 'muted'}>{reason}</small>}
    </td>
  );
}

function fateOf({ status, rejectedBy }: ScreenedRoute): string {
  if (status === 'rejected') return 'Rejected';
  if (status !== 'designed') return status === 'failed' ? 'No network' : 'Not designed';
  return rejectedBy.length > 0 ? 'Designed, against the rules' : 'Designed';
}

/** What the rules found of a route that has no network to tell it. */
const knownOf = ({ verdicts: { separation } }: ScreenedRoute): Pick<NetworkReport, 'unsure' | 'azeotropes'> => ({
  unsure: [],
  azeotropes: separation.value === 0 ? [separation.reason] : [],
});

function Row({
  route,
  rules,
  keep,
  open,
}: {
  route: ScreenedRoute;
  rules: Rule[];
  keep: string[];
  open(step: StepReport): void;
}): ReactElement {
  const { id, name, proposed, origin, steps, verdicts, rejectedBy, status, failure } = route;
  return (
    <tr>
      <th scope="row">
        <b>{name}</b> <span className={`badge ${proposed ? 'warning' : ''}`}>{ORIGINS[origin]}</span>
        {steps.map((step, at) => (
          <small key={at}>
            {step.name}: <span className="muted">{withArrow(step.paths[0].equation)}</span>
          </small>
        ))}
      </th>
      {rules.map((rule) => (
        <Cell key={rule} rule={rule} verdict={verdicts[rule]} rejects={rejectedBy.includes(rule)} />
      ))}
      <td className="text">
        {fateOf(route)}
        {failure && <small>{failure}</small>}
        {failure &&
          steps.map((step, at) => (
            <button key={at} className="link" onClick={() => open(step)}>
              Open step {at + 1} as a synthesis
            </button>
          ))}
        {(status === 'rejected' || status === 'waiting' || keep.includes(id)) && (
          <Check checked={keep.includes(id)} onChange={(on) => setField('keep', toggled(keep, id, on))}>
            Keep<span className="hidden-label"> {reactionsOf(route)}</span>
          </Check>
        )}
      </td>
    </tr>
  );
}

export function Screening({ result }: { result: RoutesResult | null }): ReactElement {
  const study = useStudyOf<'routes'>();
  const { rules: { advisory = USUALLY_ADVISORY } = {}, keep = [] } = study;
  const [[shown, setShown], [query, setQuery]] = [useState(PAGE), useState('')];
  const textOf = (route: ScreenedRoute): string =>
    `${route.id} ${reactionsOf(route)} ${fateOf(route)} ${route.name} ${ORIGINS[route.origin]}`;
  const routes =
    result?.screened
      .filter((route) => textOf(route).toLowerCase().includes(query.trim().toLowerCase()))
      .sort((a, b) => Number(a.proposed) - Number(b.proposed) || a.rejectedBy.length - b.rejectedBy.length) ?? [];
  const rules = RULE_NAMES.filter((rule) => !result?.unjudged.some((each) => each === rule));
  const filter = (
    <input
      type="search"
      aria-label="Filter the routes"
      placeholder="Filter"
      value={query}
      onChange={({ target }) => setQuery(target.value)}
    />
  );
  return (
    <div className="stack sheets">
      <Card
        title="Rules"
        hint="A ticked rule rejects a route that breaks it, and the others only warn. Missing data neither pass nor reject, and ≈ marks an estimate. The limits are assumed."
      >
        <div className="fields">
          {RULE_NAMES.map((rule) => {
            const limit = LIMITS[rule];
            return (
              <div key={rule} className="stack tight">
                <Check
                  checked={!advisory.includes(rule)}
                  onChange={(on) => setField('rules.advisory', toggled(advisory, rule, !on))}
                >
                  {RULE_LABELS[rule]}
                </Check>
                {limit ? (
                  <QuantityField
                    path={`rules.${limit.key}`}
                    label={limit.label}
                    suffix={limit.unit}
                    placeholder={String(ROUTE_DEFAULTS[limit.key])}
                  />
                ) : (
                  <small className="muted">Bulk chemicals, and what you mark as available in Prices.</small>
                )}
              </div>
            );
          })}
        </div>
      </Card>
      {result && (
        <Card title="Routes found" actions={filter}>
          {result.unjudged.length > 0 && (
            <p className="message">{result.unjudged.map((rule) => UNJUDGED[rule]).join(' ')} Enter them in Prices.</p>
          )}
          {result.leftOut && <p className="message warning">{result.leftOut}</p>}
          <div className="wide" role="group" aria-label="Table of rules" tabIndex={0}>
            <table className="data screening" aria-label="Screening">
              <thead>
                <tr>
                  {['Route', ...rules.map((rule) => RULE_LABELS[rule]), 'Outcome'].map((title) => (
                    <th key={title} className={`text ${title === RULE_LABELS.separation ? 'wordy' : ''}`}>
                      {title}
                    </th>
                  ))}
                </tr>
              </thead>
              <tbody>
                {routes.slice(0, shown).map((route) => (
                  <Row
                    key={route.id}
                    route={route}
                    rules={rules}
                    keep={keep}
                    open={(step) =>
                      openStep(synthesisOf(step, study, result.purity, !step.lumped, knownOf(route)), study)
                    }
                  />
                ))}
              </tbody>
            </table>
          </div>
          {routes.length > shown && (
            <button className="link" onClick={() => setShown(shown + PAGE)}>
              Show more of the {routes.length}
            </button>
          )}
        </Card>
      )}
    </div>
  );
}
