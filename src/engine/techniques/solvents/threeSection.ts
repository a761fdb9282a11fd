// The extractive column as three sections, stepped on a solvent-free basis (after Xu 2023, 3.1.1, who gives each
// section one volatility). Here the volatility and the flows change from stage to stage, since vapour condenses to
// warm the solvent on its way down, and dilutes it. All that goes up counts as the light key, and the rest as the heavy.
import { findRoot } from '../../numerics/roots';
import { interpolate } from '../../numerics/vectors';
import { KEY_FRACTIONS, SOLVENT_FRACTIONS, type SolventCurve } from './curve';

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

/** Along the key fraction: the volatility, and the flow of keys in the vapour. */
interface Section {
  logAlphas: number[];
  vapours: number[];
  fractions: number[];
}

/** A few secant steps from a good guess, which spare most of a bracketed search. The root is the last point tried. */
function nearbyRoot(f: (fraction: number) => number, guess: number): number | null {
  let a = guess;
  let fa = f(a);
  let b = a - Math.sign(fa) * 0.01;
  for (let step = 0; step < 6 && b > LEANEST && b < RICHEST; step++) {
    const fb = f(b);
    const move = (fb * (a - b)) / (fb - fa);
    if (Math.abs(move) < 1e-5) return b;
    a = b;
    fa = fb;
    b += move;
  }
  return null;
}

/** The heat and solvent balances of a stage. `fed` is the liquid feed above it, and `inlet` the solvent's temperature. */
function stage(
  duty: ExtractiveDuty,
  solvent: number,
  reflux: number,
  column: number,
  fed: number,
  inlet: number | null,
): { fraction: number; vapour: number } {
  const { curve, tops, warming, latentRatio } = duty;
  let vapour = 0;
  const excess = (fraction: number): number => {
    const { solventK, T } = curve.at(column, fraction);
    const y = Math.min(solventK * fraction, 0.95);
    const carried = y / (1 - y);
    vapour = Math.max(reflux + tops + solvent * warming * (T - (inlet ?? T)), 0) / (1 + latentRatio * carried);
    const down = solvent + vapour * carried;
    return fraction * (down + vapour - tops + fed) - down;
  };
  const near = nearbyRoot(excess, solvent / (solvent + reflux + fed));
  if (near !== null) return { fraction: near, vapour };
  const fraction = findRoot(excess, LEANEST, RICHEST, 1e-4) ?? (excess(RICHEST) < 0 ? RICHEST : LEANEST);
  excess(fraction);
  return { fraction, vapour };
}

function section(duty: ExtractiveDuty, solvent: number, reflux: number, fed: number, inlet: number): Section {
  const found: Section = { logAlphas: [], vapours: [], fractions: [] };
  for (let column = 0; column <= TOP; column++) {
    const { fraction, vapour } = stage(duty, solvent, reflux, column, fed, inlet);
    found.logAlphas.push(duty.curve.at(column, fraction).logAlpha);
    found.vapours.push(vapour);
    found.fractions.push(fraction);
  }
  return found;
}

/** The ratio of heavy to light key in the liquid under a vapour with the given ratio. */
function liquidUnder({ logAlphas }: Section, ratio: number): number {
  let liquid = ratio;
  for (let pass = 0, last = NaN; pass < 4; pass++) {
    const logAlpha = interpolate(KEY_FRACTIONS, logAlphas, 1 / (1 + liquid));
    if (Math.abs(logAlpha - last) < 1e-4) break;
    liquid = ratio * Math.exp((last = logAlpha));
  }
  return liquid;
}

/** The stages at a solvent flow and a reflux flow, or null if some section pinches. */
export function stepSections(duty: ExtractiveDuty, solvent: number, reflux: number): Sections | null {
  const { curve, tops, bottoms, heavyUp, solventUp, lightDown, returning } = duty;
  const { fraction } = stage(duty, solvent, reflux, TOP, 0, null);
  const { T, solventK } = curve.at(TOP, fraction);

  // Above the solvent the azeotrope is back, so these stages may undo a little of the split.
  let [stages, solventY, heavyY] = [0, solventUp / tops, heavyUp / tops];
  for (let x = 0; solventY < solventK * fraction; stages++) {
    if (stages === MOST_RECTIFYING) return null;
    x = Math.min(solventY / curve.at(TOP, x).solventK, fraction);
    solventY = (reflux * x + solventUp) / (reflux + tops);
    heavyY = (reflux * heavyY * Math.min(Math.exp(curve.at(TOP, x).logAlpha), 1) + heavyUp) / (reflux + tops);
    if (x === fraction) solventY = Infinity;
  }
  const solventStage = stages + 1;

  const brought = duty.brought ?? { flow: 0, T };
  const descending = solvent + brought.flow;
  const upper = section(duty, solvent, reflux, 0, T);
  const lower = section(duty, descending, reflux, tops + bottoms, T + (brought.flow / descending) * (brought.T - T));
  /** The ratio of heavy to light key in the vapour that rises to a stage. */
  const rising = (liquid: number, isLower: boolean): number => {
    const light = 1 / (1 + liquid);
    const vapour = interpolate(KEY_FRACTIONS, (isLower ? lower : upper).vapours, light);
    if (isLower) {
      const lightUp = (vapour + bottoms) * light - lightDown;
      return lightUp > 0 ? (vapour - lightUp) / lightUp : Infinity;
    }
    const heavy = Math.max(vapour - tops, 0) * (1 - light) + heavyUp - returning;
    return heavy / (vapour - heavy);
  };
  let [ratio, feedStage] = [heavyY / (1 - heavyY), 0];
  while (++stages < MOST_STAGES) {
    const liquid = liquidUnder(lower, ratio);
    const stripped = rising(liquid, true);
    const extracted = feedStage ? 0 : rising(liquidUnder(upper, ratio), false);
    if (!feedStage && stripped > extracted && stages > solventStage) feedStage = stages;
    if (feedStage && liquid >= bottoms / lightDown) {
      // The reboiler is counted on top: it mostly warms the solvent, and strips little.
      const volatility = Math.exp(interpolate(KEY_FRACTIONS, upper.logAlphas, 0.5));
      const vapour = Math.max(...upper.vapours, ...lower.vapours);
      return { stages: stages + 1, solventStage, feedStage, fraction, T, volatility, vapour };
    }
    const next = feedStage ? stripped : extracted;
    if (!(next > ratio * (1 + 1e-3))) return null;
    ratio = next;
  }
  return null;
}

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
