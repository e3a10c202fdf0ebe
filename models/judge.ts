import { guessLanguage, wordsFor } from '../compiler/rewrite/self-check/language.js';
import { ownVoiceOf } from '../compiler/rewrite/self-check/mask-quotes.js';
import type { EventData } from '../schemas/audit.js';
import { Format1JudgeReply, JudgeReply, type ModelReply } from '../schemas/model.js';
import { controlsFor } from './prompts/controls.js';
import { checkedNote, JUDGE_PROMPT, uncheckedNote } from './prompts/judge.js';
import { checkIds, readJson, usable, type ParsedReply } from './parse-reply.js';
import { spanCalls, type NumberedSpan, type RoleCall, type RoleSubject } from './request.js';

export type Verdict = EventData<'judged'>['verdicts'][number];
type SpanToJudge = NumberedSpan & { directive: string };

/** The self-check reads a directive that holds none of any language's commonest words in the language of its span. */
function isReadByCode({ text, directive }: SpanToJudge): boolean {
  const [span, written] = [text, directive].map((each) => guessLanguage(ownVoiceOf(each)));
  const assumed = span?.latin && !written?.isAccented ? span.name : null;
  return [span?.name, written?.name ?? assumed].every((name) => wordsFor(name) !== undefined);
}

const controlsOf = (spans: SpanToJudge[]) => controlsFor(spans.map(({ directive }) => directive).join('\n'));

function notesFor(spans: SpanToJudge[]): string[] {
  const checked = spans.filter(isReadByCode).map(({ id }) => id);
  const unchecked = spans.map(({ id }) => id).filter((id) => !checked.includes(id));
  return [
    ...(checked.length > 0 ? [checkedNote(checked)] : []),
    ...(unchecked.length > 0 ? [uncheckedNote(unchecked)] : []),
    controlsOf(spans).note,
  ];
}

const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
const quotes = (quote: string, text: string): boolean =>
  lettersOf(quote) !== '' && lettersOf(text).includes(lettersOf(quote));

function readVerdicts(reply: ModelReply, spans: SpanToJudge[], provider?: string): ParsedReply<Verdict[]> {
  const directives = new Map(spans.map(({ id, directive }) => [id, directive]));
  // Format 1 had no other provider, and that API enforces the schema that it is sent.
  const earlier = provider === 'anthropic' && readJson(reply, Format1JudgeReply);
  if (earlier && earlier.ok) return checkIds(earlier.value.verdicts, [...directives.keys()]);
  const parsed = readJson(reply, JudgeReply);
  if (!parsed.ok) return parsed;
  const verdicts = checkIds(parsed.value.verdicts, [...directives.keys()]);
  if (!verdicts.ok) return verdicts;
  const isAble = String(parsed.value.controls.toSorted()) === String(controlsOf(spans).answer);
  return usable(
    verdicts.value.map(({ id, quote, reason, pass, certain, retry, sensitive }): Verdict => {
      const verdict = { id, pass, certain, reason };
      if (!pass) return { ...verdict, retry };
      if (!isAble) return { ...verdict, doubt: 'the judge got its control questions wrong' };
      if (!quotes(quote, directives.get(id)!)) return { ...verdict, doubt: 'the judge could not quote the directive' };
      return { ...verdict, sensitive };
    }),
  );
}

/** The judge sees each span and its directive, and nothing of its category or of how the writer came to it. */
export function judgeCalls(input: RoleSubject<SpanToJudge>): RoleCall<Verdict[]>[] {
  return spanCalls(input, {
    role: 'judge',
    system: JUDGE_PROMPT,
    tokensPerSpan: 400,
    details: ({ strength, directive }) => ({ strength, directive }),
    notes: notesFor,
    read: (reply, spans) => readVerdicts(reply, spans, input.provider),
  });
}
