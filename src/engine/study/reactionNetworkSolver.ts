import { InputError } from '../errors';
import { countdown } from '../optimization/progress';
import { exportedProgram, rank, type Search } from '../reactionNetwork/search';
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

function solveProblem(problem: NetworkProblem, count: number, search: Search): NetworkResult {
  const { title, network, fit } = problem;
  const { status, alternatives, warnings } = rank(network, count, search);
  const cause =
    search.left() === 0 ? `The time limit of ${show(problem.timeLimit, 'time')} ran out` : 'The solver stopped';
  if (alternatives.length === 0) throw new InputError(`${cause} before any structure was found.`);
  if (status === 'stopped') {
    warnings.unshift(
      alternatives[0].gap === 0
        ? `${cause}. The best structure is proven, but the list of runners-up is not complete.`
        : `${cause}. The first structure is the best that was found, and is not proven to be the best.`,
    );
  }
  const swept = problem.sweep && sweep(network, problem.sweep, search);
  if (swept && !swept.isComplete) warnings.push('The sweep is not complete. Raise the time limit.');
  warnings.push(...warningsOf(network, alternatives[0]));
  return { title, network, fit, status, alternatives, sweep: swept, warnings };
}

export const reactionNetworkSolver: Optimiser<ReactionNetworkStudy, NetworkResult> = {
  async solve(study, databank, run) {
    const { problem, ...known } = resolveReactionNetwork(study, databank);
    if (!problem) return { ...known, failure: null, result: null };
    run.report({ task: 'Finding the best structure' });
    try {
      const result = solveProblem(problem, run.top ?? problem.count, await searchOf(problem, run));
      if (known.issues.length > 0) result.warnings.push(`The sweep is left out. ${known.issues[0].message}`);
      return { ...known, failure: null, result };
    } catch (error) {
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
