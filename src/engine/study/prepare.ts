import { loadChemistry } from '../molecules/library';

/** A field of that name, anywhere. Inside a text the quotes would be escaped. */
const NEEDS_CHEMISTRY = /"smiles":/;

/** Loads what a study needs before it can be resolved, which for most is nothing. */
export async function prepareFor(study: unknown): Promise<void> {
  if (typeof study === 'object' && NEEDS_CHEMISTRY.test(JSON.stringify(study))) await loadChemistry();
}
