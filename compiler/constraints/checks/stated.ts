import type { Enforcement } from '../../../schemas/check.js';
import { type Document, perDocument } from '../../document/index.js';
import type { Sentence } from '../../document/types.js';
import { languageOf, LANGUAGES } from '../../languages/index.js';
import { trim } from './passages.js';
import { isLimited } from './requirements.js';
import type { CheckReader, StatedRequirement } from './types.js';

const MARKER = /^(?:[-*+•]|#+|\d+[.)]?)$/;
const TEMPLATE_VARIABLE = /\{[^{}]*\}|\$[A-Za-z_]|%\(?\w*\)?s\b/;
const MARKUP = /^[\s>*_]+/;

export const readerFor = (text: string): CheckReader => languageOf(text).checks();

/** A document's sentences as a `CheckReader` takes them: each starts at its first word. */
export const bareSentencesOf = perDocument(({ sentences }: Document): Sentence[] =>
  sentences
    .map((sentence) => (MARKUP.test(sentence.text) ? { ...sentence, ...trim(sentence, MARKUP, /\s/) } : sentence))
    .filter(({ text }) => text !== ''),
);

/** What the document's precise clauses ask. */
export const requirementsOf = perDocument((document: Document): StatedRequirement[] =>
  LANGUAGES.flatMap((language) => {
    const own = bareSentencesOf(document).filter((sentence) => sentence.language === language.code);
    return own.length > 0 ? language.checks().read(own, document.text) : [];
  }),
);

export function enforcementOf(stated: StatedRequirement): Enforcement {
  const { requirement, part } = stated;
  if (requirement.kind === 'count' && requirement.approximate) return 'unverified';
  if (requirement.kind === 'rubric' || isLimited(stated)) return 'agent';
  // Any text is Markdown, so only a judge can say whether it was used.
  if (requirement.kind === 'format' && requirement.format === 'markdown') return 'agent';
  const literals = 'phrases' in requirement ? requirement.phrases : 'phrase' in requirement ? [requirement.phrase] : [];
  // A bullet or heading is measured without its marker.
  if (part && requirement.kind === 'edge' && literals.some((literal) => MARKER.test(literal))) return 'agent';
  return literals.some((literal) => TEMPLATE_VARIABLE.test(literal)) ? 'agent' : 'deterministic';
}
