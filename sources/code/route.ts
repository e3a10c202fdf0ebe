// Where a value goes, read upwards from it. The two grammars name most nodes alike, so one walk serves both.
import type { SyntaxNode } from '@lezer/common';
import { roleNamed } from '../templates/turns.js';
import { childrenOf, isString, itemsOf, sourceOf } from './literal.js';
import type { Placeholders } from './placeholders.js';

export type Step =
  /** A variable, a key, a keyword argument, or the function that returns the value. */
  | { kind: 'name'; name: string }
  | { kind: 'call'; name: string }
  /** The value is within a chat message. The role is as written, and may be no role at all. */
  | { kind: 'message'; name: string; isExample: boolean };

export interface Route {
  /** The nearest first. */
  steps: Step[];
  filledBy?: Placeholders;
  /** The value is put into a longer string. */
  isPiece?: boolean;
  /** Where the last step is an assignment: what is assigned to. */
  variable?: SyntaxNode;
}

const PASSES_ON = new Set(
  `ParenthesizedExpression AwaitExpression ConditionalExpression ContinuedString Interpolation TemplateString
  FormatReplacement FormatString ObjectExpression ArrayComprehensionExpression ComprehensionExpression`.split(/\s+/),
);
const FUNCTIONS = /^(?:Function(?:Definition|Declaration|Expression)|MethodDeclaration|ArrowFunction|Property)$/;
const TEXT_METHOD =
  /^(?:[lr]?strip|trim\w*|format(?:_map)?|replace(?:All)?|concat|join|filter|render|(?:safe_)?substitute)$/;
const TEXT_FUNCTION =
  /(?:^|\.)(?:dedent|outdent|cleandoc|stripIndents?|oneLine|indent|str|join|freeze|raw|Template|from_string|Field|field|getenv)$/;
const TEXT_TAG =
  /^(?:String\.raw|dedent|outdent|endent|stripIndents?|oneLine|codeBlock|multiline|md|markdown|te?xt|\w*prompt\w*)$/i;
