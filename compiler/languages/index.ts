import { InputError } from '../../schemas/errors.js';
import { english } from './en/index.js';
import type { Language } from './language.js';
import { chinese } from './zh/index.js';

/** Text is offered to each in turn. English is last, since its words turn up in every other language. */
export const LANGUAGES: Language[] = [chinese, english];

/** The language of a rule that names none, and of text that shows none. */
export const DEFAULT_LANGUAGE = english;

export const languageOf = (text: string): Language =>
  LANGUAGES.find(({ script }) => script.test(text)) ?? DEFAULT_LANGUAGE;

export const languageCodes = (): string[] => LANGUAGES.map(({ code }) => code).sort();

export function languageWithCode(code = DEFAULT_LANGUAGE.code): Language {
  const language = LANGUAGES.find((known) => known.code === code);
  if (!language)
    throw new InputError(`there is no language "${code}"; the languages are ${languageCodes().join(', ')}`);
  return language;
}
