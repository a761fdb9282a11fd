import { InputError } from '../errors';
import { countdown, finishing, type Report } from '../optimization/progress';
import { exportedProgram, Infeasible, rank, type Ranking, type Search } from '../reactionNetwork/search';
import { sweep } from '../reactionNetwork/sweep';
import { warningsOf } from '../reactionNetwork/warnings';
import { show } from '../units/format';
import { networkJson, networkText, type NetworkResult } from './reactionNetworkResult';
import type { ReactionNetworkStudy } from './reactionNetworkSchema';
import { resolveReactionNetwork, type NetworkProblem } from './resolveReactionNetwork';
import { describeIssues } from './runner';
import type { Optimiser, Run } from './solver';

async function searchOf({ timeLimit }: NetworkProblem, { highs, report }: Run): Promise<Search> {
  return { highs: await highs(), left: countdown(timeLimit), report };
}

/** `cause` says why a ranking has stopped. */
function resultOf({ title, network, fit }: NetworkProblem, ranking: Ranking, cause: string): NetworkResult {
  const { status, alternatives } = ranking;
  const [{ gap }] = alternatives;
  const distance = gap === null ? 'the gap is not known' : `the gap is ${show(gap, 'percent')}`;
  const stop =
    gap === 0
      ? `${cause}. The best structure is proven, but the list of runners-up is not complete.`
      : `${cause}. The first structure is the best that was found, and is not proven to be the best: ${distance}.`;
  const warnings = [
    ...(status === 'stopped' ? [stop] : []),
    ...ranking.warnings,
    ...warningsOf(network, alternatives[0]),
  ];
  return { title, network, fit, status, conflict: [], alternatives, sweep: null, warnings };
}

const CANCELLED = 'The solve was cancelled';

function solveProblem(problem: NetworkProblem, count: number, search: Search, report: Report): NetworkResult {
  const { network } = problem;
  const ranking = rank(network, count, {
    ...search,
    report: finishing(report, (soFar: Ranking) => resultOf(problem, soFar, CANCELLED)),
  });
  const cause =
    search.left() === 0 ? `The time limit of ${show(problem.timeLimit, 'time')} ran out` : 'The solver stopped';
  if (ranking.alternatives.length === 0) throw new InputError(`${cause} before any structure was found.`);
  const result = resultOf(problem, ranking, cause);
  if (!problem.sweep) return result;
  const unswept = { ...result, warnings: [`${CANCELLED} before the sweep was done.`, ...result.warnings] };
  const swept = sweep(network, problem.sweep, { ...search, report: (progress) => report(progress, () => unswept) });
  if (!swept.isComplete) result.warnings.push('The sweep is not complete. Raise the time limit.');
  return { ...result, sweep: swept };
}

function infeasible({ title, network, fit }: NetworkProblem, { conflict, message }: Infeasible): NetworkResult {
  return { title, network, fit, status: 'infeasible', conflict, alternatives: [], sweep: null, warnings: [message] };
}

export const reactionNetworkSolver: Optimiser<ReactionNetworkStudy, NetworkResult> = {
  async solve(study, databank, run) {
    const { problem, ...known } = resolveReactionNetwork(study, databank);
    if (!problem) return { ...known, failure: null, result: null };
    run.report({ task: 'Finding the best structure' });
    try {
      const result = solveProblem(problem, run.top ?? problem.count, await searchOf(problem, run), run.report);
      if (known.issues.length > 0) result.warnings.push(`The sweep is left out. ${known.issues[0].message}`);
      return { ...known, failure: null, result };
    } catch (error) {
      if (error instanceof Infeasible) return { ...known, failure: null, result: infeasible(problem, error) };
      if (!(error instanceof InputError)) throw error;
      return { ...known, failure: error.message, result: null };
    }
  },

  async program(study, databank, run) {
    const { problem, issues } = resolveReactionNetwork(study, databank);
    if (!problem) throw new InputError(describeIssues(issues));
    return exportedProgram(problem.network, await searchOf(problem, run));
  },

  json: networkJson,
  text: networkText,
};
