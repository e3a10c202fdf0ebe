const SLOTS = 1 << 15;

/** Whether `accepts` takes the hash of any run of small Latin letters in the text. */
function someRun(text: string, accepts: (hash: number) => boolean): boolean {
  let hash = -1;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 0x61 && code <= 0x7a) hash = (hash * 31 + code) & (SLOTS - 1);
    else if (hash >= 0 && accepts(hash)) return true;
    else hash = -1;
  }
  return hash >= 0 && accepts(hash);
}

/**
 * A quick test of whether a text may hold one of the words whole, which cuts no word out of it. It is never false for a
 * text that does, and seldom true for one that doesn't. Each word needs a small Latin letter.
 */
export function wordSieve(words: Iterable<string>): (text: string) => boolean {
  const taken = new Uint8Array(SLOTS);
  const takeFirst = (hash: number): boolean => {
    taken[hash] = 1;
    return true;
  };
  for (const word of words) someRun(word, takeFirst);
  const isTaken = (hash: number): boolean => taken[hash] === 1;
  return (text) => someRun(text, isTaken);
}
