/** The atom by which a group bonds. `carbonyl` is the carbon of any functional group, a nitrile's too. */
export type End = 'alkyl' | 'vinyl' | 'ring' | 'carbonyl' | 'hetero' | 'halogen';

/** A group as entered by its first end. In its SMILES, "^" marks the bond of that end and "*" each other bond. */
export interface Form {
  smiles: string;
  ends: End[];
}

export interface BuildingGroup {
  label: string;
  about: string;
  /** Two for a group that reads differently from its two ends. */
  forms: Form[];
}

const group = (label: string, about: string, smiles: string, ...ends: End[]): BuildingGroup => ({
  label,
  about,
  forms: [{ smiles, ends }],
});

/** No molecule can be put together from these in two ways, since functional groups never bond to each other. */
export const BUILDING_GROUPS = {
  CH3: group('–CH₃', 'methyl', 'C^', 'alkyl'),
  CH2: group('–CH₂–', 'methylene', 'C^*', 'alkyl', 'alkyl'),
  CH: group('>CH–', 'branch', 'C^(*)*', 'alkyl', 'alkyl', 'alkyl'),
  C: group('>C<', 'double branch', 'C^(*)(*)*', 'alkyl', 'alkyl', 'alkyl', 'alkyl'),
  'CH2=CH': group('–CH=CH₂', 'vinyl', 'C^=C', 'vinyl'),
  'CH=CH': group('–CH=CH–', 'alkene', 'C^=C*', 'vinyl', 'vinyl'),
  // A ring is numbered only after the place of its first bond, so that it never clashes with a ring put there.
  C6H5: group('–C₆H₅', 'phenyl', 'c^(cccc1)c1', 'ring'),
  C6H4: group('–C₆H₄–', 'para-phenylene', 'c^(cc1)ccc1*', 'ring', 'ring'),
  C6H11: group('–C₆H₁₁', 'cyclohexyl', 'C^(CCCC1)C1', 'ring'),
  OH: group('–OH', 'alcohol', 'O^', 'hetero'),
  O: group('–O–', 'ether', 'O^*', 'hetero', 'hetero'),
  CHO: group('–CHO', 'aldehyde', 'C^=O', 'carbonyl'),
  CO: group('>C=O', 'ketone', 'C^(=O)*', 'carbonyl', 'carbonyl'),
  COO: {
    label: '–COO–',
    about: 'ester',
    forms: [
      { smiles: 'C^(=O)O*', ends: ['carbonyl', 'hetero'] },
      { smiles: 'O^C(=O)*', ends: ['hetero', 'carbonyl'] },
    ],
  },
  COOH: group('–COOH', 'acid', 'C^(=O)O', 'carbonyl'),
  NH2: group('–NH₂', 'primary amine', 'N^', 'hetero'),
  NH: group('–NH–', 'secondary amine', 'N^*', 'hetero', 'hetero'),
  N: group('>N–', 'tertiary amine', 'N^(*)*', 'hetero', 'hetero', 'hetero'),
  CN: group('–C≡N', 'nitrile', 'C^#N', 'carbonyl'),
  CONMe2: group('–CON(CH₃)₂', 'dimethylamide', 'C^(=O)N(C)C', 'carbonyl'),
  NO2: group('–NO₂', 'nitro', '[N+]^(=O)[O-]', 'hetero'),
  S: group('–S–', 'sulfide', 'S^*', 'hetero', 'hetero'),
  Cl: group('–Cl', 'chloride', 'Cl^', 'halogen'),
  Br: group('–Br', 'bromide', 'Br^', 'halogen'),
} satisfies Record<string, BuildingGroup>;

export type GroupName = keyof typeof BUILDING_GROUPS;
export const GROUP_NAMES = Object.keys(BUILDING_GROUPS) as GroupName[];

/** `functional` counts every group but the four alkyl ones. `structures` is where a search stops. */
export const SIZE_LIMITS = {
  least: { label: 'Fewest groups', value: 2, min: 2, max: 16 },
  most: { label: 'Most groups', value: 8, min: 2, max: 16 },
  functional: { label: 'Most functional groups', value: 1, min: 0, max: 4 },
  structures: { label: 'Most molecules to build', value: 10_000, min: 1, max: 200_000 },
};

export type SizeLimits = Record<keyof typeof SIZE_LIMITS, number>;
