import { has, only } from '../../numerics/bitset';
import type { Azeotrope } from '../../thermo/binary';
import type { ThermoSystem } from '../../thermo/system';
import { ATMOSPHERE } from '../../units/constants';
import { show, significant } from '../../units/format';
import type { Finding } from '../technique';

/** Without an activity model, an azeotrope is ruled out only beyond this gap in boiling point, K. */
const SAFE_BOILING_GAP = 50;

/** The most of a heavy, immiscible liquid that a vapour may carry for it to count as carry-over. */
const CARRY_OVER_LIMIT = 0.005;

/**
 * Any two immiscible liquids boil together, however heavy one is. Where that vapour is purer than a
 * column's usual distillate, the column stops short of it and has no azeotrope to cross.
 */
export const isCarryOver = ({ x, heterogeneous }: Azeotrope): boolean =>
  heterogeneous && Math.min(x, 1 - x) < CARRY_OVER_LIMIT;

/** An activity coefficient at infinite dilution above this leaves no doubt of two liquids. */
const IMMISCIBLE = 100;

/** Whether a pair mixes so little that a decanter is the way to part it. Milder predicted gaps are often false. */
export function isImmiscible(thermo: ThermoSystem, i: number, j: number): boolean {
  const activity = thermo.solution(only(i) | only(j))?.activity;
  const T = Math.min(thermo.compounds[i].Tb, thermo.compounds[j].Tb);
  return activity !== undefined && Math.max(activity(T, [0, 1])[0], activity(T, [1, 0])[1]) > IMMISCIBLE;
}

/** "form an azeotrope at 89.6 mol % ethanol (351.3 K, 1 atm)". */
export function describeAzeotrope(thermo: ThermoSystem, i: number, j: number, azeotrope: Azeotrope, P: number): string {
  const { x, T, heterogeneous } = azeotrope;
  const [share, richer] = x >= 0.5 ? [x, Math.min(i, j)] : [1 - x, Math.max(i, j)];
  const where = `${significant(100 * share, share > 0.99 ? 4 : 3)} mol % ${thermo.compounds[richer].name}`;
  return `form ${heterogeneous ? 'a heterogeneous' : 'an'} azeotrope at ${where} (${show(T, 'temperature')}, ${show(P, 'pressure')})`;
}

/** Whether a pair is free of azeotropes at 1 atm. */
export function azeotropeCondition(thermo: ThermoSystem, i: number, j: number): Finding {
  const [a, b] = [thermo.compounds[i], thermo.compounds[j]];
  const model = thermo.isClearlyZeotropic(i, j, ATMOSPHERE)
    ? thermo.pairModel(i, j, ATMOSPHERE).name
    : thermo.curve(i, j, ATMOSPHERE)?.model;
  if (!model) return { answer: 'unknown', reason: 'No boiling curve was found for them.' };
  const azeotropes = thermo.azeotropes(i, j, ATMOSPHERE);
  const azeotrope = azeotropes.find((each) => !isCarryOver(each)) ?? azeotropes.at(0);
  if (azeotrope) {
    const reason = `They ${describeAzeotrope(thermo, i, j, azeotrope, ATMOSPHERE)}.`;
    const doubt = [a, b].some(({ family }) => family === 'acid')
      ? ', which is unsure for acids because their vapour pairs up'
      : '';
    if (!isCarryOver(azeotrope)) return { answer: 'no', reason: `${reason} That is a prediction of ${model}${doubt}.` };
    return { answer: 'yes', reason: `${reason} A column stops short of that, and its distillate can be no purer.` };
  }
  return missingModel(thermo, i, j) ?? { answer: 'yes', reason: `No azeotrope at 1 atm (${model}).` };
}

/** An "unknown" for a pair that has no activity model and may be far from ideal; otherwise null. */
export function missingModel(thermo: ThermoSystem, i: number, j: number): Finding | null {
  const [a, b] = [thermo.compounds[i], thermo.compounds[j]];
  const modelled = thermo.solution(only(i) | only(j)) !== null || thermo.choice === 'peng-robinson';
  const hasGas = has(thermo.lightGases, i) || has(thermo.lightGases, j);
  const nonPolar = [a, b].every(({ family }) => family === 'hydrocarbon');
  const risky = Math.abs(a.Tb - b.Tb) < SAFE_BOILING_GAP || a.family === 'water' || b.family === 'water';
  if (modelled || hasGas || nonPolar || !risky) return null;
  const bare = [a, b].filter(({ dortmund }) => !dortmund).map(({ name }) => name);
  const lack =
    bare.length > 0
      ? `${bare.join(' and ')} ${bare.length > 1 ? 'have' : 'has'} no UNIFAC groups`
      : 'UNIFAC lacks parameters for them';
  return {
    answer: 'unknown',
    reason: `An azeotrope cannot be ruled out, because ${lack}. Give NRTL parameters, or overrule this.`,
  };
}
