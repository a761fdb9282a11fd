import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError, messageOf } from '../engine/errors';
import type { Highs } from '../engine/optimization/highs';
import { EXAMPLES } from '../engine/study/examples';
import { readStudy, readStudyFile } from '../engine/study/file';
import { prepareFor } from '../engine/study/prepare';
import { StudyRunner } from '../engine/study/runner';
import type { AnyStudy } from '../engine/study/kinds';
import { loadDatabank, type Databank } from '../engine/thermo/databank';

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

let solver: Promise<Highs> | undefined;

export const loadHighs = (): Promise<Highs> => (solver ??= import('highs').then(({ default: load }) => load()));

/** `assets` is the folder that holds the databank and the examples. */
export const openDatabank = (assets: string): Promise<Databank> =>
  loadDatabank(async (file) => JSON.parse(await readFile(join(assets, 'databank', file), 'utf8')) as unknown);

export const openRunner = async (assets: string): Promise<StudyRunner> =>
  new StudyRunner(await openDatabank(assets), loadHighs);

/** The bytes of a file, or of standard input for "-". */
export async function readInput(path: string): Promise<Uint8Array> {
  try {
    return path === '-' ? Buffer.concat(await process.stdin.toArray()) : await readFile(path);
  } catch (error) {
    throw new InputError(
      `Cannot read "${path}": ${FILE_FAULTS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error)}.`,
    );
  }
}

/** A study from a file or from `example:NAME`, ready to be solved. */
export async function openStudy(reference: string, assets: string): Promise<AnyStudy> {
  const study = await findStudy(reference, assets);
  await prepareFor(study);
  return study;
}

async function findStudy(reference: string, assets: string): Promise<AnyStudy> {
  const name = /^example:(.*)$/s.exec(reference)?.[1];
  if (name === undefined) return readStudyFile(await readInput(reference));
  if (!EXAMPLES.some((example) => example.name === name)) {
    throw new InputError(
      `There is no example "${name}". The examples are ${EXAMPLES.map((example) => example.name).join(', ')}.`,
    );
  }
  return readStudy(await readInput(join(assets, 'examples', `${name}.json`)));
}
