import { dot, sum, type Vector } from '../numerics/vectors';
import type { PhaseModel } from '../thermo/phaseModel';
import { ATMOSPHERE } from '../units/constants';
import { isProductSpec, type ColumnProblem, type ColumnSpec } from './problem';
import { immiscibleComponents, withTwoLiquids } from './twoLiquids';

/** A column as the solver sees it: only the components that are fed, a total feed of 1, and the condenser as stage 0. */
export interface Cascade {
  model: PhaseModel;
  /** Whether a stage can hold two liquids. */
  maySplit: boolean;
  P: number;
  totalCondenser: boolean;
  /** Component flows fed to each stage, and their enthalpy flow. */
  feeds: number[][];
  feedHeat: number[];
  z: number[];
  specs: ColumnSpec[];
  guess?: { reflux: number; distillate: Vector };
  /** kmol/s of all feeds. */
  scale: number;
  /** The place of each component in the problem's own list. */
  present: number[];
  /** Newton steps so far. */
  iterations: number;
  mostIterations?: number;
}

/** Component flows that leave a stage. Above a total condenser, `v` is the first bubble, scaled to the distillate's flow. */
export interface Stage {
  l: number[];
  v: number[];
  L: number;
  V: number;
  x: number[];
  y: number[];
  T: number;
  K: number[];
  hL: number;
  hV: number;
}

/** Each stage takes in `share` times the liquid that left it `before`, and gives up that share of its liquid now. */
export interface Holdup {
  share: number;
  before: readonly Stage[];
}

/** Components below this share of the feed are left out. */
const ABSENT = 1e-100;
/** Fed to every stage, as a share of each component's feed, so that no flow underflows. */
const FLOOR = 1e-150;

export function spread(values: Vector, places: Vector, size: number): number[] {
  const all = new Array<number>(size).fill(0);
  for (let at = 0; at < places.length; at++) all[places[at]] = values[at];
  return all;
}

function restricted(model: PhaseModel, present: number[]): PhaseModel {
  const { activity, pures } = model;
  if (present.length === pures.length) return model;
  const wide = (x: Vector): number[] => spread(x, present, pures.length);
  const narrow = (values: Vector): number[] => present.map((i) => values[i]);
  return {
    name: model.name,
    pures: present.map((i) => pures[i]),
    activity: activity && ((T, x) => narrow(activity(T, wide(x)))),
    kValues(T, P, x, y) {
      const K = model.kValues(T, P, wide(x), wide(y));
      return K && narrow(K);
    },
    enthalpy: (phase, T, P, x) => model.enthalpy(phase, T, P, wide(x)),
  };
}

export function cascadeOf({
  model,
  pressure,
  stages,
  condenser,
  feeds,
  specs,
  guess,
  mostIterations,
}: ColumnProblem): Cascade {
  const fed = model.pures.map((_, i) => sum(feeds.map(({ flows }) => flows[i])));
  const scale = sum(fed);
  const present = fed.flatMap((flow, i) => (flow > ABSENT * scale ? [i] : []));
  const totalCondenser = condenser === 'total';
  const onStage = Array.from({ length: stages + Number(totalCondenser) }, (_, j) =>
    feeds.filter(({ stage }) => stage === j + Number(!totalCondenser)),
  );
  const own = restricted(model, present);
  const boiling = own.pures.map(
    ({ compound, clausiusSlope }) => 1 / (1 / compound.Tb - Math.log(pressure / ATMOSPHERE) / clausiusSlope),
  );
  const immiscible = immiscibleComponents(
    own,
    [Math.min(...boiling), Math.max(...boiling)].filter((T) => T > 0),
  );
  return {
    model: withTwoLiquids(own, immiscible),
    maySplit: immiscible.length > 0,
    P: pressure,
    totalCondenser,
    feeds: onStage.map((here) => present.map((i) => sum(here.map(({ flows }) => flows[i])) / scale)),
    feedHeat: onStage.map((here) => sum(here.map(({ flows, enthalpy }) => sum(flows) * enthalpy)) / scale),
    z: present.map((i) => fed[i] / scale),
    specs: specs.map((spec) => {
      if (isProductSpec(spec)) return { ...spec, component: present.indexOf(spec.component) };
      return spec.kind === 'distillate' ? { ...spec, value: spec.value / scale } : spec;
    }),
    guess: guess && { reflux: guess.reflux, distillate: present.map((i) => guess.distillate[i] / scale) },
    scale,
    present,
    iterations: 0,
    mostIterations,
  };
}

