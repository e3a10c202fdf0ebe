import type { Layout } from './layout.js';
import type { Passage } from './passages.js';
import { startsAt } from '../patterns.js';

/**
 * How a passage speaks to the model.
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
  head: Passage;
  voice: Voice;
  /** Under "Don't:" an item with no cue of its own means the opposite of what it says. */
  isReversed: boolean;
}

function listUnder(head: Passage, { view, grammars }: Layout): List | null {
  if (head.kind !== 'heading' && !/[:：*]/.test(view[head.to - 1]!)) return null;
  const tail = view.slice(Math.max(head.from, head.to - LEAD_IN_TAIL), head.to).replaceAll('*', '');
  const isReversed = grammars.some(({ negative }) => negative.listHead.test(tail));
  const hasEntries = grammars.some(({ material }) => material.entriesHead.test(tail));
  return isReversed || hasEntries ? { head, voice: hasEntries ? 'entry' : 'rule', isReversed } : null;
}

/** The passages that may instruct, each with its voice. */
export function voicesOf(layout: Layout): [Passage, Voice][] {
  const { view, passages, grammars } = layout;
  const voices: [Passage, Voice][] = [];
  let list: List | null = null;
  for (const [index, passage] of passages.entries()) {
    const { kind, indent, from, to } = passage;
    if (list && kind === 'item' && (list.head.kind !== 'item' || indent > list.head.indent)) {
      const start = view.slice(from, Math.min(to, from + CUE_REACH));
      const isLive = !list.isReversed || grammars.some(({ negative }) => negative.cue.test(start));
      if (isLive) voices.push([passage, list.voice]);
      continue;
    }
    list = listUnder(passage, layout);
    if (kind === 'row') {
      const next = passages[index + 1];
      const isHeader = next?.kind === 'row' && TABLE_RULE.test(view.slice(next.from, next.to));
      if (!isHeader) voices.push([passage, 'entry']);
    } else if (kind === 'item' || kind === 'prose') {
      voices.push([passage, startsAt(CHECKBOX, view, from) ? 'entry' : 'rule']);
    }
  }
  return voices;
}
