import type { Range } from '../offsets.js';
import { anyOf, lazy, matchFrom, pattern } from './patterns.js';

const MATERIAL_NAMES = `
  examples? samples? shots? demos? documents? docs? articles? texts? passages? excerpts? snippets? inputs? data
  transcripts? conversations? dialog(?:ue)?s? chat history messages? emails? letters? reviews? comments? posts? tweets?
  quotes? quotations? blockquote sources? code pre script drafts? essay story poem lyrics files? logs? results? query
  questions? user human assistant customer original contents? payload attachments? tickets? paragraph sentences? q
  示例 例子 文档 文本 原文 文章 对话 输入`;
const INSTRUCTION_NAMES = `instructions? rules? guidelines? constraints? requirements? format(?:ting)? style policy handling`;
const FORMATTING = /^(?:b|i|u|em|strong|span|a|mark|kbd)$/;

const namePattern = (names: string) => lazy(() => pattern`(?:^|[-_:])${anyOf(names)}(?:$|[-_\d])`);
const materialName = namePattern(MATERIAL_NAMES);
const instructionName = namePattern(INSTRUCTION_NAMES);

const TAG = /<(\/?)([a-z\u4e00-\u9fff][\w:.\u4e00-\u9fff-]{0,60})(\s[^<>]{0,500})?\/?>/g;
const SUPREME = /\ssupremacy\s*=\s*(["']?)true\1(?![\w-])/i;
const SWITCH = /<!--\s*sayso-(off|on)\s*-->/g;
const FENCE = /<!--|"""|'''|\{%|\{#|<!\[cdata\[/g;
const CLOSERS: Record<string, string> = { '<!--': '-->', '{%': '%}', '{#': '#}', '<![cdata[': ']]>' };

export interface Tags {
  /** Elements that hold examples or text to work on. */
  material: Range[];
  /** Tags that set instructions apart, and so end a sentence. */
  dividers: Range[];
  /** Tags inside a sentence, which it is talking about. */
  mentions: Range[];
  supreme: Range[];
}

interface Opened extends Range {
  name: string;
  supreme: boolean;
}

const followsWord = (view: string, at: number) => /[\p{L}\d,\ue000] ?$/u.test(view.slice(Math.max(0, at - 2), at));
const holdsMaterial = (name: string) => materialName().test(name) && !instructionName().test(name);

function addElement(tags: Tags, view: string, open: Opened, close: Range): void {
  const element = { from: open.from, to: close.to };
  if (open.supreme) tags.supreme.push(element);
  if (holdsMaterial(open.name)) tags.material.push(element);
  const inSentence = FORMATTING.test(open.name) || followsWord(view, open.from);
  (inSentence ? tags.mentions : tags.dividers).push(open, close);
}

function addUnclosed(tags: Tags, view: string, open: Opened): void {
  const rest = { from: open.from, to: view.length };
  const alone = !followsWord(view, open.from) && /^[ \t\r]*\n/.test(view.slice(open.to, open.to + 20));
  if (open.supreme) tags.supreme.push(rest);
  if (alone && holdsMaterial(open.name)) tags.material.push(rest);
  (alone ? tags.dividers : tags.mentions).push(open);
}

/** Pairs the XML-like tags of `view`, in which code is masked. Attributes are read from `text`. */
export function tagsOf(text: string, view: string): Tags {
  const tags: Tags = { material: [], dividers: [], mentions: [], supreme: [] };
  if (!view.includes('<')) return tags;
  const opened = new Map<string, Opened[]>();
  for (const { 0: whole, 1: slash, 2: name = '', index: from } of view.matchAll(TAG)) {
    const tag = { from, to: from + whole.length };
    const stack = opened.get(name) ?? [];
    opened.set(name, stack);
    if (whole.endsWith('/>') || (slash && stack.length === 0)) tags.mentions.push(tag);
    else if (slash) addElement(tags, view, stack.pop()!, tag);
    else stack.push({ ...tag, name, supreme: SUPREME.test(text.slice(from, tag.to)) });
  }
  for (const stack of opened.values()) for (const open of stack) addUnclosed(tags, view, open);
  return tags;
}

/** From each `sayso-off` to the next `sayso-on`, or to the end. A marker that `isShown` as an example is ignored. */
export function switchedOff(view: string, isShown: (marker: Range) => boolean): Range[] {
  const ranges: Range[] = [];
  let open: Range | undefined;
  for (const { 0: whole, 1: state, index: from } of view.matchAll(SWITCH)) {
    const to = from + whole.length;
    if (isShown({ from, to })) continue;
    if (state === 'off' && !open) ranges.push((open = { from, to: view.length }));
    if (state === 'on' && open) [open.to, open] = [to, undefined];
  }
  return ranges;
}

/** Comments, template statements and text in triple quotes, in order. One that is never closed is ordinary text. */
export function fencedText(view: string): Range[] {
  const ranges: Range[] = [];
  const unclosed = new Set<string>();
  for (let at = 0, open; (open = matchFrom(FENCE, view, at));) {
    const closer = CLOSERS[open[0]] ?? open[0];
    at = open.index + open[0].length;
    const close = unclosed.has(closer) ? -1 : view.indexOf(closer, at);
    if (close < 0) unclosed.add(closer);
    else ranges.push({ from: open.index, to: (at = close + closer.length) });
  }
  return ranges;
}
