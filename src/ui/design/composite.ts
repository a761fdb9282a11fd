import type { Design } from '../../engine/design/results';

/** The groups that hold columns which are never solved stage by stage. */
export const shortcutOnly = (design: Design | undefined): string[] =>
  (design?.units ?? []).filter(({ code }) => /^(dl.|az|ps|dwc)/.test(code)).map(({ group }) => group);
