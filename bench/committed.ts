import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { fileURLToPath } from 'node:url';
import { type Figure, ratioOf } from './figures.js';

export const COMMITTED = fileURLToPath(new URL('committed.json', import.meta.url));

type Recorded = Omit<Figure, 'name'> & { ratio: number; date: string; hardware: string };

export const readCommitted = (path = COMMITTED): Record<string, Recorded> =>
  JSON.parse(readFileSync(path, 'utf8')).figures;

export const hardware = (): string =>
  `${availableParallelism()} cores of ${cpus()[0]?.model.trim()}, ${Math.round(totalmem() / 2 ** 30)} GiB, ` +
  `${process.platform} ${process.arch}, Node ${process.versions.node}`;

/** Replaces these figures and keeps the rest, which is why each names its own date and hardware. */
export async function record(measured: Figure[], path = COMMITTED): Promise<void> {
  const figures = readCommitted(path);
  const date = new Date().toISOString().slice(0, 10);
  for (const figure of measured) {
    const { name, ...raw } = figure;
    figures[name] = { ratio: ratioOf(figure), ...raw, date, hardware: hardware() };
  }
  const json = JSON.stringify({ version: 1, figures }, (_key, value) =>
    typeof value === 'number' ? Number(value.toPrecision(4)) : value,
  );
  const { format, resolveConfig } = await import('prettier');
  writeFileSync(path, await format(json, { ...(await resolveConfig(path)), parser: 'json' }));
}
