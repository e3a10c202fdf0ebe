import { guessLanguage, wordsFor } from './language.js';
import { lexiconOf } from './lexicon.js';
import { literalsOf, ownVoiceOf } from './mask-quotes.js';

/** "Ask" is in "asking", and "cite" in "citation". */
const rootOf = (verb: string): string => verb.replace(/(?<=[a-z]{3})(?:ing|e|y)$/, '');

/**
 * What a directive orders that its span did not: a fixed reply that the prompt does not hold, or a step or an output
 * of its own. It goes by the verbs, so it errs on the side of asking a person. Null if there is none.
 */
export function additionIn(directive: string, span: string, prompt: string): string | null {
  const voice = ownVoiceOf(directive);
  const words = wordsFor(guessLanguage(voice)?.name) ?? wordsFor(guessLanguage(ownVoiceOf(span))?.name);
  const lexicon = words && lexiconOf(words);
  const fold = (text: string): string => words?.fold?.(text) ?? text;
  // In a language that has no word lists, any new quotation may be a fixed reply.
  if (lexicon?.fixedReply.test(fold(voice)) ?? true) {
    const literal = literalsOf(directive).find((found) => !prompt.includes(found.slice(1, -1)));
    if (literal) return `a fixed reply (${literal})`;
  }
  const said = fold(span.toLowerCase());
  const steps = lexicon ? (fold(voice).match(lexicon.step) ?? []) : [];
  const step = steps.find((verb) => !said.includes(rootOf(verb)));
  return step ? `a step or an output of its own ("${step}")` : null;
}
