import { decodeEntities } from '../../document/html.js';
import { QUOTATION } from '../../document/quotations.js';
import type { Range } from '../../offsets.js';
import { remembering } from '../../remember.js';
import { matchAt, matchFrom } from '../../patterns.js';
import type { Rewriting } from '../../languages/rewriting.js';

export interface Token extends Range {
  kind: 'literal' | 'variable' | 'number' | 'word' | 'mark';
  /** As it was written. */
  text: string;
  /** What patterns compare: folded, in lower case, stemmed. */
  key: string;
}

const LETTER = String.raw`(?:(?!\p{sc=Han})[\p{L}\p{M}\d])`;
const VARIABLE = [
  String.raw`\{\{[^{}]+\}\}`,
  String.raw`\$?\{[^{}]+\}`,
  String.raw`\$[A-Za-z_]\w*`,
  String.raw`%(?:\(\w+\))?[sd]\b`,
];
const NUMBER = String.raw`\d+(?:[.,:]\d+)*(?![A-Za-z\d])`;
const WORD = String.raw`\p{sc=Han}|${LETTER}+(?:['’._]\x85*${LETTER}+)*`;
/** Emphasis and the hyphens inside a compound carry no meaning for a rule. */
const SKIPPED = String.raw`[*_\x85]+|</?(?:b|i|u|em|strong|mark)>|(?<=${LETTER})[-‑](?=${LETTER})`;
/** Most tokens are such, and need none of the patterns above. */
const PLAIN_WORD = /[A-Za-z]+(?![^ ,])|[\u4e00-\u9fff]/y;

const MAX_REMEMBERED_WORDS = 20_000;

let tokenPattern: RegExp | undefined;
const keyMakers = new Map<Rewriting, (word: string) => string>();

function keyMakerFor(rewriting: Rewriting): (word: string) => string {
  const keyOf = (word: string): string => {
    const plain = word.toLowerCase().replace(/['’\x85]/g, '');
    return rewriting.stem?.(plain) ?? plain;
  };
  keyMakers.set(rewriting, remembering(keyOf, MAX_REMEMBERED_WORDS));
  return keyMakers.get(rewriting)!;
}

export function tokenise(text: string, rewriting: Rewriting): Token[] {
  tokenPattern ??= new RegExp(`(${QUOTATION})|(${VARIABLE.join('|')})|(${NUMBER})|(${WORD})|${SKIPPED}|(\\S)`, 'gu');
  const { decoded } = decodeEntities(text);
  const folded = rewriting.fold?.(decoded) ?? decoded;
  const keyOf = keyMakers.get(rewriting) ?? keyMakerFor(rewriting);
  const tokens: Token[] = [];
  for (let at = 0; at < folded.length;) {
    if (folded[at] === ' ') at++;
    const plain = matchAt(PLAIN_WORD, folded, at);
    if (plain > 0) {
      const to = at + plain;
      tokens.push({ kind: 'word', from: at, to, text: text.slice(at, to), key: keyOf(folded.slice(at, to)) });
      at = to;
      continue;
    }
    const match = matchFrom(tokenPattern, folded, at);
    if (!match) break;
    at = tokenPattern.lastIndex;
    // A token that ends in an entity takes the whole of it.
    while (folded[at] === '\x85') at++;
    const [found, literal, variable, number, word, mark] = match;
    const kind = word ? 'word' : mark ? 'mark' : number ? 'number' : literal ? 'literal' : variable && 'variable';
    const from = match.index;
    if (kind) tokens.push({ kind, from, to: at, text: text.slice(from, at), key: word ? keyOf(word) : found });
  }
  return tokens;
}
