import { type ModelReply, type ModelRequest, RubricReply } from '../schemas/model.js';
import { excerpt, type ParsedReply, readJson, unusable, usable } from './parse-reply.js';
import { RUBRIC_PROMPT } from './prompts/rubric.js';
import { markFor, maxTokensFor } from './request.js';

/** A verdict is short, but a model may think first. */
export const RUBRIC_TOKENS = maxTokensFor(400);
const PASSES = { pass: true, fail: false, not_applicable: null };

export interface RubricSubject {
  /** The constraint's wording, and the sentence that it stands in. */
  wording: string;
  sentence: string;
  /** The user's message, where it is known. */
  message?: string;
  response: string;
}

export interface RubricVerdict {
  /** Null where the constraint does not apply. */
  pass: boolean | null;
  /** The judge's reason, with its quotation. */
  finding: string;
  /** Where the quotation stands in the response, in UTF-16 units. */
  quoted: { from: number; to: number } | null;
}

/** Asks whether one response keeps one constraint. Nothing in it tells which prompt gave the response. */
export function rubricRequest(
  model: string,
  { wording, sentence, message, response }: RubricSubject,
  maxTokens = RUBRIC_TOKENS,
): ModelRequest {
  const saysMore = /[\p{L}\p{N}]/u.test(sentence.replace(wording, ''));
  const parts = Object.entries({
    constraint: wording,
    ...(saysMore && { sentence }),
    ...(message && { message }),
    response,
  });
  const mark = markFor(parts.map(([, body]) => body));
  const user = parts.map(([name, body]) => `<${name}-${mark}>\n${body}\n</${name}-${mark}>`).join('\n\n');
  return {
    role: 'rubric',
    model,
    maxTokens,
    system: RUBRIC_PROMPT,
    user: user.toWellFormed(),
  };
}

/** Models copy white space loosely, so it is left out of the comparison. */
function locate(quote: string, response: string): RubricVerdict['quoted'] {
  const wanted = quote.replace(/\s/g, '');
  const at = wanted === '' ? -1 : response.replace(/\s/g, '').indexOf(wanted);
  if (at < 0) return null;
  const places = Array.from(response.matchAll(/\S/g), ({ index }) => index);
  return { from: places[at]!, to: places[at + wanted.length - 1]! + 1 };
}

/** A pass or a fail stands only on a quotation that is in the response. */
export function readRubric(reply: ModelReply, response: string): ParsedReply<RubricVerdict> {
  const parsed = readJson(reply, RubricReply);
  if (!parsed.ok) return parsed;
  const { quote, reason, verdict } = parsed.value;
  const quoted = locate(quote, response);
  if (!quoted && quote.trim() !== '') return unusable(`the quote ${excerpt(quote)} is not in the response`);
  if (!quoted && verdict !== 'not_applicable' && response.trim() !== '') return unusable('the reply quotes nothing');
  const because = reason.trim().replace(/[.。]$/, '');
  return usable({ pass: PASSES[verdict], finding: quoted ? `${because}: ${excerpt(quote)}` : because, quoted });
}
