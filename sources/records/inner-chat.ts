import { parseRecord } from '../json/parse.js';
import { withTagsHidden } from '../json/tags.js';
import { badSlot, type ReadOptions, type Slot } from '../piece.js';
import { withTagsShown } from '../tags.js';
import { hasTurns, readingOfTemplate } from '../templates/read.js';
import { chatOf, classOf, isMessage, isMessageList, listPrompts, messagePrompts } from './chat.js';
import { toolPrompts } from './tools.js';
import { type Candidate, childrenOf, inOrder, type Placed, rolesOf, slotOf } from './tree.js';

const MAY_BE_CHAT = /^\s*(?:\[\s*[[({]|\{\s*["'])/;
const HAS_TURN = /["'](?:role|from)["']\s*:\s*["'](?:system|user|human|assistant|model|gpt)["']/;

function chatPrompts(at: Placed, roles: readonly string[]): Candidate[] | undefined {
  if (isMessageList(at.tree)) return listPrompts(at, roles);
  if (isMessage(at.tree)) return messagePrompts(at, roles);
  if (classOf(at)) return toolPrompts(at, roles);
  const lists = childrenOf(at).filter(({ tree }) => isMessageList(tree));
  return (
    chatOf(at, roles)?.prompts ?? (lists.length > 0 ? lists.flatMap((list) => listPrompts(list, roles)) : undefined)
  );
}

/** `system:` on a line is left out: in a corpus, that is as often a transcript to work on. */
const MAY_HAVE_MARKERS = /<message\b|<\||\{\{~?\s*(?:role|#)|\{%/;

function turnsIn(outer: Slot, text: string, options: ReadOptions): Slot[] {
  if (!MAY_HAVE_MARKERS.test(text) || !hasTurns(text)) return [outer];
  const { line, place } = outer.entry;
  return readingOfTemplate(text, options, '').slots.map((slot) => ({
    ...slot,
    entry: { ...slot.entry, line, place: `${place}.${slot.entry.place}` },
    outer,
  }));
}

/** A cell or a string that holds a chat, as JSON or with role markers, gives that chat's prompts. Any other is a prompt itself. */
export function withChatOpened(outer: Slot, options: ReadOptions): Slot[] {
  const { entry } = outer;
  if (entry.kind === 'bad' || options.verbatim) return [outer];
  if (!MAY_BE_CHAT.test(entry.text)) return turnsIn(outer, entry.text, options);
  const hidden = withTagsHidden(entry.text);
  const tree = parseRecord(hidden ?? entry.text, () => `line ${entry.line}`);
  if (typeof tree === 'string') {
    const problem = `this chat is ${tree}; if Python printed it, use json.dumps`;
    return [HAS_TURN.test(entry.text) ? badSlot(entry.line, entry.place, problem) : outer];
  }
  const found = chatPrompts({ tree, place: entry.place }, rolesOf(options));
  if (!found) return [outer];
  const slots = inOrder(found).map((candidate) => slotOf(candidate, entry.line));
  return (hidden ? withTagsShown({ slots }).slots : slots).map((slot) => ({ ...slot, outer }));
}
