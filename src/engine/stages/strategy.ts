import { findRoot } from '../numerics/roots';
import { minBy, sum } from '../numerics/vectors';
import { endsOf, type Cascade, type Ends, type Stage } from './cascade';
import { estimateColumn, type Estimate } from './estimate';
import { newton } from './newton';
import { FINAL, follow, relax, type Attempt } from './paths';
import { isProductSpec, type ColumnSpec, type ProductSpec } from './problem';
import { levelReached, levelWanted, targetOf, type Target } from './specs';
import { filledStart, sweptStart, type Sweeping } from './start';

const SWEEPINGS: Sweeping[] = [
  { sweeps: 8, heated: true, theta: false },
  { sweeps: 25, heated: true, theta: true },
  { sweeps: 8, heated: false, theta: false },
];
const FOOTHOLD = { tolerance: 1e-5, mostSteps: 25 };
const SURVEY = { refluxes: [1, 3, 10], distillates: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9], followed: 4 };
/** In ln(reflux). */
const REFLUX_SEARCH = { stride: 0.5, steps: 10 };
/** On the level of a specification for which the reflux is searched. */
const NEAR_ENOUGH = 1e-7;
/** No new attempt is begun after this many Newton steps. */
const PATIENCE = 1200;
/** The reflux or boil-up ratio of a column that needs none. */
const TOKEN_RATIO = 0.01;

/** Whether a column parts a component more sharply than its specification asks. */
function betters(cascade: Cascade, stages: Stage[], spec: ProductSpec): boolean {
  const wantsMore = spec.value > (spec.kind === 'purity' ? cascade.z[spec.component] : 0.5);
  return levelReached(spec, endsOf(cascade, stages)) > levelWanted(spec) === wantsMore;
}

/** For a split so easy that it would take negative reflux or boil-up: one specification is met and one bettered. */
function withTokenRatio(cascade: Cascade, nearest: Stage[]): Attempt | null {
  const specs = cascade.specs.filter(isProductSpec);
  const ends = endsOf(cascade, nearest);
  const kind = ends.reflux < ends.boilup ? 'reflux' : 'boilup';
  if (specs.length < 2 || ends[kind] > 10 * TOKEN_RATIO) return null;
  for (const [kept, bettered] of [specs, specs.toReversed()]) {
    const { stages, met } = follow(cascade, nearest, [{ kind, value: TOKEN_RATIO }, kept]);
    if (met && betters(cascade, stages, bettered)) return { stages, met, bettered };
  }
  return null;
}

/**
 * Holds one specification and searches the reflux for the other. Where the split is sharp, the first all but
 * settles the second through the overall balance, and Newton's method on both is nearly singular.
 */
function searchReflux(cascade: Cascade, start: Stage[], [held, sought]: ColumnSpec[]): Attempt | null {
  let stages = start;
  const missAt = (lnReflux: number): number => {
    const specs: ColumnSpec[] = [{ kind: 'reflux', value: Math.exp(lnReflux) }, held];
    const next = newton(cascade, stages, specs.map(targetOf), { ...FINAL, mostSteps: 10 });
    const attempt = next ? { stages: next, met: true } : follow(cascade, stages, specs);
    if (!attempt.met) return NaN;
    ({ stages } = attempt);
    const miss = levelReached(sought, endsOf(cascade, stages)) - levelWanted(sought);
    return Math.abs(miss) < NEAR_ENOUGH ? 0 : miss;
  };
  let at = Math.log(endsOf(cascade, start).reflux);
  let [miss, stride] = [missAt(at), REFLUX_SEARCH.stride];
  for (let step = 0; step < REFLUX_SEARCH.steps && Math.abs(miss) > 0; step++) {
    const next = missAt(at + stride);
    if (next * miss < 0) {
      const root = findRoot((lnReflux) => missAt(lnReflux) || 0, at, at + stride);
      miss = root === null ? NaN : missAt(root);
      break;
    }
    if (Math.abs(next) < Math.abs(miss)) [at, miss] = [at + stride, next];
    else if (step === 0) stride = -stride;
    else break;
  }
  return miss === 0 ? { stages, met: true } : null;
}

function oneAtATime(cascade: Cascade, start: Stage[]): Attempt | null {
  const { specs } = cascade;
  if (specs.some(({ kind }) => kind === 'reflux' || kind === 'boilup')) return null;
  return searchReflux(cascade, start, specs) ?? searchReflux(cascade, start, specs.toReversed());
}

