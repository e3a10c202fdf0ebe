import { readDocument } from '../document/index.js';
import type { Check } from '../../schemas/check.js';
import type { Category } from '../../schemas/vocabulary.js';
import { constraintsOf } from '../constraints/index.js';
import { checkOf, isChecked } from '../constraints/checks/extract.js';
import type { Constraint } from '../constraints/types.js';
import { countWhile, offsetsOf, type Range } from '../offsets.js';

/** A check with what documents about it need. Null stands for what the prompt doesn't say. */
export interface NumberedConstraint {
  id: string;
  check: Check;
  /** The two parts of the check's `condition`. */
  condition: string | null;
  exception: string | null;
  line: number;
  /** The whole sentence that it was read from, with the list that this introduces. */
  sentence: string;
  rationale: string | null;
  consequence: string | null;
}

const PREFIXES: Record<Category, string> = {
  A: 'LEN',
  B: 'SEC',
  C: 'TON',
  D: 'FMT',
  E: 'FOC',
  F: 'FRM',
  G: 'DEP',
  H: 'COD',
  I: 'MED',
  J: 'AGT',
  K: 'FAI',
  L: 'BIA',
  X: 'GEN',
};

const RATIONALE = /(?:\b(?:because|so that|in order to)\b|, (?:since|as)\b(?! in\b)|因为|以免|以便|为了)[^;；]+/i;
const CONSEQUENCE =
  /(?:\bor else\b|\b(?:or|otherwise),? (?=(?:\w+ ){1,4}(?:will|would)\b)|否则(?=.{0,8}[会将]))[^;；]+/i;
const REACH = 400;

function categoryOf(check: Check): Category {
  switch (check.kind) {
    case 'rubric':
      return check.category ?? 'X';
    case 'count':
      return ['words', 'characters', 'sentences', 'paragraphs', 'lines'].includes(check.of) ? 'A' : 'D';
    case 'edge':
      return 'F';
    case 'phrase':
    case 'choice':
      return 'E';
    default:
      return 'D';
  }
}

/** A number from what the check asks, and not from where it stands, so that other edits to the prompt leave it alone. */
function numberOf({ requirement, text, scope, limits: [limit] }: Constraint): number {
  const identity = requirement.kind === 'rubric' ? text : JSON.stringify(Object.entries(requirement).sort());
  let hash = 0;
  for (const character of [identity, scope, limit].join('\n').toLowerCase()) {
    hash = (hash * 257 + character.codePointAt(0)!) % 1_000_003;
  }
  return (hash % 999) + 1;
}

const INTRODUCES = /[:：]\**$/;
const ITEM_MARKER = /^\s*(?:[-*+•]\s|\d{1,3}[.)、])\s*/;

const ONLY_TAGS = /^ *(?:<[^<>\n]*> *)+$/;

/** The document's sentences, with those joined again that a tag has cut: "If asked for <keys>, refuse." */
function wholeSentences(prompt: string): Range[] {
  const joined: Range[] = [];
  for (const { from, to } of readDocument(prompt).sentences) {
    const last = joined.at(-1);
    const isCut = last && !/[.!?。！？]/.test(prompt[last.to - 1]!) && ONLY_TAGS.test(prompt.slice(last.to, from));
    if (isCut) last.to = to;
    else joined.push({ from, to });
  }
  return joined;
}

/** The sentences that a clause reaches into. */
function around(sentences: Range[], { from, to }: Range): Range {
  const first = sentences[countWhile(sentences.length, (index) => sentences[index]!.to <= from)];
  const last = sentences[countWhile(sentences.length, (index) => sentences[index]!.from < to) - 1];
  return { from: Math.min(from, first?.from ?? from), to: Math.max(to, last?.to ?? to) };
}

function withItsList(prompt: string, { from, to: end }: Range): string {
  const sentence = prompt.slice(from, end);
  if (!INTRODUCES.test(sentence)) return sentence;
  const [block = '', ...rest] = prompt
    .slice(end, end + REACH)
    .trimStart()
    .split(/\n\s*\n/);
  const lines = block.split('\n');
  const isCut = rest.length === 0 && end + REACH < prompt.length;
  const items = (isCut ? lines.slice(0, -1) : lines).map((line) =>
    line.replace(ITEM_MARKER, '').replace(/[\s.;,。；]+$/, ''),
  );
  const isList = ITEM_MARKER.test(block) || (lines.length === 1 && !/^[#`~]/.test(block));
  return `${sentence} ${(isList ? [...items, ...(isCut ? ['…'] : [])] : ['…']).join('; ')}`;
}

/** A prompt's constraints, in order, each with an id such as `LEN-042`. */
export function numberedConstraints(prompt: string): NumberedConstraint[] {
  const lineEnds = Array.from(prompt.matchAll(/\n/g), ({ index }) => index);
  const sentences = wholeSentences(prompt);
  const taken = new Map<string, number>();
  const offsets = offsetsOf(prompt);
  const constraints = constraintsOf(readDocument(prompt)).filter(isChecked);
  return constraints.map((constraint) => {
    const { from, condition, exception } = constraint;
    const check = checkOf(constraint, offsets);
    const sentence = around(sentences, constraint);
    const base = `${PREFIXES[categoryOf(check)]}-${String(numberOf(constraint)).padStart(3, '0')}`;
    taken.set(base, (taken.get(base) ?? 0) + 1);
    const rest = prompt.slice(from, sentence.to).replace(/[.!?。！？]+$/, '');
    const said = (pattern: RegExp): string | null => pattern.exec(rest)?.[0].replace(/^, /, '').trim() ?? null;
    return {
      id: taken.get(base) === 1 ? base : `${base}-${taken.get(base)}`,
      check,
      condition,
      exception,
      line: 1 + countWhile(lineEnds.length, (index) => lineEnds[index]! < from),
      sentence: withItsList(prompt, sentence),
      rationale: said(RATIONALE),
      consequence: said(CONSEQUENCE),
    };
  });
}
