import { useLayoutEffect, useState } from 'preact/hooks';
import { type Query, withQuery } from './http.js';

/** `#/runs/ID/audit?x=1` is section `runs`, that id, and view `audit`. */
export interface Route {
  section: string;
  id: string;
  view: string;
  query: Record<string, string | undefined>;
}

export const href = (path: string, query?: Query): string => `#/${withQuery(path, query)}`;

export function go(path: string, query?: Query): void {
  location.hash = href(path, query);
}

export function useRoute(): Route {
  const [hash, setHash] = useState(location.hash);
  useLayoutEffect(() => {
    const follow = (): void => setHash(location.hash);
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  const [path = '', search] = hash.slice(2).split('?');
  // An id goes into API paths, where a link must not be able to put anything else.
  const [section = '', id = '', view = ''] = path.split('/').map((part) => part.replace(/[^\w-]/g, '_'));
  return { section, id, view, query: Object.fromEntries(new URLSearchParams(search)) };
}
