import { InputError } from '../errors';
import { only } from '../numerics/bitset';
import { SCREENED_ONLY, TECHNIQUES } from '../techniques/registry';
import { has } from '../numerics/bitset';
import type { RatioProperty } from '../techniques/technique';
import { binaryCurve, type BinaryCurve } from '../thermo/binary';
import { eutectic } from '../thermo/solids';
import type { ThermoSystem } from '../thermo/system';
import { show } from '../units/format';
import type { Mixture } from './problem';
import { propertyLabel, propertyRatio, type Screening, type Verdict } from './screening';

/** The pairs of a mixture, with their property ratios and the verdict of each technique. */
export interface Analysis {
  properties: { name: RatioProperty; label: string }[];
  techniques: {
    code: string;
    name: string;
    modelled: boolean;
    ratios: Partial<Record<RatioProperty, number>>;
    anyRatio: boolean;
  }[];
  /** `ratios` and `verdicts` follow the two lists above. */
  pairs: { letters: [string, string]; ratios: (number | null)[]; verdicts: Verdict[] }[];
}

export interface PairAnalysis extends BinaryCurve {
  eutectic: { x: number; T: number } | null;
}

const SCREENS = [...TECHNIQUES, ...SCREENED_ONLY];
const PLOT_INTERVALS = 80;

export function analyse({ components, solvents = 0 }: Mixture, thermo: ThermoSystem, screening: Screening): Analysis {
  const properties = [...new Set(SCREENS.flatMap(({ ratios }) => Object.keys(ratios) as RatioProperty[]))];
  const pairs = components.flatMap((_, i) =>
    components.flatMap((_, j) => (i < j && !(has(solvents, i) && has(solvents, j)) ? [[i, j]] : [])),
  );
  return {
    properties: properties.map((name) => ({ name, label: propertyLabel(name) })),
    techniques: SCREENS.map(({ code, name, ratios, anyRatio }, at) => ({
      code,
      name,
      ratios,
      anyRatio: anyRatio ?? false,
      modelled: at < TECHNIQUES.length,
    })),
    pairs: pairs.map(([i, j]) => ({
      letters: [components[i].letter, components[j].letter],
      ratios: properties.map((property) => propertyRatio(thermo, i, j, property)),
      verdicts: SCREENS.map((screen) => screening.verdict(screen, i, j)),
    })),
  };
}

/** The phase behaviour of a pair by the model that screens it. Mole fractions are those of component `i`. */
export function analysePair(thermo: ThermoSystem, i: number, j: number, P: number): PairAnalysis {
  const [a, b] = [thermo.compounds[Math.min(i, j)], thermo.compounds[Math.max(i, j)]];
  const model = thermo.pairModel(i, j, P);
  const curve = P < Math.max(a.Pc, b.Pc) ? (binaryCurve(model, P, PLOT_INTERVALS) ?? thermo.curve(i, j, P)) : null;
  if (!curve)
    throw new InputError(
      `${a.name} and ${b.name} do not boil at ${show(P, 'pressure')}. Choose a pressure below their critical ones.`,
    );
  const solid =
    a.Tm !== null && a.Hfus && b.Tm !== null && b.Hfus
      ? eutectic({ Tm: a.Tm, Hfus: a.Hfus }, { Tm: b.Tm, Hfus: b.Hfus }, thermo.solution(only(i) | only(j))?.activity)
      : null;
  if (i < j) return { ...curve, eutectic: solid };
  const turned = <T extends { x: number }>(point: T): T => ({ ...point, x: 1 - point.x });
  return {
    ...curve,
    points: curve.points.map((point) => ({ ...turned(point), y: 1 - point.y, alpha: 1 / point.alpha })).reverse(),
    azeotropes: curve.azeotropes.map(turned),
    drivingForce: turned(curve.drivingForce),
    eutectic: solid && turned(solid),
  };
}
