import { InputError } from '../errors';
import { writeProgram, type ModelFormat } from '../optimization/highs';
import type { Databank } from '../thermo/databank';
import { columnSolver } from './columnSolver';
import { heatSolver } from './heatSolver';
import { hybridSolver } from './hybridSolver';
import type { AnyStudy, Kind, StudyOf } from './kinds';
import { reactionNetworkSolver } from './reactionNetworkSolver';
import { pgraphSolver } from './pgraphSolver';
import { reactorSolver } from './reactorSolver';
import { reactorTrainSolver } from './reactorTrainSolver';
import { routesSolver } from './routesSolver';
import { separationNetworkSolver } from './separationNetworkSolver';
import { solventDesignSolver } from './solventDesignSolver';
import { solventSolver } from './solventSolver';
import type { Optimiser, Run, Solver } from './solver';

export type OtherStudy = Exclude<AnyStudy, { kind: 'synthesis' }>;

type AnySolver<S> = Solver<S, unknown> | Optimiser<S, unknown>;

/** Synthesis keeps its superstructure between runs, and has `StudyRunner`. Every other kind has a solver here. */
const SOLVERS: { [K in Exclude<Kind, 'synthesis'>]: AnySolver<StudyOf<K>> } = {
  column: columnSolver,
  hybrid: hybridSolver,
  heat: heatSolver,
  reactor: reactorSolver,
  'reactor-train': reactorTrainSolver,
  'p-graph': pgraphSolver,
  'separation-network': separationNetworkSolver,
  solvent: solventSolver,
  'solvent-design': solventDesignSolver,
  'reaction-network': reactionNetworkSolver,
  routes: routesSolver,
};

export function solverOf({ kind }: OtherStudy): AnySolver<OtherStudy> {
  return SOLVERS[kind];
}

/** The study's optimisation model, as a file for another solver. */
export async function modelFile(study: AnyStudy, format: ModelFormat, databank: Databank, run: Run): Promise<string> {
  const solver: AnySolver<OtherStudy> | null = study.kind === 'synthesis' ? null : SOLVERS[study.kind];
  if (!solver || !('program' in solver) || !solver.program)
    throw new InputError(`A study of the kind "${study.kind}" has no linear model to export.`);
  return writeProgram(await run.highs(), await solver.program(study as OtherStudy, databank, run), format);
}
