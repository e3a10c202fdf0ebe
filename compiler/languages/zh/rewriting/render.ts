import type { DraftDirective } from '../../rewriting.js';
import { simplify } from '../characters.js';
import { doubt } from './doubts.js';
import { misfit } from './fit.js';
import { localise, space } from './typography.js';

/** A directive about the whole reply, which cannot be narrowed to one place in it. */
const WHOLE_REPLY = /篇幅|只输出|只给出结果|第一句|最后一句|结束回复/;

/** Joins the directives for the items of a list. A clause that two of them share is said once. */
function join(directives: string[]): string {
  const said = new Set<string>();
  const fresh = directives.map((directive) => {
    const clauses = directive.split('，').filter((clause) => !said.has(clause));
    for (const clause of clauses) said.add(clause);
    return clauses.join('，');
  });
  return fresh.filter(Boolean).join('；');
}

/** Puts the directives in one sentence, with the span's subject, scope, hedge and exception around them. */
export function render(draft: DraftDirective): string | { reason: string } {
  const {
    link = '',
    when = '',
    scope = '',
    piece = '',
    hedge,
    exception,
    aside = '',
    example = '',
    purpose,
    part,
    action = '',
    object = '',
    deed = action + object,
    ...others
  } = draft.slots;
  const body = join(draft.directives.map(({ text }) => text));
  const narrowed = scope + deed !== '' && WHOLE_REPLY.test(simplify(body));
  // An example of what is wanted still is one, but an example of what is forbidden would become one too.
  const reversed = example !== '' && draft.span.type === 'N';
  if (narrowed || reversed || Object.keys(others).length > 0)
    return { reason: 'the directive has no place for part of it' };
  const reason = misfit(draft, simplify(body)) ?? (draft.builtIn ? doubt(draft, body) : null);
  if (reason) return { reason };
  // "Try not to" leaves room for exceptions, and so do "by default" and, of one thing for another, "by preference".
  const softener = hedge ? localise(draft.traits.includes('substitutes') ? '优先' : '默认', draft.span, draft) : '';
  // The span's own order is still given, and the directive says how.
  const order = part ? `在${part}中，` : deed && `${deed}，`;
  const directive = space(`${link}${when}${piece}${scope}${order}${softener}${body}`, draft);
  const tail = exception ?? purpose?.replace(/^[，,] */, '');
  return `${directive}${aside}${example}${tail ? `，${tail}` : ''}`;
}
