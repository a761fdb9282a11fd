import { InputError } from '../errors';
import { listed } from '../units/format';
import type { Compound, MixtureTables } from './compound';
import { atomsKey, parseFormula } from './formula';

const fold = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_\u2010-\u2015-]/g, '');

/** Insertions, deletions, substitutions and swaps of neighbours that turn one text into another. */
function editDistance(a: string, b: string): number {
  let [older, previous]: number[][] = [[], Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) row[j] = Math.min(row[j], older[j - 2] + 1);
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length];
}

/** The compounds and mixture parameters, searchable by name, synonym, formula and CAS number. */
export class Databank {
  private readonly entries: { compound: Compound; names: string[] }[];
  private readonly byName = new Map<string, Compound>();

  constructor(
    readonly compounds: readonly Compound[],
    readonly tables: MixtureTables,
  ) {
    this.entries = compounds.map((compound) => ({
      compound,
      names: [compound.name, compound.cas ?? '', ...compound.synonyms].filter(Boolean).map(fold),
    }));
    for (const { compound, names } of this.entries) for (const name of names) this.byName.set(name, compound);
    for (const { compound, names } of this.entries) this.byName.set(names[0], compound);
  }

  /** Whether a text is the name, synonym, CAS number or formula of any compound. */
  has(text: string): boolean {
    return this.byName.has(fold(text)) || this.withFormula(text).length > 0;
  }

  /** The compound that a name, synonym, CAS number or unambiguous formula stands for. */
  get(text: string): Compound {
    const named = this.byName.get(fold(text));
    if (named) return named;
    const isomers = this.withFormula(text);
    if (isomers.length === 1) return isomers[0];
    const names = this.search(text, 4).map(({ name }) => name);
    if (isomers.length > 1) {
      throw new InputError(`${text} fits ${isomers.length} compounds. Name one, such as ${listed(names, 'or')}.`);
    }
    const advice =
      names.length > 0 ? `Did you mean ${listed(names, 'or')}?` : 'Try its CAS number, or give its properties.';
    throw new InputError(`"${text}" is not in the databank. ${advice}`);
  }

  /** The best matches first: exact, by formula, by beginning, by part, and failing those by spelling. */
  search(text: string, limit = 12): Compound[] {
    const query = fold(text);
    if (query === '') return [];
    const isomers = new Set(this.withFormula(text));
    const byPart = this.best(limit, (name, compound) => {
      if (name === query) return 0;
      if (isomers.has(compound)) return 1;
      if (name.startsWith(query)) return 2;
      return name.includes(query) ? 3 : Infinity;
    });
    if (byPart.length > 0) return byPart;
    const reach = Math.min(Math.ceil(query.length / 3), 4);
    return this.best(limit, (name) => {
      const distance = Math.abs(name.length - query.length) > reach ? Infinity : editDistance(name, query);
      return distance <= reach ? distance : Infinity;
    });
  }

  private best(limit: number, distance: (name: string, compound: Compound) => number): Compound[] {
    // A match on the compound's own name goes before an equal match on a synonym.
    const score = ({ compound, names }: Databank['entries'][number]): number =>
      Math.min(...names.map((name, at) => distance(name, compound) + (at === 0 ? 0 : 0.5)));
    return this.entries
      .map((entry) => ({ compound: entry.compound, score: score(entry) }))
      .filter((match) => match.score < Infinity)
      .sort((a, b) => a.score - b.score || a.compound.name.length - b.compound.name.length)
      .slice(0, limit)
      .map(({ compound }) => compound);
  }

  private withFormula(text: string): Compound[] {
    const atoms = parseFormula(text) ?? (/\d/.test(text) ? parseFormula(text.toUpperCase()) : null);
    if (!atoms) return [];
    const key = atomsKey(atoms);
    return this.compounds.filter((compound) => compound.atoms && atomsKey(compound.atoms) === key);
  }
}

/** Builds the databank from its two files, however the platform reads them. */
export async function loadDatabank(readJson: (file: string) => Promise<unknown>): Promise<Databank> {
  const [compounds, tables] = await Promise.all([readJson('compounds.json'), readJson('mixtures.json')]);
  return new Databank(compounds as Compound[], tables as MixtureTables);
}
