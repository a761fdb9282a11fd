import { sum, type Vector } from '../numerics/vectors';
import { fewestStages, leastDuty, leastSolvent } from '../techniques/solvents/limits';
import type { Trial } from '../techniques/solvents/trial';
import { PROPERTY_NAMES, type Properties, type Purities } from './terms';

/** Those of Xu's properties that a trial has. Unless it is extractive, it must have been made with its explanation. */
export function propertiesOf({ extractive, recovery, split, ledgers: [own] }: Trial, boilingPoint: number): Properties {
  const fact = (label: string): number | undefined => {
    const value = own.explanation?.facts.find((each) => each.label === label)?.value;
    return typeof value === 'number' ? value : undefined;
  };
  const heating = (part: string): number =>
    sum(own.explanation?.equipment.flatMap(({ label, heating }) => (label.startsWith(part) ? [heating] : [])) ?? []);
  if (!recovery) {
    return {
      stages: fact('Entrainer column: stages'),
      duty: heating('Entrainer column'),
      recoveryStages: fact('Recovery column: stages'),
      recoveryReflux: fact('Recovery column: minimum reflux'),
      recoveryDuty: heating('Recovery column'),
      boilingPoint,
    };
  }
  const unit = extractive
    ? {
        flow: leastSolvent(extractive),
        stages: fewestStages(extractive),
        reflux: extractive.leastReflux,
        duty: leastDuty(extractive),
      }
    : { flow: split.loop?.flow, stages: fact('Stages') };
  return {
    ...unit,
    recoveryStages: recovery.fewestStages,
    recoveryReflux: recovery.leastReflux,
    recoveryDuty: leastDuty(recovery),
    boilingPoint,
  };
}

/** By mole: the solute once the solvent is boiled off it, and the raffinate with the solvent that it dissolves. */
export function extractionPurities({ split: { shares, loop }, keys }: Trial, flows: Vector): Purities {
  const [solute, carrier] = keys;
  const [taken, left] = shares.map((outlet) => flows.map((flow, i) => flow * outlet[i]));
  const dissolved = loop ? loop.flow * loop.shares[1] : 0;
  return { extract: taken[solute] / sum(taken), raffinate: left[carrier] / (sum(left) + dissolved) };
}

/**
 * Xu's Table 1: in each property the least value has rank 1, and the score is the sum of a solvent's ranks. Equal
 * values share the better rank.
 */
export function scores(all: readonly Properties[]): { ranks: Properties; score: number }[] {
  return all.map((own) => {
    const ranks: Properties = {};
    for (const name of PROPERTY_NAMES) {
      const value = own[name];
      if (value !== undefined) ranks[name] = 1 + all.filter((other) => (other[name] ?? Infinity) < value).length;
    }
    return { ranks, score: sum(Object.values(ranks)) };
  });
}
