import type { z } from 'zod';
import type { ModelReply } from '../schemas/model.js';

export type ParsedReply<T> = { ok: true; value: T } | { ok: false; problem: string };

export const CUT_OFF = 'the reply was cut off at its token limit';

export const usable = <T>(value: T): ParsedReply<T> => ({ ok: true, value });
export const unusable = (problem: string): ParsedReply<never> => ({ ok: false, problem });

/** A model's words, short and on one line, for use inside a problem. */
export function excerpt(text: string): string {
  const points = Array.from(text.slice(0, 400));
  return JSON.stringify(points.length > 160 ? `${points.slice(0, 160).join('')}…` : text);
}

function stopProblem({ stopReason, stopDetail }: ModelReply): string | null {
  if (stopReason === 'end_turn') return null;
  if (stopReason === 'refusal') return `the model refused${stopDetail ? `: ${excerpt(stopDetail)}` : ''}`;
  if (stopReason === 'max_tokens') return CUT_OFF;
  if (stopReason === 'model_context_window_exceeded')
    return "the reply was cut off, as the model's context is too small";
  return `the reply stopped early (${excerpt(stopReason)})`;
}

/** Applies a role's contract to a reply. A reply that did not end normally is unusable even if it parses. */
export function readJson<T>(reply: ModelReply, contract: z.ZodType<T>): ParsedReply<T> {
  const problem = stopProblem(reply);
  if (problem) return unusable(problem);
  let json: unknown;
  try {
    json = JSON.parse(reply.text);
  } catch {
    return unusable('the reply is not valid JSON');
  }
  const parsed = contract.safeParse(json);
  if (parsed.success) return usable(parsed.data);
  const issues = parsed.error.issues.slice(0, 3).map(({ path, message }) => `${path.join('.') || 'reply'}: ${message}`);
  return unusable(`the reply breaks its contract (${issues.join('; ')})`);
}

/** Accepts answers that each name one of `ids`, at most once. */
export function checkIds<T extends { id: number }>(answers: T[], ids: number[]): ParsedReply<T[]> {
  const open = new Set(ids);
  const stray = answers.find(({ id }) => !open.delete(id));
  if (!stray) return usable(answers);
  return unusable(
    ids.includes(stray.id) ? `the reply repeats span id ${stray.id}` : `the reply names unknown span id ${stray.id}`,
  );
}
