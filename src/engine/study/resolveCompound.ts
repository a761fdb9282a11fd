import { InputError } from '../errors';
import { estimateByGroups, findInDatabank } from '../molecules/compounds';
import { resemblesSmiles } from '../molecules/smiles';
import { Structure } from '../molecules/structure';
import {
  blankCompound,
  CONSTANT_NAMES,
  CONSTANTS,
  isComplete,
  type Compound,
  type ConstantName,
} from '../thermo/compound';
import type { Databank } from '../thermo/databank';
import { FROM_STRUCTURE, withEstimates } from '../thermo/estimates';
import { parseFormula } from '../thermo/formula';
import { ATMOSPHERE } from '../units/constants';
import { listed } from '../units/format';
import type { Quantity, QuantityKind } from '../units/quantity';
import { NOT_NEGATIVE, POSITIVE, TEMPERATURE, type Checker, type Range } from './checker';
import { resolveSolid } from './resolveSolid';
import type { ComponentSpec, OwnCompound } from './schema';

const ANY: Range = { least: -1e15, most: 1e15, message: 'It is too large.' };

/** Temperatures and pressures take any unit; every other constant is a bare number in the unit of `CONSTANTS`. */
function ruleFor(name: ConstantName): { kind: QuantityKind; range: Range; size: number } {
  if (CONSTANTS[name].unit === 'K') return { kind: 'temperature', range: TEMPERATURE, size: 1 };
  if (name === 'Pt') return { kind: 'pressure', range: POSITIVE, size: 1 };
  if (name === 'Pc') {
    const range = {
      above: 1.5 * ATMOSPHERE,
      most: 1e9,
      message: 'A critical pressure must be above 1.5 atm.',
    };
    return { kind: 'pressure', range, size: 1 };
  }
  const ranges: Partial<Record<ConstantName, Range>> = {
    omega: { least: -0.5, most: 2.5, message: 'An acentric factor lies between −0.5 and 2.5.' },
    Zc: { least: 0.1, most: 0.5, message: 'A critical compressibility lies between 0.1 and 0.5.' },
    dipole: NOT_NEGATIVE,
    Hf: ANY,
    Gf: ANY,
    Hcomb: ANY,
  };
  return { kind: 'number', range: ranges[name] ?? POSITIVE, size: CONSTANTS[name].size };
}

/** Reads "2 CH3, CH2, OH(P)" or { "1": 2 }. A subgroup is its name or, where names repeat, "#" and its number. */
function parseGroups(given: string | Record<string, number>, { tables }: Databank): Record<string, number> {
  const terms =
    typeof given === 'string'
      ? given.split(/[,;+]/).map((term): [string, number] => {
          const [, count, name] = /^(?:(\d+)\s*[×*\s]\s*)?(.*)$/s.exec(term.trim()) ?? [];
          return [name, Number(count ?? 1)];
        })
      : Object.entries(given);
  const groups: Record<string, number> = {};
  for (const [name, count] of terms) {
    const ids = Object.keys(tables.subgroups).filter(
      (id) => id === name.replace('#', '') || tables.subgroups[id].name.toLowerCase() === name.toLowerCase(),
    );
    if (ids.length === 0)
      throw new InputError(`"${name}" is not a Dortmund subgroup. Write them as in "CH3, 2 CH2, OH(P)".`);
    if (ids.length > 1) {
      const choices = ids.map((id) => `#${id} (main group ${tables.mainGroups[tables.subgroups[id].main]})`);
      throw new InputError(`Several subgroups are called ${name}. Write ${listed(choices, 'or')}.`);
    }
    if (!(count > 0 && count <= 1000)) throw new InputError(`The count of ${name} must lie between 1 and 1,000.`);
    groups[ids[0]] = (groups[ids[0]] ?? 0) + count;
  }
  if (!Object.keys(groups).some((id) => tables.subgroups[id].Q > 0))
    throw new InputError('These subgroups have no surface area.');
  return groups;
}

