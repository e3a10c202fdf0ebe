import Handlebars from 'handlebars';
import { Liquid } from 'liquidjs';
import nunjucks from 'nunjucks';
import { expect, it } from 'vitest';
import { withEachDirective } from '../directives.js';

const values = { a: 'A' };
const jinja = (text) => new nunjucks.Environment(null, { autoescape: false }).renderString(text, values);
const liquid = (text) => new Liquid().parseAndRenderSync(text, values);
const handlebars = (text) => Handlebars.compile(text)(values, { helpers: { role: () => '' } });
const xml = (text) =>
  />([^<]*)<\/message>$/
    .exec(handlebars(text))[1]
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replaceAll('&amp;', '&');

it.each([
  ['a.j2', '{# note #}Sort {{ a }}. Old words{% if a %}.{% endif %}', jinja, 1],
  ['a.j2', 'Sort {% raw %}{{ it }}. Old words.{% endraw %}', jinja, 1],
  ['a.prompty', 'system:\nSort {{ a }}. Old words.\nassistant:\nDone.', jinja, 1],
  ['a.liquid', '{% comment %}note{% endcomment %}Sort {{ a }}. Old words{{ a }}', liquid, 1],
  ['a.hbs', '{{!-- note --}}Sort {{a}}. Old words.{{#if a}}.{{/if}}', handlebars, 0.8],
  ['a.prompt', '{{role "system"}}Sort {{a}}. Old words{{role "model"}}Done.', handlebars, 0.7],
  ['a.mustache', 'Sort {{a}}. Old words.', handlebars, 0.7],
  ['a.txt', '<message role="system">Sort {{a}} &amp; go. Old words.</message>', xml, 0.7],
])('%s %j renders any directive as it was written', async (name, template, render, least) => {
  const { written, share } = await withEachDirective(name, template, 'Old words');
  expect(written.map(({ text }) => render(text))).toEqual(
    written.map(({ directive }) => render(template).replace('Old words', () => directive)),
  );
  expect(share).toBeGreaterThanOrEqual(least);
});
