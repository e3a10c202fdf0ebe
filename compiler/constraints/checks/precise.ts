import type { Check, Enforcement } from '../../../schemas/check.js';
import { languageOf, LANGUAGES } from '../../languages/index.js';
import { type Offsets, offsetsOf } from '../../offsets.js';
import { readDocument, type Document } from '../../document/index.js';
import { remembering } from '../../remember.js';
import { trim } from './passages.js';
import type { CheckReader, StatedRequirement } from './types.js';
import type { Sentence } from '../../document/types.js';

const MARKER = /^(?:[-*+•]|#+|\d+[.)]?)$/;
const TEMPLATE_VARIABLE = /\{[^{}]*\}|\$[A-Za-z_]|%\(?\w*\)?s\b/;

export const readerFor = (text: string): CheckReader => languageOf(text).checks();

/** A document's sentences as a `CheckReader` takes them: each starts at its first word. */
const bareSentences = ({ sentences }: Document): Sentence[] =>
  sentences
    .map((sentence) => ({ ...sentence, ...trim(sentence, /^[\s>*_]*/, /\s/) }))
    .filter(({ text }) => text !== '');

export interface ReadSentences {
  sentences: Sentence[];
  readings: StatedRequirement[];
}

function readAfresh(prompt: string): ReadSentences {
  const sentences = bareSentences(readDocument(prompt));
  const readings = LANGUAGES.flatMap((language) => {
    const own = sentences.filter((sentence) => sentence.language === language.code);
    return own.length > 0 ? language.checks().read(own, prompt) : [];
  });
  return { sentences, readings };
}

// A run asks more than once about its prompt and about its output. Directives would only crowd those out.
const REMEMBERED = { prompts: 4, shortest: 200 };
const readOnce = remembering(readAfresh, REMEMBERED.prompts);

/** A prompt's sentences, and the precise constraints in them. Callers must not change what it gives. */
export const readSentences = (prompt: string): ReadSentences =>
  prompt.length < REMEMBERED.shortest ? readAfresh(prompt) : readOnce(prompt);

function enforcementOf({ requirement, scope, part, condition }: StatedRequirement): Enforcement {
  if (requirement.kind === 'count' && requirement.approximate) return 'unverified';
  if (requirement.kind === 'rubric' || condition !== null || (scope !== null && part === null)) return 'agent';
  // Any text is Markdown, so only a judge can say whether it was used.
  if (requirement.kind === 'format' && requirement.format === 'markdown') return 'agent';
  const literals = 'phrases' in requirement ? requirement.phrases : 'phrase' in requirement ? [requirement.phrase] : [];
  // A bullet or heading is measured without its marker.
  if (part && requirement.kind === 'edge' && literals.some((literal) => MARKER.test(literal))) return 'agent';
  return literals.some((literal) => TEMPLATE_VARIABLE.test(literal)) ? 'agent' : 'deterministic';
}

export function checkOf(prompt: string, offsets: Offsets, reading: StatedRequirement): Check {
  const { requirement, from, to, scope, part, condition, soft } = reading;
  return {
    ...requirement,
    enforcement: enforcementOf(reading),
    priority: soft ? 'soft' : 'hard',
    scope,
    part,
    condition,
    start: offsets.toPoint(from),
    end: offsets.toPoint(to),
    text: prompt.slice(from, to),
  };
}

/** In the prompt's order. A clause that says one thing twice ("in lowercase, with no capitals") gives one check. */
function inOrder(checks: Check[]): Check[] {
  const distinct = new Map(checks.map((check) => [JSON.stringify(check), check]));
  return [...distinct.values()].sort((a, b) => a.start - b.start);
}

/** The typed checks alone. It is `extractChecks` without the scan for negative and vague spans, and so quicker. */
export function preciseChecks(prompt: string): Check[] {
  const offsets = offsetsOf(prompt);
  const { readings } = readSentences(prompt);
  const typed = readings.filter(({ requirement }) => requirement.kind !== 'rubric');
  return inOrder(typed.map((reading) => checkOf(prompt, offsets, reading)));
}
