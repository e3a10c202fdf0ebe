import { describe, expect, it } from 'vitest';
import { lint } from '../../../index.js';
import { readingOfTemplate } from '../../../sources/templates/read.js';
import { entriesOf, read, replaced, rewritten, swap } from '../support.js';

const turnsIn = async (...file) => (await entriesOf(...file)).map(({ place, text }) => `${place}: ${text.trim()}`);

describe('role markers', () => {
  it.each([
    [
      'a.prompt',
      '---\nmodel: m\n---\n{{role "system"}}\nS\n{{role "user"}}\nQ\n{{role "model"}}\nA\n{{role "user"}}\nU\n',
    ],
    ['a.prompt', "{{role 'system'}}S{{history}}A{{role 'user'}}U"],
    ['a.prompty', '---\nname: n\n---\nsystem:\nS\n\nuser:\nQ\nAssistant:\nA\n\nuser[name="b"]:\nU\n'],
    ['a.prompty', '---\r\nname: n\r\n---\r\nsystem:\r\nS\r\nassistant:\r\nA\r\nuser:\r\nU'],
    ['a.jinja2', '# system:\nS\n{% for b in c %}\n# assistant:\nA\n{% endfor %}\n# user:\nU'],
    [
      'a.j2',
      '{% chat role="system" %}S{% endchat %}{% chat role="assistant" %}A{% endchat %}{% chat role="user" %}U{% endchat %}',
    ],
    ['a.jinja2', '{# v2 #}\n{% set a = 1 %}\nsystem:\nS\nassistant:\nA\n\nA\nuser:\nU'],
    ['a.hbs', '{{#system~}}S{{~/system}}{{#assistant~}}A{{~/assistant}}{{#user~}}U{{~/user}}'],
    [
      'a.txt',
      '<message role="system">S</message>\n<message role="{{who}}">A</message>\n<message role=\'user\'>U</message>',
    ],
    [
      'a.md',
      '<message role="System"><![CDATA[S]]></message><message role="tool">A</message><message role="user">U</message>',
    ],
    ['a.liquid', '<|im_start|>system\nS<|im_end|>\n<|im_start|>assistant\nA<|im_end|>\n<|im_start|>user\nU<|im_end|>'],
  ])("%s %j: the model's turn and the example before it are left out", async (name, template) => {
    expect((await turnsIn(name, template)).map((turn) => turn.split('\n')[0])).toEqual(['system: S', 'user: U']);
  });

  it('takes a variable called role for no marker', async () => {
    const template = 'You are {{ role or "a guide" }}. Be brief.';
    expect(await turnsIn('a.j2', template)).toEqual([`text: ${template}`]);
  });

  it('reads the turns that --roles names, and the text before the first', async () => {
    const template = 'T {{role "system"}}S{{role "user"}}Q{{role "model"}}A';
    expect(await turnsIn('a.prompt', template, { roles: ['user'] })).toEqual(['text: T', 'user: Q']);
  });

  it.each([
    ['a.md', 'Write chats so:\n```xml\n<message role="assistant">A</message>\n```\nAvoid jargon.'],
    ['a.j2', 'Go on from here.\nUser:\n{{ q }}\nAssistant:\n{{ a }}\nAvoid jargon.'],
    ['a.hbs', '{{! {{role "model"}} Go on from {{history}}. Avoid jargon.'],
  ])('%s %j only shows markers, and is one prompt', async (name, template) => {
    expect(await read(name, template)).toEqual([`1 text: ${template}`]);
  });

  it.each(['a.yaml', 'a.yaml.j2'])('cuts a string of %s into turns', async (name) => {
    const file = (words) =>
      `template: '<message role="system">${words}.</message><message role="assistant">OLD.</message>'\n`;
    expect(await turnsIn(name, file('OLD'))).toEqual(['template.system: OLD.']);
    expect(await replaced(name, file('OLD'), 'OLD', "It's < 3")).toBe(file("It''s &lt; 3"));
  });

  it('reads an indented message without its margin and entities, and writes both back', async () => {
    const template = '<message role="system">\n    Sort nuts &amp; bolts.\n    OLD.\n</message>\n';
    expect(await turnsIn('a.txt', template)).toEqual(['system: Sort nuts & bolts.\nOLD.']);
    expect(await replaced('a.txt', template, 'OLD', 'a < b\nc')).toBe(template.replace('OLD', 'a &lt; b\n    c'));
  });
});

describe('tags', () => {
  it.each([
    ['a.j2', '{# Avoid jargon. #}{% set a = "Avoid jargon." %}'],
    ['a.liquid', '{% comment %}\nAvoid jargon.\n{% endcomment %}'],
    ['a.hbs', '{{!-- {{a}} Avoid jargon. --}}{{~! Avoid jargon. }}'],
    ['a.mustache', '{{! Avoid jargon. }}'],
  ])('%s %j holds no prose', async (name, tags) => {
    const [{ text }] = await entriesOf(name, `${tags}\nDo not use emojis.`);
    expect(lint(text).map((finding) => finding.text)).toEqual(['Do not use emojis']);
  });

  it.each([
    ['Drop {{ a }}', 'Keep it', /drop or reorder/],
    ['Drop {{ a }} now{% endif %}', 'Keep {{ a }}', /drop or reorder/],
  ])('refuses to put %j as %j', async (phrase, directive, problem) => {
    const template = '{% if a %}Drop {{ a }} now{% endif %}.';
    const { bytes, skipped } = await rewritten('a.j2', template, swap(phrase, directive));
    expect([bytes.toString(), skipped]).toEqual([template, [[0, expect.stringMatching(problem)]]]);
  });

  it('refuses a directive that would be read as a role marker', async () => {
    const { skipped } = await rewritten('a.prompty', 'system:\nGo. OLD now.', swap('OLD', 'a\nassistant:\nb'));
    expect(skipped).toEqual([[0, expect.stringMatching(/^parsed again/)]]);
  });

  it('says that a comment is never closed', () => {
    expect(readingOfTemplate('Go.\n{# Avoid jargon.', {}, 'a.j2').notes).toEqual([
      expect.stringMatching(/line 2 is never closed/),
    ]);
  });

  it('reports a template with its own delimiters', async () => {
    expect(await read('a.mustache', 'Go.\n{{=<% %>=}}')).toEqual([expect.stringMatching(/^2 text! .*delimiters/)]);
  });
});