/**
 * The liquid flows that close every component balance, given the stripping factors v/l by stage and
 * component; on stage 0 they are distillate over reflux. The elimination never subtracts, so the least
 * trace stays positive and keeps all its digits.
 */
export function liquidFlows({ feeds, z }: Cascade, stripping: readonly Vector[], holdup?: Holdup): number[][] {
  const count = feeds.length;
  const share = holdup?.share ?? 0;
  const flows = feeds.map((feed) => feed.slice());
  const pivots = new Array<number>(count).fill(0);
  for (let i = 0; i < z.length; i++) {
    let escaping = 1;
    let carried = 0;
    for (let j = 0; j < count; j++) {
      const excess = share + stripping[j][i] * escaping;
      pivots[j] = 1 + excess;
      escaping = excess / pivots[j];
      flows[j][i] += carried + FLOOR * z[i] + (holdup ? share * holdup.before[j].l[i] : 0);
      carried = flows[j][i] /= pivots[j];
    }
    for (let j = count - 2; j >= 0; j--) flows[j][i] += (stripping[j + 1][i] / pivots[j]) * flows[j + 1][i];
  }
  return flows;
}

/** Null where the model has no two phases. */
export function stageAt({ model, P }: Cascade, l: number[], v: number[], T: number): Stage | null {
  const [L, V] = [sum(l), sum(v)];
  if (!(T > 0 && L > 0 && V > 0 && Number.isFinite(T + L + V))) return null;
  const x = l.map((flow) => flow / L);
  const y = v.map((flow) => flow / V);
  const K = model.kValues(T, P, x, y);
  return K && { l, v, L, V, x, y, T, K, hL: model.enthalpy('liquid', T, P, x), hV: model.enthalpy('vapour', T, P, y) };
}

/** The stages that have these stripping factors and temperatures. `draw` is a total condenser's distillate over reflux. */
export function balancedStages(
  cascade: Cascade,
  stripping: readonly Vector[],
  temperatures: Vector,
  draw: number,
  holdup?: Holdup,
): Stage[] | null {
  const { totalCondenser, z } = cascade;
  const liquids = liquidFlows(cascade, totalCondenser ? [z.map(() => draw), ...stripping.slice(1)] : stripping, holdup);
  const stages: Stage[] = [];
  for (let j = 0; j < liquids.length; j++) {
    const l = liquids[j];
    const factor = totalCondenser && j === 0 ? (draw * sum(l)) / dot(l, stripping[0]) : 1;
    const v = l.map((flow, i) => flow * stripping[j][i] * factor);
    const stage = stageAt(cascade, l, v, temperatures[j]);
    if (!stage) return null;
    stages.push(stage);
  }
  return stages;
}

/** The component flows of the two products, and the reflux and boil-up. */
export interface Ends {
  top: Vector;
  bottom: Vector;
  reflux: number;
  boilup: number;
}

export function endsOf({ totalCondenser }: Cascade, stages: readonly Pick<Stage, 'l' | 'v'>[]): Ends {
  const [first, last] = [stages[0], stages[stages.length - 1]];
  const reflux = sum(first.l) / sum(first.v);
  const top = totalCondenser ? first.l.map((flow) => flow / reflux) : first.v;
  return { top, bottom: last.l, reflux, boilup: sum(last.v) / sum(last.l) };
}

/** Enthalpy flow into stage j less that out of it, without any duty. */
export function heatSurplus(cascade: Cascade, stages: readonly Stage[], j: number, holdup?: Holdup): number {
  const { L, V, hL, hV } = stages[j];
  let surplus = cascade.feedHeat[j] - L * hL - V * (j === 0 && cascade.totalCondenser ? hL : hV);
  if (j > 0) surplus += stages[j - 1].L * stages[j - 1].hL;
  if (j < stages.length - 1) surplus += stages[j + 1].V * stages[j + 1].hV;
  return holdup ? surplus + heldHeat(cascade, holdup, j, stages[j].T) - holdup.share * L * hL : surplus;
}

/** The held liquid enters at the stage's new temperature: with heat capacity, a cold stage would quench its vapour. */
export function heldHeat({ model, P }: Cascade, { share, before }: Holdup, j: number, T: number): number {
  return share * before[j].L * model.enthalpy('liquid', T, P, before[j].x);
}
