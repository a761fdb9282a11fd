import type { Highs } from '../optimization/highs';
import { finishing } from '../optimization/progress';
import { networkProgram } from '../pgraph/exported';
import type { Problem } from '../pgraph/problem';
import { costWith } from '../pgraph/ranking';
import { solveNetwork, type NetworkOptions, type NetworkResult } from '../pgraph/report';
import { groupDigits, headed, listed, significant } from '../units/format';
import { Checker } from './checker';
import { measuresOf, type NetworkStudy, type PGraphStudy } from './pgraphSchema';
import { refuseFaults, resolveEffort, resolvePGraph } from './resolvePGraph';
import type { Optimiser, Run } from './solver';

/** Solution structures are counted in the page as far as takes no time, and on the command line when asked for. */
const COUNTING = {
  never: { count: 0, listed: 0, steps: 0 },
  page: { count: 100_000, listed: 500, steps: 5e5 },
  asked: { count: 10_000_000, listed: 5000, steps: 5e7 },
};

export function networkOptions(
  checker: Checker,
  study: NetworkStudy,
  { top, report, structures }: Run,
): NetworkOptions {
  const effort = resolveEffort(checker, study);
  return {
    ...effort,
    top: top ?? effort.top,
    report,
    measures: measuresOf(study),
    structures: COUNTING[structures === undefined ? 'page' : structures ? 'asked' : 'never'],
  };
}

/** `counted` says whether the command line asked for the solution structures. */
export type PGraphResult = NetworkResult & { counted?: boolean };

/** The warnings, with the status where it is not the one hoped for. */
function allWarnings({ warnings, status, verdict, counted, structures }: PGraphResult): string[] {
  const uncounted = `Counting stopped at ${groupDigits(String(structures.count))} solution structures; there may be many more.`;
  return [
    ...(status === 'optimal' ? [] : [verdict]),
    ...warnings,
    ...(counted && !structures.complete ? [uncounted] : []),
  ];
}

export function networkJson(result: PGraphResult, alternatives: object[]): { warnings: string[] } {
  const { status, gap, conflict, maximalStructure, removed, counted, structures } = result;
  const { count, complete } = structures;
  const json = {
    status,
    gap,
    alternatives,
    conflict,
    maximalStructure,
    removed: removed.map(({ name, text }) => ({ unit: name, reason: text })),
    ...(counted && {
      count: complete ? String(count) : null,
      countAtLeast: complete ? undefined : String(count),
      structures: structures.listed,
    }),
    warnings: allWarnings(result),
  };
  return json;
}

const PRINTED_STRUCTURES = 50;

/** `contents` says what each alternative consists of. */
export function networkText(result: PGraphResult, contents: string[], details: string[][][]): (string | string[][])[] {
  const { alternatives, maximalStructure, removed, structures, measures, counted } = result;
  const rows = alternatives.map(({ objective, proven }, at) => [
    `${at + 1}  ${contents[at] || 'nothing is built'}${proven ? '' : ' (not proven)'}`,
    significant(objective, 6),
  ]);
  const shown = structures.listed.slice(0, PRINTED_STRUCTURES);
  return [
    `Status: ${result.status}.`,
    `Operating units in the maximal structure: ${maximalStructure.length}.`,
    ...removed.map(({ name, text }) => `  Removed ${name}: ${text}`),
    ...(counted
      ? [
          `Solution structures: ${structures.complete ? '' : 'at least '}${groupDigits(String(structures.count))}.`,
          ...shown.map((units) => `  ${units.join(', ') || 'no units'}`),
          ...(shown.length < structures.count ? [`  The first ${shown.length} are listed; --json lists more.`] : []),
        ]
      : []),
    ...(rows.length > 0
      ? [[['Structure', headed('Cost', measures.cost)], ...rows], 'The best structure:', ...details]
      : []),
  ];
}

function studyWarnings(
  study: PGraphStudy,
  problem: Problem,
  { alternatives, maximalStructure }: NetworkResult,
): string[] {
  const warnings = [...(study.notes ?? [])];
  const time = study.measures?.time?.trim() ?? '';
  if (
    !/^(|y|yr|a|years?)$/i.test(time) &&
    study.units.some((unit) => unit.fixedInvestment || unit.proportionalInvestment)
  )
    warnings.push(`Costs are per "${time}", not per year. The payout periods are taken to be in that unit too.`);
  if (alternatives.at(0)?.units.length === 0 && maximalStructure.length > 0) {
    const products = problem.materials.filter(({ type }) => type === 'product');
    warnings.push(
      products.some(({ price }) => price > 0)
        ? 'Nothing is built, because no product earns its cost. Give a product a least flow to have it made anyway.'
        : `Nothing is built, because no product has a demand or a price. Give ${products.length === 1 ? products[0].name : 'a product'} a least flow or a price.`,
    );
  }
  return warnings;
}

