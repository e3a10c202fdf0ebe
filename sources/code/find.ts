import type { SyntaxNode, Tree } from '@lezer/common';
import type { CorpusOptions } from '../../schemas/corpus.js';
import { lineCounter, withLineFeeds } from '../lines.js';
import { badSlot, type Reading, type Slot } from '../piece.js';
import { marginOf, withoutMargin } from '../templates/margin.js';
import { accessTo, isRun, type Part, textOf } from '../templates/parts.js';
import { isWanted, turnsOf } from '../templates/turns.js';
import { type Evidence, evidenceOf, evidenceWithUses, isModelsTurn } from './evidence.js';
import { isString, type Language, partsOf, sourceOf, wholeOf } from './literal.js';
import { marksIn } from './marks.js';
import { decodePlaceholders, type Placeholders, placeholdersOf } from './placeholders.js';
import { isPromptFile } from './prefilter.js';
import { type Route, routeOf, usesOf } from './route.js';
import { readsAsPrompt } from './wording.js';

interface Parsed {
  source: string;
  tree: Tree;
  /** Each string, or each sum of them, in the file's order. */
  literals: SyntaxNode[];
  /** Where the parser had to guess. */
  errors: number[];
}

/** A literal that was taken for a prompt, and how it is to be read. */
interface Choice {
  /** Among the file's literals. */
  index: number;
  place: string;
  margin: number;
  placeholders: Placeholders;
}

/** The grammar wants an expression in JSX's braces, where a comment alone is common. */
const isHarmless = ({ from, to, parent }: SyntaxNode): boolean => from === to && parent?.name === 'JSXEscape';

function parse(source: string, language: Language): Parsed {
  const tree = language.parse(withLineFeeds(source));
  const literals = new Map<string, SyntaxNode>();
  const errors: number[] = [];
  tree.iterate({
    enter(cursor) {
      if (cursor.type.isError && !isHarmless(cursor.node)) errors.push(cursor.from);
      if (!isString(cursor)) return;
      const whole = wholeOf(cursor.node, source);
      literals.set(`${whole.from} ${whole.to}`, whole);
    },
  });
  return { source, tree, literals: [...literals.values()], errors };
}

/** Where the parser lost its way in the same statement, what looks like a string may be code. */
function isInDoubt(literal: SyntaxNode, errors: number[]): boolean {
  let statement = literal;
  while (statement.parent && !statement.type.is('Statement')) statement = statement.parent;
  return errors.some((at) => at >= statement.from && at <= statement.to);
}

/** A variable holds the string itself, or a template made of it, and not some larger thing that has it inside. */
const isHeld = ({ steps, filledBy }: Route): boolean =>
  steps.slice(0, -1).every(({ kind }) => kind === 'call' && filledBy !== undefined);

const SEVERAL_WORDS = /\S\s+\S|[^\0-\x7f]|\\n/;
/** Translations have keys such as `systemPrompt` for the label of a field. */
const TRANSLATIONS = /(?:^|[\\/])(?:locales?|i18n|translations?)[\\/.]/i;

function inFileNamed(name: string, evidence: Evidence): Evidence {
  if (isPromptFile(name)) return evidence === 'none' || evidence === 'hinted' ? 'near' : evidence;
  return TRANSLATIONS.test(name) && (evidence === 'named' || evidence === 'sent') ? 'hinted' : evidence;
}

