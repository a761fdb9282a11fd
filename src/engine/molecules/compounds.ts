import { InputError } from '../errors';
import { cached } from '../numerics/cached';
import {
  blankCompound,
  isComplete,
  type CompleteCompound,
  type Compound,
  type MixtureTables,
} from '../thermo/compound';
import type { Databank } from '../thermo/databank';
import { FROM_STRUCTURE, withEstimates } from '../thermo/estimates';
import { atomsKey } from '../thermo/formula';
import { dortmundGroups, jobackGroups } from './groups';
import { joback } from './joback';
import { matchesOf } from './smarts';
import { Structure, type Atom } from './structure';

/** Joback's boiling point rises without limit as a chain grows. Atoms other than hydrogen are counted. */
export const MOST_ATOMS = 40;

/** Equal for equal structures, and far cheaper than the canonical form: each atom with its neighbours. */
function outline({ atoms }: Structure): string {
  const kind = ({ atomicNumber, hydrogens }: Atom): number => 5 * atomicNumber + hydrogens;
  const surroundings = atoms.map((atom) =>
    atom.bonds.reduce((code, { to }) => code + kind(atoms[to]) ** 2, 1e6 * kind(atom)),
  );
  return surroundings.sort().join();
}

type Isomers = Map<string, { compound: Compound; structure: Structure }[]>;

/** The databank by formula. The structures of a formula are read when it is first asked for. */
const indexes = new WeakMap<Databank, Map<string, { compounds: Compound[]; isomers?: Isomers }>>();

function isomersOf({ composition }: Structure, databank: Databank): Isomers | undefined {
  let index = indexes.get(databank);
  if (!index) {
    indexes.set(databank, (index = new Map()));
    for (const compound of databank.compounds)
      cached(index, atomsKey(compound.atoms ?? {}), () => ({ compounds: [] })).compounds.push(compound);
  }
  const entry = index.get(atomsKey(composition));
  if (entry && !entry.isomers) {
    entry.isomers = new Map();
    for (const compound of entry.compounds) {
      if (!compound.smiles) continue;
      const structure = new Structure(compound.smiles);
      cached(entry.isomers, outline(structure), () => []).push({ compound, structure });
    }
  }
  return entry?.isomers;
}

/** The databank's compound of this structure. Where one of the two leaves the stereochemistry open, a sole fit counts. */
export function findInDatabank(structure: Structure, databank: Databank): Compound | null {
  const alike = isomersOf(structure, databank)?.get(outline(structure)) ?? [];
  const same = alike.find((each) => each.structure.smiles === structure.smiles);
  const fitting = alike.filter(
    ({ structure: other }) => other.flatSmiles === structure.smiles || other.smiles === structure.flatSmiles,
  );
  return same?.compound ?? (fitting.length === 1 ? fitting[0].compound : null);
}

function familyOf({ atoms, composition }: Structure, { families }: MixtureTables): string {
  if (!composition.C) return 'inorganic';
  if (atoms.every(({ element }) => element === 'C')) return 'hydrocarbon';
  const family = Object.keys(families).find((name) => matchesOf(families[name], atoms).length > 0) ?? 'other';
  return family === 'alcohol' && matchesOf(families.alcohol, atoms).length > 1 ? 'polyol' : family;
}

/**
 * What the groups of a structure give, named by its canonical SMILES. `withEstimates` adds the curves, after any
 * measured values have been put in. `gap` says why there are no estimates, if there are none.
 */
export function estimateByGroups(structure: Structure, tables: MixtureTables): { compound: Compound; gap?: string } {
  const [pure, liquid] = [jobackGroups(structure, tables), dortmundGroups(structure, tables)];
  const notes: string[] = [];
  if (pure.groups && pure.approximate) notes.push('Joback’s groups only approximate this structure.');
  if (!liquid.groups)
    notes.push(
      `No UNIFAC group covers ${structure.describe(liquid.uncovered)} of its SMILES, so its azeotropes and second liquids cannot be predicted.`,
    );
  const compound: Compound = {
    ...blankCompound(structure.smiles),
    smiles: structure.smiles,
    formula: structure.formula,
    atoms: structure.composition,
    family: familyOf(structure, tables),
    Mw: structure.molarMass,
    dortmund: liquid.groups,
    approximateGroups: liquid.groups !== null && liquid.approximate,
    source: FROM_STRUCTURE,
    sources: { Mw: 'formula', dortmund: 'SMARTS' },
    notes,
  };
  if (!pure.groups)
    return { compound, gap: `No Joback group covers ${structure.describe(pure.uncovered)} of the SMILES.` };
  if (structure.atoms.length > MOST_ATOMS)
    return { compound, gap: `Joback’s method is not used beyond ${MOST_ATOMS} atoms other than hydrogen.` };
  const values = joback(pure.groups, tables);
  const estimated = Object.entries(values).flatMap(([name, value]) => (value === null ? [] : [name]));
  const gap = values.Tc && values.Pc ? undefined : 'Joback’s method gives no critical point for these groups.';
  return { compound: { ...compound, ...values, estimated }, gap };
}

/** A compound that is fit for columns, from the structure alone. Throws an `InputError` that names any atoms without a group. */
export function estimatedCompound(structure: Structure, tables: MixtureTables): CompleteCompound {
  const { compound, gap } = estimateByGroups(structure, tables);
  const completed = withEstimates(compound);
  if (isComplete(completed)) return completed;
  throw new InputError(gap);
}

/** The databank's compound of this structure, or else an estimated one. */
export const compoundOf = (structure: Structure, databank: Databank): Compound =>
  findInDatabank(structure, databank) ?? estimatedCompound(structure, databank.tables);
