// Shares independent jobs among several workers.

/** One worker of a pool. */
export interface Member<Api> {
  api: Api;
  /** Stops it at once, whatever it is doing. */
  end(): void;
}

/** What the jobs of a pool fail with when it is closed. */
export class PoolClosed extends Error {
  override name = 'PoolClosed';
}

/** Each worker holds a databank of its own, so more than this cost more memory than they save time. */
const MOST_WORKERS = 8;

/** A worker for each core, but for one core that is left to the page where there are more than two. */
export function poolSize(cores: number = navigator.hardwareConcurrency): number {
  return cores > 2 ? Math.min(cores - 1, MOST_WORKERS) : cores === 2 ? 2 : 1;
}

interface Job<Api> {
  run(api: Api): Promise<void>;
  reject(error: Error): void;
}

/** Workers are started as jobs need them, and live until `close`. */
export class Pool<Api> {
  private readonly members: Member<Api>[] = [];
  private readonly idle: Member<Api>[] = [];
  private readonly waiting: Job<Api>[] = [];
  private readonly running = new Set<Job<Api>>();
  private closedBy: Error | null = null;

  /** `spawn` starts a worker, and calls `died` if that stops by itself. */
  constructor(
    private readonly spawn: (died: (error: Error) => void) => Member<Api>,
    readonly size: number = poolSize(),
  ) {}

  /** Gives a job to the first worker that is free. */
  run<R>(job: (api: Api) => Promise<R>): Promise<R> {
    return new Promise((resolve, reject) => {
      if (this.closedBy) throw this.closedBy;
      this.waiting.push({ run: (api) => (async () => job(api))().then(resolve, reject), reject });
      this.dispatch();
    });
  }

  /** The results are in the order of the items, whichever worker finishes first. */
  map<T, R>(items: readonly T[], job: (api: Api, item: T) => Promise<R>): Promise<R[]> {
    return Promise.all(items.map((item) => this.run((api) => job(api, item))));
  }

  /** Ends every worker at once. Jobs that are running or waiting, and any later ones, fail with `reason`. */
  close(reason: Error = new PoolClosed('The work was cancelled.')): void {
    this.closedBy ??= reason;
    for (const member of this.members.splice(0)) member.end();
    for (const job of [...this.running, ...this.waiting.splice(0)]) job.reject(this.closedBy);
  }

  private dispatch(): void {
    if (this.waiting.length === 0 || (this.idle.length === 0 && this.members.length >= this.size)) return;
    const member = this.idle.pop() ?? this.spawn((error) => this.close(error));
    if (!this.members.includes(member)) this.members.push(member);
    const [job] = this.waiting.splice(0, 1);
    this.running.add(job);
    void job.run(member.api).then(() => {
      this.running.delete(job);
      this.idle.push(member);
      this.dispatch();
    });
  }
}
