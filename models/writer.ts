import { lazy } from '../compiler/patterns.js';
import { hazardAt } from '../compiler/run/place.js';
import type { Range } from '../compiler/offsets.js';
import { WriterReply, type ModelReply } from '../schemas/model.js';
import { CATEGORIES, CATEGORY_NAMES, type Category } from '../schemas/vocabulary.js';
import { WRITER_PROMPT } from './prompts/writer.js';
import { CHINESE_NOTE, RECIPES, RETRY_NOTE } from './prompts/writer-notes.js';
import { checkIds, CUT_OFF, readJson, unusable, usable, type ParsedReply } from './parse-reply.js';
import { spanCalls, withMoreRoom, type NumberedSpan, type RoleCall, type RoleSubject } from './request.js';

/** `rejected` holds the span's earlier attempts, each with the reasons that it failed. */
export type SpanToWrite = NumberedSpan & {
  rejected: { directive: string | null; reasons: string[] }[];
  /** What `hazardAt` says of its place, if that is known already. */
  hazard?: string | null | undefined;
};

/** A null directive declines the span, and comes with a reason. */
export type WrittenDirective = WriterReply['directives'][number];

const NOT_ONE_LINE = /(?!\t)[\p{Control}\p{Surrogate}\p{Line_Separator}\p{Paragraph_Separator}]/u;
const HAN = /\p{sc=Han}/u;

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

function recipeFor(category: Category): string {
  const { build, example } = RECIPES[category];
  return `${category} (${CATEGORY_NAMES[category]}): ${build}.${example ? ` "${example[0]}" → "${example[1]}".` : ''}`;
}

function notesFor(prompt: string, spans: (SpanToWrite & Range)[]): string[] {
  return [
    ...CATEGORIES.filter((letter) => spans.some(({ category }) => category === letter)).map(recipeFor),
    ...(spans.some(({ text }) => HAN.test(text)) ? [CHINESE_NOTE] : []),
    ...spans.flatMap((span) => {
      const { hazard = hazardAt(prompt, span) } = span;
      return hazard ? `Mind the place of id ${span.id}: ${hazard}.` : [];
    }),
    ...(spans.some(({ rejected }) => rejected.length > 0) ? [RETRY_NOTE] : []),
  ];
}

const cutOffsOf = ({ rejected }: SpanToWrite): number =>
  rejected.filter(({ reasons }) => reasons.includes(CUT_OFF)).length;

export function writerCalls(input: RoleSubject<SpanToWrite>): RoleCall<WrittenDirective[]>[] {
  const cutOffs = new Map(input.spans.map((span) => [span.id, cutOffsOf(span)]));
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
    notes: (spans) => notesFor(input.text, spans),
    read: (reply, spans) =>
      readDirectives(
        reply,
        spans.map(({ id }) => id),
      ),
  }).map((call) => ({
    ...call,
    request: withMoreRoom(call.request, 1 + Math.max(...call.ids.map((id) => cutOffs.get(id) ?? 0))),
  }));
}

const wordsIn = (text: string): string[] => text.toLowerCase().match(/[\p{L}\d']+/gu) ?? [];
const COPIED_SHARE = 0.75;

const exampleWords = lazy(() =>
  Object.values(RECIPES).flatMap(({ example }) =>
    example ? { shownSpan: wordsIn(example[0]), shown: wordsIn(example[1]) } : [],
  ),
);

/** Whether a directive has most of the words of an example that the writer is shown, less those that its span has. */
export function copiesExample(directive: string, span: string): boolean {
  const [written, said] = [new Set(wordsIn(directive)), new Set(wordsIn(span))];
  return exampleWords().some(({ shownSpan, shown }) => {
    // The example's own subject, such as its kiln, is what gives a copy away.
    const borrows = shown.some(
      (word) => word.length > 3 && shownSpan.includes(word) && written.has(word) && !said.has(word),
    );
    return borrows && shown.filter((word) => written.has(word)).length >= COPIED_SHARE * shown.length;
  });
}

/** The directives in a recorded writer reply, by span id. Empty when the reply breaks the writer's contract. */
export function directivesIn(reply: ModelReply): Map<number, string> {
  const written = writtenIn(reply);
  if (!written.ok) return new Map();
  return new Map(written.value.flatMap(({ id, directive }) => (directive === null ? [] : [[id, directive]])));
}
