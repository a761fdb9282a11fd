import { sortLetters } from '../flowsheet/letters';
import { normalise, sum, type Vector } from '../numerics/vectors';
import { solveColumn } from '../stages/mesh';
import { GJ_PER_HOUR, HOUR } from '../units/constants';
import { percent, show, significant } from '../units/format';
import { Checker } from './checker';
import { columnResult, type ColumnResult, type ColumnStream } from './columnResult';
import type { ColumnStudy } from './columnSchema';
import { resolveSearch } from './columnVariables';
import { resolveColumn } from './resolveColumn';
import { resolveComponents } from './resolveMixture';
import type { Solver } from './solver';

/** As scripts read it: kmol/h, K, Pa, GJ/h, m, USD, USD/yr, kg CO₂e/h and mole fractions. */
function json(result: ColumnResult): Record<string, unknown> & { warnings: string[] } {
  const { components, model, pressure, reflux, boilup, diameter, height, totals, iterations, warnings } = result;
  const byLetter = (values: Vector, factor = 1): Record<string, number> =>
    Object.fromEntries(components.map(({ letter }, i) => [letter, values[i] * factor]));
  const stream = ({ flows, T, vapourFraction }: ColumnStream): object => ({
    total: sum(flows) * HOUR,
    flows: byLetter(flows, HOUR),
    fractions: byLetter(normalise(flows)),
    temperature: T,
    vapourFraction,
  });
  return {
    converged: true,
    components: Object.fromEntries(components.map(({ letter, name }) => [letter, name])),
    model,
    pressure,
    feeds: result.feeds.map((feed) => ({ stage: feed.stage, ...stream(feed) })),
    distillate: stream(result.distillate),
    bottoms: stream(result.bottoms),
    reflux,
    boilup,
    condenserDuty: result.condenserDuty / GJ_PER_HOUR,
    reboilerDuty: result.reboilerDuty / GJ_PER_HOUR,
    diameter,
    height,
    capital: totals.capital,
    utilityCost: totals.utilityCost,
    annualCost: totals.annualCost,
    carbon: totals.carbon * HOUR,
    profile: result.profile.map(({ T, L, V, x, y }, j) => ({
      stage: j + 1,
      temperature: T,
      liquid: L * HOUR,
      vapour: V * HOUR,
      x: byLetter(x),
      y: byLetter(y),
    })),
    iterations,
    warnings,
  };
}

function text({ components, distillate, bottoms, facts, profile }: ColumnResult): (string | string[][])[] {
  const products = [distillate, bottoms];
  const flow = (value: number): string => significant(value * HOUR, 4);
  return [
    ...[...facts.operation, ...facts.cost].map(
      ({ label, value, dimension }) => `${label}: ${typeof value === 'string' ? value : show(value, dimension)}`,
    ),
    [
      ['Component', 'Distillate kmol/h', 'mol %', 'Bottoms kmol/h', 'mol %'],
      ...components.map(({ letter, name }, i) => [
        `${letter} ${name}`,
        ...products.flatMap(({ flows }) => [flow(flows[i]), percent(flows[i] / sum(flows))]),
      ]),
      ['Total', ...products.flatMap(({ flows }) => [flow(sum(flows)), '100'])],
    ],
    [
      ['Stage', 'K', 'Liquid kmol/h', 'Vapour kmol/h', ...components.map(({ letter }) => `x ${letter}`)],
      ...profile.map(({ T, L, V, x }, j) => [
        String(j + 1),
        T.toFixed(1),
        flow(L),
        flow(V),
        ...x.map((value) => value.toFixed(4)),
      ]),
    ],
  ];
}

export const columnSolver: Solver<ColumnStudy, ColumnResult> = {
  solve(study, databank) {
    const check = new Checker(sortLetters(Object.keys(study.components)));
    const components = resolveComponents(study, check, databank);
    const resolved = components.length > 0 ? resolveColumn(study, components, check, databank) : null;
    const unsolved = { issues: check.issues, components, failure: null, result: null };
    if (!resolved) return unsolved;
    // A fault in the optimiser's settings is marked, and does not hold up the column.
    resolveSearch(study, resolved, check);
    const answer = solveColumn(resolved.problem);
    return answer.converged
      ? { ...unsolved, result: columnResult(resolved, answer) }
      : { ...unsolved, failure: answer.reason };
  },
  json,
  text,
};
