import { useEffect, useRef, useState } from 'react';
import { messageOf } from '../../engine/errors';
import type { ColumnStudy } from '../../engine/study/columnSchema';
import { searchColumn, withValues, type SearchState } from '../../engine/study/columnSearch';
import type { SearchPlan } from '../../engine/study/columnTrial';
import type { Engine } from '../../worker/client';
import { enginePool } from '../../worker/enginePool';
import { PoolClosed, type Pool } from '../../worker/pool';
import { editStudy, useStudyStore } from '../state/study';

export interface Search {
  status: 'running' | 'done' | 'cancelled';
  workers: number;
  plan?: SearchPlan;
  state?: SearchState;
  error?: string;
  applied?: boolean;
}

/** The optimiser's run. An edit of the study ends it and drops its result, which is no longer that study's. */
export function useSearch(): { search: Search | null; start(study: ColumnStudy): void; cancel(): void; apply(): void } {
  const [search, setSearch] = useState<Search | null>(null);
  const pool = useRef<Pool<Engine>>(null);
  const update = (change: Partial<Search>): void => setSearch((now) => now && { ...now, ...change });
  useEffect(() => {
    const unsubscribe = useStudyStore.subscribe(() => {
      pool.current?.close();
      setSearch(null);
    });
    return () => {
      unsubscribe();
      pool.current?.close();
    };
  }, []);

  async function run(study: ColumnStudy): Promise<void> {
    const workers = (pool.current = enginePool());
    setSearch({ status: 'running', workers: workers.size });
    try {
      const plan = await workers.run((engine) => engine.planColumnSearch(study));
      update({ plan });
      const state = await searchColumn(
        plan,
        (batch) => workers.map(batch, (engine, values) => engine.tryColumn(plan, values)),
        (progress) => update({ state: progress }),
      );
      update({ status: 'done', state });
    } catch (error) {
      if (!(error instanceof PoolClosed)) update({ status: 'done', error: messageOf(error) });
    } finally {
      workers.close();
    }
  }

  return {
    search,
    start: (study) => void run(study),
    cancel() {
      pool.current?.close();
      update({ status: 'cancelled' });
    },
    apply() {
      if (!search?.plan || !search.state?.best) return;
      const better = withValues(search.plan, search.state.best.values);
      editStudy((study) => Object.assign(study, better));
      setSearch({ ...search, applied: true });
    },
  };
}
