import type { Range } from '../offsets.js';
import type { Grammar } from '../languages/grammar.js';

/** A prompt no longer than this has room for one request and one text to work on. */
export const SHORT_PROMPT = 400;

/** "Ana - a line", or a name in capitals with the speech on the lines under it. */
const TURN = /^[ \t]{0,40}(?:([A-Z][A-Za-z]{1,14}) [-–—>] .+|([A-Z]{2,15})(?: \([A-Z.' ]{1,12}\))?(?:\r?\n.+){1,3})/gm;
const MAY_HOLD_TURN = /[-–—>](?<=^[ \t]*[A-Z][A-Za-z]{1,14} .) |[\r\n](?<=^[ \t]*[A-Z]{2,15}(?: \(.{1,12}\))?.)/ms;
const SCENE_HEADING = /^(?:INT|EXT)\. /m;

/** The turns of a dialogue that names its speakers without a colon. */
export function dialogueOf(text: string, view: string, grammars: Grammar[]): Range[] {
  if (!MAY_HOLD_TURN.test(text)) return [];
  const turns: (Range & { name: string })[] = [];
  for (const { 0: turn, 1: dashed, 2: capitals, index } of text.matchAll(TURN)) {
    const name = (dashed ?? capitals)!.toLowerCase();
    if (grammars.some(({ material }) => material.instructions.test(name))) continue;
    turns.push({ name, from: index, to: index + turn.length });
  }
  if (turns.length === 0 || SCENE_HEADING.test(text)) return turns;
  const alternates = turns.some(
    ({ name }, index) => name === turns[index + 2]?.name && name !== turns[index + 1]!.name,
  );
  if (alternates) return turns;
  if (view.length > SHORT_PROMPT) return [];
  const isNamed = grammars.some(({ material }) => material.conversation.test(view));
  return isNamed || (turns.length > 1 && /[?？]/.test(view)) ? turns : [];
}
