import { masked } from '../ranges.js';
import type { Analysis } from './instructions.js';
import type { Problem } from './rules.js';
import type { Statement } from '../constraints/statements/index.js';
import { plain, wordingOf } from '../constraints/wording.js';

const FAULTS = [
  { rule: 'must-aspirational', pattern: 'aspirational', fault: 'is a hope, not a result that can be met' },
  { rule: 'must-unmeasurable', pattern: 'unmeasurable', fault: 'has no threshold' },
  { rule: 'must-unscoped', pattern: 'unscoped', fault: 'does not say which files, inputs or situations' },
  { rule: 'must-unverifiable', pattern: 'unobservable', fault: 'leaves no trace in the result' },
] as const;

/** A number, a literal, or a colon before the details: the sentence may define its own standard. */
const DEFINES_ITSELF = /\d(?!\d*%\s*(?:accurate|correct|secure|safe))|`|[:：(（]\s*(?:\S|$)/;

function faultOf({ from, to, words, prose }: Statement): Problem[] {
  const wording = wordingOf(prose);
  if (!wording.must.test(words)) return [];
  const sentence = plain(prose);
  if (!wording.must.test(sentence) || /[?？]$/.test(sentence)) return [];
  for (const { rule, pattern, fault } of FAULTS) {
    const match = wording[pattern].exec(sentence);
    if (!match || DEFINES_ITSELF.test(words.split(wording.must).slice(1).join(''))) continue;
    const cue = Object.values(match.groups!).find(Boolean)!;
    return [{ from, to, rule, message: `"${cue}" ${fault}` }];
  }
  return [];
}

const BLOCK = /(?<tag><constraint(?:\s[^<>]{0,300})?>)(?<body>(?:(?!<\/?constraint[\s>])[^])*)<\/constraint>/g;
const MISSING = /^\W*(?:missing|todo|tbd)\b|^\s*$/i;

/** A `<constraint>` block has places for its scope and its verification, so their absence is certain. */
function blockFaults({ text, document }: Analysis): Problem[] {
  if (!text.includes('</constraint>')) return [];
  const blocks = document.inert.filter(({ from, to }) => text.slice(from, to).trim().includes('\n'));
  return [...masked(text, blocks, ' ').matchAll(BLOCK)].flatMap(({ index, groups }) => {
    const { tag, body } = groups as { tag: string; body: string };
    if (!wordingOf(body).must.test(plain(body))) return [];
    const scope = /\sscope=["']([^"']*)/.exec(tag) ?? /<scope>([^<]*)/.exec(body);
    const verification = /<verification>([^]*?)<\/verification>/.exec(body);
    const at = { from: index, to: index + tag.length };
    const problems: Problem[] = [];
    if (MISSING.test(scope?.[1] ?? ''))
      problems.push({ ...at, rule: 'must-unscoped', message: 'this block has no scope' });
    if (MISSING.test(verification?.[1] ?? '')) {
      problems.push({ ...at, rule: 'must-unverifiable', message: 'this block has no <verification>' });
    }
    return problems;
  });
}

/** The MUSTs that cannot be held to. Each sentence gets its first fault only. */
export const weakMusts = (analysis: Analysis): Problem[] => [
  ...analysis.statements.flatMap(faultOf),
  ...blockFaults(analysis),
];
