import { expose } from 'comlink';
import type { Progress } from '../engine/optimization/progress';
import { prepareFor } from '../engine/study/prepare';
import { EngineApi } from './api';

const REPORT_EVERY_MS = 100;

let reportedAt = 0;

/** A message leaves a worker at once, even while it computes. */
function report(progress: Progress): void {
  if (performance.now() - reportedAt < REPORT_EVERY_MS) return;
  reportedAt = performance.now();
  self.postMessage({ progress });
}

/** Every question first loads what the study in it needs, so that the engine can resolve it without waiting. */
const prepared = (api: EngineApi): EngineApi =>
  new Proxy(api, {
    get:
      (_, name: keyof EngineApi) =>
      async (...question: unknown[]): Promise<unknown> => {
        await prepareFor(question[0]);
        return Reflect.apply(api[name], api, question);
      },
  });

// The page passes its address as the worker's name.
expose(prepared(new EngineApi(self.name, report)));
