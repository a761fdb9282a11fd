// The extractive column as three sections, stepped on a solvent-free basis (after Xu 2023, 3.1.1, who gives each
// section one volatility). Here the volatility and the flows change from stage to stage, since vapour condenses to
// warm the solvent on its way down, and dilutes it. All that goes up counts as the light key, and the rest as the heavy.
import { findRoot } from '../../numerics/roots';
import { blankPoint, KEY_FRACTIONS, SOLVENT_FRACTIONS, type SolventCurve } from './curve';

/** Flows in kmol/s. */
export interface ExtractiveDuty {
  curve: SolventCurve;
  tops: number;
  bottoms: number;
  /** What may stray: the heavy key and the solvent to the top, and the light key to the bottom. */
  heavyUp: number;
  solventUp: number;
  lightDown: number;
  /** The heavy key in the recovered solvent. */
  returning: number;
  /** The solvent's heat capacity, 1/K, and its heat of vaporisation, each over the keys' heat of vaporisation. */
  warming: number;
  latentRatio: number;
  /** Solvent that comes with the feed, and the temperature of that feed. */
  brought?: { flow: number; T: number };
}

export interface Sections {
  stages: number;
  solventStage: number;
  feedStage: number;
  /** The solvent's mole fraction and temperature on its own stage. */
  fraction: number;
  T: number;
  /** The keys' volatility halfway down the extractive section. */
  volatility: number;
  /** The most vapour anywhere above the reboiler, kmol/s. */
  vapour: number;
}

/** A column that needs more stages than this is taken to pinch. */
const MOST_STAGES = 150;
const MOST_RECTIFYING = 25;
const TOP = KEY_FRACTIONS.length - 1;
const [LEANEST, RICHEST] = [1e-3, SOLVENT_FRACTIONS[SOLVENT_FRACTIONS.length - 1]];

/** The heat and solvent balances of a stage. A search solves a million, so one object serves them all. */
class Stage {
  /** At the fraction that was tried last: the boiling liquid, and the flow of keys in the vapour. */
  readonly point = blankPoint();
  vapour = NaN;
  fraction = NaN;
  private solvent = NaN;
  private reflux = NaN;
  private fed = NaN;
  private inlet = NaN;

  /** `fed` is the liquid feed above the stage. `inlet` is the solvent's temperature, or NaN for the stage's own. */
  setFlows(solvent: number, reflux: number, fed: number, inlet: number): void {
    this.solvent = solvent;
    this.reflux = reflux;
    this.fed = fed;
    this.inlet = inlet;
  }

  /** A few secant steps from a good guess spare most of a bracketed search. */
  solve(duty: ExtractiveDuty, column: number): void {
    let a = this.solvent / (this.solvent + this.reflux + this.fed);
    let fa = this.excess(duty, column, a);
    let b = a - Math.sign(fa) * 0.01;
    for (let step = 0; step < 6 && b > LEANEST && b < RICHEST; step++) {
      const fb = this.excess(duty, column, b);
      const move = (fb * (a - b)) / (fb - fa);
      if (Math.abs(move) < 1e-5) return;
      a = b;
      fa = fb;
      b += move;
    }
    this.bracket(duty, column);
  }

  private bracket(duty: ExtractiveDuty, column: number): void {
    const excess = (fraction: number): number => this.excess(duty, column, fraction);
    excess(findRoot(excess, LEANEST, RICHEST, 1e-4) ?? (excess(RICHEST) < 0 ? RICHEST : LEANEST));
  }

  private excess({ curve, tops, warming, latentRatio }: ExtractiveDuty, column: number, fraction: number): number {
    const { solvent, reflux, inlet } = this;
    const { solventK, T } = curve.read(column, fraction, this.point);
    const y = Math.min(solventK * fraction, 0.95);
    const carried = y / (1 - y);
    const warmed = Number.isNaN(inlet) ? 0 : T - inlet;
    const vapour = Math.max(reflux + tops + solvent * warming * warmed, 0) / (1 + latentRatio * carried);
    const down = solvent + vapour * carried;
    this.vapour = vapour;
    this.fraction = fraction;
    return fraction * (down + vapour - tops + this.fed) - down;
  }
}

/** Along the key fraction: the volatility, and the flow of keys in the vapour. */
interface Section {
  logAlphas: Float64Array;
  vapours: Float64Array;
}

const stage = new Stage();
const blankSection = (): Section => ({ logAlphas: new Float64Array(TOP + 1), vapours: new Float64Array(TOP + 1) });
const upper = blankSection();
const lower = blankSection();

/** With the flows that the stage has been given. */
function fill({ logAlphas, vapours }: Section, duty: ExtractiveDuty): void {
  for (let column = 0; column <= TOP; column++) {
    stage.solve(duty, column);
    logAlphas[column] = stage.point.logAlpha;
    vapours[column] = stage.vapour;
  }
}

/** `interpolate` over the key fractions. That one meets every kind of list, and takes several times as long. */
function along(values: Float64Array, light: number): number {
  if (light <= 0) return values[0];
  if (!(light <= 1)) return values[TOP];
  let low = TOP - 1;
  while (KEY_FRACTIONS[low] >= light) low--;
  const share = (light - KEY_FRACTIONS[low]) / (KEY_FRACTIONS[low + 1] - KEY_FRACTIONS[low]);
  return values[low] + share * (values[low + 1] - values[low]);
}

