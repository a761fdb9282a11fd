// Making, replacing and removing the drawings of the open study.
import { isFreeForm } from '../../engine/flowsheet/codes';
import { applyEdit, type Edit } from '../../engine/flowsheet/edit';
import type { Drawing, Flowsheet } from '../../engine/flowsheet/flowsheet';
import { SFILES_LIMITS } from '../../engine/sfiles/error';
import { studyAround } from '../../engine/study/fromSfiles';
import type { Study } from '../../engine/study/schema';
import type { Alternative } from '../../engine/synthesis/results';
import { ask } from '../../worker/client';
import { currentSelection } from '../state/selection';
import { currentStudy, editStudy } from '../state/study';
import { drawingKey, goTo, notify, refit, select, useView } from '../state/view';
import { placed, tidied } from './placing';

export const currentDrawing = (): Drawing | undefined => currentSelection()?.drawing;

/** A tidy drawing of a flowsheet, with an id and a name that none of the others has. */
export function drawingOf(
  flowsheet: Flowsheet,
  others: readonly Drawing[] = [],
  name = 'My drawing',
  alternative?: Alternative,
): Drawing {
  let [serial, copy] = [1, 1];
  const numbered = (): string => (copy > 1 ? `${name} ${copy}` : name);
  while (others.some(({ id }) => id === `d${serial}`)) serial++;
  while (others.some((other) => other.name === numbered())) copy++;
  const { dialect, streams } = flowsheet;
  return {
    id: `d${serial}`,
    name: numbered(),
    ...(dialect && { dialect }),
    units: tidied(flowsheet, alternative),
    streams,
  };
}

function show({ id }: Drawing): void {
  goTo('Alternatives');
  select(drawingKey(id));
  useView.setState({ pinned: null });
  refit();
}

export function addDrawing(flowsheet: Flowsheet, name?: string, alternative?: Alternative): void {
  const drawing = drawingOf(flowsheet, currentStudy().drawings, name, alternative);
  editStudy((study) => (study.drawings = [...(study.drawings ?? []), drawing]));
  show(drawing);
}

const CORE = ['components', 'feeds', 'reactor', 'products', 'together', 'note'] as const;

/** Whether the study is the one that this drawing implies. */
export const isStudyOf = (study: Study, drawing: Drawing): boolean => hasCoreOf(study, studyAround(drawing));

/** Which outlet of a separation is at the top depends on the compounds, so the engine is asked. */
export const upright = (study: Study, flowsheet: Flowsheet): Promise<Flowsheet> =>
  ask((engine) => engine.upright(study, flowsheet)).then(
    (turned) => turned ?? flowsheet,
    () => flowsheet,
  );

/** A string holds no settings, so heaters and splitters keep those of the drawing that it replaces, in order. */
function withSettings(flowsheet: Flowsheet, replaced?: Drawing): Flowsheet {
  const old = replaced?.units.filter(({ code }) => isFreeForm(code)) ?? [];
  const units = flowsheet.units.map((unit) => {
    const at = old.findIndex(({ code }) => code === unit.code);
    if (at < 0) return unit;
    const [{ temperature, pressure, share }] = old.splice(at, 1);
    return { ...unit, temperature, pressure, share };
  });
  return { ...flowsheet, units };
}

async function setUpright(drawing: Drawing, gesture: string): Promise<void> {
  const turned = await upright(currentStudy(), drawing);
  const [now, before] = [currentStudy().drawings?.find(({ id }) => id === drawing.id), drawing].map((each) =>
    JSON.stringify(each),
  );
  if (now !== before || JSON.stringify(turned.units) === JSON.stringify(drawing.units)) return;
  storeDrawing(drawing, { ...turned, units: tidied(turned) }, gesture);
  refit();
}

const hasCoreOf = (study: Study, other: Study): boolean =>
  CORE.every((field) => JSON.stringify(study[field]) === JSON.stringify(other[field]));

/**
 * Draws a flowsheet that was typed or pasted, in place of `replaced` or as a new drawing. A study that has no
 * components, or only those that an earlier string gave it, takes the flowsheet's.
 */
export function drawWritten(flowsheet: Flowsheet, replaced?: Drawing): string {
  const before = currentStudy();
  const fresh = drawingOf(withSettings(flowsheet, replaced), before.drawings);
  const drawing = replaced ? { ...fresh, id: replaced.id, name: replaced.name } : fresh;
  const isUndefined =
    Object.keys(before.components).length === 0 || (replaced !== undefined && isStudyOf(before, replaced));
  editStudy((study) => {
    study.drawings = replaced
      ? study.drawings?.map((each) => (each.id === drawing.id ? drawing : each))
      : [...(study.drawings ?? []), drawing];
    if (!isUndefined || flowsheet.dialect === 'sfiles2') return;
    const implied = studyAround(flowsheet);
    for (const field of CORE) Object.assign(study, { [field]: implied[field] });
  }, `sfiles ${drawing.id}`);
  show(drawing);
  void setUpright(drawing, `sfiles ${drawing.id}`);
  return drawingKey(drawing.id);
}

/** Stores a new state of a drawing, as one step of undo. Units that have no place are given one. */
export function storeDrawing({ id }: Drawing, flowsheet: Flowsheet, gesture?: string): void {
  if (flowsheet.units.length > SFILES_LIMITS.units || flowsheet.streams.length > SFILES_LIMITS.streams) {
    notify({
      text: `A drawing holds at most ${SFILES_LIMITS.units} units and ${SFILES_LIMITS.streams} streams.`,
      tone: 'error',
    });
    return;
  }
  editStudy((study) => {
    const drawing = study.drawings?.find((each) => each.id === id);
    if (drawing) Object.assign(drawing, { units: placed(flowsheet), streams: flowsheet.streams });
  }, gesture);
}

export function changeDrawing(edit: Edit, gesture?: string): void {
  const drawing = currentDrawing();
  if (drawing) storeDrawing(drawing, applyEdit(drawing, edit), gesture);
}

export function removeDrawing({ id }: Drawing): void {
  editStudy((study) => {
    study.drawings = study.drawings?.filter((each) => each.id !== id);
    if (study.retrofit?.base === id) delete study.retrofit;
  });
}
