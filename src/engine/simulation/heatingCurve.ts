// The temperature of a stream along its heater or cooler, in straight pieces that follow its real enthalpy.
import type { CurveNode } from '../assessment/ledger';
import { clamp } from '../numerics/vectors';
import type { Fluid, State } from '../thermo/fluid';

/** How far a piece may lie from the curve, K. */
const TOLERANCE = 1;
/** The curve is first sampled this far apart, and a jump in it is found to within the second figure, K. */
const [WIDEST, NARROWEST] = [120, 0.004];

interface Node extends CurveNode {
  vapour: number;
}

/** The K by which a node lies off the line between two others. */
function offset(a: CurveNode, b: CurveNode, { T, share }: CurveNode): number {
  return b.share === a.share ? 0 : Math.abs(a.T + ((share - a.share) / (b.share - a.share)) * (b.T - a.T) - T);
}

/** Drops the nodes that the tolerance does not need (Douglas and Peucker 1973). The first is not returned. */
function thinned(nodes: Node[]): Node[] {
  const [first, last] = [nodes[0], nodes[nodes.length - 1]];
  const offsets = nodes.map((node) => offset(first, last, node));
  const worst = offsets.indexOf(Math.max(...offsets));
  return offsets[worst] <= TOLERANCE ? [last] : [...thinned(nodes.slice(0, worst + 1)), ...thinned(nodes.slice(worst))];
}

/** From `start` to `end` at the pressure of `end`. Heat that the ends hold beyond their temperatures is taken there. */
export function heatingCurve(fluid: Fluid, start: Pick<State, 'H' | 'T'>, end: State): CurveNode[] {
  const nodeAt = (T: number, low: number, high: number): Node => {
    const { H, vapourFraction } = fluid.at(T, end.P);
    return { T, share: clamp((H - start.H) / (end.H - start.H), low, high), vapour: vapourFraction };
  };
  const between = (a: Node, b: Node): Node[] => {
    const span = Math.abs(b.T - a.T);
    if (span < NARROWEST) return [b];
    const middle = nodeAt((a.T + b.T) / 2, a.share, b.share);
    const boils = Math.abs(b.vapour - a.vapour) > 0.5;
    const isStraight = !boils && span < WIDEST && offset(a, b, middle) < TOLERANCE / 2;
    return isStraight ? [middle, b] : [...between(a, middle), ...between(middle, b)];
  };
  const first = {
    T: start.T,
    share: 0,
    vapour: fluid.at(start.T - Math.sign(end.T - start.T) * NARROWEST, end.P).vapourFraction,
  };
  const all = [first, ...between(first, { T: end.T, share: 1, vapour: end.vapourFraction })];
  // Behind a valve the stream starts at another temperature, and the stretch up to it holds no heat.
  const nodes = all.slice(
    all.findLastIndex(({ share }) => share === 0),
    all.findIndex(({ share }) => share === 1) + 1,
  );
  const rising = nodes.filter(({ share }, at) => at === 0 || share > nodes[at - 1].share);
  return [rising[0], ...thinned(rising)].map(({ T, share }) => ({ T, share }));
}
