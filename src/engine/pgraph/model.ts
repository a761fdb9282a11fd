// The programs of a P-graph. Variable u is the size of unit u, and variable n + u says whether it is built.
import { withProgram, type Highs, type LoadedProgram } from '../optimization/highs';
import { Program, type Term } from '../optimization/program';
import {
  hasConditionalMin,
  isRequired,
  marginalCost,
  netRates,
  restricted,
  unitsBy,
  type Problem,
  type Sizes,
} from './problem';

/** A scaled size below this is rounding. */
export const IDLE = 1e-9;

/** What a bound asks for, in the user's words. The programs are scaled, so they cannot tell its value. */
export type Wording = (node: 'material' | 'unit', at: number, side: 'min' | 'max') => string;

export const exclusionWords = ({ units }: Problem, members: number[]): string =>
  `at most one of ${members.map((unit) => units[unit].name).join(', ')}`;

/** For each material, the terms of the flow that its bounds apply to. */
export function flowTerms({ materials, units }: Problem): Term[][] {
  const terms = materials.map((): Term[] => []);
  units.forEach((unit, at) => {
    for (const [material, rate] of netRates(unit))
      if (rate !== 0) terms[material].push([at, materials[material].type === 'raw' ? -rate : rate]);
  });
  return terms;
}

/** Sizes and material balances, without anything that depends on which units are built. */
export function flowProgram(problem: Problem, limits: readonly number[], words?: Wording): Program {
  const program = new Program();
  problem.units.forEach((unit, at) =>
    program.variable(`size ${unit.name}`, { cost: marginalCost(problem, unit), upper: limits[at] }),
  );
  flowTerms(problem).forEach((terms, at) => {
    const material = problem.materials[at];
    const [lower, upper] = [isRequired(material) ? material.min : 0, material.max];
    if (terms.length === 0 && lower === 0) return;
    program.row(terms, words ? { lower: 0 } : { lower, upper, name: material.name });
    if (words && lower > 0) program.row(terms, { lower, requirement: words('material', at, 'min') });
    if (words && upper < Infinity) program.row(terms, { upper, requirement: words('material', at, 'max') });
  });
  problem.units.forEach(({ max }, at) => {
    if (words && max < Infinity) program.row([[at, 1]], { upper: max, requirement: words('unit', at, 'max') });
  });
  return program;
}

export interface StructureOptions {
  /** False for the linear relaxation. */
  integer: boolean;
  /** A size is tied to its binary only if its limit is below this. The search branches on the others. */
  largestLink: number;
  words?: Wording;
}

/**
 * The whole problem, with `limits` as the big-Ms. The axioms are added as rows: a required product has a producer,
 * and so has each input of a unit that is built. They cut off no solution, and tighten the relaxation.
 */
export function structureProgram(problem: Problem, limits: readonly number[], options: StructureOptions): Program {
  const { materials, units, exclusions } = problem;
  const { integer, largestLink, words } = options;
  const program = flowProgram(problem, limits, words);
  const built = units.map(({ name, fixedCost }, at) =>
    program.variable(`built ${name}`, { cost: fixedCost, upper: limits[at] > 0 ? 1 : 0, integer }),
  );
  const anyOf = (list: number[]): Term[] => list.map((unit) => [built[unit], 1]);
  const [producers, terms] = [unitsBy(problem, 'outputs'), flowTerms(problem)];

  units.forEach(({ name, min, inputs, outputs }, at) => {
    const less = (factor: number): Term => [built[at], -factor];
    if (limits[at] > 0 && limits[at] < largestLink)
      program.row([[at, 1], less(limits[at])], { upper: 0, name: `most ${name}` });
    if (min > 0)
      program.row([[at, 1], less(min)], { lower: 0, name: `least ${name}`, requirement: words?.('unit', at, 'min') });
    for (const { material } of inputs) {
      if (materials[material].type !== 'raw' && !producers[material].includes(at))
        program.row([...anyOf(producers[material]), less(1)], { lower: 0, name: `supply ${name}` });
    }
    for (const { material } of [...inputs, ...outputs]) {
      if (!hasConditionalMin(materials[material])) continue;
      const requirement = words?.('material', material, 'min');
      const row = { lower: 0, name: `least ${materials[material].name}`, requirement };
      program.row([...terms[material], less(materials[material].min)], row);
    }
  });
  materials.forEach((material, at) => {
    if (!isRequired(material)) return;
    const requirement = words?.('material', at, 'min');
    program.row(anyOf(producers[at]), { lower: 1, name: `make ${material.name}`, requirement });
  });
  for (const { name, units: members } of exclusions) {
    const requirement = exclusionWords(problem, members);
    program.row(anyOf(members), { upper: 1, name, requirement });
  }
  return program;
}

/** A scaled dual value below this is rounding. */
const INDIFFERENT = 1e-9;

/**
 * Of the cheapest solutions of a linear program, the one with the least sum of sizes. By complementary slackness the
 * cost stays as it is while every bound and row that has a dual value is held. Null if there is no optimum.
 */
export function leanestOptimum(loaded: LoadedProgram): Float64Array | null {
  const { status, solution } = loaded.solve();
  if (status !== 'optimal' || !solution) return null;
  const { values } = solution;
  if (values.length === 0) return values;
  const { model } = loaded;
  const { colDual, rowDual, rowValue } = model.getSolution();
  colDual.forEach((dual, at) => Math.abs(dual) > INDIFFERENT && model.changeColBounds(at, values[at], values[at]));
  rowDual.forEach((dual, at) => Math.abs(dual) > INDIFFERENT && model.changeRowBounds(at, rowValue[at], rowValue[at]));
  model.changeColsCost({ kind: 'range', from: 0, to: values.length - 1 }, new Float64Array(values.length).fill(1));
  const leanest = loaded.solve();
  return leanest.status === 'optimal' && leanest.solution ? leanest.solution.values : values;
}

/** The best sizes with just these units built, from a linear program that has no big-M. Null if there are none. */
export function operate(highs: Highs, problem: Problem, built: readonly number[]): Sizes | null {
  const part = restricted(problem, built);
  if (part.exclusions.length > 0) return null;
  const touched = new Set(part.units.flatMap((unit) => [...netRates(unit).keys()]));
  const program = new Program();
  for (const unit of part.units)
    program.variable(unit.name, { cost: marginalCost(part, unit), lower: unit.min, upper: unit.max });
  flowTerms(part).forEach((terms, at) => {
    const material = part.materials[at];
    if (touched.has(at) || isRequired(material)) program.row(terms, { lower: material.min, upper: material.max });
  });
  const values = withProgram(highs, program, leanestOptimum);
  return values && new Map(built.map((unit, at) => [unit, values[at]] as const).filter(([, size]) => size > IDLE));
}
