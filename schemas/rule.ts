import { z } from 'zod';
import { BLANK, blanksOf, CORE_LISTS, parsePattern, PatternError, walk } from './pattern.js';
import { CATEGORIES } from './vocabulary.js';

export const PATTERN_KEYS = ['forbids', 'asks', 'idioms'] as const;

/** The names that a rule may use. */
export interface RuleVocabulary {
  lists: readonly string[];
  /** Tasks, and other things that can be true of a prompt. */
  contexts: readonly string[];
  /** The slots that the language's own lists and openers capture. */
  slots: readonly string[];
}

/** What every language provides, and so what users' rules can count on. */
export const PUBLIC_VOCABULARY: RuleVocabulary = {
  lists: ['use', 'mention', 'change', 'too'],
  contexts: ['tweet', 'poem', 'email', 'summary', 'story', 'essay', 'code', 'image', 'length-given'],
  slots: [],
};

const line = z
  .string()
  .trim()
  .min(1)
  .max(2000)
  .regex(/^[^\r\n]*$/, 'must be one line');
const patterns = z.array(line).min(1).max(50).optional();
const names = z.array(z.string()).min(1).optional();

const Fields = z.strictObject({
  id: z
    .string()
    .regex(/^[a-z0-9]+(?:[/-][a-z0-9]+)*$/, 'must be lower-case words joined by "-" or "/", as in team/no-prices'),
  category: z.enum(CATEGORIES),
  /** A language's code, which the compiler checks. English unless stated. */
  language: z.string().optional(),
  description: line.optional(),
  /** What follows a negative cue: one pattern serves "don't", "never", "avoid", "no" and "without". */
  forbids: patterns,
  /** Vague orders. */
  asks: patterns,
  /** Negative orders that have no cue, such as "cut the small talk". */
  idioms: patterns,
  /** The rule needs one of these contexts. */
  when: names,
  /** Any of these contexts stops the rule. */
  unless: names,
  directive: line,
  /** Stands in for a "without…" phrase, where the directive's own "-ing" form would read badly. */
  phrase: line.optional(),
  /** For each blank, its value by context. The first that holds wins; with no `default`, one has to. */
  numbers: z.record(z.string(), z.record(z.string(), z.number())).optional(),
  /** For each blank, a captured number and what to multiply it by, as in `low: [count, 0.9]`. */
  scaled: z.record(z.string(), z.tuple([z.string(), z.number().positive()])).optional(),
  rewrites: z.array(z.tuple([z.string(), z.string()])).optional(),
  /** Near misses, which stay as they are. */
  keeps: z.array(z.string()).optional(),
});
export type Rule = z.infer<typeof Fields>;

const count = z.int().nonnegative();
/** How many judged rewrites were good, awkward and harmful. */
const Verdicts = z.tuple([count, count, count]);
export type Verdicts = z.infer<typeof Verdicts>;

/** What a built-in rule's directive does, whatever its wording. docs/contributing.md lists the doubts that go by each. */
const Trait = z.enum([
  'frames',
  'verbatim',
  'register',
  'word-limit',
  'bounded',
  'restricted',
  'evidence',
  'substitutes',
]);
export type Trait = z.infer<typeof Trait>;

const BuiltInFields = Fields.extend({
  /** Rules that work alike share their evidence. */
  family: z.string().optional(),
  traits: z.array(Trait).optional(),
  /** Verdicts on its rewrites of whole sentences, and on those inside a sentence. */
  judged: z.strictObject({ whole: Verdicts.optional(), splice: Verdicts.optional() }).optional(),
});
export type BuiltInRule = z.infer<typeof BuiltInFields>;

type ReportIssue = (path: PropertyKey[], message: string) => void;

const usesOnly =
  (vocabulary: RuleVocabulary) =>
  (rule: Rule, context: z.RefinementCtx): void => {
    const report: ReportIssue = (path, message) => context.addIssue({ code: 'custom', path, message });
    const slots = checkPatterns(rule, vocabulary, report);
    if (slots) checkBlanks(rule, slots, vocabulary, report);
    checkContexts(rule, vocabulary, report);
  };

/** The contract of a built-in rule that may use the given names. */
export const builtInContract = (vocabulary: RuleVocabulary): typeof BuiltInFields =>
  BuiltInFields.superRefine(usesOnly(vocabulary));

export const Rule = Fields.superRefine(usesOnly(PUBLIC_VOCABULARY));

/** Gives the slots that the patterns capture, or null if one of them cannot be read. */
function checkPatterns(rule: Rule, vocabulary: RuleVocabulary, report: ReportIssue): Set<string> | null {
  const lists = [...CORE_LISTS, ...vocabulary.lists];
  const slots = new Set<string>();
  let readable = PATTERN_KEYS.some((key) => rule[key]);
  if (!readable) report([], `a rule needs patterns under at least one of ${PATTERN_KEYS.join(', ')}`);
  for (const key of PATTERN_KEYS) {
    rule[key]?.forEach((source, index) => {
      try {
        const parts = [...walk(parsePattern(source))];
        for (const part of parts) {
          if (part.kind === 'slot') slots.add(part.name);
          if (part.kind !== 'list' || lists.includes(part.name)) continue;
          throw new PatternError(`there is no list <${part.name}>; the lists are ${lists.join(', ')}`);
        }
        if (
          !parts.some((part) => part.kind === 'text' || (part.kind === 'list' && vocabulary.lists.includes(part.name)))
        ) {
          throw new PatternError('this would match any order; add the words that it is about');
        }
      } catch (error) {
        if (!(error instanceof PatternError)) throw error;
        report([key, index], error.message);
        readable = false;
      }
    });
  }
  return readable ? slots : null;
}

function checkBlanks(rule: Rule, slots: Set<string>, vocabulary: RuleVocabulary, report: ReportIssue): void {
  const numbers = Object.keys({ ...rule.numbers, ...rule.scaled });
  const scaled = Object.entries(rule.scaled ?? {});
  for (const [blank, [slot]] of scaled) {
    if (!slots.has(slot)) report(['scaled', blank, 0], `no pattern captures {${slot}}`);
  }
  for (const key of ['directive', 'phrase'] as const) {
    const text = rule[key];
    if (text === undefined) continue;
    const blanks = blanksOf(text);
    if (/[{}]/.test(text.replace(BLANK, ''))) report([key], 'a brace must be part of {name} or {name|fallback}');
    for (const blank of blanks) {
      if (slots.has(blank) || numbers.includes(blank) || vocabulary.slots.includes(blank)) continue;
      report([key], `nothing fills {${blank}}; capture it in a pattern or give it under numbers`);
    }
    for (const name of [...slots, ...numbers]) {
      if (blanks.includes(name) || scaled.some(([, [slot]]) => slot === name) || vocabulary.slots.includes(name))
        continue;
      report([key], `{${name}} would be lost; use it here`);
    }
  }
}

function checkContexts(rule: Rule, { contexts }: RuleVocabulary, report: ReportIssue): void {
  const check = (name: string, path: PropertyKey[]): void => {
    if (!contexts.includes(name))
      report(path, `there is no context "${name}"; the contexts are ${contexts.join(', ')}`);
  };
  for (const key of ['when', 'unless'] as const) rule[key]?.forEach((name, index) => check(name, [key, index]));
  for (const [blank, values] of Object.entries(rule.numbers ?? {})) {
    if (Object.keys(values).length === 0) report(['numbers', blank], 'needs a value, as in { default: 3 }');
    for (const name of Object.keys(values)) if (name !== 'default') check(name, ['numbers', blank, name]);
  }
}
