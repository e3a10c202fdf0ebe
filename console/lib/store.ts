import { useLayoutEffect, useReducer } from 'preact/hooks';

/** State that lives outside the components, so that a key press reads it as it is and not as it was last drawn. */
export class Store {
  private readonly listeners = new Set<() => void>();

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  protected changed(): void {
    for (const listener of this.listeners) listener();
  }
}

export function useStore<Watched extends Store>(store: Watched): Watched {
  const [, redraw] = useReducer((count: number, _: void) => count + 1, 0);
  useLayoutEffect(() => store.subscribe(redraw), [store]);
  return store;
}
