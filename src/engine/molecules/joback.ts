import { sum } from '../numerics/vectors';
import type { Compound, JobackIncrement, MixtureTables } from '../thermo/compound';
import type { GroupCounts } from '../thermo/unifac';

export type JobackEstimates = Pick<Compound, 'Tb' | 'Tm' | 'Tc' | 'Pc' | 'Vc' | 'Hf' | 'Gf' | 'Hfus' | 'CpIG'>;

const positive = (value: number): number | null => (value > 0 ? value : null);
const finite = (value: number): number | null => (Number.isFinite(value) ? value : null);

/**
 * Joback and Reid's estimates (Chem. Eng. Commun. 57, 1987, 233), with the constants of the package thermo, in SI on
 * a kmol basis. Each Σ runs over the groups: Tb = 198.2 + Σ; Tm = 122.5 + Σ; Tc = Tb / (0.584 + 0.965 Σ − Σ²);
 * Pc = (0.113 + 0.0032 atoms − Σ)⁻² bar. The heat capacity is fitted from 273 K to 1,000 K, and is used from 200 K.
 * A value is null where a group has no increment for it, or where the sum leaves the formula's range.
 */
export function joback(groups: GroupCounts, { jobackGroups }: MixtureTables): JobackEstimates {
  const entries = Object.entries(groups).map(([id, count]) => ({ group: jobackGroups[id], count }));
  const total = (name: JobackIncrement): number => sum(entries.map(({ group, count }) => count * (group[name] ?? NaN)));
  const atoms = sum(entries.map(({ group, count }) => count * sum(Object.values(group.atoms))));
  const Tb = 198.2 + total('Tb');
  const pressureTerm = 0.113 + 0.0032 * atoms - total('Pc');
  const capacity = [total('Cpa') - 37.93, total('Cpb') + 0.21, total('Cpc') - 3.91e-4, total('Cpd') + 2.06e-7];
  return {
    Tb: positive(Tb),
    Tm: positive(122.5 + total('Tm')),
    Tc: positive(Tb / (0.584 + 0.965 * total('Tc') - total('Tc') ** 2)),
    Pc: pressureTerm > 0 ? 1e5 / pressureTerm ** 2 : null,
    Vc: positive(1e-3 * (17.5 + total('Vc'))),
    Hf: finite(1e6 * (68.29 + total('Hform'))),
    Gf: finite(1e6 * (53.88 + total('Gform'))),
    Hfus: positive(1e6 * (total('Hfus') - 0.88)),
    CpIG: capacity.every(Number.isFinite) ? { eq: 100, c: capacity.map((c) => 1e3 * c), Tmin: 200, Tmax: 1000 } : null,
  };
}
