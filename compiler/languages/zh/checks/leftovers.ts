// The words of a clause that no reading accounts for: some change what the reading means, and some ask for more.
import type { Match } from '../../../constraints/checks/types.js';
import type { Passage } from '../../../document/types.js';
import { NUMBER } from '../numbers.js';
import { isNeutral } from './setting.js';
import { ANSWER, MAKE, NOT, USE } from './words.js';

const ALTERS = new RegExp(
  `倒数|每隔|[奇偶]数|连续|相邻|交替|比例|占比|平均|一半|百分之|%|不重复|第${NUMBER}个?[字词]|每个?[字词]|比[上前下后]一`,
);
/** After a count, these pick out which pieces are counted, or leave a choice. */
const SELECTS = /^(?:是|押韵|相同|不同|或)/;
/** Words about the form of a text. A task that holds one of them sets a rule too. */
const OF_FORM = new RegExp(`${NOT}|必须|只能|至少|最多|每[句行段个]|押韵|藏头|字数|格式|标点|成语|开头|结尾`);
const ORDERS = new RegExp(
  `${NOT}|请|必须|务必|需要|应该?|要|只|每|至少|最多|确保|保持|^[把将让以按]|^(?:${USE}|${ANSWER}|${MAKE})`,
);

/** Whether words beside a match make it ask for something else. */
export const isMisread = ({ text }: Passage, { from, to, requirement }: Match): boolean =>
  ALTERS.test(text.slice(0, from)) ||
  ALTERS.test(text.slice(to)) ||
  (requirement.kind === 'count' && requirement.max !== 0 && SELECTS.test(text.slice(to)));

export const givesAnOrder = (sentence: string): boolean => ORDERS.test(sentence);

export const asksMore = (rest: string, isTask: boolean): boolean =>
  isTask
    ? ALTERS.test(rest) || OF_FORM.test(rest)
    : !isNeutral(rest.replace(/[\p{P}\p{S}]|^别(?= )|就行|回答时|即可|就好|这类词|二字/gu, ''));
