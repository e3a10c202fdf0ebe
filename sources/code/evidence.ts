// How strongly a string's route says that it is a prompt.
import { isWanted } from '../templates/turns.js';
import type { Route, Step } from './route.js';

/**
 * From the least to the most. `turn` is a message that must not be read, `other` is text for a person or a program, `near`
 * stands among prompts or goes into one, and `sent` goes to a model.
 */
export type Evidence = 'turn' | 'other' | 'none' | 'hinted' | 'near' | 'named' | 'sent';

const wordsOf = (name: string): string[] =>
  name
    .replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g, '$1$3 $2$4')
    .toLowerCase()
    .match(/\p{L}+/gu) ?? [];

const oneOf = (list: string): RegExp => new RegExp(`^(?:${list.trim().split(/\s+/).join('|')})$`);

/** Words at a name's end that say nothing about what it holds. */
const FILLER =
  oneOf(`text str string content body base v en zh cn english chinese default parts? lines? sections? blocks?
  prefix suffix header footer templates? tmpl tpl override addition addendum`);
const PROMPT = oneOf('prompts? (?:system|user|sys|meta|pre)prompts? instructions? backstory preamble 提示词');
const NOT_PROMPT =
  oneOf(`paths? files? filename dir url id keys? names? labels? titles? errors? err warning placeholder help
  hint tooltip sql html css code script regex pattern usage doc docs docstring notice log logs status reason license banner
  epilog expected summary description desc details?`);
const ANSWER = oneOf('assistant ai answers? responses? repl(?:y|ies) outputs? completions? prefill results? greeting');
const FOR_PEOPLE = oneOf(
  'install installation setup confirm confirmation cli shell terminal password login payment delivery mock fake',
);
const HINT = oneOf(`system persona role goal task templates? guidelines? guidance rules? constraints? directives? rubric
  criteria query question message msg reminder context policy`);
const AGENT_FIELD = oneOf('task goal persona expected_output');
const CONTENT = oneOf('contents? text parts value message msg template prompt');

const FOR_OUTPUT =
  /(?:^|[._])(?:log|logg(?:er|ing)|console|st|click|typer|inquirer|questionary|toast|warnings|parser|re|readline|rl|window|Prompt|Confirm|z)\.\w+$|(?:^|\.)(?:_?log\w*|\w*print|echo|write\w*|debug|info|warn\w*|error|exception|input|getpass|alert|confirm|prompt|execute\w*|exec|describe|it|test|expect|assert\w*|to[A-Z]\w+|t|_|gettext|Panel|Markdown|say|speak|TTS\w+|ToolResult)$|(?:Error|Exception|Warning)$/;
const PROMPT_MAKER = /(?:Prompt|Prompt(?:Template|Part|er)|Instructions?)$|\.from_?(?:[tT]emplate|[mM]essages)$/;
const MODEL_CALL =
  /(?:llm|model|agent|chat|chain|gpt|claude|gemini|team)\w*(?:\(\))?\.(?:a?invoke|a?run(?:_sync)?|a?predict|a?complete|a?generate\w*|a?chat|a?ask|a?stream|a?call|send_?message|step)$|(?:print_response|generate_?content|_aask|(?:call|ask|query|invoke)_?(?:llm|model|gpt|claude)\w*)$/i;

function evidenceOfName(name: string): Evidence {
  const words = wordsOf(name);
  const has = (kind: RegExp): boolean => words.some((word) => kind.test(word));
  const head = words.findLast((word) => !FILLER.test(word)) ?? '';
  const isSystem = has(/^sys(?:tem)?(?:prompt)?$/);
  if (PROMPT.test(head)) {
    if (has(FOR_PEOPLE)) return head.startsWith('prompt') ? 'hinted' : 'other';
    return isSystem ? 'sent' : 'named';
  }
  if (isSystem && /^(?:sys|system|message|msg|role)$/.test(head)) return 'named';
  if (ANSWER.test(head) || NOT_PROMPT.test(head)) return has(/^template$/) || words[0] === 'prompt' ? 'none' : 'other';
  if (has(/^(?:error|warning|help|usage)$/)) return 'other';
  if (has(PROMPT)) return /^PROMPT_|^prompt(?:_for|For)/.test(name) ? 'named' : 'near';
  return has(HINT) ? 'hinted' : 'none';
}

