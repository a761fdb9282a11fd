import { wrap, type Remote } from 'comlink';
import type { Progress, Report } from '../engine/optimization/progress';
import type { EngineApi } from './api';

export type Engine = Remote<EngineApi>;

interface Session {
  worker: Worker;
  engine: Engine;
  /** Settles when the worker is ended on purpose, and fails if it dies. */
  ended: Promise<typeof ENDED>;
  end(): void;
}

const ENDED = Symbol('ended');

let session: Session | null = null;

let listener: Report | undefined;

/** Has the engine's reports of progress passed to `report`. */
export function hearProgress(report: Report): void {
  listener = report;
}

export const newWorker = (): Worker =>
  new Worker(
    new URL('./engine.worker.ts', import.meta.url),
    /* @vite-ignore */ { type: 'module', name: new URL('.', document.baseURI).href },
  );

function start(): Session {
  const worker = newWorker();
  worker.addEventListener('message', ({ data }: MessageEvent<{ progress?: Progress; soFar?: unknown }>) => {
    if (data.progress && session?.worker === worker)
      listener?.(data.progress, data.soFar ? () => data.soFar : undefined);
  });
  let end = (): void => undefined;
  const ended = new Promise<typeof ENDED>((resolve, reject) => {
    end = () => resolve(ENDED);
    worker.addEventListener('error', () => {
      worker.terminate();
      if (session?.worker === worker) session = null;
      reject(new Error('The engine stopped. Edit anything to start it again.'));
    });
  });
  return { worker, engine: wrap<EngineApi>(worker), ended, end };
}

/**
 * Asks the engine. If the worker is ended in the meantime the question goes to the next one, unless it is
 * no longer `wanted`; then the answer is undefined.
 */
export async function ask<T>(
  question: (engine: Engine) => Promise<T>,
  wanted = (): boolean => true,
): Promise<T | undefined> {
  while (wanted()) {
    const { engine, ended } = (session ??= start());
    const answer = await Promise.race([question(engine), ended]);
    if (answer !== ENDED) return wanted() ? answer : undefined;
  }
  return undefined;
}

/** A computation blocks its worker, so the only way to stop it is to end the worker. */
export function cancelWork(): void {
  session?.worker.terminate();
  session?.end();
  session = null;
}
