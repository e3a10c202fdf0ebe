import type { Category, Strength } from '../../schemas/vocabulary.js';
import type { Range } from '../offsets.js';
import { candidatesIn, type ClauseShape } from './clauses.js';
import { FOREIGN_NOTE, foreignTest } from '../document/foreign.js';
import { type Document, perDocument } from '../document/index.js';
import type { Grammar } from '../languages/grammar.js';
import type { Language } from '../languages/language.js';
import { startsAt } from '../patterns.js';
import { overlaps } from '../ranges.js';
import { plainTextOf, type PlainText } from '../document/plain-text.js';
import type { FindOptions, Found, FoundSpan } from './types.js';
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

/** A sentence that may instruct. Its clauses are read in a language when that is first asked for. */
interface LiveSentence {
  plain: PlainText;
  voice: Voice;
  clauses: (ClauseShape[] | undefined)[];
}

/** The scan and the constraints of one prompt share its clauses. */
const liveSentencesOf = perDocument((document: Document): { sentences: LiveSentence[]; hasForeign: boolean } => {
  const isForeign = foreignTest(document.text, document.view);
  const live = { sentences: [] as LiveSentence[], hasForeign: false };
  for (const [block, voice] of voicesOf(document)) {
    for (const sentence of block.sentences) {
      if (overlaps(document.material, { from: sentence.from, to: sentence.from + 1 })) continue;
      if (isForeign?.(sentence)) live.hasForeign = true;
      else live.sentences.push({ plain: plainTextOf(document.view, sentence), voice, clauses: [] });
    }
  }
  return live;
});

/** Turns the sentences of one prompt into spans. */
class SpanFinder {
  private readonly settings = new Map<Grammar, Category>();

  constructor(
    private readonly document: Document,
    private readonly options: FindOptions,
  ) {}

  /** The spans of the first language that finds any. */
  spansOf({ plain, voice, clauses }: LiveSentence): FoundSpan[] {
    if (plain.words.endsWith(']') && BLANK_FIELD.test(plain.words)) return [];
    for (const [index, language] of this.document.languages.entries()) {
      if (!language.script.test(plain.words)) continue;
      if (voice === 'entry' && !language.grammar().negative.cue.test(plain.words)) continue;
      const spans: FoundSpan[] = [];
      for (const candidate of (clauses[index] ??= candidatesIn(plain.words, language.grammar()))) {
        if (voice === 'entry' && (candidate.isFragment || candidate.type !== 'N')) continue;
        const span = this.spanOf(candidate, plain, language);
        if (span) spans.push(span);
      }
      if (spans.length > 0) return spans;
    }
    return [];
  }

  private spanOf(candidate: ClauseShape, plain: PlainText, { code: language, grammar }: Language): FoundSpan | null {
    if (candidate.type === 'order' && !this.options.claims) return null;
    const located = plain.locate(candidate);
    const range = located && this.document.whole(located);
    if (!range || overlaps(this.document.material, range)) return null;
    const { from, to } = range;
    const text = this.document.text.slice(from, to);
    if (this.isTitle(candidate, range)) return null;
    const clause = { from, to, text, language };
    const type = candidate.type === 'order' ? this.options.claims?.(clause) : candidate.type;
    if (!type) return null;
    const words = plain.words.slice(candidate.from, candidate.to);
    const category =
      this.options.categoryOf?.(clause) ?? topicOf(grammar().categories, words) ?? this.settingOf(grammar());
    const strength = type === 'N' ? strengthOf(text, words, grammar()) : null;
    return { from, to, text, language, type, category, strength, protected: overlaps(this.document.protected, range) };
  }

  /** "**No Surprises**: …" and "**Write Clearly** - …" only name the rule that follows. */
  private isTitle({ type, isFragment }: ClauseShape, { from, to }: Range): boolean {
    if (type === 'order' || (type === 'N' && !isFragment)) return false;
    const isBold = this.document.text.endsWith('**', from) && startsAt(BOLD_LABEL_END, this.document.text, to);
    if (isBold && isFragment) return true;
    return (isBold || this.document.text[to] === ':') && TITLE_CASE.test(this.document.text.slice(from, to));
  }

  private settingOf(grammar: Grammar): Category {
    if (!this.settings.has(grammar)) this.settings.set(grammar, topicOf(grammar.settings, this.document.view) ?? 'X');
    return this.settings.get(grammar)!;
  }
}

/** Finds the negative and vague constraints among a prompt's live instructions. Offsets count UTF-16 units. */
export function findSpans(document: Document, options: FindOptions = {}): Found {
  const { sentences, hasForeign } = liveSentencesOf(document);
  const finder = new SpanFinder(document, options);
  const spans: FoundSpan[] = [];
  for (const sentence of sentences) {
    for (const span of finder.spansOf(sentence)) if (span.from >= (spans.at(-1)?.to ?? 0)) spans.push(span);
  }
  return { spans, notes: hasForeign ? [FOREIGN_NOTE] : [] };
}
