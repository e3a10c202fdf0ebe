import type { RuleId } from '../../../schemas/vocabulary.js';
import { guessLanguage, wantedLanguage, wordsFor, type LanguageGuess } from './language.js';
import { lexiconOf, type Lexicon } from './lexicon.js';
import { isMeasurable } from './measure.js';
import { hasNumber, inDigits, lostNumbers } from './numbers.js';
import { negationIn } from './other-languages.js';
import { comparePlaceholders } from './placeholders.js';
import { ownVoiceOf, wordsOf } from './mask-quotes.js';

export interface Failure {
  rule: RuleId;
  /** What is wrong, in words that a writer can act on. */
  message: string;
}

/** A span or a directive, read once for all the rules. */
interface CheckedText {
  text: string;
  /** What it says outside quotations, code and variables. */
  voice: string;
  language: LanguageGuess | null;
  /** Null in a language that the compiler does not know. */
  lexicon: Lexicon | null;
}

const MOST_NAMED = 5;
const LONGEST_NAMED = 60;

function named(items: string[]): string {
  const shown = items.slice(0, MOST_NAMED).map((item) => item.slice(0, LONGEST_NAMED));
  return shown.join(', ') + (items.length > MOST_NAMED ? ` and ${items.length - MOST_NAMED} more` : '');
}

function read(text: string, fallback?: LanguageGuess | null): CheckedText {
  const voice = ownVoiceOf(text);
  const language = guessLanguage(voice);
  // "18–22 slides" holds no common word, so it is taken to be in the span's language.
  const words = wordsFor(language?.name ?? (fallback?.latin ? fallback.name : null));
  return { text, voice, language, lexicon: words ? lexiconOf(words) : null };
}

const fold = (text: string, lexicon: Lexicon | null) => lexicon?.words.fold?.(text) ?? text;

function negation(span: CheckedText, { voice, language, lexicon }: CheckedText): string | null {
  // Neighbouring languages share words, so the span's language is the surer guess.
  const sameAsSpan = language && span.language && !wantedLanguage(span.language, language);
  const name = (sameAsSpan ? span.language?.name : null) ?? language?.name ?? '';
  const found =
    negationIn(name)?.exec(voice) ?? lexicon?.negation.exec(fold(voice, lexicon).replace(lexicon.notNegation, ' '));
  return found ? `It says "${found[0]}". Say what to do instead, or put text that must appear in quotes.` : null;
}

function unquantified(span: CheckedText, { voice, language, lexicon }: CheckedText): string | null {
  if (voice === '') return 'It is empty. Write an instruction to stand in the place of the span.';
  if (!language && (span.language || !hasNumber(voice))) {
    return 'It is a bare value, which reads as an answer. Write an instruction that says what the value applies to.';
  }
  if (!lexicon || isMeasurable(inDigits(fold(voice, lexicon), lexicon, 'limits'), lexicon)) return null;
  return 'It gives nothing to check. Add a number with its unit, a list of concrete items, or a named format or literal.';
}

function vague(_span: CheckedText, { voice, lexicon }: CheckedText): string | null {
  const found = lexicon?.fuzzy.exec(inDigits(fold(voice, lexicon).replace(lexicon.notFuzzy, ' '), lexicon, 'all'));
  if (!found) return null;
  return `It leans on "${found[0]}". Give an exact limit, range or condition instead.`;
}

function language(span: CheckedText, directive: CheckedText): string | null {
  if (!span.language || !directive.language) return null;
  const wanted = wantedLanguage(span.language, directive.language);
  if (wanted) return `It is in another language than the span. Write it in ${wanted}.`;
  const characters = span.lexicon?.words.wantedCharacters?.(span.voice, directive.voice);
  return characters ? `The span is in ${characters} characters. Write it in those.` : null;
}

function placeholder(span: CheckedText, directive: CheckedText): string | null {
  const { lost, invented } = comparePlaceholders(span.text, directive.text);
  const faults = [
    lost.length > 0 && `It loses ${named(lost)}. Keep each exactly as the span writes it.`,
    invented.length > 0 && `It adds ${named(invented)}, which nothing will fill in. Write the value itself.`,
  ];
  return faults.filter(Boolean).join(' ') || null;
}

function number(span: CheckedText, directive: CheckedText): string | null {
  const stated = inDigits(fold(span.voice, span.lexicon), span.lexicon, 'limits');
  if (!hasNumber(stated)) return null;
  const given = inDigits(fold(wordsOf(directive.text), directive.lexicon), directive.lexicon, 'all');
  const lost = lostNumbers(span.lexicon ? stated.replace(span.lexicon.idleNumber, ' ') : stated, given, span.lexicon);
  return lost.length > 0 ? `It drops or changes ${named(lost)}. Keep each number that the span states.` : null;
}

const RULES = { negation, unquantified, vague, language, placeholder, number } satisfies Partial<
  Record<RuleId, unknown>
>;

/** The mechanical rules that a directive breaks as the replacement for a span, each at most once. */
export function failuresOf(original: string, directive: string): Failure[] {
  const span = read(original);
  const proposed = read(directive, span.language);
  return Object.entries(RULES).flatMap(([rule, check]) => {
    const message = check(span, proposed);
    return message ? [{ rule: rule as RuleId, message }] : [];
  });
}

/** Runs the mechanical rules. Whether the directive means what the span meant is for a judge to say. */
export function selfCheck(original: string, directive: string): { ok: boolean; fails: RuleId[] } {
  const fails = failuresOf(original, directive).map((failure) => failure.rule);
  return { ok: fails.length === 0, fails };
}
