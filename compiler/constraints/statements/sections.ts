import type { Document } from '../../document/index.js';
import type { OutlineEntry } from '../../document/types.js';
import { plain, wordingOf, wordsOf } from '../wording.js';

/** A block that is no heading. */
export interface SectionEntry extends OutlineEntry {
  /** The headings, tags and template branches that it stands under. Those that limit nothing are left out. */
  section: string;
  /** It opens a paragraph, or follows a heading. */
  opens: boolean;
}

/** A short line in brackets or in capitals names a section, as one in bold does. */
const LABEL = /^(?:[[【][^\]】]{1,60}[\]】]|[A-Z][A-Z\d_-]*(?: [A-Z\d_-]+){0,2}:?)$/;
const LABEL_LEVEL = 7;
const TAG = /^<(\/?)(([\p{L}][^\s>]*)[^>]*)>$/u;
const BRANCH = /^\{(?:%|\{(?!!))/;

/** What a heading or a label narrows its instructions to: nothing for "Rules" or "Output format". */
export function limitOf(label: string): string {
  const text = plain(label).replaceAll('_', ' ');
  const { general, negation } = wordingOf(text);
  return negation.test(text) ? text : wordsOf(text.replace(general, ' '));
}

class Sections {
  private headings: { level: number; limit: string }[] = [];
  private tags: { name: string; limit: string }[] = [];
  private branch = '';

  heading(level: number, limit: string): void {
    this.headings = [...this.headings.filter((heading) => heading.level < level), { level, limit }];
  }

  /** Nothing after this point is known to apply together with anything before it. */
  cut(at: number): void {
    this.branch = `@${at}`;
  }

  markup(markup: string, at: number): void {
    if (BRANCH.test(markup)) return this.cut(at);
    const [, close, tag, name] = TAG.exec(markup) ?? [];
    if (!tag || !name) return;
    const open = this.tags.findLastIndex((entry) => entry.name === name);
    if (open >= 0) this.tags.length = open;
    if (!close) this.tags.push({ name, limit: limitOf(tag.replace(/\b(?:priority|id|supremacy)="[^"]*"/g, '')) });
  }

  get current(): string {
    const limits = [...this.headings, ...this.tags.slice(-8)].map(({ limit }) => limit);
    return [this.branch, ...limits].filter(Boolean).join('/');
  }
}

/** The blocks that may instruct, each with its section. */
export function sectionsOf({ text, outline, markup }: Document): SectionEntry[] {
  const entries: SectionEntry[] = [];
  const sections = new Sections();
  const hasTitle = outline.filter(({ heading }) => heading?.level === 1).length === 1;
  let next = 0;
  let opens = true;
  for (const entry of outline) {
    const { block, heading } = entry;
    const { kind, from, to } = block;
    for (let mark; (mark = markup[next]) && mark.from < to; next++)
      sections.markup(text.slice(mark.from, mark.to), mark.from);
    const line = kind === 'prose' ? text.slice(from, to) : '';
    const isTitle = hasTitle && heading?.level === 1 && entries.length === 0;
    if (heading) sections.heading(heading.level, isTitle ? '' : limitOf(heading.raw));
    else if (LABEL.test(line)) sections.heading(LABEL_LEVEL, limitOf(line));
    else if (kind === 'rule') sections.cut(from);
    else if (kind !== 'inert') {
      entries.push({ ...entry, section: sections.current, opens: opens || block.opensParagraph });
      opens = false;
      continue;
    }
    opens = true;
  }
  return entries;
}
