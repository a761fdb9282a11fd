import type { ReactElement, ReactNode } from 'react';
import { shortened } from '../controls/words';
import { ChartFrame, type Key } from './ChartFrame';

const [WIDTH, HEIGHT, SIDE, BASE] = [380, 272, 252, 238];
const LEFT = (WIDTH - SIDE) / 2;
const TICKS = [0.2, 0.4, 0.6, 0.8];

/** Where three fractions lie: the first is the left corner, the second the right one, and the third the top. */
export const placeOf = ([, right, top]: readonly number[]): [number, number] => [
  LEFT + SIDE * (right + top / 2),
  BASE - (SIDE * top * Math.sqrt(3)) / 2,
];

export const pointsOf = (line: readonly (readonly number[])[]): string =>
  line
    .map((x) =>
      placeOf(x)
        .map((each) => each.toFixed(1))
        .join(),
    )
    .join(' ');

/** The point with `share` of component i, on the edge that it has with the one `after` places on. */
const onEdge = (i: number, share: number, after: number): number[] =>
  [0, 0, 0].with(i, share).with((i + after) % 3, 1 - share);

/** How far each component's ticks stand from their edge. */
const OFFSETS = [
  [-15, 2],
  [0, 13],
  [15, 2],
];

interface Props {
  title: string;
  unit: string;
  keys: Key[];
  corners: string[];
  /** What the picture shows, for those who cannot see it. */
  description: string;
  children: ReactNode;
}

/** A triangle of three fractions. Its children are SVG, placed by `placeOf`. */
export function TernaryPlot({ corners, description, children, ...frame }: Props): ReactElement {
  const places = [
    [LEFT, BASE + 28],
    [LEFT + SIDE, BASE + 28],
    [WIDTH / 2, 12],
  ];
  return (
    <ChartFrame {...frame}>
      <svg className="ternary" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={description}>
        {OFFSETS.flatMap(([dx, dy], i) =>
          TICKS.map((share) => {
            const [x, y] = placeOf(onEdge(i, share, 2));
            return (
              <g key={`${i} ${share}`}>
                <polyline points={pointsOf([onEdge(i, share, 1), onEdge(i, share, 2)])} stroke="var(--line)" />
                <text x={x + dx} y={y + dy} fontSize={10} fill="var(--muted)">
                  {share}
                </text>
              </g>
            );
          }),
        )}
        <polygon points={pointsOf([0, 1, 2].map((i) => onEdge(i, 1, 1)))} stroke="var(--line-strong)" />
        {children}
        {corners.map((label, i) => (
          <text key={i} x={places[i][0]} y={places[i][1]} fontSize={12} fill="var(--text)">
            {shortened(label, i === 2 ? 56 : 24)}
          </text>
        ))}
      </svg>
    </ChartFrame>
  );
}
