import { useMemo, useState, type ReactElement } from 'react';
import type { RoutesResult } from '../../engine/routes/results';
import { OBJECTIVES, rankedTitle, routeTitle } from '../../engine/routes/words';
import { HOUR } from '../../engine/units/constants';
import { percent, significant } from '../../engine/units/format';
import '../alternatives/alternatives.css';
import FlowsheetCanvas from '../canvas/FlowsheetCanvas';
import { FigureTable } from '../charts/FigureTable';
import { Named } from '../controls/Letter';
import { useView } from '../state/view';
import { Details } from './Details';
import { energyOf, stepDiagram } from './pictures';
import { RouteCharts } from './RouteCharts';
import { RouteList } from './RouteList';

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
      rankedTitle(route, at),
      route.objective === null ? 'not ranked' : significant(route.objective),
      significant((1e3 * energyOf(route.totals)) / (route.output * HOUR)),
      percent(route.networks[route.networks.length - 1].purity),
      ...[route.cost / (route.output * HOUR), route.cost, route.totals.carbon * HOUR, route.output * HOUR].map(
        (value) => significant(value),
      ),
    ]),
  ];
}

function Workspace({ result, onEdit }: { result: RoutesResult; onEdit(): void }): ReactElement {
  const { alternatives, objective } = result;
  const selected = useView((view) => view.selected);
  const at = Math.max(0, alternatives.map(({ id }) => id).indexOf(selected ?? ''));
  const route = alternatives[at];
  const [[wanted, setWanted], [isTable, setTable]] = [useState(Infinity), useState(false)];
  const place = Math.min(wanted, route.steps.length - 1);
  const diagram = useMemo(() => stepDiagram(route.steps[place], route.networks[place]), [route, place]);
  const [wantsProfit, setWantsProfit] = useState(true);
  const isByProfit = objective === 'profit-per-carbon';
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
          {isByProfit && (
            <button className="link" onClick={() => setWantsProfit(!wantsProfit)}>
              {wantsProfit ? 'Chart the separations' : 'Chart profit and carbon'}
            </button>
          )}
        </div>
        {isTable ? (
          <div className="scroll pad" role="group" aria-label="Figures of all routes" tabIndex={0}>
            <FigureTable label="Routes compared" rows={figureRows(result)} current={at} />
          </div>
        ) : (
          <>
            <FlowsheetCanvas diagram={diagram} sfiles={`${route.id} ${place} ${diagram.bounds.width}`} />
            <ul className="picker legend" aria-label="Components">
              {route.steps[place].compounds.map(({ letter, label }) => (
                <li key={letter}>
                  <Named letter={letter} name={label} />
                </li>
              ))}
            </ul>
          </>
        )}
      </div>
      <Details result={result} route={route} place={place} onEdit={onEdit} />
      <RouteCharts result={result} at={at} ofProfit={isByProfit && wantsProfit} />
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
