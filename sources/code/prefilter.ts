// Parsing takes far longer than reading, so a file is parsed only if its text shows one of the ways to a prompt.
import { countSigns, ROLE_WORDS } from './wording.js';

const PROMPT_NAME = String.raw`(?:prompt|instruction|backstory|preamble|system|sys_m|\btask|\bgoal)\w{0,60}["'\]]{0,2}`;
const GIVEN = String.raw`(?::\s?[\w.[\]<>| ]{1,40})?\s*(?:\+?=(?!=)|:|\.(?:append|push|extend)\()`;
/** An arrow function's head, and then brackets, comments, wrapping calls and other operands. */
const LEAD_IN = String.raw`(?: \([^()]{0,200}\)[^=\n]{0,30}=>)?(?:[\s([\\]+(?![\s([\\])|(?:#|//).*[\r\n]|[\w.]+(?=[(\x60])|[\w.]+ (?:\+|or|\?\??|\|\|)){0,8}`;
const WORDS = String.raw`[a-z]{0,2}(?:"""|'''|\x60|["'][^"'\n]{0,200}?(?:[^\s"'](?: |\\[nt])|[\u4e00-\u9fff]))`;
const TABLE = String.raw`\{\s*["'\w]+:`;

const WAYS = new RegExp(
  [
    String.raw`sayso: ?prompt`,
    // A name that is given a string.
    `${PROMPT_NAME}${GIVEN}${LEAD_IN}(?:${WORDS}|${TABLE})`,
    // A function that returns one, or builds one.
    String.raw`(?:def |function |const |(?:private|public|static|protected|async) )\w*(?:prompt|instruction|system_?m)\w*(?: = (?:async )?)?\([^]{0,1500}?(?:\breturn${LEAD_IN}|=[\s([]+)${WORDS}`,
    // A message, a template or a model that is given anything.
    String.raw`\b(?:role|type|from)["']?\s*[=:]\s*(?:["']|\w+\.)(?:system|developer|user|human)\b|[([]\s*["'](?:system|user|human)["'],`,
    String.raw`(?:system|human|user)_?(?:message|msg)\(|prompt_?template|\.from_?(?:template|messages)\(`,
    String.raw`[(,]\s*(?:system(?:_?prompt|_?instruction|_?message)?|instructions)(?:=|: )[a-z_]+\s*[,)}]`,
    String.raw`(?:prompt|print_response|generate_?content|(?:llm|agent|model|chain|team|chat)\w*\.\w+|_llm\w*)\(\s*(?:\w+=)?f?["'\x60]`,
  ].join('|'),
  'i',
);

/** The start of a long string that is given to something, as a docstring is not. */
const LONG_STRING =
  /(?:[=(,+[?]\s*|["'\w]: |return |dedent)(?:[fr]{0,2}("""|''')(?:(?!\1)[^]){100,3000}|`([^`]{100,3000})|((?:\s*f?["'].{30,}["'] ?[+,]?\r?\n){2,12}))/g;

export const isPromptFile = (name: string): boolean =>
  /prompt|instruction/i.test(name.split(/[\\/]/).slice(-2).join('/'));

export function mayHoldPrompt(source: string, name: string): boolean {
  if (isPromptFile(name) || WAYS.test(source) || ROLE_WORDS.test(source)) return true;
  return [...source.matchAll(LONG_STRING)].some(([text]) => countSigns(text) >= 3);
}
