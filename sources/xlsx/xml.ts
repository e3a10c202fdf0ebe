import type { Range } from '../piece.js';

export interface Element extends Range {
  /** The opening tag. */
  tag: string;
  /** Its namespace's prefix with the colon, if it has one. */
  prefix: string;
  body: string;
}

const OPENINGS = new Map<string, RegExp>();

/** The elements of one name. None of those that a workbook is read by stands inside another of its name. */
export function* elementsOf(xml: string, name: string): Generator<Element, void> {
  if (!OPENINGS.has(name)) OPENINGS.set(name, new RegExp(`<(\\w+:)?${name}(?=[\\s/>])(?:[^<>"]|"[^<"]*")*>`, 'g'));
  const opening = OPENINGS.get(name)!;
  for (let at = 0; ;) {
    opening.lastIndex = at;
    const match = opening.exec(xml);
    if (!match) return;
    const { 0: tag, 1: prefix = '', index: from } = match;
    const closing = tag.endsWith('/>') ? '' : `</${prefix}${name}>`;
    const end = xml.indexOf(closing, from + tag.length);
    if (end < 0) return;
    at = end + closing.length;
    yield { from, to: at, tag, prefix, body: xml.slice(from + tag.length, end) };
  }
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

export const unescapeXml = (xml: string): string =>
  xml
    .replace(/\r\n?/g, '\n')
    .replace(
      /<!\[CDATA\[([^]*?)\]\]>|&(amp|lt|gt|quot|apos);|&#(x[\da-fA-F]{1,5}|\d{1,6});/g,
      (_, data?: string, entity?: string, code?: string) =>
        data ?? (entity ? ENTITIES[entity]! : String.fromCodePoint(Number(`0${code}`))),
    );

export function attributeOf({ tag }: Element, name: string): string | undefined {
  const value = new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`).exec(tag)?.[2];
  return value && unescapeXml(value);
}
