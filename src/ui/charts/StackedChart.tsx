import type { ReactElement } from 'react';
import { Bar, BarChart, CartesianGrid, Tooltip, YAxis, type BarShapeProps } from 'recharts';
import { groupName } from '../../engine/flowsheet/flowsheet';
import type { Alternative, Figures } from '../../engine/synthesis/results';
import { significant } from '../../engine/units/format';
import { titleOf } from '../alternatives/labels';
import { TECHNIQUE_KINDS } from '../groups/techniques';
import { useView } from '../state/view';
import { AXIS, ChartFrame, FILL_PARENT, GRID, Tip } from './ChartFrame';
import { RANK_MARGIN, RankAxis, Reach, type RankChartProps } from './rankAxis';

interface Props extends RankChartProps {
  title: string;
  unit: string;
  measure(figures: Figures): number;
  /** A higher bar is cut off here, and carries its figure. */
  most?: number;
}

interface Slice {
  id: string;
  label: string;
  kind: string;
  value: number;
  speculative: boolean;
}

const colourOf = (kind: string): string => `var(--kind-${kind})`;

function slicesOf({ flowsheet, units, figures }: Alternative, measure: Props['measure']): Slice[] {
  return flowsheet.units.flatMap((unit) => {
    const report = units[unit.id];
    const value = figures && report?.figures ? measure(report.figures) : 0;
    return value > 0
      ? [
          {
            id: unit.id,
            label: groupName(unit),
            kind: TECHNIQUE_KINDS[unit.code] ?? (unit.code === 'rx' ? 'reactor' : 'other'),
            value,
            speculative: report.speculative,
          },
        ]
      : [];
  });
}

/** One bar for each flowsheet, stacked by unit. A speculative unit is drawn hollow. */
export function StackedChart({ title, unit, measure, most = Infinity, shown, selected }: Props): ReactElement {
  const parts = useView((view) => view.parts);
  const rows = shown.map((alternative, at) => ({
    at,
    alternative,
    slices: slicesOf(alternative, measure),
    total: alternative.figures ? measure(alternative.figures) : 0,
  }));
  const kinds = [...new Set(rows.flatMap(({ slices }) => slices.map(({ kind }) => kind)))];

  const stack = ({ x, y, width, height, payload }: BarShapeProps): ReactElement => {
    const { alternative, slices, total } = payload as (typeof rows)[number];
    let top = y + height;
    return (
      <g role="img" aria-label={`${titleOf(alternative)}: ${significant(total)} ${unit}`}>
        {slices.map(({ id, kind, value, speculative }) => {
          const size = (height * value) / total;
          const marked = alternative === selected && parts.includes(id);
          const stroke = marked ? 'var(--text)' : speculative ? colourOf(kind) : 'var(--panel)';
          return (
            <rect
              key={id}
              x={x}
              y={(top -= size)}
              width={width}
              height={size}
              fill={colourOf(kind)}
              fillOpacity={speculative ? 0.3 : 1}
              stroke={stroke}
              strokeWidth={marked ? 1.5 : 0.75}
            />
          );
        })}
        {total > most && (
          <text className="cut-off" x={x + width / 2} y={y + 5} textAnchor="middle">
            ↑{significant(total, 2)}
          </text>
        )}
        <Reach alternative={alternative} x={x} width={width} bottom={y + height} />
      </g>
    );
  };
  const tip = ({ label }: { label?: string | number }): ReactElement | null => {
    const row = rows[Number(label)];
    if (!row) return null;
    const lines = row.slices
      .toReversed()
      .map(({ label, kind, value }) => ({ label, colour: colourOf(kind), value: significant(value) }));
    return <Tip title={`${titleOf(row.alternative)}: ${significant(row.total)} ${unit}`} lines={lines} />;
  };

  return (
    <ChartFrame
      title={title}
      unit={unit}
      keys={kinds.toSorted().map((kind) => ({ label: kind, colour: colourOf(kind) }))}
    >
      <BarChart {...FILL_PARENT} data={rows} margin={RANK_MARGIN}>
        <CartesianGrid {...GRID} vertical={false} />
        <RankAxis shown={shown} selected={selected} />
        <YAxis {...AXIS} axisLine={false} width={42} tickFormatter={(value: number) => significant(value)} />
        <Tooltip content={tip} cursor={false} isAnimationActive={false} wrapperStyle={{ zIndex: 10 }} />
        <Bar
          dataKey={({ total }: (typeof rows)[number]) => Math.min(total, most)}
          shape={stack}
          maxBarSize={34}
          isAnimationActive={false}
        />
      </BarChart>
    </ChartFrame>
  );
}
