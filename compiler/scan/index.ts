import type { Strength } from '../../schemas/vocabulary.js';
import type { Range } from '../offsets.js';
import { candidatesIn } from './clauses.js';
import { FOREIGN_NOTE, foreignTest } from './foreign.js';
import { layoutOf, type Layout } from './layout.js';
import type { Grammar, ScanPack } from './pack.js';
import { sentencesOf, type Passage } from './passages.js';
import { merged, overlaps } from './ranges.js';
import { balanced, readingOf, type Reading } from './reading.js';
import type { FindOptions, Found, FoundSpan, Regions } from './types.js';

const SHOUTED_CUE = /\b(?:NOT|NEVER|NO|AVOID|DON['’]?T|WITHOUT)\b/;

function strengthOf(text: string, words: string, { negative }: Grammar): Strength {
  if (negative.preferNot.test(words)) return 'PREFER_NOT';
  return negative.mustNot.test(words) || SHOUTED_CUE.test(text) ? 'MUST_NOT' : 'SHOULD_NOT';
}

function spansIn(
  text: string,
  layout: Layout,
  reading: Reading,
  pack: ScanPack,
  claims: FindOptions['claims'],
): FoundSpan[] {
  const grammar = pack.grammar();
  const spans: FoundSpan[] = [];
  for (const candidate of candidatesIn(reading.words, grammar)) {
    const range = balanced(layout.view, reading.locate(candidate));
    if (!range || overlaps(layout.material, range)) continue;
    const clause = { from: range.from, to: range.to, text: text.slice(range.from, range.to), language: pack.code };
    const type = candidate.type === 'order' ? claims?.(clause) : candidate.type;
    if (!type) continue;
    const words = reading.words.slice(candidate.from, candidate.to);
    spans.push({
      ...clause,
      type,
      category: grammar.categories.find(([, topic]) => topic.test(words))?.[0] ?? 'X',
      strength: type === 'N' ? strengthOf(clause.text, words, grammar) : null,
      protected: overlaps(layout.protected, range),
    });
  }
  return spans;
}

/** The passages that instruct. Under "Don't:" an item means the opposite of what it says, so those are left out. */
function livePassages({ view, passages, packs }: Layout): Passage[] {
  let head: Passage | null = null;
  return passages.filter((passage) => {
    const { kind, indent, from, to } = passage;
    if (head && kind === 'item' && (head.kind !== 'item' || indent > head.indent)) {
      return packs.some((pack) => pack.grammar().negative.cue.test(view.slice(from, Math.min(to, from + 12))));
    }
    const isLeadIn = kind === 'heading' || /[:：*]/.test(view[to - 1]!);
    const tail = isLeadIn ? view.slice(Math.max(from, to - 80), to).replaceAll('*', '') : '';
    head = isLeadIn && packs.some((pack) => pack.grammar().negative.listHead.test(tail)) ? passage : null;
    return kind === 'prose' || kind === 'item' || kind === 'row';
  });
}

function spansOfSentence(text: string, layout: Layout, sentence: Range, claims: FindOptions['claims']): FoundSpan[] {
  const reading = readingOf(layout.view, sentence);
  for (const pack of layout.packs) {
    if (!pack.script.test(reading.words)) continue;
    const { negative, vague } = pack.grammar();
    if (!claims && !negative.cue.test(reading.words) && !vague.word.test(reading.words)) continue;
    const spans = spansIn(text, layout, reading, pack, claims);
    if (spans.length > 0) return spans;
  }
  return [];
}

/** Finds the negative and vague constraints among a prompt's live instructions. Offsets count UTF-16 units. */
export function findSpans(text: string, { claims }: FindOptions = {}): Found {
  const layout = layoutOf(text);
  const isForeign = foreignTest(layout.view);
  const found: Found = { spans: [], notes: [] };
  for (const passage of livePassages(layout)) {
    for (const sentence of sentencesOf(text, layout.view, passage)) {
      if (overlaps(layout.material, { from: sentence.from, to: sentence.from + 1 })) continue;
      if (isForeign?.(sentence)) {
        found.notes = [FOREIGN_NOTE];
        continue;
      }
      for (const span of spansOfSentence(text, layout, sentence, claims)) {
        if (span.from >= (found.spans.at(-1)?.to ?? 0)) found.spans.push(span);
      }
    }
  }
  return found;
}

/** The parts of a prompt that are not instruction, and those that must not change. Offsets count UTF-16 units. */
export function regionsOf(text: string): Regions {
  const layout = layoutOf(text);
  return { inert: merged(layout.hidden.concat(layout.material)), protected: layout.protected };
}
