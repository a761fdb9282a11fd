import { factorise } from './lu';
import type { Vector } from './vectors';

/** dx/dt = slope(x). */
export interface OdeSystem {
  slope(x: Vector): number[];
  jacobian(x: Vector): number[][];
  /** For each variable, the size below which its error counts as absolute, not relative. */
  floors: Vector;
  /** A step that ends where this is false is taken again, shorter. */
  admits?(x: Vector): boolean;
}

export interface Course {
  /** Called after every step. It may throw, to end the integration. */
  visit?(time: number, x: Vector): void;
  /** The integration ends early, after the first step at whose end this holds. */
  until?(x: Vector): boolean;
  longestStep?: number;
  tolerance?: number;
}

const ORDER = 6;
export const MOST_STEPS = 10_000;

/** The solver of (I − h·J)·x = b. */
export const implicitSolver = (jacobian: number[][], h: number): ((b: Vector) => number[]) =>
  factorise(jacobian.map((row, i) => row.map((value, j) => (i === j ? 1 : 0) - h * value)));

/** The change over one step, at the full order and at one less. */
function extrapolate(system: OdeSystem, x: Vector, jacobian: number[][], step: number): [number[], number[]] {
  const first = system.slope(x);
  const table: number[][] = [];
  for (let parts = 1; parts <= ORDER; parts++) {
    const h = step / parts;
    const solve = implicitSolver(jacobian, h);
    const change = x.map(() => 0);
    for (let part = 0; part < parts; part++) {
      const move = solve(part === 0 ? first : system.slope(x.map((value, i) => value + change[i])));
      for (let i = 0; i < x.length; i++) change[i] += h * move[i];
    }
    table.push(change);
    for (let k = parts - 2; k >= 0; k--) {
      const [coarse, fine] = [table[k], table[k + 1]];
      for (let i = 0; i < x.length; i++) coarse[i] = fine[i] + (fine[i] - coarse[i]) / (parts / (k + 1) - 1);
    }
  }
  return [table[0], table[1]];
}

/**
 * Integrates a system, stiff or not, by the linearly implicit Euler method with Aitken-Neville extrapolation
 * and adaptive steps. A linear invariant of the slope and the Jacobian is kept to rounding error.
 * Gives null if `MOST_STEPS` do not reach the end.
 */
export function integrate(
  system: OdeSystem,
  start: Vector,
  duration: number,
  { visit, until, longestStep = duration, tolerance = 1e-8 }: Course = {},
): number[] | null {
  let x = [...start];
  let jacobian: number[][] | undefined;
  let [time, step] = [0, longestStep];
  for (let tries = 0; time < duration; tries++) {
    if (tries === MOST_STEPS) return null;
    const isLast = step >= (duration - time) * (1 - 1e-9);
    if (isLast) step = duration - time;
    const [change, rougher] = extrapolate(system, x, (jacobian ??= system.jacobian(x)), step);
    const next = x.map((value, i) => value + change[i]);
    let error = 0;
    for (let i = 0; i < x.length; i++) {
      const size = Math.max(Math.abs(x[i]), Math.abs(next[i])) + system.floors[i];
      error = Math.max(error, Math.abs(change[i] - rougher[i]) / (tolerance * size));
    }
    if (!Number.isFinite(error) || (error <= 1 && system.admits?.(next) === false)) {
      step /= 3;
      continue;
    }
    if (error <= 1) {
      [x, time, jacobian] = [next, isLast ? duration : time + step, undefined];
      visit?.(time, x);
      if (until?.(x)) break;
    }
    step = Math.min(step * Math.min(Math.max(0.85 * error ** (-1 / ORDER), 0.1), 5), longestStep);
  }
  return x;
}
