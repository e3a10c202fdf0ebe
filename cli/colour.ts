import { styleText } from 'node:util';

/** FORCE_COLOR is for a pager, and NO_COLOR overrules it. */
function usesColour(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR === undefined ? process.stdout.isTTY && TERM !== 'dumb' : !/^(?:0|false)$/.test(FORCE_COLOR);
}

/** `text` has to be printable already. */
export const coloured = (colour: 'red' | 'green', text: string): string =>
  usesColour() ? styleText(colour, text, { validateStream: false }) : text;
