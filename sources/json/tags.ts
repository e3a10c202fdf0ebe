import { hide, holdsHidden, isStatement, TAG } from '../tags.js';
import { parsesAsJson } from './valid.js';

const TOKEN = new RegExp(String.raw`${TAG.source}|\\.|"`, 'g');

/** The text with each tag as white space, a null or part of its string. Undefined where it needs no such thing. */
export function withTagsHidden(text: string): string | undefined {
  if (!TAG.test(text) || holdsHidden(text) || parsesAsJson(text)) return undefined;
  if (text.split('\n').every((line) => !TAG.test(line) || parsesAsJson(line))) return undefined;
  let inString = false;
  const hidden = text.replace(TOKEN, (token) => {
    if (token === '"') inString = !inString;
    if (token[0] !== '{') return token;
    if (inString) return /(?<!\\)"/.test(token) ? hide(token) : token;
    const blank = token.replace(/[^\r\n]/g, ' ');
    return isStatement(token) ? blank : `null${blank.slice(4)}`;
  });
  return hidden === text ? undefined : hidden;
}
