import type { Review } from '../../schemas/review.js';
import { href, type Route } from '../lib/route.js';

export type QueueView = 'one' | 'list' | 'prompt';

export const viewOf = ({ view, run }: Route['query']): QueueView =>
  view === 'list' ? view : view === 'prompt' && run ? view : 'one';

export const viewHref = (query: Route['query'], view: 'one' | 'list'): string =>
  href('queue', { ...query, view: view === 'list' ? view : null });

/** A prompt's own queue, which keeps in `from` the address that it was opened from. */
export const promptHref = ({ id, runId }: Review, query: Route['query']): string =>
  href('queue', { run: runId, view: 'prompt', grouped: 'no', at: id, from: href('', query).slice(3) });

export const backHref = ({ from }: Route['query']): string =>
  href('queue', Object.fromEntries(new URLSearchParams(from)));
