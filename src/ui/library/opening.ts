import { InputError } from '../../engine/errors';
import type { Flowsheet } from '../../engine/flowsheet/flowsheet';
import { SfilesError } from '../../engine/sfiles/error';
import { readSfiles } from '../../engine/sfiles/read';
import { EXAMPLES } from '../../engine/study/examples';
import {
  decodeFile,
  isHeatTable,
  MAX_STUDY_BYTES,
  pgraphFormatOf,
  readStudy,
  readStudyFile,
} from '../../engine/study/file';
import { studyAround } from '../../engine/study/fromSfiles';
import { readFragment } from '../../engine/study/link';
import { parseStudy, type AnyStudy } from '../../engine/study/kinds';
import { baseCaseOf, type Study } from '../../engine/study/schema';
import { drawingOf, upright } from '../editor/drawings';
import { currentStudy, emptyStudy, replaceStudy, useStudyStore } from '../state/study';
import { complain, drawingKey, FRESH_VIEW, notify, useView, type Step } from '../state/view';
import { bind, hasUnsavedWork, save, setFragment, tabEntry, useSaving } from './autosave';
import { keepPlace, lastPlace } from './place';
import { listEntries, type Entry } from './shelf';

interface Opening {
  entry?: Entry;
  step?: Step;
  selected?: string | null;
  /** What the address bar shows, so that a reload opens the same. */
  fragment?: string;
}

/** A file of strings opens with this many of them as drawings. */
const MOST_STRINGS = 50;

function open(study: AnyStudy, { entry, step, selected, fragment = '' }: Opening = {}): void {
  const before = currentStudy();
  const isLost = hasUnsavedWork() && useSaving.getState().problem !== null;
  bind(study, entry);
  setFragment(fragment);
  // A study that names a base case opens on its retrofit, and one with heat settings on those, unless something else is asked for.
  const base = study.kind === 'synthesis' && !selected ? baseCaseOf(study) : undefined;
  useView.setState({
    ...FRESH_VIEW,
    step: step ?? (base || (!selected && 'heat' in study) ? 'Improve' : 'Alternatives'),
    selected: base ? drawingKey(base.id) : (selected ?? null),
  });
  replaceStudy(study);
  if (isLost)
    notify({
      text: `“${before.title ?? 'Untitled'}” could not be saved.`,
      tone: 'error',
      action: { label: 'Go back to it', run: () => openAndKeep(before) },
    });
}

export function openAndKeep(study: AnyStudy, opening?: Opening): void {
  open(study, opening);
  save();
}

export const openNew = (study: AnyStudy): void => open(study, { step: 'Define' });

export const openEntry = (entry: Entry): void => open(parseStudy(entry.study), { entry });

async function fetchExample(name: string): Promise<AnyStudy> {
  if (!EXAMPLES.some((example) => example.name === name)) throw new InputError(`There is no example "${name}".`);
  const response = await fetch(`examples/${name}.json`).catch(() => null);
  if (!response?.ok) throw new InputError('The example could not be loaded. Check the connection.');
  return readStudy(new Uint8Array(await response.arrayBuffer()));
}

export const openExample = (name: string): Promise<void> =>
  fetchExample(name).then((study) => open(study, { fragment: `example=${name}` }), complain);

/** The study around the first flowsheet, with all of them as drawings. */
function studyOf(flowsheets: Flowsheet[], title: string): Study {
  const study = { ...studyAround(flowsheets[0]), title, drawings: [] as NonNullable<Study['drawings']> };
  for (const flowsheet of flowsheets) study.drawings.push(drawingOf(flowsheet, study.drawings, 'Drawing'));
  return study;
}

const FIRST_DRAWING = drawingKey('d1');

export const openFlowsheet = (flowsheet: Flowsheet): void =>
  openAndKeep(studyOf([flowsheet], 'Flowsheet from SFILES'), { selected: FIRST_DRAWING });

