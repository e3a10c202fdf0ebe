import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
}

async function noticeOf(folder: string): Promise<string> {
  const read = (file: string): Promise<string> => readFile(join(folder, file), 'utf8');
  const { name, version, license, author } = JSON.parse(await read('package.json')) as Manifest;
  const entries = await readdir(folder, { withFileTypes: true });
  const files = entries.flatMap((entry) =>
    entry.isFile() && /licen[cs]e|notice|copying/i.test(entry.name) ? entry.name : [],
  );
  const licences = entries.some(({ name }) => name === 'LICENSES') ? await readdir(join(folder, 'LICENSES')) : [];
  const texts = await Promise.all([...files, ...licences.map((file) => join('LICENSES', file))].map(read));
  if (texts.length === 0 && !license) throw new Error(`${folder} is bundled, but states no licence`);
  const by = typeof author === 'object' ? author.name : author;
  const heading = `${name} ${version} (${license ?? 'see below'})${by ? `, by ${by}` : ''}`;
  return [`${'='.repeat(80)}\n${heading}`, ...texts.map((text) => text.trim())].join('\n\n');
}

/** Writes the licence and notices of each package that has a file among `inputs`, the files bundled into `part`. */
export async function buildLicences(part: string, inputs: string[]): Promise<void> {
  const folders = new Set(inputs.filter(existsSync).flatMap((path) => PACKAGE_FOLDER.exec(path) ?? []));
  const notices = new Set(await Promise.all([...folders].sort().map(noticeOf)));
  await mkdir('dist/licences', { recursive: true });
  await writeFile(
    `dist/licences/${part}.txt`,
    `This part of sayso includes these packages.\n\n${[...notices].join('\n\n')}\n`,
  );
}
