// What the simultaneous optimisation may change.
import type { Design } from '../design/results';
import { clamp } from '../numerics/vectors';
import type { Problem } from '../synthesis/problem';
import { ATMOSPHERE } from '../units/constants';
import { toDigits } from '../units/format';

export interface ProcessVariable {
  /** "purge", "refluxFactor", "conversion1", or a column's group such as "dlA/B". */
  key: string;
  kind: 'purge' | 'conversion' | 'pressure' | 'reflux';
  label: string;
  /** The index of a conversion's reaction. */
  reaction?: number;
  /** In SI. */
  now: number;
  min: number;
  max: number;
  varied: boolean;
}

/** Each variable moves in this many steps. */
export const STEPS = 16;

const rounded = (value: number, digits = 2): number => toDigits(value, digits);
const inAtmospheres = (P: number): number => rounded(P / ATMOSPHERE) * ATMOSPHERE;

/** The variables of a design, with the bounds that hold unless the study gives others. */
export function processVariables({ units, streams }: Design, problem: Problem): ProcessVariable[] {
  const { purge, reactor, refluxFactor, assumptions, components } = problem;
  const variables: ProcessVariable[] = [];
  const add = (
    key: string,
    kind: ProcessVariable['kind'],
    label: string,
    now: number,
    min: number,
    max: number,
    more = {},
  ): void =>
    void variables.push({
      key,
      kind,
      label,
      now,
      min: Math.min(min, now),
      max: Math.max(max, now),
      varied: true,
      ...more,
    });
  if (streams.some(({ role }) => role === 'purge'))
    add('purge', 'purge', 'Purge', purge, purge / 2, Math.min(2 * purge, 0.9));
  reactor?.reactions.forEach(({ conversion, key }, reaction) => {
    const [min, max] = [Math.max(conversion - 0.1, conversion / 2), Math.min(conversion + 0.1, 0.99)].map((each) =>
      rounded(each, 4),
    );
    const label = `Conversion of ${components[key].name}${reactor.reactions.length > 1 ? `, reaction ${reaction + 1}` : ''}`;
    // A side reaction's conversion is seldom the designer's to choose.
    add(`conversion${reaction + 1}`, 'conversion', label, conversion, min, max, { reaction, varied: reaction === 0 });
  });
  for (const { code, group, column } of units) {
    if (code !== 'dl' || !column || variables.some(({ key }) => key === group)) continue;
    const { pressure } = column;
    const [min, max] = [
      Math.max(pressure / 2, Math.min(pressure, ATMOSPHERE)),
      Math.max(2 * pressure, Math.min(4 * pressure, 4 * ATMOSPHERE)),
    ];
    add(
      group,
      'pressure',
      `Pressure of ${group}`,
      pressure,
      inAtmospheres(min),
      Math.min(inAtmospheres(max), assumptions.highestPressure * ATMOSPHERE),
    );
  }
  if (units.some(({ column }) => column))
    add('refluxFactor', 'reflux', 'Reflux over its minimum', refluxFactor, 1.1, 1.5);
  return variables;
}

/** The round value that lies `step` of `STEPS` along the range. Pressures are spaced by their ratio. */
export function valueAt({ kind, min, max }: ProcessVariable, step: number): number {
  if (step === 0 || step === STEPS) return step === 0 ? min : max;
  const share = step / STEPS;
  return clamp(
    kind === 'pressure' ? inAtmospheres(min * (max / min) ** share) : rounded(min + share * (max - min), 3),
    min,
    max,
  );
}

export function stepOf({ kind, min, max, now }: ProcessVariable): number {
  return STEPS * (kind === 'pressure' ? Math.log(now / min) / Math.log(max / min) : (now - min) / (max - min));
}

/** The problem with these values of the variables. */
export function problemAt(problem: Problem, variables: ProcessVariable[], values: number[]): Problem {
  const { reactor } = problem;
  const changed = { ...problem, pressures: new Map(problem.pressures), reactor: reactor && structuredClone(reactor) };
  variables.forEach(({ key, kind, reaction = 0 }, at) => {
    if (kind === 'purge') changed.purge = values[at];
    else if (kind === 'reflux') changed.refluxFactor = values[at];
    else if (kind === 'pressure') changed.pressures.set(key, values[at]);
    else if (changed.reactor) changed.reactor.reactions[reaction].conversion = values[at];
  });
  return changed;
}
