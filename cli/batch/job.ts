import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { explainFileError } from '../../sources/file-errors.js';
import { checkFolderWritable, isPromptName, namesWritten, realOrPlanned } from '../../sources/folder.js';
import { fileSource, listFolder, type Source } from '../../sources/index.js';
import { packingOf } from '../../sources/archives.js';
import type { PassedOver } from '../../sources/passed-over.js';
import { isNamedByPromptfoo } from '../../sources/text/promptfoo-config.js';
import { checkWritable, statIfPresent } from '../../sources/write-atomically.js';
import type { Caps } from '../../schemas/batch.js';
import { CorpusOptions } from '../../schemas/corpus.js';
import { InputError } from '../../schemas/errors.js';
import type { BackendFlags } from '../open-backend.js';
import { checkReport } from '../report-file.js';
import { hint } from '../terminal.js';

export type BatchFlags = BackendFlags &
  Caps &
  Partial<Record<'output' | 'field' | 'roles' | 'format' | 'encoding' | 'report', string>> & {
    dryRun?: boolean;
    force?: boolean;
    economy?: boolean;
  };

export type ResumeFlags = BackendFlags & Caps & { force?: boolean };

/** What a batch command was asked to read. */
export interface Job {
  input: string;
  isFolder: boolean;
  sources: Source[];
  /** For a folder. It is complete once the sources have been read. */
  passedOver: PassedOver;
  corpus: CorpusOptions;
  caps: Caps;
  economy: boolean;
}

/** Where it was asked to write. */
export interface BatchTarget {
  output: string;
  /** Set if the output is a folder, to the one that it mirrors. */
  inputFolder?: string | undefined;
  inPlace: boolean;
  force: boolean;
  report: { path: string; format: 'csv' | 'jsonl' } | null;
}

const NOTES_SHOWN = 100;

export async function jobOf(input: string, flags: BatchFlags): Promise<Job> {
  const { format, field, encoding, maxCalls, maxCost, economy = false } = flags;
  const roles = flags.roles?.split(',').map((role) => role.trim());
  const { data: corpus, error } = CorpusOptions.safeParse({ format, field, roles, encoding });
  if (error) throw new InputError(`--${String(error.issues[0]?.path[0])}: ${error.issues[0]?.message}`);

  const stats = await stat(input).catch((cause: unknown) => {
    throw explainFileError(cause, input, 'read');
  });
  const isFolder = stats.isDirectory();
  const passedOver: PassedOver = new Map();
  const listed = isFolder ? await listFolder(input, { except: flags.output, passedOver }) : [fileSource(input)];
  if (listed.length === 0) {
    throw new InputError(`${input}: no prompt file, template or source code here; name a data file by itself`);
  }
  if (!isFolder && !corpus.format && isNamedByPromptfoo(input)) corpus.format = 'promptfoo';
  const told = new Set<string>();
  const tell = (note: string): void => {
    if (!told.has(note) && told.size < NOTES_SHOWN && told.add(note)) hint(note);
  };
  const sources = listed.map((source) => ({ ...source, onNote: (note: string) => tell(`${source.name}: ${note}`) }));
  return { input, isFolder, sources, passedOver, corpus, caps: { maxCalls, maxCost }, economy };
}

/** Refuses, before anything is spent, an output or a report that could not be written at the end. */
export async function targetOf(
  { input, isFolder, corpus }: Pick<Job, 'input' | 'isFolder' | 'corpus'>,
  { output, report, force = false }: BatchFlags,
  spends: boolean,
): Promise<BatchTarget> {
  if (!output || output === '-') throw new InputError('say where to write the result with -o PATH, or add --dry-run');
  await (isFolder ? checkFolderWritable(input, output, spends) : checkWritable(output));
  const packing = isFolder ? undefined : packingOf(input, corpus);
  if (packing && output !== input && packingOf(output) !== packing) {
    throw new InputError(`cannot write ${output}: the result is packed as the input is, so end its name in ${packing}`);
  }
  if (report) await checkBatchReport(report, { input, isFolder, output });
  return {
    output,
    inputFolder: isFolder ? input : undefined,
    inPlace: (await realOrPlanned(input)) === (await realOrPlanned(output)),
    force,
    report: reportFileOf(report),
  };
}

export async function checkBatchReport(
  report: string,
  { input, output, isFolder }: { input?: string | undefined; output?: string | undefined; isFolder?: boolean },
): Promise<void> {
  await checkReport(report, [input, output], `${report} is the input or the output`);
  if (!isFolder || !input || !output || !(await statIfPresent(input))) return;
  const names = (await namesWritten(input, output)).filter(isPromptName);
  const prompts = names.flatMap((name) => [join(input, name), join(output, name)]);
  await checkReport(report, prompts, `${report} is a prompt file of the input or the output`);
}

export const reportFileOf = (path: string | undefined): BatchTarget['report'] =>
  path ? { path, format: /\.csv$/i.test(path) ? 'csv' : 'jsonl' } : null;
