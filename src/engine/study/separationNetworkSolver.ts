import { finishing } from '../optimization/progress';
import { networkProgram } from '../pgraph/exported';
import type { Problem } from '../pgraph/problem';
import { solveNetwork, type NetworkResult } from '../pgraph/report';
import { superstructureOf, type SeparationProblem, type Superstructure } from '../pgraph/separation';
import { flowsheetOf, lettersOf, type NetworkFlowsheet } from '../pgraph/separationFlowsheet';
import { unsplitPairs } from '../pgraph/unsplit';
import { streamId } from '../flowsheet/flowsheet';
import { headed, significant } from '../units/format';
import { Checker } from './checker';
import type { ArcEntry, PGraphStudy, SeparationNetworkStudy } from './pgraphSchema';
import { networkJson, networkOptions, networkText, type PGraphResult } from './pgraphSolver';
import { refuseFaults } from './resolvePGraph';
import { resolveSeparationNetwork } from './resolveSeparationNetwork';
import type { Optimiser } from './solver';

export interface SeparationNetworkResult extends PGraphResult {
  components: string[];
  /** The superstructure, as the materials and units of a P-graph study. */
  graph: Pick<PGraphStudy, 'materials' | 'units'>;
  /** The name of each of its nodes, with letters for the components. */
  shortNames: Map<string, string>;
  /** One for each alternative. */
  flowsheets: NetworkFlowsheet[];
}

function graphOf({ materials, units }: Problem): SeparationNetworkResult['graph'] {
  const arcs = (list: Problem['units'][number]['inputs']): ArcEntry[] =>
    list.map(({ material, rate }) => ({ material: materials[material].name, rate }));
  return {
    materials: materials.map(({ name, type, min, max }) => ({
      name,
      type,
      ...(min > 0 && { min }),
      ...(max < Infinity && { max }),
    })),
    units: units.map(({ name, inputs, outputs, proportionalCost }) => ({
      name,
      inputs: arcs(inputs),
      outputs: arcs(outputs),
      ...(proportionalCost > 0 && { proportionalCost }),
    })),
  };
}

function shortNamesOf(network: SeparationProblem, { problem }: Superstructure): Map<string, string> {
  const names = ({ materials, units }: Problem): string[] => [...materials, ...units].map(({ name }) => name);
  const short = names(superstructureOf({ ...network, components: lettersOf([...network.components.keys()]) }).problem);
  return new Map(names(problem).map((name, at) => [name, short[at]]));
}

const MOST_PAIRS_TOLD = 3;

/** Why a network is infeasible: by the pairs that nothing splits, or else by the flows that cannot be met. */
function infeasibility(
  network: SeparationProblem,
  superstructure: Superstructure,
  solved: NetworkResult,
): Partial<NetworkResult> {
  const conflict = unsplitPairs(network, superstructure).map(
    ({ components, product }) => `${components.join(' split from ')}, for ${product}`,
  );
  if (conflict.length === 0) return { verdict: `${solved.verdict} Another separator may be needed.` };
  const more = conflict.length > MOST_PAIRS_TOLD ? `; and ${conflict.length - MOST_PAIRS_TOLD} more` : '';
  const verdict = `No separator gives what the products need: ${conflict.slice(0, MOST_PAIRS_TOLD).join('; ')}${more}. Add a separator for that.`;
  return { conflict, verdict };
}

function prepare(checker: Checker, study: SeparationNetworkStudy): [SeparationProblem, Superstructure | undefined] {
  const network = resolveSeparationNetwork(checker, study);
  return [
    network,
    checker.issues.length > 0 ? undefined : checker.attempt('separators', () => superstructureOf(network)),
  ];
}

const streamsOf = ({ flowsheet, names, flows }: NetworkFlowsheet): { from: string; to: string; flows: number[] }[] =>
  flowsheet.streams.map((stream) => ({
    from: names[stream.from],
    to: names[stream.to],
    flows: flows[streamId(stream)],
  }));

export const separationNetworkSolver: Optimiser<SeparationNetworkStudy, SeparationNetworkResult> = {
  async solve(study, _, run) {
    const checker = new Checker([]);
    const options = networkOptions(checker, study, run);
    const [network, superstructure] = prepare(checker, study);
    if (!superstructure) return { issues: checker.issues, failure: null, result: null };
    run.report({ task: 'Maximal structure' });
    const used = new Set(superstructure.roles.map((role) => 'separator' in role && role.separator));
    const unfit = network.separators.filter((separator) => !used.has(separator));
    const [graph, shortNames] = [graphOf(superstructure.problem), shortNamesOf(network, superstructure)];
    const finish = (solved: NetworkResult): SeparationNetworkResult => ({
      ...solved,
      ...(solved.status === 'infeasible' && infeasibility(network, superstructure, solved)),
      warnings: [
        ...solved.warnings,
        ...unfit.map(({ name }) => `${name} is never used: no stream has only its components, and some on each side.`),
      ],
      counted: run.structures,
      components: network.components,
      graph,
      shortNames,
      flowsheets: solved.alternatives.map((structure) => flowsheetOf(network, superstructure, structure)),
    });
    const report = finishing(run.report, finish);
    const result = finish(solveNetwork(await run.highs(), superstructure.problem, { ...options, report }));
    return { issues: [], failure: null, result };
  },

  async program(study, _, run) {
    const checker = new Checker([]);
    const options = networkOptions(checker, study, run);
    const [, superstructure] = prepare(checker, study);
    refuseFaults(checker);
    return networkProgram(await run.highs(), (superstructure as Superstructure).problem, options);
  },

  json: (result) =>
    networkJson(
      result,
      result.alternatives.map(({ objective, proven, units }, at) => ({
        objective,
        active: [...new Set(result.flowsheets[at].separators.map(({ name }) => name))],
        proven,
        separators: result.flowsheets[at].separators.map(({ id, name, top, bottom, inlet, cost }) => ({
          name,
          label: result.flowsheets[at].names[id],
          top,
          bottom,
          inlet,
          cost,
        })),
        sizes: Object.fromEntries(units.map(({ name, size }) => [name, size])),
        streams: streamsOf(result.flowsheets[at]),
      })),
    ),

  text(result) {
    const { flowsheets, measures, components } = result;
    const label = ({ names }: NetworkFlowsheet, { id, top, bottom }: NetworkFlowsheet['separators'][number]): string =>
      `${names[id]} (${top.join(', ')} | ${bottom.join(', ')})`;
    const digits = (values: number[]): string[] => values.map((value) => significant(value, 5));
    return networkText(
      result,
      flowsheets.map((sheet) => sheet.separators.map((each) => label(sheet, each)).join(', ')),
      flowsheets.slice(0, 1).flatMap((best) => [
        [
          ['Separator', headed('Inlet', measures.flow), headed('Cost', measures.cost)],
          ...best.separators.map((each) => [label(best, each), ...digits([each.inlet, each.cost])]),
        ],
        [
          [headed('Stream', measures.flow), ...components],
          ...streamsOf(best).map(({ from, to, flows }) => [`${from} to ${to}`, ...digits(flows)]),
        ],
      ]),
    );
  },
};
