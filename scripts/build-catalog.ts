// Validates compiler/languages/<language>/rules/<category>.yaml and writes the JSON that the compiler loads.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { isNode, LineCounter, parseDocument } from 'yaml';
import { keywordsOf } from '../compiler/rewrite/catalog/keywords.js';
import { compilerFor } from '../compiler/rewrite/catalog/compile.js';
import { acceptanceOf } from '../compiler/rewrite/catalog/confidence.js';
import { languageCodes, languageWithCode } from '../compiler/languages/index.js';
import { InputError } from '../schemas/errors.js';
import { builtInContract, type BuiltInRule, type RuleVocabulary } from '../schemas/rule.js';
import { CATEGORIES, CATEGORY_NAMES } from '../schemas/vocabulary.js';

const LANGUAGES_FOLDER = 'compiler/languages';
const OUTPUT = 'compiler/rewrite/catalog/rules.generated.json';

function vocabularyOf(language: string): RuleVocabulary {
  const { lists, tasks, contexts, openers, closer } = languageWithCode(language).rewriting();
  const patterns = [...Object.values(lists), ...openers.map(({ pattern }) => pattern), closer].join(' ');
  return {
    lists: Object.keys(lists),
    contexts: Object.keys({ ...tasks, ...contexts }),
    slots: Array.from(patterns.matchAll(/\{(\w+)[:}]/g), (match) => match[1]!),
  };
}

/** Reads one file. `places` holds where each id so far was defined, and `problems` gathers what is wrong. */
function readRuleFile(path: string, language: string, places: Map<string, string>, problems: string[]): BuiltInRule[] {
  const lineCounter = new LineCounter();
  const document = parseDocument(readFileSync(path, 'utf8'), { lineCounter, prettyErrors: false });
  const placeAt = (offset = 0): string => `${path}:${lineCounter.linePos(offset).line}`;
  const placeOf = (keys: PropertyKey[]): string => {
    const node = document.getIn(keys, true);
    return isNode(node) || keys.length === 0 ? placeAt(isNode(node) ? node.range?.[0] : 0) : placeOf(keys.slice(0, -1));
  };
  const refuse = (place: string, message: string): [] => (problems.push(`${place}: ${message}`), []);

  const category = CATEGORIES.find((letter) => `${CATEGORY_NAMES[letter]}.yaml` === basename(path));
  if (!category) return refuse(path, `name the file after a category: ${Object.values(CATEGORY_NAMES).join(', ')}`);
  if (document.errors[0]) return refuse(placeAt(document.errors[0].pos[0]), document.errors[0].message);
  const entries: unknown = document.toJS({ maxAliasCount: -1 });
  if (!Array.isArray(entries)) return refuse(placeAt(), 'the file must be a list of rules');

  const contract = builtInContract(vocabularyOf(language));
  return entries.flatMap((entry: object, index) => {
    const { data: rule, error } = contract.safeParse({ ...entry, category, language });
    if (!rule) return error.issues.flatMap((issue) => refuse(placeOf([index, ...issue.path]), issue.message));
    const place = placeOf([index]);
    if (places.has(rule.id)) return refuse(place, `the id "${rule.id}" is already used at ${places.get(rule.id)}`);
    places.set(rule.id, place);
    if (rule.description && rule.rewrites?.length && rule.keeps?.length) return [rule];
    return refuse(place, 'a built-in rule needs a description, and examples under both rewrites and keeps');
  });
}

/** Every built-in rule with its examples. Throws one error that lists each problem by file and line. */
export function readRules(folder = LANGUAGES_FOLDER): BuiltInRule[] {
  const places = new Map<string, string>();
  const problems: string[] = [];
  const present = readdirSync(folder);
  const rules = languageCodes()
    .filter((language) => present.includes(language))
    .flatMap((language) =>
      readdirSync(join(folder, language, 'rules'))
        .sort()
        .flatMap((name) => readRuleFile(join(folder, language, 'rules', name), language, places, problems)),
    );
  if (problems.length > 0) throw new InputError(problems.join('\n'));
  return rules;
}

export async function buildCatalog(): Promise<void> {
  const compilers = new Map(
    languageCodes().map((language) => [language, compilerFor(languageWithCode(language).rewriting())]),
  );
  const rules = readRules().map((rule, _, all) => ({
    ...rule,
    keeps: undefined,
    // One rewrite stays, as the example that `sayso rules` shows.
    rewrites: rule.rewrites?.slice(0, 1),
    keywords: keywordsOf(rule, compilers.get(rule.language!)!),
    acceptance: acceptanceOf(rule, all),
  }));
  const version = createHash('sha256').update(JSON.stringify(rules)).digest('hex').slice(0, 12);
  await writeFile(OUTPUT, JSON.stringify({ version, rules }));
}
