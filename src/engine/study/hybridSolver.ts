import { InputError } from '../errors';
import { sortLetters } from '../flowsheet/letters';
import { designHybrids } from '../hybrid/design';
import type { ColumnFigures, HybridOption, HybridResult } from '../hybrid/results';
import { GJ_PER_HOUR, HOUR } from '../units/constants';
import { percent, show, significant } from '../units/format';
import { Checker } from './checker';
import type { HybridStudy } from './hybridSchema';
import { resolveHybrid } from './resolveHybrid';
import { resolveComponents } from './resolveMixture';
import type { Run, Solver } from './solver';

/** As scripts read it: kmol/h, Pa, GJ/h, m² or kg, USD, USD/yr, years, kg CO₂e/h and mole fractions. */
function json({
  components,
  model,
  pressure,
  alone,
  obstacle,
  options,
  warnings,
}: HybridResult): Record<string, unknown> & { warnings: string[] } {
  const converted = (figures: ColumnFigures): object => ({
    ...figures,
    ...Object.fromEntries(
      (['reboilerDuty', 'heating', 'cooling', 'power'] as const).map((key) => [key, figures[key] / GJ_PER_HOUR]),
    ),
    carbon: figures.carbon * HOUR,
  });
  return {
    components: Object.fromEntries(components.map(({ letter, name }) => [letter, name])),
    model,
    pressure,
    alone: alone && converted(alone),
    obstacle,
    options: options.map(
      ({ name, kind, takes, end, assumed, speculative, price, pays, verdict, front, ...option }) => ({
        ...{ name, kind, takes: components[takes].letter, end, assumed, speculative, price, pays, verdict },
        design: converted(option.design),
        points: option.points.map(converted),
        streams: option.streams.map((stream) => ({ ...stream, flow: stream.flow * HOUR })),
        front,
        warnings: option.warnings,
      }),
    ),
    warnings: [...new Set([...warnings, ...options[0].warnings])],
  };
}

function optionText({ name, kind, verdict, facts, points, front }: HybridOption): (string | string[][])[] {
  const [amount, price] = kind === 'membrane' ? ['Area m²', '$/m²'] : ['Mass kg', '$/kg'];
  const sweep = points.map((point) => [
    `${percent(point.switching)}${point.floods ? ', floods' : ''}`,
    ...[point.reboilerDuty / GJ_PER_HOUR, point.amount, point.annualCost / 1e6, point.payback, point.highestPrice].map(
      (value) => significant(value),
    ),
  ]);
  const frontRows = front.map(({ switching, throughput, annualCost, profit }) => [
    switching === null ? 'column alone' : percent(switching),
    ...[100 * throughput, annualCost / 1e6, profit / 1e6].map((value) => significant(value)),
  ]);
  return [
    `${name}. ${verdict}`,
    ...[...facts.design, ...facts.money].map(
      ({ label, value, dimension }) => `  ${label}: ${typeof value === 'string' ? value : show(value, dimension)}`,
    ),
    [['Switch mol %', 'Reboiler GJ/h', amount, 'Cost M$/yr', 'Payback yr', `Highest ${price}`], ...sweep],
    ...(front.length > 0 ? [[['Switch mol %', 'Throughput %', 'Cost M$/yr', 'Profit M$/yr'], ...frontRows]] : []),
  ];
}

function text({ alone, options }: HybridResult): (string | string[][])[] {
  const base =
    alone &&
    `Column alone: ${alone.stages} stages, ${show(alone.reboilerDuty, 'duty')} in the reboiler, ${show(alone.annualCost, 'annualMoney')}.${alone.floods ? ' It floods.' : ''}`;
  return [...(base ? [base, ''] : []), ...options.flatMap(optionText)];
}

export const hybridSolver: Solver<HybridStudy, HybridResult> = {
  solve(study, databank, run?: Run) {
    const check = new Checker(sortLetters(Object.keys(study.components)));
    const components = resolveComponents(study, check, databank);
    const resolved = components.length > 0 ? resolveHybrid(study, components, check, databank) : null;
    const unsolved = { issues: check.issues, components, failure: null, result: null };
    if (!resolved) return unsolved;
    const { problem, media } = resolved;
    const { model, pressure, existing, payback, purities, thermo } = problem;
    try {
      const found = designHybrids(problem, media, run?.report);
      if (typeof found === 'string') return { ...unsolved, failure: found };
      const result: HybridResult = {
        ...found,
        components: components.map(({ letter, name }, i) => ({ letter, name, purity: purities[i] })),
        model: model.name,
        pressure,
        floodLimit: existing?.diameter === undefined ? null : existing.floodLimit,
        paybackWanted: payback,
        warnings: [...found.warnings, ...thermo.warnings],
      };
      return { ...unsolved, result };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { ...unsolved, failure: error.message };
    }
  },
  json,
  text,
};
