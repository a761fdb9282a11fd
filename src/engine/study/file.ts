import { InputError, messageOf } from '../errors';
import { parseStudy, type AnyStudy } from './kinds';
import type { PGraphStudy } from './pgraphSchema';

/** The largest study that is read, in bytes. Real ones are a few thousand. */
export const MAX_STUDY_BYTES = 4_000_000;

/** Text from UTF-8 or UTF-16, with or without a byte-order mark. Other encodings are refused, not guessed. */
export function decodeText(bytes: Uint8Array): string {
  if (bytes.length > MAX_STUDY_BYTES)
    throw new InputError(`The file is larger than ${MAX_STUDY_BYTES / 1e6} MB, the most that is read.`);
  const [first, second] = bytes;
  const little = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const big = (first === 0xfe && second === 0xff) || (first === 0 && second !== 0);
  try {
    return new TextDecoder(little ? 'utf-16le' : big ? 'utf-16be' : 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    throw new InputError('The file is not UTF-8 or UTF-16 text. Save it again as UTF-8.');
  }
}

export function readStudy(bytes: Uint8Array): AnyStudy {
  const text = decodeText(bytes);
  if (text.trim() === '') throw new InputError('The file is empty.');
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(messageOf(error))?.[1];
    const where = position === undefined ? '' : ` on line ${text.slice(0, Number(position)).split('\n').length}`;
    throw new InputError(`The study is not valid JSON${where}: ${messageOf(error).replace(/\s+/g, ' ')}.`);
  }
  return parseStudy(value);
}

/** Which of the P-graph programs' formats a text is in, if either. */
export function pgraphFormatOf(text: string): 'pgsx' | 'in' | null {
  if (/^\s*<(\?xml|!--|PGraph)/.test(text)) return 'pgsx';
  return /^[ \t]*(file_type[ \t]*=|material_to_operating_unit_flow_rates[ \t]*:)/im.test(text) ? 'in' : null;
}

/** Whether a text has a line with three numbers in cells of their own, as a table of hot and cold streams does. */
export const isHeatTable = (text: string): boolean =>
  !/^\s*[{[<]/.test(text) &&
  text
    .split(/[\r\n]/, 50)
    .some((line) => line.split(/[\s;,|"]+/).filter((cell) => /^[−-]?\d[\d.]*(e[+-]?\d+)?$/i.test(cell)).length > 2);

const CODE_PAGE_NOTE =
  'The file is not UTF-8, and was read as Windows-1252. Check the names that have accents or symbols.';

/** As `decodeText`, but a P-graph file may also be in the code page in which Windows programs save it. */
export function decodeFile(bytes: Uint8Array): { text: string; note?: string } {
  try {
    return { text: decodeText(bytes) };
  } catch (error) {
    if (bytes.length > MAX_STUDY_BYTES) throw error;
    // Unless it streams, Node takes this encoding for Latin-1, which has no euro sign.
    const text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
    if (!pgraphFormatOf(text)) throw error;
    return { text, note: CODE_PAGE_NOTE };
  }
}

/** A study from a file of any format. The readers of other programs' files are loaded when one is met. */
export async function readStudyFile(bytes: Uint8Array): Promise<AnyStudy> {
  const { text, note } = decodeFile(bytes);
  const format = pgraphFormatOf(text);
  const noted = (study: PGraphStudy): AnyStudy =>
    parseStudy(note ? { ...study, notes: [note, ...(study.notes ?? [])] } : study);
  if (format === 'pgsx') return noted((await import('./pgraphFiles/readStudio')).readStudio(text));
  if (format === 'in') return noted((await import('./pgraphFiles/readSolverInput')).readSolverInput(text));
  if (isHeatTable(text)) return (await import('./heatTable')).heatStudyFrom(text);
  return readStudy(bytes);
}

export const writeStudy = (study: AnyStudy): string => `${JSON.stringify(study, null, 2)}\n`;