function withOwnProperties(
  base: Compound,
  spec: OwnCompound,
  path: string,
  check: Checker,
  databank: Databank,
): Compound {
  const compound = { ...base, name: spec.name?.trim() || base.name, sources: { ...base.sources } };
  const set = <K extends keyof Compound>(name: K, value: Compound[K] | undefined): void => {
    if (value === undefined) return;
    compound[name] = value;
    compound.sources[name] = 'user';
    compound.estimated = compound.estimated.filter((each) => each !== name);
  };
  const read = (name: string, kind: QuantityKind, range: Range, size: number): number | undefined => {
    const given = spec[name];
    const value = check.number(
      `${path}.${name}`,
      (typeof given === 'object' ? JSON.stringify(given) : given) as Quantity,
      kind,
      range,
    );
    return value === undefined ? undefined : value * size;
  };

  for (const name of CONSTANT_NAMES) {
    const { kind, range, size } = ruleFor(name);
    set(name, read(name, kind, range, size));
  }
  const heatCapacity = read('Cp', 'number', POSITIVE, 1e3);
  if (heatCapacity !== undefined) set('CpIG', { eq: 100, c: [heatCapacity], Tmin: 1, Tmax: 5000 });
  if (spec.formula?.trim()) {
    const atoms = parseFormula(spec.formula);
    if (!atoms) check.fault(`${path}.formula`, `"${spec.formula}" is not a formula such as C2H6O.`);
    Object.assign(compound, { formula: spec.formula.trim(), atoms });
  }
  const { dortmund } = spec;
  if (dortmund)
    set(
      'dortmund',
      check.attempt(`${path}.dortmund`, () => parseGroups(dortmund, databank)),
    );
  // The databank's curve would contradict a new boiling point, so it is drawn again through that point.
  if (compound.Tb !== base.Tb) compound.Psat = null;
  // Joback's method gives the ratio of the two temperatures, so a measured boiling point corrects the critical one.
  if (base.source === FROM_STRUCTURE && compound.sources.Tc !== 'user' && base.Tb && base.Tc && compound.Tb)
    compound.Tc = (base.Tc * compound.Tb) / base.Tb;
  if (base.source === FROM_STRUCTURE && dortmund)
    compound.notes = base.notes?.filter((note) => !note.includes('UNIFAC'));
  const known = ['base', 'smiles', 'name', 'formula', 'dortmund', 'Cp', ...CONSTANT_NAMES];
  for (const key of Object.keys(spec).filter((each) => !known.includes(each))) {
    check.fault(path, `"${key}" is not a property. The properties are ${known.join(', ')}.`);
  }
  return compound;
}

function lookUp(name: string, databank: Databank): Compound {
  if (name.trim() === '') throw new InputError('Choose a compound.');
  if (!databank.has(name) && resemblesSmiles(name))
    throw new InputError(
      `"${name}" is not in the databank. If it is a SMILES, choose it from the list; in a file, write { "smiles": … }.`,
    );
  return databank.get(name);
}

/** What is known of a component before the user's own values. `gap` says why a structure has no estimates. */
function baseOf(letter: string, spec: string | OwnCompound, databank: Databank): { compound: Compound; gap?: string } {
  if (typeof spec === 'string') return { compound: lookUp(spec, databank) };
  if (spec.smiles === undefined)
    return { compound: spec.base === undefined ? blankCompound(`compound ${letter}`) : lookUp(spec.base, databank) };
  if (spec.base !== undefined) throw new InputError('Give either "smiles" or "base", not both.');
  const structure = new Structure(spec.smiles);
  const known = findInDatabank(structure, databank);
  return known ? { compound: known } : estimateByGroups(structure, databank.tables);
}

/** The compound that a component stands for, with gaps filled by flagged estimates. Null for a bare letter or a fault. */
export function resolveCompound(
  letter: string,
  spec: ComponentSpec,
  check: Checker,
  databank: Databank,
): Compound | null {
  if (spec === null) return null;
  const path = `components.${letter}`;
  if (typeof spec === 'object' && spec.solid) return resolveSolid(blankCompound(letter), spec, path, check);
  const isStructure = typeof spec === 'object' && spec.smiles !== undefined;
  const found = check.attempt(isStructure ? `${path}.smiles` : path, () => baseOf(letter, spec, databank));
  if (!found) return null;
  const { compound: base, gap } = found;

  const given = typeof spec === 'string' ? base : withOwnProperties(base, spec, path, check, databank);
  if (given.Tb !== null && given.Tc !== null && given.Tb >= 0.98 * given.Tc) {
    check.fault(`${path}.Tb`, `The boiling point of ${given.name} must lie well below its critical temperature.`);
    return given;
  }
  const compound = withEstimates(given);
  if (!isComplete(compound as Compound)) {
    const missing = (['Mw', 'Tb', 'Tc', 'Pc'] as const)
      .filter((name) => compound[name] === null)
      .map((name) => CONSTANTS[name].label.toLowerCase());
    check.fault(
      path,
      `${gap ? `${gap} ` : ''}The ${listed(missing)} of ${compound.name} ${missing.length > 1 ? 'are' : 'is'} not known. Give ${missing.length > 1 ? 'them' : 'it'} among its properties.`,
    );
  }
  return compound;
}
