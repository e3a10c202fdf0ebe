import { scan } from 'sayso';
import { z } from 'zod';
import { offsetsOf } from '../../compiler/offsets.js';
import { InputError } from '../../schemas/errors.js';

export const Label = z.object({ text: z.string().min(1), optional: z.boolean().default(false) });
export type Label = z.infer<typeof Label>;

/** In code points. */
interface Stretch {
  start: number;
  end: number;
}

const overlap = (a: Stretch, b: Stretch): number => Math.min(a.end, b.end) - Math.max(a.start, b.start);
const matches = (a: Stretch, b: Stretch): boolean =>
  2 * overlap(a, b) >= Math.max(a.end, b.end) - Math.min(a.start, b.start);

/** Readers quote in reading order, so words that occur twice are sought after the quotation before. */
function locate(id: string, text: string, labels: Label[]): (Stretch & Label)[] {
  const { toPoint } = offsetsOf(text);
  let next = 0;
  return labels.map((label) => {
    const from = text.indexOf(label.text, text.includes(label.text, next) ? next : 0);
    if (from < 0) throw new InputError(`${id}: ${JSON.stringify(label.text)} is not in the excerpt; quote it exactly`);
    next = from + label.text.length;
    return { ...label, start: toPoint(from), end: toPoint(next) };
  });
}

/** An outcome for each required label and each span that `scan` finds. A span that only touches an optional label has none. */
export function compareWithScan(id: string, text: string, labels: Label[]): ('matched' | 'extra' | 'missed')[] {
  const located = locate(id, text, labels);
  const missed = new Set(located.filter(({ optional }) => !optional));
  const { spans, unmatched } = scan(text);
  const outcomes = [...spans, ...unmatched].flatMap((span) => {
    if (missed.delete([...missed].find((label) => matches(label, span)))) return 'matched';
    return located.some((label) => label.optional && overlap(label, span) > 0) ? [] : 'extra';
  });
  return [...outcomes, ...Array.from(missed, () => 'missed' as const)];
}
