import type { Assumptions } from '../assessment/assumptions';
import { only } from '../numerics/bitset';
import { SOLVENT } from '../techniques/solvents/trial';
import type { Alone } from '../techniques/surroundings';
import type { CompleteCompound, Compound, MixtureTables } from '../thermo/compound';
import { ThermoSystem, type ThermoOptions } from '../thermo/system';
import type { Use } from './terms';

export interface Candidate {
  compound: Compound;
  /** Set for a compound that the study lists: its letter, and its place among the components. */
  listed?: { letter: string; index: number };
}

export interface SelectionProblem {
  use: Use;
  pair: [CompleteCompound, CompleteCompound];
  /** kmol/s. */
  flows: [number, number];
  /** Of both products, by mole. */
  purity: number;
  refluxFactor: number;
  assumptions: Assumptions;
  tables: MixtureTables;
  /** NRTL pairs are by place among the study's components, where the pair is 0 and 1. */
  models: Pick<ThermoOptions, 'model' | 'nrtl'>;
  candidates: Candidate[];
  /** Whether to try the databank's compounds that may react, and those that need the UNIFAC 2.0 table. */
  reactive: boolean;
  learned: boolean;
}

/** The pair alone, or with a solvent. Each solvent has a system of its own, so that none sways another's model. */
export function systemOf(
  { pair, tables, models }: SelectionProblem,
  solvent?: CompleteCompound,
  index = -1,
): ThermoSystem {
  const members = [0, 1, index];
  const nrtl = models.nrtl
    ?.map((each) => ({ ...each, first: members.indexOf(each.first), second: members.indexOf(each.second) }))
    .filter(({ first, second }) => first >= 0 && second >= 0);
  return new ThermoSystem(solvent ? [...pair, solvent] : pair, tables, { ...models, nrtl, added: only(SOLVENT) });
}

export function aloneOf({ assumptions, refluxFactor, flows, purity }: SelectionProblem, thermo: ThermoSystem): Alone {
  return { thermo, assumptions, refluxFactor, purity, flows: [...flows, 0] };
}

/** Whether the liquid's model is the machine-learned table, or NRTL fitted to that. A gas is no part of the liquid. */
export function restsOnLearned(thermo: ThermoSystem): boolean {
  const model = thermo.solution(7 & ~thermo.lightGases)?.name ?? '';
  const fits = [...thermo.warnings].filter((warning) => warning.includes('fitted to'));
  return [model, ...fits].some((text) => text.includes('UNIFAC 2.0'));
}
