import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { explainFileError } from '../../sources/file-errors.js';
import { InputError, messageOf } from '../../schemas/errors.js';

export const toJsonl = (rows: unknown[]): string => rows.map((row) => `${JSON.stringify(row)}\n`).join('');

export function readJsonl<Row>(path: string, schema: z.ZodType<Row>): Row[] {
  let lines: string[];
  try {
    lines = readFileSync(path, 'utf8').split('\n');
  } catch (error) {
    throw explainFileError(error, path, 'read');
  }
  return lines.flatMap((line, index) => {
    try {
      return line.trim() ? [schema.parse(JSON.parse(line))] : [];
    } catch (error) {
      const cause = error instanceof z.ZodError ? z.prettifyError(error) : messageOf(error);
      throw new InputError(`${path}:${index + 1}: ${cause}`);
    }
  });
}
