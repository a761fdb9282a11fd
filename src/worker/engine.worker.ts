import { expose } from 'comlink';
import type { Progress } from '../engine/optimization/progress';
import { prepareFor } from '../engine/study/prepare';
import { EngineApi } from './api';

const REPORT_EVERY_MS = 100;

/** After sending a result so far, the worker computes for this many times as long before it sends another. */
const REST = 20;

let [reportedAt, restsUntil] = [0, 0];
let sent: Progress | undefined;

/** A message leaves a worker at once, even while it computes. A better result is not held back, as a silence may follow. */
function report(progress: Progress, soFar?: () => unknown): void {
  const now = performance.now();
  const carried = now >= restsUntil ? soFar : undefined;
  const isNews = carried && (progress.best !== sent?.best || progress.task !== sent?.task);
  if (!isNews && now - reportedAt < REPORT_EVERY_MS) return;
  reportedAt = now;
  self.postMessage({ progress, soFar: carried?.() });
  if (carried) [sent, restsUntil] = [progress, now + REST * (performance.now() - now)];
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
