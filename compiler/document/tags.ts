import type { Range } from '../offsets.js';
import { anyOf, lazy, matchFrom, pattern } from '../patterns.js';

const MATERIAL_NAMES = `
  examples? samples? shots? demos? documents? docs? articles? texts? passages? excerpts? snippets? inputs? data
  transcripts? conversations? dialog(?:ue)?s? chat history messages? emails? letters? reviews? comments? posts? tweets?
  quotes? quotations? blockquote sources? code pre script drafts? essay story poem lyrics files? logs? results? query
  questions? user human assistant customer original contents? payload attachments? tickets? paragraph sentences? q
  html body div span p li td h[1-6] button footer textarea
  示例 例子 文档 文本 原文 文章 对话 输入`;
const INSTRUCTION_NAMES = `instructions? rules? guidelines? constraints? requirements? format(?:ting)? style policy handling`;
const FORMATTING = /^(?:b|i|u|em|strong|span|a|mark|kbd)$/;

const namePattern = (names: string) => lazy(() => pattern`(?:^|[-_:])${anyOf(names)}(?:$|[-_\d])`);
const materialName = namePattern(MATERIAL_NAMES);
const instructionName = namePattern(INSTRUCTION_NAMES);

const TAG = /<(\/?)([a-z\u4e00-\u9fff][\w:.\u4e00-\u9fff-]{0,60})(\s[^<>]{0,500})?\/?>/g;
const NAMED_TAG = /(?:tags?\b|标签)(?<=(?<![\w-])([\w-]{1,60})>? ?(?:tags?|标签))/g;
const FENCE = /<!--|\/\*(?<![^\s]\/\*)(?=\*?\s)|\{\{(?:[#/^!]|(?=else\b))|"""|'''|\{%|\{#|<!\[cdata\[/g;
const CLOSERS: Record<string, string> = {
  '<!--': '-->',
  '{{': '}}',
  '{%': '%}',
  '/*': '*/',
  '{#': '#}',
  '<![cdata[': ']]>',
};

export interface Tags {
  /** Elements that hold examples or text to work on. */
  material: Range[];
  /** Tags that set instructions apart, and so end a sentence. */
  dividers: Range[];
  /** Tags inside a sentence, which it is talking about. */
  mentions: Range[];
}

/** From an opening tag to its closing one, or to the end of the text. */
export interface Element extends Range {
  name: string;
  open: Range;
  close: Range | null;
}

export const followsWord = (view: string, at: number): boolean =>
  /[\p{L}\d,\x80] ?$/u.test(view.slice(Math.max(0, at - 2), at));

/** Pairs the XML-like tags of `view`. A tag that closes itself, or closes nothing, is `lone`. */
export function elementsOf(view: string): { elements: Element[]; lone: Range[] } {
  const elements: Element[] = [];
  const lone: Range[] = [];
  const opened = new Map<string, Element[]>();
  for (const { 0: whole, 1: slash, 2: name = '', index: from } of view.matchAll(TAG)) {
    const tag = { from, to: from + whole.length };
    const stack = opened.get(name) ?? [];
    opened.set(name, stack);
    if (whole.endsWith('/>') || (slash && stack.length === 0)) lone.push(tag);
    else if (slash) Object.assign(stack.pop()!, { to: tag.to, close: tag });
    else {
      elements.push({ from, to: view.length, name, open: tag, close: null });
      stack.push(elements.at(-1)!);
    }
  }
  return { elements, lone };
}

/** Sorts the tags of `view`. A prompt that speaks of "the notice tags" is handing over what they hold. */
export function tagsOf(view: string): Tags {
  if (!view.includes('<')) return { material: [], dividers: [], mentions: [] };
  const { elements, lone } = elementsOf(view);
  const tags: Tags = { material: [], dividers: [], mentions: lone };
  const named = new Set(Array.from(view.matchAll(NAMED_TAG), (match) => match[1]));
  for (const element of elements) {
    const { name, open, close } = element;
    const inSentence = FORMATTING.test(name) || followsWord(view, open.from);
    const isMention = close ? inSentence : inSentence || !/^[ \t\r]*\n/.test(view.slice(open.to, open.to + 20));
    (isMention ? tags.mentions : tags.dividers).push(open, close ?? open);
    const holdsMaterial = (materialName().test(name) || named.has(name)) && !instructionName().test(name);
    if (holdsMaterial && (close || !isMention)) tags.material.push(element);
  }
  return tags;
}

/** Comments, template statements and text in triple quotes, in order. One that is never closed is ordinary text. */
export function fencedText(view: string): Range[] {
  const ranges: Range[] = [];
  const unclosed = new Set<string>();
  for (let at = 0, open; (open = matchFrom(FENCE, view, at));) {
    const closer = CLOSERS[open[0]] ?? CLOSERS[open[0].slice(0, 2)] ?? open[0];
    at = open.index + open[0].length;
    const close = unclosed.has(closer) ? -1 : view.indexOf(closer, at);
    if (close < 0) unclosed.add(closer);
    else ranges.push({ from: open.index, to: (at = close + closer.length) });
  }
  return ranges;
}
