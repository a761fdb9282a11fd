// One candidate in full: its design and its diagrams. A rejected one has diagrams too, which show why.
import { waterCooled } from '../assessment/assumptions';
import type { Fact } from '../assessment/ledger';
import { prospectOf, trySolvent } from '../techniques/solvents/trial';
import { Refusal } from '../techniques/technique';
import { isComplete } from '../thermo/compound';
import { ATMOSPHERE } from '../units/constants';
import { aloneOf, systemOf, type Candidate, type SelectionProblem } from './problem';
import { boilerOf, residueMap, type ResidueMap } from './residueCurves';
import { USES } from './terms';
import { liquidMap, type LiquidMap } from './tieLines';
import { volatilities, type Volatilities } from './volatility';

export interface Diagrams extends Volatilities {
  /** The pair and then the solvent, the order of every composition. */
  names: string[];
  /** The key that the solvent makes the more volatile, and the other. */
  keys: number[];
  model: string;
  /** These take longer, and are made only on request. */
  ternary?: { residues: ResidueMap; liquids: LiquidMap };
}

export interface SolventDetail {
  name: string;
  /** Of the unit that uses the solvent, and of its recovery. Empty for a solvent that does not work. */
  facts: Fact[][];
  /** Null where the three are not all liquids with an activity model. */
  diagrams: Diagrams | null;
  warnings: string[];
}

export interface DetailRequest {
  name: string;
  ternary?: boolean;
  /** Of the two liquids, K; by default that of an extractor. Boiling is at 1 atm. */
  T?: number;
}

export function detailOf(
  problem: SelectionProblem,
  { compound, listed }: Candidate,
  { ternary, T }: DetailRequest,
): SolventDetail {
  const { name } = compound;
  if (!isComplete(compound)) return { name, facts: [], diagrams: null, warnings: [] };
  const { assumptions, flows } = problem;
  const { code } = USES[problem.use];
  const thermo = systemOf(problem, compound, listed?.index);
  const prospect = prospectOf(code, thermo, assumptions);
  const trial =
    prospect instanceof Refusal
      ? prospect
      : trySolvent(code, aloneOf(problem, thermo), prospect.keys, { explain: true });
  const explained = trial instanceof Refusal ? [] : trial.ledgers.flatMap(({ explanation }) => explanation ?? []);

  const model = thermo.lightGases ? null : thermo.solution(7);
  let diagrams: Diagrams | null = null;
  if (model?.activity) {
    const system = { thermo, P: ATMOSPHERE, boil: boilerOf(model, ATMOSPHERE, thermo.maySplit(7)) };
    const y = system.boil([0.1, 0.1, 0.8])?.y ?? [1, 0];
    const keys = code === 'ed' && !(prospect instanceof Refusal) ? prospect.keys : y[0] > y[1] ? [0, 1] : [1, 0];
    diagrams = {
      names: thermo.compounds.map((each) => each.name),
      keys,
      model: model.name,
      ...volatilities(system, keys, flows[keys[0]] / (flows[0] + flows[1])),
    };
    if (ternary)
      diagrams.ternary = {
        residues: residueMap(system),
        liquids: liquidMap(model.activity, T ?? waterCooled(assumptions)),
      };
  }
  const warnings = [...thermo.warnings, ...explained.flatMap(({ caveats }) => caveats)];
  if (compound.Tm === null) warnings.push(`The melting point of ${name} is not known. It is taken to be a liquid.`);
  return { name, facts: explained.map(({ facts }) => facts), diagrams, warnings };
}
