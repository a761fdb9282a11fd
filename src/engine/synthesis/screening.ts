import { has, only, type ComponentSet } from '../numerics/bitset';
import { cached } from '../numerics/cached';
import { materialFor, materialOfScreen } from '../techniques/materials';
import { TECHNIQUES } from '../techniques/registry';
import type { SolventUse } from '../techniques/solvents/trial';
import type { Answer, Finding, RatioProperty, Screen, Technique } from '../techniques/technique';
import { CONSTANTS } from '../thermo/compound';
import type { ThermoSystem } from '../thermo/system';
import { STANDARD_TEMPERATURE } from '../units/constants';
import { distinguished, show } from '../units/format';
import { verdictKey, type Mixture } from './problem';

export interface Verdict {
  /** What holds, after any overruling. */
  answer: Answer;
  /** What the screening itself found, and why. */
  found: Answer;
  reason: string;
  overruled: boolean;
  /** The technique needs a material, and none is known for this pair. */
  speculative: boolean;
  /** The answer of the further condition alone, which some techniques need for every pair across a cut. */
  conditionHolds: boolean;
  searched?: boolean;
}

export const propertyLabel = (property: RatioProperty): string =>
  property === 'Psat' ? 'Vapour pressure at 25 °C' : CONSTANTS[property].label;

/** A gas above its critical point has no vapour pressure, so such a pair is compared where the heavier one boils, if that is colder. */
function comparedAt({ compounds }: ThermoSystem, i: number, j: number): number {
  const [a, b] = [compounds[i], compounds[j]];
  return Math.min(a.Tc, b.Tc) < STANDARD_TEMPERATURE
    ? Math.min(Math.max(a.Tb, b.Tb), STANDARD_TEMPERATURE)
    : STANDARD_TEMPERATURE;
}

/** The larger value over the smaller (Jaksland and others 1995), or null if either is unknown. */
export function propertyRatio(thermo: ThermoSystem, i: number, j: number, property: RatioProperty): number | null {
  if (thermo.solids & (only(i) | only(j))) return null;
  const [a, b] = [i, j].map((k) =>
    property === 'Psat' ? thermo.pures[k].vapourPressure(comparedAt(thermo, i, j)) : thermo.compounds[k][property],
  );
  if (a === null || b === null) return null;
  return a === b ? 1 : Math.max(a, b) / Math.min(a, b);
}

const WORST_FIRST: Answer[] = ['no', 'unknown', 'yes'];

/** The findings that decide: the worst ones if all must hold, the best ones if any may. */
function deciding(findings: Finding[], any = false): Finding {
  const answer = (any ? WORST_FIRST.toReversed() : WORST_FIRST).find((each) =>
    findings.some((finding) => finding.answer === each),
  );
  const reasons = findings.filter((finding) => finding.answer === answer).map(({ reason }) => reason);
  return { answer: answer ?? 'yes', reason: reasons.join(' ').trim() };
}

/** Which technique can part which pair, and why. */
export class Screening {
  private readonly verdicts = new Map<Screen, Map<number, Verdict>>();
  private readonly conditions = new Map<Screen['condition'], Map<ComponentSet, Finding | null>>();
  private readonly admitted = [false, true].map(() => new Map<Technique, ComponentSet[]>());

  constructor(
    private readonly mixture: Mixture,
    private readonly thermo: ThermoSystem,
  ) {}

  verdict(screen: Screen, i: number, j: number): Verdict {
    const byPair = cached(this.verdicts, screen, () => new Map<number, Verdict>());
    return cached(byPair, only(i) | only(j), () => this.judge(screen, Math.min(i, j), Math.max(i, j)));
  }

  /** The pairs that an established technique can part by a property other than volatility, whichever are allowed. */
  reorderedPairs(): ComponentSet[] {
    const indices = this.mixture.components.flatMap((_, i) => (has(this.mixture.solvents ?? 0, i) ? [] : [i]));
    const parts = (technique: Technique, i: number, j: number): boolean => {
      if (technique.byVolatility || technique.composite || technique.usesSolvent) return false;
      if (technique.material) return materialFor(this.mixture.materials, technique.code, only(i) | only(j)) !== null;
      return this.verdict(technique, i, j).answer === 'yes';
    };
    return indices.flatMap((i, at) =>
      indices.slice(at + 1).flatMap((j) => (TECHNIQUES.some((each) => parts(each, i, j)) ? [only(i) | only(j)] : [])),
    );
  }

