import { diffArrays } from 'diff';
import type { Draft } from '../../../schemas/run.js';
import { readDocument } from '../../document/index.js';
import type { Sentence } from '../../document/types.js';
import { offsetsOf } from '../../offsets.js';
import { finishRun, outputOf } from '../../run/result.js';
import { spansIn } from '../../run/state.js';

/** In code points. */
export interface Place {
  start: number;
  end: number;
}

/** A stretch of the original prompt, and what stands in its place in the changed one. Either may be missing. */
export interface Change {
  before: Place | null;
  after: Place | null;
  /** Set where a run's directive made the change. */
  spanId?: number;
}

export interface ChangedPrompt {
  text: string;
  changes: Change[];
}

/** The prompt of a run that has passed the gate, with its directives and its undecided proposals in place. */
export function withProposals(run: Draft): ChangedPrompt {
  const draft = { ...run, state: structuredClone(run.state), fresh: [] };
  const proposals = [...spansIn(draft, 'pending'), ...spansIn(draft, 'withheld')].filter((span) => span.directive);
  // An ended run's own directives have their prohibitions before them already, and must not get them twice.
  const finished = run.state.stage === 'ended' ? spansIn(draft, 'applied') : [];
  for (const span of finished) span.status = 'withheld';
  for (const span of proposals) span.status = 'applied';
  finishRun(draft);
  for (const span of finished) span.status = 'applied';

  const changes: Change[] = [];
  let [done, shift] = [0, 0];
  for (const { id, start, end, directive } of spansIn(draft, 'applied').sort((a, b) => a.start - b.start)) {
    if (start < done) continue;
    const { length } = [...directive!];
    changes.push({ before: { start, end }, after: { start: start + shift, end: start + shift + length }, spanId: id });
    [done, shift] = [end, shift + length - (end - start)];
  }
  return { text: outputOf(draft), changes };
}

type Pair = [before: Sentence | undefined, after: Sentence | undefined];

/** Pairs the sentences that `match`, in order, and leaves the stretches between them to `pairRest`. */
function align(
  before: Sentence[],
  after: Sentence[],
  match: (one: Sentence, other: Sentence) => boolean,
  pairRest: (before: Sentence[], after: Sentence[]) => Pair[],
): Pair[] {
  const pairs: Pair[][] = [];
  const [done, at] = [
    { before: 0, after: 0 },
    { before: 0, after: 0 },
  ];
  const parts = diffArrays(before, after, { comparator: match });
  for (const { added, removed, count } of [...parts, { added: false, removed: false, count: 0 }]) {
    if (!added && !removed) {
      pairs.push(pairRest(before.slice(done.before, at.before), after.slice(done.after, at.after)));
      pairs.push(inOrder(before.slice(at.before, at.before + count), after.slice(at.after, at.after + count)));
      Object.assign(done, { before: at.before + count, after: at.after + count });
    }
    if (!added) at.before += count;
    if (!removed) at.after += count;
  }
  return pairs.flat();
}

const inOrder = (before: Sentence[], after: Sentence[]): Pair[] =>
  Array.from({ length: Math.max(before.length, after.length) }, (_, index) => [before[index], after[index]]);

/** The starts of longer words, or pairs of Han characters: enough to tell what a sentence is about. */
const stemsOf = ({ raw }: Sentence): string[] =>
  raw.toLowerCase().match(/\p{Script=Han}{2}|(?<!\p{L})\p{L}{5}/gu) ?? [];

/** Matches two sentences that have a word which no other of these has. */
function byOwnWords(sentences: Sentence[]): (one: Sentence, other: Sentence) => boolean {
  const stems = new Map(sentences.map((sentence) => [sentence, new Set(stemsOf(sentence))]));
  const uses = new Map<string, number>();
  for (const own of stems.values()) for (const stem of own) uses.set(stem, (uses.get(stem) ?? 0) + 1);
  return (one, other) => [...stems.get(one)!].some((stem) => uses.get(stem) === 2 && stems.get(other)!.has(stem));
}

/**
 * Where two prompts differ, sentence by sentence. A sentence that stands in another's place counts as its rewording.
 * Where sentences were also added or removed, shared words decide which stands for which.
 */
export function changesBetween(original: string, changed: string): Change[] {
  const [before, after] = [readDocument(original).sentences, readDocument(changed).sentences];
  const notIn = (others: Sentence[]): ((sentence: Sentence) => boolean) => {
    const texts = new Set(others.map(({ raw }) => raw));
    return ({ raw }) => !texts.has(raw);
  };
  const [isGone, isNew] = [notIn(after), notIn(before)];
  const pairRewordings = (old: Sentence[], fresh: Sentence[]): Pair[] =>
    old.length === fresh.length ? inOrder(old, fresh) : align(old, fresh, byOwnWords([...old, ...fresh]), inOrder);
  const placeIn = (text: string): ((sentence?: Sentence) => Place | null) => {
    const offsets = offsetsOf(text);
    return (sentence) =>
      sentence ? { start: offsets.toPoint(sentence.from), end: offsets.toPoint(sentence.to) } : null;
  };
  const [placeBefore, placeAfter] = [placeIn(original), placeIn(changed)];
  return align(
    before,
    after,
    (one, other) => one.raw === other.raw,
    (old, fresh) => pairRewordings(old.filter(isGone), fresh.filter(isNew)),
  )
    .filter(([one, other]) => one?.raw !== other?.raw)
    .map(([one, other]) => ({ before: placeBefore(one), after: placeAfter(other) }));
}
