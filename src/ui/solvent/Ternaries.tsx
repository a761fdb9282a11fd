import type { ReactElement } from 'react';
import { sum } from '../../engine/numerics/vectors';
import type { BoilingLiquid, ResidueMap } from '../../engine/solventSelection/residueCurves';
import type { LiquidMap, TieLine } from '../../engine/solventSelection/tieLines';
import { ZERO_CELSIUS } from '../../engine/units/constants';
import { show } from '../../engine/units/format';
import { FigureTable } from '../charts/FigureTable';
import { placeOf, pointsOf, TernaryPlot } from '../charts/TernaryPlot';
import { counted } from '../controls/words';

interface Maps {
  names: string[];
  residues: ResidueMap;
  liquids: LiquidMap;
}

const [CURVE, BOUNDARY, AZEOTROPE, TIE] = [0, 1, 6, 2].map((at) => `var(--component-${at})`);
const TEMPERATURES = [10, 25, 60, 80].map((celsius) => ZERO_CELSIUS + celsius);
/** About so many tie lines of a region are drawn. */
const TIE_LINES = 9;

const fractions = (x: number[]): string[] =>
  x.map((each) => (each > 0 && each < 1e-3 ? each.toExponential(1) : each.toFixed(3)));
const kindOf = ({ heterogeneous }: { heterogeneous: boolean }): string =>
  heterogeneous ? 'Two liquids' : 'One liquid';

/** An arrowhead halfway along a curve, towards its hot end. */
function Arrow({ points, colour }: { points: BoilingLiquid[]; colour: string }): ReactElement {
  const places = points.map(({ x }) => placeOf(x));
  const steps = places.slice(1).map(([x, y], at) => [x - places[at][0], y - places[at][1]]);
  const lengths = steps.map((step) => Math.hypot(...step));
  const at = lengths.findIndex((_, last) => sum(lengths.slice(0, last + 1)) >= sum(lengths) / 2);
  const angle = (Math.atan2(steps[at][1], steps[at][0]) * 180) / Math.PI;
  return <path d="M7 0 0 3V-3Z" fill={colour} transform={`translate(${places[at].join()}) rotate(${angle})`} />;
}

function Residues({ names, residues: { curves, azeotropes, boilingPoints } }: Maps): ReactElement {
  const keys = [
    ...(curves.some(({ boundary }) => boundary) ? [{ label: 'Boundary', colour: BOUNDARY }] : []),
    ...(azeotropes.length > 0 ? [{ label: 'Azeotrope', colour: AZEOTROPE }] : []),
  ];
  return (
    <TernaryPlot
      title="Residue curves"
      unit="mole fractions, at 1 atm"
      keys={keys}
      corners={names.map((name, i) => `${name} ${show(boilingPoints[i], 'temperature')}`)}
      description={`Residue curves of ${names.join(', ')}, with ${counted(azeotropes.length, 'azeotrope')}`}
    >
      {curves.map(({ points, boundary }, at) => (
        <g key={at}>
          <polyline
            points={pointsOf(points.map(({ x }) => x))}
            stroke={boundary ? BOUNDARY : CURVE}
            strokeWidth={boundary ? 2.2 : 1.2}
          />
          <Arrow points={points} colour={boundary ? BOUNDARY : CURVE} />
        </g>
      ))}
      {azeotropes.map((azeotrope, at) => {
        const [x, y] = placeOf(azeotrope.x);
        // On a sloping edge the label stands outside, beyond the ticks.
        const aside = azeotrope.x[1] === 0 ? -50 : azeotrope.x[0] === 0 ? 50 : 0;
        return (
          <g key={at} fill={AZEOTROPE}>
            <title>{`${kindOf(azeotrope)}: ${fractions(azeotrope.x).join(', ')}`}</title>
            <circle cx={x} cy={y} r={4} stroke="var(--panel)" />
            <text className="solvent-halo" x={x + aside} y={aside ? y + 4 : y - 8} fontSize={11}>
              {show(azeotrope.T, 'temperature')}
            </text>
          </g>
        );
      })}
    </TernaryPlot>
  );
}

function Region({ lines }: { lines: TieLine[] }): ReactElement {
  const every = Math.ceil(lines.length / TIE_LINES);
  const branches = [lines.map(([first]) => first), lines.map(([, second]) => second).reverse()];
  return (
    <g>
      <polyline
        points={pointsOf(branches.flat())}
        fill="var(--accent-wash)"
        fillOpacity={0.7}
        stroke={CURVE}
        strokeWidth={2}
      />
      {lines.map((line, at) => at % every === 0 && <polyline key={at} points={pointsOf(line)} stroke={TIE} />)}
    </g>
  );
}

export function TernaryCharts({
  T,
  onTemperature,
  ...maps
}: Maps & { T?: number; onTemperature(T?: number): void }): ReactElement {
  const { names, liquids } = maps;
  const splits = liquids.regions.length > 0;
  const [x, y] = placeOf([1 / 3, 1 / 3, 1 / 3]);
  return (
    <div className="solvent-charts">
      <Residues {...maps} />
      <div className="solvent-liquids">
        <TernaryPlot
          title="Two liquids"
          unit={`mole fractions, at ${show(liquids.T, 'temperature')}`}
          keys={
            splits
              ? [
                  { label: 'Binodal', colour: CURVE },
                  { label: 'Tie line', colour: TIE },
                ]
              : []
          }
          corners={names}
          description={splits ? `${counted(liquids.regions.length, 'region')} of two liquids` : 'Every pair mixes'}
        >
          {liquids.regions.map((lines, at) => (
            <Region key={at} lines={lines} />
          ))}
          {(!splits || liquids.threeLiquids) && (
            <text className="solvent-halo" x={x} y={y} fontSize={12} fill="var(--muted)">
              {splits ? 'Three liquids form between the regions' : 'Every pair mixes'}
            </text>
          )}
        </TernaryPlot>
        <select
          aria-label="Temperature of the liquids"
          value={T ?? ''}
          onChange={({ target }) => onTemperature(target.value ? Number(target.value) : undefined)}
        >
          <option value="">Water-cooled</option>
          {TEMPERATURES.map((each) => (
            <option key={each} value={each}>
              {Math.round(each - ZERO_CELSIUS)} °C
            </option>
          ))}
        </select>
      </div>
    </div>
  );
}

export function TernaryTables({ names, residues, liquids }: Maps): ReactElement {
  const boiling = ({ x, T }: BoilingLiquid): string[] => [...fractions(x), T.toFixed(1)];
  return (
    <div className="solvent-figures scroll" tabIndex={0} role="group" aria-label="Tables">
      <div className="stack">
        <FigureTable
          captioned
          label="Azeotropes at 1 atm, mole fractions"
          rows={[['Kind', ...names, 'T, K'], ...residues.azeotropes.map((each) => [kindOf(each), ...boiling(each)])]}
        />
        <FigureTable
          captioned
          label="Residue curves, mole fractions"
          rows={[
            ['Curve', ...names, 'T, K'],
            ...residues.curves.flatMap(({ points, boundary }, at) =>
              points.map((point) => [`${at + 1}${boundary ? ', boundary' : ''}`, ...boiling(point)]),
            ),
          ]}
        />
      </div>
      <FigureTable
        captioned
        label={`Tie lines at ${show(liquids.T, 'temperature')}, mole fractions`}
        rows={[
          ['Line, end', ...names],
          ...liquids.regions
            .flat()
            .flatMap((line, at) => line.map((x, end) => [`${at + 1}${'ab'[end]}`, ...fractions(x)])),
        ]}
      />
    </div>
  );
}
