import type { ReactElement } from 'react';
import { Bar, BarChart, CartesianGrid, XAxis, YAxis } from 'recharts';
import type { RoutesResult } from '../../engine/routes/results';
import { rankedTitle } from '../../engine/routes/words';
import { groupDigits, show } from '../../engine/units/format';
import { AXIS, ChartFrame, FILL_PARENT, GRID } from '../charts/ChartFrame';
import { FigureTable } from '../charts/FigureTable';

export function Wins({ result: { alternatives, samples } }: { result: RoutesResult }): ReactElement {
  const rows = alternatives.map((route, at) => [
    rankedTitle(route, at),
    route.objective === null ? 'not ranked' : route.wins === null ? 'ranked apart' : show(route.wins, 'percent'),
  ]);
  const bars = alternatives.flatMap(({ wins }, at) => (wins === null ? [] : [{ rank: at + 1, share: 100 * wins }]));
  return (
    <>
      <ChartFrame title="Wins" unit={`% of ${groupDigits(String(samples))} price samples, by rank`} height={170}>
        <BarChart {...FILL_PARENT} data={bars} margin={{ top: 8, right: 4, bottom: 0, left: 0 }}>
          <CartesianGrid {...GRID} vertical={false} />
          <XAxis {...AXIS} dataKey="rank" height={20} />
          <YAxis {...AXIS} axisLine={false} width={34} domain={[0, 100]} />
          <Bar dataKey="share" fill="var(--kind-column)" maxBarSize={40} isAnimationActive={false} />
        </BarChart>
      </ChartFrame>
      <FigureTable label="Wins" rows={[['Route', 'Wins'], ...rows]} />
    </>
  );
}
