// Whether a string reads like a prompt. The less its route says, the more its words have to.
import type { Evidence } from './evidence.js';

const NOT_PROSE =
  /^\s*(?:<(?:!doctype|html|div|svg|style|script|\?xml|p\b|h\d|table|span)|(?:SELECT\s[^]*\bFROM|INSERT INTO|CREATE (?:TABLE|INDEX|OR)|UPDATE \S+\s+SET|DELETE FROM|ALTER TABLE|MATCH \()\b|(?:import [\w{*]|from \S+ import|def \w+\(|function\b|const \w+ =|#!|---\r?\n)|\[?\s*\{+\s*")/;

/** A prompt's usual opening. */
export const ROLE_WORDS =
  /you(?: are|'re) (?:an?|the) (?!bit\b|lot\b|member\b|few\b)|(?:I want you to |please )?act as an? |your (?:task|job|goal|role) is to\b|你(?:现在)?是一[个位名款]|你的任务是|(?:请你?|你将|你来)(?:扮演|充当|担任)/i;
const ROLE = new RegExp(String.raw`(?:^|[\n.!,:>。，：])[\s#>*-]{0,40}(?:${ROLE_WORDS.source})`, 'i');

const VERBS =
  `analy[sz]e|answer|assess|classify|compare|convert|create|decide|describe|determine|draft|evaluate|explain|extract|
focus|follow|format|generate|give|help|identify|include|keep|list|make|output|produce|provide|rate|reply|research|respond|return|
review|rewrite|suggest|summari[sz]e|think|translate|use|write|be|find|search|call|ask|tell|read|ensure|consider`.replaceAll(
    '\n',
    '',
  );

const ORDER = new RegExp(String.raw`^\s*(?:(?:please |you )?(?:${VERBS})\b|given\b|请)`, 'i');

/** Each is something that people write to a model more than to each other. */
const SIGNS = [
  new RegExp(String.raw`(?:^|[\n.:,] *)[\s*#\d.-]*(?:please |now |only |always )?(?:${VERBS})\b(?![:(_=])`, 'i'),
  /\b(?:do not|don't|never|avoid|always|must|should)\b|不要|禁止|必须|不得|避免|严禁/i,
  /\byou (?:are|will|must|should|have|need|can)\b|\byour (?:task|job|goal|role|answer|response|output|reply)\b|你/i,
  /\b(?:the following|given (?:the|a)|based on|below|provided)\b|以下|根据|基于|如下/i,
  /\b(?:respond|reply|answer|output|return)\b[^.\n]{0,40}\b(?:only|json|format|with|in)\b|\bjson\b|输出|返回|回答/i,
  /\bthe user(?:'s)?\b|\b(?:concise|step[- ]by[- ]step)|用户/i,
  /请(?:你|根据|分析|生成|基于|将|对|为|用|以|按|提供|给出|总结|判断|严格|直接|输出)|生成|分析|总结|提取/,
];

export const countSigns = (text: string): number => SIGNS.filter((sign) => sign.test(text)).length;

/** A question or an order for the person at a terminal or in a form. */
const ASKS_PERSON =
  /\[y\/n\]|\(y\/n\)|\(yes\/no\)|^\W*(?:please )?(?:enter|select|choose|press|click|type|paste|are you sure|do you want|would you like)\b|\s--[a-z]{2}|\b(?:pip|npm|brew) install\b|请(?:输入|选择|点击)/i;

/** Two Chinese characters make a word. */
const countWords = (text: string): number =>
  (text.match(/(?<![^\s"'(*])\p{L}[\p{L}'’-]*(?![^\s.,:;!?"')*])/gu)?.length ?? 0) +
  (text.match(/[\u3040-\u9fff]/g)?.length ?? 0) / 2;

/** `text` is without its holes. */
export function readsAsPrompt(text: string, evidence: Evidence): boolean {
  if (evidence === 'turn' || evidence === 'other' || NOT_PROSE.test(text)) return false;
  const opening = text.slice(0, 3000);
  const words = countWords(opening);
  if (words < 2) return false;
  const hasRole = ROLE.test(text.slice(0, 300));
  const signs = countSigns(opening);
  const isSentence = /(?<!\.)\.(?:\s|$)|。/.test(opening);
  if (evidence === 'sent') return words >= 4 || signs > 0 || isSentence;
  if (evidence === 'named') {
    if (words < 25 && ASKS_PERSON.test(text)) return false;
    return hasRole || words >= 12 || (signs > 0 && words >= 4) || (isSentence && (signs > 0 || words >= 3));
  }
  if (evidence === 'near') return hasRole || (words >= 12 && signs >= 2);
  if (evidence === 'hinted') return hasRole || (words >= 12 && signs >= (ORDER.test(opening) ? 2 : 3));
  return (hasRole && words >= 5) || (words >= 30 && signs >= 4);
}
