import { Fragment, useMemo, type ReactElement } from 'react';
import type { Network } from '../../engine/heat/network';
import { KILOWATT, showHeat } from '../../engine/heat/problem';
import { degrees } from '../../engine/heat/tables';
import type { Targets } from '../../engine/heat/targets';
import { significant } from '../../engine/units/format';
import { shortened } from '../controls/words';
import { COLD, HOT } from './Curves';
import { gridOf, type Spot } from './gridLayout';

const [COLUMN, ROW, RADIUS] = [58, 42, 11];
/** Room for a stream's end temperature, above the first row, and for a letter of a name. */
const [END, TOP, LETTER] = [44, 40, 6.6];
const LONGEST_NAME = 26;
/** A wide diagram shrinks to this share of its size, and then scrolls. */
const LEAST_SCALE = 0.8;

export function GridDiagram({ network, targets }: { network: Network; targets: Targets }): ReactElement {
  const { streams, unit, approach } = targets.problem;
  const { rows, rowCount, columnCount, spots, pinch } = useMemo(() => gridOf(network, targets), [network, targets]);
  const left = END + 8 + LETTER * Math.min(Math.max(...streams.map(({ name }) => name.length)), LONGEST_NAME);
  const right = left + COLUMN * (columnCount + 0.4);
  const [width, height] = [right + END, TOP + ROW * (rowCount - 0.3)];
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
      style={{ minWidth: LEAST_SCALE * width, maxWidth: 1.15 * width }}
    >
      <text className="note" x={0} y={12}>
        {unit} and kW
      </text>
      {pinch !== null && (
        <>
          <path className="pinch" d={`M${x(pinch - 0.5)} 18V${height}`} />
          <text className="note" x={x(pinch - 0.5)} y={12} textAnchor={pinch === 0 ? 'start' : 'middle'}>
            Pinch {degrees(targets.table.pinches[0])} / {degrees(targets.table.pinches[0] - approach)}
          </text>
        </>
      )}
      {streams.map(({ name, hot, segments }, stream) => {
        const ends = [segments[0].from, segments[segments.length - 1].to];
        const [level, lane] = [y(rows[stream]), network.lanes[stream]];
        const [tip, back] = hot ? [right, -8] : [left, 8];
        return (
          <g key={name} className="stream" color={hot ? HOT : COLD}>
            <title>{name}</title>
            <text className="name" x={0} y={level + 4}>
              {shortened(name, LONGEST_NAME)}
            </text>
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
            <text x={x(last.column)} y={y(last.row) + RADIUS + 11} textAnchor="middle">
              {significant(duty / KILOWATT, 4)}
            </text>
          </g>
        );
      })}
    </svg>
  );
}
