import { Fragment, type ReactElement } from 'react';
import type { Network } from '../../engine/heat/network';
import { KILOWATT, showHeat } from '../../engine/heat/problem';
import { degrees } from '../../engine/heat/tables';
import type { Targets } from '../../engine/heat/targets';
import { show, significant, toDigits } from '../../engine/units/format';
import { shortened } from '../controls/words';
import { COLD, HOT } from './Curves';
import { type Grid, type Spot } from './gridLayout';

const [COLUMN, ROW, RADIUS] = [56, 54, 11];
/** Room for a stream's end temperature, above the first row, and for a letter of a name. */
const [END, TOP, LETTER] = [44, 58, 6.6];
/** The letters on a line of a stream's name, and in a utility's name. */
const LONGEST = { line: 14, utility: 11 };

/** A long name on two lines. */
function linesOf(name: string): string[] {
  const cut = name.length > LONGEST.line ? name.lastIndexOf(' ', LONGEST.line) : -1;
  return (cut > 0 ? [name.slice(0, cut), name.slice(cut + 1)] : [name]).map((line) => shortened(line, LONGEST.line));
}

/** "High-pressure steam" as "HP steam". */
const briefly = (name: string): string =>
  shortened(
    name.length > LONGEST.utility
      ? name
          .replace(/^(\p{L})\p{L}+-(\p{L})\p{L}+/u, (_, a: string, b: string) => (a + b).toUpperCase())
          .replace(/^(\p{L}{4})\p{L}{3,}(?= )/u, '$1.')
      : name,
    LONGEST.utility,
  );

export interface Drawn {
  network: Network;
  targets: Targets;
  grid: Grid;
}

/** The size at which the labels are meant to be read, and where the streams start and end. */
export function frameOf({ targets, grid }: Drawn): Record<'left' | 'right' | 'width' | 'height', number> {
  const letters = targets.problem.streams.flatMap(({ name }) => linesOf(name).map(({ length }) => length));
  const left = END + 8 + LETTER * Math.max(...letters);
  const right = left + COLUMN * (grid.columnCount + 0.4);
  return { left, right, width: right + END, height: TOP + ROW * (grid.rowCount - 0.4) };
}

/** With no `scale` it fits the width that it is given. */
export function GridDiagram({ scale, ...drawn }: Drawn & { scale?: number }): ReactElement {
  const {
    network,
    targets,
    grid: { rows, spots, pinches },
  } = drawn;
  const { streams, unit, approach } = targets.problem;
  const { left, right, width, height } = frameOf(drawn);
  const x = (column: number): number => left + COLUMN * (column + 0.7);
  const y = (row: number): number => TOP + ROW * row;

  const stage = (own: Spot[], stream: number, isLast: boolean): ReactElement => {
    const columns = own.map(({ column }) => column);
    const [from, to] = [x(Math.min(...columns) - 0.3), x(Math.max(...columns) + 0.3)];
    const { hot, cold } = network.exchangers[own[0].exchanger];
    return (
      <Fragment key={own[0].stage}>
        {own.slice(1).map(({ row }) => (
          <path key={row} d={`M${from} ${y(rows[stream])}V${y(row)}H${to}V${y(rows[stream])}`} />
        ))}
        {!isLast && (
          <text x={x(Math.max(...columns) + 0.5)} y={y(rows[stream]) - 6} textAnchor="middle">
            {degrees(streams[stream].hot ? hot.outlet : cold.inlet)}
          </text>
        )}
      </Fragment>
    );
  };

  return (
    <svg
      className="heat-grid"
      role="img"
      aria-label={`Grid diagram of ${network.exchangers.length} exchangers, with temperatures in ${unit} and duties in kW`}
      viewBox={`0 0 ${width} ${height}`}
      style={scale ? { width: scale * width } : { maxWidth: width }}
    >
      <text className="note" x={0} y={12}>
        {unit} and kW
      </text>
      {pinches.map(({ T, column, byUtility }, at) => (
        <Fragment key={T}>
          <path
            className={byUtility ? 'pinch utility' : 'pinch'}
            d={`M${x(column - 0.5)} ${at % 2 ? 30 : 16}V${height}`}
          />
          <text
            className="note"
            x={x(column - 0.5)}
            y={at % 2 ? 26 : 12}
            textAnchor={column === 0 ? 'start' : 'middle'}
          >
            {byUtility ? 'Utility pinch' : 'Pinch'} {degrees(T)} / {degrees(T - approach)}
          </text>
        </Fragment>
      ))}
      {streams.map(({ name, hot, segments }, stream) => {
        const ends = [segments[0].from, segments[segments.length - 1].to];
        const [level, lane] = [y(rows[stream]), network.lanes[stream]];
        const [tip, back] = hot ? [right, -8] : [left, 8];
        return (
          <g key={name} className="stream" color={hot ? HOT : COLD}>
            <title>{name}</title>
            {linesOf(name).map((line, at, { length }) => (
              <text key={at} className="name" x={0} y={level + 4 + 14 * (at - (length - 1) / 2)}>
                {line}
              </text>
            ))}
            <path d={`M${left} ${level}H${right}M${tip + back} ${level - 4}L${tip} ${level}l${back} 4`} />
            <text x={left - 5} y={level + 4} textAnchor="end">
              {degrees(Math.max(...ends))}
            </text>
            <text x={right + 5} y={level + 4}>
              {degrees(Math.min(...ends))}
            </text>
            {lane.map((own, at) =>
              stage(
                own.flatMap((each) => spots[each].filter((spot) => spot.stream === stream)),
                stream,
                at + 1 === lane.length,
              ),
            )}
          </g>
        );
      })}
      {network.exchangers.map(({ name, hot, cold, duty }, at) => {
        const [first, last] = [spots[at][0], spots[at][spots[at].length - 1]];
        const colour = hot.share === null ? HOT : cold.share === null ? COLD : 'var(--ink)';
        const utility = [hot, cold].find(({ share }) => share === null);
        const shareOf = ({ stream }: Spot): string => {
          const share = (streams[stream].hot ? hot : cold).share ?? 1;
          return share < 1 - 1e-6 ? show(toDigits(share, 2), 'percent') : '';
        };
        return (
          <g key={name} className="exchanger" color={colour}>
            <title>{`${name}: ${showHeat(duty)} from ${hot.name} to ${cold.name}`}</title>
            {first !== last && (
              <path d={`M${x(first.column)} ${y(first.row)}V${y(last.row - 0.45)}H${x(last.column)}V${y(last.row)}`} />
            )}
            {spots[at].map(({ row, column }) => (
              <Fragment key={row}>
                <circle cx={x(column)} cy={y(row)} r={RADIUS} />
                <text className="tag" x={x(column)} y={y(row) + 3.5} textAnchor="middle">
                  {name}
                </text>
              </Fragment>
            ))}
            {spots[at].filter(shareOf).map((spot) => (
              <text key={spot.row} className="share" x={x(spot.column) + RADIUS + 1} y={y(spot.row) + 11}>
                {shareOf(spot)}
              </text>
            ))}
            {utility && (
              <text className="utility" x={x(last.column)} y={y(last.row) - RADIUS - 5} textAnchor="middle">
                {briefly(utility.name)}
              </text>
            )}
            <text x={x(last.column)} y={y(last.row) + RADIUS + 11} textAnchor="middle">
              {significant(duty / KILOWATT, 4)}
            </text>
          </g>
        );
      })}
    </svg>
  );
}
