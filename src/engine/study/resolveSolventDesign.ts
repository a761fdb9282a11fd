import { InputError } from '../errors';
import { GROUP_NAMES, SIZE_LIMITS, type SizeLimits } from '../solventDesign/buildingGroups';
import type { DesignProblem } from '../solventDesign/design';
import { MEASURE_NAMES, MEASURES, type Targets } from '../solventDesign/targets';
import type { Component } from '../synthesis/problem';
import { isComplete, type CompleteCompound } from '../thermo/compound';
import { STANDARD_TEMPERATURE } from '../units/constants';
import { groupDigits } from '../units/format';
import { NOT_NEGATIVE, TEMPERATURE, type Checker } from './checker';
import type { SolventDesignStudy } from './solventDesignSchema';

const LIQUID_RANGE = { least: 200, most: 500, message: 'UNIFAC is used here between 200 K and 500 K.' };

function resolveSize({ size }: SolventDesignStudy, check: Checker): SizeLimits {
  const read = (name: keyof SizeLimits): number => {
    const { value, min, max } = SIZE_LIMITS[name];
    const message = `It must be a whole number from ${min} to ${groupDigits(String(max))}.`;
    const given = check.number(`size.${name}`, size?.[name], 'number', { least: min, most: max, message }) ?? value;
    if (!Number.isInteger(given)) check.fault(`size.${name}`, message);
    return given;
  };
  const limits = {
    least: read('least'),
    most: read('most'),
    functional: read('functional'),
    structures: read('structures'),
  };
  if (limits.least > limits.most) check.fault('size.least', `It cannot be above the most groups, ${limits.most}.`);
  return limits;
}

function resolveTargets({ targets: given }: SolventDesignStudy, check: Checker): Targets {
  const targets: Targets = { secondLiquid: given?.secondLiquid, noAzeotrope: given?.noAzeotrope };
  for (const name of MEASURE_NAMES) {
    const { unit, size } = MEASURES[name];
    const [kind, range] = unit === 'K' ? (['temperature', TEMPERATURE] as const) : (['number', NOT_NEGATIVE] as const);
    const [min, max] = (['min', 'max'] as const).map((side) => {
      const value = check.number(`targets.${name}.${side}`, given?.[name]?.[side], kind, range);
      return value === undefined ? undefined : value * size;
    });
    if (min !== undefined && max !== undefined && min > max)
      check.fault(`targets.${name}.max`, 'It cannot be below the lower bound.');
    if (min !== undefined || max !== undefined) targets[name] = { min, max };
  }
  return targets;
}

/** Null while any field is at fault. */
export function resolveSolventDesign(
  study: SolventDesignStudy,
  components: Component[],
  check: Checker,
): DesignProblem | null {
  const [solute, carrier] = (['solute', 'carrier'] as const).map((role, at) =>
    check.attempt(role, (): CompleteCompound | null => {
      const letter = study[role] ?? check.letters.at(at);
      if (letter === undefined) throw new InputError(`Add the ${role} to the compounds.`);
      const compound = components.at(check.index(letter))?.compound;
      if (study.components[letter] === null) throw new InputError(`${letter} is a bare letter. Give it a compound.`);
      if (!compound || !isComplete(compound)) return null;
      if (!compound.dortmund)
        throw new InputError(
          `${compound.name} has no UNIFAC groups, so no solvent can be rated for it. Give them among its properties.`,
        );
      return compound;
    }),
  );
  if (solute && solute === carrier) check.fault('carrier', 'The carrier must differ from the solute.');
  for (const name of study.groups.filter((each) => !(GROUP_NAMES as string[]).includes(each)))
    check.fault('groups', `"${name}" is not a building group. They are ${GROUP_NAMES.join(', ')}.`);
  if (study.groups.length === 0) check.fault('groups', 'Choose the groups to build from.');
  const rest = {
    temperature: check.number('temperature', study.temperature, 'temperature', LIQUID_RANGE) ?? STANDARD_TEMPERATURE,
    groups: GROUP_NAMES.filter((name) => study.groups.includes(name)),
    limits: resolveSize(study, check),
    targets: resolveTargets(study, check),
    rankBy: study.rankBy ?? 'selectivity',
  };
  return solute && carrier && check.issues.length === 0 ? { solute, carrier, ...rest } : null;
}
