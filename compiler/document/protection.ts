import type { Range } from '../offsets.js';
import { masked, merged } from '../ranges.js';
import { elementsOf } from './tags.js';

const MARKER = /sayso-off|supremacy/;
const SWITCH = /<!--\s*sayso-(off|on)\b[^<>]*-->/g;
const SUPREME = /\ssupremacy\s*=\s*["'“]?true(?![\w-])/;
const SHOWN_MARKER = /`<[^`\n]*>`/g;

function switchedOff(view: string): Range[] {
  const ranges: Range[] = [];
  let isOff = false;
  for (const { 0: marker, 1: state, index } of view.matchAll(SWITCH)) {
    if (state === 'off' && !isOff) ranges.push({ from: index, to: view.length });
    if (state === 'on' && isOff) ranges.at(-1)!.to = index + marker.length;
    isOff = state === 'off';
  }
  return ranges;
}

/**
 * What the author marked as never to be changed. Only backticks and code fences make a marker a mere example:
 * a stray quotation mark or an indent must not lift the protection.
 */
export function protectedIn(text: string, folded: string, blocks: Range[]): Range[] {
  if (!MARKER.test(folded)) return [];
  const fences = blocks.filter(({ from, to }) => /^.*(?:```|~~~)/.test(text.slice(from, to)));
  const view = masked(folded, fences, ' ').replace(SHOWN_MARKER, (code) => ' '.repeat(code.length));
  const supreme = elementsOf(view).elements.filter(({ open }) => SUPREME.test(view.slice(open.from, open.to)));
  return merged(switchedOff(view).concat(supreme));
}
