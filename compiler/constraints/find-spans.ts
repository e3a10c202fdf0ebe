import type { Category, Strength } from '../../schemas/vocabulary.js';
import type { Range } from '../offsets.js';
import { candidatesIn, type Candidate } from './clauses.js';
import { FOREIGN_NOTE, foreignTest } from '../document/foreign.js';
import { layoutOf, type Layout } from '../document/layout.js';
import type { Grammar } from '../languages/grammar.js';
import type { Language } from '../languages/language.js';
import { sentencesOf } from '../document/passages.js';
import { startsAt } from '../patterns.js';
import { merged, overlaps } from '../ranges.js';
import { readingOf, type Reading } from '../document/reading.js';
import type { FindOptions, Found, FoundSpan, Regions } from './types.js';
import { voicesOf, type Voice } from '../document/voices.js';

const SHOUTED_CUE = /\b(?:NOT|NEVER|NO|AVOID|DON['’]?T|WITHOUT)\b/;
/** A field of a template, with a hint for its value: "Mood: [calm, not too busy]". */
const BLANK_FIELD = /^[^:：]{1,60}[:：] ?\[[^\]]*\]$/;
const BOLD_LABEL_END = /(?:[:：]\*\*|\*\* ?[:：—–-]) ?\S/y;
const TITLE_CASE = /^[A-Z][a-z-]+(?: (?:[a-z]{1,4} )?[A-Z][\w-]*)+$/;

function strengthOf(text: string, words: string, { negative }: Grammar): Strength {
  if (negative.preferNot.test(words)) return 'PREFER_NOT';
  return negative.mustNot.test(words) || SHOUTED_CUE.test(text) ? 'MUST_NOT' : 'SHOULD_NOT';
}

const topicOf = (topics: Grammar['categories'], words: string) => topics.find(([, topic]) => topic.test(words))?.[0];

/** Turns the sentences of one prompt into spans. */
class SpanFinder {
  private readonly settings = new Map<Grammar, Category>();

  constructor(
    private readonly text: string,
    private readonly layout: Layout,
    private readonly options: FindOptions,
  ) {}

  /** The spans of the first language that finds any. */
  spansOf(sentence: Range, voice: Voice): FoundSpan[] {
    const reading = readingOf(this.layout.view, sentence);
    if (reading.words.endsWith(']') && BLANK_FIELD.test(reading.words)) return [];
    for (const language of this.layout.languages) {
      if (!language.script.test(reading.words)) continue;
      if (voice === 'entry' && !language.grammar().negative.cue.test(reading.words)) continue;
      const spans: FoundSpan[] = [];
      for (const candidate of candidatesIn(reading.words, language.grammar())) {
        if (voice === 'entry' && (candidate.isFragment || candidate.type !== 'N')) continue;
        const span = this.spanOf(candidate, reading, language);
        if (span) spans.push(span);
      }
      if (spans.length > 0) return spans;
    }
    return [];
  }

  private spanOf(candidate: Candidate, reading: Reading, { code: language, grammar }: Language): FoundSpan | null {
    if (candidate.type === 'order' && !this.options.claims) return null;
    const range = reading.locate(candidate);
    if (!range || overlaps(this.layout.material, range)) return null;
    const { from, to } = range;
    const text = this.text.slice(from, to);
    if (this.isTitle(candidate, range)) return null;
    const clause = { from, to, text, language };
    const type = candidate.type === 'order' ? this.options.claims?.(clause) : candidate.type;
    if (!type) return null;
    const words = reading.words.slice(candidate.from, candidate.to);
    const category =
      this.options.categoryOf?.(clause) ?? topicOf(grammar().categories, words) ?? this.settingOf(grammar());
    const strength = type === 'N' ? strengthOf(text, words, grammar()) : null;
    return { from, to, text, language, type, category, strength, protected: overlaps(this.layout.protected, range) };
  }

  /** "**No Surprises**: …" and "**Write Clearly** - …" only name the rule that follows. */
  private isTitle({ type, isFragment }: Candidate, { from, to }: Range): boolean {
    if (type === 'order' || (type === 'N' && !isFragment)) return false;
    const isBold = this.text.endsWith('**', from) && startsAt(BOLD_LABEL_END, this.text, to);
    if (isBold && isFragment) return true;
    return (isBold || this.text[to] === ':') && TITLE_CASE.test(this.text.slice(from, to));
  }

  private settingOf(grammar: Grammar): Category {
    if (!this.settings.has(grammar)) this.settings.set(grammar, topicOf(grammar.settings, this.layout.view) ?? 'X');
    return this.settings.get(grammar)!;
  }
}

/** Finds the negative and vague constraints among a prompt's live instructions. Offsets count UTF-16 units. */
export function findSpans(text: string, options: FindOptions = {}): Found {
  const layout = layoutOf(text);
  const isForeign = foreignTest(text, layout.view);
  const finder = new SpanFinder(text, layout, options);
  const found: Found = { spans: [], notes: [] };
  for (const [passage, voice] of voicesOf(layout)) {
    for (const sentence of sentencesOf(text, layout.view, passage, layout.grammars)) {
      if (overlaps(layout.material, { from: sentence.from, to: sentence.from + 1 })) continue;
      if (isForeign?.(sentence)) {
        found.notes = [FOREIGN_NOTE];
        continue;
      }
      for (const span of finder.spansOf(sentence, voice)) {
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
