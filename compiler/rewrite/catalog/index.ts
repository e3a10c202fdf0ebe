import { InputError } from '../../../schemas/errors.js';
import { PatternError } from '../../../schemas/pattern.js';
import type { Rule } from '../../../schemas/rule.js';
import type { PlacedClause } from '../../constraints/types.js';
import { DEFAULT_LANGUAGE, languageWithCode } from '../../languages/index.js';
import { compilerFor } from './compile.js';
import { askedTest, keywordsOf, type IndexedRule } from './keywords.js';
import { rewriterFor } from './prompt.js';
import { isGeneral, readerFor, type Reader, type SpanParse } from './reader.js';
import released from './released-ids.json' with { type: 'json' };
import generated from './rules.generated.json' with { type: 'json' };
import type { Catalog, CatalogChanges, RuleSummary } from './types.js';

const BUILT_IN = generated as unknown as { version: string; rules: IndexedRule[] };
const MAX_CATALOGS = 16;

const catalogs = new Map<string, Catalog>();

/** The built-in rules with a user's changes. Equal changes give the same catalog, so each is compiled once. */
export function createCatalog({ rules = [], disabledRules = [] }: CatalogChanges = {}): Catalog {
  const key = rules.length + disabledRules.length === 0 ? '' : JSON.stringify([rules, disabledRules]);
  let catalog = catalogs.get(key);
  if (!catalog) {
    checkIds(rules, disabledRules);
    const version = key ? `${BUILT_IN.version}+${fingerprint(key)}` : BUILT_IN.version;
    const own = rules.map(indexed);
    const builtIn = BUILT_IN.rules.filter(({ id }) => !own.some((rule) => rule.id === id));
    const enabled = [...own, ...builtIn].filter(({ id }) => !disabledRules.includes(id));
    catalog = catalogOf(version, enabled, new Set(own));
    if (catalogs.size >= MAX_CATALOGS) catalogs.delete([...catalogs.keys()].find((other) => other !== '')!);
    catalogs.set(key, catalog);
  }
  return catalog;
}

const wasReleased = (id: string): boolean => released.includes(id);

function checkIds(rules: Rule[], disabledRules: string[]): void {
  // A team may have taken an id before a built-in rule did. Its rule then stands in that one's place.
  const ids = new Set(BUILT_IN.rules.map(({ id }) => id).filter(wasReleased));
  rules.forEach(({ id }, index) => {
    if (ids.has(id)) throw new InputError(`rules[${index}]: another rule has the id "${id}"; give this one its own`);
    ids.add(id);
  });
  disabledRules.forEach((id, index) => {
    if (!ids.has(id) && !wasReleased(id) && !BUILT_IN.rules.some((rule) => rule.id === id))
      throw new InputError(`disabledRules[${index}]: there is no rule "${id}"; \`sayso rules\` lists them`);
  });
}

/** The config's contract has checked a rule from a file. One handed to the library meets its first check here. */
function indexed(rule: Rule, index: number): IndexedRule {
  try {
    const rewriting = languageWithCode(rule.language).rewriting();
    return { ...structuredClone(rule), acceptance: undefined, keywords: keywordsOf(rule, compilerFor(rewriting)) };
  } catch (error) {
    if (error instanceof PatternError || error instanceof InputError)
      throw new InputError(`rules[${index}]: ${error.message}`, { cause: error });
    throw error;
  }
}

/** FNV-1a. It tells one set of changes from another, and is no defence against forgery. */
function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}

const summarise = ({ id, language = DEFAULT_LANGUAGE.code, category, description, rewrites }: Rule): RuleSummary => ({
  id,
  language,
  category,
  description: description ?? id,
  example: rewrites?.[0] ?? null,
});

function catalogOf(version: string, rules: Rule[], own: ReadonlySet<Rule>): Catalog {
  const readers = new Map<string, { read: Reader; mayAsk: (text: string) => boolean }>();

  function readerOf(language: string) {
    if (!readers.has(language)) {
      const inLanguage = rules.filter((rule) => (rule.language ?? DEFAULT_LANGUAGE.code) === language);
      const rewriting = languageWithCode(language).rewriting();
      readers.set(language, { read: readerFor(rewriting, inLanguage, own), mayAsk: askedTest(inLanguage, rewriting) });
    }
    return readers.get(language)!;
  }

  const read = ({ text, language }: { text: string; language: string }): SpanParse[] => readerOf(language).read(text);

  function ruleFor(span: PlacedClause): Rule | undefined {
    // With no prompt to go by, a rule that needs no context is the likelier meaning.
    const matches = read(span)[0]?.items[0];
    return (matches?.find(({ rule }) => own.has(rule) || !rule.when) ?? matches?.[0])?.rule;
  }

  return {
    version,
    rules: () => rules.map(summarise),
    claims: (clause) =>
      readerOf(clause.language).mayAsk(clause.text) ? (read(clause)[0]?.items[0]![0]!.type ?? null) : null,
    recognise(span) {
      const rule = ruleFor(span);
      return rule ? summarise(rule) : null;
    },
    categoryOf(span) {
      const rule = ruleFor(span);
      return rule && (own.has(rule) || !isGeneral(rule)) ? rule.category : undefined;
    },
    rewriterFor: (text) => rewriterFor(text, read),
  };
}
