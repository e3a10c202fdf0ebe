// Finds the prompts in the records of JSON, YAML and TOML, which share one tree shape.
import { InputError } from '../../schemas/errors.js';
import {
  ambiguousField,
  candidatesAmong,
  isChatName,
  isFallbackName,
  isPromptName,
  isSettingName,
  listNames,
  namesOf,
  plainName,
} from '../fields.js';
import type { ReadOptions } from '../piece.js';
import { chatOf, isMessage, isMessageList, isOtherTurn, listPrompts, messagePrompts, roleOf } from './chat.js';
import { toolPrompts } from './tools.js';
import { child, childrenOf, type Candidate, keysOf, type Placed, rolesOf, textPaths, type Tree } from './tree.js';

/** A record. Each row of a corpus has its prompt in the same field, whereas a config may have many. */
export type Row = Placed & { isConfig?: boolean };

/** What to take from each record of one file. */
export interface Plan {
  field: string | undefined;
  /** Whether the user named the field. If not, chat records are read as such. */
  named: boolean;
  roles: readonly string[];
  /** The records are messages themselves, among which one of an unknown kind or role is no mistake. */
  isChat?: boolean;
}

/** promptfoo's ways to point at a prompt that is kept elsewhere. */
const REFERENCE =
  /^(?:[a-z]+:\/\/\S+|file:\/\/.+|exec:.+|[\w./*-]+\.(?:txt|md|j2|jsonl?|ya?ml|csv|py|[cm]?js|ts)(?::\w+)?)$/;

const mayHoldPrompt = (key: string, tree: Tree): boolean =>
  Boolean(tree.text?.trim() || tree.items?.length || (tree.fields && plainName(key) === 'prompts'));

export const filledKeys = (tree: Tree): string[] =>
  (tree.fields ?? []).filter(([key, value]) => mayHoldPrompt(key, value)).map(([key]) => key);

/** The values at a key or else a dotted path. A list on the way stands for each of its items. */
export function lookUp(record: Placed, field: string, roles: readonly string[]): Candidate[] {
  const { tree } = record;
  // A message of another role counts as empty, so that no path leads into an assistant's turn.
  if (isOtherTurn(tree, roles)) return [{ ...record, tree: { offset: tree.offset, isNull: true } }];
  const keys = candidatesAmong(keysOf(tree), field);
  if (keys.length > 1) return [{ ...record, problem: `the field "${field}" appears twice (${listNames(keys)})` }];
  if (keys.length === 1) return [child(record, keys[0]!)!];
  const isChat = isMessageList(tree);
  const isOpen = (item: Placed): boolean => !isChat || isMessage(item.tree) || roleOf(item.tree) === undefined;
  if (tree.items)
    return childrenOf(record)
      .filter(isOpen)
      .flatMap((item) => lookUp(item, field, roles));
  const dot = field.indexOf('.');
  if (dot < 0) return [];
  return lookUp(record, field.slice(0, dot), roles).flatMap((next) =>
    next.problem ? [next] : lookUp(next, field.slice(dot + 1), roles),
  );
}

/** An object among a field's prompts: a message, a text block, promptfoo's `raw`, or a record with a prompt field. */
function objectPrompts(item: Placed, plan: Plan): Candidate[] {
  const names = candidatesAmong(keysOf(item.tree), undefined);
  if (isMessage(item.tree)) return messagePrompts(item, plan.roles);
  const known = toolPrompts(item, plan.roles) ?? chatOf(item, plan.roles)?.prompts;
  if (known) return known;
  if (names.length > 1) return [{ ...item, problem: `more than one field could be the prompt: ${listNames(names)}` }];
  const value = child(item, 'raw') ?? child(item, names[0] ?? 'id');
  const isId = value?.place.endsWith('.id');
  if (value && (!isId || REFERENCE.test(value.tree.text ?? ''))) return valuePrompts(value, plan);
  return [{ ...item, problem: `no prompt field; the fields are ${listNames(keysOf(item.tree))}` }];
}

function valuePrompts(value: Candidate, plan: Plan): Candidate[] {
  const { tree } = value;
  if (value.problem) return [value];
  if (tree.text !== undefined) return REFERENCE.test(tree.text) ? [] : [value];
  if (tree.isNull) return [];
  if (isMessageList(tree)) return listPrompts(value, plan.roles);
  // promptfoo's mapping form leads from a file to its label.
  if (keysOf(tree).some((key) => REFERENCE.test(key))) return [];
  const isCollection = tree.items ?? (tree.fields && /(?:^|\.)prompts$/i.test(value.place));
  if (!isCollection) return [{ ...value, problem: 'this value is not text' }];
  return childrenOf(value).flatMap((item) => (item.tree.fields ? objectPrompts : valuePrompts)(item, plan));
}

const isProse = ({ text = '' }: Tree): boolean => /\p{L} +\p{L}|\p{Script=Han}/u.test(text);
export const isSetting = (key: string, value: Tree): boolean => isSettingName(key) && isProse(value);

/** What a config has under these names is data for its prompts, or is there for people. */
const isBesidePrompts = namesOf(
  'tests default_test scenarios vars variables examples example demos few_shot few_shots test_data providers assert ' +
    'description title label summary comment comments notes metadata changelog',
);
const LONG_TEXT = 120;

/** Every prompt of a config, at any depth. Below its top, a name alone is not enough: the text has to be prose. */
function configPrompts(at: Placed, plan: Plan, isTop: boolean): Candidate[] {
  const { tree } = at;
  if (tree.text !== undefined) return tree.text.length >= LONG_TEXT && isProse(tree) ? [{ ...at, isUnread: true }] : [];
  if (isMessageList(tree)) return listPrompts(at, plan.roles);
  if (tree.items) return childrenOf(at).flatMap((item) => configPrompts(item, plan, false));
  if (isMessage(tree)) return messagePrompts(at, plan.roles);
  const known = toolPrompts(at, plan.roles) ?? chatOf(at, plan.roles)?.prompts;
  if (known) return known;
  // Of two values under one key, parsers keep the last.
  return [...new Set(keysOf(tree))].flatMap((key) => {
    const value = child(at, key)!;
    const isNamed = isPromptName(key) && (isTop ? mayHoldPrompt(key, value.tree) : isProse(value.tree));
    if (isNamed || isSetting(key, value.tree)) return valuePrompts(value, plan);
    return isBesidePrompts(key) ? [] : configPrompts(value, plan, false);
  });
}

export function promptsOf(record: Row, plan: Plan): Candidate[] {
  const { tree } = record;
  if (record.isConfig) return configPrompts(record, plan, true);
  if (!plan.named && isMessage(tree)) return messagePrompts(record, plan.roles);
  if (!tree.fields && !(plan.named && tree.items)) return valuePrompts(record, plan);
  const saved = plan.named ? undefined : toolPrompts(record, plan.roles);
  if (saved) return saved;
  const chat = chatOf(record, plan.roles);
  if (chat && (!plan.named || plainName(chat.key) === plainName(plan.field!))) return chat.prompts;
  if (plan.isChat && !plan.named) return messagePrompts(record, plan.roles);
  if (plan.isChat && !plan.roles.includes(roleOf(tree) ?? plan.roles[0]!)) return [];
  const values = plan.field === undefined ? [] : lookUp(record, plan.field, plan.roles);
  if (values.length > 0) return values.flatMap((value) => valuePrompts(value, plan));
  const missing = plan.field === undefined ? 'no prompt field or messages' : `no field "${plan.field}"`;
  const paths = textPaths(tree);
  return [{ ...record, problem: paths.length > 0 ? `${missing}; the text fields are ${listNames(paths)}` : missing }];
}

const distinct = (names: string[]): string[] => [...new Map(names.map((name) => [plainName(name), name])).values()];

/** Settles on one field for the whole file, so that a record which lacks it never falls back on another. */
export function planFor(records: Row[], name: string, options: ReadOptions): Plan {
  const roles = rolesOf(options);
  const isChat = records.some(({ tree }) => isMessage(tree));
  if (options.field !== undefined || options.verbatim) return { field: options.field, named: true, roles, isChat };
  const flat: Tree[] = [];
  for (const record of records) {
    if (record.isConfig || toolPrompts(record, roles)) continue;
    const chat = chatOf(record, roles);
    const rivals = chat
      ? filledKeys(record.tree).filter((key) => isPromptName(key) && !chat.systemKeys.includes(key))
      : [];
    if (rivals.length > 0) throw ambiguousField(name, 'field', [chat!.key, ...rivals]);
    if (!chat && record.tree.fields && !isMessage(record.tree)) flat.push(record.tree);
  }
  const filled = distinct(flat.flatMap(filledKeys));
  const allFlat = flat.length === records.length;
  const all = distinct(flat.flatMap((tree) => tree.fields!.filter(([, value]) => !value.fields).map(([key]) => key)));
  const candidates =
    [
      filled.filter(isPromptName),
      all.filter(isPromptName),
      ...(allFlat ? [filled.filter(isFallbackName), filled.filter(isChatName)] : []),
    ].find((names) => names.length > 0) ?? [];
  if (candidates.length > 1) throw ambiguousField(name, 'field', candidates);
  const paths = candidates.length === 0 && allFlat ? distinct(flat.flatMap((tree) => textPaths(tree))) : [];
  if (paths.length > 0) {
    throw new InputError(
      `${name}: no field has a usual prompt name; the text fields are ${listNames(paths)}; choose one with --field`,
    );
  }
  return {
    field: candidates[0],
    named: false,
    roles,
    isChat: isChat && candidates.length === 0,
  };
}
