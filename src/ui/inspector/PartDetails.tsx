import { lazy, Suspense, type ReactElement, type ReactNode } from 'react';
import { isSeparation, unitName } from '../../engine/flowsheet/codes';
import { groupName, streamId, type Stream, type Unit } from '../../engine/flowsheet/flowsheet';
import { sum } from '../../engine/numerics/vectors';
import type { EnergyModel } from '../../engine/synthesis/criteria';
import type { Alternative, UnitReport } from '../../engine/synthesis/results';
import { HOUR } from '../../engine/units/constants';
import { capitalised, percent, significant } from '../../engine/units/format';
import { describeUnit } from '../canvas/faces';
import { IconButton } from '../controls/Icon';
import { Legend, Named, useNames } from '../controls/Letter';
import { useOutcome } from '../state/outcome';
import { pick } from '../state/view';
import { Facts, Warnings } from './Facts';
import { breakEvenFacts, figureFacts } from './figureFacts';

const ColumnPlot = lazy(() => import('../charts/ColumnPlot'));

/** Components below this mole fraction are left out of a stream's table. */
const TRACE = 1e-9;

export function Heading({ title, badge }: { title: string; badge?: boolean }): ReactElement {
  return (
    <div className="row" style={{ marginLeft: -8, gap: 2 }}>
      <IconButton icon="back" label="Back to the whole flowsheet" onClick={() => pick([])} />
      <h2 className="grow">{title}</h2>
      {badge !== undefined && (
        <span className={`badge ${badge ? 'warning' : ''}`}>{badge ? 'speculative' : 'established'}</span>
      )}
    </div>
  );
}

export function UnitDetails({
  unit,
  report,
  energyModel,
  children,
}: {
  unit: Unit;
  report?: UnitReport;
  energyModel: EnergyModel;
  /** The controls of a drawn unit. */
  children?: ReactNode;
}): ReactElement {
  const names = useNames();
  const equipment =
    report?.equipment.map(({ label, capital, why }) => ({ label, value: capital, dimension: 'money' as const, why })) ??
    [];
  return (
    <>
      <Heading
        title={`${capitalised(unitName(unit.code))} ${groupName(unit).slice(unit.code.length)}`}
        badge={isSeparation(unit.code) ? report?.speculative : undefined}
      />
      <p className="muted">{describeUnit(unit, names)}.</p>
      {children}
      <Warnings texts={report?.caveats ?? []} />
      {report?.breakEven && <Facts title="To break even" facts={breakEvenFacts(report.breakEven)} />}
      <Facts title="Design" facts={report?.facts ?? []} />
      <Suspense>{report?.column && <ColumnPlot {...report.column} />}</Suspense>
      {report?.figures && (
        <Facts title="Energy and cost" facts={figureFacts(report.figures, report.equipment, energyModel)} />
      )}
      <Facts title="Equipment, installed" facts={equipment} />
    </>
  );
}

export function FlowTable({ flows: byLetter }: { flows: Record<string, number> }): ReactElement {
  const names = useNames();
  const outcome = useOutcome();
  const flows = Object.entries(byLetter);
  const mass = (letter: string, flow: number): number =>
    flow *
    (outcome?.components.find((each) => each.letter === letter)?.compound?.Mw ??
      outcome?.result?.solvents.find((each) => each.letter === letter)?.Mw ??
      0);
  const total = sum(flows.map(([, flow]) => flow));
  const cells = (flow: number, kilograms: number): ReactElement => (
    <>
      <td>{significant(flow * HOUR, 4)}</td>
      <td>{significant(kilograms * HOUR, 4)}</td>
      <td>{percent(flow / total)}</td>
    </>
  );
  return (
    <table className="data" aria-label="Flows">
      <thead>
        <tr>
          <th>Component</th>
          <th>kmol/h</th>
          <th>kg/h</th>
          <th>mol %</th>
        </tr>
      </thead>
      <tbody>
        {flows
          .filter(([, flow]) => flow > TRACE * total)
          .map(([letter, flow]) => (
            <tr key={letter}>
              <th>
                <Named letter={letter} name={names[letter]} />
              </th>
              {cells(flow, mass(letter, flow))}
            </tr>
          ))}
        <tr>
          <th>Total</th>
          {cells(total, sum(flows.map(([letter, flow]) => mass(letter, flow))))}
        </tr>
      </tbody>
    </table>
  );
}

export function StreamDetails({
  stream,
  letters,
  alternative,
  children,
}: {
  stream: Stream;
  letters: string[];
  alternative?: Alternative;
  children?: ReactNode;
}): ReactElement {
  const flows = alternative?.flows[streamId(stream)] ?? {};
  return (
    <>
      <Heading title={`Stream ${letters.join('')}`} />
      {children}
      {Object.keys(flows).length === 0 ? <Legend letters={letters} /> : <FlowTable flows={flows} />}
    </>
  );
}
