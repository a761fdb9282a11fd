// How a membrane or adsorbent works on a pair. Of each two values, the first is for the compound that it takes.
import type { Assumptions } from '../assessment/assumptions';
import type { Material, Performance } from '../techniques/materials';
import { HOUR } from '../units/constants';
import { toDigits } from '../units/format';

export type Pair = [taken: number, left: number];

/** The fluid at one place along a membrane. */
export interface Local {
  T: number;
  /** The mole fraction of the compound that is taken. */
  fraction: number;
  /** Partial pressures of the vapour, or of that in equilibrium with the liquid, Pa. */
  pressures: Pair;
  permeatePressure: number;
}

interface Common extends Performance {
  /** The index of the compound that permeates or is adsorbed. */
  takes: number;
  /** The phase that it is fed. */
  phase: 'vapour' | 'liquid';
  /** The temperature that its data are for, K. A vapour is kept above its dew point all the same. */
  temperature?: number;
  /** Set where no such material is known. */
  speculative?: boolean;
  /** Its equation, in words. */
  law: string;
}

export interface Membrane extends Common {
  kind: 'membrane';
  /** kmol/(m²·s). */
  fluxes(local: Local): Pair;
}

export interface Adsorbent extends Common {
  kind: 'adsorbent';
  /** mol/kg, at the partial pressure of the adsorbed compound. */
  capacity(T: number, pressure: number): number;
}

export type Medium = Membrane | Adsorbent;

/** Solution and diffusion: J = Q·(p − y·P_permeate), where y is the permeate that forms there. Q is in kmol/(m²·s·Pa). */
export function diffusion([fast, slow]: Pair, { pressures: [p, q], permeatePressure: back }: Local): Pair {
  // y = J₁ / (J₁ + J₂) is a quadratic in y.
  const b = fast * (p + back) + slow * (q - back);
  const y = (2 * fast * p) / (b + Math.sqrt(Math.max(b * b - 4 * (fast - slow) * back * fast * p, 0)));
  // The slow flux is free of cancellation even at a pinch, so the fast one is taken from it where it can be.
  const slip = slow * (q - (1 - y) * back);
  return [y < 0.5 ? (slip * y) / (1 - y) : fast * (p - y * back), slip];
}

/** A material of the library or of the study, which has one selectivity and one capacity. Null for a liquid membrane. */
export function mediumOf(material: Omit<Material, 'takes' | 'leaves'>, takes: number, a: Assumptions): Medium | null {
  const { technique, selectivity } = material;
  if (['ms', 'la', 'ga'].includes(technique)) {
    const loading = material.loading ?? a.loading;
    return {
      ...material,
      assumed: material.assumed || material.loading === undefined,
      takes,
      kind: 'adsorbent',
      phase: technique === 'ga' ? 'vapour' : 'liquid',
      law: `The bed holds ${loading} mol/kg`,
      capacity: () => loading,
    };
  }
  if (technique !== 'gm' && technique !== 'pv') return null;
  const common = {
    ...material,
    assumed: material.assumed || (material.flux ?? material.permeance) === undefined,
    takes,
    kind: 'membrane',
    phase: technique === 'gm' ? 'vapour' : 'liquid',
  } as const;
  if (technique === 'gm' || material.permeance !== undefined) {
    const permeance = material.permeance ?? a.permeance;
    const fast = permeance / HOUR / 1e5;
    const law = `Flux = ${permeance} kmol/(m²·h·bar) × the difference in partial pressure, at a selectivity of ${selectivity}`;
    return { ...common, law, fluxes: (local) => diffusion([fast, fast / selectivity], local) };
  }
  const flux = material.flux ?? a.flux;
  return {
    ...common,
    law: `The flux is ${flux} kmol/(m²·h) throughout, at a separation factor of ${toDigits(selectivity, 3)}`,
    fluxes: ({ fraction }) => [flux / HOUR, ((flux / HOUR) * (1 - fraction)) / (selectivity * fraction)],
  };
}
