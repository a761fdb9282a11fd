import { clamp } from '../numerics/vectors';
import { MOST_STAGES } from '../stages/checks';
import { solveColumn, type ColumnSolution } from '../stages/mesh';
import { mcCabeThiele, type McCabeThiele } from '../techniques/distillation/mcCabeThiele';
import { show } from '../units/format';
import type { Side } from './pair';

/** Compositions are the side's. */
export interface Duty {
  flow: number;
  feed: number;
  enthalpy: number;
  rich: number;
  lean: number;
}

export interface PairColumn {
  stages: number;
  feedStage: number;
  solution: ColumnSolution;
}

const MOST_ITERATIONS = 200;
/** A new column that needs `STRAINED` times its planned reflux grows for as long as that saves `SAVING` of its duty. */
const [STRAINED, GROWTH, SAVING] = [1.2, 1.25, 0.05];
const TOTAL_REFLUX = 1e4;
/** A new column gets at least this much reflux over its minimum. */
const LEAST_EXCESS = 0.05;
/** The search for the reflux of an existing column, in ln(reflux over its minimum − 1). */
const EXCESS = { least: -6, most: 6, halvings: 8 };

type Stepper = (refluxFor: (least: number) => number) => McCabeThiele | null;

/** The steps at the least reflux that `stages` are enough for. `fewest` are those at total reflux. */
function fitted(step: Stepper, stages: number, fewest: McCabeThiele): McCabeThiele {
  let [low, high, best] = [EXCESS.least, EXCESS.most, fewest];
  for (let halving = 0; halving < EXCESS.halvings; halving++) {
    const middle = (low + high) / 2;
    const steps = step((least) => least + Math.max(least, LEAST_EXCESS) * Math.exp(middle));
    if (steps && steps.stages <= stages) [high, best] = [middle, steps];
    else low = middle;
  }
  return best;
}

/**
 * Solves a column stage by stage for two products. McCabe and Thiele's steps lay out a new one, and place the feed
 * of an existing one unless that is set; `shift` moves such a feed down. Gives the reason if there is no column.
 */
export function pairColumn(side: Side, { flow, feed, enthalpy, rich, lean }: Duty, shift = 0): PairColumn | string {
  const { model, curve, pressure, existing, refluxFactor, assumptions } = side.problem;
  const { rises } = side;
  const light = rises ? side.compound : 1 - side.compound;
  const [top, middle, bottom] = rises ? [rich, feed, lean] : [1 - lean, 1 - feed, 1 - rich];
  const fluid = side.fluid(feed);
  const [boiling, dew] = [fluid.bubble(pressure).H, fluid.dew(pressure).H];
  const feedVapour = clamp((enthalpy - boiling) / (dew - boiling), -0.5, 0.99);
  const step: Stepper = (refluxFor) =>
    mcCabeThiele(curve, light === 0, { top, feed: middle, bottom, feedVapour }, refluxFor);
  const first = step((least) => (existing ? TOTAL_REFLUX : Math.max(refluxFactor * least, least + LEAST_EXCESS)));
  const most = existing?.stages ?? Math.min(assumptions.mostStages, MOST_STAGES);
  if (!first) return 'the boiling curve pinches between the products';
  if (first.stages > most)
    return `it would take ${show(first.stages)} stages${existing ? ' even at total reflux, and it has' : ', and a column may have'} ${most}`;

  const steps = existing ? fitted(step, most, first) : first;
  const overhead = (flow * (middle - bottom)) / (top - bottom);
  function solved(stages: number): PairColumn | string {
    const feedStage =
      existing?.feedStage ?? clamp(Math.round((steps.feedStage * stages) / steps.stages) + shift, 1, stages);
    const solution = solveColumn({
      model,
      pressure,
      stages,
      condenser: 'total',
      feeds: [{ stage: feedStage, flows: side.flowsOf(feed, flow), enthalpy }],
      specs: [
        { kind: 'purity', component: light, end: 'top', value: top },
        { kind: 'purity', component: 1 - light, end: 'bottom', value: 1 - bottom },
      ],
      guess: { reflux: Math.max(steps.reflux, LEAST_EXCESS), distillate: side.flowsOf(rises ? rich : lean, overhead) },
      mostIterations: MOST_ITERATIONS,
    });
    if (!solution.converged) return `no solution was found with ${stages} stages and the feed on stage ${feedStage}`;
    return { stages, feedStage, solution };
  }

  // The steps take the molar flows as constant. Where they are not, a new column needs more stages than that.
  let column = solved(existing?.stages ?? Math.max(steps.stages, 2));
  while (!existing && typeof column !== 'string' && column.solution.reflux > STRAINED * steps.reflux) {
    const taller = solved(Math.min(Math.ceil(GROWTH * column.stages), most));
    if (typeof taller === 'string' || taller.solution.reboilerDuty > (1 - SAVING) * column.solution.reboilerDuty) break;
    column = taller;
  }
  return column;
}
