import type { CorpusOptions } from '../../schemas/corpus.js';
import { isFallbackName, isPromptName } from '../fields.js';
import { chatOf, isMessage, isOtherTurn } from './chat.js';
import { filledKeys, isSetting, lookUp, type Row } from './plan.js';
import { toolPrompts } from './tools.js';
import { childrenOf, type Placed, rolesOf, type Tree } from './tree.js';

function search(at: Placed, isRecord: (at: Placed) => boolean, roles: readonly string[]): Placed[] {
  if ((at.tree.fields || isMessage(at.tree)) && isRecord(at)) return [at];
  if (isOtherTurn(at.tree, roles)) return [];
  const children = childrenOf(at);
  const found = children.map((next) => search(next, isRecord, roles));
  if (!at.tree.items || found.every((records) => records.length === 0)) return found.flat();
  // An item that lacks what its neighbours have is a record too, so that it is reported.
  return children.flatMap((item, index) => (found[index]!.length > 0 ? found[index]! : [item]));
}

const hasKnownForm = (at: Placed): boolean => Boolean(isMessage(at.tree) || (chatOf(at, []) ?? toolPrompts(at, [])));
const hasPromptName = ({ tree }: Placed): boolean => filledKeys(tree).some(isPromptName);
const hasSetting = ({ tree }: Placed): boolean => tree.fields?.some(([key, value]) => isSetting(key, value)) ?? false;

/**
 * The records of a whole document: the items of a list, or the outermost objects that have a prompt field. One that
 * stands in no list is a config rather than a row of a corpus.
 */
export function recordsOf(tree: Tree, options: CorpusOptions): Row[] {
  if (tree.items) return tree.items.map((item) => ({ tree: item, place: '' }));
  const { field } = options;
  const root = { tree, place: '' };
  const isAlone = (at: Placed): boolean => !at.place.includes('[');
  const isConfig = (at: Placed): boolean => !hasKnownForm(at) && isAlone(at) && (hasPromptName(at) || hasSetting(at));
  const tests: ((at: Placed) => boolean)[] =
    field === undefined
      ? [
          (at) => hasKnownForm(at) || hasPromptName(at) || isConfig(at),
          hasSetting,
          (at) => filledKeys(at.tree).some(isFallbackName),
        ]
      : [(at) => !isMessage(at.tree) && lookUp(at, field, []).length > 0];
  for (const test of tests) {
    const records = search(root, test, rolesOf(options));
    if (records.length === 0) continue;
    return records.map((at) => ({ ...at, isConfig: field === undefined && (test === hasSetting || isConfig(at)) }));
  }
  return [root];
}
