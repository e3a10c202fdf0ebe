import type { Usage } from '../../schemas/span.js';
import type { Category, CATEGORY_NAMES as NAMES } from '../../schemas/vocabulary.js';

/** The type holds this to the contract's own table, which the console may not load. */
export const CATEGORY_NAMES: typeof NAMES = {
  A: 'length',
  B: 'privacy',
  C: 'tone',
  D: 'format',
  E: 'focus',
  F: 'framing',
  G: 'depth',
  H: 'code',
  I: 'media',
  J: 'agents',
  K: 'faithfulness',
  L: 'bias',
  X: 'other',
};

const NUMBER = new Intl.NumberFormat('en');
const DOLLARS = new Intl.NumberFormat('en', { style: 'currency', currency: 'USD', maximumFractionDigits: 4 });
const MOMENT = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export const number = (value: number): string => NUMBER.format(value);
export const dollars = (value: number): string => DOLLARS.format(value);
export const moment = (iso: string): string => MOMENT.format(new Date(iso));
export const plural = (count: number, noun: string): string => `${number(count)} ${noun}${count === 1 ? '' : 's'}`;
export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
export const label = (name: string): string => capital(name.replaceAll('_', ' '));
export const categoryLabel = (category: Category): string => capital(CATEGORY_NAMES[category]);
/** Only a plain first word gets a capital: a file's or a field's name stays as it is. */
export const sentence = (text: string): string => text.replace(/^[a-z]+(?= )/, capital).replace(/(?<![.!?。])$/, '.');
export const messageOf = (error: unknown): string => sentence(error instanceof Error ? error.message : String(error));

/** Under a heading that says what it is. */
export const cost = ({ costUsd, costUnknown }: Usage): string => (costUnknown ? 'Unknown' : dollars(costUsd));
export const costPhrase = (usage: Usage): string => (usage.costUnknown ? 'cost unknown' : cost(usage));

export const spending = (usage: Usage): string =>
  usage.calls === 0 ? 'no model calls' : `${plural(usage.calls, 'model call')}, ${costPhrase(usage)}`;

/** The first `length` code units, less half a character at the end. */
export const head = (text: string, length: number): string => text.slice(0, length).replace(/\p{Surrogate}$/u, '');
export const clip = (text: string, length: number): string => (text.length > length ? `${head(text, length)}…` : text);
