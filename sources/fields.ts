import { InputError } from '../schemas/errors.js';

/** Names compare without letter case, spaces, hyphens and underscores. */
export const plainName = (name: string): string => name.toLowerCase().replace(/[\s_-]+/g, '');

export const namesOf = (list: string): ((name: string) => boolean) => {
  const names = new Set(list.split(' ').map(plainName));
  return (name) => names.has(plainName(name));
};

export const isPromptName = namesOf(
  'prompt prompts prompt_text prompt_template user_prompt system system_prompt system_message system_instruction ' +
    'instruction instructions template 提示词 提示 系统提示词 系统提示 指令',
);

/** These count only where no field has one of the names above: `input` beside `instruction` is data. */
export const isFallbackName = namesOf('text content input question query message body 内容 文本 问题');

/** The last resort: a column or field that holds a chat as JSON. */
export const isChatName = namesOf('messages conversation conversations chat');

const SETTING_NAME = new RegExp(
  '^(?!negative).*(?:prompt(?:template|text)?|system(?:message|template|instructions?)|提示词)$|' +
    '^(?:developer|custom|agent|additional|extra|base)instructions?$|^(?:user|human)template$|^(?:preamble|roledefinition)$',
);

/** In a config, which may have many prompts, names such as `review_prompt` count as well. */
export const isSettingName = (name: string): boolean => SETTING_NAME.test(plainName(name));

/** The fields that may be the prompt, by their names alone. */
export function candidatesAmong(names: string[], field: string | undefined): string[] {
  const tests =
    field === undefined
      ? [isPromptName, isFallbackName, isChatName]
      : [(name: string) => name === field, (name: string) => plainName(name) === plainName(field)];
  return tests.map((test) => names.filter(test)).find((found) => found.length > 0) ?? [];
}

const MAX_LISTED = 20;

export function listNames(names: string[]): string {
  const shown = names.slice(0, MAX_LISTED).map((name) => (name.length > 40 ? `${name.slice(0, 40)}…` : name));
  return [...shown.map((name) => name.replace(/\s+/g, ' ')), ...(names.length > MAX_LISTED ? ['…'] : [])].join(', ');
}

export const ambiguousField = (where: string, noun: 'column' | 'field', names: string[]): InputError =>
  new InputError(`${where}: more than one ${noun} could be the prompt: ${listNames(names)}; choose one with --field`);
