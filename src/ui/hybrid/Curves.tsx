import type { ReactElement } from 'react';
import { ReferenceDot } from 'recharts';
import type { HybridOption, HybridPoint, HybridResult } from '../../engine/hybrid/results';
import { GJ_PER_HOUR } from '../../engine/units/constants';
import { percent, significant } from '../../engine/units/format';
import { FigureTable } from '../charts/FigureTable';
import { LinePlot } from '../charts/LinePlot';
import { ticksOver } from '../charts/ticks';

export interface Shown {
  result: HybridResult;
  option: HybridOption;
}

interface PlotProps extends Shown {
  title: string;
  unit: string;
  read(point: HybridPoint): number | null;
  /** The same figure for the column alone. */
  alone?: number;
}

const HEIGHT = 270;

export const moneyUnit = (value: number): [number, string] =>
  Math.abs(value) >= 1e6 ? [1e6, 'M$/yr'] : [1e3, 'k$/yr'];

const unitsOf = ({ kind }: HybridOption): [string, string, string] =>
  kind === 'membrane' ? ['Membrane area', 'm²', '$/m²'] : ['Adsorbent mass', 'kg', '$/kg'];

/** One figure against the switching composition, with the design marked. */
function Plot({ result, option: { points, design, takes, end }, title, unit, read, alone }: PlotProps): ReactElement {
  const line = points.map((point) => ({ x: 100 * point.switching, y: read(point) }));
  const xTicks = ticksOver(line[0].x, line[line.length - 1].x, 4);
  const ends = [xTicks[0], xTicks[xTicks.length - 1]] as [number, number];
  const level =
    alone === undefined
      ? []
      : [
          {
            label: 'column alone',
            colour: 'var(--muted)',
            dashed: true,
            width: 1,
            points: ends.map((x) => ({ x, y: alone })),
          },
        ];
  const flooded = points.some(({ floods }) => floods)
    ? [
        {
          label: 'floods',
          colour: 'var(--error)',
          dots: true,
          points: line.map(({ x, y }, at) => ({ x, y: points[at].floods ? y : null })),
        },
      ]
    : [];
  const marked = design.floods ? null : read(design);
  return (
    <LinePlot
      title={title}
      unit={unit}
      xLabel={`mol % ${result.components[1 - takes].name} in the ${end === 'top' ? 'distillate' : 'bottoms'}`}
      height={HEIGHT}
      xDomain={ends}
      xTicks={xTicks}
      yTicks={ticksOver(0, Math.max(alone ?? 0, ...line.map(({ y }) => y ?? 0)), 4)}
      keys={[...flooded, ...level]}
      curves={[{ label: 'hybrid', colour: 'var(--accent)', points: line, dots: true }, ...flooded, ...level]}
    >
      {marked !== null && (
        <ReferenceDot
          x={100 * design.switching}
          y={marked}
          r={5}
          fill="var(--accent)"
          stroke="var(--panel)"
          strokeWidth={2}
        />
      )}
    </LinePlot>
  );
}

export function DutyAndCost(shown: Shown): ReactElement {
  const { alone } = shown.result;
  const [size, unit] = moneyUnit(shown.option.design.annualCost);
  return (
    <div className="hybrid-charts">
      <Plot
        {...shown}
        title="Reboiler duty"
        unit="GJ/h"
        read={({ reboilerDuty }) => reboilerDuty / GJ_PER_HOUR}
        alone={alone ? alone.reboilerDuty / GJ_PER_HOUR : undefined}
      />
      <Plot
        {...shown}
        title="Annual cost"
        unit={unit}
        read={({ annualCost }) => annualCost / size}
        alone={alone ? alone.annualCost / size : undefined}
      />
    </div>
  );
}

export function SizeAndPrice(shown: Shown): ReactElement {
  const { result, option } = shown;
  const [title, unit, price] = unitsOf(option);
  const years = `${significant(result.paybackWanted)} yr`;
  return (
    <div className="hybrid-charts">
      <Plot {...shown} title={title} unit={unit} read={({ amount }) => amount} />
      {option.points.some(({ highestPrice }) => highestPrice !== null) ? (
        <Plot
          {...shown}
          title="Highest price"
          unit={`${price}, repaid in ${years}`}
          read={({ highestPrice }) => highestPrice}
        />
      ) : (
        <p className="pad muted">
          {result.alone
            ? `Even a free ${option.kind} is not repaid in ${years}.`
            : 'There is no column alone to save against, so there is no payback and no highest price.'}
        </p>
      )}
    </div>
  );
}

export function SweepTable({ result: { alone, components, floodLimit }, option }: Shown): ReactElement {
  const { points, design, takes } = option;
  const [, unit, price] = unitsOf(option);
  const [size, money] = moneyUnit(design.annualCost);
  const row = (name: string, point: NonNullable<typeof alone> & Partial<HybridPoint>): string[] => [
    name,
    String(point.stages),
    significant(point.reboilerDuty / GJ_PER_HOUR),
    ...(floodLimit === null ? [] : [`${point.floods ? 'floods, ' : ''}${significant(100 * (point.flooding ?? NaN))}`]),
    significant(point.amount ?? null),
    significant(point.annualCost / size),
    ...(alone
      ? [point.payback === null ? 'never' : significant(point.payback ?? null), significant(point.highestPrice ?? null)]
      : []),
  ];
  const heading = [
    'Switch, mol %',
    'Stages',
    'Reboiler, GJ/h',
    ...(floodLimit === null ? [] : ['Flooding, %']),
    `Size, ${unit}`,
    `Cost, ${money}`,
    ...(alone ? ['Payback, yr', `Highest ${price}`] : []),
  ];
  const rows = [
    ...points.map((point) => row(percent(point.switching), point)),
    ...(alone ? [row(`${percent(components[1 - takes].purity)}, alone`, alone)] : []),
  ];
  return (
    <FigureTable
      label="Switching compositions"
      rows={[heading, ...rows]}
      current={points.findIndex(({ switching, floods }) => switching === design.switching && !floods)}
      faulty={[...points, ...(alone ? [alone] : [])].map(({ floods }) => floods)}
    />
  );
}
