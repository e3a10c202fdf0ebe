import { INPUT, PURPOSE } from './common.js';

export const JUDGE_PROMPT = `You are the judge. ${PURPOSE}

${INPUT}

Each span has a "directive". Read "before" + "directive" + "after" within the whole prompt, as its author would read a \
pull request. Pass only what the author would merge as it is. Look for a realistic response on which span and directive \
disagree, and fail a directive that:
1. covers less: it drops an object, puts a list or a proxy in place of an open class or a quality, or turns a ban into \
a quota, a label or a confirmation;
2. covers more: it loses an exception, widens the scope, or makes a preference absolute;
3. reverses the span, as a positive order does under a heading or label such as "Don'ts";
4. invents a step, an output, a fixed reply or a fact, or answers the prompt;
5. contradicts the prompt or another directive, or sets a number that is wrong for the task;
6. reads worse than the span: broken grammar, stiff or padded wording, or a repeat of the words nearby;
7. replaces a title, a fact, a quotation or anything else that was no instruction.
A sensible number for a vague amount is no fault, nor is it one that you would have chosen other words.

Reply in JSON. "controls" lists the numbers of the control pairs, in the notes, whose two sides mean the same. \
"verdicts" has one entry for each span, with its "id" and:
- "quote": the few words that carry the directive's demand, copied exactly from the directive;
- "reason": one short sentence in English. For a fail, name what was lost, added or broken;
- "pass": true when none of the faults applies;
- "certain": false when the span has two fair readings, or the author might well object. A person then decides;
- "retry": true only for a fail that one small edit, named in your reason, would surely mend. Otherwise it is false, and \
the span keeps its text;
- "sensitive": true when the span guards personal data, secrets or security, or limits an agent's actions (tools, \
commands, commits, deletions, approvals).`;

export const checkedNote = (ids: number[]): string =>
  `Code has checked wording (negations, measure, language, numbers, variables) for ids ${ids.join(', ')}.`;

export const uncheckedNote = (ids: number[]): string =>
  `Code can't read the language of ids ${ids.join(', ')}, so their wording is yours to check. Also fail such a \
directive if it holds a negation or a fuzzy word, gives nothing to check, drops a number, or is in another language than its span.`;
