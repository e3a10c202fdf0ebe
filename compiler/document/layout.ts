import type { Range } from '../offsets.js';
import { maskInline } from './inline.js';
import { inertBlocks } from './markdown.js';
import { materialOf } from './material.js';
import type { Grammar } from '../languages/grammar.js';
import { LANGUAGES } from '../languages/index.js';
import type { Language } from '../languages/language.js';
import { BLOCK, DIVIDER, passagesOf, type Passage } from './passages.js';
import { OPAQUE } from '../patterns.js';
import { protectedIn } from './protection.js';
import { masked, merged } from '../ranges.js';
import { fencedText, followsWord, tagsOf } from './tags.js';

export interface Layout {
  /** The text as patterns read it: folded, with all but its own prose masked. Offsets are those of the text. */
  view: string;
  /** The languages whose script the text uses. */
  languages: Language[];
  grammars: Grammar[];
  passages: Passage[];
  /** Undelimited examples and text to work on, which `view` still shows. */
  material: Range[];
  /** What `view` masks, in no order. */
  hidden: Range[];
  protected: Range[];
}

const GOES_ON = /^ ?[\p{L}\d,]/u;

function fold(text: string, languages: Language[]): string {
  // İ is the one letter whose lower case is longer. The control characters are the scanner's own masks.
  const plain = text.replace(/[İ’ʼ´\u00a0\x80-\x84]/g, (char) =>
    '’ʼ´'.includes(char) ? "'" : char === '\u00a0' ? ' ' : 'ı',
  );
  return languages.reduce((folded, language) => language.fold?.(folded) ?? folded, plain.toLowerCase());
}

/** A comment or template statement in the middle of a sentence must not cut it short. */
function maskFenced(view: string, fenced: Range[]): string {
  const interrupts = ({ from, to }: Range) => followsWord(view, from) && GOES_ON.test(view.slice(to, to + 2));
  return masked(masked(view, fenced, BLOCK), fenced.filter(interrupts), OPAQUE);
}

let latest: { text: string; layout: Layout } | undefined;

/** Works out which parts of a prompt are live instruction. Checks and lint ask about one prompt several times running. */
export function layoutOf(text: string): Layout {
  if (latest?.text !== text) latest = { text, layout: newLayout(text) };
  return latest.layout;
}

function newLayout(text: string): Layout {
  const languages = LANGUAGES.filter(({ script }) => script.test(text));
  const grammars = languages.map((language) => language.grammar());
  const blocks = inertBlocks(text);
  const folded = fold(text, languages);
  const prose = masked(folded, blocks, BLOCK);
  const fenced = fencedText(prose);
  const inline = maskInline(text, maskFenced(prose, fenced));
  const tags = tagsOf(inline.view);

  let view = masked(inline.view, merged(tags.mentions), OPAQUE);
  view = masked(view, merged(tags.dividers), DIVIDER);
  view = masked(view, merged(tags.material), BLOCK);
  const passages = passagesOf(text, view, grammars);
  return {
    view,
    languages,
    grammars,
    passages,
    material: merged(materialOf(text, view, passages, grammars)),
    hidden: blocks.concat(fenced, inline.ranges, tags.material),
    protected: protectedIn(text, folded, blocks),
  };
}
