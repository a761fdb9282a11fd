// The drawing of units and streams, in plain SVG. The canvas and the still picture both use it.
import type { ReactElement } from 'react';
import type { Point } from '../../engine/flowsheet/layout';
import { colourOf } from '../controls/Letter';
import { isTag, sizeOf, STUB, SYMBOL_SIZE, outletHeight, type DiagramStream, type Face } from './diagram';
import './shapes.css';
import { symbolOf } from './symbols';

export function SymbolPaths({ code }: { code: string }): ReactElement {
  const { body, lines, dashes } = symbolOf(code);
  return (
    <>
      <path className="body" d={body} />
      <path className="pipe" d={lines} />
      {dashes && <path className="pipe dashes" d={dashes} />}
    </>
  );
}

export function SymbolIcon({ code, size = 26 }: { code: string; size?: number }): ReactElement {
  return (
    <svg className="shape icon-shape" width={size} height={size} viewBox="0 0 64 64" aria-hidden>
      <SymbolPaths code={code} />
    </svg>
  );
}

function Letters({ letters, ...place }: Point & { letters: string[] }): ReactElement {
  return (
    <text className="letters" textAnchor="middle" {...place}>
      {letters.map((letter) => (
        <tspan key={letter} style={{ fill: colourOf(letter) }}>
          {letter}
        </tspan>
      ))}
    </text>
  );
}

function Stub({ x, y, letters }: Point & { letters: string[] }): ReactElement {
  return (
    <>
      <path className="pipe dashes" d={`M${x} ${y}h${STUB}`} />
      <Letters
        letters={letters}
        x={x + Math.max(STUB / 2 - 4, 4 * letters.length)}
        y={y - (letters.length > 3 ? 11 : 6)}
      />
    </>
  );
}

function Alert({ x, y }: Point): ReactElement {
  return (
    <g className="alert" transform={`translate(${x} ${y})`}>
      <circle r={7} />
      <text y={4} textAnchor="middle">
        !
      </text>
    </g>
  );
}

function Badge({ number, x, y }: Point & { number: number }): ReactElement {
  return (
    <g className="numbered" transform={`translate(${x} ${y})`}>
      <circle r={12} />
      <text y={5} textAnchor="middle">
        {number}
      </text>
    </g>
  );
}

function Tag({ face }: { face: Face }): ReactElement {
  const { width, height } = sizeOf(face);
  const stripe = (height - 2) / face.letters.length;
  return (
    <>
      <path className="body" d={`M0.5 0.5H${width - 10}L${width} ${height / 2}L${width - 10} ${height - 0.5}H0.5Z`} />
      {face.letters.map((letter, at) => (
        <rect key={letter} x={1} y={1 + at * stripe} width={4} height={stripe} style={{ fill: colourOf(letter) }} />
      ))}
      <text className="title" x={11} y={16}>
        {face.title}
      </text>
      <text className="subtitle" x={11} y={face.large ? 32 : 30}>
        {face.subtitle}
      </text>
      {face.purged && <path className="pipe" d={`M${width - 22} ${height}v13m-3.5-5l3.5 5 3.5-5`} />}
    </>
  );
}

/** A unit, with its top left corner at the origin. */
export function UnitShape({ face }: { face: Face }): ReactElement {
  const { width, axis } = sizeOf(face);
  const inset = (width - SYMBOL_SIZE) / 2;
  const leads = Array.from(
    { length: face.outletCount },
    (_, port) => `M${width - inset} ${outletHeight(face, port)}H${width}`,
  );
  return (
    <g className={`shape ${face.tone ?? ''} ${face.large ? 'large' : ''}`}>
      <title>{face.fault ?? face.description}</title>
      {face.open?.map(({ port, letters }) => (
        <Stub key={port} x={width} y={outletHeight(face, port)} letters={letters} />
      ))}
      {isTag(face) ? (
        <Tag face={face} />
      ) : (
        <>
          <path className="pipe" d={`M0 ${axis}H${inset}${leads.join('')}`} />
          <g transform={`translate(${inset})`}>
            <SymbolPaths code={face.symbol} />
          </g>
          <text className="title" x={width / 2} y={SYMBOL_SIZE + 13} textAnchor="middle">
            {face.title}
          </text>
          <text className="subtitle" x={width / 2} y={SYMBOL_SIZE + (face.large ? 27 : 25)} textAnchor="middle">
            {face.subtitle}
          </text>
        </>
      )}
      {face.badges?.map((number, at, { length }) => (
        <Badge key={number} number={number} x={width / 2 + 26 * (at - (length - 1) / 2)} y={isTag(face) ? -9 : -12} />
      ))}
      {face.fault && <Alert x={isTag(face) ? 0 : inset + 4} y={isTag(face) ? 0 : 10} />}
    </g>
  );
}

export const pathOf = (points: Point[]): string =>
  points.map(({ x, y }, at) => `${at === 0 ? 'M' : 'L'}${x} ${y}`).join('');

/** An arrowhead at `tip`, for a line that comes from `tail`. */
function arrow(tail: Point, tip: Point): string {
  const [dx, dy] =
    Math.abs(tip.y - tail.y) > Math.abs(tip.x - tail.x)
      ? [0, Math.sign(tip.y - tail.y)]
      : [Math.sign(tip.x - tail.x), 0];
  return `M${tip.x} ${tip.y}l${-7 * dx - 3.5 * dy} ${-7 * dy - 3.5 * dx}l${7 * dy} ${7 * dx}Z`;
}

/** The letters stand over the longest level stretch, which for a recycle also shows its direction. */
export function StreamShape({ stream }: { stream: DiagramStream }): ReactElement {
  const { points, letters, recycle } = stream;
  const level = points
    .slice(1)
    .map((point, at) => [points[at], point])
    .filter(([a, b]) => a.y === b.y);
  const [a, b] = level.reduce(
    (best, next) => (Math.abs(next[1].x - next[0].x) > Math.abs(best[1].x - best[0].x) ? next : best),
    level[0] ?? points,
  );
  const middle = { x: (a.x + b.x) / 2, y: a.y };
  return (
    <g className={`stream ${stream.tone ?? (recycle ? 'recycle' : '')}`}>
      <title>{stream.fault ?? stream.description}</title>
      <path className="reach" d={pathOf(points)} />
      <path className="line" d={pathOf(points)} />
      <path
        className="head"
        d={
          arrow(points[points.length - 2], points[points.length - 1]) +
          (b.x < a.x - 60 ? arrow(middle, { ...middle, x: middle.x - 24 }) : '')
        }
      />
      <Letters letters={letters} x={middle.x - 2} y={middle.y - 6} />
      {stream.label && (
        <text className="label" x={middle.x - 2} y={middle.y - 6} textAnchor="middle">
          {stream.label}
        </text>
      )}
      {stream.notes?.map((note, at) => (
        <text
          key={at}
          className={`label note ${at === 0 ? 'first' : ''}`}
          x={middle.x - 2}
          y={middle.y + 14 + 12 * at}
          textAnchor="middle"
        >
          {note}
        </text>
      ))}
      {stream.fault && <Alert x={middle.x} y={middle.y + 10} />}
    </g>
  );
}
