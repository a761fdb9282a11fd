import type { ReactElement } from 'react';
import type { ColumnFigures, ColumnReport, Design, StageReport } from '../../engine/design/results';
import type { McCabeThiele, Point } from '../../engine/techniques/distillation/mcCabeThiele';
import { ATMOSPHERE, GJ_PER_HOUR } from '../../engine/units/constants';
import { listed, significant } from '../../engine/units/format';
import { LinePlot, type Curve } from '../charts/LinePlot';
import { Card } from '../controls/Card';
import { colourOf, useNames } from '../controls/Letter';
import { shortcutOnly } from './composite';

const HEIGHT = 300;

type Method = Partial<ColumnFigures & Pick<ColumnReport, 'minReflux'>>;

const ROWS: [keyof Method, string, number?][] = [
  ['minReflux', 'Minimum reflux'],
  ['reflux', 'Reflux ratio'],
  ['stages', 'Stages'],
  ['feedStage', 'Feed stage'],
  ['condenserDuty', 'Condenser, GJ/h', GJ_PER_HOUR],
  ['reboilerDuty', 'Reboiler, GJ/h', GJ_PER_HOUR],
  ['diameter', 'Diameter, m'],
  ['height', 'Height, m'],
];

function Methods({ column }: { column: ColumnReport }): ReactElement {
  const { rigorous, drivingForce, diagram, minReflux } = column;
  const methods: Record<string, Method | null | undefined> = {
    Shortcut: rigorous ? { ...rigorous.shortcut, minReflux } : column,
    Rigorous: rigorous && { ...column, minReflux: undefined },
    'Driving force': drivingForce,
    'McCabe-Thiele': diagram,
  };
  const shown = Object.entries(methods).flatMap(([name, method]) => (method ? [[name, method] as const] : []));
  return (
    <table className="data" aria-label="Designs by method">
      <thead>
        <tr>
          <td />
          {shown.map(([name]) => (
            <th key={name}>{name}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {ROWS.map(([field, label, size = 1]) => (
          <tr key={field}>
            <th>{label}</th>
            {shown.map(([name, method]) => (
              <td key={name}>{significant(method[field] === undefined ? null : method[field] / size)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function StepsPlot({ diagram, name }: { diagram: McCabeThiele; name: string }): ReactElement {
  const { curve, steps, crossing, bottom, feed, top } = diagram;
  const line = (label: string, colour: string, points: Point[], rest?: Partial<Curve>): Curve => ({
    label,
    colour,
    points: points.map(([x, y]) => ({ x, y })),
    ...rest,
  });
  const curves = [
    line(
      'y = x',
      'var(--line-strong)',
      [
        [0, 0],
        [1, 1],
      ],
      { guide: true },
    ),
    line('feed line', 'var(--kind-membrane)', [[feed, feed], crossing], { guide: true }),
    line('equilibrium', 'var(--kind-column)', curve),
    line('operating', 'var(--kind-membrane)', [[bottom, bottom], crossing, [top, top]], { width: 1.5 }),
    line('stages', 'var(--text)', steps, { guide: true }),
  ];
  return (
    <LinePlot
      title="McCabe-Thiele"
      xLabel={`${name} in the liquid, mole fraction of the keys`}
      curves={curves}
      xDomain={[0, 1]}
      domain={[0, 1]}
      height={HEIGHT}
    />
  );
}

function Profiles({ profile }: { profile: StageReport[] }): ReactElement {
  const names = useNames();
  const along = (read: (stage: StageReport) => number): Curve['points'] =>
    profile.map((stage, at) => ({ x: at + 1, y: read(stage) }));
  const letters = Object.keys(names).filter((letter) => profile.some(({ x }) => x[letter] > 1e-3));
  const liquids = letters.map((letter) => ({
    label: names[letter],
    colour: colourOf(letter),
    points: along(({ x }) => x[letter] ?? 0),
  }));
  const shared = { xLabel: 'stage, from the top', height: 200 };
  return (
    <>
      <LinePlot
        title="Temperature"
        unit="K"
        curves={[{ label: 'temperature', colour: 'var(--kind-column)', points: along(({ T }) => T) }]}
        {...shared}
      />
      <LinePlot title="Liquid mole fractions" curves={liquids} domain={[0, 1]} {...shared} />
    </>
  );
}

function remarks({ drivingForce, diagram, partialCondenser, solventStage }: ColumnReport): string {
  if (solventStage !== undefined)
    return `The shortcut steps through the rectifying, extractive and stripping sections. The solvent enters on stage ${solventStage}.`;
  if (partialCondenser)
    return 'A light gas leaves through a partial condenser, so the keys have no x-y curve to design on.';
  const force =
    drivingForce &&
    `The driving force of ${significant(drivingForce.force, 2)}, at x = ${significant(drivingForce.at, 2)}, is read in a table for 1.5 times the minimum reflux${drivingForce.inRange ? '' : '; this split lies beyond the table, so its edge is read'}.`;
  const steps = diagram
    ? `${force ? 'It and McCabe-Thiele see' : 'McCabe-Thiele sees'} the two keys alone.`
    : 'The keys’ own curve cannot be stepped between these products.';
  return `The shortcut is Fenske, Underwood, Gilliland and Kirkbride. ${force ?? 'The column stops short of an azeotrope.'} ${steps}`;
}

export function Columns({ design }: { design: Design }): ReactElement {
  const names = useNames();
  const columns = design.units.flatMap(({ id, group, column }) => (column ? [{ id, group, column }] : []));
  const built = shortcutOnly(design);
  if (columns.length + built.length === 0) return <p className="centred muted">This flowsheet has no column.</p>;
  return (
    <div className="stack pad">
      {built.length > 0 && (
        <p className="message">
          The columns within {listed(built)} have a shortcut design only. Pick the unit on the flowsheet to see it.
        </p>
      )}
      {columns.map(({ id, group, column }) => {
        const [light, heavy] = column.keys.map((key) => names[key]);
        return (
          <Card
            key={id}
            title={`${group} · ${light} from ${heavy}, at ${significant(column.pressure / ATMOSPHERE)} atm`}
          >
            {column.unconverged && (
              <p className="message error" role="alert">
                The rigorous column did not converge, so only the shortcut is shown. {column.unconverged}
              </p>
            )}
            <div className="column-design">
              <div className="stack">
                <Methods column={column} />
                <p className="muted">{remarks(column)}</p>
              </div>
              {column.diagram ? <StepsPlot diagram={column.diagram} name={light} /> : <span />}
              {column.rigorous && <Profiles profile={column.rigorous.profile} />}
            </div>
          </Card>
        );
      })}
    </div>
  );
}
