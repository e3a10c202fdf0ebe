// The tags of each template language, and how it writes text that looks like one.
import { decode, type Escape, isRun, type Layer, type Part } from './parts.js';

export type Engine = 'jinja' | 'liquid' | 'handlebars' | 'mustache';

/** A tag's end is sought only up to the next tag, so that a file full of unclosed ones takes linear time. */
const BODY = String.raw`(?:(?!\{[{%])[^])*?`;
const QUOTED_BODY = String.raw`(?:"[^"\n]*"|'[^'\n]*'|(?!\{[{%])[^"'])*?`;
const statement = (name: string): string => String.raw`\{%[-+]?\s*${name}\s*[-+]?%\}`;
const anyOf = (...patterns: string[]): RegExp => new RegExp(patterns.join('|'), 'g');

const JINJA_TAGS = anyOf(
  String.raw`\{\{ '(?<brace>[{}])' \}\}|\{\{${QUOTED_BODY}\}\}|\{\{${BODY}\}\}`,
  String.raw`\{%${QUOTED_BODY}%\}|\{%${BODY}%\}`,
);
const MUSTACHE_TAGS = String.raw`\{\{\{${BODY}\}\}\}|\{\{${BODY}\}\}`;
const RAW = new RegExp(`^${statement('raw')}`);
const END_RAW = new RegExp(`^${statement('endraw')}`);

/** The scanner reads the words of a comment whose form it doesn't know, so those are blanked. */
const blanked = (comment: string): string => `{#${comment.slice(2, -2).replace(/[^\r\n]/g, ' ')}#}`;

const read: Layer['read'] = ({ 0: tag, groups }) => groups?.brace ?? { hole: groups?.comment ? blanked(tag) : tag };

/** A brace opens a tag together with what follows it. At the end of a run, that is a tag's own brace. */
const escapeBraces =
  (opens: RegExp): Escape =>
  (text, { before, after }) => {
    const next = (at: number): string => (text + after)[at] ?? '{';
    if (before.endsWith('{') && opens.test(next(0))) return null;
    // Nunjucks takes a comment's end for an error wherever it stands.
    return text.replace(/\{|(?<=#)\}/g, (brace, at: number) =>
      brace === '}' || opens.test(next(at + 1)) ? `{{ '${brace}' }}` : brace,
    );
  };

const unescapable: Escape = (text, { before, after }) =>
  (before.slice(-1) + text + (after[0] ?? '{')).includes('{{') ? null : text;

const escapeHandlebars: Escape = (text, around) => {
  const whole = around.before.slice(-1) + text + (around.after.slice(0, 2) || '{{');
  const isJoined = around.before.endsWith('{') || unescapable(text.replaceAll('{{', '  '), around) === null;
  return isJoined || whole.includes('\\{{') ? null : text.replaceAll('{{', '\\{{');
};

/** Comments and raw blocks come first, since no tag counts within them. */
function decodeStatements(parts: Part[], comments: string, opens: RegExp): Part[] {
  const escape: Escape = (text) => text;
  const uncommented = decode(parts, {
    pattern: anyOf(comments, `${statement('raw')}[^]*?(?:${statement('endraw')}|$)`),
    read: (match) => (RAW.test(match[0]) ? undefined : read(match)),
    escape,
  });
  let isRaw = false;
  return decode(uncommented, { pattern: anyOf(statement('(?:end)?raw')), read, escape }).flatMap((part): Part[] => {
    if (!isRun(part)) isRaw = isRaw ? !END_RAW.test(part.text) : RAW.test(part.text);
    else if (!isRaw) return decode([part], { pattern: JINJA_TAGS, read, escape: escapeBraces(opens) });
    return [part];
  });
}

const LIQUID_COMMENT = `(?<comment>${statement('(?:comment|doc)')}[^]*?(?:${statement('end(?:comment|doc)')}|$))`;
const HANDLEBARS_TAGS = anyOf(
  String.raw`(?<!\\)\\(?<brace>\{\{)|\{\{!--(?:(?!\}\}|\{\{)[^])*?--\}\}`,
  String.raw`(?<comment>\{\{~?!--[^]*?(?:--~?\}\}|$)|\{\{~!${BODY}\}\})|\{\{![^]*?(?:\}\}|$)`,
  MUSTACHE_TAGS,
);

/** Makes holes of a template's tags and comments. */
export function decodeTemplate(parts: Part[], engine: Engine): Part[] {
  if (engine === 'jinja') return decodeStatements(parts, String.raw`\{#[^]*?(?:#\}|$)`, /[{%#]/);
  if (engine === 'liquid') return decodeStatements(parts, LIQUID_COMMENT, /[{%]/);
  if (engine === 'handlebars') return decode(parts, { pattern: HANDLEBARS_TAGS, read, escape: escapeHandlebars });
  return decode(parts, { pattern: anyOf(MUSTACHE_TAGS), read, escape: unescapable });
}
