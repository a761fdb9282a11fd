import type { ReactElement } from 'react';
import { GJ_PER_HOUR, HOUR } from '../../engine/units/constants';
import { percent, show, significant } from '../../engine/units/format';
import { FigureTable } from '../charts/FigureTable';
import { LinePlot } from '../charts/LinePlot';
import { ticksOver } from '../charts/ticks';
import { moneyUnit, type Shown } from './Curves';

export function Capacity({ result: { floodLimit }, option: { front } }: Shown): ReactElement {
  if (front.length === 0)
    return (
      <p className="pad muted">
        A hybrid unloads the column, which can then take more feed before it floods. To see profit against cost, give
        the diameter of an existing column and the price of a product.
      </p>
    );
  const [size, unit] = moneyUnit(front[front.length - 1].annualCost);
  const points = front.map(({ annualCost, profit }) => ({ x: annualCost / size, y: profit / size }));
  const [first, last] = [points[0], points[points.length - 1]];
  const xTicks = ticksOver(first.x, last.x, 4);
  const rows = front.map(({ switching, throughput, flooding }, at) => [
    switching === null ? 'alone' : percent(switching),
    ...[100 * throughput, 100 * flooding, points[at].x, points[at].y].map((value) => significant(value)),
  ]);
  return (
    <div className="hybrid-charts">
      <LinePlot
        title="Profit against cost"
        unit={unit}
        xLabel={`annual cost, ${unit}`}
        height={270}
        xDomain={[xTicks[0], xTicks[xTicks.length - 1]]}
        xTicks={xTicks}
        yTicks={ticksOver(first.y, last.y, 4)}
        curves={[{ label: 'profit', colour: 'var(--accent)', points, dots: true }]}
      />
      <div className="stack tight">
        <FigureTable
          label="Profit against cost"
          rows={[['Switch, mol %', 'Feed, %', 'Flood, %', `Cost, ${unit}`, `Profit, ${unit}`], ...rows]}
        />
        <p className="muted">
          Profit is sales less feed and annual cost. The feed may grow until the column is at{' '}
          {show(floodLimit, 'percent')} of flooding.
        </p>
      </div>
    </div>
  );
}

export function Streams({
  result: { components },
  option: { streams, equipment, takes, end, kind },
}: Shown): ReactElement {
  const [taken, left] = [components[takes].name, components[1 - takes].name];
  const [rich, lean] = end === 'top' ? ['Distillate', 'Bottoms'] : ['Bottoms', 'Distillate'];
  const names = {
    Feed: 'Feed',
    'To the unit': `${rich}, to the ${kind}`,
    Taken: kind === 'membrane' ? 'Permeate' : 'Adsorbate',
    Product: `Product ${left}`,
    'Column product': lean,
    'Other product': `Product ${taken}`,
  };
  const flows = streams.map(({ name, flow, fraction }) => [
    names[name],
    significant(flow * HOUR, 4),
    percent(fraction),
    percent(1 - fraction),
  ]);
  const items = equipment
    .filter(({ capital, utilityCost }) => capital + utilityCost > 0)
    .map(({ label, heating, cooling, power, capital, utilityCost }) => [
      label,
      ...[heating, cooling, power].map((duty) => significant(duty / GJ_PER_HOUR || null)),
      ...[capital, utilityCost].map((money) => significant(money / 1e3 || null)),
    ]);
  return (
    <div className="stack">
      <FigureTable label="Streams" rows={[['Stream', 'kmol/h', `${left}, mol %`, `${taken}, mol %`], ...flows]} />
      <FigureTable
        label="Equipment"
        rows={[
          ['Equipment', 'Heating, GJ/h', 'Cooling, GJ/h', 'Power, GJ/h', 'Capital, k$', 'Utilities, k$/yr'],
          ...items,
        ]}
      />
    </div>
  );
}
