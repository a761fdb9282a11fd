// The words of a solvent selection, which the page and the command line share.
import { GJ_PER_HOUR, HOUR } from '../units/constants';
import { significant } from '../units/format';

/** `unit` is where the solvent works, and `first` is what the first key does there. */
export const USES = {
  extractive: { code: 'ed', label: 'Extractive distillation', unit: 'Extractive column', first: 'goes overhead' },
  extraction: { code: 'll', label: 'Extraction', unit: 'Extractor', first: 'is extracted' },
  entrainer: { code: 'az', label: 'Azeotropic distillation', unit: 'Entrainer column', first: null },
  absorption: { code: 'ab', label: 'Absorption', unit: 'Absorber', first: null },
} as const;

export type Use = keyof typeof USES;
export const USE_NAMES = Object.keys(USES) as [Use, ...Use[]];

const STAGES = { label: 'Stages', unit: '', size: 1 };
const REFLUX = { label: 'Reflux', unit: '', size: 1 };
const DUTY = { label: 'Duty', unit: 'GJ/h', size: GJ_PER_HOUR };

/** Xu's eight properties, in the order of his Table 2. Less is better in each. `size` is the unit's in SI. */
export const PROPERTIES = {
  flow: { part: 'unit', label: 'Solvent', unit: 'kmol/h', size: 1 / HOUR },
  stages: { part: 'unit', ...STAGES },
  reflux: { part: 'unit', ...REFLUX },
  duty: { part: 'unit', ...DUTY },
  recoveryStages: { part: 'recovery', ...STAGES },
  recoveryReflux: { part: 'recovery', ...REFLUX },
  recoveryDuty: { part: 'recovery', ...DUTY },
  boilingPoint: { part: 'solvent', label: 'Boils at', unit: 'K', size: 1 },
} as const;

export type Property = keyof typeof PROPERTIES;
export const PROPERTY_NAMES = Object.keys(PROPERTIES) as Property[];

/** In SI. A use has only some: an extractor has no reflux, say. */
export type Properties = Partial<Record<Property, number>>;

export function propertyText(name: Property, value = NaN): string {
  const { size, label } = PROPERTIES[name];
  return label === REFLUX.label && value < 0.01 ? '<0.01' : significant(value / size);
}

/** Why solvents are rejected, the nearest misses first. */
export const GROUNDS = {
  azeotrope: 'Forms a new azeotrope',
  twoLiquids: 'Forms an unwanted second liquid',
  miscible: 'Forms no second liquid',
  weak: 'Too weak',
  overhead: 'Cannot be kept out of the distillate',
  recovery: 'Cannot be recovered',
  design: 'No design was found',
  reactive: 'May react or decompose',
  learned: 'Needs machine-learned parameters',
  parameters: 'Parameters are missing',
  doubtful: 'Parameters are not credible',
  solid: 'Solid',
  light: 'Boils too low',
  heavy: 'Boils too high',
} as const;

export type RejectionGround = keyof typeof GROUNDS;

/** These grounds rest on the activity model, and not on measured constants. */
export const PREDICTED_GROUNDS: readonly RejectionGround[] = [
  'azeotrope',
  'twoLiquids',
  'miscible',
  'weak',
  'overhead',
];

/** What to try on a solvent that a model has rejected. */
export function adviceOn({ ground, predictedBy }: { ground: RejectionGround; predictedBy?: string }): string {
  if (!predictedBy) return '';
  const model = predictedBy === 'NRTL' ? 'your own NRTL parameters' : 'the NRTL model';
  if (ground === 'overhead') return `Try ${model}, or a lower purity with more solvent loss in the assumptions.`;
  return `Try ${model}${ground === 'weak' ? ', or a lower purity' : ''}.`;
}

/** What an extraction delivers, by mole. */
export interface Purities {
  extract: number;
  raffinate: number;
}

/** "12 of 766 candidates part acetone and methanol by extractive distillation". */
export function headline(found: {
  use: Use;
  pair: string[];
  tried: number;
  rejected: unknown[];
  concentrating?: number;
}): string {
  const { use, pair, tried, rejected, concentrating = 0 } = found;
  const count = tried - rejected.length - concentrating;
  const task = `${pair.join(' and ')} by ${USES[use].label.toLowerCase()}`;
  if (tried === 1)
    return `The candidate ${count ? 'parts' : concentrating ? 'only concentrates' : 'does not part'} ${task}`;
  const others = concentrating ? `; ${concentrating} only ${concentrating > 1 ? 'concentrate' : 'concentrates'}` : '';
  return `${count || 'None'} of ${tried} candidates ${count > 1 ? 'part' : 'parts'} ${task}${others}`;
}
