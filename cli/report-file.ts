// The file that `--report` names. It never takes the place of anything that the user would miss.
import { InputError } from '../schemas/errors.js';
import { realOrPlanned } from '../sources/folder.js';
import { checkWritable, writeAtomically } from '../sources/write-atomically.js';
import { DecisionNotes } from './batch/decision-notes.js';

export const reportRefused = (why: string): InputError =>
  new InputError(`--report: ${why}; give the report a name of its own`);

/** Refuses a report that could not be written, or that is one of the command's own files, which `why` explains. */
export async function checkReport(report: string, own: (string | undefined)[], why: string): Promise<void> {
  await checkWritable(report);
  const paths = await Promise.all(own.flatMap((path) => (path ? realOrPlanned(path) : [])));
  if (paths.includes(await realOrPlanned(report))) throw reportRefused(why);
}

export async function requireUndecided(home: string, report: string): Promise<void> {
  const clash = await new DecisionNotes(home).clashIn([report]);
  if (clash) throw reportRefused(clash);
}

export async function writeReport(
  home: string,
  report: string,
  chunks: Parameters<typeof writeAtomically>[1],
): Promise<void> {
  await requireUndecided(home, report);
  await writeAtomically(report, chunks);
  await new DecisionNotes(home).forget([report]);
}
