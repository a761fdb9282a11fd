import type { ReactElement } from 'react';
import type { ColumnReport, DesignedRoute, RoutesResult, StepReport } from '../../engine/routes/results';
import { readTerms } from '../../engine/routes/terms';
import { ORIGINS, RULE_LABELS, RULE_NAMES, sentence } from '../../engine/routes/words';
import { HOUR, ZERO_CELSIUS } from '../../engine/units/constants';
import { lowered, show, significant } from '../../engine/units/format';
import { FigureTable } from '../charts/FigureTable';
import { counted } from '../controls/words';
import { StructureDrawing } from '../molecules/StructureDrawing';
import { append, useStudyOf } from '../state/study';
import { useView } from '../state/view';
import { openStep } from './leaving';
import { ownCopy, synthesisOf } from './opening';
import { labelledEquation } from './pictures';

function Conditions({
  step: { conversion, T, P, excess = 1, assumed, paths, compounds },
}: {
  step: StepReport;
}): ReactElement {
  const second = readTerms(paths[0].equation)[0].at(1)?.what;
  const texts = {
    conversion: `${show(conversion, 'percent')} conversion`,
    temperature: `${significant(T - ZERO_CELSIUS)} °C`,
    pressure: `${significant(P / 1e5)} bar`,
    excess:
      excess > 1
        ? `${significant(excess)} times the ${compounds.find(({ name }) => name === second)?.label} needed`
        : '',
  };
  const given = Object.entries(texts).flatMap(([key, text]) =>
    text === '' || assumed.some((each) => each === key) ? [] : [text],
  );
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
  const drawn = step.compounds.flatMap(({ smiles, ...rest }) => (smiles ? [{ smiles, ...rest }] : []));
  const open = (withReactor: boolean): void =>
    openStep(synthesisOf(step, study, result.purity, withReactor, network), study);
  const edit = (): void => {
    if (!step.editable) append('reactions', ownCopy(step, study));
    onEdit();
  };
  // An azeotrope that breaks the rule on separation has its own box, at its step.
  const broken = RULE_NAMES.filter((rule) => {
    const { answer, value } = route.verdicts[rule];
    return answer === 'fail' && !(rule === 'separation' && value === 0 && network.azeotropes.length > 0);
  });
  const warnings = [
    ...broken.map((rule) => `It breaks the rule on ${lowered(RULE_LABELS[rule])}. ${route.verdicts[rule].reason}`),
    ...(route.unranked ? [route.unranked] : []),
    ...(network.azeotropes.length > 0
      ? [`These columns ignore an azeotrope, and may cost too little. ${network.azeotropes.map(sentence).join(' ')}`]
      : []),
    ...network.notes,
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
            {labelledEquation(equation, step)}
            {step.paths.length > 1 && ` (${show(share, 'percent')})`}
          </p>
        ))}
        <div className="structures">
          {drawn.map(({ smiles, name, label }) => (
            <figure key={smiles}>
              <StructureDrawing smiles={smiles} width={label === name ? 82 : 130} height={label === name ? 40 : 60} />
              <figcaption className="muted">
                {label}
                {label !== name && <code>{name}</code>}
              </figcaption>
            </figure>
          ))}
        </div>
        {route.isomers.length > 0 && (
          <small className="muted isomers">Isomers with the same estimates: {route.isomers.join(', ')}</small>
        )}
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
