/** A pure function of a text that keeps up to `most` of its results. Callers must not change what it gives. */
export function remembering<Result extends object | string | number>(
  work: (text: string) => Result,
  most: number,
): (text: string) => Result {
  let recent = new Map<string, Result>();
  let older = new Map<string, Result>();
  return (text) => {
    let result = recent.get(text);
    if (result !== undefined) return result;
    // A copy, because a slice would keep its whole prompt in memory.
    const own = ` ${text}`.slice(1);
    result = older.get(own) ?? work(own);
    if (2 * recent.size >= most) [older, recent] = [recent, new Map<string, Result>()];
    recent.set(own, result);
    return result;
  };
}

/** A pure function of an object that works once for each. Callers must not change what it gives. */
export function oncePer<Key extends object, Result extends object>(work: (key: Key) => Result): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => results.get(key) ?? results.set(key, work(key)).get(key)!;
}
