import type { Molecule } from 'openchemlib';
import { messageOf } from '../errors';
import type { Atoms } from '../thermo/compound';
import { listed } from '../units/format';
import { chemistry, laidOut } from './library';
import { scanSmiles, SmilesError, type AtomToken } from './smiles';

export interface Bond {
  to: number;
  /** 1, 2 or 3, and 1.5 in an aromatic ring. */
  order: number;
  inRing: boolean;
}

/** An atom other than hydrogen. */
export interface Atom {
  element: string;
  atomicNumber: number;
  hydrogens: number;
  charge: number;
  aromatic: boolean;
  /** The size of the smallest ring that holds it, or 0. */
  ring: number;
  bonds: Bond[];
  /** Where it stands in the SMILES as given, from 0. */
  position: number;
}

const isAromatic = ({ text }: AtomToken): boolean => /^\[?\d*[a-z]/.test(text);

function parse(text: string): Molecule {
  const { SmilesParser, Molecule } = chemistry();
  try {
    const molecule = new SmilesParser({ noCactvs: true }).parseMolecule(text.trim(), { noCoordinates: true });
    molecule.ensureHelperArrays(Molecule.cHelperRings);
    return molecule;
  } catch (error) {
    const message = messageOf(error);
    const position = text.length - text.trimStart().length + Number(/position:(\d+)/i.exec(message)?.[1] ?? 0);
    if (/label/.test(message)) throw new SmilesError(position, 'there is no such element.');
    throw new SmilesError(position, 'these atoms and bonds make no molecule.');
  }
}

/** The library moves each written hydrogen to the end, by exchanging it with the last other atom. */
function inLibraryOrder(tokens: AtomToken[]): AtomToken[] {
  const order = [...tokens];
  for (let at = 0; at < order.length; at++) {
    const last = order[at].text === '[H]' ? order.findLastIndex(({ text }) => text !== '[H]') : at;
    if (last > at) [order[at], order[last]] = [order[last], order[at]];
  }
  return order;
}

function atomOf(molecule: Molecule, at: number, position: number): Atom {
  const bonds = Array.from({ length: molecule.getConnAtoms(at) }, (_, n): Bond => {
    const bond = molecule.getConnBond(at, n);
    const order = molecule.isAromaticBond(bond) ? 1.5 : molecule.getBondOrder(bond);
    return { to: molecule.getConnAtom(at, n), order, inRing: molecule.isRingBond(bond) };
  });
  return {
    element: molecule.getAtomLabel(at),
    atomicNumber: molecule.getAtomicNo(at),
    hydrogens: molecule.getAllHydrogens(at),
    charge: molecule.getAtomCharge(at),
    aromatic: molecule.isAromaticAtom(at),
    ring: molecule.isRingAtom(at) ? molecule.getAtomRingSize(at) : 0,
    bonds,
    position,
  };
}

/**
 * The library's SMILES depends on where a benzene ring's double bonds were put, so they are taken out first. With
 * stereocentres it also depends on the order of the atoms, which a pass through the ID code settles.
 */
function canonicalSmiles(molecule: Molecule): string {
  const { Molecule } = chemistry();
  const write = (source: Molecule): string => {
    const copy = source.getCompactCopy();
    source.ensureHelperArrays(Molecule.cHelperRings);
    for (let bond = 0; bond < source.getBonds(); bond++)
      if (source.isDelocalizedBond(bond)) copy.setBondType(bond, Molecule.cBondTypeDelocalized);
    copy.setParitiesValid(0);
    return copy.toIsomericSmiles().replace(/\[([nos])\]/g, '$1');
  };
  const smiles = write(molecule);
  if (!smiles.includes('@')) return smiles;
  const { idCode, coordinates } = laidOut(smiles).getIDCodeAndCoordinates();
  const ordered = Molecule.fromIDCode(idCode, coordinates);
  ordered.ensureHelperArrays(Molecule.cHelperParities);
  return write(ordered);
}

/** One neutral molecule. `loadChemistry()` must have finished before one is made. */
export class Structure {
  readonly atoms: Atom[];
  /** Element → count, with hydrogen. */
  readonly composition: Atoms = {};
  /** For the library's own functions. Change only a copy. */
  readonly molecule: Molecule;
  private canonical?: string;

  /** Reads a SMILES. Throws a `SmilesError`, which says where the fault is. */
  constructor(readonly text: string) {
    // The library misreads this usual way of writing hydrogen.
    const written = text.trim() === '[HH]' ? '[H][H]' : text;
    const tokens = inLibraryOrder(scanSmiles(written));
    const molecule = (this.molecule = parse(written));
    this.atoms = Array.from({ length: molecule.getAtoms() }, (_, at) => atomOf(molecule, at, tokens[at].position));
    this.atoms.forEach(({ element, ring, position }, at) => {
      if (molecule.getFreeValence(at) < 0)
        throw new SmilesError(position, `this ${element} has more bonds than it can form.`);
      if (isAromatic(tokens[at]) && !ring)
        throw new SmilesError(position, 'a small letter is an aromatic atom, and this one is in no ring.');
      if (isAromatic(tokens[at]) && molecule.getAtomRadical(at))
        throw new SmilesError(
          position,
          tokens.some(({ text }) => text === 'n')
            ? 'this ring cannot be aromatic. A nitrogen that holds a hydrogen is written [nH].'
            : 'this ring cannot be aromatic. Count its atoms, or write it in capitals with its double bonds.',
        );
    });
    const charged = this.atoms.filter(({ charge }) => charge !== 0);
    if (charged.reduce((total, { charge }) => total + charge, 0) !== 0)
      throw new SmilesError(charged[0].position, 'this charge is not balanced. Only neutral molecules are modelled.');
    const count = (element: string, more: number): void => {
      if (more > 0) this.composition[element] = (this.composition[element] ?? 0) + more;
    };
    for (let at = 0; at < molecule.getAllAtoms(); at++) {
      count(molecule.getAtomLabel(at), 1);
      count('H', molecule.getImplicitHydrogens(at));
    }
  }

  /** The canonical SMILES: the same for every way of writing the molecule, and different for its stereoisomers. */
  get smiles(): string {
    return (this.canonical ??= canonicalSmiles(this.molecule));
  }

  /** The canonical SMILES without stereochemistry. */
  get flatSmiles(): string {
    if (!/[@/\\]/.test(this.smiles)) return this.smiles;
    return new Structure(this.smiles.replace(/[@/\\]/g, '')).smiles;
  }

  get formula(): string {
    return this.molecule.getMolecularFormula().formula;
  }

  /** kg/kmol. */
  get molarMass(): number {
    return this.molecule.getMolecularFormula().relativeWeight;
  }

  /** Some atoms by their place in the SMILES: "Si at character 2 and O at character 8". */
  describe(atoms: readonly number[]): string {
    const sorted = atoms.map((at) => this.atoms[at]).sort((a, b) => a.position - b.position);
    const names = sorted.map(({ element, position }) => `${element} at character ${position + 1}`);
    return listed(names.length > 6 ? [...names.slice(0, 5), `${names.length - 5} more atoms`] : names);
  }

  /** The structural formula as an SVG document, cropped to the molecule, with bonds 20 pixels long. */
  drawing(): string {
    return laidOut(this.smiles).toSVG(1000, 1000, 'structure', {
      autoCrop: true,
      autoCropMargin: 3,
      maxAVBL: 20,
      factorTextSize: 1.1,
      suppressChiralText: true,
      suppressCIPParity: true,
      suppressESR: true,
      noStereoProblem: true,
    });
  }
}