function evidenceOfCall(callee: string): Evidence {
  if (PROMPT_MAKER.test(callee) && /^(?:[\w$]+\.)*[A-Z]/.test(callee)) return 'sent';
  if (MODEL_CALL.test(callee)) return 'named';
  if (FOR_OUTPUT.test(callee)) return 'other';
  return /prompt|instruction/i.test(callee.split('.').at(-1)!) ? 'near' : 'none';
}

const evidenceOfStep = ({ kind, name }: Step): Evidence =>
  kind === 'name' ? evidenceOfName(name) : kind === 'call' ? evidenceOfCall(name) : 'none';

/** A keyword argument, or a key of the object that a call is given. */
function evidenceOfArgument(name: string, callee: string): Evidence | undefined {
  const call = evidenceOfCall(callee);
  if (call === 'other' || (call === 'sent' && CONTENT.test(name))) return call;
  if (/Agent$/.test(callee) && AGENT_FIELD.test(name)) return 'named';
  return /^Task$/.test(callee) && /^(?:description|expected_output)$/.test(name) ? 'near' : undefined;
}

export const isModelsTurn = ({ steps }: Route): boolean =>
  steps.some(({ kind, name }) => kind === 'message' && name === 'assistant');

/** `roles` are those of `--roles`. */
export function evidenceOf(route: Route, roles: readonly string[] | undefined): Evidence {
  const { steps } = route;
  const at = steps.findIndex(({ kind }) => kind === 'message');
  const message = steps[at];
  const [first, ...rest] = steps.filter(({ kind }) => kind !== 'message');
  if (message?.kind === 'message') {
    // An agent has a role too, such as "Senior editor" or "Assistant", beside its goal and backstory.
    const isContent = steps
      .slice(0, at)
      .every(({ kind, name }) => (kind === 'name' ? CONTENT : /Part|Text|Content|from_text/).test(name));
    if (isContent) return isWanted(message.name, message.isExample, roles) ? 'sent' : 'turn';
    if (isModelsTurn(route) && !/^(?:backstory|goal|instructions|system_?(?:prompt|message))$/i.test(first!.name))
      return 'turn';
  }
  if (!first) return 'other';
  const argument = first.kind === 'name' && rest[0]?.kind === 'call' && evidenceOfArgument(first.name, rest[0].name);
  const own = argument || evidenceOfStep(first);
  if (own !== 'none' && own !== 'hinted') return own;
  if (rest.some(({ name }) => /example|shots?$/i.test(name))) return 'other';
  return rest.some((step) => step.kind === 'name' && /named|sent/.test(evidenceOfStep(step))) ? 'near' : own;
}

/** A variable is what its uses make of it. A model's turn in any of them settles the matter. */
export function evidenceWithUses(own: Evidence, uses: Route[], roles: readonly string[] | undefined): Evidence {
  const all = uses.filter(({ steps }) => steps.length > 0).map((use) => ({ ...use, evidence: evidenceOf(use, roles) }));
  if (all.some((use) => use.evidence === 'turn' && isModelsTurn(use))) return 'turn';
  if (own === 'sent' || own === 'turn') return own;
  const best = (['sent', 'named'] as const).find((level) => all.some(({ evidence }) => evidence === level));
  if (best) {
    const isPassed = ({ steps, isPiece }: Route) => !isPiece && steps.some(({ kind }) => kind !== 'name');
    const isSame = own === 'named' || (own !== 'other' && all.some((use) => use.evidence === best && isPassed(use)));
    return isSame ? best : 'near';
  }
  const isShown = all.length > 0 && all.every((use) => use.evidence === 'other' && use.steps[0]!.kind === 'call');
  return isShown && own !== 'other' ? (own === 'named' ? 'none' : 'other') : own;
}
