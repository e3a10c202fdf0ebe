import { createCatalog } from '../../compiler/rewrite/catalog/index.js';
import { InputError } from '../../schemas/errors.js';
import { CATEGORIES, CATEGORY_NAMES } from '../../schemas/vocabulary.js';
import { loadConfig } from '../config.js';
import { table } from '../table.js';
import { hint, plural, print, printJson } from '../terminal.js';

export interface RulesFlags {
  category?: string;
  language?: string;
  config?: string;
  json?: boolean;
}

export async function rulesCommand(flags: RulesFlags): Promise<void> {
  let rules = createCatalog(await loadConfig(flags.config)).rules();
  if (flags.language) {
    const languages = [...new Set(rules.map((rule) => rule.language))];
    if (!languages.includes(flags.language)) {
      throw new InputError(`--language: no rules for "${flags.language}"; the languages are ${languages.join(', ')}`);
    }
    rules = rules.filter((rule) => rule.language === flags.language);
  }
  if (flags.category) {
    const wanted = flags.category.toLowerCase();
    const category = CATEGORIES.find((letter) => [letter.toLowerCase(), CATEGORY_NAMES[letter]].includes(wanted));
    if (!category) {
      const known = CATEGORIES.map((letter) => `${letter} ${CATEGORY_NAMES[letter]}`).join(', ');
      throw new InputError(`--category: no category "${flags.category}"; the categories are ${known}`);
    }
    rules = rules.filter((rule) => rule.category === category);
  }
  if (flags.json) return printJson(rules);
  const rows = rules.map((rule) => [rule.id, rule.category, rule.example?.join(' → ') ?? rule.description]);
  print(table(['Rule', 'Category', 'Example'], rows));
  hint(`${plural(rules.length, 'rule')}.`);
}
