import { Fragment, type KeyboardEvent, type ReactElement } from 'react';
import { clamp } from '../../engine/numerics/vectors';
import type { DesignedRoute, RoutesResult, ScreenedRoute } from '../../engine/routes/results';
import { OBJECTIVES, reactionsOf, showObjective, UNJUDGED } from '../../engine/routes/words';
import { select } from '../state/view';

export function Badges({ route }: { route: DesignedRoute }): ReactElement {
  const { proposed, rejectedBy, networks, steps } = route;
  const badges = [
    proposed && 'proposed',
    rejectedBy.length > 0 && 'breaks a rule',
    steps.some(({ lumped }) => lumped) && 'unbalanced',
    networks.some(({ azeotropes }) => azeotropes.length > 0) && 'azeotrope',
  ];
  return (
    <>
      {badges.map(
        (text) =>
          text && (
            <span key={text} className="badge warning">
              {text}
            </span>
          ),
      )}
    </>
  );
}

const groupOf = ({ objective, proposed }: DesignedRoute): string | null =>
  objective === null ? 'Not ranked' : proposed ? 'Proposed, ranked apart' : null;

function whyUndesigned({ failure, status, rejectedBy, verdicts }: ScreenedRoute): string {
  if (failure) return `No network. ${failure}`;
  if (status === 'waiting') return 'Not designed. Keep it in Screening.';
  return `Rejected. ${rejectedBy.map((rule) => verdicts[rule].reason).join(' ')}`;
}

export function RouteList({ result, at }: { result: RoutesResult; at: number }): ReactElement {
  const { alternatives, screened, objective, unjudged } = result;
  const onKeyDown = (event: KeyboardEvent): void => {
    const wanted = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: Infinity }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    const next = clamp(wanted, 0, alternatives.length - 1);
    select(alternatives[next].id);
    event.currentTarget.querySelector(`#route-${next}`)?.scrollIntoView({ block: 'nearest' });
  };
  const failed = screened.filter(
    ({ failure, status, steps }) => failure ?? (status !== 'designed' && steps.every(({ origin }) => origin === 'own')),
  );
  const groups = [...alternatives.map(groupOf), ...failed.map(() => 'Not ranked')];
  const heading = (place: number): ReactElement | false =>
    groups[place] !== (groups[place - 1] ?? null) && (
      <li className="heading" aria-hidden>
        {groups[place]}
      </li>
    );
  const isMixed = new Set(alternatives.map(({ steps }) => steps[steps.length - 1].product)).size > 1;
  return (
    <div className="ranking side left">
      <div className="controls muted">
        <p>{OBJECTIVES[objective].label}</p>
        <small>
          {isMixed && objective !== 'profit-per-carbon' && 'The products differ: give prices to rank by profit. '}
          {unjudged.includes('toxicity') && UNJUDGED.toxicity}
        </small>
      </div>
      <ol
        className="scroll"
        role="listbox"
        aria-label="Routes"
        tabIndex={0}
        aria-activedescendant={`route-${at}`}
        onKeyDown={onKeyDown}
      >
        {alternatives.map((route, place) => (
          <Fragment key={route.id}>
            {heading(place)}
            <li
              id={`route-${place}`}
              className="entry"
              role="option"
              aria-selected={place === at}
              onClick={() => select(route.id)}
            >
              <span className="rank">{route.objective === null ? '–' : place + 1}</span>
              <span className="name">{route.name}</span>
              <span className="row wrap">
                <small className="muted">{reactionsOf(route)}</small>
                <span className="figure">{showObjective(route.objective, objective)}</span>
                {route.origin === 'own' && <span className="badge">your own</span>}
                <Badges route={route} />
              </span>
            </li>
          </Fragment>
        ))}
        {failed.map((route, place) => (
          <Fragment key={route.id}>
            {heading(alternatives.length + place)}
            <li className="entry" role="option" aria-selected={false} aria-disabled>
              <span className="rank">–</span>
              <span className="name">{route.name}</span>
              <span className="row wrap">
                <small className="muted">{reactionsOf(route)}</small>
                <span className="figure">not ranked</span>
                {route.origin === 'own' && <span className="badge">your own</span>}
                <small className="muted">{whyUndesigned(route)}</small>
              </span>
            </li>
          </Fragment>
        ))}
      </ol>
    </div>
  );
}
