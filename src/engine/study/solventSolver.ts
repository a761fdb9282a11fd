import { sortLetters } from '../flowsheet/letters';
import type { Report } from '../optimization/progress';
import { detailOf, type DetailRequest, type SolventDetail } from '../solventSelection/detail';
import type { SelectionProblem } from '../solventSelection/problem';
import { selectSolvents, type RankedSolvent, type Selection } from '../solventSelection/selection';
import { adviceOn, GROUNDS, headline, PROPERTIES, propertyText, type Property } from '../solventSelection/terms';
import type { Databank } from '../thermo/databank';
import { percent, show } from '../units/format';
import { Checker } from './checker';
import { resolveComponents } from './resolveMixture';
import { resolveSolvent } from './resolveSolvent';
import type { SolventStudy } from './solventSchema';
import type { Optimiser, Solution } from './solver';

function resolve(study: SolventStudy, databank: Databank): Solution<SelectionProblem> {
  const check = new Checker(sortLetters(Object.keys(study.components)));
  const components = resolveComponents(study, check, databank);
  const result = resolveSolvent(study, components, check, databank);
  return { issues: check.issues, components, failure: null, result };
}

function solve(study: SolventStudy, databank: Databank, report: Report, top?: number): Solution<Selection> {
  const resolved = resolve(study, databank);
  const selection = resolved.result && selectSolvents(resolved.result, report);
  return { ...resolved, result: selection && { ...selection, solvents: selection.solvents.slice(0, top) } };
}

/** Null if the study is at fault, or has no such candidate. */
export function solventDetail(study: SolventStudy, databank: Databank, request: DetailRequest): SolventDetail | null {
  const { result: problem } = resolve(study, databank);
  const candidate = problem?.candidates.find(({ compound }) => compound.name === request.name);
  return problem && candidate ? detailOf(problem, candidate, request) : null;
}

function json(selection: Selection): { warnings: string[] } {
  const solvents = selection.solvents.map((solvent) => ({
    ...solvent,
    values: Object.fromEntries(
      Object.entries(solvent.values).map(([name, value]) => [name, value / PROPERTIES[name as Property].size]),
    ),
  }));
  return Object.assign({ ...selection }, { solvents });
}

function text(selection: Selection): (string | string[][])[] {
  const { properties, solvents, rejected, azeotropes } = selection;
  const headings = properties.map((name) => {
    const { part, label, unit } = PROPERTIES[name];
    return `${label}${part === 'recovery' ? ' 2' : ''} ${unit}`.trim();
  });
  const tableOf = (list: RankedSolvent[]): string[][] => [
    ['Solvent', 'Score', 'Cost', ...(list[0].purities ? ['Extract mol %', 'Raffinate mol %'] : []), ...headings],
    ...list.map(({ rank, name, learned, score, annualCost, purities, values, ranks }) => [
      `${rank} ${name}${learned ? ' *' : ''}`,
      String(score ?? '–'),
      show(annualCost, 'annualMoney'),
      ...(purities ? [percent(purities.extract), percent(purities.raffinate)] : []),
      ...properties.map((each) => `${propertyText(each, values[each])}${ranks[each] ? ` (${ranks[each]})` : ''}`),
    ]),
  ];
  const [parting, concentrating] = [solvents.filter(({ sequel }) => !sequel), solvents.filter(({ sequel }) => sequel)];
  const counts = Object.entries(GROUNDS)
    .map(([ground, label]) => [label, String(rejected.filter((each) => each.ground === ground).length)])
    .filter(([, count]) => count !== '0');
  const legend = 'Ranks stand in brackets, 2 is the recovery column, and * rests on machine-learned UNIFAC 2.0.';
  return [
    [`${headline(selection)}.`, ...azeotropes].join(' '),
    ...(parting.length > 0 ? [tableOf(parting)] : []),
    ...(concentrating.length > 0
      ? ['These miss the purity, and the separation that must follow is not in their cost.', tableOf(concentrating)]
      : []),
    ...(solvents.length > 0 ? [legend] : []),
    ...(counts.length > 0 ? [[['Rejected', 'Compounds'], ...counts]] : []),
    ...rejected
      .filter(({ letter }) => letter)
      .map((each) => `Rejected, ${each.name}: ${each.reason} ${adviceOn(each)}`.trim()),
  ];
}

export const solventSolver: Optimiser<SolventStudy, Selection> = {
  solve: (study, databank, { report, top }) => Promise.resolve(solve(study, databank, report, top)),
  json,
  text,
};