const ratiosOf = (ends: Ends): Target[] =>
  (['reflux', 'boilup'] as const).map((kind) => targetOf({ kind, value: ends[kind] }));

const ratingOf = ({ reflux, top }: Ends): Target[] => [
  targetOf({ kind: 'reflux', value: reflux }),
  targetOf({ kind: 'distillate', value: sum(top) }),
];

/** Converged columns near the estimate, at flow specifications, which nearly always have a solution. */
function* footholds(cascade: Cascade, estimate: Estimate, starts: Stage[][]): Generator<Stage[] | null> {
  const [rating, ratios] = [ratingOf(estimate), ratiosOf(estimate)];
  const isRated = cascade.specs.every(({ kind }) => kind === 'reflux' || kind === 'distillate');
  for (const targets of isRated ? [] : [rating, ratios])
    for (const start of starts) yield newton(cascade, start, targets, FOOTHOLD);
  const filled = filledStart(cascade, estimate);
  for (const start of [...starts.slice(0, 1), ...(filled ? [filled] : [])])
    for (const targets of isRated ? [rating, ratios] : [ratios, rating]) yield relax(cascade, start, targets);
}

/**
 * Converged columns over the whole range of distillate. A purity can rise and fall along that range, most of
 * all among azeotropes, and a path from the wrong side of its peak leads nowhere.
 */
function survey(cascade: Cascade, { reflux: estimated }: Estimate): Stage[][] {
  const refluxes = cascade.specs.some(({ kind }) => kind === 'reflux') ? [estimated] : SURVEY.refluxes;
  const distillate = cascade.specs.find(({ kind }) => kind === 'distillate');
  return refluxes.flatMap((reflux) =>
    (distillate
      ? [0.98, 1, 1.02].map((factor) => Math.min(factor * distillate.value, 0.999))
      : SURVEY.distillates
    ).flatMap((value) => {
      const specs: ColumnSpec[] = [
        { kind: 'reflux', value: reflux },
        { kind: 'distillate', value },
      ];
      const estimate = estimateColumn({ ...cascade, specs, guess: undefined });
      const start = estimate && sweptStart(cascade, estimate, SWEEPINGS[0]);
      const stages = start && newton(cascade, start, specs.map(targetOf), { ...FOOTHOLD, mostSteps: 12 });
      return stages ? [stages] : [];
    }),
  );
}

/** Newton's method from the estimate; failing that, a path from a column that does converge. Null if none does. */
export function converge(cascade: Cascade, estimate: Estimate): Attempt | null {
  const { specs } = cascade;
  const starts: Stage[][] = [];
  for (const sweeping of SWEEPINGS) {
    const start = sweptStart(cascade, estimate, sweeping);
    if (!start) continue;
    const stages = newton(cascade, start, specs.map(targetOf), FINAL);
    if (stages) return { stages, met: true };
    starts.push(start);
  }

  const attempts: Attempt[] = [];
  for (const foothold of footholds(cascade, estimate, starts)) {
    if (!foothold && cascade.iterations === cascade.mostIterations) break;
    if (!foothold) continue;
    const attempt = follow(cascade, foothold, specs);
    const settled = attempt.met ? attempt : (withTokenRatio(cascade, attempt.stages) ?? oneAtATime(cascade, foothold));
    if (settled) return settled;
    attempts.push(attempt);
    // With product specifications, every other foothold would only lead along the same path.
    if (specs.some(isProductSpec) || cascade.iterations > PATIENCE) break;
  }

  if (cascade.iterations === cascade.mostIterations) return null;
  const distance = (stages: Stage[]): number =>
    Math.hypot(...specs.map((spec) => levelReached(spec, endsOf(cascade, stages)) - levelWanted(spec)));
  const surveyed = survey(cascade, estimate).sort((a, b) => distance(a) - distance(b));
  for (const foothold of surveyed.slice(0, SURVEY.followed)) {
    const attempt = follow(cascade, foothold, specs);
    const settled = attempt.met
      ? attempt
      : (withTokenRatio(cascade, attempt.stages) ?? (foothold === surveyed[0] ? oneAtATime(cascade, foothold) : null));
    if (settled) return settled;
    attempts.push(attempt);
    if (cascade.iterations > PATIENCE) break;
  }
  return attempts.length > 0 ? minBy(attempts, ({ stages }) => distance(stages)) : null;
}
