import { sum } from '../numerics/vectors';
import { arcsOf, marginalCost, type Arc, type Problem } from './problem';

export interface Scaled {
  problem: Problem;
  /** What a size of one is worth, for each unit, and a cost of one. */
  sizes: number[];
  money: number;
}

const PASSES = 3;

function geometricMean(values: number[]): number {
  const logs = values.filter((value) => value > 0 && value < Infinity).map(Math.log);
  return logs.length > 0 ? Math.exp(sum(logs) / logs.length) : 1;
}

/**
 * The same problem with rates, demands and costs near one. The solver's tolerances are absolute, so without this
 * the answer would depend on whether flows are given in grams or in megatonnes.
 */
export function scaled(problem: Problem): Scaled {
  const { materials, units } = problem;
  let sizes = units.map(() => 1);
  let flows = materials.map(() => 1);
  for (let pass = 0; pass < PASSES; pass++) {
    const rates = materials.map((): number[] => []);
    units.forEach((unit, at) => arcsOf(unit).forEach(({ material, rate }) => rates[material].push(rate * sizes[at])));
    flows = rates.map(geometricMean);
    sizes = units.map((unit) => 1 / geometricMean(arcsOf(unit).map(({ material, rate }) => rate / flows[material])));
  }
  const bounds = (side: 'min' | 'max'): number[] =>
    [...materials.map((each, at) => each[side] / flows[at]), ...units.map((each, at) => each[side] / sizes[at])].filter(
      (bound) => bound > 0 && bound < Infinity,
    );
  // Where nothing is demanded, the tightest limit sets the scale.
  const demands = bounds('min');
  const level = geometricMean(
    demands.length > 0 ? demands : [bounds('max').reduce((a, b) => Math.min(a, b), Infinity)],
  );
  [sizes, flows] = [sizes, flows].map((factors) => factors.map((factor) => factor * level));
  const money = geometricMean(
    units.flatMap((unit, at) => {
      const marginal = Math.abs(marginalCost(problem, unit));
      // What is left when prices cancel is rounding, and no measure of the costs.
      const gross = sum(arcsOf(unit).map(({ material, rate }) => Math.abs(materials[material].price * rate)));
      return [unit.fixedCost, marginal > 1e-9 * gross ? marginal * sizes[at] : 0];
    }),
  );

  const arcs = (list: Arc[], size: number): Arc[] =>
    list.map(({ material, rate }) => ({ material, rate: (rate * size) / flows[material] }));
  return {
    sizes,
    money,
    problem: {
      exclusions: problem.exclusions,
      materials: materials.map((each, at) => ({
        ...each,
        price: (each.price * flows[at]) / money,
        min: each.min / flows[at],
        max: each.max / flows[at],
      })),
      units: units.map((each, at) => ({
        ...each,
        inputs: arcs(each.inputs, sizes[at]),
        outputs: arcs(each.outputs, sizes[at]),
        min: each.min / sizes[at],
        max: each.max / sizes[at],
        fixedCost: each.fixedCost / money,
        proportionalCost: (each.proportionalCost * sizes[at]) / money,
      })),
    },
  };
}
