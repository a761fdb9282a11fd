// Tables 3 and 4 of Kong and Shah, Chem. Eng. Res. Des. 113 (2016). Prices are in $/mol, and date from 2015.

/** Each group's structure is reconstructed from the compounds in which the paper counts it. */
export const PUBLISHED_GROUPS = [
  { name: 'G1', structure: '–CH₃', price: 0.013 },
  { name: 'G2', structure: '–CH₂–', price: 0.023 },
  { name: 'G3', structure: '–CH₂– in a ring', price: 0.019 },
  { name: 'G4', structure: '=CH– in a ring', price: 0.028 },
  { name: 'G5', structure: '=CH– in an aromatic ring', price: 0.018 },
  { name: 'G6', structure: '=C< in a ring', price: 0.085 },
  { name: 'G7', structure: '=C< in an aromatic ring', price: 0.17 },
  { name: 'G8', structure: '>CH–', price: 0.085 },
  { name: 'G9', structure: '>CH– in a ring', price: 0.139 },
  { name: 'G10', structure: '>CH– in fused rings', price: 0.015 },
  { name: 'G11', structure: '=C<', price: 0.043 },
  { name: 'G12', structure: '=CH₂', price: 0.043 },
  { name: 'G13', structure: '>C<', price: 0.177 },
  { name: 'G14', structure: '>C< in a ring', price: 0.146 },
  { name: 'G15', structure: '>C< in fused rings', price: 0.146 },
  { name: 'G16', structure: '–O– in a ring', price: 0.041 },
  { name: 'G17', structure: '–OH', price: 0.014 },
  { name: 'G18', structure: '>C=O', price: 0.036 },
  { name: 'G19', structure: '>C=O in a ring', price: 0.036 },
];

export const MARKET_PRICES = [
  { name: 'cyclohexane', price: 0.126, groups: '6 G3' },
  { name: 'methylcyclohexane', price: 0.245, groups: 'G1, 5 G3, G9' },
  { name: 'methanol', price: 0.0256, groups: 'G1, G17' },
  { name: 'cyclohexanol', price: 0.25, groups: '5 G3, G9, G17' },
  { name: 'cyclohexene', price: 0.131, groups: '4 G3, 2 G4' },
  { name: 'd-limonene', price: 0.409, groups: '2 G1, 3 G3, G4, G6, G9, G11, G12' },
  { name: 'p-cymene', price: 0.537, groups: '3 G1, 4 G5, 2 G7, G8' },
  { name: 'cyclohexene oxide', price: 0.147, groups: '4 G3, 2 G10, G16' },
  { name: 'alpha-pinene oxide', price: 0.457, groups: '3 G1, 2 G3, 3 G10, G14, G15, G16' },
  { name: 'alpha-terpineol', price: 0.54, groups: '3 G1, 3 G3, G4, G6, G9, G13, G17' },
  { name: 'carvone', price: 0.451, groups: '2 G1, 2 G3, G4, G6, G9, G11, G12, G19' },
  { name: 'benzene', price: 0.109, groups: '6 G5' },
  { name: 'succinic anhydride', price: 0.15, groups: '2 G3, G16, 2 G19' },
  { name: 'cyclohexanone', price: 0.118, groups: '5 G3, G19' },
  { name: 'propane', price: 0.0529, groups: '2 G1, G2' },
  { name: 'n-butane', price: 0.0697, groups: '2 G1, 2 G2' },
  { name: 'itaconic acid', price: 0.208, groups: 'G2, G11, G12, 2 G17, 2 G18' },
];
