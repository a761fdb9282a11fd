import type { CompleteCompound, MixtureTables } from '../thermo/compound';
import { isClearlyMiscible, liquidSplit } from '../thermo/liquidSplit';
import type { ActivityModel } from '../thermo/phaseModel';
import { ThermoSystem } from '../thermo/system';
import { ATMOSPHERE } from '../units/constants';
import { isWithin, MEASURE_NAMES, type Measure, type TargetName, type Targets } from './targets';

/** What a solvent is to do: take the solute out of the carrier at this temperature. */
export interface Duty {
  solute: CompleteCompound;
  carrier: CompleteCompound;
  temperature: number;
  targets: Targets;
}

const [SOLUTE, CARRIER, SOLVENT] = [0, 1, 2];
/** The mole fractions of solvent at which its mixtures with the carrier are tested for a second liquid. */
const SOLVENT_SHARES = [0.3, 0.1, 0.5, 0.7, 0.9, 0.03];

/** One solvent set against a duty. The tests that need phase equilibria are made only when they are asked for. */
export class Trial {
  readonly values: Record<Measure, number | null>;
  /** The bounds that it misses. */
  readonly outside: Measure[];
  private phaseMisses?: TargetName[];

  /** Null if UNIFAC has no parameters for the three together. */
  static of(solvent: CompleteCompound, duty: Duty, tables: MixtureTables): Trial | null {
    const thermo = new ThermoSystem([duty.solute, duty.carrier, solvent], tables, { model: 'dortmund' });
    const model = thermo.solution(0b111);
    return model?.activity ? new Trial(solvent, duty, tables, model.name, model.activity) : null;
  }

  /**
   * For solute A, carrier B and solvent S, from activity coefficients at infinite dilution and on a mass basis
   * (Pretel, López, Bottini and Brignole, AIChE J. 40, 1994, 1349): selectivity = (γB in S / γA in S)·MA/MB;
   * solvent power = MA / (γA in S · MS); distribution coefficient = (γA in B / γA in S)·MB/MS;
   * solvent loss = MS / (γS in B · MB), here at most 1.
   */
  private constructor(
    readonly solvent: CompleteCompound,
    private readonly duty: Duty,
    private readonly tables: MixtureTables,
    readonly model: string,
    activity: ActivityModel,
  ) {
    const { Mw, Tb, Tm, solubilityParameter } = solvent;
    const { solute, carrier, temperature, targets } = duty;
    const [inSolvent, inCarrier] = [activity(temperature, [0, 0, 1]), activity(temperature, [0, 1, 0])];
    this.values = {
      Mw,
      Tb,
      Tm,
      solubilityParameter,
      selectivity: ((inSolvent[CARRIER] / inSolvent[SOLUTE]) * solute.Mw) / carrier.Mw,
      solventPower: solute.Mw / (inSolvent[SOLUTE] * Mw),
      distribution: ((inCarrier[SOLUTE] / inSolvent[SOLUTE]) * carrier.Mw) / Mw,
      solventLoss: Math.min(Mw / (inCarrier[SOLVENT] * carrier.Mw), 1),
    };
    this.outside = MEASURE_NAMES.filter((name) => targets[name] && !isWithin(this.values[name], targets[name]));
  }

  /** Every target that it misses, in the order in which they are listed. */
  misses(): TargetName[] {
    return [...this.outside, ...(this.phaseMisses ??= this.testPhases())];
  }

  private testPhases(): TargetName[] {
    const { solute, carrier, temperature, targets } = this.duty;
    // Made again, because thousands of trials are kept and few come this far.
    const thermo = new ThermoSystem([solute, carrier, this.solvent], this.tables, { model: 'dortmund' });
    const activity = thermo.solution((1 << CARRIER) | (1 << SOLVENT))?.activity as ActivityModel;
    const splits = (): boolean =>
      !isClearlyMiscible(activity, temperature) &&
      SOLVENT_SHARES.some((share) => liquidSplit(activity, [1 - share, share], temperature) !== null);
    const missed: TargetName[] = [];
    if (targets.secondLiquid && splits() !== (targets.secondLiquid === 'required')) missed.push('secondLiquid');
    if (targets.noAzeotrope && thermo.azeotropes(SOLUTE, SOLVENT, ATMOSPHERE).length > 0) missed.push('noAzeotrope');
    return missed;
  }
}
