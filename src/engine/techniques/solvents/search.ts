import { DEFAULT_ASSUMPTIONS } from '../../assessment/assumptions';
import { has, only } from '../../numerics/bitset';
import { cached } from '../../numerics/cached';
import type { CompleteCompound } from '../../thermo/compound';
import type { ThermoSystem } from '../../thermo/system';
import { ATMOSPHERE, HOUR } from '../../units/constants';
import { capitalised, listed } from '../../units/format';
import { isCarryOver, isImmiscible } from '../distillation/azeotropes';
import { Refusal, type Finding } from '../technique';
import { entrainsItself } from './azeotropic';
import { prospectOf, SOLVENT, trySolvent, type Prospect, type SolventUse } from './trial';

/** A solvent that works on a pair. The keys are components of the study, the top one first. */
export interface Found {
  compound: CompleteCompound;
  keys: [number, number];
}

interface Outcome {
  /** The cheapest first. `flipped` is set where the higher index leaves at the top. */
  working: { compound: CompleteCompound; flipped: boolean }[];
  /** Of the most promising solvents that do not work, each with why not. */
  rejections: string[];
}

/** So many solvents are designed with, in order of promise; the search goes on to `MOST_TRIED` while none works. */
const [TRIED, MOST_TRIED] = [5, 14];
/** A pair is hard to distil if its relative volatility falls below this anywhere. */
const SMALL_VOLATILITY = 1.15;
const PLAIN = `There is no azeotrope to break, and the relative volatility stays above ${SMALL_VOLATILITY}. A solvent of your own would be tried all the same.`;
/** The mole fraction of the top key in the feed on which solvents are compared, so that the choice rests on the pair alone. */
const TOP_FRACTION: Record<SolventUse, number> = { ed: 0.5, ll: 0.03, az: 0.5, ab: 0.98 };
const TRIAL = { flow: 100 / HOUR, purity: 0.995, refluxFactor: 1.2 };
const MOST_REMEMBERED = 500;

/** Searches take a tenth of a second and depend on little, so they outlive the edits of a study. */
const remembered = new Map<string, Outcome>();

function search(
  use: SolventUse,
  pair: ThermoSystem,
  candidates: readonly CompleteCompound[],
  areOwn: boolean,
): Outcome {
  const rejections: string[] = [];
  const prospects = candidates.flatMap((compound): (Prospect & { thermo: ThermoSystem; predicted: boolean })[] => {
    const thermo = pair.withSolvents([compound]);
    const prospect = prospectOf(use, thermo, DEFAULT_ASSUMPTIONS);
    if (!(prospect instanceof Refusal))
      return [{ ...prospect, thermo, predicted: thermo.needsCompleteTable(use === 'ab' ? 7 & ~thermo.lightGases : 7) }];
    if (areOwn) rejections.push(`${capitalised(compound.name)}: ${prospect.reason()}`);
    return [];
  });
  // Solvents that have published parameters go before those whose parameters are machine-learned.
  prospects.sort((a, b) => Number(a.predicted) - Number(b.predicted) || b.merit - a.merit);
  const costed: (Outcome['working'][number] & { cost: number })[] = [];
  for (const [at, { thermo, keys, predicted }] of prospects.entries()) {
    if (!areOwn && (at >= (costed.length > 1 ? TRIED : MOST_TRIED) || (predicted && costed.length > 0))) break;
    const flows = [0, 1].map((i) => TRIAL.flow * (i === keys[0] ? TOP_FRACTION[use] : 1 - TOP_FRACTION[use]));
    const trial = trySolvent(use, { ...TRIAL, thermo, assumptions: DEFAULT_ASSUMPTIONS, flows: [...flows, 0] }, keys);
    const compound = thermo.compounds[SOLVENT];
    if (trial instanceof Refusal) rejections.push(`${capitalised(compound.name)}: ${trial.reason()}`);
    else costed.push({ compound, flipped: keys[0] === 1, cost: trial.annualCost });
  }
  return { working: costed.sort((a, b) => a.cost - b.cost), rejections };
}

/** Finds solvents for the pairs of one study, among its own solvents or else among the common ones. */
export class SolventSearch {
  private readonly outcomes = new Map<string, Outcome>();

  constructor(
    private readonly thermo: ThermoSystem,
    /** Read only when a pair needs a solvent. */
    private readonly candidates: () => readonly CompleteCompound[],
    readonly areOwn: boolean,
  ) {}

