import type { Design } from '../../engine/design/results';
import { hasShortcutColumns } from '../../engine/flowsheet/codes';

/** The groups that hold columns which are never solved stage by stage. */
export const shortcutOnly = (design: Design | undefined): string[] =>
  (design?.units ?? []).filter(({ code }) => hasShortcutColumns(code)).map(({ group }) => group);
