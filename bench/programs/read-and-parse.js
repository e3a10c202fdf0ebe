// Usage: read-and-parse.js FOLDER FILE... Reads every file in the folder, and parses those that are named.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';
import { parser as javascript } from '@lezer/javascript';
import { parser as python } from '@lezer/python';

const [folder, ...named] = process.argv.slice(2);
const holders = new Set(named);
const typescript = javascript.configure({ dialect: 'ts' });

for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
  if (!entry.isFile()) continue;
  const path = join(entry.parentPath, entry.name);
  const text = readFileSync(path, 'utf8');
  if (holders.has(path)) (path.endsWith('.py') ? python : typescript).parse(text);
}
