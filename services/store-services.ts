import { durationMs } from '../schemas/options.js';
import type { Store } from '../store/index.js';
import { Keys } from '../store/keys.js';
import { totalsOf } from '../store/totals.js';
import { notFound } from './errors.js';

export type StoreServices = ReturnType<typeof createStoreServices>;

/** The use cases that need only the store, so that a command can run them without starting Temporal. */
export function createStoreServices(store: Store) {
  return {
    keys: new Keys(store.database),

    memories: {
      list: (paging: Parameters<Store['memories']['list']>[0]) => store.memories.list(paging),
      async forget(id: string): Promise<void> {
        if (!(await store.memories.forget(id))) throw notFound('remembered decision', id);
      },
    },

    /** Deletes the runs and batches that ended long ago. */
    purge: ({ olderThan, dryRun }: { olderThan: string | number; dryRun?: boolean | undefined }) =>
      store.purge(Date.now() - durationMs(olderThan), { dryRun }),

    /** The figures of the whole deployment. */
    totals: async () => ({
      ...(await totalsOf(store.database)),
      pendingReviews: await store.reviews.count({ status: 'pending' }),
    }),
  };
}
