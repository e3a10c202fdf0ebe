// JSON and YAML that hold template tags parse only once the tags are hidden. They are hidden as characters of private
// use, one for one, so that every offset holds, and shown again in whatever is read or written.
import type { Reading, Slot } from './piece.js';

/** A tag of Jinja, Nunjucks, Liquid, Handlebars or Go. */
export const TAG =
  /\{\{\{[^{}\r\n]{1,300}\}\}\}|\{\{(?!\s*["{])[^\r\n]{1,300}?\}\}|\{%[^]{1,300}?%\}|\{#[^]{1,300}?#\}/;
const OUTPUT = /^\{\{(?![-~]?\s*(?:[#/^!]|(?:else|end|if|range|with)\b))/;

/** Whether a tag prints nothing of its own, as a loop, a condition or a comment. */
export const isStatement = (tag: string): boolean => !OUTPUT.test(tag);

const BASE = 0xf700;
/** After a `#`, the sign that this stands for a tag's first brace. */
const AFTER_HASH = 0xf780;
const HIDDEN = /#([\uf780-\uf7ff])|[\uf700-\uf77f]/g;

export const holdsHidden = (text: string): boolean => /[\uf700-\uf7ff]/.test(text);

export const hide = (tag: string): string =>
  tag.replace(/[ -~]/g, (mark) => String.fromCharCode(BASE + mark.charCodeAt(0)));

/** Hides a tag so that YAML takes its line for a comment, unless it stands inside a prompt. */
export const hideAsComment = (tag: string): string =>
  `#${String.fromCharCode(AFTER_HASH + tag.charCodeAt(1))}${hide(tag.slice(2))}`;

const show = (text: string): string =>
  text.replace(HIDDEN, (mark, second?: string) =>
    second
      ? `{${String.fromCharCode(second.charCodeAt(0) - AFTER_HASH)}`
      : String.fromCharCode(mark.charCodeAt(0) - BASE),
  );

const showText = (_key: string, value: unknown): unknown => (typeof value === 'string' ? show(value) : value);

export function withTagsShown(reading: Reading): Reading {
  const done = new Map<Slot, Slot>();
  function shown(slot: Slot): Slot {
    const { entry, write, outer } = slot;
    if (entry.kind === 'bad' || !write) return slot;
    const writeShown: Slot['write'] = (edits) => {
      const edit = write(edits);
      return 'problem' in edit ? edit : { ...edit, insert: show(edit.insert) };
    };
    const text = show(entry.text);
    const record = (): unknown => JSON.parse(JSON.stringify(slot.record?.() ?? null), showText);
    if (!done.has(slot))
      done.set(slot, { entry: { ...entry, text }, write: writeShown, outer: outer && shown(outer), record });
    return done.get(slot)!;
  }
  return { ...reading, slots: reading.slots.map(shown) };
}
