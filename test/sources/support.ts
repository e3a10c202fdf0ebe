import { readCorpus, rewriteCorpus } from '../../sources/index.js';

export function sourceOf(name, content, chunkSize = 65_536) {
  const bytes = Buffer.from(content);
  return {
    name,
    async *open() {
      for (let at = 0; at < bytes.length; at += chunkSize) yield bytes.subarray(at, at + chunkSize);
    },
  };
}

export async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

export const entriesOf = (name, content, options = {}, chunkSize = undefined) =>
  collect(readCorpus(sourceOf(name, content, chunkSize), options));

/** Each entry as `line place: text`, or `line place! problem`. */
export async function read(name, content, options = {}) {
  const entries = await entriesOf(name, content, options);
  return entries.map(({ line, place, text, problem }) => `${line} ${place}${problem ? `! ${problem}` : `: ${text}`}`);
}

export async function rewritten(name, content, editsFor, options = {}, chunkSize = undefined) {
  const skipped = [];
  const chunks = rewriteCorpus(sourceOf(name, content, chunkSize), options, editsFor, (index, problem) =>
    skipped.push([index, problem]),
  );
  return { bytes: Buffer.concat(await collect(chunks)), skipped };
}

/** Edits that replace the first `phrase` in each prompt. */
export const swap = (phrase, directive) => (_index, entry) => {
  const at = entry.text?.indexOf(phrase) ?? -1;
  if (at < 0) return [];
  const start = [...entry.text.slice(0, at)].length;
  return [{ start, end: start + [...phrase].length, directive }];
};

export const replaced = async (name, content, phrase, directive, options = {}) =>
  (await rewritten(name, content, swap(phrase, directive), options)).bytes.toString();

/** Each prompt's text, or each bad record's problem. */
export const textsOf = async (name, content, options = {}) =>
  (await entriesOf(name, content, options)).map(({ text, problem }) => text ?? `! ${problem}`);
