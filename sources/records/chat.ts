// Chats in the forms of OpenAI, Anthropic, Gemini, Bedrock, Cohere, LangChain, Langfuse and ShareGPT.
import { isPromptName, namesOf } from '../fields.js';
import { type Candidate, child, childrenOf, firstChild, keysOf, type Placed, type Tree } from './tree.js';

const MESSAGE_LISTS = [
  ...['messages', 'conversations', 'conversation', 'input', 'contents'],
  ...['chat_history', 'history', 'chat', 'turns', 'dialog', 'dialogue'],
];
/** The keys under which the batch APIs wrap a request. */
const ENVELOPES = ['params', 'body', 'request', 'modelinput'];
const TEXT_BLOCKS = ['text', 'input_text'];
const isSystemName = namesOf('system instructions system_instruction system_prompt preamble');
const isKnownRole = namesOf(
  'system developer user assistant ai gpt model bot chatbot tool function function_call observation ipython',
);
const isShorthand = namesOf('system developer user human assistant ai');
const MESSAGE_CLASS = /^(\w+?)Message(?:Chunk|PromptTemplate)?$/;

/** The name of the class of an object that LangChain has serialised. */
export const classOf = (at: Placed): string | undefined =>
  child(at, 'kwargs') && child(at, 'id')?.tree.items?.at(-1)?.text;

/** LangChain keeps a message's own fields one level down. */
function bodyOf(message: Placed): Placed {
  const body = firstChild(message, ['kwargs', 'data']);
  return body?.tree.fields && !child(message, 'content') ? body : message;
}

function statedRole(message: Placed): string | undefined {
  const { items } = message.tree;
  if (items) return items.length === 2 ? items[0]!.text : undefined;
  const body = bodyOf(message);
  const speaker = firstChild(body, ['role', 'from', 'speaker', 'sender', 'author']);
  const named = speaker && (child(speaker, 'role') ?? speaker).tree.text;
  if (named !== undefined) return named;
  const type = classOf(message) ?? firstChild(message, ['type', '_type'])?.tree.text ?? '';
  return MESSAGE_CLASS.exec(type)?.[1] ?? (type && child(body, 'content') ? type : undefined);
}

const plainRole = (role: string | undefined): string | undefined =>
  role
    ?.trim()
    .toLowerCase()
    .replace(/^human$/, 'user');

export const roleOf = (tree: Tree): string | undefined => plainRole(statedRole({ tree, place: '' }));

/** A record such as `{ role: "user", prompt: … }` is no message: its role is only a label. */
export const isMessage = (tree: Tree): boolean => isKnownRole(roleOf(tree) ?? '') && !keysOf(tree).some(isPromptName);

export const isOtherTurn = (tree: Tree, roles: readonly string[]): boolean =>
  isMessage(tree) && !roles.includes(roleOf(tree)!);

/** The role of a message written as `{ user: … }`. */
const shorthandRole = ({ fields }: Tree): string | undefined =>
  fields?.length === 1 && isShorthand(fields[0]![0]) ? plainRole(fields[0]![0]) : undefined;

export const isMessageList = ({ items }: Tree): boolean =>
  items?.some((item) => isMessage(item) || (shorthandRole(item) ?? 'system') !== 'system') ?? false;

/** Text, or the text among a list's blocks. Images, documents, tool results and unknown kinds are left out. */
function contentPrompts(content: Placed): Candidate[] {
  if (content.tree.text !== undefined) return [content];
  if (content.tree.items) return childrenOf(content).flatMap(contentPrompts);
  const body = child(content, 'kwargs') ?? content;
  const inner = firstChild(body, ['text', 'parts', 'template']);
  const isText = body !== content || TEXT_BLOCKS.includes(child(content, 'type')?.tree.text ?? 'text');
  return inner && isText ? contentPrompts(inner) : [];
}

/** An entry without a role, such as a tool call or a placeholder, gives nothing unless the dialect has a `usual` role. */
export function messagePrompts(message: Placed, roles: readonly string[], usual?: string): Candidate[] {
  const shorthand = shorthandRole(message.tree);
  if (!roles.includes(shorthand ?? roleOf(message.tree) ?? usual ?? '')) return [];
  const body = bodyOf(message);
  const isJinja = child(body, 'edition_type')?.tree.text === 'jinja2';
  const content =
    shorthand || message.tree.items
      ? childrenOf(message).at(-1)
      : firstChild(body, [
          'content',
          'value',
          'parts',
          isJinja ? 'jinja2_text' : 'text',
          'message',
          'prompt',
          'template',
        ]);
  return content ? contentPrompts(content) : [];
}

export const listPrompts = (list: Placed, roles: readonly string[], usual?: string): Candidate[] =>
  childrenOf(list).flatMap((message) => messagePrompts(message, roles, usual));

interface Chat {
  /** The key of the messages. */
  key: string;
  /** The keys of the system prompts that stand beside them. */
  systemKeys: string[];
  prompts: Candidate[];
}

/** Under the names that the APIs use, a list is a chat even if it has no role that sayso knows. */
function isListOfTurns(list: Placed | undefined, name: string): boolean {
  if (!list?.tree.items) return false;
  if (isMessageList(list.tree)) return true;
  if (name === 'contents') return childrenOf(list).some((item) => child(item, 'parts'));
  const isTurn = (item: Placed): boolean => !keysOf(item.tree).some(isPromptName) && child(item, 'role') !== undefined;
  return name === 'messages' && childrenOf(list).every(isTurn);
}

/** A request in an envelope may do without a list: its user's message is then a string. */
function ownChat(record: Placed, roles: readonly string[], isRequest: boolean): Chat | undefined {
  const key = MESSAGE_LISTS.find((name) => isListOfTurns(child(record, name), name));
  const holders = [record, child(record, 'config')].flatMap((holder) => holder ?? []);
  const systemKeys = keysOf(record.tree).filter(isSystemName);
  const system = holders.flatMap((holder) =>
    keysOf(holder.tree)
      .filter(isSystemName)
      .map((name) => child(holder, name)!),
  );
  const hasParts = system.some((value) => child(value, 'parts'));
  const bare = isRequest ? firstChild(record, ['prompt', 'inputtext']) : undefined;
  if (key === undefined && !hasParts && !(isRequest && (system.length > 0 || bare))) return undefined;
  const said = key === undefined && roles.includes('user') ? firstChild(record, ['input', 'contents']) : undefined;
  const prompts = [
    ...[...(roles.includes('system') ? system : []), bare, said].flatMap((value) =>
      value ? contentPrompts(value) : [],
    ),
    ...(key === undefined ? [] : listPrompts(child(record, key)!, roles, key === 'contents' ? 'user' : undefined)),
  ];
  return { key: key ?? 'messages', systemKeys, prompts };
}

/** The prompts of the chosen roles, if the record is a chat. */
export function chatOf(record: Placed, roles: readonly string[]): Chat | undefined {
  if (!record.tree.fields?.some(([, value]) => value.items ?? value.fields)) return undefined;
  for (const holder of [record, ...ENVELOPES.map((key) => child(record, key))]) {
    const chat = holder && ownChat(holder, roles, holder !== record && !keysOf(record.tree).some(isPromptName));
    if (chat) return chat;
  }
  return undefined;
}
