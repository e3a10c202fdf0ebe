import type { Difference } from '../schemas/audit.js';
import { oneLine } from './terminal.js';

export const listOf = (differences: Difference[] = []): string =>
  differences.map(({ message }) => `  ${oneLine(message)}`).join('\n');

export const alteredText = (what: string, differences?: Difference[]): string =>
  `ALTERED: what is stored of ${what} is not what was written.\n${listOf(differences)}`;
