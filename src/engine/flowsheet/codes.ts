/** The name of every separation that a flowsheet can hold, by its SFILES code. */
export const SEPARATION_NAMES: Record<string, string> = {
  dl: 'distillation',
  fl: 'flash',
  cz: 'crystallisation',
  lm: 'liquid membrane',
  gm: 'gas membrane',
  pv: 'pervaporation',
  ms: 'molecular sieve',
  ga: 'gas adsorption',
  la: 'liquid adsorption',
  dc: 'decanter',
  ab: 'absorption',
  ed: 'extractive distillation',
  az: 'azeotropic distillation',
  ll: 'extraction',
  ps: 'pressure swing',
  dllm: 'column with liquid membrane',
  dlgm: 'column with gas membrane',
  dlpv: 'column with pervaporation',
  dlad: 'column with adsorption',
  dlcz: 'column with crystalliser',
  czm: 'membrane with crystalliser',
  dwc: 'dividing-wall column',
};

/** The techniques that each hybrid holds. Where its material decides between two, both are listed. */
const HYBRID_PARTS = new Map([
  ['dllm', ['dl', 'lm']],
  ['dlgm', ['dl', 'gm']],
  ['dlpv', ['dl', 'pv']],
  ['dlad', ['dl', 'la', 'ms']],
  ['dlcz', ['dl', 'cz']],
  ['czm', ['cz', 'pv', 'lm']],
]);

/** Whether a unit of `code` is one of `technique`, or holds one. */
export const holdsTechnique = (code: string, technique: string): boolean =>
  code === technique || (HYBRID_PARTS.get(code)?.includes(technique) ?? false);

/** Whether a unit holds columns that are never solved stage by stage. */
export const hasShortcutColumns = (code: string): boolean => /^(dl.|az|ps|dwc)/.test(code);

const OTHER_NAMES: Record<string, string> = {
  i: 'feed',
  o: 'outlet',
  m: 'mixer',
  rx: 'reactor',
  hx: 'heater or cooler',
  sp: 'splitter',
};

/** Other spellings found in the literature. */
const ALIASES: Record<string, string> = {
  '': 'dl',
  r: 'rx',
  re: 'rx',
  cr: 'cz',
  crs: 'cz',
  lmem: 'lm',
  gmem: 'gm',
  ad: 'la',
  de: 'dc',
};

export const isSeparation = (code: string): boolean => Object.hasOwn(SEPARATION_NAMES, code);

/** Separations that bring in a solvent. */
export const usesSolvent = (code: string): boolean => ['ed', 'az', 'll', 'ab'].includes(code);

/** Units that no generated flowsheet has. A drawing with one is balanced as it is drawn, and not ranked. */
export const isFreeForm = (code: string): boolean => code === 'hx' || code === 'sp';

/** The standard spelling of a code, or null if there is no such unit. */
export function standardCode(written: string): string | null {
  const code = Object.hasOwn(ALIASES, written) ? ALIASES[written] : written;
  return isSeparation(code) || Object.hasOwn(OTHER_NAMES, code) ? code : null;
}

export const unitName = (code: string): string =>
  isSeparation(code) ? SEPARATION_NAMES[code] : Object.hasOwn(OTHER_NAMES, code) ? OTHER_NAMES[code] : code;
