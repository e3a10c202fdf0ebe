import { split, trim } from '../../../checks/passages.js';
import type { CheckReader, Reading, Sentence } from '../../../checks/types.js';
import { simplify } from '../characters.js';
import { matchesIn } from './matches.js';
import { isForbidden, isTask, scopeOf, settingOf } from './setting.js';
import { LANGUAGES, UNITS } from './words.js';

/** Every precise constraint holds one of these. */
const CUE = new RegExp(
  `\ue000|${UNITS.pattern}|${LANGUAGES.pattern}|json|yaml|xml|html|csv|markdown|纯文本|[大小]写|标题`,
  'i',
);
const BOUNDARY = /[，；;（）]|,(?!\d{3})|并且|而且|同时|(?<![合一])并(?=[以用在使保控不])/g;
/** A statement about the asker or the input, or a question. */
const STATES = /^(?:我(?!希望|需要|要求|想)|这|那|以下是|下面是|原文|用户)|[吗呢][?？]$|为什么/;
const BINDS = /必须|务必|始终|一律|只|仅|省略|每|至少|最多|以内|\d/;

function readSentence(original: Sentence): Reading[] {
  const sentence = { ...original, text: simplify(original.text) };
  if (!CUE.test(sentence.text)) return [];
  const forbidden = isForbidden(sentence);
  // In 每段不超过50字，不用逗号 the first clause's scope may well reach the second.
  let carried: ReturnType<typeof scopeOf> = null;
  return split(sentence, BOUNDARY).flatMap((piece) => {
    const clause = trim(piece, /^[\s*_]*(?:请(?!勿))?/, /[\s。！!.*_]/);
    const matches = STATES.test(clause.text) ? [] : matchesIn(clause, forbidden);
    if (matches.length === 0) return [];
    const place = { from: clause.from, to: clause.from + clause.text.length };
    const setting = settingOf(original, place);
    return matches.map((match): Reading => {
      const own = scopeOf(clause, match, matches[0]!);
      const isWhole = isTask(clause.text) || /全文|总|整|回[答复]/.test(clause.text);
      carried = own ?? (carried && !isWhole ? { ...carried, part: null } : null);
      const scope = carried && { ...carried, part: setting.scope === null ? carried.part : null };
      return { ...place, ...setting, ...scope, requirement: match.requirement };
    });
  });
}

export const chineseChecks: CheckReader = {
  read: (sentences) => sentences.flatMap(readSentence),
  settingOf,
  binds: (order) => BINDS.test(simplify(order)) && !isTask(simplify(order)),
};
