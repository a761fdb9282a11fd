/** The techniques that the generator designs, by the kind of equipment, which also gives their colour in the charts. */
export const TECHNIQUE_KINDS: Record<string, string> = {
  dl: 'column',
  fl: 'drum',
  cz: 'crystalliser',
  dc: 'drum',
  lm: 'membrane',
  gm: 'membrane',
  pv: 'membrane',
  ms: 'adsorber',
  ga: 'adsorber',
  la: 'adsorber',
  ed: 'solvent',
  az: 'solvent',
  ll: 'solvent',
  ab: 'solvent',
  ps: 'column',
  dwc: 'column',
  dllm: 'hybrid',
  dlgm: 'hybrid',
  dlpv: 'hybrid',
  dlad: 'hybrid',
  dlcz: 'hybrid',
  czm: 'hybrid',
};

export const TECHNIQUE_CODES = Object.keys(TECHNIQUE_KINDS);

export const usesMaterial = (code: string): boolean => ['membrane', 'adsorber'].includes(TECHNIQUE_KINDS[code]);
