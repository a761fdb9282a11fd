import { useMemo, type ReactElement } from 'react';
import type { TrainDesign, TrainOption, TrainResult } from '../../engine/reactorTrain/results';
import { GJ_PER_HOUR, HOUR, ATMOSPHERE } from '../../engine/units/constants';
import { capitalised, show, significant } from '../../engine/units/format';
import FlowsheetCanvas from '../canvas/FlowsheetCanvas';
import { Facts, Warnings } from '../inspector/Facts';
import { FlowTable } from '../inspector/PartDetails';
import { Table } from '../reactor/Tables';
import { pick, select, useView } from '../state/view';
import { trainDiagram } from './trainDiagram';
import { costDigits, optionName, solventName } from './words';

type Props = { result: TrainResult; option: TrainOption };

function Ranking({ result, option: chosen }: Props): ReactElement {
  return (
    <ul className="train-ranking scroll" aria-label="Sequences by cost">
      {result.options.map((option) => {
        const { best, splits, sharesRecovery, refusals } = option;
        const name = optionName(result, option);
        const point = best && [
          show(best.inletTemperature, 'temperature'),
          best.solventRatio && `ratio ${significant(best.solventRatio)}`,
          sharesRecovery && 'shared recovery',
        ];
        return (
          <li key={name}>
            <button aria-current={option === chosen || undefined} onClick={() => select(name)}>
              <span className="row">
                <b className="grow">{name}</b>
                {best && <span>{costDigits(best.unitCost)} $/kmol</span>}
              </span>
              <small className="muted">{point ? [splits, ...point].filter(Boolean).join(' · ') : refusals[0]}</small>
            </button>
          </li>
        );
      })}
      {result.solvents.map(
        ({ solvent, refusal }) =>
          refusal && (
            <li key={solvent} className="refused">
              <b>{capitalised(solventName(result, solvent))}</b>
              <small className="muted">{refusal}</small>
            </li>
          ),
      )}
    </ul>
  );
}

function UnitTable({ design: { units, annualCost, totals, caveats } }: { design: TrainDesign }): ReactElement {
  const thousands = (cost: number): string => significant(cost / 1e3);
  const rows = units.map(({ id, name, column, annualCost: cost }) => [
    <button key={id} className="link" title="Why these numbers" onClick={() => pick([id])}>
      {name}
    </button>,
    column?.stages,
    column && significant(column.reflux),
    column && significant(column.pressure / ATMOSPHERE),
    column?.solvent && significant(column.solvent.flow * HOUR),
    column && significant(column.reboilerDuty / GJ_PER_HOUR),
    thousands(cost),
  ]);
  return (
    <>
      <Table
        name="Units"
        headings={[
          'Unit',
          'Stages',
          ['Reflux', 'ratio'],
          ['Pressure', 'atm'],
          ['Solvent', 'kmol/h'],
          ['Reboiler', 'GJ/h'],
          ['Cost', 'k$/yr'],
        ]}
        rows={[...rows, ['Total', '', '', '', '', '', thousands(annualCost)]]}
      />
      <p className="muted">
        Heating {show(totals.heating, 'duty')}, capital {show(totals.capital, 'money')}. Shortcut designs; the cost
        leaves out the reactants.
      </p>
      <Warnings texts={caveats} />
    </>
  );
}

/** The unit or stream that is selected on the canvas, or else all the units. */
function Details({ design }: { design: TrainDesign }): ReactElement {
  const part = useView(({ parts }) => parts.at(-1)) ?? '';
  const unit = design.units.find(({ id }) => id === part);
  const flows = Object.hasOwn(design.flows, part) ? design.flows[part] : undefined;
  if (!unit && !flows) return <UnitTable design={design} />;
  const items = (field: 'capital' | 'utilityCost', dimension: 'money' | 'annualMoney') =>
    unit?.equipment
      .filter((item) => item[field] > 0)
      .map(({ label, why, ...item }) => ({ label, why, value: item[field], dimension })) ?? [];
  return (
    <>
      <div className="row">
        <h2 className="grow">{unit?.name ?? 'Stream'}</h2>
        <button className="link" onClick={() => pick([])}>
          All units
        </button>
      </div>
      {flows && <FlowTable flows={flows} />}
      <Facts title="Design" facts={unit?.facts ?? []} />
      <Facts title="Utilities and make-up" facts={items('utilityCost', 'annualMoney')} />
      <Facts title="Equipment, installed" facts={items('capital', 'money')} />
    </>
  );
}

export function Sequences({ result, option }: Props): ReactElement {
  const { best, refusals } = option;
  const name = optionName(result, option);
  const diagram = useMemo(() => best && trainDiagram(best, result), [best, result]);
  return (
    <div className="train-sequences">
      <div className="train-canvas">
        {diagram ? (
          <FlowsheetCanvas diagram={diagram} sfiles={`${name} ${diagram.units.length}`} />
        ) : (
          <div className="centred" role="note" aria-label="Why it does not work">
            <div className="stack tight">
              <h2>{name} does not work</h2>
              {refusals.map((text) => (
                <p key={text}>{text}</p>
              ))}
            </div>
          </div>
        )}
      </div>
      <Ranking result={result} option={option} />
      <section className="scroll stack tight train-details" aria-label="Details" tabIndex={0}>
        {best && <Details design={best} />}
      </section>
    </div>
  );
}
