import { InputError } from '../errors';
import { estimateByGroups, findInDatabank } from '../molecules/compounds';
import { resemblesSmiles } from '../molecules/smiles';
import { Structure } from '../molecules/structure';
import { cached } from '../numerics/cached';
import type { Compound } from '../thermo/compound';
import type { Databank } from '../thermo/databank';
import { withEstimates } from '../thermo/estimates';

/** A compound of a route. There is one object for each, so they can be compared and used as keys. */
export interface Species {
  /** Its name in the databank, its canonical SMILES, or the name of a lump. */
  name: string;
  /** What the user reads: its name, or for a SMILES its formula once `labelByFormula` has run. */
  label: string;
  /** As a component of a synthesis study. */
  spec: string | { smiles: string } | { base: string; name: string };
  smiles?: string;
  /** Estimated when it is first asked for, if the databank does not hold it. It may be incomplete. */
  compound(): Compound;
}

/** Whether it lies outside the databank, and is known only by its structure. */
export const isEstimated = ({ spec }: Species): boolean => typeof spec === 'object' && 'smiles' in spec;

/** Its properties under its label, for the models whose messages name it. */
export function labelled(species: Species): Compound {
  const compound = species.compound();
  return isEstimated(species) ? { ...compound, name: species.label } : compound;
}

export const isSmiles = (text: string, databank: Databank): boolean => resemblesSmiles(text) && !databank.has(text);

/** The species of one study. */
export class Catalogue {
  private readonly byName = new Map<string, Species>();
  private readonly bySmiles = new Map<string, Species>();
  private readonly lumps = new Map<string, Species>();
  private readonly structures = new Map<string, Structure>();

  constructor(readonly databank: Databank) {}

  /** By name, synonym, CAS number, formula or SMILES. Throws an `InputError`. */
  get(given: string): Species {
    const text = given.trim();
    if (text === '') throw new InputError('Choose a compound.');
    const lump = this.lumps.get(text.toLowerCase());
    return lump ?? (isSmiles(text, this.databank) ? this.ofSmiles(text) : this.known(this.databank.get(text)));
  }

  /** A mixture such as gasoline, which has the properties of the compound that stands in for it. */
  addLump(name: string, like: string): void {
    const base = this.databank.get(like);
    const compound = { ...base, name };
    this.lumps.set(name.toLowerCase(), {
      name,
      label: name,
      spec: { base: base.name, name },
      compound: () => compound,
    });
  }

  ofSmiles(text: string): Species {
    return cached(this.bySmiles, text, () => {
      const structure = this.structure(text);
      const known = findInDatabank(structure, this.databank);
      if (known) return this.known(known);
      const { smiles } = structure;
      let compound: Compound | undefined;
      const estimate = (): Compound => withEstimates(estimateByGroups(structure, this.databank.tables).compound);
      const species = {
        name: smiles,
        label: smiles,
        spec: { smiles },
        smiles,
        compound: () => (compound ??= estimate()),
      };
      if (!this.structures.has(smiles)) this.structures.set(smiles, structure);
      return cached(this.byName, smiles, () => species);
    });
  }

  structure(smiles: string): Structure {
    return cached(this.structures, smiles, () => new Structure(smiles));
  }

  private known(compound: Compound): Species {
    const { name, smiles } = compound;
    return cached(this.byName, name, () => ({ name, label: name, spec: name, smiles, compound: () => compound }));
  }
}
