// Simultaneous optimisation and heat integration (Duran and Grossmann 1986; Tula 3.1.8.1): a search over the process
// variables, in which every trial is balanced and designed, and gets its utilities from the transshipment LP.
import { annualCost, type Totals } from '../assessment/totals';
import type { Design } from '../design/results';
import { InputError } from '../errors';
import type { Flowsheet } from '../flowsheet/flowsheet';
import { cached } from '../numerics/cached';
import { searchLattice, type Point, type Score } from '../numerics/latticeSearch';
import { clamp, minBy } from '../numerics/vectors';
import type { Highs } from '../optimization/highs';
import type { Report } from '../optimization/progress';
import { economics } from '../sustainability/economics';
import { impacts } from '../sustainability/impacts';
import { Plant } from '../sustainability/plant';
import type { AssessmentData, Impacts } from '../sustainability/results';
import type { Problem } from '../synthesis/problem';
import { Synthesis } from '../synthesis/synthesis';
import { listed } from '../units/format';
import { heatedDesign, recover, recoveredTotals } from './recovery';
import { baselineText } from './tables';
import { problemAt, stepOf, STEPS, valueAt, type ProcessVariable } from './variables';

export interface Case {
  /** Of the variables that were varied. */
  values: number[];
  totals: Totals;
  /** USD/yr: sales less feeds and utilities, and that less the charge for capital. */
  profit: number;
  netProfit: number;
  impacts: Impacts;
}

export interface Goal {
  objective: 'profit' | 'netProfit';
  approach: number;
  variables: ProcessVariable[];
}

export interface Optimum extends Goal {
  /** The design with no recovery, the same with its heat recovered, and the best that was found. */
  base: Case;
  recovered: Case;
  best: Case;
  /** h/yr. */
  hours: number;
  trials: number;
  /** The trials that could not be designed, or missed a purity. */
  failures: number;
  warnings: string[];
}

const MOST_TRIALS = 400;

function caseOf(design: Design, totals: Totals, problem: Problem, data: AssessmentData, values: number[]): Case {
  const plant = new Plant({ ...design, totals, annualCost: annualCost(totals, problem.assumptions) }, problem);
  const { profit, netProfit } = economics(plant, data.prices);
  if (profit.value === null || netProfit.value === null) {
    const names = profit.omits.map((letter) => plant.compound(letter).name);
    throw new InputError(
      `Profit needs a price for every feed and product${names.length > 0 ? `, and there is none for ${listed(names)}` : ''}.`,
    );
  }
  return { values, totals, profit: profit.value, netProfit: netProfit.value, impacts: impacts(plant, data) };
}

const offSpecification = ({ products }: Design): number =>
  products.filter(({ meetsSpecification }) => !meetsSpecification).length;

export async function optimiseProcess(
  highs: Highs,
  synthesis: Synthesis,
  flowsheet: Flowsheet,
  data: AssessmentData,
  { objective, approach, variables: all }: Goal,
  report: Report,
): Promise<Optimum> {
  const { problem, screening } = synthesis;
  const variables = all.filter(({ varied }) => varied);
  if (variables.length === 0) throw new InputError('Choose at least one variable to optimise.');
  report({ task: 'Base case' });
  const start = heatedDesign(synthesis, flowsheet);
  const now = variables.map((each) => each.now);
  const recovery = recover(highs, start, approach);
  const [base, recovered] = [recovery.before, recovery.after].map((totals) =>
    caseOf(start.design, totals, problem, data, now),
  );

  type Trial = Score & { found?: Case; reason?: string; warnings?: string[] };
  const trials = new Map<string, Trial>();
  const attempt = (values: number[]): Trial => {
    report({ task: `Trial ${trials.size + 1}` });
    try {
      // With no techniques no superstructure is built, and the flowsheet's own groups are judged as those of a drawing.
      const changed = { ...problemAt(problem, variables, values), techniques: [] };
      const heated = heatedDesign(new Synthesis(changed, screening), flowsheet);
      if (offSpecification(heated.design) > offSpecification(start.design))
        throw new InputError('A product misses its purity.');
      const found = caseOf(heated.design, recoveredTotals(highs, heated, approach), changed, data, values);
      return { cost: -found[objective], violation: 0, found, warnings: heated.design.warnings };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { cost: Infinity, violation: Infinity, reason: error.message };
    }
  };
  const trialAt = (point: Point): Trial => {
    const values = variables.map((each, at) => valueAt(each, point[at]));
    return cached(trials, values.join(), () => attempt(values));
  };
  const spans = variables.map(({ min, max }) => (max > min ? STEPS : 0));
  const here = variables.map((each, at) => spans[at] && clamp(Math.round(stepOf(each)), 0, STEPS));
  // Many variables pay most at a bound, so each is first tried at both, in turn.
  const probed = spans.reduce<Point>(
    (from, span, at) => minBy([from, from.with(at, 0), from.with(at, span)], (point) => trialAt(point).cost),
    here,
  );
  const { best: searched, settled } = await searchLattice<Trial>({
    spans,
    starts: [probed],
    allows: () => true,
    together: [],
    evaluate: async (points) => points.map(trialAt),
    seed: 1,
    samples: variables.length,
    mostTrials: MOST_TRIALS,
  });

  const failed = [...trials.values()].filter(({ found }) => !found);
  const found = searched?.score.found;
  const isWithin = variables.every(({ min, max, now: value }) => value >= min && value <= max);
  const best = isWithin && !(found && found[objective] > recovered[objective]) ? recovered : found;
  if (!best)
    throw new InputError(
      `None of the ${trials.size} trials within these bounds could be designed. ${failed[0].reason}`,
    );
  const atBounds = variables.filter(
    ({ min, max }, at) => min < max && [min, max].includes(best.values[at]) && best.values[at] !== now[at],
  );
  const unpriced = economics(new Plant(start.design, problem), data.prices).profit.omits;
  const warnings = [
    baselineText(recovery),
    atBounds.length > 0 && `At a bound: ${atBounds.map(({ label }) => label).join('; ')}. A wider range may pay more.`,
    variables.some(({ kind }, at) => kind === 'conversion' && best.values[at] > now[at]) &&
      'The other reactions keep their conversions, so a higher conversion here costs no selectivity and no larger reactor.',
    unpriced.length > 0 && `Profit leaves out the purge or waste of ${listed(unpriced)}, which has no price.`,
    searched && !settled && `The search stopped after ${trials.size} trials, before it had settled.`,
    ...(best === found ? (searched?.score.warnings ?? []) : start.design.warnings),
  ].filter((text) => typeof text === 'string');
  const counts = { trials: trials.size, failures: failed.length };
  return {
    objective,
    approach,
    variables,
    base,
    recovered,
    best,
    hours: problem.assumptions.hours,
    ...counts,
    warnings,
  };
}
