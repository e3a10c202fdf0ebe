import { resolve } from 'node:path';
import { readTextFile } from '../../sources/text-file.js';
import { InputError, messageOf } from '../../schemas/errors.js';
import type { Baseline } from '../../schemas/lint.js';
import type { Project } from './project.js';
import { pathFrom } from '../../sources/paths.js';

export const BASELINE_NAME = '.sayso-baseline.json';

export const baselinePath = ({ root, settings }: Project): string => resolve(root, settings.baseline ?? BASELINE_NAME);

export async function readBaseline(path: string): Promise<Baseline['findings']> {
  const name = pathFrom('.', path);
  const { text } = await readTextFile(name);
  const refuse = (cause: string) =>
    new InputError(`${name}: ${cause}; mend it, or delete it and run sayso lint --update-baseline`);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw refuse(`not valid JSON (${messageOf(error)})`);
  }
  const { version } = (value ?? {}) as { version?: unknown };
  if (typeof version === 'number' && version > 1) {
    throw new InputError(
      `${name}: this baseline has version ${version}, and this sayso reads version 1; upgrade sayso`,
    );
  }
  const { data, error } = (await import('../../schemas/lint.js')).Baseline.safeParse(value);
  if (error)
    throw refuse(`not a baseline (${error.issues[0]!.path.join('.') || 'the file'}: ${error.issues[0]!.message})`);
  return data.findings;
}
