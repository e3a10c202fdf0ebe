import { expect, it } from 'vitest';
import { extractChecks, lint, preview } from '../../../index.js';
import { cases } from './marked.js';

cases('leaves front matter alone wherever it starts, in any script', [
  '#!/usr/bin/env runner\n# Licence: MIT\n\n---\nnote: Never use tabs.\ntags:\n  - Be brief.\n---\n⟦Be brief⟧.',
  '<!-- Licence:\nMIT -->\r\n---\r\nnote: Never use tabs.\r\n---\r\n⟦Be brief⟧.',
  '{{! Licence }}\n+++\nnote = Never use tabs.\n+++\n⟦Be brief⟧.',
  '---\n说明: 不要使用表格。\n---\n⟦不要使用表格⟧。',
  '---\nописание: Never use tabs.\n---\n⟦Be brief⟧.',
  `# Notes\n---\nname: ferry\n${'- :ship: sails\n'.repeat(60)}\n⟦Be brief⟧.`,
  '# Ferry desk\n\n---\nRole: a clerk.\n\n⟦Never use tabs⟧.\n\n---\nSign as Ana.',
]);

cases('leaves the column of faults in a table alone', [
  "| Do | Don't |\n|---|---|\n| ⟦Never use tabs⟧ | Never use spaces |",
  '| What to avoid | Why |\n|---|---|\n| Never ask \\| wait. Do not guess. | ⟦Never use tabs⟧ |',
  "Do | Don't\n--- | ---\n⟦Never use tabs⟧ | Never use spaces\n\n⟦Be brief⟧.",
  '| ✅ | ❌ |\n|:-:|:-:|\n| 请用表格 | 不要使用表格 |',
]);

it('reads no requirement out of that column', () => {
  expect(extractChecks("| Do | Don't |\n|---|---|\n| Calm | Write in all capital letters. |")).toEqual([]);
});

cases('reads inline HTML as emphasis, and never cuts an element or an entity', [
  '<b>⟦Never use tabs⟧.</b> <i>⟦Be brief⟧</i>.',
  '⟦<strong>Never</strong> use tabs⟧.',
  '⟦Keep it <b><em>brief</em></b>⟧.',
  '<b>Note: never</b> use tabs.',
  '<ul><li>⟦Be brief⟧</li><li>⟦Never use tabs⟧</li></ul>',
  '<p>Sign as Ana<br>⟦Be brief⟧<br/>⟦Never use tabs⟧</p>',
  '⟦Never use <br> tags⟧.',
  '⟦Never call <code>eval</code> here⟧. See <a href="/x">Be brief</a>.',
  '<p class="hint">Never use tabs.</p>',
  '⟦Don&#39;t use tabs &amp; spaces⟧ &mdash; they clash.',
  '⟦Be&nbsp;brief⟧. Say &quot;Never use tabs.&quot; to them.',
  '⟦Never write &ldquo;soon&rdquo;⟧.',
]);

it('rewrites inside a tag, and leaves a span whose tags its directive would lose', () => {
  const directives = (text) => preview(text).spans.map(({ directive }) => directive);
  expect(directives("<b>Don't be too long.</b>")).toEqual(directives("Don't be too long."));
  const tagged = "<b>Don't</b> be too long.";
  expect(preview(tagged).output).toBe(tagged);
});

it.each(["<em>Don't</em> be too long.", 'Don&rsquo;t be too&nbsp;long.'])('lints %s as its plain words', (text) => {
  const found = (prompt) => lint(prompt).map(({ rule, severity }) => [rule, severity]);
  expect(found(text)).toEqual([['negative', 'warning']]);
});

cases("leaves reStructuredText's literal blocks and directives alone", [
  'The notice reads::\n\n  Never use tabs.\n\n  Be brief.\n\n⟦Be brief⟧.',
  '.. code:: text\r\n   :name: notice\r\n\r\n   Never use tabs.\r\n\r\n⟦Be brief⟧.',
  'Sign as Ana.\n\n.. Never use tabs.\n   Be brief.\n\n⟦Be brief⟧.',
  '.. warning::\n\n   ⟦Never use tabs⟧.',
]);

cases('takes "do and don\'t" for a name', ["Give three do and don't examples.", "Say what to do and ⟦don't guess⟧."]);
