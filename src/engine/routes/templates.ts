// Reaction templates, model-labelled. Each is SMARTS on both sides with every atom but hydrogen numbered, so it reads
// in either direction. Hydrogen follows from the balance.

export interface Template {
  name: string;
  /** The main product is the first on the right. */
  pattern: string;
  /** SMILES of the molecules that fill the other places: the first that fits each. "*" is the molecule itself. */
  partners: string[];
  /** Set where oxygen takes up the hydrogen, as water. */
  oxidises?: boolean;
}

const [WATER, CO, METHANOL, ACETIC_ACID, ETHYLENE, BENZENE] = ['O', '[C-]#[O+]', 'CO', 'CC(=O)O', 'C=C', 'c1ccccc1'];

const ALKENE = '[CX3:1]=[CX3:2]';
/** Markovnikov's rule: the group adds to the second carbon, which is no CH2 unless the alkene is ethylene. */
const [MARKOVNIKOV, MARKOVNIKOV_ADDUCT] = ['!H2,$([CH2]=[CH2])', '!H2,$([CH2][CH3])'];
/** A carbonyl or nitrile on the double bond overrules it, and sends the group to the far carbon: conjugate addition. */
const ACCEPTOR = '[$(C=O),$(C#N)]';
const [ALPHA, BETA, BETA_ADDUCT] = [`$(C-${ACCEPTOR})`, `$(C=C-${ACCEPTOR})`, `$(C-[CX4;!H0]-${ACCEPTOR})`];
const POLAR_ALKENE = `[CX3:1]=[CX3;${MARKOVNIKOV},${BETA};!${ALPHA},${BETA}:2]`;
const adduct = (group: string): string =>
  `[CX4;!H0:1][CX4;${MARKOVNIKOV_ADDUCT},${BETA_ADDUCT};!${ALPHA},${BETA_ADDUCT}:2]${group}`;

/** A ring carbon that is ortho, meta and para to a group. */
const placesOf = (group: string): string[] => ['c:c', 'c:a:c', 'c:a:a:c'].map((path) => `$(${path}-${group})`);
const WITHDRAWING = ['$([N+])', '$(C=O)', '$(C#N)', '$(S=O)', '$(C(F)(F)F)'];
const DEACTIVATED = placesOf(`[${WITHDRAWING.join()}]`);
const [ORTHO, META, PARA] = placesOf(`[!${WITHDRAWING.join(';!')}]`);
/** An electrophile goes ortho or para to a donating group, and where there is none, meta to a withdrawing one. */
const DIRECTED = [META, DEACTIVATED[0], DEACTIVATED[2]].map((barred) => `!${barred},${ORTHO},${PARA}`).join(';');
/** Friedel–Crafts alkylation fails on a ring with a withdrawing group, and on a pyridine. */
const ALKYLATED = `${DIRECTED};!${[...DEACTIVATED, '$(c:[nX2])', '$(c:a:[nX2])', '$(c:a:a:[nX2])'].join(';!')}`;

const CARBONYL = 'CX3;!$(C[!#6])';
const CARBINOL = 'CX4;!$(C([!#6])[!#6])';

const template = (name: string, pattern: string, ...partners: string[]): Template => ({ name, pattern, partners });
const oxidation = (name: string, pattern: string, ...partners: string[]): Template => ({
  ...template(name, pattern, WATER, ...partners),
  oxidises: true,
});

