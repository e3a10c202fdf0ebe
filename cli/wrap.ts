import { stripVTControlCharacters } from 'node:util';

const WIDE = String.raw`\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}\u3000-\u303f\uff01-\uff60`;
const WIDE_CHARACTERS = new RegExp(`[${WIDE}]`, 'gu');
/** A line may break after a space, and between the characters of a script that has none. */
const BREAKS = new RegExp(`(?<= )(?! )|(?<=[${WIDE}])(?=\\p{L})`, 'u');

const widthOf = (text: string): number => [...stripVTControlCharacters(text).replace(WIDE_CHARACTERS, '..')].length;

/** Breaks a line between words, where a terminal would break it anywhere. Its later parts start at `indent`. */
export function wrapped(line: string, columns: number, indent = 0): string {
  const rows = [''];
  let width = 0;
  for (const word of line.split(BREAKS)) {
    if (width > indent && width + widthOf(word.trimEnd()) > columns) {
      rows.push(rows.pop()!.trimEnd(), ' '.repeat(indent));
      width = indent;
    }
    rows[rows.length - 1] += word;
    width += widthOf(word);
  }
  return rows.join('\n');
}