  /** Why a pair has no call for this use of a solvent, or null if it has. */
  needless(use: SolventUse, i: number, j: number): string | null {
    const { thermo } = this;
    const gases = [i, j].filter((k) => has(thermo.lightGases, k)).length;
    if (use === 'ab') return gases === 1 ? null : 'It washes a vapour out of a light gas, and this is no such pair.';
    if (gases > 0) return 'It needs two liquids.';
    const azeotropic = thermo.azeotropes(i, j, ATMOSPHERE).some((each) => !isCarryOver(each));
    if (use === 'az') return azeotropic ? null : 'There is no azeotrope to break.';
    if (isImmiscible(thermo, i, j) && thermo.maySplit(only(i) | only(j)))
      return 'They form two liquids by themselves, which a decanter parts.';
    const [light, heavy] = [thermo.compounds[i], thermo.compounds[j]].sort((a, b) => a.Tb - b.Tb);
    // Extraction spares boiling a great deal of water off a heavier solute.
    const isAqueous = use === 'll' && light.family === 'water' && heavy.Tb < 500 && !thermo.maySplit(only(i) | only(j));
    const isClose = (): boolean =>
      !thermo.isClearlyZeotropic(i, j, ATMOSPHERE) &&
      (thermo.curve(i, j, ATMOSPHERE)?.points ?? []).some(
        ({ alpha }) => Math.abs(Math.log(alpha)) < Math.log(SMALL_VOLATILITY),
      );
    return azeotropic || isAqueous || isClose() ? null : PLAIN;
  }

  /** The solvents that work, the cheapest first. */
  find(use: SolventUse, i: number, j: number): Found[] {
    if (use === 'az' && entrainsItself(this.thermo, i, j)) return [];
    const [low, high] = [Math.min(i, j), Math.max(i, j)];
    return this.outcome(use, low, high).working.map(({ compound, flipped }) => ({
      compound,
      keys: flipped ? [high, low] : [low, high],
    }));
  }

  /** The screening's answer. A study's own solvents are tried on every pair, since the user has a use in mind. */
  finding(use: SolventUse, i: number, j: number): Finding {
    if (use === 'az' && entrainsItself(this.thermo, i, j))
      return { answer: 'yes', reason: 'Their azeotrope forms two liquids, so no entrainer is needed.' };
    const needless = this.needless(use, i, j);
    if (needless && !(this.areOwn && needless === PLAIN)) return { answer: 'no', reason: needless };
    if (use !== 'ab' && !this.thermo.solution(only(i) | only(j))?.activity)
      return { answer: 'unknown', reason: 'No solvent can be rated, because the pair has no activity model.' };
    const { working, rejections } = this.outcome(use, Math.min(i, j), Math.max(i, j));
    const among = this.areOwn ? 'the study’s solvents' : 'the common solvents';
    const reasons = this.areOwn ? rejections : rejections.slice(0, 3);
    if (working.length === 0)
      return { answer: 'no', reason: [`None of ${among} works.`, ...reasons].join(' '), searched: true };
    const names = working.slice(0, 3).map(({ compound }) => compound.name);
    return {
      answer: 'yes',
      reason:
        `Of ${among}, ${listed(names)} ${names.length > 1 ? 'work, in order of cost' : 'works'}. ${this.areOwn ? reasons.join(' ') : ''}`.trim(),
    };
  }

  /** Why a solvent was turned down, in the first search so far that did so. */
  rejectionOf({ name }: CompleteCompound): string | undefined {
    const start = `${capitalised(name)}: `;
    return [...this.outcomes.values()]
      .flatMap(({ rejections }) => rejections)
      .find((each) => each.startsWith(start))
      ?.slice(start.length);
  }

  private outcome(use: SolventUse, i: number, j: number): Outcome {
    return cached(this.outcomes, `${use} ${i} ${j}`, () => {
      const pair = this.thermo.subsystem([i, j]);
      const candidates = this.candidates();
      if (remembered.size > MOST_REMEMBERED) remembered.clear();
      // What the models make of the pair stands in for the options and parameters behind that.
      const probe = pair.solution(3)?.activity?.(350, [0.4, 0.6]);
      const key = JSON.stringify([
        use,
        pair.compounds,
        pair.choice,
        probe,
        this.areOwn ? candidates : candidates.map(({ name }) => name),
      ]);
      return cached(remembered, key, () => search(use, pair, candidates, this.areOwn));
    });
  }
}
