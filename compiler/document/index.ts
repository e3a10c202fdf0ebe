import type { Grammar } from '../languages/grammar.js';
import { LANGUAGES } from '../languages/index.js';
import type { Language } from '../languages/language.js';
import type { Range } from '../offsets.js';
import { OPAQUE, SKIPPED } from '../patterns.js';
import { masked, merged } from '../ranges.js';
import { BLOCK, blocksOf, DIVIDER } from './blocks.js';
import { decodeEntities, wholeInHtml, type EmphasisTag } from './html.js';
import { maskInline } from './inline.js';
import { inertBlocks } from './markdown.js';
import { maskInert } from './mask.js';
import { materialOf } from './material.js';
import { outlineOf } from './outline.js';
import { protectedIn } from './protection.js';
import { literalBlocks } from './rst.js';
import { fencedText, followsWord, tagsOf } from './tags.js';
import type { Block, OutlineEntry, Sentence } from './types.js';

const GOES_ON = /^ ?[\p{L}\d,]/u;

function fold(text: string, decoded: string, languages: Language[]): string {
  // İ is the one letter whose lower case is longer. The control characters are the scanner's own masks.
  const plain = decoded.replace(/[İ’ʼ´\u00a0\x80-\x85]/g, (char, at: number) => {
    if (char === SKIPPED && text[at] !== SKIPPED) return char;
    return '’ʼ´'.includes(char) ? "'" : char === '\u00a0' ? ' ' : 'ı';
  });
  return languages.reduce((folded, language) => language.fold?.(folded) ?? folded, plain.toLowerCase());
}

/** A comment or template statement in the middle of a sentence must not cut it short. */
function maskFenced(view: string, fenced: Range[]): string {
  const interrupts = ({ from, to }: Range) => followsWord(view, from) && GOES_ON.test(view.slice(to, to + 2));
  return masked(masked(view, fenced, BLOCK), fenced.filter(interrupts), OPAQUE);
}

/**
 * A prompt, read once for every tool. Offsets count UTF-16 units, and each list of ranges is in order and apart.
 * The getters work on first use, since a scan needs none of them.
 */
export class Document {
  /** The text as a grammar reads it: folded, with all but its own prose masked. Offsets are those of the text. */
  readonly view: string;
  /** The languages whose script the text uses. */
  readonly languages: Language[];
  readonly grammars: Grammar[];
  readonly blocks: Block[];
  /** Quotations and code spans, with their marks. */
  readonly quotations: Range[];
  /** Undelimited examples and text to work on, which `view` still shows. */
  readonly material: Range[];
  /** `sayso-off` stretches and `supremacy="true"` elements. */
  readonly protected: Range[];
  /** What `perDocument` keeps. In a WeakMap it would outlive the young generation, and slow every collection. */
  readonly readings = new Map<unknown, object>();
  readonly #hidden: Range[];
  readonly #markup: Range[];
  readonly #entities: Range[];
  readonly #emphasis: EmphasisTag[];
  #inert?: Range[];
  #outline?: OutlineEntry[];

  constructor(readonly text: string) {
    this.languages = LANGUAGES.filter(({ script }) => script.test(text));
    this.grammars = this.languages.map((language) => language.grammar());
    const markdown = inertBlocks(text);
    const code = merged(markdown.concat(literalBlocks(masked(text, markdown, ' '))));
    const { decoded, entities } = decodeEntities(text);
    const folded = fold(text, decoded, this.languages);
    const prose = masked(folded, code, BLOCK);
    const fenced = fencedText(prose);
    const inline = maskInline(text, maskFenced(prose, fenced));
    const tags = tagsOf(inline.view);

    let view = masked(inline.view, merged(tags.mentions.concat(tags.literals)), OPAQUE);
    view = masked(view, tags.emphasis, SKIPPED);
    view = masked(view, merged(tags.dividers), DIVIDER);
    this.view = masked(view, merged(tags.material), BLOCK);
    this.blocks = blocksOf(text, this.view, this.grammars);
    this.quotations = inline.quotations;
    this.material = merged(materialOf(text, this.view, this.blocks, this.grammars));
    this.protected = protectedIn(text, folded, code);
    this.#hidden = code.concat(fenced, inline.ranges, tags.material, tags.literals);
    this.#entities = entities;
    this.#emphasis = tags.emphasis;
    this.#markup = fenced.concat(tags.dividers);
  }

  /** A span widened so that replacing it leaves the HTML around it sound, or null if that can't be done. */
  whole(span: Range): Range | null {
    return wholeInHtml(this.text, span, this.#entities, this.#emphasis);
  }

  /** Code, front matter, quotations, examples and material to work on. A span may hold one whole, never part of one. */
  get inert(): Range[] {
    return (this.#inert ??= merged(this.#hidden.concat(this.material)));
  }

  /** Comments, template statements, text in triple quotes, and the tags that set instructions apart. */
  get markup(): Range[] {
    return merged(this.#markup);
  }

  /** Each block as a heading, or as sentences with what governs them. */
  get outline(): OutlineEntry[] {
    return (this.#outline ??= outlineOf(this.text, maskInert(this.text, this.inert, this.quotations), this.blocks));
  }

  get sentences(): Sentence[] {
    return this.outline.flatMap(({ sentences }) => sentences);
  }
}

/** A run goes back and forth between its prompt and its output, and a page's runs pass each stage together. */
const KEPT = { atLeast: 2, characters: 50_000, atMost: 128 };
const kept = new Map<string, Document>();
let keptCharacters = 0;
let latest: Document | undefined;

/** The latest few are kept, with all that has been worked out from them. */
export function readDocument(text: string): Document {
  if (latest?.text === text) return latest;
  latest = kept.get(text);
  if (latest) return latest;
  kept.set(text, (latest = new Document(text)));
  keptCharacters += text.length;
  for (const old of kept.keys()) {
    if (kept.size <= (keptCharacters > KEPT.characters ? KEPT.atLeast : KEPT.atMost)) break;
    kept.delete(old);
    keptCharacters -= old.length;
  }
  return latest;
}

/** A pure function of a document that works once for each. Callers must not change what it gives. */
export function perDocument<Result extends object>(
  work: (document: Document) => Result,
): (document: Document) => Result {
  return (document) => (document.readings.get(work) ?? document.readings.set(work, work(document)).get(work)) as Result;
}
