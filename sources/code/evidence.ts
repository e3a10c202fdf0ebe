// How strongly a string's route says that it is a prompt.
import { isWanted } from '../templates/turns.js';
import type { Route, Step } from './route.js';

/** `turn` is a message that must not be read, and `other` is text for a person or a program. */
export type Evidence = 'turn' | 'other' | 'none' | 'weak' | 'named' | 'sent';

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
const CONTENT = oneOf('contents? text parts value message msg template prompt');

const FOR_OUTPUT =
  /(?:^|[._])(?:log|logg(?:er|ing)|console|st|click|typer|inquirer|questionary|toast|warnings|parser|re|readline|rl|window|Prompt|Confirm|z)\.\w+$|(?:^|\.)(?:_?log\w*|\w*print|echo|w?r?ite\w*|debug|info|warn\w*|error|exception|input|getpass|alert|confirm|prompt|execute\w*|exec|describe|it|test|expect|assert\w*|to[A-Z]\w+|t|_|gettext|Panel|Markdown|say|speak|TTS\w+|ToolResult)$|(?:Error|Exception|Warning)$/;
const PROMPT_MAKER = /(?:Prompt|Prompt(?:Template|Part|er)|Instructions?)$|\.from_?(?:[tT]emplate|[mM]essages)$/;
const MODEL_CALL =
  /(?:llm|model|agent|chat|chain|gpt|claude|gemini|team)\w*(?:\(\))?\.(?:a?invoke|a?run(?:_sync)?|a?predict|a?complete|a?generate\w*|a?chat|a?ask|a?stream|a?call|send_?message|step)$|(?:print_response|generate_?content|_aask|(?:call|ask|query|invoke)_?(?:llm|model|gpt|claude)\w*)$/i;

function evidenceOfName(name: string): Evidence {
  const words = wordsOf(name);
  const head = words.findLast((word) => !FILLER.test(word)) ?? '';
  const isSystem = words.some((word) => /^sys(?:tem)?(?:prompt)?$/.test(word));
  if (PROMPT.test(head)) return words.some((word) => FOR_PEOPLE.test(word)) ? 'other' : isSystem ? 'sent' : 'named';
  if (words[0] === 'prompt' && words.length > 1 && !NOT_PROMPT.test(head) && !ANSWER.test(head)) return 'named';
  if (isSystem && /^(?:sys|system|message|msg|role)$/.test(head)) return 'named';
  if (ANSWER.test(head)) return 'turn';
  if (NOT_PROMPT.test(head)) return 'other';
  return words.some((word) => PROMPT.test(word) || HINT.test(word)) ? 'weak' : 'none';
}

function evidenceOfCall(callee: string): Evidence {
  if (PROMPT_MAKER.test(callee) && /^(?:[\w$]+\.)*[A-Z]/.test(callee)) return 'sent';
  if (MODEL_CALL.test(callee)) return 'named';
  if (FOR_OUTPUT.test(callee)) return 'other';
  return /prompt|instruction/i.test(callee.split('.').at(-1)!) ? 'weak' : 'none';
}

const evidenceOfStep = ({ kind, name }: Step): Evidence =>
  kind === 'name' ? evidenceOfName(name) : kind === 'call' ? evidenceOfCall(name) : 'none';

/** `roles` are those of `--roles`. */
export function evidenceOf({ steps }: Route, roles: readonly string[] | undefined): Evidence {
  const at = steps.findIndex(({ kind }) => kind === 'message');
  const message = steps[at];
  const [first, ...rest] = steps.filter(({ kind }) => kind !== 'message');
  if (message?.kind === 'message') {
    // An agent has a role too, such as "Senior editor", beside its goal and backstory.
    const isContent = steps
      .slice(0, at)
      .every(({ kind, name }) => (kind === 'name' ? CONTENT.test(name) : /Part|Text|Content|from_text/.test(name)));
    if (message.name === 'assistant' && (isContent || !first || evidenceOfStep(first) === 'none')) return 'turn';
    if (isContent) return isWanted(message.name, message.isExample, roles) ? 'sent' : 'turn';
  }
  if (!first) return 'other';
  const own = evidenceOfStep(first);
  const next = rest[0] ? evidenceOfStep(rest[0]) : 'none';
  if (first.kind === 'name' && rest[0]?.kind === 'call' && next === 'other') return 'other';
  if (first.kind === 'name' && next === 'sent' && rest[0]?.kind === 'call' && CONTENT.test(first.name)) return 'sent';
  if (own !== 'none' && own !== 'weak') return own;
  if (first.kind === 'name' && first.name === 'user' && steps.some(({ name }) => /example|shot/i.test(name)))
    return 'turn';
  return rest.some((step) => step.kind === 'name' && /named|sent/.test(evidenceOfStep(step))) ? 'weak' : own;
}

/** A variable is what its uses make of it. A model's turn in any of them settles the matter. */
export function evidenceWithUses(own: Evidence, uses: Route[], roles: readonly string[] | undefined): Evidence {
  const all = uses.filter(({ steps }) => steps.length > 0).map((use) => ({ ...use, evidence: evidenceOf(use, roles) }));
  const isMessage = ({ steps }: Route) => steps.some(({ kind, name }) => kind === 'message' && name === 'assistant');
  if (all.some((use) => use.evidence === 'turn' && isMessage(use))) return 'turn';
  if (own === 'sent') return own;
  const isPassed = ({ steps }: Route) => steps.some(({ kind }) => kind !== 'name');
  const best = (['sent', 'named'] as const).find((level) => all.some((use) => use.evidence === level));
  if (best && (own === 'turn' || own === 'other')) return own === 'other' ? 'weak' : own;
  if (best) return own === 'named' || all.some((use) => use.evidence === best && isPassed(use)) ? best : 'weak';
  const isShown = all.length > 0 && all.every((use) => use.evidence === 'other' && use.steps[0]!.kind === 'call');
  return isShown ? 'other' : own;
}
