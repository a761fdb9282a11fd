/** How far a long solve has come. */
export interface Progress {
  /** What is being done, such as "Structure 3 of 10". */
  task: string;
  /** The share of the work that is done, where that is known. */
  done?: number;
  /** The relative distance between the best solution and the bound, once there is a solution. */
  gap?: number;
}

export type Report = (progress: Progress) => void;

/** The seconds that a solve may take, unless its study says otherwise. */
export const TIME_LIMIT = 30;

/** Gives the seconds that are left. */
export function countdown(seconds: number): () => number {
  const end = performance.now() + 1000 * seconds;
  return () => Math.max(0, (end - performance.now()) / 1000);
}