/** Warns of the nodes at a default bound, if the best structure would cost less with the defaults doubled. */
function boundWarnings(highs: Highs, study: PGraphStudy, problem: Problem, { alternatives }: NetworkResult): string[] {
  if (alternatives.length === 0) return [];
  const [{ objective, units, materials }] = alternatives;
  const placeOf = (list: 'materials' | 'units', name: string): number =>
    study[list].findIndex((entry) => entry.name === name);
  const isDefault = (list: 'materials' | 'units', at: number): boolean =>
    String(study[list][at].max ?? '').trim() === '';
  const atDefault = (list: 'materials' | 'units', name: string, value: number): string[] => {
    const at = placeOf(list, name);
    return isDefault(list, at) && value > 0 && value >= problem[list][at].max * (1 - 1e-9) ? [name] : [];
  };
  const limited = [
    ...units.flatMap(({ name, size }) => atDefault('units', name, size)),
    ...materials.flatMap(({ name, flow }) => atDefault('materials', name, flow)),
  ];
  if (limited.length === 0) return [];
  const doubled = <T extends { max: number }>(list: 'materials' | 'units', nodes: T[]): T[] =>
    nodes.map((node, at) => (isDefault(list, at) ? { ...node, max: 2 * node.max } : node));
  const freer = {
    ...problem,
    materials: doubled('materials', problem.materials),
    units: doubled('units', problem.units),
  };
  const cost = costWith(
    highs,
    freer,
    units.map(({ name }) => placeOf('units', name)),
  );
  return cost !== null && cost < objective - 1e-9 * Math.abs(objective)
    ? [`Only the default upper bound holds back ${listed(limited)}, so the best cost depends on it.`]
    : [];
}

export const pgraphSolver: Optimiser<PGraphStudy, PGraphResult> = {
  async solve(study, _, run) {
    const checker = new Checker([]);
    const [problem, options] = [resolvePGraph(checker, study), networkOptions(checker, study, run)];
    if (!problem.materials.some(({ type }) => type === 'product')) checker.fault('materials', 'Add a product.');
    if (checker.issues.length > 0) return { issues: checker.issues, failure: null, result: null };
    run.report({ task: 'Maximal structure' });
    const highs = await run.highs();
    const finish = (solved: NetworkResult): PGraphResult => ({
      ...solved,
      warnings: [...solved.warnings, ...studyWarnings(study, problem, solved)],
      counted: run.structures,
    });
    const result = finish(solveNetwork(highs, problem, { ...options, report: finishing(run.report, finish) }));
    result.warnings.push(...boundWarnings(highs, study, problem, result));
    return { issues: [], failure: null, result };
  },

  async program(study, _, run) {
    const checker = new Checker([]);
    const [problem, options] = [resolvePGraph(checker, study), networkOptions(checker, study, run)];
    refuseFaults(checker);
    return networkProgram(await run.highs(), problem, options);
  },

  json: (result) => ({
    ...networkJson(
      result,
      result.alternatives.map(({ objective, proven, units, materials }) => ({
        objective,
        active: units.map(({ name }) => name),
        proven,
        sizes: Object.fromEntries(units.map(({ name, size }) => [name, size])),
        flows: Object.fromEntries(materials.map(({ name, flow }) => [name, flow])),
      })),
    ),
    violations: result.violations.map(({ axiom, name, text }) => ({ axiom, at: name, reason: text })),
  }),

  text(result) {
    const { alternatives, measures } = result;
    const { units = [], materials = [] } = alternatives.at(0) ?? {};
    const [cost, flow] = [headed('Cost', measures.cost), headed('Flow', measures.flow)];
    const row = (name: string, ...values: number[]): string[] => [name, ...values.map((each) => significant(each, 6))];
    return networkText(
      result,
      alternatives.map((each) => each.units.map(({ name }) => name).join(', ')),
      [
        [
          ['Unit', 'Size', cost],
          ...units.map((each) => row(each.name, each.size, each.fixedCost + each.proportionalCost)),
        ],
        [
          ['Material', flow, cost],
          ...materials
            .filter((each) => each.flow > 0)
            .map((each) => row(`${each.name} (${each.type})`, each.flow, each.cost)),
        ],
      ],
    );
  },
};
