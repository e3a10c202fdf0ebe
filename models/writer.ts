import { WriterReply, type ModelReply } from '../schemas/model.js';
import { WRITER_PROMPT } from './prompts/writer.js';
import { checkIds, readJson, unusable, usable, type ParsedReply } from './parse-reply.js';
import { spanCalls, type NumberedSpan, type RoleCall, type RoleSubject } from './request.js';

/** `rejected` holds the span's earlier attempts, each with the reasons that it failed. */
export type SpanToWrite = NumberedSpan & { rejected: { directive: string | null; reasons: string[] }[] };

/** A null directive declines the span, and comes with a reason. */
export type WrittenDirective = WriterReply['directives'][number];

const NOT_ONE_LINE = /(?!\t)[\p{Control}\p{Surrogate}\p{Line_Separator}\p{Paragraph_Separator}]/u;

function writtenIn(reply: ModelReply): ParsedReply<WrittenDirective[]> {
  const parsed = readJson(reply, WriterReply);
  if (!parsed.ok) return parsed;
  return usable(
    parsed.value.directives.map(({ id, directive, reason }) =>
      directive === null
        ? { id, directive, reason: reason?.trim() || 'the writer gave no reason' }
        : { id, directive: directive.trim(), reason },
    ),
  );
}

function readDirectives(reply: ModelReply, ids: number[]): ParsedReply<WrittenDirective[]> {
  const written = writtenIn(reply);
  if (!written.ok) return written;
  const broken = written.value.find(({ directive }) => NOT_ONE_LINE.test(directive ?? ''));
  if (broken) return unusable(`the directive for span ${broken.id} holds a line break or a control character`);
  return checkIds(written.value, ids);
}

export function writerCalls(input: RoleSubject<SpanToWrite>): RoleCall<WrittenDirective[]>[] {
  return spanCalls(input, {
    role: 'writer',
    system: WRITER_PROMPT,
    tokensPerSpan: 500,
    details: ({ type, category, strength, rejected }) => ({
      type,
      category,
      strength,
      rejected: rejected.length ? rejected.map(({ directive, reasons }) => ({ directive, reasons })) : undefined,
    }),
    read: readDirectives,
  });
}

/** The directives in a recorded writer reply, by span id. Empty when the reply breaks the writer's contract. */
export function directivesIn(reply: ModelReply): Map<number, string> {
  const written = writtenIn(reply);
  if (!written.ok) return new Map();
  return new Map(written.value.flatMap(({ id, directive }) => (directive === null ? [] : [[id, directive]])));
}
