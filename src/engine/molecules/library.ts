import type * as OpenChemLib from 'openchemlib';
import { InputError } from '../errors';

let library: typeof OpenChemLib | undefined;

/** Loads OpenChemLib, which is over a megabyte. Await this once before making a `Structure`. */
export async function loadChemistry(): Promise<void> {
  library ??= await import('openchemlib').catch(() => {
    throw new InputError('The code for molecular structures could not be loaded. Check the connection, and reload.');
  });
}

export function chemistry(): typeof OpenChemLib {
  if (!library) throw new Error('Structures cannot be read before loadChemistry() has finished.');
  return library;
}

/** A sound SMILES with coordinates to draw it by. The templates for cage molecules are left out: they take over a second to load. */
export function laidOut(smiles: string): OpenChemLib.Molecule {
  return new (chemistry().SmilesParser)({ noCactvs: true, skipCoordinateTemplates: true }).parseMolecule(smiles);
}
