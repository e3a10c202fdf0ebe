// Chat records in the forms of OpenAI, Anthropic and ShareGPT.
import { isPromptName } from './fields.js';
import { child, childrenOf, type Candidate, keysOf, type Placed, type Tree } from './tree.js';

const MESSAGE_LISTS = ['messages', 'conversations', 'conversation', 'input'];
/** The keys under which the batch APIs wrap a request. */
const ENVELOPES = ['params', 'body'];
const TEXT_BLOCKS = ['text', 'input_text'];
const ROLES = ['system', 'developer', 'user', 'assistant', 'tool', 'function', 'gpt', 'model'];

function roleOf(tree: Tree): string | undefined {
  const message = { tree, place: '' };
  const role = (child(message, 'role') ?? child(message, 'from'))?.tree.text?.trim().toLowerCase();
  return role === 'human' ? 'user' : role;
}

/** A record such as `{ role: "user", prompt: … }` is no message: its role is only a label. */
export const isMessage = (tree: Tree): boolean =>
  ROLES.includes(roleOf(tree) ?? '') && !keysOf(tree).some(isPromptName);

export const isOtherTurn = (tree: Tree, roles: readonly string[]): boolean =>
  isMessage(tree) && !roles.includes(roleOf(tree)!);

/** Text, or the text blocks of a list. Images, documents and tool results are left out. */
function contentPrompts(content: Placed): Candidate[] {
  if (content.tree.isNull) return [];
  if (content.tree.text !== undefined) return [content];
  if (!content.tree.items) return [{ ...content, problem: 'this value is neither text nor a list of blocks' }];
  return childrenOf(content).flatMap((block) => {
    if (block.tree.text !== undefined) return [block];
    const text = child(block, 'text');
    return text && TEXT_BLOCKS.includes(child(block, 'type')?.tree.text ?? 'text') ? contentPrompts(text) : [];
  });
}

export function messagePrompts(message: Placed, roles: readonly string[]): Candidate[] {
  const role = roleOf(message.tree);
  if (role === undefined) {
    // Tool calls in OpenAI's Responses form have a type in place of a role.
    return child(message, 'type') ? [] : [{ ...message, problem: 'this message has no role' }];
  }
  if (!roles.includes(role)) return [];
  const content = child(message, 'content') ?? child(message, 'value');
  return content ? contentPrompts(content) : [{ ...message, problem: 'this message has no content' }];
}

interface Chat {
  /** The key of the messages. */
  key: string;
  /** The key of a system prompt that stands beside them. */
  systemKey: string | undefined;
  prompts: Candidate[];
}

function ownChat(record: Placed, roles: readonly string[]): Chat | undefined {
  const key = MESSAGE_LISTS.find((name) => {
    const items = child(record, name)?.tree.items;
    return items && (items.some(isMessage) || (name === 'messages' && items.length === 0));
  });
  if (key === undefined) return undefined;
  const systemKey = keysOf(record.tree).find((name) => /^(?:system|instructions)$/i.test(name));
  const system = systemKey && roles.includes('system') ? contentPrompts(child(record, systemKey)!) : [];
  const messages = childrenOf(child(record, key)!).flatMap((message) => messagePrompts(message, roles));
  return { key, systemKey, prompts: [...system, ...messages] };
}

/** The prompts of the chosen roles, if the record is a chat. */
export function chatOf(record: Placed, roles: readonly string[]): Chat | undefined {
  for (const holder of [record, ...ENVELOPES.map((key) => child(record, key))]) {
    const chat = holder && ownChat(holder, roles);
    if (chat) return chat;
  }
  return undefined;
}
