import type { Enforcement } from '../../../schemas/check.js';
import { oneLine, plural } from '../../terminal.js';

export interface Mention {
  file: string;
  line: number;
  column: number;
  text: string;
}

export interface Tally {
  total: number;
  /** Those that code can run. */
  checkable: number;
  /** From 0 to 1; null where there is no constraint. */
  share: number | null;
}

/** What `sayso map --json` prints. */
export interface ConstraintMap extends Tally {
  files: (Tally & { file: string; constraints: (Omit<Mention, 'file'> & { enforcement: Enforcement })[] })[];
  conflicts: Mention[][];
  repeats: Mention[][];
  errors: string[];
}

/** Users' text, with no power to make a link, a tag or a cell of its own. */
const literally = (text: string): string => oneLine(text).replace(/[\\`*_[\]<|&~]/g, '\\$&');

const percent = (share: number | null): string => (share === null ? '-' : `${Math.round(share * 100)}%`);
const placeOf = ({ file, line }: Mention): string => `${literally(file)}:${line}`;

function table(head: string[], rows: (string | number)[][]): string {
  if (rows.length === 0) return 'None.';
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export function markdownOf({ total, checkable, share, files, conflicts, repeats }: ConstraintMap): string {
  return [
    '# Constraint map',
    `${plural(total, 'constraint')} in ${plural(files.length, 'file')}. Code can check ${checkable} (${percent(share)}).`,
    table(
      ['File', 'Constraints', 'Checkable', 'Share'],
      files.map((entry) => [literally(entry.file), entry.total, entry.checkable, percent(entry.share)]),
    ),
    '## Conflicts across files',
    table(
      ['Constraint', 'Place', 'Conflicts with', 'Place'],
      conflicts.map((pair) => pair.flatMap((mention) => [literally(mention.text), placeOf(mention)])),
    ),
    '## Repeats across files',
    table(
      ['Constraint', 'Places'],
      repeats.map((group) => [literally(group[0]!.text), group.map(placeOf).join(', ')]),
    ),
    '## Constraints by file',
    ...files.flatMap(({ file, constraints }) => [
      `### ${literally(file)}`,
      table(
        ['Line', 'Enforcement', 'Constraint'],
        constraints.map(({ line, enforcement, text }) => [line, enforcement, literally(text)]),
      ),
    ]),
  ].join('\n\n');
}
