import type { Range } from '../offsets.js';

// Private-use characters stand in for masked text, so that no pattern reads an order inside it and offsets hold.
const QUOTE_START = '\ue000';
const QUOTE_REST = '\ue001';
const INERT = '\ue002';
const MASKS = /[\ue000-\ue002]/g;
/** Only such a quotation can be a phrase that a rule names. A longer one is text to work on. */
const PHRASE = /^(?!``)[^\n]{3,602}$/;

/** The pattern of one masked quotation. */
export const QUOTE = `${QUOTE_START}${QUOTE_REST}*(?!${QUOTE_REST})`;

export const isMasked = (text: string): boolean => text.search(MASKS) >= 0;

/** Masked text with spaces in place of its masks. */
export const withoutMasks = (text: string): string => text.replace(MASKS, ' ');

/** The text with its inert regions masked. Those that are one of `quotations` get a mask of their own. */
export function maskInert(text: string, inert: Range[], quotations: Range[]): string {
  const quotationEnds = new Map(quotations.map(({ from, to }) => [from, to]));
  let result = '';
  for (const { from, to } of inert) {
    const region = text.slice(from, to);
    const isPhrase = quotationEnds.get(from) === to && PHRASE.test(region);
    result += text.slice(result.length, from);
    result += isPhrase ? QUOTE_START.padEnd(to - from, QUOTE_REST) : region.replace(/\S/g, INERT);
  }
  return result + text.slice(result.length);
}
