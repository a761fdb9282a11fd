import { ATMOSPHERE, STANDARD_TEMPERATURE } from '../units/constants';
import type { CompleteCompound, Correlation } from './compound';
import { evaluate, evaluateWithin } from './correlations';
import { WATSON_EXPONENT } from './estimates';

/** Spacing of the table of ideal-gas enthalpies, K. */
const STEP = 10;

/** The vapour pressure at one end of its correlation's range, and d ln P / d(1/T) there. */
interface CurveEnd {
  edge: number;
  pressure: number;
  slope: number;
}

/** The line runs through the curve's end and one more point, by default on the curve. */
function curveEnd(Psat: Correlation, edge: number, T: number, P = evaluate(Psat, T)): CurveEnd {
  const pressure = evaluate(Psat, edge);
  return { edge, pressure, slope: Math.log(pressure / P) / (1 / edge - 1 / T) };
}

/** A compound's properties as functions of temperature, safe at any temperature. */
export class Pure {
  /** −d ln P / d(1/T) between the boiling point and the critical point, K. */
  readonly clausiusSlope: number;
  private readonly enthalpies = [0];
  private readonly heatCapacities: number[];
  /** Found at the first call, since most candidates for a solvent are rejected without one. */
  private enthalpyOffset = NaN;
  private readonly coldEnd: CurveEnd;
  private readonly hotEnd: CurveEnd;
  /** Solvers ask many times at one temperature while they vary the composition. */
  private readonly lastBoiling = { T: NaN, pressure: NaN };

  constructor(readonly compound: CompleteCompound) {
    const { Tb, Tc, Pc, Pt, CpIG, Psat } = compound;
    // A curve that stops well above the liquid's boiling point is carried on through that point.
    const stopsShort = Tb < 0.95 * Psat.Tmin && (Pt ?? 0) < ATMOSPHERE;
    this.coldEnd = stopsShort ? curveEnd(Psat, Psat.Tmin, Tb, ATMOSPHERE) : curveEnd(Psat, Psat.Tmin, Psat.Tmin + 0.5);
    this.hotEnd = curveEnd(Psat, Psat.Tmax, Psat.Tmax - 0.5);
    this.clausiusSlope = Math.log(Pc / ATMOSPHERE) / (1 / Tb - 1 / Tc);
    this.heatCapacities = [evaluateWithin(CpIG, 0)];
  }

  /** Pa. Beyond the correlation's range, and above the critical point, ln P runs on linearly in 1/T. */
  vapourPressure(T: number): number {
    const last = this.lastBoiling;
    if (T !== last.T) {
      last.pressure = this.pressureAt(T);
      last.T = T;
    }
    return last.pressure;
  }

  private pressureAt(T: number): number {
    const { Psat } = this.compound;
    if (T >= Psat.Tmin && T <= Psat.Tmax) return evaluate(Psat, T);
    const { edge, pressure, slope } = T < Psat.Tmin ? this.coldEnd : this.hotEnd;
    return Math.max(pressure * Math.exp(slope * (1 / T - 1 / edge)), 1e-100);
  }

  /** J/kmol. Watson's rule continues the correlation, to zero at the critical point. */
  heatOfVaporisation(T: number): number {
    const { Hvap, Tc } = this.compound;
    if (T >= Tc) return 0;
    const edge = Math.min(Math.max(T, Hvap.Tmin), Hvap.Tmax);
    const atEdge = evaluate(Hvap, edge);
    return edge === T ? atEdge : atEdge * ((Tc - T) / (Tc - edge)) ** WATSON_EXPONENT;
  }

  /** J/(kmol·K). */
  idealGasHeatCapacity(T: number): number {
    return evaluateWithin(this.compound.CpIG, T);
  }

  /** J/kmol, from the elements at 298.15 K. An unknown heat of formation counts as zero. */
  idealGasEnthalpy(T: number): number {
    if (Number.isNaN(this.enthalpyOffset))
      this.enthalpyOffset = (this.compound.Hf ?? 0) - this.sensibleHeat(STANDARD_TEMPERATURE);
    return this.enthalpyOffset + this.sensibleHeat(T);
  }

  /** m³/kmol. */
  liquidVolume(T: number): number {
    return 1 / evaluateWithin(this.compound.rhoL, T);
  }

  /** The integral of Cp from 0 K: Simpson's rule fills a table as far as needed, and a cubic reads it. */
  private sensibleHeat(T: number): number {
    const { enthalpies: H, heatCapacities: Cp } = this;
    const at = Math.floor(T / STEP);
    for (let last = H.length - 1; last <= at; last++) {
      Cp.push(this.idealGasHeatCapacity((last + 1) * STEP));
      H.push(H[last] + (STEP / 6) * (Cp[last] + 4 * this.idealGasHeatCapacity((last + 0.5) * STEP) + Cp[last + 1]));
    }
    const t = T / STEP - at;
    return H[at] + t * t * (3 - 2 * t) * (H[at + 1] - H[at]) + STEP * t * (1 - t) * ((1 - t) * Cp[at] - t * Cp[at + 1]);
  }
}
