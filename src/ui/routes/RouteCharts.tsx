import { useMemo, type ReactElement } from 'react';
import { Bar, BarChart, CartesianGrid, Rectangle, Tooltip, YAxis, type BarShapeProps } from 'recharts';
import type { DesignedRoute, RoutesResult } from '../../engine/routes/results';
import type { Figures } from '../../engine/synthesis/results';
import { HOUR } from '../../engine/units/constants';
import { significant } from '../../engine/units/format';
import { AXIS, ChartFrame, FILL_PARENT, GRID, Tip } from '../charts/ChartFrame';
import { PurityChart } from '../charts/PurityChart';
import { RANK_MARGIN, RankAxis, Reach, type RankChartProps } from '../charts/rankAxis';
import { StackedChart } from '../charts/StackedChart';
import { charted } from './pictures';

/** More bars than this cannot be told apart. */
const MOST_BARS = 20;
/** A bar is cut off at this multiple of the selected one, which would otherwise vanish. */
const MOST_RATIO = 20;

const PROFITS: { title: string; unit: string; measure(route: DesignedRoute): number | null }[] = [
  { title: 'Profit per carbon', unit: '$ per kg CO₂', measure: ({ objective }) => objective },
  { title: 'Profit', unit: 'k$/h', measure: ({ profit }) => profit && profit / 1e3 },
  { title: 'Carbon', unit: 'kg CO₂/h', measure: ({ totals }) => totals.carbon * HOUR },
];

/** One plain bar for each route, which may be negative. */
function Bars({
  title,
  unit,
  values,
  shown,
  selected,
}: RankChartProps & { title: string; unit: string; values: (number | null)[] }): ReactElement {
  const colour = 'var(--kind-column)';
  const bar = ({ x, y, width, height, payload }: BarShapeProps): ReactElement => {
    const alternative = shown[(payload as { at: number }).at];
    const fillOpacity = alternative.speculative ? 0.3 : 1;
    return (
      <g>
        <Rectangle {...{ x, y, width, height, fillOpacity }} fill={colour} stroke={colour} />
        <Reach {...{ alternative, x, width }} bottom={Math.max(y, y + height)} />
      </g>
    );
  };
  const tip = ({ label }: { label?: string | number }): ReactElement | null => {
    const value = values[Number(label)] ?? null;
    if (value === null) return null;
    return <Tip title={`Rank ${shown[Number(label)].rank}: ${significant(value)} ${unit}`} lines={[]} />;
  };
  return (
    <ChartFrame title={title} unit={unit}>
      <BarChart {...FILL_PARENT} data={values.map((value, at) => ({ at, value }))} margin={RANK_MARGIN}>
        <CartesianGrid {...GRID} vertical={false} />
        <RankAxis shown={shown} selected={selected} />
        <YAxis {...AXIS} axisLine={false} width={42} tickFormatter={(value: number) => significant(value)} />
        <Tooltip content={tip} cursor={false} isAnimationActive={false} wrapperStyle={{ zIndex: 10 }} />
        <Bar dataKey="value" shape={bar} maxBarSize={34} isAnimationActive={false} />
      </BarChart>
    </ChartFrame>
  );
}

/** The three charts of the ranked routes, or with `ofProfit` those of profit and carbon. */
export function RouteCharts({
  result: { alternatives, purity },
  at,
  ofProfit,
}: {
  result: RoutesResult;
  at: number;
  ofProfit: boolean;
}): ReactElement {
  const bars = useMemo(
    () => alternatives.flatMap((each, rank) => (each.objective === null ? [] : [charted(each, rank + 1, purity)])),
    [alternatives, purity],
  );
  if (bars.length === 0) return <p className="charts muted pad">The charts compare the routes that are ranked.</p>;
  const first = Math.floor(Math.min(at, bars.length - 1) / MOST_BARS) * MOST_BARS;
  const chart = { shown: bars.slice(first, first + MOST_BARS), selected: bars.at(at) };
  const stacked = (title: string, unit: string, measure: (figures: Figures) => number): ReactElement => {
    const { figures } = chart.selected ?? bars[0];
    const most = (figures && MOST_RATIO * measure(figures)) || undefined;
    return <StackedChart {...{ ...chart, title, unit, measure, most }} />;
  };
  return ofProfit ? (
    <div className="charts">
      {PROFITS.map(({ title, unit, measure }) => (
        <Bars
          key={title}
          {...{ ...chart, title, unit }}
          values={chart.shown.map((_, place) => measure(alternatives[first + place]))}
        />
      ))}
    </div>
  ) : (
    <div className="charts">
      {stacked('Energy', 'MJ per kmol of product', ({ energy }) => energy.shortcut)}
      <PurityChart {...chart} label="product" />
      {stacked('Separation cost', '$ per kmol of product', ({ annualCost }) => annualCost)}
    </div>
  );
}
