import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { z } from 'zod';
import type { Range } from '../../compiler/offsets.js';
import { toJsonl } from './jsonl.js';
import { shuffled } from './shuffle.js';

/** What is known of an item and kept from its reader. */
export const Key = z.object({
  id: z.string(),
  sample: z.enum(['rewrites', 'warnings', 'spans', 'literals', 'files']),
  repo: z.string(),
  path: z.string(),
  lang: z.string(),
  rule: z.string().optional(),
  tier: z.enum(['applied', 'proposed']).optional(),
  place: z.enum(['whole', 'splice']).optional(),
  /** An excerpt, for `tally` to scan. */
  text: z.string().optional(),
  /** Whether sayso finds a prompt in a source file. */
  found: z.boolean().optional(),
});
export type Key = z.infer<typeof Key>;

export interface Item {
  key: Key;
  /** Items with the same identity count once. */
  identity: string;
  /** What the reader sees, as Markdown. */
  show: () => string;
}

export interface Limits {
  seed: number;
  count?: number;
  /** For each pair of a rule and a place. */
  perRule?: number;
  /** By default a tenth of the sample, and at least one. */
  perRepo?: number;
}

function take(items: Item[], { count = Infinity, perRule = Infinity }: Limits, perRepo: number): Item[] {
  const counts = new Map<string, number>();
  const taken: Item[] = [];
  for (const item of items) {
    if (taken.length === count) break;
    const { repo, rule, place } = item.key;
    const limits = Object.entries({ [`repo ${repo}`]: perRepo, [`rule ${rule} ${place}`]: perRule });
    if (limits.some(([group, most]) => (counts.get(group) ?? 0) >= most)) continue;
    for (const [group] of limits) counts.set(group, (counts.get(group) ?? 0) + 1);
    taken.push(item);
  }
  return taken;
}

/** A random sample in random order. Where the items run short it is smaller than `count`, and the limits still hold. */
export function draw(items: Item[], limits: Limits): Item[] {
  const distinct = shuffled([...new Map(items.map((item) => [item.identity, item])).values()], limits.seed, 'draw');
  let perRepo = limits.perRepo ?? Infinity;
  for (;;) {
    const taken = take(distinct, limits, perRepo);
    const allowed = limits.perRepo ?? Math.max(1, Math.floor(taken.length / 10));
    // The items of rare rules are taken last, and their order would give them away.
    if (perRepo <= allowed) return shuffled(taken, limits.seed, 'sheet');
    perRepo = allowed;
  }
}

/** In a fence that nothing in the text can close. */
export function fenced(title: string, text: string): string {
  const fence = '`'.repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return `${title}:\n\n${fence}text\n${text.toWellFormed()}\n${fence}\n`;
}

const [OPENING, BEFORE, AFTER] = [300, 500, 300];

/** The range's lines, cut where they reach beyond what `inContext` shows. */
export function lineAround(text: string, { from, to }: Range): Range {
  const end = text.indexOf('\n', to);
  return {
    from: Math.max(text.slice(0, from).lastIndexOf('\n') + 1, from - BEFORE),
    to: Math.min(end < 0 ? text.length : end, to + AFTER),
  };
}

export function marked(text: string, { from, to }: Range): string {
  const before = `${from > BEFORE ? '…' : ''}${text.slice(Math.max(0, from - BEFORE), from)}`;
  const after = `${text.slice(to, to + AFTER)}${to + AFTER < text.length ? '…' : ''}`;
  return `${before}⟦${text.slice(from, to)}⟧${after}`;
}

export function inContext(text: string, range: Range): string {
  const opening = range.from > BEFORE ? `${fenced('The prompt opens', `${text.slice(0, OPENING)}…`)}\n` : '';
  return opening + fenced('In its place', marked(text, range));
}

/** Writes `PREFIX.key.jsonl`, and `PREFIX.sheet.md` or its numbered parts. Returns their paths. */
export function writeSample(items: Item[], prefix: string, partSize?: number): string[] {
  const files = new Map([[`${prefix}.key.jsonl`, toJsonl(items.map(({ key }) => key))]]);
  items.forEach(({ key, show }, index) => {
    const path = `${prefix}.sheet${partSize ? `-${Math.floor(index / partSize) + 1}` : ''}.md`;
    files.set(path, `${files.get(path) ?? ''}## ${key.id}\n\n${show()}\n`);
  });
  mkdirSync(dirname(prefix), { recursive: true });
  for (const [path, text] of files) writeFileSync(path, text);
  return [...files.keys()];
}
