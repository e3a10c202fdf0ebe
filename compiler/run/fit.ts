import { CODE_SPANS } from '../document/quotations.js';
import type { RuleFailure } from '../../schemas/audit.js';

const FINAL_STOP = /[.。]$/;
const LINE_BREAK = /[\n\r\v\f\u0085\u2028\u2029]/;
const CONTROL = /[^\P{Cc}\t]|[\u202a-\u202e\u2066-\u2069]/u;
const BLOCK_MARKER = /^(?:[-*+>]|#{1,6}|\d+[.)])\s/;
const INLINE_MARKUP = /\*\*|~~|<!--|-->|<\/?[a-z][\w-]*(?:\s[^<>]{0,200})?>|\]\(/gi;

const SHOUTED = /^\p{Lu}{2}/u;
const MID_SENTENCE = /[\p{Ll},;] +[*_]*$/u;

/**
 * Gives a directive the first-letter case and the ending of the span that it replaces. A span in capitals shows no
 * case, so the text `before` it decides, and without that the directive keeps its own.
 */
export function fitDirective(original: string, written: string, before?: string): string {
  let directive = written.trim();
  if (!FINAL_STOP.test(original) && !directive.endsWith('..')) directive = directive.replace(FINAL_STOP, '');
  // Only a plain word is recased: "JSON", "iPhone" and "I" stay as they are.
  if (!/^\p{L}\p{Ll}+(?![\p{L}\d_.(])/u.test(directive)) return directive;
  const isShouted = SHOUTED.test(original);
  if (isShouted && before === undefined) return directive;
  if (/^\p{Ll}/u.test(original) || (isShouted && MID_SENTENCE.test(before!.slice(-20))))
    return directive.charAt(0).toLowerCase() + directive.slice(1);
  if (/^\p{Lu}/u.test(original)) return directive.charAt(0).toUpperCase() + directive.slice(1);
  return directive;
}

/** What keeps a directive from standing inside a sentence: a line break, or markup that the span did not have. */
export function fitFailures(original: string, directive: string): RuleFailure[] {
  const problem = misfit(original, directive);
  return problem ? [{ rule: 'fit', message: problem }] : [];
}

function misfit(original: string, directive: string): string | null {
  if (LINE_BREAK.test(directive) && !LINE_BREAK.test(original)) return 'it holds a line break; write one clause';
  if (CONTROL.test(directive.replace(/[\r\n]/g, ''))) return 'it holds a control character';
  if (/\n\s*\n/.test(directive)) return 'it holds a blank line; write one clause';
  if (BLOCK_MARKER.test(directive)) return 'it starts with a list or heading marker';
  if (directive.split('`').length % 2 === 0) return 'it leaves a backtick open';
  const markup = directive.replace(CODE_SPANS, '').match(INLINE_MARKUP) ?? [];
  const foreign = markup.find((mark) => !original.includes(mark));
  return foreign ? `it brings markup of its own (${foreign})` : null;
}
