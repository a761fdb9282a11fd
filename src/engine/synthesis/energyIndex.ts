import { shortcutIndex, type Totals } from '../assessment/totals';
import { minBy, sum } from '../numerics/vectors';
import { keysBetween } from '../techniques/dividingWall';
import { techniqueOf } from '../techniques/registry';
import { HOUR } from '../units/constants';
import type { Basis } from './basis';
import type { EnergyModel } from './criteria';
import { ENERGY_CONTRIBUTIONS } from './energyContributions';
import type { Group } from './superstructure';

/** GJ·K per tonne overhead (Xu 2023, equation 4.1, after Lange 2017). */
const RESISTANCE_COEFFICIENT = 57;

/** 57 × tonnes an hour going overhead ÷ the keys' gap in normal boiling point, GJ/h. */
export function distillationResistance(overheadTonnes: number, boilingGap: number): number {
  return (RESISTANCE_COEFFICIENT * overheadTonnes) / boilingGap;
}

/** The row of Tula's table that is nearest in number of components, then in driving force, then in components overhead. */
export function energyContribution(components: number, overhead: number, drivingForce: number): number {
  const distance = ([count, top, force]: readonly number[]): number =>
    1e3 * Math.abs(count - components) + Math.abs(force - drivingForce) + 1e-6 * Math.abs(top - overhead);
  return minBy(ENERGY_CONTRIBUTIONS, distance)[3];
}

/**
 * (1 + p)·a/d, reconstructed from Tula's equations 2.6 and 2.7: d is the keys' driving force, and p the
 * sum of the larger driving forces that are still uncut in the column's feed.
 */
function groupContribution(
  { set, outlets, keys }: Pick<Group, 'set' | 'outlets' | 'keys'>,
  P: number,
  basis: Basis,
): number {
  const { thermo, structure } = basis;
  const force = (i: number, j: number): number => thermo.curve(i, j, P)?.drivingForce.value ?? 0;
  const ordered = basis
    .fluid(set & ~thermo.solids)
    .members.toSorted((i, j) => thermo.compounds[i].Tb - thermo.compounds[j].Tb);
  const isParted = (i: number, j: number): boolean =>
    !structure.blocks.some((block) => block.set & (1 << i) && block.set & (1 << j));
  const own = force(...keys);
  const others = ordered.slice(1).map((j, at) => (isParted(ordered[at], j) ? force(ordered[at], j) : 0));
  const contribution = energyContribution(ordered.length, basis.fluid(outlets[0]).members.length, own);
  return ((1 + sum(others.filter((other) => other > own))) * contribution) / own;
}

/** One group's part of an energy index. The two published indices count only columns. */
export function energyIndex(model: EnergyModel, group: Group, totals: Totals, basis: Basis): number {
  if (model === 'shortcut') return shortcutIndex(totals);
  if (!group.summary?.column) return 0;
  const { column, basis: on, next } = group.summary;
  const [first, ...rest] = group.outlets;
  // A dividing wall counts as its two columns.
  const second = rest.length > 1 && {
    set: rest[0] | rest[1],
    outlets: rest,
    keys: keysBetween(basis.fluid(group.set), rest[0], rest[1]),
  };
  const columns = [
    { set: group.set, outlets: [first, rest.reduce((a, b) => a | b)], keys: group.keys },
    ...(second ? [second] : []),
  ];
  if (model === 'group-contribution') return sum(columns.map((each) => groupContribution(each, column.pressure, on)));
  const resistances = columns.map(({ outlets, keys }, port) => {
    const { total, molarMass } = next[port].fluid(outlets[0]);
    const [light, heavy] = keys.map((key) => basis.thermo.compounds[key].Tb);
    return distillationResistance((total * molarMass * HOUR) / 1e3, Math.max(Math.abs(heavy - light), 0.01));
  });
  return (techniqueOf(group.code)?.resistanceFactor ?? 1) * sum(resistances);
}
