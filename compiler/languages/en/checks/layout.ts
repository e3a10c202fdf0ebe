import type { StatedRequirement } from '../../../constraints/checks/types.js';
import type { Sentence } from '../../../document/types.js';
import { amountsIn, boundsOfAmount } from './amounts.js';
import { settingOf } from './setting.js';

// Constraints that take more than one sentence to state.

const SEPARATES = /\b(?:separat|seperat|divid|delimit|split)\w*|\bbetween\b/i;
const DIVIDER = /\*{3,}|-{3,}|={3,}|\b(?<number>3|three|6|six) asterisk/i;
const LABEL = /\b(?<label>[A-Z][A-Za-z]+) (?:X\b|\{?(?:number|N)\}|1\b)/;
const LABELS = /\b(?:mark|label|not|start|begin|head|titl|number|denot|indicat)\w*\b/i;

/** What a divider may set apart. */
const PIECES = /^ (?:[\w-]+ ){0,2}(?:part|paragraph|section|response|answer|version|option|example|way)s\b/i;

const rangeOfSentence = ({ from, text }: Sentence): { from: number; to: number } => ({
  from,
  to: from + text.replace(/[.!]$/, '').length,
});

function readingOf(sentence: Sentence, requirement: StatedRequirement['requirement']): StatedRequirement {
  const range = rangeOfSentence(sentence);
  return { ...range, ...settingOf(sentence, range), requirement };
}

/** Gives the count of paragraphs or sections its divider or label. The count may stand in another sentence. */
export function applyLayout(sentences: Sentence[], readings: StatedRequirement[]): void {
  const counts = readings.flatMap(({ requirement, scope }) =>
    requirement.kind === 'count' && scope === null && /^(?:paragraphs|sections)$/.test(requirement.of)
      ? [requirement]
      : [],
  );
  const divides = sentences.findIndex(({ text, raw }) => SEPARATES.test(text) && DIVIDER.test(raw));
  const labels = sentences.find(
    ({ text, raw }) =>
      /\b(?:each|sections?|paragraphs?)\b/i.test(text) && LABELS.test(text) && /\bX\b|\{/.test(raw) && LABEL.test(raw),
  );

  if (labels) {
    const label = LABEL.exec(labels.raw)!.groups!.label!;
    const counted = counts.find(({ of }) => of === 'sections') ?? (divides < 0 ? counts[0] : undefined);
    if (counted) counted.label = label;
    else readings.push(readingOf(labels, { kind: 'count', of: 'sections', min: 1, max: null, label }));
    // The "X" stands for a number, so no section starts with those very words.
    for (const reading of readings) {
      if (JSON.stringify(reading.requirement).includes(`${label} X`)) reading.requirement = { kind: 'rubric' };
    }
  }
  const sentence = sentences[divides];
  if (!sentence) return;
  const mark = /\*{3,}|-{3,}|={3,}/.exec(sentence.raw)?.[0];
  const divider = mark ?? '*'.repeat(/\b(?:6|six) asterisk/i.test(sentence.raw) ? 6 : 3);
  const counted = divider.length === 3 ? counts.find(({ label }) => !label) : undefined;
  if (counted) {
    counted.divider = divider;
    return;
  }
  const nearby = sentences.slice(Math.max(0, divides - 2), divides + 1);
  const stated = nearby.flatMap(({ text }) =>
    amountsIn(text).filter(
      ({ to, value }) => PIECES.test(text.slice(to)) || (value === 2 && !/^ new/.test(text.slice(to))),
    ),
  );
  const { min, max } = (stated[0] && boundsOfAmount(stated[0], false)) ?? { min: 2, max: null };
  readings.push(readingOf(sentence, { kind: 'count', of: 'sections', min, max, divider }));
}

const REPEATS =
  /\brepeat(?:ing)?\b(?: [\w'-]+){0,4}? (?:request|prompt|question|sentence|line|text|instructions?)\b|\b(?:request|prompt)\b[^.]{0,20}, repeat it\b/i;
const FIRST = /\b(?:first|before|beginning|start|begin)\b/i;
/** What is repeated differs from the request. */
const ALTERED = /\b(?:but|except|and) (?:change|replace|swap|omit|for|with)\b|\b(?:backwards?|reversed?)\b/i;
const MAX_REQUEST_LENGTH = 2000;

/** "First repeat the request word for word": the response starts with what stands before, or after, that order. */
export function readEcho(sentences: Sentence[], prompt: string): StatedRequirement[] {
  const order = sentences.find(
    ({ text }) => REPEATS.test(text) && !/\b(?:not|never|n['’]t|without|avoid) repeat/i.test(text),
  );
  if (!order || prompt.length > MAX_REQUEST_LENGTH || !FIRST.test(prompt.slice(order.from))) return [];
  if (/\b(?:user|their|my)\b/i.test(order.text) || ALTERED.test(order.text)) return [];
  const above = prompt.slice(0, order.from).trim();
  const rest = prompt.slice(order.from);
  const below = rest.slice(rest.search(rest.includes('\n\n') ? /\n\n/ : /\n|$/)).trim();
  const request = above === '' || /\b(?:below|following)\b/i.test(order.text) ? below : above;
  return request ? [readingOf(order, { kind: 'edge', at: 'start', phrases: [request], banned: false })] : [];
}
