// P-graph notation in plain SVG. The canvas and the still picture both use it.
import type { ReactElement } from 'react';
import type { Point } from '../../engine/flowsheet/layout';
import '../canvas/shapes.css';
import { shortened } from '../controls/words';
import {
  BAR,
  footOn,
  halfWidth,
  NAME_CHARACTERS,
  RADIUS,
  type NodeKind,
  type Scene,
  type SceneArc,
  type SceneNode,
} from './scene';

/** A bar, or a disc: with a triangle for a raw material, and a ring for a product. Its centre is the origin. */
function Glyph({ kind }: { kind: NodeKind }): ReactElement {
  if (kind === 'unit')
    return <rect className="solid" x={-BAR.half} y={-BAR.thickness / 2} width={2 * BAR.half} height={BAR.thickness} />;
  return (
    <>
      <circle className="solid" r={RADIUS} />
      {kind === 'raw' && <path className="hollow" d="M-6.5 -3.8H6.5L0 7.5Z" />}
      {kind === 'product' && <circle className="hollow" r={7.4} />}
      {kind === 'product' && <circle className="solid" r={4.4} />}
    </>
  );
}

export function GlyphIcon({ kind }: { kind: NodeKind }): ReactElement {
  const half = halfWidth(kind) + 1;
  return (
    <svg
      className="pg-node"
      width={kind === 'unit' ? 26 : 15}
      height={15}
      viewBox={`${-half} -11 ${2 * half} 22`}
      aria-hidden
    >
      <Glyph kind={kind} />
    </svg>
  );
}

export function NodeShape({ kind, name, figure, tone, remark }: Omit<SceneNode, 'id' | 'x' | 'y'>): ReactElement {
  const x = halfWidth(kind) + 5;
  return (
    <g className={`pg-node ${tone}`}>
      <title>{remark ? `${name}. ${remark}` : name}</title>
      <Glyph kind={kind} />
      <text className="name" x={x} y={figure ? -2 : 4}>
        {shortened(name, NAME_CHARACTERS)}
      </text>
      {figure && (
        <text className="figure" x={x} y={11}>
          {figure}
        </text>
      )}
      {remark && (
        <g className="alert" transform={`translate(${-x} -10)`}>
          <circle r={7} />
          <text y={4} textAnchor="middle">
            !
          </text>
        </g>
      )}
    </g>
  );
}

type End = Point & { kind: NodeKind };

/** Where an arc towards `other` meets a node. At a bar it leaves from below and arrives from above. */
function rim({ kind, x, y }: End, other: Point, isStart: boolean): Point {
  if (kind === 'unit')
    return {
      x: footOn({ x, y }, other),
      y: y + ((isStart ? 1 : -1) * BAR.thickness) / 2,
    };
  const distance = Math.hypot(other.x - x, other.y - y) || 1;
  return { x: x + ((other.x - x) * RADIUS) / distance, y: y + ((other.y - y) * RADIUS) / distance };
}

/** How far an arc that turns back first runs clear of a bar. */
const CLEARANCE = 26;
const CORNER = 22;

function routeOf(from: End, to: End, bends: Point[]): Point[] {
  const points: Point[] = [from, ...bends, to];
  const [second, last] = [points[1], points[points.length - 2]];
  const beside = (bar: Point, other: Point, down: number): Point[] => {
    const [sign, y] = [Math.sign(other.x - bar.x) || -1, bar.y + down * CLEARANCE];
    return [
      { x: bar.x + sign * 16, y },
      { x: bends.length > 0 ? other.x : bar.x + sign * (BAR.half + 18), y },
    ];
  };
  if (from.kind === 'unit' && second.y < from.y + BAR.thickness) points.splice(1, 0, ...beside(from, second, 1));
  if (to.kind === 'unit' && last.y > to.y - BAR.thickness) points.splice(-1, 0, ...beside(to, last, -1).reverse());
  return [rim(from, points[1], true), ...points.slice(1, -1), rim(to, points[points.length - 2], false)];
}

/** The point at a distance from `a` towards `b`, and at most a share of the way. */
function towards(a: Point, b: Point, distance: number, most = 0.5): Point {
  const share = Math.min(distance / (Math.hypot(b.x - a.x, b.y - a.y) || 1), most);
  return { x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y) };
}

const spelt = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

export function ArcShape({
  from,
  to,
  bends,
  rate,
  share,
  tone,
}: Omit<SceneArc, 'id' | 'from' | 'to'> & { from: End; to: End }): ReactElement {
  const points = routeOf(from, to, bends);
  const [tail, tip] = points.slice(-2);
  const corners = points
    .slice(1, -1)
    .map(
      (at, k) => `L${spelt(towards(at, points[k], CORNER))}Q${spelt(at)} ${spelt(towards(at, points[k + 2], CORNER))}`,
    );
  const base = towards(tip, tail, 8, Infinity);
  const [dx, dy] = [0.4 * (tip.y - base.y), 0.4 * (base.x - tip.x)];
  const line = `M${spelt(points[0])}${corners.join('')}L${spelt(base)}`;
  const [bar, next] = from.kind === 'unit' ? points : [tip, tail];
  const label = towards(bar, next, Infinity, share);
  return (
    <g className={`pg-arc ${tone}`}>
      <path className="reach" d={line} />
      <path className="line" d={line} />
      <path
        className="head"
        d={`M${spelt(tip)}L${spelt({ x: base.x + dx, y: base.y + dy })}l${spelt({ x: -2 * dx, y: -2 * dy })}Z`}
      />
      <rect
        className="patch"
        x={label.x - 3 * rate.length - 1}
        y={label.y - 6}
        width={6 * rate.length + 2}
        height={12}
        rx={3}
      />
      <text x={label.x} y={label.y + 3.5} textAnchor="middle">
        {rate}
      </text>
    </g>
  );
}

/** The graph as one still SVG. */
export function ScenePicture({ scene: { nodes, arcs, bounds } }: { scene: Scene }): ReactElement {
  return (
    <svg viewBox={`${bounds.x} ${bounds.y} ${bounds.width} ${bounds.height}`}>
      {arcs.map((arc) => (
        <ArcShape key={arc.id} {...arc} />
      ))}
      {nodes.map((node) => (
        <g key={node.id} transform={`translate(${node.x} ${node.y})`}>
          <NodeShape {...node} />
        </g>
      ))}
    </svg>
  );
}
