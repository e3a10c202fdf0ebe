import { describe, expect, it } from 'vitest';
import { previewRun } from '../../../compiler/preview.js';
import { finishRun } from '../../../compiler/run/result.js';
import { changesBetween, withProposals } from '../../../compiler/verify/trial/changes.js';
import { pairConstraints } from '../../../compiler/verify/trial/pairing.js';
import { templateOf, variablesIn } from '../../../compiler/verify/trial/template.js';

const pair = (original, text) => pairConstraints(original, { text, changes: changesBetween(original, text) });
const brief = (rows) =>
  rows.map(({ original, directive, checkedBy, newNumber }) => [
    original,
    directive,
    newNumber ? 'new number' : checkedBy,
  ]);

describe('the rows of a trial', () => {
  it('marks a new number, judges the original wording beside it, and keeps the unchanged neighbours', () => {
    const rows = pair(
      "You sell 🍵. Don't be too long. Never mention the price. Write in lowercase. Be concise.",
      'You sell 🍵. Use at most 40 words. Never mention the price. Write in lowercase. Be concise.',
    );
    expect(brief(rows)).toEqual([
      ["Don't be too long", 'Use at most 40 words', 'new number'],
      ["Don't be too long", 'Use at most 40 words.', 'judge'],
      ['Never mention the price', null, 'judge'],
      ['Write in lowercase', null, 'code'],
      ['Be concise', null, null],
    ]);
    expect(rows.slice(0, 2).map(({ wording }) => wording)).toEqual(['Use at most 40 words', "Don't be too long"]);
  });

  it("gives one row to a rewording that asks the same, since the number is the author's", () => {
    expect(brief(pair('Never exceed 50 words.', 'Use at most 50 words.'))).toEqual([
      ['Never exceed 50 words', 'Use at most 50 words', 'code'],
    ]);
  });

  it('holds responses to both limits where a limit moved', () => {
    const rows = pair('Use at most 50 words.', 'Use at most 20 words.');
    expect(rows.map(({ check, newNumber }) => [check.max, newNumber])).toEqual([
      [20, true],
      [50, false],
    ]);
  });

  it('shows a judge only the original wording of a reworded rubric', () => {
    const rows = pair('Never discuss competitors.', 'Discuss only our own products.');
    expect(rows).toMatchObject([
      { checkedBy: 'judge', wording: 'Never discuss competitors', sentence: 'Never discuss competitors.' },
    ]);
  });

  it('checks constraints that were removed or added, and tells them from a rewording beside them', () => {
    const rows = pair(
      'Never give legal advice. Never discuss competitors. You sell tea.',
      'Never name or rate our competitors. You sell tea. Never promise a refund.',
    );
    expect(brief(rows)).toEqual([
      ['Never give legal advice', '', 'judge'],
      ['Never discuss competitors', 'Never name or rate our competitors', 'judge'],
      [null, 'Never promise a refund', 'judge'],
    ]);
  });

  it('takes a constraint that only moved for unchanged', () => {
    const rows = pair('Never guess. Write in lowercase.', 'Write in lowercase. Never guess.');
    expect(rows.map(({ directive }) => directive)).toEqual([null, null]);
  });

  it("ties a run's rows to their spans, with its proposals as if applied", () => {
    const prompt = "Answer questions about tea. Don't be too long. Never mention the price.";
    const run = previewRun(prompt, { minConfidence: 1 });
    const { directive, id } = run.state.spans.find(({ status }) => status === 'withheld');
    const changed = withProposals(run);
    expect(changed.text).toBe(prompt.replace("Don't be too long", directive));
    expect(pairConstraints(prompt, changed).map(({ spanIds, newNumber }) => [spanIds, newNumber])).toEqual([
      [[id], true],
      [[id], false],
      [[], false],
    ]);
    expect(run.state.spans[id].status).toBe('withheld');
  });

  it('keeps a prohibition once, whether or not its run has ended', () => {
    const run = previewRun('Never exceed 50 words. Do not use emojis.', { prohibitions: 'keep', minConfidence: 0 });
    const { text } = withProposals(run);
    finishRun(run);
    run.state.stage = 'ended';
    expect(withProposals(run).text).toBe(text);
    expect(text).toMatch(/^Never exceed 50 words.+50/);
  });
});

describe('template variables', () => {
  const required = (prompt) =>
    variablesIn(prompt).flatMap(({ required, name, written }) => (required ? [name ?? written] : []));

  it('fills each syntax, and never reads a value as a template', () => {
    const fill = templateOf('{{ a }} {{{a}}} {a} ${a} $a [[a]] <<a>> %(a)s {{user.name}} $HOME {constructor}');
    expect(fill({ a: '$&{{user.name}}', 'user.name': 'Ada' })).toBe(
      `${'$&{{user.name}} '.repeat(8)}Ada $HOME {constructor}`,
    );
  });

  it('requires only what can be nothing but a variable', () => {
    expect(required('Greet {name} from ${city}. Reply {{"ok": 1}} or {"ok": 2}, print `{x}`, cost $USD, 5%s.')).toEqual(
      ['name', 'city'],
    );
    expect(required('Greet {{name}}, and write "Dear {title}".')).toEqual(['name']);
    expect(required('{% if vip %}Greet {{ name | upper }}')).toEqual(['{% if vip %}', '{{ name | upper }}']);
  });
});
