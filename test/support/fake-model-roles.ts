import { SAME } from '../../models/prompts/controls.js';

export interface FakeSpan {
  id: number;
  text: string;
  directive?: string;
  rejected?: { directive: string | null; reasons: string[] }[];
}

export interface FakeCall {
  /** Counts from 0, over messages and batch items alike. */
  index: number;
  /** `text` for a request with no reply schema. */
  role: 'reviewer' | 'writer' | 'judge' | 'rubric' | 'text';
  system: string;
  user: string;
  /** The prompt, or this call's window of it. */
  prompt: string;
  spans: FakeSpan[];
  /** What a rubric's judge is shown. */
  constraint: string;
  response: string;
  /** The right answer to a judge's control questions. */
  controls: number[];
  body;
  economy: boolean;
}

const ROLE_BY_FIELD = { added: 'reviewer', directives: 'writer', verdicts: 'judge', quote: 'rubric' };

export const userTurnOf = (body): string => body.messages.at(-1).content;

export const systemOf = (body): string =>
  body.system?.[0].text ?? body.messages.find(({ role }) => role === 'system')?.content ?? '';

/** From either API's parameter, or from the last line of the system prompt. */
function schemaOf(body) {
  const inPrompt = /JSON Schema:\n(.+)$/.exec(systemOf(body))?.[1];
  return body.output_config?.format?.schema ?? body.response_format?.json_schema.schema ?? JSON.parse(inPrompt ?? '{}');
}

export const controlsIn = (user: string): number[] =>
  [...user.matchAll(/^(\d)\. (.+)$/gm)].filter(([, , pair]) => SAME.includes(pair)).map(([, number]) => Number(number));

/** Reads a request as a model would: the role from the reply's schema, and the data from between its tags. */
export function readCall(body): Omit<FakeCall, 'index' | 'body' | 'economy'> {
  const user = userTurnOf(body);
  const mark = /^<\w+-(\w+)>/.exec(user)?.[1];
  const part = (name) => user.split(`<${name}-${mark}>\n`)[1]?.split(`\n</${name}-${mark}>`)[0] ?? '';
  const spans = part('spans')
    .split('\n')
    .filter(Boolean)
    .map((line) => {
      const { id, text, directive, rejected } = JSON.parse(line);
      return { id, text, ...(directive !== undefined && { directive }), ...(rejected && { rejected }) };
    });
  const [field] = Object.keys(schemaOf(body).properties ?? {});
  return {
    role: field ? ROLE_BY_FIELD[field] : 'text',
    system: systemOf(body),
    user,
    prompt: part('prompt'),
    constraint: part('constraint'),
    response: part('response'),
    spans,
    controls: controlsIn(user),
  };
}

const VARIABLES = [/\{\{.*?\}\}/, /\{%.*?%\}/, /<%.*?%>/, /\$?\{[^{}\n]*\}/, /\$[A-Za-z_]\w*/, /%(?:\(\w+\))?[sd]\b/];
const SLOTS = [/\[\[.*?\]\]/, /\[[^[\]\n]+\]/, /<<.*?>>/, /<[\w -]+>/];
const NUMBER_WORDS =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen ' +
  'eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety hundred thousand million dozen once twice';
const NUMBER_WORD = `(?:${NUMBER_WORDS.replaceAll(' ', '|')})`;
const NUMBERS = [
  /\d+(?:[.,]\d+)*(?:[k%万千百]|\b)?/,
  new RegExp(`\\b${NUMBER_WORD}(?:[ -]${NUMBER_WORD})*\\b`),
  /[一二两三四五六七八九十百千万]+[个字句条段行次项页种]/,
];
const KEPT = new RegExp([/`+[^`]+`+/, ...VARIABLES, ...SLOTS, ...NUMBERS].map(({ source }) => source).join('|'), 'gi');

/** A directive that passes the mechanical rules: in the span's language, with its numbers, variables, names and ban on emoji. */
export function fakeDirective(span: string): string {
  const kept = span.match(KEPT) ?? [];
  if (/\p{Script=Han}/u.test(span.replace(/`[^`]*`|"[^"]*"|“[^”]*”/g, ''))) {
    // These characters are the same in simplified and traditional writing.
    return `最多用3句${kept.length ? `，保留 ${kept.join('、')}` : ''}`;
  }
  const verb = /^\P{L}*\p{Lu}/u.test(span) ? 'Write' : 'write';
  if (/emoji/i.test(span)) return `${verb} with 0 emojis`;
  return `${verb} at most 3 sentences${kept.length ? ` and keep ${kept.join(', ')}` : ''}`;
}

/** The reviewer changes nothing, the writer answers every span, and the judge is sure that each directive passes. */
export function defaultJson({ role, spans, controls, response }: FakeCall): object {
  if (role === 'rubric') return { quote: response.slice(0, 20), reason: 'It keeps the rule.', verdict: 'pass' };
  if (role === 'reviewer') return { added: [], dismissed: [], corrected: [] };
  if (role === 'writer') {
    return { directives: spans.map(({ id, text }) => ({ id, directive: fakeDirective(text), reason: null })) };
  }
  const passed = { reason: 'It asks for the same.', pass: true, certain: true, retry: false, sensitive: false };
  return { verdicts: spans.map(({ id, directive }) => ({ id, quote: directive, ...passed })), controls };
}
