import type { Review, ReviewOrigin } from '../../schemas/review.js';
import type { Run } from '../../schemas/run.js';
import type { Backend } from '../backend.js';
import type { Input } from '../input.js';

const AT_ONCE = 1000;

/** Where each of a run's reviews stands in the file that its prompt was read from, by the review's id. */
export async function originsOf(
  { id: runId, prompt: text = '' }: Run,
  { name: file, named, prompts }: Input,
  reviews: Pick<Backend['reviews'], 'list'>,
): Promise<Map<string, ReviewOrigin>> {
  const origins = new Map<string, ReviewOrigin>();
  const prompt = prompts.find((one) => one.text === text);
  if (!named || !prompt) return origins;
  const units = [0];
  for (const point of text) units.push(units.at(-1)! + point.length);
  const lineOf = (from: number, to: number): number => prompt.placeOf({ from, to }).line;
  // A string on one line of the file spells its line breaks out, so its lines are not the file's.
  const isRecord = prompt.place !== 'text' && lineOf(0, 1) === lineOf(text.length - 1, text.length);
  const originOf = ({ span }: Review): ReviewOrigin => ({
    file,
    line: lineOf(units[span.start]!, units[span.end]!),
    ...(isRecord && { place: prompt.place }),
  });
  let cursor: string | undefined;
  do {
    const { items, nextCursor } = await reviews.list({ runId, limit: AT_ONCE, cursor });
    for (const review of items) origins.set(review.id, originOf(review));
    cursor = nextCursor ?? undefined;
  } while (cursor);
  return origins;
}