/** Says what is wrong with a string and where, and offers its repair to `retry`. */
export function complainOfSfiles(error: unknown, source: string, retry?: (text: string) => void): void {
  if (!(error instanceof SfilesError)) return complain(error);
  const { repair, position, message } = error;
  const action = repair && retry ? { label: 'Repair it', run: () => retry(repair) } : undefined;
  notify({ text: `${source}, character ${position + 1}: ${message}`, tone: 'error', action });
}

function openStrings(text: string, title: string): void {
  const lines = text.split(/\r\n|\r|\n/).flatMap((line, at) => (line.trim() ? [{ line, number: at + 1 }] : []));
  const flowsheets: Flowsheet[] = [];
  let fault: (() => void) | undefined;
  for (const { line, number } of lines.slice(0, MOST_STRINGS)) {
    try {
      flowsheets.push(readSfiles(line));
    } catch (error) {
      fault ??= () => complainOfSfiles(error, `${title}, line ${number}`);
    }
  }
  if (flowsheets.length > 0) openAndKeep(studyOf(flowsheets, title), { selected: FIRST_DRAWING });
  if (lines.length > MOST_STRINGS)
    notify({ text: `The file has ${lines.length} strings, and the first ${MOST_STRINGS} are drawn.`, tone: 'info' });
  fault?.();
}

/** Opens a study file, a P-graph file, or a text file with an SFILES string on each line. */
export async function openFile(file: File): Promise<void> {
  try {
    const bytes = new Uint8Array(await file.slice(0, MAX_STUDY_BYTES + 1).arrayBuffer());
    const { text } = decodeFile(bytes);
    if (pgraphFormatOf(text) || isHeatTable(text))
      openAndKeep({ title: file.name.replace(/\.\w+$/, ''), ...(await readStudyFile(bytes)) });
    else if (text.includes('(') && !/^\s*[{[]\s*["{]/.test(text)) openStrings(text, file.name);
    else openAndKeep(readStudy(bytes));
  } catch (error) {
    complain(error);
  }
}

/** Opens what a fragment asks for, beside the visitor's own work. A bad one changes nothing. */
async function openFragment(fragment: string): Promise<void> {
  try {
    const target = readFragment(fragment);
    if (target?.kind === 'example') open(await fetchExample(target.name), { fragment });
    else if (target?.kind === 'study') open(target.study, { fragment, selected: target.show });
    else if (target) {
      const flowsheet = readSfiles(target.sfiles);
      const study = studyOf([flowsheet], target.title ?? 'Flowsheet from SFILES');
      for (const letter of Object.keys(study.components)) study.components[letter] = target.compounds[letter] ?? null;
      if (Object.keys(target.compounds).length > 0)
        study.drawings = [drawingOf(await upright(study, flowsheet), [], 'Drawing')];
      open(study, { fragment, selected: FIRST_DRAWING });
    }
  } catch (error) {
    setFragment('');
    const others = fragment.slice(Math.max(fragment.search(/&\w+=|$/), 0));
    complainOfSfiles(error, 'The SFILES of this link', (repair) => void openFragment(`sfiles=${repair}${others}`));
  }
}

/** Opens the entry that this tab had open, or the newest, or on a first visit the benzene example. */
export async function openLatest(): Promise<void> {
  const { notice } = useView.getState();
  const entries = (await listEntries().catch(() => [])).filter(({ deleted }) => !deleted);
  const entry = entries.find(({ id }) => id === tabEntry()) ?? entries.at(0);
  try {
    if (entry) open(parseStudy(entry.study), { entry, ...(entry.id === tabEntry() && lastPlace()) });
    else open(await fetchExample('hda'));
    notify(notice);
  } catch (error) {
    open(emptyStudy(), { step: 'Define' });
    complain(error);
  }
}

export async function startUp(): Promise<void> {
  addEventListener('hashchange', () => void openFragment(location.hash.slice(1)));
  await openFragment(location.hash.slice(1));
  if (useStudyStore.getState().opened === 0) await openLatest();
  keepPlace();
}
