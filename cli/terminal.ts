import { oneLine, printable } from '../compiler/printable.js';

export { oneLine, printable };

/** 12,345. `toLocaleString` would load the locale data, which takes as long as a whole scan. */
export const grouped = (count: number): string => String(count).replace(/\B(?=(?:\d{3})+$)/g, ',');

export const plural = (count: number, noun: string, many = `${noun}s`): string =>
  `${grouped(count)} ${count === 1 ? noun : many}`;

/** A line of the result, for a person. */
export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

/** What JSON leaves raw, such as DEL and C1 controls, `print` spells as JSON's own escapes. */
export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

/** A prompt: byte for byte into a pipe, and made safe, with a final newline, at a terminal. */
export function printPrompt(text: string): void {
  if (process.stdout.isTTY) print(text.replace(/\r?\n$/, ''));
  else process.stdout.write(text);
}

/** Progress and hints, on stderr. */
export function hint(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

export function fail(message: string): void {
  hint(`sayso: ${message}`);
}

/** Whether there is a person to ask. */
export const atTerminal = (): boolean => Boolean(process.stdin.isTTY && process.stdout.isTTY);
