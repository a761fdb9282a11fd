import type { ReactElement } from 'react';
import type { Diagrams } from '../../engine/solventSelection/detail';
import { percent, significant } from '../../engine/units/format';
import { FigureTable } from '../charts/FigureTable';
import { LinePlot, type Curve } from '../charts/LinePlot';
import { ticksOver } from '../charts/ticks';

const HEIGHT = 290;
const colourAt = (at: number): string => `var(--component-${[0, 2, 1, 3, 5][at]})`;

function curvesOf({ equilibrium, byRatio, names, keys }: Diagrams): [Curve[], Curve[]] {
  return [
    equilibrium.map(({ solvent, points }, at) => ({
      label: `${percent(solvent)} mol %${at === 0 ? ' solvent' : ''}`,
      colour: colourAt(at),
      points,
    })),
    byRatio.map(({ light, points }, at) => ({
      label: `${percent(light)} mol %${at === 0 ? ` ${names[keys[0]]}` : ''}`,
      colour: colourAt(at),
      points,
    })),
  ];
}

const guide = (...points: [number, number][]): Curve => ({
  label: 'No separation',
  colour: 'var(--muted)',
  guide: true,
  dashed: true,
  points: points.map(([x, y]) => ({ x, y })),
});

export function VolatilityCharts(diagrams: Diagrams): ReactElement {
  const [light, heavy] = diagrams.keys.map((key) => diagrams.names[key]);
  const [equilibrium, byRatio] = curvesOf(diagrams);
  const most = byRatio[0].points.at(-1)?.x ?? 1;
  return (
    <div className="solvent-charts">
      <LinePlot
        title="Solvent-free x-y at 1 atm"
        xLabel={`Mole fraction of ${light}: vapour against liquid`}
        curves={[guide([0, 0], [1, 1]), ...equilibrium]}
        xDomain={[0, 1]}
        domain={[0, 1]}
        height={HEIGHT}
      />
      <LinePlot
        title={`Volatility of ${light} over ${heavy}`}
        xLabel="Solvent ratio, mol per mol of the pair in the liquid"
        curves={[guide([0, 1], [most, 1]), ...byRatio]}
        xTicks={ticksOver(0, most, 6)}
        yTicks={ticksOver(0, Math.max(1, ...byRatio.flatMap(({ points }) => points.map(({ y }) => y ?? 0))))}
        height={HEIGHT}
      />
    </div>
  );
}

export function VolatilityTables(diagrams: Diagrams): ReactElement {
  const light = diagrams.names[diagrams.keys[0]];
  const texts = [
    [`Solvent-free vapour fraction of ${light}`, 'Liquid'],
    [`Relative volatility of ${light}`, 'Solvent ratio'],
  ];
  return (
    <div className="solvent-figures scroll" tabIndex={0} role="group" aria-label="Tables">
      {curvesOf(diagrams).map((curves, at) => (
        <FigureTable
          key={at}
          captioned
          label={texts[at][0]}
          rows={[
            [texts[at][1], ...curves.map(({ label }) => label)],
            ...curves[0].points.map(({ x }, row) => [
              String(x),
              ...curves.map(({ points }) => significant(points[row].y)),
            ]),
          ]}
        />
      ))}
    </div>
  );
}
