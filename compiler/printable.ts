// Control characters and bidirectional overrides, which would let a prompt repaint the terminal.
const UNSAFE = /[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu;

/** Users' text as it is safe to show: line breaks and tabs stay, and other controls are spelled out. */
export function printable(text: string): string {
  return text
    .replaceAll('\r\n', '\n')
    .replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Users' text on one line, cut to `max` code points. */
export function oneLine(text: string, max = Infinity): string {
  const characters = [...printable(text.replace(/\s+/g, ' '))];
  return characters.length > max ? `${characters.slice(0, max - 1).join('')}…` : characters.join('');
}
