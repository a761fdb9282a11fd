import { wrap } from 'comlink';
import type { EngineApi } from './api';
import { newWorker, type Engine } from './client';
import { Pool } from './pool';

/** A pool of engines, apart from the one that keeps the open study solved. Close it when the work is done. */
export const enginePool = (size?: number): Pool<Engine> =>
  new Pool((died) => {
    const worker = newWorker();
    worker.addEventListener('error', () => died(new Error('A worker stopped. Start again.')));
    return { api: wrap<EngineApi>(worker), end: () => worker.terminate() };
  }, size);
