import type { ComponentChildren, JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Page } from '../../schemas/run.js';
import { useResource } from '../lib/hooks.js';
import { get, type Query, withQuery } from '../lib/http.js';
import { number } from '../lib/words.js';
import { Loaded } from './states.js';

const PAGE_SIZE = 25;
const LIST_POLL_MS = 3000;

interface PagerProps {
  name: string;
  page: number;
  pages?: number;
  more: boolean;
  turn: (page: number) => void;
}

function Pager({ name, page, pages, more, turn }: PagerProps): JSX.Element | null {
  if (page === 0 && !more) return null;
  return (
    <div class="row pager" role="group" aria-label={`Pages of ${name}`}>
      <button type="button" aria-disabled={page === 0} onClick={() => page > 0 && turn(page - 1)}>
        Previous
      </button>
      <span class="muted">
        Page {number(page + 1)}
        {pages && ` of ${number(pages)}`}
      </span>
      <button type="button" aria-disabled={!more} onClick={() => more && turn(page + 1)}>
        Next
      </button>
    </div>
  );
}

interface PagedProps<Item> {
  name: string;
  items: Item[];
  size?: number;
  children: (items: Item[]) => ComponentChildren;
}

/** Draws a long array a page at a time. */
export function Paged<Item>({ name, items, size = PAGE_SIZE, children }: PagedProps<Item>): JSX.Element {
  const [wanted, setPage] = useState(0);
  const top = useRef<HTMLDivElement>(null);
  const pages = Math.max(1, Math.ceil(items.length / size));
  const page = Math.min(wanted, pages - 1);
  const turn = (next: number): void => {
    setPage(next);
    if ((top.current?.getBoundingClientRect().top ?? 0) < 0) top.current?.scrollIntoView();
  };
  return (
    <div ref={top} class="stack tight">
      {children(items.slice(page * size, (page + 1) * size))}
      <Pager name={name} page={page} pages={pages} more={page + 1 < pages} turn={turn} />
    </div>
  );
}

interface ListingProps<Item> {
  path: string;
  query?: Query;
  empty: ComponentChildren;
  children: (items: Item[], reload: () => void) => ComponentChildren;
}

/** Draws one of the API's lists a page at a time, and keeps it fresh. Give it a `key` that changes with `query`. */
export function Listing<Item>({ path, query, empty, children }: ListingProps<Item>): JSX.Element {
  const [cursors, setCursors] = useState<(string | null)[]>([]);
  const address = withQuery(path, { ...query, limit: PAGE_SIZE, cursor: cursors.at(-1) });
  const resource = useResource(
    address,
    () => get<Page<Item>>(address),
    () => LIST_POLL_MS,
  );
  return (
    <Loaded resource={resource}>
      {({ items, nextCursor }) => (
        <>
          {items.length > 0 ? children(items, resource.reload) : empty}
          <Pager
            name={path}
            page={cursors.length}
            more={nextCursor !== null}
            turn={(page) => setCursors([...cursors, nextCursor].slice(0, page))}
          />
        </>
      )}
    </Loaded>
  );
}

interface TableProps<Item> {
  name: string;
  items: Item[];
  /** Headings, each with what its cells hold. */
  columns: Record<string, (item: Item) => ComponentChildren>;
  /** The columns that hold running text, and share the spare width. */
  wide: string[];
}

/** At phone width each row becomes a block, with the headings beside the values. */
export function Table<Item>({ name, items, columns, wide }: TableProps<Item>): JSX.Element {
  return (
    <table class="table" aria-label={name}>
      <thead>
        <tr>
          {Object.keys(columns).map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {items.map((item, index) => (
          <tr key={(item as { id?: string }).id ?? index}>
            {Object.entries(columns).map(([heading, cell]) => (
              <td key={heading} data-heading={heading} class={wide.includes(heading) ? 'wide' : undefined}>
                <div>{cell(item)}</div>
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
