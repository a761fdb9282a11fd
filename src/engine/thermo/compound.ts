/** A temperature correlation. docs/databank.md lists the equations. */
export interface Correlation {
  eq: number;
  c: number[];
  Tmin: number;
  Tmax: number;
  Tc?: number;
}

/** The constants of a compound: a label, the unit in which people read it, and that unit's size in SI. */
export const CONSTANTS = {
  Mw: { label: 'Molar mass', unit: 'kg/kmol', size: 1 },
  Tb: { label: 'Boiling point', unit: 'K', size: 1 },
  Tm: { label: 'Melting point', unit: 'K', size: 1 },
  Tc: { label: 'Critical temperature', unit: 'K', size: 1 },
  Pc: { label: 'Critical pressure', unit: 'bar', size: 1e5 },
  Vc: { label: 'Critical volume', unit: 'm³/kmol', size: 1 },
  Zc: { label: 'Critical compressibility', unit: '', size: 1 },
  omega: { label: 'Acentric factor', unit: '', size: 1 },
  Tt: { label: 'Triple-point temperature', unit: 'K', size: 1 },
  Pt: { label: 'Triple-point pressure', unit: 'Pa', size: 1 },
  Vliq: { label: 'Molar volume', unit: 'm³/kmol', size: 1 },
  solubilityParameter: { label: 'Solubility parameter', unit: 'MPa½', size: 1e3 },
  // One debye is 1e-21 C·m²/s over the speed of light.
  dipole: { label: 'Dipole moment', unit: 'D', size: 1e-21 / 299792458 },
  polarizability: { label: 'Polarizability', unit: 'Å³', size: 1e-30 },
  radiusOfGyration: { label: 'Radius of gyration', unit: 'Å', size: 1e-10 },
  kineticDiameter: { label: 'Kinetic diameter', unit: 'Å', size: 1e-10 },
  vdwVolume: { label: 'Van der Waals volume', unit: 'm³/kmol', size: 1 },
  vdwArea: { label: 'Van der Waals area', unit: 'km²/kmol', size: 1e6 },
  Hfus: { label: 'Heat of fusion', unit: 'kJ/mol', size: 1e6 },
  Hf: { label: 'Heat of formation', unit: 'kJ/mol', size: 1e6 },
  Gf: { label: 'Gibbs energy of formation', unit: 'kJ/mol', size: 1e6 },
  S0: { label: 'Absolute entropy', unit: 'J/(mol·K)', size: 1e3 },
  Hcomb: { label: 'Heat of combustion', unit: 'kJ/mol', size: 1e6 },
} as const;

export type ConstantName = keyof typeof CONSTANTS;
export const CONSTANT_NAMES = Object.keys(CONSTANTS) as ConstantName[];

/** What makes a compound a hazard, in the same form. The databank has no `LD50` or `LC50`. */
export const HAZARDS = {
  flashPoint: { label: 'Flash point', unit: 'K', size: 1 },
  LFL: { label: 'Lower explosion limit', unit: 'vol %', size: 0.01 },
  UFL: { label: 'Upper explosion limit', unit: 'vol %', size: 0.01 },
  GWP: { label: 'GWP, 100 years', unit: 'kg CO₂e/kg', size: 1 },
  exposureLimit: { label: 'Exposure limit', unit: 'mg/m³', size: 1e-6 },
  LD50: { label: 'Oral LD50', unit: 'mg/kg', size: 1e-6 },
  LC50: { label: 'Aquatic LC50', unit: 'mg/L', size: 1e-3 },
} as const;

export type HazardName = keyof typeof HAZARDS;
export const HAZARD_NAMES = Object.keys(HAZARDS) as HazardName[];

export const CORRELATION_NAMES = ['Psat', 'Hvap', 'CpIG', 'rhoL'] as const;
export type CorrelationName = (typeof CORRELATION_NAMES)[number];

