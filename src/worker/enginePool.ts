import { wrap } from 'comlink';
import type { Progress, Report } from '../engine/optimization/progress';
import type { EngineApi } from './api';
import { newWorker, type Engine } from './client';
import { Pool } from './pool';

/** A pool of engines, apart from the one that keeps the open study solved. Close it when the work is done. */
export const enginePool = (size?: number, report?: Report): Pool<Engine> =>
  new Pool((died) => {
    const worker = newWorker();
    worker.addEventListener('error', () => died(new Error('A worker stopped. Start again.')));
    worker.addEventListener(
      'message',
      ({ data }: MessageEvent<{ progress?: Progress }>) => data.progress && report?.(data.progress),
    );
    return { api: wrap<EngineApi>(worker), end: () => worker.terminate() };
  }, size);
