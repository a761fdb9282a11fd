// Steers the search for the cheapest column. It solves nothing itself, so the page may load it.
import { searchLattice, type Found, type Point } from '../numerics/latticeSearch';
import { show, significant, toDigits } from '../units/format';
import { isBlank, type Quantity } from '../units/quantity';
import type { ColumnStudy } from './columnSchema';
import type { Figures, SearchPlan, Trial } from './columnTrial';
import type { Variable } from './columnVariables';

export interface SearchState {
  trials: number;
  /** The trials that had no solution. */
  failures: number;
  /** The cheapest column so far that holds the products. */
  best: Figures | null;
  /** The best annual cost after each batch of trials. */
  history: { trials: number; annualCost: number }[];
  /** Set once no neighbour of the best column is cheaper. */
  settled: boolean;
  /** Why the first trial that failed did so. */
  reason?: string;
}

/** A flow moves in round steps, of which its range holds at least this many. */
const FLOW_STEPS = 80;
/** Larger numbers of stages are tried first at these multiples, in case the present column has too few. */
const TALLER = [1.5, 2];

function stepOf({ kind, min, max }: Variable): number {
  if (kind !== 'flow' || min === max) return 1;
  const rough = (max - min) / FLOW_STEPS;
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([5, 2].find((each) => each * power <= rough) ?? 1);
}

/** `evaluate` gives the trials in the order of their values. The answer depends on nothing else that it does. */
export async function searchColumn(
  { variables, seed, trials: mostTrials }: SearchPlan,
  evaluate: (values: number[][]) => Promise<Trial[]>,
  watch: (state: SearchState) => void = () => undefined,
): Promise<SearchState> {
  const moving = variables.filter(({ kind, fixed }) => !fixed && kind !== 'reflux');
  const steps = moving.map(stepOf);
  const valuesAt = (point: Point): number[] =>
    variables.map((variable) => {
      const at = moving.indexOf(variable);
      return at < 0 ? variable.now : Math.min(toDigits(variable.min + point[at] * steps[at], 10), variable.max);
    });
  const pointAt = (value: (variable: Variable) => number): Point =>
    moving.map((variable, at) => (value(variable) - variable.min) / steps[at]);
  const placesOf = (...kinds: Variable['kind'][]): number[] =>
    moving.flatMap(({ kind }, at) => (kinds.includes(kind) ? [at] : []));
  const [shell] = variables;
  const scaled = (factor: number): Point => {
    const height = shell.fixed ? 1 : Math.min(Math.max(factor * shell.now, shell.min), shell.max) / shell.now;
    return pointAt(({ kind, now }) => now * (kind === 'flow' ? factor : height));
  };

  let state: SearchState = { trials: 0, failures: 0, best: null, history: [], settled: false };
  const note = ({ best: found, trials, settled }: Found<Trial>): SearchState => {
    const best = found?.score.violation === 0 ? found.score.figures : null;
    const isNews = best && trials > state.trials;
    const history = isNews ? [...state.history, { trials, annualCost: best.annualCost }] : state.history;
    return (state = { ...state, trials, best, history, settled });
  };
  const found = await searchLattice<Trial>(
    {
      spans: moving.map(({ min, max }, at) => Math.ceil((max - min) / steps[at] - 1e-9)),
      starts: [1, ...TALLER].map(scaled),
      allows: (point) =>
        valuesAt(point).every((value, at, all) => variables[at].kind !== 'feedStage' || value <= all[0]),
      together: [placesOf('stages', 'feedStage'), placesOf('feedStage')].filter(({ length }) => length > 1),
      async evaluate(points) {
        const trials = await evaluate(points.map(valuesAt));
        const lost = trials.filter(({ figures }) => !figures);
        state = { ...state, failures: state.failures + lost.length, reason: state.reason ?? lost.at(0)?.reason };
        return trials;
      },
      seed,
      mostTrials,
    },
    (progress) => watch(note(progress)),
  );
  return note(found);
}

