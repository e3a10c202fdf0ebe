// Spreadsheet libraries write a workbook anew, and drop what they do not model. Here only a cell's own XML is replaced.
import { posix } from 'node:path';
import { unzipSync } from 'fflate';
import { InputError } from '../../schemas/errors.js';
import { unpacksTooLarge } from '../limits.js';
import type { Range } from '../piece.js';
import { attributeOf, type Element, elementsOf, unescapeXml } from './xml.js';

export type Parts = Record<string, Uint8Array>;

export interface Cell extends Range {
  row: number;
  /** From 0. */
  column: number;
  element: Element;
  /** For a cell of text, the XML of that text. */
  rich?: string;
  isFormula: boolean;
}

export interface Sheet {
  name: string;
  path: string;
  xml: string;
  cells: () => Generator<Cell>;
}

const MAX_ROWS = 1_048_576;

const notWorkbook = (name: string): InputError =>
  new InputError(`${name}: not an Excel workbook, or one that is damaged or has a password; save it again as .xlsx`);

export function partsOf(bytes: Uint8Array, name: string, maxBytes: number): Parts {
  let size = 0;
  try {
    return unzipSync(bytes, {
      filter({ originalSize, size: packedSize }) {
        if ((size += Math.max(originalSize, packedSize)) > maxBytes) throw unpacksTooLarge(name, maxBytes);
        return true;
      },
    });
  } catch (error) {
    throw error instanceof InputError ? error : notWorkbook(name);
  }
}

/** The `t` elements of a string, less those of its phonetic guide. */
export function runsOf(rich: string): Element[] {
  const end = rich.search(/<(?:\w+:)?rPh\b/);
  return [...elementsOf(end < 0 ? rich : rich.slice(0, end), 't')];
}

export const textOfRun = ({ body }: Element): string =>
  unescapeXml(body).replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

export const textOf = ({ rich = '' }: Cell): string => runsOf(rich).map(textOfRun).join('');

const first = (xml: string, tag: string): Element | undefined => elementsOf(xml, tag).next().value ?? undefined;

function* cellsOf(xml: string, shared: string[], name: string): Generator<Cell> {
  let row = 0;
  for (const line of elementsOf(xml, 'row')) {
    const next = Number(attributeOf(line, 'r') ?? row + 1);
    if (!(Number.isInteger(next) && next > row && next <= MAX_ROWS)) throw notWorkbook(name);
    row = next;
    let column = -1;
    const base = line.from + line.tag.length;
    for (const element of elementsOf(line.body, 'c')) {
      const letters = /^[A-Z]{1,3}/.exec(attributeOf(element, 'r') ?? '')?.[0];
      column = letters ? [...letters].reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0) - 1 : column + 1;
      const [type, value] = [attributeOf(element, 't'), first(element.body, 'v')?.body];
      const isFormula = first(element.body, 'f') !== undefined;
      const texts = {
        s: () => shared[Number(value)],
        inlineStr: () => first(element.body, 'is')?.body,
        str: () => `<${element.prefix}t>${value ?? ''}</${element.prefix}t>`,
      };
      const rich = !isFormula && type && Object.hasOwn(texts, type) ? texts[type as keyof typeof texts]() : undefined;
      yield { from: base + element.from, to: base + element.to, row, column, element, rich, isFormula };
    }
  }
}

/** The worksheets in the order of their tabs, and the path of the workbook's own part. */
export function workbookOf(parts: Parts, name: string): { path: string; xml: string; sheets: Sheet[] } {
  const xmlAt = (path: string | undefined): string => {
    try {
      return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(parts[path!]!.subarray());
    } catch {
      throw notWorkbook(name);
    }
  };
  const linksOf = (path: string) => {
    const folder = posix.dirname(path);
    const xml = xmlAt(posix.join(folder, '_rels', `${posix.basename(path)}.rels`));
    return [...elementsOf(xml, 'Relationship')].map((link) => ({
      id: attributeOf(link, 'Id'),
      type: posix.basename(attributeOf(link, 'Type') ?? ''),
      path: posix.resolve('/', folder, attributeOf(link, 'Target') ?? '').slice(1),
    }));
  };
  const path = linksOf('').find(({ type }) => type === 'officeDocument')?.path;
  const [xml, links] = [xmlAt(path), linksOf(path!)];
  const strings = links.find(({ type }) => type === 'sharedStrings');
  const shared = strings ? Array.from(elementsOf(xmlAt(strings.path), 'si'), ({ body }) => body) : [];
  const sheets = [...elementsOf(xml, 'sheet')].flatMap((tab): Sheet[] => {
    const link = links.find(({ id, type }) => type === 'worksheet' && id === attributeOf(tab, String.raw`\w+:id`));
    if (!link) return [];
    const own = xmlAt(link.path);
    return [
      { name: attributeOf(tab, 'name') ?? '', path: link.path, xml: own, cells: () => cellsOf(own, shared, name) },
    ];
  });
  return { path: path!, xml, sheets };
}
