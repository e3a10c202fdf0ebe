// Finds the prompts in JSON and YAML records, which share one tree shape.
import type { CorpusOptions } from '../schemas/corpus.js';
import { InputError } from '../schemas/errors.js';
import { chatOf, isMessage, isOtherTurn, messagePrompts } from './chat.js';
import { ambiguousField, candidatesAmong, isFallbackName, isPromptName, listNames, plainName } from './fields.js';
import { child, childrenOf, type Candidate, keysOf, type Placed, textPaths, type Tree } from './tree.js';

/** What to take from each record of one file. */
export interface Plan {
  field: string | undefined;
  /** Whether the user named the field. If not, chat records are read as such. */
  named: boolean;
  roles: readonly string[];
}

/** promptfoo's ways to point at a prompt that is kept elsewhere. */
const REFERENCE =
  /^(?:[a-z]+:\/\/\S+|file:\/\/.+|exec:.+|[\w./*-]+\.(?:txt|md|j2|jsonl?|ya?ml|csv|py|[cm]?js|ts)(?::\w+)?)$/;

const mayHoldPrompt = (key: string, tree: Tree): boolean =>
  Boolean(tree.text?.trim() || tree.items?.length || (tree.fields && plainName(key) === 'prompts'));

const filledKeys = (tree: Tree): string[] =>
  (tree.fields ?? []).filter(([key, value]) => mayHoldPrompt(key, value)).map(([key]) => key);

/** The values at a key or else a dotted path. A list on the way stands for each of its items. */
function lookUp(record: Placed, field: string, roles: readonly string[]): Candidate[] {
  const { tree } = record;
  // A message of another role counts as empty, so that no path leads into an assistant's turn.
  if (isOtherTurn(tree, roles)) return [{ ...record, tree: { offset: tree.offset, isNull: true } }];
  const keys = candidatesAmong(keysOf(tree), field);
  if (keys.length > 1) return [{ ...record, problem: `the field "${field}" appears twice (${listNames(keys)})` }];
  if (keys.length === 1) return [child(record, keys[0]!)!];
  if (tree.items) return childrenOf(record).flatMap((item) => lookUp(item, field, roles));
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
  const chat = chatOf(item, plan.roles);
  if (chat) return chat.prompts;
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
  // promptfoo's mapping form leads from a file to its label.
  if (keysOf(tree).some((key) => REFERENCE.test(key))) return [];
  const isCollection = tree.items ?? (tree.fields && /(?:^|\.)prompts$/i.test(value.place));
  if (!isCollection) return [{ ...value, problem: 'this value is not text' }];
  return childrenOf(value).flatMap((item) => (item.tree.fields ? objectPrompts : valuePrompts)(item, plan));
}

export function promptsOf(record: Placed, plan: Plan): Candidate[] {
  const { tree } = record;
  if (!tree.fields && !(plan.named && tree.items)) return valuePrompts(record, plan);
  const chat = chatOf(record, plan.roles);
  if (chat && (!plan.named || plainName(chat.key) === plainName(plan.field!))) return chat.prompts;
  if (!plan.named && isMessage(tree)) return messagePrompts(record, plan.roles);
  const values = plan.field === undefined ? [] : lookUp(record, plan.field, plan.roles);
  if (values.length > 0) return values.flatMap((value) => valuePrompts(value, plan));
  const missing = plan.field === undefined ? 'no messages' : `no field "${plan.field}"`;
  const paths = textPaths(tree);
  return [{ ...record, problem: paths.length > 0 ? `${missing}; the text fields are ${listNames(paths)}` : missing }];
}

const distinct = (names: string[]): string[] => [...new Map(names.map((name) => [plainName(name), name])).values()];

/** Settles on one field for the whole file, so that a record which lacks it never falls back on another. */
export function planFor(records: Placed[], name: string, options: CorpusOptions): Plan {
  const roles = options.roles ?? ['system', 'developer'];
  if (options.field !== undefined) return { field: options.field, named: true, roles };
  const flat: Tree[] = [];
  for (const record of records) {
    const chat = chatOf(record, roles);
    const rivals = chat ? filledKeys(record.tree).filter((key) => isPromptName(key) && key !== chat.systemKey) : [];
    if (rivals.length > 0) throw ambiguousField(name, 'field', [chat!.key, ...rivals]);
    if (!chat && record.tree.fields && !isMessage(record.tree)) flat.push(record.tree);
  }
  const filled = distinct(flat.flatMap(filledKeys));
  const allFlat = flat.length === records.length;
  const all = distinct(flat.flatMap((tree) => tree.fields!.filter(([, value]) => !value.fields).map(([key]) => key)));
  const candidates =
    [filled.filter(isPromptName), all.filter(isPromptName), allFlat ? filled.filter(isFallbackName) : []].find(
      (names) => names.length > 0,
    ) ?? [];
  if (candidates.length > 1) throw ambiguousField(name, 'field', candidates);
  const paths = candidates.length === 0 && allFlat ? distinct(flat.flatMap((tree) => textPaths(tree))) : [];
  if (paths.length > 0) {
    throw new InputError(
      `${name}: no field has a usual prompt name; the text fields are ${listNames(paths)}; choose one with --field`,
    );
  }
  return { field: candidates[0], named: false, roles };
}

function search(at: Placed, isRecord: (at: Placed) => boolean): Placed[] {
  if (at.tree.fields && isRecord(at)) return [at];
  const children = childrenOf(at);
  const found = children.map((next) => search(next, isRecord));
  if (!at.tree.items || found.every((records) => records.length === 0)) return found.flat();
  // An item that lacks what its neighbours have is a record too, so that it is reported.
  return children.flatMap((item, index) => (found[index]!.length > 0 ? found[index]! : [item]));
}

/** The records of a whole document: the items of a list, or the outermost objects that have a prompt field. */
export function recordsOf(tree: Tree, { field }: CorpusOptions): Placed[] {
  if (tree.items) return tree.items.map((item) => ({ tree: item, place: '' }));
  const root = { tree, place: '' };
  const tests: ((at: Placed) => boolean)[] =
    field === undefined
      ? [
          (at) => Boolean(chatOf(at, [])) || filledKeys(at.tree).some(isPromptName),
          (at) => filledKeys(at.tree).some(isFallbackName),
        ]
      : [(at) => !isMessage(at.tree) && lookUp(at, field, []).length > 0];
  return tests.map((test) => search(root, test)).find((records) => records.length > 0) ?? [root];
}
