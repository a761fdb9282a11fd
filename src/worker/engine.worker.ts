import { expose } from 'comlink';
import type { Progress } from '../engine/optimization/progress';
import { EngineApi } from './api';

const REPORT_EVERY_MS = 100;

let reportedAt = 0;

/** A message leaves a worker at once, even while it computes. */
function report(progress: Progress): void {
  if (performance.now() - reportedAt < REPORT_EVERY_MS) return;
  reportedAt = performance.now();
  self.postMessage({ progress });
}

// The page passes its address as the worker's name.
expose(new EngineApi(self.name, report));