function choose(parsed: Parsed, language: Language, name: string, { roles }: CorpusOptions): Choice[] {
  const { source, tree, literals, errors } = parsed;
  const marks = marksIn(tree, source);
  return literals.flatMap((literal, index) => {
    const mark = marks.findLast(({ from, to }) => from < literal.to && to > literal.from);
    const raw = sourceOf(literal, source);
    if (mark?.isPrompt === false || !SEVERAL_WORDS.test(raw) || isInDoubt(literal, errors)) return [];
    const route = routeOf(literal, source);
    const routes = [route, ...(route.variable && isHeld(route) ? usesOf(route.variable, source) : [])];
    const evidence = inFileNamed(name, evidenceWithUses(evidenceOf(route, roles), routes.slice(1), roles));
    const isRuledOut = mark
      ? route.steps.length === 0 || (evidence === 'turn' && routes.some(isModelsTurn))
      : evidence === 'turn' || evidence === 'other';
    if (isRuledOut) return [];
    const parts = partsOf(literal, source, language);
    if (!mark && !readsAsPrompt(parts.map((part) => (isRun(part) ? part.text : ' ')).join(''), evidence)) return [];
    const filledBy = routes.find((each) => each.filledBy)?.filledBy;
    const isFilled = /^r?[ft]/i.test(raw) || !parts.every(isRun);
    const message = evidence === 'sent' && route.steps.find(({ kind }) => kind === 'message');
    return {
      index,
      place: (message || route.steps[0]!).name || 'prompt',
      margin: /(?:"""|'''|`)[^\n]*\n/.test(raw) ? marginOf(parts) : 0,
      placeholders: placeholdersOf(parts, filledBy, language.hasFormatStrings && !isFilled),
    };
  });
}

/** Every node's kind, and the text of all but the strings that were chosen. */
function structureOf({ source, tree, literals }: Parsed, choices: Choice[]): string[] {
  const chosen = new Set(choices.map(({ index }) => literals[index]?.from));
  const nodes: string[] = [];
  tree.iterate({
    enter(cursor) {
      if (cursor.name === 'Escape') return;
      const isText = isString(cursor)
        ? !chosen.has(wholeOf(cursor.node, source).from) && !cursor.node.firstChild
        : !cursor.node.firstChild;
      nodes.push(isText ? `${cursor.name} ${source.slice(cursor.from, cursor.to)}` : cursor.name);
    },
  });
  return nodes;
}

function readingOf(parsed: Parsed, choices: Choice[], language: Language, { roles }: CorpusOptions): Reading {
  const { source, literals, errors } = parsed;
  const lineOf = lineCounter(source);
  const slotOf = (parts: Part[], place: string): Slot => {
    const access = accessTo(parts, source);
    const line = lineOf(access.locate({ from: 0, to: 0 }).from);
    return { entry: { kind: 'prompt', line, place, text: textOf(parts) }, ...access };
  };
  const slots = choices.flatMap(({ index, place, margin, placeholders }) => {
    const literal = literals[index];
    if (!literal) return [];
    const parts = decodePlaceholders(withoutMargin(partsOf(literal, source, language), margin), placeholders);
    const turns = turnsOf(parts)?.filter(
      ({ role, isExample }) => role === undefined || isWanted(role, isExample, roles),
    );
    return (turns ?? [{ parts }]).filter((turn) => turn.parts.length > 0).map((turn) => slotOf(turn.parts, place));
  });
  if (errors[0] !== undefined) {
    const problem = `this is not valid ${language.name}, or is syntax that sayso's parser lacks; strings in such a statement are not read`;
    const bad = badSlot(lineOf(errors[0]), 'code', problem);
    slots.splice(slots.findLastIndex(({ entry }) => entry.line < bad.entry.line) + 1, 0, bad);
  }
  return { slots, structure: () => structureOf(parsed, choices) };
}

/**
 * The prompts among a program's strings. `reread` takes the same strings from an edited text, without judging them anew:
 * a directive may take away the very words that showed a string to be a prompt.
 */
export function findPrompts(
  source: string,
  language: Language,
  name: string,
  options: CorpusOptions,
): Reading & { reread: (raw: string) => Reading } {
  const parsed = parse(source, language);
  const choices = choose(parsed, language, name, options);
  const reread = (raw: string) => readingOf(parse(raw, language), choices, language, options);
  return { ...readingOf(parsed, choices, language, options), reread };
}
