import type { Assumptions } from '../assessment/assumptions';
import { only, type ComponentSet } from '../numerics/bitset';
import type { Compound } from '../thermo/compound';
import { ATMOSPHERE, GAS_CONSTANT, HOUR, ZERO_CELSIUS } from '../units/constants';

/** How a membrane or adsorbent performs. What is left out takes the study's assumption. */
export interface Performance {
  name: string;
  source: string;
  selectivity: number;
  /** kmol/(m²·h). */
  flux?: number;
  /** kmol/(m²·h·bar). */
  permeance?: number;
  /** mol/kg. */
  loading?: number;
  /** USD per m² or per kg. */
  price?: number;
  /** Set where the selectivity is assumed and not measured. */
  assumed?: boolean;
  /** Set for a material that no plant is known to use. */
  unproven?: boolean;
}

export interface Material extends Performance {
  technique: string;
  /** The components that permeate or are adsorbed. */
  takes: ComponentSet;
  /** The components that are known to stay behind. */
  leaves: ComponentSet;
}

/** `takes` and `leaves` are CAS numbers or families. */
type LibraryEntry = Performance & { technique: string; takes: string; leaves: string };

const WATER = '7732-18-5';
const ZEOLITE_MEMBRANE_PRICE = 2500;
/** kmol in a cubic metre at 0 °C and 1 atm. */
const NORMAL_CUBIC_METRE = ATMOSPHERE / (GAS_CONSTANT * ZERO_CELSIUS);

/** The first entry that covers a stream is used. */
const LIBRARY: LibraryEntry[] = [
  {
    technique: 'pv',
    name: 'zeolite membrane for butanes',
    source: 'Tula, Table 60',
    takes: '106-97-8',
    leaves: '75-28-5',
    selectivity: 0.2196 / 0.0008,
    flux: 0.2196,
    price: ZEOLITE_MEMBRANE_PRICE,
  },
  {
    technique: 'pv',
    name: 'zeolite membrane for pentanes',
    source: 'Tula, Table 60',
    takes: '109-66-0',
    leaves: '78-78-4',
    selectivity: 0.0249 / 0.001108801,
    flux: 0.0249,
    price: ZEOLITE_MEMBRANE_PRICE,
  },
  {
    technique: 'pv',
    name: 'zeolite membrane for methanol and water',
    source: 'Xu 2023, Table 10',
    takes: WATER,
    leaves: '67-56-1',
    // The table gives kg/(m²·h·bar).
    selectivity: 10.39 / 18.02 / (0.003 / 32),
    permeance: 10.39 / 18.02,
    price: ZEOLITE_MEMBRANE_PRICE,
  },
  {
    technique: 'pv',
    name: 'hydrophilic membrane',
    source: 'Tula, 5.2.7, names the use; the performance is assumed',
    takes: WATER,
    leaves: 'alcohol',
    selectivity: 500,
    assumed: true,
  },
  {
    technique: 'ms',
    name: '3A zeolite',
    source: 'Tula, 5.2.7, and Xu 2023, 3.2.3, name the use; the performance is assumed',
    takes: WATER,
    leaves: 'alcohol',
    selectivity: 500,
    assumed: true,
  },
  {
    technique: 'la',
    name: 'laboratory sieve for styrene',
    unproven: true,
    source: 'Xu 2023, 4.4.5.6, after Zhou and others 2019',
    takes: '100-42-5',
    leaves: '100-41-4',
    selectivity: 1250,
    loading: 2.3,
  },
  {
    technique: 'gm',
    name: 'Matrimid polyimide membrane',
    source: '“Polyimide asymmetric membranes for hydrogen separation”, Hereon publication 24464, abstract',
    takes: '1333-74-0',
    leaves: '74-82-8',
    selectivity: 100,
    permeance: NORMAL_CUBIC_METRE,
  },
];

/** The library's materials that apply to some of these compounds. */
export function libraryMaterials(compounds: readonly Compound[], solvents: ComponentSet = 0): Material[] {
  const matching = (key: string): ComponentSet =>
    compounds.reduce((set, { cas, family }, i) => (cas === key || family === key ? set | only(i) : set), 0);
  // A membrane that holds back an alcohol also holds back an organic solvent (Tula, 5.2.7).
  const left = ({ leaves, technique }: LibraryEntry): ComponentSet =>
    matching(leaves) |
    (technique === 'pv' && leaves === 'alcohol' && matching(leaves) ? solvents & ~matching(WATER) : 0);
  return LIBRARY.map((entry) => ({ ...entry, takes: matching(entry.takes), leaves: left(entry) })).filter(
    ({ takes, leaves }) => takes !== 0 && leaves !== 0,
  );
}

/** A material serves a stream only if it is known what it does with every component. */
export function materialFor(materials: readonly Material[], technique: string, set: ComponentSet): Material | null {
  const serves = ({ takes, leaves }: Material): boolean =>
    (set & ~(takes | leaves)) === 0 && (set & takes) !== 0 && (set & leaves) !== 0;
  return materials.find((material) => material.technique === technique && serves(material)) ?? null;
}

/** The first material for a stream among those of the techniques that `screen` draws on. */
export function materialOfScreen(
  materials: readonly Material[],
  { code, materialsOf = [code] }: { code: string; materialsOf?: readonly string[] },
  set: ComponentSet,
): Material | null {
  return materialsOf.reduce<Material | null>((found, each) => found ?? materialFor(materials, each, set), null);
}

/** Stands in where no material is known. */
export function imaginaryMaterial(assumptions: Assumptions): Performance {
  return {
    name: 'no known material',
    source: 'An assumption of the study',
    selectivity: assumptions.selectivity,
    assumed: true,
  };
}

export const priceOf = (material: Performance, kind: 'membrane' | 'adsorbent', a: Assumptions): number =>
  material.price ?? (kind === 'membrane' ? a.membranePrice : a.adsorbentPrice);

/** kmol/(m²·s) under a given mean difference in partial pressure. `fallback` picks the assumption to use. */
export function fluxOf(
  material: Performance,
  drivingPressure: number,
  fallback: 'flux' | 'permeance',
  a: Assumptions,
): number {
  const flux = material.flux ?? (material.permeance === undefined && fallback === 'flux' ? a.flux : undefined);
  return (flux ?? ((material.permeance ?? a.permeance) * drivingPressure) / 1e5) / HOUR;
}