/** The ratio of heavy to light key in the liquid under a vapour with the given ratio. */
function liquidUnder({ logAlphas }: Section, ratio: number): number {
  let liquid = ratio;
  for (let pass = 0, last = Infinity; pass < 4; pass++) {
    const logAlpha = along(logAlphas, 1 / (1 + liquid));
    if (Math.abs(logAlpha - last) < 1e-4) break;
    liquid = ratio * Math.exp((last = logAlpha));
  }
  return liquid;
}

/** The ratio of heavy to light key in the vapour that rises to a stage below the feed. */
function risingBelow({ bottoms, lightDown }: ExtractiveDuty, liquid: number): number {
  const light = 1 / (1 + liquid);
  const vapour = along(lower.vapours, light);
  const lightUp = (vapour + bottoms) * light - lightDown;
  return lightUp > 0 ? (vapour - lightUp) / lightUp : Infinity;
}

/** The same between the solvent and the feed. */
function risingAbove({ tops, heavyUp, returning }: ExtractiveDuty, liquid: number): number {
  const light = 1 / (1 + liquid);
  const vapour = along(upper.vapours, light);
  const heavy = Math.max(vapour - tops, 0) * (1 - light) + heavyUp - returning;
  return heavy / (vapour - heavy);
}

/** The stages at a solvent flow and a reflux flow, or null if some section pinches. */
export function stepSections(duty: ExtractiveDuty, solvent: number, reflux: number): Sections | null {
  const { curve, tops, bottoms, heavyUp, solventUp, lightDown, brought } = duty;
  stage.setFlows(solvent, reflux, 0, NaN);
  stage.solve(duty, TOP);
  const { fraction, point } = stage;
  const { T, solventK } = point;

  // Above the solvent the azeotrope is back, so these stages may undo a little of the split.
  let stages = 0;
  let solventY = solventUp / tops;
  let heavyY = heavyUp / tops;
  for (curve.read(TOP, 0, point); solventY < solventK * fraction; stages++) {
    if (stages === MOST_RECTIFYING) return null;
    const x = Math.min(solventY / point.solventK, fraction);
    const { logAlpha } = curve.read(TOP, x, point);
    solventY = x === fraction ? Infinity : (reflux * x + solventUp) / (reflux + tops);
    heavyY = (reflux * heavyY * Math.min(Math.exp(logAlpha), 1) + heavyUp) / (reflux + tops);
  }
  const solventStage = stages + 1;

  stage.setFlows(solvent, reflux, 0, T);
  fill(upper, duty);
  const descending = solvent + (brought?.flow ?? 0);
  stage.setFlows(descending, reflux, tops + bottoms, brought ? T + (brought.flow / descending) * (brought.T - T) : T);
  fill(lower, duty);
  let ratio = heavyY / (1 - heavyY);
  let feedStage = 0;
  while (++stages < MOST_STAGES) {
    const liquid = liquidUnder(lower, ratio);
    const stripped = risingBelow(duty, liquid);
    const extracted = feedStage ? 0 : risingAbove(duty, liquidUnder(upper, ratio));
    if (!feedStage && stripped > extracted && stages > solventStage) feedStage = stages;
    if (feedStage && liquid >= bottoms / lightDown) {
      // The reboiler is counted on top: it mostly warms the solvent, and strips little.
      const volatility = Math.exp(along(upper.logAlphas, 0.5));
      let vapour = 0;
      for (let column = 0; column <= TOP; column++)
        vapour = Math.max(vapour, upper.vapours[column], lower.vapours[column]);
      return { stages: stages + 1, solventStage, feedStage, fraction, T, volatility, vapour };
    }
    const next = feedStage ? stripped : extracted;
    if (!(next > ratio * (1 + 1e-3))) return null;
    ratio = next;
  }
  return null;
}

/** Judged at the top of the extractive section, and halfway down. */
export const hasTwoLiquids = ({ curve }: ExtractiveDuty, { fraction }: Sections): boolean =>
  curve.splits(1, fraction) || curve.splits(0.5, fraction);

export const REFLUX_RANGE = { least: 0.05, most: 40, step: 1.4 };

/** The least reflux flow at which a solvent flow makes the split, or null if none does. A `guess` only saves time. */
export function leastReflux(duty: ExtractiveDuty, solvent: number, guess?: number): number | null {
  const { least, most, step } = REFLUX_RANGE;
  const refluxAt = (place: number): number => least * duty.tops * step ** place;
  const works = (reflux: number): boolean => stepSections(duty, solvent, reflux) !== null;
  let place = guess ? Math.max(Math.ceil(Math.log(guess / refluxAt(0)) / Math.log(step)), 0) : 0;
  if (works(refluxAt(place))) while (place > 0 && works(refluxAt(place - 1))) place--;
  else {
    // Too much reflux fails as well, so the search comes from below.
    do if (refluxAt(++place) >= most * duty.tops) return guess ? leastReflux(duty, solvent) : null;
    while (!works(refluxAt(place)));
  }
  let [low, high] = [refluxAt(place - 1), refluxAt(place)];
  for (let halving = 0; halving < 6; halving++) {
    const middle = (low + high) / 2;
    if (works(middle)) high = middle;
    else low = middle;
  }
  return high;
}
