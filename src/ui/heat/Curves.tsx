import type { ReactElement } from 'react';
import { ReferenceDot, ReferenceLine } from 'recharts';
import { KILOWATT } from '../../engine/heat/problem';
import type { CurvePoint } from '../../engine/heat/problemTable';
import { extraHeating, utilityRows } from '../../engine/heat/tables';
import type { Cascade, Targets } from '../../engine/heat/targets';
import { FigureTable } from '../charts/FigureTable';
import { LinePlot, type Curve } from '../charts/LinePlot';
import { ticksOver } from '../charts/ticks';
import { shortened } from '../controls/words';

export const [HOT, COLD] = ['var(--component-6)', 'var(--component-0)'];

const HEIGHT = 330;
const LONGEST_NAME = 22;
/** Room above the highest curve for a name, as a share of the range. */
const HEADROOM = 0.04;

const curve = (label: string, colour: string, points: CurvePoint[]): Curve => ({
  label,
  colour,
  points: points.map(({ heat, T }) => ({ x: heat / KILOWATT, y: T })),
});

function axes(curves: Curve[]): { xDomain: [number, number]; xTicks: number[]; yTicks: number[] } {
  const points = curves.flatMap((each) => each.points);
  const xTicks = ticksOver(0, Math.max(...points.map(({ x }) => x)), 4);
  const temperatures = points.map(({ y }) => y ?? 0);
  const [low, high] = [Math.min(...temperatures), Math.max(...temperatures)];
  return {
    xDomain: [0, Math.max(...xTicks)],
    xTicks,
    yTicks: ticksOver(low, high + HEADROOM * (high - low), 6),
  };
}

/** Each utility in use as a level line, stacked outwards from the pinch. One beyond the streams is drawn at their end. */
function utilityLines({ problem: { utilities, approach }, loads, table }: Targets): (Curve & { name: string })[] {
  const [top, bottom] = [table.grandComposite[0].T, table.grandComposite[table.grandComposite.length - 1].T];
  return [true, false].flatMap((hot) => {
    const sign = hot ? 1 : -1;
    const used = utilities.flatMap((each, at) => {
      const T = each.supply - sign * ((each.approach ?? approach) - approach / 2);
      return each.hot === hot && loads[at] > 0
        ? { name: each.name, T: Math.min(Math.max(T, bottom), top), load: loads[at] }
        : [];
    });
    let heat = 0;
    return used
      .sort((a, b) => sign * (a.T - b.T))
      .map(({ name, T, load }) => ({
        ...curve(`Utility ${name}`, hot ? HOT : COLD, [
          { heat, T },
          { heat: (heat += load), T },
        ]),
        name,
        guide: true,
        width: 3,
      }));
  });
}

export function Curves({
  cascade: { table, problem },
  targets,
}: {
  cascade: Cascade;
  targets?: Targets;
}): ReactElement {
  const composites = [
    curve('Hot streams', HOT, table.hotComposite),
    curve('Cold streams', COLD, table.coldComposite),
  ].filter(({ points }) => points.length > 0);
  // Loads beyond the table's would run through the curve.
  const bars = targets && extraHeating(targets) === 0 ? utilityLines(targets) : [];
  const grand = [curve('Heat passed down', 'var(--ink)', table.grandComposite), ...bars];
  const grandAxes = axes(grand);
  const names = bars.map(({ name, colour, points: [start, end] }) => {
    const isRight = start.x > grandAxes.xDomain[1] / 2;
    const label = ({ cx = 0, cy = 0 }: { cx?: number; cy?: number }): ReactElement<SVGElement> => (
      <text
        className="heat-bar-name"
        x={cx + (isRight ? 0 : 4)}
        y={cy - 5}
        textAnchor={isRight ? 'end' : 'start'}
        fill={colour}
      >
        {shortened(name, LONGEST_NAME)}
      </text>
    );
    return <ReferenceDot key={name} x={isRight ? end.x : start.x} y={start.y ?? 0} shape={label} />;
  });
  const pinches = table.pinches.map((T, at) => (
    <ReferenceLine
      key={T}
      y={T - problem.approach / 2}
      stroke="var(--muted)"
      strokeDasharray="3 4"
      label={at === 0 ? { value: 'Pinch', position: 'insideTopRight', fill: 'var(--muted)' } : undefined}
    />
  ));
  const plot = { unit: problem.unit, xLabel: 'Heat flow, kW', height: HEIGHT };
  const keys = [
    { label: 'Hot utility', colour: HOT },
    { label: 'Cold utility', colour: COLD },
  ];
  return (
    <div className="stack pad">
      <div className="heat-charts">
        <LinePlot title="Composite curves" {...plot} curves={composites} {...axes(composites)}>
          {pinches}
        </LinePlot>
        <LinePlot
          title="Grand composite"
          {...plot}
          unit={`${problem.unit}, shifted`}
          curves={grand}
          keys={bars.length > 0 ? keys : []}
          {...grandAxes}
        >
          {pinches}
          {names}
        </LinePlot>
      </div>
      {targets && <FigureTable label="Utility loads" rows={utilityRows(targets)} className="heat-loads" />}
    </div>
  );
}
