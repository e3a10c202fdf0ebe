import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Batch } from '../../schemas/batch.js';
import type { ReviewPage } from '../../schemas/http.js';
import type { Page } from '../../schemas/run.js';
import { useResource } from '../lib/hooks.js';
import { get, withQuery } from '../lib/http.js';
import { go, href, type Route } from '../lib/route.js';
import { capital, CATEGORY_NAMES, moment, number } from '../lib/words.js';
import { Key, Select } from '../ui/controls.js';
import { fieldKeys } from './keys.js';
import type { Filter } from './reviews.js';

type Choices = [string, string][];

/** Confidence comes in hundredths, so these bands leave no gap. */
const BANDS: Choices = [
  ['', 'Any'],
  ['-0.5', 'Up to 0.50'],
  ['0.51-0.79', '0.51 to 0.79'],
  ['0.8-0.89', '0.80 to 0.89'],
  ['0.9-', '0.90 and over'],
];
const RULES_POLL_MS = 10_000;
const CATEGORIES = Object.entries(CATEGORY_NAMES).map(([letter, name]): Choices[0] => [letter, capital(name)]);

export function filterOf({ batch, run, category, rule, search, confidence = '' }: Route['query']): Filter {
  const [minConfidence, maxConfidence] = confidence.split('-');
  return { batchId: batch, runId: run, category, rule, search, minConfidence, maxConfidence };
}

export const isGrouped = (query: Route['query']): boolean => query.grouped !== 'no';
export const toggleGrouping = (query: Route['query']): void =>
  go('queue', { ...query, grouped: isGrouped(query) ? 'no' : null });

export function Filters({ query }: { query: Route['query'] }): JSX.Element {
  const { data } = useResource('batches', () => get<Page<Batch>>('batches', { limit: 100 }));
  const batches = (data?.items ?? [])
    .filter(({ id, runs }) => runs.awaiting_review > 0 || id === query.batch)
    .map(({ id, name, createdAt }): Choices[0] => [id, `${name} (${moment(createdAt)})`]);
  const counting = withQuery('reviews', { ...filterOf(query), rule: null, status: 'pending', rules: true, limit: 1 });
  const { data: counted } = useResource(
    counting,
    () => get<ReviewPage>(counting),
    () => RULES_POLL_MS,
  );
  const rules = (counted?.rules ?? []).map(({ rule, count }): Choices[0] => [rule, `${rule} (${number(count)})`]);

  function select(label: string, name: string, choices: Choices): JSX.Element {
    const value = query[name] ?? '';
    // A link may name something that isn't on offer; the filter must still show that it is in force.
    const all: Choices = choices.some(([choice]) => choice === value) ? choices : [...choices, [value, value]];
    return (
      <Select label={label} choices={all} value={value} onChange={(to) => go('queue', { ...query, [name]: to })} />
    );
  }

  return (
    <div class="filters" role="search" aria-label="Filters" aria-keyshortcuts="f">
      <Search key={query.search} query={query} />
      {select('Batch', 'batch', [['', 'All'], ...batches])}
      {select('Rule', 'rule', [['', 'All'], ...rules])}
      {select('Category', 'category', [['', 'All'], ...CATEGORIES])}
      {select('Confidence', 'confidence', BANDS)}
      <label class="check">
        <input type="checkbox" checked={isGrouped(query)} onChange={() => toggleGrouping(query)} />
        Group identical <Key>G</Key>
      </label>
      {query.run && (
        <p class="check">
          One run only. <a href={href('queue', { ...query, run: null })}>Show all</a>
        </p>
      )}
    </div>
  );
}

/** Enter searches, and hands the keys back to the queue. */
function Search({ query }: { query: Route['query'] }): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const leave = (): void => field.current?.blur();
  const search = (): void => go('queue', { ...query, search: field.current?.value.trim() });
  return (
    <label class="field">
      <span>
        Search <Key>/</Key>
      </span>
      <input
        ref={field}
        type="search"
        maxLength={200}
        placeholder="Words or a file"
        defaultValue={query.search}
        onChange={search}
        onKeyDown={fieldKeys(leave, leave)}
      />
    </label>
  );
}
