import { significant } from '../units/format';

/** What a solvent is judged by: a label, the unit in which people read it, its size in SI, and the better direction. */
export const MEASURES = {
  Mw: { label: 'Molar mass', unit: 'kg/kmol', size: 1, better: -1 },
  Tb: { label: 'Boiling point', unit: 'K', size: 1, better: 1 },
  Tm: { label: 'Melting point', unit: 'K', size: 1, better: -1 },
  solubilityParameter: { label: 'Solubility parameter', unit: 'MPa½', size: 1e3, better: 1 },
  selectivity: { label: 'Selectivity', unit: 'kg/kg', size: 1, better: 1 },
  solventPower: { label: 'Solvent power', unit: 'kg/kg', size: 1, better: 1 },
  distribution: { label: 'Distribution coefficient', unit: 'kg/kg', size: 1, better: 1 },
  solventLoss: { label: 'Solvent loss', unit: 'wt %', size: 0.01, better: -1 },
} as const;

export type Measure = keyof typeof MEASURES;
export const MEASURE_NAMES = Object.keys(MEASURES) as Measure[];
export const RANK_MEASURES = ['selectivity', 'solventPower', 'distribution', 'solventLoss'] as const;

export interface Bounds {
  min?: number;
  max?: number;
}

/** In SI. */
export interface Targets extends Partial<Record<Measure, Bounds>> {
  /** Whether the solvent must form a second liquid with the carrier, or must not. */
  secondLiquid?: 'required' | 'forbidden';
  /** Whether an azeotrope with the solute rules a solvent out. */
  noAzeotrope?: boolean;
}

export type TargetName = keyof Targets;

/** A value in its measure's unit, without that unit. Kelvins are whole, since an estimate is no better. */
export function measureText(name: Measure, value: number | null): string {
  const { unit, size } = MEASURES[name];
  return unit === 'K' && value !== null ? value.toFixed(0) : significant(value === null ? null : value / size);
}

export const isWithin = (value: number | null, { min = -Infinity, max = Infinity }: Bounds): boolean =>
  value !== null && value >= min && value <= max;

/** "Boiling point at least 400 K". */
export function describeTarget(name: TargetName, targets: Targets): string {
  if (name === 'noAzeotrope') return 'No azeotrope with the solute';
  if (name === 'secondLiquid')
    return `${targets.secondLiquid === 'required' ? 'A' : 'No'} second liquid with the carrier`;
  const { label, unit, size } = MEASURES[name];
  const [min, max] = [targets[name]?.min, targets[name]?.max].map((value) =>
    value === undefined ? null : significant(value / size, 5),
  );
  return `${label} ${min && max ? `${min} to ${max}` : min ? `at least ${min}` : `at most ${max}`} ${unit}`;
}

export const targetLabel = (name: TargetName): string =>
  name === 'noAzeotrope' ? 'azeotrope' : name === 'secondLiquid' ? 'second liquid' : MEASURES[name].label.toLowerCase();
