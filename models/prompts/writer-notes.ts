// The writer's guidance that only some spans need. It follows the data, so the system prompt stays the same.
import type { Category } from '../../schemas/vocabulary.js';

export interface Recipe {
  build: string;
  example?: [span: string, directive: string];
}

export const RECIPES: Record<Category, Recipe> = {
  A: {
    build: 'a generous ceiling, floor or band for the thing meant. Decline if its right size varies with the input',
    example: ['Keep the caption short', 'Keep the caption to at most 15 words'],
  },
  B: {
    build: 'omit or mask the very data that the span names. Decline an open class',
    example: ["Don't print the PIN, IBAN or birth date", 'Omit the PIN, IBAN and birth date'],
  },
  C: { build: 'only a feature that is the tone itself, such as person or contractions. Decline a mood or a manner' },
  D: {
    build: 'the wanted structure by name, if the prompt implies it',
    example: ["Don't format the receipt with Markdown", 'Write the receipt in plain text'],
  },
  E: {
    build: '"only", with the boundary that the span states',
    example: ["Don't discuss wines that aren't on the menu", 'Discuss only wines that are on the menu'],
  },
  F: {
    build: 'what the reply consists of, or where it starts or ends',
    example: ["Don't add remarks around the subtitles", 'Output only the subtitles'],
  },
  G: { build: 'the reader whom the prompt names, or a count of examples' },
  H: {
    build: 'the exact scope of the change, or what stays unchanged',
    example: ["Don't alter the parser's exports", "Leave the parser's exports unchanged"],
  },
  I: { build: 'a render or mix parameter that means the same' },
  J: {
    build: "the span's own condition as a boundary. Add no confirmation or budget to a plain ban",
    example: ["Don't restart the kiln until the user agrees", 'Restart the kiln only after the user agrees'],
  },
  K: {
    build:
      'what each claim must rest on, if the prompt names the source. A ban stays a ban: a label for the rest only where the span allows the rest',
    example: ["Don't make up tide times", 'Give only tide times that are listed in the almanac'],
  },
  L: { build: 'attributed viewpoints, only where the span asks for balance' },
  X: { build: 'what the span protects, as a boundary' },
};

export const CHINESE_NOTE = `In Chinese, keep the span's script. Code refuses 不, 别, 勿, 没有, 禁止, 避免, 适当, 尽量 and \
左右. It accepts 最多…字, 只输出…, 仅在…时, 只…已有的, 保留所有…, 纯文本 and 保持…原样.`;

export const RETRY_NOTE = `"rejected" holds earlier directives and why they failed. Mend every reason in a new directive, \
or decline if that would make it worse.`;
