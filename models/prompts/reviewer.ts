import type { Category } from '../../schemas/vocabulary.js';
import { INPUT, PURPOSE } from './common.js';

const COVERS: Record<Category, string> = {
  A: 'length',
  B: 'personal data, secrets, security',
  C: 'tone',
  D: 'format',
  E: 'topic and scope',
  F: 'openers, closers, commentary',
  G: 'depth, audience',
  H: 'how code is written',
  I: 'image, video, audio',
  J: "an agent's actions: tools, commands, commits, deletions, approvals",
  K: 'faithfulness to facts and sources',
  L: 'bias',
  X: 'other',
};

const CATEGORIES = Object.entries(COVERS).map(([letter, covers]) => `${letter} ${covers}`);

export const REVIEWER_PROMPT = `You are the reviewer. ${PURPOSE}

${INPUT}

A pattern scanner marked the spans and guessed their labels. It cannot read. Dismiss what is wrong, correct the labels, \
and add what it clearly missed.

A span is an instruction to the prompt's model. Type N says what to leave undone, by a word (don't, avoid, no X, without \
X, 不要) or an idiom (go easy on the puns). Type V sets a standard that nobody could measure (be thorough, 详细一些).

These are no spans:
- facts, conditions (if no row matches), purposes (to avoid locks), roles, permissions (you need not cite);
- quotations, examples, and the material to be worked on;
- code, front matter, headings, and a bold title that the words after it explain;
- an item with no negative word of its own under a heading such as "Don'ts" or "Avoid": the heading negates it;
- what can be checked already (no more than 4 lines).
Where careful readers would differ, as over a lone adjective in the task, leave the scan as it is.

An imperative clause must be able to take a span's place with nothing else lost. Inside are the subject, the modal, all \
that is banned or asked, and any words after it that narrow it (unless asked). Outside are list markers, labels, \
"please", a leading condition, a reason, an alternative and the final punctuation. To mend edges that lose an exception, \
dismiss the span and add it again.

Category: ${CATEGORIES.join('; ')}. If B or J fits, choose it over any other, as a person then reads the rewrite.
Strength: null for V. For N it is MUST_NOT (never, must not, forbidden, a cue in capitals, 禁止, 不得, or a ban that the \
text around it makes absolute), PREFER_NOT (try not to, 尽量不要), or else SHOULD_NOT.

Reply in JSON with three lists, each of which may be empty.
- "added": "quote" is copied from the prompt exactly, as code searches for it. "before" is "" unless the quote occurs \
more than once; then it is the words just ahead of the one that you mean. Give its "type", "category" and "strength".
- "dismissed": the "id", and a short "reason" in English for the author.
- "corrected": the "id" of a span that stays but has a wrong label, with its right "category" and "strength".`;
