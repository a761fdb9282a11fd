import { InputError } from '../errors';
import type { Compound } from '../thermo/compound';
import type { Databank } from '../thermo/databank';
import { estimateByGroups, findInDatabank } from './compounds';
import { loadChemistry } from './library';
import { resemblesSmiles, scanSmiles } from './smiles';
import { Structure } from './structure';

/** A line in a compound picker. */
export interface Suggestion extends Pick<Compound, 'name' | 'formula' | 'cas' | 'Tb'> {
  /** Set where the text was read as a sound SMILES. */
  smiles?: string;
  /** Set where the databank does not hold it. Then `name` is the text as typed, and `Tb` an estimate. */
  isNew?: boolean;
  /** Why the SMILES cannot be read, or has no estimates. */
  fault?: string;
}

const summary = ({ name, formula, cas, Tb }: Compound): Suggestion => ({ name, formula, cas, Tb });

/** What a SMILES stands for. A fault of syntax is found without loading the library. */
export async function describeStructure(text: string, databank: Databank): Promise<Suggestion> {
  try {
    scanSmiles(text);
    await loadChemistry();
    const structure = new Structure(text);
    const known = findInDatabank(structure, databank);
    if (known) return { ...summary(known), smiles: structure.smiles };
    const { compound, gap } = estimateByGroups(structure, databank.tables);
    return { ...summary(compound), name: text.trim(), smiles: structure.smiles, isNew: true, fault: gap };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { name: text.trim(), formula: null, cas: null, Tb: null, isNew: true, fault: error.message };
  }
}

/** The databank's best matches, and the text read as a SMILES. A name or formula goes first, so CO is carbon monoxide. */
export async function suggestCompounds(text: string, databank: Databank, limit: number): Promise<Suggestion[]> {
  const named = databank.search(text, limit).map(summary);
  if (!resemblesSmiles(text)) return named;
  const drawn = await describeStructure(text, databank);
  if (!databank.has(text)) return [drawn, ...named.filter(({ name }) => name !== drawn.name)];
  if (drawn.fault || drawn.name === named[0].name) return named;
  return [named[0], drawn, ...named.slice(1).filter(({ name }) => name !== drawn.name)];
}
