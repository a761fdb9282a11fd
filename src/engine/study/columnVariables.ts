// What the optimiser may move in a column study, and how far.
import { sortLetters } from '../flowsheet/letters';
import { dot, normalise, sum } from '../numerics/vectors';
import { MOST_STAGES } from '../stages/checks';
import type { Databank } from '../thermo/databank';
import { HOUR } from '../units/constants';
import { significant, toDigits } from '../units/format';
import { isBlank, type Quantity } from '../units/quantity';
import { Checker, POSITIVE } from './checker';
import type { Bounds, ColumnStudy } from './columnSchema';
import { RATIO, resolveColumn, wholeNumber, type ResolvedColumn } from './resolveColumn';
import { resolveComponents } from './resolveMixture';

/** A flow is in kmol/h. */
export interface Variable {
  kind: 'stages' | 'feedStage' | 'flow' | 'reflux';
  /** The place of its feed or specification in the study. */
  at: number;
  label: string;
  unit: string;
  /** Where its bounds are kept in the study. */
  path: string;
  now: number;
  min: number;
  max: number;
  fixed: boolean;
}

export interface SearchSpace {
  variables: Variable[];
  trials: number;
  seed: number;
}

const USUAL = { trials: 400, seed: 1, leastReflux: 0.01, mostReflux: 100 };
const MOST_TRIALS = 5000;

const twoDigits = (value: number): number => toDigits(value, 2);

/** A setting that is at fault is noted, and takes its default. */
export function resolveSearch(study: ColumnStudy, { problem }: ResolvedColumn, check: Checker): SearchSpace {
  type Reader = (path: string, given: Quantity | undefined) => number | undefined;
  const whole =
    (least: number, most: number): Reader =>
    (path, given) =>
      given === undefined || isBlank(given, 'number') ? undefined : wholeNumber(check, path, given, least, most);
  const variables: Variable[] = [];
  function add(usual: Omit<Variable, 'fixed' | 'unit'>, given: Bounds, read: Reader): Variable {
    const { path, kind } = usual;
    const fixed = given?.fixed ?? false;
    const [min, max] = (['min', 'max'] as const).map((end) =>
      fixed ? undefined : read(`${path}.${end}`, given?.[end]),
    );
    const range = { min: min ?? Math.min(usual.min, max ?? Infinity), max: max ?? Math.max(usual.max, min ?? 0) };
    if (range.min > range.max)
      check.fault(`${path}.max`, `It must be at least the lower bound, ${significant(range.min, 6)}.`);
    const variable = { ...usual, ...range, fixed, unit: kind === 'flow' ? 'kmol/h' : '' };
    variables.push(variable);
    return variable;
  }

  const { stages: now, feeds, specs, model } = problem;
  const fewest = problem.condenser === 'total' ? 1 : 2;
  const range = { min: Math.max(Math.floor(now / 3), fewest), max: Math.min(3 * now, MOST_STAGES) };
  const shell = { kind: 'stages', at: 0, label: 'Stages', path: 'optimise.stages', now, ...range } as const;
  const stages = add(shell, study.optimise?.stages, whole(fewest, MOST_STAGES));
  const tallest = stages.fixed ? now : stages.max;
  const solvent = study.feeds.findIndex((feed) => feed.solvent);
  for (const [at, { stage, flows }] of feeds.entries()) {
    const { optimise, solvent: isSolvent } = study.feeds[at];
    const [path, name] = [
      `feeds.${at}.optimise`,
      at === solvent ? 'Solvent' : feeds.length > 1 ? `Feed ${at + 1}` : 'Feed',
    ];
    const place = { at, label: `${name} stage`, path: `${path}.stage`, now: stage, min: 1, max: tallest };
    const { fixed, min } = add({ kind: 'feedStage', ...place }, optimise?.stage, whole(1, MOST_STAGES));
    if ((fixed ? stage : min) > tallest)
      check.fault(
        fixed ? 'optimise.stages.max' : `${path}.stage.min`,
        `The column would have at most ${tallest} stages, and this leaves none for feed ${at + 1}.`,
      );
    if (isSolvent && (at !== solvent || feeds.length === 1))
      check.fault(
        `feeds.${at}.solvent`,
        feeds.length === 1 ? 'A solvent needs another feed to work on.' : 'Only one feed can be the solvent.',
      );
    if (at !== solvent) continue;
    const molarMass = dot(
      normalise(flows),
      model.pures.map(({ compound }) => compound.Mw),
    );
    const flow = sum(flows) * HOUR;
    const span = { now: flow, min: twoDigits(flow / 4), max: twoDigits(2 * flow) };
    add({ kind: 'flow', at, label: 'Solvent flow', path: `${path}.flow`, ...span }, optimise?.flow, (field, given) => {
      const read = check.quantity(field, given, 'flow', POSITIVE);
      return read && toDigits((read.value * HOUR) / (read.mass ? molarMass : 1), 10);
    });
  }
  const at = specs.findIndex(({ kind }) => kind === 'reflux');
  if (at >= 0) {
    const { value } = specs[at];
    const span = { now: value, min: Math.min(USUAL.leastReflux, value), max: Math.max(USUAL.mostReflux, value) };
    add(
      { kind: 'reflux', at, label: 'Reflux ratio', path: 'optimise.reflux', ...span },
      study.optimise?.reflux,
      (field, given) => check.number(field, given, 'number', RATIO),
    );
  }
  return {
    variables,
    trials: whole(10, MOST_TRIALS)('optimise.trials', study.optimise?.trials) ?? USUAL.trials,
    seed: whole(0, 1e9)('optimise.seed', study.optimise?.seed) ?? USUAL.seed,
  };
}

export function checkedColumn(
  study: ColumnStudy,
  databank: Databank,
): { check: Checker; resolved: ResolvedColumn | null } {
  const check = new Checker(sortLetters(Object.keys(study.components)));
  const components = resolveComponents(study, check, databank);
  return { check, resolved: components.length > 0 ? resolveColumn(study, components, check, databank) : null };
}

/** Null while the column itself has a field at fault. */
export function searchSpace(study: ColumnStudy, databank: Databank): SearchSpace | null {
  const { check, resolved } = checkedColumn(study, databank);
  return resolved && resolveSearch(study, resolved, check);
}
