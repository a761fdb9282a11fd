// The permeation and adsorption models of Xu (2023, 3.2.3).
import type { Pure } from '../thermo/pure';
import { GAS_CONSTANT, HOUR, ZERO_CELSIUS } from '../units/constants';
import { diffusion, type Medium, type Pair } from './media';

const CAS = {
  water: '7732-18-5',
  methanol: '67-56-1',
  methylAcetate: '79-20-9',
  benzene: '71-43-2',
  cyclohexane: '110-82-7',
};
/** USD/m², appendix 1. */
const PRICE = { zeolite: 2500, polymer: 200 };

/**
 * Permeances of water and methanol, kg/(m²·h·bar): Q = Q_ref·exp[(E/R)·(1/353.15 K − 1/T)] (equations 3.51 and 3.52,
 * Table 10). The table gives E in kJ/kmol, which would make it idle. We read kJ/mol.
 */
export function zeolitePermeances(T: number): Pair {
  const at = (reference: number, energy: number): number =>
    reference * Math.exp((energy / GAS_CONSTANT) * (1 / 353.15 - 1 / T));
  return [at(10.39, 12.6e6), at(0.003, 8.3e6)];
}

/**
 * Water on a zeolite sieve at partial pressure p in Pa, kg/kg: q = q_s·b·pⁿ / (1 + b·pⁿ) (equations 3.53 to 3.56,
 * Table 11). The table says mol/kg and appendix 1 kg/kg; a capacity of 0.17 fits only the latter.
 */
export function zeoliteLoading(T: number, p: number): number {
  const saturated = 0.24486 - 29.161 / T + 743.36 / T ** 2;
  const affinity = Math.exp(-10.659 + 1969.4 / T + 933.58 / T ** 2) * p ** (-0.09294 + 340.56 / T);
  return (saturated * affinity) / (1 + affinity);
}

/** The total flux in g/(m²·h) and the separation factor at 50 °C, for a mass fraction of benzene (equations 3.49 and 3.50). */
export const benzenePervaporation = (w: number): { flux: number; factor: number } => ({
  flux: 0.58 * w + 22.8,
  factor: -650.136 * Math.log(w) + 304.573,
});

/** The models for a compound that is taken from another, whose index is `takes`. */
export function xuMedia(taken: Pure, left: Pure, takes: number): Medium[] {
  const is = (first: string, second: string): boolean => taken.compound.cas === first && left.compound.cas === second;
  const [takenMass, leftMass] = [taken.compound.Mw, left.compound.Mw];
  if (is(CAS.water, CAS.methanol)) {
    const permeances = (T: number): Pair => {
      const [fast, slow] = zeolitePermeances(T);
      return [fast / takenMass / HOUR / 1e5, slow / leftMass / HOUR / 1e5];
    };
    return [
      {
        kind: 'membrane',
        phase: 'vapour',
        takes,
        name: 'zeolite vapour-permeation membrane',
        source: 'Xu 2023, Table 10',
        selectivity: permeances(353.15)[0] / permeances(353.15)[1],
        price: PRICE.zeolite,
        law: 'Flux = permeance × the difference in partial pressure, with permeances that rise with temperature',
        fluxes: (local) => diffusion(permeances(local.T), local),
      },
      {
        kind: 'adsorbent',
        phase: 'vapour',
        takes,
        name: 'zeolite molecular sieve',
        source: 'Xu 2023, Table 11, and the lower selectivity of Table 13',
        selectivity: 500,
        temperature: ZERO_CELSIUS + 101,
        law: 'The bed fills to the Sips isotherm at the inlet’s partial pressure',
        capacity: (T, p) => (1e3 * zeoliteLoading(T, p)) / takenMass,
      },
    ];
  }
  if (is(CAS.methanol, CAS.methylAcetate)) {
    // kmol/(m²·s). Equations 3.42 and 3.43, less a Poynting factor that is near 1; activities are the study's own.
    const [fast, slow] = [0.063e-3, 0.0014e-3];
    return [
      {
        kind: 'membrane',
        phase: 'liquid',
        takes,
        name: 'zeolite pervaporation membrane',
        source: 'Xu 2023, Table 5',
        selectivity: fast / slow,
        price: PRICE.zeolite,
        law: 'Flux = a coefficient × the difference in activity across the membrane',
        fluxes: (local) =>
          diffusion([fast / taken.vapourPressure(local.T), slow / left.vapourPressure(local.T)], local),
      },
    ];
  }
  if (!is(CAS.benzene, CAS.cyclohexane)) return [];
  return [
    {
      kind: 'membrane',
      phase: 'liquid',
      takes,
      name: 'poly(vinyl alcohol) pervaporation membrane',
      source: 'Xu 2023, equations 3.49 and 3.50',
      selectivity: benzenePervaporation(0.5).factor,
      price: PRICE.polymer,
      temperature: ZERO_CELSIUS + 50,
      law: 'Flux and separation factor follow fits to the mass fraction of benzene at 50 °C',
      fluxes({ fraction }) {
        const w = (fraction * takenMass) / (fraction * takenMass + (1 - fraction) * leftMass);
        const { flux, factor } = benzenePervaporation(w);
        const [total, share] = [flux / 1e3 / HOUR, (factor * w) / (factor * w + 1 - w)];
        return [(total * share) / takenMass, (total * (1 - share)) / leftMass];
      },
    },
  ];
}
