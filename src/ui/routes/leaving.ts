import { parseStudy } from '../../engine/study/kinds';
import type { RoutesStudy } from '../../engine/study/routesSchema';
import type { Study } from '../../engine/study/schema';
import { tabEntry } from '../library/autosave';
import { openAndKeep, openEntry } from '../library/opening';
import { listEntries } from '../library/shelf';
import { notify } from '../state/view';

/** Opens a step as a synthesis, and offers the way back: to the saved study if there is one, and otherwise to a copy. */
export function openStep(synthesis: Study, routes: RoutesStudy): void {
  const id = tabEntry();
  const back = async (): Promise<void> => {
    const entry = (await listEntries().catch(() => [])).find((each) => each.id === id && !each.deleted);
    if (entry && JSON.stringify(parseStudy(entry.study)) === JSON.stringify(parseStudy(routes))) openEntry(entry);
    else openAndKeep(routes);
  };
  openAndKeep(synthesis);
  notify({
    text: `This is a step of “${routes.title ?? 'Untitled'}”.`,
    tone: 'info',
    lasting: true,
    action: { label: 'Back to the routes', run: () => void back() },
  });
}