  /** The pairs that a technique can part, with a known material or with any that the study lets it imagine. */
  admittedPairs(technique: Technique, imagining: boolean): ComponentSet[] {
    return cached(this.admitted[Number(imagining)], technique, () =>
      this.mixture.components.flatMap((_, i, all) =>
        all.flatMap((_, j) => {
          if (j <= i) return [];
          const pair = only(i) | only(j);
          const isImagined = technique.material && !materialOfScreen(this.mixture.materials, technique, pair);
          if (isImagined && !imagining && !this.mixture.verdicts.has(verdictKey(technique.code, pair))) return [];
          return this.verdict(technique, i, j).answer === 'yes' ? [pair] : [];
        }),
      ),
    );
  }

  /** A pseudo-solid has no properties to screen by. A filter takes it out, or it stays in the heaviest liquid. */
  private solidVerdict({ code }: Screen, i: number, j: number): Verdict {
    const kinds = [i, j].map((k) => this.thermo.compounds[k].solid);
    const isFiltered = kinds.filter((kind) => kind === 'insoluble').length === 1;
    const answer = isFiltered && code === 'dc' ? 'yes' : 'no';
    const reason = isFiltered
      ? 'Insoluble solids are taken out by a filter.'
      : 'No technique here parts solids from one another, or dries a solution. Let them leave together, as waste.';
    return { answer, found: answer, reason, overruled: false, speculative: false, conditionHolds: true };
  }

  private conditionOf(screen: Screen & Pick<Technique, 'usesSolvent'>, i: number, j: number): Finding {
    const { assumptions, solventSearch, solvents = 0 } = this.mixture;
    // A hybrid shares its condition with the technique that finishes it.
    const { condition } = screen;
    const byPair = cached(this.conditions, condition, () => new Map<ComponentSet, Finding | null>());
    const own = cached(byPair, only(i) | only(j), () => condition?.(this.thermo, i, j, assumptions) ?? null);
    if (own || !screen.usesSolvent) return own ?? { answer: 'yes', reason: '' };
    if (solvents & (only(i) | only(j))) return { answer: 'no', reason: 'One of the two is itself a solvent.' };
    return (
      solventSearch?.finding(screen.code as SolventUse, i, j) ?? {
        answer: 'unknown',
        reason: 'It depends on finding a solvent.',
      }
    );
  }

  private judge(screen: Screen & Pick<Technique, 'material'>, i: number, j: number): Verdict {
    const { materials, verdicts } = this.mixture;
    const pair = only(i) | only(j);
    if (pair & this.thermo.solids) return this.solidVerdict(screen, i, j);
    const material = materialOfScreen(materials, screen, pair);
    const condition = this.conditionOf(screen, i, j);
    // A material vouches for its own step, and not for the other half of a hybrid.
    const found: Finding =
      material && !(screen.materialsOf && condition.answer === 'no')
        ? { answer: 'yes', reason: `A material is known: ${material.name} (${material.source}).` }
        : deciding([deciding(this.ratioFindings(screen, i, j), screen.anyRatio), condition]);
    const speculative = screen.material !== undefined && !material;
    const ruling = verdicts.get(verdictKey(screen.code, pair));
    return {
      answer: ruling === undefined ? found.answer : ruling ? 'yes' : 'no',
      found: found.answer,
      reason: found.reason + (speculative && found.answer === 'yes' ? ' No material is known for this pair.' : ''),
      overruled: ruling !== undefined,
      speculative,
      ...(condition.searched && { searched: true }),
      conditionHolds: ruling ?? condition.answer === 'yes',
    };
  }

  private ratioFindings(screen: Screen, i: number, j: number): Finding[] {
    const thresholds = { ...screen.ratios, ...this.mixture.thresholds[screen.code] };
    return (Object.entries(thresholds) as [RatioProperty, number][]).map(([property, threshold]) => {
      const T = property === 'Psat' ? comparedAt(this.thermo, i, j) : STANDARD_TEMPERATURE;
      const label =
        T < STANDARD_TEMPERATURE
          ? `vapour pressure at ${show(T, 'temperature')}`
          : propertyLabel(property).replace(/^(?!Van)./, (first) => first.toLowerCase());
      const ratio = propertyRatio(this.thermo, i, j, property);
      const nameWith = (value: number | null): string =>
        this.thermo.compounds[property !== 'Psat' && this.thermo.compounds[i][property] === value ? i : j].name;
      if (ratio === null) return { answer: 'unknown', reason: `The ${label} of ${nameWith(null)} is unknown.` };
      if (ratio === Infinity) return { answer: 'yes', reason: `The ${label} is zero only for ${nameWith(0)}.` };
      const passes = ratio >= threshold;
      const [shown] = distinguished(ratio, threshold);
      const reason = `The ratio in ${label} is ${shown}, which ${passes ? 'reaches' : 'is below'} ${threshold}.`;
      return { answer: passes ? 'yes' : 'no', reason };
    });
  }
}
