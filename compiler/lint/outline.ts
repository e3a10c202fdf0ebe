import type { Range } from '../offsets.js';
import { plain, wordingOf, wordsOf } from './wording.js';

/** A line of prose, or the part of one between tags, without its list marker. */
export interface Line extends Range {
  /** The headings, tags and template branches that it stands under. Those that limit nothing are left out. */
  section: string;
  /** How far a list item is indented; null for any other line. */
  indent: number | null;
  /** It opens a paragraph. */
  opens: boolean;
}

const HEADING = /^ {0,3}(#{1,6})\s+(.*)/;
/** A short line that stands for a heading: in bold, in brackets or in capitals. */
const LABEL = /^(?:\*\*[^*.。]{1,60}\*\*[:：]?|[[【][^\]】]{1,60}[\]】]|[A-Z][A-Z\d_-]*(?: [A-Z\d_-]+){0,2}:?)\s*$/;
const DIVIDER = /^\s*(?:-{3,}|={3,}|\*{3,}|_{3,})\s*$/;
const MARKER = /^([\s>]*)(?:[-*+•]\s+(?:\[[ x]\]\s+)?|\d{1,3}(?:[.)]\s+|、))/;
const TAG = String.raw`<(?<close>/?)(?<tag>[A-Za-z][\w-]*(?:\s[^<>]{0,300})?)>`;
const BRANCH = String.raw`\{%[^%]{0,300}%\}|\{\{~?\s*(?:[#/^]|else\b)[^}]{0,300}\}\}`;
const MARKUP = new RegExp(`${TAG}|${BRANCH}|<!--.{0,300}?-->`, 'g');
const LABEL_LEVEL = 7;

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
  current = '';

  heading(level: number, limit: string): void {
    this.headings = [...this.headings.filter((heading) => heading.level < level), { level, limit }];
    this.update();
  }

  /** Nothing after this point is known to apply together with anything before it. */
  cut(at: number): void {
    this.branch = `@${at}`;
    this.update();
  }

  markup(match: RegExpExecArray, at: number): void {
    const { close, tag } = match.groups!;
    if (match[0].startsWith('{')) return this.cut(at);
    if (tag === undefined || tag.endsWith('/')) return;
    const name = tag.split(/\s/)[0]!;
    const open = this.tags.findLastIndex((entry) => entry.name === name);
    if (open >= 0) this.tags.length = open;
    if (!close) this.tags.push({ name, limit: limitOf(tag.replace(/\b(?:priority|id|supremacy)="[^"]*"/g, '')) });
    this.update();
  }

  private update(): void {
    const limits = [...this.headings, ...this.tags.slice(-8)].map(({ limit }) => limit);
    this.current = [this.branch, ...limits].filter(Boolean).join('/');
  }
}

/** The lines of `prose`, which is a prompt with its code blocks and front matter blanked out. */
export function linesOf(prose: string): Line[] {
  const lines: Line[] = [];
  const sections = new Sections();
  const hasTitle = prose.match(/^# /gm)?.length === 1;
  let opens = true;
  let end = -1;
  for (const row of prose.split('\n')) {
    const start = end + 1;
    end = start + row.length;
    const heading = HEADING.exec(row);
    if (heading) {
      const level = heading[1]!.length;
      sections.heading(level, level === 1 && hasTitle && lines.length === 0 ? '' : limitOf(heading[2]!));
    } else if (LABEL.test(row)) {
      sections.heading(LABEL_LEVEL, limitOf(row));
    } else if (DIVIDER.test(row)) {
      sections.cut(start);
    } else if (row.trim()) {
      lines.push(...splitAtMarkup(row, start, opens, sections));
      opens = false;
      continue;
    }
    opens = true;
  }
  return lines;
}

function splitAtMarkup(row: string, start: number, opens: boolean, sections: Sections): Line[] {
  const marker = MARKER.exec(row);
  const indent = marker ? marker[1]!.length : null;
  const own = row.trimStart().startsWith('|') ? `/@${start}` : '';
  const lines: Line[] = [];
  let from = marker?.[0].length ?? 0;
  const add = (to: number) => {
    if (!row.slice(from, to).trim()) return;
    const first = lines.length === 0;
    const section = sections.current + own;
    lines.push({ from: start + from, to: start + to, section, indent: first ? indent : null, opens: opens && first });
  };
  for (const match of row.matchAll(MARKUP)) {
    add(match.index);
    sections.markup(match, start + match.index);
    from = match.index + match[0].length;
  }
  add(row.length);
  return lines;
}
