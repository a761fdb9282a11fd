import { clamp } from '../numerics/vectors';
import { MOST_STAGES } from '../stages/checks';
import { solveColumn, type ColumnSolution } from '../stages/mesh';
import { mcCabeThiele } from '../techniques/distillation/mcCabeThiele';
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
const TOTAL_REFLUX = 1e4;
/** A new column gets at least this much reflux over its minimum. */
const LEAST_EXCESS = 0.05;

/**
 * Solves the existing column stage by stage for two products, or a new one that is laid out by McCabe and Thiele.
 * Gives the reason if there is none.
 */
export function pairColumn(side: Side, { flow, feed, enthalpy, rich, lean }: Duty): PairColumn | string {
  const { model, curve, pressure, existing, refluxFactor, assumptions } = side.problem;
  const light = side.rises ? side.compound : 1 - side.compound;
  const [top, middle, bottom] = side.rises ? [rich, feed, lean] : [1 - lean, 1 - feed, 1 - rich];
  const fluid = side.fluid(feed);
  const [boiling, dew] = [fluid.bubble(pressure).H, fluid.dew(pressure).H];
  const feedVapour = clamp((enthalpy - boiling) / (dew - boiling), -0.5, 0.99);
  const steps = mcCabeThiele(curve, light === 0, { top, feed: middle, bottom, feedVapour }, (least) =>
    existing ? TOTAL_REFLUX : Math.max(refluxFactor * least, least + LEAST_EXCESS),
  );
  const most = existing?.stages ?? Math.min(assumptions.mostStages, MOST_STAGES);
  if (!steps) return 'the boiling curve pinches between the products';
  if (steps.stages > most)
    return `it would take ${show(steps.stages)} stages${existing ? ' even at total reflux, and it has' : ', and a column may have'} ${most}`;

  const { stages, feedStage } = existing ?? { stages: Math.max(steps.stages, 2), feedStage: Math.max(steps.feedStage, 1) };
  const overhead = (flow * (middle - bottom)) / (top - bottom);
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
    guess: {
      reflux: existing ? 1.5 * steps.minReflux + LEAST_EXCESS : steps.reflux,
      distillate: side.flowsOf(side.rises ? rich : lean, overhead),
    },
    mostIterations: MOST_ITERATIONS,
  });
  if (!solution.converged) return `no solution was found with ${stages} stages and the feed on stage ${feedStage}`;
  return { stages, feedStage, solution };
}
