import { findRoot } from '../numerics/roots';
import { ATMOSPHERE, GAS_CONSTANT, STANDARD_TEMPERATURE } from '../units/constants';
import type { Compound, Correlation } from './compound';
import { evaluate } from './correlations';

/** Watson's exponent: the heat of vaporisation falls as (1 − T/Tc) to this power. */
export const WATSON_EXPONENT = 0.38;

export const ESTIMATE_SOURCES = {
  user: 'Given in this study',
  'two-point': 'Estimated: ln P linear in 1/T, through the boiling point and the critical point',
  'clapeyron-watson': 'Estimated: Clapeyron with Haggenmacher’s volume change at the boiling point, then Watson',
  'from-psat': 'Estimated: from the vapour pressure at 0.7 Tc, by definition',
  'rackett-yamada-gunn': 'Estimated: Rackett, with Yamada and Gunn’s Zc where it is unknown',
  'rigid-molecule': 'Assumed: 4R, the value for a rigid molecule and a lower bound',
  'from-density': 'Estimated: from the liquid density',
};

/** The `source` of a compound that is known only by its structure. */
export const FROM_STRUCTURE = 'Joback';

/** Wagner coefficients of the terms in 1, ω and ω² (Ambrose and Walton 1989, as in the package chemicals). */
const AMBROSE_WALTON = [
  [-5.97616, -5.03365, -0.64771],
  [1.29874, 1.11505, 2.41539],
  [-0.60394, -5.41217, -4.26979],
  [-1.06841, -7.46628, 3.25259],
];

/** Ambrose and Walton's vapour pressure, with the acentric factor that gives 1 atm at Tb. Null if none from 0 to 2 does. */
function ambroseWalton(Tb: number, Tc: number, Pc: number): Correlation | null {
  const curve = (omega: number): Correlation => ({
    eq: 200,
    c: [...AMBROSE_WALTON.map(([a, b, c]) => a + omega * (b + omega * c)), Pc],
    Tc,
    Tmin: 0.3 * Tc,
    Tmax: Tc,
  });
  const omega = findRoot((trial) => Math.log(evaluate(curve(trial), Tb) / ATMOSPHERE), 0, 2);
  return omega === null ? null : curve(omega);
}

/** What a result must say if it rests on compounds that are known only by their structure. */
export function estimateWarnings(compounds: readonly Compound[]): string[] {
  return compounds.flatMap(({ name, source, sources, estimated, notes = [] }) => {
    if (source !== FROM_STRUCTURE) return [];
    const remarks = notes.map((note) => `${name}: ${note}`);
    if (estimated.every((field) => Object.hasOwn(sources, field))) return remarks;
    const advice = estimated.includes('Tb')
      ? ' Its boiling point may be off by 20 K or more: give a measured one if you can.'
      : '';
    const apart = Object.values(sources).includes('user') ? ', apart from those that you gave' : '';
    return [
      `The properties of ${name} are estimated from its structure by Joback’s method${apart}.${advice}`,
      ...remarks,
    ];
  });
}

/**
 * Fills what phase equilibria need from the boiling point and the critical point, and flags each
 * value that it fills. A compound that lacks one of those is returned as it is.
 */
export function withEstimates(given: Compound): Compound {
  const { Tb, Tc, Pc } = given;
  if (Tb === null || Tc === null || Pc === null) return given;
  const compound = { ...given, sources: { ...given.sources }, estimated: [...given.estimated] };
  const fill = <K extends keyof Compound>(
    name: K,
    source: keyof typeof ESTIMATE_SOURCES | 'Ambrose-Walton' | 'Hildebrand' | 'Rackett Vc',
    value: NonNullable<Compound[K]>,
  ): NonNullable<Compound[K]> => {
    const known = given[name];
    if (known !== null) return known;
    Object.assign(compound, { [name]: value });
    compound.sources[name] = source;
    compound.estimated.push(name);
    return value;
  };

  const range = { Tmin: 0.3 * Tc, Tmax: Tc };
  const slope = Math.log(Pc / ATMOSPHERE) / (1 / Tb - 1 / Tc);
  const isStructure = given.source === FROM_STRUCTURE;
  const curved = isStructure ? ambroseWalton(Tb, Tc, Pc) : null;
  const psat = fill(
    'Psat',
    curved ? 'Ambrose-Walton' : 'two-point',
    curved ?? { eq: 10, c: [Math.log(Pc) + slope / Tc, slope, 0], ...range },
  );
  const omega = fill('omega', 'from-psat', -Math.log10(evaluate(psat, 0.7 * Tc) / Pc) - 1);
  const volumeChange = Math.sqrt(Math.max(1 - ATMOSPHERE / Pc / (Tb / Tc) ** 3, 0.5));
  const latent = (GAS_CONSTANT * slope * volumeChange) / (1 - Tb / Tc) ** WATSON_EXPONENT;
  const heat = fill('Hvap', 'clapeyron-watson', { eq: 106, c: [latent, WATSON_EXPONENT], Tc, ...range });
  const Zc = given.Zc ?? Math.max(0.29056 - 0.08775 * omega, 0.15);
  // Joback's critical volume is surer than what his Tc and Pc imply.
  const Vc = isStructure ? given.Vc : null;
  const density = fill('rhoL', Vc ? 'Rackett Vc' : 'rackett-yamada-gunn', {
    eq: 105,
    c: [Vc ? Zc / Vc : Pc / (GAS_CONSTANT * Tc), Zc, Tc, 2 / 7],
    ...range,
  });
  const ambient = Math.min(STANDARD_TEMPERATURE, Tb);
  const volume = fill('Vliq', 'from-density', 1 / evaluate(density, ambient));
  const cohesion = evaluate(heat, ambient) - GAS_CONSTANT * ambient;
  if (isStructure && cohesion > 0) fill('solubilityParameter', 'Hildebrand', Math.sqrt(cohesion / volume));
  fill('CpIG', 'rigid-molecule', { eq: 100, c: [4 * GAS_CONSTANT], Tmin: 1, Tmax: 5000 });
  return compound;
}
