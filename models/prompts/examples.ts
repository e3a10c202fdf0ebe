import type { Range } from '../../compiler/offsets.js';
import { messageFor } from '../request.js';

export interface Example<Details, Reply> {
  /** A prompt with its spans in ⟦ ⟧. They are numbered from 1. */
  marked: string;
  /** What the role is told about each span, in order. */
  details: Details[];
  reply: Reply;
  /** What the example is there to show. */
  lesson: string;
}

export function unmark(marked: string): { text: string; spans: (Range & { id: number; text: string })[] } {
  const spans = Array.from(marked.matchAll(/⟦([^⟧]+)⟧/g), ({ 1: text = '', index }, earlier) => {
    const from = index - 2 * earlier;
    return { id: earlier + 1, text, from, to: from + text.length };
  });
  return { text: marked.replace(/[⟦⟧]/g, ''), spans };
}

/** Examples are laid out by the code that lays out real calls, so the two cannot drift apart. */
export function renderExamples(examples: Example<object, object>[]): string {
  const rendered = examples.map(({ marked, details, reply, lesson }) => {
    const { text, spans } = unmark(marked);
    const turn = messageFor(text, { from: 0, to: text.length, spans }, ({ id }) => details[id - 1] ?? {});
    return `<example>\n${turn}\n\nReply: ${JSON.stringify(reply)}\n\nWhy: ${lesson}\n</example>`;
  });
  return `# Examples\n\n${rendered.join('\n\n')}`;
}
