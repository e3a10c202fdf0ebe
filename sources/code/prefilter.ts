// Parsing takes far longer than reading, so a file is parsed only if its text shows one of the ways to a prompt.
import { countSigns, ROLE_WORDS } from './wording.js';

const PROMPT_NAME = String.raw`(?:prompt|instruction|backstory|preamble|system|sys_m|\btask|\bgoal)\w{0,60}["'\]]{0,2}`;
const GIVEN = String.raw`(?::\s?[\w.[\]<>| ]{1,40})?\s*(?:\+?=(?!=)|:|\.(?:append|push|extend)\()`;
/** An arrow function's head, and then brackets, comments, wrapping calls and other operands. */
const LEAD_IN = String.raw`(?: \([^()]{0,200}\)[^=\n]{0,30}=>)?(?:[\s([\\]+(?![\s([\\])|(?:#|//).*[\r\n]|[\w.]+(?=[(\x60])|[\w.]+ (?:\+|or|\?\??|\|\|)){0,8}`;
const WORDS = String.raw`[a-z]{0,2}(?:"""|'''|\x60|(?:"[^"\n]{0,200}?|'[^'\n]{0,200}?)(?:[^\s"'](?: |\\[nt])|[\u4e00-\u9fff]))`;
const TABLE = String.raw`\{\s*["'\w]+:`;

const WAYS = new RegExp(
  [
    String.raw`sayso: ?prompt`,
    // A name that is given a string.
    `${PROMPT_NAME}${GIVEN}${LEAD_IN}(?:${WORDS}|${TABLE})`,
    // A function that returns one, or builds one.
    String.raw`(?:def |function |const |(?:private|public|static|protected|async) )\w*(?:prompt|instruction|system_?m)\w*(?: = (?:async )?)?\([^]{0,1500}?(?:\breturn${LEAD_IN}|=[\s([]+)${WORDS}`,
    // A message, a template or a model that is given anything. Each starts with a word, which is quickest to look for.
    String.raw`(?:system|developer|user|human)\b(?:(?<=\b(?:role|type|from)["']?\s*[=:]\s*(?:["']|\w+\.)\w+)|(?<=[([]\s*["']\w+)["'],)`,
    String.raw`(?:system|human|user)_?(?:message|msg)\(|prompt_?template|from_?(?:template|messages)\(`,
    String.raw`(?:system(?:_?prompt|_?instruction|_?message)?|instructions)(?<=[(,{]\s*\w+)(?:=|: )\w+\s*[,)}]`,
    String.raw`(?:prompt|print_response|generate_?content|(?:llm|agent|model|chain|team|chat)\w{0,40}\.\w+|llm\w{0,40})\(\s*(?:\w+=)?f?["'\x60]`,
    ROLE_WORDS.source,
  ].join('|'),
  'i',
);

const GIVEN_TO = String.raw`(?:[=(,+[?]\s*|["'\w]: |return |dedent)[fr]{0,2}`;
/** A long string that is given to something, as a docstring is not, or strings on adjacent lines. */
const LONG_STRING = new RegExp(
  String.raw`("""|'''|\x60)(?<=${GIVEN_TO}\1)(?:(?!\1)[^]){100,3000}|\n(?:[ \t]+f?["'].{30,}["'] ?[+,]?\r?\n){2,12}`,
  'g',
);

export const isPromptFile = (name: string): boolean =>
  /prompt|instruction/i.test(name.split(/[\\/]/).slice(-2).join('/'));

export function mayHoldPrompt(source: string, name: string): boolean {
  if (isPromptFile(name) || WAYS.test(source)) return true;
  return [...source.matchAll(LONG_STRING)].some(([text]) => countSigns(text) >= 3);
}