export const TEMPLATES: readonly Template[] = [
  template('Alkene hydrogenation', `${ALKENE}>>[CX4;!H0:1][CX4;!H0:2]`),
  template('Alkyne hydrogenation', '[CX2:1]#[CX2:2]>>[CX3;!H0;!R:1]=[CX3;!H0:2]'),
  template('Carbonyl hydrogenation', `[OX1:1]=[${CARBONYL}:2]>>[OH:1][${CARBINOL};!H0:2]`),
  template('Alcohol dehydrogenation', `[OH:1][${CARBINOL};!H0:2]>>[OX1:1]=[${CARBONYL}:2]`),
  template('Nitrile hydrogenation', '[NX1:1]#[CX2:2]>>[NH2:1][CX4;H2:2]'),
  template('Side-chain dehydrogenation', '[c:3][CX4;!H0:1][CH3:2]>>[c:3][CX3:1]=[CH2:2]'),
  template('Acid hydrogenation', '[CX3;$(C[#6]):1](=[OX1:2])[OH:3]>>[CX4;H2;$(C[#6]):1][OH:3].[OH2:2]', WATER),
  template('Hydration', `${POLAR_ALKENE}.[OH2:3]>>${adduct('[OH:3]')}`, WATER, ETHYLENE),
  template('Dehydration', `[CX4;!H0:1][${CARBINOL}:2][OH:3]>>${ALKENE}.[OH2:3]`, WATER),
  template('Hydrochlorination', `${POLAR_ALKENE}.[ClH:3]>>${adduct('[Cl:3]')}`, 'Cl', ETHYLENE),
  template('Dehydrochlorination', `[CX4;!H0:1][CX4:2][Cl:3]>>${ALKENE}.[ClH:3]`, 'Cl'),
  template('Chlorine addition', `${ALKENE}.[Cl:3][Cl:4]>>[Cl:3][CX4:1][CX4:2][Cl:4]`, 'ClCl', ETHYLENE),
  template('Hydroamination', `${POLAR_ALKENE}.[NH3:3]>>${adduct('[NH2:3]')}`, 'N', ETHYLENE),
  template('Hydrocyanation', `${ALKENE}.[CH:3]#[N:4]>>[CX4;!H0:1][CX4:2][C:3]#[N:4]`, 'C#N', ETHYLENE),
  template('Hydroformylation', `${ALKENE}.[C-:3]#[O+:4]>>[CX4;!H0:1][CX4:2][CH:3]=[O:4]`, CO, ETHYLENE),
  template(
    'Hydrocarboxylation',
    `[CX3:1]=[CX3;${MARKOVNIKOV};!${ALPHA}:2].[C-:3]#[O+:4].[OH2:5]>>[CX4;!H0:1][CX4;${MARKOVNIKOV_ADDUCT};!$(C(-${ACCEPTOR})-${ACCEPTOR}):2][C:3](=[O:4])[OH:5]`,
    ...[CO, WATER, ETHYLENE],
  ),
  template(
    'Etherification',
    `[CH2:1]=[CX3;H0;!${ALPHA}:2].[OH:3][${CARBINOL};!H0:4]>>[CH3:1][CX4;H0;!${ALPHA}:2]-!@[OX2:3][${CARBINOL};!H0:4]`,
    ...[METHANOL, 'C=C(C)C'],
  ),
  template(
    'Diels–Alder addition',
    '[CH2:1]=[CX3:2][CX3:3]=[CH2:4].[CX3:5]=[CX3:6]>>[CH2:1]1[CX3:2]=[CX3:3][CH2:4][CX4:5][CX4:6]1',
    ...[ETHYLENE, 'C=CC=C'],
  ),
  oxidation('Epoxidation', `${ALKENE}.[OH2:3]>>[CX4:1]1[CX4:2][O:3]1`),
  oxidation('Wacker oxidation', `[CH2:1]=[CH;!${ALPHA}:2].[OH2:3]>>[CH3:1][CX3;$(C([#6])[#6]);!${ALPHA}:2]=[O:3]`),
  oxidation('Aldehyde oxidation', '[CH;$(C[#6]):1]=[O:2].[OH2:3]>>[CX3;$(C[#6]):1](=[O:2])[OH:3]'),
  oxidation('Allylic or benzylic oxidation', '[CH3;$(Cc),$(CC=C):1].[OH2:2]>>[CH;$(Cc),$(CC=C):1]=[O:2]'),
  oxidation('Ammoxidation', '[CH3;$(Cc),$(CC=C):1].[NH3:2]>>[CX2;$(Cc),$(CC=C):1]#[N:2]', 'N'),
  template('Epoxide hydrolysis', '[CX4:1]1[CX4:2][O:3]1.[OH2:4]>>[OH:4][CX4:1][CX4:2][OH:3]', WATER, 'C1CO1'),
  template('Epoxide aminolysis', '[CH2:1]1[CX4:2][O:3]1.[NH3:4]>>[NH2:4][CH2:1][CX4:2][OH:3]', 'N', 'C1CO1'),
  template(
    'Epoxide carbonation',
    '[CX4:1]1[CX4:2][O:3]1.[O:4]=[CX2:5]=[O:6]>>[CX4:1]1[CX4:2][O:3][C:5](=[O:6])[O:4]1',
    ...['O=C=O', 'C1CO1'],
  ),
  template(
    'Esterification',
    `[CX3;$(C[#6]):1](=[O:2])[OH:3].[OH:4][${CARBINOL}:5]>>[CX3;$(C[#6]):1](=[O:2])[OX2:4][${CARBINOL}:5].[OH2:3]`,
    ...[WATER, METHANOL, ACETIC_ACID],
  ),
  template(
    'Ester hydrolysis',
    `[CX3;$(C[#6]):1](=[O:2])-!@[OX2:4][${CARBINOL}:5].[OH2:3]>>[CX3;$(C[#6]):1](=[O:2])[OH:3].[OH:4][${CARBINOL}:5]`,
    ...[WATER, METHANOL],
  ),
  template(
    'Amidation',
    '[CX3;$(C[#6]):1](=[O:2])[OH:3].[NX3;H3,$([NH2][CX4]),$([NH]([CX4])[CX4]):4]>>[CX3;$(C[#6]):1](=[O:2])[NX3:4].[OH2:3]',
    ...[WATER, 'N', ACETIC_ACID],
  ),
  template('Amide dehydration', '[CX3;$(C[#6]):1](=[O:2])[NH2:3]>>[CX2;$(C[#6]):1]#[N:3].[OH2:2]', WATER),
  template('Alcohol amination', `[${CARBINOL};!H0:1][OH:2].[NH3:3]>>[${CARBINOL};!H0:1][NH2:3].[OH2:2]`, WATER, 'N'),
  template('Alcohol hydrochlorination', `[${CARBINOL}:1][OH:2].[ClH:3]>>[${CARBINOL}:1][Cl:3].[OH2:2]`, WATER, 'Cl'),
  template(
    'Alcohol carbonylation',
    `[${CARBINOL}:1][OH:2].[C-:3]#[O+:4]>>[${CARBINOL}:1][C:3](=[O:4])[OH:2]`,
    ...[CO, METHANOL],
  ),
  template(
    'Phosgenation',
    '[CX4:1][OH:2].[CX4:3][OH:4].[Cl:5][C:6](=[O:7])[Cl:8]>>[CX4:1][O:2][C:6](=[O:7])[O:4][CX4:3].[ClH:5].[ClH:8]',
    ...['*', 'O=C(Cl)Cl', 'Cl', METHANOL],
  ),
  template(
    'Aldol condensation',
    `[O:1]=[${CARBONYL}:2][CX4;H2,H3:3].[CH;$(C[#6]):4]=[O:5]>>[O:1]=[${CARBONYL}:2][CX3:3]=[CH;$(C-[#6]):4].[OH2:5]`,
    ...['*', WATER, 'CC=O'],
  ),
  template(
    'Ring alkylation',
    `${POLAR_ALKENE}.[cH;${ALKYLATED}:3]>>${adduct(`-!@[c;${ALKYLATED}:3]`)}`,
    ETHYLENE,
    BENZENE,
  ),
  template(
    'Ring chlorination',
    `[cH;${DIRECTED}:1].[Cl:2][Cl:3]>>[c;${DIRECTED}:1][Cl:2].[ClH:3]`,
    'ClCl',
    'Cl',
    BENZENE,
  ),
  template(
    'Ring nitration',
    `[cH;${DIRECTED}:1].[OH:2][N+:3](=[O:4])[O-:5]>>[c;${DIRECTED}:1][N+:3](=[O:4])[O-:5].[OH2:2]`,
    ...['O[N+](=O)[O-]', WATER, BENZENE],
  ),
];

/** What no template may make or start from: enols, enamines, ynols, cumulenes, and a carbon with OH or NH2 beside another such group. */
export const UNSTABLE: readonly string[] = [
  '[OH,NH2]C=C',
  '[OH,NH2]C#C',
  '[CX2](=C)=*',
  '[OH,NH2][CX4][O,N,Cl]',
  '[OH]C(=O)[O,N,Cl]',
];
