import { useEffect, useState } from 'preact/hooks';
import { ApiError } from './http.js';
import { notices } from './notices.js';
import { messageOf } from './words.js';

export interface Resource<Data> {
  data?: Data;
  /** With `data`, what is shown is out of date. */
  problem?: string;
  reload: () => void;
}

const RETRY_MS = 3000;
/** A reply that is slow to fetch, such as a very long prompt, is asked for less often. */
const REST_PER_FETCH = 4;

/** Loads whenever `key` changes, and again after as many milliseconds as `pollMs` gives. */
export function useResource<Data>(
  key: string,
  load: () => Promise<Data>,
  pollMs?: (data: Data) => number | undefined,
): Resource<Data> {
  const [state, setState] = useState<{ key: string; data?: Data; problem?: string }>({ key });
  const [round, setRound] = useState(0);
  useEffect(() => {
    let wanted = true;
    let timer: number | undefined;
    async function poll(): Promise<void> {
      const startMs = performance.now();
      let waitMs: number | undefined;
      try {
        const data = await load();
        if (wanted) setState({ key, data });
        waitMs = pollMs?.(data);
      } catch (error) {
        if (wanted) setState((last) => ({ ...(last.key === key && last), key, problem: messageOf(error) }));
        if (error instanceof ApiError && (error.status === 0 || error.status >= 500)) waitMs = RETRY_MS;
      }
      const restMs = (performance.now() - startMs) * REST_PER_FETCH;
      if (wanted && waitMs) timer = setTimeout(() => void poll(), Math.max(waitMs, Math.min(restMs, 5 * waitMs)));
    }
    void poll();
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [key, round]);
  return { ...(state.key === key && state), reload: () => setRound((last) => last + 1) };
}

/** Runs one task at a time. A failure goes to `onProblem`, or else into a notice. */
export function useTask(onProblem = (text: string): void => notices.add('bad', text)): {
  busy: boolean;
  start: (task: () => unknown) => void;
} {
  const [busy, setBusy] = useState(false);
  async function run(task: () => unknown): Promise<void> {
    setBusy(true);
    try {
      await task();
    } catch (error) {
      onProblem(messageOf(error));
    } finally {
      setBusy(false);
    }
  }
  return { busy, start: (task) => void (busy || run(task)) };
}
