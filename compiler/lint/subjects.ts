// What an instruction is about, once the words that only state its measure are set aside. Nothing is left of one about
// the whole reply. A word that is not known stays, so the two sentences that differ by it are not compared.
import type { Constraint } from '../constraints/types.js';
import { replaceQuotations } from '../document/quotations.js';
import type { Statement } from '../constraints/statements/index.js';
import { plain, wordingOf } from '../constraints/wording.js';

/** The one thing that a prompt's opening asks for. After "You write labels", "each label" is the whole reply. */
export interface Product {
  stems: string[];
  /** The piece that later sentences take over from that opening. */
  piece: string;
}

export function productOf(statements: readonly Statement[]): Product {
  const named = statements.slice(0, 2).map(({ words, piece, isTask }) => {
    const { productOf, stemsOf } = wordingOf(words);
    return { stems: stemsOf(productOf(words, isTask)), piece };
  });
  return named.find(({ stems }) => stems.length > 0) ?? { stems: [], piece: '' };
}

/** The product's words, if the text names it. Only the last of them does: a "product" is no "product description". */
const namedIn = (words: string, { stems }: Product): string[] =>
  stems.length > 0 && wordingOf(words).stemsOf(words).includes(stems.at(-1)!) ? stems : [];

function stemsLeft(text: string, known: string[], ...idle: RegExp[]): string[] {
  if (text === '') return [];
  const { everyTime, general, stemsOf } = wordingOf(text);
  const rest = [everyTime, ...idle, general].reduce((words, pattern) => words.replace(pattern, ' '), text);
  return stemsOf(rest).filter((stem) => !known.includes(stem));
}

/** The piece of work that a sentence describes; empty for the whole reply. */
export function pieceOf({ words, piece, inherited }: Statement, product: Product): string {
  if (piece === '' || piece === product.piece) return '';
  const { detail, pronoun, measures, filler, blocks } = wordingOf(words);
  if (piece === inherited.piece && detail.test(piece) && !pronoun.test(words)) return '';
  return stemsLeft(piece, namedIn(`${words} ${piece}`, product), measures, filler, blocks).length > 0 ? piece : '';
}

/** The words in which a constraint names what it bans or requires, which the reader has accounted for in full. */
function namingWords({ from, text, words, requirement }: Constraint): string {
  const names = requirement.kind === 'phrase' || (requirement.kind === 'count' && requirement.max === 0);
  return words && names ? text.slice(words.from - from, words.to - from) : '';
}

/** What a constraint is about besides the reply: its scope, and the other words of its sentence as far as its clause. */
export function subjectOf(constraint: Constraint, sentence: Statement, product: Product): string {
  const { text, requirement, scope: ownScope } = constraint;
  const { measures, filler, blocks, edges, links, aside, whole } = wordingOf(sentence.text);
  const clauseAt = sentence.text.indexOf(text);
  const standsAlone = clauseAt > 0 && whole.test(plain(text)) && / and $/.test(sentence.text.slice(0, clauseAt));
  const said = clauseAt < 0 ? sentence.text : sentence.text.slice(standsAlone ? clauseAt : 0, clauseAt + text.length);
  const words = sentence.isTask
    ? ''
    : replaceQuotations(plain(said.replace(namingWords(constraint), ' ')), ' ').replace(aside, '');
  const isOnBlocks =
    requirement.kind === 'count' ? !['words', 'characters'].includes(requirement.of) : requirement.kind === 'format';
  const known = namedIn(sentence.words, product);
  const scope = plain(ownScope ?? '');
  // "Each reply reaches" is the reply and a verb, but "the opening" is a piece.
  const hasNoun = whole.test(scope) || stemsLeft(scope, known, filler).length > 0;
  const stems = [
    ...stemsLeft(
      words.replace(links, '').replace(requirement.kind === 'edge' ? edges : '', ''),
      known,
      measures,
      filler,
      ...(isOnBlocks ? [blocks] : []),
    ),
    ...stemsLeft(scope, known, ...(hasNoun ? [filler] : [])),
  ];
  return [...new Set(stems)].sort().join(' ');
}
