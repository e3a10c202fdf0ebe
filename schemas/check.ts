import { z } from 'zod';
import { CATEGORIES } from './vocabulary.js';

/** What code can count in a response. `items` are list items of either kind. */
export const Unit = z.enum([
  'words',
  'characters',
  'sentences',
  'paragraphs',
  'lines',
  'bullets',
  'numbered-items',
  'items',
  'headings',
  'sections',
  'tables',
  'code-blocks',
  'links',
  'hashtags',
  'highlights',
  'bold-phrases',
  'italic-phrases',
  'placeholders',
  'titles',
  'capital-words',
  'contractions',
  'emoji',
  'digits',
  'commas',
  'periods',
  'colons',
  'semicolons',
  'exclamation-marks',
  'question-marks',
  'quotation-marks',
  'em-dashes',
  'ellipses',
  'parentheses',
  'asterisks',
  'backticks',
  'questions',
]);
export type Unit = z.infer<typeof Unit>;

export const Format = z.enum(['json', 'yaml', 'xml', 'html', 'csv', 'markdown', 'plain-text']);
export type Format = z.infer<typeof Format>;

/** Inclusive. `null` leaves that side open. */
export const Bounds = z.object({ min: z.int().nullable(), max: z.int().nullable() });
export type Bounds = z.infer<typeof Bounds>;

/** What a constraint asks of a response, or of the part that its scope names. */
export const Requirement = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('count'),
    of: Unit,
    ...Bounds.shape,
    /** "About 500 words", "a 500-word essay": the number is a target, and the prompt gives no tolerance. */
    approximate: z.literal(true).optional(),
    /** Paragraphs or sections are told apart by this divider, such as `***`. */
    divider: z.string().optional(),
    /** Each section opens with this word and a number, such as `Day 1`. */
    label: z.string().optional(),
  }),
  /** How often a word, phrase or letter occurs: `min: 1` requires it, and `max: 0` bans it. */
  z.object({ kind: z.literal('phrase'), phrase: z.string(), ...Bounds.shape, letter: z.literal(true).optional() }),
  /** The response holds one of these. */
  z.object({ kind: z.literal('choice'), phrases: z.array(z.string()) }),
  /** It starts or ends with one of these or, if `banned`, with none of them. */
  z.object({
    kind: z.literal('edge'),
    at: z.enum(['start', 'end']),
    phrases: z.array(z.string()),
    banned: z.boolean(),
  }),
  z.object({ kind: z.literal('wrap'), open: z.string(), close: z.string() }),
  z.object({ kind: z.literal('case'), case: z.enum(['lower', 'upper']) }),
  z.object({ kind: z.literal('format'), format: Format }),
  /** `language` is its English name, such as `French`. */
  z.object({ kind: z.literal('language'), language: z.string() }),
  /** Nothing that code can measure: the check's `text` is the criterion. */
  z.object({ kind: z.literal('rubric'), category: z.enum(CATEGORIES).optional() }),
]);
export type Requirement = z.infer<typeof Requirement>;

/** Pieces that a response shows by a heading, a label, a tag or a JSON key. */
export const NamedPiece = z.enum([
  'title',
  'subject-line',
  'summary',
  'introduction',
  'conclusion',
  'caption',
  'alt-text',
]);
export type NamedPiece = z.infer<typeof NamedPiece>;

/** The pieces of a response that a scope names: each one, or the nth from 1, with -1 for the last. */
export const Part = z.object({
  unit: z.enum(['sentences', 'paragraphs', 'lines', 'bullets', 'items', 'headings', ...NamedPiece.options]),
  which: z.union([z.literal('each'), z.int()]),
});
export type Part = z.infer<typeof Part>;

/** `deterministic`: code runs it. `agent`: a judge must. `unverified`: it gives a judge nothing to go by. */
export const Enforcement = z.enum(['deterministic', 'agent', 'unverified']);
export type Enforcement = z.infer<typeof Enforcement>;

/** One constraint of a prompt. It holds for every whole response only if `scope` and `condition` are both null. */
export const Check = z
  .object({
    /** The clause that it was read from, in code points. One clause may give several checks. */
    start: z.int(),
    end: z.int(),
    text: z.string(),
    enforcement: Enforcement,
    /** `soft` when the prompt hedges: "prefer", "try to", "ideally". */
    priority: z.enum(['hard', 'soft']),
    /** What it is limited to, in the prompt's words: "each bullet", "the subject line". */
    scope: z.string().nullable(),
    /** The scope, where code can find it in a response. */
    part: Part.nullable(),
    /** When it applies, in the prompt's words: "if the user asks for code", "unless told otherwise". */
    condition: z.string().nullable(),
  })
  .and(Requirement);
export type Check = z.infer<typeof Check>;

/** An instruction that no check covers, in code points. `partly`: a check covers some of its words, and not the rest. */
export const Unread = z.object({ start: z.int(), end: z.int(), text: z.string(), partly: z.boolean() });
export type Unread = z.infer<typeof Unread>;

export const CheckResult = z.object({
  check: Check,
  /** `null`: not run. */
  pass: z.boolean().nullable(),
  /** What was found, or why the check was not run. */
  finding: z.string(),
  /** Where in the response it fails, in code points; `line` and `column` count from 1. */
  place: z.object({ start: z.int(), end: z.int(), line: z.int(), column: z.int() }).nullable(),
  /** Only from a judge: the words of the response that its verdict rests on. */
  quote: z.string().nullable().optional(),
  /** With a null `pass`: a judge found that the check does not apply, or gave no usable verdict. */
  notApplicable: z.boolean().optional(),
  unjudged: z.boolean().optional(),
});
export type CheckResult = z.infer<typeof CheckResult>;
