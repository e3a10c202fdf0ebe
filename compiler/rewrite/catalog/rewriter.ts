import { CODE_SPANS } from '../../document/quotations.js';
import { BLANK, blanksOf, OPTIONAL_SECTION } from '../../../schemas/pattern.js';
import type { Rule } from '../../../schemas/rule.js';
import type { FoundSpan } from '../../constraints/types.js';
import type { PromptContext } from './context.js';
import type { IndexedRule } from './keywords.js';
import type { Capture } from './matcher.js';
import type { DraftDirective, Neighbourhood, Rewriting, Slots } from '../../languages/rewriting.js';
import { unfitNeighbours, unfitPlace } from './place.js';
import type { RuleMatch, SpanParse } from './reader.js';
import type { Rewrite } from './types.js';

export interface Site extends Neighbourhood {
  span: FoundSpan;
  rewriting: Rewriting;
  context: PromptContext;
  /** The span is all of its sentence. */
  isWhole: boolean;
  /** Gathers the contexts whose presence or absence stopped a rule. */
  obstacles: string[];
}

type NoRewrite = { reason: string };

interface Filled {
  rule: IndexedRule;
  directive: DraftDirective['directives'][number];
  numbers: Rewrite['numbers'];
  slots: [name: string, words: string][];
  /** The names of the slots that the directive has a blank for. */
  used: string[];
}

export const NO_RULE: NoRewrite = { reason: 'no catalog rule accounts for all of it' };

/** The rewrite from the first parse that suits the prompt, or why the best parse does not. */
export function rewrite(parses: SpanParse[], site: Site): Rewrite | NoRewrite {
  return firstOf(parses, (parse) => rewriteAs(parse, site));
}

function firstOf<Option, Done extends object>(
  options: Option[],
  attempt: (option: Option) => Done | NoRewrite,
): Done | NoRewrite {
  let refusal: NoRewrite | undefined;
  for (const option of options) {
    const outcome = attempt(option);
    if (!('reason' in outcome)) return outcome;
    refusal ??= outcome;
  }
  return refusal ?? NO_RULE;
}

function rewriteAs({ form, frame, items }: SpanParse, site: Site): Rewrite | NoRewrite {
  const framing = slotsOf(frame, site.span.text);
  if (!framing) return NO_RULE;
  const filled: Filled[] = [];
  const fallbacks: RuleMatch[][] = [];
  for (const matches of items) {
    const item = firstOf(matches, (match) => fill(match, framing, form === 'phrase' && items.length === 1, site));
    if ('reason' in item) return item;
    const rest = matches.slice(matches.findLastIndex(({ rule }) => rule === item.rule) + 1);
    fallbacks.push(rest.length > 0 ? rest : matches);
    if (!filled.some(({ directive }) => directive.text === item.directive.text)) filled.push(item);
  }
  const { span, rewriting, before, after, lead, tail, earlier, later, leadIn } = site;
  const used = filled.flatMap((item) => item.used);
  const slots = Object.fromEntries(filled.flatMap((item) => item.slots).filter(([name]) => !used.includes(name)));
  const directives = filled.map((item) => item.directive);
  const { id: rule, category, acceptance, traits = [] } = filled[0]!.rule;
  const builtIn = filled.some((item) => item.rule.acceptance);
  const unfit = builtIn && (unfitPlace(site) ?? (filled.length > 1 ? 'its directives would pile up' : null));
  if (unfit) return { reason: unfit };
  const draft = {
    span,
    before,
    after,
    lead,
    tail,
    earlier,
    later,
    leadIn,
    form,
    slots,
    directives,
    category,
    builtIn,
    traits,
  };
  const reason = builtIn && unfitNeighbours(draft, rewriting);
  const directive = reason ? { reason } : rewriting.render(draft);
  if (typeof directive !== 'string') {
    // A limit on the whole reply has no place under "in headings", where the next rule's limit on a sentence has.
    const retried =
      fallbacks.some((matches, index) => matches !== items[index]) &&
      rewriteAs({ form, frame, items: fallbacks }, site);
    return retried && 'directive' in retried ? retried : directive;
  }
  const numbers = (['default', 'task'] as const).find((source) => filled.some((item) => item.numbers === source));
  const done = { rule, directive, numbers: numbers ?? ('none' as const) };
  return acceptance ? { acceptance: acceptance[site.isWhole ? 'whole' : 'splice'], ...done } : done;
}

