import type { Document } from './index.js';
import type { Block } from './types.js';
import { startsAt } from '../patterns.js';

/**
 * How a block speaks to the model.
 * - `rule`: anything in it may be an instruction.
 * - `entry`: a table's row, or an item of a checklist or of a list of criteria or faults. "No tests" describes there,
 *   so only a prohibition with a verb of command counts.
 */
export type Voice = 'rule' | 'entry';

const CHECKBOX = /(?<=\[[ x]\] )|[□☐☑]/y;
const TABLE_RULE = /^[ :|-]+$/;
const LEAD_IN_TAIL = 120;
const CUE_REACH = 12;

/** The items under a heading or lead-in. */
interface List {
  head: Block;
  voice: Voice;
  /** Under "Don't:" an item with no cue of its own means the opposite of what it says. */
  isReversed: boolean;
}

function listUnder(head: Block, { view, grammars }: Document): List | null {
  if (head.kind !== 'heading' && !/[:：*]/.test(view[head.to - 1]!)) return null;
  const tail = view.slice(Math.max(head.from, head.to - LEAD_IN_TAIL), head.to).replaceAll('*', '');
  const isReversed = grammars.some(({ negative }) => negative.listHead.test(tail));
  const hasEntries = grammars.some(({ material }) => material.entriesHead.test(tail));
  return isReversed || hasEntries ? { head, voice: hasEntries ? 'entry' : 'rule', isReversed } : null;
}

/** The blocks that may instruct, each with its voice. */
export function voicesOf(document: Document): [Block, Voice][] {
  const { view, blocks, grammars } = document;
  const voices: [Block, Voice][] = [];
  let list: List | null = null;
  for (const [index, block] of blocks.entries()) {
    const { kind, indent, from, to } = block;
    if (list && kind === 'item' && (list.head.kind !== 'item' || indent > list.head.indent)) {
      const start = view.slice(from, Math.min(to, from + CUE_REACH));
      const isLive = !list.isReversed || grammars.some(({ negative }) => negative.cue.test(start));
      if (isLive) voices.push([block, list.voice]);
      continue;
    }
    list = listUnder(block, document);
    if (kind === 'row') {
      const next = blocks[index + 1];
      const isHeader = next?.kind === 'row' && TABLE_RULE.test(view.slice(next.from, next.to));
      if (!isHeader) voices.push([block, 'entry']);
    } else if (kind === 'item' || kind === 'prose') {
      voices.push([block, startsAt(CHECKBOX, view, from) ? 'entry' : 'rule']);
    }
  }
  return voices;
}