export type Atoms = Record<string, number>;

/** A databank record, in SI on a kmol basis. Null means unknown. */
export interface Compound
  extends
    Record<ConstantName, number | null>,
    Record<CorrelationName, Correlation | null>,
    Partial<Record<HazardName, number | null>> {
  cas: string | null;
  name: string;
  synonyms: string[];
  formula: string | null;
  atoms: Atoms | null;
  smiles?: string;
  family: string | null;
  /** Dortmund subgroup id → count. */
  dortmund: Record<string, number> | null;
  approximateGroups: boolean;
  /** The measured heat of formation of the liquid at 298.15 K, for an acid whose vapour pairs up. */
  HfL?: number;
  CpL?: Correlation | null;
  /** Set for a pseudo-component that never evaporates. Its boiling and critical constants are stand-ins. */
  solid?: 'insoluble' | 'dissolved';
  /** The key of the record's source; `sources` overrides it by field. */
  source: string;
  sources: Record<string, string>;
  estimated: string[];
  /** Remarks on the record, each a sentence. */
  notes?: string[];
}

/** Row [m, n, a, b, c] of a UNIFAC table: Ψ(m, n) = exp(−(a + b·T + c·T²) / T). */
export type InteractionRow = number[];

export interface Subgroup {
  name: string;
  main: number;
  R: number;
  Q: number;
}

/** τ12 = b12 / T and G12 = exp(−alpha · τ12). */
export interface NrtlPair {
  b12: number;
  b21: number;
  alpha: number;
}

/** How a group is found in a structure. Of two groups of one size, that with the higher priority is tried first. */
export interface GroupPattern {
  smarts: string;
  /** A looser pattern, for structures that the method has no groups for. */
  standIn?: string;
  atoms: Atoms;
  priority: number;
}

/** Joback's increments, in his units: K, bar, cm³/mol, kJ/mol and J/(mol·K). */
export type JobackIncrement =
  'Tb' | 'Tm' | 'Tc' | 'Pc' | 'Vc' | 'Hform' | 'Gform' | 'Hfus' | `Cp${'a' | 'b' | 'c' | 'd'}`;

export interface MixtureTables {
  subgroups: Record<string, Subgroup>;
  mainGroups: Record<string, string>;
  dortmund: InteractionRow[];
  dortmund2: InteractionRow[];
  nrtl: (NrtlPair & { cas: string[] })[];
  kij: { cas: string[]; kij: number }[];
  jobackGroups: Record<string, GroupPattern & Record<JobackIncrement, number | null>>;
  dortmundGroups: Record<string, GroupPattern>;
  /** Patterns of the structures that the subgroups cover in name only, and of those that they only approximate. */
  dortmundScope: { outside: string; approximate: string };
  /** Family → pattern. The first that matches names a structure's family. */
  families: Record<string, string>;
  /** Source key → citation. */
  sources: Record<string, string>;
}

/** What a compound needs before phase equilibria and duties can be computed for it. */
const ESSENTIALS = ['Mw', 'Tb', 'Tc', 'Pc', 'omega', 'Psat', 'Hvap', 'CpIG', 'rhoL'] as const;

export type CompleteCompound = Compound & { [K in (typeof ESSENTIALS)[number]]: NonNullable<Compound[K]> };

export function isComplete(compound: Compound): compound is CompleteCompound {
  return ESSENTIALS.every((name) => compound[name] !== null);
}

/** A compound of which nothing is known but its name. */
export function blankCompound(name: string): Compound {
  const unknown = Object.fromEntries([...CONSTANT_NAMES, ...CORRELATION_NAMES].map((key) => [key, null]));
  const identity = { cas: null, name, synonyms: [], formula: null, atoms: null, family: null, dortmund: null };
  return {
    ...identity,
    approximateGroups: false,
    source: 'user',
    sources: {},
    estimated: [],
    ...unknown,
  } as unknown as Compound;
}
