import { useMemo, useState, type KeyboardEvent, type ReactElement } from 'react';
import { clamp } from '../../engine/numerics/vectors';
import type { DesignedRoute, RoutesResult } from '../../engine/routes/results';
import { OBJECTIVES, showObjective, reactionsOf, routeTitle } from '../../engine/routes/words';
import { HOUR } from '../../engine/units/constants';
import { percent, significant } from '../../engine/units/format';
import '../alternatives/alternatives.css';
import FlowsheetCanvas from '../canvas/FlowsheetCanvas';
import { FigureTable } from '../charts/FigureTable';
import { PurityChart } from '../charts/PurityChart';
import { StackedChart } from '../charts/StackedChart';
import { Named } from '../controls/Letter';
import { select, useView } from '../state/view';
import { Details } from './Details';
import { charted, energyOf, stepDiagram } from './pictures';

/** More bars than this cannot be told apart. */
const MOST_BARS = 20;

export function Badges({ route: { proposed, rejectedBy, networks, steps } }: { route: DesignedRoute }): ReactElement {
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

function RouteList({ result: { alternatives, objective }, at }: { result: RoutesResult; at: number }): ReactElement {
  const onKeyDown = (event: KeyboardEvent): void => {
    const wanted = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: Infinity }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    const next = clamp(wanted, 0, alternatives.length - 1);
    select(alternatives[next].id);
    event.currentTarget.children[next].scrollIntoView({ block: 'nearest' });
  };
  return (
    <div className="ranking side left">
      <p className="controls muted">{OBJECTIVES[objective].label}</p>
      <ol
        className="scroll"
        role="listbox"
        aria-label="Routes"
        tabIndex={0}
        aria-activedescendant={`route-${at}`}
        onKeyDown={onKeyDown}
      >
        {alternatives.map((route, place) => (
          <li
            key={route.id}
            id={`route-${place}`}
            className="entry"
            role="option"
            aria-selected={place === at}
            onClick={() => select(route.id)}
          >
            <span className="rank">{place + 1}</span>
            <span className="name">{route.name}</span>
            <span className="row wrap">
              <small className="muted">{reactionsOf(route)}</small>
              <span className="figure">{showObjective(route.objective, objective)}</span>
              <Badges route={route} />
            </span>
          </li>
        ))}
      </ol>
    </div>
  );
}

function figureRows({ alternatives, objective }: RoutesResult): string[][] {
  return [
    [
      'Route',
      `Objective, ${OBJECTIVES[objective].unit}`,
      'Energy, MJ/kmol',
      'Purity, mol %',
      'Cost, $/kmol',
      'Cost, $/h',
      'CO₂, kg/h',
      'Product, kmol/h',
    ],
    ...alternatives.map((route, at) => [
      `${at + 1}. ${routeTitle(route)}`,
      route.objective === null ? 'missing' : significant(route.objective),
      significant((1e3 * energyOf(route.totals)) / (route.output * HOUR)),
      percent(route.networks[route.networks.length - 1].purity),
      ...[route.cost / (route.output * HOUR), route.cost, route.totals.carbon * HOUR, route.output * HOUR].map(
        (value) => significant(value),
      ),
    ]),
  ];
}

function Workspace({ result, onEdit }: { result: RoutesResult; onEdit(): void }): ReactElement {
  const { alternatives, purity } = result;
  const selected = useView((view) => view.selected);
  const at = Math.max(0, alternatives.map(({ id }) => id).indexOf(selected ?? ''));
  const route = alternatives[at];
  const [[wanted, setWanted], [isTable, setTable]] = [useState(Infinity), useState(false)];
  const place = Math.min(wanted, route.steps.length - 1);
  const diagram = useMemo(() => stepDiagram(route.steps[place], route.networks[place]), [route, place]);
  const bars = useMemo(() => alternatives.map((each, rank) => charted(each, rank + 1, purity)), [alternatives, purity]);
  const first = at - (at % MOST_BARS);
  const chart = { shown: bars.slice(first, first + MOST_BARS), selected: bars[at] };
  const showStep = (step: number): void => {
    setWanted(step);
    setTable(false);
  };
  return (
    <div className="workspace">
      <RouteList result={result} at={at} />
      <div className="sheet">
        <div className="row wrap views">
          {route.steps.map(({ name }, step) => (
            <button
              key={step}
              className="tab"
              title={name}
              aria-current={(!isTable && step === place) || undefined}
              onClick={() => showStep(step)}
            >
              Step {step + 1}
            </button>
          ))}
          <button className="tab" aria-current={isTable || undefined} onClick={() => setTable(true)}>
            All figures
          </button>
          {!isTable && <span className="muted">Flows in kmol/h, in one pass. X is the conversion.</span>}
        </div>
        {isTable ? (
          <div className="scroll pad" role="group" aria-label="Figures of all routes" tabIndex={0}>
            <FigureTable label="Routes compared" rows={figureRows(result)} current={at} />
          </div>
        ) : (
          <>
            <FlowsheetCanvas diagram={diagram} sfiles={`${route.id} ${place} ${diagram.bounds.width}`} />
            <ul className="picker legend" aria-label="Components">
              {route.steps[place].compounds.map(({ letter, name }) => (
                <li key={letter}>
                  <Named letter={letter} name={name} />
                </li>
              ))}
            </ul>
          </>
        )}
      </div>
      <Details result={result} route={route} place={place} onEdit={onEdit} />
      <div className="charts">
        <StackedChart
          {...chart}
          title="Energy"
          unit="MJ per kmol of product"
          measure={({ energy }) => energy.shortcut}
        />
        <PurityChart {...chart} label="product" />
        <StackedChart
          {...chart}
          title="Separation cost"
          unit="$ per kmol of product"
          measure={({ annualCost }) => annualCost}
        />
      </div>
    </div>
  );
}

export function Ranking({ result, onEdit }: { result: RoutesResult; onEdit(): void }): ReactElement {
  if (result.alternatives.length > 0) return <Workspace result={result} onEdit={onEdit} />;
  const failed = result.screened.filter(({ failure }) => failure);
  return (
    <div className="centred scroll">
      <div className="stack">
        <h2>No route has a network of columns</h2>
        {failed.map((route) => (
          <p key={route.id} className="message warning">
            {routeTitle(route)}: {route.failure}
          </p>
        ))}
        <p className="muted">In Screening, each of them can be opened as a synthesis study, with every technique.</p>
      </div>
    </div>
  );
}
