import { shift, slice, split, trim } from '../../../constraints/checks/passages.js';
import type { CheckReader, StatedRequirement } from '../../../constraints/checks/types.js';
import type { Passage, Sentence } from '../../../document/types.js';
import { simplify } from '../characters.js';
import { keysIn, matchesIn } from './matches.js';
import { isForbidden, isTask, scopeOf, settingOf, topicOf } from './setting.js';
import { LANGUAGES, UNITS } from './words.js';
import { asksMore, givesAnOrder, isMisread } from './leftovers.js';
import { asksForJson, isLimited } from '../../../constraints/checks/requirements.js';

/** Every precise constraint holds one of these. */
const CUE = new RegExp(
  `\ue000|${UNITS.pattern}|${LANGUAGES.pattern}|json|yaml|xml|html|csv|markdown|纯文本|[大小]写|标题|标点|词|问|条|点|换行`,
  'i',
);
const BOUNDARY =
  /[；;（）]|[，,](?<!词[:：][^。；;]{1,60}.)(?!\d{3})|[，,](?<=词[:：][^。；;]{1,60}.)(?=[^，,、]{7}|[不别请并且要])|，(?=\d)|并且|而且|同时|(?<![合一])并(?=[以用在使保控不])/g;
/** A statement about the asker or the input, or a question. */
const STATES = /^(?:我(?!希望|需要|要求|想)|这|那|以下是|下面是|原文|用户|你是|它|他|她)|[吗呢][?？]$|为什么/;
const BINDS = /必须|务必|始终|一律|只|仅|省略|每|至少|最多|以内|第一|最后|\d|、|[“`]/;

const binds = (order: string): boolean => BINDS.test(simplify(order)) && !isTask(simplify(order));

const clausesOf = (sentence: Passage): Passage[] =>
  split(sentence, BOUNDARY).map((piece) => trim(piece, /^[\s*_]*(?:请(?!勿))?/, /[\s。！!.*_]/));

function readSentence(original: Sentence): StatedRequirement[] {
  const sentence = { ...original, text: simplify(original.text) };
  if (!CUE.test(sentence.text)) return [];
  const forbidden = isForbidden(sentence);
  // In 每段不超过50字，不用逗号 the first clause's scope may well reach the second.
  let carried: ReturnType<typeof scopeOf> = null;
  let isJson = false;
  return clausesOf(sentence).flatMap((clause) => {
    const keys = isJson ? keysIn(clause) : [];
    const matches = keys.length > 0 || STATES.test(clause.text) ? keys : matchesIn(clause, forbidden);
    isJson ||= matches.some(asksForJson);
    if (matches.length === 0) {
      carried = topicOf(clause) ?? carried;
      return [];
    }
    const place = { from: clause.from, to: clause.from + clause.text.length };
    const setting = settingOf(original, place);
    return matches.flatMap((match): StatedRequirement[] => {
      const own = scopeOf(clause, match, matches[0]!);
      const isWhole = isTask(clause.text) || /全文|总|整|回[答复]/.test(clause.text);
      carried = own ?? (carried && !isWhole ? { ...carried, part: null } : null);
      const scope = carried && { ...carried, part: setting.scope === null ? carried.part : null };
      const reading = {
        requirement: match.requirement,
        words: shift(match, clause.from),
        ...place,
        ...setting,
        ...scope,
      };
      return !isLimited(reading) && isMisread(clause, match) ? [] : [reading];
    });
  });
}

function instructionsIn(sentence: Sentence): (Passage & { isTask: boolean })[] {
  if (!givesAnOrder(simplify(sentence.text))) return [];
  return clausesOf(sentence).flatMap((clause) => {
    const text = simplify(clause.text);
    return STATES.test(text) ? [] : [{ ...clause, isTask: isTask(text) }];
  });
}

export const chineseChecks: CheckReader = {
  read: (sentences) => sentences.flatMap(readSentence),
  clausesOf,
  settingOf,
  binds,
  instructionsIn,
  asksMore: (rest, isTheTask) => asksMore(simplify(rest), isTheTask),
  rulesIn(sentence) {
    const [first, ...rest] = clausesOf(sentence);
    // The task comes first, if there is one, and the rules after it.
    const rules = binds(first!.raw) ? [first!, ...rest] : rest;
    const last = rules.at(-1);
    if (!last || STATES.test(simplify(first!.text)) || !rules.some(({ raw }) => binds(raw))) return [];
    return [slice(sentence, rules[0]!.from - sentence.from, last.from + last.text.length - sentence.from)];
  },
};
