import type { Rule, Trait } from '../../../schemas/rule.js';
import type { Rewriting } from '../../languages/rewriting.js';
import { lazy } from '../../patterns.js';
import { compilerFor, type Compile } from './compile.js';
import type { Acceptance } from './confidence.js';
import { indexBy, needsTest, rarestNeed, type Matcher } from './matcher.js';
import type { Token } from './tokens.js';

export interface IndexedRule extends Rule {
  /** A built-in rule has its patterns' keywords from the build, so that only the patterns a prompt meets are compiled. */
  keywords?: string[];
  /** Only a built-in rule has these. */
  traits?: Trait[];
  acceptance?: Acceptance;
}

export interface RulePattern {
  rule: IndexedRule;
  type: 'N' | 'V';
  /** It follows a negative cue. */
  negative: boolean;
  order: number;
  matcher: () => Matcher;
  /** Whether the tokens hold all the words that a match needs. */
  fits: (tokens: Token[]) => boolean;
}

/** Stands for the keyword of a pattern that has none, which every span then meets. */
const ALWAYS = '';

const patternsOf = ({ forbids = [], asks = [], idioms = [] }: Rule) => [
  ...forbids.map((source) => ({ source, type: 'N' as const, negative: true })),
  ...asks.map((source) => ({ source, type: 'V' as const, negative: false })),
  ...idioms.map((source) => ({ source, type: 'N' as const, negative: false })),
];

/** For each of a rule's patterns, the keys of which a match must hold one, with spaces between them. */
export const keywordsOf = (rule: Rule, compile: Compile): string[] =>
  patternsOf(rule).map(({ source }) => {
    const keys = [...new Set(rarestNeed(compile(source)))];
    return keys.some((key) => key.includes(' ')) ? ALWAYS : keys.join(' ');
  });

/**
 * A quick test of whether a text may hold a keyword of a pattern that needs no negative cue. Most orders hold none, and
 * so are never cut into tokens.
 */
export function askedTest(rules: IndexedRule[], rewriting: Rewriting): (text: string) => boolean {
  const keys = rules.flatMap((rule) => {
    const keywords = rule.keywords ?? keywordsOf(rule, compilerFor(rewriting));
    return keywords.slice(rule.forbids?.length).flatMap((listed) => listed.split(' '));
  });
  // An inflection may change the end of its key, as "lying" does of "lie".
  const starts = keys.map((key) => key.replace(/(?<=.)(?:ie|e|y)$/, '').replace(/[^\p{L}\d].*/u, ''));
  const keyword = new RegExp([...new Set(starts)].sort().join('|'));
  return (text) => keyword.test((rewriting.fold?.(text) ?? text).toLowerCase().replace(/['’]/g, ''));
}

/** Gives the function that finds the few patterns that may match some tokens, in the rules' order. */
export function indexRules(
  rules: IndexedRule[],
  compile: Compile,
  given: Token[],
): (tokens: Token[], mayForbid: boolean) => RulePattern[] {
  const entries: (RulePattern & { keys: string })[] = [];
  for (const rule of rules) {
    const keywords = rule.keywords ?? keywordsOf(rule, compile);
    patternsOf(rule).forEach(({ source, type, negative }, index) => {
      const matcher = lazy(() => compile(source));
      const test = lazy(() => needsTest(matcher(), given));
      const fits = (tokens: Token[]): boolean => test()(tokens);
      entries.push({ rule, type, negative, matcher, fits, order: entries.length, keys: keywords[index]! });
    });
  }
  const index = indexBy(entries, ({ keys }) => keys.split(' '));
  return (tokens, mayForbid) => {
    const found: RulePattern[] = [];
    for (let at = -1; at < tokens.length; at++) {
      const listed = index.get(at < 0 ? ALWAYS : tokens[at]!.key);
      if (!listed) continue;
      for (const entry of listed) {
        if ((mayForbid || !entry.negative) && !found.includes(entry) && entry.fits(tokens)) found.push(entry);
      }
    }
    return found.length > 1 ? found.sort((a, b) => a.order - b.order) : found;
  };
}
