import { createHash } from 'node:crypto';

const digest = (...parts: unknown[]): string => createHash('sha256').update(JSON.stringify(parts)).digest('hex');

export const idOf = (...parts: unknown[]): string => digest(...parts).slice(0, 12);

/** A random order that depends only on the labels and on the number of items. */
export const shuffled = <Item>(items: Item[], ...labels: (string | number)[]): Item[] =>
  items
    .map((item, index) => ({ item, rank: digest(labels, index) }))
    .sort((a, b) => (a.rank < b.rank ? -1 : 1))
    .map(({ item }) => item);