/** Null if a capture would be lost: its name was captured twice, or it cuts through emphasis. */
function slotsOf(chains: (Capture | null)[], text: string): Slots | null {
  const slots = new Map<string, string>();
  for (const chain of chains) {
    for (let capture = chain; capture; capture = capture.previous) {
      const words = text.slice(capture.first.from, capture.last.to).replace(/\s*\n\s*/g, ' ');
      if (slots.has(capture.name) || cutsEmphasis(words)) return null;
      slots.set(capture.name, words);
    }
  }
  return Object.fromEntries(slots);
}

function cutsEmphasis(words: string): boolean {
  const marks = words.replace(CODE_SPANS, 'x').match(/\*+|\b_+|_+\b/g);
  return marks !== null && marks.length % 2 === 1;
}

function obstacleTo({ id, when, unless }: Rule, { span, context, obstacles }: Site): NoRewrite | null {
  const present = unless?.filter((name) => context.holds(name, span.text)) ?? [];
  if (present.length > 0) {
    obstacles.push(...present);
    return { reason: `rule ${id} stands back in this prompt (${present[0]})` };
  }
  if (!when || when.some((name) => context.held(name, span.text))) return null;
  obstacles.push(...when);
  return { reason: `rule ${id} is only for ${when.join(' or ')} prompts` };
}

function fill({ rule, captures }: RuleMatch, framing: Slots, wantsPhrase: boolean, site: Site): Filled | NoRewrite {
  const { span, rewriting } = site;
  const obstacle = obstacleTo(rule, site);
  if (obstacle) return obstacle;
  const captured = slotsOf([captures], span.text);
  if (!captured || Object.keys(captured).some((name) => Object.hasOwn(framing, name))) return NO_RULE;

  const isPhrase = wantsPhrase && rule.phrase !== undefined;
  const template = isPhrase ? rule.phrase! : rule.directive;
  const slots = Object.entries(Object.assign({}, framing, captured));
  const values = new Map(slots.map(([name, words]) => [name, rewriting.carry?.(words, span, name) ?? words]));
  const source = addNumbers(rule, values, site);
  if (!source) return { reason: `rule ${rule.id} has no number for this task` };
  const text = fillBlanks(rewriting.localise?.(template, span, site) ?? template, values);
  if (text === null) return NO_RULE;
  const used = [...blanksOf(template), ...Object.values(rule.scaled ?? {}).map(([slot]) => slot)];
  const numbers = source === 'none' && /\d/.test(template) ? 'default' : source;
  return { rule, directive: { text, isPhrase }, numbers, slots, used };
}

/** Adds the rule's numbers to the values of its blanks, and says where they came from. Null if the task has none. */
function addNumbers(rule: Rule, values: Map<string, string>, { span, context }: Site): Rewrite['numbers'] | null {
  let source: Rewrite['numbers'] = 'none';
  for (const [name, byContext] of Object.entries(rule.numbers ?? {})) {
    if (values.has(name)) continue;
    const task = Object.keys(byContext).find((key) => key !== 'default' && context.held(key, span.text));
    const value = byContext[task ?? 'default'];
    if (value === undefined) return null;
    values.set(name, String(value));
    source = task ? 'task' : 'default';
  }
  for (const [name, [slot, factor]] of Object.entries(rule.scaled ?? {})) {
    const value = Math.round(Number(values.get(slot)?.replaceAll(',', '')) * factor);
    if (Number.isFinite(value)) values.set(name, String(value));
  }
  return source;
}

/** Null if a blank has neither a value nor a fallback. */
function fillBlanks(template: string, values: Map<string, string>): string | null {
  let complete = true;
  const text = template
    .replace(OPTIONAL_SECTION, (_, section: string) =>
      blanksOf(section).every((name) => values.has(name)) ? section : '',
    )
    .replace(BLANK, (_, name: string, fallback?: string) => {
      const value = values.get(name) ?? fallback;
      complete &&= value !== undefined;
      return value ?? '';
    });
  return complete ? text : null;
}
