import { durationMs } from '../schemas/options.js';
import type { Store } from '../store/index.js';
import type { Purged } from '../store/purge.js';
import { type Totals, totalsOf } from '../store/totals.js';
import { notFound } from './errors.js';

/** The use cases that need only the store, so that a command can run them without starting Temporal. */
export interface StoreServices {
  keys: Store['keys'];
  spend: Store['spend'];
  memories: { list: Store['memories']['list']; forget: (id: string) => Promise<void> };
  /** Deletes the runs and batches that ended long ago. */
  purge: (request: { olderThan: string | number; dryRun?: boolean | undefined }) => Promise<Purged>;
  /** The figures of the whole deployment. */
  totals: () => Promise<Totals & { pendingReviews: number }>;
}

export function createStoreServices(store: Store): StoreServices {
  return {
    keys: store.keys,
    spend: store.spend,

    memories: {
      list: (paging) => store.memories.list(paging),
      async forget(id) {
        if (!(await store.memories.forget(id))) throw notFound('remembered decision', id);
      },
    },

    purge: ({ olderThan, dryRun }) => store.purge(Date.now() - durationMs(olderThan), { dryRun }),

    totals: async () => ({
      ...(await totalsOf(store.database)),
      pendingReviews: await store.reviews.count({ status: 'pending' }),
    }),
  };
}
