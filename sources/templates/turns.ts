// Role markers, which make one template into the messages of a chat.
import type { Range } from '../piece.js';
import { decode, type Layer, type Part, sliceParts, textOf } from './parts.js';

const tag = (name: string): string => String.raw`\{%-?\s*${name}\b[^%]{0,200}?`;

/** Each has the role of the turn that it opens in its first group that matches. One without a role ends a turn. */
const MARKERS = {
  xml: String.raw`<message\b[^<>]{0,200}?\brole\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+?\b))[^<>]{0,200}>|</message>`,
  dotprompt: String.raw`\{\{~?\s*role\s+(?:["']([^"'{}]{0,40})["'][^{}]{0,200}|([\w.]{1,40})\s*~?)\}\}|\{\{~?\s*(history)\s*~?\}\}`,
  blocks: String.raw`\{\{~?#(system|user|assistant)\s*~?\}\}|\{\{~?/(?:system|user|assistant)\s*~?\}\}`,
  statements: String.raw`${tag('(?:chat|message)')}role\s*=\s*["']?([\w.]*)[^%]{0,200}%\}|${tag('end(?:chat|message)')}%\}`,
  chatml: String.raw`<\|im_start\|>(\w*)|<\|im_end\|>|<\|start_header_id\|>(\w*)<\|end_header_id\|>|<\|eot_id\|>`,
  lines: String.raw`^[ \t]*(?:#[ \t]*)?(system|developer|user|assistant|function|tool)(?:\[.*\])?[ \t]*:[ \t]*$`,
};
type Dialect = keyof typeof MARKERS;

/** What shows that a text uses a dialect, rather than speaks of it. */
const SIGNS: Record<Dialect, RegExp> = {
  xml: /(?:^|%\}|\}\}|<chat_history>)[ \t]*<message\b[^<>]{0,200}?\brole\s*=/m,
  dotprompt: /(?<!`)\{\{~?\s*role\s+(?:["']|[\w.]{1,40}\s*~?\}\})/,
  blocks: /(?<!`)\{\{~?#(?:system|assistant)\s*~?\}\}/,
  statements: /(?<!`)\{%-?\s*(?:chat|message)\s+role\b/,
  chatml: /^[ \t]*(?:<\|begin_of_text\|>)?<\|(?:im_start|start_header_id)\|>/m,
  lines:
    /^(?:---\r?\n[^]*?\n---)?\s*(?:(?:\{%[^%]{0,200}%\}|\{#[^#]{0,2000}#\})\s*){0,20}(?:#[ \t]*)?system:[ \t]*\r?\n/,
};
const DIALECTS = Object.keys(SIGNS) as Dialect[];

const COMMENT = /\{#(?:(?!\{#)[^])*?#\}|\{\{!(?:(?!\{\{!)[^])*?\}\}/g;
const CODE_FENCE = /^[ \t]*(```|~~~)[^]*?^[ \t]*\1/gm;
const without = (pattern: RegExp, text: string): string => text.replace(pattern, (found) => ' '.repeat(found.length));

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const XML: Layer = {
  pattern: /&(amp|lt|gt|quot|apos);|<\/?text>/g,
  read: ([all, name]) => (name ? ENTITIES[name]! : { hole: `{#${' '.repeat(all.length - 4)}#}` }),
  escape: (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll(']]>', ']]&gt;'),
};
const CDATA = /^(\s*<!\[CDATA\[)([^]*)\]\]>\s*$/;

function xmlContent(parts: Part[]): Part[] {
  const [, open, body] = CDATA.exec(textOf(parts)) ?? [];
  if (open === undefined) return decode(parts, XML);
  const escape = (text: string) => (text.includes(']]>') ? null : text);
  return decode(sliceParts(parts, { from: open.length, to: open.length + body!.length }), {
    ...XML,
    pattern: /(?!)/g,
    escape,
  });
}

export interface Turn {
  /** Undefined for text outside every message. */
  role: string | undefined;
  /** A user's turn that the model's answers: an example, not a request. */
  isExample: boolean;
  parts: Part[];
}

const ALIASES: Record<string, string> = {
  human: 'user',
  ai: 'assistant',
  model: 'assistant',
  bot: 'assistant',
  gpt: 'assistant',
};

export const roleNamed = (name: string): string => ALIASES[name.trim().toLowerCase()] ?? name.trim().toLowerCase();

/** Without `--roles`, a user's turn counts unless it is an example, since here it is the author who writes it. */
export const isWanted = (role: string, isExample: boolean, roles: readonly string[] | undefined): boolean =>
  roles?.includes(role) ?? (role === 'system' || role === 'developer' || (role === 'user' && !isExample));

/** The turns of a text that has role markers. `hasRoleLines` says that `user:` on a line of its own is one. */
export function turnsOf(parts: Part[], hasRoleLines = false): Turn[] | undefined {
  const text = textOf(parts);
  if (!hasRoleLines && !DIALECTS.some((name) => SIGNS[name].test(text))) return undefined;
  const live = without(COMMENT, text);
  const view = without(CODE_FENCE, live);
  const dialect = DIALECTS.find((name) => SIGNS[name].test(view) || (name === 'lines' && hasRoleLines));
  if (!dialect) return undefined;
  const ranges: (Range & { role?: string })[] = [{ from: 0, to: text.length }];
  // An engine knows nothing of Markdown, so once a text has turns, a marker in a code fence counts too.
  for (const { 0: marker, index, ...match } of live.matchAll(new RegExp(MARKERS[dialect], 'gim'))) {
    const name = [1, 2, 3].map((group) => match[group]).find((group) => group !== undefined);
    ranges.at(-1)!.to = index;
    // Dotprompt gives what follows the history to the model.
    const role = name === 'history' ? 'assistant' : name && roleNamed(name);
    ranges.push({ from: index + marker.length, to: text.length, role });
  }
  if (ranges.length === 1) return undefined;
  const filled = ranges.filter(({ from, to }) => text.slice(from, to).trim());
  return filled.map(({ role, ...range }, index) => {
    const own = sliceParts(parts, range);
    const isExample = role === 'user' && filled[index + 1]?.role === 'assistant';
    return { role, isExample, parts: dialect === 'xml' && role !== undefined ? xmlContent(own) : own };
  });
}