const ROLE_KEY = /^["']?(role|type|from|speaker|author|sender)["']?\s*(?:[:=]|(?<=role\s*)[,}])/;
const KNOWN_ROLE = /^(?:system|developer|user|assistant|tool|function)$/;

const unquoted = (text: string): string => text.replace(/^["'`]|["'`]$/g, '');

function before(node: SyntaxNode): SyntaxNode | null {
  let previous = node.prevSibling;
  while (previous?.name.endsWith('Comment')) previous = previous.prevSibling;
  return previous;
}

/** The name before the `=` or `:` that the value follows. */
function keyOf(value: SyntaxNode): SyntaxNode | null {
  const sign = before(value);
  if (!sign || !/^(?:AssignOp|UpdateOp|Equals|:)$/.test(sign.name)) return null;
  const key = before(sign);
  return key && /^Type(?:Def|Annotation)$/.test(key.name) ? before(key) : key;
}

/** `self.prompt` is `prompt`, and `state["prompt"]` too. */
function lastName(node: SyntaxNode | null, source: string): string {
  const text = sourceOf(node, source).slice(-120);
  return (node && isString(node) ? unquoted(text) : /([\p{L}\d_$]+)["'\]\s]*(?:<.*>)?$/u.exec(text)?.[1]) ?? '';
}

/** `"system"`, `Role.SYSTEM` and `Role.SYSTEM.value` are all `system`. */
const roleOf = (value: SyntaxNode, source: string): string =>
  roleNamed(
    isString(value)
      ? lastName(value, source)
      : (/\w+(?=["']? as |\.value$|$)/.exec(sourceOf(value, source).slice(0, 120))?.[0] ?? ''),
  );

/** A message has few fields, so a table of thousands is not searched through for each of them. */
const MAX_CHILDREN = 40;

/** The role that a dictionary, an object, a pair or a call's arguments give to a message. */
function roleIn(holder: SyntaxNode, source: string): string | undefined {
  let child = holder.firstChild?.nextSibling;
  while (child?.name.endsWith('Comment')) child = child.nextSibling;
  const isLabel = child && /^(?:String|MemberExpression)$/.test(child.name) && child.nextSibling?.name === ',';
  if (isLabel && KNOWN_ROLE.test(roleOf(child!, source))) return roleOf(child!, source);
  if (/^(?:Array|Tuple)/.test(holder.name)) return undefined;
  for (let count = 0; child && count < MAX_CHILDREN; child = child.nextSibling, count++) {
    const key = ROLE_KEY.exec(source.slice(child.from, child.from + 20))?.[1];
    const value = key && (child.name === 'Property' ? child.lastChild : child.nextSibling?.nextSibling);
    if (value && (key === 'role' || KNOWN_ROLE.test(roleOf(value, source)))) return roleOf(value, source);
  }
  return undefined;
}

const calleeOf = (call: SyntaxNode, source: string): string => {
  const callee = call.name === 'NewExpression' ? call.firstChild!.nextSibling : call.firstChild;
  return sourceOf(callee, source)
    .slice(-120)
    .replace(/\s+|<.*>$/g, '');
};

/** `AIMessage`, `add_user_message`, `SystemMessagePromptTemplate.from_template`, `Message.assistant`. */
function roleOfCallee(callee: string): string | undefined {
  const [, named, method] =
    /(system|developer|user|human|assistant|(?<![a-z])ai|model|tool|function|bot)_?(?:chat_?)?(?:message|msg|content|turn|response|reply)(?:PromptTemplate\.\w+|Param|Chunk|\.create)?$|(?:^|message\.|\.from_?|\.add_?)(system|user|assistant)$/i.exec(
      callee,
    ) ?? [];
  const role = named ?? method;
  return role && roleNamed(role);
}

function roleOfMessage(message: SyntaxNode, source: string): string | undefined {
  const args = message.lastChild?.name === 'ArgList' && message.lastChild;
  return args ? (roleIn(args, source) ?? roleOfCallee(calleeOf(message, source))) : roleIn(message, source);
}

function messageStep(message: SyntaxNode, source: string): Step[] {
  const name = roleOfMessage(message, source);
  if (name === undefined) return [];
  let next = name === 'user' && message.parent?.name === 'ArrayExpression' ? message.nextSibling : null;
  while (next && (next.name === ',' || next.name.endsWith('Comment'))) next = next.nextSibling;
  // A model's turn at the very end is the start of its answer, not an example.
  const isAnswered = next !== null && roleOfMessage(next, source) === 'assistant';
  return [{ kind: 'message', name, isExample: isAnswered && itemsOf(message.parent!).at(-1)!.from > next!.from }];
}

export function functionAround(node: SyntaxNode): SyntaxNode | null {
  let above = node.parent;
  while (above && !(FUNCTIONS.test(above.name) && above.getChild('ParamList'))) above = above.parent;
  return above;
}

function fillerOf(call: SyntaxNode, source: string): Placeholders | undefined {
  const callee = calleeOf(call, source);
  if (/(?:^|\.)Template$/.test(callee)) return callee.includes('jinja') ? 'jinja' : 'dollar';
  if (/from_string$|render_template_string$/.test(callee)) return 'jinja';
  if (!/PromptTemplate$|\.from_?(?:template|messages)$/i.test(callee)) return undefined;
  const format = /template_?format["']?\s*[=:]\s*["'](jinja|mustache)/i.exec(sourceOf(call, source))?.[1];
  return (format as Placeholders | undefined) ?? 'braces';
}

/** Adds the steps from a value to its parent, and gives the node that the value has then become part of, if any. */
function climb(node: SyntaxNode, parent: SyntaxNode, route: Route, source: string): SyntaxNode | null {
  const { steps } = route;
  const key = keyOf(node);
  const named = (name: SyntaxNode | null) => steps.push({ kind: 'name', name: lastName(name, source) });
  switch (parent.name) {
    case 'BinaryExpression': {
      const operator = sourceOf(childrenOf(parent)[1], source);
      if (operator === '%' && parent.from === node.from) route.filledBy ??= 'percent';
      return /^(?:[+%]|or|and|as|satisfies|\|\||&&|\?\?)$/.test(operator) ? parent : null;
    }
    case 'MemberExpression': {
      const method = sourceOf(parent.lastChild, source);
      if (parent.from !== node.from || parent.parent?.name !== 'CallExpression' || !TEXT_METHOD.test(method))
        return null;
      if (method.startsWith('format') && steps.every(({ kind }) => kind === 'name')) route.filledBy ??= 'braces';
      return parent.parent;
    }
    case 'TaggedTemplateExpression':
      return TEXT_TAG.test(sourceOf(parent.firstChild, source)) ? parent : null;
    case 'ArrayExpression':
    case 'TupleExpression':
      steps.push(...messageStep(parent, source));
      return parent;
    case 'Property':
    case 'DictionaryExpression': {
      if (!key) return null;
      const holder = parent.name === 'Property' ? parent.parent! : parent;
      named(key);
      steps.push(...messageStep(holder, source));
      return holder;
    }
    case 'ArgList': {
      const call = parent.parent!;
      const callee = calleeOf(call, source);
      const isWrapper = TEXT_FUNCTION.test(callee) && (!key || sourceOf(key, source) === 'default');
      // A message object within a template is sent as it is.
      if (steps.every(({ kind }) => kind !== 'call')) route.filledBy ??= fillerOf(call, source);
      if (isWrapper) return call;
      if (key) named(key);
      const list = /([\w$]+)\.(?:append|extend|push|unshift|insert)$/.exec(callee)?.[1];
      steps.push(...messageStep(call, source), list ? { kind: 'name', name: list } : { kind: 'call', name: callee });
      return call;
    }
    case 'ReturnStatement': {
      const owner = functionAround(parent);
      const name =
        owner?.getChild('VariableDefinition') ??
        owner?.getChild('PropertyDefinition') ??
        owner?.getChild('VariableName');
      if (!name || owner!.name === 'ArrowFunction') return owner;
      named(name);
      return null;
    }
    case 'ArrowFunction':
    case 'LambdaExpression':
      return parent;
    case 'ExportDeclaration':
      steps.push({ kind: 'name', name: 'default' });
      return null;
    case 'RaiseStatement':
    case 'ThrowStatement':
    case 'AssertStatement':
      steps.push({ kind: 'call', name: 'error' });
      return null;
    default:
      if (isString(parent)) route.isPiece = true;
      if (PASSES_ON.has(parent.name)) return parent;
      if (!key || /^(?:JSX|Enum|Body|Type)/.test(parent.name)) return null;
      named(key);
      route.variable = key;
      return null;
  }
}

export function routeOf(value: SyntaxNode, source: string): Route {
  const route: Route = { steps: [] };
  for (let node: SyntaxNode | null = value; node?.parent;) node = climb(node, node.parent, route, source);
  return route;
}

const MAX_USES = 50;

/** The routes from each use of a variable, within its function or else the file. Shadowing is not seen. */
export function usesOf(variable: SyntaxNode, source: string): Route[] {
  const name = lastName(variable, source);
  const isLocal = /^Variable/.test(variable.name);
  let scope = (isLocal && functionAround(variable)) || variable;
  if (scope === variable) while (scope.parent) scope = scope.parent;
  const routes: Route[] = [];
  const body = sourceOf(scope, source);
  const word = new RegExp(`(?<![\\w$])${name.replace(/[^\p{L}\w]/gu, '.')}(?![\\w$])`, 'g');
  for (let count = 0, found; name && count < MAX_USES && (found = word.exec(body)); count++) {
    const at = scope.from + found.index;
    const use = scope.resolveInner(at, 1);
    if (use.from !== at || use.to !== at + name.length || at === variable.from) continue;
    if (use.name === 'VariableName' && !/^(?:AssignOp|UpdateOp|Equals)$/.test(use.nextSibling?.name ?? ''))
      routes.push(routeOf(use, source));
    else if (use.name === 'PropertyName' && !functionAround(variable) === isLocal)
      routes.push(routeOf(use.parent!, source));
    else if (use.name === 'PropertyDefinition' && use.parent!.to === use.to) routes.push(shorthandRoute(use, source));
  }
  return routes.filter(({ steps, filledBy }) => steps.length > 0 || filledBy);
}

/** `{ role: "system", content }`. */
function shorthandRoute(property: SyntaxNode, source: string): Route {
  const holder = property.parent!.parent!;
  const { steps, filledBy } = routeOf(holder, source);
  return {
    steps: [{ kind: 'name', name: sourceOf(property, source) }, ...messageStep(holder, source), ...steps],
    filledBy,
  };
}
