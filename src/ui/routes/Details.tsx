import type { ReactElement } from 'react';
import type { ColumnReport, DesignedRoute, RoutesResult, StepReport } from '../../engine/routes/results';
import { withArrow } from '../../engine/routes/terms';
import { RULE_LABELS } from '../../engine/routes/words';
import { HOUR, ZERO_CELSIUS } from '../../engine/units/constants';
import { lowered, show, significant } from '../../engine/units/format';
import { FigureTable } from '../charts/FigureTable';
import { counted } from '../controls/words';
import { openAndKeep } from '../library/opening';
import { StructureDrawing } from '../molecules/StructureDrawing';
import { append, useStudyOf } from '../state/study';
import { useView } from '../state/view';
import { ownCopy, synthesisOf } from './opening';

const ORIGINS = { own: 'yours', library: 'library', proposed: 'proposed, not known' };

function Conditions({ step: { conversion, T, P, assumed } }: { step: StepReport }): ReactElement {
  const texts = {
    conversion: `${show(conversion, 'percent')} conversion`,
    temperature: `${significant(T - ZERO_CELSIUS)} °C`,
    pressure: `${significant(P / 1e5)} bar`,
  };
  const given = Object.entries(texts).flatMap(([key, text]) => (assumed.some((each) => each === key) ? [] : [text]));
  return (
    <p>
      {given.length > 0 && `${given.join(', ')}. `}
      {assumed.length > 0 && <span className="estimate">Assumed: {assumed.map((key) => texts[key]).join(', ')}.</span>}
    </p>
  );
}

function Column({ column }: { column: ColumnReport }): ReactElement {
  const { id, name, P, stages, reflux, cost, carbon, equipment, caveats } = column;
  const isPicked = useView(({ parts }) => parts.includes(id));
  return (
    <details open={isPicked}>
      <summary>
        <b>{name}</b> {significant(cost)} $/h, {significant(carbon * HOUR)} kg CO₂/h
      </summary>
      <div className="stack tight why">
        <p>
          {stages} stages at {show(P, 'pressure')}, with a reflux ratio of {significant(reflux)}.
        </p>
        {equipment.map(({ label, why }, at) => (
          <p key={at} className="muted">
            <b>{label}.</b> {why}
          </p>
        ))}
        {caveats.map((caveat) => (
          <p key={caveat} className="message warning">
            {caveat}
          </p>
        ))}
      </div>
    </details>
  );
}

function accountRows({ trade, cost, profit }: DesignedRoute): string[][] {
  const money = (value: number | null): string => (value === null ? 'missing' : significant(value, 4));
  return [
    ['Sold or bought', 'kmol/h', '$/h'],
    ...trade
      .toSorted((a, b) => b.flow - a.flow)
      .map(({ name, flow, price }) => [
        name,
        significant(flow * HOUR),
        money(price === null ? null : price * flow * HOUR),
      ]),
    ['Separations', '', money(-cost)],
    ['Profit', '', money(profit)],
  ];
}

export function Details({
  result,
  route,
  place,
  onEdit,
}: {
  result: RoutesResult;
  route: DesignedRoute;
  place: number;
  onEdit(): void;
}): ReactElement {
  const study = useStudyOf<'routes'>();
  const [step, network] = [route.steps[place], route.networks[place]];
  const drawn = step.compounds.flatMap(({ spec }) =>
    typeof spec === 'object' && 'smiles' in spec ? [spec.smiles] : [],
  );
  const open = (withReactor: boolean): void =>
    openAndKeep(synthesisOf(step, study, result.purity, withReactor, network.unsure));
  const edit = (): void => {
    if (!step.editable) append('reactions', ownCopy(step, study));
    onEdit();
  };
  const warnings = [
    ...route.rejectedBy.map(
      (rule) => `It breaks the rule on ${lowered(RULE_LABELS[rule])}. ${route.verdicts[rule].reason}`,
    ),
    ...(route.unranked ? [route.unranked] : []),
    ...network.notes,
    ...network.azeotropes.map((azeotrope) => `These columns cannot do it as drawn: ${azeotrope}.`),
  ];
  return (
    <aside className="inspector side scroll pad stack" aria-label="Inspector" tabIndex={0}>
      <div className="stack tight">
        <h2>
          {step.name}{' '}
          <span className={`badge ${step.origin === 'proposed' ? 'warning' : ''}`}>{ORIGINS[step.origin]}</span>
        </h2>
        {step.paths.map(({ equation, share }, at) => (
          <p key={at} className={at > 0 ? 'muted' : undefined}>
            {withArrow(equation)}
            {step.paths.length > 1 && ` (${show(share, 'percent')})`}
          </p>
        ))}
        {drawn.map((smiles) => (
          <div key={smiles} className="row">
            <StructureDrawing smiles={smiles} width={110} height={56} />
            <small className="grow muted">{smiles}</small>
          </div>
        ))}
        <Conditions step={step} />
        <button className="link" onClick={edit}>
          Edit this reaction
        </button>
        {!step.lumped && (
          <button className="link" onClick={() => open(true)}>
            Open as a synthesis, with recycles
          </button>
        )}
        {network.columns.length > 0 && (
          <button className="link" onClick={() => open(false)}>
            Open its separation as a synthesis
          </button>
        )}
      </div>
      {warnings.map((warning) => (
        <p key={warning} className="message warning">
          {warning}
        </p>
      ))}
      <div className="stack tight">
        <h3>Columns</h3>
        <p>
          {network.columns.length > 0 ? `Chosen from ${counted(network.candidates, 'column')}.` : 'None is needed.'} The
          product is {show(network.purity, 'percent')} pure, and {show(network.recovery, 'percent')} is recovered.
        </p>
        {network.columns.map((column) => (
          <Column key={column.id} column={column} />
        ))}
      </div>
      <h3>The whole route</h3>
      <FigureTable label="Accounts" rows={accountRows(route)} />
      {result.remarks.map((remark) => (
        <p key={remark} className="message">
          {remark}
        </p>
      ))}
    </aside>
  );
}
