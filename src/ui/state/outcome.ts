import { create } from 'zustand';
import { messageOf } from '../../engine/errors';
import type { Progress } from '../../engine/optimization/progress';
import type { Outcome } from '../../engine/study/runner';
import { ask, cancelWork, hearProgress } from '../../worker/client';
import { useStudyStore } from './study';
import { useView } from './view';

/** A run that has taken longer than this is cancelled by an edit; a shorter one costs less to wait for. */
const PATIENCE_MS = 400;

interface Solved {
  /** Null until the open study has been looked at once. */
  outcome: Outcome | null;
  busy: boolean;
  /** The last report of the solve that is running. */
  progress?: Progress;
  /** The user stopped the solve, and has edited nothing since. */
  cancelled?: boolean;
}

export const useSolved = create<Solved>(() => ({ outcome: null, busy: true }));

export const useOutcome = (): Outcome | null => useSolved(({ outcome }) => outcome);

/** The result of a study that is no synthesis, in the type that its solver gives. */
export const useComputed = <R>(): R | null => useSolved(({ outcome }) => (outcome?.computed ?? null) as R | null);

export function useIssue(path: string): string | undefined {
  return useSolved(
    ({ outcome }) =>
      [...(outcome?.issues ?? []), ...(outcome?.assessmentIssues ?? [])].find((issue) => issue.path === path)?.message,
  );
}

/** The last result that the running solve has reported, if its kind reports any. */
let resultSoFar: unknown;

/** Ends the solve that is running, and keeps what it has found. The results from before the last edit are not this study's, and go. */
export function stopSolving(): void {
  const components = useSolved.getState().outcome?.components ?? [];
  const failure = resultSoFar ? null : 'The solve was cancelled.';
  const outcome = { issues: [], components, failure, result: null, reviews: {}, computed: resultSoFar };
  useSolved.setState({ outcome, busy: false, progress: undefined, cancelled: true });
  cancelWork();
}

export const solveAgain = (): void => useSolved.setState({ cancelled: false });

/** Solves the study whenever it changes. Only the newest request is answered. */
export function keepSolving(): void {
  let [newest, begun, running, startedAt, hasReported] = [0, 0, false, 0, false];
  let timer: number | undefined;

  async function run(): Promise<void> {
    const request = (begun = newest);
    [running, startedAt, hasReported] = [true, performance.now(), false];
    const [{ study }, { top }] = [useStudyStore.getState(), useView.getState()];
    const outcome = await ask(
      (engine) => engine.examine(study, top),
      () => request === newest && !useSolved.getState().cancelled,
    ).catch((error: unknown): Outcome => {
      return {
        issues: [],
        components: useSolved.getState().outcome?.components ?? [],
        failure: messageOf(error),
        result: null,
        reviews: {},
      };
    });
    running = false;
    clearTimeout(timer);
    if (request === newest && outcome) useSolved.setState({ outcome, busy: false, progress: undefined });
    else if (!useSolved.getState().cancelled) void run();
  }

  function request(): void {
    newest++;
    resultSoFar = undefined;
    useSolved.setState({ busy: true, progress: undefined, cancelled: undefined });
    clearTimeout(timer);
    // The first run also loads the databank, which a new worker would only have to do again.
    if (!running) void run();
    else if (useSolved.getState().outcome || hasReported)
      timer = window.setTimeout(cancelWork, startedAt + PATIENCE_MS - performance.now());
  }

  hearProgress((progress, soFar) => {
    hasReported = true;
    if (running && begun === newest && soFar) resultSoFar = soFar();
    if (running) useSolved.setState({ progress });
  });
  useSolved.subscribe((now, before) => before.cancelled && now.cancelled === false && request());
  useStudyStore.subscribe((now, before) => {
    request();
    if (now.opened !== before.opened) useSolved.setState({ outcome: null });
  });
  useView.subscribe((now, before) => now.top !== before.top && request());
}
