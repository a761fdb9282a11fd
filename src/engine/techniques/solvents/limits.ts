// The limits of an extractive column, by which Xu (2023, 3.1.1) compares solvents. Flows in kmol/s, duties in W.
import { interpolate, sum } from '../../numerics/vectors';
import type { ColumnDesign } from '../distillation/column';
import { KEY_FRACTIONS } from './curve';
import type { ExtractiveDesign } from './extractive';
import { hasTwoLiquids, REFLUX_RANGE, stepSections } from './threeSection';

/** The search goes no lower than this share of the feed, and ends within a few per cent of the limit. */
const [LEAST_RATIO, BISECTIONS] = [0.01, 6];

/** The least flow that works, searched down from one that does. */
function leastWorking(works: (flow: number) => boolean, from: number, floor: number): number {
  let high = from;
  while (high / 2 > floor && works(high / 2)) high /= 2;
  let low = high / 2;
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = Math.sqrt(low * high);
    if (works(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/**
 * The least solvent flow at which some reflux makes the split with one liquid on the trays, searched down from the
 * design's. Xu's equation 3.1 gives it for one reflux and a pinch at the top of the extractive section; stepping finds
 * a pinch wherever it lies.
 */
export function leastSolvent({ duty, solvent, leastReflux }: ExtractiveDesign): number {
  const works = (flow: number): boolean => {
    // Less solvent takes about as much reflux as the design, or more. The least dilutes the solvent least.
    for (let reflux = leastReflux / 2; reflux < REFLUX_RANGE.most; reflux *= REFLUX_RANGE.step) {
      const sections = stepSections(duty, flow, reflux * duty.tops);
      if (sections) return !hasTwoLiquids(duty, sections);
    }
    return false;
  };
  return leastWorking(works, solvent?.flow ?? 0, LEAST_RATIO * (duty.tops + duty.bottoms));
}

/**
 * Fenske's stages for the three sections, each at the geometric mean of the volatilities at its ends (equations 3.2
 * and 3.3). The top section parts the light key from the solvent, and the two others part the keys.
 */
export function fewestStages({ duty, solvent, reflux }: ExtractiveDesign): number {
  const { curve, tops, bottoms, heavyUp, lightDown, solventUp } = duty;
  const { fraction = 0, flow = 0 } = solvent ?? {};
  const logAlpha = (light: number, share: number): number =>
    interpolate(
      KEY_FRACTIONS,
      KEY_FRACTIONS.map((_, column) => curve.at(column, share).logAlpha),
      light,
    );
  /** ln of the light key's volatility against the solvent's, where these two are alone. */
  const overSolvent = (share: number): number => {
    const { solventK } = curve.at(KEY_FRACTIONS.length - 1, share);
    return Math.log((1 - solventK * share) / (1 - share) / solventK);
  };
  const fed = tops / (tops + bottoms);
  // The feed dilutes the solvent on its way down.
  const diluted = (fraction * (flow + reflux * tops)) / (flow + reflux * tops + tops + bottoms);
  const sections = [
    [(tops / solventUp) * (fraction / (1 - fraction)), overSolvent(0), overSolvent(fraction)],
    [bottoms / heavyUp, logAlpha(1, fraction), logAlpha(fed, fraction)],
    [tops / lightDown, logAlpha(fed, diluted), logAlpha(0, diluted)],
  ];
  return sum(sections.map(([factor, upper, lower]) => Math.max((2 * Math.log(factor)) / (upper + lower), 0)));
}

/** The reboiler's duty at the least reflux: the column's heat balance (equation 3.6), less the extra reflux. */
export const leastDuty = ({ reboilerDuty, reflux, leastReflux, top, ends }: ColumnDesign): number =>
  Math.max(reboilerDuty - (reflux - leastReflux) * top.total * ends.refluxHeat, 0);
