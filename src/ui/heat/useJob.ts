import { useEffect, useState } from 'react';
import { messageOf } from '../../engine/errors';
import type { Progress } from '../../engine/optimization/progress';
import type { Engine } from '../../worker/client';
import { enginePool } from '../../worker/enginePool';
import { PoolClosed, type Pool } from '../../worker/pool';

export interface Job<T> {
  status: 'idle' | 'running' | 'done' | 'cancelled';
  progress?: Progress;
  /** The last result. It stays while the next is worked out. */
  value?: T;
  error?: string;
}

/** `show` puts up an early result. */
export type Work<T> = (engine: Engine, show: (value: T) => void) => Promise<T>;

export interface JobControls<T> {
  /** Ends the work before it, if that is still running. */
  start(work: Work<T>): void;
  cancel(): void;
  /** Ends the work, and forgets its result. */
  clear(): void;
}

function controlsOf<T>(setJob: (change: (job: Job<T>) => Job<T>) => void): JobControls<T> & { close(): void } {
  const update = (change: Partial<Job<T>>): void => setJob((job) => ({ ...job, ...change }));
  let pool: Pool<Engine> | null = null;
  let running: object | null = null;
  const close = (): void => {
    pool?.close();
    [pool, running] = [null, null];
  };
  const stop = (): void => void (running && close());
  return {
    close,
    start(work) {
      stop();
      const own = (running = {});
      const ifCurrent = (change: Partial<Job<T>>): void => void (running === own && update(change));
      update({ status: 'running', progress: undefined, error: undefined });
      (pool ??= enginePool(1, (progress) => update({ progress })))
        .run((engine) => work(engine, (value) => ifCurrent({ value })))
        .then(
          (value) => {
            ifCurrent({ status: 'done', value });
            if (running === own) running = null;
          },
          (error: unknown) => {
            if (error instanceof PoolClosed || running !== own) return;
            update({ status: 'done', value: undefined, error: messageOf(error) });
            close();
          },
        );
    },
    cancel() {
      stop();
      update({ status: 'cancelled' });
    },
    clear() {
      stop();
      setJob(() => ({ status: 'idle' }));
    },
  };
}

/** Long work in a worker of its own, so that the study stays live beside it. The controls never change. */
export function useJob<T>(): [Job<T>, JobControls<T>] {
  const [job, setJob] = useState<Job<T>>({ status: 'idle' });
  const [controls] = useState(() => controlsOf(setJob));
  useEffect(() => controls.close, [controls]);
  return [job, controls];
}
