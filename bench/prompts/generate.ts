import { CHINESE } from './chinese.js';
import { ENGLISH } from './english.js';

/** Sentences whose `<name>` slots are filled from `words`. `<n>` is a small number, and `<id>` the prompt's own. */
export interface Phrasebook {
  /** What goes between two sentences. */
  space: string;
  openings: string[];
  headings: string[];
  plain: string[];
  constraints: string[];
  words: Record<string, string[]>;
  /** Two of these go before each of the `THINGS`, so that a clause seldom comes twice. */
  qualifiers: string[];
}

// Set so that spans a prompt, and the cost of a scan, are close to those of published prompts.
const SHARES = { chinese: 0.15, markdown: 0.5, constraints: 0.3, code: 0.1 };
const THINGS = ['person', 'document', 'output', 'detail', 'topic'];
const BYTES = { least: 400, spread: 480 };

type Random = () => number;

/** A counter through an integer hash, so that neighbouring seeds give unrelated prompts. */
function seeded(seed: number): Random {
  const mix = (value: number) => Math.imul(value ^ (value >>> 16), 0x45d9f3b);
  let state = mix(mix(seed + 1));
  return () => (mix(mix(mix((state = (state + 0x9e3779b9) | 0)))) >>> 0) / 2 ** 32;
}

/** The prompt of this number, about 700 bytes long. It holds its number, so no two are equal. */
export function generatePrompt(index: number): string {
  const random = seeded(index);
  const below = (limit: number) => Math.floor(random() * limit);
  const pick = (words: string[]) => words[below(words.length)];
  const book = random() < SHARES.chinese ? CHINESE : ENGLISH;
  const isMarkdown = random() < SHARES.markdown;
  const bytes = BYTES.least + below(BYTES.spread);

  const used = new Set<string>();
  function say(choices: string[]): string {
    const fresh = choices.filter((choice) => !used.has(choice));
    const chosen = fresh[below(fresh.length)] ?? choices[0];
    used.add(chosen);
    return chosen.replace(/<(\w+)>/g, (_slot, name) => {
      if (name === 'id') return String(1000 + index);
      if (name === 'n') return String(2 + below(40));
      const qualifiers = THINGS.includes(name) ? [pick(book.qualifiers), pick(book.qualifiers)] : [];
      return [...qualifiers, pick(book.words[name])].join(book.space);
    });
  }

  let text = say(book.openings);
  const hasRoom = () => Buffer.byteLength(text) < bytes;
  while (hasRoom()) {
    text += isMarkdown ? `\n\n## ${say(book.headings)}\n` : '\n\n';
    const numbered = random() < 0.3;
    for (let item = 1, items = 3 + below(5); item <= items && (item === 1 || hasRoom()); item++) {
      if (isMarkdown) text += numbered ? `\n${item}. ` : '\n- ';
      else if (item > 1) text += book.space;
      text += say(random() < SHARES.constraints ? book.constraints : book.plain);
    }
    if (isMarkdown && random() < SHARES.code)
      text += `\n\n\`\`\`json\n{ "status": "open", "count": ${below(99)} }\n\`\`\``;
  }
  return text;
}
