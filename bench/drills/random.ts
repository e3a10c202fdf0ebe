import { createHash } from 'node:crypto';

export type RandomDraws = ReturnType<typeof randomOf>;

/** Draws that depend only on the labels and on their order. Each user takes its own, so races can't reorder them. */
export function randomOf(...labels: (string | number)[]) {
  let draws = 0;
  const between = (least: number, most: number): number => {
    const hash = createHash('sha256').update(JSON.stringify([labels, draws++]));
    return least + (hash.digest().readUInt32BE() % (most - least + 1));
  };
  return { between, pick: <Item>(items: readonly Item[]): Item => items[between(0, items.length - 1)] };
}
