import { gasAdsorption, liquidAdsorption, molecularSieve } from './adsorption';
import { columnWithCrystalliser, membraneWithCrystalliser } from './crystalHybrids';
import { crystallisation } from './crystallisation';
import { decanter } from './decanter';
import { distillation } from './distillation';
import { dividingWall } from './dividingWall';
import { flashDrum } from './flash';
import { COLUMN_HYBRIDS } from './hybrids';
import { gasMembrane, liquidMembrane, pervaporation } from './membranes';
import { pressureSwing } from './pressureSwing';
import { absorption } from './solvents/absorption';
import { azeotropicDistillation } from './solvents/azeotropic';
import { extraction } from './solvents/extraction';
import { extractiveDistillation } from './solvents/extractive';
import type { Finding, Screen, Technique } from './technique';

/** The techniques that are designed, costed and combined into flowsheets. */
export const TECHNIQUES: readonly Technique[] = [
  distillation,
  flashDrum,
  crystallisation,
  decanter,
  liquidMembrane,
  gasMembrane,
  pervaporation,
  molecularSieve,
  gasAdsorption,
  liquidAdsorption,
  extractiveDistillation,
  azeotropicDistillation,
  extraction,
  absorption,
  pressureSwing,
  dividingWall,
  ...COLUMN_HYBRIDS,
  columnWithCrystalliser,
  membraneWithCrystalliser,
];

const BY_CODE = new Map(TECHNIQUES.map((technique) => [technique.code, technique]));

export const techniqueOf = (code: string): Technique | undefined => BY_CODE.get(code);

const NEEDS_SOLVENT: Finding = { answer: 'unknown', reason: 'It depends on finding a solvent.' };

/** The other techniques of Tula's Table H1. The screening reports them, and no flowsheet uses them. */
export const SCREENED_ONLY: readonly Screen[] = [
  { code: 'stripping', name: 'stripping', ratios: {}, condition: () => NEEDS_SOLVENT },
  { code: 'leaching', name: 'leaching', ratios: { solubilityParameter: 1 }, condition: () => NEEDS_SOLVENT },
  { code: 'cryogenic', name: 'cryogenic distillation', ratios: { Tb: 1.12, Psat: 1.8 } },
  { code: 'condensation', name: 'partial condensation', ratios: { Tb: 1.9 } },
  { code: 'sublimation', name: 'sublimation or desublimation', ratios: { Pt: 30, Tt: 1.1 } },
  { code: 'microfiltration', name: 'microfiltration', ratios: { kineticDiameter: 2, Mw: 1.9 } },
  { code: 'ultrafiltration', name: 'ultrafiltration', ratios: { kineticDiameter: 2, Mw: 1.7 } },
  {
    code: 'ion-exchange',
    name: 'ion exchange',
    ratios: {},
    condition: () => ({ answer: 'no', reason: 'It needs ions, and these are neutral molecules.' }),
  },
];
