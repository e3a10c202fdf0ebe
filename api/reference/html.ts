/** Markup, as opposed to text, which is escaped wherever it is put in. */
export class Html {
  constructor(readonly markup: string) {}
}

export type Content = Html | string | undefined | false | Content[];

function markupOf(content: Content): string {
  if (Array.isArray(content)) return content.map(markupOf).join('');
  if (content instanceof Html) return content.markup;
  return (content || '').replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

export const markup = (parts: TemplateStringsArray, ...contents: Content[]): Html =>
  new Html(parts.map((part, index) => part + markupOf(contents[index])).join(''));

/** A description, in which backticks mark code. */
export const prose = (text = ''): Content =>
  text.split('`').map((part, index) => (index % 2 ? markup`<code>${part}</code>` : part));
