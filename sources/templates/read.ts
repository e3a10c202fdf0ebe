import type { CorpusOptions } from '../../schemas/corpus.js';
import { lineCounter } from '../lines.js';
import { badSlot, type Reading } from '../piece.js';
import { wholeFile } from '../whole-file.js';
import { decodeTemplate, type Engine } from './engines.js';
import { marginOf, withoutMargin } from './margin.js';
import { accessTo, isRun, type Part, runOf, textOf } from './parts.js';
import { isWanted, turnsOf } from './turns.js';

const ENGINES: [RegExp, Engine][] = [
  [/\.liquid$/i, 'liquid'],
  [/\.mustache$/i, 'mustache'],
  [/\.(?:hbs|handlebars|prompt)$/i, 'handlebars'],
  [/\.(?:j2|jinja2?|njk|prompty)$/i, 'jinja'],
];

function engineOf(name: string, text: string): Engine {
  const named = ENGINES.find(([ending]) => ending.test(name))?.[1];
  // Other tools than dotprompt call their Jinja files .prompt too.
  if (text.includes('{%') && (!named || /\.prompt$/i.test(name))) return 'jinja';
  return named ?? 'mustache';
}

const FRONT_MATTER = /^(?:#.*\r?\n|\r?\n)*---\r?\n[^]*?\n---/;

/** Text between messages is often no more than front matter, tags and the statements of a loop. */
const hasWords = (parts: Part[]): boolean =>
  /\p{L}/u.test(textOf(parts.filter(isRun)).replace(/<\/?\w+>|<\|\w+\|>/g, '')) &&
  textOf(parts).replace(FRONT_MATTER, '').trim() !== '';

/** A template's prompts: the whole of it, or with role markers each turn that is wanted. */
export function readingOfTemplate(raw: string, { roles }: CorpusOptions, name: string): Reading {
  const engine = engineOf(name, raw);
  const lineOf = lineCounter(raw);
  const delimiters = engine === 'mustache' ? raw.search(/\{\{=\S+ \S+=\}\}/) : -1;
  if (delimiters >= 0) {
    return { slots: [badSlot(lineOf(delimiters), 'text', 'a template that sets its own delimiters cannot be read')] };
  }
  const whole = decodeTemplate([runOf(raw, 0, raw.length)], engine);
  const structure = () => whole.flatMap((part) => (isRun(part) ? [] : raw.slice(part.from, part.to)));
  const slotOf = (parts: Part[], place: string) => {
    const access = accessTo(parts, raw);
    const line = lineOf(access.locate({ from: 0, to: 0 }).from);
    return { entry: { kind: 'prompt' as const, line, place, text: textOf(parts) }, ...access };
  };
  const turns = turnsOf(whole, /\.prompty$/i.test(name));
  const notes = whole.flatMap((part) =>
    !isRun(part) && part.to === raw.length && !raw.endsWith('}')
      ? [`the comment that opens on line ${lineOf(part.from)} is never closed, so nothing after it was read`]
      : [],
  );
  if (!turns) return { slots: [slotOf(whole, 'text')], structure, notes };
  const slots = turns
    .filter(({ role, isExample, parts }) => hasWords(parts) && (role === undefined || isWanted(role, isExample, roles)))
    .map(({ role, parts }) => slotOf(withoutMargin(parts, marginOf(parts)), role ?? 'text'));
  if (slots.length === 0) notes.push("no turn was read; a model's never is, and --roles chooses among the others");
  return { slots, structure, notes };
}

/** A text file is a template if it has role markers. */
export const hasTurns = (raw: string): boolean => turnsOf([runOf(raw, 0, raw.length)]) !== undefined;

export const readTemplate = wholeFile(readingOfTemplate);
