import { readFileSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { PROMPT_GLOBS } from '../../sources/globs.js';
import { matcher } from '../../sources/paths.js';
import { InputError } from '../../schemas/errors.js';
import { findPrompts } from '../../sources/code/find.js';
import { javascript, tsx, typescript } from '../../sources/code/javascript.js';
import { mayHoldPrompt } from '../../sources/code/prefilter.js';
import { python } from '../../sources/code/python.js';
import { type Literal, yamlLiterals } from './yaml-strings.js';

export interface Found {
  path: string;
  kind: string;
  text: string;
}

const MAX_FILE_BYTES = 200_000;
export const MIN_PROMPT_BYTES = 150;

const NOT_PROMPTS =
  /(?:^|\/)(?:node_modules|vendor|dist|\.venv|_*tests?_*|fixtures?|evals?|docs?|archived?|third[_-]party)\/|(?:^|\/)(?:test_|readme|changelog|licen[cs]e|contributing)[^/]*$|[._](?:test|spec|min)\.\w+$/i;
const DATA_FILE = /\.(?:ya?ml|jsonl?|csv)$/i;
const TEXT_FILE = /\.(?:md|txt|j2|jinja2?)$/i;
const isLinted = matcher(PROMPT_GLOBS);

const ROLE =
  /(?:^|[\n.!] *)[\s#>*-]*(?:you are (?:an?|the|now)\b|you're an?\b|(?:I want you to |please )?act as\b|your (?:task|job|goal|role) is\b)|你(?:现在)?是一[个位名款]|你的任务是|(?:请你?|你将|你来)(?:扮演|充当|担任)|^#+ *(?:role|角色) *[:：]/im;
const PROMPT_NAME = /prompt|instruction|system|backstory|persona\b/i;
const NOT_PROSE =
  /^\s*(?:<(?:!doctype|html|div|svg|style|script|\?xml)|(?:SELECT|INSERT|CREATE|UPDATE) |import |#!|\[?\s*\{\s*")/;
const AGENT_FRONT_MATTER = /^---\n(?=(?:.+\n)*?name:)(?=(?:.+\n)*?description:)/;

const opensWithRole = (text: string): boolean => ROLE.test(text.slice(0, 400));

/** What kind of prompt a file is as a whole, if it is one. */
function kindOfFile(path: string, text: string): string | undefined {
  if (DATA_FILE.test(path) || !(isLinted(path) || TEXT_FILE.test(path))) return undefined;
  if (basename(path) === 'SKILL.md') return 'skill';
  if (/(?:^|\/)commands\/.*\.md$/.test(path)) return 'command';
  if (/(?:^|\/)agents\/(?:[^/]+\/)?[^/]+\.md$|\.agent\.md$/.test(path)) return 'agent';
  if (isLinted(path)) return /prompt/i.test(path) ? 'prompt-file' : 'rules';
  if (AGENT_FRONT_MATTER.test(text) && ROLE.test(text)) return 'agent';
  return /prompt|提示词/i.test(basename(path)) || opensWithRole(text) ? 'prompt-file' : undefined;
}

export const SOURCE_FILE = /\.(?:py|[cm]?[jt]sx?)$/;

function promptsInCode(path: string, source: string): Found[] {
  const language = { py: python, ts: typescript, tsx }[path.split('.').at(-1)] ?? javascript;
  const kind = language === python ? 'python' : 'typescript';
  const slots = mayHoldPrompt(source, path) ? findPrompts(source, language, path, {}).slots : [];
  return slots.flatMap(({ entry }) => (entry.kind === 'prompt' ? [{ path, kind, text: entry.text }] : []));
}

function promptsIn(path: string, source: string): Found[] {
  if (SOURCE_FILE.test(path)) return promptsInCode(path, source);
  const whole = kindOfFile(path, source);
  if (whole) return [{ path, kind: whole, text: source }];
  if (!/\.ya?ml$/.test(path)) return [];
  if (!/prompt/i.test(path) && !PROMPT_NAME.test(source) && !ROLE.test(source) && !/you are/i.test(source)) return [];
  const isPrompt = ({ name, text }: Literal) =>
    !NOT_PROSE.test(text) && (PROMPT_NAME.test(name) || opensWithRole(text) || /prompt/i.test(basename(path)));
  return yamlLiterals(source)
    .filter(isPrompt)
    .map(({ text }) => ({ path, kind: 'yaml', text }));
}

/** A folder named `owner+name` holds the repository `owner/name`. */
export const repoOf = (folder: string): string => basename(resolve(folder)).replace('+', '/');

/** A checked-out repository's files, less tests, docs and what is vendored. Links are not followed. */
export function filesOfRepository(folder: string): string[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) throw new InputError(`${folder} is not a folder`);
  return globSync('**', { cwd: folder, dot: true, followSymbolicLinks: false, ignore: '**/.git' })
    .filter((path) => !NOT_PROMPTS.test(path) && statSync(join(folder, path)).size <= MAX_FILE_BYTES)
    .sort();
}

/** Every prompt in a checked-out repository. Nothing in it is run. */
export function promptsOfRepository(folder: string): Found[] {
  return filesOfRepository(folder)
    .flatMap((path) => promptsIn(path, readFileSync(join(folder, path), 'utf8').replaceAll('\r\n', '\n')))
    .filter(({ text }) => Buffer.byteLength(text.trim()) >= MIN_PROMPT_BYTES && !/[\0\ufffd]/.test(text));
}
