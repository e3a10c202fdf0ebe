const NAME = '[\\p{L}_][\\p{L}\\p{N}_.-]{0,60}';
const PRINTF = '(?<![\\d%])%(?:\\d\\$|\\(\\w{1,60}\\))?-?\\d{0,2}(?:\\.\\d)?[sdifr](?![A-Za-z])';

/** Template variables, in the syntaxes of Jinja, Handlebars, Python, shells, Ruby, ERB, printf and batch files. */
export const VARIABLE_SYNTAX = new RegExp(
  [
    '\\$?\\{\\{\\{?[^{}\\n]{1,200}\\}\\}\\}?',
    '\\{%[^{}\\n]{1,200}%\\}',
    '<%[^<>\\n]{1,200}%>',
    '[$#]\\{[^{}\\n]{1,200}\\}',
    `\\{(?:${NAME}(?: ${NAME}){0,4}|\\d{1,2})(?:\\[\\w{1,30}\\])?(?:[!:][^{}\\s]{1,20})?\\}`,
    `\\[\\[ ?${NAME} ?\\]\\]`,
    `<<${NAME}>>`,
    '(?<![A-Za-z])\\$[A-Za-z_]\\w*',
    '%[A-Z_][A-Z\\d_]{1,60}%',
    PRINTF,
  ].join('|'),
  'gu',
);

/** These may be slots or labels: a directive may bring its own, such as [REDACTED], but must keep the span's. */
const SLOTS =
  /\[[A-Z][A-Za-z\d _]{1,40}\](?!\()|<[\p{L}_][\p{L}\d_-]{0,40}>|(?<![\w\]])\[(?:[a-z][a-z _]{2,30}|\p{Script=Han}{2,10})\](?![([])|\{\}|(?<=\s):[a-z]+_\w{1,40}/gu;
const CODE = /`([^`\n]+)`/g;
const TOKEN = /[A-Za-z\d_$-]+|[^\s`]/g;

/** How often each variable occurs. Padding inside double braces means nothing to any template engine. */
function variablesOf(text: string): Map<string, number> {
  const counts = new Map<string, number>();
  for (const written of text.match(VARIABLE_SYNTAX) ?? []) {
    const variable = written.replace(/(?<=\{\{) +| +(?=\}\})/g, '');
    counts.set(variable, (counts.get(variable) ?? 0) + 1);
  }
  return counts;
}

/** printf fills these in order, so one more or one fewer shifts all the rest. */
const isPositional = (variable: string) => /^%[^($%]+$/.test(variable);

/** The span's variables, slots and backticked names that the directive lacks, and the variables that it adds. */
export function comparePlaceholders(original: string, directive: string): { lost: string[]; invented: string[] } {
  const [before, after] = [variablesOf(original), variablesOf(directive)];
  const missing = (from: Map<string, number>, to: Map<string, number>) =>
    [...from].filter(([name, count]) => (to.get(name) ?? 0) < (isPositional(name) ? count : 1)).map(([name]) => name);

  const slots = new Set(directive.match(SLOTS));
  const lostSlots = (original.match(SLOTS) ?? []).filter((slot) => !slots.has(slot));
  const lost = new Set([...missing(before, after), ...lostSlots, ...lostNames(original, directive)]);
  return { lost: [...lost], invented: missing(after, before) };
}

/** A name is kept when it is still backticked, alone or inside a longer piece of code. */
function lostNames(original: string, directive: string): string[] {
  const names = original.match(CODE);
  if (!names) return [];
  const kept = new Set(directive.match(CODE)?.join(' ').match(TOKEN));
  return names.filter((name) => !(name.match(TOKEN) ?? []).every((token) => kept.has(token)));
}
