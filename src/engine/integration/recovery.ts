// A flowsheet with its heat recovered, and the ranking of several.
import { annualCost, type Totals } from '../assessment/totals';
import type { Design } from '../design/results';
import { measureFor } from '../design/summary';
import { simulateFlowsheet } from '../drawing/designer';
import { InputError } from '../errors';
import type { Flowsheet } from '../flowsheet/flowsheet';
import { inCelsius, type HeatProblem } from '../heat/problem';
import { targetsOf, type Targets } from '../heat/targets';
import type { Highs } from '../optimization/highs';
import type { Report } from '../optimization/progress';
import { isTied } from '../synthesis/criteria';
import type { Alternative } from '../synthesis/results';
import type { Synthesis } from '../synthesis/synthesis';
import { plantHeat, withLoads, type PlantHeat } from './plantStreams';

export interface HeatedDesign {
  design: Design;
  heat: PlantHeat;
}

export interface Recovery {
  targets: Targets;
  /** Of the whole flowsheet as it was designed, with one utility for each exchanger. */
  designed: Totals;
  /** The same without and with recovery, both at the cheapest mix of the same utilities. */
  before: Totals;
  after: Totals;
  leftOut: string[];
}

export function heatedDesign(synthesis: Synthesis, flowsheet: Flowsheet, rigorous = false): HeatedDesign {
  const { design, simulation } = simulateFlowsheet(synthesis, flowsheet, rigorous);
  return { design, heat: plantHeat(simulation, synthesis.problem.assumptions) };
}

function problemOf({ streams, utilities, forbidden, unit }: PlantHeat, approach: number): HeatProblem {
  return { approach, streams, utilities, forbidden, unit };
}

/** The problem in which no two process streams may meet. */
function unmatched(problem: HeatProblem): HeatProblem {
  const [hot, cold] = [true, false].map((side) => problem.streams.filter((each) => each.hot === side));
  const pairs = hot.flatMap((from) => cold.map((to): [string, string] => [from.name, to.name]));
  return { ...problem, forbidden: [...problem.forbidden, ...pairs] };
}

/** A design's totals with its heat recovered. */
export const recoveredTotals = (highs: Highs, { design, heat }: HeatedDesign, approach: number): Totals =>
  withLoads(design.totals, heat, targetsOf(highs, problemOf(heat, approach)).loads);

/** `unit` is the scale of the targets' temperatures. */
export function recover(
  highs: Highs,
  { design, heat }: HeatedDesign,
  approach: number,
  unit: HeatProblem['unit'] = 'K',
): Recovery {
  const problem = unit === 'K' ? problemOf(heat, approach) : inCelsius(problemOf(heat, approach));
  const targets = targetsOf(highs, problem);
  const [before, after] = [targetsOf(highs, unmatched(problem)), targets].map(({ loads }) =>
    withLoads(design.totals, heat, loads),
  );
  return { targets, designed: design.totals, before, after, leftOut: heat.leftOut };
}

export type HeatCriterion = 'energy' | 'cost' | 'carbon';

export interface Reranked extends Pick<Alternative, 'sfiles' | 'groups'> {
  /** The place among these flowsheets and the measure, from the design without and with recovery. Near-ties share a place. */
  before: { place: number; value: number };
  after: { place: number; value: number };
  /** The place in the study's own ranking. */
  rank: number;
}

export interface Reranking {
  by: HeatCriterion;
  label: string;
  unit: string;
  /** Best with recovery first. */
  alternatives: Reranked[];
  warnings: string[];
}

/** Each tie is measured from its first member, as in the study's ranking. */
function givePlaces(entries: Reranked['before'][]): void {
  let leader: Reranked['before'] | undefined;
  for (const [at, entry] of entries.toSorted((a, b) => a.value - b.value).entries()) {
    if (leader && isTied(leader.value, entry.value)) entry.place = leader.place;
    else [leader, entry.place] = [entry, at + 1];
  }
}

export function rerank(
  highs: Highs,
  synthesis: Synthesis,
  ranked: Alternative[],
  by: HeatCriterion,
  approach: number,
  report: Report,
): Reranking {
  const { label, unit, of } = measureFor(by);
  const warnings: string[] = [];
  const alternatives = ranked.flatMap(({ sfiles, groups, rank, flowsheet }, at): Reranked[] => {
    report({ task: `Flowsheet ${at + 1} of ${ranked.length}`, done: at / ranked.length });
    try {
      const recovery = recover(highs, heatedDesign(synthesis, flowsheet), approach);
      const [before, after] = [recovery.before, recovery.after].map((totals) => ({
        place: 0,
        value: of({ totals, annualCost: annualCost(totals, synthesis.problem.assumptions), products: [] }),
      }));
      return [{ sfiles, groups, rank, before, after }];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warnings.push(`${groups.join(' ') || sfiles} is left out. ${error.message}`);
      return [];
    }
  });
  if (alternatives.length === 0) throw new InputError(`No flowsheet could be designed. ${warnings.at(0) ?? ''}`.trim());
  givePlaces(alternatives.map(({ before }) => before));
  givePlaces(alternatives.map(({ after }) => after));
  return { by, label, unit, alternatives: alternatives.sort((a, b) => a.after.value - b.after.value), warnings };
}
