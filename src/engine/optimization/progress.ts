/** How far a long solve has come. */
export interface Progress {
  /** What is being done, such as "Structure 3 of 10". */
  task: string;
  /** The share of the work that is done, where that is known. */
  done?: number;
  /** The relative distance between the best solution and the bound, once there is a solution. */
  gap?: number;
  /** The best objective so far, with its unit, such as "cost 1,250 USD/y". */
  best?: string;
}

/**
 * `soFar` gives the result as it would stand if the solve ended here, which the page keeps on Cancel. It is called at
 * once or never, and perhaps from inside the solver, so it must not solve anything.
 */
export type Report<R = unknown> = (progress: Progress, soFar?: () => R) => void;

/** A report for a part of a solve, whose result so far becomes that of the whole by `finish`. */
export const finishing =
  <Part, Whole>(report: Report<Whole>, finish: (part: Part) => Whole): Report<Part> =>
  (progress, soFar) =>
    report(progress, soFar && (() => finish(soFar())));

/** The seconds that a solve may take, unless its study says otherwise. */
export const TIME_LIMIT = 30;

/** Gives the seconds that are left. */
export function countdown(seconds: number): () => number {
  const end = performance.now() + 1000 * seconds;
  return () => Math.max(0, (end - performance.now()) / 1000);
}
