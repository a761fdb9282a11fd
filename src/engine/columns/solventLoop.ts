// What a solvent costs beyond the column that it is fed to: the column that recovers it, and its cooler.
import type { Ledger } from '../assessment/ledger';
import { clamp, minBy, normalise, sum } from '../numerics/vectors';
import { MOST_STAGES } from '../stages/checks';
import { solveColumn, type ColumnFeed, type ColumnProblem, type ColumnSolution } from '../stages/mesh';
import { minimumStages, minimumVapour, rectifyingShare, stagesAtReflux } from '../techniques/distillation/shortcut';
import { bubblePoint } from '../thermo/saturation';
import { bookSolved } from './booking';

export interface RecoveryColumn {
  stages: number;
  feedStage: number;
  reflux: number;
  reboilerDuty: number;
}

/** The share of the product that stays in the solvent, and the solvent that leaves with each mole of product. */
const SLIP = 1e-3;
const REFLUX_FACTOR = 1.2;
const LEAST_REFLUX = 0.05;
/** The shortcut's stages are tried first, and then these multiples of them. */
const GROWTH = [1, 1.5, 2.5];

/**
 * Lays out a column for the bottoms by Fenske, Underwood, Gilliland and Kirkbride, solves it stage by stage, and
 * books it with the exchanger that brings the solvent back to the state of `feed`. Gives the reason if it cannot.
 */
export function bookSolventLoop(
  ledger: Ledger,
  { model, pressure, mostIterations }: ColumnProblem,
  { bottoms }: ColumnSolution,
  feed: ColumnFeed & { T: number },
): RecoveryColumn | string {
  const { flows } = bottoms;
  const solvent = feed.flows.indexOf(Math.max(...feed.flows));
  const { name } = model.pures[solvent].compound;
  if (flows[solvent] < feed.flows[solvent] / 2)
    return `Most of the ${name} leaves at the top, and only a solvent that leaves in the bottoms can be recovered.`;
  const product = flows.map((flow, i) => (i === solvent ? 0 : flow));
  const [first, last] = [product, flows].map((each) => bubblePoint(model, normalise(each), pressure));
  const pure = bubblePoint(
    model,
    flows.map((_, i) => Number(i === solvent)),
    pressure,
  );
  if (!first || !last || !pure) return `The bottoms do not boil, so the ${name} cannot be recovered by distillation.`;

  const volatilities = flows.map((_, i) => Math.sqrt((first.K[i] / first.K[solvent]) * (pure.K[i] / pure.K[solvent])));
  const present = flows.flatMap((_, i) => (product[i] > SLIP * sum(product) ? [i] : []));
  const key = minBy(present, (i) => volatilities[i]);
  const keyName = model.pures[key].compound.name;
  if ([first, last, pure].some(({ K }) => K[key] <= K[solvent]))
    return `Distillation cannot recover the ${name}: ${keyName} is not the more volatile of the two throughout.`;

  const slips: [number, number] = [SLIP, Math.min((SLIP * sum(product)) / flows[solvent], 0.1)];
  const distillate = flows.map((flow, i) => flow * (i === solvent ? slips[1] : 1 - SLIP));
  const top = sum(distillate);
  const least = Math.max(minimumVapour(volatilities, flows, distillate, 0, [key, solvent]) / top - 1, LEAST_REFLUX);
  const reflux = REFLUX_FACTOR * least;
  const needed = stagesAtReflux(minimumStages(slips, volatilities[key]), least, reflux);
  const ends = { light: flows[key], heavy: flows[solvent], distillate: top, bottoms: sum(flows) - top };
  for (const growth of GROWTH) {
    const stages = clamp(Math.ceil(growth * needed), 3, MOST_STAGES);
    const feedStage = clamp(Math.round(stages * rectifyingShare(ends, slips)), 2, stages - 1);
    const problem: ColumnProblem = {
      model,
      pressure,
      stages,
      condenser: 'total',
      feeds: [{ stage: feedStage, flows, enthalpy: bottoms.enthalpy }],
      specs: [
        { kind: 'recovery', component: key, end: 'top', value: 1 - slips[0] },
        { kind: 'recovery', component: solvent, end: 'bottom', value: 1 - slips[1] },
      ],
      guess: { reflux, distillate },
      mostIterations,
    };
    const column = solveColumn(problem);
    if (!column.converged) continue;
    bookSolved(ledger, problem, column);
    const hot = model.enthalpy('liquid', column.bottoms.T, pressure, normalise(feed.flows));
    const duty = sum(feed.flows) * (feed.enthalpy - hot);
    ledger.exchange('Solvent cooler', { duty, from: column.bottoms.T, to: feed.T });
    return { stages, feedStage, reflux: column.reflux, reboilerDuty: column.reboilerDuty };
  }
  return `No column was found that recovers the ${name} from ${keyName}.`;
}
