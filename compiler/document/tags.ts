import type { Range } from '../offsets.js';
import { anyOf, lazy, matchFrom, pattern } from '../patterns.js';
import type { EmphasisTag } from './html.js';

const MATERIAL_NAMES = `
  examples? samples? shots? demos? documents? docs? articles? texts? passages? excerpts? snippets? inputs? data
  transcripts? conversations? dialog(?:ue)?s? chat history messages? emails? letters? reviews? comments? posts? tweets?
  quotes? quotations? blockquote sources? code pre script drafts? essay story poem lyrics files? logs? results? query
  questions? user human assistant customer original contents? payload attachments? tickets? paragraph sentences? q
  html body div td h[1-6] button footer textarea
  示例 例子 文档 文本 原文 文章 对话 输入`;
const INSTRUCTION_NAMES = `instructions? rules? guidelines? constraints? requirements? format(?:ting)? style policy handling`;
const EMPHASIS = /^(?:b|i|u|em|strong|span|mark|font|small)$/;
/** As with a link or a code span in Markdown, what these hold is no instruction. */
const LITERAL = /^(?:a|code|kbd|samp|tt|var|q|s|del)$/;
const LAYOUT = /^(?:p|ul|ol|li)$/;
const LONGEST_INLINE = 1000;
const LINE_BREAK = /^<[bh]r ?\/?>$/;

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
  /** Links, code and the like, whole. */
  literals: Range[];
  /** The tags of bold and italic text, in order. */
  emphasis: EmphasisTag[];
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
  const tags: Tags = { material: [], dividers: [], mentions: [], literals: [], emphasis: [] };
  if (!view.includes('<')) return tags;
  const { elements, lone } = elementsOf(view);
  // "Never use <br> tags" speaks of the tag.
  const breaksLine = ({ from, to }: Range) =>
    LINE_BREAK.test(view.slice(from, to)) && !/[a-z,] $/.test(view.slice(Math.max(0, from - 2), from));
  for (const tag of lone) (breaksLine(tag) ? tags.dividers : tags.mentions).push(tag);
  const named = new Set(Array.from(view.matchAll(NAMED_TAG), (match) => match[1]));
  for (const element of elements) {
    const { name, open, close } = element;
    const isInline = close !== null && element.to - open.from <= LONGEST_INLINE && !named.has(name);
    if (isInline && EMPHASIS.test(name)) tags.emphasis.push({ ...open, element }, { ...close, element });
    else if (isInline && LITERAL.test(name) && !view.slice(open.to, close.from).includes('\n'))
      tags.literals.push(element);
    else {
      const inSentence = EMPHASIS.test(name) || followsWord(view, open.from);
      const endsLine = breaksLine(open) || /^[ \t\r]*\n/.test(view.slice(open.to, open.to + 20));
      const isMention = !breaksLine(open) && (inSentence || (!close && !endsLine));
      (isMention ? tags.mentions : tags.dividers).push(open, close ?? open);
      // With attributes, or in the middle of a sentence, a paragraph is part of a page that the prompt shows.
      const isShown = LAYOUT.test(name) && (isMention || view[open.from + name.length + 1] !== '>');
      const holdsMaterial = (isShown || materialName().test(name) || named.has(name)) && !instructionName().test(name);
      if (holdsMaterial && (close || !isMention)) tags.material.push(element);
    }
  }
  tags.emphasis.sort((a, b) => a.from - b.from);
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
