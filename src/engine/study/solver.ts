import type { HighsLoader } from '../optimization/highs';
import type { Program } from '../optimization/program';
import type { Report } from '../optimization/progress';
import type { Component } from '../synthesis/problem';
import type { Databank } from '../thermo/databank';
import type { Issue } from './checker';

/** What a kind of study other than synthesis gives back. */
export interface Solution<R> {
  issues: Issue[];
  /** For a kind that has compounds. */
  components?: Component[];
  /** Why a study that has no fault in any one field still has no result. */
  failure: string | null;
  result: R | null;
  /** Plain data that still holds after a failure, for the page to show beside it. */
  partial?: unknown;
}

/** What a long solve needs besides its study. */
export interface Run {
  highs: HighsLoader;
  report: Report;
  /** How many alternatives the command line asks for. Otherwise the study or the solver decides. */
  top?: number;
  /** Whether the command line asks for the solution structures to be counted. */
  structures?: boolean;
  /** Whether it asks for the exchanger network of a heat study. */
  network?: boolean;
}

interface Printer<R> {
  /** What `flowloom run --json` prints. */
  json(result: R): { warnings: string[] };
  /** What `flowloom run` prints: lines of text, and tables whose first row is the heading. */
  text(result: R): (string | string[][])[];
}

export interface Solver<S, R> extends Printer<R> {
  /** Never throws for a fault in the study. The result is plain data. */
  solve(study: S, databank: Databank): Solution<R>;
}

/** A solver that may take long, or has to load something first. */
export interface Optimiser<S, R> extends Printer<R> {
  /** Never throws for a fault in the study. The result is plain data. */
  solve(study: S, databank: Databank, run: Run): Promise<Solution<R>>;
  /** The model, to export. Throws an `InputError` if the study is at fault. */
  program?(study: S, databank: Databank, run: Run): Promise<Program>;
}