/** The number times a factor, in the unit that it was typed in. */
function times(given: Quantity, factor: number): Quantity {
  const scale = (value: number): number => toDigits(value * factor, 8);
  if (typeof given === 'number') return scale(given);
  return isBlank(given, 'flow')
    ? given
    : given.replace(/[\d.]+(e[+-]?\d+)?/i, (digits) => String(scale(Number(digits))));
}

/** A copy of the plan's study, with these values of its variables. */
export function withValues({ study: original, variables }: SearchPlan, values: number[]): ColumnStudy {
  const study = structuredClone(original);
  for (const [place, { kind, at, now, fixed }] of variables.entries()) {
    const value = values[place];
    if (fixed) continue;
    if (kind === 'stages') study.stages = value;
    else if (kind === 'reflux') study.specifications[at].value = value;
    else if (kind === 'feedStage') study.feeds[at].stage = value;
    else {
      const feed = study.feeds[at];
      const { flows = {} } = feed;
      if (feed.total !== undefined) feed.total = times(feed.total, value / now);
      for (const [letter, flow] of Object.entries(flows)) flows[letter] = times(flow, value / now);
    }
  }
  return study;
}

/** Rows of a label, the figure before and the figure after. */
export function beforeAndAfter({ variables, before }: SearchPlan, after: Figures): string[][] {
  const row = (label: string, read: (figures: Figures) => string): string[] => [
    label,
    before.figures ? read(before.figures) : '–',
    read(after),
  ];
  const loop = [
    row('Recovery column stages', ({ recovery }) => show(recovery?.stages ?? null)),
    row('Recovery reboiler duty', ({ recovery }) => show(recovery?.reboilerDuty ?? null, 'duty')),
    row('Cost of recovery and cooler', ({ loopCost }) => show(loopCost, 'annualMoney')),
  ];
  return [
    ...variables.flatMap(({ kind, label, unit, now }, at) =>
      kind === 'reflux'
        ? []
        : [[label, ...[now, after.values[at]].map((value) => `${significant(value, 5)} ${unit}`.trim())]],
    ),
    row('Reflux ratio', ({ reflux }) => show(reflux)),
    row('Reboiler duty', ({ reboilerDuty }) => show(reboilerDuty, 'duty')),
    row('Diameter', ({ diameter }) => show(diameter, 'length')),
    ...(after.recovery ? loop : []),
    row('Capital', ({ capital }) => show(capital, 'money')),
    row('Utilities', ({ utilityCost }) => show(utilityCost, 'annualMoney')),
    row('Annual cost', ({ annualCost }) => show(annualCost, 'annualMoney')),
  ];
}

/** What a search that has ended came to, and what the user should know of it. */
export function conclusion(plan: SearchPlan, state: SearchState): { verdict: string; warnings: string[] } {
  const { best, trials, failures, settled } = state;
  if (!best) {
    const reason = plan.before.reason ?? (failures === trials ? state.reason : undefined) ?? '';
    const verdict = `None of the ${trials} columns that were tried holds the products. ${reason} Widen the bounds, or ease the specifications.`;
    return { verdict: verdict.replace('  ', ' '), warnings: [] };
  }
  const saving = plan.before.figures && 1 - best.annualCost / plan.before.figures.annualCost;
  const verdict =
    saving === null
      ? `The best column costs ${show(best.annualCost, 'annualMoney')}. The present one has no solution to compare with.`
      : saving > 1e-6
        ? `The best column costs ${show(best.annualCost, 'annualMoney')}, which is ${show(saving, 'percent')} less than before.`
        : 'No cheaper column than the present one was found within these bounds.';
  const atBounds = plan.variables.flatMap(({ kind, label, min, max, fixed }, at) => {
    const value = best.values[at];
    const isNatural = kind === 'feedStage' && (value === 1 || value === best.values[0]);
    if (fixed || min === max || isNatural || (value > min && value < max)) return [];
    return [
      `${label} ended at the ${value <= min ? 'lower' : 'upper'} bound. A wider range may give a cheaper column.`,
    ];
  });
  const unsettled = `The search stopped after ${trials} trials, before it had settled. A cheaper column may exist.`;
  return { verdict, warnings: [...(settled ? [] : [unsettled]), ...atBounds, ...best.warnings] };
}
