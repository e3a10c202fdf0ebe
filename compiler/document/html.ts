import { characterEntitiesHtml4 } from 'character-entities-html4';
import type { Range } from '../offsets.js';
import { SKIPPED } from '../patterns.js';
import { rangeAt } from '../ranges.js';

const ENTITY = /&(?:#(\d{2,5})|#[xX]([\da-fA-F]{2,4})|([a-zA-Z\d]{2,8}));/g;
const NAMED = new Map(Object.entries({ ...characterEntitiesHtml4, apos: "'" }));
const ONE_PRINTABLE_UNIT = /^[ -~\u00a0-\ud7ff\ue003-\uffff]$/;
const PLAIN_TAG = /<\/?(?:b|i|u|em|strong|mark|span|p|ul|ol|li)(?: [^<>]{0,200})?>/gi;
const PUNCTUATION = /^[^\p{L}\d]{0,3}$/u;

/** The text at the same length, with each entity's character in its first place and the rest of it skipped. */
export function decodeEntities(text: string): { decoded: string; entities: Range[] } {
  const entities: Range[] = [];
  if (!text.includes('&')) return { decoded: text, entities };
  const decoded = text.replace(ENTITY, (entity, decimal?: string, hex?: string, name?: string, from = 0) => {
    const character = name ? NAMED.get(name) : String.fromCodePoint(hex ? parseInt(hex, 16) : Number(decimal));
    if (!character || !ONE_PRINTABLE_UNIT.test(character)) return entity;
    entities.push({ from: from as number, to: (from as number) + entity.length });
    return character.padEnd(entity.length, SKIPPED);
  });
  return { decoded, entities };
}

/** The words alone, with no tags of emphasis or layout, and each entity as its character. */
export const withoutHtml = (text: string): string =>
  decodeEntities(text.replace(PLAIN_TAG, '')).decoded.replaceAll(SKIPPED, '');

/** A tag such as `<b>` or `</b>`, with both tags of its element. */
export interface EmphasisTag extends Range {
  element: { open: Range; close: Range | null };
}

/** Widens a span until it cuts no entity, and holds both tags of an element or neither. Null if words are in the way. */
export function wholeInHtml(text: string, span: Range, entities: Range[], tags: EmphasisTag[]): Range | null {
  let { from } = span;
  let to = Math.max(span.to, rangeAt(entities, span.to - 1)?.to ?? 0);
  if (tags.length === 0) return { from, to };
  const inside = text.slice(from, to).matchAll(/</g);
  for (const { index } of inside) {
    const { open, close } = rangeAt(tags, span.from + index)?.element ?? {};
    if (!open || !close) continue;
    if (!PUNCTUATION.test(text.slice(open.to, Math.max(open.to, from)).replace(/<[^<>]*>/g, ''))) return null;
    if (!PUNCTUATION.test(text.slice(Math.min(to, close.from), close.from).replace(/<[^<>]*>/g, ''))) return null;
    [from, to] = [Math.min(from, open.from), Math.max(to, close.to)];
  }
  return { from, to };
}
