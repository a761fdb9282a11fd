import { dot } from '../numerics/vectors';
import { balancedStages, endsOf, type Cascade, type Holdup, type Stage } from './cascade';
import { disequilibrium, heatResidual, linearResponses, SIDES } from './jacobian';
import { levelReached, type Target } from './specs';

export interface NewtonOptions {
  /** On the largest residual. */
  tolerance: number;
  mostSteps: number;
  holdup?: Holdup;
}

/** The largest change in one step of a stage's temperature, as a share of it, and of ln(V/L). */
const REACH = { temperature: 0.1, flowRatio: 1.5 };
const HALVINGS = 5;
/** Shares of the full Newton step. */
const [SHORT_STEP, STALLED] = [0.3, 1e-3];
/** A step may raise the residuals, but not above the worst of this many steps before it. */
const MEMORY = 3;
const NUDGE = 1e-6;

/** The equations that closing the component balances leaves open. `basis` scales the energy balances. */
function residuals(cascade: Cascade, stages: Stage[], targets: Target[], basis: Stage[], holdup?: Holdup): number[] {
  const ends = endsOf(cascade, stages);
  const all = targets.map(({ spec, level }) => levelReached(spec, ends) - level);
  for (let j = 0; j < stages.length; j++) {
    for (let i = 0; i < cascade.z.length; i++) all.push(disequilibrium(stages[j], i));
    if (j > 0 && j < stages.length - 1)
      all.push(heatResidual(cascade, stages, j, basis, holdup) / (1 + (holdup?.share ?? 0)));
  }
  return all;
}

/** The Newton step in each stage's ln l, ln v and T, with the two end ratios chosen to meet the targets. */
function direction(cascade: Cascade, stages: Stage[], targets: Target[], holdup?: Holdup): number[][] | null {
  const responses = linearResponses(cascade, stages, holdup);
  if (!responses) return null;
  const n = cascade.z.length;
  const levelsAlong = (side: number, distance: number): number[] => {
    const moved = [0, stages.length - 1].map((j) => ({
      l: stages[j].l.map((flow, i) => flow * Math.exp(distance * responses[j][i * SIDES + side])),
      v: stages[j].v.map((flow, i) => flow * Math.exp(distance * responses[j][(n + i) * SIDES + side])),
    }));
    return targets.map(({ spec }) => levelReached(spec, endsOf(cascade, moved)));
  };
  const now = levelsAlong(0, 0);
  const [own, [a, c], [b, d]] = [0, 1, 2].map((side) => {
    const [ahead, behind] = [levelsAlong(side, NUDGE), levelsAlong(side, -NUDGE)];
    return ahead.map((level, at) => (level - behind[at]) / (2 * NUDGE));
  });
  const [first, second] = targets.map(({ level }, at) => level - now[at] - own[at]);
  const top = (first * d - b * second) / (a * d - b * c);
  const bottom = (a * second - c * first) / (a * d - b * c);
  if (!Number.isFinite(top + bottom)) return null;
  return responses.map((response) => {
    const change: number[] = [];
    for (let at = 0; at < response.length; at += SIDES)
      change.push(response[at] + top * response[at + 1] + bottom * response[at + 2]);
    return change;
  });
}

function flowRatioChange({ x, y }: Stage, change: number[]): number {
  let total = 0;
  for (let i = 0; i < x.length; i++) total += y[i] * change[x.length + i] - x[i] * change[i];
  return total;
}

/** Only the stripping factors and temperatures follow the step. The flows come from closing the balances again. */
function advance(
  cascade: Cascade,
  stages: Stage[],
  step: number[][],
  lengths: number[],
  holdup?: Holdup,
): Stage[] | null {
  const n = cascade.z.length;
  return balancedStages(
    cascade,
    stages.map(({ l, v }, j) =>
      l.map((flow, i) => (v[i] / flow) * Math.exp(lengths[j] * (step[j][n + i] - step[j][i]))),
    ),
    stages.map(({ T }, j) => T + lengths[j] * step[j][2 * n]),
    (stages[0].V / stages[0].L) * Math.exp(lengths[0] * flowRatioChange(stages[0], step[0])),
    holdup,
  );
}

/** Newton's method with a line search. Null unless it converges. Without holdup, `start` must be balanced. */
export function newton(cascade: Cascade, start: Stage[], targets: Target[], options: NewtonOptions): Stage[] | null {
  const { tolerance, mostSteps, holdup } = options;
  const merits: number[] = [];
  let stages = start;
  for (let steps = 0; ; steps++) {
    const open = residuals(cascade, stages, targets, stages, holdup);
    const isBalanced = steps > 0 || !holdup;
    if (isBalanced && open.every((value) => Math.abs(value) < tolerance)) return stages;
    if (steps === mostSteps || cascade.iterations === cascade.mostIterations) return null;
    cascade.iterations++;
    const step = direction(cascade, stages, targets, holdup);
    if (!step) return null;
    if (isBalanced) merits.push(dot(open, open));
    const allowed = isBalanced ? Math.max(...merits.slice(-MEMORY)) : Infinity;
    const stretch = stages.map((stage, j) =>
      Math.max(
        Math.abs(step[j][step[j].length - 1]) / (REACH.temperature * stage.T),
        Math.abs(flowRatioChange(stage, step[j])) / REACH.flowRatio,
      ),
    );
    let length = 1 / Math.max(1, ...stretch);
    let next: Stage[] | null = null;
    const attempt = (lengths: number[], limit: number): Stage[] | null => {
      const trial = advance(cascade, stages, step, lengths, holdup);
      const left = trial && residuals(cascade, trial, targets, stages, holdup);
      return left && dot(left, left) < limit ? trial : null;
    };
    // Where a few stages would hold all the others back, each first goes as far as it may.
    if (length < SHORT_STEP)
      next = attempt(
        stretch.map((own) => 1 / Math.max(1, own)),
        dot(open, open),
      );
    if (!next && length < STALLED) return null;
    for (let halving = 0; !next && halving <= HALVINGS; halving++, length /= 2)
      next = attempt(
        stretch.map(() => length),
        allowed,
      );
    if (!next) return null;
    stages = next;
  }
}
